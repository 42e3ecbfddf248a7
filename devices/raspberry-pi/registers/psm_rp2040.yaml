atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/PSM:
  items:
  - {name: FRCE_ON, byte_offset: 0x0, fieldset: STAGES, reset_value: 0x0}
  - {name: FRCE_OFF, byte_offset: 0x4, fieldset: STAGES, reset_value: 0x0}
  - {name: WDSEL, byte_offset: 0x8, fieldset: STAGES, reset_value: 0x0}
  - {name: DONE, byte_offset: 0xC, fieldset: STAGES, access: Read, reset_value: 0x0}
fieldset/STAGES:
  fields:
  - {name: ROSC, bit_offset: 0, bit_size: 1}
  - {name: XOSC, bit_offset: 1, bit_size: 1}
  - {name: CLOCKS, bit_offset: 2, bit_size: 1}
  - {name: RESETS, bit_offset: 3, bit_size: 1}
  - {name: BUSFABRIC, bit_offset: 4, bit_size: 1}
  - {name: ROM, bit_offset: 5, bit_size: 1}
  - {name: SRAM0, bit_offset: 6, bit_size: 1}
  - {name: SRAM1, bit_offset: 7, bit_size: 1}
  - {name: SRAM2, bit_offset: 8, bit_size: 1}
  - {name: SRAM3, bit_offset: 9, bit_size: 1}
  - {name: SRAM4, bit_offset: 10, bit_size: 1}
  - {name: SRAM5, bit_offset: 11, bit_size: 1}
  - {name: XIP, bit_offset: 12, bit_size: 1}
  - {name: VREG_AND_CHIP_RESET, bit_offset: 13, bit_size: 1}
  - {name: SIO, bit_offset: 14, bit_size: 1}
  - {name: PROC0, bit_offset: 15, bit_size: 1}
  - {name: PROC1, bit_offset: 16, bit_size: 1}
