block/DBGMCU:
  description: Chip identity and behaviour under a debugger
  items:
  - {name: IDC, byte_offset: 0x0, fieldset: IDC, access: Read, description: "Device number and silicon revision, which vary by part"}
  - {name: CR, byte_offset: 0x4, fieldset: CR, reset_value: 0x0, description: Keeps debugging alive in low-power modes and sets up tracing}
  - {name: APB3FZR1, byte_offset: 0x34, fieldset: APB3FZR1, reset_value: 0x0, description: APB3 peripherals to pause while the core is halted}
  - {name: APB3FZR2, byte_offset: 0x38, fieldset: APB3FZR1, reset_value: 0x0, description: "As APB3FZR1, while CPU2 is halted"}
  - {name: APB1LFZR1, byte_offset: 0x3C, fieldset: APB1LFZR1, reset_value: 0x0, description: APB1 peripherals to pause while the core is halted}
  - {name: APB1LFZR2, byte_offset: 0x40, fieldset: APB1LFZR1, reset_value: 0x0, description: "As APB1LFZR1, while CPU2 is halted"}
  - {name: APB1HFZR1, byte_offset: 0x44, fieldset: APB1HFZR1, reset_value: 0x0, description: Further APB1 peripherals to pause while CPU1 is halted}
  - {name: APB1HFZR2, byte_offset: 0x48, fieldset: APB1HFZR1, reset_value: 0x0, description: "As APB1HFZR1, while CPU2 is halted"}
  - {name: APB2FZR1, byte_offset: 0x4C, fieldset: APB2FZR1, reset_value: 0x0, description: APB2 peripherals to pause while the core is halted}
  - {name: APB2FZR2, byte_offset: 0x50, fieldset: APB2FZR1, reset_value: 0x0, description: "As APB2FZR1, while CPU2 is halted"}
  - {name: APB4FZR1, byte_offset: 0x54, fieldset: APB4FZR1, reset_value: 0x0, description: APB4 peripherals to pause while the core is halted}
  - {name: APB4FZR2, byte_offset: 0x58, fieldset: APB4FZR1, reset_value: 0x0, description: "As APB4FZR1, while CPU2 is halted"}
fieldset/APB1HFZR1:
  fields:
  - {name: FDCAN, bit_offset: 8, bit_size: 1}
fieldset/APB1LFZR1:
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
  - {name: WWDG2, bit_offset: 11, bit_size: 1}
  - {name: I2C1, bit_offset: 21, bit_size: 1}
  - {name: I2C2, bit_offset: 22, bit_size: 1}
  - {name: I2C3, bit_offset: 23, bit_size: 1}
fieldset/APB2FZR1:
  fields:
  - {name: TIM1, bit_offset: 0, bit_size: 1}
  - {name: TIM8, bit_offset: 1, bit_size: 1}
  - {name: TIM15, bit_offset: 16, bit_size: 1}
  - {name: TIM16, bit_offset: 17, bit_size: 1}
  - {name: TIM17, bit_offset: 18, bit_size: 1}
  - {name: HRTIM, bit_offset: 29, bit_size: 1}
fieldset/APB3FZR1:
  fields:
  - {name: WWDG1, bit_offset: 6, bit_size: 1}
fieldset/APB4FZR1:
  fields:
  - {name: I2C4, bit_offset: 7, bit_size: 1}
  - {name: LPTIM2, bit_offset: 9, bit_size: 1}
  - {name: LPTIM3, bit_offset: 10, bit_size: 1}
  - {name: LPTIM4, bit_offset: 11, bit_size: 1}
  - {name: LPTIM5, bit_offset: 12, bit_size: 1}
  - {name: RTC, bit_offset: 16, bit_size: 1}
  - {name: IWDG1, bit_offset: 18, bit_size: 1}
  - {name: IWDG2, bit_offset: 19, bit_size: 1}
fieldset/CR:
  fields:
  - {name: DBGSLEEP_D1, bit_offset: 0, bit_size: 1}
  - {name: DBGSTOP_D1, bit_offset: 1, bit_size: 1}
  - {name: DBGSTBY_D1, bit_offset: 2, bit_size: 1}
  - {name: DBGSLEEP_D2, bit_offset: 3, bit_size: 1}
  - {name: DBGSTOP_D2, bit_offset: 4, bit_size: 1}
  - {name: DBGSTBY_D2, bit_offset: 5, bit_size: 1}
  - {name: TRACECLKEN, bit_offset: 20, bit_size: 1}
  - {name: D1DBGCKEN, bit_offset: 21, bit_size: 1}
  - {name: D3DBGCKEN, bit_offset: 22, bit_size: 1}
  - {name: TRGOEN, bit_offset: 28, bit_size: 1}
fieldset/IDC:
  fields:
  - {name: DEV_ID, bit_offset: 0, bit_size: 12}
  - {name: REV_ID, bit_offset: 16, bit_size: 16}
