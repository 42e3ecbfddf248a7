block/SIO:
  description: "Pins, mailboxes, locks and arithmetic that a core reaches in one cycle"
  items:
  - {name: CPUID, byte_offset: 0x0, access: Read, description: The number of the core that reads it}
  - {name: GPIO_IN, byte_offset: 0x4, access: Read, reset_value: 0x0, description: The pins' levels; bit n is GPIOn}
  - {name: GPIO_HI_IN, byte_offset: 0x8, fieldset: GPIO_HI_IN, access: Read, reset_value: 0x0, description: The levels of the flash pins}
  - {name: GPIO_OUT, byte_offset: 0x10, reset_value: 0x0, description: The levels to put out; bit n is GPIOn}
  - {name: GPIO_OUT_SET, byte_offset: 0x14, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "1 sets a bit of GPIO_OUT"}
  - {name: GPIO_OUT_CLR, byte_offset: 0x18, access: Write, reset_value: 0x0, write_effect: OneToClear, description: "1 clears a bit of GPIO_OUT"}
  - {name: GPIO_OUT_XOR, byte_offset: 0x1C, access: Write, reset_value: 0x0, write_effect: OneToToggle, description: "1 flips a bit of GPIO_OUT"}
  - {name: GPIO_OE, byte_offset: 0x20, reset_value: 0x0, description: The pins that are outputs; bit n is GPIOn}
  - {name: GPIO_OE_SET, byte_offset: 0x24, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "1 sets a bit of GPIO_OE"}
  - {name: GPIO_OE_CLR, byte_offset: 0x28, access: Write, reset_value: 0x0, write_effect: OneToClear, description: "1 clears a bit of GPIO_OE"}
  - {name: GPIO_OE_XOR, byte_offset: 0x2C, access: Write, reset_value: 0x0, write_effect: OneToToggle, description: "1 flips a bit of GPIO_OE"}
  - {name: GPIO_HI_OUT, byte_offset: 0x30, fieldset: GPIO_HI_OUT, reset_value: 0x0, description: The levels to put out on the flash pins}
  - {name: GPIO_HI_OUT_SET, byte_offset: 0x34, fieldset: GPIO_HI_OUT_SET, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "1 sets a bit of GPIO_HI_OUT"}
  - {name: GPIO_HI_OUT_CLR, byte_offset: 0x38, fieldset: GPIO_HI_OUT_CLR, access: Write, reset_value: 0x0, write_effect: OneToClear, description: "1 clears a bit of GPIO_HI_OUT"}
  - {name: GPIO_HI_OUT_XOR, byte_offset: 0x3C, fieldset: GPIO_HI_OUT_XOR, access: Write, reset_value: 0x0, write_effect: OneToToggle, description: "1 flips a bit of GPIO_HI_OUT"}
  - {name: GPIO_HI_OE, byte_offset: 0x40, fieldset: GPIO_HI_OE, reset_value: 0x0, description: The flash pins that are outputs}
  - {name: GPIO_HI_OE_SET, byte_offset: 0x44, fieldset: GPIO_HI_OE_SET, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "1 sets a bit of GPIO_HI_OE"}
  - {name: GPIO_HI_OE_CLR, byte_offset: 0x48, fieldset: GPIO_HI_OE_CLR, access: Write, reset_value: 0x0, write_effect: OneToClear, description: "1 clears a bit of GPIO_HI_OE"}
  - {name: GPIO_HI_OE_XOR, byte_offset: 0x4C, fieldset: GPIO_HI_OE_XOR, access: Write, reset_value: 0x0, write_effect: OneToToggle, description: "1 flips a bit of GPIO_HI_OE"}
  - {name: FIFO_ST, byte_offset: 0x50, fieldset: FIFO_ST, reset_value: 0x2, description: The state of the mailboxes between the cores}
  - {name: FIFO_WR, byte_offset: 0x54, access: Write, reset_value: 0x0, description: Writing sends a word to the other core}
  - {name: FIFO_RD, byte_offset: 0x58, access: Read, read_effect: Modify, description: Reading takes a word from the other core}
  - {name: SPINLOCK_ST, byte_offset: 0x5C, access: Read, reset_value: 0x0, description: "Locks that are taken, one bit each"}
  - {name: DIV_UDIVIDEND, byte_offset: 0x60, reset_value: 0x0, description: The number to divide; writing starts an unsigned division}
  - {name: DIV_UDIVISOR, byte_offset: 0x64, reset_value: 0x0, description: The number to divide by; writing starts an unsigned division}
  - {name: DIV_SDIVIDEND, byte_offset: 0x68, reset_value: 0x0, description: The number to divide; writing starts a signed division}
  - {name: DIV_SDIVISOR, byte_offset: 0x6C, reset_value: 0x0, description: The number to divide by; writing starts a signed division}
  - {name: DIV_QUOTIENT, byte_offset: 0x70, reset_value: 0x0, read_effect: ModifyExternal, description: "The result; read it last, as that clears DIV_CSR.DIRTY"}
  - {name: DIV_REMAINDER, byte_offset: 0x74, reset_value: 0x0, description: What the division leaves over}
  - {name: DIV_CSR, byte_offset: 0x78, fieldset: DIV_CSR, access: Read, reset_value: 0x1, description: The divider's state}
  - {name: INTERP, byte_offset: 0x80, array: {len: 2, stride: 64}, block: INTERP, description: This core's two interpolators}
  - {name: SPINLOCK, byte_offset: 0x100, array: {len: 32, stride: 4}, reset_value: 0x0, read_effect: Modify, description: "Reading tries to take the lock, and gives 0 if it fails; any write frees it"}
block/INTERP:
  description: "Two lanes that each shift, mask and add"
  items:
  - {name: ACCUM, byte_offset: 0x0, array: {len: 2, stride: 4}, reset_value: 0x0, description: Each lane's running value}
  - {name: BASE, byte_offset: 0x8, array: {len: 3, stride: 4}, reset_value: 0x0, description: "What is added in lane 0, in lane 1 and in the full result"}
  - {name: POP_LANE, byte_offset: 0x14, array: {len: 2, stride: 4}, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: A lane's result; reading advances both lanes}
  - {name: POP_FULL, byte_offset: 0x1C, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: The full result; reading advances both lanes}
  - {name: PEEK_LANE, byte_offset: 0x20, array: {len: 2, stride: 4}, access: Read, reset_value: 0x0, description: "A lane's result, without advancing"}
  - {name: PEEK_FULL, byte_offset: 0x28, access: Read, reset_value: 0x0, description: "The full result, without advancing"}
  - {name: CTRL_LANE0, byte_offset: 0x2C, fieldset: CTRL_LANE0, reset_value: 0x0, description: What lane 0 computes}
  - {name: CTRL_LANE1, byte_offset: 0x30, fieldset: CTRL_LANE1, reset_value: 0x0, description: What lane 1 computes}
  - {name: ACCUM_ADD, byte_offset: 0x34, array: {len: 2, stride: 4}, fieldset: ACCUM_ADD, reset_value: 0x0, description: Writing adds to a lane's value; reading gives it shifted and masked}
  - {name: BASE_1AND0, byte_offset: 0x3C, access: Write, reset_value: 0x0, description: "Sets BASE[0] from the lower half and BASE[1] from the upper"}
fieldset/GPIO_HI_IN:
  fields:
  - {name: GPIO_HI_IN, bit_offset: 0, bit_size: 6, description: The levels of the flash pins}
fieldset/GPIO_HI_OUT:
  fields:
  - {name: GPIO_HI_OUT, bit_offset: 0, bit_size: 6, description: The levels to put out on the flash pins}
fieldset/GPIO_HI_OUT_SET:
  fields:
  - {name: GPIO_HI_OUT_SET, bit_offset: 0, bit_size: 6, description: "1 sets a bit of GPIO_HI_OUT"}
fieldset/GPIO_HI_OUT_CLR:
  fields:
  - {name: GPIO_HI_OUT_CLR, bit_offset: 0, bit_size: 6, description: "1 clears a bit of GPIO_HI_OUT"}
fieldset/GPIO_HI_OUT_XOR:
  fields:
  - {name: GPIO_HI_OUT_XOR, bit_offset: 0, bit_size: 6, description: "1 flips a bit of GPIO_HI_OUT"}
fieldset/GPIO_HI_OE:
  fields:
  - {name: GPIO_HI_OE, bit_offset: 0, bit_size: 6, description: The flash pins that are outputs}
fieldset/GPIO_HI_OE_SET:
  fields:
  - {name: GPIO_HI_OE_SET, bit_offset: 0, bit_size: 6, description: "1 sets a bit of GPIO_HI_OE"}
fieldset/GPIO_HI_OE_CLR:
  fields:
  - {name: GPIO_HI_OE_CLR, bit_offset: 0, bit_size: 6, description: "1 clears a bit of GPIO_HI_OE"}
fieldset/GPIO_HI_OE_XOR:
  fields:
  - {name: GPIO_HI_OE_XOR, bit_offset: 0, bit_size: 6, description: "1 flips a bit of GPIO_HI_OE"}
fieldset/FIFO_ST:
  fields:
  - {name: VLD, bit_offset: 0, bit_size: 1, access: Read, description: There is a word to read}
  - {name: RDY, bit_offset: 1, bit_size: 1, access: Read, description: There is room to write}
  - {name: WOF, bit_offset: 2, bit_size: 1, write_effect: OneToClear, description: A write found no room}
  - {name: ROE, bit_offset: 3, bit_size: 1, write_effect: OneToClear, description: A read found nothing}
fieldset/DIV_CSR:
  fields:
  - {name: READY, bit_offset: 0, bit_size: 1, description: The results can be read}
  - {name: DIRTY, bit_offset: 1, bit_size: 1, description: Somebody's quotient has not been read yet}
fieldset/CTRL_LANE0:
  fields:
  - {name: SHIFT, bit_offset: 0, bit_size: 5, description: Shifts the value right by this much}
  - {name: MASK_LSB, bit_offset: 5, bit_size: 5, description: The lowest bit kept}
  - {name: MASK_MSB, bit_offset: 10, bit_size: 5, description: The highest bit kept}
  - {name: SIGNED, bit_offset: 15, bit_size: 1, description: The highest bit kept is a sign}
  - {name: CROSS_INPUT, bit_offset: 16, bit_size: 1, description: Starts from the other lane's value}
  - {name: CROSS_RESULT, bit_offset: 17, bit_size: 1, description: Advances to the other lane's result}
  - {name: ADD_RAW, bit_offset: 18, bit_size: 1, description: The lane's own result skips shift and mask}
  - {name: FORCE_MSB, bit_offset: 19, bit_size: 2, description: "Sets bits 28 and 29 of what is read, to make a pointer"}
  - {name: BLEND, bit_offset: 21, bit_size: 1, description: "Lane 1 mixes BASE[0] and BASE[1]; only in INTERP[0]"}
  - {name: CLAMP, bit_offset: 22, bit_size: 1, description: "Lane 0 stays between BASE[0] and BASE[1]; only in INTERP[1]"}
  - {name: OVERF0, bit_offset: 23, bit_size: 1, access: Read, description: The mask cut off high bits in lane 0}
  - {name: OVERF1, bit_offset: 24, bit_size: 1, access: Read, description: The mask cut off high bits in lane 1}
  - {name: OVERF, bit_offset: 25, bit_size: 1, access: Read, description: The mask cut off high bits in either lane}
fieldset/CTRL_LANE1:
  fields:
  - {name: SHIFT, bit_offset: 0, bit_size: 5, description: Shifts the value right by this much}
  - {name: MASK_LSB, bit_offset: 5, bit_size: 5, description: The lowest bit kept}
  - {name: MASK_MSB, bit_offset: 10, bit_size: 5, description: The highest bit kept}
  - {name: SIGNED, bit_offset: 15, bit_size: 1, description: The highest bit kept is a sign}
  - {name: CROSS_INPUT, bit_offset: 16, bit_size: 1, description: Starts from the other lane's value}
  - {name: CROSS_RESULT, bit_offset: 17, bit_size: 1, description: Advances to the other lane's result}
  - {name: ADD_RAW, bit_offset: 18, bit_size: 1, description: The lane's own result skips shift and mask}
  - {name: FORCE_MSB, bit_offset: 19, bit_size: 2, description: "Sets bits 28 and 29 of what is read, to make a pointer"}
fieldset/ACCUM_ADD:
  fields:
  - {name: ACCUM_ADD, bit_offset: 0, bit_size: 24, description: Writing adds to a lane's value; reading gives it shifted and masked}
