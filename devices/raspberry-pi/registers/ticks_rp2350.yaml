atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/TICKS:
  items:
  - {name: PROC, byte_offset: 0x0, array: {len: 2, stride: 12}, block: TICK}
  - {name: TIMER, byte_offset: 0x18, array: {len: 2, stride: 12}, block: TICK}
  - {name: WATCHDOG, byte_offset: 0x30, block: TICK}
  - {name: RISCV, byte_offset: 0x3C, block: TICK}
block/TICK:
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, reset_value: 0x0}
  - {name: CYCLES, byte_offset: 0x4, fieldset: CYCLES, reset_value: 0x0}
  - {name: COUNT, byte_offset: 0x8, fieldset: COUNT, access: Read}
fieldset/CTRL:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: RUNNING, bit_offset: 1, bit_size: 1, access: Read}
fieldset/CYCLES:
  fields:
  - {name: CYCLES, bit_offset: 0, bit_size: 9}
fieldset/COUNT:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 9}
