atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/HSTX_CTRL:
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, reset_value: 0x10050600}
  - {name: BIT, byte_offset: 0x4, array: {len: 8, stride: 4}, fieldset: BIT, reset_value: 0x0}
  - {name: EXPAND_SHIFT, byte_offset: 0x24, fieldset: EXPAND_SHIFT, reset_value: 0x1000100}
  - {name: EXPAND_TMDS, byte_offset: 0x28, fieldset: EXPAND_TMDS, reset_value: 0x0}
fieldset/CSR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: EXPAND_EN, bit_offset: 1, bit_size: 1}
  - {name: COUPLED_MODE, bit_offset: 4, bit_size: 1}
  - {name: COUPLED_SEL, bit_offset: 5, bit_size: 2}
  - {name: SHIFT, bit_offset: 8, bit_size: 5}
  - {name: N_SHIFTS, bit_offset: 16, bit_size: 5}
  - {name: CLKPHASE, bit_offset: 24, bit_size: 4}
  - {name: CLKDIV, bit_offset: 28, bit_size: 4}
fieldset/BIT:
  fields:
  - {name: SEL_P, bit_offset: 0, bit_size: 5}
  - {name: SEL_N, bit_offset: 8, bit_size: 5}
  - {name: INV, bit_offset: 16, bit_size: 1}
  - {name: CLK, bit_offset: 17, bit_size: 1}
fieldset/EXPAND_SHIFT:
  fields:
  - {name: RAW_SHIFT, bit_offset: 0, bit_size: 5}
  - {name: RAW_N_SHIFTS, bit_offset: 8, bit_size: 5}
  - {name: ENC_SHIFT, bit_offset: 16, bit_size: 5}
  - {name: ENC_N_SHIFTS, bit_offset: 24, bit_size: 5}
fieldset/EXPAND_TMDS:
  fields:
  - {name: L0_ROT, bit_offset: 0, bit_size: 5}
  - {name: L0_NBITS, bit_offset: 5, bit_size: 3}
  - {name: L1_ROT, bit_offset: 8, bit_size: 5}
  - {name: L1_NBITS, bit_offset: 13, bit_size: 3}
  - {name: L2_ROT, bit_offset: 16, bit_size: 5}
  - {name: L2_NBITS, bit_offset: 21, bit_size: 3}
