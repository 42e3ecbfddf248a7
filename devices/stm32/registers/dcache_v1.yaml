block/DCACHE:
  description: Cache for data accesses to external memory
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Enables the cache and its counters, and starts maintenance"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, access: Read, reset_value: 0x1, description: Progress and errors of invalidation and range commands}
  - {name: IER, byte_offset: 0x8, fieldset: IER, reset_value: 0x0, description: Chooses which SR flags interrupt}
  - {name: FCR, byte_offset: 0xC, fieldset: FCR, access: Write, reset_value: 0x0, description: Write 1 to clear the matching SR flag}
  - {name: RHMONR, byte_offset: 0x10, access: Read, reset_value: 0x0, description: Counts reads served from the cache}
  - {name: RMMONR, byte_offset: 0x14, fieldset: RMMONR, access: Read, reset_value: 0x0, description: Counts reads that missed the cache}
  - {name: WHMONR, byte_offset: 0x20, access: Read, reset_value: 0x0, description: Counts writes that found their line cached}
  - {name: WMMONR, byte_offset: 0x24, fieldset: WMMONR, access: Read, reset_value: 0x0, description: Counts writes that missed the cache}
  - {name: CMDRSADDRR, byte_offset: 0x28, fieldset: CMDRSADDRR, reset_value: 0x0, description: First address that a maintenance command covers}
  - {name: CMDREADDRR, byte_offset: 0x2C, fieldset: CMDREADDRR, reset_value: 0x0, description: Last address that a maintenance command covers}
fieldset/CMDREADDRR:
  fields:
  - {name: CMDENDADDR, bit_offset: 4, bit_size: 28}
fieldset/CMDRSADDRR:
  fields:
  - {name: CMDSTARTADDR, bit_offset: 4, bit_size: 28}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: CACHEINV, bit_offset: 1, bit_size: 1, access: Write}
  - {name: CACHECMD, bit_offset: 8, bit_size: 3}
  - {name: STARTCMD, bit_offset: 11, bit_size: 1, access: Write}
  - {name: RHITMEN, bit_offset: 16, bit_size: 1}
  - {name: RMISSMEN, bit_offset: 17, bit_size: 1}
  - {name: RHITMRST, bit_offset: 18, bit_size: 1}
  - {name: RMISSMRST, bit_offset: 19, bit_size: 1}
  - {name: WHITMEN, bit_offset: 20, bit_size: 1}
  - {name: WMISSMEN, bit_offset: 21, bit_size: 1}
  - {name: WHITMRST, bit_offset: 22, bit_size: 1}
  - {name: WMISSMRST, bit_offset: 23, bit_size: 1}
  - {name: HBURST, bit_offset: 31, bit_size: 1}
fieldset/FCR:
  fields:
  - {name: CBSYENDF, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CERRF, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CCMDENDF, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/IER:
  fields:
  - {name: BSYENDIE, bit_offset: 1, bit_size: 1}
  - {name: ERRIE, bit_offset: 2, bit_size: 1}
  - {name: CMDENDIE, bit_offset: 4, bit_size: 1}
fieldset/RMMONR:
  fields:
  - {name: RMISSMON, bit_offset: 0, bit_size: 16, access: Read}
fieldset/SR:
  fields:
  - {name: BUSYF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: BSYENDF, bit_offset: 1, bit_size: 1, access: Read}
  - {name: ERRF, bit_offset: 2, bit_size: 1, access: Read}
  - {name: BUSYCMDF, bit_offset: 3, bit_size: 1, access: Read}
  - {name: CMDENDF, bit_offset: 4, bit_size: 1, access: Read}
fieldset/WMMONR:
  fields:
  - {name: WMISSMON, bit_offset: 0, bit_size: 16, access: Read}
