block/ADC_COMMON:
  description: "Clock, internal channels and pairing shared by the converters"
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, access: Read, reset_value: 0x0, description: Mirror of every converter's flags}
  - {name: CCR, byte_offset: 0x8, fieldset: CCR, reset_value: 0x0, description: "Shared clock, internal channel and multi-converter settings"}
  - {name: CDR, byte_offset: 0xC, fieldset: CDR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Master and slave results together; reading clears their EOC"}
  - {name: HWCFGR0, byte_offset: 0xF0, fieldset: HWCFGR0, access: Read, reset_value: 0x1212, description: Options this converter block was built with}
  - {name: VERR, byte_offset: 0xF4, fieldset: VERR, access: Read, reset_value: 0x12, description: Revision of the converter design}
  - {name: IPDR, byte_offset: 0xF8, access: Read, reset_value: 0x110006, description: Constant that identifies the converter design}
  - {name: SIDR, byte_offset: 0xFC, access: Read, reset_value: 0xA3C5DD01, description: Constant that encodes the block's address range}
fieldset/CCR:
  fields:
  - {name: DUAL, bit_offset: 0, bit_size: 5, enum: DUAL, description: How the converters cooperate}
  - {name: DELAY, bit_offset: 8, bit_size: 4, description: Gap between the converters' sampling phases when interleaved}
  - {name: DMACFG, bit_offset: 13, bit_size: 1, enum: DMACFG, description: Whether requests go on after the DMA's final transfer}
  - {name: MDMA, bit_offset: 14, bit_size: 2, enum: MDMA, description: How dual-mode results are packed in CDR}
  - {name: CKMODE, bit_offset: 16, bit_size: 2, enum: CKMODE, description: Source of the conversion clock}
  - {name: PRESC, bit_offset: 18, bit_size: 4, enum: PRESC, description: Divides the kernel clock when CKMODE is asynchronous}
  - {name: VREFEN, bit_offset: 22, bit_size: 1, description: Connects the internal reference to its channel}
  - {name: TSEN, bit_offset: 23, bit_size: 1, description: Powers the temperature sensor and connects its channel}
  - {name: VBATEN, bit_offset: 24, bit_size: 1, description: Connects the divided battery voltage to its channel}
fieldset/CDR:
  fields:
  - {name: RDATA_MST, bit_offset: 0, bit_size: 16, access: Read, description: Master converter's latest regular result}
  - {name: RDATA_SLV, bit_offset: 16, bit_size: 16, access: Read, description: Slave converter's latest regular result}
fieldset/CSR:
  fields:
  - {name: ADRDY_MST, bit_offset: 0, bit_size: 1, access: Read, description: Mirrors the master converter's ADRDY flag}
  - {name: EOSMP_MST, bit_offset: 1, bit_size: 1, access: Read, description: Mirrors the master converter's EOSMP flag}
  - {name: EOC_MST, bit_offset: 2, bit_size: 1, access: Read, description: Mirrors the master converter's EOC flag}
  - {name: EOS_MST, bit_offset: 3, bit_size: 1, access: Read, description: Mirrors the master converter's EOS flag}
  - {name: OVR_MST, bit_offset: 4, bit_size: 1, access: Read, description: Mirrors the master converter's OVR flag}
  - {name: JEOC_MST, bit_offset: 5, bit_size: 1, access: Read, description: Mirrors the master converter's JEOC flag}
  - {name: JEOS_MST, bit_offset: 6, bit_size: 1, access: Read, description: Mirrors the master converter's JEOS flag}
  - {name: AWD_MST, bit_offset: 7, bit_size: 1, array: {len: 3, stride: 1}, access: Read, description: Mirrors the master converter's AWD flag}
  - {name: JQOVF_MST, bit_offset: 10, bit_size: 1, access: Read, description: Mirrors the master converter's JQOVF flag}
  - {name: ADRDY_SLV, bit_offset: 16, bit_size: 1, access: Read, description: Mirrors the slave converter's ADRDY flag}
  - {name: EOSMP_SLV, bit_offset: 17, bit_size: 1, access: Read, description: Mirrors the slave converter's EOSMP flag}
  - {name: EOC_SLV, bit_offset: 18, bit_size: 1, access: Read, description: Mirrors the slave converter's EOC flag}
  - {name: EOS_SLV, bit_offset: 19, bit_size: 1, access: Read, description: Mirrors the slave converter's EOS flag}
  - {name: OVR_SLV, bit_offset: 20, bit_size: 1, access: Read, description: Mirrors the slave converter's OVR flag}
  - {name: JEOC_SLV, bit_offset: 21, bit_size: 1, access: Read, description: Mirrors the slave converter's JEOC flag}
  - {name: JEOS_SLV, bit_offset: 22, bit_size: 1, access: Read, description: Mirrors the slave converter's JEOS flag}
  - {name: AWD_SLV, bit_offset: 23, bit_size: 1, array: {len: 3, stride: 1}, access: Read, description: Mirrors the slave converter's AWD flag}
  - {name: JQOVF_SLV, bit_offset: 26, bit_size: 1, access: Read, description: Mirrors the slave converter's JQOVF flag}
fieldset/HWCFGR0:
  fields:
  - {name: ADCNUM, bit_offset: 0, bit_size: 4, access: Read, description: How many converters the block holds}
  - {name: MULPIPE, bit_offset: 4, bit_size: 4, access: Read, description: Depth of the internal pipeline}
  - {name: OPBITS, bit_offset: 8, bit_size: 4, access: Read, description: How many bits the OR register has}
  - {name: IDLEVALUE, bit_offset: 12, bit_size: 4, enum: IDLEVALUE, access: Read, description: Channel code driven while nothing is selected}
fieldset/VERR:
  fields:
  - {name: MINREV, bit_offset: 0, bit_size: 4, access: Read, description: Revision number after the dot}
  - {name: MAJREV, bit_offset: 4, bit_size: 4, access: Read, description: Revision number before the dot}
enum/CKMODE:
  description: Conversion clock source
  bit_size: 2
  variants:
  - {name: Asynchronous, value: 0, description: "Kernel clock, scaled by PRESC"}
  - {name: SyncDiv1, value: 1, description: Bus clock at full rate}
  - {name: SyncDiv2, value: 2, description: Half the bus clock}
  - {name: SyncDiv4, value: 3, description: A quarter of the bus clock}
enum/DMACFG:
  description: Behaviour once the DMA count runs out
  bit_size: 1
  variants:
  - {name: OneShot, value: 0, description: Requests stop with the final transfer}
  - {name: Circular, value: 1, description: "Requests keep coming, for circular DMA"}
enum/DUAL:
  description: Ways of running converters together
  bit_size: 5
  variants:
  - {name: Independent, value: 0, description: Each converter runs on its own}
  - {name: DualRJ, value: 1, description: "Two converters; regular and injected both in lockstep"}
  - {name: DualRA, value: 2, description: "Two converters; regular in lockstep, injected taking turns"}
  - {name: DualIJ, value: 3, description: "Two converters; regular staggered, injected in lockstep"}
  - {name: DualJ, value: 5, description: "Two converters; injected sequences in lockstep"}
  - {name: DualR, value: 6, description: "Two converters; regular sequences in lockstep"}
  - {name: DualI, value: 7, description: "Two converters; regular conversions staggered"}
  - {name: DualA, value: 9, description: "Two converters; injected triggers go to each in turn"}
enum/IDLEVALUE:
  description: Channel code used when idle
  bit_size: 4
  variants:
  - {name: H13, value: 0, description: Idles on code 0x13}
  - {name: H1F, value: 1, description: Idles on code 0x1F}
enum/MDMA:
  description: Packing of dual-mode results
  bit_size: 2
  variants:
  - {name: NoPack, value: 0, description: Results stay in each converter's own DR}
  - {name: Format32to10, value: 2, description: Packed for results of 10 bits or more}
  - {name: Format8, value: 3, description: Packed for results of 8 bits or fewer}
enum/PRESC:
  description: Ratio of kernel clock to conversion clock
  bit_size: 4
  variants:
  - {name: Div1, value: 0, description: Passes the input clock unchanged}
  - {name: Div2, value: 1, description: Runs at 1/2 of the input clock}
  - {name: Div4, value: 2, description: Runs at 1/4 of the input clock}
  - {name: Div6, value: 3, description: Runs at 1/6 of the input clock}
  - {name: Div8, value: 4, description: Runs at 1/8 of the input clock}
  - {name: Div10, value: 5, description: Runs at 1/10 of the input clock}
  - {name: Div12, value: 6, description: Runs at 1/12 of the input clock}
  - {name: Div16, value: 7, description: Runs at 1/16 of the input clock}
  - {name: Div32, value: 8, description: Runs at 1/32 of the input clock}
  - {name: Div64, value: 9, description: Runs at 1/64 of the input clock}
  - {name: Div128, value: 10, description: Runs at 1/128 of the input clock}
  - {name: Div256, value: 11, description: Runs at 1/256 of the input clock}
