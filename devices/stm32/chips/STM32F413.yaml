name: STM32F413
description: "Cortex-M4 at up to 100 MHz, with ten serial ports"
cpu: {name: CM4, fpu: single, priority_bits: 4, timer_frequency: 16000000}
memory:
  BANK_1_REGION_1: {kind: flash, address: 0x8000000, size: 0x10000}
  BANK_1_REGION_2: {kind: flash, address: 0x8010000, size: 0x10000}
  BANK_1_REGION_3: {kind: flash, address: 0x8020000, size: 0xE0000}
  OTP: {kind: flash, address: 0x1FFF7800, size: 0x210}
  SRAM: {kind: ram, address: 0x20000000, size: 0x50000}
interrupts: {WWDG: 0, PVD: 1, TAMP_STAMP: 2, RTC_WKUP: 3, FLASH: 4, RCC: 5, EXTI0: 6, EXTI1: 7, EXTI2: 8, EXTI3: 9,
  EXTI4: 10, DMA1_Stream0: 11, DMA1_Stream1: 12, DMA1_Stream2: 13, DMA1_Stream3: 14, DMA1_Stream4: 15,
  DMA1_Stream5: 16, DMA1_Stream6: 17, ADC: 18, CAN1_TX: 19, CAN1_RX0: 20, CAN1_RX1: 21, CAN1_SCE: 22,
  EXTI9_5: 23, TIM1_BRK_TIM9: 24, TIM1_UP_TIM10: 25, TIM1_TRG_COM_TIM11: 26, TIM1_CC: 27, TIM2: 28, TIM3: 29,
  TIM4: 30, I2C1_EV: 31, I2C1_ER: 32, I2C2_EV: 33, I2C2_ER: 34, SPI1: 35, SPI2: 36, USART1: 37, USART2: 38,
  USART3: 39, EXTI15_10: 40, RTC_Alarm: 41, OTG_FS_WKUP: 42, TIM8_BRK_TIM12: 43, TIM8_UP_TIM13: 44,
  TIM8_TRG_COM_TIM14: 45, TIM8_CC: 46, DMA1_Stream7: 47, SDIO: 49, TIM5: 50, SPI3: 51, UART4: 52, UART5: 53,
  TIM6_DAC: 54, TIM7: 55, DMA2_Stream0: 56, DMA2_Stream1: 57, DMA2_Stream2: 58, DMA2_Stream3: 59,
  DMA2_Stream4: 60, DFSDM1_FLT0: 61, DFSDM1_FLT1: 62, CAN2_TX: 63, CAN2_RX0: 64, CAN2_RX1: 65, CAN2_SCE: 66,
  OTG_FS: 67, DMA2_Stream5: 68, DMA2_Stream6: 69, DMA2_Stream7: 70, USART6: 71, I2C3_EV: 72, I2C3_ER: 73,
  CAN3_TX: 74, CAN3_RX0: 75, CAN3_RX1: 76, CAN3_SCE: 77, RNG: 80, FPU: 81, UART7: 82, UART8: 83, SPI4: 84,
  SPI5: 85, SAI1: 87, UART9: 88, UART10: 89, QUADSPI: 92, FMPI2C1_EV: 95, FMPI2C1_ER: 96, LPTIM1: 97,
  DFSDM2_FLT0: 98, DFSDM2_FLT1: 99, DFSDM2_FLT2: 100, DFSDM2_FLT3: 101}
pins: {PA0: GPIOA, PA1: GPIOA, PA2: GPIOA, PA3: GPIOA, PA4: GPIOA, PA5: GPIOA, PA6: GPIOA, PA7: GPIOA, PA8: GPIOA,
  PA9: GPIOA, PA10: GPIOA, PA11: GPIOA, PA12: GPIOA, PA13: GPIOA, PA14: GPIOA, PA15: GPIOA, PB0: GPIOB,
  PB1: GPIOB, PB2: GPIOB, PB3: GPIOB, PB4: GPIOB, PB5: GPIOB, PB6: GPIOB, PB7: GPIOB, PB8: GPIOB, PB9: GPIOB,
  PB10: GPIOB, PB11: GPIOB, PB12: GPIOB, PB13: GPIOB, PB14: GPIOB, PB15: GPIOB, PC0: GPIOC, PC1: GPIOC,
  PC2: GPIOC, PC3: GPIOC, PC4: GPIOC, PC5: GPIOC, PC6: GPIOC, PC7: GPIOC, PC8: GPIOC, PC9: GPIOC, PC10: GPIOC,
  PC11: GPIOC, PC12: GPIOC, PC13: GPIOC, PC14: GPIOC, PC15: GPIOC, PD0: GPIOD, PD1: GPIOD, PD2: GPIOD,
  PD3: GPIOD, PD4: GPIOD, PD5: GPIOD, PD6: GPIOD, PD7: GPIOD, PD8: GPIOD, PD9: GPIOD, PD10: GPIOD, PD11: GPIOD,
  PD12: GPIOD, PD13: GPIOD, PD14: GPIOD, PD15: GPIOD, PE0: GPIOE, PE1: GPIOE, PE2: GPIOE, PE3: GPIOE, PE4: GPIOE,
  PE5: GPIOE, PE6: GPIOE, PE7: GPIOE, PE8: GPIOE, PE9: GPIOE, PE10: GPIOE, PE11: GPIOE, PE12: GPIOE, PE13: GPIOE,
  PE14: GPIOE, PE15: GPIOE, PF0: GPIOF, PF1: GPIOF, PF2: GPIOF, PF3: GPIOF, PF4: GPIOF, PF5: GPIOF, PF6: GPIOF,
  PF7: GPIOF, PF8: GPIOF, PF9: GPIOF, PF10: GPIOF, PF11: GPIOF, PF12: GPIOF, PF13: GPIOF, PF14: GPIOF,
  PF15: GPIOF, PG0: GPIOG, PG1: GPIOG, PG2: GPIOG, PG3: GPIOG, PG4: GPIOG, PG5: GPIOG, PG6: GPIOG, PG7: GPIOG,
  PG8: GPIOG, PG9: GPIOG, PG10: GPIOG, PG11: GPIOG, PG12: GPIOG, PG13: GPIOG, PG14: GPIOG, PG15: GPIOG,
  PH0: GPIOH, PH1: GPIOH}
dma_channels:
  DMA1_CH0: {dma: DMA1, channel: 0}
  DMA1_CH1: {dma: DMA1, channel: 1}
  DMA1_CH2: {dma: DMA1, channel: 2}
  DMA1_CH3: {dma: DMA1, channel: 3}
  DMA1_CH4: {dma: DMA1, channel: 4}
  DMA1_CH5: {dma: DMA1, channel: 5}
  DMA1_CH6: {dma: DMA1, channel: 6}
  DMA1_CH7: {dma: DMA1, channel: 7}
  DMA2_CH0: {dma: DMA2, channel: 0}
  DMA2_CH1: {dma: DMA2, channel: 1}
  DMA2_CH2: {dma: DMA2, channel: 2}
  DMA2_CH3: {dma: DMA2, channel: 3}
  DMA2_CH4: {dma: DMA2, channel: 4}
  DMA2_CH5: {dma: DMA2, channel: 5}
  DMA2_CH6: {dma: DMA2, channel: 6}
  DMA2_CH7: {dma: DMA2, channel: 7}
peripherals:
  ADC1:
    address: 0x40012000
    registers: adc_v2/ADC
    bus: PCLK2
    enable: RCC.APB2ENR.ADC1EN
    reset: RCC.APB2RSTR.ADCRST
    interrupts: {GLOBAL: ADC}
    pins:
      IN0: {PA0: ~}
      IN1: {PA1: ~}
      IN2: {PA2: ~}
      IN3: {PA3: ~}
      IN4: {PA4: ~}
      IN5: {PA5: ~}
      IN6: {PA6: ~}
      IN7: {PA7: ~}
      IN8: {PB0: ~}
      IN9: {PB1: ~}
      IN10: {PC0: ~}
      IN11: {PC1: ~}
      IN12: {PC2: ~}
      IN13: {PC3: ~}
      IN14: {PC4: ~}
      IN15: {PC5: ~}
    dma:
      ADC1: {DMA2_CH0: 0, DMA2_CH4: 0}
  ADC1_COMMON:
    address: 0x40012300
    registers: adccommon_v2/ADC_COMMON
  CAN1:
    address: 0x40006400
    registers: can_bxcan/CAN
    bus: PCLK1
    enable: RCC.APB1ENR.CAN1EN
    reset: RCC.APB1RSTR.CAN1RST
    interrupts: {RX0: CAN1_RX0, RX1: CAN1_RX1, SCE: CAN1_SCE, TX: CAN1_TX}
    pins:
      RX: {PA11: 9, PB8: 8, PD0: 9, PG0: 9}
      TX: {PA12: 9, PB9: 8, PD1: 9, PG1: 9}
  CAN2:
    address: 0x40006800
    registers: can_bxcan/CAN
    bus: PCLK1
    enable: RCC.APB1ENR.CAN2EN
    reset: RCC.APB1RSTR.CAN2RST
    interrupts: {RX0: CAN2_RX0, RX1: CAN2_RX1, SCE: CAN2_SCE, TX: CAN2_TX}
    pins:
      RX: {PB5: 9, PB12: 9, PG11: 9}
      TX: {PB6: 9, PB13: 9, PG12: 9}
  CAN3:
    address: 0x40006C00
    registers: can_bxcan/CAN
    bus: PCLK1
    enable: RCC.APB1ENR.CAN3EN
    reset: RCC.APB1RSTR.CAN3RST
    interrupts: {RX0: CAN3_RX0, RX1: CAN3_RX1, SCE: CAN3_SCE, TX: CAN3_TX}
    pins:
      RX: {PA8: 11, PB3: 11}
      TX: {PA15: 11, PB4: 11}
  CRC:
    address: 0x40023000
    registers: crc_v1/CRC
    bus: HCLK1
    enable: RCC.AHB1ENR.CRCEN
    reset: RCC.AHB1RSTR.CRCRST
  DAC1:
    address: 0x40007400
    registers: dac_v2/DAC
    bus: PCLK1
    enable: RCC.APB1ENR.DACEN
    reset: RCC.APB1RSTR.DACRST
    interrupts: {GLOBAL: TIM6_DAC}
    pins:
      OUT1: {PA4: ~}
      OUT2: {PA5: ~}
    dma:
      CH1: {DMA1_CH5: 7}
      CH2: {DMA1_CH6: 7}
  DBGMCU:
    address: 0xE0042000
    registers: dbgmcu_f4/DBGMCU
    reset_values: {IDCODE: 0x463}
  DFSDM1:
    address: 0x40016000
    registers: dfsdm_v1/DFSDM
    bus: PCLK2
    enable: RCC.APB2ENR.DFSDMEN
    reset: RCC.APB2RSTR.DFSDMRST
    lacks: ["CH[4..]", "FLT[2..]"]
    interrupts: {FLT0: DFSDM1_FLT0, FLT1: DFSDM1_FLT1}
    pins:
      CKIN0: {PB2: 6, PD4: 6}
      CKIN1: {PA5: 8, PB13: 10, PD7: 6}
      CKIN2: {PB15: 8, PE8: 6}
      CKIN3: {PC6: 6, PE5: 8}
      CKOUT: {PA8: 6, PC2: 8, PE9: 6}
      DATIN0: {PB1: 8, PD3: 6}
      DATIN1: {PA4: 8, PB12: 10, PD6: 6}
      DATIN2: {PB14: 8, PE7: 6}
      DATIN3: {PC7: 10, PE4: 8}
    dma:
      FLT0: {DMA2_CH0: 7, DMA2_CH6: 3}
      FLT1: {DMA2_CH1: 3, DMA2_CH4: 3}
  DFSDM2:
    address: 0x40016400
    registers: dfsdm_v1/DFSDM
    bus: PCLK2
    enable: RCC.APB2ENR.DFSDM2EN
    reset: RCC.APB2RSTR.DFSDM2RST
    interrupts: {FLT0: DFSDM2_FLT0, FLT1: DFSDM2_FLT1, FLT2: DFSDM2_FLT2, FLT3: DFSDM2_FLT3}
    pins:
      CKIN0: {PD14: 10, PE11: 3}
      CKIN1: {PA6: 7, PB8: 7, PE15: 10}
      CKIN2: {PC4: 3, PD12: 3}
      CKIN3: {PA9: 3, PC8: 7}
      CKIN4: {PC0: 3, PE0: 3}
      CKIN5: {PA11: 3, PC10: 3}
      CKIN6: {PC7: 7, PD0: 3}
      CKIN7: {PB6: 6, PC3: 3, PE13: 3}
      CKOUT: {PB10: 10, PD2: 3, PD5: 3}
      DATIN0: {PD15: 10, PE10: 3}
      DATIN1: {PA7: 7, PB9: 6, PE14: 10}
      DATIN2: {PC5: 3, PD11: 3}
      DATIN3: {PA10: 3, PC9: 7}
      DATIN4: {PC1: 3, PE1: 3}
      DATIN5: {PA12: 3, PC11: 3}
      DATIN6: {PC6: 7, PD1: 3}
      DATIN7: {PB7: 6, PC2: 3, PE12: 3}
    dma:
      FLT0: {DMA2_CH0: 8, DMA2_CH4: 8}
      FLT1: {DMA2_CH1: 8, DMA2_CH5: 8}
      FLT2: {DMA2_CH2: 8, DMA2_CH6: 8}
      FLT3: {DMA2_CH3: 8, DMA2_CH7: 8}
  DMA1:
    address: 0x40026000
    registers: dma_v2/DMA
    bus: HCLK1
    enable: RCC.AHB1ENR.DMA1EN
    reset: RCC.AHB1RSTR.DMA1RST
    interrupts: {CH0: DMA1_Stream0, CH1: DMA1_Stream1, CH2: DMA1_Stream2, CH3: DMA1_Stream3, CH4: DMA1_Stream4,
      CH5: DMA1_Stream5, CH6: DMA1_Stream6, CH7: DMA1_Stream7}
  DMA2:
    address: 0x40026400
    registers: dma_v2/DMA
    bus: HCLK1
    enable: RCC.AHB1ENR.DMA2EN
    reset: RCC.AHB1RSTR.DMA2RST
    interrupts: {CH0: DMA2_Stream0, CH1: DMA2_Stream1, CH2: DMA2_Stream2, CH3: DMA2_Stream3, CH4: DMA2_Stream4,
      CH5: DMA2_Stream5, CH6: DMA2_Stream6, CH7: DMA2_Stream7}
  EXTI:
    address: 0x40013C00
    registers: exti_v1/EXTI
    bus: PCLK2
    enable: RCC.APB2ENR.EXTITEN
    interrupts: {EXTI0: EXTI0, EXTI1: EXTI1, EXTI10: EXTI15_10, EXTI11: EXTI15_10, EXTI12: EXTI15_10, EXTI13: EXTI15_10,
      EXTI14: EXTI15_10, EXTI15: EXTI15_10, EXTI2: EXTI2, EXTI3: EXTI3, EXTI4: EXTI4, EXTI5: EXTI9_5, EXTI6: EXTI9_5,
      EXTI7: EXTI9_5, EXTI8: EXTI9_5, EXTI9: EXTI9_5}
  FLASH:
    address: 0x40023C00
    registers: flash_f4/FLASH
    lacks: [OPTCR.DB1M, OPTCR.BFB2, CR.MER2]
    interrupts: {GLOBAL: FLASH}
  FMPI2C1:
    address: 0x40006000
    registers: fmpi2c_v2/FMPI2C
    bus: PCLK1
    enable: RCC.APB1ENR.FMPI2C1EN
    reset: RCC.APB1RSTR.FMPI2C1RST
    interrupts: {ER: FMPI2C1_ER, EV: FMPI2C1_EV}
    pins:
      SCL: {PB10: 9, PB15: 4, PC6: 4, PD12: 4, PD14: 4, PF14: 4}
      SDA: {PB3: 4, PB14: 4, PC7: 4, PD13: 4, PD15: 4, PF15: 4}
      SMBA: {PB13: 4, PC5: 4, PD11: 4, PF13: 4}
    dma:
      RX: {DMA1_CH0: 7, DMA1_CH3: 1}
      TX: {DMA1_CH1: 2, DMA1_CH7: 4}
  FSMC:
    address: 0xA0000000
    registers: fsmc_v1x0/FSMC
    bus: HCLK3
    enable: RCC.AHB3ENR.FSMCEN
    reset: RCC.AHB3RSTR.FSMCRST
    pins:
      A0: {PC3: 12, PF0: 12}
      A1: {PF1: 12}
      A2: {PF2: 12}
      A3: {PF3: 12}
      A4: {PF4: 12}
      A5: {PF5: 12}
      A6: {PF12: 12}
      A7: {PF13: 12}
      A8: {PF14: 12}
      A9: {PF15: 12}
      A10: {PG0: 12}
      A11: {PG1: 12}
      A12: {PG2: 12}
      A13: {PG3: 12}
      A14: {PG4: 12}
      A15: {PG5: 12}
      A16: {PD11: 12}
      A17: {PD12: 12}
      A18: {PD13: 12}
      A19: {PE3: 12}
      A20: {PE4: 12}
      A21: {PE5: 12}
      A22: {PE6: 12}
      A23: {PE2: 12}
      A24: {PG13: 12}
      A25: {PG14: 12}
      CLK: {PD3: 12}
      D0: {PB14: 10, PD14: 12}
      D1: {PC6: 10, PD15: 12}
      D2: {PC11: 10, PD0: 12}
      D3: {PC12: 10, PD1: 12}
      D4: {PA2: 12, PE7: 12}
      D5: {PA3: 12, PE8: 12}
      D6: {PA4: 12, PE9: 12}
      D7: {PA5: 12, PE10: 12}
      D8: {PE11: 12}
      D9: {PE12: 12}
      D10: {PE13: 12}
      D11: {PE14: 12}
      D12: {PE15: 12}
      D13: {PB12: 12, PD8: 12}
      D14: {PD9: 12}
      D15: {PD10: 12}
      DA0: {PB14: 10, PD14: 12}
      DA1: {PC6: 10, PD15: 12}
      DA2: {PC11: 10, PD0: 12}
      DA3: {PC12: 10, PD1: 12}
      DA4: {PA2: 12, PE7: 12}
      DA5: {PA3: 12, PE8: 12}
      DA6: {PA4: 12, PE9: 12}
      DA7: {PA5: 12, PE10: 12}
      DA8: {PE11: 12}
      DA9: {PE12: 12}
      DA10: {PE13: 12}
      DA11: {PE14: 12}
      DA12: {PE15: 12}
      DA13: {PB12: 12, PD8: 12}
      DA14: {PD9: 12}
      DA15: {PD10: 12}
      NBL0: {PE0: 12}
      NBL1: {PE1: 12}
      NE1: {PD7: 12}
      NE2: {PG9: 12}
      NE3: {PG10: 12}
      NE4: {PC4: 12, PG12: 12}
      NL: {PB7: 12}
      NOE: {PC5: 12, PD4: 12}
      NWAIT: {PD6: 12}
      NWE: {PC2: 12, PD2: 10, PD5: 12}
  GPIOA:
    address: 0x40020000
    registers: gpio_v2/GPIO
    bus: HCLK1
    enable: RCC.AHB1ENR.GPIOAEN
    reset: RCC.AHB1RSTR.GPIOARST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xA8000000, OSPEEDR: 0xC000000, PUPDR: 0x64000000}
  GPIOB:
    address: 0x40020400
    registers: gpio_v2/GPIO
    bus: HCLK1
    enable: RCC.AHB1ENR.GPIOBEN
    reset: RCC.AHB1RSTR.GPIOBRST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0x280, OSPEEDR: 0xC0, PUPDR: 0x100}
  GPIOC:
    address: 0x40020800
    registers: gpio_v2/GPIO
    bus: HCLK1
    enable: RCC.AHB1ENR.GPIOCEN
    reset: RCC.AHB1RSTR.GPIOCRST
    lacks: [BRR, HSLVR, SECCFGR]
  GPIOD:
    address: 0x40020C00
    registers: gpio_v2/GPIO
    bus: HCLK1
    enable: RCC.AHB1ENR.GPIODEN
    reset: RCC.AHB1RSTR.GPIODRST
    lacks: [BRR, HSLVR, SECCFGR]
  GPIOE:
    address: 0x40021000
    registers: gpio_v2/GPIO
    bus: HCLK1
    enable: RCC.AHB1ENR.GPIOEEN
    reset: RCC.AHB1RSTR.GPIOERST
    lacks: [BRR, HSLVR, SECCFGR]
  GPIOF:
    address: 0x40021400
    registers: gpio_v2/GPIO
    bus: HCLK1
    enable: RCC.AHB1ENR.GPIOFEN
    reset: RCC.AHB1RSTR.GPIOFRST
    lacks: [BRR, HSLVR, SECCFGR]
  GPIOG:
    address: 0x40021800
    registers: gpio_v2/GPIO
    bus: HCLK1
    enable: RCC.AHB1ENR.GPIOGEN
    reset: RCC.AHB1RSTR.GPIOGRST
    lacks: [BRR, HSLVR, SECCFGR]
  GPIOH:
    address: 0x40021C00
    registers: gpio_v2/GPIO
    bus: HCLK1
    enable: RCC.AHB1ENR.GPIOHEN
    reset: RCC.AHB1RSTR.GPIOHRST
    lacks: [BRR, HSLVR, SECCFGR]
  I2C1:
    address: 0x40005400
    registers: i2c_v1/I2C
    bus: PCLK1
    enable: RCC.APB1ENR.I2C1EN
    reset: RCC.APB1RSTR.I2C1RST
    interrupts: {ER: I2C1_ER, EV: I2C1_EV}
    pins:
      SCL: {PB6: 4, PB8: 4}
      SDA: {PB7: 4, PB9: 4}
      SMBA: {PB5: 4}
    dma:
      RX: {DMA1_CH0: 1, DMA1_CH5: 1}
      TX: {DMA1_CH1: 0, DMA1_CH6: 1, DMA1_CH7: 1}
  I2C2:
    address: 0x40005800
    registers: i2c_v1/I2C
    bus: PCLK1
    enable: RCC.APB1ENR.I2C2EN
    reset: RCC.APB1RSTR.I2C2RST
    interrupts: {ER: I2C2_ER, EV: I2C2_EV}
    pins:
      SCL: {PB10: 4, PF1: 4}
      SDA: {PB3: 9, PB9: 9, PB11: 4, PF0: 4}
      SMBA: {PB12: 4, PF2: 4}
    dma:
      RX: {DMA1_CH2: 7, DMA1_CH3: 7}
      TX: {DMA1_CH7: 7}
  I2C3:
    address: 0x40005C00
    registers: i2c_v1/I2C
    bus: PCLK1
    enable: RCC.APB1ENR.I2C3EN
    reset: RCC.APB1RSTR.I2C3RST
    interrupts: {ER: I2C3_ER, EV: I2C3_EV}
    pins:
      SCL: {PA8: 4}
      SDA: {PB4: 9, PB8: 9, PC9: 4}
      SMBA: {PA9: 4}
    dma:
      RX: {DMA1_CH1: 1, DMA1_CH2: 3}
      TX: {DMA1_CH4: 3, DMA1_CH5: 6}
  I2S2:
    address: 0x40003400
    registers: spi_v2_i2s/SPI
    interrupts: {GLOBAL: SPI2}
    dma:
      EXT: {DMA1_CH3: 3, DMA1_CH4: 2}
  I2S3:
    address: 0x40004000
    registers: spi_v2_i2s/SPI
    interrupts: {GLOBAL: SPI3}
    dma:
      EXT: {DMA1_CH0: 3, DMA1_CH2: 2, DMA1_CH5: 2}
  IWDG:
    address: 0x40003000
    registers: iwdg_v1/IWDG
  LPTIM1:
    address: 0x40002400
    registers: lptim_v1a/LPTIM
    bus: PCLK1
    enable: RCC.APB1ENR.LPTIM1EN
    reset: RCC.APB1RSTR.LPTIM1RST
    interrupts: {GLOBAL: LPTIM1}
    pins:
      ETR: {PB6: 1, PC3: 1}
      IN1: {PB5: 1, PC0: 1}
      IN2: {PB7: 1, PC2: 1}
      OUT: {PB2: 1, PB8: 1, PC1: 1}
  NVIC:
    address: 0xE000E100
    registers: nvic_v1
  PWR:
    address: 0x40007000
    registers: pwr_f4/PWR
    bus: PCLK1
    enable: RCC.APB1ENR.PWREN
    reset: RCC.APB1RSTR.PWRRST
    lacks: [CR1.VOS_SCALE1]
    reset_values: {CR1: 0x8000}
  QUADSPI:
    address: 0xA0001000
    registers: quadspi_v1/QUADSPI
    bus: HCLK3
    enable: RCC.AHB3ENR.QUADSPIEN
    reset: RCC.AHB3RSTR.QUADSPIRST
    interrupts: {GLOBAL: QUADSPI}
    pins:
      BK1_IO0: {PC9: 9, PD11: 9, PF8: 10}
      BK1_IO1: {PC10: 9, PD12: 9, PF9: 10}
      BK1_IO2: {PC8: 9, PE2: 9, PF7: 9}
      BK1_IO3: {PA1: 9, PD13: 9, PF6: 9}
      BK1_NCS: {PB6: 10, PG6: 10}
      BK2_IO0: {PA6: 10, PE7: 10}
      BK2_IO1: {PA7: 10, PE8: 10}
      BK2_IO2: {PC4: 10, PE9: 10, PG9: 9}
      BK2_IO3: {PC5: 10, PE10: 10, PG14: 9}
      BK2_NCS: {PC11: 9}
      CLK: {PB1: 9, PB2: 9, PD3: 9}
    dma:
      QUADSPI: {DMA2_CH7: 3}
  RCC:
    address: 0x40023800
    registers: rcc_f4/RCC
    lacks: [PLLSAICFGR]
    reset_values: {AHB3LPENR: 0x3}
    interrupts: {GLOBAL: RCC}
    pins:
      MCO_1: {PA8: 0}
      MCO_2: {PC9: 0}
      OSC32_IN: {PC14: ~}
      OSC32_OUT: {PC15: ~}
      OSC_IN: {PH0: ~}
      OSC_OUT: {PH1: ~}
  RNG:
    address: 0x50060800
    registers: rng_v1/RNG
    bus: HCLK2
    enable: RCC.AHB2ENR.RNGEN
    reset: RCC.AHB2RSTR.RNGRST
    interrupts: {GLOBAL: RNG}
  RTC:
    address: 0x40002800
    registers: rtc_v2_f4/RTC
    bus: PCLK1
    enable: RCC.APB1ENR.RTCAPBEN
    interrupts: {ALARM: RTC_Alarm, STAMP: TAMP_STAMP, TAMP: TAMP_STAMP, WKUP: RTC_WKUP}
    pins:
      AF1: {PC13: ~}
      REFIN: {PB15: 0}
  SAI1:
    address: 0x40015800
    registers: sai_v2/SAI
    bus: PCLK2
    enable: RCC.APB2ENR.SAI1EN
    reset: RCC.APB2RSTR.SAI1RST
    interrupts: {A: SAI1, B: SAI1}
    pins:
      FS_A: {PB5: 10, PE6: 7}
      FS_B: {PC3: 7, PF9: 7}
      MCLK_A: {PA15: 10, PE2: 7}
      MCLK_B: {PC0: 7, PF7: 7}
      SCK_A: {PB4: 10, PE5: 7}
      SCK_B: {PC2: 7, PF8: 7}
      SD_A: {PB3: 10, PE4: 7}
      SD_B: {PA3: 10, PC1: 7, PE3: 7, PF6: 7}
    dma:
      A: {DMA2_CH1: 0, DMA2_CH3: 0}
      B: {DMA2_CH4: 1, DMA2_CH5: 0}
  SCB:
    address: 0xE000ED00
    registers: scb_v1
  SDIO:
    address: 0x40012C00
    registers: sdmmc_v1/SDMMC
    bus: PCLK2
    enable: RCC.APB2ENR.SDIOEN
    reset: RCC.APB2RSTR.SDIORST
    interrupts: {GLOBAL: SDIO}
    pins:
      CK: {PB15: 12, PC12: 12}
      CMD: {PA6: 12, PD2: 12}
      D0: {PB4: 12, PB6: 12, PC8: 12}
      D1: {PA8: 12, PC9: 12}
      D2: {PA9: 12, PC10: 12}
      D3: {PB5: 12, PC11: 12}
      D4: {PB8: 12}
      D5: {PB9: 12}
      D6: {PB14: 12, PC6: 12}
      D7: {PB10: 12, PC7: 12}
    dma:
      SDIO: {DMA2_CH3: 4, DMA2_CH6: 4}
      RX: {DMA2_CH3: 4, DMA2_CH6: 4}
      TX: {DMA2_CH3: 4, DMA2_CH6: 4}
  SPI1:
    address: 0x40013000
    registers: spi_v2_i2s/SPI
    bus: PCLK2
    enable: RCC.APB2ENR.SPI1EN
    reset: RCC.APB2RSTR.SPI1RST
    interrupts: {GLOBAL: SPI1}
    pins:
      I2S_CK: {PA5: 5, PB3: 5}
      I2S_MCK: {PC4: 5}
      I2S_SD: {PA7: 5, PB5: 5}
      I2S_WS: {PA4: 5, PA15: 5}
      MISO: {PA6: 5, PB4: 5}
      MOSI: {PA7: 5, PB5: 5}
      NSS: {PA4: 5, PA15: 5}
      SCK: {PA5: 5, PB3: 5}
    dma:
      RX: {DMA2_CH0: 3, DMA2_CH2: 3}
      TX: {DMA2_CH2: 2, DMA2_CH3: 3, DMA2_CH5: 3}
  SPI2:
    address: 0x40003800
    registers: spi_v2_i2s/SPI
    bus: PCLK1
    enable: RCC.APB1ENR.SPI2EN
    reset: RCC.APB1RSTR.SPI2RST
    interrupts: {GLOBAL: SPI2}
    pins:
      I2S_CK: {PA9: 5, PB10: 5, PB13: 5, PC7: 5, PD3: 5}
      I2S_MCK: {PA3: 5, PA6: 6, PC6: 5}
      I2S_SD: {PA10: 5, PB15: 5, PC3: 5}
      I2S_WS: {PA11: 5, PB9: 5, PB12: 5}
      I2S_ext_SD: {PB14: 6, PC2: 6}
      MISO: {PA12: 5, PB14: 5, PC2: 5}
      MOSI: {PA10: 5, PB15: 5, PC3: 5}
      NSS: {PA11: 5, PB9: 5, PB12: 5}
      SCK: {PA9: 5, PB10: 5, PB13: 5, PC7: 5, PD3: 5}
    dma:
      RX: {DMA1_CH3: 0}
      TX: {DMA1_CH4: 0}
  SPI3:
    address: 0x40003C00
    registers: spi_v2_i2s/SPI
    bus: PCLK1
    enable: RCC.APB1ENR.SPI3EN
    reset: RCC.APB1RSTR.SPI3RST
    interrupts: {GLOBAL: SPI3}
    pins:
      I2S_CK: {PB3: 6, PB12: 5, PC10: 6}
      I2S_MCK: {PB10: 6, PC7: 6}
      I2S_SD: {PB5: 6, PC12: 6, PD6: 5}
      I2S_WS: {PA4: 6, PA15: 6}
      I2S_ext_SD: {PB4: 5, PC11: 5}
      MISO: {PB4: 6, PC11: 6}
      MOSI: {PB5: 6, PC12: 6, PD6: 5}
      NSS: {PA4: 6, PA15: 6}
      SCK: {PB3: 6, PB12: 7, PC10: 6}
    dma:
      RX: {DMA1_CH0: 0, DMA1_CH2: 0}
      TX: {DMA1_CH5: 0, DMA1_CH7: 0}
  SPI4:
    address: 0x40013400
    registers: spi_v2_i2s/SPI
    bus: PCLK2
    enable: RCC.APB2ENR.SPI4EN
    reset: RCC.APB2RSTR.SPI4RST
    interrupts: {GLOBAL: SPI4}
    pins:
      I2S_CK: {PB13: 6, PE2: 5, PE12: 5}
      I2S_SD: {PA1: 5, PE6: 5, PE14: 5}
      I2S_WS: {PB12: 6, PE4: 5, PE11: 5}
      MISO: {PA11: 6, PE5: 5, PE13: 5}
      MOSI: {PA1: 5, PE6: 5, PE14: 5}
      NSS: {PB12: 6, PE4: 5, PE11: 5}
      SCK: {PB13: 6, PE2: 5, PE12: 5}
    dma:
      RX: {DMA2_CH0: 4, DMA2_CH3: 5, DMA2_CH4: 4}
      TX: {DMA2_CH1: 4, DMA2_CH4: 5}
  SPI5:
    address: 0x40015000
    registers: spi_v2_i2s/SPI
    bus: PCLK2
    enable: RCC.APB2ENR.SPI5EN
    reset: RCC.APB2RSTR.SPI5RST
    interrupts: {GLOBAL: SPI5}
    pins:
      I2S_CK: {PB0: 6, PE2: 6, PE12: 6}
      I2S_SD: {PA10: 6, PB8: 6, PE6: 6, PE14: 6}
      I2S_WS: {PB1: 6, PE4: 6, PE11: 6}
      MISO: {PA12: 6, PE5: 6, PE13: 6}
      MOSI: {PA10: 6, PB8: 6, PE6: 6, PE14: 6}
      NSS: {PB1: 6, PE4: 6, PE11: 6}
      SCK: {PB0: 6, PE2: 6, PE12: 6}
    dma:
      RX: {DMA2_CH3: 2, DMA2_CH5: 7}
      TX: {DMA2_CH4: 2, DMA2_CH5: 5, DMA2_CH6: 7}
  SYSCFG:
    address: 0x40013800
    registers: syscfg_f4/SYSCFG
    bus: PCLK2
    enable: RCC.APB2ENR.SYSCFGEN
    reset: RCC.APB2RSTR.SYSCFGRST
  SYSTICK:
    address: 0xE000E010
    registers: systick_v1
  TIM1:
    address: 0x40010000
    registers: timer_v1/TIM_ADV
    bus: PCLK2
    enable: RCC.APB2ENR.TIM1EN
    reset: RCC.APB2RSTR.TIM1RST
    lacks: [CCMR3, CCR5, CCR6, AF1, AF2, TISEL]
    interrupts: {BRK: TIM1_BRK_TIM9, CC: TIM1_CC, COM: TIM1_TRG_COM_TIM11, TRG: TIM1_TRG_COM_TIM11, UP: TIM1_UP_TIM10}
    pins:
      BKIN: {PA6: 1, PB12: 1, PE15: 1}
      CH1: {PA8: 1, PE9: 1}
      CH1N: {PA7: 1, PB13: 1, PE8: 1}
      CH2: {PA9: 1, PE11: 1}
      CH2N: {PB0: 1, PB14: 1, PE10: 1}
      CH3: {PA10: 1, PE13: 1}
      CH3N: {PB1: 1, PB15: 1, PE12: 1}
      CH4: {PA11: 1, PE14: 1}
      ETR: {PA12: 1, PE7: 1, PF10: 1}
    dma:
      TRIG: {DMA2_CH0: 6, DMA2_CH4: 6}
      CH1: {DMA2_CH1: 6, DMA2_CH3: 6, DMA2_CH6: 0}
      CH2: {DMA2_CH2: 6, DMA2_CH6: 0}
      CH4: {DMA2_CH4: 6}
      COM: {DMA2_CH4: 6}
      UP: {DMA2_CH5: 6}
      CH3: {DMA2_CH6: 0}
      CH3_2: {DMA2_CH6: 6}
  TIM2:
    address: 0x40000000
    registers: timer_v1/TIM_GP32
    bus: PCLK1
    enable: RCC.APB1ENR.TIM2EN
    reset: RCC.APB1RSTR.TIM2RST
    lacks: [AF1, TISEL]
    interrupts: {BRK: TIM2, CC: TIM2, COM: TIM2, DIR: TIM2, ER: TIM2, IDX: TIM2, TRG: TIM2, UP: TIM2}
    pins:
      CH1: {PA0: 1, PA5: 1, PA15: 1}
      CH2: {PA1: 1, PB3: 1}
      CH3: {PA2: 1, PB10: 1}
      CH4: {PA3: 1, PB11: 1}
      ETR: {PA0: 1, PA5: 1, PA15: 1}
    dma:
      UP: {DMA1_CH1: 3, DMA1_CH7: 3}
      CH3: {DMA1_CH1: 3}
      CH1: {DMA1_CH5: 3}
      CH2: {DMA1_CH6: 3}
      CH4: {DMA1_CH6: 3, DMA1_CH7: 3}
  TIM3:
    address: 0x40000400
    registers: timer_v1/TIM_GP16
    bus: PCLK1
    enable: RCC.APB1ENR.TIM3EN
    reset: RCC.APB1RSTR.TIM3RST
    lacks: [AF1, TISEL]
    interrupts: {BRK: TIM3, CC: TIM3, COM: TIM3, DIR: TIM3, ER: TIM3, IDX: TIM3, TRG: TIM3, UP: TIM3}
    pins:
      CH1: {PA6: 2, PB4: 2, PC6: 2}
      CH2: {PA7: 2, PB5: 2, PC7: 2}
      CH3: {PB0: 2, PC8: 2}
      CH4: {PB1: 2, PC9: 2}
      ETR: {PD2: 2}
    dma:
      CH4: {DMA1_CH2: 5}
      UP: {DMA1_CH2: 5}
      CH1: {DMA1_CH4: 5}
      TRIG: {DMA1_CH4: 5}
      CH2: {DMA1_CH5: 5}
      CH3: {DMA1_CH7: 5}
  TIM4:
    address: 0x40000800
    registers: timer_v1/TIM_GP16
    bus: PCLK1
    enable: RCC.APB1ENR.TIM4EN
    reset: RCC.APB1RSTR.TIM4RST
    lacks: [AF1, TISEL]
    interrupts: {BRK: TIM4, CC: TIM4, COM: TIM4, DIR: TIM4, ER: TIM4, IDX: TIM4, TRG: TIM4, UP: TIM4}
    pins:
      CH1: {PB6: 2, PD12: 2}
      CH2: {PB7: 2, PD13: 2}
      CH3: {PB8: 2, PD14: 2}
      CH4: {PB9: 2, PD15: 2}
      ETR: {PE0: 2}
    dma:
      CH1: {DMA1_CH0: 2}
      CH2: {DMA1_CH3: 2}
      UP: {DMA1_CH6: 2}
      CH3: {DMA1_CH7: 2}
  TIM5:
    address: 0x40000C00
    registers: timer_v1/TIM_GP32
    bus: PCLK1
    enable: RCC.APB1ENR.TIM5EN
    reset: RCC.APB1RSTR.TIM5RST
    lacks: [AF1, TISEL]
    interrupts: {BRK: TIM5, CC: TIM5, COM: TIM5, DIR: TIM5, ER: TIM5, IDX: TIM5, TRG: TIM5, UP: TIM5}
    pins:
      CH1: {PA0: 2, PF3: 2}
      CH2: {PA1: 2, PF4: 2}
      CH3: {PA2: 2, PF5: 2}
      CH4: {PA3: 2, PF10: 2}
    dma:
      CH3: {DMA1_CH0: 6}
      UP: {DMA1_CH0: 6, DMA1_CH6: 6}
      CH4: {DMA1_CH1: 6, DMA1_CH3: 6}
      TRIG: {DMA1_CH1: 6, DMA1_CH3: 6}
      CH1: {DMA1_CH2: 6}
      CH2: {DMA1_CH4: 6}
  TIM6:
    address: 0x40001000
    registers: timer_v1/TIM_BASIC
    bus: PCLK1
    enable: RCC.APB1ENR.TIM6EN
    reset: RCC.APB1RSTR.TIM6RST
    interrupts: {BRK: TIM6_DAC, CC: TIM6_DAC, COM: TIM6_DAC, DIR: TIM6_DAC, ER: TIM6_DAC, IDX: TIM6_DAC, TRG: TIM6_DAC,
      UP: TIM6_DAC}
    dma:
      UP: {DMA1_CH1: 7}
  TIM7:
    address: 0x40001400
    registers: timer_v1/TIM_BASIC
    bus: PCLK1
    enable: RCC.APB1ENR.TIM7EN
    reset: RCC.APB1RSTR.TIM7RST
    interrupts: {BRK: TIM7, CC: TIM7, COM: TIM7, DIR: TIM7, ER: TIM7, IDX: TIM7, TRG: TIM7, UP: TIM7}
    dma:
      UP: {DMA1_CH2: 1, DMA1_CH4: 1}
  TIM8:
    address: 0x40010400
    registers: timer_v1/TIM_ADV
    bus: PCLK2
    enable: RCC.APB2ENR.TIM8EN
    reset: RCC.APB2RSTR.TIM8RST
    lacks: [CCMR3, CCR5, CCR6, AF1, AF2, TISEL]
    interrupts: {BRK: TIM8_BRK_TIM12, CC: TIM8_CC, COM: TIM8_TRG_COM_TIM14, TRG: TIM8_TRG_COM_TIM14, UP: TIM8_UP_TIM13}
    pins:
      BKIN: {PA6: 3, PF12: 3}
      CH1: {PC6: 3}
      CH1N: {PA5: 3, PA7: 3}
      CH2: {PC7: 3}
      CH2N: {PB0: 3, PB14: 3}
      CH3: {PC8: 3}
      CH3N: {PB1: 3, PB15: 3}
      CH4: {PC9: 3}
      ETR: {PA0: 3, PF11: 3}
    dma:
      UP: {DMA2_CH1: 7}
      CH1: {DMA2_CH2: 0}
      CH2: {DMA2_CH2: 0, DMA2_CH3: 7}
      CH3: {DMA2_CH2: 0, DMA2_CH4: 7}
      CH1_2: {DMA2_CH2: 7}
      CH4: {DMA2_CH7: 7}
      TRIG: {DMA2_CH7: 7}
      COM: {DMA2_CH7: 7}
  TIM9:
    address: 0x40014000
    registers: timer_v1/TIM_2CH
    bus: PCLK2
    enable: RCC.APB2ENR.TIM9EN
    reset: RCC.APB2RSTR.TIM9RST
    lacks: [TISEL]
    interrupts: {BRK: TIM1_BRK_TIM9, CC: TIM1_BRK_TIM9, COM: TIM1_BRK_TIM9, DIR: TIM1_BRK_TIM9, ER: TIM1_BRK_TIM9,
      IDX: TIM1_BRK_TIM9, TRG: TIM1_BRK_TIM9, UP: TIM1_BRK_TIM9}
    pins:
      CH1: {PA2: 3, PE5: 3}
      CH2: {PA3: 3, PE6: 3}
  TIM10:
    address: 0x40014400
    registers: timer_v1/TIM_1CH
    bus: PCLK2
    enable: RCC.APB2ENR.TIM10EN
    reset: RCC.APB2RSTR.TIM10RST
    lacks: [TISEL]
    interrupts: {BRK: TIM1_UP_TIM10, CC: TIM1_UP_TIM10, COM: TIM1_UP_TIM10, DIR: TIM1_UP_TIM10, ER: TIM1_UP_TIM10,
      IDX: TIM1_UP_TIM10, TRG: TIM1_UP_TIM10, UP: TIM1_UP_TIM10}
    pins:
      CH1: {PB8: 3, PF6: 3}
  TIM11:
    address: 0x40014800
    registers: timer_v1/TIM_1CH
    bus: PCLK2
    enable: RCC.APB2ENR.TIM11EN
    reset: RCC.APB2RSTR.TIM11RST
    lacks: [TISEL]
    interrupts: {BRK: TIM1_TRG_COM_TIM11, CC: TIM1_TRG_COM_TIM11, COM: TIM1_TRG_COM_TIM11, DIR: TIM1_TRG_COM_TIM11,
      ER: TIM1_TRG_COM_TIM11, IDX: TIM1_TRG_COM_TIM11, TRG: TIM1_TRG_COM_TIM11, UP: TIM1_TRG_COM_TIM11}
    pins:
      CH1: {PB9: 3, PF7: 3}
  TIM12:
    address: 0x40001800
    registers: timer_v1/TIM_2CH
    bus: PCLK1
    enable: RCC.APB1ENR.TIM12EN
    reset: RCC.APB1RSTR.TIM12RST
    lacks: [TISEL]
    interrupts: {BRK: TIM8_BRK_TIM12, CC: TIM8_BRK_TIM12, COM: TIM8_BRK_TIM12, DIR: TIM8_BRK_TIM12, ER: TIM8_BRK_TIM12,
      IDX: TIM8_BRK_TIM12, TRG: TIM8_BRK_TIM12, UP: TIM8_BRK_TIM12}
    pins:
      CH1: {PB14: 9}
      CH2: {PB15: 9}
  TIM13:
    address: 0x40001C00
    registers: timer_v1/TIM_1CH
    bus: PCLK1
    enable: RCC.APB1ENR.TIM13EN
    reset: RCC.APB1RSTR.TIM13RST
    lacks: [TISEL]
    interrupts: {BRK: TIM8_UP_TIM13, CC: TIM8_UP_TIM13, COM: TIM8_UP_TIM13, DIR: TIM8_UP_TIM13, ER: TIM8_UP_TIM13,
      IDX: TIM8_UP_TIM13, TRG: TIM8_UP_TIM13, UP: TIM8_UP_TIM13}
    pins:
      CH1: {PA6: 9, PF8: 9}
  TIM14:
    address: 0x40002000
    registers: timer_v1/TIM_1CH
    bus: PCLK1
    enable: RCC.APB1ENR.TIM14EN
    reset: RCC.APB1RSTR.TIM14RST
    lacks: [TISEL]
    interrupts: {BRK: TIM8_TRG_COM_TIM14, CC: TIM8_TRG_COM_TIM14, COM: TIM8_TRG_COM_TIM14, DIR: TIM8_TRG_COM_TIM14,
      ER: TIM8_TRG_COM_TIM14, IDX: TIM8_TRG_COM_TIM14, TRG: TIM8_TRG_COM_TIM14, UP: TIM8_TRG_COM_TIM14}
    pins:
      CH1: {PA7: 9, PF9: 9}
  TS_CAL1:
    address: 0x1FFF7A2C
    registers: tscal_v1/TSCAL
  TS_CAL2:
    address: 0x1FFF7A2E
    registers: tscal_v1/TSCAL
  UART4:
    address: 0x40004C00
    registers: usart_v2/USART
    bus: PCLK1
    enable: RCC.APB1ENR.UART4EN
    reset: RCC.APB1RSTR.UART4RST
    interrupts: {GLOBAL: UART4}
    pins:
      RX: {PA1: 8, PA11: 11, PC11: 8, PD0: 11}
      TX: {PA0: 8, PA12: 11, PD1: 11, PD10: 8}
    dma:
      RX: {DMA1_CH2: 4}
      TX: {DMA1_CH4: 4}
  UART5:
    address: 0x40005000
    registers: usart_v2/USART
    bus: PCLK1
    enable: RCC.APB1ENR.UART5EN
    reset: RCC.APB1RSTR.UART5RST
    interrupts: {GLOBAL: UART5}
    pins:
      RX: {PB5: 11, PB8: 11, PB12: 11, PD2: 8}
      TX: {PB6: 11, PB9: 11, PB13: 11, PC12: 8}
    dma:
      RX: {DMA1_CH0: 4}
      TX: {DMA1_CH7: 8}
  UART7:
    address: 0x40007800
    registers: usart_v2/USART
    bus: PCLK1
    enable: RCC.APB1ENR.UART7EN
    reset: RCC.APB1RSTR.UART7RST
    interrupts: {GLOBAL: UART7}
    pins:
      RX: {PA8: 8, PB3: 8, PE7: 8, PF6: 8}
      TX: {PA15: 8, PB4: 8, PE8: 8, PF7: 8}
    dma:
      TX: {DMA1_CH1: 5}
      RX: {DMA1_CH3: 5}
  UART8:
    address: 0x40007C00
    registers: usart_v2/USART
    bus: PCLK1
    enable: RCC.APB1ENR.UART8EN
    reset: RCC.APB1RSTR.UART8RST
    interrupts: {GLOBAL: UART8}
    pins:
      RX: {PE0: 8, PF8: 8}
      TX: {PE1: 8, PF9: 8}
    dma:
      TX: {DMA1_CH0: 5}
      RX: {DMA1_CH6: 5}
  UART9:
    address: 0x40011800
    registers: usart_v2/USART
    bus: PCLK2
    enable: RCC.APB2ENR.UART9EN
    reset: RCC.APB2RSTR.UART9RST
    interrupts: {GLOBAL: UART9}
    pins:
      RX: {PD14: 11, PG0: 11}
      TX: {PD15: 11, PG1: 11}
    dma:
      TX: {DMA2_CH0: 1}
      RX: {DMA2_CH7: 0}
  UART10:
    address: 0x40011C00
    registers: usart_v2/USART
    bus: PCLK2
    enable: RCC.APB2ENR.UART10EN
    reset: RCC.APB2RSTR.UART10RST
    interrupts: {GLOBAL: UART10}
    pins:
      RX: {PE2: 11, PG11: 11}
      TX: {PE3: 11, PG12: 11}
    dma:
      RX: {DMA2_CH0: 5, DMA2_CH3: 9}
      TX: {DMA2_CH5: 9, DMA2_CH7: 6}
  UID:
    address: 0x1FFF7A10
    registers: uid_v1/UID
  USART1:
    address: 0x40011000
    registers: usart_v2/USART
    bus: PCLK2
    enable: RCC.APB2ENR.USART1EN
    reset: RCC.APB2RSTR.USART1RST
    interrupts: {GLOBAL: USART1}
    pins:
      CK: {PA8: 7}
      CTS: {PA11: 7}
      RTS: {PA12: 7}
      RX: {PA10: 7, PB3: 7, PB7: 7}
      TX: {PA9: 7, PA15: 7, PB6: 7}
    dma:
      RX: {DMA2_CH2: 4, DMA2_CH5: 4}
      TX: {DMA2_CH7: 4}
  USART2:
    address: 0x40004400
    registers: usart_v2/USART
    bus: PCLK1
    enable: RCC.APB1ENR.USART2EN
    reset: RCC.APB1RSTR.USART2RST
    interrupts: {GLOBAL: USART2}
    pins:
      CK: {PA4: 7, PD7: 7}
      CTS: {PA0: 7, PD3: 7}
      RTS: {PA1: 7, PD4: 7}
      RX: {PA3: 7, PD6: 7}
      TX: {PA2: 7, PD5: 7}
    dma:
      RX: {DMA1_CH5: 4, DMA1_CH7: 6}
      TX: {DMA1_CH6: 4}
  USART3:
    address: 0x40004800
    registers: usart_v2/USART
    bus: PCLK1
    enable: RCC.APB1ENR.USART3EN
    reset: RCC.APB1RSTR.USART3RST
    interrupts: {GLOBAL: USART3}
    pins:
      CK: {PB12: 8, PC12: 7, PD10: 7}
      CTS: {PB13: 8, PD11: 7}
      RTS: {PB14: 7, PD12: 7}
      RX: {PB11: 7, PC5: 7, PC11: 7, PD9: 7}
      TX: {PB10: 7, PC10: 7, PD8: 7}
    dma:
      RX: {DMA1_CH1: 4}
      TX: {DMA1_CH3: 4, DMA1_CH4: 7}
  USART6:
    address: 0x40011400
    registers: usart_v2/USART
    bus: PCLK2
    enable: RCC.APB2ENR.USART6EN
    reset: RCC.APB2RSTR.USART6RST
    interrupts: {GLOBAL: USART6}
    pins:
      CK: {PC8: 8, PG7: 8}
      CTS: {PG13: 8, PG15: 8}
      RTS: {PG8: 8, PG12: 8}
      RX: {PA12: 8, PC7: 8, PG9: 8}
      TX: {PA11: 8, PC6: 8, PG14: 8}
    dma:
      RX: {DMA2_CH1: 5, DMA2_CH2: 5}
      TX: {DMA2_CH6: 5, DMA2_CH7: 5}
  USB_OTG_FS:
    address: 0x50000000
    registers: otg_v1/OTG
    bus: HCLK2
    enable: RCC.AHB2ENR.USB_OTG_FSEN
    reset: RCC.AHB2RSTR.USB_OTG_FSRST
    interrupts: {EP1_IN: OTG_FS, EP1_OUT: OTG_FS, GLOBAL: OTG_FS, WKUP: OTG_FS_WKUP}
    pins:
      DM: {PA11: 10}
      DP: {PA12: 10}
      ID: {PA10: 10}
      SOF: {PA8: 10}
      VBUS: {PA9: 10}
  WWDG:
    address: 0x40002C00
    registers: wwdg_v1/WWDG
    bus: PCLK1
    enable: RCC.APB1ENR.WWDGEN
    reset: RCC.APB1RSTR.WWDGRST
    interrupts: {GLOBAL: WWDG, RST: WWDG}
parts:
  STM32F413CG:
    like: STM32F413RG
    without:
      pins: [PC0, PC1, PC2, PC3, PC4, PC5, PC6, PC7, PC8, PC9, PC10, PC11, PC12, PD2]
      peripherals: [FSMC, QUADSPI, USART3]
  STM32F413CH:
    like: STM32F413CG
    memory:
      BANK_1_REGION_3: {size: 0x160000}
  STM32F413MG:
    like: STM32F413VG
    without:
      pins: [PB11, PD1, PD3, PD4, PD5, PD6, PD7, PD8, PD11, PD12, PD13, PD14, PD15, PE0, PE1, PE2, PE3, PE4, PE5, PE6, PE7,
        PE8]
      peripherals: [UART8, UART9, UART10]
  STM32F413MH:
    like: STM32F413MG
    memory:
      BANK_1_REGION_3: {size: 0x160000}
  STM32F413RG:
    like: STM32F413MG
    without:
      pins: [PD0, PD9, PD10, PE9, PE10, PE11, PE12, PE13, PE14, PE15]
      peripherals.FSMC.pins: [D13, DA13]
  STM32F413RH:
    like: STM32F413RG
    memory:
      BANK_1_REGION_3: {size: 0x160000}
  STM32F413VG:
    without:
      pins: [PF0, PF1, PF2, PF3, PF4, PF5, PF6, PF7, PF8, PF9, PF10, PF11, PF12, PF13, PF14, PF15, PG0, PG1, PG2, PG3, PG4,
        PG5, PG6, PG7, PG8, PG9, PG10, PG11, PG12, PG13, PG14, PG15]
  STM32F413VH:
    like: STM32F413VG
    memory:
      BANK_1_REGION_3: {size: 0x160000}
  STM32F413ZG: {}
  STM32F413ZH:
    memory:
      BANK_1_REGION_3: {size: 0x160000}
