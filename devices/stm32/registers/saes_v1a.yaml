block/SAES:
  description: AES engine with side-channel protection and hardware-held keys
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Enable, direction, chaining mode, key source and DMA"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, access: Read, reset_value: 0x0, description: "Busy, key-valid and access error flags"}
  - {name: DINR, byte_offset: 0x8, access: Write, reset_value: 0x0, description: Takes an input block as four successive words}
  - {name: DOUTR, byte_offset: 0xC, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Gives the result block as four successive words}
  - {name: KEYR, byte_offset: 0x10, array: {offsets: [0, 4, 8, 12, 32, 36, 40, 44]}, access: Write, reset_value: 0x0, description: "The key, low word first"}
  - {name: IVR, byte_offset: 0x20, array: {len: 4, stride: 4}, reset_value: 0x0, description: "Initialization vector or counter, low word first"}
  - {name: SUSPR, byte_offset: 0x40, array: {len: 8, stride: 4}, reset_value: 0x0, description: "Internal state, saved and restored to interleave messages"}
  - {name: IER, byte_offset: 0x300, fieldset: IER, reset_value: 0x0, description: Chooses the flags in ISR that raise an interrupt}
  - {name: ISR, byte_offset: 0x304, fieldset: ISR, access: Read, reset_value: 0x0, description: "Block-done flag, and access, key and RNG errors"}
  - {name: ICR, byte_offset: 0x308, fieldset: ICR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in ISR}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: DATATYPE, bit_offset: 1, bit_size: 2, enum: DATATYPE}
  - {name: MODE, bit_offset: 3, bit_size: 2, enum: MODE}
  - {name: CHMOD, bit_offset: [{start: 5, end: 6}, {start: 16, end: 16}], bit_size: 3, enum: CHMOD}
  - {name: DMAINEN, bit_offset: 11, bit_size: 1}
  - {name: DMAOUTEN, bit_offset: 12, bit_size: 1}
  - {name: GCMPH, bit_offset: 13, bit_size: 2, enum: GCMPH}
  - {name: KEYSIZE, bit_offset: 18, bit_size: 1, enum: KEYSIZE}
  - {name: KEYPROT, bit_offset: 19, bit_size: 1}
  - {name: NPBLB, bit_offset: 20, bit_size: 4}
  - {name: KMOD, bit_offset: 24, bit_size: 2, enum: KMOD}
  - {name: KSHAREID, bit_offset: 26, bit_size: 2, enum: KSHAREID}
  - {name: KEYSEL, bit_offset: 28, bit_size: 3, enum: KEYSEL}
  - {name: IPRST, bit_offset: 31, bit_size: 1}
fieldset/ICR:
  fields:
  - {name: CCF, bit_offset: 0, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: RWEIF, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: KEIF, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: RNGEIF, bit_offset: 3, bit_size: 1, access: Write, write_effect: OneToClear}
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
  - {name: InitPhase, value: 0}
  - {name: HeaderPhase, value: 1}
  - {name: PayloadPhase, value: 2}
  - {name: FinalPhase, value: 3}
enum/KEYSEL:
  bit_size: 3
  variants:
  - {name: SoftwareKey, value: 0}
  - {name: DHUK, value: 1}
  - {name: BHK, value: 2}
  - {name: XOR_DHUK_BHK, value: 4}
enum/KEYSIZE:
  bit_size: 1
  variants:
  - {name: Bits128, value: 0}
  - {name: Bits256, value: 1}
enum/KMOD:
  bit_size: 2
  variants:
  - {name: Normal, value: 0}
  - {name: WrappedKey, value: 1}
  - {name: SharedKey, value: 2}
enum/KSHAREID:
  bit_size: 2
  variants:
  - {name: AES, value: 0}
enum/MODE:
  bit_size: 2
  variants:
  - {name: Encryption, value: 0}
  - {name: KeyDerivation, value: 1}
  - {name: Decryption, value: 2}
