atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/HSTX_FIFO:
  description: Feeds the high-speed transmitter
  items:
  - {name: STAT, byte_offset: 0x0, fieldset: STAT, reset_value: 0x0, atomic_aliases: none, description: The queue's state}
  - {name: FIFO, byte_offset: 0x4, access: Write, reset_value: 0x0, description: Writing queues a word}
fieldset/STAT:
  fields:
  - {name: LEVEL, bit_offset: 0, bit_size: 8, access: Read, description: Words that wait}
  - {name: FULL, bit_offset: 8, bit_size: 1, access: Read, description: There is no room to write}
  - {name: EMPTY, bit_offset: 9, bit_size: 1, access: Read, description: Nothing waits}
  - {name: WOF, bit_offset: 10, bit_size: 1, write_effect: OneToClear, description: A write found no room}
