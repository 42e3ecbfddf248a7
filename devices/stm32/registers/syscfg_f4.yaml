block/SYSCFG:
  description: Chip-wide routing and I/O settings
  items:
  - {name: MEMRM, byte_offset: 0x0, fieldset: MEMRM, reset_value: 0x0, description: Chooses the memory at address zero and swaps banks}
  - {name: PMC, byte_offset: 0x4, fieldset: PMC, reset_value: 0x0, description: Ethernet PHY interface choice and ADC accuracy options}
  - {name: EXTICR, byte_offset: 0x8, array: {len: 4, stride: 4}, fieldset: EXTICR, reset_value: 0x0, description: Picks the GPIO port for each of four EXTI lines}
  - {name: CFGR2, byte_offset: 0x1C, fieldset: CFGR2, reset_value: 0x0, description: "Routes faults to the timers' break inputs, until reset"}
  - {name: CMPCR, byte_offset: 0x20, fieldset: CMPCR, reset_value: 0x0, description: Turns I/O slew compensation on and shows when it is ready}
  - {name: CFGR, byte_offset: 0x2C, fieldset: CFGR, reset_value: 0x0, description: Fast-mode Plus drive for the pins of FMPI2C1}
  - {name: MCHDLYCR, byte_offset: 0x30, fieldset: MCHDLYCR, reset_value: 0x0, description: Clock and data routing that delays DFSDM channels against each other}
fieldset/CFGR2:
  fields:
  - {name: LOCKUP_LOCK, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: PVD_LOCK, bit_offset: 2, bit_size: 1, write_effect: OneToSet}
fieldset/CFGR:
  fields:
  - {name: FMPI2C1_SCL, bit_offset: 0, bit_size: 1}
  - {name: FMPI2C1_SDA, bit_offset: 1, bit_size: 1}
fieldset/CMPCR:
  fields:
  - {name: CMP_PD, bit_offset: 0, bit_size: 1}
  - {name: READY, bit_offset: 8, bit_size: 1, access: Read}
fieldset/EXTICR:
  fields:
  - {name: EXTI, bit_offset: 0, bit_size: 4, array: {len: 4, stride: 4}}
fieldset/MCHDLYCR:
  fields:
  - {name: BSCKSEL, bit_offset: 0, bit_size: 1}
  - {name: MCHDLY1EN, bit_offset: 1, bit_size: 1}
  - {name: DFSDM1D0SEL, bit_offset: 2, bit_size: 1}
  - {name: DFSDM1D2SEL, bit_offset: 3, bit_size: 1}
  - {name: DFSDM1CK02SEL, bit_offset: 4, bit_size: 1}
  - {name: DFSDM1CK13SEL, bit_offset: 5, bit_size: 1}
  - {name: DFSDM1CFG, bit_offset: 6, bit_size: 1}
  - {name: DFSDM1CKOSEL, bit_offset: 7, bit_size: 1}
  - {name: MCHDLY2EN, bit_offset: 8, bit_size: 1}
  - {name: DFSDM2D0SEL, bit_offset: 9, bit_size: 1}
  - {name: DFSDM2D2SEL, bit_offset: 10, bit_size: 1}
  - {name: DFSDM2D4SEL, bit_offset: 11, bit_size: 1}
  - {name: DFSDM2D6SEL, bit_offset: 12, bit_size: 1}
  - {name: DFSDM2CK04SEL, bit_offset: 13, bit_size: 1}
  - {name: DFSDM2CK15SEL, bit_offset: 14, bit_size: 1}
  - {name: DFSDM2CK26SEL, bit_offset: 15, bit_size: 1}
  - {name: DFSDM2CK37SEL, bit_offset: 16, bit_size: 1}
  - {name: DFSDM2CFG, bit_offset: 17, bit_size: 1}
  - {name: DFSDM2CKOSEL, bit_offset: 18, bit_size: 1}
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
