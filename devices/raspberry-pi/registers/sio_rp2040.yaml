block/SIO:
  items:
  - {name: CPUID, byte_offset: 0x0, access: Read}
  - {name: GPIO_IN, byte_offset: 0x4, access: Read, reset_value: 0x0}
  - {name: GPIO_HI_IN, byte_offset: 0x8, fieldset: GPIO_HI_IN, access: Read, reset_value: 0x0}
  - {name: GPIO_OUT, byte_offset: 0x10, reset_value: 0x0}
  - {name: GPIO_OUT_SET, byte_offset: 0x14, access: Write, reset_value: 0x0, write_effect: OneToSet}
  - {name: GPIO_OUT_CLR, byte_offset: 0x18, access: Write, reset_value: 0x0, write_effect: OneToClear}
  - {name: GPIO_OUT_XOR, byte_offset: 0x1C, access: Write, reset_value: 0x0, write_effect: OneToToggle}
  - {name: GPIO_OE, byte_offset: 0x20, reset_value: 0x0}
  - {name: GPIO_OE_SET, byte_offset: 0x24, access: Write, reset_value: 0x0, write_effect: OneToSet}
  - {name: GPIO_OE_CLR, byte_offset: 0x28, access: Write, reset_value: 0x0, write_effect: OneToClear}
  - {name: GPIO_OE_XOR, byte_offset: 0x2C, access: Write, reset_value: 0x0, write_effect: OneToToggle}
  - {name: GPIO_HI_OUT, byte_offset: 0x30, fieldset: GPIO_HI_OUT, reset_value: 0x0}
  - {name: GPIO_HI_OUT_SET, byte_offset: 0x34, fieldset: GPIO_HI_OUT_SET, access: Write, reset_value: 0x0, write_effect: OneToSet}
  - {name: GPIO_HI_OUT_CLR, byte_offset: 0x38, fieldset: GPIO_HI_OUT_CLR, access: Write, reset_value: 0x0, write_effect: OneToClear}
  - {name: GPIO_HI_OUT_XOR, byte_offset: 0x3C, fieldset: GPIO_HI_OUT_XOR, access: Write, reset_value: 0x0, write_effect: OneToToggle}
  - {name: GPIO_HI_OE, byte_offset: 0x40, fieldset: GPIO_HI_OE, reset_value: 0x0}
  - {name: GPIO_HI_OE_SET, byte_offset: 0x44, fieldset: GPIO_HI_OE_SET, access: Write, reset_value: 0x0, write_effect: OneToSet}
  - {name: GPIO_HI_OE_CLR, byte_offset: 0x48, fieldset: GPIO_HI_OE_CLR, access: Write, reset_value: 0x0, write_effect: OneToClear}
  - {name: GPIO_HI_OE_XOR, byte_offset: 0x4C, fieldset: GPIO_HI_OE_XOR, access: Write, reset_value: 0x0, write_effect: OneToToggle}
  - {name: FIFO_ST, byte_offset: 0x50, fieldset: FIFO_ST, reset_value: 0x2}
  - {name: FIFO_WR, byte_offset: 0x54, access: Write, reset_value: 0x0}
  - {name: FIFO_RD, byte_offset: 0x58, access: Read, read_effect: Modify}
  - {name: SPINLOCK_ST, byte_offset: 0x5C, access: Read, reset_value: 0x0}
  - {name: DIV_UDIVIDEND, byte_offset: 0x60, reset_value: 0x0}
  - {name: DIV_UDIVISOR, byte_offset: 0x64, reset_value: 0x0}
  - {name: DIV_SDIVIDEND, byte_offset: 0x68, reset_value: 0x0}
  - {name: DIV_SDIVISOR, byte_offset: 0x6C, reset_value: 0x0}
  - {name: DIV_QUOTIENT, byte_offset: 0x70, reset_value: 0x0, read_effect: ModifyExternal}
  - {name: DIV_REMAINDER, byte_offset: 0x74, reset_value: 0x0}
  - {name: DIV_CSR, byte_offset: 0x78, fieldset: DIV_CSR, access: Read, reset_value: 0x1}
  - {name: INTERP, byte_offset: 0x80, array: {len: 2, stride: 64}, block: INTERP}
  - {name: SPINLOCK, byte_offset: 0x100, array: {len: 32, stride: 4}, reset_value: 0x0, read_effect: Modify}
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
fieldset/GPIO_HI_IN:
  fields:
  - {name: GPIO_HI_IN, bit_offset: 0, bit_size: 6}
fieldset/GPIO_HI_OUT:
  fields:
  - {name: GPIO_HI_OUT, bit_offset: 0, bit_size: 6}
fieldset/GPIO_HI_OUT_SET:
  fields:
  - {name: GPIO_HI_OUT_SET, bit_offset: 0, bit_size: 6}
fieldset/GPIO_HI_OUT_CLR:
  fields:
  - {name: GPIO_HI_OUT_CLR, bit_offset: 0, bit_size: 6}
fieldset/GPIO_HI_OUT_XOR:
  fields:
  - {name: GPIO_HI_OUT_XOR, bit_offset: 0, bit_size: 6}
fieldset/GPIO_HI_OE:
  fields:
  - {name: GPIO_HI_OE, bit_offset: 0, bit_size: 6}
fieldset/GPIO_HI_OE_SET:
  fields:
  - {name: GPIO_HI_OE_SET, bit_offset: 0, bit_size: 6}
fieldset/GPIO_HI_OE_CLR:
  fields:
  - {name: GPIO_HI_OE_CLR, bit_offset: 0, bit_size: 6}
fieldset/GPIO_HI_OE_XOR:
  fields:
  - {name: GPIO_HI_OE_XOR, bit_offset: 0, bit_size: 6}
fieldset/FIFO_ST:
  fields:
  - {name: VLD, bit_offset: 0, bit_size: 1, access: Read}
  - {name: RDY, bit_offset: 1, bit_size: 1, access: Read}
  - {name: WOF, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: ROE, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
fieldset/DIV_CSR:
  fields:
  - {name: READY, bit_offset: 0, bit_size: 1}
  - {name: DIRTY, bit_offset: 1, bit_size: 1}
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
