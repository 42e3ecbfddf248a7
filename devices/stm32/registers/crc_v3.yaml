block/CRC:
  description: Checksum engine with a programmable polynomial
  items:
  - {name: DR16, byte_offset: 0x0, bit_size: 16, reset_value: 0xFFFF, description: "Write to feed 16 bits; read for the low checksum half"}
  - {name: DR32, byte_offset: 0x0, reset_value: 0xFFFFFFFF, description: "Write to feed 32 bits; read for the running checksum"}
  - {name: DR8, byte_offset: 0x0, bit_size: 8, reset_value: 0xFF, description: "Write to feed 8 bits; read for the low checksum byte"}
  - {name: IDR, byte_offset: 0x4, reset_value: 0x0, description: Scratch word that a checksum restart leaves alone}
  - {name: CR, byte_offset: 0x8, fieldset: CR, reset_value: 0x0, description: "Restart, polynomial width and bit reversal"}
  - {name: INIT, byte_offset: 0x10, reset_value: 0xFFFFFFFF, description: Seed loaded when the checksum restarts}
  - {name: POL, byte_offset: 0x14, reset_value: 0x4C11DB7, description: Coefficients of the generator polynomial}
fieldset/CR:
  fields:
  - {name: RESET, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: POLYSIZE, bit_offset: 3, bit_size: 2, enum: POLYSIZE}
  - {name: REV_IN, bit_offset: 5, bit_size: 2, enum: REV_IN}
  - {name: REV_OUT, bit_offset: 7, bit_size: 1, enum: REV_OUT}
enum/POLYSIZE:
  bit_size: 2
  variants:
  - {name: Polysize32, value: 0}
  - {name: Polysize16, value: 1}
  - {name: Polysize8, value: 2}
  - {name: Polysize7, value: 3}
enum/REV_IN:
  bit_size: 2
  variants:
  - {name: Normal, value: 0}
  - {name: Byte, value: 1}
  - {name: HalfWord, value: 2}
  - {name: Word, value: 3}
enum/REV_OUT:
  bit_size: 1
  variants:
  - {name: Normal, value: 0}
  - {name: Reversed, value: 1}
