atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/PIO:
  description: Four small state machines that run programs on the pins
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, reset_value: 0x0, description: Starts and restarts machines; masks have one bit for each}
  - {name: FSTAT, byte_offset: 0x4, fieldset: FSTAT, access: Read, reset_value: 0xF000F00, description: "FIFO state, one bit for each machine"}
  - {name: FDEBUG, byte_offset: 0x8, fieldset: FDEBUG, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "FIFO mishaps, one bit for each machine"}
  - {name: FLEVEL, byte_offset: 0xC, fieldset: FLEVEL, access: Read, reset_value: 0x0, description: Words in each machine's FIFOs}
  - {name: TXF, byte_offset: 0x10, array: {len: 4, stride: 4}, access: Write, reset_value: 0x0, description: Writing gives a word to the machine}
  - {name: RXF, byte_offset: 0x20, array: {len: 4, stride: 4}, access: Read, read_effect: Modify, description: Reading takes a word from the machine}
  - {name: IRQ, byte_offset: 0x30, fieldset: IRQ, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: Eight flags that programs share; 1 clears}
  - {name: IRQ_FORCE, byte_offset: 0x34, fieldset: IRQ_FORCE, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "1 sets a flag of IRQ, as a program would"}
  - {name: INPUT_SYNC_BYPASS, byte_offset: 0x38, reset_value: 0x0, description: Pins that are read without synchronizing}
  - {name: DBG_PADOUT, byte_offset: 0x3C, access: Read, reset_value: 0x0, description: The levels that this block puts out}
  - {name: DBG_PADOE, byte_offset: 0x40, access: Read, reset_value: 0x0, description: The pins that this block drives}
  - {name: DBG_CFGINFO, byte_offset: 0x44, fieldset: DBG_CFGINFO, access: Read, description: What this block has}
  - {name: INSTR_MEM, byte_offset: 0x48, array: {len: 32, stride: 4}, fieldset: INSTR_MEM, access: Write, reset_value: 0x0, description: "The program, one instruction in each"}
  - {name: SM, byte_offset: 0xC8, array: {len: 4, stride: 24}, block: SM, description: The registers of each machine}
  - {name: INTR, byte_offset: 0x128, fieldset: EVENTS, access: Read, reset_value: 0x0, description: "Interrupt sources, whether enabled or not"}
  - {name: IRQ_INTE, byte_offset: 0x12C, array: {len: 2, stride: 12}, fieldset: EVENTS, reset_value: 0x0, description: "For each interrupt line, the sources that raise it"}
  - {name: IRQ_INTF, byte_offset: 0x130, array: {len: 2, stride: 12}, fieldset: EVENTS, reset_value: 0x0, description: "For each interrupt line, sources raised by software"}
  - {name: IRQ_INTS, byte_offset: 0x134, array: {len: 2, stride: 12}, fieldset: EVENTS, access: Read, reset_value: 0x0, description: "For each interrupt line, the sources that raise it now"}
block/SM:
  description: One state machine
  items:
  - {name: CLKDIV, byte_offset: 0x0, fieldset: CLKDIV, reset_value: 0x10000, description: Cycles of clk_sys for each instruction}
  - {name: EXECCTRL, byte_offset: 0x4, fieldset: EXECCTRL, reset_value: 0x1F000, description: "The program's loop, and how some instructions behave"}
  - {name: SHIFTCTRL, byte_offset: 0x8, fieldset: SHIFTCTRL, reset_value: 0xC0000, description: How data moves between FIFOs and shift registers}
  - {name: ADDR, byte_offset: 0xC, fieldset: ADDR, access: Read, reset_value: 0x0, description: The program counter}
  - {name: INSTR, byte_offset: 0x10, fieldset: INSTR, atomic_aliases: none, description: Writing runs an instruction at once; reading shows the current one}
  - {name: PINCTRL, byte_offset: 0x14, fieldset: PINCTRL, reset_value: 0x14000000, description: The pins that instructions use}
fieldset/CTRL:
  fields:
  - {name: SM_ENABLE, bit_offset: 0, bit_size: 4, description: Machines that run}
  - {name: SM_RESTART, bit_offset: 4, bit_size: 4, access: Write, write_effect: OneToSet, description: "1 clears a machine's shift counters, delays and waits"}
  - {name: CLKDIV_RESTART, bit_offset: 8, bit_size: 4, access: Write, write_effect: OneToSet, description: "1 starts a machine's divider afresh, to bring several in step"}
fieldset/FSTAT:
  fields:
  - {name: RXFULL, bit_offset: 0, bit_size: 4, description: The machine cannot push}
  - {name: RXEMPTY, bit_offset: 8, bit_size: 4, description: There is nothing to read}
  - {name: TXFULL, bit_offset: 16, bit_size: 4, description: There is no room to write}
  - {name: TXEMPTY, bit_offset: 24, bit_size: 4, description: The machine has nothing to pull}
fieldset/FDEBUG:
  fields:
  - {name: RXSTALL, bit_offset: 0, bit_size: 4, description: The machine found no room to push}
  - {name: RXUNDER, bit_offset: 8, bit_size: 4, description: A read found nothing}
  - {name: TXOVER, bit_offset: 16, bit_size: 4, description: A write found no room}
  - {name: TXSTALL, bit_offset: 24, bit_size: 4, description: The machine had to wait for data}
fieldset/FLEVEL:
  fields:
  - {name: TX, bit_offset: 0, bit_size: 4, array: {len: 4, stride: 8}, description: On their way to the machine}
  - {name: RX, bit_offset: 4, bit_size: 4, array: {len: 4, stride: 8}, description: On their way from the machine}
fieldset/IRQ:
  fields:
  - {name: IRQ, bit_offset: 0, bit_size: 8, description: Eight flags that programs share; 1 clears}
fieldset/IRQ_FORCE:
  fields:
  - {name: IRQ_FORCE, bit_offset: 0, bit_size: 8, description: "1 sets a flag of IRQ, as a program would"}
fieldset/DBG_CFGINFO:
  fields:
  - {name: FIFO_DEPTH, bit_offset: 0, bit_size: 6, description: Words in a FIFO}
  - {name: SM_COUNT, bit_offset: 8, bit_size: 4, description: How many machines}
  - {name: IMEM_SIZE, bit_offset: 16, bit_size: 6, description: Room for this many instructions}
fieldset/INSTR_MEM:
  fields:
  - {name: INSTR_MEM, bit_offset: 0, bit_size: 16, description: "The program, one instruction in each"}
fieldset/CLKDIV:
  fields:
  - {name: FRAC, bit_offset: 8, bit_size: 8, description: In 256ths}
  - {name: INT, bit_offset: 16, bit_size: 16, description: The whole part; 0 is 65536}
fieldset/EXECCTRL:
  fields:
  - {name: STATUS_N, bit_offset: 0, bit_size: 4, description: STATUS is all ones while the FIFO holds fewer words than this}
  - {name: STATUS_SEL, bit_offset: 4, bit_size: 1, enum: STATUS_SEL, description: What STATUS tests}
  - {name: WRAP_BOTTOM, bit_offset: 7, bit_size: 5, description: The loop's first instruction}
  - {name: WRAP_TOP, bit_offset: 12, bit_size: 5, description: The loop's last instruction}
  - {name: OUT_STICKY, bit_offset: 17, bit_size: 1, description: Repeats the last pin write in every cycle}
  - {name: INLINE_OUT_EN, bit_offset: 18, bit_size: 1, description: One bit of the data decides whether OUT writes the pins}
  - {name: OUT_EN_SEL, bit_offset: 19, bit_size: 5, description: That bit}
  - {name: JMP_PIN, bit_offset: 24, bit_size: 5, description: The pin that JMP tests}
  - {name: SIDE_PINDIR, bit_offset: 29, bit_size: 1, description: Side-set changes directions and not levels}
  - {name: SIDE_EN, bit_offset: 30, bit_size: 1, description: Each instruction says whether it has a side-set}
  - {name: EXEC_STALLED, bit_offset: 31, bit_size: 1, access: Read, description: An instruction from INSTR has not finished}
fieldset/SHIFTCTRL:
  fields:
  - {name: AUTOPUSH, bit_offset: 16, bit_size: 1, description: Pushes by itself at PUSH_THRESH}
  - {name: AUTOPULL, bit_offset: 17, bit_size: 1, description: Pulls by itself at PULL_THRESH}
  - {name: IN_SHIFTDIR, bit_offset: 18, bit_size: 1, description: "1 takes bits in at the top, 0 at the bottom"}
  - {name: OUT_SHIFTDIR, bit_offset: 19, bit_size: 1, description: "1 gives the lowest bit first, 0 the highest"}
  - {name: PUSH_THRESH, bit_offset: 20, bit_size: 5, description: Bits that fill a word; 0 is 32}
  - {name: PULL_THRESH, bit_offset: 25, bit_size: 5, description: Bits that use up a word; 0 is 32}
  - {name: FJOIN_TX, bit_offset: 30, bit_size: 1, description: Both FIFOs serve for sending; a change empties them}
  - {name: FJOIN_RX, bit_offset: 31, bit_size: 1, description: Both FIFOs serve for receiving; a change empties them}
fieldset/ADDR:
  fields:
  - {name: ADDR, bit_offset: 0, bit_size: 5, description: The program counter}
fieldset/INSTR:
  fields:
  - {name: INSTR, bit_offset: 0, bit_size: 16, description: Writing runs an instruction at once; reading shows the current one}
fieldset/PINCTRL:
  fields:
  - {name: OUT_BASE, bit_offset: 0, bit_size: 5, description: The first pin of OUT}
  - {name: SET_BASE, bit_offset: 5, bit_size: 5, description: The first pin of SET}
  - {name: SIDESET_BASE, bit_offset: 10, bit_size: 5, description: The first pin of side-set}
  - {name: IN_BASE, bit_offset: 15, bit_size: 5, description: The first pin of IN}
  - {name: OUT_COUNT, bit_offset: 20, bit_size: 6, description: How many pins OUT has}
  - {name: SET_COUNT, bit_offset: 26, bit_size: 3, description: "How many pins SET has, up to 5"}
  - {name: SIDESET_COUNT, bit_offset: 29, bit_size: 3, description: "Instruction bits for side-set, counting the one of SIDE_EN"}
fieldset/EVENTS:
  fields:
  - {name: SM_RXNEMPTY, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}, description: The machine has data to read}
  - {name: SM_TXNFULL, bit_offset: 4, bit_size: 1, array: {len: 4, stride: 1}, description: The machine has room for data}
  - {name: SM, bit_offset: 8, bit_size: 1, array: {len: 4, stride: 1}, description: This flag of IRQ is set}
enum/STATUS_SEL:
  bit_size: 1
  variants:
  - {name: TXLEVEL, value: 0, description: The send FIFO's level}
  - {name: RXLEVEL, value: 1, description: The receive FIFO's level}
