atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/IO_BANK:
  items:
  - {name: GPIO, byte_offset: 0x0, array: {len: 30, stride: 8}, block: GPIO}
  - {name: INTR, byte_offset: 0xF0, array: {len: 4, stride: 4}, fieldset: INTR, reset_value: 0x0}
  - {name: PROC, byte_offset: 0x100, array: {len: 2, stride: 48}, block: INTERRUPTS}
  - {name: DORMANT_WAKE, byte_offset: 0x160, block: INTERRUPTS}
block/GPIO:
  items:
  - {name: STATUS, byte_offset: 0x0, fieldset: STATUS, access: Read, reset_value: 0x0}
  - {name: CTRL, byte_offset: 0x4, fieldset: CTRL, reset_value: 0x1F}
block/INTERRUPTS:
  items:
  - {name: INTE, byte_offset: 0x0, array: {len: 4, stride: 4}, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x10, array: {len: 4, stride: 4}, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x20, array: {len: 4, stride: 4}, fieldset: EVENTS, access: Read, reset_value: 0x0}
fieldset/STATUS:
  fields:
  - {name: OUTFROMPERI, bit_offset: 8, bit_size: 1}
  - {name: OUTTOPAD, bit_offset: 9, bit_size: 1}
  - {name: OEFROMPERI, bit_offset: 12, bit_size: 1}
  - {name: OETOPAD, bit_offset: 13, bit_size: 1}
  - {name: INFROMPAD, bit_offset: 17, bit_size: 1}
  - {name: INTOPERI, bit_offset: 19, bit_size: 1}
  - {name: IRQFROMPAD, bit_offset: 24, bit_size: 1}
  - {name: IRQTOPROC, bit_offset: 26, bit_size: 1}
fieldset/CTRL:
  fields:
  - {name: FUNCSEL, bit_offset: 0, bit_size: 5, enum: FUNCSEL}
  - {name: OUTOVER, bit_offset: 8, bit_size: 2, enum: OUTOVER}
  - {name: OEOVER, bit_offset: 12, bit_size: 2, enum: OEOVER}
  - {name: INOVER, bit_offset: 16, bit_size: 2, enum: INOVER}
  - {name: IRQOVER, bit_offset: 28, bit_size: 2, enum: IRQOVER}
fieldset/INTR:
  fields:
  - {name: LEVEL_LOW, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 4}, access: Read}
  - {name: LEVEL_HIGH, bit_offset: 1, bit_size: 1, array: {len: 8, stride: 4}, access: Read}
  - {name: EDGE_LOW, bit_offset: 2, bit_size: 1, array: {len: 8, stride: 4}, write_effect: OneToClear}
  - {name: EDGE_HIGH, bit_offset: 3, bit_size: 1, array: {len: 8, stride: 4}, write_effect: OneToClear}
fieldset/EVENTS:
  fields:
  - {name: LEVEL_LOW, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 4}}
  - {name: LEVEL_HIGH, bit_offset: 1, bit_size: 1, array: {len: 8, stride: 4}}
  - {name: EDGE_LOW, bit_offset: 2, bit_size: 1, array: {len: 8, stride: 4}}
  - {name: EDGE_HIGH, bit_offset: 3, bit_size: 1, array: {len: 8, stride: 4}}
enum/FUNCSEL:
  bit_size: 5
  variants:
  - {name: JTAG, value: 0}
  - {name: SPI, value: 1}
  - {name: UART, value: 2}
  - {name: I2C, value: 3}
  - {name: PWM, value: 4}
  - {name: SIO, value: 5}
  - {name: PIO0, value: 6}
  - {name: PIO1, value: 7}
  - {name: GPCK, value: 8}
  - {name: USB, value: 9}
  - {name: "NULL", value: 31}
enum/OUTOVER:
  bit_size: 2
  variants:
  - {name: NORMAL, value: 0}
  - {name: INVERT, value: 1}
  - {name: LOW, value: 2}
  - {name: HIGH, value: 3}
enum/OEOVER:
  bit_size: 2
  variants:
  - {name: NORMAL, value: 0}
  - {name: INVERT, value: 1}
  - {name: DISABLE, value: 2}
  - {name: ENABLE, value: 3}
enum/INOVER:
  bit_size: 2
  variants:
  - {name: NORMAL, value: 0}
  - {name: INVERT, value: 1}
  - {name: LOW, value: 2}
  - {name: HIGH, value: 3}
enum/IRQOVER:
  bit_size: 2
  variants:
  - {name: NORMAL, value: 0}
  - {name: INVERT, value: 1}
  - {name: LOW, value: 2}
  - {name: HIGH, value: 3}
