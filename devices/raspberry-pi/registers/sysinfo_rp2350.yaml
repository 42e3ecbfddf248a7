atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SYSINFO:
  items:
  - {name: CHIP_ID, byte_offset: 0x0, fieldset: CHIP_ID, access: Read, reset_value: 0x1}
  - {name: PACKAGE_SEL, byte_offset: 0x4, fieldset: PACKAGE_SEL, access: Read, reset_value: 0x0}
  - {name: PLATFORM, byte_offset: 0x8, fieldset: PLATFORM, access: Read}
  - {name: GITREF_RP2350, byte_offset: 0x14, access: Read}
fieldset/CHIP_ID:
  fields:
  - {name: STOP_BIT, bit_offset: 0, bit_size: 1}
  - {name: MANUFACTURER, bit_offset: 1, bit_size: 11}
  - {name: PART, bit_offset: 12, bit_size: 16}
  - {name: REVISION, bit_offset: 28, bit_size: 4}
fieldset/PACKAGE_SEL:
  fields:
  - {name: PACKAGE_SEL, bit_offset: 0, bit_size: 1}
fieldset/PLATFORM:
  fields:
  - {name: FPGA, bit_offset: 0, bit_size: 1}
  - {name: ASIC, bit_offset: 1, bit_size: 1}
  - {name: HDLSIM, bit_offset: 2, bit_size: 1}
  - {name: BATCHSIM, bit_offset: 3, bit_size: 1}
  - {name: GATESIM, bit_offset: 4, bit_size: 1}
