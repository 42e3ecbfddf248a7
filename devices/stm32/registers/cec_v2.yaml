block/CEC:
  description: HDMI consumer electronics control transceiver
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: Enables the transceiver and starts or ends a message}
  - {name: CFGR, byte_offset: 0x4, fieldset: CFGR, reset_value: 0x0, description: "Own addresses, idle time, tolerance and error signalling"}
  - {name: TXDR, byte_offset: 0x8, fieldset: TXDR, access: Write, reset_value: 0x0, description: Next byte to send}
  - {name: RXDR, byte_offset: 0xC, fieldset: RXDR, access: Read, reset_value: 0x0, description: Latest byte received}
  - {name: ISR, byte_offset: 0x10, fieldset: ISR, reset_value: 0x0, description: "Transfer and error flags; write 1 to clear"}
  - {name: IER, byte_offset: 0x14, fieldset: IER, reset_value: 0x0, description: Chooses which ISR flags interrupt}
fieldset/CFGR:
  fields:
  - {name: SFT, bit_offset: 0, bit_size: 3}
  - {name: RXTOL, bit_offset: 3, bit_size: 1}
  - {name: BRESTP, bit_offset: 4, bit_size: 1}
  - {name: BREGEN, bit_offset: 5, bit_size: 1}
  - {name: LBPEGEN, bit_offset: 6, bit_size: 1}
  - {name: BRDNOGEN, bit_offset: 7, bit_size: 1}
  - {name: SFTOPT, bit_offset: 8, bit_size: 1}
  - {name: OAR, bit_offset: 16, bit_size: 15}
  - {name: LSTN, bit_offset: 31, bit_size: 1}
fieldset/CR:
  fields:
  - {name: CECEN, bit_offset: 0, bit_size: 1}
  - {name: TXSOM, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: TXEOM, bit_offset: 2, bit_size: 1, write_effect: OneToSet}
fieldset/IER:
  fields:
  - {name: RXBRIE, bit_offset: 0, bit_size: 1}
  - {name: RXENDIE, bit_offset: 1, bit_size: 1}
  - {name: RXOVRIE, bit_offset: 2, bit_size: 1}
  - {name: BREIE, bit_offset: 3, bit_size: 1}
  - {name: SBPEIE, bit_offset: 4, bit_size: 1}
  - {name: LBPEIE, bit_offset: 5, bit_size: 1}
  - {name: RXACKIE, bit_offset: 6, bit_size: 1}
  - {name: ARBLSTIE, bit_offset: 7, bit_size: 1}
  - {name: TXBRIE, bit_offset: 8, bit_size: 1}
  - {name: TXENDIE, bit_offset: 9, bit_size: 1}
  - {name: TXUDRIE, bit_offset: 10, bit_size: 1}
  - {name: TXERRIE, bit_offset: 11, bit_size: 1}
  - {name: TXACKIE, bit_offset: 12, bit_size: 1}
fieldset/ISR:
  fields:
  - {name: RXBR, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: RXEND, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: RXOVR, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: BRE, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: SBPE, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: LBPE, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: RXACKE, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: ARBLST, bit_offset: 7, bit_size: 1, write_effect: OneToClear}
  - {name: TXBR, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: TXEND, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: TXUDR, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: TXERR, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: TXACKE, bit_offset: 12, bit_size: 1, write_effect: OneToClear}
fieldset/RXDR:
  fields:
  - {name: RXD, bit_offset: 0, bit_size: 8}
fieldset/TXDR:
  fields:
  - {name: TXD, bit_offset: 0, bit_size: 8}
