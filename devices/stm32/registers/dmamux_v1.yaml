block/DMAMUX:
  description: Routes peripheral requests to DMA channels
  items:
  - {name: CCR, byte_offset: 0x0, array: {len: 16, stride: 4}, fieldset: CCR, reset_value: 0x0, description: Request source and synchronization of one output}
  - {name: CSR, byte_offset: 0x80, fieldset: CSR, access: Read, reset_value: 0x0, description: Outputs whose sync event came too early}
  - {name: CFR, byte_offset: 0x84, fieldset: CSR, access: Write, reset_value: 0x0, write_effect: OneToClear, description: Writing 1 clears the matching CSR flag}
  - {name: RGCR, byte_offset: 0x100, array: {len: 8, stride: 4}, fieldset: RGCR, reset_value: 0x0, description: Settings of one trigger-driven request generator}
  - {name: RGSR, byte_offset: 0x140, fieldset: RGSR, access: Read, reset_value: 0x0, description: Generators whose trigger came too early}
  - {name: RGCFR, byte_offset: 0x144, fieldset: RGSR, access: Write, reset_value: 0x0, write_effect: OneToClear, description: Writing 1 clears the matching RGSR flag}
fieldset/CCR:
  fields:
  - {name: DMAREQ_ID, bit_offset: 0, bit_size: 8, description: "Request routed to this output; 0 for none"}
  - {name: SOIE, bit_offset: 8, bit_size: 1, description: Interrupts when this output's SOF is set}
  - {name: EGE, bit_offset: 9, bit_size: 1, description: Emits an event after every NBREQ + 1 requests}
  - {name: SE, bit_offset: 16, bit_size: 1, description: Holds requests back until a sync event}
  - {name: SPOL, bit_offset: 17, bit_size: 2, enum: POL, description: Edge that counts as a sync event}
  - {name: NBREQ, bit_offset: 19, bit_size: 5, description: "Requests passed per event, minus one"}
  - {name: SYNC_ID, bit_offset: 24, bit_size: 5, description: Signal that supplies sync events}
fieldset/CSR:
  fields:
  - {name: SOF, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, description: A sync event came before the previous batch finished}
fieldset/RGCR:
  fields:
  - {name: SIG_ID, bit_offset: 0, bit_size: 5, description: Signal that triggers this generator}
  - {name: OIE, bit_offset: 8, bit_size: 1, description: Interrupts when this generator's OF is set}
  - {name: GE, bit_offset: 16, bit_size: 1, description: Runs the generator}
  - {name: GPOL, bit_offset: 17, bit_size: 2, enum: POL, description: Edge that counts as a trigger}
  - {name: GNBREQ, bit_offset: 19, bit_size: 5, description: "Requests raised per trigger, minus one"}
fieldset/RGSR:
  fields:
  - {name: OF, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, description: A trigger came before the previous batch finished}
enum/POL:
  description: Active edge of a sync or trigger input
  bit_size: 2
  variants:
  - {name: NoEdge, value: 0, description: The input is ignored}
  - {name: RisingEdge, value: 1, description: Acts when the input goes high}
  - {name: FallingEdge, value: 2, description: Acts when the input goes low}
  - {name: BothEdges, value: 3, description: Acts whenever the input changes}
