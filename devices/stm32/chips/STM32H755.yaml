name: STM32H755
description: Cortex-M7 and Cortex-M4 in one package
cpu: {name: CM7, fpu: double, priority_bits: 4, timer_frequency: 64000000}
memory:
  ITCM: {kind: ram, address: 0x0, size: 0x10000}
  BANK_1: {kind: flash, address: 0x8000000, size: 0x100000}
  BANK_2: {kind: flash, address: 0x8100000, size: 0x100000}
  DTCM: {kind: ram, address: 0x20000000, size: 0x20000}
  AXISRAM: {kind: ram, address: 0x24000000, size: 0x80000}
  SRAM1: {kind: ram, address: 0x30000000, size: 0x20000}
  SRAM2: {kind: ram, address: 0x30020000, size: 0x20000}
  SRAM3: {kind: ram, address: 0x30040000, size: 0x8000}
  SRAM4: {kind: ram, address: 0x38000000, size: 0x10000}
interrupts: {WWDG: 0, PVD_AVD: 1, TAMP_STAMP: 2, RTC_WKUP: 3, FLASH: 4, RCC: 5, EXTI0: 6, EXTI1: 7, EXTI2: 8, EXTI3: 9,
  EXTI4: 10, DMA1_Stream0: 11, DMA1_Stream1: 12, DMA1_Stream2: 13, DMA1_Stream3: 14, DMA1_Stream4: 15,
  DMA1_Stream5: 16, DMA1_Stream6: 17, ADC: 18, FDCAN1_IT0: 19, FDCAN2_IT0: 20, FDCAN1_IT1: 21, FDCAN2_IT1: 22,
  EXTI9_5: 23, TIM1_BRK: 24, TIM1_UP: 25, TIM1_TRG_COM: 26, TIM1_CC: 27, TIM2: 28, TIM3: 29, TIM4: 30,
  I2C1_EV: 31, I2C1_ER: 32, I2C2_EV: 33, I2C2_ER: 34, SPI1: 35, SPI2: 36, USART1: 37, USART2: 38, USART3: 39,
  EXTI15_10: 40, RTC_Alarm: 41, TIM8_BRK_TIM12: 43, TIM8_UP_TIM13: 44, TIM8_TRG_COM_TIM14: 45, TIM8_CC: 46,
  DMA1_Stream7: 47, FMC: 48, SDMMC1: 49, TIM5: 50, SPI3: 51, UART4: 52, UART5: 53, TIM6_DAC: 54, TIM7: 55,
  DMA2_Stream0: 56, DMA2_Stream1: 57, DMA2_Stream2: 58, DMA2_Stream3: 59, DMA2_Stream4: 60, ETH: 61,
  ETH_WKUP: 62, FDCAN_CAL: 63, CM7_SEV: 64, CM4_SEV: 65, DMA2_Stream5: 68, DMA2_Stream6: 69, DMA2_Stream7: 70,
  USART6: 71, I2C3_EV: 72, I2C3_ER: 73, OTG_HS_EP1_OUT: 74, OTG_HS_EP1_IN: 75, OTG_HS_WKUP: 76, OTG_HS: 77,
  DCMI: 78, CRYP: 79, HASH_RNG: 80, FPU: 81, UART7: 82, UART8: 83, SPI4: 84, SPI5: 85, SPI6: 86, SAI1: 87,
  LTDC: 88, LTDC_ER: 89, DMA2D: 90, SAI2: 91, QUADSPI: 92, LPTIM1: 93, CEC: 94, I2C4_EV: 95, I2C4_ER: 96,
  SPDIF_RX: 97, OTG_FS_EP1_OUT: 98, OTG_FS_EP1_IN: 99, OTG_FS_WKUP: 100, OTG_FS: 101, DMAMUX1_OVR: 102,
  HRTIM1_Master: 103, HRTIM1_TIMA: 104, HRTIM1_TIMB: 105, HRTIM1_TIMC: 106, HRTIM1_TIMD: 107, HRTIM1_TIME: 108,
  HRTIM1_FLT: 109, DFSDM1_FLT0: 110, DFSDM1_FLT1: 111, DFSDM1_FLT2: 112, DFSDM1_FLT3: 113, SAI3: 114,
  SWPMI1: 115, TIM15: 116, TIM16: 117, TIM17: 118, MDIOS_WKUP: 119, MDIOS: 120, JPEG: 121, MDMA: 122,
  SDMMC2: 124, HSEM1: 125, HSEM2: 126, ADC3: 127, DMAMUX2_OVR: 128, BDMA_Channel0: 129, BDMA_Channel1: 130,
  BDMA_Channel2: 131, BDMA_Channel3: 132, BDMA_Channel4: 133, BDMA_Channel5: 134, BDMA_Channel6: 135,
  BDMA_Channel7: 136, COMP: 137, LPTIM2: 138, LPTIM3: 139, LPTIM4: 140, LPTIM5: 141, LPUART1: 142, WWDG_RST: 143,
  CRS: 144, ECC: 145, SAI4: 146, HOLD_CORE: 148, WAKEUP_PIN: 149}
pins: {PA0: GPIOA, PA0_C: GPIOA, PA1: GPIOA, PA1_C: GPIOA, PA2: GPIOA, PA3: GPIOA, PA4: GPIOA, PA5: GPIOA, PA6: GPIOA,
  PA7: GPIOA, PA8: GPIOA, PA9: GPIOA, PA10: GPIOA, PA11: GPIOA, PA12: GPIOA, PA13: GPIOA, PA14: GPIOA,
  PA15: GPIOA, PB0: GPIOB, PB1: GPIOB, PB2: GPIOB, PB3: GPIOB, PB4: GPIOB, PB5: GPIOB, PB6: GPIOB, PB7: GPIOB,
  PB8: GPIOB, PB9: GPIOB, PB10: GPIOB, PB11: GPIOB, PB12: GPIOB, PB13: GPIOB, PB14: GPIOB, PB15: GPIOB,
  PC0: GPIOC, PC1: GPIOC, PC2: GPIOC, PC2_C: GPIOC, PC3: GPIOC, PC3_C: GPIOC, PC4: GPIOC, PC5: GPIOC, PC6: GPIOC,
  PC7: GPIOC, PC8: GPIOC, PC9: GPIOC, PC10: GPIOC, PC11: GPIOC, PC12: GPIOC, PC13: GPIOC, PC14: GPIOC,
  PC15: GPIOC, PD0: GPIOD, PD1: GPIOD, PD2: GPIOD, PD3: GPIOD, PD4: GPIOD, PD5: GPIOD, PD6: GPIOD, PD7: GPIOD,
  PD8: GPIOD, PD9: GPIOD, PD10: GPIOD, PD11: GPIOD, PD12: GPIOD, PD13: GPIOD, PD14: GPIOD, PD15: GPIOD,
  PE0: GPIOE, PE1: GPIOE, PE2: GPIOE, PE3: GPIOE, PE4: GPIOE, PE5: GPIOE, PE6: GPIOE, PE7: GPIOE, PE8: GPIOE,
  PE9: GPIOE, PE10: GPIOE, PE11: GPIOE, PE12: GPIOE, PE13: GPIOE, PE14: GPIOE, PE15: GPIOE, PF0: GPIOF,
  PF1: GPIOF, PF2: GPIOF, PF3: GPIOF, PF4: GPIOF, PF5: GPIOF, PF6: GPIOF, PF7: GPIOF, PF8: GPIOF, PF9: GPIOF,
  PF10: GPIOF, PF11: GPIOF, PF12: GPIOF, PF13: GPIOF, PF14: GPIOF, PF15: GPIOF, PG0: GPIOG, PG1: GPIOG,
  PG2: GPIOG, PG3: GPIOG, PG4: GPIOG, PG5: GPIOG, PG6: GPIOG, PG7: GPIOG, PG8: GPIOG, PG9: GPIOG, PG10: GPIOG,
  PG11: GPIOG, PG12: GPIOG, PG13: GPIOG, PG14: GPIOG, PG15: GPIOG, PH0: GPIOH, PH1: GPIOH, PH2: GPIOH,
  PH3: GPIOH, PH4: GPIOH, PH5: GPIOH, PH6: GPIOH, PH7: GPIOH, PH8: GPIOH, PH9: GPIOH, PH10: GPIOH, PH11: GPIOH,
  PH12: GPIOH, PH13: GPIOH, PH14: GPIOH, PH15: GPIOH, PI0: GPIOI, PI1: GPIOI, PI2: GPIOI, PI3: GPIOI, PI4: GPIOI,
  PI5: GPIOI, PI6: GPIOI, PI7: GPIOI, PI8: GPIOI, PI9: GPIOI, PI10: GPIOI, PI11: GPIOI, PI12: GPIOI, PI13: GPIOI,
  PI14: GPIOI, PI15: GPIOI, PJ0: GPIOJ, PJ1: GPIOJ, PJ2: GPIOJ, PJ3: GPIOJ, PJ4: GPIOJ, PJ5: GPIOJ, PJ6: GPIOJ,
  PJ7: GPIOJ, PJ8: GPIOJ, PJ9: GPIOJ, PJ10: GPIOJ, PJ11: GPIOJ, PJ12: GPIOJ, PJ13: GPIOJ, PJ14: GPIOJ,
  PJ15: GPIOJ, PK0: GPIOK, PK1: GPIOK, PK2: GPIOK, PK3: GPIOK, PK4: GPIOK, PK5: GPIOK, PK6: GPIOK, PK7: GPIOK}
dma_channels:
  DMA1_CH0: {dma: DMA1, channel: 0, dmamux_channel: 0}
  DMA1_CH1: {dma: DMA1, channel: 1, dmamux_channel: 1}
  DMA1_CH2: {dma: DMA1, channel: 2, dmamux_channel: 2}
  DMA1_CH3: {dma: DMA1, channel: 3, dmamux_channel: 3}
  DMA1_CH4: {dma: DMA1, channel: 4, dmamux_channel: 4}
  DMA1_CH5: {dma: DMA1, channel: 5, dmamux_channel: 5}
  DMA1_CH6: {dma: DMA1, channel: 6, dmamux_channel: 6}
  DMA1_CH7: {dma: DMA1, channel: 7, dmamux_channel: 7}
  DMA2_CH0: {dma: DMA2, channel: 0, dmamux_channel: 8}
  DMA2_CH1: {dma: DMA2, channel: 1, dmamux_channel: 9}
  DMA2_CH2: {dma: DMA2, channel: 2, dmamux_channel: 10}
  DMA2_CH3: {dma: DMA2, channel: 3, dmamux_channel: 11}
  DMA2_CH4: {dma: DMA2, channel: 4, dmamux_channel: 12}
  DMA2_CH5: {dma: DMA2, channel: 5, dmamux_channel: 13}
  DMA2_CH6: {dma: DMA2, channel: 6, dmamux_channel: 14}
  DMA2_CH7: {dma: DMA2, channel: 7, dmamux_channel: 15}
  BDMA_CH0: {dma: BDMA, channel: 0, dmamux_channel: 0}
  BDMA_CH1: {dma: BDMA, channel: 1, dmamux_channel: 1}
  BDMA_CH2: {dma: BDMA, channel: 2, dmamux_channel: 2}
  BDMA_CH3: {dma: BDMA, channel: 3, dmamux_channel: 3}
  BDMA_CH4: {dma: BDMA, channel: 4, dmamux_channel: 4}
  BDMA_CH5: {dma: BDMA, channel: 5, dmamux_channel: 5}
  BDMA_CH6: {dma: BDMA, channel: 6, dmamux_channel: 6}
  BDMA_CH7: {dma: BDMA, channel: 7, dmamux_channel: 7}
  MDMA_CH0: {dma: MDMA, channel: 0}
  MDMA_CH1: {dma: MDMA, channel: 1}
  MDMA_CH2: {dma: MDMA, channel: 2}
  MDMA_CH3: {dma: MDMA, channel: 3}
  MDMA_CH4: {dma: MDMA, channel: 4}
  MDMA_CH5: {dma: MDMA, channel: 5}
  MDMA_CH6: {dma: MDMA, channel: 6}
  MDMA_CH7: {dma: MDMA, channel: 7}
  MDMA_CH8: {dma: MDMA, channel: 8}
  MDMA_CH9: {dma: MDMA, channel: 9}
  MDMA_CH10: {dma: MDMA, channel: 10}
  MDMA_CH11: {dma: MDMA, channel: 11}
  MDMA_CH12: {dma: MDMA, channel: 12}
  MDMA_CH13: {dma: MDMA, channel: 13}
  MDMA_CH14: {dma: MDMA, channel: 14}
  MDMA_CH15: {dma: MDMA, channel: 15}
peripherals:
  ADC1:
    address: 0x40022000
    registers: adc_v4/ADC
    bus: HCLK1
    enable: RCC.AHB1ENR.ADC12EN
    reset: RCC.AHB1RSTR.ADC12RST
    interrupts: {GLOBAL: ADC}
    pins:
      INN1: {PA0_C: ~}
      INN2: {PF12: ~}
      INN3: {PA7: ~}
      INN4: {PC5: ~}
      INN5: {PB0: ~}
      INN10: {PC1: ~}
      INN11: {PC2: ~}
      INN12: {PC3: ~}
      INN16: {PA1: ~}
      INN18: {PA5: ~}
      INP0: {PA0_C: ~}
      INP1: {PA1_C: ~}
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
      INP16: {PA0: ~}
      INP17: {PA1: ~}
      INP18: {PA4: ~}
      INP19: {PA5: ~}
    dma:
      ADC1: {DMAMUX1: 9}
  ADC2:
    address: 0x40022100
    registers: adc_v4/ADC
    bus: HCLK1
    enable: RCC.AHB1ENR.ADC12EN
    reset: RCC.AHB1RSTR.ADC12RST
    interrupts: {GLOBAL: ADC}
    pins:
      INN1: {PA0_C: ~}
      INN2: {PF14: ~}
      INN3: {PA7: ~}
      INN4: {PC5: ~}
      INN5: {PB0: ~}
      INN10: {PC1: ~}
      INN11: {PC2: ~}
      INN12: {PC3: ~}
      INN18: {PA5: ~}
      INP0: {PA0_C: ~}
      INP1: {PA1_C: ~}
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
      ADC2: {DMAMUX1: 10}
  ADC3:
    address: 0x58026000
    registers: adc_v4/ADC
    bus: HCLK4
    enable: RCC.AHB4ENR.ADC3EN
    reset: RCC.AHB4RSTR.ADC3RST
    interrupts: {GLOBAL: ADC3}
    pins:
      INN1: {PC2_C: ~}
      INN2: {PF10: ~}
      INN3: {PF8: ~}
      INN4: {PF6: ~}
      INN5: {PF4: ~}
      INN10: {PC1: ~}
      INN11: {PC2: ~}
      INN13: {PH3: ~}
      INN14: {PH4: ~}
      INN15: {PH5: ~}
      INP0: {PC2_C: ~}
      INP1: {PC3_C: ~}
      INP2: {PF9: ~}
      INP3: {PF7: ~}
      INP4: {PF5: ~}
      INP5: {PF3: ~}
      INP6: {PF10: ~}
      INP7: {PF8: ~}
      INP8: {PF6: ~}
      INP9: {PF4: ~}
      INP10: {PC0: ~}
      INP11: {PC1: ~}
      INP12: {PC2: ~}
      INP13: {PH2: ~}
      INP14: {PH3: ~}
      INP15: {PH4: ~}
      INP16: {PH5: ~}
    dma:
      ADC3: {DMAMUX1: 115, DMAMUX2: 17}
  ADC3_COMMON:
    address: 0x58026300
    registers: adccommon_v4/ADC_COMMON
  ADC12_COMMON:
    address: 0x40022300
    registers: adccommon_v4/ADC_COMMON
  ART:
    address: 0x40024400
    registers: art_v1/ART
    bus: HCLK1
    enable: RCC.AHB1ENR.ARTEN
    reset: RCC.AHB1RSTR.ARTRST
  BDMA:
    address: 0x58025400
    registers: bdma_v1/DMA
    bus: HCLK4
    enable: RCC.AHB4ENR.BDMAEN
    reset: RCC.AHB4RSTR.BDMARST
    interrupts: {CH0: BDMA_Channel0, CH1: BDMA_Channel1, CH2: BDMA_Channel2, CH3: BDMA_Channel3, CH4: BDMA_Channel4,
      CH5: BDMA_Channel5, CH6: BDMA_Channel6, CH7: BDMA_Channel7}
  CEC:
    address: 0x40006C00
    registers: cec_v2/CEC
    bus: PCLK1
    enable: RCC.APB1LENR.CECEN
    reset: RCC.APB1LRSTR.CECRST
    interrupts: {GLOBAL: CEC}
    pins:
      CEC: {PA15: 4, PB6: 5}
  COMP1:
    address: 0x58003800
    registers: comp_h7_b/COMP
    bus: PCLK4
    enable: RCC.APB4ENR.COMP12EN
    reset: RCC.APB4RSTR.COMP12RST
    interrupts: {WKUP: COMP}
    pins:
      INM: {PB1: ~, PC4: ~}
      INP: {PB0: ~, PB2: ~}
      OUT: {PC5: 13, PE12: 13}
  COMP2:
    address: 0x58003800
    registers: comp_h7_b/COMP
    bus: PCLK4
    enable: RCC.APB4ENR.COMP12EN
    reset: RCC.APB4RSTR.COMP12RST
    interrupts: {WKUP: COMP}
    pins:
      INM: {PE7: ~, PE10: ~}
      INP: {PE9: ~, PE11: ~}
      OUT: {PE8: 13, PE13: 13}
  CRC:
    address: 0x58024C00
    registers: crc_v3/CRC
    bus: HCLK4
    enable: RCC.AHB4ENR.CRCEN
    reset: RCC.AHB4RSTR.CRCRST
  CRS:
    address: 0x40008400
    registers: crs_v1/CRS
    bus: PCLK1
    enable: RCC.APB1HENR.CRSEN
    reset: RCC.APB1HRSTR.CRSRST
    pins:
      SYNC: {PB3: 10}
  CRYP:
    address: 0x48021000
    registers: cryp_v3/CRYP
    bus: HCLK2
    enable: RCC.AHB2ENR.CRYPEN
    reset: RCC.AHB2RSTR.CRYPRST
    interrupts: {GLOBAL: CRYP}
    dma:
      IN: {DMAMUX1: 76}
      OUT: {DMAMUX1: 77}
  DAC1:
    address: 0x40007400
    registers: dac_v4/DAC
    bus: PCLK1
    enable: RCC.APB1LENR.DAC12EN
    reset: RCC.APB1LRSTR.DAC12RST
    interrupts: {GLOBAL: TIM6_DAC}
    pins:
      OUT1: {PA4: ~}
      OUT2: {PA5: ~}
    dma:
      CH1: {DMAMUX1: 67}
      CH2: {DMAMUX1: 68}
  DBGMCU:
    address: 0x5C001000
    registers: dbgmcu_h7/DBGMCU
  DCMI:
    address: 0x48020000
    registers: dcmi_v1/DCMI
    bus: HCLK2
    enable: RCC.AHB2ENR.DCMIEN
    reset: RCC.AHB2RSTR.DCMIRST
    interrupts: {GLOBAL: DCMI}
    pins:
      D0: {PA9: 13, PC6: 13, PH9: 13}
      D1: {PA10: 13, PC7: 13, PH10: 13}
      D2: {PC8: 13, PE0: 13, PG10: 13, PH11: 13}
      D3: {PC9: 13, PE1: 13, PG11: 13, PH12: 13}
      D4: {PC11: 13, PE4: 13, PH14: 13}
      D5: {PB6: 13, PD3: 13, PI4: 13}
      D6: {PB8: 13, PE5: 13, PI6: 13}
      D7: {PB9: 13, PE6: 13, PI7: 13}
      D8: {PC10: 13, PH6: 13, PI1: 13}
      D9: {PC12: 13, PH7: 13, PI2: 13}
      D10: {PB5: 13, PD6: 13, PI3: 13}
      D11: {PD2: 13, PF10: 13, PH15: 13}
      D12: {PF11: 13, PG6: 13}
      D13: {PG7: 13, PG15: 13, PI0: 13}
      HSYNC: {PA4: 13, PH8: 13}
      PIXCLK: {PA6: 13}
      VSYNC: {PB7: 13, PG9: 13, PI5: 13}
    dma:
      PSSI: {DMAMUX1: 75}
  DFSDM1:
    address: 0x40017000
    registers: dfsdm_v1/DFSDM
    bus: PCLK2
    enable: RCC.APB2ENR.DFSDM1EN
    reset: RCC.APB2RSTR.DFSDM1RST
    interrupts: {FLT0: DFSDM1_FLT0, FLT1: DFSDM1_FLT1, FLT2: DFSDM1_FLT2, FLT3: DFSDM1_FLT3}
    pins:
      CKIN0: {PC0: 3}
      CKIN1: {PB13: 6, PB2: 4, PC2: 3, PD7: 6}
      CKIN2: {PB15: 6, PC4: 3, PE8: 3}
      CKIN3: {PC6: 4, PD8: 3, PE5: 3}
      CKIN4: {PC1: 4, PD6: 3, PE11: 3}
      CKIN5: {PB7: 11, PC10: 3, PE13: 3}
      CKIN6: {PD0: 3, PF14: 3}
      CKIN7: {PB11: 6, PB8: 3}
      CKOUT: {PB0: 6, PC2: 6, PD10: 3, PD3: 3, PE9: 3}
      DATIN0: {PC1: 3}
      DATIN1: {PB1: 6, PB12: 6, PC3: 3, PD6: 4}
      DATIN2: {PB14: 6, PC5: 3, PE7: 3}
      DATIN3: {PC7: 4, PD9: 3, PE4: 3}
      DATIN4: {PC0: 6, PD7: 3, PE10: 3}
      DATIN5: {PB6: 11, PC11: 3, PE12: 3}
      DATIN6: {PD1: 3, PF13: 3}
      DATIN7: {PB10: 6, PB9: 3}
    dma:
      FLT0: {DMAMUX1: 101}
      FLT1: {DMAMUX1: 102}
      FLT2: {DMAMUX1: 103}
      FLT3: {DMAMUX1: 104}
  DLYB_QUADSPI:
    address: 0x52006000
    registers: dlyb_v1/DLYB
  DLYB_SDMMC1:
    address: 0x52008000
    registers: dlyb_v1/DLYB
  DLYB_SDMMC2:
    address: 0x48022800
    registers: dlyb_v1/DLYB
  DMA1:
    address: 0x40020000
    registers: dma_v1/DMA
    bus: HCLK1
    enable: RCC.AHB1ENR.DMA1EN
    reset: RCC.AHB1RSTR.DMA1RST
    interrupts: {CH0: DMA1_Stream0, CH1: DMA1_Stream1, CH2: DMA1_Stream2, CH3: DMA1_Stream3, CH4: DMA1_Stream4,
      CH5: DMA1_Stream5, CH6: DMA1_Stream6, CH7: DMA1_Stream7}
    dma:
      Stream0: {MDMA: 0}
      Stream1: {MDMA: 1}
      Stream2: {MDMA: 2}
      Stream3: {MDMA: 3}
      Stream4: {MDMA: 4}
      Stream5: {MDMA: 5}
      Stream6: {MDMA: 6}
      Stream7: {MDMA: 7}
  DMA2:
    address: 0x40020400
    registers: dma_v1/DMA
    bus: HCLK1
    enable: RCC.AHB1ENR.DMA2EN
    reset: RCC.AHB1RSTR.DMA2RST
    interrupts: {CH0: DMA2_Stream0, CH1: DMA2_Stream1, CH2: DMA2_Stream2, CH3: DMA2_Stream3, CH4: DMA2_Stream4,
      CH5: DMA2_Stream5, CH6: DMA2_Stream6, CH7: DMA2_Stream7}
    dma:
      Stream0: {MDMA: 8}
      Stream1: {MDMA: 9}
      Stream2: {MDMA: 10}
      Stream3: {MDMA: 11}
      Stream4: {MDMA: 12}
      Stream5: {MDMA: 13}
      Stream6: {MDMA: 14}
      Stream7: {MDMA: 15}
  DMA2D:
    address: 0x52001000
    registers: dma2d_v2/DMA2D
    bus: HCLK3
    enable: RCC.AHB3ENR.DMA2DEN
    reset: RCC.AHB3RSTR.DMA2DRST
    interrupts: {GLOBAL: DMA2D}
    dma:
      CLUT: {MDMA: 24}
      TC: {MDMA: 25}
      TW: {MDMA: 26}
  DMAMUX1:
    address: 0x40020800
    registers: dmamux_v1/DMAMUX
    interrupts: {OVR: DMAMUX1_OVR}
  DMAMUX2:
    address: 0x58025800
    registers: dmamux_v1/DMAMUX
    lacks: ["CCR[8..]"]
    interrupts: {OVR: DMAMUX2_OVR}
  ETH:
    address: 0x40028000
    registers: eth_v2/ETH
    bus: HCLK1
    enable: RCC.AHB1ENR.ETHEN
    reset: RCC.AHB1RSTR.ETHRST
    interrupts: {GLOBAL: ETH, LPI: ETH, WKUP: ETH_WKUP}
    pins:
      COL: {PA3: 11, PH3: 11}
      CRS: {PA0: 11, PH2: 11}
      CRS_DV: {PA7: 11}
      MDC: {PC1: 11}
      MDIO: {PA2: 11}
      PPS_OUT: {PB5: 11, PG8: 11}
      REF_CLK: {PA1: 11}
      RXD0: {PC4: 11}
      RXD1: {PC5: 11}
      RXD2: {PB0: 11, PH6: 11}
      RXD3: {PB1: 11, PH7: 11}
      RX_CLK: {PA1: 11}
      RX_DV: {PA7: 11}
      RX_ER: {PB10: 11, PI10: 11}
      TXD0: {PB12: 11, PG13: 11}
      TXD1: {PB13: 11, PG12: 11, PG14: 11}
      TXD2: {PC2: 11}
      TXD3: {PB8: 11, PE2: 11}
      TX_CLK: {PC3: 11}
      TX_EN: {PB11: 11, PG11: 11}
      TX_ER: {PA9: 11, PB2: 11, PI12: 11}
  EXTI:
    address: 0x58000000
    registers: exti_h7rm0399/EXTI
    reset_values: {"CPU[0].IMR[1]": 0x0, "CPU[0].IMR[2]": 0x0}
    interrupts: {EXTI0: EXTI0, EXTI1: EXTI1, EXTI10: EXTI15_10, EXTI11: EXTI15_10, EXTI12: EXTI15_10, EXTI13: EXTI15_10,
      EXTI14: EXTI15_10, EXTI15: EXTI15_10, EXTI2: EXTI2, EXTI3: EXTI3, EXTI4: EXTI4, EXTI5: EXTI9_5, EXTI6: EXTI9_5,
      EXTI7: EXTI9_5, EXTI8: EXTI9_5, EXTI9: EXTI9_5}
  FDCAN1:
    address: 0x4000A000
    registers: can_fdcan_v2/FDCAN
    bus: PCLK1
    enable: RCC.APB1HENR.FDCANEN
    reset: RCC.APB1HRSTR.FDCANRST
    interrupts: {CAL: FDCAN_CAL, IT0: FDCAN1_IT0, IT1: FDCAN1_IT1}
    pins:
      RX: {PA11: 9, PB8: 9, PD0: 9, PH14: 9, PI9: 9}
      TX: {PA12: 9, PB9: 9, PD1: 9, PH13: 9}
  FDCAN2:
    address: 0x4000A400
    registers: can_fdcan_v2/FDCAN
    bus: PCLK1
    enable: RCC.APB1HENR.FDCANEN
    reset: RCC.APB1HRSTR.FDCANRST
    lacks: [TTTMC, TTRMC, TTOCF, TTMLM, TURCF, TTOCN, TTGTP, TTTMK, TTIR, TTIE, TTILS, TTOST, TURNA, TTLGT, TTCTC,
      TTCPT, TTCSM, TTTS]
    interrupts: {CAL: FDCAN_CAL, IT0: FDCAN2_IT0, IT1: FDCAN2_IT1}
    pins:
      RX: {PB5: 9, PB12: 9}
      TX: {PB6: 9, PB13: 9}
  FDCANRAM:
    address: 0x4000AC00
    registers: fdcanram_v2/FDCANRAM
  FDCAN_CCU:
    address: 0x4000A800
    registers: fdcanccu_v1/FDCANCCU
    bus: PCLK1
    enable: RCC.APB1HENR.FDCANEN
    interrupts: {GLOBAL: FDCAN_CAL}
  FLASH:
    address: 0x52002000
    registers: flash_h7/FLASH
    interrupts: {GLOBAL: FLASH}
  FMC:
    address: 0x52004000
    registers: fmc_v3x1/FMC
    bus: HCLK3
    enable: RCC.AHB3ENR.FMCEN
    reset: RCC.AHB3RSTR.FMCRST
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
      A25: {PG14: 12}
      ALE: {PD12: ~}
      BA0: {PG4: 12}
      BA1: {PG5: 12}
      CLE: {PD11: ~}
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
      D16: {PH8: 12}
      D17: {PH9: 12}
      D18: {PH10: 12}
      D19: {PH11: 12}
      D20: {PH12: 12}
      D21: {PH13: 12}
      D22: {PH14: 12}
      D23: {PH15: 12}
      D24: {PI0: 12}
      D25: {PI1: 12}
      D26: {PI2: 12}
      D27: {PI3: 12}
      D28: {PI6: 12}
      D29: {PI7: 12}
      D30: {PI9: 12}
      D31: {PI10: 12}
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
      INT: {PG7: 12}
      NBL0: {PE0: 12}
      NBL1: {PE1: 12}
      NBL2: {PI4: 12}
      NBL3: {PI5: 12}
      NCE: {PC8: 9, PG9: 12}
      NE1: {PC7: 9, PD7: 12}
      NE2: {PC8: 9, PG9: 12}
      NE3: {PG6: 12, PG10: 12}
      NE4: {PG12: 12}
      NL: {PB7: 12}
      NOE: {PD4: 12}
      NWAIT: {PC6: 9, PD6: 12}
      NWE: {PD5: 12}
      SDCKE0: {PC3: 12, PC5: 12, PH2: 12}
      SDCKE1: {PB5: 12, PH7: 12}
      SDCLK: {PG8: 12}
      SDNCAS: {PG15: 12}
      SDNE0: {PC2: 12, PC4: 12, PH3: 12}
      SDNE1: {PB6: 12, PH6: 12}
      SDNRAS: {PF11: 12}
      SDNWE: {PA7: 12, PC0: 12, PH5: 12}
  GPIOA:
    address: 0x58020000
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIOAEN
    reset: RCC.AHB4RSTR.GPIOARST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xABFFFFFF, OSPEEDR: 0xC000000, PUPDR: 0x64000000}
  GPIOB:
    address: 0x58020400
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIOBEN
    reset: RCC.AHB4RSTR.GPIOBRST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xFFFFFEBF, OSPEEDR: 0xC0, PUPDR: 0x100}
  GPIOC:
    address: 0x58020800
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIOCEN
    reset: RCC.AHB4RSTR.GPIOCRST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOD:
    address: 0x58020C00
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIODEN
    reset: RCC.AHB4RSTR.GPIODRST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOE:
    address: 0x58021000
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIOEEN
    reset: RCC.AHB4RSTR.GPIOERST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOF:
    address: 0x58021400
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIOFEN
    reset: RCC.AHB4RSTR.GPIOFRST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOG:
    address: 0x58021800
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIOGEN
    reset: RCC.AHB4RSTR.GPIOGRST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOH:
    address: 0x58021C00
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIOHEN
    reset: RCC.AHB4RSTR.GPIOHRST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOI:
    address: 0x58022000
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIOIEN
    reset: RCC.AHB4RSTR.GPIOIRST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOJ:
    address: 0x58022400
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIOJEN
    reset: RCC.AHB4RSTR.GPIOJRST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xFFFFFFFF}
  GPIOK:
    address: 0x58022800
    registers: gpio_v2/GPIO
    bus: HCLK4
    enable: RCC.AHB4ENR.GPIOKEN
    reset: RCC.AHB4RSTR.GPIOKRST
    lacks: [BRR, HSLVR, SECCFGR]
    reset_values: {MODER: 0xFFFFFFFF}
  GPV:
    address: 0x51000000
    registers: gpv_v1/GPV
  HASH:
    address: 0x48021400
    registers: hash_v2/HASH
    bus: HCLK2
    enable: RCC.AHB2ENR.HASHEN
    reset: RCC.AHB2RSTR.HASHRST
    interrupts: {GLOBAL: HASH_RNG}
    dma:
      IN: {DMAMUX1: 78}
  HRTIM1:
    address: 0x40017400
    registers: hrtim_v1/HRTIM
    bus: PCLK2
    enable: RCC.APB2ENR.HRTIMEN
    reset: RCC.APB2RSTR.HRTIMRST
    lacks: [DLLCR]
    interrupts: {FLT: HRTIM1_FLT, MASTER: HRTIM1_Master, TIMA: HRTIM1_TIMA, TIMB: HRTIM1_TIMB, TIMC: HRTIM1_TIMC,
      TIMD: HRTIM1_TIMD, TIME: HRTIM1_TIME}
    pins:
      CHA1: {PC6: 1}
      CHA2: {PC7: 1}
      CHB1: {PC8: 1}
      CHB2: {PA8: 2}
      CHC1: {PA9: 2}
      CHC2: {PA10: 2}
      CHD1: {PA11: 2}
      CHD2: {PA12: 2}
      CHE1: {PG6: 2}
      CHE2: {PG7: 2}
      EEV1: {PC10: 2}
      EEV2: {PC12: 2}
      EEV3: {PD5: 2}
      EEV4: {PG11: 2}
      EEV5: {PG12: 2}
      EEV6: {PB4: 3}
      EEV7: {PB5: 3}
      EEV8: {PB6: 3}
      EEV9: {PB7: 3}
      EEV10: {PG13: 2}
      FLT1: {PA15: 2}
      FLT2: {PC11: 2}
      FLT3: {PD4: 2}
      FLT4: {PB3: 2}
      FLT5: {PG10: 2}
      SCIN: {PB11: 2, PE0: 3}
      SCOUT: {PB10: 2, PE1: 3}
    dma:
      MASTER: {DMAMUX1: 95}
      TIMER: {DMAMUX1: 96}
      TIMER_2: {DMAMUX1: 97}
      TIMER_3: {DMAMUX1: 98}
      TIMER_4: {DMAMUX1: 99}
      TIMER_5: {DMAMUX1: 100}
  HSEM:
    address: 0x58026400
    registers: hsem_v1/HSEM
    bus: HCLK4
    enable: RCC.AHB4ENR.HSEMEN
    reset: RCC.AHB4RSTR.HSEMRST
    interrupts: {GLOBAL: HSEM1}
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
      RX: {DMAMUX1: 33}
      TX: {DMAMUX1: 34}
  I2C2:
    address: 0x40005800
    registers: i2c_v2/I2C
    bus: PCLK1
    enable: RCC.APB1LENR.I2C2EN
    reset: RCC.APB1LRSTR.I2C2RST
    interrupts: {ER: I2C2_ER, EV: I2C2_EV}
    pins:
      SCL: {PB10: 4, PF1: 4, PH4: 4}
      SDA: {PB11: 4, PF0: 4, PH5: 4}
      SMBA: {PB12: 4, PF2: 4, PH6: 4}
    dma:
      RX: {DMAMUX1: 35}
      TX: {DMAMUX1: 36}
  I2C3:
    address: 0x40005C00
    registers: i2c_v2/I2C
    bus: PCLK1
    enable: RCC.APB1LENR.I2C3EN
    reset: RCC.APB1LRSTR.I2C3RST
    interrupts: {ER: I2C3_ER, EV: I2C3_EV}
    pins:
      SCL: {PA8: 4, PH7: 4}
      SDA: {PC9: 4, PH8: 4}
      SMBA: {PA9: 4, PH9: 4}
    dma:
      RX: {DMAMUX1: 73}
      TX: {DMAMUX1: 74}
  I2C4:
    address: 0x58001C00
    registers: i2c_v2/I2C
    bus: PCLK4
    enable: RCC.APB4ENR.I2C4EN
    reset: RCC.APB4RSTR.I2C4RST
    interrupts: {ER: I2C4_ER, EV: I2C4_EV}
    pins:
      SCL: {PB6: 6, PB8: 6, PD12: 4, PF14: 4, PH11: 4}
      SDA: {PB7: 6, PB9: 6, PD13: 4, PF15: 4, PH12: 4}
      SMBA: {PB5: 6, PB9: 11, PD11: 4, PF13: 4, PH10: 4}
    dma:
      RX: {DMAMUX2: 13}
      TX: {DMAMUX2: 14}
  IWDG1:
    address: 0x58004800
    registers: iwdg_v2/IWDG
  IWDG2:
    address: 0x58004C00
    registers: iwdg_v2/IWDG
  JPEG:
    address: 0x52003000
    registers: jpeg_v1/JPEG
    bus: HCLK3
    enable: RCC.AHB3ENR.JPGDECEN
    reset: RCC.AHB3RSTR.JPGDECRST
    interrupts: {GLOBAL: JPEG}
    dma:
      INFIFO: {MDMA: 17}
      INFIFO_2: {MDMA: 18}
      OUTFIFO: {MDMA: 19}
      OUTFIFO_2: {MDMA: 20}
      END: {MDMA: 21}
  LPTIM1:
    address: 0x40002400
    registers: lptim_v1b_h7/LPTIM
    bus: PCLK1
    enable: RCC.APB1LENR.LPTIM1EN
    reset: RCC.APB1LRSTR.LPTIM1RST
    interrupts: {GLOBAL: LPTIM1}
    pins:
      ETR: {PE0: 1, PG14: 1}
      IN1: {PD12: 1, PG12: 1}
      IN2: {PE1: 1, PG11: 1, PH2: 1}
      OUT: {PD13: 1, PG13: 1}
  LPTIM2:
    address: 0x58002400
    registers: lptim_v1b_h7/LPTIM
    bus: PCLK4
    enable: RCC.APB4ENR.LPTIM2EN
    reset: RCC.APB4RSTR.LPTIM2RST
    interrupts: {GLOBAL: LPTIM2}
    pins:
      ETR: {PB11: 3, PE0: 4}
      IN1: {PB10: 3, PD12: 3}
      IN2: {PD11: 3}
      OUT: {PB13: 3}
  LPTIM3:
    address: 0x58002800
    registers: lptim_v1b_h7/LPTIM
    bus: PCLK4
    enable: RCC.APB4ENR.LPTIM3EN
    reset: RCC.APB4RSTR.LPTIM3RST
    interrupts: {GLOBAL: LPTIM3}
    pins:
      OUT: {PA1: 3}
  LPTIM4:
    address: 0x58002C00
    registers: lptim_v1b_h7/LPTIM
    bus: PCLK4
    enable: RCC.APB4ENR.LPTIM4EN
    reset: RCC.APB4RSTR.LPTIM4RST
    interrupts: {GLOBAL: LPTIM4}
    pins:
      OUT: {PA2: 3}
  LPTIM5:
    address: 0x58003000
    registers: lptim_v1b_h7/LPTIM
    bus: PCLK4
    enable: RCC.APB4ENR.LPTIM5EN
    reset: RCC.APB4RSTR.LPTIM5RST
    interrupts: {GLOBAL: LPTIM5}
    pins:
      OUT: {PA3: 3}
  LPUART1:
    address: 0x58000C00
    registers: usart_v4/LPUART
    bus: PCLK4
    enable: RCC.APB4ENR.LPUART1EN
    reset: RCC.APB4RSTR.LPUART1RST
    interrupts: {GLOBAL: LPUART1}
    pins:
      CTS: {PA11: 3}
      DE: {PA12: 3}
      RTS: {PA12: 3}
      RX: {PA10: 3, PB7: 8}
      TX: {PA9: 3, PB6: 8}
    dma:
      RX: {DMAMUX2: 9}
      TX: {DMAMUX2: 10}
  LTDC:
    address: 0x50001000
    registers: ltdc_v1/LTDC
    bus: PCLK3
    enable: RCC.APB3ENR.LTDCEN
    reset: RCC.APB3RSTR.LTDCRST
    interrupts: {ER: LTDC_ER, LO: LTDC}
    pins:
      B0: {PE4: 14, PG14: 14, PJ12: 14}
      B1: {PA10: 14, PG12: 14, PJ13: 14}
      B2: {PA3: 9, PC9: 14, PD6: 14, PG10: 14, PJ14: 14}
      B3: {PA8: 13, PD10: 14, PG11: 14, PJ15: 14}
      B4: {PA10: 12, PE12: 14, PG12: 9, PI4: 14, PJ13: 9, PK3: 14}
      B5: {PA3: 14, PI5: 14, PK4: 14}
      B6: {PB8: 14, PI6: 14, PK5: 14}
      B7: {PB9: 14, PI7: 14, PK6: 14}
      CLK: {PE14: 14, PG7: 14, PI14: 14}
      DE: {PE13: 14, PF10: 14, PK7: 14}
      G0: {PB1: 14, PE5: 14, PJ7: 14}
      G1: {PB0: 14, PE6: 14, PJ8: 14}
      G2: {PA6: 14, PH13: 14, PI15: 9, PJ9: 14}
      G3: {PC9: 10, PE11: 14, PG10: 9, PH14: 14, PJ10: 14, PJ12: 9}
      G4: {PB10: 14, PH4: 14, PH15: 14, PJ11: 14}
      G5: {PB11: 14, PH4: 9, PI0: 14, PK0: 14}
      G6: {PC7: 14, PI1: 14, PI11: 9, PK1: 14}
      G7: {PD3: 14, PG8: 14, PI2: 14, PK2: 14}
      HSYNC: {PC6: 14, PI10: 14, PI12: 14}
      R0: {PG13: 14, PH2: 14, PI15: 14}
      R1: {PA2: 14, PH3: 14, PJ0: 14}
      R2: {PA1: 14, PC10: 14, PH8: 14, PJ1: 14}
      R3: {PB0: 9, PH9: 14, PJ2: 14}
      R4: {PA5: 14, PA11: 14, PH10: 14, PJ3: 14}
      R5: {PA9: 14, PA12: 14, PC0: 14, PH11: 14, PJ4: 14}
      R6: {PA8: 14, PB1: 9, PH12: 14, PJ5: 14}
      R7: {PE15: 14, PG6: 14, PJ0: 9, PJ6: 14}
      VSYNC: {PA4: 14, PI9: 14, PI13: 14}
    dma:
      LINE: {MDMA: 16}
  MDIOS:
    address: 0x40009400
    registers: mdios_v1/MDIOS
    bus: PCLK1
    enable: RCC.APB1HENR.MDIOSEN
    reset: RCC.APB1HRSTR.MDIOSRST
    interrupts: {GLOBAL: MDIOS, WKUP: MDIOS_WKUP}
    pins:
      MDC: {PA6: 11, PC1: 12}
      MDIO: {PA2: 12, PA10: 11}
  MDMA:
    address: 0x52000000
    registers: mdma_v1/MDMA
    bus: HCLK3
    enable: RCC.AHB3ENR.MDMAEN
    reset: RCC.AHB3RSTR.MDMARST
    interrupts: {GLOBAL: MDMA}
  NVIC:
    address: 0xE000E100
    registers: nvic_v1
  OPAMP1:
    address: 0x40009000
    registers: opamp_v4/OPAMP
    bus: PCLK1
    enable: RCC.APB1HENR.OPAMPEN
    reset: RCC.APB1HRSTR.OPAMPRST
    pins:
      VINM: {PA7: ~, PC5: ~}
      VINM0: {PC5: ~}
      VINM1: {PA7: ~}
      VINP: {PB0: ~}
      VINP0: {PB0: ~}
      VOUT: {PC4: ~}
  OPAMP2:
    address: 0x40009010
    registers: opamp_v4/OPAMP
    bus: PCLK1
    enable: RCC.APB1HENR.OPAMPEN
    reset: RCC.APB1HRSTR.OPAMPRST
    pins:
      VINM: {PE8: ~, PG1: ~}
      VINM0: {PE8: ~}
      VINM1: {PG1: ~}
      VINP: {PE9: ~}
      VINP0: {PE9: ~}
      VOUT: {PE7: ~}
  PWR:
    address: 0x58024800
    registers: pwr_h7rm0399/PWR
    pins:
      CSLEEP: {PC3: ~}
      CSTOP: {PC2: ~}
      NDSTOP2: {PA5: ~}
      PVD_IN: {PB7: ~}
      WKUP1: {PA0: ~}
      WKUP2: {PA2: ~}
      WKUP3: {PI8: ~}
      WKUP4: {PC13: ~}
      WKUP5: {PI11: ~}
      WKUP6: {PC1: ~}
  QUADSPI:
    address: 0x52005000
    registers: quadspi_v1/QUADSPI
    bus: HCLK3
    enable: RCC.AHB3ENR.QUADSPIEN
    reset: RCC.AHB3RSTR.QUADSPIRST
    interrupts: {GLOBAL: QUADSPI}
    pins:
      BK1_IO0: {PC9: 9, PD11: 9, PF8: 10}
      BK1_IO1: {PC10: 9, PD12: 9, PF9: 10}
      BK1_IO2: {PE2: 9, PF7: 9}
      BK1_IO3: {PA1: 9, PD13: 9, PF6: 9}
      BK1_NCS: {PB6: 10, PB10: 9, PG6: 10}
      BK2_IO0: {PE7: 10, PH2: 9}
      BK2_IO1: {PE8: 10, PH3: 9}
      BK2_IO2: {PE9: 10, PG9: 9}
      BK2_IO3: {PE10: 10, PG14: 9}
      BK2_NCS: {PC11: 9}
      CLK: {PB2: 9, PF10: 9}
    dma:
      FIFO: {MDMA: 22}
      TC: {MDMA: 23}
  RAMECC1:
    address: 0x52009000
    registers: ramecc_v1/RAMECC
    interrupts: {GLOBAL: ECC}
  RAMECC2:
    address: 0x48023000
    registers: ramecc_v1/RAMECC
    interrupts: {GLOBAL: ECC}
  RAMECC3:
    address: 0x58027000
    registers: ramecc_v1/RAMECC
    lacks: ["M[2..]"]
    interrupts: {GLOBAL: ECC}
  RCC:
    address: 0x58024400
    registers: rcc_h7/RCC
    interrupts: {CRS: CRS, GLOBAL: RCC}
    pins:
      MCO_1: {PA8: 0}
      MCO_2: {PC9: 0}
      OSC32_IN: {PC14: ~}
      OSC32_OUT: {PC15: ~}
      OSC_IN: {PH0: ~}
      OSC_OUT: {PH1: ~}
  RNG:
    address: 0x48021800
    registers: rng_v1/RNG
    bus: HCLK2
    enable: RCC.AHB2ENR.RNGEN
    reset: RCC.AHB2RSTR.RNGRST
    interrupts: {GLOBAL: HASH_RNG}
  RTC:
    address: 0x58004000
    registers: rtc_v2_h7/RTC
    bus: PCLK4
    enable: RCC.APB4ENR.RTCAPBEN
    interrupts: {ALARM: RTC_Alarm, STAMP: TAMP_STAMP, TAMP: TAMP_STAMP, WKUP: RTC_WKUP}
    pins:
      OUT_ALARM: {PB2: 0, PC13: ~}
      OUT_CALIB: {PB2: 0, PC13: ~}
      REFIN: {PB15: 0}
      TAMP1: {PC13: ~}
      TAMP2: {PI8: ~}
      TAMP3: {PC1: ~}
      TS: {PC13: ~}
  SAI1:
    address: 0x40015800
    registers: sai_v3_4pdm/SAI
    bus: PCLK2
    enable: RCC.APB2ENR.SAI1EN
    reset: RCC.APB2RSTR.SAI1RST
    interrupts: {A: SAI1, B: SAI1}
    pins:
      CK1: {PE2: 2}
      CK2: {PE5: 2}
      D1: {PB2: 2, PC1: 2, PD6: 2, PE6: 2}
      D2: {PE4: 2}
      D3: {PC5: 2, PF10: 2}
      FS_A: {PE4: 6}
      FS_B: {PF9: 6}
      MCLK_A: {PE2: 6, PG7: 6}
      MCLK_B: {PF7: 6}
      SCK_A: {PE5: 6}
      SCK_B: {PF8: 6}
      SD_A: {PB2: 6, PC1: 6, PD6: 6, PE6: 6}
      SD_B: {PE3: 6, PF6: 6}
    dma:
      A: {DMAMUX1: 87}
      B: {DMAMUX1: 88}
  SAI2:
    address: 0x40015C00
    registers: sai_v3_4pdm/SAI
    bus: PCLK2
    enable: RCC.APB2ENR.SAI2EN
    reset: RCC.APB2RSTR.SAI2RST
    interrupts: {A: SAI2, B: SAI2}
    pins:
      FS_A: {PD12: 10, PI7: 10}
      FS_B: {PA12: 8, PC0: 8, PE13: 10, PG9: 10}
      MCLK_A: {PE0: 10, PI4: 10}
      MCLK_B: {PA1: 10, PE6: 10, PE14: 10, PH3: 10}
      SCK_A: {PD13: 10, PI5: 10}
      SCK_B: {PA2: 8, PE12: 10, PH2: 10}
      SD_A: {PD11: 10, PI6: 10}
      SD_B: {PA0: 10, PE11: 10, PF11: 10, PG10: 10}
    dma:
      A: {DMAMUX1: 89}
      B: {DMAMUX1: 90}
  SAI3:
    address: 0x40016000
    registers: sai_v3_4pdm/SAI
    bus: PCLK2
    enable: RCC.APB2ENR.SAI3EN
    reset: RCC.APB2RSTR.SAI3RST
    interrupts: {A: SAI3, B: SAI3}
    pins:
      FS_A: {PD4: 6}
      FS_B: {PD10: 6}
      MCLK_A: {PD15: 6}
      MCLK_B: {PD14: 6}
      SCK_A: {PD0: 6}
      SCK_B: {PD8: 6}
      SD_A: {PD1: 6}
      SD_B: {PD9: 6}
    dma:
      A: {DMAMUX1: 113}
      B: {DMAMUX1: 114}
  SAI4:
    address: 0x58005400
    registers: sai_v3_4pdm/SAI
    bus: PCLK4
    enable: RCC.APB4ENR.SAI4EN
    reset: RCC.APB4RSTR.SAI4RST
    interrupts: {A: SAI4, B: SAI4}
    pins:
      CK1: {PE2: 10}
      CK2: {PE5: 10}
      D1: {PB2: 10, PC1: 10, PD6: 10, PE6: 9}
      D2: {PE4: 10}
      D3: {PC5: 10, PF10: 10}
      FS_A: {PE4: 8}
      FS_B: {PF9: 8}
      MCLK_A: {PE2: 8}
      MCLK_B: {PF7: 8}
      SCK_A: {PE5: 8}
      SCK_B: {PF8: 8}
      SD_A: {PB2: 8, PC1: 8, PD6: 8, PE6: 8}
      SD_B: {PE3: 8, PF6: 8}
    dma:
      A: {DMAMUX2: 15}
      B: {DMAMUX2: 16}
  SCB:
    address: 0xE000ED00
    registers: scb_v1
  SDMMC1:
    address: 0x52007000
    registers: sdmmc_v2/SDMMC
    bus: HCLK3
    enable: RCC.AHB3ENR.SDMMC1EN
    reset: RCC.AHB3RSTR.SDMMC1RST
    lacks: [IDMALAR, IDMABAR]
    interrupts: {GLOBAL: SDMMC1}
    pins:
      CDIR: {PB9: 7}
      CK: {PC12: 12}
      CKIN: {PB8: 7}
      CMD: {PD2: 12}
      D0: {PC8: 12}
      D0DIR: {PC6: 8}
      D1: {PC9: 12}
      D2: {PC10: 12}
      D3: {PC11: 12}
      D4: {PB8: 12}
      D5: {PB9: 12}
      D6: {PC6: 12}
      D7: {PC7: 12}
      D123DIR: {PC7: 8}
    dma:
      END: {MDMA: 29}
      DMA: {MDMA: 30}
      COMMAND: {MDMA: 31}
  SDMMC2:
    address: 0x48022400
    registers: sdmmc_v2/SDMMC
    bus: HCLK2
    enable: RCC.AHB2ENR.SDMMC2EN
    reset: RCC.AHB2RSTR.SDMMC2RST
    lacks: [IDMALAR, IDMABAR]
    interrupts: {GLOBAL: SDMMC2}
    pins:
      CK: {PC1: 9, PD6: 11}
      CMD: {PA0: 9, PD7: 11}
      D0: {PB14: 9}
      D1: {PB15: 9}
      D2: {PB3: 9, PG11: 10}
      D3: {PB4: 9}
      D4: {PB8: 10}
      D5: {PB9: 10}
      D6: {PC6: 10}
      D7: {PC7: 10}
  SPDIFRX1:
    address: 0x40004000
    registers: spdifrx_h7/SPDIFRX
    bus: PCLK1
    enable: RCC.APB1LENR.SPDIFRXEN
    reset: RCC.APB1LRSTR.SPDIFRXRST
    interrupts: {GLOBAL: SPDIF_RX}
    pins:
      IN0: {PD7: 9, PG11: 8}
      IN1: {PD8: 9, PG12: 8}
      IN2: {PC4: 9, PG8: 8}
      IN3: {PC5: 9, PG9: 8}
    dma:
      RX: {DMAMUX1: 93}
      RX_2: {DMAMUX1: 94}
  SPI1:
    address: 0x40013000
    registers: spi_v4_i2s/SPI
    bus: PCLK2
    enable: RCC.APB2ENR.SPI1EN
    reset: RCC.APB2RSTR.SPI1RST
    interrupts: {GLOBAL: SPI1}
    pins:
      I2S_CK: {PA5: 5, PB3: 5, PG11: 5}
      I2S_MCK: {PC4: 5}
      I2S_SDI: {PA6: 5, PB4: 5, PG9: 5}
      I2S_SDO: {PA7: 5, PB5: 5, PD7: 5}
      I2S_WS: {PA4: 5, PA15: 5, PG10: 5}
      MISO: {PA6: 5, PB4: 5, PG9: 5}
      MOSI: {PA7: 5, PB5: 5, PD7: 5}
      NSS: {PA4: 5, PA15: 5, PG10: 5}
      SCK: {PA5: 5, PB3: 5, PG11: 5}
    dma:
      RX: {DMAMUX1: 37}
      TX: {DMAMUX1: 38}
  SPI2:
    address: 0x40003800
    registers: spi_v4_i2s/SPI
    bus: PCLK1
    enable: RCC.APB1LENR.SPI2EN
    reset: RCC.APB1LRSTR.SPI2RST
    interrupts: {GLOBAL: SPI2}
    pins:
      I2S_CK: {PA9: 5, PA12: 5, PB10: 5, PB13: 5, PD3: 5, PI1: 5}
      I2S_MCK: {PC6: 5}
      I2S_SDI: {PB14: 5, PC2: 5, PI2: 5}
      I2S_SDO: {PB15: 5, PC1: 5, PC3: 5, PI3: 5}
      I2S_WS: {PA11: 5, PB4: 7, PB9: 5, PB12: 5, PI0: 5}
      MISO: {PB14: 5, PC2: 5, PI2: 5}
      MOSI: {PB15: 5, PC1: 5, PC3: 5, PI3: 5}
      NSS: {PA11: 5, PB4: 7, PB9: 5, PB12: 5, PI0: 5}
      SCK: {PA9: 5, PA12: 5, PB10: 5, PB13: 5, PD3: 5, PI1: 5}
    dma:
      RX: {DMAMUX1: 39}
      TX: {DMAMUX1: 40}
  SPI3:
    address: 0x40003C00
    registers: spi_v4_i2s/SPI
    bus: PCLK1
    enable: RCC.APB1LENR.SPI3EN
    reset: RCC.APB1LRSTR.SPI3RST
    interrupts: {GLOBAL: SPI3}
    pins:
      I2S_CK: {PB3: 6, PC10: 6}
      I2S_MCK: {PC7: 6}
      I2S_SDI: {PB4: 6, PC11: 6}
      I2S_SDO: {PB2: 7, PB5: 7, PC12: 6, PD6: 5}
      I2S_WS: {PA4: 6, PA15: 6}
      MISO: {PB4: 6, PC11: 6}
      MOSI: {PB2: 7, PB5: 7, PC12: 6, PD6: 5}
      NSS: {PA4: 6, PA15: 6}
      SCK: {PB3: 6, PC10: 6}
    dma:
      RX: {DMAMUX1: 61}
      TX: {DMAMUX1: 62}
  SPI4:
    address: 0x40013400
    registers: spi_v4_i2s/SPI
    bus: PCLK2
    enable: RCC.APB2ENR.SPI4EN
    reset: RCC.APB2RSTR.SPI4RST
    interrupts: {GLOBAL: SPI4}
    pins:
      MISO: {PE5: 5, PE13: 5}
      MOSI: {PE6: 5, PE14: 5}
      NSS: {PE4: 5, PE11: 5}
      SCK: {PE2: 5, PE12: 5}
    dma:
      RX: {DMAMUX1: 83}
      TX: {DMAMUX1: 84}
  SPI5:
    address: 0x40015000
    registers: spi_v4_i2s/SPI
    bus: PCLK2
    enable: RCC.APB2ENR.SPI5EN
    reset: RCC.APB2RSTR.SPI5RST
    interrupts: {GLOBAL: SPI5}
    pins:
      MISO: {PF8: 5, PH7: 5, PJ11: 5}
      MOSI: {PF9: 5, PF11: 5, PJ10: 5}
      NSS: {PF6: 5, PH5: 5, PK1: 5}
      SCK: {PF7: 5, PH6: 5, PK0: 5}
    dma:
      RX: {DMAMUX1: 85}
      TX: {DMAMUX1: 86}
  SPI6:
    address: 0x58001400
    registers: spi_v4_i2s/SPI
    bus: PCLK4
    enable: RCC.APB4ENR.SPI6EN
    reset: RCC.APB4RSTR.SPI6RST
    interrupts: {GLOBAL: SPI6}
    pins:
      MISO: {PA6: 8, PB4: 8, PG12: 5}
      MOSI: {PA7: 8, PB5: 8, PG14: 5}
      NSS: {PA4: 8, PA15: 7, PG8: 5}
      SCK: {PA5: 8, PB3: 8, PG13: 5}
    dma:
      RX: {DMAMUX2: 11}
      TX: {DMAMUX2: 12}
  SWPMI1:
    address: 0x40008800
    registers: swpmi_v1/SWPMI
    bus: PCLK1
    enable: RCC.APB1HENR.SWPMIEN
    reset: RCC.APB1HRSTR.SWPMIRST
    interrupts: {GLOBAL: SWPMI1}
    pins:
      IO: {PC6: ~}
      RX: {PC8: 11}
      SUSPEND: {PC9: 11}
      TX: {PC7: 11}
  SYSCFG:
    address: 0x58000400
    registers: syscfg_h7od/SYSCFG
    bus: PCLK4
    enable: RCC.APB4ENR.SYSCFGEN
    reset: RCC.APB4RSTR.SYSCFGRST
  SYSTICK:
    address: 0xE000E010
    registers: systick_v1
  TIM1:
    address: 0x40010000
    registers: timer_v3/TIM_ADV
    bus: PCLK2
    enable: RCC.APB2ENR.TIM1EN
    reset: RCC.APB2RSTR.TIM1RST
    lacks: [OR]
    interrupts: {BRK: TIM1_BRK, CC: TIM1_CC, COM: TIM1_TRG_COM, TRG: TIM1_TRG_COM, UP: TIM1_UP}
    pins:
      BKIN: {PA6: 1, PB12: 1, PE15: 1, PK2: 1}
      BKIN2: {PE6: 1, PG4: 1}
      BKIN2_COMP1: {PE6: 11, PG4: 11}
      BKIN2_COMP2: {PE6: 11, PG4: 11}
      BKIN_COMP1: {PA6: 12, PB12: 13, PE15: 13, PK2: 11}
      BKIN_COMP2: {PA6: 12, PB12: 13, PE15: 13, PK2: 11}
      CH1: {PA8: 1, PE9: 1, PK1: 1}
      CH1N: {PA7: 1, PB13: 1, PE8: 1, PK0: 1}
      CH2: {PA9: 1, PE11: 1, PJ11: 1}
      CH2N: {PB0: 1, PB14: 1, PE10: 1, PJ10: 1}
      CH3: {PA10: 1, PE13: 1, PJ9: 1}
      CH3N: {PB1: 1, PB15: 1, PE12: 1, PJ8: 1}
      CH4: {PA11: 1, PE14: 1}
      ETR: {PA12: 1, PE7: 1, PG5: 1}
    dma:
      CH1: {DMAMUX1: 11}
      CH2: {DMAMUX1: 12}
      CH3: {DMAMUX1: 13}
      CH4: {DMAMUX1: 14}
      UP: {DMAMUX1: 15}
      TRIG: {DMAMUX1: 16}
      COM: {DMAMUX1: 17}
  TIM2:
    address: 0x40000000
    registers: timer_v3/TIM_GP32
    bus: PCLK1
    enable: RCC.APB1LENR.TIM2EN
    reset: RCC.APB1LRSTR.TIM2RST
    lacks: [OR]
    interrupts: {BRK: TIM2, CC: TIM2, COM: TIM2, DIR: TIM2, ER: TIM2, IDX: TIM2, TRG: TIM2, UP: TIM2}
    pins:
      CH1: {PA0: 1, PA5: 1, PA15: 1}
      CH2: {PA1: 1, PB3: 1}
      CH3: {PA2: 1, PB10: 1}
      CH4: {PA3: 1, PB11: 1}
      ETR: {PA0: 1, PA5: 1, PA15: 1}
    dma:
      CH1: {DMAMUX1: 18}
      CH2: {DMAMUX1: 19}
      CH3: {DMAMUX1: 20}
      CH4: {DMAMUX1: 21}
      UP: {DMAMUX1: 22}
  TIM3:
    address: 0x40000400
    registers: timer_v3/TIM_GP16
    bus: PCLK1
    enable: RCC.APB1LENR.TIM3EN
    reset: RCC.APB1LRSTR.TIM3RST
    lacks: [OR]
    interrupts: {BRK: TIM3, CC: TIM3, COM: TIM3, DIR: TIM3, ER: TIM3, IDX: TIM3, TRG: TIM3, UP: TIM3}
    pins:
      CH1: {PA6: 2, PB4: 2, PC6: 2}
      CH2: {PA7: 2, PB5: 2, PC7: 2}
      CH3: {PB0: 2, PC8: 2}
      CH4: {PB1: 2, PC9: 2}
      ETR: {PD2: 2}
    dma:
      CH1: {DMAMUX1: 23}
      CH2: {DMAMUX1: 24}
      CH3: {DMAMUX1: 25}
      CH4: {DMAMUX1: 26}
      UP: {DMAMUX1: 27}
      TRIG: {DMAMUX1: 28}
  TIM4:
    address: 0x40000800
    registers: timer_v3/TIM_GP16
    bus: PCLK1
    enable: RCC.APB1LENR.TIM4EN
    reset: RCC.APB1LRSTR.TIM4RST
    lacks: [OR]
    interrupts: {BRK: TIM4, CC: TIM4, COM: TIM4, DIR: TIM4, ER: TIM4, IDX: TIM4, TRG: TIM4, UP: TIM4}
    pins:
      CH1: {PB6: 2, PD12: 2}
      CH2: {PB7: 2, PD13: 2}
      CH3: {PB8: 2, PD14: 2}
      CH4: {PB9: 2, PD15: 2}
      ETR: {PE0: 2}
    dma:
      CH1: {DMAMUX1: 29}
      CH2: {DMAMUX1: 30}
      CH3: {DMAMUX1: 31}
      UP: {DMAMUX1: 32}
  TIM5:
    address: 0x40000C00
    registers: timer_v3/TIM_GP32
    bus: PCLK1
    enable: RCC.APB1LENR.TIM5EN
    reset: RCC.APB1LRSTR.TIM5RST
    lacks: [OR]
    interrupts: {BRK: TIM5, CC: TIM5, COM: TIM5, DIR: TIM5, ER: TIM5, IDX: TIM5, TRG: TIM5, UP: TIM5}
    pins:
      CH1: {PA0: 2, PH10: 2}
      CH2: {PA1: 2, PH11: 2}
      CH3: {PA2: 2, PH12: 2}
      CH4: {PA3: 2, PI0: 2}
      ETR: {PA4: 2, PH8: 2}
    dma:
      CH1: {DMAMUX1: 55}
      CH2: {DMAMUX1: 56}
      CH3: {DMAMUX1: 57}
      CH4: {DMAMUX1: 58}
      UP: {DMAMUX1: 59}
      TRIG: {DMAMUX1: 60}
  TIM6:
    address: 0x40001000
    registers: timer_v3/TIM_BASIC
    bus: PCLK1
    enable: RCC.APB1LENR.TIM6EN
    reset: RCC.APB1LRSTR.TIM6RST
    interrupts: {BRK: TIM6_DAC, CC: TIM6_DAC, COM: TIM6_DAC, DIR: TIM6_DAC, ER: TIM6_DAC, IDX: TIM6_DAC, TRG: TIM6_DAC,
      UP: TIM6_DAC}
    dma:
      UP: {DMAMUX1: 69}
  TIM7:
    address: 0x40001400
    registers: timer_v3/TIM_BASIC
    bus: PCLK1
    enable: RCC.APB1LENR.TIM7EN
    reset: RCC.APB1LRSTR.TIM7RST
    interrupts: {BRK: TIM7, CC: TIM7, COM: TIM7, DIR: TIM7, ER: TIM7, IDX: TIM7, TRG: TIM7, UP: TIM7}
    dma:
      UP: {DMAMUX1: 70}
  TIM8:
    address: 0x40010400
    registers: timer_v3/TIM_ADV
    bus: PCLK2
    enable: RCC.APB2ENR.TIM8EN
    reset: RCC.APB2RSTR.TIM8RST
    lacks: [OR]
    interrupts: {BRK: TIM8_BRK_TIM12, CC: TIM8_CC, COM: TIM8_TRG_COM_TIM14, TRG: TIM8_TRG_COM_TIM14, UP: TIM8_UP_TIM13}
    pins:
      BKIN: {PA6: 3, PG2: 3, PI4: 3, PK2: 3}
      BKIN2: {PA8: 3, PG3: 3, PI1: 3}
      BKIN2_COMP1: {PA8: 12, PG3: 11, PI1: 11}
      BKIN2_COMP2: {PA8: 12, PG3: 11, PI1: 11}
      BKIN_COMP1: {PA6: 10, PG2: 11, PI4: 11, PK2: 10}
      BKIN_COMP2: {PA6: 10, PG2: 11, PI4: 11, PK2: 10}
      CH1: {PC6: 3, PI5: 3, PJ8: 3}
      CH1N: {PA5: 3, PA7: 3, PH13: 3, PJ9: 3}
      CH2: {PC7: 3, PI6: 3, PJ6: 3, PJ10: 3}
      CH2N: {PB0: 3, PB14: 3, PH14: 3, PJ7: 3, PJ11: 3}
      CH3: {PC8: 3, PI7: 3, PK0: 3}
      CH3N: {PB1: 3, PB15: 3, PH15: 3, PK1: 3}
      CH4: {PC9: 3, PI2: 3}
      ETR: {PA0: 3, PG8: 3, PI3: 3}
    dma:
      CH1: {DMAMUX1: 47}
      CH2: {DMAMUX1: 48}
      CH3: {DMAMUX1: 49}
      CH4: {DMAMUX1: 50}
      UP: {DMAMUX1: 51}
      TRIG: {DMAMUX1: 52}
      COM: {DMAMUX1: 53}
  TIM12:
    address: 0x40001800
    registers: timer_v3/TIM_2CH
    bus: PCLK1
    enable: RCC.APB1LENR.TIM12EN
    reset: RCC.APB1LRSTR.TIM12RST
    lacks: [OR]
    interrupts: {BRK: TIM8_BRK_TIM12, CC: TIM8_BRK_TIM12, COM: TIM8_BRK_TIM12, DIR: TIM8_BRK_TIM12, ER: TIM8_BRK_TIM12,
      IDX: TIM8_BRK_TIM12, TRG: TIM8_BRK_TIM12, UP: TIM8_BRK_TIM12}
    pins:
      CH1: {PB14: 2, PH6: 2}
      CH2: {PB15: 2, PH9: 2}
  TIM13:
    address: 0x40001C00
    registers: timer_v3/TIM_1CH
    bus: PCLK1
    enable: RCC.APB1LENR.TIM13EN
    reset: RCC.APB1LRSTR.TIM13RST
    lacks: [OR]
    interrupts: {BRK: TIM8_UP_TIM13, CC: TIM8_UP_TIM13, COM: TIM8_UP_TIM13, DIR: TIM8_UP_TIM13, ER: TIM8_UP_TIM13,
      IDX: TIM8_UP_TIM13, TRG: TIM8_UP_TIM13, UP: TIM8_UP_TIM13}
    pins:
      CH1: {PA6: 9, PF8: 9}
  TIM14:
    address: 0x40002000
    registers: timer_v3/TIM_1CH
    bus: PCLK1
    enable: RCC.APB1LENR.TIM14EN
    reset: RCC.APB1LRSTR.TIM14RST
    lacks: [OR]
    interrupts: {BRK: TIM8_TRG_COM_TIM14, CC: TIM8_TRG_COM_TIM14, COM: TIM8_TRG_COM_TIM14, DIR: TIM8_TRG_COM_TIM14,
      ER: TIM8_TRG_COM_TIM14, IDX: TIM8_TRG_COM_TIM14, TRG: TIM8_TRG_COM_TIM14, UP: TIM8_TRG_COM_TIM14}
    pins:
      CH1: {PA7: 9, PF9: 9}
  TIM15:
    address: 0x40014000
    registers: timer_v3/TIM_2CH_CMP
    bus: PCLK2
    enable: RCC.APB2ENR.TIM15EN
    reset: RCC.APB2RSTR.TIM15RST
    lacks: [OR]
    interrupts: {BRK: TIM15, CC: TIM15, COM: TIM15, DIR: TIM15, ER: TIM15, IDX: TIM15, TRG: TIM15, UP: TIM15}
    pins:
      BKIN: {PA0: 4, PE3: 4}
      CH1: {PA2: 4, PE5: 4}
      CH1N: {PA1: 4, PE4: 4}
      CH2: {PA3: 4, PE6: 4}
    dma:
      CH1: {DMAMUX1: 105}
      UP: {DMAMUX1: 106}
      TRIG: {DMAMUX1: 107}
      COM: {DMAMUX1: 108}
  TIM16:
    address: 0x40014400
    registers: timer_v3/TIM_1CH_CMP
    bus: PCLK2
    enable: RCC.APB2ENR.TIM16EN
    reset: RCC.APB2RSTR.TIM16RST
    lacks: [OR]
    interrupts: {BRK: TIM16, CC: TIM16, COM: TIM16, DIR: TIM16, ER: TIM16, IDX: TIM16, TRG: TIM16, UP: TIM16}
    pins:
      BKIN: {PB4: 1, PF10: 1}
      CH1: {PB8: 1, PF6: 1}
      CH1N: {PB6: 1, PF8: 1}
    dma:
      CH1: {DMAMUX1: 109}
      UP: {DMAMUX1: 110}
  TIM17:
    address: 0x40014800
    registers: timer_v3/TIM_1CH_CMP
    bus: PCLK2
    enable: RCC.APB2ENR.TIM17EN
    reset: RCC.APB2RSTR.TIM17RST
    lacks: [OR]
    interrupts: {BRK: TIM17, CC: TIM17, COM: TIM17, DIR: TIM17, ER: TIM17, IDX: TIM17, TRG: TIM17, UP: TIM17}
    pins:
      BKIN: {PB5: 1, PG6: 1}
      CH1: {PB9: 1, PF7: 1}
      CH1N: {PB7: 1, PF9: 1}
    dma:
      CH1: {DMAMUX1: 111}
      UP: {DMAMUX1: 112}
  TS_CAL1:
    address: 0x1FF1E820
    registers: tscal_v1/TSCAL
  TS_CAL2:
    address: 0x1FF1E840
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
      RX: {PA1: 8, PA11: 6, PB8: 8, PC11: 8, PD0: 8, PH14: 8, PI9: 8}
      TX: {PA0: 8, PA12: 6, PB9: 8, PC10: 8, PD1: 8, PH13: 8}
    dma:
      RX: {DMAMUX1: 63}
      TX: {DMAMUX1: 64}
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
      RX: {PB5: 14, PB12: 14, PD2: 8}
      TX: {PB6: 14, PB13: 14, PC12: 8}
    dma:
      RX: {DMAMUX1: 65}
      TX: {DMAMUX1: 66}
  UART7:
    address: 0x40007800
    registers: usart_v4/USART
    bus: PCLK1
    enable: RCC.APB1LENR.UART7EN
    reset: RCC.APB1LRSTR.UART7RST
    interrupts: {GLOBAL: UART7}
    pins:
      CTS: {PE10: 7, PF9: 7}
      DE: {PE9: 7, PF8: 7}
      RTS: {PE9: 7, PF8: 7}
      RX: {PA8: 11, PB3: 11, PE7: 7, PF6: 7}
      TX: {PA15: 11, PB4: 11, PE8: 7, PF7: 7}
    dma:
      RX: {DMAMUX1: 79}
      TX: {DMAMUX1: 80}
  UART8:
    address: 0x40007C00
    registers: usart_v4/USART
    bus: PCLK1
    enable: RCC.APB1LENR.UART8EN
    reset: RCC.APB1LRSTR.UART8RST
    interrupts: {GLOBAL: UART8}
    pins:
      CTS: {PD14: 8}
      DE: {PD15: 8}
      RTS: {PD15: 8}
      RX: {PE0: 8, PJ9: 8}
      TX: {PE1: 8, PJ8: 8}
    dma:
      RX: {DMAMUX1: 81}
      TX: {DMAMUX1: 82}
  UID:
    address: 0x1FF1E800
    registers: uid_v1/UID
  USART1:
    address: 0x40011000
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
      TX: {PA9: 7, PB6: 7, PB14: 4}
    dma:
      RX: {DMAMUX1: 41}
      TX: {DMAMUX1: 42}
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
      TX: {PA2: 7, PD5: 7}
    dma:
      RX: {DMAMUX1: 43}
      TX: {DMAMUX1: 44}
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
      RX: {PB11: 7, PC11: 7, PD9: 7}
      TX: {PB10: 7, PC10: 7, PD8: 7}
    dma:
      RX: {DMAMUX1: 45}
      TX: {DMAMUX1: 46}
  USART6:
    address: 0x40011400
    registers: usart_v4/USART
    bus: PCLK2
    enable: RCC.APB2ENR.USART6EN
    reset: RCC.APB2RSTR.USART6RST
    interrupts: {GLOBAL: USART6}
    pins:
      CK: {PC8: 7, PG7: 7}
      CTS: {PG13: 7, PG15: 7}
      DE: {PG8: 7, PG12: 7}
      NSS: {PG13: 7, PG15: 7}
      RTS: {PG8: 7, PG12: 7}
      RX: {PC7: 7, PG9: 7}
      TX: {PC6: 7, PG14: 7}
    dma:
      RX: {DMAMUX1: 71}
      TX: {DMAMUX1: 72}
  USB_OTG_FS:
    address: 0x40080000
    registers: otg_v1/OTG
    bus: HCLK1
    enable: RCC.AHB1ENR.USB_OTG_FSEN
    reset: RCC.AHB1RSTR.USB_OTG_FSRST
    interrupts: {EP1_IN: OTG_FS_EP1_IN, EP1_OUT: OTG_FS_EP1_OUT, GLOBAL: OTG_FS, WKUP: OTG_FS_WKUP}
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
      ULPI_DIR: {PC2: 10, PI11: 10}
      ULPI_NXT: {PC3: 10, PH4: 10}
      ULPI_STP: {PC0: 10}
      VBUS: {PB13: ~}
  VREFBUF:
    address: 0x58003C00
    registers: vrefbuf_v2a1/VREFBUF
    bus: PCLK4
    enable: RCC.APB4ENR.VREFEN
    reset: RCC.APB4RSTR.VREFRST
  WWDG1:
    address: 0x50003000
    registers: wwdg_v2/WWDG
    bus: PCLK3
    enable: RCC.APB3ENR.WWDG1EN
    interrupts: {GLOBAL: WWDG, RST: WWDG}
  WWDG2:
    address: 0x40002C00
    registers: wwdg_v2/WWDG
    bus: PCLK1
    enable: RCC.APB1LENR.WWDG2EN
    interrupts: {RST: WWDG_RST}
cores:
  CM7:
    boot: {flash: BANK_1, ram: AXISRAM}
  CM4:
    boot: {flash: BANK_2, ram: SRAM1}
    without:
      peripherals.WWDG1.interrupts: [GLOBAL]
      memory: [ITCM, DTCM]
    cpu: {name: CM4, fpu: single}
    peripherals:
      HSEM:
        interrupts: {GLOBAL: HSEM2}
      WWDG1:
        interrupts: {RST: WWDG_RST}
      WWDG2:
        interrupts: {GLOBAL: WWDG, RST: WWDG}
parts:
  STM32H755BI:
    without:
      pins: [PA0_C, PA1_C, PI12, PI13, PI14, PJ0, PJ1, PJ2, PJ3, PJ4, PJ5, PJ12, PJ13, PJ14, PJ15, PK3, PK4, PK5, PK6, PK7]
      peripherals.ADC1.pins: [INN11, INN12, INP12, INP13]
      peripherals.ADC2.pins: [INN11, INN12, INP12, INP13]
      peripherals.ADC3.pins: [INN11, INP12]
  STM32H755II:
    without:
      pins: [PI0, PI1, PI2, PI3, PI4, PI5, PI6, PI7, PI8, PI9, PI10, PI11, PI12, PI13, PI14, PI15, PJ0, PJ1, PJ2, PJ3, PJ4,
        PJ5, PJ6, PJ7, PJ12, PJ13, PJ14, PJ15, PK3, PK4, PK5, PK6, PK7]
  STM32H755XI: {}
  STM32H755ZI:
    like: STM32H755BI
    without:
      pins: [PF0, PF1, PF2, PF3, PF4, PF5, PF12, PF13, PG0, PG1, PG2, PG3, PG4, PG5, PG15, PH2, PH3, PH4, PH5, PH6, PH7,
        PH8, PH9, PH10, PH11, PH12, PH13, PH14, PH15, PI0, PI1, PI2, PI3, PI4, PI5, PI6, PI7, PI8, PI9, PI10, PI11,
        PI15, PJ6, PJ7, PJ8, PJ9, PJ10, PJ11, PK0, PK1, PK2]
      peripherals.ADC3.pins: [INN4]
