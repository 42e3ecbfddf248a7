atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/XIP_CTRL:
  description: "The cache in front of external flash, and streaming from it"
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, reset_value: 0x3, description: "Turns the cache on, and limits access"}
  - {name: FLUSH, byte_offset: 0x4, fieldset: FLUSH, reset_value: 0x0, write_effect: OneToSet, description: "1 empties the cache; a read then waits until that is over"}
  - {name: STAT, byte_offset: 0x8, fieldset: STAT, access: Read, reset_value: 0x2, description: The state of cache and stream}
  - {name: CTR_HIT, byte_offset: 0xC, reset_value: 0x0, write_effect: Clear, atomic_aliases: none, description: Counts accesses that the cache served; any write zeroes it}
  - {name: CTR_ACC, byte_offset: 0x10, reset_value: 0x0, write_effect: Clear, atomic_aliases: none, description: Counts all accesses; any write zeroes it}
  - {name: STREAM_ADDR, byte_offset: 0x14, fieldset: STREAM_ADDR, reset_value: 0x0, description: "Where streaming reads next, in words"}
  - {name: STREAM_CTR, byte_offset: 0x18, fieldset: STREAM_CTR, reset_value: 0x0, description: "Words left to stream; writing starts it, and 0 stops it"}
  - {name: STREAM_FIFO, byte_offset: 0x1C, access: Read, reset_value: 0x0, read_effect: Modify, description: Reading takes the next streamed word}
fieldset/CTRL:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: "Uses the cache; while off, it serves as RAM"}
  - {name: ERR_BADWRITE, bit_offset: 1, bit_size: 1, description: Faults on writes outside the cached window}
  - {name: POWER_DOWN, bit_offset: 3, bit_size: 1, description: "Idles the cache's memory, which keeps its contents"}
fieldset/FLUSH:
  fields:
  - {name: FLUSH, bit_offset: 0, bit_size: 1, description: "1 empties the cache; a read then waits until that is over"}
fieldset/STAT:
  fields:
  - {name: FLUSH_READY, bit_offset: 0, bit_size: 1, description: No flush is under way}
  - {name: FIFO_EMPTY, bit_offset: 1, bit_size: 1, description: No streamed word waits}
  - {name: FIFO_FULL, bit_offset: 2, bit_size: 1, description: Streaming waits for a read}
fieldset/STREAM_ADDR:
  fields:
  - {name: STREAM_ADDR, bit_offset: 2, bit_size: 30, description: "Where streaming reads next, in words"}
fieldset/STREAM_CTR:
  fields:
  - {name: STREAM_CTR, bit_offset: 0, bit_size: 22, description: "Words left to stream; writing starts it, and 0 stops it"}
