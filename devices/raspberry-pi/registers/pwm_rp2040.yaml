atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/PWM:
  description: "Slices that each make two pulse-width outputs, or measure one input"
  items:
  - {name: CH, byte_offset: 0x0, array: {len: 8, stride: 20}, block: CH, description: The registers of each slice}
  - {name: EN, byte_offset: 0xA0, fieldset: EN, reset_value: 0x0, description: "Every slice's EN in one word, to start them in step"}
  - {name: INTR, byte_offset: 0xA4, fieldset: EVENTS, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "Interrupt sources, whether enabled or not"}
  - {name: INTE, byte_offset: 0xA8, fieldset: EVENTS, reset_value: 0x0, description: Which sources raise the interrupt}
  - {name: INTF, byte_offset: 0xAC, fieldset: EVENTS, reset_value: 0x0, description: "Raises sources from software, until cleared here"}
  - {name: INTS, byte_offset: 0xB0, fieldset: EVENTS, access: Read, reset_value: 0x0, description: The sources that raise the interrupt now}
block/CH:
  description: One counter with its outputs A and B
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, reset_value: 0x0, description: "On and off, and how it counts"}
  - {name: DIV, byte_offset: 0x4, fieldset: DIV, reset_value: 0x10, description: Divides what is counted}
  - {name: CTR, byte_offset: 0x8, fieldset: CTR, reset_value: 0x0, description: The count now}
  - {name: CC, byte_offset: 0xC, fieldset: CC, reset_value: 0x0, description: The pulse widths}
  - {name: TOP, byte_offset: 0x10, fieldset: TOP, reset_value: 0xFFFF, description: The highest count}
fieldset/CSR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Runs the counter}
  - {name: PH_CORRECT, bit_offset: 1, bit_size: 1, description: "Counts up and down, which centres the pulses"}
  - {name: A_INV, bit_offset: 2, bit_size: 1, description: Turns A upside down}
  - {name: B_INV, bit_offset: 3, bit_size: 1, description: Turns B upside down}
  - {name: DIVMODE, bit_offset: 4, bit_size: 2, enum: DIVMODE, description: What advances the counter; all but DIV make B an input}
  - {name: PH_RET, bit_offset: 6, bit_size: 1, write_effect: OneToSet, description: "1 drops one count; reads 0 when done"}
  - {name: PH_ADV, bit_offset: 7, bit_size: 1, write_effect: OneToSet, description: "1 adds one count; reads 0 when done"}
fieldset/DIV:
  fields:
  - {name: FRAC, bit_offset: 0, bit_size: 4, description: In 16ths}
  - {name: INT, bit_offset: 4, bit_size: 8, description: The whole part; 0 is 256}
fieldset/CTR:
  fields:
  - {name: CTR, bit_offset: 0, bit_size: 16, description: The count now}
fieldset/CC:
  fields:
  - {name: A, bit_offset: 0, bit_size: 16, description: A is high while the count is below this}
  - {name: B, bit_offset: 16, bit_size: 16, description: B is high while the count is below this}
fieldset/TOP:
  fields:
  - {name: TOP, bit_offset: 0, bit_size: 16, description: The highest count}
fieldset/EN:
  fields:
  - {name: CH, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, description: The slice runs}
fieldset/EVENTS:
  fields:
  - {name: CH, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, description: The slice has ended a period}
enum/DIVMODE:
  bit_size: 2
  variants:
  - {name: DIV, value: 0, description: clk_sys}
  - {name: LEVEL, value: 1, description: clk_sys while B is high}
  - {name: RISE, value: 2, description: Each rise of B}
  - {name: FALL, value: 3, description: Each fall of B}
