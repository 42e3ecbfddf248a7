atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/TRNG:
  description: Makes random bits from a ring oscillator
  items:
  - {name: RNG_IMR, byte_offset: 0x100, fieldset: RNG_IMR, reset_value: 0xF, description: Events that do not interrupt; 1 masks}
  - {name: RNG_ISR, byte_offset: 0x104, fieldset: RNG_ISR, access: Read, reset_value: 0x0, description: What has happened}
  - {name: RNG_ICR, byte_offset: 0x108, fieldset: RNG_ICR, reset_value: 0x0, atomic_aliases: none, description: "1 ends an event, but only a reset ends AUTOCORR_ERR"}
  - {name: TRNG_CONFIG, byte_offset: 0x10C, fieldset: TRNG_CONFIG, reset_value: 0x0, description: Chooses the ring}
  - {name: TRNG_VALID, byte_offset: 0x110, fieldset: TRNG_VALID, access: Read, reset_value: 0x0, description: Whether a result is ready}
  - {name: EHR_DATA, byte_offset: 0x114, array: {len: 6, stride: 4}, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "192 random bits; reading the last word starts the next collection"}
  - {name: RND_SOURCE_ENABLE, byte_offset: 0x12C, fieldset: RND_SOURCE_ENABLE, reset_value: 0x0, description: On and off}
  - {name: SAMPLE_CNT1, byte_offset: 0x130, fieldset: SAMPLE_CNT1, reset_value: 0xFFFF, description: How fast the ring is sampled}
  - {name: AUTOCORR_STATISTIC, byte_offset: 0x134, fieldset: AUTOCORR_STATISTIC, reset_value: 0x0, atomic_aliases: none, description: Counts the tests for patterns; any write zeroes it}
  - {name: TRNG_DEBUG_CONTROL, byte_offset: 0x138, fieldset: TRNG_DEBUG_CONTROL, reset_value: 0x0, description: "Leaves out steps, to get raw samples"}
  - {name: TRNG_SW_RESET, byte_offset: 0x140, fieldset: TRNG_SW_RESET, reset_value: 0x0, description: Restarts the unit}
  - {name: RNG_DEBUG_EN_INPUT, byte_offset: 0x1B4, fieldset: RNG_DEBUG_EN_INPUT, reset_value: 0x0, description: Debugging of the unit}
  - {name: TRNG_BUSY, byte_offset: 0x1B8, fieldset: TRNG_BUSY, access: Read, reset_value: 0x0, description: Whether the unit works}
  - {name: RST_BITS_COUNTER, byte_offset: 0x1BC, fieldset: RST_BITS_COUNTER, reset_value: 0x0, description: "Any write drops the bits so far, while the ring is off"}
  - {name: RNG_VERSION, byte_offset: 0x1C0, fieldset: RNG_VERSION, access: Read, reset_value: 0x0, description: What the unit was built with}
  - {name: RNG_BIST_CNTR, byte_offset: 0x1E0, array: {len: 3, stride: 4}, fieldset: RNG_BIST_CNTR, access: Read, reset_value: 0x0, description: Results of the self-test}
fieldset/RNG_IMR:
  fields:
  - {name: EHR_VALID_INT_MASK, bit_offset: 0, bit_size: 1, description: EHR_DATA is full}
  - {name: AUTOCORR_ERR_INT_MASK, bit_offset: 1, bit_size: 1, description: "The bits kept showing a pattern, and the unit stopped"}
  - {name: CRNGT_ERR_INT_MASK, bit_offset: 2, bit_size: 1, description: A block of bits came twice}
  - {name: VN_ERR_INT_MASK, bit_offset: 3, bit_size: 1, description: The source seems stuck}
  - {name: RESERVED, bit_offset: 4, bit_size: 28, access: Read, description: Unused}
fieldset/RNG_ISR:
  fields:
  - {name: EHR_VALID, bit_offset: 0, bit_size: 1, description: EHR_DATA is full}
  - {name: AUTOCORR_ERR, bit_offset: 1, bit_size: 1, description: "The bits kept showing a pattern, and the unit stopped"}
  - {name: CRNGT_ERR, bit_offset: 2, bit_size: 1, description: A block of bits came twice}
  - {name: VN_ERR, bit_offset: 3, bit_size: 1, description: The source seems stuck}
  - {name: RESERVED, bit_offset: 4, bit_size: 28, description: Unused}
fieldset/RNG_ICR:
  fields:
  - {name: EHR_VALID, bit_offset: 0, bit_size: 1, write_effect: OneToClear, description: EHR_DATA is full}
  - {name: AUTOCORR_ERR, bit_offset: 1, bit_size: 1, write_effect: OneToClear, description: "The bits kept showing a pattern, and the unit stopped"}
  - {name: CRNGT_ERR, bit_offset: 2, bit_size: 1, write_effect: OneToClear, description: A block of bits came twice}
  - {name: VN_ERR, bit_offset: 3, bit_size: 1, write_effect: OneToClear, description: The source seems stuck}
  - {name: RESERVED, bit_offset: 4, bit_size: 28, access: Read, description: Unused}
fieldset/TRNG_CONFIG:
  fields:
  - {name: RND_SRC_SEL, bit_offset: 0, bit_size: 2, description: One of four lengths}
  - {name: RESERVED, bit_offset: 2, bit_size: 30, access: Read, description: Unused}
fieldset/TRNG_VALID:
  fields:
  - {name: EHR_VALID, bit_offset: 0, bit_size: 1, description: EHR_DATA is full}
  - {name: RESERVED, bit_offset: 1, bit_size: 31, description: Unused}
fieldset/RND_SOURCE_ENABLE:
  fields:
  - {name: RND_SRC_EN, bit_offset: 0, bit_size: 1, description: Runs the ring}
  - {name: RESERVED, bit_offset: 1, bit_size: 31, access: Read, description: Unused}
fieldset/SAMPLE_CNT1:
  fields:
  - {name: SAMPLE_CNTR1, bit_offset: 0, bit_size: 32, description: Cycles from one sample to the next}
fieldset/AUTOCORR_STATISTIC:
  fields:
  - {name: AUTOCORR_TRYS, bit_offset: 0, bit_size: 14, write_effect: Clear, description: Tests begun}
  - {name: AUTOCORR_FAILS, bit_offset: 14, bit_size: 8, write_effect: Clear, description: Tests failed}
  - {name: RESERVED, bit_offset: 22, bit_size: 10, access: Read, description: Unused}
fieldset/TRNG_DEBUG_CONTROL:
  fields:
  - {name: RESERVED, bit_offset: 0, bit_size: 1, access: Read, description: Unused}
  - {name: VNC_BYPASS, bit_offset: 1, bit_size: 1, description: The removal of bias}
  - {name: TRNG_CRNGT_BYPASS, bit_offset: 2, bit_size: 1, description: The test for repeats}
  - {name: AUTO_CORRELATE_BYPASS, bit_offset: 3, bit_size: 1, description: The test for patterns}
fieldset/TRNG_SW_RESET:
  fields:
  - {name: TRNG_SW_RESET, bit_offset: 0, bit_size: 1, description: "1 does so"}
  - {name: RESERVED, bit_offset: 1, bit_size: 31, access: Read, description: Unused}
fieldset/RNG_DEBUG_EN_INPUT:
  fields:
  - {name: RNG_DEBUG_EN, bit_offset: 0, bit_size: 1, description: Turns it on}
  - {name: RESERVED, bit_offset: 1, bit_size: 31, access: Read, description: Unused}
fieldset/TRNG_BUSY:
  fields:
  - {name: TRNG_BUSY, bit_offset: 0, bit_size: 1, description: It is collecting}
  - {name: RESERVED, bit_offset: 1, bit_size: 31, description: Unused}
fieldset/RST_BITS_COUNTER:
  fields:
  - {name: RST_BITS_COUNTER, bit_offset: 0, bit_size: 1, description: The value does not matter}
  - {name: RESERVED, bit_offset: 1, bit_size: 31, access: Read, description: Unused}
fieldset/RNG_VERSION:
  fields:
  - {name: EHR_WIDTH_192, bit_offset: 0, bit_size: 1, description: Results of 192 bits and not 128}
  - {name: CRNGT_EXISTS, bit_offset: 1, bit_size: 1, description: The option CRNGT}
  - {name: AUTOCORR_EXISTS, bit_offset: 2, bit_size: 1, description: The option AUTOCORR}
  - {name: TRNG_TESTS_BYPASS_EN, bit_offset: 3, bit_size: 1, description: A way around the tests}
  - {name: PRNG_EXISTS, bit_offset: 4, bit_size: 1, description: The option PRNG}
  - {name: KAT_EXISTS, bit_offset: 5, bit_size: 1, description: The option KAT}
  - {name: RESEEDING_EXISTS, bit_offset: 6, bit_size: 1, description: The option RESEEDING}
  - {name: RNG_USE_5_SBOXES, bit_offset: 7, bit_size: 1, description: The smaller AES}
  - {name: RESERVED, bit_offset: 8, bit_size: 24, description: Unused}
fieldset/RNG_BIST_CNTR:
  fields:
  - {name: ROSC_CNTR_VAL, bit_offset: 0, bit_size: 22, description: Counted cycles of the ring}
  - {name: RESERVED, bit_offset: 22, bit_size: 10, description: Unused}
