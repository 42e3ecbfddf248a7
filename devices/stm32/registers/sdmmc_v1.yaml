block/SDMMC:
  description: "Host for SD, SDIO and MMC cards"
  items:
  - {name: POWER, byte_offset: 0x0, fieldset: POWER, reset_value: 0x0, description: Switches the card interface on and off}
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
  - {name: FIFOCNT, byte_offset: 0x48, fieldset: FIFOCNT, access: Read, reset_value: 0x0, description: Words still to pass through the FIFO}
  - {name: FIFOR, byte_offset: 0x80, fieldset: FIFOR, reset_value: 0x0, read_effect: ModifyExternal, description: Pushes to or pops from the data FIFO}
fieldset/ARGR:
  fields:
  - {name: CMDARG, bit_offset: 0, bit_size: 32}
fieldset/CLKCR:
  fields:
  - {name: CLKDIV, bit_offset: 0, bit_size: 8}
  - {name: CLKEN, bit_offset: 8, bit_size: 1}
  - {name: PWRSAV, bit_offset: 9, bit_size: 1}
  - {name: BYPASS, bit_offset: 10, bit_size: 1}
  - {name: WIDBUS, bit_offset: 11, bit_size: 2}
  - {name: NEGEDGE, bit_offset: 13, bit_size: 1}
  - {name: HWFC_EN, bit_offset: 14, bit_size: 1}
fieldset/CMDR:
  fields:
  - {name: CMDINDEX, bit_offset: 0, bit_size: 6}
  - {name: WAITRESP, bit_offset: 6, bit_size: 2}
  - {name: WAITINT, bit_offset: 8, bit_size: 1}
  - {name: WAITPEND, bit_offset: 9, bit_size: 1}
  - {name: CPSMEN, bit_offset: 10, bit_size: 1}
  - {name: SDIOSuspend, bit_offset: 11, bit_size: 1}
  - {name: ENCMDCOMPL, bit_offset: 12, bit_size: 1}
  - {name: NIEN, bit_offset: 13, bit_size: 1}
  - {name: CEATACMD, bit_offset: 14, bit_size: 1}
fieldset/DCNTR:
  fields:
  - {name: DATACOUNT, bit_offset: 0, bit_size: 25}
fieldset/DCTRL:
  fields:
  - {name: DTEN, bit_offset: 0, bit_size: 1}
  - {name: DTDIR, bit_offset: 1, bit_size: 1}
  - {name: DTMODE, bit_offset: 2, bit_size: 1}
  - {name: DMAEN, bit_offset: 3, bit_size: 1}
  - {name: DBLOCKSIZE, bit_offset: 4, bit_size: 4}
  - {name: RWSTART, bit_offset: 8, bit_size: 1}
  - {name: RWSTOP, bit_offset: 9, bit_size: 1}
  - {name: RWMOD, bit_offset: 10, bit_size: 1}
  - {name: SDIOEN, bit_offset: 11, bit_size: 1}
fieldset/DLENR:
  fields:
  - {name: DATALENGTH, bit_offset: 0, bit_size: 25}
fieldset/DTIMER:
  fields:
  - {name: DATATIME, bit_offset: 0, bit_size: 32}
fieldset/FIFOCNT:
  fields:
  - {name: FIFOCOUNT, bit_offset: 0, bit_size: 24}
fieldset/FIFOR:
  fields:
  - {name: FIFOData, bit_offset: 0, bit_size: 32}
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
  - {name: STBITERRC, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: DBCKENDC, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
  - {name: SDIOITC, bit_offset: 22, bit_size: 1, write_effect: OneToClear}
  - {name: CEATAENDC, bit_offset: 23, bit_size: 1, write_effect: OneToClear}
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
  - {name: STBITERRE, bit_offset: 9, bit_size: 1}
  - {name: DBCKENDIE, bit_offset: 10, bit_size: 1}
  - {name: CMDACTIE, bit_offset: 11, bit_size: 1}
  - {name: TXACTIE, bit_offset: 12, bit_size: 1}
  - {name: RXACTIE, bit_offset: 13, bit_size: 1}
  - {name: TXFIFOHEIE, bit_offset: 14, bit_size: 1}
  - {name: RXFIFOHFIE, bit_offset: 15, bit_size: 1}
  - {name: TXFIFOFIE, bit_offset: 16, bit_size: 1}
  - {name: RXFIFOFIE, bit_offset: 17, bit_size: 1}
  - {name: TXFIFOEIE, bit_offset: 18, bit_size: 1}
  - {name: RXFIFOEIE, bit_offset: 19, bit_size: 1}
  - {name: TXDAVLIE, bit_offset: 20, bit_size: 1}
  - {name: RXDAVLIE, bit_offset: 21, bit_size: 1}
  - {name: SDIOITIE, bit_offset: 22, bit_size: 1}
  - {name: CEATAENDIE, bit_offset: 23, bit_size: 1}
fieldset/POWER:
  fields:
  - {name: PWRCTRL, bit_offset: 0, bit_size: 2}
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
  - {name: STBITERR, bit_offset: 9, bit_size: 1}
  - {name: DBCKEND, bit_offset: 10, bit_size: 1}
  - {name: CMDACT, bit_offset: 11, bit_size: 1}
  - {name: TXACT, bit_offset: 12, bit_size: 1}
  - {name: RXACT, bit_offset: 13, bit_size: 1}
  - {name: TXFIFOHE, bit_offset: 14, bit_size: 1}
  - {name: RXFIFOHF, bit_offset: 15, bit_size: 1}
  - {name: TXFIFOF, bit_offset: 16, bit_size: 1}
  - {name: RXFIFOF, bit_offset: 17, bit_size: 1}
  - {name: TXFIFOE, bit_offset: 18, bit_size: 1}
  - {name: RXFIFOE, bit_offset: 19, bit_size: 1}
  - {name: TXDAVL, bit_offset: 20, bit_size: 1}
  - {name: RXDAVL, bit_offset: 21, bit_size: 1}
  - {name: SDIOIT, bit_offset: 22, bit_size: 1}
  - {name: CEATAEND, bit_offset: 23, bit_size: 1}
