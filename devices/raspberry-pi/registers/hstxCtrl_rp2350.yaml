atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/HSTX_CTRL:
  description: "Shifts data out on eight pins at both clock edges, as for DVI"
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, reset_value: 0x10050600, description: "On and off, shifting, and the output clock"}
  - {name: BIT, byte_offset: 0x4, array: {len: 8, stride: 4}, fieldset: BIT, reset_value: 0x0, description: What each output carries}
  - {name: EXPAND_SHIFT, byte_offset: 0x24, fieldset: EXPAND_SHIFT, reset_value: 0x1000100, description: How commands unpack their words}
  - {name: EXPAND_TMDS, byte_offset: 0x28, fieldset: EXPAND_TMDS, reset_value: 0x0, description: Where a pixel has its colours}
fieldset/CSR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Sends what is queued}
  - {name: EXPAND_EN, bit_offset: 1, bit_size: 1, description: Reads the queue as commands}
  - {name: COUPLED_MODE, bit_offset: 4, bit_size: 1, description: Takes data straight from a PIO block}
  - {name: COUPLED_SEL, bit_offset: 5, bit_size: 2, description: That block}
  - {name: SHIFT, bit_offset: 8, bit_size: 5, description: Bits by which the word rotates right in a cycle}
  - {name: N_SHIFTS, bit_offset: 16, bit_size: 5, description: Cycles that a word lasts; 0 is 32}
  - {name: CLKPHASE, bit_offset: 24, bit_size: 4, description: Half cycles by which the output clock starts ahead}
  - {name: CLKDIV, bit_offset: 28, bit_size: 4, description: Cycles in a period of the output clock; 0 is 16}
fieldset/BIT:
  fields:
  - {name: SEL_P, bit_offset: 0, bit_size: 5, description: The word's bit while the clock is high}
  - {name: SEL_N, bit_offset: 8, bit_size: 5, description: The word's bit while the clock is low}
  - {name: INV, bit_offset: 16, bit_size: 1, description: Turns the output upside down}
  - {name: CLK, bit_offset: 17, bit_size: 1, description: Carries the output clock in place of data}
fieldset/EXPAND_SHIFT:
  fields:
  - {name: RAW_SHIFT, bit_offset: 0, bit_size: 5, description: Rotation after each plain item}
  - {name: RAW_N_SHIFTS, bit_offset: 8, bit_size: 5, description: Plain items in a word; 0 is 32}
  - {name: ENC_SHIFT, bit_offset: 16, bit_size: 5, description: Rotation after each encoded item}
  - {name: ENC_N_SHIFTS, bit_offset: 24, bit_size: 5, description: Encoded items in a word; 0 is 32}
fieldset/EXPAND_TMDS:
  fields:
  - {name: L0_ROT, bit_offset: 0, bit_size: 5, description: "Rotates lane 0's colour right, to the top of a byte"}
  - {name: L0_NBITS, bit_offset: 5, bit_size: 3, description: "Bits of lane 0's colour, less one"}
  - {name: L1_ROT, bit_offset: 8, bit_size: 5, description: "Rotates lane 1's colour right, to the top of a byte"}
  - {name: L1_NBITS, bit_offset: 13, bit_size: 3, description: "Bits of lane 1's colour, less one"}
  - {name: L2_ROT, bit_offset: 16, bit_size: 5, description: "Rotates lane 2's colour right, to the top of a byte"}
  - {name: L2_NBITS, bit_offset: 21, bit_size: 3, description: "Bits of lane 2's colour, less one"}
