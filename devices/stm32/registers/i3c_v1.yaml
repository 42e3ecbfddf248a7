block/DataRegs:
  description: Byte and word access to one data FIFO
  items:
  - {name: DR, byte_offset: 0x0, fieldset: DR, reset_value: 0x0, read_effect: ModifyExternal, description: "Moves one byte; a read pops the receive FIFO"}
  - {name: DWR, byte_offset: 0x4, fieldset: DWR, reset_value: 0x0, read_effect: ModifyExternal, description: "Moves four bytes; a read pops the receive FIFO"}
block/I3C:
  description: I3C bus controller and target
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, access: Write, reset_value: 0x0, description: "Queues a message: type, address, direction and length"}
  - {name: CR_ALTERNATE, byte_offset: 0x0, fieldset: CR_ALTERNATE, access: Write, reset_value: 0x0, description: Queues a common command code and its data length}
  - {name: CFGR, byte_offset: 0x4, fieldset: CFGR, reset_value: 0x0, description: "Enable, role, DMA, FIFO thresholds and flushes"}
  - {name: RxDataRegs, byte_offset: 0x10, block: DataRegs, description: Read side of the receive FIFO}
  - {name: TxDataRegs, byte_offset: 0x18, block: DataRegs, description: Write side of the transmit FIFO}
  - {name: IBIDR, byte_offset: 0x20, fieldset: IBIDR, reset_value: 0x0, description: Bytes sent or received with an in-band interrupt}
  - {name: TGTTDR, byte_offset: 0x24, fieldset: TGTTDR, reset_value: 0x0, description: Preloads the transmit FIFO when acting as a target}
  - {name: SR, byte_offset: 0x30, fieldset: SR, access: Read, reset_value: 0x0, description: "Byte count, direction and identifier of the last message"}
  - {name: SER, byte_offset: 0x34, fieldset: SER, access: Read, reset_value: 0x0, description: Cause of the last error}
  - {name: RMR, byte_offset: 0x40, fieldset: RMR, access: Read, reset_value: 0x0, description: "Received command code, requester address and in-band payload length"}
  - {name: EVR, byte_offset: 0x50, fieldset: EVR, access: Read, reset_value: 0x3, description: FIFO state and bus event flags}
  - {name: IER, byte_offset: 0x54, fieldset: IER, reset_value: 0x0, description: Chooses the events in EVR that raise an interrupt}
  - {name: CEVR, byte_offset: 0x58, fieldset: CEVR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in EVR}
  - {name: DEVR0, byte_offset: 0x60, fieldset: DEVR0, reset_value: 0x0, description: This device's dynamic address and permitted requests}
  - {name: DEVR, byte_offset: 0x64, array: {len: 4, stride: 4}, fieldset: DEVR, reset_value: 0x0, description: Address of a target and how its requests are answered}
  - {name: MAXRLR, byte_offset: 0x90, fieldset: MAXRLR, reset_value: 0x0, description: Longest read and in-band payload offered as a target}
  - {name: MAXWLR, byte_offset: 0x94, fieldset: MAXWLR, reset_value: 0x0, description: Longest write accepted as a target}
  - {name: TIMINGR0, byte_offset: 0xA0, fieldset: TIMINGR0, reset_value: 0x0, description: High and low times of SCL}
  - {name: TIMINGR1, byte_offset: 0xA4, fieldset: TIMINGR1, reset_value: 0x0, description: "Bus-available, bus-free and SDA hold times"}
  - {name: TIMINGR2, byte_offset: 0xA8, fieldset: TIMINGR2, reset_value: 0x0, description: Where and for how long the controller stalls SCL}
  - {name: BCR, byte_offset: 0xC0, fieldset: BCR, reset_value: 0x0, description: Bits reported in answer to GETBCR}
  - {name: DCR, byte_offset: 0xC4, fieldset: DCR, reset_value: 0x0, description: Device type reported in answer to GETDCR}
  - {name: GETCAPR, byte_offset: 0xC8, fieldset: GETCAPR, reset_value: 0x0, description: Target abilities reported in answer to GETCAPS}
  - {name: CRCAPR, byte_offset: 0xCC, fieldset: CRCAPR, reset_value: 0x0, description: Controller abilities reported in answer to GETCAPS}
  - {name: GETMXDSR, byte_offset: 0xD0, fieldset: GETMXDSR, reset_value: 0x0, description: Speed limits reported in answer to GETMXDS}
  - {name: EPIDR, byte_offset: 0xD4, fieldset: EPIDR, reset_value: 0x2080000, description: Manufacturer and instance parts of the provisioned ID}
fieldset/BCR:
  fields:
  - {name: BCR0, bit_offset: 0, bit_size: 1}
  - {name: BCR2, bit_offset: 2, bit_size: 1}
  - {name: BCR6, bit_offset: 6, bit_size: 1}
fieldset/CEVR:
  fields:
  - {name: CFCF, bit_offset: 9, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CRXTGTENDF, bit_offset: 10, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CERRF, bit_offset: 11, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CIBIF, bit_offset: 15, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CIBIENDF, bit_offset: 16, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CCRF, bit_offset: 17, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CCRUPDF, bit_offset: 18, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CHJF, bit_offset: 19, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CWKPF, bit_offset: 21, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CGETF, bit_offset: 22, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CSTAF, bit_offset: 23, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CDAUPDF, bit_offset: 24, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CMWLUPDF, bit_offset: 25, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CMRLUPDF, bit_offset: 26, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CRSTF, bit_offset: 27, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CASUPDF, bit_offset: 28, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CINTUPDF, bit_offset: 29, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CDEFF, bit_offset: 30, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CGRPF, bit_offset: 31, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/CFGR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: CRINIT, bit_offset: 1, bit_size: 1, enum: CRINIT}
  - {name: NOARBH, bit_offset: 2, bit_size: 1}
  - {name: RSTPTRN, bit_offset: 3, bit_size: 1}
  - {name: EXITPTRN, bit_offset: 4, bit_size: 1}
  - {name: HKSDAEN, bit_offset: 5, bit_size: 1}
  - {name: HJACK, bit_offset: 7, bit_size: 1}
  - {name: RXDMAEN, bit_offset: 8, bit_size: 1}
  - {name: RXFLUSH, bit_offset: 9, bit_size: 1, access: Write}
  - {name: RXTHRES, bit_offset: 10, bit_size: 1, enum: THRES}
  - {name: TXDMAEN, bit_offset: 12, bit_size: 1}
  - {name: TXFLUSH, bit_offset: 13, bit_size: 1, access: Write}
  - {name: TXTHRES, bit_offset: 14, bit_size: 1, enum: THRES}
  - {name: SDMAEN, bit_offset: 16, bit_size: 1}
  - {name: SFLUSH, bit_offset: 17, bit_size: 1, access: Write}
  - {name: RMODE, bit_offset: 18, bit_size: 1}
  - {name: TMODE, bit_offset: 19, bit_size: 1}
  - {name: CDMAEN, bit_offset: 20, bit_size: 1}
  - {name: CFLUSH, bit_offset: 21, bit_size: 1, access: Write}
  - {name: TSFSET, bit_offset: 30, bit_size: 1, access: Write}
fieldset/CR:
  fields:
  - {name: DCNT, bit_offset: 0, bit_size: 16, access: Write}
  - {name: RNW, bit_offset: 16, bit_size: 1, enum: RNW, access: Write}
  - {name: ADD, bit_offset: 17, bit_size: 7, access: Write}
  - {name: MTYPE, bit_offset: 27, bit_size: 4, access: Write}
  - {name: MEND, bit_offset: 31, bit_size: 1, enum: MEND, access: Write}
fieldset/CRCAPR:
  fields:
  - {name: CAPDHOFF, bit_offset: 3, bit_size: 1}
  - {name: CAPGRP, bit_offset: 9, bit_size: 1}
fieldset/CR_ALTERNATE:
  fields:
  - {name: DCNT, bit_offset: 0, bit_size: 16, access: Write}
  - {name: CCC, bit_offset: 16, bit_size: 8, access: Write}
  - {name: MTYPE, bit_offset: 27, bit_size: 4, access: Write}
  - {name: MEND, bit_offset: 31, bit_size: 1, enum: MEND, access: Write}
fieldset/DCR:
  fields:
  - {name: DCR, bit_offset: 0, bit_size: 8}
fieldset/DEVR:
  fields:
  - {name: DA, bit_offset: 1, bit_size: 7}
  - {name: IBIACK, bit_offset: 16, bit_size: 1, enum: ACK}
  - {name: CRACK, bit_offset: 17, bit_size: 1, enum: ACK}
  - {name: IBIDEN, bit_offset: 18, bit_size: 1}
  - {name: SUSP, bit_offset: 19, bit_size: 1}
  - {name: DIS, bit_offset: 31, bit_size: 1, enum: DIS, access: Read}
fieldset/DEVR0:
  fields:
  - {name: DAVAL, bit_offset: 0, bit_size: 1}
  - {name: DA, bit_offset: 1, bit_size: 7}
  - {name: IBIEN, bit_offset: 16, bit_size: 1}
  - {name: CREN, bit_offset: 17, bit_size: 1}
  - {name: HJEN, bit_offset: 19, bit_size: 1}
  - {name: AS, bit_offset: 20, bit_size: 2, access: Read}
  - {name: RSTACT, bit_offset: 22, bit_size: 2, enum: RSTACT, access: Read}
  - {name: RSTVAL, bit_offset: 24, bit_size: 1, access: Read}
fieldset/DR:
  fields:
  - {name: DB, bit_offset: 0, bit_size: 8}
fieldset/DWR:
  fields:
  - {name: DB, bit_offset: 0, bit_size: 8, array: {len: 4, stride: 8}}
fieldset/EPIDR:
  fields:
  - {name: MIPIID, bit_offset: 12, bit_size: 4}
  - {name: IDTSEL, bit_offset: 16, bit_size: 1, access: Read}
  - {name: MIPIMID, bit_offset: 17, bit_size: 15, access: Read}
fieldset/EVR:
  fields:
  - {name: CFEF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: TXFEF, bit_offset: 1, bit_size: 1, access: Read}
  - {name: CFNFF, bit_offset: 2, bit_size: 1, access: Read}
  - {name: SFNEF, bit_offset: 3, bit_size: 1, access: Read}
  - {name: TXFNFF, bit_offset: 4, bit_size: 1, access: Read}
  - {name: RXFNEF, bit_offset: 5, bit_size: 1, access: Read}
  - {name: TXLASTF, bit_offset: 6, bit_size: 1, access: Read}
  - {name: RXLASTF, bit_offset: 7, bit_size: 1, access: Read}
  - {name: FCF, bit_offset: 9, bit_size: 1, access: Read}
  - {name: RXTGTENDF, bit_offset: 10, bit_size: 1, access: Read}
  - {name: ERRF, bit_offset: 11, bit_size: 1, access: Read}
  - {name: IBIF, bit_offset: 15, bit_size: 1, access: Read}
  - {name: IBIENDF, bit_offset: 16, bit_size: 1, access: Read}
  - {name: CRF, bit_offset: 17, bit_size: 1, access: Read}
  - {name: CRUPDF, bit_offset: 18, bit_size: 1, access: Read}
  - {name: HJF, bit_offset: 19, bit_size: 1, access: Read}
  - {name: WKPF, bit_offset: 21, bit_size: 1, access: Read}
  - {name: GETF, bit_offset: 22, bit_size: 1, access: Read}
  - {name: STAF, bit_offset: 23, bit_size: 1, access: Read}
  - {name: DAUPDF, bit_offset: 24, bit_size: 1, access: Read}
  - {name: MWLUPDF, bit_offset: 25, bit_size: 1, access: Read}
  - {name: MRLUPDF, bit_offset: 26, bit_size: 1, access: Read}
  - {name: RSTF, bit_offset: 27, bit_size: 1, access: Read}
  - {name: ASUPDF, bit_offset: 28, bit_size: 1, access: Read}
  - {name: INTUPDF, bit_offset: 29, bit_size: 1, access: Read}
  - {name: DEFF, bit_offset: 30, bit_size: 1, access: Read}
  - {name: GRPF, bit_offset: 31, bit_size: 1, access: Read}
fieldset/GETCAPR:
  fields:
  - {name: CAPPEND, bit_offset: 14, bit_size: 1}
fieldset/GETMXDSR:
  fields:
  - {name: HOFFAS, bit_offset: 0, bit_size: 2}
  - {name: FMT, bit_offset: 8, bit_size: 2}
  - {name: RDTURN, bit_offset: 16, bit_size: 8}
  - {name: TSCO, bit_offset: 24, bit_size: 1}
fieldset/IBIDR:
  fields:
  - {name: IBIDB, bit_offset: 0, bit_size: 8, array: {len: 4, stride: 8}}
fieldset/IER:
  fields:
  - {name: CFNFIE, bit_offset: 2, bit_size: 1}
  - {name: SFNEIE, bit_offset: 3, bit_size: 1}
  - {name: TXFNFIE, bit_offset: 4, bit_size: 1}
  - {name: RXFNEIE, bit_offset: 5, bit_size: 1}
  - {name: FCIE, bit_offset: 9, bit_size: 1}
  - {name: RXTGTENDIE, bit_offset: 10, bit_size: 1}
  - {name: ERRIE, bit_offset: 11, bit_size: 1}
  - {name: IBIIE, bit_offset: 15, bit_size: 1}
  - {name: IBIENDIE, bit_offset: 16, bit_size: 1}
  - {name: CRIE, bit_offset: 17, bit_size: 1}
  - {name: CRUPDIE, bit_offset: 18, bit_size: 1}
  - {name: HJIE, bit_offset: 19, bit_size: 1}
  - {name: WKPIE, bit_offset: 21, bit_size: 1}
  - {name: GETIE, bit_offset: 22, bit_size: 1}
  - {name: STAIE, bit_offset: 23, bit_size: 1}
  - {name: DAUPDIE, bit_offset: 24, bit_size: 1}
  - {name: MWLUPDIE, bit_offset: 25, bit_size: 1}
  - {name: MRLUPDIE, bit_offset: 26, bit_size: 1}
  - {name: RSTIE, bit_offset: 27, bit_size: 1}
  - {name: ASUPDIE, bit_offset: 28, bit_size: 1}
  - {name: INTUPDIE, bit_offset: 29, bit_size: 1}
  - {name: DEFIE, bit_offset: 30, bit_size: 1}
  - {name: GRPIE, bit_offset: 31, bit_size: 1}
fieldset/MAXRLR:
  extends: MAXWLR
  fields:
  - {name: IBIP, bit_offset: 16, bit_size: 3}
fieldset/MAXWLR:
  fields:
  - {name: ML, bit_offset: 0, bit_size: 16}
fieldset/RMR:
  fields:
  - {name: IBIRDCNT, bit_offset: 0, bit_size: 3, access: Read}
  - {name: RCODE, bit_offset: 8, bit_size: 8, access: Read}
  - {name: RADD, bit_offset: 17, bit_size: 7, access: Read}
fieldset/SER:
  fields:
  - {name: CODERR, bit_offset: 0, bit_size: 4, enum: CODERR, access: Read}
  - {name: PERR, bit_offset: 4, bit_size: 1, access: Read}
  - {name: STALL, bit_offset: 5, bit_size: 1, access: Read}
  - {name: DOVR, bit_offset: 6, bit_size: 1, access: Read}
  - {name: COVR, bit_offset: 7, bit_size: 1, access: Read}
  - {name: ANACK, bit_offset: 8, bit_size: 1, access: Read}
  - {name: DNACK, bit_offset: 9, bit_size: 1, access: Read}
  - {name: DERR, bit_offset: 10, bit_size: 1, access: Read}
fieldset/SR:
  fields:
  - {name: XDCNT, bit_offset: 0, bit_size: 16, access: Read}
  - {name: ABT, bit_offset: 17, bit_size: 1, access: Read}
  - {name: DIR, bit_offset: 18, bit_size: 1, enum: DIR, access: Read}
  - {name: MID, bit_offset: 24, bit_size: 8, access: Read}
fieldset/TGTTDR:
  fields:
  - {name: TGTTDCNT, bit_offset: 0, bit_size: 16}
  - {name: PRELOAD, bit_offset: 16, bit_size: 1}
fieldset/TIMINGR0:
  fields:
  - {name: SCLL_PP, bit_offset: 0, bit_size: 8}
  - {name: SCLH_I3C, bit_offset: 8, bit_size: 8}
  - {name: SCLL_OD, bit_offset: 16, bit_size: 8}
  - {name: SCLH_I2C, bit_offset: 24, bit_size: 8}
fieldset/TIMINGR1:
  fields:
  - {name: AVAL, bit_offset: 0, bit_size: 8}
  - {name: ASNCR, bit_offset: 8, bit_size: 2}
  - {name: FREE, bit_offset: 16, bit_size: 7}
  - {name: SDA_HD, bit_offset: 28, bit_size: 1}
fieldset/TIMINGR2:
  fields:
  - {name: STALLT, bit_offset: 0, bit_size: 1}
  - {name: STALLD, bit_offset: 1, bit_size: 1}
  - {name: STALLC, bit_offset: 2, bit_size: 1}
  - {name: STALLA, bit_offset: 3, bit_size: 1}
  - {name: STALL, bit_offset: 8, bit_size: 8}
enum/ACK:
  bit_size: 1
  variants:
  - {name: Must_NACKed, value: 0}
  - {name: Must_ACKed, value: 1}
enum/CODERR:
  bit_size: 4
  variants:
  - {name: CE0, value: 0}
  - {name: CE1, value: 1}
  - {name: CE2, value: 2}
  - {name: CE3, value: 3}
  - {name: TE0, value: 8}
  - {name: TE1, value: 9}
  - {name: TE2, value: 10}
  - {name: TE3, value: 11}
  - {name: TE4, value: 12}
  - {name: TE5, value: 13}
  - {name: TE6, value: 14}
enum/CRINIT:
  bit_size: 1
  variants:
  - {name: Target, value: 0}
  - {name: Controller, value: 1}
enum/DIR:
  bit_size: 1
  variants:
  - {name: Write, value: 0}
  - {name: Read, value: 1}
enum/DIS:
  bit_size: 1
  variants:
  - {name: Allowed, value: 0}
  - {name: Locked, value: 1}
enum/MEND:
  bit_size: 1
  variants:
  - {name: RepeatedStart, value: 0}
  - {name: Stop, value: 1}
enum/RNW:
  bit_size: 1
  variants:
  - {name: Write, value: 0}
  - {name: Read, value: 1}
enum/RSTACT:
  bit_size: 2
  variants:
  - {name: NoReset, value: 0}
  - {name: FirstLevel, value: 1}
  - {name: SecondLevel, value: 2}
  - {name: NoResetEither, value: 3}
enum/THRES:
  bit_size: 1
  variants:
  - {name: Byte, value: 0}
  - {name: Word, value: 1}
