block/MDIOS:
  description: Presents 32 registers to an external MDIO master
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Enable, port address, preamble check and interrupt enables"}
  - {name: WRFR, byte_offset: 0x4, fieldset: WRFR, access: Read, reset_value: 0x0, description: Shows which registers the master has written}
  - {name: CWRFR, byte_offset: 0x8, fieldset: CWRFR, reset_value: 0x0, description: Write 1 to clear a flag in WRFR}
  - {name: RDFR, byte_offset: 0xC, fieldset: RDFR, access: Read, reset_value: 0x0, description: Shows which registers the master has read}
  - {name: CRDFR, byte_offset: 0x10, fieldset: CRDFR, reset_value: 0x0, description: Write 1 to clear a flag in RDFR}
  - {name: SR, byte_offset: 0x14, fieldset: SR, access: Read, reset_value: 0x0, description: "Preamble, start and turnaround error flags"}
  - {name: CLRFR, byte_offset: 0x18, fieldset: CLRFR, reset_value: 0x0, description: Write 1 to clear an error flag in SR}
  - {name: DINR, byte_offset: 0x100, array: {len: 32, stride: 4}, fieldset: DINR, access: Read, reset_value: 0x0, description: Last value that the master wrote to each register}
  - {name: DOUTR, byte_offset: 0x180, array: {len: 32, stride: 4}, fieldset: DOUTR, reset_value: 0x0, description: Value that the master gets on reading each register}
fieldset/CLRFR:
  fields:
  - {name: CPERF, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: CSERF, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: CTERF, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: WRIE, bit_offset: 1, bit_size: 1}
  - {name: RDIE, bit_offset: 2, bit_size: 1}
  - {name: EIE, bit_offset: 3, bit_size: 1}
  - {name: DPC, bit_offset: 7, bit_size: 1}
  - {name: PORT_ADDRESS, bit_offset: 8, bit_size: 5}
fieldset/CRDFR:
  fields:
  - {name: CRDF, bit_offset: 0, bit_size: 32, write_effect: OneToClear}
fieldset/CWRFR:
  fields:
  - {name: CWRF, bit_offset: 0, bit_size: 32, write_effect: OneToClear}
fieldset/DINR:
  fields:
  - {name: DIN, bit_offset: 0, bit_size: 16}
fieldset/DOUTR:
  fields:
  - {name: DOUT, bit_offset: 0, bit_size: 16}
fieldset/RDFR:
  fields:
  - {name: RDF, bit_offset: 0, bit_size: 32}
fieldset/SR:
  fields:
  - {name: PERF, bit_offset: 0, bit_size: 1}
  - {name: SERF, bit_offset: 1, bit_size: 1}
  - {name: TERF, bit_offset: 2, bit_size: 1}
fieldset/WRFR:
  fields:
  - {name: WRF, bit_offset: 0, bit_size: 32}
