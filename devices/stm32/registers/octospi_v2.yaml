block/OCTOSPI:
  description: Serial memory interface with up to eight data lines
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Enable, abort, operating mode, FIFO threshold, DMA and interrupt enables"}
  - {name: DCR1, byte_offset: 0x8, fieldset: DCR1, reset_value: 0x0, description: "Memory type and size, clock idle level and chip-select gap"}
  - {name: DCR2, byte_offset: 0xC, fieldset: DCR2, reset_value: 0x0, description: Clock divider and the memory's wrap size}
  - {name: DCR3, byte_offset: 0x10, fieldset: DCR3, reset_value: 0x0, description: Address boundary at which chip select is released}
  - {name: DCR4, byte_offset: 0x14, fieldset: DCR4, reset_value: 0x0, description: "Longest time that chip select stays low, to allow refresh"}
  - {name: SR, byte_offset: 0x20, fieldset: SR, access: Read, reset_value: 0x0, description: "Transfer flags, busy state and FIFO level"}
  - {name: FCR, byte_offset: 0x24, fieldset: FCR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in SR}
  - {name: DLR, byte_offset: 0x40, fieldset: DLR, reset_value: 0x0, description: "Number of bytes to transfer, minus one"}
  - {name: AR, byte_offset: 0x48, fieldset: AR, reset_value: 0x0, description: Address sent to the memory}
  - {name: DR, byte_offset: 0x50, fieldset: DR, reset_value: 0x0, read_effect: ModifyExternal, description: Pushes to or pops from the data FIFO}
  - {name: PSMKR, byte_offset: 0x80, fieldset: PSMKR, reset_value: 0x0, description: Chooses the status bits that automatic polling compares}
  - {name: PSMAR, byte_offset: 0x88, fieldset: PSMAR, reset_value: 0x0, description: Status value that automatic polling waits for}
  - {name: PIR, byte_offset: 0x90, fieldset: PIR, reset_value: 0x0, description: Clock cycles between automatic status reads}
  - {name: CCR, byte_offset: 0x100, fieldset: CCR, reset_value: 0x0, description: "Line count, size and rate of each command phase"}
  - {name: TCR, byte_offset: 0x108, fieldset: TCR, reset_value: 0x0, description: Dummy cycles and sampling point of a command}
  - {name: IR, byte_offset: 0x110, fieldset: IR, reset_value: 0x0, description: Opcode sent to the memory}
  - {name: ABR, byte_offset: 0x120, fieldset: ABR, reset_value: 0x0, description: Extra bytes sent after the address}
  - {name: LPTR, byte_offset: 0x130, fieldset: LPTR, reset_value: 0x0, description: Idle time before chip select is released in memory-mapped mode}
  - {name: WPCCR, byte_offset: 0x140, fieldset: WPCCR, reset_value: 0x0, description: Format of each phase of wrapped reads}
  - {name: WPTCR, byte_offset: 0x148, fieldset: WPTCR, reset_value: 0x0, description: Dummy cycles and sampling point of wrapped reads}
  - {name: WPIR, byte_offset: 0x150, fieldset: WPIR, reset_value: 0x0, description: Opcode sent for wrapped reads}
  - {name: WPABR, byte_offset: 0x160, fieldset: WPABR, reset_value: 0x0, description: Extra bytes sent after the address of wrapped reads}
  - {name: WCCR, byte_offset: 0x180, fieldset: WCCR, reset_value: 0x0, description: Format of each phase of memory-mapped writes}
  - {name: WTCR, byte_offset: 0x188, fieldset: WTCR, reset_value: 0x0, description: Dummy cycles of memory-mapped writes}
  - {name: WIR, byte_offset: 0x190, fieldset: WIR, reset_value: 0x0, description: Opcode sent for memory-mapped writes}
  - {name: WABR, byte_offset: 0x1A0, fieldset: WABR, reset_value: 0x0, description: Extra bytes sent after the address of memory-mapped writes}
  - {name: HLCR, byte_offset: 0x200, fieldset: HLCR, reset_value: 0x0, description: Access and recovery times of a HyperBus memory}
fieldset/ABR:
  fields:
  - {name: ALTERNATE, bit_offset: 0, bit_size: 32}
fieldset/AR:
  fields:
  - {name: ADDRESS, bit_offset: 0, bit_size: 32}
fieldset/CCR:
  fields:
  - {name: IMODE, bit_offset: 0, bit_size: 3, enum: PhaseMode}
  - {name: IDTR, bit_offset: 3, bit_size: 1}
  - {name: ISIZE, bit_offset: 4, bit_size: 2, enum: SizeInBits}
  - {name: ADMODE, bit_offset: 8, bit_size: 3, enum: PhaseMode}
  - {name: ADDTR, bit_offset: 11, bit_size: 1}
  - {name: ADSIZE, bit_offset: 12, bit_size: 2, enum: SizeInBits}
  - {name: ABMODE, bit_offset: 16, bit_size: 3, enum: PhaseMode}
  - {name: ABDTR, bit_offset: 19, bit_size: 1}
  - {name: ABSIZE, bit_offset: 20, bit_size: 2, enum: SizeInBits}
  - {name: DMODE, bit_offset: 24, bit_size: 3, enum: PhaseMode}
  - {name: DDTR, bit_offset: 27, bit_size: 1}
  - {name: DQSE, bit_offset: 29, bit_size: 1}
  - {name: SIOO, bit_offset: 31, bit_size: 1}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: ABORT, bit_offset: 1, bit_size: 1}
  - {name: DMAEN, bit_offset: 2, bit_size: 1}
  - {name: TCEN, bit_offset: 3, bit_size: 1}
  - {name: DMM, bit_offset: 6, bit_size: 1}
  - {name: FSEL, bit_offset: 7, bit_size: 1, enum: FlashSelect}
  - {name: FTHRES, bit_offset: 8, bit_size: 5, enum: Threshold}
  - {name: TEIE, bit_offset: 16, bit_size: 1}
  - {name: TCIE, bit_offset: 17, bit_size: 1}
  - {name: FTIE, bit_offset: 18, bit_size: 1}
  - {name: SMIE, bit_offset: 19, bit_size: 1}
  - {name: TOIE, bit_offset: 20, bit_size: 1}
  - {name: APMS, bit_offset: 22, bit_size: 1}
  - {name: PMM, bit_offset: 23, bit_size: 1, enum: MatchMode}
  - {name: FMODE, bit_offset: 28, bit_size: 2, enum: FunctionalMode}
fieldset/DCR1:
  fields:
  - {name: CKMODE, bit_offset: 0, bit_size: 1}
  - {name: FRCK, bit_offset: 1, bit_size: 1}
  - {name: DLYBYP, bit_offset: 3, bit_size: 1}
  - {name: CSHT, bit_offset: 8, bit_size: 6}
  - {name: DEVSIZE, bit_offset: 16, bit_size: 5}
  - {name: MTYP, bit_offset: 24, bit_size: 3, enum: MemType}
fieldset/DCR2:
  fields:
  - {name: PRESCALER, bit_offset: 0, bit_size: 8}
  - {name: WRAPSIZE, bit_offset: 16, bit_size: 3}
fieldset/DCR3:
  fields:
  - {name: CSBOUND, bit_offset: 16, bit_size: 5}
fieldset/DCR4:
  fields:
  - {name: REFRESH, bit_offset: 0, bit_size: 32}
fieldset/DLR:
  fields:
  - {name: DL, bit_offset: 0, bit_size: 32}
fieldset/DR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 32}
fieldset/FCR:
  fields:
  - {name: CTEF, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: CTCF, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: CSMF, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: CTOF, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
fieldset/HLCR:
  fields:
  - {name: LM, bit_offset: 0, bit_size: 1, enum: LatencyMode}
  - {name: WZL, bit_offset: 1, bit_size: 1}
  - {name: TACC, bit_offset: 8, bit_size: 8}
  - {name: TRWR, bit_offset: 16, bit_size: 8}
fieldset/IR:
  fields:
  - {name: INSTRUCTION, bit_offset: 0, bit_size: 32}
fieldset/LPTR:
  fields:
  - {name: TIMEOUT, bit_offset: 0, bit_size: 16}
fieldset/PIR:
  fields:
  - {name: INTERVAL, bit_offset: 0, bit_size: 16}
fieldset/PSMAR:
  fields:
  - {name: MATCH, bit_offset: 0, bit_size: 32}
fieldset/PSMKR:
  fields:
  - {name: MASK, bit_offset: 0, bit_size: 32}
fieldset/SR:
  fields:
  - {name: TEF, bit_offset: 0, bit_size: 1}
  - {name: TCF, bit_offset: 1, bit_size: 1}
  - {name: FTF, bit_offset: 2, bit_size: 1}
  - {name: SMF, bit_offset: 3, bit_size: 1}
  - {name: TOF, bit_offset: 4, bit_size: 1}
  - {name: BUSY, bit_offset: 5, bit_size: 1}
  - {name: FLEVEL, bit_offset: 8, bit_size: 6}
fieldset/TCR:
  fields:
  - {name: DCYC, bit_offset: 0, bit_size: 5}
  - {name: DHQC, bit_offset: 28, bit_size: 1}
  - {name: SSHIFT, bit_offset: 30, bit_size: 1, enum: SampleShift}
fieldset/WABR:
  fields:
  - {name: ALTERNATE, bit_offset: 0, bit_size: 32}
fieldset/WCCR:
  fields:
  - {name: IMODE, bit_offset: 0, bit_size: 3, enum: PhaseMode}
  - {name: IDTR, bit_offset: 3, bit_size: 1}
  - {name: ISIZE, bit_offset: 4, bit_size: 2, enum: SizeInBits}
  - {name: ADMODE, bit_offset: 8, bit_size: 3, enum: PhaseMode}
  - {name: ADDTR, bit_offset: 11, bit_size: 1}
  - {name: ADSIZE, bit_offset: 12, bit_size: 2, enum: SizeInBits}
  - {name: ABMODE, bit_offset: 16, bit_size: 3, enum: PhaseMode}
  - {name: ABDTR, bit_offset: 19, bit_size: 1}
  - {name: ABSIZE, bit_offset: 20, bit_size: 2, enum: SizeInBits}
  - {name: DMODE, bit_offset: 24, bit_size: 3, enum: PhaseMode}
  - {name: DDTR, bit_offset: 27, bit_size: 1}
  - {name: DQSE, bit_offset: 29, bit_size: 1}
fieldset/WIR:
  fields:
  - {name: INSTRUCTION, bit_offset: 0, bit_size: 32}
fieldset/WPABR:
  fields:
  - {name: ALTERNATE, bit_offset: 0, bit_size: 32}
fieldset/WPCCR:
  fields:
  - {name: IMODE, bit_offset: 0, bit_size: 3, enum: PhaseMode}
  - {name: IDTR, bit_offset: 3, bit_size: 1}
  - {name: ISIZE, bit_offset: 4, bit_size: 2, enum: SizeInBits}
  - {name: ADMODE, bit_offset: 8, bit_size: 3, enum: PhaseMode}
  - {name: ADDTR, bit_offset: 11, bit_size: 1}
  - {name: ADSIZE, bit_offset: 12, bit_size: 2, enum: SizeInBits}
  - {name: ABMODE, bit_offset: 16, bit_size: 3, enum: PhaseMode}
  - {name: ABDTR, bit_offset: 19, bit_size: 1}
  - {name: ABSIZE, bit_offset: 20, bit_size: 2, enum: SizeInBits}
  - {name: DMODE, bit_offset: 24, bit_size: 3, enum: PhaseMode}
  - {name: DDTR, bit_offset: 27, bit_size: 1}
  - {name: DQSE, bit_offset: 29, bit_size: 1}
fieldset/WPIR:
  fields:
  - {name: INSTRUCTION, bit_offset: 0, bit_size: 32}
fieldset/WPTCR:
  fields:
  - {name: DCYC, bit_offset: 0, bit_size: 5}
  - {name: DHQC, bit_offset: 28, bit_size: 1}
  - {name: SSHIFT, bit_offset: 30, bit_size: 1, enum: SampleShift}
fieldset/WTCR:
  fields:
  - {name: DCYC, bit_offset: 0, bit_size: 5}
enum/FlashSelect:
  bit_size: 1
  variants:
  - {name: FlashOne, value: 0}
  - {name: FlashTwo, value: 1}
enum/FunctionalMode:
  bit_size: 2
  variants:
  - {name: IndirectWrite, value: 0}
  - {name: IndirectRead, value: 1}
  - {name: AutoStatusPolling, value: 2}
  - {name: MemoryMapped, value: 3}
enum/LatencyMode:
  bit_size: 1
  variants:
  - {name: Variable, value: 0}
  - {name: Fixed, value: 1}
enum/MatchMode:
  bit_size: 1
  variants:
  - {name: MatchAnd, value: 0}
  - {name: MatchOr, value: 1}
enum/MemType:
  bit_size: 3
  variants:
  - {name: Micron, value: 0}
  - {name: Macronix, value: 1}
  - {name: B_Standard, value: 2}
  - {name: MacronixRam, value: 3}
  - {name: HyperBusMemory, value: 4}
  - {name: HyperBusRegister, value: 5}
enum/PhaseMode:
  bit_size: 3
  variants:
  - {name: None, value: 0}
  - {name: OneLine, value: 1}
  - {name: TwoLines, value: 2}
  - {name: FourLines, value: 3}
  - {name: EightLines, value: 4}
enum/SampleShift:
  bit_size: 1
  variants:
  - {name: None, value: 0}
  - {name: HalfCycle, value: 1}
enum/SizeInBits:
  bit_size: 2
  variants:
  - {name: "8Bit", value: 0}
  - {name: "16Bit", value: 1}
  - {name: "24Bit", value: 2}
  - {name: "32Bit", value: 3}
enum/Threshold:
  bit_size: 5
  variants:
  - {name: NeedOneByte, value: 0}
  - {name: NeedTwoBytes, value: 1}
  - {name: NeedThirtyTwoBytes, value: 31}
