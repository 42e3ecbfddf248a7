block/FLASH:
  description: "Programs, erases and protects the on-chip flash"
  items:
  - {name: ACR, byte_offset: 0x0, fieldset: ACR, reset_value: 0x30, description: Wait states and prefetch for reads}
  - {name: KEYR, byte_offset: 0x4, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock CR}
  - {name: OPTKEYR, byte_offset: 0x8, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock option changes}
  - {name: SR, byte_offset: 0xC, fieldset: SR, reset_value: 0x0, description: "Busy, completion and error flags"}
  - {name: CR, byte_offset: 0x10, fieldset: CR, reset_value: 0x80, description: "Picks and starts program or erase operations, and locks them"}
  - {name: AR, byte_offset: 0x14, fieldset: AR, access: Write, reset_value: 0x0, description: An address in the page to erase}
  - {name: OBR, byte_offset: 0x1C, fieldset: OBR, access: Read, reset_value: 0x3FFFFFC, description: Option bytes as loaded at reset}
  - {name: WRPR, byte_offset: 0x20, fieldset: WRPR, access: Read, reset_value: 0xFFFFFFFF, description: "Page groups open to writing; 0 means protected"}
  - {name: KEYR2, byte_offset: 0x44, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock CR2}
  - {name: SR2, byte_offset: 0x4C, fieldset: SR, reset_value: 0x0, description: "As SR, for bank 2 of the STM32F103xF and xG"}
  - {name: CR2, byte_offset: 0x50, fieldset: CR2, reset_value: 0x80, description: "Picks, starts and locks operations on bank 2"}
  - {name: AR2, byte_offset: 0x54, fieldset: AR, access: Write, reset_value: 0x0, description: An address in the page of bank 2 to erase}
fieldset/ACR:
  fields:
  - {name: LATENCY, bit_offset: 0, bit_size: 3, enum: LATENCY}
  - {name: HLFCYA, bit_offset: 3, bit_size: 1}
  - {name: PRFTBE, bit_offset: 4, bit_size: 1}
  - {name: PRFTBS, bit_offset: 5, bit_size: 1, access: Read}
fieldset/AR:
  fields:
  - {name: FAR, bit_offset: 0, bit_size: 32}
fieldset/CR2:
  fields:
  - {name: PG, bit_offset: 0, bit_size: 1}
  - {name: PER, bit_offset: 1, bit_size: 1}
  - {name: MER, bit_offset: 2, bit_size: 1}
  - {name: STRT, bit_offset: 6, bit_size: 1, write_effect: OneToSet}
  - {name: LOCK, bit_offset: 7, bit_size: 1, write_effect: OneToSet}
  - {name: ERRIE, bit_offset: 10, bit_size: 1}
  - {name: EOPIE, bit_offset: 12, bit_size: 1}
fieldset/CR:
  fields:
  - {name: PG, bit_offset: 0, bit_size: 1}
  - {name: PER, bit_offset: 1, bit_size: 1}
  - {name: MER, bit_offset: 2, bit_size: 1}
  - {name: OPTPG, bit_offset: 4, bit_size: 1}
  - {name: OPTER, bit_offset: 5, bit_size: 1}
  - {name: STRT, bit_offset: 6, bit_size: 1, write_effect: OneToSet}
  - {name: LOCK, bit_offset: 7, bit_size: 1, write_effect: OneToSet}
  - {name: OPTWRE, bit_offset: 9, bit_size: 1, write_effect: ZeroToClear}
  - {name: ERRIE, bit_offset: 10, bit_size: 1}
  - {name: EOPIE, bit_offset: 12, bit_size: 1}
fieldset/OBR:
  fields:
  - {name: OPTERR, bit_offset: 0, bit_size: 1}
  - {name: RDPRT, bit_offset: 1, bit_size: 1}
  - {name: WDG_SW, bit_offset: 2, bit_size: 1}
  - {name: nRST_STOP, bit_offset: 3, bit_size: 1}
  - {name: nRST_STDBY, bit_offset: 4, bit_size: 1}
  - {name: BFB2, bit_offset: 5, bit_size: 1, description: On the STM32F103xF and xG}
  - {name: Data0, bit_offset: 10, bit_size: 8}
  - {name: Data1, bit_offset: 18, bit_size: 8}
fieldset/SR:
  fields:
  - {name: BSY, bit_offset: 0, bit_size: 1, access: Read}
  - {name: PGERR, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: WRPRTERR, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: EOP, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
fieldset/WRPR:
  fields:
  - {name: WRP, bit_offset: 0, bit_size: 32}
enum/LATENCY:
  bit_size: 3
  variants:
  - {name: WS0, value: 0}
  - {name: WS1, value: 1}
  - {name: WS2, value: 2}
