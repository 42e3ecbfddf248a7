atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/QMI:
  items:
  - {name: DIRECT_CSR, byte_offset: 0x0, fieldset: DIRECT_CSR, reset_value: 0x1800000}
  - {name: DIRECT_TX, byte_offset: 0x4, fieldset: DIRECT_TX, access: Write, reset_value: 0x0}
  - {name: DIRECT_RX, byte_offset: 0x8, fieldset: DIRECT_RX, access: Read, reset_value: 0x0, read_effect: Modify}
  - {name: M, byte_offset: 0xC, array: {len: 2, stride: 20}, block: WINDOW}
  - {name: ATRANS, byte_offset: 0x34, array: {len: 8, stride: 4}, fieldset: ATRANS, reset_value: 0x4000000}
block/WINDOW:
  items:
  - {name: TIMING, byte_offset: 0x0, fieldset: TIMING, reset_value: 0x40000004}
  - {name: RFMT, byte_offset: 0x4, fieldset: FMT, reset_value: 0x1000}
  - {name: RCMD, byte_offset: 0x8, fieldset: CMD, reset_value: 0xA003}
  - {name: WFMT, byte_offset: 0xC, fieldset: FMT, reset_value: 0x1000}
  - {name: WCMD, byte_offset: 0x10, fieldset: CMD, reset_value: 0xA002}
fieldset/DIRECT_CSR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: BUSY, bit_offset: 1, bit_size: 1, access: Read}
  - {name: ASSERT_CS0N, bit_offset: 2, bit_size: 1}
  - {name: ASSERT_CS1N, bit_offset: 3, bit_size: 1}
  - {name: AUTO_CS0N, bit_offset: 6, bit_size: 1}
  - {name: AUTO_CS1N, bit_offset: 7, bit_size: 1}
  - {name: TXFULL, bit_offset: 10, bit_size: 1, access: Read}
  - {name: TXEMPTY, bit_offset: 11, bit_size: 1, access: Read}
  - {name: TXLEVEL, bit_offset: 12, bit_size: 3, access: Read}
  - {name: RXEMPTY, bit_offset: 16, bit_size: 1, access: Read}
  - {name: RXFULL, bit_offset: 17, bit_size: 1, access: Read}
  - {name: RXLEVEL, bit_offset: 18, bit_size: 3, access: Read}
  - {name: CLKDIV, bit_offset: 22, bit_size: 8}
  - {name: RXDELAY, bit_offset: 30, bit_size: 2}
fieldset/DIRECT_TX:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 16}
  - {name: IWIDTH, bit_offset: 16, bit_size: 2, enum: Width}
  - {name: DWIDTH, bit_offset: 18, bit_size: 1}
  - {name: OE, bit_offset: 19, bit_size: 1}
  - {name: NOPUSH, bit_offset: 20, bit_size: 1}
fieldset/DIRECT_RX:
  fields:
  - {name: DIRECT_RX, bit_offset: 0, bit_size: 16}
fieldset/TIMING:
  fields:
  - {name: CLKDIV, bit_offset: 0, bit_size: 8}
  - {name: RXDELAY, bit_offset: 8, bit_size: 3}
  - {name: MIN_DESELECT, bit_offset: 12, bit_size: 5}
  - {name: MAX_SELECT, bit_offset: 17, bit_size: 6}
  - {name: SELECT_HOLD, bit_offset: 23, bit_size: 2}
  - {name: SELECT_SETUP, bit_offset: 25, bit_size: 1}
  - {name: PAGEBREAK, bit_offset: 28, bit_size: 2, enum: PAGEBREAK}
  - {name: COOLDOWN, bit_offset: 30, bit_size: 2}
fieldset/FMT:
  fields:
  - {name: PREFIX_WIDTH, bit_offset: 0, bit_size: 2, enum: Width}
  - {name: ADDR_WIDTH, bit_offset: 2, bit_size: 2, enum: Width}
  - {name: SUFFIX_WIDTH, bit_offset: 4, bit_size: 2, enum: Width}
  - {name: DUMMY_WIDTH, bit_offset: 6, bit_size: 2, enum: Width}
  - {name: DATA_WIDTH, bit_offset: 8, bit_size: 2, enum: Width}
  - {name: PREFIX_LEN, bit_offset: 12, bit_size: 1, enum: PREFIX_LEN}
  - {name: SUFFIX_LEN, bit_offset: 14, bit_size: 2, enum: SUFFIX_LEN}
  - {name: DUMMY_LEN, bit_offset: 16, bit_size: 3, enum: DUMMY_LEN}
  - {name: DTR, bit_offset: 28, bit_size: 1}
fieldset/CMD:
  fields:
  - {name: PREFIX, bit_offset: 0, bit_size: 8}
  - {name: SUFFIX, bit_offset: 8, bit_size: 8}
fieldset/ATRANS:
  fields:
  - {name: BASE, bit_offset: 0, bit_size: 12}
  - {name: SIZE, bit_offset: 16, bit_size: 11}
enum/Width:
  bit_size: 2
  variants:
  - {name: S, value: 0}
  - {name: D, value: 1}
  - {name: Q, value: 2}
enum/PAGEBREAK:
  bit_size: 2
  variants:
  - {name: NONE, value: 0}
  - {name: "256", value: 1}
  - {name: "1024", value: 2}
  - {name: "4096", value: 3}
enum/PREFIX_LEN:
  bit_size: 1
  variants:
  - {name: NONE, value: 0}
  - {name: "8", value: 1}
enum/SUFFIX_LEN:
  bit_size: 2
  variants:
  - {name: NONE, value: 0}
  - {name: "8", value: 2}
enum/DUMMY_LEN:
  bit_size: 3
  variants:
  - {name: NONE, value: 0}
  - {name: "4", value: 1}
  - {name: "8", value: 2}
  - {name: "12", value: 3}
  - {name: "16", value: 4}
  - {name: "20", value: 5}
  - {name: "24", value: 6}
  - {name: "28", value: 7}
