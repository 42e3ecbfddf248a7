block/FDCANRAM:
  description: "Memory for FDCAN filters and frames, undefined until written"
  items:
  - {name: RAM, byte_offset: 0x0, array: {len: 2560, stride: 4}, description: One word of the area that software divides up}
