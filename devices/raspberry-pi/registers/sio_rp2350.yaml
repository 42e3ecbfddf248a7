block/SIO:
  description: "Pins, mailboxes, locks and arithmetic that a core reaches in one cycle"
  items:
  - {name: CPUID, byte_offset: 0x0, access: Read, description: The number of the core that reads it}
  - {name: GPIO_IN, byte_offset: 0x4, access: Read, reset_value: 0x0, description: The pins' levels; bit n is GPIOn}
  - {name: GPIO_HI_IN, byte_offset: 0x8, fieldset: GPIO_HI, access: Read, reset_value: 0x0, description: "The levels of the upper, USB and flash pins"}
  - {name: GPIO_OUT, byte_offset: 0x10, reset_value: 0x0, description: The levels to put out; bit n is GPIOn}
  - {name: GPIO_HI_OUT, byte_offset: 0x14, fieldset: GPIO_HI, reset_value: 0x0, description: "The levels to put out on the upper, USB and flash pins"}
  - {name: GPIO_OUT_SET, byte_offset: 0x18, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "1 sets a bit of GPIO_OUT"}
  - {name: GPIO_HI_OUT_SET, byte_offset: 0x1C, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "1 sets a bit of GPIO_HI_OUT"}
  - {name: GPIO_OUT_CLR, byte_offset: 0x20, access: Write, reset_value: 0x0, write_effect: OneToClear, description: "1 clears a bit of GPIO_OUT"}
  - {name: GPIO_HI_OUT_CLR, byte_offset: 0x24, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToClear, description: "1 clears a bit of GPIO_HI_OUT"}
  - {name: GPIO_OUT_XOR, byte_offset: 0x28, access: Write, reset_value: 0x0, write_effect: OneToToggle, description: "1 flips a bit of GPIO_OUT"}
  - {name: GPIO_HI_OUT_XOR, byte_offset: 0x2C, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToToggle, description: "1 flips a bit of GPIO_HI_OUT"}
  - {name: GPIO_OE, byte_offset: 0x30, reset_value: 0x0, description: The pins that are outputs; bit n is GPIOn}
  - {name: GPIO_HI_OE, byte_offset: 0x34, fieldset: GPIO_HI, reset_value: 0x0, description: "The upper, USB and flash pins that are outputs"}
  - {name: GPIO_OE_SET, byte_offset: 0x38, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "1 sets a bit of GPIO_OE"}
  - {name: GPIO_HI_OE_SET, byte_offset: 0x3C, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "1 sets a bit of GPIO_HI_OE"}
  - {name: GPIO_OE_CLR, byte_offset: 0x40, access: Write, reset_value: 0x0, write_effect: OneToClear, description: "1 clears a bit of GPIO_OE"}
  - {name: GPIO_HI_OE_CLR, byte_offset: 0x44, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToClear, description: "1 clears a bit of GPIO_HI_OE"}
  - {name: GPIO_OE_XOR, byte_offset: 0x48, access: Write, reset_value: 0x0, write_effect: OneToToggle, description: "1 flips a bit of GPIO_OE"}
  - {name: GPIO_HI_OE_XOR, byte_offset: 0x4C, fieldset: GPIO_HI, access: Write, reset_value: 0x0, write_effect: OneToToggle, description: "1 flips a bit of GPIO_HI_OE"}
  - {name: FIFO_ST, byte_offset: 0x50, fieldset: FIFO_ST, reset_value: 0x2, description: The state of the mailboxes between the cores}
  - {name: FIFO_WR, byte_offset: 0x54, access: Write, reset_value: 0x0, description: Writing sends a word to the other core}
  - {name: FIFO_RD, byte_offset: 0x58, access: Read, read_effect: Modify, description: Reading takes a word from the other core}
  - {name: SPINLOCK_ST, byte_offset: 0x5C, access: Read, reset_value: 0x0, description: "Locks that are taken, one bit each"}
  - {name: INTERP, byte_offset: 0x80, array: {len: 2, stride: 64}, block: INTERP, description: This core's two interpolators}
  - {name: SPINLOCK, byte_offset: 0x100, array: {len: 32, stride: 4}, reset_value: 0x0, read_effect: Modify, description: "Reading tries to take the lock, and gives 0 if it fails; any write frees it"}
  - {name: DOORBELL_OUT_SET, byte_offset: 0x180, fieldset: DOORBELL_OUT_SET, reset_value: 0x0, write_effect: OneToSet, description: "1 rings a bell of the other core"}
  - {name: DOORBELL_OUT_CLR, byte_offset: 0x184, fieldset: DOORBELL_OUT_CLR, reset_value: 0x0, write_effect: OneToClear, description: "1 silences a bell of the other core"}
  - {name: DOORBELL_IN_SET, byte_offset: 0x188, fieldset: DOORBELL_IN_SET, reset_value: 0x0, write_effect: OneToSet, description: "1 rings a bell of this core"}
  - {name: DOORBELL_IN_CLR, byte_offset: 0x18C, fieldset: DOORBELL_IN_CLR, reset_value: 0x0, write_effect: OneToClear, description: This core's ringing bells; 1 silences one}
  - {name: PERI_NONSEC, byte_offset: 0x190, fieldset: PERI_NONSEC, reset_value: 0x0, description: Units that this core hands to Non-secure code}
  - {name: RISCV_SOFTIRQ, byte_offset: 0x1A0, fieldset: RISCV_SOFTIRQ, reset_value: 0x0, description: The software interrupts of the RISC-V cores}
  - {name: MTIME_CTRL, byte_offset: 0x1A4, fieldset: MTIME_CTRL, reset_value: 0xD, description: Sets up the 64-bit platform timer}
  - {name: MTIME, byte_offset: 0x1B0, reset_value: 0x0, description: The platform timer's lower word}
  - {name: MTIMEH, byte_offset: 0x1B4, reset_value: 0x0, description: The platform timer's upper word}
  - {name: MTIMECMP, byte_offset: 0x1B8, reset_value: 0xFFFFFFFF, description: "The time from which this core is interrupted, lower word"}
  - {name: MTIMECMPH, byte_offset: 0x1BC, reset_value: 0xFFFFFFFF, description: "The time from which this core is interrupted, upper word"}
  - {name: TMDS_CTRL, byte_offset: 0x1C0, fieldset: TMDS_CTRL, reset_value: 0x0, description: How pixels become DVI symbols}
  - {name: TMDS_WDATA, byte_offset: 0x1C4, access: Write, reset_value: 0x0, description: The pixels to encode}
  - {name: TMDS_PEEK_SINGLE, byte_offset: 0x1C8, access: Read, reset_value: 0x0, read_effect: Modify, description: One pixel's three symbols; reading moves only the balance}
  - {name: TMDS_POP_SINGLE, byte_offset: 0x1CC, access: Read, reset_value: 0x0, read_effect: Modify, description: One pixel's three symbols; reading moves on to the next}
  - {name: TMDS_PEEK_DOUBLE_L, byte_offset: 0x1D0, array: {len: 3, stride: 8}, access: Read, reset_value: 0x0, read_effect: Modify, description: Two pixels' symbols in a lane; reading moves only the balance}
  - {name: TMDS_POP_DOUBLE_L, byte_offset: 0x1D4, array: {len: 3, stride: 8}, access: Read, reset_value: 0x0, read_effect: Modify, description: Two pixels' symbols in a lane; reading moves on to the next}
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
fieldset/GPIO_HI:
  fields:
  - {name: GPIO, bit_offset: 0, bit_size: 16, description: "Pins 32 to 47, one bit each"}
  - {name: USB_DP, bit_offset: 24, bit_size: 1, description: The USB D+ pin}
  - {name: USB_DM, bit_offset: 25, bit_size: 1, description: The USB D- pin}
  - {name: QSPI_SCK, bit_offset: 26, bit_size: 1, description: The flash clock pin}
  - {name: QSPI_CSN, bit_offset: 27, bit_size: 1, description: The flash select pin}
  - {name: QSPI_SD, bit_offset: 28, bit_size: 4, description: The four flash data pins}
fieldset/FIFO_ST:
  fields:
  - {name: VLD, bit_offset: 0, bit_size: 1, access: Read, description: There is a word to read}
  - {name: RDY, bit_offset: 1, bit_size: 1, access: Read, description: There is room to write}
  - {name: WOF, bit_offset: 2, bit_size: 1, write_effect: OneToClear, description: A write found no room}
  - {name: ROE, bit_offset: 3, bit_size: 1, write_effect: OneToClear, description: A read found nothing}
fieldset/CTRL_LANE0:
  fields:
  - {name: SHIFT, bit_offset: 0, bit_size: 5, description: Rotates the value right by this much}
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
  - {name: SHIFT, bit_offset: 0, bit_size: 5, description: Rotates the value right by this much}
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
fieldset/DOORBELL_OUT_SET:
  fields:
  - {name: DOORBELL_OUT_SET, bit_offset: 0, bit_size: 8, description: "1 rings a bell of the other core"}
fieldset/DOORBELL_OUT_CLR:
  fields:
  - {name: DOORBELL_OUT_CLR, bit_offset: 0, bit_size: 8, description: "1 silences a bell of the other core"}
fieldset/DOORBELL_IN_SET:
  fields:
  - {name: DOORBELL_IN_SET, bit_offset: 0, bit_size: 8, description: "1 rings a bell of this core"}
fieldset/DOORBELL_IN_CLR:
  fields:
  - {name: DOORBELL_IN_CLR, bit_offset: 0, bit_size: 8, description: This core's ringing bells; 1 silences one}
fieldset/PERI_NONSEC:
  fields:
  - {name: INTERP0, bit_offset: 0, bit_size: 1, description: Interpolator 0}
  - {name: INTERP1, bit_offset: 1, bit_size: 1, description: Interpolator 1}
  - {name: TMDS, bit_offset: 5, bit_size: 1, description: The video encoder}
fieldset/RISCV_SOFTIRQ:
  fields:
  - {name: CORE0_SET, bit_offset: 0, bit_size: 1, write_effect: OneToSet, description: "1 raises that of core 0"}
  - {name: CORE1_SET, bit_offset: 1, bit_size: 1, write_effect: OneToSet, description: "1 raises that of core 1"}
  - {name: CORE0_CLR, bit_offset: 8, bit_size: 1, write_effect: OneToClear, description: "1 withdraws that of core 0"}
  - {name: CORE1_CLR, bit_offset: 9, bit_size: 1, write_effect: OneToClear, description: "1 withdraws that of core 1"}
fieldset/MTIME_CTRL:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Runs it}
  - {name: FULLSPEED, bit_offset: 1, bit_size: 1, description: Counts clk_sys in place of ticks}
  - {name: DBGPAUSE_CORE0, bit_offset: 2, bit_size: 1, description: Waits while a debugger holds core 0}
  - {name: DBGPAUSE_CORE1, bit_offset: 3, bit_size: 1, description: Waits while a debugger holds core 1}
fieldset/TMDS_CTRL:
  fields:
  - {name: L0_ROT, bit_offset: 0, bit_size: 4, description: "Rotates lane 0's colour right, to the top of a byte"}
  - {name: L1_ROT, bit_offset: 4, bit_size: 4, description: "Rotates lane 1's colour right, to the top of a byte"}
  - {name: L2_ROT, bit_offset: 8, bit_size: 4, description: "Rotates lane 2's colour right, to the top of a byte"}
  - {name: L0_NBITS, bit_offset: 12, bit_size: 3, description: "Bits of lane 0's colour, less one"}
  - {name: L1_NBITS, bit_offset: 15, bit_size: 3, description: "Bits of lane 1's colour, less one"}
  - {name: L2_NBITS, bit_offset: 18, bit_size: 3, description: "Bits of lane 2's colour, less one"}
  - {name: INTERLEAVE, bit_offset: 23, bit_size: 1, description: Mixes the three symbols two bits at a time}
  - {name: PIX_SHIFT, bit_offset: 24, bit_size: 3, enum: PIX_SHIFT, description: How far a pop moves to the next pixel}
  - {name: PIX2_NOSHIFT, bit_offset: 27, bit_size: 1, description: Encodes one pixel twice in a double read}
  - {name: CLEAR_BALANCE, bit_offset: 28, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 forgets the running balance, as for a new line"}
enum/PIX_SHIFT:
  bit_size: 3
  variants:
  - {name: "0", value: 0, description: Not at all}
  - {name: "1", value: 1, description: One bit}
  - {name: "2", value: 2, description: "2 bits"}
  - {name: "4", value: 3, description: "4 bits"}
  - {name: "8", value: 4, description: "8 bits"}
  - {name: "16", value: 5, description: "16 bits"}
