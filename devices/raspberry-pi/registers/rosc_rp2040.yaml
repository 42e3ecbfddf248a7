atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/ROSC:
  description: "The ring oscillator, which clocks the chip at first"
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, reset_value: 0xAA0, description: "On and off, and the length of the ring"}
  - {name: FREQA, byte_offset: 0x4, fieldset: FREQA, reset_value: 0x0, atomic_aliases: none, description: Speeds up stages 0 to 3}
  - {name: FREQB, byte_offset: 0x8, fieldset: FREQB, reset_value: 0x0, atomic_aliases: none, description: Speeds up stages 4 to 7}
  - {name: DORMANT, byte_offset: 0xC, fieldset: DORMANT, description: Stops the oscillator until a pin or alarm wakes the chip}
  - {name: DIV, byte_offset: 0x10, fieldset: DIV, description: "0xAA0 plus the divisor, in which 0 stands for 32"}
  - {name: PHASE, byte_offset: 0x14, fieldset: PHASE, reset_value: 0x8, atomic_aliases: none, description: A second output that lags the first}
  - {name: STATUS, byte_offset: 0x18, fieldset: STATUS, reset_value: 0x0, atomic_aliases: none, description: Whether the ring can be used}
  - {name: RANDOMBIT, byte_offset: 0x1C, fieldset: RANDOMBIT, access: Read, reset_value: 0x1, description: "The ring's level now, a weak source of chance"}
  - {name: COUNT, byte_offset: 0x20, fieldset: COUNT, reset_value: 0x0, description: "Counts the oscillator's cycles down to 0, for short waits"}
fieldset/CTRL:
  fields:
  - {name: FREQ_RANGE, bit_offset: 0, bit_size: 12, enum: FREQ_RANGE, description: A shorter ring is faster; change it a step at a time}
  - {name: ENABLE, bit_offset: 12, bit_size: 12, enum: EnableWord, description: Stop it only when nothing is clocked by it}
fieldset/FREQA:
  fields:
  - {name: DS0, bit_offset: 0, bit_size: 3, description: Each set bit makes stage 0 faster}
  - {name: DS1, bit_offset: 4, bit_size: 3, description: Each set bit makes stage 1 faster}
  - {name: DS2, bit_offset: 8, bit_size: 3, description: Each set bit makes stage 2 faster}
  - {name: DS3, bit_offset: 12, bit_size: 3, description: Each set bit makes stage 3 faster}
  - {name: PASSWD, bit_offset: 16, bit_size: 16, write_key: 0x9696, description: The key that every write carries}
fieldset/FREQB:
  fields:
  - {name: DS4, bit_offset: 0, bit_size: 3, description: Each set bit makes stage 4 faster}
  - {name: DS5, bit_offset: 4, bit_size: 3, description: Each set bit makes stage 5 faster}
  - {name: DS6, bit_offset: 8, bit_size: 3, description: Each set bit makes stage 6 faster}
  - {name: DS7, bit_offset: 12, bit_size: 3, description: Each set bit makes stage 7 faster}
  - {name: PASSWD, bit_offset: 16, bit_size: 16, write_key: 0x9696, description: The key that every write carries}
fieldset/DORMANT:
  fields:
  - {name: DORMANT, bit_offset: 0, bit_size: 32, enum: DormantWord, description: Stops the oscillator until a pin or alarm wakes the chip}
fieldset/DIV:
  fields:
  - {name: DIV, bit_offset: 0, bit_size: 12, description: "0xAA0 plus the divisor, in which 0 stands for 32"}
fieldset/PHASE:
  fields:
  - {name: SHIFT, bit_offset: 0, bit_size: 2, description: By this many undivided cycles}
  - {name: FLIP, bit_offset: 2, bit_size: 1, description: Inverts it}
  - {name: ENABLE, bit_offset: 3, bit_size: 1, description: Runs it}
  - {name: PASSWD, bit_offset: 4, bit_size: 8, write_key: 0xAA, description: The key that every write carries}
fieldset/STATUS:
  fields:
  - {name: ENABLED, bit_offset: 12, bit_size: 1, access: Read, description: It is switched on}
  - {name: DIV_RUNNING, bit_offset: 16, bit_size: 1, access: Read, description: The divider has started}
  - {name: BADWRITE, bit_offset: 24, bit_size: 1, write_effect: OneToClear, description: A write held no valid code}
  - {name: STABLE, bit_offset: 31, bit_size: 1, access: Read, description: It has settled}
fieldset/RANDOMBIT:
  fields:
  - {name: RANDOMBIT, bit_offset: 0, bit_size: 1, description: "The ring's level now, a weak source of chance"}
fieldset/COUNT:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 8, description: "Counts the oscillator's cycles down to 0, for short waits"}
enum/FREQ_RANGE:
  bit_size: 12
  variants:
  - {name: LOW, value: 0xFA4, description: The whole ring}
  - {name: MEDIUM, value: 0xFA5, description: Six stages}
  - {name: TOOHIGH, value: 0xFA6, description: "Two stages, which is beyond the chip's limits"}
  - {name: HIGH, value: 0xFA7, description: Four stages}
enum/EnableWord:
  bit_size: 12
  variants:
  - {name: DISABLE, value: 0xD1E, description: Stopped}
  - {name: ENABLE, value: 0xFAB, description: Running}
enum/DormantWord:
  bit_size: 32
  variants:
  - {name: DORMANT, value: 0x636F6D61, description: Stops until a wake-up event}
  - {name: WAKE, value: 0x77616B65, description: Runs}
