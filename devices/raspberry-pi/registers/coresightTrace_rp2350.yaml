atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/CORESIGHT_TRACE:
  description: Lets DMA collect the trace stream
  items:
  - {name: CTRL_STATUS, byte_offset: 0x0, fieldset: CTRL_STATUS, reset_value: 0x1, description: Starts the capture}
  - {name: TRACE_CAPTURE_FIFO, byte_offset: 0x4, fieldset: TRACE_CAPTURE_FIFO, access: Read, reset_value: 0x0, read_effect: Modify, description: Reading takes the next word of trace}
fieldset/CTRL_STATUS:
  fields:
  - {name: TRACE_CAPTURE_FIFO_FLUSH, bit_offset: 0, bit_size: 1, description: Throws trace away; clear it to capture}
  - {name: TRACE_CAPTURE_FIFO_OVERFLOW, bit_offset: 1, bit_size: 1, write_effect: OneToClear, description: Trace was lost}
fieldset/TRACE_CAPTURE_FIFO:
  fields:
  - {name: RDATA, bit_offset: 0, bit_size: 32, description: The word}
