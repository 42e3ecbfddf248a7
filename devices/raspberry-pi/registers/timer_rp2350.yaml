atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/TIMER:
  description: A 64-bit count of microseconds with four alarms
  items:
  - {name: TIMEHW, byte_offset: 0x0, access: Write, reset_value: 0x0, description: "Sets the upper word, and with it the time; write TIMELW first"}
  - {name: TIMELW, byte_offset: 0x4, access: Write, reset_value: 0x0, description: The lower word for the next write of TIMEHW}
  - {name: TIMEHR, byte_offset: 0x8, access: Read, reset_value: 0x0, description: The upper word as of the last read of TIMELR}
  - {name: TIMELR, byte_offset: 0xC, access: Read, reset_value: 0x0, read_effect: Modify, description: "The lower word; reading freezes TIMEHR, so only one context can use the pair"}
  - {name: ALARM, byte_offset: 0x10, array: {len: 4, stride: 4}, reset_value: 0x0, description: "Writing arms the alarm, which fires when the time's lower word equals it"}
  - {name: ARMED, byte_offset: 0x20, fieldset: ARMED, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "Alarms that wait, one bit each; 1 cancels"}
  - {name: TIMERAWH, byte_offset: 0x24, access: Read, reset_value: 0x0, description: The upper word now}
  - {name: TIMERAWL, byte_offset: 0x28, access: Read, reset_value: 0x0, description: The lower word now}
  - {name: DBGPAUSE, byte_offset: 0x2C, fieldset: DBGPAUSE, reset_value: 0x7, description: Stops time during debugging}
  - {name: PAUSE, byte_offset: 0x30, fieldset: PAUSE, reset_value: 0x0, description: Stops the count}
  - {name: LOCKED, byte_offset: 0x34, fieldset: LOCKED, reset_value: 0x0, write_effect: OneToSet, description: Refuses all writes until the next reset}
  - {name: SOURCE, byte_offset: 0x38, fieldset: SOURCE, reset_value: 0x0, description: What is counted}
  - {name: INTR, byte_offset: 0x3C, fieldset: EVENTS, reset_value: 0x0, write_effect: OneToClear, description: "Interrupt sources, whether enabled or not"}
  - {name: INTE, byte_offset: 0x40, fieldset: EVENTS, reset_value: 0x0, description: Which sources raise the interrupt}
  - {name: INTF, byte_offset: 0x44, fieldset: EVENTS, reset_value: 0x0, description: "Raises sources from software, until cleared here"}
  - {name: INTS, byte_offset: 0x48, fieldset: EVENTS, access: Read, reset_value: 0x0, description: The sources that raise the interrupt now}
fieldset/ARMED:
  fields:
  - {name: ARMED, bit_offset: 0, bit_size: 4, description: "Alarms that wait, one bit each; 1 cancels"}
fieldset/DBGPAUSE:
  fields:
  - {name: DBG0, bit_offset: 1, bit_size: 1, description: While a debugger holds core 0}
  - {name: DBG1, bit_offset: 2, bit_size: 1, description: While a debugger holds core 1}
fieldset/PAUSE:
  fields:
  - {name: PAUSE, bit_offset: 0, bit_size: 1, description: Stops the count}
fieldset/LOCKED:
  fields:
  - {name: LOCKED, bit_offset: 0, bit_size: 1, description: Refuses all writes until the next reset}
fieldset/SOURCE:
  fields:
  - {name: CLK_SYS, bit_offset: 0, bit_size: 1, enum: Clock, description: The tick or the system clock}
fieldset/EVENTS:
  fields:
  - {name: ALARM, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}, description: The alarm has fired}
enum/Clock:
  bit_size: 1
  variants:
  - {name: TICK, value: 0, description: Ticks from TICKS}
  - {name: CLK_SYS, value: 1, description: Cycles of clk_sys}
