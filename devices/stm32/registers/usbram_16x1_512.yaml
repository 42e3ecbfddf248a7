block/USBRAM:
  description: Packet memory shared with the USB peripheral
  items:
  - {name: MEM, byte_offset: 0x0, bit_size: 16, array: {len: 256, stride: 4}, description: "Buffer descriptors and packet data, 16 bits at every fourth address"}
