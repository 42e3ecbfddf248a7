block/USB_DPRAM:
  items:
  - {name: SETUP_PACKET_LOW, byte_offset: 0x0, fieldset: SETUP_PACKET_LOW, reset_value: 0x0}
  - {name: SETUP_PACKET_HIGH, byte_offset: 0x4, fieldset: SETUP_PACKET_HIGH, reset_value: 0x0}
  - {name: EP_IN_CONTROL, byte_offset: 0x8, array: {len: 15, stride: 8}, fieldset: EP_CONTROL, reset_value: 0x0}
  - {name: EP_OUT_CONTROL, byte_offset: 0xC, array: {len: 15, stride: 8}, fieldset: EP_CONTROL, reset_value: 0x0}
  - {name: EP_IN_BUFFER_CONTROL, byte_offset: 0x80, array: {len: 16, stride: 8}, fieldset: EP_BUFFER_CONTROL, reset_value: 0x0}
  - {name: EP_OUT_BUFFER_CONTROL, byte_offset: 0x84, array: {len: 16, stride: 8}, fieldset: EP_BUFFER_CONTROL, reset_value: 0x0}
fieldset/SETUP_PACKET_LOW:
  fields:
  - {name: BMREQUESTTYPE, bit_offset: 0, bit_size: 8}
  - {name: BREQUEST, bit_offset: 8, bit_size: 8}
  - {name: WVALUE, bit_offset: 16, bit_size: 16}
fieldset/SETUP_PACKET_HIGH:
  fields:
  - {name: WINDEX, bit_offset: 0, bit_size: 16}
  - {name: WLENGTH, bit_offset: 16, bit_size: 16}
fieldset/EP_CONTROL:
  fields:
  - {name: BUFFER_ADDRESS, bit_offset: 0, bit_size: 16}
  - {name: INTERRUPT_ON_NAK, bit_offset: 16, bit_size: 1}
  - {name: INTERRUPT_ON_STALL, bit_offset: 17, bit_size: 1}
  - {name: ENDPOINT_TYPE, bit_offset: 26, bit_size: 2, enum: ENDPOINT_TYPE}
  - {name: INTERRUPT_PER_DOUBLE_BUFF, bit_offset: 28, bit_size: 1}
  - {name: INTERRUPT_PER_BUFF, bit_offset: 29, bit_size: 1}
  - {name: DOUBLE_BUFFERED, bit_offset: 30, bit_size: 1}
  - {name: ENABLE, bit_offset: 31, bit_size: 1}
fieldset/EP_BUFFER_CONTROL:
  fields:
  - {name: LENGTH_0, bit_offset: 0, bit_size: 10}
  - {name: AVAILABLE_0, bit_offset: 10, bit_size: 1}
  - {name: STALL, bit_offset: 11, bit_size: 1}
  - {name: RESET, bit_offset: 12, bit_size: 1}
  - {name: PID_0, bit_offset: 13, bit_size: 1}
  - {name: LAST_0, bit_offset: 14, bit_size: 1}
  - {name: FULL_0, bit_offset: 15, bit_size: 1}
  - {name: LENGTH_1, bit_offset: 16, bit_size: 10}
  - {name: AVAILABLE_1, bit_offset: 26, bit_size: 1}
  - {name: DOUBLE_BUFFER_ISO_OFFSET, bit_offset: 27, bit_size: 2, enum: DOUBLE_BUFFER_ISO_OFFSET}
  - {name: PID_1, bit_offset: 29, bit_size: 1}
  - {name: LAST_1, bit_offset: 30, bit_size: 1}
  - {name: FULL_1, bit_offset: 31, bit_size: 1}
enum/ENDPOINT_TYPE:
  bit_size: 2
  variants:
  - {name: CONTROL, value: 0}
  - {name: ISOCHRONOUS, value: 1}
  - {name: BULK, value: 2}
  - {name: INTERRUPT, value: 3}
enum/DOUBLE_BUFFER_ISO_OFFSET:
  bit_size: 2
  variants:
  - {name: "128", value: 0}
  - {name: "256", value: 1}
  - {name: "512", value: 2}
  - {name: "1024", value: 3}
