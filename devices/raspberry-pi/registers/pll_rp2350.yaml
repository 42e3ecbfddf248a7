atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/PLL:
  items:
  - {name: CS, byte_offset: 0x0, fieldset: CS, reset_value: 0x1}
  - {name: PWR, byte_offset: 0x4, fieldset: PWR, reset_value: 0x2D}
  - {name: FBDIV_INT, byte_offset: 0x8, fieldset: FBDIV_INT, reset_value: 0x0}
  - {name: PRIM, byte_offset: 0xC, fieldset: PRIM, reset_value: 0x77000}
  - {name: INTR, byte_offset: 0x10, fieldset: EVENTS, reset_value: 0x0, write_effect: OneToClear}
  - {name: INTE, byte_offset: 0x14, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x18, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x1C, fieldset: EVENTS, access: Read, reset_value: 0x0}
fieldset/CS:
  fields:
  - {name: REFDIV, bit_offset: 0, bit_size: 6}
  - {name: BYPASS, bit_offset: 8, bit_size: 1}
  - {name: LOCK_N, bit_offset: 30, bit_size: 1, write_effect: OneToClear}
  - {name: LOCK, bit_offset: 31, bit_size: 1, access: Read}
fieldset/PWR:
  fields:
  - {name: PD, bit_offset: 0, bit_size: 1}
  - {name: DSMPD, bit_offset: 2, bit_size: 1}
  - {name: POSTDIVPD, bit_offset: 3, bit_size: 1}
  - {name: VCOPD, bit_offset: 5, bit_size: 1}
fieldset/FBDIV_INT:
  fields:
  - {name: FBDIV_INT, bit_offset: 0, bit_size: 12}
fieldset/PRIM:
  fields:
  - {name: POSTDIV2, bit_offset: 12, bit_size: 3}
  - {name: POSTDIV1, bit_offset: 16, bit_size: 3}
fieldset/EVENTS:
  fields:
  - {name: LOCK_N_STICKY, bit_offset: 0, bit_size: 1}
