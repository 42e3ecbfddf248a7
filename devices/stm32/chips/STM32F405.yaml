name: STM32F405
description: "Cortex-M4 at up to 168 MHz, with two USB controllers"
cpu: {name: CM4, fpu: single, priority_bits: 4, timer_frequency: 16000000}
memory:
  BANK_1_REGION_1: {kind: flash, address: 0x8000000, size: 0x10000}
  BANK_1_REGION_2: {kind: flash, address: 0x8010000, size: 0x10000}
  BANK_1_REGION_3: {kind: flash, address: 0x8020000, size: 0xE0000}
  CCMRAM: {kind: ram, address: 0x10000000, size: 0x10000}
  OTP: {kind: flash, address: 0x1FFF7800, size: 0x210}
  SRAM: {kind: ram, address: 0x20000000, size: 0x1C000}
  SRAM2: {kind: ram, address: 0x2001C000, size: 0x4000}
interrupts: {WWDG: 0, PVD: 1, TAMP_STAMP: 2, RTC_WKUP: 3, FLASH: 4, RCC: 5, EXTI0: 6, EXTI1: 7, EXTI2: 8, EXTI3: 9,
  EXTI4: 10, DMA1_Stream0: 11, DMA1_Stream1: 12, DMA1_Stream2: 13, DMA1_Stream3: 14, DMA1_Stream4: 15,
  DMA1_Stream5: 16, DMA1_Stream6: 17, ADC: 18, CAN1_TX: 19, CAN1_RX0: 20, CAN1_RX1: 21, CAN1_SCE: 22,
  EXTI9_5: 23, TIM1_BRK_TIM9: 24, TIM1_UP_TIM10: 25, TIM1_TRG_COM_TIM11: 26, TIM1_CC: 27, TIM2: 28, TIM3: 29,
  TIM4: 30, I2C1_EV: 31, I2C1_ER: 32, I2C2_EV: 33, I2C2_ER: 34, SPI1: 35, SPI2: 36, USART1: 37, USART2: 38,
  USART3: 39, EXTI15_10: 40, RTC_Alarm: 41, OTG_FS_WKUP: 42, TIM8_BRK_TIM12: 43, TIM8_UP_TIM13: 44,
  TIM8_TRG_COM_TIM14: 45, TIM8_CC: 46, DMA1_Stream7: 47, FSMC: 48, SDIO: 49, TIM5: 50, SPI3: 51, UART4: 52,
  UART5: 53, TIM6_DAC: 54, TIM7: 55, DMA2_Stream0: 56, DMA2_Stream1: 57, DMA2_Stream2: 58, DMA2_Stream3: 59,
  DMA2_Stream4: 60, CAN2_TX: 63, CAN2_RX0: 64, CAN2_RX1: 65, CAN2_SCE: 66, OTG_FS: 67, DMA2_Stream5: 68,
  DMA2_Stream6: 69, DMA2_Stream7: 70, USART6: 71, I2C3_EV: 72, I2C3_ER: 73, OTG_HS_EP1_OUT: 74,
  OTG_HS_EP1_IN: 75, OTG_HS_WKUP: 76, OTG_HS: 77, RNG: 80, FPU: 81}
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
  PH0: GPIOH, PH1: GPIOH, PI0: GPIOI, PI1: GPIOI}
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
  ADC2:
    address: 0x40012100
    registers: adc_v2/ADC
    bus: PCLK2
    enable: RCC.APB2ENR.ADC2EN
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
      ADC2: {DMA2_CH2: 1, DMA2_CH3: 1}
  ADC3:
    address: 0x40012200
    registers: adc_v2/ADC
    bus: PCLK2
    enable: RCC.APB2ENR.ADC3EN
    interrupts: {GLOBAL: ADC}
    pins:
      IN0: {PA0: ~}
      IN1: {PA1: ~}
      IN2: {PA2: ~}
      IN3: {PA3: ~}
      IN4: {PF6: ~}
      IN5: {PF7: ~}
      IN6: {PF8: ~}
      IN7: {PF9: ~}
      IN8: {PF10: ~}
      IN9: {PF3: ~}
      IN10: {PC0: ~}
      IN11: {PC1: ~}
      IN12: {PC2: ~}
      IN13: {PC3: ~}
      IN14: {PF4: ~}
      IN15: {PF5: ~}
    dma:
      ADC3: {DMA2_CH0: 2, DMA2_CH1: 2}
  ADC123_COMMON:
    address: 0x40012300
    registers: adccommon_v2/ADC_COMMON
    reset: RCC.APB2RSTR.ADCRST
  CAN1:
    address: 0x40006400
    registers: can_bxcan/CAN
    bus: PCLK1
    enable: RCC.APB1ENR.CAN1EN
    reset: RCC.APB1RSTR.CAN1RST
    interrupts: {RX0: CAN1_RX0, RX1: CAN1_RX1, SCE: CAN1_SCE, TX: CAN1_TX}
    pins:
      RX: {PA11: 9, PB8: 9, PD0: 9}
      TX: {PA12: 9, PB9: 9, PD1: 9}
  CAN2:
    address: 0x40006800
    registers: can_bxcan/CAN
    bus: PCLK1
    enable: RCC.APB1ENR.CAN2EN
    reset: RCC.APB1RSTR.CAN2RST
    interrupts: {RX0: CAN2_RX0, RX1: CAN2_RX1, SCE: CAN2_SCE, TX: CAN2_TX}
    pins:
      RX: {PB5: 9, PB12: 9}
      TX: {PB6: 9, PB13: 9}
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
    reset_values: {IDCODE: 0x413}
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
    interrupts: {EXTI0: EXTI0, EXTI1: EXTI1, EXTI10: EXTI15_10, EXTI11: EXTI15_10, EXTI12: EXTI15_10, EXTI13: EXTI15_10,
      EXTI14: EXTI15_10, EXTI15: EXTI15_10, EXTI2: EXTI2, EXTI3: EXTI3, EXTI4: EXTI4, EXTI5: EXTI9_5, EXTI6: EXTI9_5,
      EXTI7: EXTI9_5, EXTI8: EXTI9_5, EXTI9: EXTI9_5}
  FLASH:
    address: 0x40023C00
    registers: flash_f4/FLASH
    lacks: [OPTCR.nWRP_HIGH, OPTCR.DB1M, OPTCR.BFB2, CR.MER2, SR.RDERR]
    interrupts: {GLOBAL: FLASH}
  FSMC:
    address: 0xA0000000
    registers: fsmc_v1x3/FSMC
    bus: HCLK3
    enable: RCC.AHB3ENR.FSMCEN
    reset: RCC.AHB3RSTR.FSMCRST
    interrupts: {GLOBAL: FSMC}
    pins:
      A0: {PF0: 12}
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
      ALE: {PD12: 12}
      CD: {PF9: 12}
      CLE: {PD11: 12}
      CLK: {PD3: 12}
      D0: {PD14: 12}
      D1: {PD15: 12}
      D2: {PD0: 12}
      D3: {PD1: 12}
      D4: {PE7: 12}
      D5: {PE8: 12}
      D6: {PE9: 12}
      D7: {PE10: 12}
      D8: {PE11: 12}
      D9: {PE12: 12}
      D10: {PE13: 12}
      D11: {PE14: 12}
      D12: {PE15: 12}
      D13: {PD8: 12}
      D14: {PD9: 12}
      D15: {PD10: 12}
      DA0: {PD14: 12}
      DA1: {PD15: 12}
      DA2: {PD0: 12}
      DA3: {PD1: 12}
      DA4: {PE7: 12}
      DA5: {PE8: 12}
      DA6: {PE9: 12}
      DA7: {PE10: 12}
      DA8: {PE11: 12}
      DA9: {PE12: 12}
      DA10: {PE13: 12}
      DA11: {PE14: 12}
      DA12: {PE15: 12}
      DA13: {PD8: 12}
      DA14: {PD9: 12}
      DA15: {PD10: 12}
      INT2: {PG6: 12}
      INT3: {PG7: 12}
      INTR: {PF10: 12}
      NBL0: {PE0: 12}
      NBL1: {PE1: 12}
      NCE2: {PD7: 12}
      NCE3: {PG9: 12}
      NCE4_1: {PG10: 12}
      NCE4_2: {PG11: 12}
      NE1: {PD7: 12}
      NE2: {PG9: 12}
      NE3: {PG10: 12}
      NE4: {PG12: 12}
      NIORD: {PF6: 12}
      NIOWR: {PF8: 12}
      NL: {PB7: 12}
      NOE: {PD4: 12}
      NREG: {PF7: 12}
      NWAIT: {PD6: 12}
      NWE: {PD5: 12}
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
  GPIOI:
    address: 0x40022000
    registers: gpio_v2/GPIO
    bus: HCLK1
    enable: RCC.AHB1ENR.GPIOIEN
    reset: RCC.AHB1RSTR.GPIOIRST
    lacks: [BRR, HSLVR, SECCFGR]
  I2C1:
    address: 0x40005400
    registers: i2c_v1/I2C
    bus: PCLK1
    enable: RCC.APB1ENR.I2C1EN
    reset: RCC.APB1RSTR.I2C1RST
    lacks: [FLTR]
    interrupts: {ER: I2C1_ER, EV: I2C1_EV}
    pins:
      SCL: {PB6: 4, PB8: 4}
      SDA: {PB7: 4, PB9: 4}
      SMBA: {PB5: 4}
    dma:
      RX: {DMA1_CH0: 1, DMA1_CH5: 1}
      TX: {DMA1_CH6: 1, DMA1_CH7: 1}
  I2C2:
    address: 0x40005800
    registers: i2c_v1/I2C
    bus: PCLK1
    enable: RCC.APB1ENR.I2C2EN
    reset: RCC.APB1RSTR.I2C2RST
    lacks: [FLTR]
    interrupts: {ER: I2C2_ER, EV: I2C2_EV}
    pins:
      SCL: {PB10: 4, PF1: 4}
      SDA: {PB11: 4, PF0: 4}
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
    lacks: [FLTR]
    interrupts: {ER: I2C3_ER, EV: I2C3_EV}
    pins:
      SCL: {PA8: 4}
      SDA: {PC9: 4}
      SMBA: {PA9: 4}
    dma:
      RX: {DMA1_CH2: 3}
      TX: {DMA1_CH4: 3}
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
  NVIC:
    address: 0xE000E100
    registers: nvic_v1
  PWR:
    address: 0x40007000
    registers: pwr_f4/PWR
    bus: PCLK1
    enable: RCC.APB1ENR.PWREN
    reset: RCC.APB1RSTR.PWRRST
    lacks: [CR1.VOS]
    reset_values: {CR1: 0x4000}
  RCC:
    address: 0x40023800
    registers: rcc_f4/RCC
    lacks: [PLLSAICFGR, DCKCFGR, CKGATENR, DCKCFGR2, APB1ENR.RTCAPBEN, APB1LPENR.RTCAPBLPEN]
    interrupts: {GLOBAL: RCC}
    pins:
      MCO_1: {PA8: 0}
      MCO_2: {PC9: 0}
      OSC32_IN: {PC14: 0}
      OSC32_OUT: {PC15: 0}
      OSC_IN: {PH0: 0}
      OSC_OUT: {PH1: 0}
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
    interrupts: {ALARM: RTC_Alarm, STAMP: TAMP_STAMP, TAMP: TAMP_STAMP, WKUP: RTC_WKUP}
    pins:
      AF1: {PC13: 0}
      REFIN: {PB15: 0}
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
      CK: {PC12: 12}
      CMD: {PD2: 12}
      D0: {PC8: 12}
      D1: {PC9: 12}
      D2: {PC10: 12}
      D3: {PC11: 12}
      D4: {PB8: 12}
      D5: {PB9: 12}
      D6: {PC6: 12}
      D7: {PC7: 12}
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
      MISO: {PA6: 5, PB4: 5}
      MOSI: {PA7: 5, PB5: 5}
      NSS: {PA4: 5, PA15: 5}
      SCK: {PA5: 5, PB3: 5}
    dma:
      RX: {DMA2_CH0: 3, DMA2_CH2: 3}
      TX: {DMA2_CH3: 3, DMA2_CH5: 3}
  SPI2:
    address: 0x40003800
    registers: spi_v2_i2s/SPI
    bus: PCLK1
    enable: RCC.APB1ENR.SPI2EN
    reset: RCC.APB1RSTR.SPI2RST
    interrupts: {GLOBAL: SPI2}
    pins:
      I2S_CK: {PB10: 5, PB13: 5, PI1: 5}
      I2S_MCK: {PC6: 5}
      I2S_SD: {PB15: 5, PC3: 5}
      I2S_WS: {PB9: 5, PB12: 5, PI0: 5}
      I2S_ext_SD: {PB14: 6, PC2: 6}
      MISO: {PB14: 5, PC2: 5}
      MOSI: {PB15: 5, PC3: 5}
      NSS: {PB9: 5, PB12: 5, PI0: 5}
      SCK: {PB10: 5, PB13: 5, PI1: 5}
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
      I2S_CK: {PB3: 6, PC10: 6}
      I2S_MCK: {PC7: 6}
      I2S_SD: {PB5: 6, PC12: 6}
      I2S_WS: {PA4: 6, PA15: 6}
      I2S_ext_SD: {PB4: 7, PC11: 5}
      MISO: {PB4: 6, PC11: 6}
      MOSI: {PB5: 6, PC12: 6}
      NSS: {PA4: 6, PA15: 6}
      SCK: {PB3: 6, PC10: 6}
    dma:
      RX: {DMA1_CH0: 0, DMA1_CH2: 0}
      TX: {DMA1_CH5: 0, DMA1_CH7: 0}
  SYSCFG:
    address: 0x40013800
    registers: syscfg_f4/SYSCFG
    bus: PCLK2
    enable: RCC.APB2ENR.SYSCFGEN
    reset: RCC.APB2RSTR.SYSCFGRST
    lacks: [CFGR2, CFGR, MCHDLYCR]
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
      ETR: {PA12: 1, PE7: 1}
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
      CH1: {PA0: 2}
      CH2: {PA1: 2}
      CH3: {PA2: 2}
      CH4: {PA3: 2, PI0: 2}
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
      BKIN: {PA6: 3}
      CH1: {PC6: 3}
      CH1N: {PA5: 3, PA7: 3}
      CH2: {PC7: 3}
      CH2N: {PB0: 3, PB14: 3}
      CH3: {PC8: 3}
      CH3N: {PB1: 3, PB15: 3}
      CH4: {PC9: 3}
      ETR: {PA0: 3}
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
      RX: {PA1: 8, PC11: 8}
      TX: {PA0: 8, PC10: 8}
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
      RX: {PD2: 8}
      TX: {PC12: 8}
    dma:
      RX: {DMA1_CH0: 4}
      TX: {DMA1_CH7: 4}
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
      RX: {PA10: 7, PB7: 7}
      TX: {PA9: 7, PB6: 7}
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
      RX: {DMA1_CH5: 4}
      TX: {DMA1_CH6: 4}
  USART3:
    address: 0x40004800
    registers: usart_v2/USART
    bus: PCLK1
    enable: RCC.APB1ENR.USART3EN
    reset: RCC.APB1RSTR.USART3RST
    interrupts: {GLOBAL: USART3}
    pins:
      CK: {PB12: 7, PC12: 7, PD10: 7}
      CTS: {PB13: 7, PD11: 7}
      RTS: {PB14: 7, PD12: 7}
      RX: {PB11: 7, PC11: 7, PD9: 7}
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
      RX: {PC7: 8, PG9: 8}
      TX: {PC6: 8, PG14: 8}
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
      VBUS: {PA9: ~}
  USB_OTG_HS:
    address: 0x40040000
    registers: otg_v1/OTG
    bus: HCLK1
    enable: RCC.AHB1ENR.USB_OTG_HSEN
    reset: RCC.AHB1RSTR.USB_OTG_HSRST
    interrupts: {EP1_IN: OTG_HS_EP1_IN, EP1_OUT: OTG_HS_EP1_OUT, GLOBAL: OTG_HS, OTG: OTG_HS, WKUP: OTG_HS_WKUP}
    pins:
      DM: {PB14: 12}
      DP: {PB15: 12}
      ID: {PB12: 12}
      SOF: {PA4: 12}
      ULPI_CK: {PA5: 10}
      ULPI_D0: {PA3: 10}
      ULPI_D1: {PB0: 10}
      ULPI_D2: {PB1: 10}
      ULPI_D3: {PB10: 10}
      ULPI_D4: {PB11: 10}
      ULPI_D5: {PB12: 10}
      ULPI_D6: {PB13: 10}
      ULPI_D7: {PB5: 10}
      ULPI_DIR: {PC2: 10}
      ULPI_NXT: {PC3: 10}
      ULPI_STP: {PC0: 10}
      VBUS: {PB13: ~}
  WWDG:
    address: 0x40002C00
    registers: wwdg_v1/WWDG
    bus: PCLK1
    enable: RCC.APB1ENR.WWDGEN
    reset: RCC.APB1RSTR.WWDGRST
    interrupts: {GLOBAL: WWDG, RST: WWDG}
parts:
  STM32F405OE:
    like: STM32F405VG
    without:
      pins: [PC1, PC4, PC5, PD3, PD13, PE0, PE1, PE2, PE3, PE4, PE5, PE6]
    memory:
      BANK_1_REGION_3: {size: 0x60000}
    pins: {PI0: GPIOI, PI1: GPIOI}
  STM32F405OG:
    like: STM32F405OE
    memory:
      BANK_1_REGION_3: {size: 0xE0000}
  STM32F405RG:
    like: STM32F405VG
    without:
      pins: [PD0, PD1, PD3, PD4, PD5, PD6, PD7, PD8, PD9, PD10, PD11, PD12, PD13, PD14, PD15, PE0, PE1, PE2, PE3, PE4, PE5,
        PE6, PE7, PE8, PE9, PE10, PE11, PE12, PE13, PE14, PE15]
      peripherals: [FSMC]
  STM32F405VG:
    without:
      pins: [PF0, PF1, PF2, PF3, PF4, PF5, PF6, PF7, PF8, PF9, PF10, PF11, PF12, PF13, PF14, PF15, PG0, PG1, PG2, PG3, PG4,
        PG5, PG6, PG7, PG8, PG9, PG10, PG11, PG12, PG13, PG14, PG15, PI0, PI1]
  STM32F405ZG:
    without:
      pins: [PI0, PI1]
