block/NVIC:
  description: "The interrupt controller of Armv6-M, which takes only whole words. Interrupt n is bit n of word 0"
  items:
  - {name: ISER, byte_offset: 0x0, array: {len: 1, stride: 4}, fieldset: ISER, reset_value: 0x0, write_effect: OneToSet, description: Enables interrupts; reads which are enabled}
  - {name: ICER, byte_offset: 0x80, array: {len: 1, stride: 4}, fieldset: ICER, reset_value: 0x0, write_effect: OneToClear, description: Disables interrupts; reads which are enabled}
  - {name: ISPR, byte_offset: 0x100, array: {len: 1, stride: 4}, fieldset: ISPR, reset_value: 0x0, write_effect: OneToSet, description: Makes interrupts pending; reads which are}
  - {name: ICPR, byte_offset: 0x180, array: {len: 1, stride: 4}, fieldset: ICPR, reset_value: 0x0, write_effect: OneToClear, description: Withdraws pending interrupts; reads which are pending}
  - {name: IPR, byte_offset: 0x300, array: {len: 8, stride: 4}, fieldset: IPR, reset_value: 0x0, description: "Priorities, four to a word: interrupt n is element n % 4 of word n / 4"}
fieldset/ISER:
  fields:
  - {name: SETENA, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, description: 1 enables the interrupt}
fieldset/ICER:
  fields:
  - {name: CLRENA, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, description: 1 disables the interrupt}
fieldset/ISPR:
  fields:
  - {name: SETPEND, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, description: 1 makes the interrupt pending}
fieldset/ICPR:
  fields:
  - {name: CLRPEND, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, description: 1 withdraws the interrupt}
fieldset/IPR:
  fields:
  - {name: PRI, bit_offset: 6, bit_size: 2, array: {len: 4, stride: 8}, description: Lower is more urgent}
