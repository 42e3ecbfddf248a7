atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/ADC:
  items:
  - {name: CS, byte_offset: 0x0, fieldset: CS, reset_value: 0x0}
  - {name: RESULT, byte_offset: 0x4, fieldset: RESULT, access: Read, reset_value: 0x0}
  - {name: FCS, byte_offset: 0x8, fieldset: FCS, reset_value: 0x0}
  - {name: FIFO, byte_offset: 0xC, fieldset: FIFO, access: Read, read_effect: Modify}
  - {name: DIV, byte_offset: 0x10, fieldset: DIV, reset_value: 0x0}
  - {name: INTR, byte_offset: 0x14, fieldset: EVENTS, access: Read, reset_value: 0x0}
  - {name: INTE, byte_offset: 0x18, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x1C, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x20, fieldset: EVENTS, access: Read, reset_value: 0x0}
fieldset/CS:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: TS_EN, bit_offset: 1, bit_size: 1}
  - {name: START_ONCE, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: START_MANY, bit_offset: 3, bit_size: 1}
  - {name: READY, bit_offset: 8, bit_size: 1, access: Read}
  - {name: ERR, bit_offset: 9, bit_size: 1, access: Read}
  - {name: ERR_STICKY, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: AINSEL, bit_offset: 12, bit_size: 3}
  - {name: RROBIN, bit_offset: 16, bit_size: 5}
fieldset/RESULT:
  fields:
  - {name: RESULT, bit_offset: 0, bit_size: 12}
fieldset/FCS:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: SHIFT, bit_offset: 1, bit_size: 1}
  - {name: ERR, bit_offset: 2, bit_size: 1}
  - {name: DREQ_EN, bit_offset: 3, bit_size: 1}
  - {name: EMPTY, bit_offset: 8, bit_size: 1, access: Read}
  - {name: FULL, bit_offset: 9, bit_size: 1, access: Read}
  - {name: UNDER, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: OVER, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: LEVEL, bit_offset: 16, bit_size: 4, access: Read}
  - {name: THRESH, bit_offset: 24, bit_size: 4}
fieldset/FIFO:
  fields:
  - {name: VAL, bit_offset: 0, bit_size: 12}
  - {name: ERR, bit_offset: 15, bit_size: 1}
fieldset/DIV:
  fields:
  - {name: FRAC, bit_offset: 0, bit_size: 8}
  - {name: INT, bit_offset: 8, bit_size: 16}
fieldset/EVENTS:
  fields:
  - {name: FIFO, bit_offset: 0, bit_size: 1}
