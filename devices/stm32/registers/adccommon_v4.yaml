block/ADC_COMMON:
  description: "Clock, internal channels and pairing shared by the converters"
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, access: Read, reset_value: 0x0, description: Mirror of every converter's flags}
  - {name: CCR, byte_offset: 0x8, fieldset: CCR, reset_value: 0x0, description: "Shared clock, internal channel and multi-converter settings"}
  - {name: CDR, byte_offset: 0xC, fieldset: CDR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Master and slave results together; reading clears their EOC"}
  - {name: CDR2, byte_offset: 0x10, fieldset: CDR2, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Master and slave results in turn; reading clears EOC"}
fieldset/CCR:
  fields:
  - {name: DUAL, bit_offset: 0, bit_size: 5, enum: DUAL, description: How the converters cooperate}
  - {name: DELAY, bit_offset: 8, bit_size: 4, description: Gap between the converters' sampling phases when interleaved}
  - {name: DAMDF, bit_offset: 14, bit_size: 2, enum: DAMDF, description: How dual-mode results are packed in CDR}
  - {name: CKMODE, bit_offset: 16, bit_size: 2, enum: CKMODE, description: Source of the conversion clock}
  - {name: PRESC, bit_offset: 18, bit_size: 4, enum: PRESC, description: Divides the kernel clock when CKMODE is asynchronous}
  - {name: VREFEN, bit_offset: 22, bit_size: 1, description: Connects the internal reference to its channel}
  - {name: VSENSEEN, bit_offset: 23, bit_size: 1, description: Powers the temperature sensor and connects its channel}
  - {name: VBATEN, bit_offset: 24, bit_size: 1, description: Connects the divided battery voltage to its channel}
fieldset/CDR:
  fields:
  - {name: RDATA_MST, bit_offset: 0, bit_size: 16, description: Master converter's latest regular result}
  - {name: RDATA_SLV, bit_offset: 16, bit_size: 16, description: Slave converter's latest regular result}
fieldset/CDR2:
  fields:
  - {name: RDATA_ALT, bit_offset: 0, bit_size: 32, description: "Latest full-width result, from master and slave in turn"}
fieldset/CSR:
  fields:
  - {name: ADRDY_MST, bit_offset: 0, bit_size: 1, description: Mirrors the master converter's ADRDY flag}
  - {name: EOSMP_MST, bit_offset: 1, bit_size: 1, description: Mirrors the master converter's EOSMP flag}
  - {name: EOC_MST, bit_offset: 2, bit_size: 1, description: Mirrors the master converter's EOC flag}
  - {name: EOS_MST, bit_offset: 3, bit_size: 1, description: Mirrors the master converter's EOS flag}
  - {name: OVR_MST, bit_offset: 4, bit_size: 1, description: Mirrors the master converter's OVR flag}
  - {name: JEOC_MST, bit_offset: 5, bit_size: 1, description: Mirrors the master converter's JEOC flag}
  - {name: JEOS_MST, bit_offset: 6, bit_size: 1, description: Mirrors the master converter's JEOS flag}
  - {name: AWD_MST, bit_offset: 7, bit_size: 1, array: {len: 3, stride: 1}, description: Mirrors the master converter's AWD flag}
  - {name: JQOVF_MST, bit_offset: 10, bit_size: 1, description: Mirrors the master converter's JQOVF flag}
  - {name: ADRDY_SLV, bit_offset: 16, bit_size: 1, description: Mirrors the slave converter's ADRDY flag}
  - {name: EOSMP_SLV, bit_offset: 17, bit_size: 1, description: Mirrors the slave converter's EOSMP flag}
  - {name: EOC_SLV, bit_offset: 18, bit_size: 1, description: Mirrors the slave converter's EOC flag}
  - {name: EOS_SLV, bit_offset: 19, bit_size: 1, description: Mirrors the slave converter's EOS flag}
  - {name: OVR_SLV, bit_offset: 20, bit_size: 1, description: Mirrors the slave converter's OVR flag}
  - {name: JEOC_SLV, bit_offset: 21, bit_size: 1, description: Mirrors the slave converter's JEOC flag}
  - {name: JEOS_SLV, bit_offset: 22, bit_size: 1, description: Mirrors the slave converter's JEOS flag}
  - {name: AWD_SLV, bit_offset: 23, bit_size: 1, array: {len: 3, stride: 1}, description: Mirrors the slave converter's AWD flag}
  - {name: JQOVF_SLV, bit_offset: 26, bit_size: 1, description: Mirrors the slave converter's JQOVF flag}
enum/CKMODE:
  description: Conversion clock source
  bit_size: 2
  variants:
  - {name: Asynchronous, value: 0, description: "Kernel clock, scaled by PRESC"}
  - {name: SyncDiv1, value: 1, description: Bus clock at full rate}
  - {name: SyncDiv2, value: 2, description: Half the bus clock}
  - {name: SyncDiv4, value: 3, description: A quarter of the bus clock}
enum/DAMDF:
  description: Packing of dual-mode results
  bit_size: 2
  variants:
  - {name: NoPack, value: 0, description: Results stay in each converter's own DR}
  - {name: Format32to10, value: 2, description: Packed for results of 10 bits or more}
  - {name: Format8, value: 3, description: Packed for results of 8 bits or fewer}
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
