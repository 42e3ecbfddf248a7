block/XIP_AUX:
  items:
  - {name: STREAM, byte_offset: 0x0, access: Read, reset_value: 0x0, read_effect: Modify}
  - {name: QMI_DIRECT_TX, byte_offset: 0x4, fieldset: QMI_DIRECT_TX, access: Write, reset_value: 0x0}
  - {name: QMI_DIRECT_RX, byte_offset: 0x8, fieldset: QMI_DIRECT_RX, access: Read, reset_value: 0x0, read_effect: Modify}
fieldset/QMI_DIRECT_TX:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 16}
  - {name: IWIDTH, bit_offset: 16, bit_size: 2, enum: Width}
  - {name: DWIDTH, bit_offset: 18, bit_size: 1}
  - {name: OE, bit_offset: 19, bit_size: 1}
  - {name: NOPUSH, bit_offset: 20, bit_size: 1}
fieldset/QMI_DIRECT_RX:
  fields:
  - {name: QMI_DIRECT_RX, bit_offset: 0, bit_size: 16}
enum/Width:
  bit_size: 2
  variants:
  - {name: S, value: 0}
  - {name: D, value: 1}
  - {name: Q, value: 2}
