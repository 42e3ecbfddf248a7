block/UID:
  description: Serial number that differs on every chip
  items:
  - {name: UID, byte_offset: 0x0, array: {len: 3, stride: 4}, access: Read, description: "The 96-bit serial number, low word first"}
