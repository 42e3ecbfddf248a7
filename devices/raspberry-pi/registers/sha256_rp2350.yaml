atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SHA256:
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, reset_value: 0x1206}
  - {name: WDATA, byte_offset: 0x4, access: Write, reset_value: 0x0}
  - {name: SUM, byte_offset: 0x8, array: {len: 8, stride: 4}, access: Read, reset_value: 0x0}
fieldset/CSR:
  fields:
  - {name: START, bit_offset: 0, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: WDATA_RDY, bit_offset: 1, bit_size: 1, access: Read}
  - {name: SUM_VLD, bit_offset: 2, bit_size: 1, access: Read}
  - {name: ERR_WDATA_NOT_RDY, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: DMA_SIZE, bit_offset: 8, bit_size: 2, enum: DMA_SIZE}
  - {name: BSWAP, bit_offset: 12, bit_size: 1}
enum/DMA_SIZE:
  bit_size: 2
  variants:
  - {name: "8BIT", value: 0}
  - {name: "16BIT", value: 1}
  - {name: "32BIT", value: 2}
