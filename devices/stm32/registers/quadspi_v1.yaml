block/QUADSPI:
  description: Serial flash interface with up to four data lines
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Enable, abort, clock divider, FIFO threshold, DMA and interrupt enables"}
  - {name: DCR, byte_offset: 0x4, fieldset: DCR, reset_value: 0x0, description: "Flash size, clock idle level and chip-select gap"}
  - {name: SR, byte_offset: 0x8, fieldset: SR, access: Read, reset_value: 0x0, description: "Transfer flags, busy state and FIFO level"}
  - {name: FCR, byte_offset: 0xC, fieldset: FCR, reset_value: 0x0, description: Write 1 to clear a flag in SR}
  - {name: DLR, byte_offset: 0x10, fieldset: DLR, reset_value: 0x0, description: "Number of bytes to transfer, minus one"}
  - {name: CCR, byte_offset: 0x14, fieldset: CCR, reset_value: 0x0, description: "Opcode, operating mode and format of each command phase"}
  - {name: AR, byte_offset: 0x18, fieldset: AR, reset_value: 0x0, description: Address sent to the memory}
  - {name: ABR, byte_offset: 0x1C, fieldset: ABR, reset_value: 0x0, description: Extra bytes sent after the address}
  - {name: DR, byte_offset: 0x20, fieldset: DR, reset_value: 0x0, read_effect: ModifyExternal, description: Pushes to or pops from the data FIFO}
  - {name: PSMKR, byte_offset: 0x24, fieldset: PSMKR, reset_value: 0x0, description: Chooses the status bits that automatic polling compares}
  - {name: PSMAR, byte_offset: 0x28, fieldset: PSMAR, reset_value: 0x0, description: Status value that automatic polling waits for}
  - {name: PIR, byte_offset: 0x2C, fieldset: PIR, reset_value: 0x0, description: Clock cycles between automatic status reads}
  - {name: LPTR, byte_offset: 0x30, fieldset: LPTR, reset_value: 0x0, description: Idle time before chip select is released in memory-mapped mode}
fieldset/ABR:
  fields:
  - {name: ALTERNATE, bit_offset: 0, bit_size: 32}
fieldset/AR:
  fields:
  - {name: ADDRESS, bit_offset: 0, bit_size: 32}
fieldset/CCR:
  fields:
  - {name: INSTRUCTION, bit_offset: 0, bit_size: 8}
  - {name: IMODE, bit_offset: 8, bit_size: 2}
  - {name: ADMODE, bit_offset: 10, bit_size: 2}
  - {name: ADSIZE, bit_offset: 12, bit_size: 2}
  - {name: ABMODE, bit_offset: 14, bit_size: 2}
  - {name: ABSIZE, bit_offset: 16, bit_size: 2}
  - {name: DCYC, bit_offset: 18, bit_size: 5}
  - {name: DMODE, bit_offset: 24, bit_size: 2}
  - {name: FMODE, bit_offset: 26, bit_size: 2}
  - {name: SIOO, bit_offset: 28, bit_size: 1}
  - {name: FRCM, bit_offset: 29, bit_size: 1}
  - {name: DHHC, bit_offset: 30, bit_size: 1}
  - {name: DDRM, bit_offset: 31, bit_size: 1}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: ABORT, bit_offset: 1, bit_size: 1}
  - {name: DMAEN, bit_offset: 2, bit_size: 1}
  - {name: TCEN, bit_offset: 3, bit_size: 1}
  - {name: SSHIFT, bit_offset: 4, bit_size: 1}
  - {name: DFM, bit_offset: 6, bit_size: 1}
  - {name: FSEL, bit_offset: 7, bit_size: 1}
  - {name: FTHRES, bit_offset: 8, bit_size: 5}
  - {name: TEIE, bit_offset: 16, bit_size: 1}
  - {name: TCIE, bit_offset: 17, bit_size: 1}
  - {name: FTIE, bit_offset: 18, bit_size: 1}
  - {name: SMIE, bit_offset: 19, bit_size: 1}
  - {name: TOIE, bit_offset: 20, bit_size: 1}
  - {name: APMS, bit_offset: 22, bit_size: 1}
  - {name: PMM, bit_offset: 23, bit_size: 1}
  - {name: PRESCALER, bit_offset: 24, bit_size: 8}
fieldset/DCR:
  fields:
  - {name: CKMODE, bit_offset: 0, bit_size: 1}
  - {name: CSHT, bit_offset: 8, bit_size: 3}
  - {name: FSIZE, bit_offset: 16, bit_size: 5}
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
