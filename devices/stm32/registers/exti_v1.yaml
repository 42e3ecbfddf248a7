block/EXTI:
  description: Turns pin edges and internal signals into interrupts and wake-ups
  items:
  - {name: IMR, byte_offset: 0x0, array: {len: 1, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Lines allowed to interrupt}
  - {name: EMR, byte_offset: 0x4, array: {len: 1, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Lines allowed to send a wake-up event}
  - {name: RTSR, byte_offset: 0x8, array: {len: 1, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Lines that trigger on a rising edge}
  - {name: FTSR, byte_offset: 0xC, array: {len: 1, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Lines that trigger on a falling edge}
  - {name: SWIER, byte_offset: 0x10, array: {len: 1, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Write 1 to trigger a line from software}
  - {name: PR, byte_offset: 0x14, array: {len: 1, stride: 32}, fieldset: LINES, reset_value: 0x0, write_effect: OneToClear, description: "Lines that have triggered; write 1 to clear"}
fieldset/LINES:
  fields:
  - {name: LINE, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}}
