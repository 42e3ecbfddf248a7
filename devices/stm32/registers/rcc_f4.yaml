block/RCC:
  description: "Oscillators, PLLs, clock distribution and peripheral resets"
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x83, description: Turns oscillators and PLLs on and shows when they are ready}
  - {name: PLLCFGR, byte_offset: 0x4, fieldset: PLLCFGR, reset_value: 0x24003010, description: "Source, multiplier and dividers of the main PLL"}
  - {name: CFGR, byte_offset: 0x8, fieldset: CFGR, reset_value: 0x0, description: "System clock source, bus dividers and clock outputs"}
  - {name: CIR, byte_offset: 0xC, fieldset: CIR, reset_value: 0x0, description: "Flags, enables and clear bits of the clock interrupts"}
  - {name: AHB1RSTR, byte_offset: 0x10, fieldset: AHB1RSTR, reset_value: 0x0, description: Holds AHB1 peripherals in reset}
  - {name: AHB2RSTR, byte_offset: 0x14, fieldset: AHB2RSTR, reset_value: 0x0, description: Holds AHB2 peripherals in reset}
  - {name: AHB3RSTR, byte_offset: 0x18, fieldset: AHB3RSTR, reset_value: 0x0, description: Holds AHB3 peripherals in reset}
  - {name: APB1RSTR, byte_offset: 0x20, fieldset: APB1RSTR, reset_value: 0x0, description: Holds APB1 peripherals in reset}
  - {name: APB2RSTR, byte_offset: 0x24, fieldset: APB2RSTR, reset_value: 0x0, description: Holds APB2 peripherals in reset}
  - {name: AHB1ENR, byte_offset: 0x30, fieldset: AHB1ENR, reset_value: 0x100000, description: Turns on the clocks of AHB1 peripherals}
  - {name: AHB2ENR, byte_offset: 0x34, fieldset: AHB2ENR, reset_value: 0x0, description: Turns on the clocks of AHB2 peripherals}
  - {name: AHB3ENR, byte_offset: 0x38, fieldset: AHB3ENR, reset_value: 0x0, description: Turns on the clocks of AHB3 peripherals}
  - {name: APB1ENR, byte_offset: 0x40, fieldset: APB1ENR, reset_value: 0x0, description: Turns on the clocks of APB1 peripherals}
  - {name: APB2ENR, byte_offset: 0x44, fieldset: APB2ENR, reset_value: 0x0, description: Turns on the clocks of APB2 peripherals}
  - {name: AHB1LPENR, byte_offset: 0x50, fieldset: AHB1LPENR, reset_value: 0x7E6791FF, description: Keeps AHB1 peripherals clocked during Sleep}
  - {name: AHB2LPENR, byte_offset: 0x54, fieldset: AHB2LPENR, reset_value: 0xF1, description: Keeps AHB2 peripherals clocked during Sleep}
  - {name: AHB3LPENR, byte_offset: 0x58, fieldset: AHB3LPENR, reset_value: 0x1, description: Keeps AHB3 peripherals clocked during Sleep}
  - {name: APB1LPENR, byte_offset: 0x60, fieldset: APB1LPENR, reset_value: 0x36FEC9FF, description: Keeps APB1 peripherals clocked during Sleep}
  - {name: APB2LPENR, byte_offset: 0x64, fieldset: APB2LPENR, reset_value: 0x75F33, description: Keeps APB2 peripherals clocked during Sleep}
  - {name: BDCR, byte_offset: 0x70, fieldset: BDCR, reset_value: 0x0, description: "LSE oscillator, RTC clock and reset of the backup domain"}
  - {name: CSR, byte_offset: 0x74, fieldset: CSR, reset_value: 0xE000000, description: LSI oscillator and the causes of the last reset}
  - {name: SSCGR, byte_offset: 0x80, fieldset: SSCGR, reset_value: 0x0, description: "Frequency modulation of the main PLL, to reduce emissions"}
  - {name: PLLI2SCFGR, byte_offset: 0x84, fieldset: PLLI2SCFGR, reset_value: 0x20003000, description: Multiplier and dividers of the I2S PLL}
  - {name: PLLSAICFGR, byte_offset: 0x88, fieldset: PLLSAICFGR, reset_value: 0x24003000, description: Multiplier and dividers of the SAI and display PLL}
  - {name: DCKCFGR, byte_offset: 0x8C, fieldset: DCKCFGR, reset_value: 0x0, description: "Clock sources and dividers for audio, display and timers"}
  - {name: CKGATENR, byte_offset: 0x90, fieldset: CKGATENR, reset_value: 0x0, description: Set a bit to turn off that automatic clock gating}
  - {name: DCKCFGR2, byte_offset: 0x94, fieldset: DCKCFGR2, reset_value: 0x0, description: "Clock sources for FMPI2C, LPTIM, SDIO and the 48 MHz domain"}
fieldset/AHB1ENR:
  fields:
  - {name: GPIOAEN, bit_offset: 0, bit_size: 1}
  - {name: GPIOBEN, bit_offset: 1, bit_size: 1}
  - {name: GPIOCEN, bit_offset: 2, bit_size: 1}
  - {name: GPIODEN, bit_offset: 3, bit_size: 1}
  - {name: GPIOEEN, bit_offset: 4, bit_size: 1}
  - {name: GPIOFEN, bit_offset: 5, bit_size: 1}
  - {name: GPIOGEN, bit_offset: 6, bit_size: 1}
  - {name: GPIOHEN, bit_offset: 7, bit_size: 1}
  - {name: GPIOIEN, bit_offset: 8, bit_size: 1}
  - {name: GPIOJEN, bit_offset: 9, bit_size: 1}
  - {name: GPIOKEN, bit_offset: 10, bit_size: 1}
  - {name: CRCEN, bit_offset: 12, bit_size: 1}
  - {name: BKPSRAMEN, bit_offset: 18, bit_size: 1}
  - {name: CCMDATARAMEN, bit_offset: 20, bit_size: 1}
  - {name: DMA1EN, bit_offset: 21, bit_size: 1}
  - {name: DMA2EN, bit_offset: 22, bit_size: 1}
  - {name: DMA2DEN, bit_offset: 23, bit_size: 1}
  - {name: ETHEN, bit_offset: 25, bit_size: 1}
  - {name: ETHTXEN, bit_offset: 26, bit_size: 1}
  - {name: ETHRXEN, bit_offset: 27, bit_size: 1}
  - {name: ETHPTPEN, bit_offset: 28, bit_size: 1}
  - {name: USB_OTG_HSEN, bit_offset: 29, bit_size: 1}
  - {name: USB_OTG_HSULPIEN, bit_offset: 30, bit_size: 1}
fieldset/AHB1LPENR:
  fields:
  - {name: GPIOALPEN, bit_offset: 0, bit_size: 1}
  - {name: GPIOBLPEN, bit_offset: 1, bit_size: 1}
  - {name: GPIOCLPEN, bit_offset: 2, bit_size: 1}
  - {name: GPIODLPEN, bit_offset: 3, bit_size: 1}
  - {name: GPIOELPEN, bit_offset: 4, bit_size: 1}
  - {name: GPIOFLPEN, bit_offset: 5, bit_size: 1}
  - {name: GPIOGLPEN, bit_offset: 6, bit_size: 1}
  - {name: GPIOHLPEN, bit_offset: 7, bit_size: 1}
  - {name: GPIOILPEN, bit_offset: 8, bit_size: 1}
  - {name: GPIOJLPEN, bit_offset: 9, bit_size: 1}
  - {name: GPIOKLPEN, bit_offset: 10, bit_size: 1}
  - {name: CRCLPEN, bit_offset: 12, bit_size: 1}
  - {name: FLASHLPEN, bit_offset: 15, bit_size: 1}
  - {name: SRAM1LPEN, bit_offset: 16, bit_size: 1}
  - {name: SRAM2LPEN, bit_offset: 17, bit_size: 1}
  - {name: BKPSRAMLPEN, bit_offset: 18, bit_size: 1}
  - {name: SRAM3LPEN, bit_offset: 19, bit_size: 1}
  - {name: DMA1LPEN, bit_offset: 21, bit_size: 1}
  - {name: DMA2LPEN, bit_offset: 22, bit_size: 1}
  - {name: DMA2DLPEN, bit_offset: 23, bit_size: 1}
  - {name: ETHLPEN, bit_offset: 25, bit_size: 1}
  - {name: ETHTXLPEN, bit_offset: 26, bit_size: 1}
  - {name: ETHRXLPEN, bit_offset: 27, bit_size: 1}
  - {name: ETHPTPLPEN, bit_offset: 28, bit_size: 1}
  - {name: USB_OTG_HSLPEN, bit_offset: 29, bit_size: 1}
  - {name: USB_OTG_HSULPILPEN, bit_offset: 30, bit_size: 1}
  - {name: RNGLPEN, bit_offset: 31, bit_size: 1}
fieldset/AHB1RSTR:
  fields:
  - {name: GPIOARST, bit_offset: 0, bit_size: 1}
  - {name: GPIOBRST, bit_offset: 1, bit_size: 1}
  - {name: GPIOCRST, bit_offset: 2, bit_size: 1}
  - {name: GPIODRST, bit_offset: 3, bit_size: 1}
  - {name: GPIOERST, bit_offset: 4, bit_size: 1}
  - {name: GPIOFRST, bit_offset: 5, bit_size: 1}
  - {name: GPIOGRST, bit_offset: 6, bit_size: 1}
  - {name: GPIOHRST, bit_offset: 7, bit_size: 1}
  - {name: GPIOIRST, bit_offset: 8, bit_size: 1}
  - {name: GPIOJRST, bit_offset: 9, bit_size: 1}
  - {name: GPIOKRST, bit_offset: 10, bit_size: 1}
  - {name: CRCRST, bit_offset: 12, bit_size: 1}
  - {name: DMA1RST, bit_offset: 21, bit_size: 1}
  - {name: DMA2RST, bit_offset: 22, bit_size: 1}
  - {name: DMA2DRST, bit_offset: 23, bit_size: 1}
  - {name: ETHRST, bit_offset: 25, bit_size: 1}
  - {name: USB_OTG_HSRST, bit_offset: 29, bit_size: 1}
fieldset/AHB2ENR:
  fields:
  - {name: DCMIEN, bit_offset: 0, bit_size: 1}
  - {name: CRYPEN, bit_offset: 4, bit_size: 1}
  - {name: HASHEN, bit_offset: 5, bit_size: 1}
  - {name: RNGEN, bit_offset: 6, bit_size: 1}
  - {name: USB_OTG_FSEN, bit_offset: 7, bit_size: 1}
fieldset/AHB2LPENR:
  fields:
  - {name: DCMILPEN, bit_offset: 0, bit_size: 1}
  - {name: CRYPLPEN, bit_offset: 4, bit_size: 1}
  - {name: HASHLPEN, bit_offset: 5, bit_size: 1}
  - {name: RNGLPEN, bit_offset: 6, bit_size: 1}
  - {name: USB_OTG_FSLPEN, bit_offset: 7, bit_size: 1}
fieldset/AHB2RSTR:
  fields:
  - {name: DCMIRST, bit_offset: 0, bit_size: 1}
  - {name: CRYPRST, bit_offset: 4, bit_size: 1}
  - {name: HASHRST, bit_offset: 5, bit_size: 1}
  - {name: RNGRST, bit_offset: 6, bit_size: 1}
  - {name: USB_OTG_FSRST, bit_offset: 7, bit_size: 1}
fieldset/AHB3ENR:
  fields:
  - {name: FMCEN, bit_offset: 0, bit_size: 1}
  - {name: FSMCEN, bit_offset: 0, bit_size: 1}
  - {name: QUADSPIEN, bit_offset: 1, bit_size: 1}
fieldset/AHB3LPENR:
  fields:
  - {name: FMCLPEN, bit_offset: 0, bit_size: 1}
  - {name: FSMCLPEN, bit_offset: 0, bit_size: 1}
  - {name: QUADSPILPEN, bit_offset: 1, bit_size: 1}
fieldset/AHB3RSTR:
  fields:
  - {name: FMCRST, bit_offset: 0, bit_size: 1}
  - {name: FSMCRST, bit_offset: 0, bit_size: 1}
  - {name: QUADSPIRST, bit_offset: 1, bit_size: 1}
fieldset/APB1ENR:
  fields:
  - {name: TIM2EN, bit_offset: 0, bit_size: 1}
  - {name: TIM3EN, bit_offset: 1, bit_size: 1}
  - {name: TIM4EN, bit_offset: 2, bit_size: 1}
  - {name: TIM5EN, bit_offset: 3, bit_size: 1}
  - {name: TIM6EN, bit_offset: 4, bit_size: 1}
  - {name: TIM7EN, bit_offset: 5, bit_size: 1}
  - {name: TIM12EN, bit_offset: 6, bit_size: 1}
  - {name: TIM13EN, bit_offset: 7, bit_size: 1}
  - {name: TIM14EN, bit_offset: 8, bit_size: 1}
  - {name: LPTIM1EN, bit_offset: 9, bit_size: 1}
  - {name: RTCAPBEN, bit_offset: 10, bit_size: 1}
  - {name: WWDGEN, bit_offset: 11, bit_size: 1}
  - {name: SPI2EN, bit_offset: 14, bit_size: 1}
  - {name: SPI3EN, bit_offset: 15, bit_size: 1}
  - {name: SPDIFRXEN, bit_offset: 16, bit_size: 1}
  - {name: USART2EN, bit_offset: 17, bit_size: 1}
  - {name: USART3EN, bit_offset: 18, bit_size: 1}
  - {name: UART4EN, bit_offset: 19, bit_size: 1}
  - {name: UART5EN, bit_offset: 20, bit_size: 1}
  - {name: I2C1EN, bit_offset: 21, bit_size: 1}
  - {name: I2C2EN, bit_offset: 22, bit_size: 1}
  - {name: I2C3EN, bit_offset: 23, bit_size: 1}
  - {name: FMPI2C1EN, bit_offset: 24, bit_size: 1}
  - {name: CAN1EN, bit_offset: 25, bit_size: 1}
  - {name: CAN2EN, bit_offset: 26, bit_size: 1}
  - {name: CAN3EN, bit_offset: 27, bit_size: 1}
  - {name: CECEN, bit_offset: 27, bit_size: 1}
  - {name: PWREN, bit_offset: 28, bit_size: 1}
  - {name: DACEN, bit_offset: 29, bit_size: 1}
  - {name: UART7EN, bit_offset: 30, bit_size: 1}
  - {name: UART8EN, bit_offset: 31, bit_size: 1}
fieldset/APB1LPENR:
  fields:
  - {name: TIM2LPEN, bit_offset: 0, bit_size: 1}
  - {name: TIM3LPEN, bit_offset: 1, bit_size: 1}
  - {name: TIM4LPEN, bit_offset: 2, bit_size: 1}
  - {name: TIM5LPEN, bit_offset: 3, bit_size: 1}
  - {name: TIM6LPEN, bit_offset: 4, bit_size: 1}
  - {name: TIM7LPEN, bit_offset: 5, bit_size: 1}
  - {name: TIM12LPEN, bit_offset: 6, bit_size: 1}
  - {name: TIM13LPEN, bit_offset: 7, bit_size: 1}
  - {name: TIM14LPEN, bit_offset: 8, bit_size: 1}
  - {name: LPTIM1LPEN, bit_offset: 9, bit_size: 1}
  - {name: RTCAPBLPEN, bit_offset: 10, bit_size: 1}
  - {name: WWDGLPEN, bit_offset: 11, bit_size: 1}
  - {name: SPI2LPEN, bit_offset: 14, bit_size: 1}
  - {name: SPI3LPEN, bit_offset: 15, bit_size: 1}
  - {name: SPDIFLPEN, bit_offset: 16, bit_size: 1}
  - {name: USART2LPEN, bit_offset: 17, bit_size: 1}
  - {name: USART3LPEN, bit_offset: 18, bit_size: 1}
  - {name: UART4LPEN, bit_offset: 19, bit_size: 1}
  - {name: UART5LPEN, bit_offset: 20, bit_size: 1}
  - {name: I2C1LPEN, bit_offset: 21, bit_size: 1}
  - {name: I2C2LPEN, bit_offset: 22, bit_size: 1}
  - {name: I2C3LPEN, bit_offset: 23, bit_size: 1}
  - {name: FMPI2C1LPEN, bit_offset: 24, bit_size: 1}
  - {name: CAN1LPEN, bit_offset: 25, bit_size: 1}
  - {name: CAN2LPEN, bit_offset: 26, bit_size: 1}
  - {name: CAN3LPEN, bit_offset: 27, bit_size: 1}
  - {name: CECLPEN, bit_offset: 27, bit_size: 1}
  - {name: PWRLPEN, bit_offset: 28, bit_size: 1}
  - {name: DACLPEN, bit_offset: 29, bit_size: 1}
  - {name: UART7LPEN, bit_offset: 30, bit_size: 1}
  - {name: UART8LPEN, bit_offset: 31, bit_size: 1}
fieldset/APB1RSTR:
  fields:
  - {name: TIM2RST, bit_offset: 0, bit_size: 1}
  - {name: TIM3RST, bit_offset: 1, bit_size: 1}
  - {name: TIM4RST, bit_offset: 2, bit_size: 1}
  - {name: TIM5RST, bit_offset: 3, bit_size: 1}
  - {name: TIM6RST, bit_offset: 4, bit_size: 1}
  - {name: TIM7RST, bit_offset: 5, bit_size: 1}
  - {name: TIM12RST, bit_offset: 6, bit_size: 1}
  - {name: TIM13RST, bit_offset: 7, bit_size: 1}
  - {name: TIM14RST, bit_offset: 8, bit_size: 1}
  - {name: LPTIM1RST, bit_offset: 9, bit_size: 1}
  - {name: WWDGRST, bit_offset: 11, bit_size: 1}
  - {name: SPI2RST, bit_offset: 14, bit_size: 1}
  - {name: SPI3RST, bit_offset: 15, bit_size: 1}
  - {name: SPDIFRXRST, bit_offset: 16, bit_size: 1}
  - {name: USART2RST, bit_offset: 17, bit_size: 1}
  - {name: USART3RST, bit_offset: 18, bit_size: 1}
  - {name: UART4RST, bit_offset: 19, bit_size: 1}
  - {name: UART5RST, bit_offset: 20, bit_size: 1}
  - {name: I2C1RST, bit_offset: 21, bit_size: 1}
  - {name: I2C2RST, bit_offset: 22, bit_size: 1}
  - {name: I2C3RST, bit_offset: 23, bit_size: 1}
  - {name: FMPI2C1RST, bit_offset: 24, bit_size: 1}
  - {name: CAN1RST, bit_offset: 25, bit_size: 1}
  - {name: CAN2RST, bit_offset: 26, bit_size: 1}
  - {name: CAN3RST, bit_offset: 27, bit_size: 1}
  - {name: PWRRST, bit_offset: 28, bit_size: 1}
  - {name: DACRST, bit_offset: 29, bit_size: 1}
  - {name: UART7RST, bit_offset: 30, bit_size: 1}
  - {name: UART8RST, bit_offset: 31, bit_size: 1}
fieldset/APB2ENR:
  fields:
  - {name: TIM1EN, bit_offset: 0, bit_size: 1}
  - {name: TIM8EN, bit_offset: 1, bit_size: 1}
  - {name: USART1EN, bit_offset: 4, bit_size: 1}
  - {name: USART6EN, bit_offset: 5, bit_size: 1}
  - {name: UART9EN, bit_offset: 6, bit_size: 1}
  - {name: UART10EN, bit_offset: 7, bit_size: 1}
  - {name: ADC1EN, bit_offset: 8, bit_size: 1}
  - {name: ADC2EN, bit_offset: 9, bit_size: 1}
  - {name: ADC3EN, bit_offset: 10, bit_size: 1}
  - {name: SDIOEN, bit_offset: 11, bit_size: 1}
  - {name: SPI1EN, bit_offset: 12, bit_size: 1}
  - {name: SPI4EN, bit_offset: 13, bit_size: 1}
  - {name: SYSCFGEN, bit_offset: 14, bit_size: 1}
  - {name: EXTITEN, bit_offset: 15, bit_size: 1}
  - {name: TIM9EN, bit_offset: 16, bit_size: 1}
  - {name: TIM10EN, bit_offset: 17, bit_size: 1}
  - {name: TIM11EN, bit_offset: 18, bit_size: 1}
  - {name: SPI5EN, bit_offset: 20, bit_size: 1}
  - {name: SPI6EN, bit_offset: 21, bit_size: 1}
  - {name: SAI1EN, bit_offset: 22, bit_size: 1}
  - {name: SAI2EN, bit_offset: 23, bit_size: 1}
  - {name: DFSDMEN, bit_offset: 24, bit_size: 1}
  - {name: DFSDM2EN, bit_offset: 25, bit_size: 1}
  - {name: LTDCEN, bit_offset: 26, bit_size: 1}
  - {name: DSIEN, bit_offset: 27, bit_size: 1}
fieldset/APB2LPENR:
  fields:
  - {name: TIM1LPEN, bit_offset: 0, bit_size: 1}
  - {name: TIM8LPEN, bit_offset: 1, bit_size: 1}
  - {name: USART1LPEN, bit_offset: 4, bit_size: 1}
  - {name: USART6LPEN, bit_offset: 5, bit_size: 1}
  - {name: UART9LPEN, bit_offset: 6, bit_size: 1}
  - {name: UART10LPEN, bit_offset: 7, bit_size: 1}
  - {name: ADC1LPEN, bit_offset: 8, bit_size: 1}
  - {name: ADC2LPEN, bit_offset: 9, bit_size: 1}
  - {name: ADC3LPEN, bit_offset: 10, bit_size: 1}
  - {name: SDIOLPEN, bit_offset: 11, bit_size: 1}
  - {name: SPI1LPEN, bit_offset: 12, bit_size: 1}
  - {name: SPI4LPEN, bit_offset: 13, bit_size: 1}
  - {name: SYSCFGLPEN, bit_offset: 14, bit_size: 1}
  - {name: EXTITLPEN, bit_offset: 15, bit_size: 1}
  - {name: TIM9LPEN, bit_offset: 16, bit_size: 1}
  - {name: TIM10LPEN, bit_offset: 17, bit_size: 1}
  - {name: TIM11LPEN, bit_offset: 18, bit_size: 1}
  - {name: SPI5LPEN, bit_offset: 20, bit_size: 1}
  - {name: SPI6LPEN, bit_offset: 21, bit_size: 1}
  - {name: SAI1LPEN, bit_offset: 22, bit_size: 1}
  - {name: SAI2LPEN, bit_offset: 23, bit_size: 1}
  - {name: DFSDMLPEN, bit_offset: 24, bit_size: 1}
  - {name: DFSDM2LPEN, bit_offset: 25, bit_size: 1}
  - {name: LTDCLPEN, bit_offset: 26, bit_size: 1}
  - {name: DSILPEN, bit_offset: 27, bit_size: 1}
fieldset/APB2RSTR:
  fields:
  - {name: TIM1RST, bit_offset: 0, bit_size: 1}
  - {name: TIM8RST, bit_offset: 1, bit_size: 1}
  - {name: USART1RST, bit_offset: 4, bit_size: 1}
  - {name: USART6RST, bit_offset: 5, bit_size: 1}
  - {name: UART9RST, bit_offset: 6, bit_size: 1}
  - {name: UART10RST, bit_offset: 7, bit_size: 1}
  - {name: ADCRST, bit_offset: 8, bit_size: 1}
  - {name: SDIORST, bit_offset: 11, bit_size: 1}
  - {name: SPI1RST, bit_offset: 12, bit_size: 1}
  - {name: SPI4RST, bit_offset: 13, bit_size: 1}
  - {name: SYSCFGRST, bit_offset: 14, bit_size: 1}
  - {name: TIM9RST, bit_offset: 16, bit_size: 1}
  - {name: TIM10RST, bit_offset: 17, bit_size: 1}
  - {name: TIM11RST, bit_offset: 18, bit_size: 1}
  - {name: SPI5RST, bit_offset: 20, bit_size: 1}
  - {name: SPI6RST, bit_offset: 21, bit_size: 1}
  - {name: SAI1RST, bit_offset: 22, bit_size: 1}
  - {name: SAI2RST, bit_offset: 23, bit_size: 1}
  - {name: DFSDMRST, bit_offset: 24, bit_size: 1}
  - {name: DFSDM2RST, bit_offset: 25, bit_size: 1}
  - {name: LTDCRST, bit_offset: 26, bit_size: 1}
  - {name: DSIRST, bit_offset: 27, bit_size: 1}
fieldset/BDCR:
  fields:
  - {name: LSEON, bit_offset: 0, bit_size: 1}
  - {name: LSERDY, bit_offset: 1, bit_size: 1, access: Read}
  - {name: LSEBYP, bit_offset: 2, bit_size: 1}
  - {name: LSEMOD, bit_offset: 3, bit_size: 1, enum: LSEMOD}
  - {name: RTCSEL, bit_offset: 8, bit_size: 2, enum: RTCSEL}
  - {name: RTCEN, bit_offset: 15, bit_size: 1}
  - {name: BDRST, bit_offset: 16, bit_size: 1}
fieldset/CFGR:
  fields:
  - {name: SW, bit_offset: 0, bit_size: 2, enum: SW}
  - {name: SWS, bit_offset: 2, bit_size: 2, enum: SW, access: Read}
  - {name: HPRE, bit_offset: 4, bit_size: 4, enum: HPRE}
  - {name: MCO1EN, bit_offset: 8, bit_size: 1}
  - {name: MCO2EN, bit_offset: 9, bit_size: 1}
  - {name: PPRE1, bit_offset: 10, bit_size: 3, enum: PPRE}
  - {name: PPRE2, bit_offset: 13, bit_size: 3, enum: PPRE}
  - {name: RTCPRE, bit_offset: 16, bit_size: 5}
  - {name: MCO1SEL, bit_offset: 21, bit_size: 2, enum: MCO1SEL}
  - {name: I2SSRC, bit_offset: 23, bit_size: 1, enum: I2SSRC_CFGR}
  - {name: MCO1PRE, bit_offset: 24, bit_size: 3, enum: MCOPRE}
  - {name: MCO2PRE, bit_offset: 27, bit_size: 3, enum: MCOPRE}
  - {name: MCO2SEL, bit_offset: 30, bit_size: 2, enum: MCO2SEL}
fieldset/CIR:
  fields:
  - {name: LSIRDYF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: LSERDYF, bit_offset: 1, bit_size: 1, access: Read}
  - {name: HSIRDYF, bit_offset: 2, bit_size: 1, access: Read}
  - {name: HSERDYF, bit_offset: 3, bit_size: 1, access: Read}
  - {name: PLLRDYF, bit_offset: 4, bit_size: 1, access: Read}
  - {name: PLLI2SRDYF, bit_offset: 5, bit_size: 1, access: Read}
  - {name: PLLSAIRDYF, bit_offset: 6, bit_size: 1, access: Read}
  - {name: CSSF, bit_offset: 7, bit_size: 1, access: Read}
  - {name: LSIRDYIE, bit_offset: 8, bit_size: 1}
  - {name: LSERDYIE, bit_offset: 9, bit_size: 1}
  - {name: HSIRDYIE, bit_offset: 10, bit_size: 1}
  - {name: HSERDYIE, bit_offset: 11, bit_size: 1}
  - {name: PLLRDYIE, bit_offset: 12, bit_size: 1}
  - {name: PLLI2SRDYIE, bit_offset: 13, bit_size: 1}
  - {name: PLLSAIRDYIE, bit_offset: 14, bit_size: 1}
  - {name: LSIRDYC, bit_offset: 16, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: LSERDYC, bit_offset: 17, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: HSIRDYC, bit_offset: 18, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: HSERDYC, bit_offset: 19, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: PLLRDYC, bit_offset: 20, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: PLLI2SRDYC, bit_offset: 21, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: PLLSAIRDYC, bit_offset: 22, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CSSC, bit_offset: 23, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/CKGATENR:
  fields:
  - {name: AHB2APB1_CKEN, bit_offset: 0, bit_size: 1}
  - {name: AHB2APB2_CKEN, bit_offset: 1, bit_size: 1}
  - {name: CM4DBG_CKEN, bit_offset: 2, bit_size: 1}
  - {name: SPARE_CKEN, bit_offset: 3, bit_size: 1}
  - {name: SRAM_CKEN, bit_offset: 4, bit_size: 1}
  - {name: FLASH_CKEN, bit_offset: 5, bit_size: 1}
  - {name: RCC_CKEN, bit_offset: 6, bit_size: 1}
  - {name: EVTCL_CKEN, bit_offset: 7, bit_size: 1}
fieldset/CR:
  fields:
  - {name: HSION, bit_offset: 0, bit_size: 1}
  - {name: HSIRDY, bit_offset: 1, bit_size: 1, access: Read}
  - {name: HSITRIM, bit_offset: 3, bit_size: 5}
  - {name: HSICAL, bit_offset: 8, bit_size: 8, access: Read}
  - {name: HSEON, bit_offset: 16, bit_size: 1}
  - {name: HSERDY, bit_offset: 17, bit_size: 1, access: Read}
  - {name: HSEBYP, bit_offset: 18, bit_size: 1}
  - {name: CSSON, bit_offset: 19, bit_size: 1}
  - {name: PLLON, bit_offset: 24, bit_size: 1}
  - {name: PLLRDY, bit_offset: 25, bit_size: 1, access: Read}
  - {name: PLLI2SON, bit_offset: 26, bit_size: 1}
  - {name: PLLI2SRDY, bit_offset: 27, bit_size: 1, access: Read}
  - {name: PLLSAION, bit_offset: 28, bit_size: 1}
  - {name: PLLSAIRDY, bit_offset: 29, bit_size: 1, access: Read}
fieldset/CSR:
  fields:
  - {name: LSION, bit_offset: 0, bit_size: 1}
  - {name: LSIRDY, bit_offset: 1, bit_size: 1, access: Read}
  - {name: RMVF, bit_offset: 24, bit_size: 1}
  - {name: BORRSTF, bit_offset: 25, bit_size: 1, access: Read}
  - {name: PADRSTF, bit_offset: 26, bit_size: 1, access: Read}
  - {name: PORRSTF, bit_offset: 27, bit_size: 1, access: Read}
  - {name: SFTRSTF, bit_offset: 28, bit_size: 1, access: Read}
  - {name: WDGRSTF, bit_offset: 29, bit_size: 1, access: Read}
  - {name: WWDGRSTF, bit_offset: 30, bit_size: 1, access: Read}
  - {name: LPWRRSTF, bit_offset: 31, bit_size: 1, access: Read}
fieldset/DCKCFGR:
  fields:
  - {name: PLLI2SDIVQ, bit_offset: 0, bit_size: 5, enum: PLLI2SDIVQ}
  - {name: PLLI2SDIVR, bit_offset: 0, bit_size: 5, enum: PLLI2SDIVR}
  - {name: PLLDIVR, bit_offset: 8, bit_size: 5, enum: PLLDIVR}
  - {name: PLLSAIDIVQ, bit_offset: 8, bit_size: 5, enum: PLLSAIDIVQ}
  - {name: CKDFSDM2ASEL, bit_offset: 14, bit_size: 1, enum: CKDFSDMASEL}
  - {name: CKDFSDM1ASEL, bit_offset: 15, bit_size: 1, enum: CKDFSDMASEL}
  - {name: PLLSAIDIVR, bit_offset: 16, bit_size: 2, enum: PLLSAIDIVR}
  - {name: SAI1ASRC, bit_offset: 20, bit_size: 2, enum: SAIASRC}
  - {name: SAI1SRC, bit_offset: 20, bit_size: 2, enum: SAI1SRC}
  - {name: SAI1BSRC, bit_offset: 22, bit_size: 2, enum: SAIBSRC}
  - {name: SAI2SRC, bit_offset: 22, bit_size: 2, enum: SAI2SRC}
  - {name: TIMPRE, bit_offset: 24, bit_size: 1, enum: TIMPRE}
  - {name: I2S1SRC, bit_offset: 25, bit_size: 2, enum: I2S1SRC}
  - {name: I2SSRC, bit_offset: 25, bit_size: 2, enum: I2SSRC_DCKCFGR}
  - {name: CLK48SEL, bit_offset: 27, bit_size: 1, enum: CLK48SEL}
  - {name: I2S2SRC, bit_offset: 27, bit_size: 2, enum: I2S1SRC}
  - {name: SDIOSEL, bit_offset: 28, bit_size: 1, enum: SDIOSEL}
  - {name: DSISEL, bit_offset: 29, bit_size: 1, enum: DSISEL}
  - {name: CKDFSDM1SEL, bit_offset: 31, bit_size: 1, enum: CKDFSDMSEL}
fieldset/DCKCFGR2:
  fields:
  - {name: FMPI2C1SEL, bit_offset: 22, bit_size: 2, enum: FMPI2CSEL}
  - {name: CECSEL, bit_offset: 26, bit_size: 1, enum: CECSEL}
  - {name: CLK48SEL, bit_offset: 27, bit_size: 1, enum: CLK48SEL}
  - {name: SDIOSEL, bit_offset: 28, bit_size: 1, enum: SDIOSEL}
  - {name: SPDIFRXSEL, bit_offset: 29, bit_size: 1, enum: SPDIFRXSEL}
  - {name: LPTIM1SEL, bit_offset: 30, bit_size: 2, enum: LPTIMSEL}
fieldset/PLLCFGR:
  fields:
  - {name: PLLM, bit_offset: 0, bit_size: 6, enum: PLLM}
  - {name: PLLN, bit_offset: 6, bit_size: 9, enum: PLLN}
  - {name: PLLP, bit_offset: 16, bit_size: 2, enum: PLLP}
  - {name: PLLSRC, bit_offset: 22, bit_size: 1, enum: PLLSRC}
  - {name: PLLQ, bit_offset: 24, bit_size: 4, enum: PLLQ}
  - {name: PLLR, bit_offset: 28, bit_size: 3, enum: PLLR}
fieldset/PLLI2SCFGR:
  fields:
  - {name: PLLM, bit_offset: 0, bit_size: 6, enum: PLLM}
  - {name: PLLN, bit_offset: 6, bit_size: 9, enum: PLLN}
  - {name: PLLP, bit_offset: 16, bit_size: 2, enum: PLLP}
  - {name: PLLI2SSRC, bit_offset: 22, bit_size: 1, enum: PLLI2SSRC}
  - {name: PLLSRC, bit_offset: 22, bit_size: 1, enum: PLLSRC}
  - {name: PLLQ, bit_offset: 24, bit_size: 4, enum: PLLQ}
  - {name: PLLR, bit_offset: 28, bit_size: 3, enum: PLLR}
fieldset/PLLSAICFGR:
  fields:
  - {name: PLLM, bit_offset: 0, bit_size: 6, enum: PLLM}
  - {name: PLLN, bit_offset: 6, bit_size: 9, enum: PLLN}
  - {name: PLLP, bit_offset: 16, bit_size: 2, enum: PLLP}
  - {name: PLLSRC, bit_offset: 22, bit_size: 1, enum: PLLSRC}
  - {name: PLLQ, bit_offset: 24, bit_size: 4, enum: PLLQ}
  - {name: PLLR, bit_offset: 28, bit_size: 3, enum: PLLR}
fieldset/SSCGR:
  fields:
  - {name: MODPER, bit_offset: 0, bit_size: 13}
  - {name: INCSTEP, bit_offset: 13, bit_size: 15}
  - {name: SPREADSEL, bit_offset: 30, bit_size: 1, enum: SPREADSEL}
  - {name: SSCGEN, bit_offset: 31, bit_size: 1}
enum/CECSEL:
  bit_size: 1
  variants:
  - {name: LSE, value: 0}
  - {name: HSI_DIV_488, value: 1}
enum/CKDFSDMASEL:
  bit_size: 1
  variants:
  - {name: I2S1, value: 0}
  - {name: I2S2, value: 1}
enum/CKDFSDMSEL:
  bit_size: 1
  variants:
  - {name: PCLK2, value: 0}
  - {name: SYS, value: 1}
enum/CLK48SEL:
  bit_size: 1
  variants:
  - {name: PLL1_Q, value: 0}
  - {name: PLLSAI1_Q, value: 1}
enum/DSISEL:
  bit_size: 1
  variants:
  - {name: DSI_PHY_DIV_8, value: 0}
  - {name: PLL1_R, value: 1}
enum/FMPI2CSEL:
  bit_size: 2
  variants:
  - {name: PCLK1, value: 0}
  - {name: SYS, value: 1}
  - {name: HSI, value: 2}
enum/HPRE:
  bit_size: 4
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 8}
  - {name: Div4, value: 9}
  - {name: Div8, value: 10}
  - {name: Div16, value: 11}
  - {name: Div64, value: 12}
  - {name: Div128, value: 13}
  - {name: Div256, value: 14}
  - {name: Div512, value: 15}
enum/I2S1SRC:
  bit_size: 2
  variants:
  - {name: PLLI2SR, value: 0}
  - {name: I2S_CKIN, value: 1}
  - {name: PLLR, value: 2}
  - {name: HSI_HSE, value: 3}
enum/I2SSRC_CFGR:
  bit_size: 1
  variants:
  - {name: PLLI2S, value: 0}
  - {name: CKIN, value: 1}
enum/I2SSRC_DCKCFGR:
  bit_size: 2
  variants:
  - {name: PLLI2S_R, value: 0}
  - {name: I2S_CKIN, value: 1}
  - {name: PLL_R, value: 2}
  - {name: HSI_HSE, value: 3}
enum/LPTIMSEL:
  bit_size: 2
  variants:
  - {name: PCLK1, value: 0}
  - {name: LSI, value: 1}
  - {name: HSI, value: 2}
  - {name: LSE, value: 3}
enum/LSEMOD:
  bit_size: 1
  variants:
  - {name: Low, value: 0}
  - {name: High, value: 1}
enum/MCO1SEL:
  bit_size: 2
  variants:
  - {name: HSI, value: 0}
  - {name: LSE, value: 1}
  - {name: HSE, value: 2}
  - {name: PLL, value: 3}
enum/MCO2SEL:
  bit_size: 2
  variants:
  - {name: SYS, value: 0}
  - {name: PLLI2S, value: 1}
  - {name: HSE, value: 2}
  - {name: PLL, value: 3}
enum/MCOPRE:
  bit_size: 3
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 4}
  - {name: Div3, value: 5}
  - {name: Div4, value: 6}
  - {name: Div5, value: 7}
enum/PLLDIVR:
  bit_size: 5
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 1}
  - {name: Div3, value: 2}
  - {name: Div4, value: 3}
  - {name: Div5, value: 4}
  - {name: Div6, value: 5}
  - {name: Div7, value: 6}
  - {name: Div8, value: 7}
  - {name: Div9, value: 8}
  - {name: Div10, value: 9}
  - {name: Div11, value: 10}
  - {name: Div12, value: 11}
  - {name: Div13, value: 12}
  - {name: Div14, value: 13}
  - {name: Div15, value: 14}
  - {name: Div16, value: 15}
  - {name: Div17, value: 16}
  - {name: Div18, value: 17}
  - {name: Div19, value: 18}
  - {name: Div20, value: 19}
  - {name: Div21, value: 20}
  - {name: Div22, value: 21}
  - {name: Div23, value: 22}
  - {name: Div24, value: 23}
  - {name: Div25, value: 24}
  - {name: Div26, value: 25}
  - {name: Div27, value: 26}
  - {name: Div28, value: 27}
  - {name: Div29, value: 28}
  - {name: Div30, value: 29}
  - {name: Div31, value: 30}
  - {name: Div32, value: 31}
enum/PLLI2SDIVQ:
  bit_size: 5
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 1}
  - {name: Div3, value: 2}
  - {name: Div4, value: 3}
  - {name: Div5, value: 4}
  - {name: Div6, value: 5}
  - {name: Div7, value: 6}
  - {name: Div8, value: 7}
  - {name: Div9, value: 8}
  - {name: Div10, value: 9}
  - {name: Div11, value: 10}
  - {name: Div12, value: 11}
  - {name: Div13, value: 12}
  - {name: Div14, value: 13}
  - {name: Div15, value: 14}
  - {name: Div16, value: 15}
  - {name: Div17, value: 16}
  - {name: Div18, value: 17}
  - {name: Div19, value: 18}
  - {name: Div20, value: 19}
  - {name: Div21, value: 20}
  - {name: Div22, value: 21}
  - {name: Div23, value: 22}
  - {name: Div24, value: 23}
  - {name: Div25, value: 24}
  - {name: Div26, value: 25}
  - {name: Div27, value: 26}
  - {name: Div28, value: 27}
  - {name: Div29, value: 28}
  - {name: Div30, value: 29}
  - {name: Div31, value: 30}
  - {name: Div32, value: 31}
enum/PLLI2SDIVR:
  bit_size: 5
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 1}
  - {name: Div3, value: 2}
  - {name: Div4, value: 3}
  - {name: Div5, value: 4}
  - {name: Div6, value: 5}
  - {name: Div7, value: 6}
  - {name: Div8, value: 7}
  - {name: Div9, value: 8}
  - {name: Div10, value: 9}
  - {name: Div11, value: 10}
  - {name: Div12, value: 11}
  - {name: Div13, value: 12}
  - {name: Div14, value: 13}
  - {name: Div15, value: 14}
  - {name: Div16, value: 15}
  - {name: Div17, value: 16}
  - {name: Div18, value: 17}
  - {name: Div19, value: 18}
  - {name: Div20, value: 19}
  - {name: Div21, value: 20}
  - {name: Div22, value: 21}
  - {name: Div23, value: 22}
  - {name: Div24, value: 23}
  - {name: Div25, value: 24}
  - {name: Div26, value: 25}
  - {name: Div27, value: 26}
  - {name: Div28, value: 27}
  - {name: Div29, value: 28}
  - {name: Div30, value: 29}
  - {name: Div31, value: 30}
  - {name: Div32, value: 31}
enum/PLLI2SSRC:
  bit_size: 1
  variants:
  - {name: HSE_HSI, value: 0}
  - {name: External, value: 1}
enum/PLLM:
  bit_size: 6
  variants:
  - {name: Div2, value: 2}
  - {name: Div3, value: 3}
  - {name: Div4, value: 4}
  - {name: Div5, value: 5}
  - {name: Div6, value: 6}
  - {name: Div7, value: 7}
  - {name: Div8, value: 8}
  - {name: Div9, value: 9}
  - {name: Div10, value: 10}
  - {name: Div11, value: 11}
  - {name: Div12, value: 12}
  - {name: Div13, value: 13}
  - {name: Div14, value: 14}
  - {name: Div15, value: 15}
  - {name: Div16, value: 16}
  - {name: Div17, value: 17}
  - {name: Div18, value: 18}
  - {name: Div19, value: 19}
  - {name: Div20, value: 20}
  - {name: Div21, value: 21}
  - {name: Div22, value: 22}
  - {name: Div23, value: 23}
  - {name: Div24, value: 24}
  - {name: Div25, value: 25}
  - {name: Div26, value: 26}
  - {name: Div27, value: 27}
  - {name: Div28, value: 28}
  - {name: Div29, value: 29}
  - {name: Div30, value: 30}
  - {name: Div31, value: 31}
  - {name: Div32, value: 32}
  - {name: Div33, value: 33}
  - {name: Div34, value: 34}
  - {name: Div35, value: 35}
  - {name: Div36, value: 36}
  - {name: Div37, value: 37}
  - {name: Div38, value: 38}
  - {name: Div39, value: 39}
  - {name: Div40, value: 40}
  - {name: Div41, value: 41}
  - {name: Div42, value: 42}
  - {name: Div43, value: 43}
  - {name: Div44, value: 44}
  - {name: Div45, value: 45}
  - {name: Div46, value: 46}
  - {name: Div47, value: 47}
  - {name: Div48, value: 48}
  - {name: Div49, value: 49}
  - {name: Div50, value: 50}
  - {name: Div51, value: 51}
  - {name: Div52, value: 52}
  - {name: Div53, value: 53}
  - {name: Div54, value: 54}
  - {name: Div55, value: 55}
  - {name: Div56, value: 56}
  - {name: Div57, value: 57}
  - {name: Div58, value: 58}
  - {name: Div59, value: 59}
  - {name: Div60, value: 60}
  - {name: Div61, value: 61}
  - {name: Div62, value: 62}
  - {name: Div63, value: 63}
enum/PLLN:
  bit_size: 9
  variants:
  - {name: Mul50, value: 50}
  - {name: Mul51, value: 51}
  - {name: Mul52, value: 52}
  - {name: Mul53, value: 53}
  - {name: Mul54, value: 54}
  - {name: Mul55, value: 55}
  - {name: Mul56, value: 56}
  - {name: Mul57, value: 57}
  - {name: Mul58, value: 58}
  - {name: Mul59, value: 59}
  - {name: Mul60, value: 60}
  - {name: Mul61, value: 61}
  - {name: Mul62, value: 62}
  - {name: Mul63, value: 63}
  - {name: Mul64, value: 64}
  - {name: Mul65, value: 65}
  - {name: Mul66, value: 66}
  - {name: Mul67, value: 67}
  - {name: Mul68, value: 68}
  - {name: Mul69, value: 69}
  - {name: Mul70, value: 70}
  - {name: Mul71, value: 71}
  - {name: Mul72, value: 72}
  - {name: Mul73, value: 73}
  - {name: Mul74, value: 74}
  - {name: Mul75, value: 75}
  - {name: Mul76, value: 76}
  - {name: Mul77, value: 77}
  - {name: Mul78, value: 78}
  - {name: Mul79, value: 79}
  - {name: Mul80, value: 80}
  - {name: Mul81, value: 81}
  - {name: Mul82, value: 82}
  - {name: Mul83, value: 83}
  - {name: Mul84, value: 84}
  - {name: Mul85, value: 85}
  - {name: Mul86, value: 86}
  - {name: Mul87, value: 87}
  - {name: Mul88, value: 88}
  - {name: Mul89, value: 89}
  - {name: Mul90, value: 90}
  - {name: Mul91, value: 91}
  - {name: Mul92, value: 92}
  - {name: Mul93, value: 93}
  - {name: Mul94, value: 94}
  - {name: Mul95, value: 95}
  - {name: Mul96, value: 96}
  - {name: Mul97, value: 97}
  - {name: Mul98, value: 98}
  - {name: Mul99, value: 99}
  - {name: Mul100, value: 100}
  - {name: Mul101, value: 101}
  - {name: Mul102, value: 102}
  - {name: Mul103, value: 103}
  - {name: Mul104, value: 104}
  - {name: Mul105, value: 105}
  - {name: Mul106, value: 106}
  - {name: Mul107, value: 107}
  - {name: Mul108, value: 108}
  - {name: Mul109, value: 109}
  - {name: Mul110, value: 110}
  - {name: Mul111, value: 111}
  - {name: Mul112, value: 112}
  - {name: Mul113, value: 113}
  - {name: Mul114, value: 114}
  - {name: Mul115, value: 115}
  - {name: Mul116, value: 116}
  - {name: Mul117, value: 117}
  - {name: Mul118, value: 118}
  - {name: Mul119, value: 119}
  - {name: Mul120, value: 120}
  - {name: Mul121, value: 121}
  - {name: Mul122, value: 122}
  - {name: Mul123, value: 123}
  - {name: Mul124, value: 124}
  - {name: Mul125, value: 125}
  - {name: Mul126, value: 126}
  - {name: Mul127, value: 127}
  - {name: Mul128, value: 128}
  - {name: Mul129, value: 129}
  - {name: Mul130, value: 130}
  - {name: Mul131, value: 131}
  - {name: Mul132, value: 132}
  - {name: Mul133, value: 133}
  - {name: Mul134, value: 134}
  - {name: Mul135, value: 135}
  - {name: Mul136, value: 136}
  - {name: Mul137, value: 137}
  - {name: Mul138, value: 138}
  - {name: Mul139, value: 139}
  - {name: Mul140, value: 140}
  - {name: Mul141, value: 141}
  - {name: Mul142, value: 142}
  - {name: Mul143, value: 143}
  - {name: Mul144, value: 144}
  - {name: Mul145, value: 145}
  - {name: Mul146, value: 146}
  - {name: Mul147, value: 147}
  - {name: Mul148, value: 148}
  - {name: Mul149, value: 149}
  - {name: Mul150, value: 150}
  - {name: Mul151, value: 151}
  - {name: Mul152, value: 152}
  - {name: Mul153, value: 153}
  - {name: Mul154, value: 154}
  - {name: Mul155, value: 155}
  - {name: Mul156, value: 156}
  - {name: Mul157, value: 157}
  - {name: Mul158, value: 158}
  - {name: Mul159, value: 159}
  - {name: Mul160, value: 160}
  - {name: Mul161, value: 161}
  - {name: Mul162, value: 162}
  - {name: Mul163, value: 163}
  - {name: Mul164, value: 164}
  - {name: Mul165, value: 165}
  - {name: Mul166, value: 166}
  - {name: Mul167, value: 167}
  - {name: Mul168, value: 168}
  - {name: Mul169, value: 169}
  - {name: Mul170, value: 170}
  - {name: Mul171, value: 171}
  - {name: Mul172, value: 172}
  - {name: Mul173, value: 173}
  - {name: Mul174, value: 174}
  - {name: Mul175, value: 175}
  - {name: Mul176, value: 176}
  - {name: Mul177, value: 177}
  - {name: Mul178, value: 178}
  - {name: Mul179, value: 179}
  - {name: Mul180, value: 180}
  - {name: Mul181, value: 181}
  - {name: Mul182, value: 182}
  - {name: Mul183, value: 183}
  - {name: Mul184, value: 184}
  - {name: Mul185, value: 185}
  - {name: Mul186, value: 186}
  - {name: Mul187, value: 187}
  - {name: Mul188, value: 188}
  - {name: Mul189, value: 189}
  - {name: Mul190, value: 190}
  - {name: Mul191, value: 191}
  - {name: Mul192, value: 192}
  - {name: Mul193, value: 193}
  - {name: Mul194, value: 194}
  - {name: Mul195, value: 195}
  - {name: Mul196, value: 196}
  - {name: Mul197, value: 197}
  - {name: Mul198, value: 198}
  - {name: Mul199, value: 199}
  - {name: Mul200, value: 200}
  - {name: Mul201, value: 201}
  - {name: Mul202, value: 202}
  - {name: Mul203, value: 203}
  - {name: Mul204, value: 204}
  - {name: Mul205, value: 205}
  - {name: Mul206, value: 206}
  - {name: Mul207, value: 207}
  - {name: Mul208, value: 208}
  - {name: Mul209, value: 209}
  - {name: Mul210, value: 210}
  - {name: Mul211, value: 211}
  - {name: Mul212, value: 212}
  - {name: Mul213, value: 213}
  - {name: Mul214, value: 214}
  - {name: Mul215, value: 215}
  - {name: Mul216, value: 216}
  - {name: Mul217, value: 217}
  - {name: Mul218, value: 218}
  - {name: Mul219, value: 219}
  - {name: Mul220, value: 220}
  - {name: Mul221, value: 221}
  - {name: Mul222, value: 222}
  - {name: Mul223, value: 223}
  - {name: Mul224, value: 224}
  - {name: Mul225, value: 225}
  - {name: Mul226, value: 226}
  - {name: Mul227, value: 227}
  - {name: Mul228, value: 228}
  - {name: Mul229, value: 229}
  - {name: Mul230, value: 230}
  - {name: Mul231, value: 231}
  - {name: Mul232, value: 232}
  - {name: Mul233, value: 233}
  - {name: Mul234, value: 234}
  - {name: Mul235, value: 235}
  - {name: Mul236, value: 236}
  - {name: Mul237, value: 237}
  - {name: Mul238, value: 238}
  - {name: Mul239, value: 239}
  - {name: Mul240, value: 240}
  - {name: Mul241, value: 241}
  - {name: Mul242, value: 242}
  - {name: Mul243, value: 243}
  - {name: Mul244, value: 244}
  - {name: Mul245, value: 245}
  - {name: Mul246, value: 246}
  - {name: Mul247, value: 247}
  - {name: Mul248, value: 248}
  - {name: Mul249, value: 249}
  - {name: Mul250, value: 250}
  - {name: Mul251, value: 251}
  - {name: Mul252, value: 252}
  - {name: Mul253, value: 253}
  - {name: Mul254, value: 254}
  - {name: Mul255, value: 255}
  - {name: Mul256, value: 256}
  - {name: Mul257, value: 257}
  - {name: Mul258, value: 258}
  - {name: Mul259, value: 259}
  - {name: Mul260, value: 260}
  - {name: Mul261, value: 261}
  - {name: Mul262, value: 262}
  - {name: Mul263, value: 263}
  - {name: Mul264, value: 264}
  - {name: Mul265, value: 265}
  - {name: Mul266, value: 266}
  - {name: Mul267, value: 267}
  - {name: Mul268, value: 268}
  - {name: Mul269, value: 269}
  - {name: Mul270, value: 270}
  - {name: Mul271, value: 271}
  - {name: Mul272, value: 272}
  - {name: Mul273, value: 273}
  - {name: Mul274, value: 274}
  - {name: Mul275, value: 275}
  - {name: Mul276, value: 276}
  - {name: Mul277, value: 277}
  - {name: Mul278, value: 278}
  - {name: Mul279, value: 279}
  - {name: Mul280, value: 280}
  - {name: Mul281, value: 281}
  - {name: Mul282, value: 282}
  - {name: Mul283, value: 283}
  - {name: Mul284, value: 284}
  - {name: Mul285, value: 285}
  - {name: Mul286, value: 286}
  - {name: Mul287, value: 287}
  - {name: Mul288, value: 288}
  - {name: Mul289, value: 289}
  - {name: Mul290, value: 290}
  - {name: Mul291, value: 291}
  - {name: Mul292, value: 292}
  - {name: Mul293, value: 293}
  - {name: Mul294, value: 294}
  - {name: Mul295, value: 295}
  - {name: Mul296, value: 296}
  - {name: Mul297, value: 297}
  - {name: Mul298, value: 298}
  - {name: Mul299, value: 299}
  - {name: Mul300, value: 300}
  - {name: Mul301, value: 301}
  - {name: Mul302, value: 302}
  - {name: Mul303, value: 303}
  - {name: Mul304, value: 304}
  - {name: Mul305, value: 305}
  - {name: Mul306, value: 306}
  - {name: Mul307, value: 307}
  - {name: Mul308, value: 308}
  - {name: Mul309, value: 309}
  - {name: Mul310, value: 310}
  - {name: Mul311, value: 311}
  - {name: Mul312, value: 312}
  - {name: Mul313, value: 313}
  - {name: Mul314, value: 314}
  - {name: Mul315, value: 315}
  - {name: Mul316, value: 316}
  - {name: Mul317, value: 317}
  - {name: Mul318, value: 318}
  - {name: Mul319, value: 319}
  - {name: Mul320, value: 320}
  - {name: Mul321, value: 321}
  - {name: Mul322, value: 322}
  - {name: Mul323, value: 323}
  - {name: Mul324, value: 324}
  - {name: Mul325, value: 325}
  - {name: Mul326, value: 326}
  - {name: Mul327, value: 327}
  - {name: Mul328, value: 328}
  - {name: Mul329, value: 329}
  - {name: Mul330, value: 330}
  - {name: Mul331, value: 331}
  - {name: Mul332, value: 332}
  - {name: Mul333, value: 333}
  - {name: Mul334, value: 334}
  - {name: Mul335, value: 335}
  - {name: Mul336, value: 336}
  - {name: Mul337, value: 337}
  - {name: Mul338, value: 338}
  - {name: Mul339, value: 339}
  - {name: Mul340, value: 340}
  - {name: Mul341, value: 341}
  - {name: Mul342, value: 342}
  - {name: Mul343, value: 343}
  - {name: Mul344, value: 344}
  - {name: Mul345, value: 345}
  - {name: Mul346, value: 346}
  - {name: Mul347, value: 347}
  - {name: Mul348, value: 348}
  - {name: Mul349, value: 349}
  - {name: Mul350, value: 350}
  - {name: Mul351, value: 351}
  - {name: Mul352, value: 352}
  - {name: Mul353, value: 353}
  - {name: Mul354, value: 354}
  - {name: Mul355, value: 355}
  - {name: Mul356, value: 356}
  - {name: Mul357, value: 357}
  - {name: Mul358, value: 358}
  - {name: Mul359, value: 359}
  - {name: Mul360, value: 360}
  - {name: Mul361, value: 361}
  - {name: Mul362, value: 362}
  - {name: Mul363, value: 363}
  - {name: Mul364, value: 364}
  - {name: Mul365, value: 365}
  - {name: Mul366, value: 366}
  - {name: Mul367, value: 367}
  - {name: Mul368, value: 368}
  - {name: Mul369, value: 369}
  - {name: Mul370, value: 370}
  - {name: Mul371, value: 371}
  - {name: Mul372, value: 372}
  - {name: Mul373, value: 373}
  - {name: Mul374, value: 374}
  - {name: Mul375, value: 375}
  - {name: Mul376, value: 376}
  - {name: Mul377, value: 377}
  - {name: Mul378, value: 378}
  - {name: Mul379, value: 379}
  - {name: Mul380, value: 380}
  - {name: Mul381, value: 381}
  - {name: Mul382, value: 382}
  - {name: Mul383, value: 383}
  - {name: Mul384, value: 384}
  - {name: Mul385, value: 385}
  - {name: Mul386, value: 386}
  - {name: Mul387, value: 387}
  - {name: Mul388, value: 388}
  - {name: Mul389, value: 389}
  - {name: Mul390, value: 390}
  - {name: Mul391, value: 391}
  - {name: Mul392, value: 392}
  - {name: Mul393, value: 393}
  - {name: Mul394, value: 394}
  - {name: Mul395, value: 395}
  - {name: Mul396, value: 396}
  - {name: Mul397, value: 397}
  - {name: Mul398, value: 398}
  - {name: Mul399, value: 399}
  - {name: Mul400, value: 400}
  - {name: Mul401, value: 401}
  - {name: Mul402, value: 402}
  - {name: Mul403, value: 403}
  - {name: Mul404, value: 404}
  - {name: Mul405, value: 405}
  - {name: Mul406, value: 406}
  - {name: Mul407, value: 407}
  - {name: Mul408, value: 408}
  - {name: Mul409, value: 409}
  - {name: Mul410, value: 410}
  - {name: Mul411, value: 411}
  - {name: Mul412, value: 412}
  - {name: Mul413, value: 413}
  - {name: Mul414, value: 414}
  - {name: Mul415, value: 415}
  - {name: Mul416, value: 416}
  - {name: Mul417, value: 417}
  - {name: Mul418, value: 418}
  - {name: Mul419, value: 419}
  - {name: Mul420, value: 420}
  - {name: Mul421, value: 421}
  - {name: Mul422, value: 422}
  - {name: Mul423, value: 423}
  - {name: Mul424, value: 424}
  - {name: Mul425, value: 425}
  - {name: Mul426, value: 426}
  - {name: Mul427, value: 427}
  - {name: Mul428, value: 428}
  - {name: Mul429, value: 429}
  - {name: Mul430, value: 430}
  - {name: Mul431, value: 431}
  - {name: Mul432, value: 432}
enum/PLLP:
  bit_size: 2
  variants:
  - {name: Div2, value: 0}
  - {name: Div4, value: 1}
  - {name: Div6, value: 2}
  - {name: Div8, value: 3}
enum/PLLQ:
  bit_size: 4
  variants:
  - {name: Div2, value: 2}
  - {name: Div3, value: 3}
  - {name: Div4, value: 4}
  - {name: Div5, value: 5}
  - {name: Div6, value: 6}
  - {name: Div7, value: 7}
  - {name: Div8, value: 8}
  - {name: Div9, value: 9}
  - {name: Div10, value: 10}
  - {name: Div11, value: 11}
  - {name: Div12, value: 12}
  - {name: Div13, value: 13}
  - {name: Div14, value: 14}
  - {name: Div15, value: 15}
enum/PLLR:
  bit_size: 3
  variants:
  - {name: Div2, value: 2}
  - {name: Div3, value: 3}
  - {name: Div4, value: 4}
  - {name: Div5, value: 5}
  - {name: Div6, value: 6}
  - {name: Div7, value: 7}
enum/PLLSAIDIVQ:
  bit_size: 5
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 1}
  - {name: Div3, value: 2}
  - {name: Div4, value: 3}
  - {name: Div5, value: 4}
  - {name: Div6, value: 5}
  - {name: Div7, value: 6}
  - {name: Div8, value: 7}
  - {name: Div9, value: 8}
  - {name: Div10, value: 9}
  - {name: Div11, value: 10}
  - {name: Div12, value: 11}
  - {name: Div13, value: 12}
  - {name: Div14, value: 13}
  - {name: Div15, value: 14}
  - {name: Div16, value: 15}
  - {name: Div17, value: 16}
  - {name: Div18, value: 17}
  - {name: Div19, value: 18}
  - {name: Div20, value: 19}
  - {name: Div21, value: 20}
  - {name: Div22, value: 21}
  - {name: Div23, value: 22}
  - {name: Div24, value: 23}
  - {name: Div25, value: 24}
  - {name: Div26, value: 25}
  - {name: Div27, value: 26}
  - {name: Div28, value: 27}
  - {name: Div29, value: 28}
  - {name: Div30, value: 29}
  - {name: Div31, value: 30}
  - {name: Div32, value: 31}
enum/PLLSAIDIVR:
  bit_size: 2
  variants:
  - {name: Div2, value: 0}
  - {name: Div4, value: 1}
  - {name: Div8, value: 2}
  - {name: Div16, value: 3}
enum/PLLSRC:
  bit_size: 1
  variants:
  - {name: HSI, value: 0}
  - {name: HSE, value: 1}
enum/PPRE:
  bit_size: 3
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 4}
  - {name: Div4, value: 5}
  - {name: Div8, value: 6}
  - {name: Div16, value: 7}
enum/RTCSEL:
  bit_size: 2
  variants:
  - {name: DISABLE, value: 0}
  - {name: LSE, value: 1}
  - {name: LSI, value: 2}
  - {name: HSE, value: 3}
enum/SAI1SRC:
  bit_size: 2
  variants:
  - {name: PLLSAI, value: 0}
  - {name: PLLI2S, value: 1}
  - {name: PLLR, value: 2}
  - {name: I2S_CKIN, value: 3}
enum/SAI2SRC:
  bit_size: 2
  variants:
  - {name: PLLSAI, value: 0}
  - {name: PLLI2S, value: 1}
  - {name: PLLR, value: 2}
  - {name: HSI_HSE, value: 3}
enum/SAIASRC:
  bit_size: 2
  variants:
  - {name: PLLSAI, value: 0}
  - {name: PLLI2S, value: 1}
  - {name: I2S_CKIN, value: 2}
enum/SAIBSRC:
  bit_size: 2
  variants:
  - {name: PLLSAI, value: 0}
  - {name: PLLI2S, value: 1}
  - {name: I2S_CKIN, value: 2}
enum/SDIOSEL:
  bit_size: 1
  variants:
  - {name: CLK48, value: 0}
  - {name: SYS, value: 1}
enum/SPDIFRXSEL:
  bit_size: 1
  variants:
  - {name: PLL1_R, value: 0}
  - {name: PLLI2S1_P, value: 1}
enum/SPREADSEL:
  bit_size: 1
  variants:
  - {name: Center, value: 0}
  - {name: Down, value: 1}
enum/SW:
  bit_size: 2
  variants:
  - {name: HSI, value: 0}
  - {name: HSE, value: 1}
  - {name: PLL1_P, value: 2}
enum/TIMPRE:
  bit_size: 1
  variants:
  - {name: Mul2, value: 0}
  - {name: Mul4, value: 1}
