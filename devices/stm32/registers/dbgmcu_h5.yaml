block/DBGMCU:
  description: Chip identity and behaviour under a debugger
  items:
  - {name: IDCODE, byte_offset: 0x0, fieldset: IDCODE, access: Read, reset_value: 0x6000, description: "Device number and silicon revision, which vary by part"}
  - {name: CR, byte_offset: 0x4, fieldset: CR, reset_value: 0x0, description: Keeps debugging alive in low-power modes and sets up tracing}
  - {name: APB1LFZR, byte_offset: 0x8, fieldset: APB1LFZR, reset_value: 0x0, description: APB1 peripherals to pause while the core is halted}
  - {name: APB1HFZR, byte_offset: 0xC, fieldset: APB1HFZR, reset_value: 0x0, description: Further APB1 peripherals to pause while the core is halted}
  - {name: APB2FZR, byte_offset: 0x10, fieldset: APB2FZR, reset_value: 0x0, description: APB2 peripherals to pause while the core is halted}
  - {name: APB3FZR, byte_offset: 0x14, fieldset: APB3FZR, reset_value: 0x0, description: APB3 peripherals to pause while the core is halted}
  - {name: AHB1FZR, byte_offset: 0x20, fieldset: AHB1FZR, reset_value: 0x0, description: DMA channels to pause while the core is halted}
  - {name: SR, byte_offset: 0xFC, fieldset: SR, access: Read, reset_value: 0x10003, description: Which debug access ports exist and which are open}
  - {name: AUTH_HOST, byte_offset: 0x100, reset_value: 0x0, description: Authentication word from the debugger to the chip}
  - {name: AUTH_DEVICE, byte_offset: 0x104, reset_value: 0x0, description: Authentication word from the chip to the debugger}
  - {name: AUTH_ACK, byte_offset: 0x108, fieldset: AUTH_ACK, access: Read, reset_value: 0x0, description: Handshake flags for the two authentication words}
  - {name: PIDR4, byte_offset: 0xFD0, fieldset: PIDR4, access: Read, reset_value: 0x0, description: CoreSight size and designer continuation code}
  - {name: PIDR5, byte_offset: 0xFD4, access: Read, description: A CoreSight identity word that is kept for later use}
  - {name: PIDR6, byte_offset: 0xFD8, access: Read, description: A CoreSight identity word that is kept for later use}
  - {name: PIDR7, byte_offset: 0xFDC, access: Read, description: A CoreSight identity word that is kept for later use}
  - {name: PIDR0, byte_offset: 0xFE0, fieldset: PIDR0, access: Read, reset_value: 0x0, description: Low byte of the CoreSight part number}
  - {name: PIDR1, byte_offset: 0xFE4, fieldset: PIDR1, access: Read, reset_value: 0x0, description: Top of the part number and bottom of the designer code}
  - {name: PIDR2, byte_offset: 0xFE8, fieldset: PIDR2, access: Read, reset_value: 0xA, description: "Top of the designer code, and the revision"}
  - {name: PIDR3, byte_offset: 0xFEC, fieldset: PIDR3, access: Read, reset_value: 0x0, description: CoreSight metal fix and customer change numbers}
  - {name: CIDR0, byte_offset: 0xFF0, fieldset: CIDR0, access: Read, reset_value: 0xD, description: Byte 0 of the CoreSight signature}
  - {name: CIDR1, byte_offset: 0xFF4, fieldset: CIDR1, access: Read, reset_value: 0xF0, description: "Byte 1 of the CoreSight signature, with the component class"}
  - {name: CIDR2, byte_offset: 0xFF8, fieldset: CIDR2, access: Read, reset_value: 0x5, description: Byte 2 of the CoreSight signature}
  - {name: CIDR3, byte_offset: 0xFFC, fieldset: CIDR3, access: Read, reset_value: 0xB1, description: Byte 3 of the CoreSight signature}
fieldset/AHB1FZR:
  fields:
  - {name: GPDMA1_STOP, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}}
  - {name: GPDMA2_STOP, bit_offset: 16, bit_size: 1, array: {len: 16, stride: 1}}
fieldset/APB1HFZR:
  fields:
  - {name: LPTIM2_STOP, bit_offset: 5, bit_size: 1}
fieldset/APB1LFZR:
  fields:
  - {name: TIM2_STOP, bit_offset: 0, bit_size: 1}
  - {name: TIM3_STOP, bit_offset: 1, bit_size: 1}
  - {name: TIM4_STOP, bit_offset: 2, bit_size: 1}
  - {name: TIM5_STOP, bit_offset: 3, bit_size: 1}
  - {name: TIM6_STOP, bit_offset: 4, bit_size: 1}
  - {name: TIM7_STOP, bit_offset: 5, bit_size: 1}
  - {name: TIM12_STOP, bit_offset: 6, bit_size: 1}
  - {name: TIM13_STOP, bit_offset: 7, bit_size: 1}
  - {name: TIM14_STOP, bit_offset: 8, bit_size: 1}
  - {name: WWDG_STOP, bit_offset: 11, bit_size: 1}
  - {name: IWDG_STOP, bit_offset: 12, bit_size: 1}
  - {name: I2C1_STOP, bit_offset: 21, bit_size: 1}
  - {name: I2C2_STOP, bit_offset: 22, bit_size: 1}
  - {name: I3C1_STOP, bit_offset: 23, bit_size: 1}
fieldset/APB2FZR:
  fields:
  - {name: TIM1_STOP, bit_offset: 11, bit_size: 1}
  - {name: TIM8_STOP, bit_offset: 13, bit_size: 1}
  - {name: TIM15_STOP, bit_offset: 16, bit_size: 1}
  - {name: TIM16_STOP, bit_offset: 17, bit_size: 1}
  - {name: TIM17_STOP, bit_offset: 18, bit_size: 1}
fieldset/APB3FZR:
  fields:
  - {name: I2C3_STOP, bit_offset: 10, bit_size: 1}
  - {name: I2C4_STOP, bit_offset: 11, bit_size: 1}
  - {name: I3C2_STOP, bit_offset: 12, bit_size: 1}
  - {name: LPTIM1_STOP, bit_offset: 17, bit_size: 1}
  - {name: LPTIM3_STOP, bit_offset: 18, bit_size: 1}
  - {name: LPTIM4_STOP, bit_offset: 19, bit_size: 1}
  - {name: LPTIM5_STOP, bit_offset: 20, bit_size: 1}
  - {name: LPTIM6_STOP, bit_offset: 21, bit_size: 1}
  - {name: RTC_STOP, bit_offset: 30, bit_size: 1}
fieldset/AUTH_ACK:
  fields:
  - {name: HOST_ACK, bit_offset: 0, bit_size: 1, access: Read}
  - {name: DEV_ACK, bit_offset: 1, bit_size: 1, access: Read}
fieldset/CIDR0:
  fields:
  - {name: PREAMBLE, bit_offset: 0, bit_size: 8, access: Read}
fieldset/CIDR1:
  fields:
  - {name: PREAMBLE, bit_offset: 0, bit_size: 4, access: Read}
  - {name: CLASS, bit_offset: 4, bit_size: 4, access: Read}
fieldset/CIDR2:
  fields:
  - {name: PREAMBLE, bit_offset: 0, bit_size: 8, access: Read}
fieldset/CIDR3:
  fields:
  - {name: PREAMBLE, bit_offset: 0, bit_size: 8, access: Read}
fieldset/CR:
  fields:
  - {name: STOP, bit_offset: 1, bit_size: 1}
  - {name: STANDBY, bit_offset: 2, bit_size: 1}
  - {name: TRACE_IOEN, bit_offset: 4, bit_size: 1}
  - {name: TRACE_EN, bit_offset: 5, bit_size: 1}
  - {name: TRACE_MODE, bit_offset: 6, bit_size: 2}
  - {name: DCRT, bit_offset: 16, bit_size: 1}
fieldset/IDCODE:
  fields:
  - {name: DEV_ID, bit_offset: 0, bit_size: 12, access: Read}
  - {name: REV_ID, bit_offset: 16, bit_size: 16, access: Read}
fieldset/PIDR0:
  fields:
  - {name: PARTNUM, bit_offset: 0, bit_size: 8, access: Read}
fieldset/PIDR1:
  fields:
  - {name: PARTNUM, bit_offset: 0, bit_size: 4, access: Read}
  - {name: JEP106ID, bit_offset: 4, bit_size: 4, access: Read}
fieldset/PIDR2:
  fields:
  - {name: JEP106ID, bit_offset: 0, bit_size: 3, access: Read}
  - {name: JEDEC, bit_offset: 3, bit_size: 1, access: Read}
  - {name: REVISION, bit_offset: 4, bit_size: 4, access: Read}
fieldset/PIDR3:
  fields:
  - {name: CMOD, bit_offset: 0, bit_size: 4, access: Read}
  - {name: REVAND, bit_offset: 4, bit_size: 4, access: Read}
fieldset/PIDR4:
  fields:
  - {name: JEP106CON, bit_offset: 0, bit_size: 4, access: Read}
  - {name: SIZE, bit_offset: 4, bit_size: 4, access: Read}
fieldset/SR:
  fields:
  - {name: AP_PRESENT, bit_offset: 0, bit_size: 16, access: Read}
  - {name: AP_ENABLED, bit_offset: 16, bit_size: 16, access: Read}
