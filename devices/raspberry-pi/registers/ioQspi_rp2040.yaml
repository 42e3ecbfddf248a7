atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/IO_QSPI:
  items:
  - {name: GPIO_QSPI_SCLK, byte_offset: 0x0, block: GPIO}
  - {name: GPIO_QSPI_SS, byte_offset: 0x8, block: GPIO}
  - {name: GPIO_QSPI_SD, byte_offset: 0x10, array: {len: 4, stride: 8}, block: GPIO}
  - {name: INTR, byte_offset: 0x30, fieldset: INTR, reset_value: 0x0}
  - {name: PROC, byte_offset: 0x34, array: {len: 2, stride: 12}, block: INTERRUPTS}
  - {name: DORMANT_WAKE, byte_offset: 0x4C, block: INTERRUPTS}
block/GPIO:
  items:
  - {name: STATUS, byte_offset: 0x0, fieldset: STATUS, access: Read, reset_value: 0x0}
  - {name: CTRL, byte_offset: 0x4, fieldset: CTRL, reset_value: 0x1F}
block/INTERRUPTS:
  items:
  - {name: INTE, byte_offset: 0x0, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x4, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x8, fieldset: EVENTS, access: Read, reset_value: 0x0}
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
  - {name: GPIO_QSPI_SCLK_LEVEL_LOW, bit_offset: 0, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SCLK_LEVEL_HIGH, bit_offset: 1, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SCLK_EDGE_LOW, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SCLK_EDGE_HIGH, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SS_LEVEL_LOW, bit_offset: 4, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SS_LEVEL_HIGH, bit_offset: 5, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SS_EDGE_LOW, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SS_EDGE_HIGH, bit_offset: 7, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SD0_LEVEL_LOW, bit_offset: 8, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SD0_LEVEL_HIGH, bit_offset: 9, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SD0_EDGE_LOW, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SD0_EDGE_HIGH, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SD1_LEVEL_LOW, bit_offset: 12, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SD1_LEVEL_HIGH, bit_offset: 13, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SD1_EDGE_LOW, bit_offset: 14, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SD1_EDGE_HIGH, bit_offset: 15, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SD2_LEVEL_LOW, bit_offset: 16, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SD2_LEVEL_HIGH, bit_offset: 17, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SD2_EDGE_LOW, bit_offset: 18, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SD2_EDGE_HIGH, bit_offset: 19, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SD3_LEVEL_LOW, bit_offset: 20, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SD3_LEVEL_HIGH, bit_offset: 21, bit_size: 1, access: Read}
  - {name: GPIO_QSPI_SD3_EDGE_LOW, bit_offset: 22, bit_size: 1, write_effect: OneToClear}
  - {name: GPIO_QSPI_SD3_EDGE_HIGH, bit_offset: 23, bit_size: 1, write_effect: OneToClear}
fieldset/EVENTS:
  fields:
  - {name: GPIO_QSPI_SCLK_LEVEL_LOW, bit_offset: 0, bit_size: 1}
  - {name: GPIO_QSPI_SCLK_LEVEL_HIGH, bit_offset: 1, bit_size: 1}
  - {name: GPIO_QSPI_SCLK_EDGE_LOW, bit_offset: 2, bit_size: 1}
  - {name: GPIO_QSPI_SCLK_EDGE_HIGH, bit_offset: 3, bit_size: 1}
  - {name: GPIO_QSPI_SS_LEVEL_LOW, bit_offset: 4, bit_size: 1}
  - {name: GPIO_QSPI_SS_LEVEL_HIGH, bit_offset: 5, bit_size: 1}
  - {name: GPIO_QSPI_SS_EDGE_LOW, bit_offset: 6, bit_size: 1}
  - {name: GPIO_QSPI_SS_EDGE_HIGH, bit_offset: 7, bit_size: 1}
  - {name: GPIO_QSPI_SD0_LEVEL_LOW, bit_offset: 8, bit_size: 1}
  - {name: GPIO_QSPI_SD0_LEVEL_HIGH, bit_offset: 9, bit_size: 1}
  - {name: GPIO_QSPI_SD0_EDGE_LOW, bit_offset: 10, bit_size: 1}
  - {name: GPIO_QSPI_SD0_EDGE_HIGH, bit_offset: 11, bit_size: 1}
  - {name: GPIO_QSPI_SD1_LEVEL_LOW, bit_offset: 12, bit_size: 1}
  - {name: GPIO_QSPI_SD1_LEVEL_HIGH, bit_offset: 13, bit_size: 1}
  - {name: GPIO_QSPI_SD1_EDGE_LOW, bit_offset: 14, bit_size: 1}
  - {name: GPIO_QSPI_SD1_EDGE_HIGH, bit_offset: 15, bit_size: 1}
  - {name: GPIO_QSPI_SD2_LEVEL_LOW, bit_offset: 16, bit_size: 1}
  - {name: GPIO_QSPI_SD2_LEVEL_HIGH, bit_offset: 17, bit_size: 1}
  - {name: GPIO_QSPI_SD2_EDGE_LOW, bit_offset: 18, bit_size: 1}
  - {name: GPIO_QSPI_SD2_EDGE_HIGH, bit_offset: 19, bit_size: 1}
  - {name: GPIO_QSPI_SD3_LEVEL_LOW, bit_offset: 20, bit_size: 1}
  - {name: GPIO_QSPI_SD3_LEVEL_HIGH, bit_offset: 21, bit_size: 1}
  - {name: GPIO_QSPI_SD3_EDGE_LOW, bit_offset: 22, bit_size: 1}
  - {name: GPIO_QSPI_SD3_EDGE_HIGH, bit_offset: 23, bit_size: 1}
enum/FUNCSEL:
  bit_size: 5
  variants:
  - {name: XIP, value: 0}
  - {name: SIO, value: 5}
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
