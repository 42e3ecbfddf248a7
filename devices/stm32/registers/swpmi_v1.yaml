block/SWPMI:
  description: Talks to a smart card over one wire
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Activation, buffering, DMA and loopback"}
  - {name: BRR, byte_offset: 0x4, fieldset: BRR, reset_value: 0x1, description: Divider from the kernel clock to the bit rate}
  - {name: ISR, byte_offset: 0xC, fieldset: ISR, access: Read, reset_value: 0x2C2, description: "Buffer, error and bus state flags"}
  - {name: ICR, byte_offset: 0x10, fieldset: ICR, access: Write, write_effect: OneToClear, reset_value: 0x0, description: Write 1 to clear a flag in ISR}
  - {name: IER, byte_offset: 0x14, fieldset: IER, reset_value: 0x0, description: Set a bit to let that ISR flag interrupt}
  - {name: RFL, byte_offset: 0x18, fieldset: RFL, access: Read, reset_value: 0x0, description: Bytes in the frame that arrived}
  - {name: TDR, byte_offset: 0x1C, access: Write, reset_value: 0x0, description: The next four bytes to send}
  - {name: RDR, byte_offset: 0x20, access: Read, read_effect: ModifyExternal, reset_value: 0x0, description: "The next four bytes received; reading takes them"}
  - {name: OR, byte_offset: 0x24, fieldset: OR, reset_value: 0x0, description: "Voltage class, and bypass of the transceiver"}
fieldset/BRR:
  fields:
  - {name: BR, bit_offset: 0, bit_size: 8}
fieldset/CR:
  fields:
  - {name: RXDMA, bit_offset: 0, bit_size: 1}
  - {name: TXDMA, bit_offset: 1, bit_size: 1}
  - {name: RXMODE, bit_offset: 2, bit_size: 1}
  - {name: TXMODE, bit_offset: 3, bit_size: 1}
  - {name: LPBK, bit_offset: 4, bit_size: 1}
  - {name: SWPACT, bit_offset: 5, bit_size: 1}
  - {name: DEACT, bit_offset: 10, bit_size: 1}
  - {name: SWPEN, bit_offset: 11, bit_size: 1}
fieldset/ICR:
  fields:
  - {name: CRXBFF, bit_offset: 0, bit_size: 1}
  - {name: CTXBEF, bit_offset: 1, bit_size: 1}
  - {name: CRXBERF, bit_offset: 2, bit_size: 1}
  - {name: CRXOVRF, bit_offset: 3, bit_size: 1}
  - {name: CTXUNRF, bit_offset: 4, bit_size: 1}
  - {name: CTCF, bit_offset: 7, bit_size: 1}
  - {name: CSRF, bit_offset: 8, bit_size: 1}
  - {name: CRDYF, bit_offset: 11, bit_size: 1}
fieldset/IER:
  fields:
  - {name: RXBFIE, bit_offset: 0, bit_size: 1}
  - {name: TXBEIE, bit_offset: 1, bit_size: 1}
  - {name: RXBERIE, bit_offset: 2, bit_size: 1}
  - {name: RXOVRIE, bit_offset: 3, bit_size: 1}
  - {name: TXUNRIE, bit_offset: 4, bit_size: 1}
  - {name: RIE, bit_offset: 5, bit_size: 1}
  - {name: TIE, bit_offset: 6, bit_size: 1}
  - {name: TCIE, bit_offset: 7, bit_size: 1}
  - {name: SRIE, bit_offset: 8, bit_size: 1}
  - {name: RDYIE, bit_offset: 11, bit_size: 1}
fieldset/ISR:
  fields:
  - {name: RXBFF, bit_offset: 0, bit_size: 1}
  - {name: TXBEF, bit_offset: 1, bit_size: 1}
  - {name: RXBERF, bit_offset: 2, bit_size: 1}
  - {name: RXOVRF, bit_offset: 3, bit_size: 1}
  - {name: TXUNRF, bit_offset: 4, bit_size: 1}
  - {name: RXNE, bit_offset: 5, bit_size: 1}
  - {name: TXE, bit_offset: 6, bit_size: 1}
  - {name: TCF, bit_offset: 7, bit_size: 1}
  - {name: SRF, bit_offset: 8, bit_size: 1}
  - {name: SUSP, bit_offset: 9, bit_size: 1}
  - {name: DEACTF, bit_offset: 10, bit_size: 1}
  - {name: RDYF, bit_offset: 11, bit_size: 1}
fieldset/OR:
  fields:
  - {name: TBYP, bit_offset: 0, bit_size: 1}
  - {name: CLASS, bit_offset: 1, bit_size: 1}
fieldset/RFL:
  fields:
  - {name: RFL, bit_offset: 0, bit_size: 5}
