block/FDCAN:
  description: Controller for CAN FD and classic CAN frames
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
  - {name: RXGFC, byte_offset: 0x80, fieldset: RXGFC, reset_value: 0x0, description: "Filter counts, FIFO overwrite, and handling of unmatched and remote frames"}
  - {name: XIDAM, byte_offset: 0x84, fieldset: XIDAM, reset_value: 0x1FFFFFFF, description: Mask applied to 29-bit identifiers before filtering}
  - {name: HPMS, byte_offset: 0x88, fieldset: HPMS, access: Read, reset_value: 0x0, description: Where the latest priority frame went and which filter matched}
  - {name: RXFS, byte_offset: 0x90, array: {offsets: [0, 8]}, fieldset: RXFS, access: Read, reset_value: 0x0, description: "Fill level, indexes and loss flag of one receive FIFO"}
  - {name: RXFA, byte_offset: 0x94, array: {offsets: [0, 8]}, fieldset: RXFA, reset_value: 0x0, description: Write the last index read to free receive FIFO entries}
  - {name: TXBC, byte_offset: 0xC0, fieldset: TXBC, reset_value: 0x0, description: Picks FIFO or priority order for sending}
  - {name: TXFQS, byte_offset: 0xC4, fieldset: TXFQS, access: Read, reset_value: 0x3, description: Free space and indexes of the transmit FIFO or queue}
  - {name: TXBRP, byte_offset: 0xC8, fieldset: TXBRP, access: Read, reset_value: 0x0, description: Buffers still waiting to be sent}
  - {name: TXBAR, byte_offset: 0xCC, fieldset: TXBAR, reset_value: 0x0, description: Write 1 to queue a buffer for sending}
  - {name: TXBCR, byte_offset: 0xD0, fieldset: TXBCR, reset_value: 0x0, description: Write 1 to withdraw a queued buffer}
  - {name: TXBTO, byte_offset: 0xD4, fieldset: TXBTO, access: Read, reset_value: 0x0, description: Buffers that were sent successfully}
  - {name: TXBCF, byte_offset: 0xD8, fieldset: TXBCF, access: Read, reset_value: 0x0, description: Buffers whose withdrawal has completed}
  - {name: TXBTIE, byte_offset: 0xDC, fieldset: TXBTIE, reset_value: 0x0, description: Buffers that interrupt once sent}
  - {name: TXBCIE, byte_offset: 0xE0, fieldset: TXBCIE, reset_value: 0x0, description: Buffers that interrupt once withdrawn}
  - {name: TXEFS, byte_offset: 0xE4, fieldset: TXEFS, access: Read, reset_value: 0x0, description: "Fill level, indexes and loss flag of the transmit event FIFO"}
  - {name: TXEFA, byte_offset: 0xE8, fieldset: TXEFA, reset_value: 0x0, description: Write the last index read to free transmit events}
  - {name: CKDIV, byte_offset: 0x100, fieldset: CKDIV, reset_value: 0x0, description: Divides the kernel clock for all FDCAN instances}
  - {name: OPTR, byte_offset: 0x304, access: Read, description: Options that the design was built with}
  - {name: HWCFG, byte_offset: 0x3F0, access: Read, description: How the design was configured}
  - {name: VERR, byte_offset: 0x3F4, access: Read, description: The design's version}
  - {name: IPIDR, byte_offset: 0x3F8, access: Read, description: The design's identity}
  - {name: SIDR, byte_offset: 0x3FC, access: Read, description: Size of the address range}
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
  - {name: BRSE, bit_offset: 9, bit_size: 1}
  - {name: PXHD, bit_offset: 12, bit_size: 1}
  - {name: EFBI, bit_offset: 13, bit_size: 1}
  - {name: TXP, bit_offset: 14, bit_size: 1}
  - {name: NISO, bit_offset: 15, bit_size: 1}
fieldset/CKDIV:
  fields:
  - {name: PDIV, bit_offset: 0, bit_size: 4, enum: PDIV}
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
fieldset/HPMS:
  fields:
  - {name: BIDX, bit_offset: 0, bit_size: 3, access: Read}
  - {name: MSI, bit_offset: 6, bit_size: 2, enum: MSI, access: Read}
  - {name: FIDX, bit_offset: 8, bit_size: 5, access: Read}
  - {name: FLST, bit_offset: 15, bit_size: 1, access: Read}
fieldset/IE:
  fields:
  - {name: RFNE, bit_offset: 0, bit_size: 1, array: {offsets: [0, 3]}}
  - {name: RFFE, bit_offset: 1, bit_size: 1, array: {offsets: [0, 3]}}
  - {name: RFLE, bit_offset: 2, bit_size: 1, array: {offsets: [0, 3]}}
  - {name: HPME, bit_offset: 6, bit_size: 1}
  - {name: TCE, bit_offset: 7, bit_size: 1}
  - {name: TCFE, bit_offset: 8, bit_size: 1}
  - {name: TFEE, bit_offset: 9, bit_size: 1}
  - {name: TEFNE, bit_offset: 10, bit_size: 1}
  - {name: TEFFE, bit_offset: 11, bit_size: 1}
  - {name: TEFLE, bit_offset: 12, bit_size: 1}
  - {name: TSWE, bit_offset: 13, bit_size: 1}
  - {name: MRAFE, bit_offset: 14, bit_size: 1}
  - {name: TOOE, bit_offset: 15, bit_size: 1}
  - {name: ELOE, bit_offset: 16, bit_size: 1}
  - {name: EPE, bit_offset: 17, bit_size: 1}
  - {name: EWE, bit_offset: 18, bit_size: 1}
  - {name: BOE, bit_offset: 19, bit_size: 1}
  - {name: WDIE, bit_offset: 20, bit_size: 1}
  - {name: PEAE, bit_offset: 21, bit_size: 1}
  - {name: PEDE, bit_offset: 22, bit_size: 1}
  - {name: ARAE, bit_offset: 23, bit_size: 1}
fieldset/ILE:
  fields:
  - {name: EINT0, bit_offset: 0, bit_size: 1}
  - {name: EINT1, bit_offset: 1, bit_size: 1}
fieldset/ILS:
  fields:
  - {name: RXFIFO, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: SMSG, bit_offset: 2, bit_size: 1}
  - {name: TFERR, bit_offset: 3, bit_size: 1}
  - {name: MISC, bit_offset: 4, bit_size: 1}
  - {name: BERR, bit_offset: 5, bit_size: 1}
  - {name: PERR, bit_offset: 6, bit_size: 1}
fieldset/IR:
  fields:
  - {name: RFN, bit_offset: 0, bit_size: 1, array: {offsets: [0, 3]}, write_effect: OneToClear}
  - {name: RFF, bit_offset: 1, bit_size: 1, array: {offsets: [0, 3]}, write_effect: OneToClear}
  - {name: RFL, bit_offset: 2, bit_size: 1, array: {offsets: [0, 3]}, write_effect: OneToClear}
  - {name: HPM, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: TC, bit_offset: 7, bit_size: 1, write_effect: OneToClear}
  - {name: TCF, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: TFE, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: TEFN, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: TEFF, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: TEFL, bit_offset: 12, bit_size: 1, write_effect: OneToClear}
  - {name: TSW, bit_offset: 13, bit_size: 1, write_effect: OneToClear}
  - {name: MRAF, bit_offset: 14, bit_size: 1, write_effect: OneToClear}
  - {name: TOO, bit_offset: 15, bit_size: 1, write_effect: OneToClear}
  - {name: ELO, bit_offset: 16, bit_size: 1, write_effect: OneToClear}
  - {name: EP, bit_offset: 17, bit_size: 1, write_effect: OneToClear}
  - {name: EW, bit_offset: 18, bit_size: 1, write_effect: OneToClear}
  - {name: BO, bit_offset: 19, bit_size: 1, write_effect: OneToClear}
  - {name: WDI, bit_offset: 20, bit_size: 1, write_effect: OneToClear}
  - {name: PEA, bit_offset: 21, bit_size: 1, write_effect: OneToClear}
  - {name: PED, bit_offset: 22, bit_size: 1, write_effect: OneToClear}
  - {name: ARA, bit_offset: 23, bit_size: 1, write_effect: OneToClear}
fieldset/NBTP:
  fields:
  - {name: NTSEG2, bit_offset: 0, bit_size: 7}
  - {name: NTSEG1, bit_offset: 8, bit_size: 8}
  - {name: NBRP, bit_offset: 16, bit_size: 9}
  - {name: NSJW, bit_offset: 25, bit_size: 7}
fieldset/PSR:
  fields:
  - {name: LEC, bit_offset: 0, bit_size: 3, enum: LEC, access: Read, read_effect: Modify}
  - {name: ACT, bit_offset: 3, bit_size: 2, enum: ACT, access: Read}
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
fieldset/RXFA:
  fields:
  - {name: FAI, bit_offset: 0, bit_size: 3}
fieldset/RXFS:
  fields:
  - {name: FFL, bit_offset: 0, bit_size: 4, access: Read}
  - {name: FGI, bit_offset: 8, bit_size: 2, access: Read}
  - {name: FPI, bit_offset: 16, bit_size: 2, access: Read}
  - {name: FF, bit_offset: 24, bit_size: 1, access: Read}
  - {name: RFL, bit_offset: 25, bit_size: 1, access: Read}
fieldset/RXGFC:
  fields:
  - {name: RRFE, bit_offset: 0, bit_size: 1}
  - {name: RRFS, bit_offset: 1, bit_size: 1}
  - {name: ANFE, bit_offset: 2, bit_size: 2, enum: ANFE}
  - {name: ANFS, bit_offset: 4, bit_size: 2, enum: ANFS}
  - {name: F1OM, bit_offset: 8, bit_size: 1}
  - {name: F0OM, bit_offset: 9, bit_size: 1}
  - {name: LSS, bit_offset: 16, bit_size: 5}
  - {name: LSE, bit_offset: 24, bit_size: 4}
fieldset/TDCR:
  fields:
  - {name: TDCF, bit_offset: 0, bit_size: 7}
  - {name: TDCO, bit_offset: 8, bit_size: 7}
fieldset/TEST:
  fields:
  - {name: LBCK, bit_offset: 4, bit_size: 1}
  - {name: TX, bit_offset: 5, bit_size: 2, enum: TX}
  - {name: RX, bit_offset: 7, bit_size: 1, access: Read}
fieldset/TOCC:
  fields:
  - {name: ETOC, bit_offset: 0, bit_size: 1}
  - {name: TOS, bit_offset: 1, bit_size: 2, enum: TOS}
  - {name: TOP, bit_offset: 16, bit_size: 16}
fieldset/TOCV:
  fields:
  - {name: TOC, bit_offset: 0, bit_size: 16}
fieldset/TSCC:
  fields:
  - {name: TSS, bit_offset: 0, bit_size: 2, enum: TSS}
  - {name: TCP, bit_offset: 16, bit_size: 4}
fieldset/TSCV:
  fields:
  - {name: TSC, bit_offset: 0, bit_size: 16, write_effect: Clear}
fieldset/TXBAR:
  fields:
  - {name: AR, bit_offset: 0, bit_size: 1, array: {len: 3, stride: 1}, write_effect: OneToSet}
fieldset/TXBC:
  fields:
  - {name: TFQM, bit_offset: 24, bit_size: 1, enum: TFQM}
fieldset/TXBCF:
  fields:
  - {name: CF, bit_offset: 0, bit_size: 1, array: {len: 3, stride: 1}, access: Read}
fieldset/TXBCIE:
  fields:
  - {name: CFIE, bit_offset: 0, bit_size: 1, array: {len: 3, stride: 1}}
fieldset/TXBCR:
  fields:
  - {name: CR, bit_offset: 0, bit_size: 1, array: {len: 3, stride: 1}, write_effect: OneToSet}
fieldset/TXBRP:
  fields:
  - {name: TRP, bit_offset: 0, bit_size: 1, array: {len: 3, stride: 1}, access: Read}
fieldset/TXBTIE:
  fields:
  - {name: TIE, bit_offset: 0, bit_size: 1, array: {len: 3, stride: 1}}
fieldset/TXBTO:
  fields:
  - {name: TO, bit_offset: 0, bit_size: 1, array: {len: 3, stride: 1}, access: Read}
fieldset/TXEFA:
  fields:
  - {name: EFAI, bit_offset: 0, bit_size: 2}
fieldset/TXEFS:
  fields:
  - {name: EFFL, bit_offset: 0, bit_size: 3, access: Read}
  - {name: EFGI, bit_offset: 8, bit_size: 2, access: Read}
  - {name: EFPI, bit_offset: 16, bit_size: 2, access: Read}
  - {name: EFF, bit_offset: 24, bit_size: 1, access: Read}
  - {name: TEFL, bit_offset: 25, bit_size: 1, access: Read}
fieldset/TXFQS:
  fields:
  - {name: TFFL, bit_offset: 0, bit_size: 3, access: Read}
  - {name: TFGI, bit_offset: 8, bit_size: 2, access: Read}
  - {name: TFQPI, bit_offset: 16, bit_size: 2, access: Read}
  - {name: TFQF, bit_offset: 21, bit_size: 1, access: Read}
fieldset/XIDAM:
  fields:
  - {name: EIDM, bit_offset: 0, bit_size: 29}
enum/ACT:
  bit_size: 2
  variants:
  - {name: SYNC, value: 0}
  - {name: IDLE, value: 1}
  - {name: RX, value: 2}
  - {name: TX, value: 3}
enum/ANFE:
  bit_size: 2
  variants:
  - {name: ACCEPT_FIFO_0, value: 0}
  - {name: ACCEPT_FIFO_1, value: 1}
  - {name: REJECT, value: 2}
enum/ANFS:
  bit_size: 2
  variants:
  - {name: ACCEPT_FIFO_0, value: 0}
  - {name: ACCEPT_FIFO_1, value: 1}
  - {name: REJECT, value: 2}
enum/LEC:
  bit_size: 3
  variants:
  - {name: NO_ERROR, value: 0}
  - {name: STUFF, value: 1}
  - {name: FORM, value: 2}
  - {name: ACK, value: 3}
  - {name: BIT_1, value: 4}
  - {name: BIT_0, value: 5}
  - {name: CRC, value: 6}
  - {name: NO_CHANGE, value: 7}
enum/MSI:
  bit_size: 2
  variants:
  - {name: NO_FIFO, value: 0}
  - {name: OVERRUN, value: 1}
  - {name: FIFO_0, value: 2}
  - {name: FIFO_1, value: 3}
enum/PDIV:
  bit_size: 4
  variants:
  - {name: DIV_1, value: 0}
  - {name: DIV_2, value: 1}
  - {name: DIV_4, value: 2}
  - {name: DIV_6, value: 3}
  - {name: DIV_8, value: 4}
  - {name: DIV_10, value: 5}
  - {name: DIV_12, value: 6}
  - {name: DIV_14, value: 7}
  - {name: DIV_16, value: 8}
  - {name: DIV_18, value: 9}
  - {name: DIV_20, value: 10}
  - {name: DIV_22, value: 11}
  - {name: DIV_24, value: 12}
  - {name: DIV_26, value: 13}
  - {name: DIV_28, value: 14}
  - {name: DIV_30, value: 15}
enum/TFQM:
  bit_size: 1
  variants:
  - {name: FIFO, value: 0}
  - {name: QUEUE, value: 1}
enum/TOS:
  bit_size: 2
  variants:
  - {name: CONTINUOUS, value: 0}
  - {name: TX_EVENT_FIFO, value: 1}
  - {name: RX_FIFO_0, value: 2}
  - {name: RX_FIFO_1, value: 3}
enum/TSS:
  bit_size: 2
  variants:
  - {name: ZERO, value: 0}
  - {name: INCREMENT, value: 1}
  - {name: EXTERNAL, value: 2}
enum/TX:
  bit_size: 2
  variants:
  - {name: RESET, value: 0}
  - {name: SAMPLE_POINT, value: 1}
  - {name: DOMINANT, value: 2}
  - {name: RECESSIVE, value: 3}
