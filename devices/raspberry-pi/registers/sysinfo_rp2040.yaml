atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SYSINFO:
  description: Tells which chip this is
  items:
  - {name: CHIP_ID, byte_offset: 0x0, fieldset: CHIP_ID, access: Read, description: "Maker, part and revision"}
  - {name: PLATFORM, byte_offset: 0x4, fieldset: PLATFORM, access: Read, reset_value: 0x0, description: What the design runs on}
  - {name: GITREF_RP2040, byte_offset: 0x10, access: Read, description: The commit from which the chip was made}
fieldset/CHIP_ID:
  fields:
  - {name: MANUFACTURER, bit_offset: 0, bit_size: 12, description: The maker's JEDEC code}
  - {name: PART, bit_offset: 12, bit_size: 16, description: The part number}
  - {name: REVISION, bit_offset: 28, bit_size: 4, description: The silicon's revision}
fieldset/PLATFORM:
  fields:
  - {name: FPGA, bit_offset: 0, bit_size: 1, description: The design runs on an FPGA}
  - {name: ASIC, bit_offset: 1, bit_size: 1, description: The design runs as real silicon}
