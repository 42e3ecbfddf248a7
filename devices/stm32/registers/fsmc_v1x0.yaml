block/FSMC:
  description: Maps external static memories into the address space
  items:
  - {name: BCR, byte_offset: 0x0, array: {len: 4, stride: 8}, fieldset: BCR, reset_value: 0x30D2, description: "Memory type and bus options; the first resets to 0x30DB instead"}
  - {name: BTR, byte_offset: 0x4, array: {len: 4, stride: 8}, fieldset: BTR, reset_value: 0xFFFFFFF, description: "Timing of one region; reads only in extended mode"}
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
  - {name: CCLKEN, bit_offset: 20, bit_size: 1, description: "In BCR[0] of the STM32F413"}
  - {name: WFDIS, bit_offset: 21, bit_size: 1, description: "In BCR[0] of the STM32F413"}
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
