atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/GLITCH_DETECTOR:
  items:
  - {name: ARM, byte_offset: 0x0, fieldset: ARM, reset_value: 0x5BAD}
  - {name: DISARM, byte_offset: 0x4, fieldset: DISARM, reset_value: 0x0}
  - {name: SENSITIVITY, byte_offset: 0x8, fieldset: SENSITIVITY, reset_value: 0x0}
  - {name: LOCK, byte_offset: 0xC, fieldset: LOCK, reset_value: 0x0}
  - {name: TRIG_STATUS, byte_offset: 0x10, fieldset: TRIG_STATUS, reset_value: 0x0, write_effect: OneToClear}
  - {name: TRIG_FORCE, byte_offset: 0x14, fieldset: TRIG_FORCE, access: Write, reset_value: 0x0, write_effect: OneToSet}
fieldset/ARM:
  fields:
  - {name: ARM, bit_offset: 0, bit_size: 16, enum: ArmWord}
fieldset/DISARM:
  fields:
  - {name: DISARM, bit_offset: 0, bit_size: 16, enum: DisarmWord}
fieldset/SENSITIVITY:
  fields:
  - {name: DET0, bit_offset: 0, bit_size: 2}
  - {name: DET1, bit_offset: 2, bit_size: 2}
  - {name: DET2, bit_offset: 4, bit_size: 2}
  - {name: DET3, bit_offset: 6, bit_size: 2}
  - {name: DET0_INV, bit_offset: 8, bit_size: 2}
  - {name: DET1_INV, bit_offset: 10, bit_size: 2}
  - {name: DET2_INV, bit_offset: 12, bit_size: 2}
  - {name: DET3_INV, bit_offset: 14, bit_size: 2}
  - {name: DEFAULT, bit_offset: 24, bit_size: 8, enum: UseDefault}
fieldset/LOCK:
  fields:
  - {name: LOCK, bit_offset: 0, bit_size: 8}
fieldset/TRIG_STATUS:
  fields:
  - {name: DET0, bit_offset: 0, bit_size: 1}
  - {name: DET1, bit_offset: 1, bit_size: 1}
  - {name: DET2, bit_offset: 2, bit_size: 1}
  - {name: DET3, bit_offset: 3, bit_size: 1}
fieldset/TRIG_FORCE:
  fields:
  - {name: TRIG_FORCE, bit_offset: 0, bit_size: 4}
enum/ArmWord:
  bit_size: 16
  variants:
  - {name: "YES", value: 0}
  - {name: "NO", value: 0x5BAD}
enum/DisarmWord:
  bit_size: 16
  variants:
  - {name: "NO", value: 0}
  - {name: "YES", value: 0xDCAF}
enum/UseDefault:
  bit_size: 8
  variants:
  - {name: "YES", value: 0}
  - {name: "NO", value: 0xDE}
