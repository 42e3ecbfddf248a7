block/EXTI:
  description: Turns pin edges and internal signals into interrupts and wake-ups
  items:
  - {name: RTSR, byte_offset: 0x0, array: {len: 2, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Lines that trigger on a rising edge}
  - {name: FTSR, byte_offset: 0x4, array: {len: 2, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Lines that trigger on a falling edge}
  - {name: SWIER, byte_offset: 0x8, array: {len: 2, stride: 32}, fieldset: LINES, reset_value: 0x0, description: Write 1 to trigger a line from software}
  - {name: RPR, byte_offset: 0xC, array: {len: 2, stride: 32}, fieldset: LINES, reset_value: 0x0, write_effect: OneToClear, description: "Lines that saw a rising edge; write 1 to clear"}
  - {name: FPR, byte_offset: 0x10, array: {len: 2, stride: 32}, fieldset: LINES, reset_value: 0x0, write_effect: OneToClear, description: "Lines that saw a falling edge; write 1 to clear"}
  - {name: SECCFGR, byte_offset: 0x14, array: {len: 2, stride: 32}, fieldset: SEC, reset_value: 0x0, description: Lines reserved for secure code}
  - {name: PRIVCFGR, byte_offset: 0x18, array: {len: 2, stride: 32}, fieldset: PRIV, reset_value: 0x0, description: Lines reserved for privileged code}
  - {name: EXTICR, byte_offset: 0x60, array: {len: 4, stride: 4}, fieldset: EXTI, reset_value: 0x0, description: Picks the GPIO port for four lines}
  - {name: LOCKR, byte_offset: 0x70, fieldset: LOCKR, reset_value: 0x0, description: Freezes the security and privilege settings until reset}
  - {name: IMR, byte_offset: 0x80, array: {len: 2, stride: 16}, fieldset: LINES, reset_value: 0xFFFE0000, description: "Lines allowed to interrupt; the reset value is the first word's"}
  - {name: EMR, byte_offset: 0x84, array: {len: 2, stride: 16}, fieldset: LINES, reset_value: 0x0, description: Lines allowed to send a wake-up event}
fieldset/EXTI:
  fields:
  - {name: EXTI, bit_offset: 0, bit_size: 8, array: {len: 4, stride: 8}}
fieldset/LINES:
  fields:
  - {name: LINE, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}}
fieldset/LOCKR:
  fields:
  - {name: LOCK, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
fieldset/PRIV:
  fields:
  - {name: PRIV, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}}
fieldset/SEC:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}}
