block/OTFDEC:
  description: Decrypts external memory as it is read
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: Switches from decrypting to encrypting}
  - {name: PRIVCFGR, byte_offset: 0x10, fieldset: PRIVCFGR, reset_value: 0x0, description: Restricts these registers to privileged code}
  - {name: Region, byte_offset: 0x20, array: {len: 4, stride: 48}, block: Region, description: The four encrypted areas}
  - {name: ISR, byte_offset: 0x300, fieldset: ISR, access: Read, reset_value: 0x0, description: "Security, execute-only and key error flags"}
  - {name: ICR, byte_offset: 0x304, fieldset: ICR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in ISR}
  - {name: IER, byte_offset: 0x308, fieldset: IER, reset_value: 0x0, description: Chooses the errors that raise an interrupt}
block/Region:
  description: "Bounds, key and mode of one encrypted area"
  items:
  - {name: CFGR, byte_offset: 0x0, fieldset: RegionCFGR, reset_value: 0x0, description: "Enable, locks, mode, key checksum and version of the area"}
  - {name: STARTADDR, byte_offset: 0x4, reset_value: 0x0, description: First address of the area}
  - {name: ENDADDR, byte_offset: 0x8, reset_value: 0xFFF, description: Last address of the area}
  - {name: NONCER, byte_offset: 0xC, array: {len: 2, stride: 4}, reset_value: 0x0, description: "The area's 64-bit nonce, low word first"}
  - {name: KEYR, byte_offset: 0x14, array: {len: 4, stride: 4}, access: Write, reset_value: 0x0, description: "The area's 128-bit key, low word first"}
fieldset/CR:
  fields:
  - {name: ENC, bit_offset: 0, bit_size: 1, enum: ENC}
fieldset/ICR:
  fields:
  - {name: SEIF, bit_offset: 0, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: XONEIF, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: KEIF, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/IER:
  fields:
  - {name: SEIE, bit_offset: 0, bit_size: 1}
  - {name: XONEIE, bit_offset: 1, bit_size: 1}
  - {name: KEIE, bit_offset: 2, bit_size: 1}
fieldset/ISR:
  fields:
  - {name: SEIF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: XONEIF, bit_offset: 1, bit_size: 1, access: Read}
  - {name: KEIF, bit_offset: 2, bit_size: 1, access: Read}
fieldset/PRIVCFGR:
  fields:
  - {name: PRIV, bit_offset: 0, bit_size: 1}
fieldset/RegionCFGR:
  fields:
  - {name: REG_EN, bit_offset: 0, bit_size: 1}
  - {name: CONFIGLOCK, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: KEYLOCK, bit_offset: 2, bit_size: 1, write_effect: OneToSet}
  - {name: MODE, bit_offset: 4, bit_size: 2, enum: MODE}
  - {name: KEYCRC, bit_offset: 8, bit_size: 8, access: Read}
  - {name: REG_VERSION, bit_offset: 16, bit_size: 16}
enum/ENC:
  bit_size: 1
  variants:
  - {name: Decryption, value: 0}
  - {name: Encryption, value: 1}
enum/MODE:
  bit_size: 2
  variants:
  - {name: Standard, value: 2}
  - {name: Enhanced, value: 3}
