block/SYSCFG:
  description: Chip-wide routing and I/O settings
  items:
  - {name: MEMRM, byte_offset: 0x0, fieldset: MEMRM, reset_value: 0x0, description: Chooses the memory at address zero and swaps banks}
  - {name: PMC, byte_offset: 0x4, fieldset: PMC, reset_value: 0x0, description: Ethernet PHY interface choice and ADC accuracy options}
  - {name: EXTICR, byte_offset: 0x8, array: {len: 4, stride: 4}, fieldset: EXTICR, reset_value: 0x0, description: Picks the GPIO port for each of four EXTI lines}
  - {name: CMPCR, byte_offset: 0x20, fieldset: CMPCR, reset_value: 0x0, description: Turns I/O slew compensation on and shows when it is ready}
fieldset/CMPCR:
  fields:
  - {name: CMP_PD, bit_offset: 0, bit_size: 1}
  - {name: READY, bit_offset: 8, bit_size: 1, access: Read}
fieldset/EXTICR:
  fields:
  - {name: EXTI, bit_offset: 0, bit_size: 4, array: {len: 4, stride: 4}}
fieldset/MEMRM:
  fields:
  - {name: MEM_MODE, bit_offset: 0, bit_size: 3}
  - {name: FB_MODE, bit_offset: 8, bit_size: 1}
  - {name: SWP_FMC, bit_offset: 10, bit_size: 2}
fieldset/PMC:
  fields:
  - {name: ADC1DC2, bit_offset: 16, bit_size: 1}
  - {name: ADC2DC2, bit_offset: 17, bit_size: 1}
  - {name: ADC3DC2, bit_offset: 18, bit_size: 1}
  - {name: MII_RMII_SEL, bit_offset: 23, bit_size: 1}
