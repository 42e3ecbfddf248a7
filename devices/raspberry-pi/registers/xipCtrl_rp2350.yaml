atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/XIP_CTRL:
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, reset_value: 0x83}
  - {name: STAT, byte_offset: 0x8, fieldset: STAT, access: Read, reset_value: 0x2}
  - {name: CTR_HIT, byte_offset: 0xC, reset_value: 0x0, write_effect: Clear}
  - {name: CTR_ACC, byte_offset: 0x10, reset_value: 0x0, write_effect: Clear}
  - {name: STREAM_ADDR, byte_offset: 0x14, fieldset: STREAM_ADDR, reset_value: 0x0}
  - {name: STREAM_CTR, byte_offset: 0x18, fieldset: STREAM_CTR, reset_value: 0x0}
  - {name: STREAM_FIFO, byte_offset: 0x1C, access: Read, reset_value: 0x0, read_effect: Modify}
fieldset/CTRL:
  fields:
  - {name: EN_SECURE, bit_offset: 0, bit_size: 1}
  - {name: EN_NONSECURE, bit_offset: 1, bit_size: 1}
  - {name: POWER_DOWN, bit_offset: 3, bit_size: 1}
  - {name: NO_UNCACHED_SEC, bit_offset: 4, bit_size: 1}
  - {name: NO_UNCACHED_NONSEC, bit_offset: 5, bit_size: 1}
  - {name: NO_UNTRANSLATED_SEC, bit_offset: 6, bit_size: 1}
  - {name: NO_UNTRANSLATED_NONSEC, bit_offset: 7, bit_size: 1}
  - {name: MAINT_NONSEC, bit_offset: 8, bit_size: 1}
  - {name: SPLIT_WAYS, bit_offset: 9, bit_size: 1}
  - {name: WRITABLE_M0, bit_offset: 10, bit_size: 1}
  - {name: WRITABLE_M1, bit_offset: 11, bit_size: 1}
fieldset/STAT:
  fields:
  - {name: FIFO_EMPTY, bit_offset: 1, bit_size: 1}
  - {name: FIFO_FULL, bit_offset: 2, bit_size: 1}
fieldset/STREAM_ADDR:
  fields:
  - {name: STREAM_ADDR, bit_offset: 2, bit_size: 30}
fieldset/STREAM_CTR:
  fields:
  - {name: STREAM_CTR, bit_offset: 0, bit_size: 22}
