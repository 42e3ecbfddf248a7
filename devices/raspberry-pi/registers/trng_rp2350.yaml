atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/TRNG:
  items:
  - {name: RNG_IMR, byte_offset: 0x100, fieldset: RNG_IMR, reset_value: 0xF}
  - {name: RNG_ISR, byte_offset: 0x104, fieldset: RNG_ISR, access: Read, reset_value: 0x0}
  - {name: RNG_ICR, byte_offset: 0x108, fieldset: RNG_ICR, reset_value: 0x0}
  - {name: TRNG_CONFIG, byte_offset: 0x10C, fieldset: TRNG_CONFIG, reset_value: 0x0}
  - {name: TRNG_VALID, byte_offset: 0x110, fieldset: TRNG_VALID, access: Read, reset_value: 0x0}
  - {name: EHR_DATA, byte_offset: 0x114, array: {len: 6, stride: 4}, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: RND_SOURCE_ENABLE, byte_offset: 0x12C, fieldset: RND_SOURCE_ENABLE, reset_value: 0x0}
  - {name: SAMPLE_CNT1, byte_offset: 0x130, fieldset: SAMPLE_CNT1, reset_value: 0xFFFF}
  - {name: AUTOCORR_STATISTIC, byte_offset: 0x134, fieldset: AUTOCORR_STATISTIC, reset_value: 0x0}
  - {name: TRNG_DEBUG_CONTROL, byte_offset: 0x138, fieldset: TRNG_DEBUG_CONTROL, reset_value: 0x0}
  - {name: TRNG_SW_RESET, byte_offset: 0x140, fieldset: TRNG_SW_RESET, reset_value: 0x0}
  - {name: RNG_DEBUG_EN_INPUT, byte_offset: 0x1B4, fieldset: RNG_DEBUG_EN_INPUT, reset_value: 0x0}
  - {name: TRNG_BUSY, byte_offset: 0x1B8, fieldset: TRNG_BUSY, access: Read, reset_value: 0x0}
  - {name: RST_BITS_COUNTER, byte_offset: 0x1BC, fieldset: RST_BITS_COUNTER, reset_value: 0x0}
  - {name: RNG_VERSION, byte_offset: 0x1C0, fieldset: RNG_VERSION, access: Read, reset_value: 0x0}
  - {name: RNG_BIST_CNTR, byte_offset: 0x1E0, array: {len: 3, stride: 4}, fieldset: RNG_BIST_CNTR, access: Read, reset_value: 0x0}
fieldset/RNG_IMR:
  fields:
  - {name: EHR_VALID_INT_MASK, bit_offset: 0, bit_size: 1}
  - {name: AUTOCORR_ERR_INT_MASK, bit_offset: 1, bit_size: 1}
  - {name: CRNGT_ERR_INT_MASK, bit_offset: 2, bit_size: 1}
  - {name: VN_ERR_INT_MASK, bit_offset: 3, bit_size: 1}
  - {name: RESERVED, bit_offset: 4, bit_size: 28, access: Read}
fieldset/RNG_ISR:
  fields:
  - {name: EHR_VALID, bit_offset: 0, bit_size: 1}
  - {name: AUTOCORR_ERR, bit_offset: 1, bit_size: 1}
  - {name: CRNGT_ERR, bit_offset: 2, bit_size: 1}
  - {name: VN_ERR, bit_offset: 3, bit_size: 1}
  - {name: RESERVED, bit_offset: 4, bit_size: 28}
fieldset/RNG_ICR:
  fields:
  - {name: EHR_VALID, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: AUTOCORR_ERR, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: CRNGT_ERR, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: VN_ERR, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: RESERVED, bit_offset: 4, bit_size: 28, access: Read}
fieldset/TRNG_CONFIG:
  fields:
  - {name: RND_SRC_SEL, bit_offset: 0, bit_size: 2}
  - {name: RESERVED, bit_offset: 2, bit_size: 30, access: Read}
fieldset/TRNG_VALID:
  fields:
  - {name: EHR_VALID, bit_offset: 0, bit_size: 1}
  - {name: RESERVED, bit_offset: 1, bit_size: 31}
fieldset/RND_SOURCE_ENABLE:
  fields:
  - {name: RND_SRC_EN, bit_offset: 0, bit_size: 1}
  - {name: RESERVED, bit_offset: 1, bit_size: 31, access: Read}
fieldset/SAMPLE_CNT1:
  fields:
  - {name: SAMPLE_CNTR1, bit_offset: 0, bit_size: 32}
fieldset/AUTOCORR_STATISTIC:
  fields:
  - {name: AUTOCORR_TRYS, bit_offset: 0, bit_size: 14, write_effect: Clear}
  - {name: AUTOCORR_FAILS, bit_offset: 14, bit_size: 8, write_effect: Clear}
  - {name: RESERVED, bit_offset: 22, bit_size: 10, access: Read}
fieldset/TRNG_DEBUG_CONTROL:
  fields:
  - {name: RESERVED, bit_offset: 0, bit_size: 1, access: Read}
  - {name: VNC_BYPASS, bit_offset: 1, bit_size: 1}
  - {name: TRNG_CRNGT_BYPASS, bit_offset: 2, bit_size: 1}
  - {name: AUTO_CORRELATE_BYPASS, bit_offset: 3, bit_size: 1}
fieldset/TRNG_SW_RESET:
  fields:
  - {name: TRNG_SW_RESET, bit_offset: 0, bit_size: 1}
  - {name: RESERVED, bit_offset: 1, bit_size: 31, access: Read}
fieldset/RNG_DEBUG_EN_INPUT:
  fields:
  - {name: RNG_DEBUG_EN, bit_offset: 0, bit_size: 1}
  - {name: RESERVED, bit_offset: 1, bit_size: 31, access: Read}
fieldset/TRNG_BUSY:
  fields:
  - {name: TRNG_BUSY, bit_offset: 0, bit_size: 1}
  - {name: RESERVED, bit_offset: 1, bit_size: 31}
fieldset/RST_BITS_COUNTER:
  fields:
  - {name: RST_BITS_COUNTER, bit_offset: 0, bit_size: 1}
  - {name: RESERVED, bit_offset: 1, bit_size: 31, access: Read}
fieldset/RNG_VERSION:
  fields:
  - {name: EHR_WIDTH_192, bit_offset: 0, bit_size: 1}
  - {name: CRNGT_EXISTS, bit_offset: 1, bit_size: 1}
  - {name: AUTOCORR_EXISTS, bit_offset: 2, bit_size: 1}
  - {name: TRNG_TESTS_BYPASS_EN, bit_offset: 3, bit_size: 1}
  - {name: PRNG_EXISTS, bit_offset: 4, bit_size: 1}
  - {name: KAT_EXISTS, bit_offset: 5, bit_size: 1}
  - {name: RESEEDING_EXISTS, bit_offset: 6, bit_size: 1}
  - {name: RNG_USE_5_SBOXES, bit_offset: 7, bit_size: 1}
  - {name: RESERVED, bit_offset: 8, bit_size: 24}
fieldset/RNG_BIST_CNTR:
  fields:
  - {name: ROSC_CNTR_VAL, bit_offset: 0, bit_size: 22}
  - {name: RESERVED, bit_offset: 22, bit_size: 10}
