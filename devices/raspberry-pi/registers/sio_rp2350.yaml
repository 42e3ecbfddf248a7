block/SIO:
  items:
  - {name: CPUID, byte_offset: 0x0, access: Read}
  - {name: GPIO_IN, byte_offset: 0x4, access: Read, reset_value: 0x0}
  - {name: GPIO_HI_IN, byte_offset: 0x8, fieldset: GPIO_HI, access: Read, reset_value: 0x0}
  - {name: GPIO_OUT, byte_offset: 0x10, reset_value: 0x0}
  - {name: GPIO_HI_OUT, byte_offset: 0x14, fieldset: GPIO_HI, reset_value: 0x0}
  - {name: GPIO_OUT_SET, byte_offset: 0x18, access: Write, reset_value: 0x0, write_effect: OneToSet}
  - {name: GPIO_HI_OUT_SET, byte_offset: 0x1C, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToSet}
  - {name: GPIO_OUT_CLR, byte_offset: 0x20, access: Write, reset_value: 0x0, write_effect: OneToClear}
  - {name: GPIO_HI_OUT_CLR, byte_offset: 0x24, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToClear}
  - {name: GPIO_OUT_XOR, byte_offset: 0x28, access: Write, reset_value: 0x0, write_effect: OneToToggle}
  - {name: GPIO_HI_OUT_XOR, byte_offset: 0x2C, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToToggle}
  - {name: GPIO_OE, byte_offset: 0x30, reset_value: 0x0}
  - {name: GPIO_HI_OE, byte_offset: 0x34, fieldset: GPIO_HI, reset_value: 0x0}
  - {name: GPIO_OE_SET, byte_offset: 0x38, access: Write, reset_value: 0x0, write_effect: OneToSet}
  - {name: GPIO_HI_OE_SET, byte_offset: 0x3C, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToSet}
  - {name: GPIO_OE_CLR, byte_offset: 0x40, access: Write, reset_value: 0x0, write_effect: OneToClear}
  - {name: GPIO_HI_OE_CLR, byte_offset: 0x44, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToClear}
  - {name: GPIO_OE_XOR, byte_offset: 0x48, access: Write, reset_value: 0x0, write_effect: OneToToggle}
  - {name: GPIO_HI_OE_XOR, byte_offset: 0x4C, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToToggle}
  - {name: FIFO_ST, byte_offset: 0x50, fieldset: FIFO_ST, reset_value: 0x2}
  - {name: FIFO_WR, byte_offset: 0x54, access: Write, reset_value: 0x0}
  - {name: FIFO_RD, byte_offset: 0x58, access: Read, read_effect: Modify}
  - {name: SPINLOCK_ST, byte_offset: 0x5C, access: Read, reset_value: 0x0}
  - {name: INTERP, byte_offset: 0x80, array: {len: 2, stride: 64}, block: INTERP}
  - {name: SPINLOCK, byte_offset: 0x100, array: {len: 32, stride: 4}, reset_value: 0x0, read_effect: Modify}
  - {name: DOORBELL_OUT_SET, byte_offset: 0x180, fieldset: DOORBELL_OUT_SET, reset_value: 0x0, write_effect: OneToSet}
  - {name: DOORBELL_OUT_CLR, byte_offset: 0x184, fieldset: DOORBELL_OUT_CLR, reset_value: 0x0, write_effect: OneToClear}
  - {name: DOORBELL_IN_SET, byte_offset: 0x188, fieldset: DOORBELL_IN_SET, reset_value: 0x0, write_effect: OneToSet}
  - {name: DOORBELL_IN_CLR, byte_offset: 0x18C, fieldset: DOORBELL_IN_CLR, reset_value: 0x0, write_effect: OneToClear}
  - {name: PERI_NONSEC, byte_offset: 0x190, fieldset: PERI_NONSEC, reset_value: 0x0}
  - {name: RISCV_SOFTIRQ, byte_offset: 0x1A0, fieldset: RISCV_SOFTIRQ, reset_value: 0x0}
  - {name: MTIME_CTRL, byte_offset: 0x1A4, fieldset: MTIME_CTRL, reset_value: 0xD}
  - {name: MTIME, byte_offset: 0x1B0, reset_value: 0x0}
  - {name: MTIMEH, byte_offset: 0x1B4, reset_value: 0x0}
  - {name: MTIMECMP, byte_offset: 0x1B8, reset_value: 0xFFFFFFFF}
  - {name: MTIMECMPH, byte_offset: 0x1BC, reset_value: 0xFFFFFFFF}
  - {name: TMDS_CTRL, byte_offset: 0x1C0, fieldset: TMDS_CTRL, reset_value: 0x0}
  - {name: TMDS_WDATA, byte_offset: 0x1C4, access: Write, reset_value: 0x0}
  - {name: TMDS_PEEK_SINGLE, byte_offset: 0x1C8, access: Read, reset_value: 0x0, read_effect: Modify}
  - {name: TMDS_POP_SINGLE, byte_offset: 0x1CC, access: Read, reset_value: 0x0, read_effect: Modify}
  - {name: TMDS_PEEK_DOUBLE_L, byte_offset: 0x1D0, array: {len: 3, stride: 8}, access: Read, reset_value: 0x0, read_effect: Modify}
  - {name: TMDS_POP_DOUBLE_L, byte_offset: 0x1D4, array: {len: 3, stride: 8}, access: Read, reset_value: 0x0, read_effect: Modify}
block/INTERP:
  items:
  - {name: ACCUM, byte_offset: 0x0, array: {len: 2, stride: 4}, reset_value: 0x0}
  - {name: BASE, byte_offset: 0x8, array: {len: 3, stride: 4}, reset_value: 0x0}
  - {name: POP_LANE, byte_offset: 0x14, array: {len: 2, stride: 4}, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: POP_FULL, byte_offset: 0x1C, access: Read, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: PEEK_LANE, byte_offset: 0x20, array: {len: 2, stride: 4}, access: Read, reset_value: 0x0}
  - {name: PEEK_FULL, byte_offset: 0x28, access: Read, reset_value: 0x0}
  - {name: CTRL_LANE0, byte_offset: 0x2C, fieldset: CTRL_LANE0, reset_value: 0x0}
  - {name: CTRL_LANE1, byte_offset: 0x30, fieldset: CTRL_LANE1, reset_value: 0x0}
  - {name: ACCUM_ADD, byte_offset: 0x34, array: {len: 2, stride: 4}, fieldset: ACCUM_ADD, reset_value: 0x0}
  - {name: BASE_1AND0, byte_offset: 0x3C, access: Write, reset_value: 0x0}
fieldset/GPIO_HI:
  fields:
  - {name: GPIO, bit_offset: 0, bit_size: 16}
  - {name: USB_DP, bit_offset: 24, bit_size: 1}
  - {name: USB_DM, bit_offset: 25, bit_size: 1}
  - {name: QSPI_SCK, bit_offset: 26, bit_size: 1}
  - {name: QSPI_CSN, bit_offset: 27, bit_size: 1}
  - {name: QSPI_SD, bit_offset: 28, bit_size: 4}
fieldset/FIFO_ST:
  fields:
  - {name: VLD, bit_offset: 0, bit_size: 1, access: Read}
  - {name: RDY, bit_offset: 1, bit_size: 1, access: Read}
  - {name: WOF, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: ROE, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
fieldset/CTRL_LANE0:
  fields:
  - {name: SHIFT, bit_offset: 0, bit_size: 5}
  - {name: MASK_LSB, bit_offset: 5, bit_size: 5}
  - {name: MASK_MSB, bit_offset: 10, bit_size: 5}
  - {name: SIGNED, bit_offset: 15, bit_size: 1}
  - {name: CROSS_INPUT, bit_offset: 16, bit_size: 1}
  - {name: CROSS_RESULT, bit_offset: 17, bit_size: 1}
  - {name: ADD_RAW, bit_offset: 18, bit_size: 1}
  - {name: FORCE_MSB, bit_offset: 19, bit_size: 2}
  - {name: BLEND, bit_offset: 21, bit_size: 1}
  - {name: CLAMP, bit_offset: 22, bit_size: 1}
  - {name: OVERF0, bit_offset: 23, bit_size: 1, access: Read}
  - {name: OVERF1, bit_offset: 24, bit_size: 1, access: Read}
  - {name: OVERF, bit_offset: 25, bit_size: 1, access: Read}
fieldset/CTRL_LANE1:
  fields:
  - {name: SHIFT, bit_offset: 0, bit_size: 5}
  - {name: MASK_LSB, bit_offset: 5, bit_size: 5}
  - {name: MASK_MSB, bit_offset: 10, bit_size: 5}
  - {name: SIGNED, bit_offset: 15, bit_size: 1}
  - {name: CROSS_INPUT, bit_offset: 16, bit_size: 1}
  - {name: CROSS_RESULT, bit_offset: 17, bit_size: 1}
  - {name: ADD_RAW, bit_offset: 18, bit_size: 1}
  - {name: FORCE_MSB, bit_offset: 19, bit_size: 2}
fieldset/ACCUM_ADD:
  fields:
  - {name: ACCUM_ADD, bit_offset: 0, bit_size: 24}
fieldset/DOORBELL_OUT_SET:
  fields:
  - {name: DOORBELL_OUT_SET, bit_offset: 0, bit_size: 8}
fieldset/DOORBELL_OUT_CLR:
  fields:
  - {name: DOORBELL_OUT_CLR, bit_offset: 0, bit_size: 8}
fieldset/DOORBELL_IN_SET:
  fields:
  - {name: DOORBELL_IN_SET, bit_offset: 0, bit_size: 8}
fieldset/DOORBELL_IN_CLR:
  fields:
  - {name: DOORBELL_IN_CLR, bit_offset: 0, bit_size: 8}
fieldset/PERI_NONSEC:
  fields:
  - {name: INTERP0, bit_offset: 0, bit_size: 1}
  - {name: INTERP1, bit_offset: 1, bit_size: 1}
  - {name: TMDS, bit_offset: 5, bit_size: 1}
fieldset/RISCV_SOFTIRQ:
  fields:
  - {name: CORE0_SET, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: CORE1_SET, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: CORE0_CLR, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: CORE1_CLR, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
fieldset/MTIME_CTRL:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: FULLSPEED, bit_offset: 1, bit_size: 1}
  - {name: DBGPAUSE_CORE0, bit_offset: 2, bit_size: 1}
  - {name: DBGPAUSE_CORE1, bit_offset: 3, bit_size: 1}
fieldset/TMDS_CTRL:
  fields:
  - {name: L0_ROT, bit_offset: 0, bit_size: 4}
  - {name: L1_ROT, bit_offset: 4, bit_size: 4}
  - {name: L2_ROT, bit_offset: 8, bit_size: 4}
  - {name: L0_NBITS, bit_offset: 12, bit_size: 3}
  - {name: L1_NBITS, bit_offset: 15, bit_size: 3}
  - {name: L2_NBITS, bit_offset: 18, bit_size: 3}
  - {name: INTERLEAVE, bit_offset: 23, bit_size: 1}
  - {name: PIX_SHIFT, bit_offset: 24, bit_size: 3, enum: PIX_SHIFT}
  - {name: PIX2_NOSHIFT, bit_offset: 27, bit_size: 1}
  - {name: CLEAR_BALANCE, bit_offset: 28, bit_size: 1, access: Write, write_effect: OneToSet}
enum/PIX_SHIFT:
  bit_size: 3
  variants:
  - {name: "0", value: 0}
  - {name: "1", value: 1}
  - {name: "2", value: 2}
  - {name: "4", value: 3}
  - {name: "8", value: 4}
  - {name: "16", value: 5}
