atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/UART:
  description: An Arm PL011 serial port with FIFOs
  items:
  - {name: UARTDR, byte_offset: 0x0, fieldset: UARTDR, atomic_aliases: none, description: "Writing sends a character, and reading takes one with its errors"}
  - {name: UARTRSR, byte_offset: 0x4, fieldset: UARTRSR, reset_value: 0x0, write_effect: Clear, atomic_aliases: none, description: Errors of the character last read; any write clears them all}
  - {name: UARTFR, byte_offset: 0x18, fieldset: UARTFR, access: Read, reset_value: 0x90, description: FIFO state and modem inputs}
  - {name: UARTILPR, byte_offset: 0x20, fieldset: UARTILPR, reset_value: 0x0, description: The pulse clock of low-power IrDA}
  - {name: UARTIBRD, byte_offset: 0x24, fieldset: UARTIBRD, reset_value: 0x0, description: "Baud rate divisor, clk_peri / (16 * baud); it holds from the next write of UARTLCR_H"}
  - {name: UARTFBRD, byte_offset: 0x28, fieldset: UARTFBRD, reset_value: 0x0, description: The rest of the baud rate divisor}
  - {name: UARTLCR_H, byte_offset: 0x2C, fieldset: UARTLCR_H, reset_value: 0x0, description: The character format; writing also takes over the divisor}
  - {name: UARTCR, byte_offset: 0x30, fieldset: UARTCR, reset_value: 0x300, description: "On and off, and flow control"}
  - {name: UARTIFLS, byte_offset: 0x34, fieldset: UARTIFLS, reset_value: 0x12, description: "FIFO levels that interrupt: 0 to 4 stand for 4, 8, 16, 24 and 28 characters"}
  - {name: UARTIMSC, byte_offset: 0x38, fieldset: UARTIMSC, reset_value: 0x0, description: Which events interrupt; 1 enables}
  - {name: UARTRIS, byte_offset: 0x3C, fieldset: UARTRIS, access: Read, reset_value: 0x0, description: "Events, whether enabled or not"}
  - {name: UARTMIS, byte_offset: 0x40, fieldset: UARTMIS, access: Read, reset_value: 0x0, description: Events that are active and enabled}
  - {name: UARTICR, byte_offset: 0x44, fieldset: UARTICR, write_effect: OneToClear, atomic_aliases: none, description: "1 ends an event"}
  - {name: UARTDMACR, byte_offset: 0x48, fieldset: UARTDMACR, reset_value: 0x0, description: Turns on DMA requests}
  - {name: UARTPERIPHID0, byte_offset: 0xFE0, fieldset: UARTPERIPHID0, access: Read, reset_value: 0x11, description: Byte 0 of the block's identity}
  - {name: UARTPERIPHID1, byte_offset: 0xFE4, fieldset: UARTPERIPHID1, access: Read, reset_value: 0x10, description: Byte 1 of the block's identity}
  - {name: UARTPERIPHID2, byte_offset: 0xFE8, fieldset: UARTPERIPHID2, access: Read, reset_value: 0x34, description: Byte 2 of the block's identity}
  - {name: UARTPERIPHID3, byte_offset: 0xFEC, fieldset: UARTPERIPHID3, access: Read, reset_value: 0x0, description: Byte 3 of the block's identity}
  - {name: UARTPCELLID0, byte_offset: 0xFF0, fieldset: UARTPCELLID0, access: Read, reset_value: 0xD, description: Byte 0 of Arm's fixed signature}
  - {name: UARTPCELLID1, byte_offset: 0xFF4, fieldset: UARTPCELLID1, access: Read, reset_value: 0xF0, description: Byte 1 of Arm's fixed signature}
  - {name: UARTPCELLID2, byte_offset: 0xFF8, fieldset: UARTPCELLID2, access: Read, reset_value: 0x5, description: Byte 2 of Arm's fixed signature}
  - {name: UARTPCELLID3, byte_offset: 0xFFC, fieldset: UARTPCELLID3, access: Read, reset_value: 0xB1, description: Byte 3 of Arm's fixed signature}
fieldset/UARTDR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 8, read_effect: Modify, description: The character}
  - {name: FE, bit_offset: 8, bit_size: 1, access: Read, description: The stop bit was missing}
  - {name: PE, bit_offset: 9, bit_size: 1, access: Read, description: The parity was wrong}
  - {name: BE, bit_offset: 10, bit_size: 1, access: Read, description: The line stayed low for more than a character}
  - {name: OE, bit_offset: 11, bit_size: 1, access: Read, description: A character was lost to a full FIFO}
fieldset/UARTRSR:
  fields:
  - {name: FE, bit_offset: 0, bit_size: 1, description: The stop bit was missing}
  - {name: PE, bit_offset: 1, bit_size: 1, description: The parity was wrong}
  - {name: BE, bit_offset: 2, bit_size: 1, description: The line stayed low for more than a character}
  - {name: OE, bit_offset: 3, bit_size: 1, description: A character was lost to a full FIFO}
fieldset/UARTFR:
  fields:
  - {name: CTS, bit_offset: 0, bit_size: 1, description: The CTS input is active}
  - {name: DSR, bit_offset: 1, bit_size: 1, description: The DSR input is active}
  - {name: DCD, bit_offset: 2, bit_size: 1, description: The DCD input is active}
  - {name: BUSY, bit_offset: 3, bit_size: 1, description: Something is still to go out}
  - {name: RXFE, bit_offset: 4, bit_size: 1, description: There is nothing to read}
  - {name: TXFF, bit_offset: 5, bit_size: 1, description: There is no room to write}
  - {name: RXFF, bit_offset: 6, bit_size: 1, description: No more can be received}
  - {name: TXFE, bit_offset: 7, bit_size: 1, description: Nothing waits to be sent}
  - {name: RI, bit_offset: 8, bit_size: 1, description: The RI input is active}
fieldset/UARTILPR:
  fields:
  - {name: ILPDVSR, bit_offset: 0, bit_size: 8, description: Divides clk_peri}
fieldset/UARTIBRD:
  fields:
  - {name: BAUD_DIVINT, bit_offset: 0, bit_size: 16, description: The whole part}
fieldset/UARTFBRD:
  fields:
  - {name: BAUD_DIVFRAC, bit_offset: 0, bit_size: 6, description: In 64ths}
fieldset/UARTLCR_H:
  fields:
  - {name: BRK, bit_offset: 0, bit_size: 1, description: Holds the line low}
  - {name: PEN, bit_offset: 1, bit_size: 1, description: Adds and checks a parity bit}
  - {name: EPS, bit_offset: 2, bit_size: 1, description: "1 is even parity, 0 odd"}
  - {name: STP2, bit_offset: 3, bit_size: 1, description: Sends a second stop bit}
  - {name: FEN, bit_offset: 4, bit_size: 1, description: "Buffers 32 characters each way, in place of one"}
  - {name: WLEN, bit_offset: 5, bit_size: 2, description: "Data bits, less five"}
  - {name: SPS, bit_offset: 7, bit_size: 1, description: Fixes the parity bit at the opposite of EPS}
fieldset/UARTCR:
  fields:
  - {name: UARTEN, bit_offset: 0, bit_size: 1, description: Runs the port}
  - {name: SIREN, bit_offset: 1, bit_size: 1, description: Codes the line as IrDA}
  - {name: SIRLP, bit_offset: 2, bit_size: 1, description: Makes IrDA pulses shorter}
  - {name: LBE, bit_offset: 7, bit_size: 1, description: Feeds the output back to the input}
  - {name: TXE, bit_offset: 8, bit_size: 1, description: Allows sending}
  - {name: RXE, bit_offset: 9, bit_size: 1, description: Allows receiving}
  - {name: DTR, bit_offset: 10, bit_size: 1, description: Makes the DTR output active}
  - {name: RTS, bit_offset: 11, bit_size: 1, description: Makes the RTS output active}
  - {name: OUT1, bit_offset: 12, bit_size: 1, description: Makes the OUT1 output active}
  - {name: OUT2, bit_offset: 13, bit_size: 1, description: Makes the OUT2 output active}
  - {name: RTSEN, bit_offset: 14, bit_size: 1, description: Lets the FIFO's level drive RTS}
  - {name: CTSEN, bit_offset: 15, bit_size: 1, description: Sends only while CTS is active}
fieldset/UARTIFLS:
  fields:
  - {name: TXIFLSEL, bit_offset: 0, bit_size: 3, description: Sending has fallen to this level}
  - {name: RXIFLSEL, bit_offset: 3, bit_size: 3, description: Receiving has risen to this level}
fieldset/UARTIMSC:
  fields:
  - {name: RIMIM, bit_offset: 0, bit_size: 1, description: The RI input changed}
  - {name: CTSMIM, bit_offset: 1, bit_size: 1, description: The CTS input changed}
  - {name: DCDMIM, bit_offset: 2, bit_size: 1, description: The DCD input changed}
  - {name: DSRMIM, bit_offset: 3, bit_size: 1, description: The DSR input changed}
  - {name: RXIM, bit_offset: 4, bit_size: 1, description: The receive FIFO reached its level}
  - {name: TXIM, bit_offset: 5, bit_size: 1, description: The send FIFO fell to its level}
  - {name: RTIM, bit_offset: 6, bit_size: 1, description: "Characters wait, and the line has gone quiet"}
  - {name: FEIM, bit_offset: 7, bit_size: 1, description: A stop bit was missing}
  - {name: PEIM, bit_offset: 8, bit_size: 1, description: A parity bit was wrong}
  - {name: BEIM, bit_offset: 9, bit_size: 1, description: A break came in}
  - {name: OEIM, bit_offset: 10, bit_size: 1, description: A character was lost}
fieldset/UARTRIS:
  fields:
  - {name: RIRMIS, bit_offset: 0, bit_size: 1, description: The RI input changed}
  - {name: CTSRMIS, bit_offset: 1, bit_size: 1, description: The CTS input changed}
  - {name: DCDRMIS, bit_offset: 2, bit_size: 1, description: The DCD input changed}
  - {name: DSRRMIS, bit_offset: 3, bit_size: 1, description: The DSR input changed}
  - {name: RXRIS, bit_offset: 4, bit_size: 1, description: The receive FIFO reached its level}
  - {name: TXRIS, bit_offset: 5, bit_size: 1, description: The send FIFO fell to its level}
  - {name: RTRIS, bit_offset: 6, bit_size: 1, description: "Characters wait, and the line has gone quiet"}
  - {name: FERIS, bit_offset: 7, bit_size: 1, description: A stop bit was missing}
  - {name: PERIS, bit_offset: 8, bit_size: 1, description: A parity bit was wrong}
  - {name: BERIS, bit_offset: 9, bit_size: 1, description: A break came in}
  - {name: OERIS, bit_offset: 10, bit_size: 1, description: A character was lost}
fieldset/UARTMIS:
  fields:
  - {name: RIMMIS, bit_offset: 0, bit_size: 1, description: The RI input changed}
  - {name: CTSMMIS, bit_offset: 1, bit_size: 1, description: The CTS input changed}
  - {name: DCDMMIS, bit_offset: 2, bit_size: 1, description: The DCD input changed}
  - {name: DSRMMIS, bit_offset: 3, bit_size: 1, description: The DSR input changed}
  - {name: RXMIS, bit_offset: 4, bit_size: 1, description: The receive FIFO reached its level}
  - {name: TXMIS, bit_offset: 5, bit_size: 1, description: The send FIFO fell to its level}
  - {name: RTMIS, bit_offset: 6, bit_size: 1, description: "Characters wait, and the line has gone quiet"}
  - {name: FEMIS, bit_offset: 7, bit_size: 1, description: A stop bit was missing}
  - {name: PEMIS, bit_offset: 8, bit_size: 1, description: A parity bit was wrong}
  - {name: BEMIS, bit_offset: 9, bit_size: 1, description: A break came in}
  - {name: OEMIS, bit_offset: 10, bit_size: 1, description: A character was lost}
fieldset/UARTICR:
  fields:
  - {name: RIMIC, bit_offset: 0, bit_size: 1, description: The RI input changed}
  - {name: CTSMIC, bit_offset: 1, bit_size: 1, description: The CTS input changed}
  - {name: DCDMIC, bit_offset: 2, bit_size: 1, description: The DCD input changed}
  - {name: DSRMIC, bit_offset: 3, bit_size: 1, description: The DSR input changed}
  - {name: RXIC, bit_offset: 4, bit_size: 1, description: The receive FIFO reached its level}
  - {name: TXIC, bit_offset: 5, bit_size: 1, description: The send FIFO fell to its level}
  - {name: RTIC, bit_offset: 6, bit_size: 1, description: "Characters wait, and the line has gone quiet"}
  - {name: FEIC, bit_offset: 7, bit_size: 1, description: A stop bit was missing}
  - {name: PEIC, bit_offset: 8, bit_size: 1, description: A parity bit was wrong}
  - {name: BEIC, bit_offset: 9, bit_size: 1, description: A break came in}
  - {name: OEIC, bit_offset: 10, bit_size: 1, description: A character was lost}
fieldset/UARTDMACR:
  fields:
  - {name: RXDMAE, bit_offset: 0, bit_size: 1, description: For receiving}
  - {name: TXDMAE, bit_offset: 1, bit_size: 1, description: For sending}
  - {name: DMAONERR, bit_offset: 2, bit_size: 1, description: Withholds receive requests during an error}
fieldset/UARTPERIPHID0:
  fields:
  - {name: PARTNUMBER0, bit_offset: 0, bit_size: 8, description: Piece 0 of the part number}
fieldset/UARTPERIPHID1:
  fields:
  - {name: PARTNUMBER1, bit_offset: 0, bit_size: 4, description: Piece 1 of the part number}
  - {name: DESIGNER0, bit_offset: 4, bit_size: 4, description: Piece 0 of the designer's code}
fieldset/UARTPERIPHID2:
  fields:
  - {name: DESIGNER1, bit_offset: 0, bit_size: 4, description: Piece 1 of the designer's code}
  - {name: REVISION, bit_offset: 4, bit_size: 4, description: The revision}
fieldset/UARTPERIPHID3:
  fields:
  - {name: CONFIGURATION, bit_offset: 0, bit_size: 8, description: Options of the build; there are none}
fieldset/UARTPCELLID0:
  fields:
  - {name: UARTPCELLID0, bit_offset: 0, bit_size: 8, description: A constant}
fieldset/UARTPCELLID1:
  fields:
  - {name: UARTPCELLID1, bit_offset: 0, bit_size: 8, description: A constant}
fieldset/UARTPCELLID2:
  fields:
  - {name: UARTPCELLID2, bit_offset: 0, bit_size: 8, description: A constant}
fieldset/UARTPCELLID3:
  fields:
  - {name: UARTPCELLID3, bit_offset: 0, bit_size: 8, description: A constant}
