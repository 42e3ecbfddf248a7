block/MONITOR:
  description: Watches the error correction of one RAM
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Errors that interrupt, and whether their place is kept"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, reset_value: 0x0, description: "Single and double errors; write 0 to clear"}
  - {name: FAR, byte_offset: 0x8, access: Read, reset_value: 0x0, description: Index of the word that failed}
  - {name: FDRL, byte_offset: 0xC, access: Read, reset_value: 0x0, description: Lower half of the data that failed}
  - {name: FDRH, byte_offset: 0x10, access: Read, reset_value: 0x0, description: Upper half of the data that failed}
  - {name: FECR, byte_offset: 0x14, access: Read, reset_value: 0x0, description: Check bits of the word that failed}
block/RAMECC:
  description: Reports the bit errors of a domain's RAMs
  items:
  - {name: IER, byte_offset: 0x0, fieldset: IER, reset_value: 0x0, description: "Errors that interrupt, for all monitors at once"}
  - {name: M, byte_offset: 0x20, array: {len: 5, stride: 32}, block: MONITOR, description: "One monitor for each RAM; M[0] is the manual's monitor 1"}
fieldset/CR:
  fields:
  - {name: ECCSEIE, bit_offset: 2, bit_size: 1}
  - {name: ECCDEIE, bit_offset: 3, bit_size: 1}
  - {name: ECCDEBWIE, bit_offset: 4, bit_size: 1}
  - {name: ECCELEN, bit_offset: 5, bit_size: 1}
fieldset/IER:
  fields:
  - {name: GIE, bit_offset: 0, bit_size: 1}
  - {name: GECCSEIE, bit_offset: 1, bit_size: 1}
  - {name: GECCDEIE, bit_offset: 2, bit_size: 1}
  - {name: GECCDEBWIE, bit_offset: 3, bit_size: 1}
fieldset/SR:
  fields:
  - {name: SEDCF, bit_offset: 0, bit_size: 1, write_effect: ZeroToClear}
  - {name: DEDF, bit_offset: 1, bit_size: 1, write_effect: ZeroToClear}
  - {name: DEBWDF, bit_offset: 2, bit_size: 1, write_effect: ZeroToClear}
