atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SSI:
  description: The serial port behind the flash window
  items:
  - {name: CTRLR0, byte_offset: 0x0, fieldset: CTRLR0, reset_value: 0x0, description: Frame format and direction}
  - {name: CTRLR1, byte_offset: 0x4, fieldset: CTRLR1, reset_value: 0x0, description: The length of a read}
  - {name: SSIENR, byte_offset: 0x8, fieldset: SSIENR, reset_value: 0x0, description: On and off; most settings need it off}
  - {name: MWCR, byte_offset: 0xC, fieldset: MWCR, reset_value: 0x0, description: Settings for Microwire}
  - {name: SER, byte_offset: 0x10, fieldset: SER, reset_value: 0x0, description: Lets transfers select the device}
  - {name: BAUDR, byte_offset: 0x14, fieldset: BAUDR, reset_value: 0x0, description: The bit rate}
  - {name: TXFTLR, byte_offset: 0x18, fieldset: TXFTLR, reset_value: 0x0, description: When sending asks for more}
  - {name: RXFTLR, byte_offset: 0x1C, fieldset: RXFTLR, reset_value: 0x0, description: When receiving interrupts}
  - {name: TXFLR, byte_offset: 0x20, fieldset: TXFLR, access: Read, reset_value: 0x0, description: How much waits to be sent}
  - {name: RXFLR, byte_offset: 0x24, fieldset: RXFLR, access: Read, reset_value: 0x0, description: How much waits to be read}
  - {name: SR, byte_offset: 0x28, fieldset: SR, access: Read, reset_value: 0x0, description: Activity and FIFO state}
  - {name: IMR, byte_offset: 0x2C, fieldset: IMR, reset_value: 0x0, description: Which events interrupt}
  - {name: ISR, byte_offset: 0x30, fieldset: ISR, access: Read, reset_value: 0x0, description: Events that are active and enabled}
  - {name: RISR, byte_offset: 0x34, fieldset: RISR, access: Read, reset_value: 0x0, description: "Events, whether enabled or not"}
  - {name: TXOICR, byte_offset: 0x38, fieldset: TXOICR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the TXO event}
  - {name: RXOICR, byte_offset: 0x3C, fieldset: RXOICR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the RXO event}
  - {name: RXUICR, byte_offset: 0x40, fieldset: RXUICR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the RXU event}
  - {name: MSTICR, byte_offset: 0x44, fieldset: MSTICR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the MST event}
  - {name: ICR, byte_offset: 0x48, fieldset: ICR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends all error events}
  - {name: DMACR, byte_offset: 0x4C, fieldset: DMACR, reset_value: 0x0, description: Turns on DMA requests}
  - {name: DMATDLR, byte_offset: 0x50, fieldset: DMATDLR, reset_value: 0x0, description: When sending asks for DMA}
  - {name: DMARDLR, byte_offset: 0x54, fieldset: DMARDLR, reset_value: 0x0, description: When receiving asks for DMA}
  - {name: IDR, byte_offset: 0x58, fieldset: IDR, access: Read, reset_value: 0x51535049, description: Identifies the block}
  - {name: SSI_VERSION_ID, byte_offset: 0x5C, fieldset: SSI_VERSION_ID, access: Read, reset_value: 0x3430312A, description: The block's version}
  - {name: DR0, byte_offset: 0x60, fieldset: DR0, reset_value: 0x0, read_effect: Modify, atomic_aliases: none, description: "Writing sends a frame, and reading takes one"}
  - {name: RX_SAMPLE_DLY, byte_offset: 0xF0, fieldset: RX_SAMPLE_DLY, reset_value: 0x0, description: Samples the input later}
  - {name: SPI_CTRLR0, byte_offset: 0xF4, fieldset: SPI_CTRLR0, reset_value: 0x3000000, description: The shape of dual and quad commands}
  - {name: TXD_DRIVE_EDGE, byte_offset: 0xF8, fieldset: TXD_DRIVE_EDGE, reset_value: 0x0, description: When output changes at double data rate}
fieldset/CTRLR0:
  fields:
  - {name: DFS, bit_offset: 0, bit_size: 4, description: Not used; see DFS_32}
  - {name: FRF, bit_offset: 4, bit_size: 2, description: The protocol; 0 is SPI}
  - {name: SCPH, bit_offset: 6, bit_size: 1, description: Samples on the second clock edge}
  - {name: SCPOL, bit_offset: 7, bit_size: 1, description: The clock rests high}
  - {name: TMOD, bit_offset: 8, bit_size: 2, enum: TMOD, description: Which way data moves}
  - {name: SLV_OE, bit_offset: 10, bit_size: 1, description: "Only for a slave, which this is not"}
  - {name: SRL, bit_offset: 11, bit_size: 1, description: Feeds the output back to the input}
  - {name: CFS, bit_offset: 12, bit_size: 4, description: "Bits in a Microwire command, less one"}
  - {name: DFS_32, bit_offset: 16, bit_size: 5, description: "Bits in a frame, less one"}
  - {name: SPI_FRF, bit_offset: 21, bit_size: 2, enum: SPI_FRF, description: How many data lines}
  - {name: SSTE, bit_offset: 24, bit_size: 1, description: Deselects between frames}
fieldset/CTRLR1:
  fields:
  - {name: NDF, bit_offset: 0, bit_size: 16, description: "Frames to receive, less one"}
fieldset/SSIENR:
  fields:
  - {name: SSI_EN, bit_offset: 0, bit_size: 1, description: Runs the port}
fieldset/MWCR:
  fields:
  - {name: MWMOD, bit_offset: 0, bit_size: 1, description: Transfers several words for one command}
  - {name: MDD, bit_offset: 1, bit_size: 1, description: "1 sends the data word, 0 receives it"}
  - {name: MHS, bit_offset: 2, bit_size: 1, description: Waits until the device is ready}
fieldset/SER:
  fields:
  - {name: SER, bit_offset: 0, bit_size: 1, description: Lets transfers select the device}
fieldset/BAUDR:
  fields:
  - {name: SCKDV, bit_offset: 0, bit_size: 16, description: An even divisor of clk_sys}
fieldset/TXFTLR:
  fields:
  - {name: TFT, bit_offset: 0, bit_size: 8, description: At this many entries or fewer}
fieldset/RXFTLR:
  fields:
  - {name: RFT, bit_offset: 0, bit_size: 8, description: Above this many entries}
fieldset/TXFLR:
  fields:
  - {name: TFTFL, bit_offset: 0, bit_size: 8, description: Entries in the FIFO}
fieldset/RXFLR:
  fields:
  - {name: RXTFL, bit_offset: 0, bit_size: 8, description: Entries in the FIFO}
fieldset/SR:
  fields:
  - {name: BUSY, bit_offset: 0, bit_size: 1, description: A transfer is under way}
  - {name: TFNF, bit_offset: 1, bit_size: 1, description: There is room to write}
  - {name: TFE, bit_offset: 2, bit_size: 1, description: Nothing waits to be sent}
  - {name: RFNE, bit_offset: 3, bit_size: 1, description: There is data to read}
  - {name: RFF, bit_offset: 4, bit_size: 1, description: No more can be received}
  - {name: TXE, bit_offset: 5, bit_size: 1, description: A slave had nothing to send}
  - {name: DCOL, bit_offset: 6, bit_size: 1, description: Another master interfered}
fieldset/IMR:
  fields:
  - {name: TXEIM, bit_offset: 0, bit_size: 1, description: The send FIFO ran low}
  - {name: TXOIM, bit_offset: 1, bit_size: 1, description: A write found the send FIFO full}
  - {name: RXUIM, bit_offset: 2, bit_size: 1, description: A read found the receive FIFO empty}
  - {name: RXOIM, bit_offset: 3, bit_size: 1, description: A received frame was lost}
  - {name: RXFIM, bit_offset: 4, bit_size: 1, description: The receive FIFO passed its threshold}
  - {name: MSTIM, bit_offset: 5, bit_size: 1, description: Another master interfered}
fieldset/ISR:
  fields:
  - {name: TXEIS, bit_offset: 0, bit_size: 1, description: The send FIFO ran low}
  - {name: TXOIS, bit_offset: 1, bit_size: 1, description: A write found the send FIFO full}
  - {name: RXUIS, bit_offset: 2, bit_size: 1, description: A read found the receive FIFO empty}
  - {name: RXOIS, bit_offset: 3, bit_size: 1, description: A received frame was lost}
  - {name: RXFIS, bit_offset: 4, bit_size: 1, description: The receive FIFO passed its threshold}
  - {name: MSTIS, bit_offset: 5, bit_size: 1, description: Another master interfered}
fieldset/RISR:
  fields:
  - {name: TXEIR, bit_offset: 0, bit_size: 1, description: The send FIFO ran low}
  - {name: TXOIR, bit_offset: 1, bit_size: 1, description: A write found the send FIFO full}
  - {name: RXUIR, bit_offset: 2, bit_size: 1, description: A read found the receive FIFO empty}
  - {name: RXOIR, bit_offset: 3, bit_size: 1, description: A received frame was lost}
  - {name: RXFIR, bit_offset: 4, bit_size: 1, description: The receive FIFO passed its threshold}
  - {name: MSTIR, bit_offset: 5, bit_size: 1, description: Another master interfered}
fieldset/TXOICR:
  fields:
  - {name: TXOICR, bit_offset: 0, bit_size: 1, description: Reading ends the TXO event}
fieldset/RXOICR:
  fields:
  - {name: RXOICR, bit_offset: 0, bit_size: 1, description: Reading ends the RXO event}
fieldset/RXUICR:
  fields:
  - {name: RXUICR, bit_offset: 0, bit_size: 1, description: Reading ends the RXU event}
fieldset/MSTICR:
  fields:
  - {name: MSTICR, bit_offset: 0, bit_size: 1, description: Reading ends the MST event}
fieldset/ICR:
  fields:
  - {name: ICR, bit_offset: 0, bit_size: 1, description: Reading ends all error events}
fieldset/DMACR:
  fields:
  - {name: RDMAE, bit_offset: 0, bit_size: 1, description: For receiving}
  - {name: TDMAE, bit_offset: 1, bit_size: 1, description: For sending}
fieldset/DMATDLR:
  fields:
  - {name: DMATDL, bit_offset: 0, bit_size: 8, description: At this many entries or fewer}
fieldset/DMARDLR:
  fields:
  - {name: DMARDL, bit_offset: 0, bit_size: 8, description: Above this many entries}
fieldset/IDR:
  fields:
  - {name: IDCODE, bit_offset: 0, bit_size: 32, description: A fixed code}
fieldset/SSI_VERSION_ID:
  fields:
  - {name: SSI_COMP_VERSION, bit_offset: 0, bit_size: 32, description: Four ASCII characters}
fieldset/DR0:
  fields:
  - {name: DR, bit_offset: 0, bit_size: 32, description: "The frame, in the low bits"}
fieldset/RX_SAMPLE_DLY:
  fields:
  - {name: RSD, bit_offset: 0, bit_size: 8, description: By this many cycles}
fieldset/SPI_CTRLR0:
  fields:
  - {name: TRANS_TYPE, bit_offset: 0, bit_size: 2, enum: TRANS_TYPE, description: Which parts use all data lines}
  - {name: ADDR_L, bit_offset: 2, bit_size: 4, description: "Address and mode bits, in fours"}
  - {name: INST_L, bit_offset: 8, bit_size: 2, enum: INST_L, description: The length of the command}
  - {name: WAIT_CYCLES, bit_offset: 11, bit_size: 5, description: Idle clocks ahead of the data}
  - {name: SPI_DDR_EN, bit_offset: 16, bit_size: 1, description: Moves address and data on both edges}
  - {name: INST_DDR_EN, bit_offset: 17, bit_size: 1, description: Moves the command on both edges}
  - {name: SPI_RXDS_EN, bit_offset: 18, bit_size: 1, description: Samples by the device's strobe}
  - {name: XIP_CMD, bit_offset: 24, bit_size: 8, description: "The read command, or the mode bits when there is no command"}
fieldset/TXD_DRIVE_EDGE:
  fields:
  - {name: TDE, bit_offset: 0, bit_size: 8, description: The delay in cycles}
enum/TMOD:
  bit_size: 2
  variants:
  - {name: TX_AND_RX, value: 0, description: Both ways}
  - {name: TX_ONLY, value: 1, description: Out only}
  - {name: RX_ONLY, value: 2, description: In only}
  - {name: EEPROM_READ, value: 3, description: "A command out, then data in"}
enum/SPI_FRF:
  bit_size: 2
  variants:
  - {name: STD, value: 0, description: One each way}
  - {name: DUAL, value: 1, description: Two}
  - {name: QUAD, value: 2, description: Four}
enum/TRANS_TYPE:
  bit_size: 2
  variants:
  - {name: "1C1A", value: 0, description: Only the data}
  - {name: "1C2A", value: 1, description: Address and data}
  - {name: "2C2A", value: 2, description: "Command, address and data"}
enum/INST_L:
  bit_size: 2
  variants:
  - {name: NONE, value: 0, description: There is none}
  - {name: "4B", value: 1, description: "4 bits"}
  - {name: "8B", value: 2, description: "8 bits"}
  - {name: "16B", value: 3, description: "16 bits"}
