atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/PIO:
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, reset_value: 0x0}
  - {name: FSTAT, byte_offset: 0x4, fieldset: FSTAT, access: Read, reset_value: 0xF000F00}
  - {name: FDEBUG, byte_offset: 0x8, fieldset: FDEBUG, reset_value: 0x0, write_effect: OneToClear}
  - {name: FLEVEL, byte_offset: 0xC, fieldset: FLEVEL, access: Read, reset_value: 0x0}
  - {name: TXF, byte_offset: 0x10, array: {len: 4, stride: 4}, access: Write, reset_value: 0x0}
  - {name: RXF, byte_offset: 0x20, array: {len: 4, stride: 4}, access: Read, read_effect: Modify}
  - {name: IRQ, byte_offset: 0x30, fieldset: IRQ, reset_value: 0x0, write_effect: OneToClear}
  - {name: IRQ_FORCE, byte_offset: 0x34, fieldset: IRQ_FORCE, access: Write, reset_value: 0x0, write_effect: OneToSet}
  - {name: INPUT_SYNC_BYPASS, byte_offset: 0x38, reset_value: 0x0}
  - {name: DBG_PADOUT, byte_offset: 0x3C, access: Read, reset_value: 0x0}
  - {name: DBG_PADOE, byte_offset: 0x40, access: Read, reset_value: 0x0}
  - {name: DBG_CFGINFO, byte_offset: 0x44, fieldset: DBG_CFGINFO, access: Read, reset_value: 0x10000000}
  - {name: INSTR_MEM, byte_offset: 0x48, array: {len: 32, stride: 4}, fieldset: INSTR_MEM, access: Write, reset_value: 0x0}
  - {name: SM, byte_offset: 0xC8, array: {len: 4, stride: 24}, block: SM}
  - {name: RXF_PUTGET, byte_offset: 0x128, array: {len: 4, stride: 16}, block: RXF_PUTGET}
  - {name: GPIOBASE, byte_offset: 0x168, fieldset: GPIOBASE, reset_value: 0x0}
  - {name: INTR, byte_offset: 0x16C, fieldset: EVENTS, access: Read, reset_value: 0x0}
block/SM:
  items:
  - {name: CLKDIV, byte_offset: 0x0, fieldset: CLKDIV, reset_value: 0x10000}
  - {name: EXECCTRL, byte_offset: 0x4, fieldset: EXECCTRL, reset_value: 0x1F000}
  - {name: SHIFTCTRL, byte_offset: 0x8, fieldset: SHIFTCTRL, reset_value: 0xC0000}
  - {name: ADDR, byte_offset: 0xC, fieldset: ADDR, access: Read, reset_value: 0x0}
  - {name: INSTR, byte_offset: 0x10, fieldset: INSTR, atomic_aliases: none}
  - {name: PINCTRL, byte_offset: 0x14, fieldset: PINCTRL, reset_value: 0x14000000}
block/RXF_PUTGET:
  items:
  - {name: ENTRY, byte_offset: 0x0, array: {len: 4, stride: 4}, reset_value: 0x0}
block/IRQ:
  items:
  - {name: INTE, byte_offset: 0x140, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x144, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x148, fieldset: EVENTS, access: Read, reset_value: 0x0}
fieldset/CTRL:
  fields:
  - {name: SM_ENABLE, bit_offset: 0, bit_size: 4}
  - {name: SM_RESTART, bit_offset: 4, bit_size: 4, access: Write, write_effect: OneToSet}
  - {name: CLKDIV_RESTART, bit_offset: 8, bit_size: 4, access: Write, write_effect: OneToSet}
  - {name: PREV_PIO_MASK, bit_offset: 16, bit_size: 4, access: Write}
  - {name: NEXT_PIO_MASK, bit_offset: 20, bit_size: 4, access: Write}
  - {name: NEXTPREV_SM_ENABLE, bit_offset: 24, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: NEXTPREV_SM_DISABLE, bit_offset: 25, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: NEXTPREV_CLKDIV_RESTART, bit_offset: 26, bit_size: 1, access: Write, write_effect: OneToSet}
fieldset/FSTAT:
  fields:
  - {name: RXFULL, bit_offset: 0, bit_size: 4}
  - {name: RXEMPTY, bit_offset: 8, bit_size: 4}
  - {name: TXFULL, bit_offset: 16, bit_size: 4}
  - {name: TXEMPTY, bit_offset: 24, bit_size: 4}
fieldset/FDEBUG:
  fields:
  - {name: RXSTALL, bit_offset: 0, bit_size: 4}
  - {name: RXUNDER, bit_offset: 8, bit_size: 4}
  - {name: TXOVER, bit_offset: 16, bit_size: 4}
  - {name: TXSTALL, bit_offset: 24, bit_size: 4}
fieldset/FLEVEL:
  fields:
  - {name: TX, bit_offset: 0, bit_size: 4, array: {len: 4, stride: 8}}
  - {name: RX, bit_offset: 4, bit_size: 4, array: {len: 4, stride: 8}}
fieldset/IRQ:
  fields:
  - {name: IRQ, bit_offset: 0, bit_size: 8}
fieldset/IRQ_FORCE:
  fields:
  - {name: IRQ_FORCE, bit_offset: 0, bit_size: 8}
fieldset/DBG_CFGINFO:
  fields:
  - {name: FIFO_DEPTH, bit_offset: 0, bit_size: 6}
  - {name: SM_COUNT, bit_offset: 8, bit_size: 4}
  - {name: IMEM_SIZE, bit_offset: 16, bit_size: 6}
  - {name: VERSION, bit_offset: 28, bit_size: 4, enum: VERSION}
fieldset/INSTR_MEM:
  fields:
  - {name: INSTR_MEM, bit_offset: 0, bit_size: 16}
fieldset/CLKDIV:
  fields:
  - {name: FRAC, bit_offset: 8, bit_size: 8}
  - {name: INT, bit_offset: 16, bit_size: 16}
fieldset/EXECCTRL:
  fields:
  - {name: STATUS_N, bit_offset: 0, bit_size: 5}
  - {name: STATUS_SEL, bit_offset: 5, bit_size: 2, enum: STATUS_SEL}
  - {name: WRAP_BOTTOM, bit_offset: 7, bit_size: 5}
  - {name: WRAP_TOP, bit_offset: 12, bit_size: 5}
  - {name: OUT_STICKY, bit_offset: 17, bit_size: 1}
  - {name: INLINE_OUT_EN, bit_offset: 18, bit_size: 1}
  - {name: OUT_EN_SEL, bit_offset: 19, bit_size: 5}
  - {name: JMP_PIN, bit_offset: 24, bit_size: 5}
  - {name: SIDE_PINDIR, bit_offset: 29, bit_size: 1}
  - {name: SIDE_EN, bit_offset: 30, bit_size: 1}
  - {name: EXEC_STALLED, bit_offset: 31, bit_size: 1, access: Read}
fieldset/SHIFTCTRL:
  fields:
  - {name: IN_COUNT, bit_offset: 0, bit_size: 5}
  - {name: FJOIN_RX_GET, bit_offset: 14, bit_size: 1}
  - {name: FJOIN_RX_PUT, bit_offset: 15, bit_size: 1}
  - {name: AUTOPUSH, bit_offset: 16, bit_size: 1}
  - {name: AUTOPULL, bit_offset: 17, bit_size: 1}
  - {name: IN_SHIFTDIR, bit_offset: 18, bit_size: 1}
  - {name: OUT_SHIFTDIR, bit_offset: 19, bit_size: 1}
  - {name: PUSH_THRESH, bit_offset: 20, bit_size: 5}
  - {name: PULL_THRESH, bit_offset: 25, bit_size: 5}
  - {name: FJOIN_TX, bit_offset: 30, bit_size: 1}
  - {name: FJOIN_RX, bit_offset: 31, bit_size: 1}
fieldset/ADDR:
  fields:
  - {name: ADDR, bit_offset: 0, bit_size: 5}
fieldset/INSTR:
  fields:
  - {name: INSTR, bit_offset: 0, bit_size: 16}
fieldset/PINCTRL:
  fields:
  - {name: OUT_BASE, bit_offset: 0, bit_size: 5}
  - {name: SET_BASE, bit_offset: 5, bit_size: 5}
  - {name: SIDESET_BASE, bit_offset: 10, bit_size: 5}
  - {name: IN_BASE, bit_offset: 15, bit_size: 5}
  - {name: OUT_COUNT, bit_offset: 20, bit_size: 6}
  - {name: SET_COUNT, bit_offset: 26, bit_size: 3}
  - {name: SIDESET_COUNT, bit_offset: 29, bit_size: 3}
fieldset/GPIOBASE:
  fields:
  - {name: GPIOBASE, bit_offset: 4, bit_size: 1}
fieldset/EVENTS:
  fields:
  - {name: SM_RXNEMPTY, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: SM_TXNFULL, bit_offset: 4, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: SM, bit_offset: 8, bit_size: 1, array: {len: 8, stride: 1}}
enum/VERSION:
  bit_size: 4
  variants:
  - {name: V0, value: 0}
  - {name: V1, value: 1}
enum/STATUS_SEL:
  bit_size: 2
  variants:
  - {name: TXLEVEL, value: 0}
  - {name: RXLEVEL, value: 1}
  - {name: IRQ, value: 2}
