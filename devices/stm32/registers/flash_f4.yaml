block/FLASH:
  description: "Programs, erases and protects the on-chip flash"
  items:
  - {name: ACR, byte_offset: 0x0, fieldset: ACR, reset_value: 0x0, description: "Wait states, prefetch and caches for reads"}
  - {name: KEYR, byte_offset: 0x4, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock CR}
  - {name: OPTKEYR, byte_offset: 0x8, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock option changes}
  - {name: SR, byte_offset: 0xC, fieldset: SR, reset_value: 0x0, description: "Busy, completion and error flags"}
  - {name: CR, byte_offset: 0x10, fieldset: CR, reset_value: 0x80000000, description: "Picks and starts program or erase operations, and locks them"}
  - {name: OPTCR, byte_offset: 0x14, fieldset: OPTCR, reset_value: 0xFFFAAED, description: "Edits and commits the option bytes; resets to their stored values"}
  - {name: OPTCR1, byte_offset: 0x18, fieldset: OPTCR1, reset_value: 0xFFF0000, description: "Write protection of bank 2; resets to its stored value"}
fieldset/ACR:
  fields:
  - {name: LATENCY, bit_offset: 0, bit_size: 4, enum: LATENCY}
  - {name: PRFTEN, bit_offset: 8, bit_size: 1}
  - {name: ICEN, bit_offset: 9, bit_size: 1}
  - {name: DCEN, bit_offset: 10, bit_size: 1}
  - {name: ICRST, bit_offset: 11, bit_size: 1, access: Write}
  - {name: DCRST, bit_offset: 12, bit_size: 1}
fieldset/CR:
  fields:
  - {name: PG, bit_offset: 0, bit_size: 1}
  - {name: SER, bit_offset: 1, bit_size: 1}
  - {name: MER, bit_offset: 2, bit_size: 1}
  - {name: SNB, bit_offset: 3, bit_size: 5}
  - {name: PSIZE, bit_offset: 8, bit_size: 2, enum: PSIZE}
  - {name: MER2, bit_offset: 15, bit_size: 1, description: "Erases all of bank 2, on the STM32F429"}
  - {name: STRT, bit_offset: 16, bit_size: 1, write_effect: OneToSet}
  - {name: EOPIE, bit_offset: 24, bit_size: 1}
  - {name: ERRIE, bit_offset: 25, bit_size: 1}
  - {name: LOCK, bit_offset: 31, bit_size: 1, write_effect: OneToSet}
fieldset/OPTCR1:
  fields:
  - {name: nWRP, bit_offset: 16, bit_size: 12}
fieldset/OPTCR:
  fields:
  - {name: OPTLOCK, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: OPTSTRT, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: BOR_LEV, bit_offset: 2, bit_size: 2}
  - {name: BFB2, bit_offset: 4, bit_size: 1, description: "Boots from bank 2, on the STM32F429"}
  - {name: WDG_SW, bit_offset: 5, bit_size: 1}
  - {name: nRST_STOP, bit_offset: 6, bit_size: 1}
  - {name: nRST_STDBY, bit_offset: 7, bit_size: 1}
  - {name: RDP, bit_offset: 8, bit_size: 8}
  - {name: nWRP, bit_offset: 16, bit_size: 12}
  - {name: nWRP_HIGH, bit_offset: 28, bit_size: 3, description: Continues nWRP for the top sectors of the STM32F413}
  - {name: DB1M, bit_offset: 30, bit_size: 1}
  - {name: SPRMOD, bit_offset: 31, bit_size: 1}
fieldset/SR:
  fields:
  - {name: EOP, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: OPERR, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: WRPERR, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: PGAERR, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: PGPERR, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: PGSERR, bit_offset: 7, bit_size: 1, write_effect: OneToClear}
  - {name: RDERR, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: BSY, bit_offset: 16, bit_size: 1, access: Read}
enum/LATENCY:
  bit_size: 4
  variants:
  - {name: WS0, value: 0}
  - {name: WS1, value: 1}
  - {name: WS2, value: 2}
  - {name: WS3, value: 3}
  - {name: WS4, value: 4}
  - {name: WS5, value: 5}
  - {name: WS6, value: 6}
  - {name: WS7, value: 7}
  - {name: WS8, value: 8}
  - {name: WS9, value: 9}
  - {name: WS10, value: 10}
  - {name: WS11, value: 11}
  - {name: WS12, value: 12}
  - {name: WS13, value: 13}
  - {name: WS14, value: 14}
  - {name: WS15, value: 15}
enum/PSIZE:
  bit_size: 2
  variants:
  - {name: PSIZE8, value: 0}
  - {name: PSIZE16, value: 1}
  - {name: PSIZE32, value: 2}
  - {name: PSIZE64, value: 3}
