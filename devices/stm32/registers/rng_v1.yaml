block/RNG:
  description: Makes random words from analog noise
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Enables the generator, its interrupt and its clock check"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, reset_value: 0x0, description: "Data-ready flag, and clock and seed errors"}
  - {name: DR, byte_offset: 0x8, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Next random word; reading consumes it"}
fieldset/CR:
  fields:
  - {name: RNGEN, bit_offset: 2, bit_size: 1}
  - {name: IE, bit_offset: 3, bit_size: 1}
  - {name: CED, bit_offset: 5, bit_size: 1}
fieldset/SR:
  fields:
  - {name: DRDY, bit_offset: 0, bit_size: 1, access: Read}
  - {name: CECS, bit_offset: 1, bit_size: 1, access: Read}
  - {name: SECS, bit_offset: 2, bit_size: 1, access: Read}
  - {name: CEIS, bit_offset: 5, bit_size: 1, write_effect: ZeroToClear}
  - {name: SEIS, bit_offset: 6, bit_size: 1, write_effect: ZeroToClear}
