block/CPU:
  description: Masks and pending flags of one core
  items:
  - {name: IMR, byte_offset: 0x0, array: {len: 3, stride: 16}, fieldset: LINES, reset_value: 0xFFC00000, description: "Lines allowed to interrupt; the reset value is the first word's"}
  - {name: EMR, byte_offset: 0x4, array: {len: 3, stride: 16}, fieldset: LINES, reset_value: 0x0, description: Lines allowed to send a wake-up event}
  - {name: PR, byte_offset: 0x8, array: {len: 3, stride: 16}, fieldset: LINES, reset_value: 0x0, write_effect: OneToClear, description: "Lines that have triggered; write 1 to clear"}
block/EXTI:
  description: Turns pin edges and internal signals into interrupts and wake-ups
  items:
  - {name: RTSR, byte_offset: 0x0, array: {len: 3, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Lines that trigger on a rising edge}
  - {name: FTSR, byte_offset: 0x4, array: {len: 3, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Lines that trigger on a falling edge}
  - {name: SWIER, byte_offset: 0x8, array: {len: 3, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Write 1 to trigger a line from software}
  - {name: D3PMR, byte_offset: 0xC, fieldset: LINES, array: {len: 3, stride: 32}, reset_value: 0x0, description: Lines whose event stays pending in the D3 domain}
  - {name: D3PCRL, byte_offset: 0x10, fieldset: D3PCR, array: {len: 3, stride: 32}, reset_value: 0x0, description: "What clears that event, for a word's lower 16 lines"}
  - {name: D3PCRH, byte_offset: 0x14, fieldset: D3PCR, array: {len: 3, stride: 32}, reset_value: 0x0, description: "What clears that event, for a word's upper 16 lines"}
  - {name: CPU, byte_offset: 0x80, array: {len: 2, stride: 64}, block: CPU, description: "Masks and pending flags, one set per core"}
fieldset/D3PCR:
  fields:
  - {name: PCS, bit_offset: 0, bit_size: 2, array: {len: 16, stride: 2}}
fieldset/LINES:
  fields:
  - {name: LINE, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}}
