atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/I2C:
  items:
  - {name: IC_CON, byte_offset: 0x0, fieldset: IC_CON, reset_value: 0x65}
  - {name: IC_TAR, byte_offset: 0x4, fieldset: IC_TAR, reset_value: 0x55}
  - {name: IC_SAR, byte_offset: 0x8, fieldset: IC_SAR, reset_value: 0x55}
  - {name: IC_DATA_CMD, byte_offset: 0x10, fieldset: IC_DATA_CMD, reset_value: 0x0, atomic_aliases: none}
  - {name: IC_SS_SCL_HCNT, byte_offset: 0x14, fieldset: IC_SS_SCL_HCNT, reset_value: 0x28}
  - {name: IC_SS_SCL_LCNT, byte_offset: 0x18, fieldset: IC_SS_SCL_LCNT, reset_value: 0x2F}
  - {name: IC_FS_SCL_HCNT, byte_offset: 0x1C, fieldset: IC_FS_SCL_HCNT, reset_value: 0x6}
  - {name: IC_FS_SCL_LCNT, byte_offset: 0x20, fieldset: IC_FS_SCL_LCNT, reset_value: 0xD}
  - {name: IC_INTR_STAT, byte_offset: 0x2C, fieldset: IC_INTR_STAT, access: Read, reset_value: 0x0}
  - {name: IC_INTR_MASK, byte_offset: 0x30, fieldset: IC_INTR_MASK, reset_value: 0x8FF}
  - {name: IC_RAW_INTR_STAT, byte_offset: 0x34, fieldset: IC_RAW_INTR_STAT, access: Read, reset_value: 0x0}
  - {name: IC_RX_TL, byte_offset: 0x38, fieldset: IC_RX_TL, reset_value: 0x0}
  - {name: IC_TX_TL, byte_offset: 0x3C, fieldset: IC_TX_TL, reset_value: 0x0}
  - {name: IC_CLR_INTR, byte_offset: 0x40, fieldset: IC_CLR_INTR, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_CLR_RX_UNDER, byte_offset: 0x44, fieldset: IC_CLR_RX_UNDER, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_CLR_RX_OVER, byte_offset: 0x48, fieldset: IC_CLR_RX_OVER, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_CLR_TX_OVER, byte_offset: 0x4C, fieldset: IC_CLR_TX_OVER, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_CLR_RD_REQ, byte_offset: 0x50, fieldset: IC_CLR_RD_REQ, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_CLR_TX_ABRT, byte_offset: 0x54, fieldset: IC_CLR_TX_ABRT, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_CLR_RX_DONE, byte_offset: 0x58, fieldset: IC_CLR_RX_DONE, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_CLR_ACTIVITY, byte_offset: 0x5C, fieldset: IC_CLR_ACTIVITY, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_CLR_STOP_DET, byte_offset: 0x60, fieldset: IC_CLR_STOP_DET, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_CLR_START_DET, byte_offset: 0x64, fieldset: IC_CLR_START_DET, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_CLR_GEN_CALL, byte_offset: 0x68, fieldset: IC_CLR_GEN_CALL, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_ENABLE, byte_offset: 0x6C, fieldset: IC_ENABLE, reset_value: 0x0}
  - {name: IC_STATUS, byte_offset: 0x70, fieldset: IC_STATUS, access: Read, reset_value: 0x6}
  - {name: IC_TXFLR, byte_offset: 0x74, fieldset: IC_TXFLR, access: Read, reset_value: 0x0}
  - {name: IC_RXFLR, byte_offset: 0x78, fieldset: IC_RXFLR, access: Read, reset_value: 0x0}
  - {name: IC_SDA_HOLD, byte_offset: 0x7C, fieldset: IC_SDA_HOLD, reset_value: 0x1}
  - {name: IC_TX_ABRT_SOURCE, byte_offset: 0x80, fieldset: IC_TX_ABRT_SOURCE, access: Read, reset_value: 0x0}
  - {name: IC_SLV_DATA_NACK_ONLY, byte_offset: 0x84, fieldset: IC_SLV_DATA_NACK_ONLY, reset_value: 0x0}
  - {name: IC_DMA_CR, byte_offset: 0x88, fieldset: IC_DMA_CR, reset_value: 0x0}
  - {name: IC_DMA_TDLR, byte_offset: 0x8C, fieldset: IC_DMA_TDLR, reset_value: 0x0}
  - {name: IC_DMA_RDLR, byte_offset: 0x90, fieldset: IC_DMA_RDLR, reset_value: 0x0}
  - {name: IC_SDA_SETUP, byte_offset: 0x94, fieldset: IC_SDA_SETUP, reset_value: 0x64}
  - {name: IC_ACK_GENERAL_CALL, byte_offset: 0x98, fieldset: IC_ACK_GENERAL_CALL, reset_value: 0x1}
  - {name: IC_ENABLE_STATUS, byte_offset: 0x9C, fieldset: IC_ENABLE_STATUS, access: Read, reset_value: 0x0}
  - {name: IC_FS_SPKLEN, byte_offset: 0xA0, fieldset: IC_FS_SPKLEN, reset_value: 0x7}
  - {name: IC_CLR_RESTART_DET, byte_offset: 0xA8, fieldset: IC_CLR_RESTART_DET, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: IC_COMP_PARAM_1, byte_offset: 0xF4, fieldset: IC_COMP_PARAM_1, access: Read, reset_value: 0x0}
  - {name: IC_COMP_VERSION, byte_offset: 0xF8, fieldset: IC_COMP_VERSION, access: Read, reset_value: 0x3230312A}
  - {name: IC_COMP_TYPE, byte_offset: 0xFC, fieldset: IC_COMP_TYPE, access: Read, reset_value: 0x44570140}
fieldset/IC_CON:
  fields:
  - {name: MASTER_MODE, bit_offset: 0, bit_size: 1}
  - {name: SPEED, bit_offset: 1, bit_size: 2, enum: SPEED}
  - {name: IC_10BITADDR_SLAVE, bit_offset: 3, bit_size: 1, enum: Addressing}
  - {name: IC_10BITADDR_MASTER, bit_offset: 4, bit_size: 1, enum: Addressing}
  - {name: IC_RESTART_EN, bit_offset: 5, bit_size: 1}
  - {name: IC_SLAVE_DISABLE, bit_offset: 6, bit_size: 1}
  - {name: STOP_DET_IFADDRESSED, bit_offset: 7, bit_size: 1}
  - {name: TX_EMPTY_CTRL, bit_offset: 8, bit_size: 1}
  - {name: RX_FIFO_FULL_HLD_CTRL, bit_offset: 9, bit_size: 1}
  - {name: STOP_DET_IF_MASTER_ACTIVE, bit_offset: 10, bit_size: 1, access: Read}
fieldset/IC_TAR:
  fields:
  - {name: IC_TAR, bit_offset: 0, bit_size: 10}
  - {name: GC_OR_START, bit_offset: 10, bit_size: 1, enum: GC_OR_START}
  - {name: SPECIAL, bit_offset: 11, bit_size: 1}
fieldset/IC_SAR:
  fields:
  - {name: IC_SAR, bit_offset: 0, bit_size: 10}
fieldset/IC_DATA_CMD:
  fields:
  - {name: DAT, bit_offset: 0, bit_size: 8, read_effect: Modify}
  - {name: CMD, bit_offset: 8, bit_size: 1, enum: CMD, access: Write}
  - {name: STOP, bit_offset: 9, bit_size: 1, access: Write}
  - {name: RESTART, bit_offset: 10, bit_size: 1, access: Write}
  - {name: FIRST_DATA_BYTE, bit_offset: 11, bit_size: 1, access: Read}
fieldset/IC_SS_SCL_HCNT:
  fields:
  - {name: IC_SS_SCL_HCNT, bit_offset: 0, bit_size: 16}
fieldset/IC_SS_SCL_LCNT:
  fields:
  - {name: IC_SS_SCL_LCNT, bit_offset: 0, bit_size: 16}
fieldset/IC_FS_SCL_HCNT:
  fields:
  - {name: IC_FS_SCL_HCNT, bit_offset: 0, bit_size: 16}
fieldset/IC_FS_SCL_LCNT:
  fields:
  - {name: IC_FS_SCL_LCNT, bit_offset: 0, bit_size: 16}
fieldset/IC_INTR_STAT:
  fields:
  - {name: R_RX_UNDER, bit_offset: 0, bit_size: 1}
  - {name: R_RX_OVER, bit_offset: 1, bit_size: 1}
  - {name: R_RX_FULL, bit_offset: 2, bit_size: 1}
  - {name: R_TX_OVER, bit_offset: 3, bit_size: 1}
  - {name: R_TX_EMPTY, bit_offset: 4, bit_size: 1}
  - {name: R_RD_REQ, bit_offset: 5, bit_size: 1}
  - {name: R_TX_ABRT, bit_offset: 6, bit_size: 1}
  - {name: R_RX_DONE, bit_offset: 7, bit_size: 1}
  - {name: R_ACTIVITY, bit_offset: 8, bit_size: 1}
  - {name: R_STOP_DET, bit_offset: 9, bit_size: 1}
  - {name: R_START_DET, bit_offset: 10, bit_size: 1}
  - {name: R_GEN_CALL, bit_offset: 11, bit_size: 1}
  - {name: R_RESTART_DET, bit_offset: 12, bit_size: 1}
fieldset/IC_INTR_MASK:
  fields:
  - {name: M_RX_UNDER, bit_offset: 0, bit_size: 1}
  - {name: M_RX_OVER, bit_offset: 1, bit_size: 1}
  - {name: M_RX_FULL, bit_offset: 2, bit_size: 1}
  - {name: M_TX_OVER, bit_offset: 3, bit_size: 1}
  - {name: M_TX_EMPTY, bit_offset: 4, bit_size: 1}
  - {name: M_RD_REQ, bit_offset: 5, bit_size: 1}
  - {name: M_TX_ABRT, bit_offset: 6, bit_size: 1}
  - {name: M_RX_DONE, bit_offset: 7, bit_size: 1}
  - {name: M_ACTIVITY, bit_offset: 8, bit_size: 1}
  - {name: M_STOP_DET, bit_offset: 9, bit_size: 1}
  - {name: M_START_DET, bit_offset: 10, bit_size: 1}
  - {name: M_GEN_CALL, bit_offset: 11, bit_size: 1}
  - {name: M_RESTART_DET, bit_offset: 12, bit_size: 1}
fieldset/IC_RAW_INTR_STAT:
  fields:
  - {name: RX_UNDER, bit_offset: 0, bit_size: 1}
  - {name: RX_OVER, bit_offset: 1, bit_size: 1}
  - {name: RX_FULL, bit_offset: 2, bit_size: 1}
  - {name: TX_OVER, bit_offset: 3, bit_size: 1}
  - {name: TX_EMPTY, bit_offset: 4, bit_size: 1}
  - {name: RD_REQ, bit_offset: 5, bit_size: 1}
  - {name: TX_ABRT, bit_offset: 6, bit_size: 1}
  - {name: RX_DONE, bit_offset: 7, bit_size: 1}
  - {name: ACTIVITY, bit_offset: 8, bit_size: 1}
  - {name: STOP_DET, bit_offset: 9, bit_size: 1}
  - {name: START_DET, bit_offset: 10, bit_size: 1}
  - {name: GEN_CALL, bit_offset: 11, bit_size: 1}
  - {name: RESTART_DET, bit_offset: 12, bit_size: 1}
fieldset/IC_RX_TL:
  fields:
  - {name: RX_TL, bit_offset: 0, bit_size: 8}
fieldset/IC_TX_TL:
  fields:
  - {name: TX_TL, bit_offset: 0, bit_size: 8}
fieldset/IC_CLR_INTR:
  fields:
  - {name: CLR_INTR, bit_offset: 0, bit_size: 1}
fieldset/IC_CLR_RX_UNDER:
  fields:
  - {name: CLR_RX_UNDER, bit_offset: 0, bit_size: 1}
fieldset/IC_CLR_RX_OVER:
  fields:
  - {name: CLR_RX_OVER, bit_offset: 0, bit_size: 1}
fieldset/IC_CLR_TX_OVER:
  fields:
  - {name: CLR_TX_OVER, bit_offset: 0, bit_size: 1}
fieldset/IC_CLR_RD_REQ:
  fields:
  - {name: CLR_RD_REQ, bit_offset: 0, bit_size: 1}
fieldset/IC_CLR_TX_ABRT:
  fields:
  - {name: CLR_TX_ABRT, bit_offset: 0, bit_size: 1}
fieldset/IC_CLR_RX_DONE:
  fields:
  - {name: CLR_RX_DONE, bit_offset: 0, bit_size: 1}
fieldset/IC_CLR_ACTIVITY:
  fields:
  - {name: CLR_ACTIVITY, bit_offset: 0, bit_size: 1}
fieldset/IC_CLR_STOP_DET:
  fields:
  - {name: CLR_STOP_DET, bit_offset: 0, bit_size: 1}
fieldset/IC_CLR_START_DET:
  fields:
  - {name: CLR_START_DET, bit_offset: 0, bit_size: 1}
fieldset/IC_CLR_GEN_CALL:
  fields:
  - {name: CLR_GEN_CALL, bit_offset: 0, bit_size: 1}
fieldset/IC_ENABLE:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: ABORT, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: TX_CMD_BLOCK, bit_offset: 2, bit_size: 1}
fieldset/IC_STATUS:
  fields:
  - {name: ACTIVITY, bit_offset: 0, bit_size: 1}
  - {name: TFNF, bit_offset: 1, bit_size: 1}
  - {name: TFE, bit_offset: 2, bit_size: 1}
  - {name: RFNE, bit_offset: 3, bit_size: 1}
  - {name: RFF, bit_offset: 4, bit_size: 1}
  - {name: MST_ACTIVITY, bit_offset: 5, bit_size: 1}
  - {name: SLV_ACTIVITY, bit_offset: 6, bit_size: 1}
fieldset/IC_TXFLR:
  fields:
  - {name: TXFLR, bit_offset: 0, bit_size: 5}
fieldset/IC_RXFLR:
  fields:
  - {name: RXFLR, bit_offset: 0, bit_size: 5}
fieldset/IC_SDA_HOLD:
  fields:
  - {name: IC_SDA_TX_HOLD, bit_offset: 0, bit_size: 16}
  - {name: IC_SDA_RX_HOLD, bit_offset: 16, bit_size: 8}
fieldset/IC_TX_ABRT_SOURCE:
  fields:
  - {name: ABRT_7B_ADDR_NOACK, bit_offset: 0, bit_size: 1}
  - {name: ABRT_10ADDR1_NOACK, bit_offset: 1, bit_size: 1}
  - {name: ABRT_10ADDR2_NOACK, bit_offset: 2, bit_size: 1}
  - {name: ABRT_TXDATA_NOACK, bit_offset: 3, bit_size: 1}
  - {name: ABRT_GCALL_NOACK, bit_offset: 4, bit_size: 1}
  - {name: ABRT_GCALL_READ, bit_offset: 5, bit_size: 1}
  - {name: ABRT_HS_ACKDET, bit_offset: 6, bit_size: 1}
  - {name: ABRT_SBYTE_ACKDET, bit_offset: 7, bit_size: 1}
  - {name: ABRT_HS_NORSTRT, bit_offset: 8, bit_size: 1}
  - {name: ABRT_SBYTE_NORSTRT, bit_offset: 9, bit_size: 1}
  - {name: ABRT_10B_RD_NORSTRT, bit_offset: 10, bit_size: 1}
  - {name: ABRT_MASTER_DIS, bit_offset: 11, bit_size: 1}
  - {name: ARB_LOST, bit_offset: 12, bit_size: 1}
  - {name: ABRT_SLVFLUSH_TXFIFO, bit_offset: 13, bit_size: 1}
  - {name: ABRT_SLV_ARBLOST, bit_offset: 14, bit_size: 1}
  - {name: ABRT_SLVRD_INTX, bit_offset: 15, bit_size: 1}
  - {name: ABRT_USER_ABRT, bit_offset: 16, bit_size: 1}
  - {name: TX_FLUSH_CNT, bit_offset: 23, bit_size: 9}
fieldset/IC_SLV_DATA_NACK_ONLY:
  fields:
  - {name: NACK, bit_offset: 0, bit_size: 1}
fieldset/IC_DMA_CR:
  fields:
  - {name: RDMAE, bit_offset: 0, bit_size: 1}
  - {name: TDMAE, bit_offset: 1, bit_size: 1}
fieldset/IC_DMA_TDLR:
  fields:
  - {name: DMATDL, bit_offset: 0, bit_size: 4}
fieldset/IC_DMA_RDLR:
  fields:
  - {name: DMARDL, bit_offset: 0, bit_size: 4}
fieldset/IC_SDA_SETUP:
  fields:
  - {name: SDA_SETUP, bit_offset: 0, bit_size: 8}
fieldset/IC_ACK_GENERAL_CALL:
  fields:
  - {name: ACK_GEN_CALL, bit_offset: 0, bit_size: 1}
fieldset/IC_ENABLE_STATUS:
  fields:
  - {name: IC_EN, bit_offset: 0, bit_size: 1}
  - {name: SLV_DISABLED_WHILE_BUSY, bit_offset: 1, bit_size: 1}
  - {name: SLV_RX_DATA_LOST, bit_offset: 2, bit_size: 1}
fieldset/IC_FS_SPKLEN:
  fields:
  - {name: IC_FS_SPKLEN, bit_offset: 0, bit_size: 8}
fieldset/IC_CLR_RESTART_DET:
  fields:
  - {name: CLR_RESTART_DET, bit_offset: 0, bit_size: 1}
fieldset/IC_COMP_PARAM_1:
  fields:
  - {name: APB_DATA_WIDTH, bit_offset: 0, bit_size: 2}
  - {name: MAX_SPEED_MODE, bit_offset: 2, bit_size: 2}
  - {name: HC_COUNT_VALUES, bit_offset: 4, bit_size: 1}
  - {name: INTR_IO, bit_offset: 5, bit_size: 1}
  - {name: HAS_DMA, bit_offset: 6, bit_size: 1}
  - {name: ADD_ENCODED_PARAMS, bit_offset: 7, bit_size: 1}
  - {name: RX_BUFFER_DEPTH, bit_offset: 8, bit_size: 8}
  - {name: TX_BUFFER_DEPTH, bit_offset: 16, bit_size: 8}
fieldset/IC_COMP_VERSION:
  fields:
  - {name: IC_COMP_VERSION, bit_offset: 0, bit_size: 32}
fieldset/IC_COMP_TYPE:
  fields:
  - {name: IC_COMP_TYPE, bit_offset: 0, bit_size: 32}
enum/SPEED:
  bit_size: 2
  variants:
  - {name: STANDARD, value: 1}
  - {name: FAST, value: 2}
  - {name: HIGH, value: 3}
enum/Addressing:
  bit_size: 1
  variants:
  - {name: ADDR_7BITS, value: 0}
  - {name: ADDR_10BITS, value: 1}
enum/GC_OR_START:
  bit_size: 1
  variants:
  - {name: GENERAL_CALL, value: 0}
  - {name: START_BYTE, value: 1}
enum/CMD:
  bit_size: 1
  variants:
  - {name: WRITE, value: 0}
  - {name: READ, value: 1}
