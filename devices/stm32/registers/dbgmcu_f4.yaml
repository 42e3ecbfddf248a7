block/DBGMCU:
  description: Chip identity and behaviour under a debugger
  items:
  - {name: IDCODE, byte_offset: 0x0, fieldset: IDCODE, access: Read, description: "Device number and silicon revision, which vary by part"}
  - {name: CR, byte_offset: 0x4, fieldset: CR, reset_value: 0x0, description: Keeps debugging alive in low-power modes and sets up tracing}
  - {name: APB1FZR, byte_offset: 0x8, fieldset: APB1FZR, reset_value: 0x0, description: APB1 peripherals to pause while the core is halted}
  - {name: APB2FZR, byte_offset: 0xC, fieldset: APB2FZR, reset_value: 0x0, description: APB2 peripherals to pause while the core is halted}
fieldset/APB1FZR:
  fields:
  - {name: TIM2, bit_offset: 0, bit_size: 1}
  - {name: TIM3, bit_offset: 1, bit_size: 1}
  - {name: TIM4, bit_offset: 2, bit_size: 1}
  - {name: TIM5, bit_offset: 3, bit_size: 1}
  - {name: TIM6, bit_offset: 4, bit_size: 1}
  - {name: TIM7, bit_offset: 5, bit_size: 1}
  - {name: TIM12, bit_offset: 6, bit_size: 1}
  - {name: TIM13, bit_offset: 7, bit_size: 1}
  - {name: TIM14, bit_offset: 8, bit_size: 1}
  - {name: LPTIM1, bit_offset: 9, bit_size: 1}
  - {name: RTC, bit_offset: 10, bit_size: 1}
  - {name: WWDG, bit_offset: 11, bit_size: 1}
  - {name: IWDG, bit_offset: 12, bit_size: 1}
  - {name: I2C1_SMBUS_TIMEOUT, bit_offset: 21, bit_size: 1}
  - {name: I2C2_SMBUS_TIMEOUT, bit_offset: 22, bit_size: 1}
  - {name: I2C3_SMBUS_TIMEOUT, bit_offset: 23, bit_size: 1}
  - {name: I2CFMP_SMBUS_TIMEOUT, bit_offset: 24, bit_size: 1}
  - {name: CAN1, bit_offset: 25, bit_size: 1}
  - {name: CAN2, bit_offset: 26, bit_size: 1}
  - {name: CAN3, bit_offset: 27, bit_size: 1}
fieldset/APB2FZR:
  fields:
  - {name: TIM1, bit_offset: 0, bit_size: 1}
  - {name: TIM8, bit_offset: 1, bit_size: 1}
  - {name: TIM9, bit_offset: 16, bit_size: 1}
  - {name: TIM10, bit_offset: 17, bit_size: 1}
  - {name: TIM11, bit_offset: 18, bit_size: 1}
fieldset/CR:
  fields:
  - {name: DBG_SLEEP, bit_offset: 0, bit_size: 1}
  - {name: DBG_STOP, bit_offset: 1, bit_size: 1}
  - {name: DBG_STANDBY, bit_offset: 2, bit_size: 1}
  - {name: TRACE_IOEN, bit_offset: 5, bit_size: 1}
  - {name: TRACE_MODE, bit_offset: 6, bit_size: 2}
fieldset/IDCODE:
  fields:
  - {name: DEV_ID, bit_offset: 0, bit_size: 12}
  - {name: REV_ID, bit_offset: 16, bit_size: 16}
