block/FDCANCCU:
  description: "Divides the FDCAN clock, or tunes it to the frames on the bus"
  items:
  - {name: CREL, byte_offset: 0x0, fieldset: CREL, access: Read, description: Version and date of the design}
  - {name: CCFG, byte_offset: 0x4, fieldset: CCFG, description: "Divider, bypass and tuning settings"}
  - {name: CSTAT, byte_offset: 0x8, fieldset: CSTAT, access: Read, description: State and counts of the tuning}
  - {name: CWD, byte_offset: 0xC, fieldset: CWD, reset_value: 0x0, description: How long tuning may go without a frame}
  - {name: IR, byte_offset: 0x10, fieldset: IR, reset_value: 0x0, description: "Time-out and change of state; write 1 to clear"}
  - {name: IE, byte_offset: 0x14, fieldset: IE, reset_value: 0x0, description: Set a bit to let that IR flag interrupt}
fieldset/CCFG:
  fields:
  - {name: TQBT, bit_offset: 0, bit_size: 5}
  - {name: BCC, bit_offset: 6, bit_size: 1}
  - {name: CFL, bit_offset: 7, bit_size: 1}
  - {name: OCPM, bit_offset: 8, bit_size: 8}
  - {name: CDIV, bit_offset: 16, bit_size: 4}
  - {name: SWR, bit_offset: 31, bit_size: 1, write_effect: OneToSet}
fieldset/CREL:
  fields:
  - {name: DAY, bit_offset: 0, bit_size: 8}
  - {name: MON, bit_offset: 8, bit_size: 8}
  - {name: YEAR, bit_offset: 16, bit_size: 4}
  - {name: SUBSTEP, bit_offset: 20, bit_size: 4}
  - {name: STEP, bit_offset: 24, bit_size: 4}
  - {name: REL, bit_offset: 28, bit_size: 4}
fieldset/CSTAT:
  fields:
  - {name: OCPC, bit_offset: 0, bit_size: 18}
  - {name: TQC, bit_offset: 18, bit_size: 11}
  - {name: CALS, bit_offset: 30, bit_size: 2}
fieldset/CWD:
  fields:
  - {name: WDC, bit_offset: 0, bit_size: 16}
  - {name: WDV, bit_offset: 16, bit_size: 16, access: Read}
fieldset/IE:
  fields:
  - {name: CWEE, bit_offset: 0, bit_size: 1}
  - {name: CSCE, bit_offset: 1, bit_size: 1}
fieldset/IR:
  fields:
  - {name: CWE, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: CSC, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
