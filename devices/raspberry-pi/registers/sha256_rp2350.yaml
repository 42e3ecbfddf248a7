atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SHA256:
  description: Computes SHA-256 of data that software has padded
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, reset_value: 0x1206, description: "Starts a hash, and shows how it stands"}
  - {name: WDATA, byte_offset: 0x4, access: Write, reset_value: 0x0, description: "The message goes here, 64 bytes to a block"}
  - {name: SUM, byte_offset: 0x8, array: {len: 8, stride: 4}, access: Read, reset_value: 0x0, description: The hash}
fieldset/CSR:
  fields:
  - {name: START, bit_offset: 0, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 begins a new hash"}
  - {name: WDATA_RDY, bit_offset: 1, bit_size: 1, access: Read, description: WDATA takes more}
  - {name: SUM_VLD, bit_offset: 2, bit_size: 1, access: Read, description: SUM covers all that was written}
  - {name: ERR_WDATA_NOT_RDY, bit_offset: 4, bit_size: 1, write_effect: OneToClear, description: "A write came too early, and was lost"}
  - {name: DMA_SIZE, bit_offset: 8, bit_size: 2, enum: DMA_SIZE, description: The size of the DMA's items}
  - {name: BSWAP, bit_offset: 12, bit_size: 1, description: Takes words as little-endian memory holds them}
enum/DMA_SIZE:
  bit_size: 2
  variants:
  - {name: "8BIT", value: 0, description: "8 bits"}
  - {name: "16BIT", value: 1, description: "16 bits"}
  - {name: "32BIT", value: 2, description: "32 bits"}
