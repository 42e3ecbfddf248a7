atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/TIMER:
  items:
  - {name: TIMEHW, byte_offset: 0x0, access: Write, reset_value: 0x0}
  - {name: TIMELW, byte_offset: 0x4, access: Write, reset_value: 0x0}
  - {name: TIMEHR, byte_offset: 0x8, access: Read, reset_value: 0x0}
  - {name: TIMELR, byte_offset: 0xC, access: Read, reset_value: 0x0, read_effect: Modify}
  - {name: ALARM, byte_offset: 0x10, array: {len: 4, stride: 4}, reset_value: 0x0}
  - {name: ARMED, byte_offset: 0x20, fieldset: ARMED, reset_value: 0x0, write_effect: OneToClear}
  - {name: TIMERAWH, byte_offset: 0x24, access: Read, reset_value: 0x0}
  - {name: TIMERAWL, byte_offset: 0x28, access: Read, reset_value: 0x0}
  - {name: DBGPAUSE, byte_offset: 0x2C, fieldset: DBGPAUSE, reset_value: 0x7}
  - {name: PAUSE, byte_offset: 0x30, fieldset: PAUSE, reset_value: 0x0}
  - {name: LOCKED, byte_offset: 0x34, fieldset: LOCKED, reset_value: 0x0, write_effect: OneToSet}
  - {name: SOURCE, byte_offset: 0x38, fieldset: SOURCE, reset_value: 0x0}
  - {name: INTR, byte_offset: 0x3C, fieldset: EVENTS, reset_value: 0x0, write_effect: OneToClear}
  - {name: INTE, byte_offset: 0x40, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x44, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x48, fieldset: EVENTS, access: Read, reset_value: 0x0}
fieldset/ARMED:
  fields:
  - {name: ARMED, bit_offset: 0, bit_size: 4}
fieldset/DBGPAUSE:
  fields:
  - {name: DBG0, bit_offset: 1, bit_size: 1}
  - {name: DBG1, bit_offset: 2, bit_size: 1}
fieldset/PAUSE:
  fields:
  - {name: PAUSE, bit_offset: 0, bit_size: 1}
fieldset/LOCKED:
  fields:
  - {name: LOCKED, bit_offset: 0, bit_size: 1}
fieldset/SOURCE:
  fields:
  - {name: CLK_SYS, bit_offset: 0, bit_size: 1, enum: Clock}
fieldset/EVENTS:
  fields:
  - {name: ALARM, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}}
enum/Clock:
  bit_size: 1
  variants:
  - {name: TICK, value: 0}
  - {name: CLK_SYS, value: 1}
