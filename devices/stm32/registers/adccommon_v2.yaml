block/ADC_COMMON:
  description: "Clock, internal channels and pairing shared by the converters"
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, access: Read, reset_value: 0x0, description: Mirror of every converter's flags}
  - {name: CCR, byte_offset: 0x4, fieldset: CCR, reset_value: 0x0, description: "Shared clock, internal channel and multi-converter settings"}
  - {name: CDR, byte_offset: 0x8, fieldset: CDR, access: Read, reset_value: 0x0, description: Two regular results packed in one word}
fieldset/CCR:
  fields:
  - {name: MULTI, bit_offset: 0, bit_size: 5, enum: MULTI, description: How the converters cooperate}
  - {name: DELAY, bit_offset: 8, bit_size: 4, description: Gap between the converters' sampling phases when interleaved}
  - {name: DDS, bit_offset: 13, bit_size: 1, enum: DDS, description: Whether requests go on after the DMA's final transfer}
  - {name: DMA, bit_offset: 14, bit_size: 2, enum: DMA, description: How multi-converter results are packed for DMA}
  - {name: ADCPRE, bit_offset: 16, bit_size: 2, enum: ADCPRE, description: Divides PCLK2 to make the conversion clock}
  - {name: VBATE, bit_offset: 22, bit_size: 1, description: Connects the divided battery voltage to its channel}
  - {name: TSVREFE, bit_offset: 23, bit_size: 1, description: Powers the temperature sensor and internal reference}
fieldset/CDR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 16, array: {len: 2, stride: 16}, description: One result of the packed pair}
fieldset/CSR:
  fields:
  - {name: AWD, bit_offset: 0, bit_size: 1, array: {len: 3, stride: 8}, description: Mirrors this converter's AWD flag}
  - {name: EOC, bit_offset: 1, bit_size: 1, array: {len: 3, stride: 8}, description: Mirrors this converter's EOC flag}
  - {name: JEOC, bit_offset: 2, bit_size: 1, array: {len: 3, stride: 8}, description: Mirrors this converter's JEOC flag}
  - {name: JSTRT, bit_offset: 3, bit_size: 1, array: {len: 3, stride: 8}, description: Mirrors this converter's JSTRT flag}
  - {name: STRT, bit_offset: 4, bit_size: 1, array: {len: 3, stride: 8}, description: Mirrors this converter's STRT flag}
  - {name: OVR, bit_offset: 5, bit_size: 1, array: {len: 3, stride: 8}, description: Mirrors this converter's OVR flag}
enum/ADCPRE:
  description: Ratio of PCLK2 to the conversion clock
  bit_size: 2
  variants:
  - {name: Div2, value: 0, description: Runs at 1/2 of the input clock}
  - {name: Div4, value: 1, description: Runs at 1/4 of the input clock}
  - {name: Div6, value: 2, description: Runs at 1/6 of the input clock}
  - {name: Div8, value: 3, description: Runs at 1/8 of the input clock}
enum/DDS:
  description: Behaviour once the DMA count runs out
  bit_size: 1
  variants:
  - {name: Single, value: 0, description: Requests stop with the final transfer}
  - {name: Continuous, value: 1, description: "Requests keep coming, for circular DMA"}
enum/DMA:
  description: Packing of multi-converter results in CDR
  bit_size: 2
  variants:
  - {name: Disabled, value: 0, description: CDR raises no DMA requests}
  - {name: Mode1, value: 1, description: One result per request}
  - {name: Mode2, value: 2, description: Two 16-bit results per request}
  - {name: Mode3, value: 3, description: Two 8-bit results per request}
enum/MULTI:
  description: Ways of running converters together
  bit_size: 5
  variants:
  - {name: Independent, value: 0, description: Each converter runs on its own}
  - {name: DualRJ, value: 1, description: "Two converters; regular and injected both in lockstep"}
  - {name: DualRA, value: 2, description: "Two converters; regular in lockstep, injected taking turns"}
  - {name: DualJ, value: 5, description: "Two converters; injected sequences in lockstep"}
  - {name: DualR, value: 6, description: "Two converters; regular sequences in lockstep"}
  - {name: DualI, value: 7, description: "Two converters; regular conversions staggered"}
  - {name: DualA, value: 9, description: "Two converters; injected triggers go to each in turn"}
  - {name: TripleRJ, value: 17, description: "Three converters; regular and injected both in lockstep"}
  - {name: TripleRA, value: 18, description: "Three converters; regular in lockstep, injected taking turns"}
  - {name: TripleJ, value: 21, description: "Three converters; injected sequences in lockstep"}
  - {name: TripleR, value: 22, description: "Three converters; regular sequences in lockstep"}
  - {name: TripleI, value: 23, description: "Three converters; regular conversions staggered"}
  - {name: TripleA, value: 25, description: Three converters taking injected triggers in turn}
