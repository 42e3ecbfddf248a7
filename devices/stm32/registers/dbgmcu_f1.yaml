block/DBGMCU:
  description: Chip identity and behaviour under a debugger
  items:
  - {name: IDCODE, byte_offset: 0x0, fieldset: IDCODE, access: Read, description: "Device number and silicon revision, which vary by part"}
  - {name: CR, byte_offset: 0x4, fieldset: CR, reset_value: 0x0, description: "Low-power debugging, trace pins, and peripherals to pause on halt"}
fieldset/CR:
  fields:
  - {name: DBG_SLEEP, bit_offset: 0, bit_size: 1}
  - {name: DBG_STOP, bit_offset: 1, bit_size: 1}
  - {name: DBG_STANDBY, bit_offset: 2, bit_size: 1}
  - {name: TRACE_IOEN, bit_offset: 5, bit_size: 1}
  - {name: TRACE_MODE, bit_offset: 6, bit_size: 2}
  - {name: IWDG, bit_offset: 8, bit_size: 1}
  - {name: WWDG, bit_offset: 9, bit_size: 1}
  - {name: TIM1, bit_offset: 10, bit_size: 1}
  - {name: TIM2, bit_offset: 11, bit_size: 1}
  - {name: TIM3, bit_offset: 12, bit_size: 1}
  - {name: TIM4, bit_offset: 13, bit_size: 1}
  - {name: CAN1, bit_offset: 14, bit_size: 1}
  - {name: DBG_I2C1_SMBUS_TIMEOUT, bit_offset: 15, bit_size: 1}
  - {name: DBG_I2C2_SMBUS_TIMEOUT, bit_offset: 16, bit_size: 1}
  - {name: TIM8, bit_offset: 17, bit_size: 1}
  - {name: TIM5, bit_offset: 18, bit_size: 1}
  - {name: TIM6, bit_offset: 19, bit_size: 1}
  - {name: TIM7, bit_offset: 20, bit_size: 1}
  - {name: CAN2, bit_offset: 21, bit_size: 1}
  - {name: TIM15, bit_offset: 22, bit_size: 1}
  - {name: TIM16, bit_offset: 23, bit_size: 1}
  - {name: TIM17, bit_offset: 24, bit_size: 1}
  - {name: TIM12, bit_offset: 25, bit_size: 1}
  - {name: TIM13, bit_offset: 26, bit_size: 1}
  - {name: TIM14, bit_offset: 27, bit_size: 1}
  - {name: DBG_TIM9_STOP, bit_offset: 28, bit_size: 1}
  - {name: DBG_TIM10_STOP, bit_offset: 29, bit_size: 1}
  - {name: DBG_TIM11_STOP, bit_offset: 30, bit_size: 1}
fieldset/IDCODE:
  fields:
  - {name: DEV_ID, bit_offset: 0, bit_size: 12}
  - {name: REV_ID, bit_offset: 16, bit_size: 16}
