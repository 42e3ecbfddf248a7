block/RCC:
  description: "Oscillators, PLLs, clock distribution and peripheral resets"
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x83, description: Turns oscillators and PLLs on and shows when they are ready}
  - {name: CFGR, byte_offset: 0x4, fieldset: CFGR, reset_value: 0x0, description: "System clock source, PLL setup, bus dividers and clock output"}
  - {name: CIR, byte_offset: 0x8, fieldset: CIR, reset_value: 0x0, description: "Flags, enables and clear bits of the clock interrupts"}
  - {name: APB2RSTR, byte_offset: 0xC, fieldset: APB2RSTR, reset_value: 0x0, description: Holds APB2 peripherals in reset}
  - {name: APB1RSTR, byte_offset: 0x10, fieldset: APB1RSTR, reset_value: 0x0, description: Holds APB1 peripherals in reset}
  - {name: AHBENR, byte_offset: 0x14, fieldset: AHBENR, reset_value: 0x14, description: Turns on the clocks of AHB peripherals}
  - {name: APB2ENR, byte_offset: 0x18, fieldset: APB2ENR, reset_value: 0x0, description: Turns on the clocks of APB2 peripherals}
  - {name: APB1ENR, byte_offset: 0x1C, fieldset: APB1ENR, reset_value: 0x0, description: Turns on the clocks of APB1 peripherals}
  - {name: BDCR, byte_offset: 0x20, fieldset: BDCR, reset_value: 0x0, description: "LSE oscillator, RTC clock and reset of the backup domain"}
  - {name: CSR, byte_offset: 0x24, fieldset: CSR, reset_value: 0xC000000, description: LSI oscillator and the causes of the last reset}
fieldset/AHBENR:
  fields:
  - {name: DMA1EN, bit_offset: 0, bit_size: 1}
  - {name: DMA2EN, bit_offset: 1, bit_size: 1}
  - {name: SRAMEN, bit_offset: 2, bit_size: 1}
  - {name: FLASHEN, bit_offset: 4, bit_size: 1}
  - {name: CRCEN, bit_offset: 6, bit_size: 1}
  - {name: FSMCEN, bit_offset: 8, bit_size: 1}
  - {name: SDIOEN, bit_offset: 10, bit_size: 1}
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
  - {name: WWDGEN, bit_offset: 11, bit_size: 1}
  - {name: SPI2EN, bit_offset: 14, bit_size: 1}
  - {name: SPI3EN, bit_offset: 15, bit_size: 1}
  - {name: USART2EN, bit_offset: 17, bit_size: 1}
  - {name: USART3EN, bit_offset: 18, bit_size: 1}
  - {name: UART4EN, bit_offset: 19, bit_size: 1}
  - {name: UART5EN, bit_offset: 20, bit_size: 1}
  - {name: I2C1EN, bit_offset: 21, bit_size: 1}
  - {name: I2C2EN, bit_offset: 22, bit_size: 1}
  - {name: USBEN, bit_offset: 23, bit_size: 1}
  - {name: CANEN, bit_offset: 25, bit_size: 1}
  - {name: BKPEN, bit_offset: 27, bit_size: 1}
  - {name: PWREN, bit_offset: 28, bit_size: 1}
  - {name: DACEN, bit_offset: 29, bit_size: 1}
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
  - {name: WWDGRST, bit_offset: 11, bit_size: 1}
  - {name: SPI2RST, bit_offset: 14, bit_size: 1}
  - {name: SPI3RST, bit_offset: 15, bit_size: 1}
  - {name: USART2RST, bit_offset: 17, bit_size: 1}
  - {name: USART3RST, bit_offset: 18, bit_size: 1}
  - {name: UART4RST, bit_offset: 19, bit_size: 1}
  - {name: UART5RST, bit_offset: 20, bit_size: 1}
  - {name: I2C1RST, bit_offset: 21, bit_size: 1}
  - {name: I2C2RST, bit_offset: 22, bit_size: 1}
  - {name: USBRST, bit_offset: 23, bit_size: 1}
  - {name: CANRST, bit_offset: 25, bit_size: 1}
  - {name: BKPRST, bit_offset: 27, bit_size: 1}
  - {name: PWRRST, bit_offset: 28, bit_size: 1}
  - {name: DACRST, bit_offset: 29, bit_size: 1}
fieldset/APB2ENR:
  fields:
  - {name: AFIOEN, bit_offset: 0, bit_size: 1}
  - {name: GPIOAEN, bit_offset: 2, bit_size: 1}
  - {name: GPIOBEN, bit_offset: 3, bit_size: 1}
  - {name: GPIOCEN, bit_offset: 4, bit_size: 1}
  - {name: GPIODEN, bit_offset: 5, bit_size: 1}
  - {name: GPIOEEN, bit_offset: 6, bit_size: 1}
  - {name: GPIOFEN, bit_offset: 7, bit_size: 1}
  - {name: GPIOGEN, bit_offset: 8, bit_size: 1}
  - {name: ADC1EN, bit_offset: 9, bit_size: 1}
  - {name: ADC2EN, bit_offset: 10, bit_size: 1}
  - {name: TIM1EN, bit_offset: 11, bit_size: 1}
  - {name: SPI1EN, bit_offset: 12, bit_size: 1}
  - {name: TIM8EN, bit_offset: 13, bit_size: 1}
  - {name: USART1EN, bit_offset: 14, bit_size: 1}
  - {name: ADC3EN, bit_offset: 15, bit_size: 1}
  - {name: TIM9EN, bit_offset: 19, bit_size: 1}
  - {name: TIM10EN, bit_offset: 20, bit_size: 1}
  - {name: TIM11EN, bit_offset: 21, bit_size: 1}
fieldset/APB2RSTR:
  fields:
  - {name: AFIORST, bit_offset: 0, bit_size: 1}
  - {name: GPIOARST, bit_offset: 2, bit_size: 1}
  - {name: GPIOBRST, bit_offset: 3, bit_size: 1}
  - {name: GPIOCRST, bit_offset: 4, bit_size: 1}
  - {name: GPIODRST, bit_offset: 5, bit_size: 1}
  - {name: GPIOERST, bit_offset: 6, bit_size: 1}
  - {name: GPIOFRST, bit_offset: 7, bit_size: 1}
  - {name: GPIOGRST, bit_offset: 8, bit_size: 1}
  - {name: ADC1RST, bit_offset: 9, bit_size: 1}
  - {name: ADC2RST, bit_offset: 10, bit_size: 1}
  - {name: TIM1RST, bit_offset: 11, bit_size: 1}
  - {name: SPI1RST, bit_offset: 12, bit_size: 1}
  - {name: TIM8RST, bit_offset: 13, bit_size: 1}
  - {name: USART1RST, bit_offset: 14, bit_size: 1}
  - {name: ADC3RST, bit_offset: 15, bit_size: 1}
  - {name: TIM9RST, bit_offset: 19, bit_size: 1}
  - {name: TIM10RST, bit_offset: 20, bit_size: 1}
  - {name: TIM11RST, bit_offset: 21, bit_size: 1}
fieldset/BDCR:
  fields:
  - {name: LSEON, bit_offset: 0, bit_size: 1}
  - {name: LSERDY, bit_offset: 1, bit_size: 1, access: Read}
  - {name: LSEBYP, bit_offset: 2, bit_size: 1}
  - {name: RTCSEL, bit_offset: 8, bit_size: 2, enum: RTCSEL}
  - {name: RTCEN, bit_offset: 15, bit_size: 1}
  - {name: BDRST, bit_offset: 16, bit_size: 1}
fieldset/CFGR:
  fields:
  - {name: SW, bit_offset: 0, bit_size: 2, enum: SW}
  - {name: SWS, bit_offset: 2, bit_size: 2, enum: SW, access: Read}
  - {name: HPRE, bit_offset: 4, bit_size: 4, enum: HPRE}
  - {name: PPRE1, bit_offset: 8, bit_size: 3, enum: PPRE}
  - {name: PPRE2, bit_offset: 11, bit_size: 3, enum: PPRE}
  - {name: ADCPRE, bit_offset: 14, bit_size: 2, enum: ADCPRE}
  - {name: PLLSRC, bit_offset: 16, bit_size: 1, enum: PLLSRC}
  - {name: PLLXTPRE, bit_offset: 17, bit_size: 1, enum: PLLXTPRE}
  - {name: PLLMUL, bit_offset: 18, bit_size: 4, enum: PLLMUL}
  - {name: USBPRE, bit_offset: 22, bit_size: 1, enum: USBPRE}
  - {name: MCOSEL, bit_offset: 24, bit_size: 3, enum: MCOSEL}
fieldset/CIR:
  fields:
  - {name: LSIRDYF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: LSERDYF, bit_offset: 1, bit_size: 1, access: Read}
  - {name: HSIRDYF, bit_offset: 2, bit_size: 1, access: Read}
  - {name: HSERDYF, bit_offset: 3, bit_size: 1, access: Read}
  - {name: PLLRDYF, bit_offset: 4, bit_size: 1, access: Read}
  - {name: CSSF, bit_offset: 7, bit_size: 1, access: Read}
  - {name: LSIRDYIE, bit_offset: 8, bit_size: 1}
  - {name: LSERDYIE, bit_offset: 9, bit_size: 1}
  - {name: HSIRDYIE, bit_offset: 10, bit_size: 1}
  - {name: HSERDYIE, bit_offset: 11, bit_size: 1}
  - {name: PLLRDYIE, bit_offset: 12, bit_size: 1}
  - {name: LSIRDYC, bit_offset: 16, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: LSERDYC, bit_offset: 17, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: HSIRDYC, bit_offset: 18, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: HSERDYC, bit_offset: 19, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: PLLRDYC, bit_offset: 20, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CSSC, bit_offset: 23, bit_size: 1, access: Write, write_effect: OneToClear}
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
fieldset/CSR:
  fields:
  - {name: LSION, bit_offset: 0, bit_size: 1}
  - {name: LSIRDY, bit_offset: 1, bit_size: 1, access: Read}
  - {name: RMVF, bit_offset: 24, bit_size: 1}
  - {name: PINRSTF, bit_offset: 26, bit_size: 1, access: Read}
  - {name: PORRSTF, bit_offset: 27, bit_size: 1, access: Read}
  - {name: SFTRSTF, bit_offset: 28, bit_size: 1, access: Read}
  - {name: IWDGRSTF, bit_offset: 29, bit_size: 1, access: Read}
  - {name: WWDGRSTF, bit_offset: 30, bit_size: 1, access: Read}
  - {name: LPWRRSTF, bit_offset: 31, bit_size: 1, access: Read}
enum/ADCPRE:
  bit_size: 2
  variants:
  - {name: Div2, value: 0}
  - {name: Div4, value: 1}
  - {name: Div6, value: 2}
  - {name: Div8, value: 3}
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
enum/MCOSEL:
  bit_size: 3
  variants:
  - {name: DISABLE, value: 0}
  - {name: SYS, value: 4}
  - {name: HSI, value: 5}
  - {name: HSE, value: 6}
  - {name: PLL, value: 7}
enum/PLLMUL:
  bit_size: 4
  variants:
  - {name: Mul2, value: 0}
  - {name: Mul3, value: 1}
  - {name: Mul4, value: 2}
  - {name: Mul5, value: 3}
  - {name: Mul6, value: 4}
  - {name: Mul7, value: 5}
  - {name: Mul8, value: 6}
  - {name: Mul9, value: 7}
  - {name: Mul10, value: 8}
  - {name: Mul11, value: 9}
  - {name: Mul12, value: 10}
  - {name: Mul13, value: 11}
  - {name: Mul14, value: 12}
  - {name: Mul15, value: 13}
  - {name: Mul16, value: 14}
enum/PLLSRC:
  bit_size: 1
  variants:
  - {name: HSI_Div2, value: 0}
  - {name: HSE_Div_PREDIV, value: 1}
enum/PLLXTPRE:
  bit_size: 1
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 1}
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
enum/SW:
  bit_size: 2
  variants:
  - {name: HSI, value: 0}
  - {name: HSE, value: 1}
  - {name: PLL1_P, value: 2}
enum/USBPRE:
  bit_size: 1
  variants:
  - {name: Div1_5, value: 0}
  - {name: Div1, value: 1}
