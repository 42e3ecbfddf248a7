name: STM32H533
description: "Cortex-M33 at up to 250 MHz, with TrustZone and a public-key accelerator"
cpu: {name: CM33, fpu: single, priority_bits: 4, timer_frequency: 32000000}
memory:
  BANK_1: {kind: flash, address: 0x8000000, size: 0x40000}
  BANK_2: {kind: flash, address: 0x8040000, size: 0x40000}
  OTP: {kind: flash, address: 0x8FFF000, size: 0x800}
  SRAM1: {kind: ram, address: 0x20000000, size: 0x20000}
  SRAM2: {kind: ram, address: 0x20020000, size: 0x14000}
  SRAM3: {kind: ram, address: 0x20034000, size: 0x10000}
  BKPSRAM: {kind: ram, address: 0x40036400, size: 0x800}
interrupts: {WWDG: 0, PVD_AVD: 1, RTC: 2, RTC_S: 3, TAMP: 4, RAMCFG: 5, FLASH: 6, FLASH_S: 7, GTZC: 8, RCC: 9, RCC_S: 10,
  EXTI0: 11, EXTI1: 12, EXTI2: 13, EXTI3: 14, EXTI4: 15, EXTI5: 16, EXTI6: 17, EXTI7: 18, EXTI8: 19, EXTI9: 20,
  EXTI10: 21, EXTI11: 22, EXTI12: 23, EXTI13: 24, EXTI14: 25, EXTI15: 26, GPDMA1_Channel0: 27,
  GPDMA1_Channel1: 28, GPDMA1_Channel2: 29, GPDMA1_Channel3: 30, GPDMA1_Channel4: 31, GPDMA1_Channel5: 32,
  GPDMA1_Channel6: 33, GPDMA1_Channel7: 34, IWDG: 35, SAES: 36, ADC1: 37, DAC1: 38, FDCAN1_IT0: 39,
  FDCAN1_IT1: 40, TIM1_BRK: 41, TIM1_UP: 42, TIM1_TRG_COM: 43, TIM1_CC: 44, TIM2: 45, TIM3: 46, TIM4: 47,
  TIM5: 48, TIM6: 49, TIM7: 50, I2C1_EV: 51, I2C1_ER: 52, I2C2_EV: 53, I2C2_ER: 54, SPI1: 55, SPI2: 56, SPI3: 57,
  USART1: 58, USART2: 59, USART3: 60, UART4: 61, UART5: 62, LPUART1: 63, LPTIM1: 64, TIM8_BRK: 65, TIM8_UP: 66,
  TIM8_TRG_COM: 67, TIM8_CC: 68, ADC2: 69, LPTIM2: 70, TIM15: 71, USB_DRD_FS: 74, CRS: 75, UCPD1: 76, FMC: 77,
  OCTOSPI1: 78, SDMMC1: 79, I2C3_EV: 80, I2C3_ER: 81, SPI4: 82, USART6: 85, GPDMA2_Channel0: 90,
  GPDMA2_Channel1: 91, GPDMA2_Channel2: 92, GPDMA2_Channel3: 93, GPDMA2_Channel4: 94, GPDMA2_Channel5: 95,
  GPDMA2_Channel6: 96, GPDMA2_Channel7: 97, FPU: 103, ICACHE: 104, DCACHE1: 105, DCMI_PSSI: 108, FDCAN2_IT0: 109,
  FDCAN2_IT1: 110, DTS: 113, RNG: 114, OTFDEC1: 115, AES: 116, HASH: 117, PKA: 118, CEC: 119, TIM12: 120,
  I3C1_EV: 123, I3C1_ER: 124, I3C2_EV: 131, I3C2_ER: 132}
pins: {PA0: GPIOA, PA1: GPIOA, PA2: GPIOA, PA3: GPIOA, PA4: GPIOA, PA5: GPIOA, PA6: GPIOA, PA7: GPIOA, PA8: GPIOA,
  PA9: GPIOA, PA10: GPIOA, PA11: GPIOA, PA12: GPIOA, PA13: GPIOA, PA14: GPIOA, PA15: GPIOA, PB0: GPIOB,
  PB1: GPIOB, PB2: GPIOB, PB3: GPIOB, PB4: GPIOB, PB5: GPIOB, PB6: GPIOB, PB7: GPIOB, PB8: GPIOB, PB9: GPIOB,
  PB10: GPIOB, PB12: GPIOB, PB13: GPIOB, PB14: GPIOB, PB15: GPIOB, PC0: GPIOC, PC1: GPIOC, PC2: GPIOC,
  PC3: GPIOC, PC4: GPIOC, PC5: GPIOC, PC6: GPIOC, PC7: GPIOC, PC8: GPIOC, PC9: GPIOC, PC10: GPIOC, PC11: GPIOC,
  PC12: GPIOC, PC13: GPIOC, PC14: GPIOC, PC15: GPIOC, PD0: GPIOD, PD1: GPIOD, PD2: GPIOD, PD3: GPIOD, PD4: GPIOD,
  PD5: GPIOD, PD6: GPIOD, PD7: GPIOD, PD8: GPIOD, PD9: GPIOD, PD10: GPIOD, PD11: GPIOD, PD12: GPIOD, PD13: GPIOD,
  PD14: GPIOD, PD15: GPIOD, PE0: GPIOE, PE2: GPIOE, PE3: GPIOE, PE4: GPIOE, PE5: GPIOE, PE6: GPIOE, PE7: GPIOE,
  PE8: GPIOE, PE9: GPIOE, PE10: GPIOE, PE11: GPIOE, PE12: GPIOE, PE13: GPIOE, PE14: GPIOE, PE15: GPIOE,
  PF0: GPIOF, PF1: GPIOF, PF2: GPIOF, PF3: GPIOF, PF4: GPIOF, PF5: GPIOF, PF6: GPIOF, PF7: GPIOF, PF8: GPIOF,
  PF9: GPIOF, PF10: GPIOF, PF11: GPIOF, PF12: GPIOF, PF13: GPIOF, PF14: GPIOF, PF15: GPIOF, PG0: GPIOG,
  PG1: GPIOG, PG2: GPIOG, PG3: GPIOG, PG4: GPIOG, PG5: GPIOG, PG6: GPIOG, PG7: GPIOG, PG8: GPIOG, PG9: GPIOG,
  PG10: GPIOG, PG11: GPIOG, PG12: GPIOG, PG13: GPIOG, PG14: GPIOG, PG15: GPIOG, PH0: GPIOH, PH1: GPIOH}
dma_channels:
  GPDMA1_CH0: {dma: GPDMA1, channel: 0}
  GPDMA1_CH1: {dma: GPDMA1, channel: 1}
  GPDMA1_CH2: {dma: GPDMA1, channel: 2}
  GPDMA1_CH3: {dma: GPDMA1, channel: 3}
  GPDMA1_CH4: {dma: GPDMA1, channel: 4}
  GPDMA1_CH5: {dma: GPDMA1, channel: 5}
  GPDMA1_CH6: {dma: GPDMA1, channel: 6}
  GPDMA1_CH7: {dma: GPDMA1, channel: 7}
  GPDMA2_CH0: {dma: GPDMA2, channel: 0}
  GPDMA2_CH1: {dma: GPDMA2, channel: 1}
  GPDMA2_CH2: {dma: GPDMA2, channel: 2}
  GPDMA2_CH3: {dma: GPDMA2, channel: 3}
  GPDMA2_CH4: {dma: GPDMA2, channel: 4}
  GPDMA2_CH5: {dma: GPDMA2, channel: 5}
  GPDMA2_CH6: {dma: GPDMA2, channel: 6}
  GPDMA2_CH7: {dma: GPDMA2, channel: 7}
peripherals:
  ADC1:
    address: 0x42028000
    registers: adc_h5/ADC
    bus: HCLK2
    enable: RCC.AHB2ENR.ADC12EN
    reset: RCC.AHB2RSTR.ADC12RST
    interrupts: {GLOBAL: ADC1}
    pins:
      INN1: {PA0: ~}
      INN2: {PF12: ~}
      INN3: {PA7: ~}
      INN4: {PC5: ~}
      INN5: {PB0: ~}
      INN10: {PC1: ~}
      INN11: {PC2: ~}
      INN12: {PC3: ~}
      INN18: {PA5: ~}
      INP0: {PA0: ~}
      INP1: {PA1: ~}
      INP2: {PF11: ~}
      INP3: {PA6: ~}
      INP4: {PC4: ~}
      INP5: {PB1: ~}
      INP6: {PF12: ~}
      INP7: {PA7: ~}
      INP8: {PC5: ~}
      INP9: {PB0: ~}
      INP10: {PC0: ~}
      INP11: {PC1: ~}
      INP12: {PC2: ~}
      INP13: {PC3: ~}
      INP14: {PA2: ~}
      INP15: {PA3: ~}
      INP18: {PA4: ~}
      INP19: {PA5: ~}
    dma:
      ADC1: {GPDMA1: 0, GPDMA2: 0}
  ADC2:
    address: 0x42028100
    registers: adc_h5/ADC
    bus: HCLK2
    enable: RCC.AHB2ENR.ADC12EN
    reset: RCC.AHB2RSTR.ADC12RST
    interrupts: {GLOBAL: ADC2}
    pins:
      INN1: {PA0: ~}
      INN2: {PF14: ~}
      INN3: {PA7: ~, PF15: ~}
      INN4: {PC5: ~}
      INN5: {PB0: ~}
      INN10: {PC1: ~}
      INN11: {PC2: ~}
      INN12: {PC3: ~}
      INN18: {PA5: ~}
      INP0: {PA0: ~}
      INP1: {PA1: ~}
      INP2: {PF13: ~}
      INP3: {PA6: ~}
      INP4: {PC4: ~}
      INP5: {PB1: ~}
      INP6: {PF14: ~}
      INP7: {PA7: ~}
      INP8: {PC5: ~}
      INP9: {PB0: ~}
      INP10: {PC0: ~}
      INP11: {PC1: ~}
      INP12: {PC2: ~}
      INP13: {PC3: ~}
      INP14: {PA2: ~}
      INP15: {PA3: ~}
      INP18: {PA4: ~}
      INP19: {PA5: ~}
    dma:
      ADC2: {GPDMA1: 1, GPDMA2: 1}
  ADC12_COMMON:
    address: 0x42028300
    registers: adccommon_h5/ADC_COMMON
  AES:
    address: 0x420C0000
    registers: aes_v3b/AES
    bus: HCLK2
    enable: RCC.AHB2ENR.AESEN
    reset: RCC.AHB2RSTR.AESRST
    interrupts: {GLOBAL: AES}
    dma:
      OUT: {GPDMA1: 109, GPDMA2: 109}
      IN: {GPDMA1: 110, GPDMA2: 110}
  CEC:
    address: 0x40007000
    registers: cec_v2/CEC
    bus: PCLK1
    enable: RCC.APB1LENR.CECEN
    reset: RCC.APB1LRSTR.CECRST
    interrupts: {GLOBAL: CEC}
    pins:
      CEC: {PA15: 4, PB6: 5}
  CRC:
    address: 0x40023000
    registers: crc_v3/CRC
    bus: HCLK1
    enable: RCC.AHB1ENR.CRCEN
    reset: RCC.AHB1RSTR.CRCRST
  CRS:
    address: 0x40006000
    registers: crs_v1/CRS
    bus: PCLK1
    enable: RCC.APB1LENR.CRSEN
    reset: RCC.APB1LRSTR.CRSRST
    pins:
      SYNC: {PB3: 10}
  DAC1:
    address: 0x42028400
    registers: dac_v6/DAC
    bus: HCLK2
    enable: RCC.AHB2ENR.DAC1EN
    reset: RCC.AHB2RSTR.DAC1RST
    interrupts: {GLOBAL: DAC1}
    pins:
      OUT1: {PA4: ~}
      OUT2: {PA5: ~}
    dma:
      CH1: {GPDMA1: 2, GPDMA2: 2}
      CH2: {GPDMA1: 3, GPDMA2: 3}
  DBGMCU:
    address: 0x44024000
    registers: dbgmcu_h5/DBGMCU
  DCACHE1:
    address: 0x40031400
    registers: dcache_v1/DCACHE
    bus: HCLK1
    enable: RCC.AHB1ENR.DCACHEEN
    interrupts: {GLOBAL: DCACHE1}
  DCMI:
    address: 0x4202C000
    registers: dcmi_v1/DCMI
    bus: HCLK2
    enable: RCC.AHB2ENR.DCMI_PSSIEN
    reset: RCC.AHB2RSTR.DCMI_PSSIRST
    interrupts: {GLOBAL: DCMI_PSSI}
    pins:
      D0: {PA9: 13, PC6: 13}
      D1: {PA10: 13, PC7: 13}
      D2: {PB15: 13, PC8: 13, PE0: 13, PG10: 13}
      D3: {PA8: 13, PC9: 13, PE2: 13, PG11: 13}
      D4: {PC11: 13, PE4: 13}
      D5: {PB6: 13, PD3: 13}
      D6: {PB8: 13, PE5: 13}
      D7: {PB4: 13, PB9: 13, PE6: 13}
      D8: {PC10: 13}
      D9: {PC12: 13}
      D10: {PB5: 13, PD6: 13}
      D11: {PA15: 13, PD2: 13, PF10: 13, PG12: 13}
      D12: {PD12: 13, PF11: 13, PG6: 13}
      D13: {PD13: 13, PG7: 13, PG15: 13}
      HSYNC: {PA4: 13}
      PIXCLK: {PA6: 13}
      VSYNC: {PB7: 13, PG9: 13}
    dma:
      DCMI: {GPDMA1: 108, GPDMA2: 108}
  DLYB_OCTOSPI1:
    address: 0x4600F000
    registers: dlyb_v1/DLYB
  DLYB_SDMMC1:
    address: 0x46008400
    registers: dlyb_v1/DLYB
  DTS:
    address: 0x40008C00
    registers: dts_v1/DTS
    bus: PCLK1
    enable: RCC.APB1HENR.DTSEN
    reset: RCC.APB1HRSTR.DTSRST
    interrupts: {GLOBAL: DTS}
  EXTI:
    address: 0x44022000
    registers: exti_h5/EXTI
    reset_values: {"IMR[1]": 0x7DBBFFF}
    interrupts: {EXTI0: EXTI0, EXTI1: EXTI1, EXTI10: EXTI10, EXTI11: EXTI11, EXTI12: EXTI12, EXTI13: EXTI13, EXTI14: EXTI14,
      EXTI15: EXTI15, EXTI2: EXTI2, EXTI3: EXTI3, EXTI4: EXTI4, EXTI5: EXTI5, EXTI6: EXTI6, EXTI7: EXTI7,
      EXTI8: EXTI8, EXTI9: EXTI9}
  FDCAN1:
    address: 0x4000A400
    registers: can_fdcan_v1/FDCAN
    bus: PCLK1
    enable: RCC.APB1HENR.FDCAN12EN
    reset: RCC.APB1HRSTR.FDCAN12RST
    interrupts: {IT0: FDCAN1_IT0, IT1: FDCAN1_IT1}
    pins:
      RX: {PA11: 9, PB8: 9, PD0: 9, PE0: 9}
      TX: {PA12: 9, PB7: 9, PB9: 9, PD1: 9, PD5: 9}
  FDCAN2:
    address: 0x4000A800
    registers: can_fdcan_v1/FDCAN
    bus: PCLK1
    enable: RCC.APB1HENR.FDCAN12EN
    reset: RCC.APB1HRSTR.FDCAN12RST
    lacks: [CKDIV, OPTR, HWCFG, VERR, IPIDR, SIDR]
    interrupts: {IT0: FDCAN2_IT0, IT1: FDCAN2_IT1}
    pins:
      RX: {PA0: 9, PB5: 9, PB12: 9, PD9: 9}
      TX: {PA10: 9, PB3: 9, PB6: 9, PB13: 9}
  FDCANRAM1:
    address: 0x4000AC00
    registers: fdcanram_v1/FDCANRAM
  FDCANRAM2:
    address: 0x4000AF50
    registers: fdcanram_v1/FDCANRAM
  FLASH:
    address: 0x40022000
    registers: flash_h5/FLASH
    interrupts: {GLOBAL: FLASH}
  FMC:
    address: 0x47000400
    registers: fmc_v4/FMC
    bus: HCLK4
    enable: RCC.AHB4ENR.FMCEN
    reset: RCC.AHB4RSTR.FMCRST
    interrupts: {GLOBAL: FMC}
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
      A25: {PC0: 9, PG14: 12}
      ALE: {PC8: 11, PD12: 12}
      CLE: {PC9: 11, PD11: 12}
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
      INT: {PC8: 10, PG7: 12}
      NBL0: {PE0: 12}
      NBL1: {PA15: 12}
      NCE: {PC8: 9, PD7: 12, PG9: 12}
      NE1: {PC7: 9, PD7: 12}
      NE2: {PC8: 9, PG9: 12}
      NE3: {PG6: 12, PG10: 12}
      NE4: {PG12: 12}
      NL: {PB7: 12}
      NOE: {PA8: 12, PD4: 12}
      NWAIT: {PC6: 9, PD6: 12}
      NWE: {PA7: 13, PA9: 12, PD5: 12}
  GPDMA1:
    address: 0x40020000
    registers: gpdma_v1/GPDMA
    bus: HCLK1
    enable: RCC.AHB1ENR.GPDMA1EN
    reset: RCC.AHB1RSTR.GPDMA1RST
    interrupts: {CH0: GPDMA1_Channel0, CH1: GPDMA1_Channel1, CH2: GPDMA1_Channel2, CH3: GPDMA1_Channel3, CH4: GPDMA1_Channel4,
      CH5: GPDMA1_Channel5, CH6: GPDMA1_Channel6, CH7: GPDMA1_Channel7}
  GPDMA2:
    address: 0x40021000
    registers: gpdma_v1/GPDMA
    bus: HCLK1
    enable: RCC.AHB1ENR.GPDMA2EN
    reset: RCC.AHB1RSTR.GPDMA2RST
    interrupts: {CH0: GPDMA2_Channel0, CH1: GPDMA2_Channel1, CH2: GPDMA2_Channel2, CH3: GPDMA2_Channel3, CH4: GPDMA2_Channel4,
      CH5: GPDMA2_Channel5, CH6: GPDMA2_Channel6, CH7: GPDMA2_Channel7}
  GPIOA:
    address: 0x42020000
    registers: gpio_v2/GPIO
    bus: HCLK2
    enable: RCC.AHB2ENR.GPIOAEN
    reset: RCC.AHB2RSTR.GPIOARST
    reset_values: {MODER: 0xABFFFFFF, OSPEEDR: 0xC000000, PUPDR: 0x64000000}
  GPIOB:
    address: 0x42020400
    registers: gpio_v2/GPIO
    bus: HCLK2
    enable: RCC.AHB2ENR.GPIOBEN
    reset: RCC.AHB2RSTR.GPIOBRST
    reset_values: {MODER: 0xFFFFFEBF, OSPEEDR: 0xC0, PUPDR: 0x100}
  GPIOC:
    address: 0x42020800
    registers: gpio_v2/GPIO
    bus: HCLK2
    enable: RCC.AHB2ENR.GPIOCEN
    reset: RCC.AHB2RSTR.GPIOCRST
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOD:
    address: 0x42020C00
    registers: gpio_v2/GPIO
    bus: HCLK2
    enable: RCC.AHB2ENR.GPIODEN
    reset: RCC.AHB2RSTR.GPIODRST
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOE:
    address: 0x42021000
    registers: gpio_v2/GPIO
    bus: HCLK2
    enable: RCC.AHB2ENR.GPIOEEN
    reset: RCC.AHB2RSTR.GPIOERST
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOF:
    address: 0x42021400
    registers: gpio_v2/GPIO
    bus: HCLK2
    enable: RCC.AHB2ENR.GPIOFEN
    reset: RCC.AHB2RSTR.GPIOFRST
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOG:
    address: 0x42021800
    registers: gpio_v2/GPIO
    bus: HCLK2
    enable: RCC.AHB2ENR.GPIOGEN
    reset: RCC.AHB2RSTR.GPIOGRST
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOH:
    address: 0x42021C00
    registers: gpio_v2/GPIO
    bus: HCLK2
    enable: RCC.AHB2ENR.GPIOHEN
    reset: RCC.AHB2RSTR.GPIOHRST
    reset_values: {MODER: 0xFFFFFFFF}
  GTZC:
    address: 0x40032400
    registers: gtzc_v1/GTZC1_TZSC
    bus: HCLK1
    enable: RCC.AHB1ENR.TZSC1EN
    reset: RCC.AHB1RSTR.TZSC1RST
  GTZC_MPCBB1:
    address: 0x40032C00
    registers: gtzc_v1/MPCBB
    bus: HCLK1
    enable: RCC.AHB1ENR.TZSC1EN
  GTZC_MPCBB2:
    address: 0x40033000
    registers: gtzc_v1/MPCBB
    bus: HCLK1
    enable: RCC.AHB1ENR.TZSC1EN
  GTZC_MPCBB3:
    address: 0x40033400
    registers: gtzc_v1/MPCBB
    bus: HCLK1
    enable: RCC.AHB1ENR.TZSC1EN
  GTZC_TZIC:
    address: 0x40032800
    registers: gtzc_v1/TZIC
    bus: HCLK1
    enable: RCC.AHB1ENR.TZSC1EN
    interrupts: {GLOBAL: GTZC, GTZC: GTZC, ILA: GTZC}
  GTZC_TZSC:
    address: 0x40032400
    registers: gtzc_v1/GTZC1_TZSC
    bus: HCLK1
    enable: RCC.AHB1ENR.TZSC1EN
    reset: RCC.AHB1RSTR.TZSC1RST
  HASH:
    address: 0x420C0400
    registers: hash_v3/HASH
    bus: HCLK2
    enable: RCC.AHB2ENR.HASHEN
    reset: RCC.AHB2RSTR.HASHRST
    interrupts: {GLOBAL: HASH}
    dma:
      IN: {GPDMA1: 111, GPDMA2: 111}
  I2C1:
    address: 0x40005400
    registers: i2c_v2/I2C
    bus: PCLK1
    enable: RCC.APB1LENR.I2C1EN
    reset: RCC.APB1LRSTR.I2C1RST
    interrupts: {ER: I2C1_ER, EV: I2C1_EV}
    pins:
      SCL: {PB6: 4, PB8: 4}
      SDA: {PB7: 4, PB9: 4}
      SMBA: {PB5: 4}
    dma:
      RX: {GPDMA1: 12, GPDMA2: 12}
      TX: {GPDMA1: 13, GPDMA2: 13}
  I2C2:
    address: 0x40005800
    registers: i2c_v2/I2C
    bus: PCLK1
    enable: RCC.APB1LENR.I2C2EN
    reset: RCC.APB1LRSTR.I2C2RST
    interrupts: {ER: I2C2_ER, EV: I2C2_EV}
    pins:
      SCL: {PB10: 4, PF1: 4}
      SDA: {PB3: 4, PB12: 4, PF0: 4}
      SMBA: {PB13: 4, PF2: 4}
    dma:
      RX: {GPDMA1: 15, GPDMA2: 15}
      TX: {GPDMA1: 16, GPDMA2: 16}
  I2C3:
    address: 0x44002800
    registers: i2c_v2/I2C
    bus: PCLK3
    enable: RCC.APB3ENR.I2C3EN
    reset: RCC.APB3RSTR.I2C3RST
    interrupts: {ER: I2C3_ER, EV: I2C3_EV}
    pins:
      SCL: {PA8: 4, PD6: 4}
      SDA: {PB4: 9, PC9: 4, PD7: 4}
      SMBA: {PA9: 4}
    dma:
      RX: {GPDMA1: 18, GPDMA2: 18}
      TX: {GPDMA1: 19, GPDMA2: 19}
  I3C1:
    address: 0x40005C00
    registers: i3c_v1/I3C
    bus: PCLK1
    enable: RCC.APB1LENR.I3C1EN
    reset: RCC.APB1LRSTR.I3C1RST
    interrupts: {ER: I3C1_ER, EV: I3C1_EV}
    pins:
      SCL: {PB6: 3, PB8: 3, PD12: 5, PF5: 5, PG7: 3}
      SDA: {PB7: 3, PB9: 3, PD13: 5, PF15: 5, PG6: 3}
    dma:
      RX: {GPDMA1: 120, GPDMA2: 120}
      TX: {GPDMA1: 121, GPDMA2: 121}
      TC: {GPDMA1: 122, GPDMA2: 122}
      RS: {GPDMA1: 123, GPDMA2: 123}
  I3C2:
    address: 0x44003000
    registers: i3c_v1/I3C
    bus: PCLK3
    enable: RCC.APB3ENR.I3C2EN
    reset: RCC.APB3RSTR.I3C2RST
    interrupts: {ER: I3C2_ER, EV: I3C2_EV}
    pins:
      SCL: {PA8: 9, PB3: 3, PB5: 10, PC6: 10, PC10: 3, PD6: 3, PF1: 3}
      SDA: {PB4: 10, PC7: 10, PC11: 3, PD7: 3, PF0: 3}
  ICACHE:
    address: 0x40030400
    registers: icache_v1/ICACHE
    interrupts: {GLOBAL: ICACHE}
  IWDG:
    address: 0x40003000
    registers: iwdg_v3/IWDG
    interrupts: {GLOBAL: IWDG}
  LPTIM1:
    address: 0x44004400
    registers: lptim_v2a/LPTIM
    bus: PCLK3
    enable: RCC.APB3ENR.LPTIM1EN
    reset: RCC.APB3RSTR.LPTIM1RST
    interrupts: {GLOBAL: LPTIM1}
    pins:
      CH1: {PB2: 5, PD13: 1, PG13: 1}
      CH2: {PB4: 4, PG14: 4}
      ETR: {PE0: 1, PG14: 1}
      IN1: {PA1: 5, PD12: 1, PG12: 1}
      IN2: {PA2: 5, PE2: 1, PG11: 1}
    dma:
      IC1: {GPDMA1: 102, GPDMA2: 102}
      IC2: {GPDMA1: 103, GPDMA2: 103}
      UE: {GPDMA1: 104, GPDMA2: 104}
  LPTIM2:
    address: 0x40009400
    registers: lptim_v2a/LPTIM
    bus: PCLK1
    enable: RCC.APB1HENR.LPTIM2EN
    reset: RCC.APB1HRSTR.LPTIM2RST
    interrupts: {GLOBAL: LPTIM2}
    pins:
      CH1: {PA4: 3, PB13: 3, PD13: 3}
      CH2: {PC12: 3, PD10: 3, PE0: 3}
      ETR: {PC4: 3, PE0: 4}
      IN1: {PB10: 3, PD12: 3}
      IN2: {PA10: 4, PD11: 3}
    dma:
      IC1: {GPDMA1: 105, GPDMA2: 105}
      IC2: {GPDMA1: 106, GPDMA2: 106}
      UE: {GPDMA1: 107, GPDMA2: 107}
  LPUART1:
    address: 0x44002400
    registers: usart_v4/LPUART
    bus: PCLK3
    enable: RCC.APB3ENR.LPUART1EN
    reset: RCC.APB3RSTR.LPUART1RST
    interrupts: {GLOBAL: LPUART1}
    pins:
      CTS: {PA11: 3}
      DE: {PA12: 3}
      RTS: {PA12: 3}
      RX: {PA10: 3, PB7: 8, PB13: 8}
      TX: {PA2: 3, PA9: 3, PB3: 8, PB6: 8, PC3: 3}
    dma:
      RX: {GPDMA1: 45, GPDMA2: 45}
      TX: {GPDMA1: 46, GPDMA2: 46}
  NVIC:
    address: 0xE000E100
    registers: nvic_v1
  OCTOSPI1:
    address: 0x47001400
    registers: octospi_v2/OCTOSPI
    bus: HCLK4
    enable: RCC.AHB4ENR.OCTOSPI1EN
    reset: RCC.AHB4RSTR.OCTOSPI1RST
    interrupts: {GLOBAL: OCTOSPI1}
    pins:
      CLK: {PA3: 3, PB2: 9, PB4: 3, PB15: 10, PF10: 9}
      DQS: {PA1: 6, PB2: 10, PC5: 10}
      IO0: {PB1: 6, PC3: 9, PC9: 9, PD11: 9, PF8: 10}
      IO1: {PB0: 6, PC10: 9, PD12: 9, PF9: 10}
      IO2: {PA7: 10, PC2: 9, PE2: 9, PF7: 10}
      IO3: {PA1: 9, PA6: 6, PD13: 9, PF6: 10}
      IO4: {PC1: 10, PD4: 10, PE7: 10}
      IO5: {PC2: 6, PC6: 11, PD5: 10, PE8: 10}
      IO6: {PC3: 6, PC7: 11, PD6: 10, PE9: 10, PG9: 9}
      IO7: {PC0: 10, PD7: 10, PE10: 10, PG14: 9}
      NCLK: {PB5: 3, PB12: 3, PF11: 9}
      NCS: {PA15: 9, PB6: 10, PB10: 9, PC11: 9, PE11: 6, PG6: 10}
  OTFDEC1:
    address: 0x46005000
    registers: otfdec_v1/OTFDEC
    bus: HCLK4
    enable: RCC.AHB4ENR.OTFDEC1EN
    reset: RCC.AHB4RSTR.OTFDEC1RST
    interrupts: {GLOBAL: OTFDEC1}
  PKA:
    address: 0x420C2000
    registers: pka_v1a/PKA
    bus: HCLK2
    enable: RCC.AHB2ENR.PKAEN
    reset: RCC.AHB2RSTR.PKARST
    interrupts: {GLOBAL: PKA}
  PSSI:
    address: 0x4202C400
    registers: pssi_v1/PSSI
    bus: HCLK2
    enable: RCC.AHB2ENR.DCMI_PSSIEN
    reset: RCC.AHB2RSTR.DCMI_PSSIRST
    interrupts: {GLOBAL: DCMI_PSSI}
    pins:
      D0: {PA9: 13, PC6: 13}
      D1: {PA10: 13, PC7: 13}
      D2: {PB15: 13, PC8: 13, PE0: 13, PG10: 13}
      D3: {PA8: 13, PC9: 13, PE2: 13, PG11: 13}
      D4: {PC11: 13, PE4: 13}
      D5: {PB6: 13, PD3: 13}
      D6: {PB8: 13, PE5: 13}
      D7: {PB4: 13, PB9: 13, PE6: 13}
      D8: {PC10: 13}
      D9: {PC12: 13}
      D10: {PB5: 13, PD6: 13}
      D11: {PA15: 13, PD2: 13, PF10: 13, PG12: 13}
      D12: {PD12: 13, PF11: 13, PG6: 13}
      D13: {PD13: 13, PG7: 13, PG15: 13}
      D14: {PA5: 13}
      D15: {PC5: 4, PF10: 4, PG12: 4}
      DE: {PA4: 13}
      PDCK: {PA6: 13}
      RDY: {PB7: 13, PG9: 13}
  PWR:
    address: 0x44020800
    registers: pwr_h5/PWR
    pins:
      CSLEEP: {PC2: 0}
      CSTOP: {PC3: 0}
      PVD_IN: {PB15: ~}
      WKUP1: {PA0: ~}
      WKUP2: {PA2: ~}
      WKUP4: {PC13: ~}
      WKUP5: {PB7: ~}
      WKUP6: {PC1: ~}
      WKUP7: {PD2: ~}
      WKUP8: {PD3: ~}
  RAMCFG:
    address: 0x40026000
    registers: ramcfg_h5/RAMCFG
    bus: HCLK1
    enable: RCC.AHB1ENR.RAMCFGEN
    reset: RCC.AHB1RSTR.RAMCFGRST
    interrupts: {BKP: RAMCFG, ECC: RAMCFG}
  RCC:
    address: 0x44020C00
    registers: rcc_h5/RCC
    interrupts: {CRS: CRS, GLOBAL: RCC, RCC: RCC_S, WAKEUP: RCC_S}
    pins:
      LSCO: {PB2: ~}
      MCO_1: {PA8: 0}
      MCO_2: {PC9: 0}
      OSC32_IN: {PC14: ~}
      OSC32_OUT: {PC15: ~}
      OSC_IN: {PH0: ~}
      OSC_OUT: {PH1: ~}
  RNG:
    address: 0x420C0800
    registers: rng_v3/RNG
    bus: HCLK2
    enable: RCC.AHB2ENR.RNGEN
    reset: RCC.AHB2RSTR.RNGRST
    interrupts: {GLOBAL: RNG}
  RTC:
    address: 0x44007800
    registers: rtc_v3_u5/RTC
    bus: PCLK3
    enable: RCC.APB3ENR.RTCAPBEN
    interrupts: {ALARM: RTC_S, SSRU: RTC_S, STAMP: RTC_S, TAMP: RTC_S, TIMESTAMP: RTC_S, WKUP: RTC_S}
    pins:
      OUT1: {PC13: ~}
      OUT2: {PB2: 0}
      REFIN: {PB15: 0}
      TS: {PC13: ~}
  SAES:
    address: 0x420C0C00
    registers: saes_v1a/SAES
    bus: HCLK2
    enable: RCC.AHB2ENR.SAESEN
    reset: RCC.AHB2RSTR.SAESRST
    interrupts: {GLOBAL: SAES}
    dma:
      OUT: {GPDMA1: 118, GPDMA2: 118}
      IN: {GPDMA1: 119, GPDMA2: 119}
  SCB:
    address: 0xE000ED00
    registers: scb_v1
  SDMMC1:
    address: 0x46008000
    registers: sdmmc_v2/SDMMC
    bus: HCLK4
    enable: RCC.AHB4ENR.SDMMC1EN
    reset: RCC.AHB4RSTR.SDMMC1RST
    lacks: [IDMABASE1R, IPVR]
    interrupts: {GLOBAL: SDMMC1}
    pins:
      CDIR: {PB9: 7}
      CK: {PC12: 12, PD6: 11}
      CKIN: {PB8: 7}
      CMD: {PB2: 12, PD2: 12, PD7: 11}
      D0: {PA10: 12, PB13: 12, PC8: 12, PG9: 11}
      D0DIR: {PC6: 8}
      D1: {PC9: 12, PG10: 11}
      D2: {PC10: 12, PG11: 10}
      D3: {PC11: 12, PG12: 10}
      D4: {PB8: 12}
      D5: {PB9: 12}
      D6: {PC6: 12}
      D7: {PC7: 12}
      D123DIR: {PC7: 8}
  SPI1:
    address: 0x40013000
    registers: spi_v5_i2s/SPI
    bus: PCLK2
    enable: RCC.APB2ENR.SPI1EN
    reset: RCC.APB2RSTR.SPI1RST
    interrupts: {GLOBAL: SPI1}
    pins:
      I2S_CK: {PA5: 5, PB3: 5, PG11: 5}
      I2S_MCK: {PC4: 5}
      I2S_SDI: {PA6: 5, PB4: 5, PG9: 5}
      I2S_SDO: {PA7: 5, PB5: 5, PB15: 6, PD7: 5}
      I2S_WS: {PA4: 5, PA15: 5, PG10: 5}
      MISO: {PA6: 5, PB4: 5, PG9: 5}
      MOSI: {PA7: 5, PB5: 5, PB15: 6, PD7: 5}
      NSS: {PA4: 5, PA15: 5, PG10: 5}
      RDY: {PA8: 5, PB2: 4, PE11: 4, PG6: 5}
      SCK: {PA5: 5, PB3: 5, PG11: 5}
    dma:
      RX: {GPDMA1: 6, GPDMA2: 6}
      TX: {GPDMA1: 7, GPDMA2: 7}
  SPI2:
    address: 0x40003800
    registers: spi_v5_i2s/SPI
    bus: PCLK1
    enable: RCC.APB1LENR.SPI2EN
    reset: RCC.APB1LRSTR.SPI2RST
    interrupts: {GLOBAL: SPI2}
    pins:
      I2S_CK: {PA9: 5, PA12: 5, PB2: 6, PB10: 5, PB13: 5, PD3: 5}
      I2S_MCK: {PC6: 5}
      I2S_SDI: {PB14: 5, PC2: 5}
      I2S_SDO: {PB15: 5, PC1: 5, PC3: 5, PG1: 7}
      I2S_WS: {PA3: 5, PA11: 5, PB1: 5, PB4: 7, PB9: 5, PB12: 5}
      MISO: {PB14: 5, PC2: 5}
      MOSI: {PB15: 5, PC1: 5, PC3: 5, PG1: 7}
      NSS: {PA3: 5, PA11: 5, PB1: 5, PB4: 7, PB9: 5, PB12: 5}
      RDY: {PC0: 7, PD5: 5}
      SCK: {PA9: 5, PA12: 5, PB2: 6, PB10: 5, PB13: 5, PD3: 5}
    dma:
      RX: {GPDMA1: 8, GPDMA2: 8}
      TX: {GPDMA1: 9, GPDMA2: 9}
  SPI3:
    address: 0x40003C00
    registers: spi_v5_i2s/SPI
    bus: PCLK1
    enable: RCC.APB1LENR.SPI3EN
    reset: RCC.APB1LRSTR.SPI3RST
    interrupts: {GLOBAL: SPI3}
    pins:
      I2S_CK: {PB3: 6, PB9: 6, PC10: 6}
      I2S_MCK: {PC7: 6}
      I2S_SDI: {PB0: 5, PB4: 6, PC11: 6, PD7: 6}
      I2S_SDO: {PA3: 6, PA4: 4, PB2: 7, PB5: 7, PC12: 6, PD6: 5, PG8: 5}
      I2S_WS: {PA4: 6, PA15: 6, PB8: 6}
      MISO: {PB0: 5, PB4: 6, PC11: 6, PD7: 6}
      MOSI: {PA3: 6, PA4: 4, PB2: 7, PB5: 7, PC12: 6, PD6: 5, PG8: 5}
      NSS: {PA4: 6, PA15: 6, PB8: 6}
      RDY: {PA0: 6, PE0: 6}
      SCK: {PB1: 4, PB3: 6, PB9: 6, PC10: 6}
    dma:
      RX: {GPDMA1: 10, GPDMA2: 10}
      TX: {GPDMA1: 11, GPDMA2: 11}
  SPI4:
    address: 0x40014C00
    registers: spi_v5_i2s/SPI
    bus: PCLK2
    enable: RCC.APB2ENR.SPI4EN
    reset: RCC.APB2RSTR.SPI4RST
    interrupts: {GLOBAL: SPI4}
    pins:
      MISO: {PB7: 5, PC0: 6, PE5: 5, PE13: 5}
      MOSI: {PA8: 6, PC1: 6, PE6: 5, PE14: 5}
      NSS: {PE4: 5, PE11: 5}
      RDY: {PB8: 5, PG15: 5}
      SCK: {PA0: 5, PC5: 6, PE2: 5, PE12: 5}
    dma:
      RX: {GPDMA1: 47, GPDMA2: 47}
      TX: {GPDMA1: 48, GPDMA2: 48}
  SYSCFG:
    address: 0x44000400
    registers: syscfg_h5/SYSCFG
    bus: PCLK3
    enable: RCC.APB3ENR.SYSCFGEN
  SYSTICK:
    address: 0xE000E010
    registers: systick_v1
  TAMP:
    address: 0x44007C00
    registers: tamp_h5/TAMP
    interrupts: {GLOBAL: TAMP}
    pins:
      IN1: {PC13: ~}
      IN2: {PA0: ~}
      IN3: {PC1: ~, PE6: ~}
      IN4: {PA2: ~}
      IN5: {PA1: ~}
      IN6: {PE3: ~}
      IN7: {PE4: ~}
      IN8: {PE5: ~}
      OUT1: {PA0: ~}
      OUT2: {PC13: ~}
      OUT3: {PA2: ~, PC13: ~, PE3: ~}
      OUT4: {PA1: ~}
      OUT5: {PC1: ~}
      OUT6: {PE6: ~}
      OUT7: {PE5: ~}
      OUT8: {PE4: ~}
  TIM1:
    address: 0x40012C00
    registers: timer_v2/TIM_ADV
    bus: PCLK2
    enable: RCC.APB2ENR.TIM1EN
    reset: RCC.APB2RSTR.TIM1RST
    interrupts: {BRK: TIM1_BRK, CC: TIM1_CC, COM: TIM1_TRG_COM, TRG: TIM1_TRG_COM, UP: TIM1_UP}
    pins:
      BKIN: {PA6: 1, PB12: 1, PE15: 1}
      BKIN2: {PE6: 1, PG4: 1}
      CH1: {PA8: 1, PE9: 1}
      CH1N: {PA7: 1, PB13: 1, PE8: 1}
      CH2: {PA9: 1, PE11: 1}
      CH2N: {PB0: 1, PB14: 1, PE10: 1}
      CH3: {PA10: 1, PE13: 1}
      CH3N: {PB1: 1, PB15: 1, PE12: 1}
      CH4: {PA11: 1, PE14: 1}
      CH4N: {PC5: 1, PD5: 1, PE15: 3}
      ETR: {PA12: 1, PE7: 1, PG5: 1}
    dma:
      CH1: {GPDMA1: 58, GPDMA2: 58}
      CH2: {GPDMA1: 59, GPDMA2: 59}
      CH3: {GPDMA1: 60, GPDMA2: 60}
      CH4: {GPDMA1: 61, GPDMA2: 61}
      UP: {GPDMA1: 62, GPDMA2: 62}
      TRG: {GPDMA1: 63, GPDMA2: 63}
      COM: {GPDMA1: 64, GPDMA2: 64}
  TIM2:
    address: 0x40000000
    registers: timer_v2/TIM_GP32
    bus: PCLK1
    enable: RCC.APB1LENR.TIM2EN
    reset: RCC.APB1LRSTR.TIM2RST
    interrupts: {BRK: TIM2, CC: TIM2, COM: TIM2, DIR: TIM2, ER: TIM2, IDX: TIM2, TRG: TIM2, UP: TIM2}
    pins:
      CH1: {PA0: 1, PA5: 1, PA15: 1}
      CH2: {PA1: 1, PB3: 1}
      CH3: {PA2: 1, PB10: 1}
      CH4: {PA3: 1, PC4: 1}
      ETR: {PA0: 14, PA5: 14, PA15: 14}
    dma:
      CH1: {GPDMA1: 72, GPDMA2: 72}
      CH2: {GPDMA1: 73, GPDMA2: 73}
      CH3: {GPDMA1: 74, GPDMA2: 74}
      CH4: {GPDMA1: 75, GPDMA2: 75}
      UP: {GPDMA1: 76, GPDMA2: 76}
  TIM3:
    address: 0x40000400
    registers: timer_v2/TIM_GP16
    bus: PCLK1
    enable: RCC.APB1LENR.TIM3EN
    reset: RCC.APB1LRSTR.TIM3RST
    interrupts: {BRK: TIM3, CC: TIM3, COM: TIM3, DIR: TIM3, ER: TIM3, IDX: TIM3, TRG: TIM3, UP: TIM3}
    pins:
      CH1: {PA6: 2, PB4: 2, PC6: 2}
      CH2: {PA7: 2, PB5: 2, PC7: 2}
      CH3: {PB0: 2, PC8: 2}
      CH4: {PB1: 2, PC9: 2}
      ETR: {PD2: 2}
    dma:
      CH1: {GPDMA1: 77, GPDMA2: 77}
      CH2: {GPDMA1: 78, GPDMA2: 78}
      CH3: {GPDMA1: 79, GPDMA2: 79}
      CH4: {GPDMA1: 80, GPDMA2: 80}
      UP: {GPDMA1: 81, GPDMA2: 81}
      TRG: {GPDMA1: 82, GPDMA2: 82}
  TIM4:
    address: 0x40000800
    registers: timer_v2/TIM_GP16
    bus: PCLK1
    enable: RCC.APB1LENR.TIM4EN
    reset: RCC.APB1LRSTR.TIM4RST
    interrupts: {BRK: TIM4, CC: TIM4, COM: TIM4, DIR: TIM4, ER: TIM4, IDX: TIM4, TRG: TIM4, UP: TIM4}
    pins:
      CH1: {PB6: 2, PD12: 2}
      CH2: {PB7: 2, PD13: 2}
      CH3: {PB8: 2, PD14: 2}
      CH4: {PB9: 2, PC2: 2, PD15: 2}
      ETR: {PE0: 2}
    dma:
      CH1: {GPDMA1: 83, GPDMA2: 83}
      CH2: {GPDMA1: 84, GPDMA2: 84}
      CH3: {GPDMA1: 85, GPDMA2: 85}
      CH4: {GPDMA1: 86, GPDMA2: 86}
      UP: {GPDMA1: 87, GPDMA2: 87}
  TIM5:
    address: 0x40000C00
    registers: timer_v2/TIM_GP32
    bus: PCLK1
    enable: RCC.APB1LENR.TIM5EN
    reset: RCC.APB1LRSTR.TIM5RST
    interrupts: {BRK: TIM5, CC: TIM5, COM: TIM5, DIR: TIM5, ER: TIM5, IDX: TIM5, TRG: TIM5, UP: TIM5}
    pins:
      CH1: {PA0: 2}
      CH2: {PA1: 2}
      CH3: {PA2: 2}
      CH4: {PA3: 2}
      ETR: {PA4: 2}
    dma:
      CH1: {GPDMA1: 88, GPDMA2: 88}
      CH2: {GPDMA1: 89, GPDMA2: 89}
      CH3: {GPDMA1: 90, GPDMA2: 90}
      CH4: {GPDMA1: 91, GPDMA2: 91}
      UP: {GPDMA1: 92, GPDMA2: 92}
      TRG: {GPDMA1: 93, GPDMA2: 93}
  TIM6:
    address: 0x40001000
    registers: timer_v2/TIM_BASIC
    bus: PCLK1
    enable: RCC.APB1LENR.TIM6EN
    reset: RCC.APB1LRSTR.TIM6RST
    interrupts: {BRK: TIM6, CC: TIM6, COM: TIM6, DIR: TIM6, ER: TIM6, IDX: TIM6, TRG: TIM6, UP: TIM6}
    dma:
      UP: {GPDMA1: 4, GPDMA2: 4}
  TIM7:
    address: 0x40001400
    registers: timer_v2/TIM_BASIC
    bus: PCLK1
    enable: RCC.APB1LENR.TIM7EN
    reset: RCC.APB1LRSTR.TIM7RST
    interrupts: {BRK: TIM7, CC: TIM7, COM: TIM7, DIR: TIM7, ER: TIM7, IDX: TIM7, TRG: TIM7, UP: TIM7}
    dma:
      UP: {GPDMA1: 5, GPDMA2: 5}
  TIM8:
    address: 0x40013400
    registers: timer_v2/TIM_ADV
    bus: PCLK2
    enable: RCC.APB2ENR.TIM8EN
    reset: RCC.APB2RSTR.TIM8RST
    interrupts: {BRK: TIM8_BRK, CC: TIM8_CC, COM: TIM8_TRG_COM, TRG: TIM8_TRG_COM, UP: TIM8_UP}
    pins:
      BKIN: {PA6: 3, PG2: 3}
      BKIN2: {PA8: 3, PG3: 3}
      CH1: {PB10: 2, PC6: 3}
      CH1N: {PA5: 3, PA7: 3}
      CH2: {PB13: 2, PC7: 3}
      CH2N: {PB0: 3, PB14: 3}
      CH3: {PB12: 2, PC8: 3}
      CH3N: {PB1: 3, PB15: 3}
      CH4: {PC9: 3}
      CH4N: {PB2: 3, PD0: 3}
      ETR: {PA0: 3, PG8: 3}
    dma:
      CH1: {GPDMA1: 65, GPDMA2: 65}
      CH2: {GPDMA1: 66, GPDMA2: 66}
      CH3: {GPDMA1: 67, GPDMA2: 67}
      CH4: {GPDMA1: 68, GPDMA2: 68}
      UP: {GPDMA1: 69, GPDMA2: 69}
      TIG: {GPDMA1: 70, GPDMA2: 70}
      COM: {GPDMA1: 71, GPDMA2: 71}
  TIM12:
    address: 0x40001800
    registers: timer_v2/TIM_2CH
    bus: PCLK1
    enable: RCC.APB1LENR.TIM12EN
    reset: RCC.APB1LRSTR.TIM12RST
    interrupts: {BRK: TIM12, CC: TIM12, COM: TIM12, DIR: TIM12, ER: TIM12, IDX: TIM12, TRG: TIM12, UP: TIM12}
    pins:
      CH1: {PB14: 2}
      CH2: {PB15: 2}
  TIM15:
    address: 0x40014000
    registers: timer_v2/TIM_2CH_CMP
    bus: PCLK2
    enable: RCC.APB2ENR.TIM15EN
    reset: RCC.APB2RSTR.TIM15RST
    interrupts: {BRK: TIM15, CC: TIM15, COM: TIM15, DIR: TIM15, ER: TIM15, IDX: TIM15, TRG: TIM15, UP: TIM15}
    pins:
      BKIN: {PA0: 4, PD2: 4, PE3: 4}
      CH1: {PA2: 4, PC12: 2, PE5: 4}
      CH1N: {PA1: 4, PE4: 4}
      CH2: {PA3: 4, PE6: 4}
    dma:
      CC1: {GPDMA1: 94, GPDMA2: 94}
      UP: {GPDMA1: 95, GPDMA2: 95}
      TRG: {GPDMA1: 96, GPDMA2: 96}
      COM: {GPDMA1: 97, GPDMA2: 97}
  TS_CAL1:
    address: 0x8FFF814
    registers: tscal_v1/TSCAL
  TS_CAL2:
    address: 0x8FFF818
    registers: tscal_v1/TSCAL
  UART4:
    address: 0x40004C00
    registers: usart_v4/USART
    bus: PCLK1
    enable: RCC.APB1LENR.UART4EN
    reset: RCC.APB1LRSTR.UART4RST
    interrupts: {GLOBAL: UART4}
    pins:
      CTS: {PB0: 8, PB15: 8}
      DE: {PA15: 8, PB14: 8}
      RTS: {PA15: 8, PB14: 8}
      RX: {PA1: 8, PA11: 6, PB8: 8, PC11: 8, PD0: 8, PD11: 8}
      TX: {PA0: 8, PA12: 6, PB9: 8, PC10: 8, PD1: 8, PD12: 8}
    dma:
      RX: {GPDMA1: 27, GPDMA2: 27}
      TX: {GPDMA1: 28, GPDMA2: 28}
  UART5:
    address: 0x40005000
    registers: usart_v4/USART
    bus: PCLK1
    enable: RCC.APB1LENR.UART5EN
    reset: RCC.APB1LRSTR.UART5RST
    interrupts: {GLOBAL: UART5}
    pins:
      CTS: {PC9: 8}
      DE: {PC8: 8}
      RTS: {PC8: 8}
      RX: {PB5: 14, PB12: 14, PB15: 14, PD2: 8}
      TX: {PB3: 14, PB6: 14, PB13: 14, PC12: 8}
    dma:
      RX: {GPDMA1: 29, GPDMA2: 29}
      TX: {GPDMA1: 30, GPDMA2: 30}
  UCPD1:
    address: 0x4000DC00
    registers: ucpd_h5/UCPD
    bus: PCLK1
    enable: RCC.APB1HENR.UCPDEN
    reset: RCC.APB1HRSTR.UCPDRST
    interrupts: {GLOBAL: UCPD1}
    pins:
      CC1: {PB13: ~}
      CC2: {PB14: ~}
      DB1: {PA9: ~}
      DB2: {PC9: ~}
      FRSTX: {PA10: 6, PB12: 6, PG6: 11, PG7: 11}
    dma:
      RX: {GPDMA1: 112, GPDMA2: 112}
      TX: {GPDMA1: 113, GPDMA2: 113}
  UID:
    address: 0x8FFF800
    registers: uid_v1/UID
  USART1:
    address: 0x40013800
    registers: usart_v4/USART
    bus: PCLK2
    enable: RCC.APB2ENR.USART1EN
    reset: RCC.APB2RSTR.USART1RST
    interrupts: {GLOBAL: USART1}
    pins:
      CK: {PA8: 7}
      CTS: {PA11: 7}
      DE: {PA12: 7}
      NSS: {PA11: 7}
      RTS: {PA12: 7}
      RX: {PA10: 7, PB7: 7, PB15: 4}
      TX: {PA9: 7, PA15: 7, PB6: 7, PB14: 4}
    dma:
      RX: {GPDMA1: 21, GPDMA2: 21}
      TX: {GPDMA1: 22, GPDMA2: 22}
  USART2:
    address: 0x40004400
    registers: usart_v4/USART
    bus: PCLK1
    enable: RCC.APB1LENR.USART2EN
    reset: RCC.APB1LRSTR.USART2RST
    interrupts: {GLOBAL: USART2}
    pins:
      CK: {PA4: 7, PD7: 7}
      CTS: {PA0: 7, PD3: 7}
      DE: {PA1: 7, PD4: 7}
      NSS: {PA0: 7, PD3: 7}
      RTS: {PA1: 7, PD4: 7}
      RX: {PA3: 7, PD6: 7}
      TX: {PA2: 7, PB0: 7, PD5: 7}
    dma:
      RX: {GPDMA1: 23, GPDMA2: 23}
      TX: {GPDMA1: 24, GPDMA2: 24}
  USART3:
    address: 0x40004800
    registers: usart_v4/USART
    bus: PCLK1
    enable: RCC.APB1LENR.USART3EN
    reset: RCC.APB1LRSTR.USART3RST
    interrupts: {GLOBAL: USART3}
    pins:
      CK: {PB12: 7, PC12: 7, PD10: 7}
      CTS: {PB13: 7, PD11: 7}
      DE: {PB14: 7, PD12: 7}
      NSS: {PB13: 7, PD11: 7}
      RTS: {PB14: 7, PD12: 7}
      RX: {PB1: 7, PC4: 7, PC11: 7, PD9: 7}
      TX: {PB10: 7, PC10: 7, PD8: 7}
    dma:
      RX: {GPDMA1: 25, GPDMA2: 25}
      TX: {GPDMA1: 26, GPDMA2: 26}
  USART6:
    address: 0x40006400
    registers: usart_v4/USART
    bus: PCLK1
    enable: RCC.APB1LENR.USART6EN
    reset: RCC.APB1LRSTR.USART6RST
    interrupts: {GLOBAL: USART6}
    pins:
      CK: {PA1: 14, PC8: 7, PG7: 7}
      CTS: {PB7: 6, PG13: 7, PG15: 7}
      DE: {PG8: 7, PG12: 7}
      NSS: {PB7: 6, PG13: 7, PG15: 7}
      RTS: {PG8: 7, PG12: 7}
      RX: {PB6: 6, PC7: 7, PG9: 7}
      TX: {PB5: 6, PC6: 7, PG14: 7}
    dma:
      RX: {GPDMA1: 31, GPDMA2: 31}
      TX: {GPDMA1: 32, GPDMA2: 32}
  USB:
    address: 0x40016000
    registers: usb_v4/USB
    bus: PCLK2
    enable: RCC.APB2ENR.USBEN
    reset: RCC.APB2RSTR.USBRST
    interrupts: {EHCI: USB_DRD_FS, HP: USB_DRD_FS, LP: USB_DRD_FS, OHCI: USB_DRD_FS, USBH: USB_DRD_FS, WKUP: USB_DRD_FS}
    pins:
      DM: {PA11: 10}
      DP: {PA12: 10}
      SOF: {PA8: 10}
  USBRAM:
    address: 0x40016400
    registers: usbram_32_2048/USBRAM
  VREFBUF:
    address: 0x44007400
    registers: vrefbuf_v2a2/VREFBUF
    bus: PCLK3
    enable: RCC.APB3ENR.VREFEN
    reset: RCC.APB3RSTR.VREFRST
  WWDG:
    address: 0x40002C00
    registers: wwdg_v2/WWDG
    bus: PCLK1
    enable: RCC.APB1LENR.WWDGEN
    interrupts: {GLOBAL: WWDG, RST: WWDG}
parts:
  STM32H533CE:
    like: STM32H533RE
    without:
      pins: [PC0, PC1, PC2, PC3, PC4, PC5, PC6, PC7, PC8, PC9, PC10, PC11, PC12, PD2]
      peripherals: [DCMI, PSSI, SDMMC1, USART6]
  STM32H533HE:
    like: STM32H533CE
    without:
      pins: [PA9, PA10, PB2, PB5, PB6, PB10, PB12, PB13, PB14]
      peripherals: [I2C3, SPI4, UCPD1, USART3]
      peripherals.SPI3.pins: [I2S_CK, I2S_SDI, I2S_SDO, I2S_WS]
  STM32H533RE:
    like: STM32H533VE
    without:
      pins: [PB9, PD0, PD1, PD3, PD4, PD5, PD6, PD7, PD8, PD9, PD10, PD11, PD12, PD13, PD14, PD15, PE0, PE2, PE3, PE4, PE5,
        PE6, PE7, PE8, PE9, PE10, PE11, PE12, PE13, PE14, PE15]
      peripherals: [FMC]
  STM32H533VE:
    without:
      pins: [PF0, PF1, PF2, PF3, PF4, PF5, PF6, PF7, PF8, PF9, PF10, PF11, PF12, PF13, PF14, PF15, PG0, PG1, PG2, PG3, PG4,
        PG5, PG6, PG7, PG8, PG9, PG10, PG11, PG12, PG13, PG14, PG15]
  STM32H533ZE: {}
