atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SYSINFO:
  items:
  - {name: CHIP_ID, byte_offset: 0x0, fieldset: CHIP_ID, access: Read}
  - {name: PLATFORM, byte_offset: 0x4, fieldset: PLATFORM, access: Read, reset_value: 0x0}
  - {name: GITREF_RP2040, byte_offset: 0x10, access: Read}
fieldset/CHIP_ID:
  fields:
  - {name: MANUFACTURER, bit_offset: 0, bit_size: 12}
  - {name: PART, bit_offset: 12, bit_size: 16}
  - {name: REVISION, bit_offset: 28, bit_size: 4}
fieldset/PLATFORM:
  fields:
  - {name: FPGA, bit_offset: 0, bit_size: 1}
  - {name: ASIC, bit_offset: 1, bit_size: 1}
