block/AES:
  description: AES cipher engine with 128-bit and 256-bit keys
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Enables the engine and picks direction, chaining, key size and DMA"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, access: Read, reset_value: 0x0, description: "Busy, key-valid and access error flags"}
  - {name: DINR, byte_offset: 0x8, access: Write, reset_value: 0x0, description: Takes each input block as four successive words}
  - {name: DOUTR, byte_offset: 0xC, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Yields each result block as four successive reads}
  - {name: KEYR, byte_offset: 0x10, array: {offsets: [0, 4, 8, 12, 32, 36, 40, 44]}, access: Write, reset_value: 0x0, description: "One word of the key, least significant first"}
  - {name: IVR, byte_offset: 0x20, array: {len: 4, stride: 4}, reset_value: 0x0, description: One word of the IV or counter block}
  - {name: SUSPR, byte_offset: 0x40, array: {len: 8, stride: 4}, reset_value: 0x0, description: Internal state to save and restore around an interrupted message}
  - {name: IER, byte_offset: 0x300, fieldset: IER, reset_value: 0x0, description: Chooses which events interrupt}
  - {name: ISR, byte_offset: 0x304, fieldset: ISR, access: Read, reset_value: 0x0, description: "Block-done, access error and key error flags"}
  - {name: ICR, byte_offset: 0x308, fieldset: ICR, access: Write, reset_value: 0x0, description: Write 1 to clear the matching ISR flag}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: DATATYPE, bit_offset: 1, bit_size: 2, enum: DATATYPE}
  - {name: MODE, bit_offset: 3, bit_size: 2, enum: MODE}
  - {name: CHMOD, bit_offset: [{start: 5, end: 6}, {start: 16, end: 16}], bit_size: 3, enum: CHMOD}
  - {name: DMAINEN, bit_offset: 11, bit_size: 1}
  - {name: DMAOUTEN, bit_offset: 12, bit_size: 1}
  - {name: GCMPH, bit_offset: 13, bit_size: 2, enum: GCMPH}
  - {name: KEYSIZE, bit_offset: 18, bit_size: 1}
  - {name: NPBLB, bit_offset: 20, bit_size: 4}
  - {name: KMOD, bit_offset: 24, bit_size: 2}
  - {name: IPRST, bit_offset: 31, bit_size: 1}
fieldset/ICR:
  fields:
  - {name: CCF, bit_offset: 0, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: RWEIF, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: KEIF, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: RNGEIF, bit_offset: 3, bit_size: 1, write_effect: OneToClear, access: Write}
fieldset/IER:
  fields:
  - {name: CCFIE, bit_offset: 0, bit_size: 1}
  - {name: RWEIE, bit_offset: 1, bit_size: 1}
  - {name: KEIE, bit_offset: 2, bit_size: 1}
  - {name: RNGEIE, bit_offset: 3, bit_size: 1}
fieldset/ISR:
  fields:
  - {name: CCF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: RWEIF, bit_offset: 1, bit_size: 1, access: Read}
  - {name: KEIF, bit_offset: 2, bit_size: 1, access: Read}
  - {name: RNGEIF, bit_offset: 3, bit_size: 1, access: Read}
fieldset/SR:
  fields:
  - {name: CCF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: RDERR, bit_offset: 1, bit_size: 1, access: Read}
  - {name: WRERR, bit_offset: 2, bit_size: 1, access: Read}
  - {name: BUSY, bit_offset: 3, bit_size: 1, access: Read}
  - {name: KEYVALID, bit_offset: 7, bit_size: 1, access: Read}
enum/CHMOD:
  bit_size: 3
  variants:
  - {name: ECB, value: 0}
  - {name: CBC, value: 1}
  - {name: CTR, value: 2}
  - {name: GCM_GMAC, value: 3}
  - {name: CCM, value: 4}
enum/DATATYPE:
  bit_size: 2
  variants:
  - {name: None, value: 0}
  - {name: HalfWord, value: 1}
  - {name: Byte, value: 2}
  - {name: Bit, value: 3}
enum/GCMPH:
  bit_size: 2
  variants:
  - {name: Init phase, value: 0}
  - {name: Header phase, value: 1}
  - {name: Payload phase, value: 2}
  - {name: Final phase, value: 3}
enum/MODE:
  bit_size: 2
  variants:
  - {name: Mode1, value: 0}
  - {name: Mode2, value: 1}
  - {name: Mode3, value: 2}
