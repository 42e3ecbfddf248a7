atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/VREG_AND_CHIP_RESET:
  items:
  - {name: VREG, byte_offset: 0x0, fieldset: VREG, reset_value: 0xB1}
  - {name: BOD, byte_offset: 0x4, fieldset: BOD, reset_value: 0x91}
  - {name: CHIP_RESET, byte_offset: 0x8, fieldset: CHIP_RESET, reset_value: 0x0}
fieldset/VREG:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: HIZ, bit_offset: 1, bit_size: 1}
  - {name: VSEL, bit_offset: 4, bit_size: 4}
  - {name: ROK, bit_offset: 12, bit_size: 1, access: Read}
fieldset/BOD:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: VSEL, bit_offset: 4, bit_size: 4}
fieldset/CHIP_RESET:
  fields:
  - {name: HAD_POR, bit_offset: 8, bit_size: 1, access: Read}
  - {name: HAD_RUN, bit_offset: 16, bit_size: 1, access: Read}
  - {name: HAD_PSM_RESTART, bit_offset: 20, bit_size: 1, access: Read}
  - {name: PSM_RESTART_FLAG, bit_offset: 24, bit_size: 1, write_effect: OneToClear}
