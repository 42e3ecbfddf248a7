block/FMC:
  description: "Maps external SRAM, NOR, NAND and SDRAM into the address space"
  items:
  - {name: BCR1, byte_offset: 0x0, fieldset: BCR1, reset_value: 0x30DB, description: "Memory type and bus options of region 1, plus shared settings"}
  - {name: BTR, byte_offset: 0x4, array: {len: 4, stride: 8}, fieldset: BTR, reset_value: 0xFFFFFFF, description: "Timing of one region; reads only in extended mode"}
  - {name: BCR, byte_offset: 0x8, array: {len: 3, stride: 8}, fieldset: BCR, reset_value: 0x30D2, description: Memory type and bus options of regions 2 to 4}
  - {name: PCR, byte_offset: 0x80, fieldset: PCR, reset_value: 0x18, description: "Enable, bus width, delays and ECC of a NAND bank"}
  - {name: SR, byte_offset: 0x84, fieldset: SR, reset_value: 0x40, description: "Interrupt flags and enables, and the write FIFO's empty flag"}
  - {name: PMEM, byte_offset: 0x88, fieldset: PMEM, reset_value: 0xFCFCFCFC, description: "Setup, wait and hold times for common space"}
  - {name: PATT, byte_offset: 0x8C, fieldset: PATT, reset_value: 0xFCFCFCFC, description: "Setup, wait and hold times for attribute space"}
  - {name: ECCR, byte_offset: 0x94, fieldset: ECCR, access: Read, reset_value: 0x0, description: Error correction code computed over the NAND page}
  - {name: BWTR, byte_offset: 0x104, array: {len: 4, stride: 8}, fieldset: BWTR, reset_value: 0xFFFFFFF, description: Write timing of one region in extended mode}
  - {name: SDCR, byte_offset: 0x140, array: {len: 2, stride: 4}, fieldset: SDCR, reset_value: 0x2D0, description: "Geometry, CAS latency and clock of one SDRAM bank"}
  - {name: SDTR, byte_offset: 0x148, array: {len: 2, stride: 4}, fieldset: SDTR, reset_value: 0xFFFFFFF, description: "Row, refresh and recovery delays of one SDRAM bank"}
  - {name: SDCMR, byte_offset: 0x150, fieldset: SDCMR, reset_value: 0x0, description: Sends a command to the SDRAM devices}
  - {name: SDRTR, byte_offset: 0x154, fieldset: SDRTR, reset_value: 0x0, description: "Refresh interval, and the refresh error's enable and clear bits"}
  - {name: SDSR, byte_offset: 0x158, fieldset: SDSR, access: Read, reset_value: 0x0, description: "Power mode of each SDRAM bank, and the refresh error flag"}
fieldset/BCR:
  fields:
  - {name: MBKEN, bit_offset: 0, bit_size: 1}
  - {name: MUXEN, bit_offset: 1, bit_size: 1}
  - {name: MTYP, bit_offset: 2, bit_size: 2, enum: MTYP}
  - {name: MWID, bit_offset: 4, bit_size: 2, enum: MWID}
  - {name: FACCEN, bit_offset: 6, bit_size: 1}
  - {name: BURSTEN, bit_offset: 8, bit_size: 1}
  - {name: WAITPOL, bit_offset: 9, bit_size: 1, enum: WAITPOL}
  - {name: WAITCFG, bit_offset: 11, bit_size: 1, enum: WAITCFG}
  - {name: WREN, bit_offset: 12, bit_size: 1}
  - {name: WAITEN, bit_offset: 13, bit_size: 1}
  - {name: EXTMOD, bit_offset: 14, bit_size: 1}
  - {name: ASYNCWAIT, bit_offset: 15, bit_size: 1}
  - {name: CPSIZE, bit_offset: 16, bit_size: 3, enum: CPSIZE}
  - {name: CBURSTRW, bit_offset: 19, bit_size: 1}
fieldset/BCR1:
  fields:
  - {name: MBKEN, bit_offset: 0, bit_size: 1}
  - {name: MUXEN, bit_offset: 1, bit_size: 1}
  - {name: MTYP, bit_offset: 2, bit_size: 2, enum: MTYP}
  - {name: MWID, bit_offset: 4, bit_size: 2, enum: MWID}
  - {name: FACCEN, bit_offset: 6, bit_size: 1}
  - {name: BURSTEN, bit_offset: 8, bit_size: 1}
  - {name: WAITPOL, bit_offset: 9, bit_size: 1, enum: WAITPOL}
  - {name: WAITCFG, bit_offset: 11, bit_size: 1, enum: WAITCFG}
  - {name: WREN, bit_offset: 12, bit_size: 1}
  - {name: WAITEN, bit_offset: 13, bit_size: 1}
  - {name: EXTMOD, bit_offset: 14, bit_size: 1}
  - {name: ASYNCWAIT, bit_offset: 15, bit_size: 1}
  - {name: CPSIZE, bit_offset: 16, bit_size: 3, enum: CPSIZE}
  - {name: CBURSTRW, bit_offset: 19, bit_size: 1}
  - {name: CCLKEN, bit_offset: 20, bit_size: 1}
  - {name: WFDIS, bit_offset: 21, bit_size: 1}
  - {name: BMAP, bit_offset: 24, bit_size: 2}
  - {name: FMCEN, bit_offset: 31, bit_size: 1}
fieldset/BTR:
  fields:
  - {name: ADDSET, bit_offset: 0, bit_size: 4}
  - {name: ADDHLD, bit_offset: 4, bit_size: 4}
  - {name: DATAST, bit_offset: 8, bit_size: 8}
  - {name: BUSTURN, bit_offset: 16, bit_size: 4}
  - {name: CLKDIV, bit_offset: 20, bit_size: 4}
  - {name: DATLAT, bit_offset: 24, bit_size: 4}
  - {name: ACCMOD, bit_offset: 28, bit_size: 2, enum: ACCMOD}
fieldset/BWTR:
  fields:
  - {name: ADDSET, bit_offset: 0, bit_size: 4}
  - {name: ADDHLD, bit_offset: 4, bit_size: 4}
  - {name: DATAST, bit_offset: 8, bit_size: 8}
  - {name: BUSTURN, bit_offset: 16, bit_size: 4}
  - {name: ACCMOD, bit_offset: 28, bit_size: 2, enum: ACCMOD}
fieldset/ECCR:
  fields:
  - {name: ECC, bit_offset: 0, bit_size: 32}
fieldset/PATT:
  fields:
  - {name: ATTSET, bit_offset: 0, bit_size: 8}
  - {name: ATTWAIT, bit_offset: 8, bit_size: 8}
  - {name: ATTHOLD, bit_offset: 16, bit_size: 8}
  - {name: ATTHIZ, bit_offset: 24, bit_size: 8}
fieldset/PCR:
  fields:
  - {name: PWAITEN, bit_offset: 1, bit_size: 1}
  - {name: PBKEN, bit_offset: 2, bit_size: 1}
  - {name: PWID, bit_offset: 4, bit_size: 2, enum: PWID}
  - {name: ECCEN, bit_offset: 6, bit_size: 1}
  - {name: TCLR, bit_offset: 9, bit_size: 4}
  - {name: TAR, bit_offset: 13, bit_size: 4}
  - {name: ECCPS, bit_offset: 17, bit_size: 3, enum: ECCPS}
fieldset/PMEM:
  fields:
  - {name: MEMSET, bit_offset: 0, bit_size: 8}
  - {name: MEMWAIT, bit_offset: 8, bit_size: 8}
  - {name: MEMHOLD, bit_offset: 16, bit_size: 8}
  - {name: MEMHIZ, bit_offset: 24, bit_size: 8}
fieldset/SDCMR:
  fields:
  - {name: MODE, bit_offset: 0, bit_size: 3, enum: MODE}
  - {name: CTB2, bit_offset: 3, bit_size: 1}
  - {name: CTB1, bit_offset: 4, bit_size: 1}
  - {name: NRFS, bit_offset: 5, bit_size: 4}
  - {name: MRD, bit_offset: 9, bit_size: 13}
fieldset/SDCR:
  fields:
  - {name: NC, bit_offset: 0, bit_size: 2, enum: NC}
  - {name: NR, bit_offset: 2, bit_size: 2, enum: NR}
  - {name: MWID, bit_offset: 4, bit_size: 2, enum: MWID}
  - {name: NB, bit_offset: 6, bit_size: 1, enum: NB}
  - {name: CAS, bit_offset: 7, bit_size: 2, enum: CAS}
  - {name: WP, bit_offset: 9, bit_size: 1}
  - {name: SDCLK, bit_offset: 10, bit_size: 2, enum: SDCLK}
  - {name: RBURST, bit_offset: 12, bit_size: 1}
  - {name: RPIPE, bit_offset: 13, bit_size: 2, enum: RPIPE}
fieldset/SDRTR:
  fields:
  - {name: CRE, bit_offset: 0, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: COUNT, bit_offset: 1, bit_size: 13}
  - {name: REIE, bit_offset: 14, bit_size: 1}
fieldset/SDSR:
  fields:
  - {name: RE, bit_offset: 0, bit_size: 1}
  - {name: MODES1, bit_offset: 1, bit_size: 2, enum: MODES}
  - {name: MODES2, bit_offset: 3, bit_size: 2, enum: MODES}
fieldset/SDTR:
  fields:
  - {name: TMRD, bit_offset: 0, bit_size: 4}
  - {name: TXSR, bit_offset: 4, bit_size: 4}
  - {name: TRAS, bit_offset: 8, bit_size: 4}
  - {name: TRC, bit_offset: 12, bit_size: 4}
  - {name: TWR, bit_offset: 16, bit_size: 4}
  - {name: TRP, bit_offset: 20, bit_size: 4}
  - {name: TRCD, bit_offset: 24, bit_size: 4}
fieldset/SR:
  fields:
  - {name: IRS, bit_offset: 0, bit_size: 1}
  - {name: ILS, bit_offset: 1, bit_size: 1}
  - {name: IFS, bit_offset: 2, bit_size: 1}
  - {name: IREN, bit_offset: 3, bit_size: 1}
  - {name: ILEN, bit_offset: 4, bit_size: 1}
  - {name: IFEN, bit_offset: 5, bit_size: 1}
  - {name: FEMPT, bit_offset: 6, bit_size: 1, access: Read}
enum/ACCMOD:
  bit_size: 2
  variants:
  - {name: A, value: 0}
  - {name: B, value: 1}
  - {name: C, value: 2}
  - {name: D, value: 3}
enum/CAS:
  bit_size: 2
  variants:
  - {name: Clocks1, value: 1}
  - {name: Clocks2, value: 2}
  - {name: Clocks3, value: 3}
enum/CPSIZE:
  bit_size: 3
  variants:
  - {name: NoBurstSplit, value: 0}
  - {name: Bytes128, value: 1}
  - {name: Bytes256, value: 2}
  - {name: Bytes512, value: 3}
  - {name: Bytes1024, value: 4}
enum/ECCPS:
  bit_size: 3
  variants:
  - {name: Bytes256, value: 0}
  - {name: Bytes512, value: 1}
  - {name: Bytes1024, value: 2}
  - {name: Bytes2048, value: 3}
  - {name: Bytes4096, value: 4}
  - {name: Bytes8192, value: 5}
enum/MODE:
  bit_size: 3
  variants:
  - {name: Normal, value: 0}
  - {name: ClockConfigurationEnable, value: 1}
  - {name: PALL, value: 2}
  - {name: AutoRefreshCommand, value: 3}
  - {name: LoadModeRegister, value: 4}
  - {name: SelfRefreshCommand, value: 5}
  - {name: PowerDownCommand, value: 6}
enum/MODES:
  bit_size: 2
  variants:
  - {name: Normal, value: 0}
  - {name: SelfRefresh, value: 1}
  - {name: PowerDown, value: 2}
enum/MTYP:
  bit_size: 2
  variants:
  - {name: SRAM, value: 0}
  - {name: PSRAM, value: 1}
  - {name: Flash, value: 2}
enum/MWID:
  bit_size: 2
  variants:
  - {name: Bits8, value: 0}
  - {name: Bits16, value: 1}
  - {name: Bits32, value: 2}
enum/NB:
  bit_size: 1
  variants:
  - {name: NB2, value: 0}
  - {name: NB4, value: 1}
enum/NC:
  bit_size: 2
  variants:
  - {name: Bits8, value: 0}
  - {name: Bits9, value: 1}
  - {name: Bits10, value: 2}
  - {name: Bits11, value: 3}
enum/NR:
  bit_size: 2
  variants:
  - {name: Bits11, value: 0}
  - {name: Bits12, value: 1}
  - {name: Bits13, value: 2}
enum/PWID:
  bit_size: 2
  variants:
  - {name: Bits8, value: 0}
  - {name: Bits16, value: 1}
enum/RPIPE:
  bit_size: 2
  variants:
  - {name: NoDelay, value: 0}
  - {name: Clocks1, value: 1}
  - {name: Clocks2, value: 2}
enum/SDCLK:
  bit_size: 2
  variants:
  - {name: Disabled, value: 0}
  - {name: Div2, value: 2}
  - {name: Div3, value: 3}
enum/WAITCFG:
  bit_size: 1
  variants:
  - {name: BeforeWaitState, value: 0}
  - {name: DuringWaitState, value: 1}
enum/WAITPOL:
  bit_size: 1
  variants:
  - {name: ActiveLow, value: 0}
  - {name: ActiveHigh, value: 1}
