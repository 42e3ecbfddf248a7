block/FSMC:
  description: Maps external static memories into the address space
  items:
  - {name: BCR, byte_offset: 0x0, array: {len: 4, stride: 8}, fieldset: BCR, reset_value: 0x30D2, description: "Memory type and bus options; the first resets to 0x30DB instead"}
  - {name: BTR, byte_offset: 0x4, array: {len: 4, stride: 8}, fieldset: BTR, reset_value: 0xFFFFFFF, description: "Timing of one region; reads only in extended mode"}
  - {name: PCR, byte_offset: 0x60, array: {len: 3, stride: 32}, fieldset: PCR, reset_value: 0x18, description: "Enable, width, delays and ECC of a NAND or PC Card bank"}
  - {name: SR, byte_offset: 0x64, array: {len: 3, stride: 32}, fieldset: SR, reset_value: 0x40, description: "Interrupt flags and enables, and the write FIFO's empty flag"}
  - {name: PMEM, byte_offset: 0x68, array: {len: 3, stride: 32}, fieldset: PMEM, reset_value: 0xFCFCFCFC, description: "Setup, wait and hold times for common space"}
  - {name: PATT, byte_offset: 0x6C, array: {len: 3, stride: 32}, fieldset: PATT, reset_value: 0xFCFCFCFC, description: "Setup, wait and hold times for attribute space"}
  - {name: ECCR, byte_offset: 0x74, array: {len: 2, stride: 32}, fieldset: ECCR, access: Read, reset_value: 0x0, description: Error correction code computed over the NAND page}
  - {name: PIO4, byte_offset: 0xB0, fieldset: PIO4, reset_value: 0xFCFCFCFC, description: "Setup, wait and hold times for PC Card I/O"}
  - {name: BWTR, byte_offset: 0x104, array: {len: 4, stride: 8}, fieldset: BWTR, reset_value: 0xFFFFFFF, description: Write timing of one region in extended mode}
fieldset/BCR:
  fields:
  - {name: MBKEN, bit_offset: 0, bit_size: 1}
  - {name: MUXEN, bit_offset: 1, bit_size: 1}
  - {name: MTYP, bit_offset: 2, bit_size: 2, enum: MTYP}
  - {name: MWID, bit_offset: 4, bit_size: 2, enum: MWID}
  - {name: FACCEN, bit_offset: 6, bit_size: 1}
  - {name: BURSTEN, bit_offset: 8, bit_size: 1}
  - {name: WAITPOL, bit_offset: 9, bit_size: 1, enum: WAITPOL}
  - {name: WRAPMOD, bit_offset: 10, bit_size: 1}
  - {name: WAITCFG, bit_offset: 11, bit_size: 1, enum: WAITCFG}
  - {name: WREN, bit_offset: 12, bit_size: 1}
  - {name: WAITEN, bit_offset: 13, bit_size: 1}
  - {name: EXTMOD, bit_offset: 14, bit_size: 1}
  - {name: ASYNCWAIT, bit_offset: 15, bit_size: 1}
  - {name: CPSIZE, bit_offset: 16, bit_size: 3, enum: CPSIZE}
  - {name: CBURSTRW, bit_offset: 19, bit_size: 1}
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
  - {name: PTYP, bit_offset: 3, bit_size: 1, enum: PTYP}
  - {name: PWID, bit_offset: 4, bit_size: 2, enum: PWID}
  - {name: ECCEN, bit_offset: 6, bit_size: 1}
  - {name: TCLR, bit_offset: 9, bit_size: 4}
  - {name: TAR, bit_offset: 13, bit_size: 4}
  - {name: ECCPS, bit_offset: 17, bit_size: 3, enum: ECCPS}
fieldset/PIO4:
  fields:
  - {name: IOSETx, bit_offset: 0, bit_size: 8}
  - {name: IOWAITx, bit_offset: 8, bit_size: 8}
  - {name: IOHOLDx, bit_offset: 16, bit_size: 8}
  - {name: IOHIZx, bit_offset: 24, bit_size: 8}
fieldset/PMEM:
  fields:
  - {name: MEMSET, bit_offset: 0, bit_size: 8}
  - {name: MEMWAIT, bit_offset: 8, bit_size: 8}
  - {name: MEMHOLD, bit_offset: 16, bit_size: 8}
  - {name: MEMHIZ, bit_offset: 24, bit_size: 8}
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
enum/PTYP:
  bit_size: 1
  variants:
  - {name: NANDFlash, value: 1}
enum/PWID:
  bit_size: 2
  variants:
  - {name: Bits8, value: 0}
  - {name: Bits16, value: 1}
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
