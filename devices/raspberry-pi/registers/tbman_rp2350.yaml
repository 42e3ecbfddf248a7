atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/TBMAN:
  description: Tells test benches from real chips
  items:
  - {name: PLATFORM, byte_offset: 0x0, fieldset: PLATFORM, access: Read, reset_value: 0x1, description: What the design runs on}
fieldset/PLATFORM:
  fields:
  - {name: ASIC, bit_offset: 0, bit_size: 1, description: The design runs as real silicon}
  - {name: FPGA, bit_offset: 1, bit_size: 1, description: The design runs on an FPGA}
  - {name: HDLSIM, bit_offset: 2, bit_size: 1, description: The design runs in a logic simulator}
