name: STM32F103
description: "Cortex-M3 at up to 72 MHz, with USB and CAN"
cpu: {name: CM3, fpu: none, priority_bits: 4, timer_frequency: 8000000}
memory:
  BANK_1: {kind: flash, address: 0x8000000, size: 0x80000}
  BANK_2: {kind: flash, address: 0x8080000, size: 0x40000}
  SRAM: {kind: ram, address: 0x20000000, size: 0x5000}
interrupts: {WWDG: 0, PVD: 1, TAMPER: 2, RTC: 3, FLASH: 4, RCC: 5, EXTI0: 6, EXTI1: 7, EXTI2: 8, EXTI3: 9, EXTI4: 10,
  DMA1_Channel1: 11, DMA1_Channel2: 12, DMA1_Channel3: 13, DMA1_Channel4: 14, DMA1_Channel5: 15,
  DMA1_Channel6: 16, DMA1_Channel7: 17, ADC1_2: 18, USB_HP_CAN1_TX: 19, USB_LP_CAN1_RX0: 20, CAN1_RX1: 21,
  CAN1_SCE: 22, EXTI9_5: 23, TIM1_BRK: 24, TIM1_BRK_TIM9: 24, TIM1_UP: 25, TIM1_UP_TIM10: 25, TIM1_TRG_COM: 26,
  TIM1_TRG_COM_TIM11: 26, TIM1_CC: 27, TIM2: 28, TIM3: 29, TIM4: 30, I2C1_EV: 31, I2C1_ER: 32, I2C2_EV: 33,
  I2C2_ER: 34, SPI1: 35, SPI2: 36, USART1: 37, USART2: 38, USART3: 39, EXTI15_10: 40, RTC_Alarm: 41,
  USBWakeUp: 42, TIM8_BRK: 43, TIM8_BRK_TIM12: 43, TIM8_UP: 44, TIM8_UP_TIM13: 44, TIM8_TRG_COM: 45,
  TIM8_TRG_COM_TIM14: 45, TIM8_CC: 46, ADC3: 47, FSMC: 48, SDIO: 49, TIM5: 50, SPI3: 51, UART4: 52, UART5: 53,
  TIM6: 54, TIM7: 55, DMA2_Channel1: 56, DMA2_Channel2: 57, DMA2_Channel3: 58, DMA2_Channel4_5: 59}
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
  PG8: GPIOG, PG9: GPIOG, PG10: GPIOG, PG11: GPIOG, PG12: GPIOG, PG13: GPIOG, PG14: GPIOG, PG15: GPIOG}
dma_channels:
  DMA1_CH1: {dma: DMA1, channel: 0}
  DMA1_CH2: {dma: DMA1, channel: 1}
  DMA1_CH3: {dma: DMA1, channel: 2}
  DMA1_CH4: {dma: DMA1, channel: 3}
  DMA1_CH5: {dma: DMA1, channel: 4}
  DMA1_CH6: {dma: DMA1, channel: 5}
  DMA1_CH7: {dma: DMA1, channel: 6}
  DMA2_CH1: {dma: DMA2, channel: 0}
  DMA2_CH2: {dma: DMA2, channel: 1}
  DMA2_CH3: {dma: DMA2, channel: 2}
  DMA2_CH4: {dma: DMA2, channel: 3}
  DMA2_CH5: {dma: DMA2, channel: 4}
peripherals:
  ADC1:
    address: 0x40012400
    registers: adc_f1/ADC
    bus: PCLK2
    enable: RCC.APB2ENR.ADC1EN
    reset: RCC.APB2RSTR.ADC1RST
    interrupts: {GLOBAL: ADC1_2}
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
      ADC1: {DMA1_CH1: ~}
  ADC2:
    address: 0x40012800
    registers: adc_f1/ADC
    bus: PCLK2
    enable: RCC.APB2ENR.ADC2EN
    reset: RCC.APB2RSTR.ADC2RST
    interrupts: {GLOBAL: ADC1_2}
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
  ADC3:
    address: 0x40013C00
    registers: adc_f1/ADC
    bus: PCLK2
    enable: RCC.APB2ENR.ADC3EN
    reset: RCC.APB2RSTR.ADC3RST
    interrupts: {GLOBAL: ADC3}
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
      IN10: {PC0: ~}
      IN11: {PC1: ~}
      IN12: {PC2: ~}
      IN13: {PC3: ~}
    dma:
      ADC3: {DMA2_CH5: ~}
  AFIO:
    address: 0x40010000
    registers: afio_f1/AFIO
    bus: PCLK2
    enable: RCC.APB2ENR.AFIOEN
    reset: RCC.APB2RSTR.AFIORST
  BKP:
    address: 0x40006C00
    registers: bkp_v1/BKP
    bus: PCLK1
    enable: RCC.APB1ENR.BKPEN
    reset: RCC.APB1RSTR.BKPRST
  CAN:
    address: 0x40006400
    registers: can_bxcan/CAN
    bus: PCLK1
    enable: RCC.APB1ENR.CANEN
    reset: RCC.APB1RSTR.CANRST
    lacks: ["FB[14..]"]
    interrupts: {RX0: USB_LP_CAN1_RX0, RX1: CAN1_RX1, SCE: CAN1_SCE, TX: USB_HP_CAN1_TX}
    pins:
      RX: {PA11: ~, PB8: ~, PD0: ~}
      TX: {PA12: ~, PB9: ~, PD1: ~}
    remap:
      field: AFIO.MAPR.CAN1_REMAP
      values:
        0: [PA11, PA12]
        2: [PB8, PB9]
        3: [PD0, PD1]
  CRC:
    address: 0x40023000
    registers: crc_v1/CRC
    bus: HCLK1
    enable: RCC.AHBENR.CRCEN
  DAC1:
    address: 0x40007400
    registers: dac_v1/DAC
    bus: PCLK1
    enable: RCC.APB1ENR.DACEN
    reset: RCC.APB1RSTR.DACRST
    pins:
      OUT1: {PA4: ~}
      OUT2: {PA5: ~}
    dma:
      CH1: {DMA2_CH3: ~}
      CH2: {DMA2_CH4: ~}
  DBGMCU:
    address: 0xE0042000
    registers: dbgmcu_f1/DBGMCU
  DMA1:
    address: 0x40020000
    registers: bdma_v1/DMA
    bus: HCLK1
    enable: RCC.AHBENR.DMA1EN
    lacks: ["CH[7..]", CH.M1AR, CH.CR.DBM, CH.CR.CT]
    interrupts: {CH1: DMA1_Channel1, CH2: DMA1_Channel2, CH3: DMA1_Channel3, CH4: DMA1_Channel4, CH5: DMA1_Channel5,
      CH6: DMA1_Channel6, CH7: DMA1_Channel7}
  DMA2:
    address: 0x40020400
    registers: bdma_v1/DMA
    bus: HCLK1
    enable: RCC.AHBENR.DMA2EN
    lacks: ["CH[5..]", CH.M1AR, CH.CR.DBM, CH.CR.CT]
    interrupts: {CH1: DMA2_Channel1, CH2: DMA2_Channel2, CH3: DMA2_Channel3, CH4: DMA2_Channel4_5, CH5: DMA2_Channel4_5}
  EXTI:
    address: 0x40010400
    registers: exti_v1/EXTI
    interrupts: {EXTI0: EXTI0, EXTI1: EXTI1, EXTI10: EXTI15_10, EXTI11: EXTI15_10, EXTI12: EXTI15_10, EXTI13: EXTI15_10,
      EXTI14: EXTI15_10, EXTI15: EXTI15_10, EXTI2: EXTI2, EXTI3: EXTI3, EXTI4: EXTI4, EXTI5: EXTI9_5, EXTI6: EXTI9_5,
      EXTI7: EXTI9_5, EXTI8: EXTI9_5, EXTI9: EXTI9_5}
  FLASH:
    address: 0x40022000
    registers: flash_f1/FLASH
    bus: HCLK1
    enable: RCC.AHBENR.FLASHEN
    interrupts: {GLOBAL: FLASH}
  FSMC:
    address: 0xA0000000
    registers: fsmc_v1x3/FSMC
    bus: HCLK1
    enable: RCC.AHBENR.FSMCEN
    interrupts: {GLOBAL: FSMC}
    pins:
      A0: {PF0: ~}
      A1: {PF1: ~}
      A2: {PF2: ~}
      A3: {PF3: ~}
      A4: {PF4: ~}
      A5: {PF5: ~}
      A6: {PF12: ~}
      A7: {PF13: ~}
      A8: {PF14: ~}
      A9: {PF15: ~}
      A10: {PG0: ~}
      A11: {PG1: ~}
      A12: {PG2: ~}
      A13: {PG3: ~}
      A14: {PG4: ~}
      A15: {PG5: ~}
      A16: {PD11: ~}
      A17: {PD12: ~}
      A18: {PD13: ~}
      A19: {PE3: ~}
      A20: {PE4: ~}
      A21: {PE5: ~}
      A22: {PE6: ~}
      A23: {PE2: ~}
      A24: {PG13: ~}
      A25: {PG14: ~}
      ALE: {PD12: ~}
      CD: {PF9: ~}
      CLE: {PD11: ~}
      CLK: {PD3: ~}
      D0: {PD14: ~}
      D1: {PD15: ~}
      D2: {PD0: ~}
      D3: {PD1: ~}
      D4: {PE7: ~}
      D5: {PE8: ~}
      D6: {PE9: ~}
      D7: {PE10: ~}
      D8: {PE11: ~}
      D9: {PE12: ~}
      D10: {PE13: ~}
      D11: {PE14: ~}
      D12: {PE15: ~}
      D13: {PD8: ~}
      D14: {PD9: ~}
      D15: {PD10: ~}
      DA0: {PD14: ~}
      DA1: {PD15: ~}
      DA2: {PD0: ~}
      DA3: {PD1: ~}
      DA4: {PE7: ~}
      DA5: {PE8: ~}
      DA6: {PE9: ~}
      DA7: {PE10: ~}
      DA8: {PE11: ~}
      DA9: {PE12: ~}
      DA10: {PE13: ~}
      DA11: {PE14: ~}
      DA12: {PE15: ~}
      DA13: {PD8: ~}
      DA14: {PD9: ~}
      DA15: {PD10: ~}
      INT2: {PG6: ~}
      INT3: {PG7: ~}
      INTR: {PF10: ~}
      NBL0: {PE0: ~}
      NBL1: {PE1: ~}
      NCE2: {PD7: ~}
      NCE3: {PG9: ~}
      NCE4_1: {PG10: ~}
      NCE4_2: {PG11: ~}
      NE1: {PD7: ~}
      NE2: {PG9: ~}
      NE3: {PG10: ~}
      NE4: {PG12: ~}
      NIORD: {PF6: ~}
      NIOS16: {PF11: ~}
      NIOWR: {PF8: ~}
      NL: {PB7: ~}
      NOE: {PD4: ~}
      NREG: {PF7: ~}
      NWAIT: {PD6: ~}
      NWE: {PD5: ~}
  GPIOA:
    address: 0x40010800
    registers: gpio_v1/GPIO
    bus: PCLK2
    enable: RCC.APB2ENR.GPIOAEN
    reset: RCC.APB2RSTR.GPIOARST
  GPIOB:
    address: 0x40010C00
    registers: gpio_v1/GPIO
    bus: PCLK2
    enable: RCC.APB2ENR.GPIOBEN
    reset: RCC.APB2RSTR.GPIOBRST
  GPIOC:
    address: 0x40011000
    registers: gpio_v1/GPIO
    bus: PCLK2
    enable: RCC.APB2ENR.GPIOCEN
    reset: RCC.APB2RSTR.GPIOCRST
  GPIOD:
    address: 0x40011400
    registers: gpio_v1/GPIO
    bus: PCLK2
    enable: RCC.APB2ENR.GPIODEN
    reset: RCC.APB2RSTR.GPIODRST
  GPIOE:
    address: 0x40011800
    registers: gpio_v1/GPIO
    bus: PCLK2
    enable: RCC.APB2ENR.GPIOEEN
    reset: RCC.APB2RSTR.GPIOERST
  GPIOF:
    address: 0x40011C00
    registers: gpio_v1/GPIO
    bus: PCLK2
    enable: RCC.APB2ENR.GPIOFEN
    reset: RCC.APB2RSTR.GPIOFRST
  GPIOG:
    address: 0x40012000
    registers: gpio_v1/GPIO
    bus: PCLK2
    enable: RCC.APB2ENR.GPIOGEN
    reset: RCC.APB2RSTR.GPIOGRST
  I2C1:
    address: 0x40005400
    registers: i2c_v1/I2C
    bus: PCLK1
    enable: RCC.APB1ENR.I2C1EN
    reset: RCC.APB1RSTR.I2C1RST
    lacks: [FLTR]
    interrupts: {ER: I2C1_ER, EV: I2C1_EV}
    pins:
      SCL: {PB6: ~, PB8: ~}
      SDA: {PB7: ~, PB9: ~}
      SMBA: {PB5: ~}
    remap:
      field: AFIO.MAPR.I2C1_REMAP
      values:
        0: [PB6, PB7]
        1: [PB8, PB9]
    dma:
      TX: {DMA1_CH6: ~}
      RX: {DMA1_CH7: ~}
  I2C2:
    address: 0x40005800
    registers: i2c_v1/I2C
    bus: PCLK1
    enable: RCC.APB1ENR.I2C2EN
    reset: RCC.APB1RSTR.I2C2RST
    lacks: [FLTR]
    interrupts: {ER: I2C2_ER, EV: I2C2_EV}
    pins:
      SCL: {PB10: ~}
      SDA: {PB11: ~}
      SMBA: {PB12: ~}
    dma:
      TX: {DMA1_CH4: ~}
      RX: {DMA1_CH5: ~}
  IWDG:
    address: 0x40003000
    registers: iwdg_v1/IWDG
  NVIC:
    address: 0xE000E100
    registers: nvic_v1
  OB:
    address: 0x1FFFF800
    registers: ob_f1/OB
  PWR:
    address: 0x40007000
    registers: pwr_f1/PWR
    bus: PCLK1
    enable: RCC.APB1ENR.PWREN
    reset: RCC.APB1RSTR.PWRRST
  RCC:
    address: 0x40021000
    registers: rcc_f1/RCC
    interrupts: {GLOBAL: RCC}
    pins:
      MCO: {PA8: ~}
      OSC32_IN: {PC14: ~}
      OSC32_OUT: {PC15: ~}
      OSC_IN: {PD0: ~}
      OSC_OUT: {PD1: ~}
  RTC:
    address: 0x40002800
    registers: rtc_v1/RTC
    interrupts: {ALARM: RTC_Alarm, SSRU: RTC, STAMP: RTC, TAMP: TAMPER, TIMESTAMP: RTC, WKUP: RTC}
    pins:
      OUT: {PC13: ~}
      TAMPER: {PC13: ~}
  SCB:
    address: 0xE000ED00
    registers: scb_v1
  SDIO:
    address: 0x40018000
    registers: sdmmc_v1/SDMMC
    bus: HCLK1
    enable: RCC.AHBENR.SDIOEN
    interrupts: {GLOBAL: SDIO}
    pins:
      CK: {PC12: ~}
      CMD: {PD2: ~}
      D0: {PC8: ~}
      D1: {PC9: ~}
      D2: {PC10: ~}
      D3: {PC11: ~}
      D4: {PB8: ~}
      D5: {PB9: ~}
      D6: {PC6: ~}
      D7: {PC7: ~}
    dma:
      SDIO: {DMA2_CH4: ~}
  SPI1:
    address: 0x40013000
    registers: spi_v1_i2s/SPI
    bus: PCLK2
    enable: RCC.APB2ENR.SPI1EN
    reset: RCC.APB2RSTR.SPI1RST
    interrupts: {GLOBAL: SPI1}
    pins:
      MISO: {PA6: ~, PB4: ~}
      MOSI: {PA7: ~, PB5: ~}
      NSS: {PA4: ~, PA15: ~}
      SCK: {PA5: ~, PB3: ~}
    remap:
      field: AFIO.MAPR.SPI1_REMAP
      values:
        0: [PA4, PA5, PA6, PA7]
        1: [PA15, PB3, PB4, PB5]
    dma:
      RX: {DMA1_CH2: ~}
      TX: {DMA1_CH3: ~}
  SPI2:
    address: 0x40003800
    registers: spi_v1_i2s/SPI
    bus: PCLK1
    enable: RCC.APB1ENR.SPI2EN
    reset: RCC.APB1RSTR.SPI2RST
    interrupts: {GLOBAL: SPI2}
    pins:
      I2S_CK: {PB13: ~}
      I2S_MCK: {PC6: ~}
      I2S_SD: {PB15: ~}
      I2S_WS: {PB12: ~}
      MISO: {PB14: ~}
      MOSI: {PB15: ~}
      NSS: {PB12: ~}
      SCK: {PB13: ~}
    dma:
      RX: {DMA1_CH4: ~}
      TX: {DMA1_CH5: ~}
  SPI3:
    address: 0x40003C00
    registers: spi_v1_i2s/SPI
    bus: PCLK1
    enable: RCC.APB1ENR.SPI3EN
    reset: RCC.APB1RSTR.SPI3RST
    interrupts: {GLOBAL: SPI3}
    pins:
      I2S_CK: {PB3: ~}
      I2S_MCK: {PC7: ~}
      I2S_SD: {PB5: ~}
      I2S_WS: {PA15: ~}
      MISO: {PB4: ~}
      MOSI: {PB5: ~}
      NSS: {PA15: ~}
      SCK: {PB3: ~}
    remap:
      field: AFIO.MAPR.SPI3_REMAP
      values:
        0: [PA15, PB3, PB4, PB5, PC7]
        1: [PA4, PC7, PC10, PC11, PC12]
    dma:
      RX: {DMA2_CH1: ~}
      TX: {DMA2_CH2: ~}
  SYSTICK:
    address: 0xE000E010
    registers: systick_v1
  TIM1:
    address: 0x40012C00
    registers: timer_v1/TIM_ADV
    bus: PCLK2
    enable: RCC.APB2ENR.TIM1EN
    reset: RCC.APB2RSTR.TIM1RST
    lacks: [CCMR3, CCR5, CCR6, AF1, AF2, TISEL]
    interrupts: {BRK: TIM1_BRK, CC: TIM1_CC, COM: TIM1_TRG_COM, TRG: TIM1_TRG_COM, UP: TIM1_UP}
    pins:
      BKIN: {PA6: ~, PB12: ~, PE15: ~}
      CH1: {PA8: ~, PE9: ~}
      CH1N: {PA7: ~, PB13: ~, PE8: ~}
      CH2: {PA9: ~, PE11: ~}
      CH2N: {PB0: ~, PB14: ~, PE10: ~}
      CH3: {PA10: ~, PE13: ~}
      CH3N: {PB1: ~, PB15: ~, PE12: ~}
      CH4: {PA11: ~, PE14: ~}
      ETR: {PA12: ~, PE7: ~}
    remap:
      field: AFIO.MAPR.TIM1_REMAP
      values:
        0: [PA8, PA9, PA10, PA11, PA12, PB12, PB13, PB14, PB15]
        1: [PA6, PA7, PA8, PA9, PA10, PA11, PA12, PB0, PB1]
        3: [PE7, PE8, PE9, PE10, PE11, PE12, PE13, PE14, PE15]
    dma:
      CH1: {DMA1_CH2: ~}
      CH2: {DMA1_CH3: ~}
      CH4: {DMA1_CH4: ~}
      TRIG: {DMA1_CH4: ~}
      COM: {DMA1_CH4: ~}
      UP: {DMA1_CH5: ~}
      CH3: {DMA1_CH6: ~}
  TIM2:
    address: 0x40000000
    registers: timer_v1/TIM_GP16
    bus: PCLK1
    enable: RCC.APB1ENR.TIM2EN
    reset: RCC.APB1RSTR.TIM2RST
    lacks: [AF1, TISEL]
    interrupts: {BRK: TIM2, CC: TIM2, COM: TIM2, DIR: TIM2, ER: TIM2, IDX: TIM2, TRG: TIM2, UP: TIM2}
    pins:
      CH1: {PA0: ~, PA15: ~}
      CH2: {PA1: ~, PB3: ~}
      CH3: {PA2: ~, PB10: ~}
      CH4: {PA3: ~, PB11: ~}
      ETR: {PA0: ~, PA15: ~}
    remap:
      field: AFIO.MAPR.TIM2_REMAP
      values:
        0: [PA0, PA1, PA2, PA3]
        1: [PA2, PA3, PA15, PB3]
        2: [PA0, PA1, PB10, PB11]
        3: [PA15, PB3, PB10, PB11]
    dma:
      CH3: {DMA1_CH1: ~}
      UP: {DMA1_CH2: ~}
      CH1: {DMA1_CH5: ~}
      CH2: {DMA1_CH7: ~}
      CH4: {DMA1_CH7: ~}
  TIM3:
    address: 0x40000400
    registers: timer_v1/TIM_GP16
    bus: PCLK1
    enable: RCC.APB1ENR.TIM3EN
    reset: RCC.APB1RSTR.TIM3RST
    lacks: [AF1, TISEL]
    interrupts: {BRK: TIM3, CC: TIM3, COM: TIM3, DIR: TIM3, ER: TIM3, IDX: TIM3, TRG: TIM3, UP: TIM3}
    pins:
      CH1: {PA6: ~, PB4: ~, PC6: ~}
      CH2: {PA7: ~, PB5: ~, PC7: ~}
      CH3: {PB0: ~, PC8: ~}
      CH4: {PB1: ~, PC9: ~}
      ETR: {PD2: ~}
    remap:
      field: AFIO.MAPR.TIM3_REMAP
      values:
        0: [PA6, PA7, PB0, PB1, PD2]
        2: [PB0, PB1, PB4, PB5, PD2]
        3: [PC6, PC7, PC8, PC9, PD2]
    dma:
      CH3: {DMA1_CH2: ~}
      CH4: {DMA1_CH3: ~}
      UP: {DMA1_CH3: ~}
      CH1: {DMA1_CH6: ~}
      TRIG: {DMA1_CH6: ~}
  TIM4:
    address: 0x40000800
    registers: timer_v1/TIM_GP16
    bus: PCLK1
    enable: RCC.APB1ENR.TIM4EN
    reset: RCC.APB1RSTR.TIM4RST
    lacks: [AF1, TISEL]
    interrupts: {BRK: TIM4, CC: TIM4, COM: TIM4, DIR: TIM4, ER: TIM4, IDX: TIM4, TRG: TIM4, UP: TIM4}
    pins:
      CH1: {PB6: ~, PD12: ~}
      CH2: {PB7: ~, PD13: ~}
      CH3: {PB8: ~, PD14: ~}
      CH4: {PB9: ~, PD15: ~}
      ETR: {PE0: ~}
    remap:
      field: AFIO.MAPR.TIM4_REMAP
      values:
        0: [PB6, PB7, PB8, PB9, PE0]
        1: [PD12, PD13, PD14, PD15, PE0]
    dma:
      CH1: {DMA1_CH1: ~}
      CH2: {DMA1_CH4: ~}
      CH3: {DMA1_CH5: ~}
      UP: {DMA1_CH7: ~}
  TIM5:
    address: 0x40000C00
    registers: timer_v1/TIM_GP16
    bus: PCLK1
    enable: RCC.APB1ENR.TIM5EN
    reset: RCC.APB1RSTR.TIM5RST
    lacks: [AF1, TISEL]
    interrupts: {BRK: TIM5, CC: TIM5, COM: TIM5, DIR: TIM5, ER: TIM5, IDX: TIM5, TRG: TIM5, UP: TIM5}
    pins:
      CH1: {PA0: ~}
      CH2: {PA1: ~}
      CH3: {PA2: ~}
      CH4: {PA3: ~}
    dma:
      CH4: {DMA2_CH1: ~}
      TRIG: {DMA2_CH1: ~}
      CH3: {DMA2_CH2: ~}
      UP: {DMA2_CH2: ~}
      CH2: {DMA2_CH4: ~}
      CH1: {DMA2_CH5: ~}
  TIM6:
    address: 0x40001000
    registers: timer_v1/TIM_BASIC
    bus: PCLK1
    enable: RCC.APB1ENR.TIM6EN
    reset: RCC.APB1RSTR.TIM6RST
    interrupts: {BRK: TIM6, CC: TIM6, COM: TIM6, DIR: TIM6, ER: TIM6, IDX: TIM6, TRG: TIM6, UP: TIM6}
    dma:
      UP: {DMA2_CH3: ~}
  TIM7:
    address: 0x40001400
    registers: timer_v1/TIM_BASIC
    bus: PCLK1
    enable: RCC.APB1ENR.TIM7EN
    reset: RCC.APB1RSTR.TIM7RST
    interrupts: {BRK: TIM7, CC: TIM7, COM: TIM7, DIR: TIM7, ER: TIM7, IDX: TIM7, TRG: TIM7, UP: TIM7}
    dma:
      UP: {DMA2_CH4: ~}
  TIM8:
    address: 0x40013400
    registers: timer_v1/TIM_ADV
    bus: PCLK2
    enable: RCC.APB2ENR.TIM8EN
    reset: RCC.APB2RSTR.TIM8RST
    lacks: [CCMR3, CCR5, CCR6, AF1, AF2, TISEL]
    interrupts: {BRK: TIM8_BRK, CC: TIM8_CC, COM: TIM8_TRG_COM, TRG: TIM8_TRG_COM, UP: TIM8_UP}
    pins:
      BKIN: {PA6: ~}
      CH1: {PC6: ~}
      CH1N: {PA7: ~}
      CH2: {PC7: ~}
      CH2N: {PB0: ~}
      CH3: {PC8: ~}
      CH3N: {PB1: ~}
      CH4: {PC9: ~}
      ETR: {PA0: ~}
    dma:
      CH3: {DMA2_CH1: ~}
      UP: {DMA2_CH1: ~}
      CH4: {DMA2_CH2: ~}
      TRIG: {DMA2_CH2: ~}
      COM: {DMA2_CH2: ~}
      CH1: {DMA2_CH3: ~}
      CH2: {DMA2_CH5: ~}
  TIM9:
    address: 0x40014C00
    registers: timer_v1/TIM_2CH
    bus: PCLK2
    enable: RCC.APB2ENR.TIM9EN
    reset: RCC.APB2RSTR.TIM9RST
    lacks: [TISEL]
    interrupts: {BRK: TIM1_BRK_TIM9, CC: TIM1_BRK_TIM9, COM: TIM1_BRK_TIM9, DIR: TIM1_BRK_TIM9, ER: TIM1_BRK_TIM9,
      IDX: TIM1_BRK_TIM9, TRG: TIM1_BRK_TIM9, UP: TIM1_BRK_TIM9}
    pins:
      CH1: {PA2: ~, PE5: ~}
      CH2: {PA3: ~, PE6: ~}
    remap:
      field: AFIO.MAPR2.TIM9_REMAP
      values:
        0: [PA2, PA3]
        1: [PE5, PE6]
  TIM10:
    address: 0x40015000
    registers: timer_v1/TIM_1CH
    bus: PCLK2
    enable: RCC.APB2ENR.TIM10EN
    reset: RCC.APB2RSTR.TIM10RST
    lacks: [TISEL]
    interrupts: {BRK: TIM1_UP_TIM10, CC: TIM1_UP_TIM10, COM: TIM1_UP_TIM10, DIR: TIM1_UP_TIM10, ER: TIM1_UP_TIM10,
      IDX: TIM1_UP_TIM10, TRG: TIM1_UP_TIM10, UP: TIM1_UP_TIM10}
    pins:
      CH1: {PB8: ~, PF6: ~}
    remap:
      field: AFIO.MAPR2.TIM10_REMAP
      values:
        0: [PB8]
        1: [PF6]
  TIM11:
    address: 0x40015400
    registers: timer_v1/TIM_1CH
    bus: PCLK2
    enable: RCC.APB2ENR.TIM11EN
    reset: RCC.APB2RSTR.TIM11RST
    lacks: [TISEL]
    interrupts: {BRK: TIM1_TRG_COM_TIM11, CC: TIM1_TRG_COM_TIM11, COM: TIM1_TRG_COM_TIM11, DIR: TIM1_TRG_COM_TIM11,
      ER: TIM1_TRG_COM_TIM11, IDX: TIM1_TRG_COM_TIM11, TRG: TIM1_TRG_COM_TIM11, UP: TIM1_TRG_COM_TIM11}
    pins:
      CH1: {PB9: ~, PF7: ~}
    remap:
      field: AFIO.MAPR2.TIM11_REMAP
      values:
        0: [PB9]
        1: [PF7]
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
      CH1: {PB14: ~}
      CH2: {PB15: ~}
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
      CH1: {PA6: ~, PF8: ~}
    remap:
      field: AFIO.MAPR2.TIM13_REMAP
      values:
        0: [PA6]
        1: [PF8]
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
      CH1: {PA7: ~, PF9: ~}
    remap:
      field: AFIO.MAPR2.TIM14_REMAP
      values:
        0: [PA7]
        1: [PF9]
  UART4:
    address: 0x40004C00
    registers: usart_v1/USART
    bus: PCLK1
    enable: RCC.APB1ENR.UART4EN
    reset: RCC.APB1RSTR.UART4RST
    interrupts: {GLOBAL: UART4}
    pins:
      RX: {PC11: ~}
      TX: {PC10: ~}
    dma:
      RX: {DMA2_CH3: ~}
      TX: {DMA2_CH5: ~}
  UART5:
    address: 0x40005000
    registers: usart_v1/USART
    bus: PCLK1
    enable: RCC.APB1ENR.UART5EN
    reset: RCC.APB1RSTR.UART5RST
    interrupts: {GLOBAL: UART5}
    pins:
      RX: {PD2: ~}
      TX: {PC12: ~}
  UID:
    address: 0x1FFFF7E8
    registers: uid_v1/UID
  USART1:
    address: 0x40013800
    registers: usart_v1/USART
    bus: PCLK2
    enable: RCC.APB2ENR.USART1EN
    reset: RCC.APB2RSTR.USART1RST
    interrupts: {GLOBAL: USART1}
    pins:
      CK: {PA8: ~}
      CTS: {PA11: ~}
      RTS: {PA12: ~}
      RX: {PA10: ~, PB7: ~}
      TX: {PA9: ~, PB6: ~}
    remap:
      field: AFIO.MAPR.USART1_REMAP
      values:
        0: [PA8, PA9, PA10, PA11, PA12]
        1: [PA8, PA11, PA12, PB6, PB7]
    dma:
      TX: {DMA1_CH4: ~}
      RX: {DMA1_CH5: ~}
  USART2:
    address: 0x40004400
    registers: usart_v1/USART
    bus: PCLK1
    enable: RCC.APB1ENR.USART2EN
    reset: RCC.APB1RSTR.USART2RST
    interrupts: {GLOBAL: USART2}
    pins:
      CK: {PA4: ~, PD7: ~}
      CTS: {PA0: ~, PD3: ~}
      RTS: {PA1: ~, PD4: ~}
      RX: {PA3: ~, PD6: ~}
      TX: {PA2: ~, PD5: ~}
    remap:
      field: AFIO.MAPR.USART2_REMAP
      values:
        0: [PA0, PA1, PA2, PA3, PA4]
        1: [PD3, PD4, PD5, PD6, PD7]
    dma:
      RX: {DMA1_CH6: ~}
      TX: {DMA1_CH7: ~}
  USART3:
    address: 0x40004800
    registers: usart_v1/USART
    bus: PCLK1
    enable: RCC.APB1ENR.USART3EN
    reset: RCC.APB1RSTR.USART3RST
    interrupts: {GLOBAL: USART3}
    pins:
      CK: {PB12: ~, PC12: ~, PD10: ~}
      CTS: {PB13: ~, PD11: ~}
      RTS: {PB14: ~, PD12: ~}
      RX: {PB11: ~, PC11: ~, PD9: ~}
      TX: {PB10: ~, PC10: ~, PD8: ~}
    remap:
      field: AFIO.MAPR.USART3_REMAP
      values:
        0: [PB10, PB11, PB12, PB13, PB14]
        1: [PB13, PB14, PC10, PC11, PC12]
        3: [PD8, PD9, PD10, PD11, PD12]
    dma:
      TX: {DMA1_CH2: ~}
      RX: {DMA1_CH3: ~}
  USB:
    address: 0x40005C00
    registers: usb_v1/USB
    bus: PCLK1
    enable: RCC.APB1ENR.USBEN
    reset: RCC.APB1RSTR.USBRST
    interrupts: {HP: USB_HP_CAN1_TX, LP: USB_LP_CAN1_RX0, WKUP: USBWakeUp}
    pins:
      DM: {PA11: ~}
      DP: {PA12: ~}
  USBRAM:
    address: 0x40006000
    registers: usbram_16x1_512/USBRAM
  WWDG:
    address: 0x40002C00
    registers: wwdg_v1/WWDG
    bus: PCLK1
    enable: RCC.APB1ENR.WWDGEN
    reset: RCC.APB1RSTR.WWDGRST
    interrupts: {GLOBAL: WWDG, RST: WWDG}
parts:
  STM32F103C4:
    like: STM32F103R4
    without:
      pins: [PC0, PC1, PC2, PC3, PC4, PC5, PC6, PC7, PC8, PC9, PC10, PC11, PC12, PD2]
  STM32F103C6:
    like: STM32F103C4
    memory:
      BANK_1: {size: 0x8000}
      SRAM: {size: 0x2800}
  STM32F103C8:
    like: STM32F103R8
    without:
      pins: [PC0, PC1, PC2, PC3, PC4, PC5, PC6, PC7, PC8, PC9, PC10, PC11, PC12, PD2]
  STM32F103CB:
    like: STM32F103C8
    memory:
      BANK_1: {size: 0x20000}
  STM32F103R4:
    like: STM32F103R8
    without:
      interrupts: [TIM4, I2C2_EV, I2C2_ER, SPI2, USART3]
      peripherals: [GPIOE, I2C2, SPI2, TIM4, USART3]
    memory:
      BANK_1: {size: 0x4000}
      SRAM: {size: 0x1800}
  STM32F103R6:
    like: STM32F103R4
    memory:
      BANK_1: {size: 0x8000}
      SRAM: {size: 0x2800}
  STM32F103R8:
    like: STM32F103V8
    without:
      pins: [PD3, PD4, PD5, PD6, PD7, PD8, PD9, PD10, PD11, PD12, PD13, PD14, PD15, PE0, PE1, PE2, PE3, PE4, PE5, PE6, PE7,
        PE8, PE9, PE10, PE11, PE12, PE13, PE14, PE15]
      peripherals.CAN.pins.RX: [PD0]
      peripherals.CAN.pins.TX: [PD1]
    peripherals:
      RCC:
        pins:
          OSC_IN: {PD0: ~}
          OSC_OUT: {PD1: ~}
  STM32F103RB:
    like: STM32F103R8
    memory:
      BANK_1: {size: 0x20000}
  STM32F103RC:
    like: STM32F103VC
    without:
      pins: [PD3, PD4, PD5, PD6, PD7, PD8, PD9, PD10, PD11, PD12, PD13, PD14, PD15, PE0, PE1, PE2, PE3, PE4, PE5, PE6, PE7,
        PE8, PE9, PE10, PE11, PE12, PE13, PE14, PE15]
      peripherals: [FSMC]
      peripherals.CAN.pins.RX: [PD0]
      peripherals.CAN.pins.TX: [PD1]
    peripherals:
      RCC:
        pins:
          OSC_IN: {PD0: ~}
          OSC_OUT: {PD1: ~}
  STM32F103RD:
    like: STM32F103RC
    memory:
      BANK_1: {size: 0x60000}
      SRAM: {size: 0x10000}
  STM32F103RE:
    like: STM32F103RD
    memory:
      BANK_1: {size: 0x80000}
  STM32F103RF:
    like: STM32F103VF
    without:
      pins: [PD3, PD4, PD5, PD6, PD7, PD8, PD9, PD10, PD11, PD12, PD13, PD14, PD15, PE0, PE1, PE2, PE3, PE4, PE5, PE6, PE7,
        PE8, PE9, PE10, PE11, PE12, PE13, PE14, PE15]
      peripherals: [FSMC]
      peripherals.CAN.pins.RX: [PD0]
      peripherals.CAN.pins.TX: [PD1]
    peripherals:
      RCC:
        pins:
          OSC_IN: {PD0: ~}
          OSC_OUT: {PD1: ~}
  STM32F103RG:
    like: STM32F103RF
    memory:
      BANK_2: {size: 0x80000}
  STM32F103T4:
    like: STM32F103C4
    without:
      pins: [PB8, PB9, PB10, PB11, PB12, PB13, PB14, PB15, PC13, PC14, PC15]
  STM32F103T6:
    like: STM32F103T4
    memory:
      BANK_1: {size: 0x8000}
      SRAM: {size: 0x2800}
  STM32F103T8:
    like: STM32F103C8
    without:
      pins: [PB8, PB9, PB10, PB11, PB12, PB13, PB14, PB15, PC13, PC14, PC15]
      peripherals: [I2C2, SPI2, USART3]
  STM32F103TB:
    like: STM32F103T8
    memory:
      BANK_1: {size: 0x20000}
  STM32F103V8:
    like: STM32F103VC
    without:
      interrupts: [TIM8_BRK, TIM8_UP, TIM8_TRG_COM, TIM8_CC, ADC3, FSMC, SDIO, TIM5, SPI3, UART4, UART5, TIM6, TIM7,
        DMA2_Channel1, DMA2_Channel2, DMA2_Channel3, DMA2_Channel4_5]
      dma_channels: [DMA2_CH1, DMA2_CH2, DMA2_CH3, DMA2_CH4, DMA2_CH5]
      peripherals: [ADC3, DAC1, DMA2, FSMC, GPIOF, GPIOG, SDIO, SPI3, TIM5, TIM6, TIM7, TIM8, UART4, UART5]
      peripherals.SPI2.pins: [I2S_CK, I2S_MCK, I2S_SD, I2S_WS]
    memory:
      BANK_1: {size: 0x10000}
      SRAM: {size: 0x5000}
    peripherals:
      SPI1: {registers: spi_v1/SPI, lacks: [I2SPR]}
      SPI2: {registers: spi_v1/SPI, lacks: [I2SPR]}
      BKP:
        lacks: [BKP_DR11, BKP_DR12, BKP_DR13, BKP_DR14, BKP_DR15, BKP_DR16, BKP_DR17, BKP_DR18,
          BKP_DR19, BKP_DR20, BKP_DR21, BKP_DR22, BKP_DR23, BKP_DR24, BKP_DR25, BKP_DR26,
          BKP_DR27, BKP_DR28, BKP_DR29, BKP_DR30, BKP_DR31, BKP_DR32, BKP_DR33, BKP_DR34,
          BKP_DR35, BKP_DR36, BKP_DR37, BKP_DR38, BKP_DR39, BKP_DR40, BKP_DR41, BKP_DR42]
  STM32F103VB:
    like: STM32F103V8
    memory:
      BANK_1: {size: 0x20000}
  STM32F103VC:
    like: STM32F103ZC
    without:
      pins: [PF0, PF1, PF2, PF3, PF4, PF5, PF6, PF7, PF8, PF9, PF10, PF11, PF12, PF13, PF14, PF15, PG0, PG1, PG2, PG3, PG4,
        PG5, PG6, PG7, PG8, PG9, PG10, PG11, PG12, PG13, PG14, PG15]
  STM32F103VD:
    like: STM32F103VC
    memory:
      BANK_1: {size: 0x60000}
      SRAM: {size: 0x10000}
  STM32F103VE:
    like: STM32F103VD
    memory:
      BANK_1: {size: 0x80000}
  STM32F103VF:
    like: STM32F103ZF
    without:
      pins: [PF0, PF1, PF2, PF3, PF4, PF5, PF6, PF7, PF8, PF9, PF10, PF11, PF12, PF13, PF14, PF15, PG0, PG1, PG2, PG3, PG4,
        PG5, PG6, PG7, PG8, PG9, PG10, PG11, PG12, PG13, PG14, PG15]
  STM32F103VG:
    like: STM32F103VF
    memory:
      BANK_2: {size: 0x80000}
  STM32F103ZC:
    without:
      memory: [BANK_2]
      interrupts: [TIM1_BRK_TIM9, TIM1_UP_TIM10, TIM1_TRG_COM_TIM11, TIM8_BRK_TIM12, TIM8_UP_TIM13, TIM8_TRG_COM_TIM14]
      peripherals: [TIM9, TIM10, TIM11, TIM12, TIM13, TIM14]
      peripherals.RCC.pins: [OSC_IN, OSC_OUT]
    memory:
      BANK_1: {size: 0x40000}
      SRAM: {size: 0xC000}
    peripherals:
      FLASH: {lacks: [KEYR2, SR2, CR2, AR2, OBR.BFB2]}
  STM32F103ZD:
    like: STM32F103ZC
    memory:
      BANK_1: {size: 0x60000}
      SRAM: {size: 0x10000}
  STM32F103ZE:
    like: STM32F103ZD
    memory:
      BANK_1: {size: 0x80000}
  STM32F103ZF:
    without:
      interrupts: [TIM1_BRK, TIM1_UP, TIM1_TRG_COM, TIM8_BRK, TIM8_UP, TIM8_TRG_COM]
      peripherals.RCC.pins: [OSC_IN, OSC_OUT]
    memory:
      SRAM: {size: 0x18000}
    peripherals:
      TIM1:
        interrupts: {BRK: TIM1_BRK_TIM9, COM: TIM1_TRG_COM_TIM11, TRG: TIM1_TRG_COM_TIM11, UP: TIM1_UP_TIM10}
      TIM8:
        interrupts: {BRK: TIM8_BRK_TIM12, COM: TIM8_TRG_COM_TIM14, TRG: TIM8_TRG_COM_TIM14, UP: TIM8_UP_TIM13}
  STM32F103ZG:
    like: STM32F103ZF
    memory:
      BANK_2: {size: 0x80000}
