block/RNG:
  description: Makes random words from analog noise
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x800D00, description: "Enables, noise source setup, conditioning reset and lock"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, reset_value: 0x0, description: "Data-ready flag, and clock and seed errors"}
  - {name: DR, byte_offset: 0x8, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Next random word; reading consumes it"}
  - {name: HTCR, byte_offset: 0x10, fieldset: HTCR, reset_value: 0x72AC, description: Thresholds for the noise source's self-tests}
fieldset/CR:
  fields:
  - {name: RNGEN, bit_offset: 2, bit_size: 1}
  - {name: IE, bit_offset: 3, bit_size: 1}
  - {name: CED, bit_offset: 5, bit_size: 1}
  - {name: ARDIS, bit_offset: 7, bit_size: 1}
  - {name: RNG_CONFIG3, bit_offset: 8, bit_size: 4, enum: RNG_CONFIG3}
  - {name: NISTC, bit_offset: 12, bit_size: 1, enum: NISTC}
  - {name: RNG_CONFIG2, bit_offset: 13, bit_size: 3, enum: RNG_CONFIG2}
  - {name: CLKDIV, bit_offset: 16, bit_size: 4, enum: CLKDIV}
  - {name: RNG_CONFIG1, bit_offset: 20, bit_size: 6, enum: RNG_CONFIG1}
  - {name: CONDRST, bit_offset: 30, bit_size: 1}
  - {name: CONFIGLOCK, bit_offset: 31, bit_size: 1, write_effect: OneToSet}
fieldset/HTCR:
  fields:
  - {name: HTCFG, bit_offset: 0, bit_size: 32, enum: HTCFG}
fieldset/SR:
  fields:
  - {name: DRDY, bit_offset: 0, bit_size: 1, access: Read}
  - {name: CECS, bit_offset: 1, bit_size: 1, access: Read}
  - {name: SECS, bit_offset: 2, bit_size: 1, access: Read}
  - {name: CEIS, bit_offset: 5, bit_size: 1, write_effect: ZeroToClear}
  - {name: SEIS, bit_offset: 6, bit_size: 1, write_effect: ZeroToClear}
enum/CLKDIV:
  bit_size: 4
  variants:
  - {name: NoDiv, value: 0}
  - {name: Div_2_1, value: 1}
  - {name: Div_2_2, value: 2}
  - {name: Div_2_3, value: 3}
  - {name: Div_2_4, value: 4}
  - {name: Div_2_5, value: 5}
  - {name: Div_2_6, value: 6}
  - {name: Div_2_7, value: 7}
  - {name: Div_2_8, value: 8}
  - {name: Div_2_9, value: 9}
  - {name: Div_2_10, value: 10}
  - {name: Div_2_11, value: 11}
  - {name: Div_2_12, value: 12}
  - {name: Div_2_13, value: 13}
  - {name: Div_2_14, value: 14}
  - {name: Div_2_15, value: 15}
enum/HTCFG:
  bit_size: 32
  variants:
  - {name: Recommended, value: 43636}
  - {name: Magic, value: 391711420}
enum/NISTC:
  bit_size: 1
  variants:
  - {name: Default, value: 0}
  - {name: Custom, value: 1}
enum/RNG_CONFIG1:
  bit_size: 6
  variants:
  - {name: ConfigA, value: 15}
  - {name: ConfigB, value: 24}
enum/RNG_CONFIG2:
  bit_size: 3
  variants:
  - {name: ConfigA_B, value: 0}
enum/RNG_CONFIG3:
  bit_size: 4
  variants:
  - {name: ConfigB, value: 0}
  - {name: ConfigA, value: 13}
