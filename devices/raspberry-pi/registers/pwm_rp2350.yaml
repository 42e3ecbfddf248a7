atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/PWM:
  items:
  - {name: CH, byte_offset: 0x0, array: {len: 12, stride: 20}, block: CH}
  - {name: EN, byte_offset: 0xF0, fieldset: EN, reset_value: 0x0}
  - {name: INTR, byte_offset: 0xF4, fieldset: EVENTS, reset_value: 0x0, write_effect: OneToClear}
  - {name: IRQ, byte_offset: 0xF8, array: {len: 2, stride: 12}, block: IRQ}
block/CH:
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, reset_value: 0x0}
  - {name: DIV, byte_offset: 0x4, fieldset: DIV, reset_value: 0x10}
  - {name: CTR, byte_offset: 0x8, fieldset: CTR, reset_value: 0x0}
  - {name: CC, byte_offset: 0xC, fieldset: CC, reset_value: 0x0}
  - {name: TOP, byte_offset: 0x10, fieldset: TOP, reset_value: 0xFFFF}
block/IRQ:
  items:
  - {name: INTE, byte_offset: 0x0, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x4, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x8, fieldset: EVENTS, access: Read, reset_value: 0x0}
fieldset/CSR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: PH_CORRECT, bit_offset: 1, bit_size: 1}
  - {name: A_INV, bit_offset: 2, bit_size: 1}
  - {name: B_INV, bit_offset: 3, bit_size: 1}
  - {name: DIVMODE, bit_offset: 4, bit_size: 2, enum: DIVMODE}
  - {name: PH_RET, bit_offset: 6, bit_size: 1, write_effect: OneToSet}
  - {name: PH_ADV, bit_offset: 7, bit_size: 1, write_effect: OneToSet}
fieldset/DIV:
  fields:
  - {name: FRAC, bit_offset: 0, bit_size: 4}
  - {name: INT, bit_offset: 4, bit_size: 8}
fieldset/CTR:
  fields:
  - {name: CTR, bit_offset: 0, bit_size: 16}
fieldset/CC:
  fields:
  - {name: A, bit_offset: 0, bit_size: 16}
  - {name: B, bit_offset: 16, bit_size: 16}
fieldset/TOP:
  fields:
  - {name: TOP, bit_offset: 0, bit_size: 16}
fieldset/EN:
  fields:
  - {name: CH, bit_offset: 0, bit_size: 1, array: {len: 12, stride: 1}}
fieldset/EVENTS:
  fields:
  - {name: CH, bit_offset: 0, bit_size: 1, array: {len: 12, stride: 1}}
enum/DIVMODE:
  bit_size: 2
  variants:
  - {name: DIV, value: 0}
  - {name: LEVEL, value: 1}
  - {name: RISE, value: 2}
  - {name: FALL, value: 3}
