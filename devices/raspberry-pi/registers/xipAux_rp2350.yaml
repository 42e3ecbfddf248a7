block/XIP_AUX:
  description: "The flash interface's FIFOs on the fast bus, for DMA"
  items:
  - {name: STREAM, byte_offset: 0x0, access: Read, reset_value: 0x0, read_effect: Modify, description: Reading takes the next streamed word}
  - {name: QMI_DIRECT_TX, byte_offset: 0x4, fieldset: QMI_DIRECT_TX, access: Write, reset_value: 0x0, description: Writing queues one frame in direct mode}
  - {name: QMI_DIRECT_RX, byte_offset: 0x8, fieldset: QMI_DIRECT_RX, access: Read, reset_value: 0x0, read_effect: Modify, description: Reading takes one frame received in direct mode}
fieldset/QMI_DIRECT_TX:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 16, description: "What is sent, low byte first"}
  - {name: IWIDTH, bit_offset: 16, bit_size: 2, enum: Width, description: How many lines it uses}
  - {name: DWIDTH, bit_offset: 18, bit_size: 1, description: "1 sends 16 bits, 0 sends 8"}
  - {name: OE, bit_offset: 19, bit_size: 1, description: Drives the lines in a dual or quad frame}
  - {name: NOPUSH, bit_offset: 20, bit_size: 1, description: Drops what comes in meanwhile}
fieldset/QMI_DIRECT_RX:
  fields:
  - {name: QMI_DIRECT_RX, bit_offset: 0, bit_size: 16, description: Reading takes one frame received in direct mode}
enum/Width:
  bit_size: 2
  variants:
  - {name: S, value: 0, description: One data line}
  - {name: D, value: 1, description: Two data lines}
  - {name: Q, value: 2, description: Four data lines}
