atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/I2C:
  description: A Synopsys I2C master or slave with FIFOs
  items:
  - {name: IC_CON, byte_offset: 0x0, fieldset: IC_CON, reset_value: 0x65, description: Role and speed; writable only while off}
  - {name: IC_TAR, byte_offset: 0x4, fieldset: IC_TAR, reset_value: 0x55, description: Whom a master addresses; writable only while off}
  - {name: IC_SAR, byte_offset: 0x8, fieldset: IC_SAR, reset_value: 0x55, description: What a slave answers to; writable only while off}
  - {name: IC_DATA_CMD, byte_offset: 0x10, fieldset: IC_DATA_CMD, reset_value: 0x0, atomic_aliases: none, description: "Writing queues one byte's transfer, and reading takes a received byte"}
  - {name: IC_SS_SCL_HCNT, byte_offset: 0x14, fieldset: IC_SS_SCL_HCNT, reset_value: 0x28, description: The clock's high time at standard speed}
  - {name: IC_SS_SCL_LCNT, byte_offset: 0x18, fieldset: IC_SS_SCL_LCNT, reset_value: 0x2F, description: The clock's low time at standard speed}
  - {name: IC_FS_SCL_HCNT, byte_offset: 0x1C, fieldset: IC_FS_SCL_HCNT, reset_value: 0x6, description: The clock's high time at the fast speeds}
  - {name: IC_FS_SCL_LCNT, byte_offset: 0x20, fieldset: IC_FS_SCL_LCNT, reset_value: 0xD, description: The clock's low time at the fast speeds}
  - {name: IC_INTR_STAT, byte_offset: 0x2C, fieldset: IC_INTR_STAT, access: Read, reset_value: 0x0, description: Events that are active and enabled}
  - {name: IC_INTR_MASK, byte_offset: 0x30, fieldset: IC_INTR_MASK, reset_value: 0x8FF, description: Which events interrupt; 1 enables}
  - {name: IC_RAW_INTR_STAT, byte_offset: 0x34, fieldset: IC_RAW_INTR_STAT, access: Read, reset_value: 0x0, description: "Events, whether enabled or not"}
  - {name: IC_RX_TL, byte_offset: 0x38, fieldset: IC_RX_TL, reset_value: 0x0, description: When RX_FULL is raised}
  - {name: IC_TX_TL, byte_offset: 0x3C, fieldset: IC_TX_TL, reset_value: 0x0, description: When TX_EMPTY is raised}
  - {name: IC_CLR_INTR, byte_offset: 0x40, fieldset: IC_CLR_INTR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends all events that software can end}
  - {name: IC_CLR_RX_UNDER, byte_offset: 0x44, fieldset: IC_CLR_RX_UNDER, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the RX_UNDER event}
  - {name: IC_CLR_RX_OVER, byte_offset: 0x48, fieldset: IC_CLR_RX_OVER, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the RX_OVER event}
  - {name: IC_CLR_TX_OVER, byte_offset: 0x4C, fieldset: IC_CLR_TX_OVER, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the TX_OVER event}
  - {name: IC_CLR_RD_REQ, byte_offset: 0x50, fieldset: IC_CLR_RD_REQ, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the RD_REQ event}
  - {name: IC_CLR_TX_ABRT, byte_offset: 0x54, fieldset: IC_CLR_TX_ABRT, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the TX_ABRT event}
  - {name: IC_CLR_RX_DONE, byte_offset: 0x58, fieldset: IC_CLR_RX_DONE, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the RX_DONE event}
  - {name: IC_CLR_ACTIVITY, byte_offset: 0x5C, fieldset: IC_CLR_ACTIVITY, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the ACTIVITY event}
  - {name: IC_CLR_STOP_DET, byte_offset: 0x60, fieldset: IC_CLR_STOP_DET, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the STOP_DET event}
  - {name: IC_CLR_START_DET, byte_offset: 0x64, fieldset: IC_CLR_START_DET, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the START_DET event}
  - {name: IC_CLR_GEN_CALL, byte_offset: 0x68, fieldset: IC_CLR_GEN_CALL, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the GEN_CALL event}
  - {name: IC_ENABLE, byte_offset: 0x6C, fieldset: IC_ENABLE, reset_value: 0x0, description: On and off}
  - {name: IC_STATUS, byte_offset: 0x70, fieldset: IC_STATUS, access: Read, reset_value: 0x6, description: Activity and FIFO state}
  - {name: IC_TXFLR, byte_offset: 0x74, fieldset: IC_TXFLR, access: Read, reset_value: 0x0, description: How many commands wait}
  - {name: IC_RXFLR, byte_offset: 0x78, fieldset: IC_RXFLR, access: Read, reset_value: 0x0, description: How many bytes wait to be read}
  - {name: IC_SDA_HOLD, byte_offset: 0x7C, fieldset: IC_SDA_HOLD, reset_value: 0x1, description: "How long data stays after the clock falls, in cycles of clk_sys"}
  - {name: IC_TX_ABRT_SOURCE, byte_offset: 0x80, fieldset: IC_TX_ABRT_SOURCE, access: Read, reset_value: 0x0, description: Why the last transfer failed}
  - {name: IC_SLV_DATA_NACK_ONLY, byte_offset: 0x84, fieldset: IC_SLV_DATA_NACK_ONLY, reset_value: 0x0, description: Makes a slave refuse data}
  - {name: IC_DMA_CR, byte_offset: 0x88, fieldset: IC_DMA_CR, reset_value: 0x0, description: Turns on DMA requests}
  - {name: IC_DMA_TDLR, byte_offset: 0x8C, fieldset: IC_DMA_TDLR, reset_value: 0x0, description: When sending asks for DMA}
  - {name: IC_DMA_RDLR, byte_offset: 0x90, fieldset: IC_DMA_RDLR, reset_value: 0x0, description: When receiving asks for DMA}
  - {name: IC_SDA_SETUP, byte_offset: 0x94, fieldset: IC_SDA_SETUP, reset_value: 0x64, description: How long a slave's data stands before it frees the clock}
  - {name: IC_ACK_GENERAL_CALL, byte_offset: 0x98, fieldset: IC_ACK_GENERAL_CALL, reset_value: 0x1, description: Whether a slave answers address 0}
  - {name: IC_ENABLE_STATUS, byte_offset: 0x9C, fieldset: IC_ENABLE_STATUS, access: Read, reset_value: 0x0, description: How switching off went}
  - {name: IC_FS_SPKLEN, byte_offset: 0xA0, fieldset: IC_FS_SPKLEN, reset_value: 0x7, description: The longest glitch that is ignored}
  - {name: IC_CLR_RESTART_DET, byte_offset: 0xA8, fieldset: IC_CLR_RESTART_DET, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading ends the RESTART_DET event}
  - {name: IC_COMP_PARAM_1, byte_offset: 0xF4, fieldset: IC_COMP_PARAM_1, access: Read, reset_value: 0x0, description: "Would list the block's options, but reads 0"}
  - {name: IC_COMP_VERSION, byte_offset: 0xF8, fieldset: IC_COMP_VERSION, access: Read, reset_value: 0x3230312A, description: The block's version}
  - {name: IC_COMP_TYPE, byte_offset: 0xFC, fieldset: IC_COMP_TYPE, access: Read, reset_value: 0x44570140, description: Identifies the block}
fieldset/IC_CON:
  fields:
  - {name: MASTER_MODE, bit_offset: 0, bit_size: 1, description: Acts as a master}
  - {name: SPEED, bit_offset: 1, bit_size: 2, enum: SPEED, description: Which pair of clock counts applies}
  - {name: IC_10BITADDR_SLAVE, bit_offset: 3, bit_size: 1, enum: Addressing, description: The length of its own address}
  - {name: IC_10BITADDR_MASTER, bit_offset: 4, bit_size: 1, enum: Addressing, description: The length of the target's address}
  - {name: IC_RESTART_EN, bit_offset: 5, bit_size: 1, description: Allows repeated starts}
  - {name: IC_SLAVE_DISABLE, bit_offset: 6, bit_size: 1, description: Does not act as a slave}
  - {name: STOP_DET_IFADDRESSED, bit_offset: 7, bit_size: 1, description: A slave reports only the stops of its own transfers}
  - {name: TX_EMPTY_CTRL, bit_offset: 8, bit_size: 1, description: TX_EMPTY also waits for the last command to finish}
  - {name: RX_FIFO_FULL_HLD_CTRL, bit_offset: 9, bit_size: 1, description: Stretches the clock rather than lose a byte}
  - {name: STOP_DET_IF_MASTER_ACTIVE, bit_offset: 10, bit_size: 1, access: Read, description: A master reports only its own stops}
fieldset/IC_TAR:
  fields:
  - {name: IC_TAR, bit_offset: 0, bit_size: 10, description: The address}
  - {name: GC_OR_START, bit_offset: 10, bit_size: 1, enum: GC_OR_START, description: What SPECIAL sends}
  - {name: SPECIAL, bit_offset: 11, bit_size: 1, description: Sends GC_OR_START in place of the address}
fieldset/IC_SAR:
  fields:
  - {name: IC_SAR, bit_offset: 0, bit_size: 10, description: The address}
fieldset/IC_DATA_CMD:
  fields:
  - {name: DAT, bit_offset: 0, bit_size: 8, read_effect: Modify, description: The byte}
  - {name: CMD, bit_offset: 8, bit_size: 1, enum: CMD, access: Write, description: A master's direction}
  - {name: STOP, bit_offset: 9, bit_size: 1, access: Write, description: Ends the transfer after this byte}
  - {name: RESTART, bit_offset: 10, bit_size: 1, access: Write, description: Starts anew ahead of this byte}
  - {name: FIRST_DATA_BYTE, bit_offset: 11, bit_size: 1, access: Read, description: This byte came right after the address}
fieldset/IC_SS_SCL_HCNT:
  fields:
  - {name: IC_SS_SCL_HCNT, bit_offset: 0, bit_size: 16, description: In cycles of clk_sys}
fieldset/IC_SS_SCL_LCNT:
  fields:
  - {name: IC_SS_SCL_LCNT, bit_offset: 0, bit_size: 16, description: In cycles of clk_sys}
fieldset/IC_FS_SCL_HCNT:
  fields:
  - {name: IC_FS_SCL_HCNT, bit_offset: 0, bit_size: 16, description: In cycles of clk_sys}
fieldset/IC_FS_SCL_LCNT:
  fields:
  - {name: IC_FS_SCL_LCNT, bit_offset: 0, bit_size: 16, description: In cycles of clk_sys}
fieldset/IC_INTR_STAT:
  fields:
  - {name: R_RX_UNDER, bit_offset: 0, bit_size: 1, description: A read found nothing}
  - {name: R_RX_OVER, bit_offset: 1, bit_size: 1, description: A received byte was lost}
  - {name: R_RX_FULL, bit_offset: 2, bit_size: 1, description: More than IC_RX_TL bytes wait}
  - {name: R_TX_OVER, bit_offset: 3, bit_size: 1, description: A write found no room}
  - {name: R_TX_EMPTY, bit_offset: 4, bit_size: 1, description: No more than IC_TX_TL commands wait}
  - {name: R_RD_REQ, bit_offset: 5, bit_size: 1, description: A master waits to read from this slave}
  - {name: R_TX_ABRT, bit_offset: 6, bit_size: 1, description: A transfer failed; IC_TX_ABRT_SOURCE says why}
  - {name: R_RX_DONE, bit_offset: 7, bit_size: 1, description: The master wants no more bytes}
  - {name: R_ACTIVITY, bit_offset: 8, bit_size: 1, description: The bus has been used}
  - {name: R_STOP_DET, bit_offset: 9, bit_size: 1, description: A stop was seen}
  - {name: R_START_DET, bit_offset: 10, bit_size: 1, description: A start was seen}
  - {name: R_GEN_CALL, bit_offset: 11, bit_size: 1, description: A general call was answered}
  - {name: R_RESTART_DET, bit_offset: 12, bit_size: 1, description: A repeated start came while this slave was addressed}
fieldset/IC_INTR_MASK:
  fields:
  - {name: M_RX_UNDER, bit_offset: 0, bit_size: 1, description: A read found nothing}
  - {name: M_RX_OVER, bit_offset: 1, bit_size: 1, description: A received byte was lost}
  - {name: M_RX_FULL, bit_offset: 2, bit_size: 1, description: More than IC_RX_TL bytes wait}
  - {name: M_TX_OVER, bit_offset: 3, bit_size: 1, description: A write found no room}
  - {name: M_TX_EMPTY, bit_offset: 4, bit_size: 1, description: No more than IC_TX_TL commands wait}
  - {name: M_RD_REQ, bit_offset: 5, bit_size: 1, description: A master waits to read from this slave}
  - {name: M_TX_ABRT, bit_offset: 6, bit_size: 1, description: A transfer failed; IC_TX_ABRT_SOURCE says why}
  - {name: M_RX_DONE, bit_offset: 7, bit_size: 1, description: The master wants no more bytes}
  - {name: M_ACTIVITY, bit_offset: 8, bit_size: 1, description: The bus has been used}
  - {name: M_STOP_DET, bit_offset: 9, bit_size: 1, description: A stop was seen}
  - {name: M_START_DET, bit_offset: 10, bit_size: 1, description: A start was seen}
  - {name: M_GEN_CALL, bit_offset: 11, bit_size: 1, description: A general call was answered}
  - {name: M_RESTART_DET, bit_offset: 12, bit_size: 1, description: A repeated start came while this slave was addressed}
fieldset/IC_RAW_INTR_STAT:
  fields:
  - {name: RX_UNDER, bit_offset: 0, bit_size: 1, description: A read found nothing}
  - {name: RX_OVER, bit_offset: 1, bit_size: 1, description: A received byte was lost}
  - {name: RX_FULL, bit_offset: 2, bit_size: 1, description: More than IC_RX_TL bytes wait}
  - {name: TX_OVER, bit_offset: 3, bit_size: 1, description: A write found no room}
  - {name: TX_EMPTY, bit_offset: 4, bit_size: 1, description: No more than IC_TX_TL commands wait}
  - {name: RD_REQ, bit_offset: 5, bit_size: 1, description: A master waits to read from this slave}
  - {name: TX_ABRT, bit_offset: 6, bit_size: 1, description: A transfer failed; IC_TX_ABRT_SOURCE says why}
  - {name: RX_DONE, bit_offset: 7, bit_size: 1, description: The master wants no more bytes}
  - {name: ACTIVITY, bit_offset: 8, bit_size: 1, description: The bus has been used}
  - {name: STOP_DET, bit_offset: 9, bit_size: 1, description: A stop was seen}
  - {name: START_DET, bit_offset: 10, bit_size: 1, description: A start was seen}
  - {name: GEN_CALL, bit_offset: 11, bit_size: 1, description: A general call was answered}
  - {name: RESTART_DET, bit_offset: 12, bit_size: 1, description: A repeated start came while this slave was addressed}
fieldset/IC_RX_TL:
  fields:
  - {name: RX_TL, bit_offset: 0, bit_size: 8, description: Above this many bytes}
fieldset/IC_TX_TL:
  fields:
  - {name: TX_TL, bit_offset: 0, bit_size: 8, description: At this many commands or fewer}
fieldset/IC_CLR_INTR:
  fields:
  - {name: CLR_INTR, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_CLR_RX_UNDER:
  fields:
  - {name: CLR_RX_UNDER, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_CLR_RX_OVER:
  fields:
  - {name: CLR_RX_OVER, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_CLR_TX_OVER:
  fields:
  - {name: CLR_TX_OVER, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_CLR_RD_REQ:
  fields:
  - {name: CLR_RD_REQ, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_CLR_TX_ABRT:
  fields:
  - {name: CLR_TX_ABRT, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_CLR_RX_DONE:
  fields:
  - {name: CLR_RX_DONE, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_CLR_ACTIVITY:
  fields:
  - {name: CLR_ACTIVITY, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_CLR_STOP_DET:
  fields:
  - {name: CLR_STOP_DET, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_CLR_START_DET:
  fields:
  - {name: CLR_START_DET, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_CLR_GEN_CALL:
  fields:
  - {name: CLR_GEN_CALL, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_ENABLE:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1, description: Runs the controller}
  - {name: ABORT, bit_offset: 1, bit_size: 1, write_effect: OneToSet, description: "1 gives up the transfer with a stop; reads 0 when done"}
  - {name: TX_CMD_BLOCK, bit_offset: 2, bit_size: 1, description: Holds queued commands back}
fieldset/IC_STATUS:
  fields:
  - {name: ACTIVITY, bit_offset: 0, bit_size: 1, description: Master or slave is busy}
  - {name: TFNF, bit_offset: 1, bit_size: 1, description: There is room to write}
  - {name: TFE, bit_offset: 2, bit_size: 1, description: No command waits}
  - {name: RFNE, bit_offset: 3, bit_size: 1, description: There is data to read}
  - {name: RFF, bit_offset: 4, bit_size: 1, description: No more can be received}
  - {name: MST_ACTIVITY, bit_offset: 5, bit_size: 1, description: The master is busy}
  - {name: SLV_ACTIVITY, bit_offset: 6, bit_size: 1, description: The slave is busy}
fieldset/IC_TXFLR:
  fields:
  - {name: TXFLR, bit_offset: 0, bit_size: 5, description: Entries in the FIFO}
fieldset/IC_RXFLR:
  fields:
  - {name: RXFLR, bit_offset: 0, bit_size: 5, description: Entries in the FIFO}
fieldset/IC_SDA_HOLD:
  fields:
  - {name: IC_SDA_TX_HOLD, bit_offset: 0, bit_size: 16, description: In sending}
  - {name: IC_SDA_RX_HOLD, bit_offset: 16, bit_size: 8, description: In receiving}
fieldset/IC_TX_ABRT_SOURCE:
  fields:
  - {name: ABRT_7B_ADDR_NOACK, bit_offset: 0, bit_size: 1, description: Nobody answered the address}
  - {name: ABRT_10ADDR1_NOACK, bit_offset: 1, bit_size: 1, description: Nobody answered byte 1 of a long address}
  - {name: ABRT_10ADDR2_NOACK, bit_offset: 2, bit_size: 1, description: Nobody answered byte 2 of a long address}
  - {name: ABRT_TXDATA_NOACK, bit_offset: 3, bit_size: 1, description: The slave refused a byte}
  - {name: ABRT_GCALL_NOACK, bit_offset: 4, bit_size: 1, description: Nobody answered a general call}
  - {name: ABRT_GCALL_READ, bit_offset: 5, bit_size: 1, description: A read was queued after a general call}
  - {name: ABRT_HS_ACKDET, bit_offset: 6, bit_size: 1, description: Somebody answered the high-speed code}
  - {name: ABRT_SBYTE_ACKDET, bit_offset: 7, bit_size: 1, description: Somebody answered the start byte}
  - {name: ABRT_HS_NORSTRT, bit_offset: 8, bit_size: 1, description: High speed needs IC_RESTART_EN}
  - {name: ABRT_SBYTE_NORSTRT, bit_offset: 9, bit_size: 1, description: A start byte needs IC_RESTART_EN}
  - {name: ABRT_10B_RD_NORSTRT, bit_offset: 10, bit_size: 1, description: Reading from a long address needs IC_RESTART_EN}
  - {name: ABRT_MASTER_DIS, bit_offset: 11, bit_size: 1, description: A command was queued without MASTER_MODE}
  - {name: ARB_LOST, bit_offset: 12, bit_size: 1, description: Another sender won the bus}
  - {name: ABRT_SLVFLUSH_TXFIFO, bit_offset: 13, bit_size: 1, description: Stale bytes were dropped when a master came to read}
  - {name: ABRT_SLV_ARBLOST, bit_offset: 14, bit_size: 1, description: This slave's data was overridden on the bus}
  - {name: ABRT_SLVRD_INTX, bit_offset: 15, bit_size: 1, description: A read was queued where this slave had to send}
  - {name: ABRT_USER_ABRT, bit_offset: 16, bit_size: 1, description: Software set IC_ENABLE.ABORT}
  - {name: TX_FLUSH_CNT, bit_offset: 23, bit_size: 9, description: How many commands were dropped}
fieldset/IC_SLV_DATA_NACK_ONLY:
  fields:
  - {name: NACK, bit_offset: 0, bit_size: 1, description: "Acknowledges no byte, and keeps none"}
fieldset/IC_DMA_CR:
  fields:
  - {name: RDMAE, bit_offset: 0, bit_size: 1, description: For receiving}
  - {name: TDMAE, bit_offset: 1, bit_size: 1, description: For sending}
fieldset/IC_DMA_TDLR:
  fields:
  - {name: DMATDL, bit_offset: 0, bit_size: 4, description: At this many entries or fewer}
fieldset/IC_DMA_RDLR:
  fields:
  - {name: DMARDL, bit_offset: 0, bit_size: 4, description: Above this many entries}
fieldset/IC_SDA_SETUP:
  fields:
  - {name: SDA_SETUP, bit_offset: 0, bit_size: 8, description: In cycles of clk_sys}
fieldset/IC_ACK_GENERAL_CALL:
  fields:
  - {name: ACK_GEN_CALL, bit_offset: 0, bit_size: 1, description: It does}
fieldset/IC_ENABLE_STATUS:
  fields:
  - {name: IC_EN, bit_offset: 0, bit_size: 1, description: The controller still runs}
  - {name: SLV_DISABLED_WHILE_BUSY, bit_offset: 1, bit_size: 1, description: A slave's transfer was cut short}
  - {name: SLV_RX_DATA_LOST, bit_offset: 2, bit_size: 1, description: A received byte was refused}
fieldset/IC_FS_SPKLEN:
  fields:
  - {name: IC_FS_SPKLEN, bit_offset: 0, bit_size: 8, description: In cycles of clk_sys}
fieldset/IC_CLR_RESTART_DET:
  fields:
  - {name: CLR_RESTART_DET, bit_offset: 0, bit_size: 1, description: Only the read matters}
fieldset/IC_COMP_PARAM_1:
  fields:
  - {name: APB_DATA_WIDTH, bit_offset: 0, bit_size: 2, description: Always 0}
  - {name: MAX_SPEED_MODE, bit_offset: 2, bit_size: 2, description: Always 0}
  - {name: HC_COUNT_VALUES, bit_offset: 4, bit_size: 1, description: Always 0}
  - {name: INTR_IO, bit_offset: 5, bit_size: 1, description: Always 0}
  - {name: HAS_DMA, bit_offset: 6, bit_size: 1, description: Always 0}
  - {name: ADD_ENCODED_PARAMS, bit_offset: 7, bit_size: 1, description: Always 0}
  - {name: RX_BUFFER_DEPTH, bit_offset: 8, bit_size: 8, description: Always 0}
  - {name: TX_BUFFER_DEPTH, bit_offset: 16, bit_size: 8, description: Always 0}
fieldset/IC_COMP_VERSION:
  fields:
  - {name: IC_COMP_VERSION, bit_offset: 0, bit_size: 32, description: Four ASCII characters}
fieldset/IC_COMP_TYPE:
  fields:
  - {name: IC_COMP_TYPE, bit_offset: 0, bit_size: 32, description: A constant}
enum/SPEED:
  bit_size: 2
  variants:
  - {name: STANDARD, value: 1, description: Up to 100 kHz}
  - {name: FAST, value: 2, description: Up to 1 MHz}
  - {name: HIGH, value: 3, description: Not available on these chips}
enum/Addressing:
  bit_size: 1
  variants:
  - {name: ADDR_7BITS, value: 0, description: "7 bits"}
  - {name: ADDR_10BITS, value: 1, description: "10 bits"}
enum/GC_OR_START:
  bit_size: 1
  variants:
  - {name: GENERAL_CALL, value: 0, description: "Address 0, for all slaves"}
  - {name: START_BYTE, value: 1, description: A byte that wakes polling slaves}
enum/CMD:
  bit_size: 1
  variants:
  - {name: WRITE, value: 0, description: Sends DAT}
  - {name: READ, value: 1, description: Fetches a byte}
