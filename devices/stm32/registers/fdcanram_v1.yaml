block/FDCANRAM:
  description: "Memory for FDCAN filters and frames, undefined until written"
  items:
  - {name: FLSSA, byte_offset: 0x0, array: {len: 28, stride: 4}, description: "Standard identifier filters, one word each"}
  - {name: FLESA, byte_offset: 0x70, array: {len: 16, stride: 4}, description: "Extended identifier filters, two words each"}
  - {name: RXFIFO0, byte_offset: 0xB0, array: {len: 54, stride: 4}, description: "Three received frames of FIFO 0, 18 words each"}
  - {name: RXFIFO1, byte_offset: 0x188, array: {len: 54, stride: 4}, description: "Three received frames of FIFO 1, 18 words each"}
  - {name: TXEFIFO, byte_offset: 0x260, array: {len: 6, stride: 4}, description: "Three records of sent frames, two words each"}
  - {name: TXBUF, byte_offset: 0x278, array: {len: 54, stride: 4}, description: "Three outgoing frames, 18 words each"}
