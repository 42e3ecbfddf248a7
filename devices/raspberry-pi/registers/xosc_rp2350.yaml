atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/XOSC:
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL}
  - {name: STATUS, byte_offset: 0x4, fieldset: STATUS, reset_value: 0x0}
  - {name: DORMANT, byte_offset: 0x8, fieldset: DORMANT}
  - {name: STARTUP, byte_offset: 0xC, fieldset: STARTUP}
  - {name: COUNT, byte_offset: 0x10, fieldset: COUNT, reset_value: 0x0}
fieldset/CTRL:
  fields:
  - {name: FREQ_RANGE, bit_offset: 0, bit_size: 12, enum: FREQ_RANGE}
  - {name: ENABLE, bit_offset: 12, bit_size: 12, enum: EnableWord}
fieldset/STATUS:
  fields:
  - {name: FREQ_RANGE, bit_offset: 0, bit_size: 2, enum: RangeStatus, access: Read}
  - {name: ENABLED, bit_offset: 12, bit_size: 1, access: Read}
  - {name: BADWRITE, bit_offset: 24, bit_size: 1, write_effect: OneToClear}
  - {name: STABLE, bit_offset: 31, bit_size: 1, access: Read}
fieldset/DORMANT:
  fields:
  - {name: DORMANT, bit_offset: 0, bit_size: 32, enum: DormantWord}
fieldset/STARTUP:
  fields:
  - {name: DELAY, bit_offset: 0, bit_size: 14}
  - {name: X4, bit_offset: 20, bit_size: 1}
fieldset/COUNT:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 16}
enum/FREQ_RANGE:
  bit_size: 12
  variants:
  - {name: "1_15MHZ", value: 0xAA0}
  - {name: "10_30MHZ", value: 0xAA1}
  - {name: "25_60MHZ", value: 0xAA2}
  - {name: "40_100MHZ", value: 0xAA3}
enum/EnableWord:
  bit_size: 12
  variants:
  - {name: DISABLE, value: 0xD1E}
  - {name: ENABLE, value: 0xFAB}
enum/RangeStatus:
  bit_size: 2
  variants:
  - {name: "1_15MHZ", value: 0}
  - {name: "10_30MHZ", value: 1}
  - {name: "25_60MHZ", value: 2}
  - {name: "40_100MHZ", value: 3}
enum/DormantWord:
  bit_size: 32
  variants:
  - {name: DORMANT, value: 0x636F6D61}
  - {name: WAKE, value: 0x77616B65}
