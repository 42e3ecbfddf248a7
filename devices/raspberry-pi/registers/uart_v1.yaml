atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/UART:
  items:
  - {name: UARTDR, byte_offset: 0x0, fieldset: UARTDR, atomic_aliases: none}
  - {name: UARTRSR, byte_offset: 0x4, fieldset: UARTRSR, reset_value: 0x0, write_effect: Clear, atomic_aliases: none}
  - {name: UARTFR, byte_offset: 0x18, fieldset: UARTFR, access: Read, reset_value: 0x90}
  - {name: UARTILPR, byte_offset: 0x20, fieldset: UARTILPR, reset_value: 0x0}
  - {name: UARTIBRD, byte_offset: 0x24, fieldset: UARTIBRD, reset_value: 0x0}
  - {name: UARTFBRD, byte_offset: 0x28, fieldset: UARTFBRD, reset_value: 0x0}
  - {name: UARTLCR_H, byte_offset: 0x2C, fieldset: UARTLCR_H, reset_value: 0x0}
  - {name: UARTCR, byte_offset: 0x30, fieldset: UARTCR, reset_value: 0x300}
  - {name: UARTIFLS, byte_offset: 0x34, fieldset: UARTIFLS, reset_value: 0x12}
  - {name: UARTIMSC, byte_offset: 0x38, fieldset: UARTIMSC, reset_value: 0x0}
  - {name: UARTRIS, byte_offset: 0x3C, fieldset: UARTRIS, access: Read, reset_value: 0x0}
  - {name: UARTMIS, byte_offset: 0x40, fieldset: UARTMIS, access: Read, reset_value: 0x0}
  - {name: UARTICR, byte_offset: 0x44, fieldset: UARTICR, write_effect: OneToClear, atomic_aliases: none}
  - {name: UARTDMACR, byte_offset: 0x48, fieldset: UARTDMACR, reset_value: 0x0}
  - {name: UARTPERIPHID0, byte_offset: 0xFE0, fieldset: UARTPERIPHID0, access: Read, reset_value: 0x11}
  - {name: UARTPERIPHID1, byte_offset: 0xFE4, fieldset: UARTPERIPHID1, access: Read, reset_value: 0x10}
  - {name: UARTPERIPHID2, byte_offset: 0xFE8, fieldset: UARTPERIPHID2, access: Read, reset_value: 0x34}
  - {name: UARTPERIPHID3, byte_offset: 0xFEC, fieldset: UARTPERIPHID3, access: Read, reset_value: 0x0}
  - {name: UARTPCELLID0, byte_offset: 0xFF0, fieldset: UARTPCELLID0, access: Read, reset_value: 0xD}
  - {name: UARTPCELLID1, byte_offset: 0xFF4, fieldset: UARTPCELLID1, access: Read, reset_value: 0xF0}
  - {name: UARTPCELLID2, byte_offset: 0xFF8, fieldset: UARTPCELLID2, access: Read, reset_value: 0x5}
  - {name: UARTPCELLID3, byte_offset: 0xFFC, fieldset: UARTPCELLID3, access: Read, reset_value: 0xB1}
fieldset/UARTDR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 8, read_effect: Modify}
  - {name: FE, bit_offset: 8, bit_size: 1, access: Read}
  - {name: PE, bit_offset: 9, bit_size: 1, access: Read}
  - {name: BE, bit_offset: 10, bit_size: 1, access: Read}
  - {name: OE, bit_offset: 11, bit_size: 1, access: Read}
fieldset/UARTRSR:
  fields:
  - {name: FE, bit_offset: 0, bit_size: 1}
  - {name: PE, bit_offset: 1, bit_size: 1}
  - {name: BE, bit_offset: 2, bit_size: 1}
  - {name: OE, bit_offset: 3, bit_size: 1}
fieldset/UARTFR:
  fields:
  - {name: CTS, bit_offset: 0, bit_size: 1}
  - {name: DSR, bit_offset: 1, bit_size: 1}
  - {name: DCD, bit_offset: 2, bit_size: 1}
  - {name: BUSY, bit_offset: 3, bit_size: 1}
  - {name: RXFE, bit_offset: 4, bit_size: 1}
  - {name: TXFF, bit_offset: 5, bit_size: 1}
  - {name: RXFF, bit_offset: 6, bit_size: 1}
  - {name: TXFE, bit_offset: 7, bit_size: 1}
  - {name: RI, bit_offset: 8, bit_size: 1}
fieldset/UARTILPR:
  fields:
  - {name: ILPDVSR, bit_offset: 0, bit_size: 8}
fieldset/UARTIBRD:
  fields:
  - {name: BAUD_DIVINT, bit_offset: 0, bit_size: 16}
fieldset/UARTFBRD:
  fields:
  - {name: BAUD_DIVFRAC, bit_offset: 0, bit_size: 6}
fieldset/UARTLCR_H:
  fields:
  - {name: BRK, bit_offset: 0, bit_size: 1}
  - {name: PEN, bit_offset: 1, bit_size: 1}
  - {name: EPS, bit_offset: 2, bit_size: 1}
  - {name: STP2, bit_offset: 3, bit_size: 1}
  - {name: FEN, bit_offset: 4, bit_size: 1}
  - {name: WLEN, bit_offset: 5, bit_size: 2}
  - {name: SPS, bit_offset: 7, bit_size: 1}
fieldset/UARTCR:
  fields:
  - {name: UARTEN, bit_offset: 0, bit_size: 1}
  - {name: SIREN, bit_offset: 1, bit_size: 1}
  - {name: SIRLP, bit_offset: 2, bit_size: 1}
  - {name: LBE, bit_offset: 7, bit_size: 1}
  - {name: TXE, bit_offset: 8, bit_size: 1}
  - {name: RXE, bit_offset: 9, bit_size: 1}
  - {name: DTR, bit_offset: 10, bit_size: 1}
  - {name: RTS, bit_offset: 11, bit_size: 1}
  - {name: OUT1, bit_offset: 12, bit_size: 1}
  - {name: OUT2, bit_offset: 13, bit_size: 1}
  - {name: RTSEN, bit_offset: 14, bit_size: 1}
  - {name: CTSEN, bit_offset: 15, bit_size: 1}
fieldset/UARTIFLS:
  fields:
  - {name: TXIFLSEL, bit_offset: 0, bit_size: 3}
  - {name: RXIFLSEL, bit_offset: 3, bit_size: 3}
fieldset/UARTIMSC:
  fields:
  - {name: RIMIM, bit_offset: 0, bit_size: 1}
  - {name: CTSMIM, bit_offset: 1, bit_size: 1}
  - {name: DCDMIM, bit_offset: 2, bit_size: 1}
  - {name: DSRMIM, bit_offset: 3, bit_size: 1}
  - {name: RXIM, bit_offset: 4, bit_size: 1}
  - {name: TXIM, bit_offset: 5, bit_size: 1}
  - {name: RTIM, bit_offset: 6, bit_size: 1}
  - {name: FEIM, bit_offset: 7, bit_size: 1}
  - {name: PEIM, bit_offset: 8, bit_size: 1}
  - {name: BEIM, bit_offset: 9, bit_size: 1}
  - {name: OEIM, bit_offset: 10, bit_size: 1}
fieldset/UARTRIS:
  fields:
  - {name: RIRMIS, bit_offset: 0, bit_size: 1}
  - {name: CTSRMIS, bit_offset: 1, bit_size: 1}
  - {name: DCDRMIS, bit_offset: 2, bit_size: 1}
  - {name: DSRRMIS, bit_offset: 3, bit_size: 1}
  - {name: RXRIS, bit_offset: 4, bit_size: 1}
  - {name: TXRIS, bit_offset: 5, bit_size: 1}
  - {name: RTRIS, bit_offset: 6, bit_size: 1}
  - {name: FERIS, bit_offset: 7, bit_size: 1}
  - {name: PERIS, bit_offset: 8, bit_size: 1}
  - {name: BERIS, bit_offset: 9, bit_size: 1}
  - {name: OERIS, bit_offset: 10, bit_size: 1}
fieldset/UARTMIS:
  fields:
  - {name: RIMMIS, bit_offset: 0, bit_size: 1}
  - {name: CTSMMIS, bit_offset: 1, bit_size: 1}
  - {name: DCDMMIS, bit_offset: 2, bit_size: 1}
  - {name: DSRMMIS, bit_offset: 3, bit_size: 1}
  - {name: RXMIS, bit_offset: 4, bit_size: 1}
  - {name: TXMIS, bit_offset: 5, bit_size: 1}
  - {name: RTMIS, bit_offset: 6, bit_size: 1}
  - {name: FEMIS, bit_offset: 7, bit_size: 1}
  - {name: PEMIS, bit_offset: 8, bit_size: 1}
  - {name: BEMIS, bit_offset: 9, bit_size: 1}
  - {name: OEMIS, bit_offset: 10, bit_size: 1}
fieldset/UARTICR:
  fields:
  - {name: RIMIC, bit_offset: 0, bit_size: 1}
  - {name: CTSMIC, bit_offset: 1, bit_size: 1}
  - {name: DCDMIC, bit_offset: 2, bit_size: 1}
  - {name: DSRMIC, bit_offset: 3, bit_size: 1}
  - {name: RXIC, bit_offset: 4, bit_size: 1}
  - {name: TXIC, bit_offset: 5, bit_size: 1}
  - {name: RTIC, bit_offset: 6, bit_size: 1}
  - {name: FEIC, bit_offset: 7, bit_size: 1}
  - {name: PEIC, bit_offset: 8, bit_size: 1}
  - {name: BEIC, bit_offset: 9, bit_size: 1}
  - {name: OEIC, bit_offset: 10, bit_size: 1}
fieldset/UARTDMACR:
  fields:
  - {name: RXDMAE, bit_offset: 0, bit_size: 1}
  - {name: TXDMAE, bit_offset: 1, bit_size: 1}
  - {name: DMAONERR, bit_offset: 2, bit_size: 1}
fieldset/UARTPERIPHID0:
  fields:
  - {name: PARTNUMBER0, bit_offset: 0, bit_size: 8}
fieldset/UARTPERIPHID1:
  fields:
  - {name: PARTNUMBER1, bit_offset: 0, bit_size: 4}
  - {name: DESIGNER0, bit_offset: 4, bit_size: 4}
fieldset/UARTPERIPHID2:
  fields:
  - {name: DESIGNER1, bit_offset: 0, bit_size: 4}
  - {name: REVISION, bit_offset: 4, bit_size: 4}
fieldset/UARTPERIPHID3:
  fields:
  - {name: CONFIGURATION, bit_offset: 0, bit_size: 8}
fieldset/UARTPCELLID0:
  fields:
  - {name: UARTPCELLID0, bit_offset: 0, bit_size: 8}
fieldset/UARTPCELLID1:
  fields:
  - {name: UARTPCELLID1, bit_offset: 0, bit_size: 8}
fieldset/UARTPCELLID2:
  fields:
  - {name: UARTPCELLID2, bit_offset: 0, bit_size: 8}
fieldset/UARTPCELLID3:
  fields:
  - {name: UARTPCELLID3, bit_offset: 0, bit_size: 8}
