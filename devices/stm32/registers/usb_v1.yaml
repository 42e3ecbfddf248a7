block/USB:
  description: Full-speed USB device with its own packet memory
  items:
  - {name: EPR, byte_offset: 0x0, array: {len: 8, stride: 4}, fieldset: EPR, reset_value: 0x0, description: "Endpoint setup; writing 1 toggles STAT and DTOG, 0 clears CTR"}
  - {name: CNTR, byte_offset: 0x40, fieldset: CNTR, reset_value: 0x3, description: "Reset, power-down, suspend, resume and interrupt enables"}
  - {name: ISTR, byte_offset: 0x44, fieldset: ISTR, reset_value: 0x0, description: "Bus events, cleared by writing 0, and the endpoint to serve"}
  - {name: FNR, byte_offset: 0x48, fieldset: FNR, access: Read, reset_value: 0x0, description: "Number of the last frame, and the data line levels"}
  - {name: DADDR, byte_offset: 0x4C, fieldset: DADDR, reset_value: 0x0, description: "Bus address, and the enable for answering to it"}
  - {name: BTABLE, byte_offset: 0x50, fieldset: BTABLE, reset_value: 0x0, description: Where the buffer descriptors start in packet memory}
fieldset/BTABLE:
  fields:
  - {name: BTABLE, bit_offset: 3, bit_size: 13}
fieldset/CNTR:
  fields:
  - {name: FRES, bit_offset: 0, bit_size: 1}
  - {name: PDWN, bit_offset: 1, bit_size: 1}
  - {name: LPMODE, bit_offset: 2, bit_size: 1}
  - {name: FSUSP, bit_offset: 3, bit_size: 1}
  - {name: RESUME, bit_offset: 4, bit_size: 1}
  - {name: ESOFM, bit_offset: 8, bit_size: 1}
  - {name: SOFM, bit_offset: 9, bit_size: 1}
  - {name: RESETM, bit_offset: 10, bit_size: 1}
  - {name: SUSPM, bit_offset: 11, bit_size: 1}
  - {name: WKUPM, bit_offset: 12, bit_size: 1}
  - {name: ERRM, bit_offset: 13, bit_size: 1}
  - {name: PMAOVRM, bit_offset: 14, bit_size: 1}
  - {name: CTRM, bit_offset: 15, bit_size: 1}
fieldset/DADDR:
  fields:
  - {name: ADD, bit_offset: 0, bit_size: 7}
  - {name: EF, bit_offset: 7, bit_size: 1}
fieldset/EPR:
  fields:
  - {name: EA, bit_offset: 0, bit_size: 4}
  - {name: STAT_TX, bit_offset: 4, bit_size: 2, enum: STAT, write_effect: OneToToggle}
  - {name: DTOG_TX, bit_offset: 6, bit_size: 1, write_effect: OneToToggle}
  - {name: CTR_TX, bit_offset: 7, bit_size: 1, write_effect: ZeroToClear}
  - {name: EP_KIND, bit_offset: 8, bit_size: 1}
  - {name: EP_TYPE, bit_offset: 9, bit_size: 2, enum: EP_TYPE}
  - {name: SETUP, bit_offset: 11, bit_size: 1, access: Read}
  - {name: STAT_RX, bit_offset: 12, bit_size: 2, enum: STAT, write_effect: OneToToggle}
  - {name: DTOG_RX, bit_offset: 14, bit_size: 1, write_effect: OneToToggle}
  - {name: CTR_RX, bit_offset: 15, bit_size: 1, write_effect: ZeroToClear}
fieldset/FNR:
  fields:
  - {name: FN, bit_offset: 0, bit_size: 11}
  - {name: LSOF, bit_offset: 11, bit_size: 2}
  - {name: LCK, bit_offset: 13, bit_size: 1}
  - {name: RXDM, bit_offset: 14, bit_size: 1}
  - {name: RXDP, bit_offset: 15, bit_size: 1}
fieldset/ISTR:
  fields:
  - {name: EP_ID, bit_offset: 0, bit_size: 4, access: Read}
  - {name: DIR, bit_offset: 4, bit_size: 1, enum: DIR, access: Read}
  - {name: ESOF, bit_offset: 8, bit_size: 1, write_effect: ZeroToClear}
  - {name: SOF, bit_offset: 9, bit_size: 1, write_effect: ZeroToClear}
  - {name: RESET, bit_offset: 10, bit_size: 1, write_effect: ZeroToClear}
  - {name: SUSP, bit_offset: 11, bit_size: 1, write_effect: ZeroToClear}
  - {name: WKUP, bit_offset: 12, bit_size: 1, write_effect: ZeroToClear}
  - {name: ERR, bit_offset: 13, bit_size: 1, write_effect: ZeroToClear}
  - {name: PMAOVR, bit_offset: 14, bit_size: 1, write_effect: ZeroToClear}
  - {name: CTR, bit_offset: 15, bit_size: 1, access: Read}
enum/DIR:
  bit_size: 1
  variants:
  - {name: To, value: 0}
  - {name: From, value: 1}
enum/EP_TYPE:
  bit_size: 2
  variants:
  - {name: Bulk, value: 0}
  - {name: Control, value: 1}
  - {name: Iso, value: 2}
  - {name: Interrupt, value: 3}
enum/STAT:
  bit_size: 2
  variants:
  - {name: Disabled, value: 0}
  - {name: Stall, value: 1}
  - {name: Nak, value: 2}
  - {name: Valid, value: 3}
