atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/ROSC:
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, reset_value: 0xAA0}
  - {name: FREQA, byte_offset: 0x4, fieldset: FREQA, reset_value: 0x88}
  - {name: FREQB, byte_offset: 0x8, fieldset: FREQB, reset_value: 0x0}
  - {name: RANDOM, byte_offset: 0xC, fieldset: RANDOM, reset_value: 0x3F04B16D}
  - {name: DORMANT, byte_offset: 0x10, fieldset: DORMANT}
  - {name: DIV, byte_offset: 0x14, fieldset: DIV}
  - {name: PHASE, byte_offset: 0x18, fieldset: PHASE, reset_value: 0x8}
  - {name: STATUS, byte_offset: 0x1C, fieldset: STATUS, reset_value: 0x0}
  - {name: RANDOMBIT, byte_offset: 0x20, fieldset: RANDOMBIT, access: Read, reset_value: 0x1}
  - {name: COUNT, byte_offset: 0x24, fieldset: COUNT, reset_value: 0x0}
fieldset/CTRL:
  fields:
  - {name: FREQ_RANGE, bit_offset: 0, bit_size: 12, enum: FREQ_RANGE}
  - {name: ENABLE, bit_offset: 12, bit_size: 12, enum: EnableWord}
fieldset/FREQA:
  fields:
  - {name: DS0, bit_offset: 0, bit_size: 3}
  - {name: DS0_RANDOM, bit_offset: 3, bit_size: 1}
  - {name: DS1, bit_offset: 4, bit_size: 3}
  - {name: DS1_RANDOM, bit_offset: 7, bit_size: 1}
  - {name: DS2, bit_offset: 8, bit_size: 3}
  - {name: DS3, bit_offset: 12, bit_size: 3}
  - {name: PASSWD, bit_offset: 16, bit_size: 16, write_key: 0x9696}
fieldset/FREQB:
  fields:
  - {name: DS4, bit_offset: 0, bit_size: 3}
  - {name: DS5, bit_offset: 4, bit_size: 3}
  - {name: DS6, bit_offset: 8, bit_size: 3}
  - {name: DS7, bit_offset: 12, bit_size: 3}
  - {name: PASSWD, bit_offset: 16, bit_size: 16, write_key: 0x9696}
fieldset/RANDOM:
  fields:
  - {name: SEED, bit_offset: 0, bit_size: 32}
fieldset/DORMANT:
  fields:
  - {name: DORMANT, bit_offset: 0, bit_size: 32, enum: DormantWord}
fieldset/DIV:
  fields:
  - {name: DIV, bit_offset: 0, bit_size: 16}
fieldset/PHASE:
  fields:
  - {name: SHIFT, bit_offset: 0, bit_size: 2}
  - {name: FLIP, bit_offset: 2, bit_size: 1}
  - {name: ENABLE, bit_offset: 3, bit_size: 1}
  - {name: PASSWD, bit_offset: 4, bit_size: 8, write_key: 0xAA}
fieldset/STATUS:
  fields:
  - {name: ENABLED, bit_offset: 12, bit_size: 1, access: Read}
  - {name: DIV_RUNNING, bit_offset: 16, bit_size: 1, access: Read}
  - {name: BADWRITE, bit_offset: 24, bit_size: 1, write_effect: OneToClear}
  - {name: STABLE, bit_offset: 31, bit_size: 1, access: Read}
fieldset/RANDOMBIT:
  fields:
  - {name: RANDOMBIT, bit_offset: 0, bit_size: 1}
fieldset/COUNT:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 16}
enum/FREQ_RANGE:
  bit_size: 12
  variants:
  - {name: LOW, value: 0xFA4}
  - {name: MEDIUM, value: 0xFA5}
  - {name: TOOHIGH, value: 0xFA6}
  - {name: HIGH, value: 0xFA7}
enum/EnableWord:
  bit_size: 12
  variants:
  - {name: DISABLE, value: 0xD1E}
  - {name: ENABLE, value: 0xFAB}
enum/DormantWord:
  bit_size: 32
  variants:
  - {name: DORMANT, value: 0x636F6D61}
  - {name: WAKE, value: 0x77616B65}
