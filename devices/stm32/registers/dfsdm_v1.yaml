block/CH:
  description: One serial or parallel input
  items:
  - {name: CFGR1, byte_offset: 0x0, fieldset: CFGR1, reset_value: 0x0, description: "Source, clock and enable; that of CH[0] also has the global enable and clock output"}
  - {name: CFGR2, byte_offset: 0x4, fieldset: CFGR2, reset_value: 0x0, description: Offset and right shift applied to results}
  - {name: AWSCDR, byte_offset: 0x8, fieldset: AWSCDR, reset_value: 0x0, description: "The watchdog's own filter, and the short-circuit limit"}
  - {name: WDATR, byte_offset: 0xC, fieldset: WDATR, access: Read, reset_value: 0x0, description: Latest output of the watchdog's filter}
  - {name: DATINR, byte_offset: 0x10, fieldset: DATINR, reset_value: 0x0, description: Samples fed in by software or DMA}
block/DFSDM:
  description: Turns the bit streams of sigma-delta modulators and microphones into samples
  items:
  - {name: CH, byte_offset: 0x0, array: {len: 8, stride: 32}, block: CH, description: The inputs}
  - {name: FLT, byte_offset: 0x100, array: {len: 4, stride: 128}, block: FLT, description: The filters}
block/FLT:
  description: "One filter, with its watchdog and extremes"
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0x0, description: "Enable, triggers and DMA of both kinds of conversion"}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2, reset_value: 0x0, description: "Interrupt enables, and the channels that are watched"}
  - {name: ISR, byte_offset: 0x8, fieldset: ISR, access: Read, reset_value: 0xFF0000, description: "Result, overrun, lost clock and short-circuit flags"}
  - {name: ICR, byte_offset: 0xC, fieldset: ICR, write_effect: OneToClear, reset_value: 0x0, description: Write 1 to clear a flag in ISR}
  - {name: JCHGR, byte_offset: 0x10, fieldset: JCHGR, reset_value: 0x1, description: The channels that an injected conversion scans}
  - {name: FCR, byte_offset: 0x14, fieldset: FCR, reset_value: 0x0, description: Order and oversampling of the filter and its integrator}
  - {name: JDATAR, byte_offset: 0x18, fieldset: JDATAR, access: Read, read_effect: ModifyExternal, reset_value: 0x0, description: "Injected result with its channel; reading clears JEOCF"}
  - {name: RDATAR, byte_offset: 0x1C, fieldset: RDATAR, access: Read, read_effect: ModifyExternal, reset_value: 0x0, description: "Regular result with its channel; reading clears REOCF"}
  - {name: AWHTR, byte_offset: 0x20, fieldset: AWHTR, reset_value: 0x0, description: The watchdog's upper limit and the breaks that it raises}
  - {name: AWLTR, byte_offset: 0x24, fieldset: AWLTR, reset_value: 0x0, description: The watchdog's lower limit and the breaks that it raises}
  - {name: AWSR, byte_offset: 0x28, fieldset: AWSR, access: Read, reset_value: 0x0, description: Channels that passed a limit}
  - {name: AWCFR, byte_offset: 0x2C, fieldset: AWCFR, write_effect: OneToClear, reset_value: 0x0, description: Write 1 to clear a flag in AWSR}
  - {name: EXMAX, byte_offset: 0x30, fieldset: EXMAX, access: Read, read_effect: Modify, reset_value: 0x80000000, description: Highest result since the last read}
  - {name: EXMIN, byte_offset: 0x34, fieldset: EXMIN, access: Read, read_effect: Modify, reset_value: 0x7FFFFF00, description: Lowest result since the last read}
  - {name: CNVTIMR, byte_offset: 0x38, fieldset: CNVTIMR, access: Read, reset_value: 0x0, description: Clock cycles that the last conversion took}
fieldset/AWCFR:
  fields:
  - {name: CLRAWLTF, bit_offset: 0, bit_size: 8}
  - {name: CLRAWHTF, bit_offset: 8, bit_size: 8}
fieldset/AWHTR:
  fields:
  - {name: BKAWH, bit_offset: 0, bit_size: 4}
  - {name: AWHT, bit_offset: 8, bit_size: 24}
fieldset/AWLTR:
  fields:
  - {name: BKAWL, bit_offset: 0, bit_size: 4}
  - {name: AWLT, bit_offset: 8, bit_size: 24}
fieldset/AWSCDR:
  fields:
  - {name: SCDT, bit_offset: 0, bit_size: 8}
  - {name: BKSCD, bit_offset: 12, bit_size: 4}
  - {name: AWFOSR, bit_offset: 16, bit_size: 5}
  - {name: AWFORD, bit_offset: 22, bit_size: 2}
fieldset/AWSR:
  fields:
  - {name: AWLTF, bit_offset: 0, bit_size: 8}
  - {name: AWHTF, bit_offset: 8, bit_size: 8}
fieldset/CFGR1:
  fields:
  - {name: SITP, bit_offset: 0, bit_size: 2}
  - {name: SPICKSEL, bit_offset: 2, bit_size: 2}
  - {name: SCDEN, bit_offset: 5, bit_size: 1}
  - {name: CKABEN, bit_offset: 6, bit_size: 1}
  - {name: CHEN, bit_offset: 7, bit_size: 1}
  - {name: CHINSEL, bit_offset: 8, bit_size: 1}
  - {name: DATMPX, bit_offset: 12, bit_size: 2}
  - {name: DATPACK, bit_offset: 14, bit_size: 2}
  - {name: CKOUTDIV, bit_offset: 16, bit_size: 8}
  - {name: CKOUTSRC, bit_offset: 30, bit_size: 1}
  - {name: DFSDMEN, bit_offset: 31, bit_size: 1}
fieldset/CFGR2:
  fields:
  - {name: DTRBS, bit_offset: 3, bit_size: 5}
  - {name: OFFSET, bit_offset: 8, bit_size: 24}
fieldset/CNVTIMR:
  fields:
  - {name: CNVCNT, bit_offset: 4, bit_size: 28}
fieldset/CR1:
  fields:
  - {name: DFEN, bit_offset: 0, bit_size: 1}
  - {name: JSWSTART, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: JSYNC, bit_offset: 3, bit_size: 1}
  - {name: JSCAN, bit_offset: 4, bit_size: 1}
  - {name: JDMAEN, bit_offset: 5, bit_size: 1}
  - {name: JEXTSEL, bit_offset: 8, bit_size: 5}
  - {name: JEXTEN, bit_offset: 13, bit_size: 2}
  - {name: RSWSTART, bit_offset: 17, bit_size: 1, write_effect: OneToSet}
  - {name: RCONT, bit_offset: 18, bit_size: 1}
  - {name: RSYNC, bit_offset: 19, bit_size: 1}
  - {name: RDMAEN, bit_offset: 21, bit_size: 1}
  - {name: RCH, bit_offset: 24, bit_size: 3}
  - {name: FAST, bit_offset: 29, bit_size: 1}
  - {name: AWFSEL, bit_offset: 30, bit_size: 1}
fieldset/CR2:
  fields:
  - {name: JEOCIE, bit_offset: 0, bit_size: 1}
  - {name: REOCIE, bit_offset: 1, bit_size: 1}
  - {name: JOVRIE, bit_offset: 2, bit_size: 1}
  - {name: ROVRIE, bit_offset: 3, bit_size: 1}
  - {name: AWDIE, bit_offset: 4, bit_size: 1}
  - {name: SCDIE, bit_offset: 5, bit_size: 1}
  - {name: CKABIE, bit_offset: 6, bit_size: 1}
  - {name: EXCH, bit_offset: 8, bit_size: 8}
  - {name: AWDCH, bit_offset: 16, bit_size: 8}
fieldset/DATINR:
  fields:
  - {name: INDAT0, bit_offset: 0, bit_size: 16}
  - {name: INDAT1, bit_offset: 16, bit_size: 16}
fieldset/EXMAX:
  fields:
  - {name: EXMAXCH, bit_offset: 0, bit_size: 3}
  - {name: EXMAX, bit_offset: 8, bit_size: 24}
fieldset/EXMIN:
  fields:
  - {name: EXMINCH, bit_offset: 0, bit_size: 3}
  - {name: EXMIN, bit_offset: 8, bit_size: 24}
fieldset/FCR:
  fields:
  - {name: IOSR, bit_offset: 0, bit_size: 8}
  - {name: FOSR, bit_offset: 16, bit_size: 10}
  - {name: FORD, bit_offset: 29, bit_size: 3}
fieldset/ICR:
  fields:
  - {name: CLRJOVRF, bit_offset: 2, bit_size: 1}
  - {name: CLRROVRF, bit_offset: 3, bit_size: 1}
  - {name: CLRCKABF, bit_offset: 16, bit_size: 8}
  - {name: CLRSCDF, bit_offset: 24, bit_size: 8}
fieldset/ISR:
  fields:
  - {name: JEOCF, bit_offset: 0, bit_size: 1}
  - {name: REOCF, bit_offset: 1, bit_size: 1}
  - {name: JOVRF, bit_offset: 2, bit_size: 1}
  - {name: ROVRF, bit_offset: 3, bit_size: 1}
  - {name: AWDF, bit_offset: 4, bit_size: 1}
  - {name: JCIP, bit_offset: 13, bit_size: 1}
  - {name: RCIP, bit_offset: 14, bit_size: 1}
  - {name: CKABF, bit_offset: 16, bit_size: 8}
  - {name: SCDF, bit_offset: 24, bit_size: 8}
fieldset/JCHGR:
  fields:
  - {name: JCHG, bit_offset: 0, bit_size: 8}
fieldset/JDATAR:
  fields:
  - {name: JDATACH, bit_offset: 0, bit_size: 3}
  - {name: JDATA, bit_offset: 8, bit_size: 24}
fieldset/RDATAR:
  fields:
  - {name: RDATACH, bit_offset: 0, bit_size: 3}
  - {name: RPEND, bit_offset: 4, bit_size: 1}
  - {name: RDATA, bit_offset: 8, bit_size: 24}
fieldset/WDATR:
  fields:
  - {name: WDATA, bit_offset: 0, bit_size: 16}
