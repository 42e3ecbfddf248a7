block/SPDIFRX:
  description: Decodes an S/PDIF digital audio stream
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Receiver state, input choice, sample format and DMA"}
  - {name: IMR, byte_offset: 0x4, fieldset: IMR, reset_value: 0x0, description: Chooses the flags in SR that raise an interrupt}
  - {name: SR, byte_offset: 0x8, fieldset: SR, access: Read, reset_value: 0x0, description: "Data-ready, sync and error flags, and the measured symbol time"}
  - {name: IFCR, byte_offset: 0xC, fieldset: IFCR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in SR}
  - {name: FMT0_DR, byte_offset: 0x10, fieldset: FMT0_DR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Next sample, right-aligned; reading clears RXNE"}
  - {name: FMT1_DR, byte_offset: 0x10, fieldset: FMT1_DR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Next sample, left-aligned; reading clears RXNE"}
  - {name: FMT2_DR, byte_offset: 0x10, fieldset: FMT2_DR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Next two 16-bit samples; reading clears RXNE"}
  - {name: CSR, byte_offset: 0x14, fieldset: CSR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Received user and channel status bits; reading clears CSRNE"}
  - {name: DIR, byte_offset: 0x18, fieldset: DIR, access: Read, reset_value: 0x0, description: Pulse-width thresholds that the decoder has estimated}
fieldset/CR:
  fields:
  - {name: SPDIFEN, bit_offset: 0, bit_size: 2}
  - {name: RXDMAEN, bit_offset: 2, bit_size: 1}
  - {name: RXSTEO, bit_offset: 3, bit_size: 1}
  - {name: DRFMT, bit_offset: 4, bit_size: 2}
  - {name: PMSK, bit_offset: 6, bit_size: 1}
  - {name: VMSK, bit_offset: 7, bit_size: 1}
  - {name: CUMSK, bit_offset: 8, bit_size: 1}
  - {name: PTMSK, bit_offset: 9, bit_size: 1}
  - {name: CBDMAEN, bit_offset: 10, bit_size: 1}
  - {name: CHSEL, bit_offset: 11, bit_size: 1}
  - {name: NBTR, bit_offset: 12, bit_size: 2}
  - {name: WFA, bit_offset: 14, bit_size: 1}
  - {name: INSEL, bit_offset: 16, bit_size: 3}
  - {name: CKSEN, bit_offset: 20, bit_size: 1}
  - {name: CKSBKPEN, bit_offset: 21, bit_size: 1}
fieldset/CSR:
  fields:
  - {name: USR, bit_offset: 0, bit_size: 16}
  - {name: CS, bit_offset: 16, bit_size: 8}
  - {name: SOB, bit_offset: 24, bit_size: 1}
fieldset/DIR:
  fields:
  - {name: THI, bit_offset: 0, bit_size: 13}
  - {name: TLO, bit_offset: 16, bit_size: 13}
fieldset/FMT0_DR:
  fields:
  - {name: DR, bit_offset: 0, bit_size: 24}
  - {name: PE, bit_offset: 24, bit_size: 1}
  - {name: V, bit_offset: 25, bit_size: 1}
  - {name: U, bit_offset: 26, bit_size: 1}
  - {name: C, bit_offset: 27, bit_size: 1}
  - {name: PT, bit_offset: 28, bit_size: 2}
fieldset/FMT1_DR:
  fields:
  - {name: PE, bit_offset: 0, bit_size: 1}
  - {name: V, bit_offset: 1, bit_size: 1}
  - {name: U, bit_offset: 2, bit_size: 1}
  - {name: C, bit_offset: 3, bit_size: 1}
  - {name: PT, bit_offset: 4, bit_size: 2}
  - {name: DR, bit_offset: 8, bit_size: 24}
fieldset/FMT2_DR:
  fields:
  - {name: DRNL1, bit_offset: 0, bit_size: 16}
  - {name: DRNL2, bit_offset: 16, bit_size: 16}
fieldset/IFCR:
  fields:
  - {name: PERRCF, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: OVRCF, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: SBDCF, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: SYNCDCF, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
fieldset/IMR:
  fields:
  - {name: RXNEIE, bit_offset: 0, bit_size: 1}
  - {name: CSRNEIE, bit_offset: 1, bit_size: 1}
  - {name: PERRIE, bit_offset: 2, bit_size: 1}
  - {name: OVRIE, bit_offset: 3, bit_size: 1}
  - {name: SBLKIE, bit_offset: 4, bit_size: 1}
  - {name: SYNCDIE, bit_offset: 5, bit_size: 1}
  - {name: IFEIE, bit_offset: 6, bit_size: 1}
fieldset/SR:
  fields:
  - {name: RXNE, bit_offset: 0, bit_size: 1}
  - {name: CSRNE, bit_offset: 1, bit_size: 1}
  - {name: PERR, bit_offset: 2, bit_size: 1}
  - {name: OVR, bit_offset: 3, bit_size: 1}
  - {name: SBD, bit_offset: 4, bit_size: 1}
  - {name: SYNCD, bit_offset: 5, bit_size: 1}
  - {name: FERR, bit_offset: 6, bit_size: 1}
  - {name: SERR, bit_offset: 7, bit_size: 1}
  - {name: TERR, bit_offset: 8, bit_size: 1}
  - {name: WIDTH, bit_offset: 16, bit_size: 15}
