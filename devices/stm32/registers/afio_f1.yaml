block/AFIO:
  description: "Pin remapping, debug pin release and EXTI routing"
  items:
  - {name: EVCR, byte_offset: 0x0, fieldset: EVCR, reset_value: 0x0, description: Routes the core's EVENTOUT signal to a pin}
  - {name: MAPR, byte_offset: 0x4, fieldset: MAPR, reset_value: 0x0, description: "Moves peripherals between pins, and frees the debug pins"}
  - {name: EXTICR, byte_offset: 0x8, array: {len: 4, stride: 4}, fieldset: EXTICR, reset_value: 0x0, description: Picks the GPIO port for four EXTI lines}
  - {name: MAPR2, byte_offset: 0x1C, fieldset: MAPR2, reset_value: 0x0, description: Further pin and DMA request remaps}
fieldset/EVCR:
  fields:
  - {name: PIN, bit_offset: 0, bit_size: 4}
  - {name: PORT, bit_offset: 4, bit_size: 3}
  - {name: EVOE, bit_offset: 7, bit_size: 1}
fieldset/EXTICR:
  fields:
  - {name: EXTI, bit_offset: 0, bit_size: 4, array: {len: 4, stride: 4}}
fieldset/MAPR:
  fields:
  - {name: SPI1_REMAP, bit_offset: 0, bit_size: 1}
  - {name: I2C1_REMAP, bit_offset: 1, bit_size: 1}
  - {name: USART1_REMAP, bit_offset: 2, bit_size: 1}
  - {name: USART2_REMAP, bit_offset: 3, bit_size: 1}
  - {name: USART3_REMAP, bit_offset: 4, bit_size: 2}
  - {name: TIM1_REMAP, bit_offset: 6, bit_size: 2}
  - {name: TIM2_REMAP, bit_offset: 8, bit_size: 2}
  - {name: TIM3_REMAP, bit_offset: 10, bit_size: 2}
  - {name: TIM4_REMAP, bit_offset: 12, bit_size: 1}
  - {name: CAN1_REMAP, bit_offset: 13, bit_size: 2}
  - {name: PD01_REMAP, bit_offset: 15, bit_size: 1}
  - {name: TIM5CH4_IREMAP, bit_offset: 16, bit_size: 1}
  - {name: ADC1_ETRGINJ_REMAP, bit_offset: 17, bit_size: 1}
  - {name: ADC1_ETRGREG_REMAP, bit_offset: 18, bit_size: 1}
  - {name: ADC2_ETRGINJ_REMAP, bit_offset: 19, bit_size: 1}
  - {name: ADC2_ETRGREG_REMAP, bit_offset: 20, bit_size: 1}
  - {name: ETH_REMAP, bit_offset: 21, bit_size: 1}
  - {name: CAN2_REMAP, bit_offset: 22, bit_size: 1}
  - {name: MII_RMII_SEL, bit_offset: 23, bit_size: 1}
  - {name: SWJ_CFG, bit_offset: 24, bit_size: 3, enum: SWJ_CFG, access: Write, write_default: 7, description: "Gives debug pins to other uses; reads undefined"}
  - {name: SPI3_REMAP, bit_offset: 28, bit_size: 1}
  - {name: TIM2ITR1_IREMAP, bit_offset: 29, bit_size: 1}
  - {name: PTP_PPS_REMAP, bit_offset: 30, bit_size: 1}
fieldset/MAPR2:
  fields:
  - {name: TIM15_REMAP, bit_offset: 0, bit_size: 1}
  - {name: TIM16_REMAP, bit_offset: 1, bit_size: 1}
  - {name: TIM17_REMAP, bit_offset: 2, bit_size: 1}
  - {name: CEC_REMAP, bit_offset: 3, bit_size: 1}
  - {name: TIM1_DMA_REMAP, bit_offset: 4, bit_size: 1}
  - {name: TIM9_REMAP, bit_offset: 5, bit_size: 1}
  - {name: TIM10_REMAP, bit_offset: 6, bit_size: 1}
  - {name: TIM11_REMAP, bit_offset: 7, bit_size: 1}
  - {name: TIM13_REMAP, bit_offset: 8, bit_size: 1}
  - {name: TIM14_REMAP, bit_offset: 9, bit_size: 1}
  - {name: FSMC_NADV, bit_offset: 10, bit_size: 1}
  - {name: TIM67_DAC_DMA_REMAP, bit_offset: 11, bit_size: 1}
  - {name: TIM12_REMAP, bit_offset: 12, bit_size: 1}
  - {name: MISC_REMAP, bit_offset: 13, bit_size: 1}
enum/SWJ_CFG:
  bit_size: 3
  variants:
  - {name: Reset, value: 0}
  - {name: NoJntRst, value: 1}
  - {name: JtagDisable, value: 2}
  - {name: Disable, value: 4}
  - {name: NoOp, value: 7}
