block/USB:
  description: Full-speed USB host or device with its own packet memory
  items:
  - {name: EPR, byte_offset: 0x0, array: {len: 8, stride: 4}, fieldset: EPR, reset_value: 0x0, description: "Endpoint setup; writing 1 toggles STAT and DTOG, 0 clears CTR"}
  - {name: CNTR, byte_offset: 0x40, fieldset: CNTR, reset_value: 0x3, description: "Role, reset, power-down, suspend, resume and interrupt enables"}
  - {name: ISTR, byte_offset: 0x44, fieldset: ISTR, reset_value: 0x0, description: "Bus events, cleared by writing 0, and the endpoint to serve"}
  - {name: FNR, byte_offset: 0x48, fieldset: FNR, access: Read, reset_value: 0x0, description: "Number of the last frame, and the data line levels"}
  - {name: DADDR, byte_offset: 0x4C, fieldset: DADDR, reset_value: 0x0, description: "Bus address, and the enable for answering to it"}
  - {name: LPMCSR, byte_offset: 0x54, fieldset: LPMCSR, reset_value: 0x0, description: Accepts L1 sleep requests and shows their parameters}
  - {name: BCDR, byte_offset: 0x58, fieldset: BCDR, reset_value: 0x0, description: Charger detection and the pull-up on D+}
fieldset/BCDR:
  fields:
  - {name: BCDEN, bit_offset: 0, bit_size: 1}
  - {name: DCDEN, bit_offset: 1, bit_size: 1}
  - {name: PDEN, bit_offset: 2, bit_size: 1}
  - {name: SDEN, bit_offset: 3, bit_size: 1}
  - {name: DCDET, bit_offset: 4, bit_size: 1, access: Read}
  - {name: PDET, bit_offset: 5, bit_size: 1, access: Read}
  - {name: SDET, bit_offset: 6, bit_size: 1, enum: SDET, access: Read}
  - {name: PS2DET, bit_offset: 7, bit_size: 1, access: Read}
  - {name: DPPU, bit_offset: 15, bit_size: 1}
fieldset/CNTR:
  fields:
  - {name: FRES, bit_offset: 0, bit_size: 1}
  - {name: PDWN, bit_offset: 1, bit_size: 1}
  - {name: LPMODE, bit_offset: 2, bit_size: 1, access: Read}
  - {name: FSUSP, bit_offset: 3, bit_size: 1}
  - {name: RESUME, bit_offset: 4, bit_size: 1}
  - {name: L1RESUME, bit_offset: 5, bit_size: 1}
  - {name: L1XACT, bit_offset: 6, bit_size: 1}
  - {name: L1REQM, bit_offset: 7, bit_size: 1}
  - {name: ESOFM, bit_offset: 8, bit_size: 1}
  - {name: SOFM, bit_offset: 9, bit_size: 1}
  - {name: RESETM, bit_offset: 10, bit_size: 1}
  - {name: SUSPM, bit_offset: 11, bit_size: 1}
  - {name: WKUPM, bit_offset: 12, bit_size: 1}
  - {name: ERRM, bit_offset: 13, bit_size: 1}
  - {name: PMAOVRM, bit_offset: 14, bit_size: 1}
  - {name: CTRM, bit_offset: 15, bit_size: 1}
  - {name: THR512M, bit_offset: 16, bit_size: 1}
  - {name: DDISCM, bit_offset: 17, bit_size: 1}
  - {name: HOST, bit_offset: 31, bit_size: 1}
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
  - {name: DEVADDR, bit_offset: 16, bit_size: 7}
  - {name: NAK, bit_offset: 23, bit_size: 1, write_effect: ZeroToClear}
  - {name: LS_EP, bit_offset: 24, bit_size: 1}
  - {name: ERR_TX, bit_offset: 25, bit_size: 1, write_effect: ZeroToClear}
  - {name: ERR_RX, bit_offset: 26, bit_size: 1, write_effect: ZeroToClear}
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
  - {name: L1REQ, bit_offset: 7, bit_size: 1, write_effect: ZeroToClear}
  - {name: ESOF, bit_offset: 8, bit_size: 1, write_effect: ZeroToClear}
  - {name: SOF, bit_offset: 9, bit_size: 1, write_effect: ZeroToClear}
  - {name: RESET, bit_offset: 10, bit_size: 1, write_effect: ZeroToClear}
  - {name: SUSP, bit_offset: 11, bit_size: 1, write_effect: ZeroToClear}
  - {name: WKUP, bit_offset: 12, bit_size: 1, write_effect: ZeroToClear}
  - {name: ERR, bit_offset: 13, bit_size: 1, write_effect: ZeroToClear}
  - {name: PMAOVR, bit_offset: 14, bit_size: 1, write_effect: ZeroToClear}
  - {name: CTR, bit_offset: 15, bit_size: 1, access: Read}
  - {name: THR512, bit_offset: 16, bit_size: 1, write_effect: ZeroToClear}
  - {name: DDISC, bit_offset: 17, bit_size: 1, write_effect: ZeroToClear}
  - {name: DCON_STAT, bit_offset: 29, bit_size: 1, access: Read}
  - {name: LS_DCON, bit_offset: 30, bit_size: 1, access: Read}
fieldset/LPMCSR:
  fields:
  - {name: LPMEN, bit_offset: 0, bit_size: 1}
  - {name: LPMACK, bit_offset: 1, bit_size: 1, enum: LPMACK}
  - {name: REMWAKE, bit_offset: 3, bit_size: 1, access: Read}
  - {name: BESL, bit_offset: 4, bit_size: 4, access: Read}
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
enum/LPMACK:
  bit_size: 1
  variants:
  - {name: Nyet, value: 0}
  - {name: Ack, value: 1}
enum/SDET:
  bit_size: 1
  variants:
  - {name: CDP, value: 0}
  - {name: DCP, value: 1}
enum/STAT:
  bit_size: 2
  variants:
  - {name: Disabled, value: 0}
  - {name: Stall, value: 1}
  - {name: Nak, value: 2}
  - {name: Valid, value: 3}
