block/CAN:
  description: bxCAN controller for classic CAN 2.0A and 2.0B frames
  items:
  - {name: MCR, byte_offset: 0x0, fieldset: MCR, reset_value: 0x10002, description: Requests init or sleep mode and sets retry and recovery policy}
  - {name: MSR, byte_offset: 0x4, fieldset: MSR, reset_value: 0xC02, description: "Current mode, bus activity, and wake-up, sleep and error flags"}
  - {name: TSR, byte_offset: 0x8, fieldset: TSR, reset_value: 0x1C000000, description: "Outcome, empty state and abort request of each transmit mailbox"}
  - {name: RFR, byte_offset: 0xC, array: {len: 2, stride: 4}, fieldset: RFR, reset_value: 0x0, description: "Fill level, overrun flags and frame release for one receive FIFO"}
  - {name: IER, byte_offset: 0x14, fieldset: IER, reset_value: 0x0, description: Chooses which events interrupt}
  - {name: ESR, byte_offset: 0x18, fieldset: ESR, reset_value: 0x0, description: "Error counters, fault confinement state and the latest error code"}
  - {name: BTR, byte_offset: 0x1C, fieldset: BTR, reset_value: 0x1230000, description: "Bit rate, sample point, loopback and silent mode"}
  - {name: TX, byte_offset: 0x180, array: {len: 3, stride: 16}, block: TX, description: The three outgoing frame slots}
  - {name: RX, byte_offset: 0x1B0, array: {len: 2, stride: 16}, block: RX, description: Oldest frame of each of the two receive FIFOs}
  - {name: FMR, byte_offset: 0x200, fieldset: FMR, reset_value: 0x2A1C0E01, description: Unlocks filter setup and splits the banks between CAN1 and CAN2}
  - {name: FM1R, byte_offset: 0x204, fieldset: FM1R, reset_value: 0x0, description: "Mask or list matching, one bit per bank"}
  - {name: FS1R, byte_offset: 0x20C, fieldset: FS1R, reset_value: 0x0, description: "16-bit or 32-bit filters, one bit per bank"}
  - {name: FFA1R, byte_offset: 0x214, fieldset: FFA1R, reset_value: 0x0, description: Which FIFO gets each bank's matches}
  - {name: FA1R, byte_offset: 0x21C, fieldset: FA1R, reset_value: 0x0, description: Turns each filter bank on}
  - {name: FB, byte_offset: 0x240, array: {len: 28, stride: 8}, block: FB, description: Identifiers and masks of the acceptance filters}
block/FB:
  description: One acceptance filter bank
  items:
  - {name: FR1, byte_offset: 0x0, fieldset: FR1, reset_value: 0x0, description: "First word; the identifier in 32-bit mask mode"}
  - {name: FR2, byte_offset: 0x4, fieldset: FR2, reset_value: 0x0, description: "Second word; the mask in 32-bit mask mode"}
block/RX:
  description: Oldest frame in a receive FIFO
  items:
  - {name: RIR, byte_offset: 0x0, fieldset: RIR, access: Read, reset_value: 0x0, description: Identifier and type of the received frame}
  - {name: RDTR, byte_offset: 0x4, fieldset: RDTR, access: Read, reset_value: 0x0, description: "Length, matching filter and arrival time of the frame"}
  - {name: RDLR, byte_offset: 0x8, fieldset: RDLR, access: Read, reset_value: 0x0, description: Received payload bytes 0 to 3}
  - {name: RDHR, byte_offset: 0xC, fieldset: RDHR, access: Read, reset_value: 0x0, description: Received payload bytes 4 to 7}
block/TX:
  description: One outgoing frame slot
  items:
  - {name: TIR, byte_offset: 0x0, fieldset: TIR, reset_value: 0x0, description: "Identifier and type of the frame, and the send request"}
  - {name: TDTR, byte_offset: 0x4, fieldset: TDTR, reset_value: 0x0, description: Length of the frame and the time it was sent}
  - {name: TDLR, byte_offset: 0x8, fieldset: TDLR, reset_value: 0x0, description: Payload bytes 0 to 3 to send}
  - {name: TDHR, byte_offset: 0xC, fieldset: TDHR, reset_value: 0x0, description: Payload bytes 4 to 7 to send}
fieldset/BTR:
  fields:
  - {name: BRP, bit_offset: 0, bit_size: 10}
  - {name: TS, bit_offset: 16, bit_size: 4, array: {len: 2, stride: 4}, obsolete: "TS[1] is a bit too wide. Use TS1 for TS[0], and TS2 for TS[1]."}
  - {name: TS1, bit_offset: 16, bit_size: 4}
  - {name: TS2, bit_offset: 20, bit_size: 3}
  - {name: SJW, bit_offset: 24, bit_size: 2}
  - {name: LBKM, bit_offset: 30, bit_size: 1}
  - {name: SILM, bit_offset: 31, bit_size: 1, enum: SILM}
fieldset/ESR:
  fields:
  - {name: EWGF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: EPVF, bit_offset: 1, bit_size: 1, access: Read}
  - {name: BOFF, bit_offset: 2, bit_size: 1, access: Read}
  - {name: LEC, bit_offset: 4, bit_size: 3, enum: LEC}
  - {name: TEC, bit_offset: 16, bit_size: 8, access: Read}
  - {name: REC, bit_offset: 24, bit_size: 8, access: Read}
fieldset/FA1R:
  fields:
  - {name: FACT, bit_offset: 0, bit_size: 1, array: {len: 28, stride: 1}}
fieldset/FFA1R:
  fields:
  - {name: FFA, bit_offset: 0, bit_size: 1, array: {len: 28, stride: 1}}
fieldset/FM1R:
  fields:
  - {name: FBM, bit_offset: 0, bit_size: 1, array: {len: 28, stride: 1}}
fieldset/FMR:
  fields:
  - {name: FINIT, bit_offset: 0, bit_size: 1}
  - {name: CAN2SB, bit_offset: 8, bit_size: 6}
fieldset/FR1:
  fields:
  - {name: FB, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}}
fieldset/FR2:
  fields:
  - {name: FB, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}}
fieldset/FS1R:
  fields:
  - {name: FSC, bit_offset: 0, bit_size: 1, array: {len: 28, stride: 1}}
fieldset/IER:
  fields:
  - {name: TMEIE, bit_offset: 0, bit_size: 1}
  - {name: FMPIE, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 3}}
  - {name: FFIE, bit_offset: 2, bit_size: 1, array: {len: 2, stride: 3}}
  - {name: FOVIE, bit_offset: 3, bit_size: 1, array: {len: 2, stride: 3}}
  - {name: EWGIE, bit_offset: 8, bit_size: 1}
  - {name: EPVIE, bit_offset: 9, bit_size: 1}
  - {name: BOFIE, bit_offset: 10, bit_size: 1}
  - {name: LECIE, bit_offset: 11, bit_size: 1}
  - {name: ERRIE, bit_offset: 15, bit_size: 1}
  - {name: WKUIE, bit_offset: 16, bit_size: 1}
  - {name: SLKIE, bit_offset: 17, bit_size: 1}
fieldset/MCR:
  fields:
  - {name: INRQ, bit_offset: 0, bit_size: 1}
  - {name: SLEEP, bit_offset: 1, bit_size: 1}
  - {name: TXFP, bit_offset: 2, bit_size: 1}
  - {name: RFLM, bit_offset: 3, bit_size: 1}
  - {name: NART, bit_offset: 4, bit_size: 1}
  - {name: AWUM, bit_offset: 5, bit_size: 1}
  - {name: ABOM, bit_offset: 6, bit_size: 1}
  - {name: TTCM, bit_offset: 7, bit_size: 1}
  - {name: RESET, bit_offset: 15, bit_size: 1, write_effect: OneToSet}
  - {name: DBF, bit_offset: 16, bit_size: 1}
fieldset/MSR:
  fields:
  - {name: INAK, bit_offset: 0, bit_size: 1, access: Read}
  - {name: SLAK, bit_offset: 1, bit_size: 1, access: Read}
  - {name: ERRI, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: WKUI, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: SLAKI, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: TXM, bit_offset: 8, bit_size: 1, access: Read}
  - {name: RXM, bit_offset: 9, bit_size: 1, access: Read}
  - {name: SAMP, bit_offset: 10, bit_size: 1, access: Read}
  - {name: RX, bit_offset: 11, bit_size: 1, access: Read}
fieldset/RDHR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 8, array: {len: 4, stride: 8}}
fieldset/RDLR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 8, array: {len: 4, stride: 8}}
fieldset/RDTR:
  fields:
  - {name: DLC, bit_offset: 0, bit_size: 4}
  - {name: FMI, bit_offset: 8, bit_size: 8}
  - {name: TIME, bit_offset: 16, bit_size: 16}
fieldset/RFR:
  fields:
  - {name: FMP, bit_offset: 0, bit_size: 2, access: Read}
  - {name: FULL, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: FOVR, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: RFOM, bit_offset: 5, bit_size: 1, write_effect: OneToSet}
fieldset/RIR:
  fields:
  - {name: RTR, bit_offset: 1, bit_size: 1, enum: RTR}
  - {name: IDE, bit_offset: 2, bit_size: 1, enum: IDE}
  - {name: EXID, bit_offset: 3, bit_size: 18}
  - {name: STID, bit_offset: 21, bit_size: 11}
fieldset/TDHR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 8, array: {len: 4, stride: 8}}
fieldset/TDLR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 8, array: {len: 4, stride: 8}}
fieldset/TDTR:
  fields:
  - {name: DLC, bit_offset: 0, bit_size: 4}
  - {name: TGT, bit_offset: 8, bit_size: 1}
  - {name: TIME, bit_offset: 16, bit_size: 16}
fieldset/TIR:
  fields:
  - {name: TXRQ, bit_offset: 0, bit_size: 1}
  - {name: RTR, bit_offset: 1, bit_size: 1, enum: RTR}
  - {name: IDE, bit_offset: 2, bit_size: 1, enum: IDE}
  - {name: EXID, bit_offset: 3, bit_size: 18}
  - {name: STID, bit_offset: 21, bit_size: 11}
fieldset/TSR:
  fields:
  - {name: RQCP, bit_offset: 0, bit_size: 1, array: {len: 3, stride: 8}, write_effect: OneToClear}
  - {name: TXOK, bit_offset: 1, bit_size: 1, array: {len: 3, stride: 8}, write_effect: OneToClear}
  - {name: ALST, bit_offset: 2, bit_size: 1, array: {len: 3, stride: 8}, write_effect: OneToClear}
  - {name: TERR, bit_offset: 3, bit_size: 1, array: {len: 3, stride: 8}, write_effect: OneToClear}
  - {name: ABRQ, bit_offset: 7, bit_size: 1, array: {len: 3, stride: 8}, write_effect: OneToSet}
  - {name: CODE, bit_offset: 24, bit_size: 2, access: Read}
  - {name: TME, bit_offset: 26, bit_size: 1, array: {len: 3, stride: 1}, access: Read}
  - {name: LOW, bit_offset: 29, bit_size: 1, array: {len: 3, stride: 1}, access: Read}
enum/IDE:
  bit_size: 1
  variants:
  - {name: Standard, value: 0}
  - {name: Extended, value: 1}
enum/LEC:
  bit_size: 3
  variants:
  - {name: NoError, value: 0}
  - {name: Stuff, value: 1}
  - {name: Form, value: 2}
  - {name: Ack, value: 3}
  - {name: BitRecessive, value: 4}
  - {name: BitDominant, value: 5}
  - {name: Crc, value: 6}
  - {name: Custom, value: 7}
enum/RTR:
  bit_size: 1
  variants:
  - {name: Data, value: 0}
  - {name: Remote, value: 1}
enum/SILM:
  bit_size: 1
  variants:
  - {name: Normal, value: 0}
  - {name: Silent, value: 1}
