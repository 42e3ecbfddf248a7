atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SYSINFO:
  description: Tells which chip this is
  items:
  - {name: CHIP_ID, byte_offset: 0x0, fieldset: CHIP_ID, access: Read, reset_value: 0x1, description: "Maker, part and revision"}
  - {name: PACKAGE_SEL, byte_offset: 0x4, fieldset: PACKAGE_SEL, access: Read, reset_value: 0x0, description: Tells the two packages apart}
  - {name: PLATFORM, byte_offset: 0x8, fieldset: PLATFORM, access: Read, description: What the design runs on}
  - {name: GITREF_RP2350, byte_offset: 0x14, access: Read, description: The commit from which the chip was made}
fieldset/CHIP_ID:
  fields:
  - {name: STOP_BIT, bit_offset: 0, bit_size: 1, description: Always 1}
  - {name: MANUFACTURER, bit_offset: 1, bit_size: 11, description: The maker's JEDEC code}
  - {name: PART, bit_offset: 12, bit_size: 16, description: The part number}
  - {name: REVISION, bit_offset: 28, bit_size: 4, description: The silicon's revision}
fieldset/PACKAGE_SEL:
  fields:
  - {name: PACKAGE_SEL, bit_offset: 0, bit_size: 1, description: Tells the two packages apart}
fieldset/PLATFORM:
  fields:
  - {name: FPGA, bit_offset: 0, bit_size: 1, description: The design runs on an FPGA}
  - {name: ASIC, bit_offset: 1, bit_size: 1, description: The design runs as real silicon}
  - {name: HDLSIM, bit_offset: 2, bit_size: 1, description: The design runs in a logic simulator}
  - {name: BATCHSIM, bit_offset: 3, bit_size: 1, description: The simulator runs a batch}
  - {name: GATESIM, bit_offset: 4, bit_size: 1, description: The simulator works on gates}
