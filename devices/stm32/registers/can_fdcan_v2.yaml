block/FDCAN:
  description: "Controller for CAN FD, classic and time-triggered CAN"
  items:
  - {name: CREL, byte_offset: 0x0, fieldset: CREL, access: Read, reset_value: 0x32141218, description: Version and date of the CAN core}
  - {name: ENDN, byte_offset: 0x4, fieldset: ENDN, access: Read, reset_value: 0x87654321, description: Fixed pattern for checking byte order}
  - {name: DBTP, byte_offset: 0xC, fieldset: DBTP, reset_value: 0xA33, description: Bit rate and sample point of the fast data phase}
  - {name: TEST, byte_offset: 0x10, fieldset: TEST, reset_value: 0x0, description: Loopback and direct access to the bus pins}
  - {name: RWD, byte_offset: 0x14, fieldset: RWD, reset_value: 0x0, description: Time limit for the message RAM to answer}
  - {name: CCCR, byte_offset: 0x18, fieldset: CCCR, reset_value: 0x1, description: "Init mode, configuration unlock and protocol options"}
  - {name: NBTP, byte_offset: 0x1C, fieldset: NBTP, reset_value: 0x6000A03, description: Bit rate and sample point of the arbitration phase}
  - {name: TSCC, byte_offset: 0x20, fieldset: TSCC, reset_value: 0x0, description: Source and prescaler for frame timestamps}
  - {name: TSCV, byte_offset: 0x24, fieldset: TSCV, reset_value: 0x0, description: "Current timestamp; any write zeroes it"}
  - {name: TOCC, byte_offset: 0x28, fieldset: TOCC, reset_value: 0xFFFF0000, description: Enables the timeout and sets its period and trigger}
  - {name: TOCV, byte_offset: 0x2C, fieldset: TOCV, reset_value: 0xFFFF, description: Ticks left before the timeout}
  - {name: ECR, byte_offset: 0x40, fieldset: ECR, access: Read, reset_value: 0x0, description: "Transmit and receive error counts; reading zeroes CEL"}
  - {name: PSR, byte_offset: 0x44, fieldset: PSR, access: Read, reset_value: 0x707, description: "Bus state and latest errors; reading resets the error codes"}
  - {name: TDCR, byte_offset: 0x48, fieldset: TDCR, reset_value: 0x0, description: Offset and filter window for transceiver delay compensation}
  - {name: IR, byte_offset: 0x50, fieldset: IR, reset_value: 0x0, description: "Event flags; write 1 to clear"}
  - {name: IE, byte_offset: 0x54, fieldset: IE, reset_value: 0x0, description: Chooses which IR flags interrupt}
  - {name: ILS, byte_offset: 0x58, fieldset: ILS, reset_value: 0x0, description: Sends events to interrupt line 0 or 1}
  - {name: ILE, byte_offset: 0x5C, fieldset: ILE, reset_value: 0x0, description: Turns on each of the two interrupt lines}
  - {name: GFC, byte_offset: 0x80, fieldset: GFC, reset_value: 0x0, description: Handling of unmatched and remote frames}
  - {name: SIDFC, byte_offset: 0x84, fieldset: SIDFC, reset_value: 0x0, description: Location and length of the 11-bit filter list}
  - {name: XIDFC, byte_offset: 0x88, fieldset: XIDFC, reset_value: 0x0, description: Location and length of the 29-bit filter list}
  - {name: XIDAM, byte_offset: 0x90, fieldset: XIDAM, reset_value: 0x1FFFFFFF, description: Mask applied to 29-bit identifiers before filtering}
  - {name: HPMS, byte_offset: 0x94, fieldset: HPMS, access: Read, reset_value: 0x0, description: Where the latest priority frame went and which filter matched}
  - {name: NDAT1, byte_offset: 0x98, fieldset: NDAT1, reset_value: 0x0, description: Unread-frame flags of receive buffers 0 to 31}
  - {name: NDAT2, byte_offset: 0x9C, fieldset: NDAT2, reset_value: 0x0, description: Unread-frame flags of receive buffers 32 to 63}
  - {name: RXFC, byte_offset: 0xA0, array: {offsets: [0, 16]}, fieldset: RXFC, reset_value: 0x0, description: "Location, depth, watermark and overwrite mode of one receive FIFO"}
  - {name: RXFS, byte_offset: 0xA4, array: {offsets: [0, 16]}, fieldset: RXFS, access: Read, reset_value: 0x0, description: "Fill level, indexes and loss flag of one receive FIFO"}
  - {name: RXFA, byte_offset: 0xA8, array: {offsets: [0, 16]}, fieldset: RXFA, reset_value: 0x0, description: Write the last index read to free receive FIFO entries}
  - {name: RXBC, byte_offset: 0xAC, fieldset: RXBC, reset_value: 0x0, description: Location of the dedicated receive buffers}
  - {name: RXESC, byte_offset: 0xBC, fieldset: RXESC, reset_value: 0x0, description: Payload capacity of receive buffer and FIFO entries}
  - {name: TXBC, byte_offset: 0xC0, fieldset: TXBC, reset_value: 0x0, description: "Location, counts and ordering of the transmit buffers"}
  - {name: TXFQS, byte_offset: 0xC4, fieldset: TXFQS, access: Read, reset_value: 0x0, description: Free space and indexes of the transmit FIFO or queue}
  - {name: TXESC, byte_offset: 0xC8, fieldset: TXESC, reset_value: 0x0, description: Payload capacity of transmit entries}
  - {name: TXBRP, byte_offset: 0xCC, fieldset: TXBRP, access: Read, reset_value: 0x0, description: Buffers still waiting to be sent}
  - {name: TXBAR, byte_offset: 0xD0, fieldset: TXBAR, reset_value: 0x0, description: Write 1 to queue a buffer for sending}
  - {name: TXBCR, byte_offset: 0xD4, fieldset: TXBCR, reset_value: 0x0, description: Write 1 to withdraw a queued buffer}
  - {name: TXBTO, byte_offset: 0xD8, fieldset: TXBTO, access: Read, reset_value: 0x0, description: Buffers that were sent successfully}
  - {name: TXBCF, byte_offset: 0xDC, fieldset: TXBCF, access: Read, reset_value: 0x0, description: Buffers whose withdrawal has completed}
  - {name: TXBTIE, byte_offset: 0xE0, fieldset: TXBTIE, reset_value: 0x0, description: Buffers that interrupt once sent}
  - {name: TXBCIE, byte_offset: 0xE4, fieldset: TXBCIE, reset_value: 0x0, description: Buffers that interrupt once withdrawn}
  - {name: TXEFC, byte_offset: 0xF0, fieldset: TXEFC, reset_value: 0x0, description: "Location, depth and watermark of the transmit event FIFO"}
  - {name: TXEFS, byte_offset: 0xF4, fieldset: TXEFS, access: Read, reset_value: 0x0, description: "Fill level, indexes and loss flag of the transmit event FIFO"}
  - {name: TXEFA, byte_offset: 0xF8, fieldset: TXEFA, reset_value: 0x0, description: Write the last index read to free transmit events}
  - {name: TTTMC, byte_offset: 0x100, fieldset: TTTMC, reset_value: 0x0, description: Location and length of the TTCAN trigger list}
  - {name: TTRMC, byte_offset: 0x104, fieldset: TTRMC, reset_value: 0x0, description: Identifier and payload option of the TTCAN reference message}
  - {name: TTOCF, byte_offset: 0x108, fieldset: TTOCF, reset_value: 0x10000, description: "TTCAN level, time master role and application watchdog limit"}
  - {name: TTMLM, byte_offset: 0x10C, fieldset: TTMLM, reset_value: 0x0, description: "Cycle count, transmit window and trigger count of the schedule"}
  - {name: TURCF, byte_offset: 0x110, fieldset: TURCF, reset_value: 0x0, description: Ratio of the network time unit to the clock}
  - {name: TTOCN, byte_offset: 0x114, fieldset: TTOCN, reset_value: 0x0, description: "Run-time commands for global time, gaps and time marks"}
  - {name: TTGTP, byte_offset: 0x118, fieldset: TTGTP, reset_value: 0x0, description: Global time adjustment and target phase for external synchronization}
  - {name: TTTMK, byte_offset: 0x11C, fieldset: TTTMK, reset_value: 0x0, description: Time and cycle at which the time mark fires}
  - {name: TTIR, byte_offset: 0x120, fieldset: TTIR, reset_value: 0x0, description: "TTCAN event flags; write 1 to clear"}
  - {name: TTIE, byte_offset: 0x124, fieldset: TTIE, reset_value: 0x0, description: Chooses which TTIR flags interrupt}
  - {name: TTILS, byte_offset: 0x128, fieldset: TTILS, reset_value: 0x0, description: Sends TTCAN events to interrupt line 0 or 1}
  - {name: TTOST, byte_offset: 0x12C, fieldset: TTOST, access: Read, reset_value: 0x0, description: "TTCAN error level, master role and synchronization state"}
  - {name: TURNA, byte_offset: 0x130, fieldset: TURNA, access: Read, reset_value: 0x0, description: Time unit numerator in use after drift correction}
  - {name: TTLGT, byte_offset: 0x134, fieldset: TTLGT, access: Read, reset_value: 0x0, description: This node's time and the network's time}
  - {name: TTCTC, byte_offset: 0x138, fieldset: TTCTC, access: Read, reset_value: 0x3F0000, description: "Position within the basic cycle, and the cycle number"}
  - {name: TTCPT, byte_offset: 0x13C, fieldset: TTCPT, access: Read, reset_value: 0x0, description: Time and cycle latched by the stopwatch trigger}
  - {name: TTCSM, byte_offset: 0x140, fieldset: TTCSM, access: Read, reset_value: 0x0, description: Cycle time latched at the synchronization mark}
  - {name: TTTS, byte_offset: 0x300, fieldset: TTTS, reset_value: 0x0, description: Picks the stopwatch and event trigger inputs}
fieldset/CCCR:
  fields:
  - {name: INIT, bit_offset: 0, bit_size: 1}
  - {name: CCE, bit_offset: 1, bit_size: 1}
  - {name: ASM, bit_offset: 2, bit_size: 1}
  - {name: CSA, bit_offset: 3, bit_size: 1, access: Read}
  - {name: CSR, bit_offset: 4, bit_size: 1}
  - {name: MON, bit_offset: 5, bit_size: 1}
  - {name: DAR, bit_offset: 6, bit_size: 1}
  - {name: TEST, bit_offset: 7, bit_size: 1}
  - {name: FDOE, bit_offset: 8, bit_size: 1}
  - {name: BSE, bit_offset: 9, bit_size: 1}
  - {name: PXHD, bit_offset: 12, bit_size: 1}
  - {name: EFBI, bit_offset: 13, bit_size: 1}
  - {name: TXP, bit_offset: 14, bit_size: 1}
  - {name: NISO, bit_offset: 15, bit_size: 1}
fieldset/CREL:
  fields:
  - {name: DAY, bit_offset: 0, bit_size: 8, access: Read}
  - {name: MON, bit_offset: 8, bit_size: 8, access: Read}
  - {name: YEAR, bit_offset: 16, bit_size: 4, access: Read}
  - {name: SUBSTEP, bit_offset: 20, bit_size: 4, access: Read}
  - {name: STEP, bit_offset: 24, bit_size: 4, access: Read}
  - {name: REL, bit_offset: 28, bit_size: 4, access: Read}
fieldset/DBTP:
  fields:
  - {name: DSJW, bit_offset: 0, bit_size: 4}
  - {name: DTSEG2, bit_offset: 4, bit_size: 4}
  - {name: DTSEG1, bit_offset: 8, bit_size: 5}
  - {name: DBRP, bit_offset: 16, bit_size: 5}
  - {name: TDC, bit_offset: 23, bit_size: 1}
fieldset/ECR:
  fields:
  - {name: TEC, bit_offset: 0, bit_size: 8, access: Read}
  - {name: REC, bit_offset: 8, bit_size: 7, access: Read}
  - {name: RP, bit_offset: 15, bit_size: 1, access: Read}
  - {name: CEL, bit_offset: 16, bit_size: 8, access: Read, read_effect: Clear}
fieldset/ENDN:
  fields:
  - {name: ETV, bit_offset: 0, bit_size: 32, access: Read}
fieldset/GFC:
  fields:
  - {name: RRFE, bit_offset: 0, bit_size: 1}
  - {name: RRFS, bit_offset: 1, bit_size: 1}
  - {name: ANFE, bit_offset: 2, bit_size: 2}
  - {name: ANFS, bit_offset: 4, bit_size: 2}
fieldset/HPMS:
  fields:
  - {name: BIDX, bit_offset: 0, bit_size: 6, access: Read}
  - {name: MSI, bit_offset: 6, bit_size: 2, access: Read}
  - {name: FIDX, bit_offset: 8, bit_size: 7, access: Read}
  - {name: FLST, bit_offset: 15, bit_size: 1, access: Read}
fieldset/IE:
  fields:
  - {name: RFNE, bit_offset: 0, bit_size: 1, array: {offsets: [0, 4]}}
  - {name: RFWE, bit_offset: 1, bit_size: 1, array: {offsets: [0, 4]}}
  - {name: RFFE, bit_offset: 2, bit_size: 1, array: {offsets: [0, 4]}}
  - {name: RFLE, bit_offset: 3, bit_size: 1, array: {offsets: [0, 4]}}
  - {name: HPME, bit_offset: 8, bit_size: 1}
  - {name: TCE, bit_offset: 9, bit_size: 1}
  - {name: TCFE, bit_offset: 10, bit_size: 1}
  - {name: TEFE, bit_offset: 11, bit_size: 1, obsolete: "This is about the empty transmit FIFO, not the event FIFO. Use TFEE."}
  - {name: TFEE, bit_offset: 11, bit_size: 1}
  - {name: TEFNE, bit_offset: 12, bit_size: 1}
  - {name: TEFWE, bit_offset: 13, bit_size: 1}
  - {name: TEFFE, bit_offset: 14, bit_size: 1}
  - {name: TEFLE, bit_offset: 15, bit_size: 1}
  - {name: TSWE, bit_offset: 16, bit_size: 1}
  - {name: MRAFE, bit_offset: 17, bit_size: 1}
  - {name: TOOE, bit_offset: 18, bit_size: 1}
  - {name: DRXE, bit_offset: 19, bit_size: 1}
  - {name: BECE, bit_offset: 20, bit_size: 1}
  - {name: BEUE, bit_offset: 21, bit_size: 1}
  - {name: ELOE, bit_offset: 22, bit_size: 1}
  - {name: EPE, bit_offset: 23, bit_size: 1}
  - {name: EWE, bit_offset: 24, bit_size: 1}
  - {name: BOE, bit_offset: 25, bit_size: 1}
  - {name: WDIE, bit_offset: 26, bit_size: 1}
  - {name: PEAE, bit_offset: 27, bit_size: 1}
  - {name: PEDE, bit_offset: 28, bit_size: 1}
  - {name: ARAE, bit_offset: 29, bit_size: 1}
fieldset/ILE:
  fields:
  - {name: EINT0, bit_offset: 0, bit_size: 1}
  - {name: EINT1, bit_offset: 1, bit_size: 1}
fieldset/ILS:
  fields:
  - {name: RFNL, bit_offset: 0, bit_size: 1, array: {offsets: [0, 4]}}
  - {name: RFWL, bit_offset: 1, bit_size: 1, array: {offsets: [0, 4]}}
  - {name: RFFL, bit_offset: 2, bit_size: 1, array: {offsets: [0, 4]}}
  - {name: RFLL, bit_offset: 3, bit_size: 1, array: {offsets: [0, 4]}}
  - {name: HPML, bit_offset: 8, bit_size: 1}
  - {name: TCL, bit_offset: 9, bit_size: 1}
  - {name: TCFL, bit_offset: 10, bit_size: 1}
  - {name: TEFL, bit_offset: 11, bit_size: 1, obsolete: "This is about the empty transmit FIFO, not the event FIFO. Use TFEL."}
  - {name: TFEL, bit_offset: 11, bit_size: 1}
  - {name: TEFNL, bit_offset: 12, bit_size: 1}
  - {name: TEFWL, bit_offset: 13, bit_size: 1}
  - {name: TEFFL, bit_offset: 14, bit_size: 1}
  - {name: TEFLL, bit_offset: 15, bit_size: 1}
  - {name: TSWL, bit_offset: 16, bit_size: 1}
  - {name: MRAFL, bit_offset: 17, bit_size: 1}
  - {name: TOOL, bit_offset: 18, bit_size: 1}
  - {name: DRXL, bit_offset: 19, bit_size: 1}
  - {name: BECL, bit_offset: 20, bit_size: 1}
  - {name: BEUL, bit_offset: 21, bit_size: 1}
  - {name: ELOL, bit_offset: 22, bit_size: 1}
  - {name: EPL, bit_offset: 23, bit_size: 1}
  - {name: EWL, bit_offset: 24, bit_size: 1}
  - {name: BOL, bit_offset: 25, bit_size: 1}
  - {name: WDIL, bit_offset: 26, bit_size: 1}
  - {name: PEAL, bit_offset: 27, bit_size: 1}
  - {name: PEDL, bit_offset: 28, bit_size: 1}
  - {name: ARAL, bit_offset: 29, bit_size: 1}
fieldset/IR:
  fields:
  - {name: RFN, bit_offset: 0, bit_size: 1, array: {offsets: [0, 4]}, write_effect: OneToClear}
  - {name: RFW, bit_offset: 1, bit_size: 1, array: {offsets: [0, 4]}, write_effect: OneToClear}
  - {name: RFF, bit_offset: 2, bit_size: 1, array: {offsets: [0, 4]}, write_effect: OneToClear}
  - {name: RFL, bit_offset: 3, bit_size: 1, array: {offsets: [0, 4]}, write_effect: OneToClear}
  - {name: HPM, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: TC, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: TCF, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: TEF, bit_offset: 11, bit_size: 1, write_effect: OneToClear, obsolete: "This is about the empty transmit FIFO, not the event FIFO. Use TFE."}
  - {name: TFE, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: TEFN, bit_offset: 12, bit_size: 1, write_effect: OneToClear}
  - {name: TEFW, bit_offset: 13, bit_size: 1, write_effect: OneToClear}
  - {name: TEFF, bit_offset: 14, bit_size: 1, write_effect: OneToClear}
  - {name: TEFL, bit_offset: 15, bit_size: 1, write_effect: OneToClear}
  - {name: TSW, bit_offset: 16, bit_size: 1, write_effect: OneToClear}
  - {name: MRAF, bit_offset: 17, bit_size: 1, write_effect: OneToClear}
  - {name: TOO, bit_offset: 18, bit_size: 1, write_effect: OneToClear}
  - {name: DRX, bit_offset: 19, bit_size: 1, write_effect: OneToClear}
  - {name: ELO, bit_offset: 22, bit_size: 1, write_effect: OneToClear}
  - {name: EP, bit_offset: 23, bit_size: 1, write_effect: OneToClear}
  - {name: EW, bit_offset: 24, bit_size: 1, write_effect: OneToClear}
  - {name: BO, bit_offset: 25, bit_size: 1, write_effect: OneToClear}
  - {name: WDI, bit_offset: 26, bit_size: 1, write_effect: OneToClear}
  - {name: PEA, bit_offset: 27, bit_size: 1, write_effect: OneToClear}
  - {name: PED, bit_offset: 28, bit_size: 1, write_effect: OneToClear}
  - {name: ARA, bit_offset: 29, bit_size: 1, write_effect: OneToClear}
fieldset/NBTP:
  fields:
  - {name: NTSEG2, bit_offset: 0, bit_size: 7}
  - {name: NTSEG1, bit_offset: 8, bit_size: 8}
  - {name: NBRP, bit_offset: 16, bit_size: 9}
  - {name: NSJW, bit_offset: 25, bit_size: 7}
fieldset/NDAT1:
  fields:
  - {name: ND, bit_offset: 0, bit_size: 32, write_effect: OneToClear}
fieldset/NDAT2:
  fields:
  - {name: ND, bit_offset: 0, bit_size: 32, write_effect: OneToClear}
fieldset/PSR:
  fields:
  - {name: LEC, bit_offset: 0, bit_size: 3, access: Read, read_effect: Modify}
  - {name: ACT, bit_offset: 3, bit_size: 2, access: Read}
  - {name: EP, bit_offset: 5, bit_size: 1, access: Read}
  - {name: EW, bit_offset: 6, bit_size: 1, access: Read}
  - {name: BO, bit_offset: 7, bit_size: 1, access: Read}
  - {name: DLEC, bit_offset: 8, bit_size: 3, access: Read, read_effect: Modify}
  - {name: RESI, bit_offset: 11, bit_size: 1, access: Read, read_effect: Clear}
  - {name: RBRS, bit_offset: 12, bit_size: 1, access: Read, read_effect: Clear}
  - {name: REDL, bit_offset: 13, bit_size: 1, access: Read, read_effect: Clear}
  - {name: PXE, bit_offset: 14, bit_size: 1, access: Read, read_effect: Clear}
  - {name: TDCV, bit_offset: 16, bit_size: 7, access: Read}
fieldset/RWD:
  fields:
  - {name: WDC, bit_offset: 0, bit_size: 8}
  - {name: WDV, bit_offset: 8, bit_size: 8, access: Read}
fieldset/RXBC:
  fields:
  - {name: RBSA, bit_offset: 2, bit_size: 14}
fieldset/RXESC:
  fields:
  - {name: FDS, bit_offset: 0, bit_size: 3, array: {offsets: [0, 4]}}
  - {name: RBDS, bit_offset: 8, bit_size: 3}
fieldset/RXFA:
  fields:
  - {name: FAI, bit_offset: 0, bit_size: 6}
fieldset/RXFC:
  fields:
  - {name: FSA, bit_offset: 2, bit_size: 14}
  - {name: FS, bit_offset: 16, bit_size: 7}
  - {name: FWM, bit_offset: 24, bit_size: 7}
  - {name: FOM, bit_offset: 31, bit_size: 1}
fieldset/RXFS:
  fields:
  - {name: FFL, bit_offset: 0, bit_size: 7, access: Read}
  - {name: FGI, bit_offset: 8, bit_size: 6, access: Read}
  - {name: FPI, bit_offset: 16, bit_size: 6, access: Read}
  - {name: FF, bit_offset: 24, bit_size: 1, access: Read}
  - {name: RFL, bit_offset: 25, bit_size: 1, access: Read}
  - {name: DMS, bit_offset: 30, bit_size: 2, access: Read}
fieldset/SIDFC:
  fields:
  - {name: FLSSA, bit_offset: 2, bit_size: 14}
  - {name: LSS, bit_offset: 16, bit_size: 8}
fieldset/TDCR:
  fields:
  - {name: TDCF, bit_offset: 0, bit_size: 7}
  - {name: TDCO, bit_offset: 8, bit_size: 7}
fieldset/TEST:
  fields:
  - {name: LBCK, bit_offset: 4, bit_size: 1}
  - {name: TX, bit_offset: 5, bit_size: 2}
  - {name: RX, bit_offset: 7, bit_size: 1, access: Read}
fieldset/TOCC:
  fields:
  - {name: ETOC, bit_offset: 0, bit_size: 1}
  - {name: TOS, bit_offset: 1, bit_size: 2}
  - {name: TOP, bit_offset: 16, bit_size: 16}
fieldset/TOCV:
  fields:
  - {name: TOC, bit_offset: 0, bit_size: 16}
fieldset/TSCC:
  fields:
  - {name: TSS, bit_offset: 0, bit_size: 2}
  - {name: TCP, bit_offset: 16, bit_size: 4}
fieldset/TSCV:
  fields:
  - {name: TSC, bit_offset: 0, bit_size: 16, write_effect: Clear}
fieldset/TTCPT:
  fields:
  - {name: CCV, bit_offset: 0, bit_size: 6, access: Read}
  - {name: SWV, bit_offset: 16, bit_size: 16, access: Read}
fieldset/TTCSM:
  fields:
  - {name: CSM, bit_offset: 0, bit_size: 16, access: Read}
fieldset/TTCTC:
  fields:
  - {name: CT, bit_offset: 0, bit_size: 16, access: Read}
  - {name: CC, bit_offset: 16, bit_size: 6, access: Read}
fieldset/TTGTP:
  fields:
  - {name: NCL, bit_offset: 0, bit_size: 16, obsolete: These bits are the time preset. Use TP.}
  - {name: TP, bit_offset: 0, bit_size: 16}
  - {name: CTP, bit_offset: 16, bit_size: 16}
fieldset/TTIE:
  fields:
  - {name: SBCE, bit_offset: 0, bit_size: 1}
  - {name: SMCE, bit_offset: 1, bit_size: 1}
  - {name: CSME, bit_offset: 2, bit_size: 1}
  - {name: SOGE, bit_offset: 3, bit_size: 1}
  - {name: RTMIE, bit_offset: 4, bit_size: 1}
  - {name: TTMIE, bit_offset: 5, bit_size: 1}
  - {name: SWEE, bit_offset: 6, bit_size: 1}
  - {name: GTWE, bit_offset: 7, bit_size: 1}
  - {name: GTDE, bit_offset: 8, bit_size: 1}
  - {name: GTEE, bit_offset: 9, bit_size: 1}
  - {name: TXUE, bit_offset: 10, bit_size: 1}
  - {name: TXOE, bit_offset: 11, bit_size: 1}
  - {name: SE1E, bit_offset: 12, bit_size: 1}
  - {name: SE2E, bit_offset: 13, bit_size: 1}
  - {name: ELCE, bit_offset: 14, bit_size: 1}
  - {name: IWTGE, bit_offset: 15, bit_size: 1}
  - {name: WTE, bit_offset: 16, bit_size: 1}
  - {name: AWE, bit_offset: 17, bit_size: 1}
  - {name: CERE, bit_offset: 18, bit_size: 1}
fieldset/TTILS:
  fields:
  - {name: SBCL, bit_offset: 0, bit_size: 1}
  - {name: SMCL, bit_offset: 1, bit_size: 1}
  - {name: CSML, bit_offset: 2, bit_size: 1}
  - {name: SOGL, bit_offset: 3, bit_size: 1}
  - {name: RTMIL, bit_offset: 4, bit_size: 1}
  - {name: TTMIL, bit_offset: 5, bit_size: 1}
  - {name: SWEL, bit_offset: 6, bit_size: 1}
  - {name: GTWL, bit_offset: 7, bit_size: 1}
  - {name: GTDL, bit_offset: 8, bit_size: 1}
  - {name: GTEL, bit_offset: 9, bit_size: 1}
  - {name: TXUL, bit_offset: 10, bit_size: 1}
  - {name: TXOL, bit_offset: 11, bit_size: 1}
  - {name: SE1L, bit_offset: 12, bit_size: 1}
  - {name: SE2L, bit_offset: 13, bit_size: 1}
  - {name: ELCL, bit_offset: 14, bit_size: 1}
  - {name: IWTGL, bit_offset: 15, bit_size: 1}
  - {name: WTL, bit_offset: 16, bit_size: 1}
  - {name: AWL, bit_offset: 17, bit_size: 1}
  - {name: CERL, bit_offset: 18, bit_size: 1}
fieldset/TTIR:
  fields:
  - {name: SBC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: SMC, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: CSM, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: SOG, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: RTMI, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: TTMI, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: SWE, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: GTW, bit_offset: 7, bit_size: 1, write_effect: OneToClear}
  - {name: GTD, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: GTE, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: TXU, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: TXO, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: SE1, bit_offset: 12, bit_size: 1, write_effect: OneToClear}
  - {name: SE2, bit_offset: 13, bit_size: 1, write_effect: OneToClear}
  - {name: ELC, bit_offset: 14, bit_size: 1, write_effect: OneToClear}
  - {name: IWTG, bit_offset: 15, bit_size: 1, write_effect: OneToClear}
  - {name: WT, bit_offset: 16, bit_size: 1, write_effect: OneToClear}
  - {name: AW, bit_offset: 17, bit_size: 1, write_effect: OneToClear}
  - {name: CER, bit_offset: 18, bit_size: 1, write_effect: OneToClear}
fieldset/TTLGT:
  fields:
  - {name: LT, bit_offset: 0, bit_size: 16, access: Read}
  - {name: GT, bit_offset: 16, bit_size: 16, access: Read}
fieldset/TTMLM:
  fields:
  - {name: CCM, bit_offset: 0, bit_size: 6}
  - {name: CSS, bit_offset: 6, bit_size: 2}
  - {name: TXEW, bit_offset: 8, bit_size: 4}
  - {name: ENTT, bit_offset: 16, bit_size: 12}
fieldset/TTOCF:
  fields:
  - {name: OM, bit_offset: 0, bit_size: 2}
  - {name: GAEN, bit_offset: 3, bit_size: 1}
  - {name: TM, bit_offset: 4, bit_size: 1}
  - {name: LDSDL, bit_offset: 5, bit_size: 3}
  - {name: IRTO, bit_offset: 8, bit_size: 7}
  - {name: EECS, bit_offset: 15, bit_size: 1}
  - {name: AWL, bit_offset: 16, bit_size: 8}
  - {name: EGTF, bit_offset: 24, bit_size: 1}
  - {name: ECC, bit_offset: 25, bit_size: 1}
  - {name: EVTP, bit_offset: 26, bit_size: 1}
fieldset/TTOCN:
  fields:
  - {name: SGT, bit_offset: 0, bit_size: 1}
  - {name: ECS, bit_offset: 1, bit_size: 1}
  - {name: SWP, bit_offset: 2, bit_size: 1}
  - {name: SWS, bit_offset: 3, bit_size: 2}
  - {name: RTIE, bit_offset: 5, bit_size: 1}
  - {name: TMC, bit_offset: 6, bit_size: 2}
  - {name: TTIE, bit_offset: 8, bit_size: 1}
  - {name: GCS, bit_offset: 9, bit_size: 1}
  - {name: FGP, bit_offset: 10, bit_size: 1}
  - {name: TMG, bit_offset: 11, bit_size: 1}
  - {name: NIG, bit_offset: 12, bit_size: 1}
  - {name: ESCN, bit_offset: 13, bit_size: 1}
  - {name: LCKC, bit_offset: 15, bit_size: 1, access: Read}
fieldset/TTOST:
  fields:
  - {name: EL, bit_offset: 0, bit_size: 2, access: Read}
  - {name: MS, bit_offset: 2, bit_size: 2, access: Read}
  - {name: SYS, bit_offset: 4, bit_size: 2, access: Read}
  - {name: QGTP, bit_offset: 6, bit_size: 1, access: Read}
  - {name: QCS, bit_offset: 7, bit_size: 1, access: Read}
  - {name: RTO, bit_offset: 8, bit_size: 8, access: Read}
  - {name: WGTD, bit_offset: 22, bit_size: 1, access: Read}
  - {name: GFI, bit_offset: 23, bit_size: 1, access: Read}
  - {name: TMP, bit_offset: 24, bit_size: 3, access: Read}
  - {name: GSI, bit_offset: 27, bit_size: 1, access: Read}
  - {name: WFE, bit_offset: 28, bit_size: 1, access: Read}
  - {name: AWE, bit_offset: 29, bit_size: 1, access: Read}
  - {name: WECS, bit_offset: 30, bit_size: 1, access: Read}
  - {name: SPL, bit_offset: 31, bit_size: 1, access: Read}
fieldset/TTRMC:
  fields:
  - {name: RID, bit_offset: 0, bit_size: 29}
  - {name: XTD, bit_offset: 30, bit_size: 1}
  - {name: RMPS, bit_offset: 31, bit_size: 1}
fieldset/TTTMC:
  fields:
  - {name: TMSA, bit_offset: 2, bit_size: 14}
  - {name: TME, bit_offset: 16, bit_size: 7}
fieldset/TTTMK:
  fields:
  - {name: TM, bit_offset: 0, bit_size: 16}
  - {name: TICC, bit_offset: 16, bit_size: 7}
  - {name: LCKM, bit_offset: 31, bit_size: 1, access: Read}
fieldset/TTTS:
  fields:
  - {name: SWTDEL, bit_offset: 0, bit_size: 2}
  - {name: EVTSEL, bit_offset: 4, bit_size: 2}
fieldset/TURCF:
  fields:
  - {name: NCL, bit_offset: 0, bit_size: 16}
  - {name: DC, bit_offset: 16, bit_size: 14}
  - {name: ELT, bit_offset: 31, bit_size: 1}
fieldset/TURNA:
  fields:
  - {name: NAV, bit_offset: 0, bit_size: 18, access: Read}
fieldset/TXBAR:
  fields:
  - {name: AR, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, write_effect: OneToSet}
fieldset/TXBC:
  fields:
  - {name: TBSA, bit_offset: 2, bit_size: 14}
  - {name: NDTB, bit_offset: 16, bit_size: 6}
  - {name: TFQS, bit_offset: 24, bit_size: 6}
  - {name: TFQM, bit_offset: 30, bit_size: 1, enum: TFQM}
fieldset/TXBCF:
  fields:
  - {name: CF, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, access: Read}
fieldset/TXBCIE:
  fields:
  - {name: CF, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}}
fieldset/TXBCR:
  fields:
  - {name: CR, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, write_effect: OneToSet}
fieldset/TXBRP:
  fields:
  - {name: TRP, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, access: Read}
fieldset/TXBTIE:
  fields:
  - {name: TIE, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}}
fieldset/TXBTO:
  fields:
  - {name: TO, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, access: Read}
fieldset/TXEFA:
  fields:
  - {name: EFAI, bit_offset: 0, bit_size: 5}
fieldset/TXEFC:
  fields:
  - {name: EFSA, bit_offset: 2, bit_size: 14}
  - {name: EFS, bit_offset: 16, bit_size: 6}
  - {name: EFWM, bit_offset: 24, bit_size: 6}
fieldset/TXEFS:
  fields:
  - {name: EFFL, bit_offset: 0, bit_size: 6, access: Read}
  - {name: EFGI, bit_offset: 8, bit_size: 5, access: Read}
  - {name: EFPI, bit_offset: 16, bit_size: 5, access: Read}
  - {name: EFF, bit_offset: 24, bit_size: 1, access: Read}
  - {name: TEFL, bit_offset: 25, bit_size: 1, access: Read}
fieldset/TXESC:
  fields:
  - {name: TBDS, bit_offset: 0, bit_size: 3}
fieldset/TXFQS:
  fields:
  - {name: TFFL, bit_offset: 0, bit_size: 6, access: Read}
  - {name: TFGI, bit_offset: 8, bit_size: 5, access: Read}
  - {name: TFQPI, bit_offset: 16, bit_size: 5, access: Read}
  - {name: TFQF, bit_offset: 21, bit_size: 1, access: Read}
fieldset/XIDAM:
  fields:
  - {name: EIDM, bit_offset: 0, bit_size: 29}
fieldset/XIDFC:
  fields:
  - {name: FLESA, bit_offset: 2, bit_size: 14}
  - {name: LSE, bit_offset: 16, bit_size: 8}
enum/TFQM:
  bit_size: 1
  variants:
  - {name: FIFO, value: 0}
  - {name: QUEUE, value: 1}
