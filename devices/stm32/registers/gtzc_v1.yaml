block/GTZC1_TZSC:
  description: Assigns security and privilege to peripherals and external memory
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: Freezes the security and privilege settings until reset}
  - {name: SECCFGR1, byte_offset: 0x10, fieldset: SECCFGR1, reset_value: 0x0, description: Marks APB1 peripherals as secure}
  - {name: SECCFGR2, byte_offset: 0x14, fieldset: SECCFGR2, reset_value: 0x0, description: "Marks APB2, APB3 and remaining APB1 peripherals as secure"}
  - {name: SECCFGR3, byte_offset: 0x18, fieldset: SECCFGR3, reset_value: 0x0, description: Marks AHB and remaining APB3 peripherals as secure}
  - {name: PRIVCFGR1, byte_offset: 0x20, fieldset: PRIVCFGR1, reset_value: 0x0, description: Restricts APB1 peripherals to privileged code}
  - {name: PRIVCFGR2, byte_offset: 0x24, fieldset: PRIVCFGR2, reset_value: 0x0, description: "Restricts APB2, APB3 and remaining APB1 peripherals to privileged code"}
  - {name: PRIVCFGR3, byte_offset: 0x28, fieldset: PRIVCFGR3, reset_value: 0x0, description: Restricts AHB and remaining APB3 peripherals to privileged code}
  - {name: MPCWM1ACFGR, byte_offset: 0x40, fieldset: MPCWM1ACFGR, reset_value: 0x0, description: "Enable, lock and access rights of this memory's subregion A"}
  - {name: MPCWM1AR, byte_offset: 0x44, fieldset: MPCWM1AR, description: Start and length of this memory's subregion A}
  - {name: MPCWM1BCFGR, byte_offset: 0x48, fieldset: MPCWM1BCFGR, reset_value: 0x0, description: "Enable, lock and access rights of this memory's subregion B"}
  - {name: MPCWM1BR, byte_offset: 0x4C, fieldset: MPCWM1BR, description: Start and length of this memory's subregion B}
  - {name: MPCWM2ACFGR, byte_offset: 0x50, fieldset: MPCWM2ACFGR, reset_value: 0x0, description: "Enable, lock and access rights of this memory's subregion A"}
  - {name: MPCWM2AR, byte_offset: 0x54, fieldset: MPCWM2AR, description: Start and length of this memory's subregion A}
  - {name: MPCWM2BCFGR, byte_offset: 0x58, fieldset: MPCWM2BCFGR, reset_value: 0x0, description: "Enable, lock and access rights of this memory's subregion B"}
  - {name: MPCWM2BR, byte_offset: 0x5C, fieldset: MPCWM2BR, description: Start and length of this memory's subregion B}
  - {name: MPCWM3ACFGR, byte_offset: 0x60, fieldset: MPCWM3ACFGR, reset_value: 0x0, description: "Enable, lock and access rights of this memory's subregion A"}
  - {name: MPCWM3AR, byte_offset: 0x64, fieldset: MPCWM3AR, description: Start and length of this memory's subregion A}
  - {name: MPCWM3BCFGR, byte_offset: 0x68, fieldset: MPCWM3BCFGR, reset_value: 0x0, description: "Enable, lock and access rights of this memory's subregion B"}
  - {name: MPCWM3BR, byte_offset: 0x6C, fieldset: MPCWM3BR, description: Start and length of this memory's subregion B}
  - {name: MPCWM4ACFGR, byte_offset: 0x70, fieldset: MPCWM4ACFGR, reset_value: 0x0, description: "Enable, lock and access rights of this memory's subregion A"}
  - {name: MPCWM4AR, byte_offset: 0x74, fieldset: MPCWM4AR, description: Start and length of this memory's subregion A}
  - {name: MPCWM4BCFGR, byte_offset: 0x78, fieldset: MPCWM4BCFGR, reset_value: 0x0, description: "Enable, lock and access rights of this memory's subregion B"}
  - {name: MPCWM4BR, byte_offset: 0x7C, fieldset: MPCWM4BR, description: Start and length of this memory's subregion B}
block/MPCBB:
  description: Assigns security and privilege to each block of an SRAM
  items:
  - {name: CR, byte_offset: 0x0, fieldset: MPCBB_CR, reset_value: 0x0, description: Global lock and treatment of secure accesses to non-secure blocks}
  - {name: CFGLOCK, byte_offset: 0x10, fieldset: CFGLOCK, reset_value: 0x0, description: Freezes the settings of each superblock until reset}
  - {name: SECCFGR, byte_offset: 0x100, array: {len: 32, stride: 4}, fieldset: SECCFGR, description: "One bit per SRAM block, set for secure"}
  - {name: PRIVCFGR, byte_offset: 0x200, array: {len: 32, stride: 4}, fieldset: PRIVCFGR, description: "One bit per SRAM block, set for privileged only"}
block/TZIC:
  description: Reports illegal accesses as an interrupt
  items:
  - {name: IER, byte_offset: 0x0, array: {len: 4, stride: 4}, fieldset: IER, reset_value: 0x0, description: Chooses which illegal accesses raise the interrupt}
  - {name: SR, byte_offset: 0x10, array: {len: 4, stride: 4}, fieldset: SR, access: Read, reset_value: 0x0, description: Shows which targets saw an illegal access}
  - {name: FCR, byte_offset: 0x20, array: {len: 4, stride: 4}, fieldset: FCR, access: Write, reset_value: 0x0, description: Write 1 to clear an illegal-access flag}
fieldset/CFGLOCK:
  fields:
  - {name: SPLCK, bit_offset: 0, bit_size: 32}
fieldset/CR:
  fields:
  - {name: LCK, bit_offset: 0, bit_size: 1}
fieldset/FCR:
  fields:
  - {name: CF, bit_offset: 0, bit_size: 32, write_effect: OneToClear}
fieldset/IER:
  fields:
  - {name: IE, bit_offset: 0, bit_size: 32}
fieldset/MPCBB_CR:
  fields:
  - {name: GLOCK, bit_offset: 0, bit_size: 1}
  - {name: INVSECSTATE, bit_offset: 30, bit_size: 1}
  - {name: SRWILADIS, bit_offset: 31, bit_size: 1}
fieldset/MPCWM1ACFGR:
  fields:
  - {name: SREN, bit_offset: 0, bit_size: 1}
  - {name: SRLOCK, bit_offset: 1, bit_size: 1}
  - {name: SEC, bit_offset: 8, bit_size: 1}
  - {name: PRIV, bit_offset: 9, bit_size: 1}
fieldset/MPCWM1AR:
  fields:
  - {name: SUBA_START, bit_offset: 0, bit_size: 11}
  - {name: SUBA_LENGTH, bit_offset: 16, bit_size: 12}
fieldset/MPCWM1BCFGR:
  fields:
  - {name: SREN, bit_offset: 0, bit_size: 1}
  - {name: SRLOCK, bit_offset: 1, bit_size: 1}
  - {name: SEC, bit_offset: 8, bit_size: 1}
  - {name: PRIV, bit_offset: 9, bit_size: 1}
fieldset/MPCWM1BR:
  fields:
  - {name: SUBB_START, bit_offset: 0, bit_size: 11}
  - {name: SUBB_LENGTH, bit_offset: 16, bit_size: 12}
fieldset/MPCWM2ACFGR:
  fields:
  - {name: SREN, bit_offset: 0, bit_size: 1}
  - {name: SRLOCK, bit_offset: 1, bit_size: 1}
  - {name: SEC, bit_offset: 8, bit_size: 1}
  - {name: PRIV, bit_offset: 9, bit_size: 1}
fieldset/MPCWM2AR:
  fields:
  - {name: SUBA_START, bit_offset: 0, bit_size: 11}
  - {name: SUBA_LENGTH, bit_offset: 16, bit_size: 12}
fieldset/MPCWM2BCFGR:
  fields:
  - {name: SREN, bit_offset: 0, bit_size: 1}
  - {name: SRLOCK, bit_offset: 1, bit_size: 1}
  - {name: SEC, bit_offset: 8, bit_size: 1}
  - {name: PRIV, bit_offset: 9, bit_size: 1}
fieldset/MPCWM2BR:
  fields:
  - {name: SUBB_START, bit_offset: 0, bit_size: 11}
  - {name: SUBB_LENGTH, bit_offset: 16, bit_size: 12}
fieldset/MPCWM3ACFGR:
  fields:
  - {name: SREN, bit_offset: 0, bit_size: 1}
  - {name: SRLOCK, bit_offset: 1, bit_size: 1}
  - {name: SEC, bit_offset: 8, bit_size: 1}
  - {name: PRIV, bit_offset: 9, bit_size: 1}
fieldset/MPCWM3AR:
  fields:
  - {name: SUBA_START, bit_offset: 0, bit_size: 11}
  - {name: SUBA_LENGTH, bit_offset: 16, bit_size: 12}
fieldset/MPCWM3BCFGR:
  fields:
  - {name: SREN, bit_offset: 0, bit_size: 1}
  - {name: SRLOCK, bit_offset: 1, bit_size: 1}
  - {name: SEC, bit_offset: 8, bit_size: 1}
  - {name: PRIV, bit_offset: 9, bit_size: 1}
fieldset/MPCWM3BR:
  fields:
  - {name: SUBB_START, bit_offset: 0, bit_size: 11}
  - {name: SUBB_LENGTH, bit_offset: 16, bit_size: 12}
fieldset/MPCWM4ACFGR:
  fields:
  - {name: SREN, bit_offset: 0, bit_size: 1}
  - {name: SRLOCK, bit_offset: 1, bit_size: 1}
  - {name: SEC, bit_offset: 8, bit_size: 1}
  - {name: PRIV, bit_offset: 9, bit_size: 1}
fieldset/MPCWM4AR:
  fields:
  - {name: SUBA_START, bit_offset: 0, bit_size: 11}
  - {name: SUBA_LENGTH, bit_offset: 16, bit_size: 12}
fieldset/MPCWM4BCFGR:
  fields:
  - {name: SREN, bit_offset: 0, bit_size: 1}
  - {name: SRLOCK, bit_offset: 1, bit_size: 1}
  - {name: SEC, bit_offset: 8, bit_size: 1}
  - {name: PRIV, bit_offset: 9, bit_size: 1}
fieldset/MPCWM4BR:
  fields:
  - {name: SUBB_START, bit_offset: 0, bit_size: 11}
  - {name: SUBB_LENGTH, bit_offset: 16, bit_size: 12}
fieldset/PRIVCFGR:
  fields:
  - {name: PRIV, bit_offset: 0, bit_size: 32}
fieldset/PRIVCFGR1:
  fields:
  - {name: TIM2PRIV, bit_offset: 0, bit_size: 1}
  - {name: TIM3PRIV, bit_offset: 1, bit_size: 1}
  - {name: TIM4PRIV, bit_offset: 2, bit_size: 1}
  - {name: TIM5PRIV, bit_offset: 3, bit_size: 1}
  - {name: TIM6PRIV, bit_offset: 4, bit_size: 1}
  - {name: TIM7PRIV, bit_offset: 5, bit_size: 1}
  - {name: TIM12PRIV, bit_offset: 6, bit_size: 1}
  - {name: TIM13PRIV, bit_offset: 7, bit_size: 1}
  - {name: TIM14PRIV, bit_offset: 8, bit_size: 1}
  - {name: WWDGPRIV, bit_offset: 9, bit_size: 1}
  - {name: IWDGPRIV, bit_offset: 10, bit_size: 1}
  - {name: SPI2PRIV, bit_offset: 11, bit_size: 1}
  - {name: SPI3PRIV, bit_offset: 12, bit_size: 1}
  - {name: USART2PRIV, bit_offset: 13, bit_size: 1}
  - {name: USART3PRIV, bit_offset: 14, bit_size: 1}
  - {name: UART4PRIV, bit_offset: 15, bit_size: 1}
  - {name: UART5PRIV, bit_offset: 16, bit_size: 1}
  - {name: I2C1PRIV, bit_offset: 17, bit_size: 1}
  - {name: I2C2PRIV, bit_offset: 18, bit_size: 1}
  - {name: I3C1PRIV, bit_offset: 19, bit_size: 1}
  - {name: CRSPRIV, bit_offset: 20, bit_size: 1}
  - {name: USART6PRIV, bit_offset: 21, bit_size: 1}
  - {name: USART10PRIV, bit_offset: 22, bit_size: 1}
  - {name: USART11PRIV, bit_offset: 23, bit_size: 1}
  - {name: HDMICECPRIV, bit_offset: 24, bit_size: 1}
  - {name: DAC1PRIV, bit_offset: 25, bit_size: 1}
  - {name: UART7PRIV, bit_offset: 26, bit_size: 1}
  - {name: UART8PRIV, bit_offset: 27, bit_size: 1}
  - {name: UART9PRIV, bit_offset: 28, bit_size: 1}
  - {name: UART12PRIV, bit_offset: 29, bit_size: 1}
  - {name: DTSPRIV, bit_offset: 30, bit_size: 1}
  - {name: LPTIM2PRIV, bit_offset: 31, bit_size: 1}
fieldset/PRIVCFGR2:
  fields:
  - {name: FDCAN1PRIV, bit_offset: 0, bit_size: 1}
  - {name: FDCAN2PRIV, bit_offset: 1, bit_size: 1}
  - {name: UCPDPRIV, bit_offset: 2, bit_size: 1}
  - {name: TIM1PRIV, bit_offset: 8, bit_size: 1}
  - {name: SPI1PRIV, bit_offset: 9, bit_size: 1}
  - {name: TIM8PRIV, bit_offset: 10, bit_size: 1}
  - {name: USART1PRIV, bit_offset: 11, bit_size: 1}
  - {name: TIM15PRIV, bit_offset: 12, bit_size: 1}
  - {name: TIM16PRIV, bit_offset: 13, bit_size: 1}
  - {name: TIM17PRIV, bit_offset: 14, bit_size: 1}
  - {name: SPI4PRIV, bit_offset: 15, bit_size: 1}
  - {name: SPI6PRIV, bit_offset: 16, bit_size: 1}
  - {name: SAI1PRIV, bit_offset: 17, bit_size: 1}
  - {name: SAI2PRIV, bit_offset: 18, bit_size: 1}
  - {name: USBPRIV, bit_offset: 19, bit_size: 1}
  - {name: SPI5PRIV, bit_offset: 24, bit_size: 1}
  - {name: LPUART1PRIV, bit_offset: 25, bit_size: 1}
  - {name: I2C3PRIV, bit_offset: 26, bit_size: 1}
  - {name: I2C4PRIV, bit_offset: 27, bit_size: 1}
  - {name: LPTIM1PRIV, bit_offset: 28, bit_size: 1}
  - {name: LPTIM3PRIV, bit_offset: 29, bit_size: 1}
  - {name: LPTIM4PRIV, bit_offset: 30, bit_size: 1}
  - {name: LPTIM5PRIV, bit_offset: 31, bit_size: 1}
fieldset/PRIVCFGR3:
  fields:
  - {name: LPTIM6PRIV, bit_offset: 0, bit_size: 1}
  - {name: VREFBUFPRIV, bit_offset: 1, bit_size: 1}
  - {name: I3C2PRIV, bit_offset: 2, bit_size: 1}
  - {name: CRCPRIV, bit_offset: 8, bit_size: 1}
  - {name: CORDICPRIV, bit_offset: 9, bit_size: 1}
  - {name: FMACPRIV, bit_offset: 10, bit_size: 1}
  - {name: ICACHEPRIV, bit_offset: 12, bit_size: 1}
  - {name: DCACHEPRIV, bit_offset: 13, bit_size: 1}
  - {name: ADC12PRIV, bit_offset: 14, bit_size: 1}
  - {name: DCMIPRIV, bit_offset: 15, bit_size: 1}
  - {name: AESPRIV, bit_offset: 16, bit_size: 1}
  - {name: HASHPRIV, bit_offset: 17, bit_size: 1}
  - {name: RNGPRIV, bit_offset: 18, bit_size: 1}
  - {name: SAESPRIV, bit_offset: 19, bit_size: 1}
  - {name: PKAPRIV, bit_offset: 20, bit_size: 1}
  - {name: SDMMC1PRIV, bit_offset: 21, bit_size: 1}
  - {name: FMCPRIV, bit_offset: 23, bit_size: 1}
  - {name: OCTOSPI1PRIV, bit_offset: 24, bit_size: 1}
  - {name: RAMCFGPRIV, bit_offset: 26, bit_size: 1}
fieldset/SECCFGR:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 32}
fieldset/SECCFGR1:
  fields:
  - {name: TIM2SEC, bit_offset: 0, bit_size: 1}
  - {name: TIM3SEC, bit_offset: 1, bit_size: 1}
  - {name: TIM4SEC, bit_offset: 2, bit_size: 1}
  - {name: TIM5SEC, bit_offset: 3, bit_size: 1}
  - {name: TIM6SEC, bit_offset: 4, bit_size: 1}
  - {name: TIM7SEC, bit_offset: 5, bit_size: 1}
  - {name: TIM12SEC, bit_offset: 6, bit_size: 1}
  - {name: TIM13SEC, bit_offset: 7, bit_size: 1}
  - {name: TIM14SEC, bit_offset: 8, bit_size: 1}
  - {name: WWDGSEC, bit_offset: 9, bit_size: 1}
  - {name: IWDGSEC, bit_offset: 10, bit_size: 1}
  - {name: SPI2SEC, bit_offset: 11, bit_size: 1}
  - {name: SPI3SEC, bit_offset: 12, bit_size: 1}
  - {name: USART2SEC, bit_offset: 13, bit_size: 1}
  - {name: USART3SEC, bit_offset: 14, bit_size: 1}
  - {name: UART4SEC, bit_offset: 15, bit_size: 1}
  - {name: UART5SEC, bit_offset: 16, bit_size: 1}
  - {name: I2C1SEC, bit_offset: 17, bit_size: 1}
  - {name: I2C2SEC, bit_offset: 18, bit_size: 1}
  - {name: I3C1SEC, bit_offset: 19, bit_size: 1}
  - {name: CRSSEC, bit_offset: 20, bit_size: 1}
  - {name: USART6SEC, bit_offset: 21, bit_size: 1}
  - {name: USART10SEC, bit_offset: 22, bit_size: 1}
  - {name: USART11SEC, bit_offset: 23, bit_size: 1}
  - {name: HDMICECSEC, bit_offset: 24, bit_size: 1}
  - {name: DAC1SEC, bit_offset: 25, bit_size: 1}
  - {name: UART7SEC, bit_offset: 26, bit_size: 1}
  - {name: UART8SEC, bit_offset: 27, bit_size: 1}
  - {name: UART9SEC, bit_offset: 28, bit_size: 1}
  - {name: UART12SEC, bit_offset: 29, bit_size: 1}
  - {name: DTSSEC, bit_offset: 30, bit_size: 1}
  - {name: LPTIM2SEC, bit_offset: 31, bit_size: 1}
fieldset/SECCFGR2:
  fields:
  - {name: FDCAN1SEC, bit_offset: 0, bit_size: 1}
  - {name: FDCAN2SEC, bit_offset: 1, bit_size: 1}
  - {name: UCPDSEC, bit_offset: 2, bit_size: 1}
  - {name: TIM1SEC, bit_offset: 8, bit_size: 1}
  - {name: SPI1SEC, bit_offset: 9, bit_size: 1}
  - {name: TIM8SEC, bit_offset: 10, bit_size: 1}
  - {name: USART1SEC, bit_offset: 11, bit_size: 1}
  - {name: TIM15SEC, bit_offset: 12, bit_size: 1}
  - {name: TIM16SEC, bit_offset: 13, bit_size: 1}
  - {name: TIM17SEC, bit_offset: 14, bit_size: 1}
  - {name: SPI4SEC, bit_offset: 15, bit_size: 1}
  - {name: SPI6SEC, bit_offset: 16, bit_size: 1}
  - {name: SAI1SEC, bit_offset: 17, bit_size: 1}
  - {name: SAI2SEC, bit_offset: 18, bit_size: 1}
  - {name: USBSEC, bit_offset: 19, bit_size: 1}
  - {name: SPI5SEC, bit_offset: 24, bit_size: 1}
  - {name: LPUART1SEC, bit_offset: 25, bit_size: 1}
  - {name: I2C3SEC, bit_offset: 26, bit_size: 1}
  - {name: I2C4SEC, bit_offset: 27, bit_size: 1}
  - {name: LPTIM1SEC, bit_offset: 28, bit_size: 1}
  - {name: LPTIM3SEC, bit_offset: 29, bit_size: 1}
  - {name: LPTIM4SEC, bit_offset: 30, bit_size: 1}
  - {name: LPTIM5SEC, bit_offset: 31, bit_size: 1}
fieldset/SECCFGR3:
  fields:
  - {name: LPTIM6SEC, bit_offset: 0, bit_size: 1}
  - {name: VREFBUFSEC, bit_offset: 1, bit_size: 1}
  - {name: I3C2SEC, bit_offset: 2, bit_size: 1}
  - {name: CRCSEC, bit_offset: 8, bit_size: 1}
  - {name: CORDICSEC, bit_offset: 9, bit_size: 1}
  - {name: FMACSEC, bit_offset: 10, bit_size: 1}
  - {name: ICACHESEC, bit_offset: 12, bit_size: 1}
  - {name: DCACHESEC, bit_offset: 13, bit_size: 1}
  - {name: ADC12SEC, bit_offset: 14, bit_size: 1}
  - {name: DCMISEC, bit_offset: 15, bit_size: 1}
  - {name: AESSEC, bit_offset: 16, bit_size: 1}
  - {name: HASHSEC, bit_offset: 17, bit_size: 1}
  - {name: RNGSEC, bit_offset: 18, bit_size: 1}
  - {name: SAESSEC, bit_offset: 19, bit_size: 1}
  - {name: PKASEC, bit_offset: 20, bit_size: 1}
  - {name: SDMMC1SEC, bit_offset: 21, bit_size: 1}
  - {name: FMCSEC, bit_offset: 23, bit_size: 1}
  - {name: OCTOSPI1SEC, bit_offset: 24, bit_size: 1}
  - {name: RAMCFGSEC, bit_offset: 26, bit_size: 1}
fieldset/SR:
  fields:
  - {name: F, bit_offset: 0, bit_size: 32}
