block/USB_DPRAM:
  description: "The control words at the start of the USB memory, as a device uses them"
  items:
  - {name: SETUP_PACKET_LOW, byte_offset: 0x0, fieldset: SETUP_PACKET_LOW, reset_value: 0x0, description: The first half of the latest request}
  - {name: SETUP_PACKET_HIGH, byte_offset: 0x4, fieldset: SETUP_PACKET_HIGH, reset_value: 0x0, description: The second half of the latest request}
  - {name: EP_IN_CONTROL, byte_offset: 0x8, array: {len: 15, stride: 8}, fieldset: EP_CONTROL, reset_value: 0x0, description: Sets up IN endpoint n at index n - 1; endpoint 0 has none}
  - {name: EP_OUT_CONTROL, byte_offset: 0xC, array: {len: 15, stride: 8}, fieldset: EP_CONTROL, reset_value: 0x0, description: Sets up OUT endpoint n at index n - 1; endpoint 0 has none}
  - {name: EP_IN_BUFFER_CONTROL, byte_offset: 0x80, array: {len: 16, stride: 8}, fieldset: EP_BUFFER_CONTROL, reset_value: 0x0, description: "Hands over the buffers of IN endpoint n, at index n"}
  - {name: EP_OUT_BUFFER_CONTROL, byte_offset: 0x84, array: {len: 16, stride: 8}, fieldset: EP_BUFFER_CONTROL, reset_value: 0x0, description: "Hands over the buffers of OUT endpoint n, at index n"}
fieldset/SETUP_PACKET_LOW:
  fields:
  - {name: BMREQUESTTYPE, bit_offset: 0, bit_size: 8, description: "Direction, type and recipient"}
  - {name: BREQUEST, bit_offset: 8, bit_size: 8, description: Which request}
  - {name: WVALUE, bit_offset: 16, bit_size: 16, description: Its first argument}
fieldset/SETUP_PACKET_HIGH:
  fields:
  - {name: WINDEX, bit_offset: 0, bit_size: 16, description: Its second argument}
  - {name: WLENGTH, bit_offset: 16, bit_size: 16, description: How many bytes follow}
fieldset/EP_CONTROL:
  fields:
  - {name: BUFFER_ADDRESS, bit_offset: 0, bit_size: 16, description: "The buffer's offset in the USB memory, a multiple of 64"}
  - {name: INTERRUPT_ON_NAK, bit_offset: 16, bit_size: 1, description: Reports each NAK}
  - {name: INTERRUPT_ON_STALL, bit_offset: 17, bit_size: 1, description: Reports each STALL}
  - {name: ENDPOINT_TYPE, bit_offset: 26, bit_size: 2, enum: ENDPOINT_TYPE, description: The kind of transfer}
  - {name: INTERRUPT_PER_DOUBLE_BUFF, bit_offset: 28, bit_size: 1, description: Reports every second buffer}
  - {name: INTERRUPT_PER_BUFF, bit_offset: 29, bit_size: 1, description: Reports every buffer}
  - {name: DOUBLE_BUFFERED, bit_offset: 30, bit_size: 1, description: Alternates between two buffers}
  - {name: ENABLE, bit_offset: 31, bit_size: 1, description: The endpoint answers}
fieldset/EP_BUFFER_CONTROL:
  fields:
  - {name: LENGTH_0, bit_offset: 0, bit_size: 10, description: Bytes in buffer 0}
  - {name: AVAILABLE_0, bit_offset: 10, bit_size: 1, description: The controller owns buffer 0; set it in a later write than the rest}
  - {name: STALL, bit_offset: 11, bit_size: 1, description: Refuses the host's requests}
  - {name: RESET, bit_offset: 12, bit_size: 1, description: Goes back to buffer 0}
  - {name: PID_0, bit_offset: 13, bit_size: 1, description: Buffer 0 is DATA1 and not DATA0}
  - {name: LAST_0, bit_offset: 14, bit_size: 1, description: Buffer 0 ends the transfer}
  - {name: FULL_0, bit_offset: 15, bit_size: 1, description: Buffer 0 holds data}
  - {name: LENGTH_1, bit_offset: 16, bit_size: 10, description: Bytes in buffer 1}
  - {name: AVAILABLE_1, bit_offset: 26, bit_size: 1, description: The controller owns buffer 1; set it in a later write than the rest}
  - {name: DOUBLE_BUFFER_ISO_OFFSET, bit_offset: 27, bit_size: 2, enum: DOUBLE_BUFFER_ISO_OFFSET, description: How far apart an isochronous endpoint's buffers lie}
  - {name: PID_1, bit_offset: 29, bit_size: 1, description: Buffer 1 is DATA1 and not DATA0}
  - {name: LAST_1, bit_offset: 30, bit_size: 1, description: Buffer 1 ends the transfer}
  - {name: FULL_1, bit_offset: 31, bit_size: 1, description: Buffer 1 holds data}
enum/ENDPOINT_TYPE:
  bit_size: 2
  variants:
  - {name: CONTROL, value: 0, description: Requests and their answers}
  - {name: ISOCHRONOUS, value: 1, description: Steady data without retries}
  - {name: BULK, value: 2, description: Data as time allows}
  - {name: INTERRUPT, value: 3, description: Data that the host polls for}
enum/DOUBLE_BUFFER_ISO_OFFSET:
  bit_size: 2
  variants:
  - {name: "128", value: 0, description: "128 bytes"}
  - {name: "256", value: 1, description: "256 bytes"}
  - {name: "512", value: 2, description: "512 bytes"}
  - {name: "1024", value: 3, description: "1024 bytes"}
