block/NVIC:
  description: The interrupt controller of Armv7-M and Armv8-M Mainline. Interrupt n is bit n % 32 of word n / 32
  items:
  - {name: ISER, byte_offset: 0x0, array: {len: 16, stride: 4}, fieldset: ISER, reset_value: 0x0, write_effect: OneToSet, description: Enables interrupts; reads which are enabled}
  - {name: ICER, byte_offset: 0x80, array: {len: 16, stride: 4}, fieldset: ICER, reset_value: 0x0, write_effect: OneToClear, description: Disables interrupts; reads which are enabled}
  - {name: ISPR, byte_offset: 0x100, array: {len: 16, stride: 4}, fieldset: ISPR, reset_value: 0x0, write_effect: OneToSet, description: Makes interrupts pending; reads which are}
  - {name: ICPR, byte_offset: 0x180, array: {len: 16, stride: 4}, fieldset: ICPR, reset_value: 0x0, write_effect: OneToClear, description: Withdraws pending interrupts; reads which are pending}
  - {name: IABR, byte_offset: 0x200, array: {len: 16, stride: 4}, fieldset: IABR, access: Read, reset_value: 0x0, description: Which handlers have started and not yet returned}
  - {name: IPR, byte_offset: 0x300, bit_size: 8, array: {len: 496, stride: 1}, reset_value: 0x0, description: "One priority for each interrupt, in the top bits; lower is more urgent"}
  - {name: STIR, byte_offset: 0xE00, fieldset: STIR, access: Write, description: Makes one interrupt pending by its number}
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
fieldset/IABR:
  fields:
  - {name: ACTIVE, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, description: The handler is running or was preempted}
fieldset/STIR:
  fields:
  - {name: INTID, bit_offset: 0, bit_size: 9, description: The number of the interrupt}
