block/HASH:
  description: Computes message digests and HMACs
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Algorithm, HMAC mode, byte order, DMA and start of a new digest"}
  - {name: DIN, byte_offset: 0x4, access: Write, reset_value: 0x0, description: Takes the next word of the message}
  - {name: STR, byte_offset: 0x8, fieldset: STR, reset_value: 0x0, description: "Valid bits in the last word, and start of the final round"}
  - {name: HRA, byte_offset: 0xC, array: {len: 5, stride: 4}, access: Read, reset_value: 0x0, description: "First five words of the digest, also found in HR"}
  - {name: IMR, byte_offset: 0x20, fieldset: IMR, reset_value: 0x0, description: Enables the input-ready and digest-done interrupts}
  - {name: SR, byte_offset: 0x24, fieldset: SR, reset_value: 0x1, description: "Input-ready, digest-done, DMA and busy flags"}
  - {name: CSR, byte_offset: 0xF8, array: {len: 54, stride: 4}, reset_value: 0x0, description: "Internal state, saved and restored to interleave messages"}
  - {name: HR, byte_offset: 0x310, array: {len: 8, stride: 4}, access: Read, reset_value: 0x0, description: "The finished digest, one word each"}
fieldset/CR:
  fields:
  - {name: INIT, bit_offset: 2, bit_size: 1, access: Write}
  - {name: DMAE, bit_offset: 3, bit_size: 1}
  - {name: DATATYPE, bit_offset: 4, bit_size: 2}
  - {name: MODE, bit_offset: 6, bit_size: 1}
  - {name: ALGO0, bit_offset: 7, bit_size: 1}
  - {name: NBW, bit_offset: 8, bit_size: 4, access: Read}
  - {name: DINNE, bit_offset: 12, bit_size: 1, access: Read}
  - {name: MDMAT, bit_offset: 13, bit_size: 1}
  - {name: LKEY, bit_offset: 16, bit_size: 1}
  - {name: ALGO1, bit_offset: 18, bit_size: 1}
fieldset/IMR:
  fields:
  - {name: DINIE, bit_offset: 0, bit_size: 1}
  - {name: DCIE, bit_offset: 1, bit_size: 1}
fieldset/SR:
  fields:
  - {name: DINIS, bit_offset: 0, bit_size: 1, write_effect: ZeroToClear}
  - {name: DCIS, bit_offset: 1, bit_size: 1, write_effect: ZeroToClear}
  - {name: DMAS, bit_offset: 2, bit_size: 1, access: Read}
  - {name: BUSY, bit_offset: 3, bit_size: 1, access: Read}
fieldset/STR:
  fields:
  - {name: NBLW, bit_offset: 0, bit_size: 5}
  - {name: DCAL, bit_offset: 8, bit_size: 1, access: Write}
