atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SPI:
  description: An Arm PL022 SPI master or slave with FIFOs
  items:
  - {name: SSPCR0, byte_offset: 0x0, fieldset: SSPCR0, reset_value: 0x0, description: Frame format and bit rate}
  - {name: SSPCR1, byte_offset: 0x4, fieldset: SSPCR1, reset_value: 0x0, description: "On and off, and the role"}
  - {name: SSPDR, byte_offset: 0x8, fieldset: SSPDR, read_effect: Modify, atomic_aliases: none, description: "Writing sends a frame, and reading takes one"}
  - {name: SSPSR, byte_offset: 0xC, fieldset: SSPSR, access: Read, reset_value: 0x3, description: Activity and FIFO state}
  - {name: SSPCPSR, byte_offset: 0x10, fieldset: SSPCPSR, reset_value: 0x0, description: The first divisor of the bit rate}
  - {name: SSPIMSC, byte_offset: 0x14, fieldset: SSPIMSC, reset_value: 0x0, description: Which events interrupt; 1 enables}
  - {name: SSPRIS, byte_offset: 0x18, fieldset: SSPRIS, access: Read, reset_value: 0x8, description: "Events, whether enabled or not"}
  - {name: SSPMIS, byte_offset: 0x1C, fieldset: SSPMIS, access: Read, reset_value: 0x0, description: Events that are active and enabled}
  - {name: SSPICR, byte_offset: 0x20, fieldset: SSPICR, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "1 ends an event"}
  - {name: SSPDMACR, byte_offset: 0x24, fieldset: SSPDMACR, reset_value: 0x0, description: Turns on DMA requests}
  - {name: SSPPERIPHID0, byte_offset: 0xFE0, fieldset: SSPPERIPHID0, access: Read, reset_value: 0x22, description: Byte 0 of the block's identity}
  - {name: SSPPERIPHID1, byte_offset: 0xFE4, fieldset: SSPPERIPHID1, access: Read, reset_value: 0x10, description: Byte 1 of the block's identity}
  - {name: SSPPERIPHID2, byte_offset: 0xFE8, fieldset: SSPPERIPHID2, access: Read, reset_value: 0x34, description: Byte 2 of the block's identity}
  - {name: SSPPERIPHID3, byte_offset: 0xFEC, fieldset: SSPPERIPHID3, access: Read, reset_value: 0x0, description: Byte 3 of the block's identity}
  - {name: SSPPCELLID0, byte_offset: 0xFF0, fieldset: SSPPCELLID0, access: Read, reset_value: 0xD, description: Byte 0 of Arm's fixed signature}
  - {name: SSPPCELLID1, byte_offset: 0xFF4, fieldset: SSPPCELLID1, access: Read, reset_value: 0xF0, description: Byte 1 of Arm's fixed signature}
  - {name: SSPPCELLID2, byte_offset: 0xFF8, fieldset: SSPPCELLID2, access: Read, reset_value: 0x5, description: Byte 2 of Arm's fixed signature}
  - {name: SSPPCELLID3, byte_offset: 0xFFC, fieldset: SSPPCELLID3, access: Read, reset_value: 0xB1, description: Byte 3 of Arm's fixed signature}
fieldset/SSPCR0:
  fields:
  - {name: DSS, bit_offset: 0, bit_size: 4, description: "Bits in a frame, less one; at least 3"}
  - {name: FRF, bit_offset: 4, bit_size: 2, enum: FRF, description: The protocol}
  - {name: SPO, bit_offset: 6, bit_size: 1, description: The clock rests high}
  - {name: SPH, bit_offset: 7, bit_size: 1, description: Samples on the second clock edge}
  - {name: SCR, bit_offset: 8, bit_size: 8, description: Divides the prescaled clock by n + 1}
fieldset/SSPCR1:
  fields:
  - {name: LBM, bit_offset: 0, bit_size: 1, description: Feeds the output back to the input}
  - {name: SSE, bit_offset: 1, bit_size: 1, description: Runs the port}
  - {name: MS, bit_offset: 2, bit_size: 1, description: "1 is slave, 0 master; change it only while off"}
  - {name: SOD, bit_offset: 3, bit_size: 1, description: A slave leaves its output undriven}
fieldset/SSPDR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 16, description: "The frame, in the low bits"}
fieldset/SSPSR:
  fields:
  - {name: TFE, bit_offset: 0, bit_size: 1, description: Nothing waits to be sent}
  - {name: TNF, bit_offset: 1, bit_size: 1, description: There is room to write}
  - {name: RNE, bit_offset: 2, bit_size: 1, description: There is data to read}
  - {name: RFF, bit_offset: 3, bit_size: 1, description: No more can be received}
  - {name: BSY, bit_offset: 4, bit_size: 1, description: A frame is under way or waiting}
fieldset/SSPCPSR:
  fields:
  - {name: CPSDVSR, bit_offset: 0, bit_size: 8, description: "Divides clk_peri; even, and at least 2"}
fieldset/SSPIMSC:
  fields:
  - {name: RORIM, bit_offset: 0, bit_size: 1, description: A received frame was lost}
  - {name: RTIM, bit_offset: 1, bit_size: 1, description: "Frames wait, and the bus has gone quiet"}
  - {name: RXIM, bit_offset: 2, bit_size: 1, description: Four or more frames wait to be read}
  - {name: TXIM, bit_offset: 3, bit_size: 1, description: Four or fewer frames wait to be sent}
fieldset/SSPRIS:
  fields:
  - {name: RORRIS, bit_offset: 0, bit_size: 1, description: A received frame was lost}
  - {name: RTRIS, bit_offset: 1, bit_size: 1, description: "Frames wait, and the bus has gone quiet"}
  - {name: RXRIS, bit_offset: 2, bit_size: 1, description: Four or more frames wait to be read}
  - {name: TXRIS, bit_offset: 3, bit_size: 1, description: Four or fewer frames wait to be sent}
fieldset/SSPMIS:
  fields:
  - {name: RORMIS, bit_offset: 0, bit_size: 1, description: A received frame was lost}
  - {name: RTMIS, bit_offset: 1, bit_size: 1, description: "Frames wait, and the bus has gone quiet"}
  - {name: RXMIS, bit_offset: 2, bit_size: 1, description: Four or more frames wait to be read}
  - {name: TXMIS, bit_offset: 3, bit_size: 1, description: Four or fewer frames wait to be sent}
fieldset/SSPICR:
  fields:
  - {name: RORIC, bit_offset: 0, bit_size: 1, description: A received frame was lost}
  - {name: RTIC, bit_offset: 1, bit_size: 1, description: "Frames wait, and the bus has gone quiet"}
fieldset/SSPDMACR:
  fields:
  - {name: RXDMAE, bit_offset: 0, bit_size: 1, description: For receiving}
  - {name: TXDMAE, bit_offset: 1, bit_size: 1, description: For sending}
fieldset/SSPPERIPHID0:
  fields:
  - {name: PARTNUMBER0, bit_offset: 0, bit_size: 8, description: Piece 0 of the part number}
fieldset/SSPPERIPHID1:
  fields:
  - {name: PARTNUMBER1, bit_offset: 0, bit_size: 4, description: Piece 1 of the part number}
  - {name: DESIGNER0, bit_offset: 4, bit_size: 4, description: Piece 0 of the designer's code}
fieldset/SSPPERIPHID2:
  fields:
  - {name: DESIGNER1, bit_offset: 0, bit_size: 4, description: Piece 1 of the designer's code}
  - {name: REVISION, bit_offset: 4, bit_size: 4, description: The revision}
fieldset/SSPPERIPHID3:
  fields:
  - {name: CONFIGURATION, bit_offset: 0, bit_size: 8, description: Options of the build; there are none}
fieldset/SSPPCELLID0:
  fields:
  - {name: SSPPCELLID0, bit_offset: 0, bit_size: 8, description: A constant}
fieldset/SSPPCELLID1:
  fields:
  - {name: SSPPCELLID1, bit_offset: 0, bit_size: 8, description: A constant}
fieldset/SSPPCELLID2:
  fields:
  - {name: SSPPCELLID2, bit_offset: 0, bit_size: 8, description: A constant}
fieldset/SSPPCELLID3:
  fields:
  - {name: SSPPCELLID3, bit_offset: 0, bit_size: 8, description: A constant}
enum/FRF:
  bit_size: 2
  variants:
  - {name: MOTOROLA, value: 0, description: Ordinary SPI}
  - {name: TI, value: 1, description: A pulse ahead of each frame}
  - {name: MICROWIRE, value: 2, description: "A command out, then the answer in"}
