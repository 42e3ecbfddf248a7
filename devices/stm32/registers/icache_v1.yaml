block/ICACHE:
  description: Caches code and constants that the core fetches
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x4, description: "Enable, invalidation, number of ways and the counters"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, access: Read, reset_value: 0x1, description: "Progress of an invalidation, and writes to cached memory"}
  - {name: IER, byte_offset: 0x8, fieldset: IER, reset_value: 0x0, description: Set a bit to let that SR flag interrupt}
  - {name: FCR, byte_offset: 0xC, fieldset: FCR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in SR}
  - {name: HMONR, byte_offset: 0x10, access: Read, reset_value: 0x0, description: Counts the hits}
  - {name: MMONR, byte_offset: 0x14, fieldset: MMONR, access: Read, reset_value: 0x0, description: Counts the misses}
  - {name: CRR, byte_offset: 0x20, fieldset: CRR, array: {len: 4, stride: 4}, reset_value: 0x200, description: Maps a region of external memory into the cached code area}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: CACHEINV, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: WAYSEL, bit_offset: 2, bit_size: 1}
  - {name: HITMEN, bit_offset: 16, bit_size: 1}
  - {name: MISSMEN, bit_offset: 17, bit_size: 1}
  - {name: HITMRST, bit_offset: 18, bit_size: 1}
  - {name: MISSMRST, bit_offset: 19, bit_size: 1}
fieldset/CRR:
  fields:
  - {name: BASEADDR, bit_offset: 0, bit_size: 8}
  - {name: RSIZE, bit_offset: 9, bit_size: 3}
  - {name: REN, bit_offset: 15, bit_size: 1}
  - {name: REMAPADDR, bit_offset: 16, bit_size: 11}
  - {name: MSTSEL, bit_offset: 28, bit_size: 1}
  - {name: HBURST, bit_offset: 31, bit_size: 1}
fieldset/FCR:
  fields:
  - {name: CBSYENDF, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: CERRF, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
fieldset/IER:
  fields:
  - {name: BSYENDIE, bit_offset: 1, bit_size: 1}
  - {name: ERRIE, bit_offset: 2, bit_size: 1}
fieldset/MMONR:
  fields:
  - {name: MISSMON, bit_offset: 0, bit_size: 16}
fieldset/SR:
  fields:
  - {name: BUSYF, bit_offset: 0, bit_size: 1}
  - {name: BSYENDF, bit_offset: 1, bit_size: 1}
  - {name: ERRF, bit_offset: 2, bit_size: 1}
