atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/PADS_QSPI:
  items:
  - {name: VOLTAGE_SELECT, byte_offset: 0x0, fieldset: VOLTAGE_SELECT, reset_value: 0x0}
  - {name: GPIO_QSPI_SCLK, byte_offset: 0x4, fieldset: PAD, reset_value: 0x56}
  - {name: GPIO_QSPI_SD, byte_offset: 0x8, array: {len: 4, stride: 4}, fieldset: PAD, reset_value: 0x52}
  - {name: GPIO_QSPI_SS, byte_offset: 0x18, fieldset: PAD, reset_value: 0x5A}
fieldset/VOLTAGE_SELECT:
  fields:
  - {name: VOLTAGE_SELECT, bit_offset: 0, bit_size: 1, enum: Voltage}
fieldset/PAD:
  fields:
  - {name: SLEWFAST, bit_offset: 0, bit_size: 1}
  - {name: SCHMITT, bit_offset: 1, bit_size: 1}
  - {name: PDE, bit_offset: 2, bit_size: 1}
  - {name: PUE, bit_offset: 3, bit_size: 1}
  - {name: DRIVE, bit_offset: 4, bit_size: 2, enum: DRIVE}
  - {name: IE, bit_offset: 6, bit_size: 1}
  - {name: OD, bit_offset: 7, bit_size: 1}
enum/Voltage:
  bit_size: 1
  variants:
  - {name: "3V3", value: 0}
  - {name: "1V8", value: 1}
enum/DRIVE:
  bit_size: 2
  variants:
  - {name: "2MA", value: 0}
  - {name: "4MA", value: 1}
  - {name: "8MA", value: 2}
  - {name: "12MA", value: 3}
