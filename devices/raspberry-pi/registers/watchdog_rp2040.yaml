atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/WATCHDOG:
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, reset_value: 0x7000000}
  - {name: LOAD, byte_offset: 0x4, fieldset: LOAD, access: Write, reset_value: 0x0}
  - {name: REASON, byte_offset: 0x8, fieldset: REASON, access: Read, reset_value: 0x0}
  - {name: SCRATCH, byte_offset: 0xC, array: {len: 8, stride: 4}, reset_value: 0x0}
  - {name: TICK, byte_offset: 0x2C, fieldset: TICK, reset_value: 0x200}
fieldset/CTRL:
  fields:
  - {name: TIME, bit_offset: 0, bit_size: 24, access: Read}
  - {name: PAUSE_JTAG, bit_offset: 24, bit_size: 1}
  - {name: PAUSE_DBG0, bit_offset: 25, bit_size: 1}
  - {name: PAUSE_DBG1, bit_offset: 26, bit_size: 1}
  - {name: ENABLE, bit_offset: 30, bit_size: 1}
  - {name: TRIGGER, bit_offset: 31, bit_size: 1, access: Write, write_effect: OneToSet}
fieldset/LOAD:
  fields:
  - {name: LOAD, bit_offset: 0, bit_size: 24}
fieldset/REASON:
  fields:
  - {name: TIMER, bit_offset: 0, bit_size: 1}
  - {name: FORCE, bit_offset: 1, bit_size: 1}
fieldset/TICK:
  fields:
  - {name: CYCLES, bit_offset: 0, bit_size: 9}
  - {name: ENABLE, bit_offset: 9, bit_size: 1}
  - {name: RUNNING, bit_offset: 10, bit_size: 1, access: Read}
  - {name: COUNT, bit_offset: 11, bit_size: 9, access: Read}
