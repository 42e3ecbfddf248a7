atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/WATCHDOG:
  description: Resets the chip unless it is fed in time
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, reset_value: 0x7000000, description: "Runs, pauses or fires the watchdog"}
  - {name: LOAD, byte_offset: 0x4, fieldset: LOAD, access: Write, reset_value: 0x0, description: Feeds the watchdog; the count falls by 2 with each tick}
  - {name: REASON, byte_offset: 0x8, fieldset: REASON, access: Read, reset_value: 0x0, description: Whether the watchdog caused the last reset}
  - {name: SCRATCH, byte_offset: 0xC, array: {len: 8, stride: 4}, reset_value: 0x0, description: Words that survive a watchdog reset; the boot ROM reads 4 to 7}
  - {name: TICK, byte_offset: 0x2C, fieldset: TICK, reset_value: 0x200, description: "Makes the microsecond tick for the watchdog, TIMER and SysTick"}
fieldset/CTRL:
  fields:
  - {name: TIME, bit_offset: 0, bit_size: 24, access: Read, description: Twice the ticks that are left}
  - {name: PAUSE_JTAG, bit_offset: 24, bit_size: 1, description: Waits while JTAG uses the bus}
  - {name: PAUSE_DBG0, bit_offset: 25, bit_size: 1, description: Waits while a debugger holds core 0}
  - {name: PAUSE_DBG1, bit_offset: 26, bit_size: 1, description: Waits while a debugger holds core 1}
  - {name: ENABLE, bit_offset: 30, bit_size: 1, description: Counts down}
  - {name: TRIGGER, bit_offset: 31, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 resets the chip now"}
fieldset/LOAD:
  fields:
  - {name: LOAD, bit_offset: 0, bit_size: 24, description: Feeds the watchdog; the count falls by 2 with each tick}
fieldset/REASON:
  fields:
  - {name: TIMER, bit_offset: 0, bit_size: 1, description: Its time ran out}
  - {name: FORCE, bit_offset: 1, bit_size: 1, description: Software fired it}
fieldset/TICK:
  fields:
  - {name: CYCLES, bit_offset: 0, bit_size: 9, description: Cycles of clk_ref in a tick}
  - {name: ENABLE, bit_offset: 9, bit_size: 1, description: Makes ticks}
  - {name: RUNNING, bit_offset: 10, bit_size: 1, access: Read, description: Ticks are being made}
  - {name: COUNT, bit_offset: 11, bit_size: 9, access: Read, description: Cycles until the next tick}
