block/SDMMC:
  description: "Host for SD, SDIO and MMC cards"
  items:
  - {name: POWER, byte_offset: 0x0, fieldset: POWER, reset_value: 0x0, description: "Card interface power, voltage switching and transceiver direction polarity"}
  - {name: CLKCR, byte_offset: 0x4, fieldset: CLKCR, reset_value: 0x0, description: "Card clock, bus width and flow control"}
  - {name: ARGR, byte_offset: 0x8, fieldset: ARGR, reset_value: 0x0, description: The 32 bits sent with the next command}
  - {name: CMDR, byte_offset: 0xC, fieldset: CMDR, reset_value: 0x0, description: "Command number and expected response; CPSMEN sends it"}
  - {name: RESPCMDR, byte_offset: 0x10, fieldset: RESPCMDR, access: Read, reset_value: 0x0, description: Command number echoed in the last response}
  - {name: RESPR, byte_offset: 0x14, array: {len: 4, stride: 4}, fieldset: RESPxR, access: Read, reset_value: 0x0, description: "Body of the last response, most significant word first"}
  - {name: DTIMER, byte_offset: 0x24, fieldset: DTIMER, reset_value: 0x0, description: Card clocks to wait for data before timing out}
  - {name: DLENR, byte_offset: 0x28, fieldset: DLENR, reset_value: 0x0, description: Number of bytes in the next data transfer}
  - {name: DCTRL, byte_offset: 0x2C, fieldset: DCTRL, reset_value: 0x0, description: "Direction, block size, mode and start of a data transfer"}
  - {name: DCNTR, byte_offset: 0x30, fieldset: DCNTR, access: Read, reset_value: 0x0, description: Bytes still to be transferred}
  - {name: STAR, byte_offset: 0x34, fieldset: STAR, access: Read, reset_value: 0x0, description: "Command, data and FIFO flags"}
  - {name: ICR, byte_offset: 0x38, fieldset: ICR, reset_value: 0x0, description: Write 1 to clear a flag in STAR}
  - {name: MASKR, byte_offset: 0x3C, fieldset: MASKR, reset_value: 0x0, description: Chooses the flags in STAR that raise an interrupt}
  - {name: ACKTIMER, byte_offset: 0x40, fieldset: ACKTIMER, reset_value: 0x0, description: Card clocks to wait for a boot acknowledgment}
  - {name: IDMACTRLR, byte_offset: 0x50, fieldset: IDMACTRLR, reset_value: 0x0, description: Enables the built-in DMA and picks its buffer mode}
  - {name: IDMABSIZER, byte_offset: 0x54, fieldset: IDMABSIZER, reset_value: 0x0, description: Size of each buffer of the built-in DMA}
  - {name: IDMABASE0R, byte_offset: 0x58, fieldset: IDMABASE0R, reset_value: 0x0, description: Address of the built-in DMA's first buffer}
  - {name: IDMABASE1R, byte_offset: 0x5C, fieldset: IDMABASE1R, reset_value: 0x0, description: Address of the second buffer in double-buffer mode}
  - {name: IDMALAR, byte_offset: 0x64, fieldset: IDMALAR, reset_value: 0x0, description: Offset and use of the built-in DMA's next list item}
  - {name: IDMABAR, byte_offset: 0x68, reset_value: 0x0, description: Address that the offsets of list items count from}
  - {name: FIFOR, byte_offset: 0x80, fieldset: FIFOR, reset_value: 0x0, read_effect: ModifyExternal, description: Pushes to or pops from the data FIFO}
  - {name: VER, byte_offset: 0x3F4, fieldset: VER, access: Read, description: Major and minor revision of this peripheral}
  - {name: ID, byte_offset: 0x3F8, fieldset: ID, access: Read, description: Constant that identifies this kind of peripheral}
  - {name: IPVR, byte_offset: 0x3FC, access: Read, description: The design's version}
fieldset/ACKTIMER:
  fields:
  - {name: ACKTIME, bit_offset: 0, bit_size: 25}
fieldset/ARGR:
  fields:
  - {name: CMDARG, bit_offset: 0, bit_size: 32}
fieldset/CLKCR:
  fields:
  - {name: CLKDIV, bit_offset: 0, bit_size: 10}
  - {name: PWRSAV, bit_offset: 12, bit_size: 1}
  - {name: WIDBUS, bit_offset: 14, bit_size: 2}
  - {name: NEGEDGE, bit_offset: 16, bit_size: 1}
  - {name: HWFC_EN, bit_offset: 17, bit_size: 1}
  - {name: DDR, bit_offset: 18, bit_size: 1}
  - {name: BUSSPEED, bit_offset: 19, bit_size: 1}
  - {name: SELCLKRX, bit_offset: 20, bit_size: 2}
fieldset/CMDR:
  fields:
  - {name: CMDINDEX, bit_offset: 0, bit_size: 6}
  - {name: CMDTRANS, bit_offset: 6, bit_size: 1}
  - {name: CMDSTOP, bit_offset: 7, bit_size: 1}
  - {name: WAITRESP, bit_offset: 8, bit_size: 2}
  - {name: WAITINT, bit_offset: 10, bit_size: 1}
  - {name: WAITPEND, bit_offset: 11, bit_size: 1}
  - {name: CPSMEN, bit_offset: 12, bit_size: 1}
  - {name: DTHOLD, bit_offset: 13, bit_size: 1}
  - {name: BOOTMODE, bit_offset: 14, bit_size: 1}
  - {name: BOOTEN, bit_offset: 15, bit_size: 1}
  - {name: CMDSUSPEND, bit_offset: 16, bit_size: 1}
fieldset/DCNTR:
  fields:
  - {name: DATACOUNT, bit_offset: 0, bit_size: 25}
fieldset/DCTRL:
  fields:
  - {name: DTEN, bit_offset: 0, bit_size: 1}
  - {name: DTDIR, bit_offset: 1, bit_size: 1}
  - {name: DTMODE, bit_offset: 2, bit_size: 2}
  - {name: DBLOCKSIZE, bit_offset: 4, bit_size: 4}
  - {name: RWSTART, bit_offset: 8, bit_size: 1}
  - {name: RWSTOP, bit_offset: 9, bit_size: 1}
  - {name: RWMOD, bit_offset: 10, bit_size: 1}
  - {name: SDIOEN, bit_offset: 11, bit_size: 1}
  - {name: BOOTACKEN, bit_offset: 12, bit_size: 1}
  - {name: FIFORST, bit_offset: 13, bit_size: 1}
fieldset/DLENR:
  fields:
  - {name: DATALENGTH, bit_offset: 0, bit_size: 25}
fieldset/DTIMER:
  fields:
  - {name: DATATIME, bit_offset: 0, bit_size: 32}
fieldset/FIFOR:
  fields:
  - {name: FIFODATA, bit_offset: 0, bit_size: 32}
fieldset/ICR:
  fields:
  - {name: CCRCFAILC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: DCRCFAILC, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: CTIMEOUTC, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: DTIMEOUTC, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: TXUNDERRC, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: RXOVERRC, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: CMDRENDC, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: CMDSENTC, bit_offset: 7, bit_size: 1, write_effect: OneToClear}
  - {name: DATAENDC, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: DHOLDC, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: DBCKENDC, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: DABORTC, bit_offset: 11, bit_size: 1, write_effect: OneToClear}
  - {name: BUSYD0ENDC, bit_offset: 21, bit_size: 1, write_effect: OneToClear}
  - {name: SDIOITC, bit_offset: 22, bit_size: 1, write_effect: OneToClear}
  - {name: ACKFAILC, bit_offset: 23, bit_size: 1, write_effect: OneToClear}
  - {name: ACKTIMEOUTC, bit_offset: 24, bit_size: 1, write_effect: OneToClear}
  - {name: VSWENDC, bit_offset: 25, bit_size: 1, write_effect: OneToClear}
  - {name: CKSTOPC, bit_offset: 26, bit_size: 1, write_effect: OneToClear}
  - {name: IDMATEC, bit_offset: 27, bit_size: 1, write_effect: OneToClear}
  - {name: IDMABTCC, bit_offset: 28, bit_size: 1, write_effect: OneToClear}
fieldset/ID:
  fields:
  - {name: IP_ID, bit_offset: 0, bit_size: 32}
fieldset/IDMABASE0R:
  fields:
  - {name: IDMABASE0, bit_offset: 0, bit_size: 32}
fieldset/IDMABASE1R:
  fields:
  - {name: IDMABASE1, bit_offset: 0, bit_size: 32}
fieldset/IDMABSIZER:
  fields:
  - {name: IDMABNDT, bit_offset: 5, bit_size: 12}
fieldset/IDMACTRLR:
  fields:
  - {name: IDMAEN, bit_offset: 0, bit_size: 1}
  - {name: IDMABMODE, bit_offset: 1, bit_size: 1}
  - {name: IDMABACT, bit_offset: 2, bit_size: 1}
fieldset/IDMALAR:
  fields:
  - {name: IDMALA, bit_offset: 2, bit_size: 14}
  - {name: ABR, bit_offset: 29, bit_size: 1}
  - {name: ULS, bit_offset: 30, bit_size: 1}
  - {name: ULA, bit_offset: 31, bit_size: 1}
fieldset/MASKR:
  fields:
  - {name: CCRCFAILIE, bit_offset: 0, bit_size: 1}
  - {name: DCRCFAILIE, bit_offset: 1, bit_size: 1}
  - {name: CTIMEOUTIE, bit_offset: 2, bit_size: 1}
  - {name: DTIMEOUTIE, bit_offset: 3, bit_size: 1}
  - {name: TXUNDERRIE, bit_offset: 4, bit_size: 1}
  - {name: RXOVERRIE, bit_offset: 5, bit_size: 1}
  - {name: CMDRENDIE, bit_offset: 6, bit_size: 1}
  - {name: CMDSENTIE, bit_offset: 7, bit_size: 1}
  - {name: DATAENDIE, bit_offset: 8, bit_size: 1}
  - {name: DHOLDIE, bit_offset: 9, bit_size: 1}
  - {name: DBCKENDIE, bit_offset: 10, bit_size: 1}
  - {name: DABORTIE, bit_offset: 11, bit_size: 1}
  - {name: TXFIFOHEIE, bit_offset: 14, bit_size: 1}
  - {name: RXFIFOHFIE, bit_offset: 15, bit_size: 1}
  - {name: RXFIFOFIE, bit_offset: 17, bit_size: 1}
  - {name: TXFIFOEIE, bit_offset: 18, bit_size: 1}
  - {name: BUSYD0ENDIE, bit_offset: 21, bit_size: 1}
  - {name: SDIOITIE, bit_offset: 22, bit_size: 1}
  - {name: ACKFAILIE, bit_offset: 23, bit_size: 1}
  - {name: ACKTIMEOUTIE, bit_offset: 24, bit_size: 1}
  - {name: VSWENDIE, bit_offset: 25, bit_size: 1}
  - {name: CKSTOPIE, bit_offset: 26, bit_size: 1}
  - {name: IDMABTCIE, bit_offset: 28, bit_size: 1}
fieldset/POWER:
  fields:
  - {name: PWRCTRL, bit_offset: 0, bit_size: 2}
  - {name: VSWITCH, bit_offset: 2, bit_size: 1}
  - {name: VSWITCHEN, bit_offset: 3, bit_size: 1}
  - {name: DIRPOL, bit_offset: 4, bit_size: 1}
fieldset/RESPCMDR:
  fields:
  - {name: RESPCMD, bit_offset: 0, bit_size: 6}
fieldset/RESPxR:
  fields:
  - {name: CARDSTATUS, bit_offset: 0, bit_size: 32}
fieldset/STAR:
  fields:
  - {name: CCRCFAIL, bit_offset: 0, bit_size: 1}
  - {name: DCRCFAIL, bit_offset: 1, bit_size: 1}
  - {name: CTIMEOUT, bit_offset: 2, bit_size: 1}
  - {name: DTIMEOUT, bit_offset: 3, bit_size: 1}
  - {name: TXUNDERR, bit_offset: 4, bit_size: 1}
  - {name: RXOVERR, bit_offset: 5, bit_size: 1}
  - {name: CMDREND, bit_offset: 6, bit_size: 1}
  - {name: CMDSENT, bit_offset: 7, bit_size: 1}
  - {name: DATAEND, bit_offset: 8, bit_size: 1}
  - {name: DHOLD, bit_offset: 9, bit_size: 1}
  - {name: DBCKEND, bit_offset: 10, bit_size: 1}
  - {name: DABORT, bit_offset: 11, bit_size: 1}
  - {name: DPSMACT, bit_offset: 12, bit_size: 1}
  - {name: CPSMACT, bit_offset: 13, bit_size: 1}
  - {name: TXFIFOHE, bit_offset: 14, bit_size: 1}
  - {name: RXFIFOHF, bit_offset: 15, bit_size: 1}
  - {name: TXFIFOF, bit_offset: 16, bit_size: 1}
  - {name: RXFIFOF, bit_offset: 17, bit_size: 1}
  - {name: TXFIFOE, bit_offset: 18, bit_size: 1}
  - {name: RXFIFOE, bit_offset: 19, bit_size: 1}
  - {name: BUSYD0, bit_offset: 20, bit_size: 1}
  - {name: BUSYD0END, bit_offset: 21, bit_size: 1}
  - {name: SDIOIT, bit_offset: 22, bit_size: 1}
  - {name: ACKFAIL, bit_offset: 23, bit_size: 1}
  - {name: ACKTIMEOUT, bit_offset: 24, bit_size: 1}
  - {name: VSWEND, bit_offset: 25, bit_size: 1}
  - {name: CKSTOP, bit_offset: 26, bit_size: 1}
  - {name: IDMATE, bit_offset: 27, bit_size: 1}
  - {name: IDMABTC, bit_offset: 28, bit_size: 1}
fieldset/VER:
  fields:
  - {name: MINREV, bit_offset: 0, bit_size: 4}
  - {name: MAJREV, bit_offset: 4, bit_size: 4}
