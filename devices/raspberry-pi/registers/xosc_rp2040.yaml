atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/XOSC:
  description: The crystal oscillator
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, description: "On and off, and the crystal's range"}
  - {name: STATUS, byte_offset: 0x4, fieldset: STATUS, reset_value: 0x0, atomic_aliases: none, description: Whether the crystal can be used}
  - {name: DORMANT, byte_offset: 0x8, fieldset: DORMANT, description: Stops the oscillator until a pin or alarm wakes the chip}
  - {name: STARTUP, byte_offset: 0xC, fieldset: STARTUP, description: How long the crystal gets to settle}
  - {name: COUNT, byte_offset: 0x1C, fieldset: COUNT, reset_value: 0x0, description: "Counts the oscillator's cycles down to 0, for short waits"}
fieldset/CTRL:
  fields:
  - {name: FREQ_RANGE, bit_offset: 0, bit_size: 12, enum: FREQ_RANGE, description: Which crystals it suits}
  - {name: ENABLE, bit_offset: 12, bit_size: 12, enum: EnableWord, description: Stop it only when nothing is clocked by it}
fieldset/STATUS:
  fields:
  - {name: FREQ_RANGE, bit_offset: 0, bit_size: 2, enum: RangeStatus, access: Read, description: The range in force}
  - {name: ENABLED, bit_offset: 12, bit_size: 1, access: Read, description: It is switched on}
  - {name: BADWRITE, bit_offset: 24, bit_size: 1, write_effect: OneToClear, description: A write held no valid code}
  - {name: STABLE, bit_offset: 31, bit_size: 1, access: Read, description: It has settled}
fieldset/DORMANT:
  fields:
  - {name: DORMANT, bit_offset: 0, bit_size: 32, enum: DormantWord, description: Stops the oscillator until a pin or alarm wakes the chip}
fieldset/STARTUP:
  fields:
  - {name: DELAY, bit_offset: 0, bit_size: 14, description: In units of 256 of its cycles}
  - {name: X4, bit_offset: 20, bit_size: 1, description: Waits four times as long}
fieldset/COUNT:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 8, description: "Counts the oscillator's cycles down to 0, for short waits"}
enum/FREQ_RANGE:
  bit_size: 12
  variants:
  - {name: "1_15MHZ", value: 0xAA0, description: For a crystal of 1 to 15 MHz}
  - {name: RESERVED_1, value: 0xAA1, description: Not to be used}
  - {name: RESERVED_2, value: 0xAA2, description: Not to be used}
  - {name: RESERVED_3, value: 0xAA3, description: Not to be used}
enum/EnableWord:
  bit_size: 12
  variants:
  - {name: DISABLE, value: 0xD1E, description: Stopped}
  - {name: ENABLE, value: 0xFAB, description: Running}
enum/RangeStatus:
  bit_size: 2
  variants:
  - {name: "1_15MHZ", value: 0, description: For a crystal of 1 to 15 MHz}
  - {name: RESERVED_1, value: 1, description: Not to be used}
  - {name: RESERVED_2, value: 2, description: Not to be used}
  - {name: RESERVED_3, value: 3, description: Not to be used}
enum/DormantWord:
  bit_size: 32
  variants:
  - {name: DORMANT, value: 0x636F6D61, description: Stops until a wake-up event}
  - {name: WAKE, value: 0x77616B65, description: Runs}
