atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/QMI:
  description: The serial interface to two external flash or PSRAM devices
  items:
  - {name: DIRECT_CSR, byte_offset: 0x0, fieldset: DIRECT_CSR, reset_value: 0x1800000, description: Lets software talk to the devices itself}
  - {name: DIRECT_TX, byte_offset: 0x4, fieldset: DIRECT_TX, access: Write, reset_value: 0x0, description: Writing queues one frame in direct mode}
  - {name: DIRECT_RX, byte_offset: 0x8, fieldset: DIRECT_RX, access: Read, reset_value: 0x0, read_effect: Modify, description: Reading takes one frame received in direct mode}
  - {name: M, byte_offset: 0xC, array: {len: 2, stride: 20}, block: WINDOW, description: The settings of each device}
  - {name: ATRANS, byte_offset: 0x34, array: {len: 8, stride: 4}, fieldset: ATRANS, reset_value: 0x4000000, description: Maps each 4 MB of the windows onto its device; each element has its own reset value}
block/WINDOW:
  description: How one device is read and written
  items:
  - {name: TIMING, byte_offset: 0x0, fieldset: TIMING, reset_value: 0x40000004, description: Clock rate and select timing}
  - {name: RFMT, byte_offset: 0x4, fieldset: FMT, reset_value: 0x1000, description: The shape of a read}
  - {name: RCMD, byte_offset: 0x8, fieldset: CMD, reset_value: 0xA003, description: The bytes around a read's address}
  - {name: WFMT, byte_offset: 0xC, fieldset: FMT, reset_value: 0x1000, description: The shape of a write}
  - {name: WCMD, byte_offset: 0x10, fieldset: CMD, reset_value: 0xA002, description: The bytes around a write's address}
fieldset/DIRECT_CSR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Takes the bus from the memory windows}
  - {name: BUSY, bit_offset: 1, bit_size: 1, access: Read, description: A frame is under way}
  - {name: ASSERT_CS0N, bit_offset: 2, bit_size: 1, description: Selects device 0}
  - {name: ASSERT_CS1N, bit_offset: 3, bit_size: 1, description: Selects device 1}
  - {name: AUTO_CS0N, bit_offset: 6, bit_size: 1, description: Selects device 0 while BUSY}
  - {name: AUTO_CS1N, bit_offset: 7, bit_size: 1, description: Selects device 1 while BUSY}
  - {name: TXFULL, bit_offset: 10, bit_size: 1, access: Read, description: There is no room to write}
  - {name: TXEMPTY, bit_offset: 11, bit_size: 1, access: Read, description: Nothing waits to be sent}
  - {name: TXLEVEL, bit_offset: 12, bit_size: 3, access: Read, description: Entries that wait to be sent}
  - {name: RXEMPTY, bit_offset: 16, bit_size: 1, access: Read, description: There is nothing to read}
  - {name: RXFULL, bit_offset: 17, bit_size: 1, access: Read, description: Transfers wait for a read}
  - {name: RXLEVEL, bit_offset: 18, bit_size: 3, access: Read, description: Entries that wait to be read}
  - {name: CLKDIV, bit_offset: 22, bit_size: 8, description: Cycles of clk_sys for each serial clock; 0 is 256}
  - {name: RXDELAY, bit_offset: 30, bit_size: 2, description: Half cycles of clk_sys by which input is sampled later}
fieldset/DIRECT_TX:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 16, description: "What is sent, low byte first"}
  - {name: IWIDTH, bit_offset: 16, bit_size: 2, enum: Width, description: How many lines it uses}
  - {name: DWIDTH, bit_offset: 18, bit_size: 1, description: "1 sends 16 bits, 0 sends 8"}
  - {name: OE, bit_offset: 19, bit_size: 1, description: Drives the lines in a dual or quad frame}
  - {name: NOPUSH, bit_offset: 20, bit_size: 1, description: Drops what comes in meanwhile}
fieldset/DIRECT_RX:
  fields:
  - {name: DIRECT_RX, bit_offset: 0, bit_size: 16, description: Reading takes one frame received in direct mode}
fieldset/TIMING:
  fields:
  - {name: CLKDIV, bit_offset: 0, bit_size: 8, description: Cycles of clk_sys for each serial clock; 0 is 256}
  - {name: RXDELAY, bit_offset: 8, bit_size: 3, description: Half cycles of clk_sys by which input is sampled later}
  - {name: MIN_DESELECT, bit_offset: 12, bit_size: 5, description: Extra cycles between two selections}
  - {name: MAX_SELECT, bit_offset: 17, bit_size: 6, description: "The longest selection, in 64 cycles; 0 sets no limit"}
  - {name: SELECT_HOLD, bit_offset: 23, bit_size: 2, description: Extra cycles selected after the last clock}
  - {name: SELECT_SETUP, bit_offset: 25, bit_size: 1, description: One more cycle selected before the first clock}
  - {name: PAGEBREAK, bit_offset: 28, bit_size: 2, enum: PAGEBREAK, description: Boundaries that a burst may not cross}
  - {name: COOLDOWN, bit_offset: 30, bit_size: 2, description: How long the device stays selected for a following access}
fieldset/FMT:
  fields:
  - {name: PREFIX_WIDTH, bit_offset: 0, bit_size: 2, enum: Width, description: Lines for the command}
  - {name: ADDR_WIDTH, bit_offset: 2, bit_size: 2, enum: Width, description: Lines for the address}
  - {name: SUFFIX_WIDTH, bit_offset: 4, bit_size: 2, enum: Width, description: Lines for the mode byte}
  - {name: DUMMY_WIDTH, bit_offset: 6, bit_size: 2, enum: Width, description: Lines for the idle bits}
  - {name: DATA_WIDTH, bit_offset: 8, bit_size: 2, enum: Width, description: Lines for the data}
  - {name: PREFIX_LEN, bit_offset: 12, bit_size: 1, enum: PREFIX_LEN, description: Whether a command goes first}
  - {name: SUFFIX_LEN, bit_offset: 14, bit_size: 2, enum: SUFFIX_LEN, description: Whether a mode byte follows the address}
  - {name: DUMMY_LEN, bit_offset: 16, bit_size: 3, enum: DUMMY_LEN, description: Idle bits ahead of the data}
  - {name: DTR, bit_offset: 28, bit_size: 1, description: Uses both clock edges after the command}
fieldset/CMD:
  fields:
  - {name: PREFIX, bit_offset: 0, bit_size: 8, description: The command}
  - {name: SUFFIX, bit_offset: 8, bit_size: 8, description: The mode byte}
fieldset/ATRANS:
  fields:
  - {name: BASE, bit_offset: 0, bit_size: 12, description: "Where it starts on the device, in 4 KB"}
  - {name: SIZE, bit_offset: 16, bit_size: 11, description: "How much is mapped, in 4 KB"}
enum/Width:
  bit_size: 2
  variants:
  - {name: S, value: 0, description: One data line}
  - {name: D, value: 1, description: Two data lines}
  - {name: Q, value: 2, description: Four data lines}
enum/PAGEBREAK:
  bit_size: 2
  variants:
  - {name: NONE, value: 0, description: There are none}
  - {name: "256", value: 1, description: Every 256 bytes}
  - {name: "1024", value: 2, description: Every 1024 bytes}
  - {name: "4096", value: 3, description: Every 4096 bytes}
enum/PREFIX_LEN:
  bit_size: 1
  variants:
  - {name: NONE, value: 0, description: Left out}
  - {name: "8", value: 1, description: "8 bits"}
enum/SUFFIX_LEN:
  bit_size: 2
  variants:
  - {name: NONE, value: 0, description: Left out}
  - {name: "8", value: 2, description: "8 bits"}
enum/DUMMY_LEN:
  bit_size: 3
  variants:
  - {name: NONE, value: 0, description: Left out}
  - {name: "4", value: 1, description: "4 bits"}
  - {name: "8", value: 2, description: "8 bits"}
  - {name: "12", value: 3, description: "12 bits"}
  - {name: "16", value: 4, description: "16 bits"}
  - {name: "20", value: 5, description: "20 bits"}
  - {name: "24", value: 6, description: "24 bits"}
  - {name: "28", value: 7, description: "28 bits"}
