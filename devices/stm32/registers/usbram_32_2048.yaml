block/USBRAM:
  description: Packet memory shared with the USB peripheral
  items:
  - {name: MEM, byte_offset: 0x0, array: {len: 512, stride: 4}, reset_value: 0x0, description: "Buffer descriptors and packet data, one word each"}
