atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SSI:
  items:
  - {name: CTRLR0, byte_offset: 0x0, fieldset: CTRLR0, reset_value: 0x0}
  - {name: CTRLR1, byte_offset: 0x4, fieldset: CTRLR1, reset_value: 0x0}
  - {name: SSIENR, byte_offset: 0x8, fieldset: SSIENR, reset_value: 0x0}
  - {name: MWCR, byte_offset: 0xC, fieldset: MWCR, reset_value: 0x0}
  - {name: SER, byte_offset: 0x10, fieldset: SER, reset_value: 0x0}
  - {name: BAUDR, byte_offset: 0x14, fieldset: BAUDR, reset_value: 0x0}
  - {name: TXFTLR, byte_offset: 0x18, fieldset: TXFTLR, reset_value: 0x0}
  - {name: RXFTLR, byte_offset: 0x1C, fieldset: RXFTLR, reset_value: 0x0}
  - {name: TXFLR, byte_offset: 0x20, fieldset: TXFLR, access: Read, reset_value: 0x0}
  - {name: RXFLR, byte_offset: 0x24, fieldset: RXFLR, access: Read, reset_value: 0x0}
  - {name: SR, byte_offset: 0x28, fieldset: SR, access: Read, reset_value: 0x0}
  - {name: IMR, byte_offset: 0x2C, fieldset: IMR, reset_value: 0x0}
  - {name: ISR, byte_offset: 0x30, fieldset: ISR, access: Read, reset_value: 0x0}
  - {name: RISR, byte_offset: 0x34, fieldset: RISR, access: Read, reset_value: 0x0}
  - {name: TXOICR, byte_offset: 0x38, fieldset: TXOICR, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: RXOICR, byte_offset: 0x3C, fieldset: RXOICR, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: RXUICR, byte_offset: 0x40, fieldset: RXUICR, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: MSTICR, byte_offset: 0x44, fieldset: MSTICR, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: ICR, byte_offset: 0x48, fieldset: ICR, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: DMACR, byte_offset: 0x4C, fieldset: DMACR, reset_value: 0x0}
  - {name: DMATDLR, byte_offset: 0x50, fieldset: DMATDLR, reset_value: 0x0}
  - {name: DMARDLR, byte_offset: 0x54, fieldset: DMARDLR, reset_value: 0x0}
  - {name: IDR, byte_offset: 0x58, fieldset: IDR, access: Read, reset_value: 0x51535049}
  - {name: SSI_VERSION_ID, byte_offset: 0x5C, fieldset: SSI_VERSION_ID, access: Read, reset_value: 0x3430312A}
  - {name: DR0, byte_offset: 0x60, fieldset: DR0, reset_value: 0x0, read_effect: Modify, atomic_aliases: none}
  - {name: RX_SAMPLE_DLY, byte_offset: 0xF0, fieldset: RX_SAMPLE_DLY, reset_value: 0x0}
  - {name: SPI_CTRLR0, byte_offset: 0xF4, fieldset: SPI_CTRLR0, reset_value: 0x3000000}
  - {name: TXD_DRIVE_EDGE, byte_offset: 0xF8, fieldset: TXD_DRIVE_EDGE, reset_value: 0x0}
fieldset/CTRLR0:
  fields:
  - {name: DFS, bit_offset: 0, bit_size: 4}
  - {name: FRF, bit_offset: 4, bit_size: 2}
  - {name: SCPH, bit_offset: 6, bit_size: 1}
  - {name: SCPOL, bit_offset: 7, bit_size: 1}
  - {name: TMOD, bit_offset: 8, bit_size: 2, enum: TMOD}
  - {name: SLV_OE, bit_offset: 10, bit_size: 1}
  - {name: SRL, bit_offset: 11, bit_size: 1}
  - {name: CFS, bit_offset: 12, bit_size: 4}
  - {name: DFS_32, bit_offset: 16, bit_size: 5}
  - {name: SPI_FRF, bit_offset: 21, bit_size: 2, enum: SPI_FRF}
  - {name: SSTE, bit_offset: 24, bit_size: 1}
fieldset/CTRLR1:
  fields:
  - {name: NDF, bit_offset: 0, bit_size: 16}
fieldset/SSIENR:
  fields:
  - {name: SSI_EN, bit_offset: 0, bit_size: 1}
fieldset/MWCR:
  fields:
  - {name: MWMOD, bit_offset: 0, bit_size: 1}
  - {name: MDD, bit_offset: 1, bit_size: 1}
  - {name: MHS, bit_offset: 2, bit_size: 1}
fieldset/SER:
  fields:
  - {name: SER, bit_offset: 0, bit_size: 1}
fieldset/BAUDR:
  fields:
  - {name: SCKDV, bit_offset: 0, bit_size: 16}
fieldset/TXFTLR:
  fields:
  - {name: TFT, bit_offset: 0, bit_size: 8}
fieldset/RXFTLR:
  fields:
  - {name: RFT, bit_offset: 0, bit_size: 8}
fieldset/TXFLR:
  fields:
  - {name: TFTFL, bit_offset: 0, bit_size: 8}
fieldset/RXFLR:
  fields:
  - {name: RXTFL, bit_offset: 0, bit_size: 8}
fieldset/SR:
  fields:
  - {name: BUSY, bit_offset: 0, bit_size: 1}
  - {name: TFNF, bit_offset: 1, bit_size: 1}
  - {name: TFE, bit_offset: 2, bit_size: 1}
  - {name: RFNE, bit_offset: 3, bit_size: 1}
  - {name: RFF, bit_offset: 4, bit_size: 1}
  - {name: TXE, bit_offset: 5, bit_size: 1}
  - {name: DCOL, bit_offset: 6, bit_size: 1}
fieldset/IMR:
  fields:
  - {name: TXEIM, bit_offset: 0, bit_size: 1}
  - {name: TXOIM, bit_offset: 1, bit_size: 1}
  - {name: RXUIM, bit_offset: 2, bit_size: 1}
  - {name: RXOIM, bit_offset: 3, bit_size: 1}
  - {name: RXFIM, bit_offset: 4, bit_size: 1}
  - {name: MSTIM, bit_offset: 5, bit_size: 1}
fieldset/ISR:
  fields:
  - {name: TXEIS, bit_offset: 0, bit_size: 1}
  - {name: TXOIS, bit_offset: 1, bit_size: 1}
  - {name: RXUIS, bit_offset: 2, bit_size: 1}
  - {name: RXOIS, bit_offset: 3, bit_size: 1}
  - {name: RXFIS, bit_offset: 4, bit_size: 1}
  - {name: MSTIS, bit_offset: 5, bit_size: 1}
fieldset/RISR:
  fields:
  - {name: TXEIR, bit_offset: 0, bit_size: 1}
  - {name: TXOIR, bit_offset: 1, bit_size: 1}
  - {name: RXUIR, bit_offset: 2, bit_size: 1}
  - {name: RXOIR, bit_offset: 3, bit_size: 1}
  - {name: RXFIR, bit_offset: 4, bit_size: 1}
  - {name: MSTIR, bit_offset: 5, bit_size: 1}
fieldset/TXOICR:
  fields:
  - {name: TXOICR, bit_offset: 0, bit_size: 1}
fieldset/RXOICR:
  fields:
  - {name: RXOICR, bit_offset: 0, bit_size: 1}
fieldset/RXUICR:
  fields:
  - {name: RXUICR, bit_offset: 0, bit_size: 1}
fieldset/MSTICR:
  fields:
  - {name: MSTICR, bit_offset: 0, bit_size: 1}
fieldset/ICR:
  fields:
  - {name: ICR, bit_offset: 0, bit_size: 1}
fieldset/DMACR:
  fields:
  - {name: RDMAE, bit_offset: 0, bit_size: 1}
  - {name: TDMAE, bit_offset: 1, bit_size: 1}
fieldset/DMATDLR:
  fields:
  - {name: DMATDL, bit_offset: 0, bit_size: 8}
fieldset/DMARDLR:
  fields:
  - {name: DMARDL, bit_offset: 0, bit_size: 8}
fieldset/IDR:
  fields:
  - {name: IDCODE, bit_offset: 0, bit_size: 32}
fieldset/SSI_VERSION_ID:
  fields:
  - {name: SSI_COMP_VERSION, bit_offset: 0, bit_size: 32}
fieldset/DR0:
  fields:
  - {name: DR, bit_offset: 0, bit_size: 32}
fieldset/RX_SAMPLE_DLY:
  fields:
  - {name: RSD, bit_offset: 0, bit_size: 8}
fieldset/SPI_CTRLR0:
  fields:
  - {name: TRANS_TYPE, bit_offset: 0, bit_size: 2, enum: TRANS_TYPE}
  - {name: ADDR_L, bit_offset: 2, bit_size: 4}
  - {name: INST_L, bit_offset: 8, bit_size: 2, enum: INST_L}
  - {name: WAIT_CYCLES, bit_offset: 11, bit_size: 5}
  - {name: SPI_DDR_EN, bit_offset: 16, bit_size: 1}
  - {name: INST_DDR_EN, bit_offset: 17, bit_size: 1}
  - {name: SPI_RXDS_EN, bit_offset: 18, bit_size: 1}
  - {name: XIP_CMD, bit_offset: 24, bit_size: 8}
fieldset/TXD_DRIVE_EDGE:
  fields:
  - {name: TDE, bit_offset: 0, bit_size: 8}
enum/TMOD:
  bit_size: 2
  variants:
  - {name: TX_AND_RX, value: 0}
  - {name: TX_ONLY, value: 1}
  - {name: RX_ONLY, value: 2}
  - {name: EEPROM_READ, value: 3}
enum/SPI_FRF:
  bit_size: 2
  variants:
  - {name: STD, value: 0}
  - {name: DUAL, value: 1}
  - {name: QUAD, value: 2}
enum/TRANS_TYPE:
  bit_size: 2
  variants:
  - {name: "1C1A", value: 0}
  - {name: "1C2A", value: 1}
  - {name: "2C2A", value: 2}
enum/INST_L:
  bit_size: 2
  variants:
  - {name: NONE, value: 0}
  - {name: "4B", value: 1}
  - {name: "8B", value: 2}
  - {name: "16B", value: 3}
