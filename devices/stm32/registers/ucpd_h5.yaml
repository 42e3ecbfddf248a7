block/UCPD:
  description: Type-C detection and Power Delivery signalling on the CC pins
  items:
  - {name: CFGR1, byte_offset: 0x0, fieldset: CFGR1, reset_value: 0x0, description: "Enable, bit timing, accepted ordered sets and DMA"}
  - {name: CFGR2, byte_offset: 0x4, fieldset: CFGR2, reset_value: 0x0, description: "Receive filters, forced clock and wakeup from Stop"}
  - {name: CFGR3, byte_offset: 0x8, fieldset: CFGR3, reset_value: 0x0, description: Trims the Rp and Rd terminations of both CC pins}
  - {name: CR, byte_offset: 0xC, fieldset: CR, reset_value: 0x0, description: "Source or sink role, CC pin choice and send commands"}
  - {name: IMR, byte_offset: 0x10, fieldset: IMR, reset_value: 0x0, description: Chooses the flags in SR that raise an interrupt}
  - {name: SR, byte_offset: 0x14, fieldset: SR, access: Read, reset_value: 0x0, description: "Transmit and receive flags, and the CC voltage levels"}
  - {name: ICR, byte_offset: 0x18, fieldset: ICR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in SR}
  - {name: TX_ORDSETR, byte_offset: 0x1C, fieldset: TX_ORDSETR, reset_value: 0x0, description: The four K-codes that open the next message}
  - {name: TX_PAYSZR, byte_offset: 0x20, fieldset: TX_PAYSZR, reset_value: 0x0, description: Number of bytes in the next message}
  - {name: TXDR, byte_offset: 0x24, fieldset: TXDR, reset_value: 0x0, description: Takes the next byte to send}
  - {name: RX_ORDSETR, byte_offset: 0x28, fieldset: RX_ORDSETR, access: Read, reset_value: 0x0, description: Kind of ordered set that opened the received message}
  - {name: RX_PAYSZR, byte_offset: 0x2C, fieldset: RX_PAYSZR, access: Read, reset_value: 0x0, description: Number of bytes in the received message}
  - {name: RXDR, byte_offset: 0x30, fieldset: RXDR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Next received byte; reading clears RXNE"}
  - {name: RX_ORDEXTR1, byte_offset: 0x34, fieldset: RX_ORDEXTR1, reset_value: 0x0, description: First custom ordered set that the receiver accepts}
  - {name: RX_ORDEXTR2, byte_offset: 0x38, fieldset: RX_ORDEXTR2, reset_value: 0x0, description: Second custom ordered set that the receiver accepts}
fieldset/CFGR1:
  fields:
  - {name: HBITCLKDIV, bit_offset: 0, bit_size: 6}
  - {name: IFRGAP, bit_offset: 6, bit_size: 5}
  - {name: TRANSWIN, bit_offset: 11, bit_size: 5}
  - {name: PSC_USBPDCLK, bit_offset: 17, bit_size: 3, enum: PSC_USBPDCLK}
  - {name: RXORDSETEN, bit_offset: 20, bit_size: 9}
  - {name: TXDMAEN, bit_offset: 29, bit_size: 1}
  - {name: RXDMAEN, bit_offset: 30, bit_size: 1}
  - {name: UCPDEN, bit_offset: 31, bit_size: 1}
fieldset/CFGR2:
  fields:
  - {name: RXFILTDIS, bit_offset: 0, bit_size: 1}
  - {name: RXFILT2N3, bit_offset: 1, bit_size: 1}
  - {name: FORCECLK, bit_offset: 2, bit_size: 1}
  - {name: WUPEN, bit_offset: 3, bit_size: 1}
  - {name: RXAFILTEN, bit_offset: 8, bit_size: 1}
fieldset/CFGR3:
  fields:
  - {name: TRIM_CC1_RD, bit_offset: 0, bit_size: 4}
  - {name: TRIM_CC1_RP, bit_offset: 9, bit_size: 4}
  - {name: TRIM_CC2_RD, bit_offset: 16, bit_size: 4}
  - {name: TRIM_CC2_RP, bit_offset: 25, bit_size: 4}
fieldset/CR:
  fields:
  - {name: TXMODE, bit_offset: 0, bit_size: 2, enum: TXMODE}
  - {name: TXSEND, bit_offset: 2, bit_size: 1, write_effect: OneToSet}
  - {name: TXHRST, bit_offset: 3, bit_size: 1, write_effect: OneToSet}
  - {name: RXMODE, bit_offset: 4, bit_size: 1}
  - {name: PHYRXEN, bit_offset: 5, bit_size: 1}
  - {name: PHYCCSEL, bit_offset: 6, bit_size: 1, enum: PHYCCSEL}
  - {name: ANASUBMODE, bit_offset: 7, bit_size: 2}
  - {name: ANAMODE, bit_offset: 9, bit_size: 1, enum: ANAMODE}
  - {name: CCENABLE, bit_offset: 10, bit_size: 2, enum: CCENABLE}
  - {name: FRSRXEN, bit_offset: 16, bit_size: 1}
  - {name: FRSTX, bit_offset: 17, bit_size: 1, write_effect: OneToSet}
  - {name: RDCH, bit_offset: 18, bit_size: 1}
  - {name: CC1TCDIS, bit_offset: 20, bit_size: 1}
  - {name: CC2TCDIS, bit_offset: 21, bit_size: 1}
fieldset/ICR:
  fields:
  - {name: TXMSGDISCCF, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: TXMSGSENTCF, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: TXMSGABTCF, bit_offset: 3, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: HRSTDISCCF, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: HRSTSENTCF, bit_offset: 5, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: TXUNDCF, bit_offset: 6, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: RXORDDETCF, bit_offset: 9, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: RXHRSTDETCF, bit_offset: 10, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: RXOVRCF, bit_offset: 11, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: RXMSGENDCF, bit_offset: 12, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: TYPECEVT1CF, bit_offset: 14, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: TYPECEVT2CF, bit_offset: 15, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: FRSEVTCF, bit_offset: 20, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/IMR:
  fields:
  - {name: TXISIE, bit_offset: 0, bit_size: 1}
  - {name: TXMSGDISCIE, bit_offset: 1, bit_size: 1}
  - {name: TXMSGSENTIE, bit_offset: 2, bit_size: 1}
  - {name: TXMSGABTIE, bit_offset: 3, bit_size: 1}
  - {name: HRSTDISCIE, bit_offset: 4, bit_size: 1}
  - {name: HRSTSENTIE, bit_offset: 5, bit_size: 1}
  - {name: TXUNDIE, bit_offset: 6, bit_size: 1}
  - {name: RXNEIE, bit_offset: 8, bit_size: 1}
  - {name: RXORDDETIE, bit_offset: 9, bit_size: 1}
  - {name: RXHRSTDETIE, bit_offset: 10, bit_size: 1}
  - {name: RXOVRIE, bit_offset: 11, bit_size: 1}
  - {name: RXMSGENDIE, bit_offset: 12, bit_size: 1}
  - {name: TYPECEVT1IE, bit_offset: 14, bit_size: 1}
  - {name: TYPECEVT2IE, bit_offset: 15, bit_size: 1}
  - {name: FRSEVTIE, bit_offset: 20, bit_size: 1}
fieldset/RXDR:
  fields:
  - {name: RXDATA, bit_offset: 0, bit_size: 8, access: Read}
fieldset/RX_ORDEXTR1:
  fields:
  - {name: RXSOPX1, bit_offset: 0, bit_size: 20}
fieldset/RX_ORDEXTR2:
  fields:
  - {name: RXSOPX2, bit_offset: 0, bit_size: 20}
fieldset/RX_ORDSETR:
  fields:
  - {name: RXORDSET, bit_offset: 0, bit_size: 3, enum: RXORDSET, access: Read}
  - {name: RXSOP3OF4, bit_offset: 3, bit_size: 1, access: Read}
  - {name: RXSOPKINVALID, bit_offset: 4, bit_size: 3, enum: RXSOPKINVALID, access: Read}
fieldset/RX_PAYSZR:
  fields:
  - {name: RXPAYSZ, bit_offset: 0, bit_size: 10, access: Read}
fieldset/SR:
  fields:
  - {name: TXIS, bit_offset: 0, bit_size: 1, access: Read}
  - {name: TXMSGDISC, bit_offset: 1, bit_size: 1, access: Read}
  - {name: TXMSGSENT, bit_offset: 2, bit_size: 1, access: Read}
  - {name: TXMSGABT, bit_offset: 3, bit_size: 1, access: Read}
  - {name: HRSTDISC, bit_offset: 4, bit_size: 1, access: Read}
  - {name: HRSTSENT, bit_offset: 5, bit_size: 1, access: Read}
  - {name: TXUND, bit_offset: 6, bit_size: 1, access: Read}
  - {name: RXNE, bit_offset: 8, bit_size: 1, access: Read}
  - {name: RXORDDET, bit_offset: 9, bit_size: 1, access: Read}
  - {name: RXHRSTDET, bit_offset: 10, bit_size: 1, access: Read}
  - {name: RXOVR, bit_offset: 11, bit_size: 1, access: Read}
  - {name: RXMSGEND, bit_offset: 12, bit_size: 1, access: Read}
  - {name: RXERR, bit_offset: 13, bit_size: 1, access: Read}
  - {name: TYPECEVT1, bit_offset: 14, bit_size: 1, access: Read}
  - {name: TYPECEVT2, bit_offset: 15, bit_size: 1, access: Read}
  - {name: TYPEC_VSTATE_CC1, bit_offset: 16, bit_size: 2, enum: TYPEC_VSTATE_CC, access: Read}
  - {name: TYPEC_VSTATE_CC2, bit_offset: 18, bit_size: 2, enum: TYPEC_VSTATE_CC, access: Read}
  - {name: FRSEVT, bit_offset: 20, bit_size: 1, access: Read}
fieldset/TXDR:
  fields:
  - {name: TXDATA, bit_offset: 0, bit_size: 8}
fieldset/TX_ORDSETR:
  fields:
  - {name: TXORDSET, bit_offset: 0, bit_size: 20}
fieldset/TX_PAYSZR:
  fields:
  - {name: TXPAYSZ, bit_offset: 0, bit_size: 10}
enum/ANAMODE:
  bit_size: 1
  variants:
  - {name: Source, value: 0}
  - {name: Sink, value: 1}
enum/CCENABLE:
  bit_size: 2
  variants:
  - {name: Disabled, value: 0}
  - {name: Cc1, value: 1}
  - {name: Cc2, value: 2}
  - {name: Both, value: 3}
enum/PHYCCSEL:
  bit_size: 1
  variants:
  - {name: Cc1, value: 0}
  - {name: Cc2, value: 1}
enum/PSC_USBPDCLK:
  bit_size: 3
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 1}
  - {name: Div4, value: 2}
  - {name: Div8, value: 3}
  - {name: Div16, value: 4}
enum/RXORDSET:
  bit_size: 3
  variants:
  - {name: Sop, value: 0}
  - {name: SopPrime, value: 1}
  - {name: SopDoublePrime, value: 2}
  - {name: SopPrimeDebug, value: 3}
  - {name: SopDoublePrimeDebug, value: 4}
  - {name: CableReset, value: 5}
  - {name: Ext1, value: 6}
  - {name: Ext2, value: 7}
enum/RXSOPKINVALID:
  bit_size: 3
  variants:
  - {name: None, value: 0}
  - {name: First, value: 1}
  - {name: Second, value: 2}
  - {name: Third, value: 3}
  - {name: Fourth, value: 4}
enum/TXMODE:
  bit_size: 2
  variants:
  - {name: Packet, value: 0}
  - {name: CableReset, value: 1}
  - {name: Bist, value: 2}
enum/TYPEC_VSTATE_CC:
  bit_size: 2
  variants:
  - {name: Lowest, value: 0}
  - {name: Low, value: 1}
  - {name: High, value: 2}
  - {name: Highest, value: 3}
