block/CRC:
  description: CRC-32 engine with the fixed polynomial 0x04C11DB7
  items:
  - {name: DR, byte_offset: 0x0, reset_value: 0xFFFFFFFF, description: "Write to feed a word; read for the running checksum"}
  - {name: IDR, byte_offset: 0x4, reset_value: 0x0, description: Scratch byte that a checksum restart leaves alone}
  - {name: CR, byte_offset: 0x8, fieldset: CR, access: Write, reset_value: 0x0, description: Restarts the checksum from 0xFFFFFFFF}
fieldset/CR:
  fields:
  - {name: RESET, bit_offset: 0, bit_size: 1, access: Write}
