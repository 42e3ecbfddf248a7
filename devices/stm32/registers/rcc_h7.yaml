block/RCC:
  description: "Oscillators, PLLs, clock distribution and peripheral resets"
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x25, description: Turns oscillators and PLLs on and shows when they are ready}
  - {name: HSICFGR, byte_offset: 0x4, fieldset: HSICFGR, reset_value: 0x40000000, description: Factory calibration and user trim of the HSI oscillator}
  - {name: ICSCR, byte_offset: 0x4, fieldset: ICSCR, reset_value: 0x40000000, obsolete: "This is the layout of silicon revision Y, which no STM32H755 has. Use HSICFGR and CSICFGR.", description: "HSI and CSI calibration and trim, on revision Y silicon"}
  - {name: CRRCR, byte_offset: 0x8, fieldset: CRRCR, access: Read, reset_value: 0x0, description: Factory calibration of the 48 MHz oscillator}
  - {name: CSICFGR, byte_offset: 0xC, fieldset: CSICFGR, reset_value: 0x20000000, description: Factory calibration and user trim of the CSI oscillator}
  - {name: CFGR, byte_offset: 0x10, fieldset: CFGR, reset_value: 0x0, description: "System clock source, wakeup clock, RTC divider and clock outputs"}
  - {name: D1CFGR, byte_offset: 0x18, fieldset: D1CFGR, reset_value: 0x0, description: "Dividers for the CPU, AHB and APB3 clocks"}
  - {name: D2CFGR, byte_offset: 0x1C, fieldset: D2CFGR, reset_value: 0x0, description: Dividers for the APB1 and APB2 clocks}
  - {name: D3CFGR, byte_offset: 0x20, fieldset: D3CFGR, reset_value: 0x0, description: Divider for the APB4 clock}
  - {name: PLLCKSELR, byte_offset: 0x28, fieldset: PLLCKSELR, reset_value: 0x2020200, description: Common source of the PLLs and each one's input divider}
  - {name: PLLCFGR, byte_offset: 0x2C, fieldset: PLLCFGR, reset_value: 0x1FF0000, description: "Frequency ranges, fractional mode and output enables of the PLLs"}
  - {name: PLLDIVR, byte_offset: 0x30, array: {len: 3, stride: 8}, fieldset: PLLDIVR, reset_value: 0x1010280, description: "A PLL's multiplier and its P, Q and R dividers"}
  - {name: PLLFRACR, byte_offset: 0x34, array: {len: 3, stride: 8}, fieldset: PLLFRACR, reset_value: 0x0, description: Fractional part of a PLL's multiplier}
  - {name: D1CCIPR, byte_offset: 0x4C, fieldset: D1CCIPR, reset_value: 0x0, description: "Clock sources for FMC, QUADSPI, DSI, SDMMC and per_ck"}
  - {name: D2CCIP1R, byte_offset: 0x50, fieldset: D2CCIP1R, reset_value: 0x0, description: "Clock sources for SAI, SPI, SPDIFRX, DFSDM, FDCAN and SWPMI"}
  - {name: D2CCIP2R, byte_offset: 0x54, fieldset: D2CCIP2R, reset_value: 0x0, description: "Clock sources for USART, RNG, I2C, USB, CEC and LPTIM1"}
  - {name: D3CCIPR, byte_offset: 0x58, fieldset: D3CCIPR, reset_value: 0x0, description: Clock sources for the peripherals of domain 3}
  - {name: CIER, byte_offset: 0x60, fieldset: CIER, reset_value: 0x0, description: Chooses the clock events that raise an interrupt}
  - {name: CIFR, byte_offset: 0x64, fieldset: CIFR, access: Read, reset_value: 0x0, description: Clock-ready and clock-failure flags}
  - {name: CICR, byte_offset: 0x68, fieldset: CICR, reset_value: 0x0, description: Write 1 to clear a flag in CIFR}
  - {name: BDCR, byte_offset: 0x70, fieldset: BDCR, reset_value: 0x0, description: "LSE oscillator, RTC clock and reset of the backup domain"}
  - {name: CSR, byte_offset: 0x74, fieldset: CSR, reset_value: 0x0, description: Turns the LSI oscillator on and shows when it is ready}
  - {name: AHB3RSTR, byte_offset: 0x7C, fieldset: AHB3RSTR, reset_value: 0x0, description: Holds AHB3 peripherals in reset}
  - {name: AHB1RSTR, byte_offset: 0x80, fieldset: AHB1RSTR, reset_value: 0x0, description: Holds AHB1 peripherals in reset}
  - {name: AHB2RSTR, byte_offset: 0x84, fieldset: AHB2RSTR, reset_value: 0x0, description: Holds AHB2 peripherals in reset}
  - {name: AHB4RSTR, byte_offset: 0x88, fieldset: AHB4RSTR, reset_value: 0x0, description: Holds AHB4 peripherals in reset}
  - {name: APB3RSTR, byte_offset: 0x8C, fieldset: APB3RSTR, reset_value: 0x0, description: Holds APB3 peripherals in reset}
  - {name: APB1LRSTR, byte_offset: 0x90, fieldset: APB1LRSTR, reset_value: 0x0, description: Holds the first group of APB1 peripherals in reset}
  - {name: APB1HRSTR, byte_offset: 0x94, fieldset: APB1HRSTR, reset_value: 0x0, description: Holds the second group of APB1 peripherals in reset}
  - {name: APB2RSTR, byte_offset: 0x98, fieldset: APB2RSTR, reset_value: 0x0, description: Holds APB2 peripherals in reset}
  - {name: APB4RSTR, byte_offset: 0x9C, fieldset: APB4RSTR, reset_value: 0x0, description: Holds APB4 peripherals in reset}
  - {name: GCR, byte_offset: 0xA0, fieldset: GCR, reset_value: 0x0, description: Forces either core to boot and sets the window watchdogs' reach}
  - {name: D3AMR, byte_offset: 0xA8, fieldset: D3AMR, reset_value: 0x0, description: Keeps domain 3 peripherals clocked while the CPUs are stopped}
  - {name: RSR, byte_offset: 0xD0, fieldset: RSR, reset_value: 0x0, description: "Causes of the last reset, cleared through RMVF"}
  - {name: AHB3ENR, byte_offset: 0xD4, fieldset: AHB3ENR, reset_value: 0x0, description: Turns on the clocks of AHB3 peripherals}
  - {name: AHB1ENR, byte_offset: 0xD8, fieldset: AHB1ENR, reset_value: 0x0, description: Turns on the clocks of AHB1 peripherals}
  - {name: AHB2ENR, byte_offset: 0xDC, fieldset: AHB2ENR, reset_value: 0x0, description: Turns on the clocks of AHB2 peripherals}
  - {name: AHB4ENR, byte_offset: 0xE0, fieldset: AHB4ENR, reset_value: 0x0, description: Turns on the clocks of AHB4 peripherals}
  - {name: APB3ENR, byte_offset: 0xE4, fieldset: APB3ENR, reset_value: 0x0, description: Turns on the clocks of APB3 peripherals}
  - {name: APB1LENR, byte_offset: 0xE8, fieldset: APB1LENR, reset_value: 0x0, description: Turns on the clocks of the first group of APB1 peripherals}
  - {name: APB1HENR, byte_offset: 0xEC, fieldset: APB1HENR, reset_value: 0x0, description: Turns on the clocks of the second group of APB1 peripherals}
  - {name: APB2ENR, byte_offset: 0xF0, fieldset: APB2ENR, reset_value: 0x0, description: Turns on the clocks of APB2 peripherals}
  - {name: APB4ENR, byte_offset: 0xF4, fieldset: APB4ENR, reset_value: 0x10000, description: Turns on the clocks of APB4 peripherals}
  - {name: AHB3LPENR, byte_offset: 0xFC, fieldset: AHB3LPENR, reset_value: 0xF0015131, description: Keeps AHB3 peripherals clocked during Sleep}
  - {name: AHB1LPENR, byte_offset: 0x100, fieldset: AHB1LPENR, reset_value: 0x1E03C023, description: Keeps AHB1 peripherals clocked during Sleep}
  - {name: AHB2LPENR, byte_offset: 0x104, fieldset: AHB2LPENR, reset_value: 0xE0000271, description: Keeps AHB2 peripherals clocked during Sleep}
  - {name: AHB4LPENR, byte_offset: 0x108, fieldset: AHB4LPENR, reset_value: 0x312807FF, description: Keeps AHB4 peripherals clocked during Sleep}
  - {name: APB3LPENR, byte_offset: 0x10C, fieldset: APB3LPENR, reset_value: 0x58, description: Keeps APB3 peripherals clocked during Sleep}
  - {name: APB1LLPENR, byte_offset: 0x110, fieldset: APB1LLPENR, reset_value: 0xE8FFCBFF, description: Keeps the first group of APB1 peripherals clocked during Sleep}
  - {name: APB1HLPENR, byte_offset: 0x114, fieldset: APB1HLPENR, reset_value: 0x136, description: Keeps the second group of APB1 peripherals clocked during Sleep}
  - {name: APB2LPENR, byte_offset: 0x118, fieldset: APB2LPENR, reset_value: 0x31D73033, description: Keeps APB2 peripherals clocked during Sleep}
  - {name: APB4LPENR, byte_offset: 0x11C, fieldset: APB4LPENR, reset_value: 0x21DEAA, description: Keeps APB4 peripherals clocked during Sleep}
  - {name: C1_RSR, byte_offset: 0x130, fieldset: C1_RSR, reset_value: 0x0, description: "Causes of CPU1's last reset, cleared through RMVF"}
  - {name: C1_AHB3ENR, byte_offset: 0x134, fieldset: C1_AHB3ENR, reset_value: 0x0, description: Turns on AHB3 peripherals for CPU1}
  - {name: C1_AHB1ENR, byte_offset: 0x138, fieldset: C1_AHB1ENR, reset_value: 0x0, description: Turns on AHB1 peripherals for CPU1}
  - {name: C1_AHB2ENR, byte_offset: 0x13C, fieldset: C1_AHB2ENR, reset_value: 0x0, description: Turns on AHB2 peripherals for CPU1}
  - {name: C1_AHB4ENR, byte_offset: 0x140, fieldset: C1_AHB4ENR, reset_value: 0x0, description: Turns on AHB4 peripherals for CPU1}
  - {name: C1_APB3ENR, byte_offset: 0x144, fieldset: C1_APB3ENR, reset_value: 0x0, description: Turns on APB3 peripherals for CPU1}
  - {name: C1_APB1LENR, byte_offset: 0x148, fieldset: C1_APB1LENR, reset_value: 0x0, description: Turns on the first group of APB1 peripherals for CPU1}
  - {name: C1_APB1HENR, byte_offset: 0x14C, fieldset: C1_APB1HENR, reset_value: 0x0, description: Turns on the second group of APB1 peripherals for CPU1}
  - {name: C1_APB2ENR, byte_offset: 0x150, fieldset: C1_APB2ENR, reset_value: 0x0, description: Turns on APB2 peripherals for CPU1}
  - {name: C1_APB4ENR, byte_offset: 0x154, fieldset: C1_APB4ENR, reset_value: 0x10000, description: Turns on APB4 peripherals for CPU1}
  - {name: C1_AHB3LPENR, byte_offset: 0x15C, fieldset: C1_AHB3LPENR, reset_value: 0xF0015131, description: Keeps AHB3 peripherals clocked while CPU1 sleeps}
  - {name: C1_AHB1LPENR, byte_offset: 0x160, fieldset: C1_AHB1LPENR, reset_value: 0x1E03C023, description: Keeps AHB1 peripherals clocked while CPU1 sleeps}
  - {name: C1_AHB2LPENR, byte_offset: 0x164, fieldset: C1_AHB2LPENR, reset_value: 0xE0000271, description: Keeps AHB2 peripherals clocked while CPU1 sleeps}
  - {name: C1_AHB4LPENR, byte_offset: 0x168, fieldset: C1_AHB4LPENR, reset_value: 0x312807FF, description: Keeps AHB4 peripherals clocked while CPU1 sleeps}
  - {name: C1_APB3LPENR, byte_offset: 0x16C, fieldset: C1_APB3LPENR, reset_value: 0x58, description: Keeps APB3 peripherals clocked while CPU1 sleeps}
  - {name: C1_APB1LLPENR, byte_offset: 0x170, fieldset: C1_APB1LLPENR, reset_value: 0xE8FFCBFF, description: Keeps the first group of APB1 peripherals clocked while CPU1 sleeps}
  - {name: C1_APB1HLPENR, byte_offset: 0x174, fieldset: C1_APB1HLPENR, reset_value: 0x136, description: Keeps the second group of APB1 peripherals clocked while CPU1 sleeps}
  - {name: C1_APB2LPENR, byte_offset: 0x178, fieldset: C1_APB2LPENR, reset_value: 0x31D73033, description: Keeps APB2 peripherals clocked while CPU1 sleeps}
  - {name: C1_APB4LPENR, byte_offset: 0x17C, fieldset: C1_APB4LPENR, reset_value: 0x21DEAA, description: Keeps APB4 peripherals clocked while CPU1 sleeps}
  - {name: C2_RSR, byte_offset: 0x190, fieldset: RSR, reset_value: 0x0, description: "RSR of CPU2, whichever core accesses it"}
  - {name: C2_AHB3ENR, byte_offset: 0x194, fieldset: AHB3ENR, reset_value: 0x0, description: "AHB3ENR of CPU2, whichever core accesses it"}
  - {name: C2_AHB1ENR, byte_offset: 0x198, fieldset: AHB1ENR, reset_value: 0x0, description: "AHB1ENR of CPU2, whichever core accesses it"}
  - {name: C2_AHB2ENR, byte_offset: 0x19C, fieldset: AHB2ENR, reset_value: 0x0, description: "AHB2ENR of CPU2, whichever core accesses it"}
  - {name: C2_AHB4ENR, byte_offset: 0x1A0, fieldset: AHB4ENR, reset_value: 0x0, description: "AHB4ENR of CPU2, whichever core accesses it"}
  - {name: C2_APB3ENR, byte_offset: 0x1A4, fieldset: APB3ENR, reset_value: 0x0, description: "APB3ENR of CPU2, whichever core accesses it"}
  - {name: C2_APB1LENR, byte_offset: 0x1A8, fieldset: APB1LENR, reset_value: 0x0, description: "APB1LENR of CPU2, whichever core accesses it"}
  - {name: C2_APB1HENR, byte_offset: 0x1AC, fieldset: APB1HENR, reset_value: 0x0, description: "APB1HENR of CPU2, whichever core accesses it"}
  - {name: C2_APB2ENR, byte_offset: 0x1B0, fieldset: APB2ENR, reset_value: 0x0, description: "APB2ENR of CPU2, whichever core accesses it"}
  - {name: C2_APB4ENR, byte_offset: 0x1B4, fieldset: APB4ENR, reset_value: 0x10000, description: "APB4ENR of CPU2, whichever core accesses it"}
  - {name: C2_AHB3LPENR, byte_offset: 0x1BC, fieldset: AHB3LPENR, reset_value: 0xF0015131, description: "AHB3LPENR of CPU2, whichever core accesses it"}
  - {name: C2_AHB1LPENR, byte_offset: 0x1C0, fieldset: AHB1LPENR, reset_value: 0x1E03C023, description: "AHB1LPENR of CPU2, whichever core accesses it"}
  - {name: C2_AHB2LPENR, byte_offset: 0x1C4, fieldset: AHB2LPENR, reset_value: 0xE0000271, description: "AHB2LPENR of CPU2, whichever core accesses it"}
  - {name: C2_AHB4LPENR, byte_offset: 0x1C8, fieldset: AHB4LPENR, reset_value: 0x312807FF, description: "AHB4LPENR of CPU2, whichever core accesses it"}
  - {name: C2_APB3LPENR, byte_offset: 0x1CC, fieldset: APB3LPENR, reset_value: 0x58, description: "APB3LPENR of CPU2, whichever core accesses it"}
  - {name: C2_APB1LLPENR, byte_offset: 0x1D0, fieldset: APB1LLPENR, reset_value: 0xE8FFCBFF, description: "APB1LLPENR of CPU2, whichever core accesses it"}
  - {name: C2_APB1HLPENR, byte_offset: 0x1D4, fieldset: APB1HLPENR, reset_value: 0x136, description: "APB1HLPENR of CPU2, whichever core accesses it"}
  - {name: C2_APB2LPENR, byte_offset: 0x1D8, fieldset: APB2LPENR, reset_value: 0x31D73033, description: "APB2LPENR of CPU2, whichever core accesses it"}
  - {name: C2_APB4LPENR, byte_offset: 0x1DC, fieldset: APB4LPENR, reset_value: 0x21DEAA, description: "APB4LPENR of CPU2, whichever core accesses it"}
fieldset/AHB1ENR:
  fields:
  - {name: DMA1EN, bit_offset: 0, bit_size: 1}
  - {name: DMA2EN, bit_offset: 1, bit_size: 1}
  - {name: ADC12EN, bit_offset: 5, bit_size: 1}
  - {name: ARTEN, bit_offset: 14, bit_size: 1}
  - {name: ETHEN, bit_offset: 15, bit_size: 1}
  - {name: ETHTXEN, bit_offset: 16, bit_size: 1}
  - {name: ETHRXEN, bit_offset: 17, bit_size: 1}
  - {name: USB_OTG_HSEN, bit_offset: 25, bit_size: 1}
  - {name: USB_OTG_HS_ULPIEN, bit_offset: 26, bit_size: 1}
  - {name: USB_OTG_FSEN, bit_offset: 27, bit_size: 1}
  - {name: USB_OTG_FS_ULPIEN, bit_offset: 28, bit_size: 1}
fieldset/AHB1LPENR:
  fields:
  - {name: DMA1LPEN, bit_offset: 0, bit_size: 1}
  - {name: DMA2LPEN, bit_offset: 1, bit_size: 1}
  - {name: ADC12LPEN, bit_offset: 5, bit_size: 1}
  - {name: ARTLPEN, bit_offset: 14, bit_size: 1}
  - {name: ETHLPEN, bit_offset: 15, bit_size: 1}
  - {name: ETHTXLPEN, bit_offset: 16, bit_size: 1}
  - {name: ETHRXLPEN, bit_offset: 17, bit_size: 1}
  - {name: USB_OTG_HSLPEN, bit_offset: 25, bit_size: 1}
  - {name: USB_OTG_HS_ULPILPEN, bit_offset: 26, bit_size: 1}
  - {name: USB_OTG_FSLPEN, bit_offset: 27, bit_size: 1}
  - {name: USB_OTG_FS_ULPILPEN, bit_offset: 28, bit_size: 1}
fieldset/AHB1RSTR:
  fields:
  - {name: DMA1RST, bit_offset: 0, bit_size: 1}
  - {name: DMA2RST, bit_offset: 1, bit_size: 1}
  - {name: ADC12RST, bit_offset: 5, bit_size: 1}
  - {name: ARTRST, bit_offset: 14, bit_size: 1}
  - {name: ETHRST, bit_offset: 15, bit_size: 1}
  - {name: USB_OTG_HSRST, bit_offset: 25, bit_size: 1}
  - {name: USB_OTG_FSRST, bit_offset: 27, bit_size: 1}
fieldset/AHB2ENR:
  fields:
  - {name: DCMIEN, bit_offset: 0, bit_size: 1}
  - {name: CRYPEN, bit_offset: 4, bit_size: 1}
  - {name: HASHEN, bit_offset: 5, bit_size: 1}
  - {name: RNGEN, bit_offset: 6, bit_size: 1}
  - {name: SDMMC2EN, bit_offset: 9, bit_size: 1}
  - {name: FMACEN, bit_offset: 16, bit_size: 1}
  - {name: CORDICEN, bit_offset: 17, bit_size: 1}
  - {name: SRAM1EN, bit_offset: 29, bit_size: 1}
  - {name: SRAM2EN, bit_offset: 30, bit_size: 1}
  - {name: SRAM3EN, bit_offset: 31, bit_size: 1}
fieldset/AHB2LPENR:
  fields:
  - {name: DCMILPEN, bit_offset: 0, bit_size: 1}
  - {name: CRYPLPEN, bit_offset: 4, bit_size: 1}
  - {name: HASHLPEN, bit_offset: 5, bit_size: 1}
  - {name: RNGLPEN, bit_offset: 6, bit_size: 1}
  - {name: SDMMC2LPEN, bit_offset: 9, bit_size: 1}
  - {name: FMACLPEN, bit_offset: 16, bit_size: 1}
  - {name: CORDICLPEN, bit_offset: 17, bit_size: 1}
  - {name: SRAM1LPEN, bit_offset: 29, bit_size: 1}
  - {name: SRAM2LPEN, bit_offset: 30, bit_size: 1}
  - {name: SRAM3LPEN, bit_offset: 31, bit_size: 1}
fieldset/AHB2RSTR:
  fields:
  - {name: DCMIRST, bit_offset: 0, bit_size: 1}
  - {name: CRYPRST, bit_offset: 4, bit_size: 1}
  - {name: HASHRST, bit_offset: 5, bit_size: 1}
  - {name: RNGRST, bit_offset: 6, bit_size: 1}
  - {name: SDMMC2RST, bit_offset: 9, bit_size: 1}
  - {name: FMACRST, bit_offset: 16, bit_size: 1}
  - {name: CORDICRST, bit_offset: 17, bit_size: 1}
fieldset/AHB3ENR:
  fields:
  - {name: MDMAEN, bit_offset: 0, bit_size: 1}
  - {name: DMA2DEN, bit_offset: 4, bit_size: 1}
  - {name: JPGDECEN, bit_offset: 5, bit_size: 1}
  - {name: FLASHEN, bit_offset: 8, bit_size: 1}
  - {name: FMCEN, bit_offset: 12, bit_size: 1}
  - {name: OCTOSPI1EN, bit_offset: 14, bit_size: 1}
  - {name: QUADSPIEN, bit_offset: 14, bit_size: 1}
  - {name: SDMMC1EN, bit_offset: 16, bit_size: 1}
  - {name: OCTOSPI2EN, bit_offset: 19, bit_size: 1}
  - {name: IOMNGREN, bit_offset: 21, bit_size: 1}
  - {name: OTFD1EN, bit_offset: 22, bit_size: 1}
  - {name: OTFD2EN, bit_offset: 23, bit_size: 1}
  - {name: DTCM1EN, bit_offset: 28, bit_size: 1}
  - {name: DTCM2EN, bit_offset: 29, bit_size: 1}
  - {name: ITCM1EN, bit_offset: 30, bit_size: 1}
  - {name: AXISRAMEN, bit_offset: 31, bit_size: 1}
fieldset/AHB3LPENR:
  fields:
  - {name: MDMALPEN, bit_offset: 0, bit_size: 1}
  - {name: DMA2DLPEN, bit_offset: 4, bit_size: 1}
  - {name: JPGDECLPEN, bit_offset: 5, bit_size: 1}
  - {name: FLASHLPEN, bit_offset: 8, bit_size: 1}
  - {name: FMCLPEN, bit_offset: 12, bit_size: 1}
  - {name: OCTOSPI1LPEN, bit_offset: 14, bit_size: 1}
  - {name: QUADSPILPEN, bit_offset: 14, bit_size: 1}
  - {name: SDMMC1LPEN, bit_offset: 16, bit_size: 1}
  - {name: OCTOSPI2LPEN, bit_offset: 19, bit_size: 1}
  - {name: IOMNGRLPEN, bit_offset: 21, bit_size: 1}
  - {name: OTFD1LPEN, bit_offset: 22, bit_size: 1}
  - {name: OTFD2LPEN, bit_offset: 23, bit_size: 1}
  - {name: D1DTCM1LPEN, bit_offset: 28, bit_size: 1}
  - {name: DTCM2LPEN, bit_offset: 29, bit_size: 1}
  - {name: ITCMLPEN, bit_offset: 30, bit_size: 1}
  - {name: AXISRAMLPEN, bit_offset: 31, bit_size: 1}
fieldset/AHB3RSTR:
  fields:
  - {name: MDMARST, bit_offset: 0, bit_size: 1}
  - {name: DMA2DRST, bit_offset: 4, bit_size: 1}
  - {name: JPGDECRST, bit_offset: 5, bit_size: 1}
  - {name: FMCRST, bit_offset: 12, bit_size: 1}
  - {name: OCTOSPI1RST, bit_offset: 14, bit_size: 1}
  - {name: QUADSPIRST, bit_offset: 14, bit_size: 1}
  - {name: SDMMC1RST, bit_offset: 16, bit_size: 1}
  - {name: OCTOSPI2RST, bit_offset: 19, bit_size: 1}
  - {name: IOMNGRRST, bit_offset: 21, bit_size: 1}
  - {name: OTFD1RST, bit_offset: 22, bit_size: 1}
  - {name: OTFD2RST, bit_offset: 23, bit_size: 1}
  - {name: CPURST, bit_offset: 31, bit_size: 1}
fieldset/AHB4ENR:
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
  - {name: CRCEN, bit_offset: 19, bit_size: 1}
  - {name: BDMAEN, bit_offset: 21, bit_size: 1}
  - {name: ADC3EN, bit_offset: 24, bit_size: 1}
  - {name: HSEMEN, bit_offset: 25, bit_size: 1}
  - {name: BKPSRAMEN, bit_offset: 28, bit_size: 1}
fieldset/AHB4LPENR:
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
  - {name: CRCLPEN, bit_offset: 19, bit_size: 1}
  - {name: BDMALPEN, bit_offset: 21, bit_size: 1}
  - {name: ADC3LPEN, bit_offset: 24, bit_size: 1}
  - {name: BKPSRAMLPEN, bit_offset: 28, bit_size: 1}
  - {name: SRAM4LPEN, bit_offset: 29, bit_size: 1}
fieldset/AHB4RSTR:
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
  - {name: CRCRST, bit_offset: 19, bit_size: 1}
  - {name: BDMARST, bit_offset: 21, bit_size: 1}
  - {name: ADC3RST, bit_offset: 24, bit_size: 1}
  - {name: HSEMRST, bit_offset: 25, bit_size: 1}
fieldset/APB1HENR:
  fields:
  - {name: CRSEN, bit_offset: 1, bit_size: 1}
  - {name: SWPMIEN, bit_offset: 2, bit_size: 1}
  - {name: OPAMPEN, bit_offset: 4, bit_size: 1}
  - {name: MDIOSEN, bit_offset: 5, bit_size: 1}
  - {name: FDCANEN, bit_offset: 8, bit_size: 1}
  - {name: TIM23EN, bit_offset: 24, bit_size: 1}
  - {name: TIM24EN, bit_offset: 25, bit_size: 1}
fieldset/APB1HLPENR:
  fields:
  - {name: CRSLPEN, bit_offset: 1, bit_size: 1}
  - {name: SWPMILPEN, bit_offset: 2, bit_size: 1}
  - {name: OPAMPLPEN, bit_offset: 4, bit_size: 1}
  - {name: MDIOSLPEN, bit_offset: 5, bit_size: 1}
  - {name: FDCANLPEN, bit_offset: 8, bit_size: 1}
  - {name: TIM23LPEN, bit_offset: 24, bit_size: 1}
  - {name: TIM24LPEN, bit_offset: 25, bit_size: 1}
fieldset/APB1HRSTR:
  fields:
  - {name: CRSRST, bit_offset: 1, bit_size: 1}
  - {name: SWPMIRST, bit_offset: 2, bit_size: 1}
  - {name: OPAMPRST, bit_offset: 4, bit_size: 1}
  - {name: MDIOSRST, bit_offset: 5, bit_size: 1}
  - {name: FDCANRST, bit_offset: 8, bit_size: 1}
  - {name: TIM23RST, bit_offset: 24, bit_size: 1}
  - {name: TIM24RST, bit_offset: 25, bit_size: 1}
fieldset/APB1LENR:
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
  - {name: WWDG2EN, bit_offset: 11, bit_size: 1}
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
  - {name: I2C5EN, bit_offset: 25, bit_size: 1}
  - {name: CECEN, bit_offset: 27, bit_size: 1}
  - {name: DAC12EN, bit_offset: 29, bit_size: 1}
  - {name: UART7EN, bit_offset: 30, bit_size: 1}
  - {name: UART8EN, bit_offset: 31, bit_size: 1}
fieldset/APB1LLPENR:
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
  - {name: WWDG2LPEN, bit_offset: 11, bit_size: 1}
  - {name: SPI2LPEN, bit_offset: 14, bit_size: 1}
  - {name: SPI3LPEN, bit_offset: 15, bit_size: 1}
  - {name: SPDIFRXLPEN, bit_offset: 16, bit_size: 1}
  - {name: USART2LPEN, bit_offset: 17, bit_size: 1}
  - {name: USART3LPEN, bit_offset: 18, bit_size: 1}
  - {name: UART4LPEN, bit_offset: 19, bit_size: 1}
  - {name: UART5LPEN, bit_offset: 20, bit_size: 1}
  - {name: I2C1LPEN, bit_offset: 21, bit_size: 1}
  - {name: I2C2LPEN, bit_offset: 22, bit_size: 1}
  - {name: I2C3LPEN, bit_offset: 23, bit_size: 1}
  - {name: I2C5LPEN, bit_offset: 25, bit_size: 1}
  - {name: CECLPEN, bit_offset: 27, bit_size: 1}
  - {name: DAC12LPEN, bit_offset: 29, bit_size: 1}
  - {name: UART7LPEN, bit_offset: 30, bit_size: 1}
  - {name: UART8LPEN, bit_offset: 31, bit_size: 1}
fieldset/APB1LRSTR:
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
  - {name: I2C5RST, bit_offset: 25, bit_size: 1}
  - {name: CECRST, bit_offset: 27, bit_size: 1}
  - {name: DAC12RST, bit_offset: 29, bit_size: 1}
  - {name: UART7RST, bit_offset: 30, bit_size: 1}
  - {name: UART8RST, bit_offset: 31, bit_size: 1}
fieldset/APB2ENR:
  fields:
  - {name: TIM1EN, bit_offset: 0, bit_size: 1}
  - {name: TIM8EN, bit_offset: 1, bit_size: 1}
  - {name: USART1EN, bit_offset: 4, bit_size: 1}
  - {name: USART6EN, bit_offset: 5, bit_size: 1}
  - {name: UART9EN, bit_offset: 6, bit_size: 1}
  - {name: USART10EN, bit_offset: 7, bit_size: 1}
  - {name: SPI1EN, bit_offset: 12, bit_size: 1}
  - {name: SPI4EN, bit_offset: 13, bit_size: 1}
  - {name: TIM15EN, bit_offset: 16, bit_size: 1}
  - {name: TIM16EN, bit_offset: 17, bit_size: 1}
  - {name: TIM17EN, bit_offset: 18, bit_size: 1}
  - {name: SPI5EN, bit_offset: 20, bit_size: 1}
  - {name: SAI1EN, bit_offset: 22, bit_size: 1}
  - {name: SAI2EN, bit_offset: 23, bit_size: 1}
  - {name: SAI3EN, bit_offset: 24, bit_size: 1}
  - {name: DFSDM1EN, bit_offset: 28, bit_size: 1}
  - {name: HRTIMEN, bit_offset: 29, bit_size: 1}
fieldset/APB2LPENR:
  fields:
  - {name: TIM1LPEN, bit_offset: 0, bit_size: 1}
  - {name: TIM8LPEN, bit_offset: 1, bit_size: 1}
  - {name: USART1LPEN, bit_offset: 4, bit_size: 1}
  - {name: USART6LPEN, bit_offset: 5, bit_size: 1}
  - {name: SPI1LPEN, bit_offset: 12, bit_size: 1}
  - {name: SPI4LPEN, bit_offset: 13, bit_size: 1}
  - {name: TIM15LPEN, bit_offset: 16, bit_size: 1}
  - {name: TIM16LPEN, bit_offset: 17, bit_size: 1}
  - {name: TIM17LPEN, bit_offset: 18, bit_size: 1}
  - {name: SPI5LPEN, bit_offset: 20, bit_size: 1}
  - {name: SAI1LPEN, bit_offset: 22, bit_size: 1}
  - {name: SAI2LPEN, bit_offset: 23, bit_size: 1}
  - {name: SAI3LPEN, bit_offset: 24, bit_size: 1}
  - {name: DFSDM1LPEN, bit_offset: 28, bit_size: 1}
  - {name: HRTIMLPEN, bit_offset: 29, bit_size: 1}
fieldset/APB2RSTR:
  fields:
  - {name: TIM1RST, bit_offset: 0, bit_size: 1}
  - {name: TIM8RST, bit_offset: 1, bit_size: 1}
  - {name: USART1RST, bit_offset: 4, bit_size: 1}
  - {name: USART6RST, bit_offset: 5, bit_size: 1}
  - {name: UART9RST, bit_offset: 6, bit_size: 1}
  - {name: USART10RST, bit_offset: 7, bit_size: 1}
  - {name: SPI1RST, bit_offset: 12, bit_size: 1}
  - {name: SPI4RST, bit_offset: 13, bit_size: 1}
  - {name: TIM15RST, bit_offset: 16, bit_size: 1}
  - {name: TIM16RST, bit_offset: 17, bit_size: 1}
  - {name: TIM17RST, bit_offset: 18, bit_size: 1}
  - {name: SPI5RST, bit_offset: 20, bit_size: 1}
  - {name: SAI1RST, bit_offset: 22, bit_size: 1}
  - {name: SAI2RST, bit_offset: 23, bit_size: 1}
  - {name: SAI3RST, bit_offset: 24, bit_size: 1}
  - {name: DFSDM1RST, bit_offset: 28, bit_size: 1}
  - {name: HRTIMRST, bit_offset: 29, bit_size: 1}
fieldset/APB3ENR:
  fields:
  - {name: LTDCEN, bit_offset: 3, bit_size: 1}
  - {name: DSIEN, bit_offset: 4, bit_size: 1}
  - {name: WWDG1EN, bit_offset: 6, bit_size: 1}
fieldset/APB3LPENR:
  fields:
  - {name: LTDCLPEN, bit_offset: 3, bit_size: 1}
  - {name: DSILPEN, bit_offset: 4, bit_size: 1}
  - {name: WWDG1LPEN, bit_offset: 6, bit_size: 1}
fieldset/APB3RSTR:
  fields:
  - {name: LTDCRST, bit_offset: 3, bit_size: 1}
  - {name: DSIRST, bit_offset: 4, bit_size: 1}
fieldset/APB4ENR:
  fields:
  - {name: SYSCFGEN, bit_offset: 1, bit_size: 1}
  - {name: LPUART1EN, bit_offset: 3, bit_size: 1}
  - {name: SPI6EN, bit_offset: 5, bit_size: 1}
  - {name: I2C4EN, bit_offset: 7, bit_size: 1}
  - {name: LPTIM2EN, bit_offset: 9, bit_size: 1}
  - {name: LPTIM3EN, bit_offset: 10, bit_size: 1}
  - {name: LPTIM4EN, bit_offset: 11, bit_size: 1}
  - {name: LPTIM5EN, bit_offset: 12, bit_size: 1}
  - {name: DAC2EN, bit_offset: 13, bit_size: 1}
  - {name: COMP12EN, bit_offset: 14, bit_size: 1}
  - {name: VREFEN, bit_offset: 15, bit_size: 1}
  - {name: RTCAPBEN, bit_offset: 16, bit_size: 1}
  - {name: SAI4EN, bit_offset: 21, bit_size: 1}
  - {name: DTSEN, bit_offset: 26, bit_size: 1}
fieldset/APB4LPENR:
  fields:
  - {name: SYSCFGLPEN, bit_offset: 1, bit_size: 1}
  - {name: LPUART1LPEN, bit_offset: 3, bit_size: 1}
  - {name: SPI6LPEN, bit_offset: 5, bit_size: 1}
  - {name: I2C4LPEN, bit_offset: 7, bit_size: 1}
  - {name: LPTIM2LPEN, bit_offset: 9, bit_size: 1}
  - {name: LPTIM3LPEN, bit_offset: 10, bit_size: 1}
  - {name: LPTIM4LPEN, bit_offset: 11, bit_size: 1}
  - {name: LPTIM5LPEN, bit_offset: 12, bit_size: 1}
  - {name: DAC2LPEN, bit_offset: 13, bit_size: 1}
  - {name: COMP12LPEN, bit_offset: 14, bit_size: 1}
  - {name: VREFLPEN, bit_offset: 15, bit_size: 1}
  - {name: RTCAPBLPEN, bit_offset: 16, bit_size: 1}
  - {name: SAI4LPEN, bit_offset: 21, bit_size: 1}
  - {name: DTSLPEN, bit_offset: 26, bit_size: 1}
fieldset/APB4RSTR:
  fields:
  - {name: SYSCFGRST, bit_offset: 1, bit_size: 1}
  - {name: LPUART1RST, bit_offset: 3, bit_size: 1}
  - {name: SPI6RST, bit_offset: 5, bit_size: 1}
  - {name: I2C4RST, bit_offset: 7, bit_size: 1}
  - {name: LPTIM2RST, bit_offset: 9, bit_size: 1}
  - {name: LPTIM3RST, bit_offset: 10, bit_size: 1}
  - {name: LPTIM4RST, bit_offset: 11, bit_size: 1}
  - {name: LPTIM5RST, bit_offset: 12, bit_size: 1}
  - {name: DAC2RST, bit_offset: 13, bit_size: 1}
  - {name: COMP12RST, bit_offset: 14, bit_size: 1}
  - {name: VREFRST, bit_offset: 15, bit_size: 1}
  - {name: SAI4RST, bit_offset: 21, bit_size: 1}
  - {name: DTSRST, bit_offset: 26, bit_size: 1}
fieldset/BDCR:
  fields:
  - {name: LSEON, bit_offset: 0, bit_size: 1}
  - {name: LSERDY, bit_offset: 1, bit_size: 1, access: Read}
  - {name: LSEBYP, bit_offset: 2, bit_size: 1}
  - {name: LSEDRV, bit_offset: 3, bit_size: 2, enum: LSEDRV}
  - {name: LSECSSON, bit_offset: 5, bit_size: 1}
  - {name: LSECSSD, bit_offset: 6, bit_size: 1, access: Read}
  - {name: RTCSEL, bit_offset: 8, bit_size: 2, enum: RTCSEL}
  - {name: RTCEN, bit_offset: 15, bit_size: 1}
  - {name: BDRST, bit_offset: 16, bit_size: 1}
fieldset/C1_AHB1ENR:
  fields:
  - {name: DMA1EN, bit_offset: 0, bit_size: 1}
  - {name: DMA2EN, bit_offset: 1, bit_size: 1}
  - {name: ADC12EN, bit_offset: 5, bit_size: 1}
  - {name: ARTEN, bit_offset: 14, bit_size: 1}
  - {name: ETHEN, bit_offset: 15, bit_size: 1}
  - {name: ETHTXEN, bit_offset: 16, bit_size: 1}
  - {name: ETHRXEN, bit_offset: 17, bit_size: 1}
  - {name: USB_OTG_HSEN, bit_offset: 25, bit_size: 1}
  - {name: USB_OTG_HS_ULPIEN, bit_offset: 26, bit_size: 1}
  - {name: USB_OTG_FSEN, bit_offset: 27, bit_size: 1}
  - {name: USB_OTG_FS_ULPIEN, bit_offset: 28, bit_size: 1}
fieldset/C1_AHB1LPENR:
  fields:
  - {name: DMA1LPEN, bit_offset: 0, bit_size: 1}
  - {name: DMA2LPEN, bit_offset: 1, bit_size: 1}
  - {name: ADC12LPEN, bit_offset: 5, bit_size: 1}
  - {name: ARTLPEN, bit_offset: 14, bit_size: 1}
  - {name: ETHLPEN, bit_offset: 15, bit_size: 1}
  - {name: ETHTXLPEN, bit_offset: 16, bit_size: 1}
  - {name: ETHRXLPEN, bit_offset: 17, bit_size: 1}
  - {name: USB_OTG_HSLPEN, bit_offset: 25, bit_size: 1}
  - {name: USB_OTG_HS_ULPILPEN, bit_offset: 26, bit_size: 1}
  - {name: USB_OTG_FSLPEN, bit_offset: 27, bit_size: 1}
  - {name: USB_OTG_FS_ULPILPEN, bit_offset: 28, bit_size: 1}
fieldset/C1_AHB2ENR:
  fields:
  - {name: DCMIEN, bit_offset: 0, bit_size: 1}
  - {name: CRYPEN, bit_offset: 4, bit_size: 1}
  - {name: HASHEN, bit_offset: 5, bit_size: 1}
  - {name: RNGEN, bit_offset: 6, bit_size: 1}
  - {name: SDMMC2EN, bit_offset: 9, bit_size: 1}
  - {name: SRAM1EN, bit_offset: 29, bit_size: 1}
  - {name: SRAM2EN, bit_offset: 30, bit_size: 1}
  - {name: SRAM3EN, bit_offset: 31, bit_size: 1}
fieldset/C1_AHB2LPENR:
  fields:
  - {name: DCMILPEN, bit_offset: 0, bit_size: 1}
  - {name: CRYPLPEN, bit_offset: 4, bit_size: 1}
  - {name: HASHLPEN, bit_offset: 5, bit_size: 1}
  - {name: RNGLPEN, bit_offset: 6, bit_size: 1}
  - {name: SDMMC2LPEN, bit_offset: 9, bit_size: 1}
  - {name: FMACLPEN, bit_offset: 16, bit_size: 1}
  - {name: CORDICLPEN, bit_offset: 17, bit_size: 1}
  - {name: SRAM1LPEN, bit_offset: 29, bit_size: 1}
  - {name: SRAM2LPEN, bit_offset: 30, bit_size: 1}
  - {name: SRAM3LPEN, bit_offset: 31, bit_size: 1}
fieldset/C1_AHB3ENR:
  fields:
  - {name: MDMAEN, bit_offset: 0, bit_size: 1}
  - {name: DMA2DEN, bit_offset: 4, bit_size: 1}
  - {name: JPGDECEN, bit_offset: 5, bit_size: 1}
  - {name: FLASHEN, bit_offset: 8, bit_size: 1}
  - {name: FMCEN, bit_offset: 12, bit_size: 1}
  - {name: QUADSPIEN, bit_offset: 14, bit_size: 1}
  - {name: SDMMC1EN, bit_offset: 16, bit_size: 1}
  - {name: DTCM1EN, bit_offset: 28, bit_size: 1}
  - {name: DTCM2EN, bit_offset: 29, bit_size: 1}
  - {name: ITCM1EN, bit_offset: 30, bit_size: 1}
  - {name: AXISRAMEN, bit_offset: 31, bit_size: 1}
fieldset/C1_AHB3LPENR:
  fields:
  - {name: MDMALPEN, bit_offset: 0, bit_size: 1}
  - {name: DMA2DLPEN, bit_offset: 4, bit_size: 1}
  - {name: JPGDECLPEN, bit_offset: 5, bit_size: 1}
  - {name: FLASHPREN, bit_offset: 8, bit_size: 1, obsolete: Use FLASHLPEN.}
  - {name: FLASHLPEN, bit_offset: 8, bit_size: 1}
  - {name: FMCLPEN, bit_offset: 12, bit_size: 1}
  - {name: QUADSPILPEN, bit_offset: 14, bit_size: 1}
  - {name: SDMMC1LPEN, bit_offset: 16, bit_size: 1}
  - {name: OCTOSPI2LPEN, bit_offset: 19, bit_size: 1}
  - {name: IOMNGRLPEN, bit_offset: 21, bit_size: 1}
  - {name: OTFD1LPEN, bit_offset: 22, bit_size: 1}
  - {name: OTFD2LPEN, bit_offset: 23, bit_size: 1}
  - {name: D1DTCM1LPEN, bit_offset: 28, bit_size: 1}
  - {name: DTCM2LPEN, bit_offset: 29, bit_size: 1}
  - {name: ITCMLPEN, bit_offset: 30, bit_size: 1}
  - {name: AXISRAMLPEN, bit_offset: 31, bit_size: 1}
fieldset/C1_AHB4ENR:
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
  - {name: CRCEN, bit_offset: 19, bit_size: 1}
  - {name: BDMAEN, bit_offset: 21, bit_size: 1}
  - {name: ADC3EN, bit_offset: 24, bit_size: 1}
  - {name: HSEMEN, bit_offset: 25, bit_size: 1}
  - {name: BKPSRAMEN, bit_offset: 28, bit_size: 1}
fieldset/C1_AHB4LPENR:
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
  - {name: CRCLPEN, bit_offset: 19, bit_size: 1}
  - {name: BDMALPEN, bit_offset: 21, bit_size: 1}
  - {name: ADC3LPEN, bit_offset: 24, bit_size: 1}
  - {name: BKPSRAMLPEN, bit_offset: 28, bit_size: 1}
  - {name: SRAM4LPEN, bit_offset: 29, bit_size: 1}
fieldset/C1_APB1HENR:
  fields:
  - {name: CRSEN, bit_offset: 1, bit_size: 1}
  - {name: SWPMIEN, bit_offset: 2, bit_size: 1}
  - {name: OPAMPEN, bit_offset: 4, bit_size: 1}
  - {name: MDIOSEN, bit_offset: 5, bit_size: 1}
  - {name: FDCANEN, bit_offset: 8, bit_size: 1}
fieldset/C1_APB1HLPENR:
  fields:
  - {name: CRSLPEN, bit_offset: 1, bit_size: 1}
  - {name: SWPMILPEN, bit_offset: 2, bit_size: 1}
  - {name: OPAMPLPEN, bit_offset: 4, bit_size: 1}
  - {name: MDIOSLPEN, bit_offset: 5, bit_size: 1}
  - {name: FDCANLPEN, bit_offset: 8, bit_size: 1}
  - {name: TIM23LPEN, bit_offset: 24, bit_size: 1}
  - {name: TIM24LPEN, bit_offset: 25, bit_size: 1}
fieldset/C1_APB1LENR:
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
  - {name: WWDG2EN, bit_offset: 11, bit_size: 1}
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
  - {name: I2C5EN, bit_offset: 25, bit_size: 1}
  - {name: CECEN, bit_offset: 27, bit_size: 1}
  - {name: DAC12EN, bit_offset: 29, bit_size: 1}
  - {name: UART7EN, bit_offset: 30, bit_size: 1}
  - {name: UART8EN, bit_offset: 31, bit_size: 1}
fieldset/C1_APB1LLPENR:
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
  - {name: WWDG2LPEN, bit_offset: 11, bit_size: 1}
  - {name: SPI2LPEN, bit_offset: 14, bit_size: 1}
  - {name: SPI3LPEN, bit_offset: 15, bit_size: 1}
  - {name: SPDIFRXLPEN, bit_offset: 16, bit_size: 1}
  - {name: USART2LPEN, bit_offset: 17, bit_size: 1}
  - {name: USART3LPEN, bit_offset: 18, bit_size: 1}
  - {name: UART4LPEN, bit_offset: 19, bit_size: 1}
  - {name: UART5LPEN, bit_offset: 20, bit_size: 1}
  - {name: I2C1LPEN, bit_offset: 21, bit_size: 1}
  - {name: I2C2LPEN, bit_offset: 22, bit_size: 1}
  - {name: I2C3LPEN, bit_offset: 23, bit_size: 1}
  - {name: I2C5LPEN, bit_offset: 25, bit_size: 1}
  - {name: CECLPEN, bit_offset: 27, bit_size: 1}
  - {name: DAC12LPEN, bit_offset: 29, bit_size: 1}
  - {name: UART7LPEN, bit_offset: 30, bit_size: 1}
  - {name: UART8LPEN, bit_offset: 31, bit_size: 1}
fieldset/C1_APB2ENR:
  fields:
  - {name: TIM1EN, bit_offset: 0, bit_size: 1}
  - {name: TIM8EN, bit_offset: 1, bit_size: 1}
  - {name: USART1EN, bit_offset: 4, bit_size: 1}
  - {name: USART6EN, bit_offset: 5, bit_size: 1}
  - {name: UART9EN, bit_offset: 6, bit_size: 1}
  - {name: USART10EN, bit_offset: 7, bit_size: 1}
  - {name: SPI1EN, bit_offset: 12, bit_size: 1}
  - {name: SPI4EN, bit_offset: 13, bit_size: 1}
  - {name: TIM15EN, bit_offset: 16, bit_size: 1}
  - {name: TIM16EN, bit_offset: 17, bit_size: 1}
  - {name: TIM17EN, bit_offset: 18, bit_size: 1}
  - {name: SPI5EN, bit_offset: 20, bit_size: 1}
  - {name: SAI1EN, bit_offset: 22, bit_size: 1}
  - {name: SAI2EN, bit_offset: 23, bit_size: 1}
  - {name: SAI3EN, bit_offset: 24, bit_size: 1}
  - {name: DFSDM1EN, bit_offset: 28, bit_size: 1}
  - {name: HRTIMEN, bit_offset: 29, bit_size: 1}
fieldset/C1_APB2LPENR:
  fields:
  - {name: TIM1LPEN, bit_offset: 0, bit_size: 1}
  - {name: TIM8LPEN, bit_offset: 1, bit_size: 1}
  - {name: USART1LPEN, bit_offset: 4, bit_size: 1}
  - {name: USART6LPEN, bit_offset: 5, bit_size: 1}
  - {name: SPI1LPEN, bit_offset: 12, bit_size: 1}
  - {name: SPI4LPEN, bit_offset: 13, bit_size: 1}
  - {name: TIM15LPEN, bit_offset: 16, bit_size: 1}
  - {name: TIM16LPEN, bit_offset: 17, bit_size: 1}
  - {name: TIM17LPEN, bit_offset: 18, bit_size: 1}
  - {name: SPI5LPEN, bit_offset: 20, bit_size: 1}
  - {name: SAI1LPEN, bit_offset: 22, bit_size: 1}
  - {name: SAI2LPEN, bit_offset: 23, bit_size: 1}
  - {name: SAI3LPEN, bit_offset: 24, bit_size: 1}
  - {name: DFSDM1LPEN, bit_offset: 28, bit_size: 1}
  - {name: HRTIMLPEN, bit_offset: 29, bit_size: 1}
fieldset/C1_APB3ENR:
  fields:
  - {name: LTDCEN, bit_offset: 3, bit_size: 1}
  - {name: DSIEN, bit_offset: 4, bit_size: 1}
  - {name: WWDG1EN, bit_offset: 6, bit_size: 1}
fieldset/C1_APB3LPENR:
  fields:
  - {name: LTDCLPEN, bit_offset: 3, bit_size: 1}
  - {name: DSILPEN, bit_offset: 4, bit_size: 1}
  - {name: WWDG1LPEN, bit_offset: 6, bit_size: 1}
fieldset/C1_APB4ENR:
  fields:
  - {name: SYSCFGEN, bit_offset: 1, bit_size: 1}
  - {name: LPUART1EN, bit_offset: 3, bit_size: 1}
  - {name: SPI6EN, bit_offset: 5, bit_size: 1}
  - {name: I2C4EN, bit_offset: 7, bit_size: 1}
  - {name: LPTIM2EN, bit_offset: 9, bit_size: 1}
  - {name: LPTIM3EN, bit_offset: 10, bit_size: 1}
  - {name: LPTIM4EN, bit_offset: 11, bit_size: 1}
  - {name: LPTIM5EN, bit_offset: 12, bit_size: 1}
  - {name: COMP12EN, bit_offset: 14, bit_size: 1}
  - {name: VREFEN, bit_offset: 15, bit_size: 1}
  - {name: RTCAPBEN, bit_offset: 16, bit_size: 1}
  - {name: SAI4EN, bit_offset: 21, bit_size: 1}
fieldset/C1_APB4LPENR:
  fields:
  - {name: SYSCFGLPEN, bit_offset: 1, bit_size: 1}
  - {name: LPUART1LPEN, bit_offset: 3, bit_size: 1}
  - {name: SPI6LPEN, bit_offset: 5, bit_size: 1}
  - {name: I2C4LPEN, bit_offset: 7, bit_size: 1}
  - {name: LPTIM2LPEN, bit_offset: 9, bit_size: 1}
  - {name: LPTIM3LPEN, bit_offset: 10, bit_size: 1}
  - {name: LPTIM4LPEN, bit_offset: 11, bit_size: 1}
  - {name: LPTIM5LPEN, bit_offset: 12, bit_size: 1}
  - {name: COMP12LPEN, bit_offset: 14, bit_size: 1}
  - {name: VREFLPEN, bit_offset: 15, bit_size: 1}
  - {name: RTCAPBLPEN, bit_offset: 16, bit_size: 1}
  - {name: SAI4LPEN, bit_offset: 21, bit_size: 1}
  - {name: DTSLPEN, bit_offset: 26, bit_size: 1}
fieldset/C1_RSR:
  fields:
  - {name: RMVF, bit_offset: 16, bit_size: 1}
  - {name: CPURSTF, bit_offset: 17, bit_size: 1, access: Read}
  - {name: C2RSTF, bit_offset: 18, bit_size: 1, access: Read}
  - {name: D1RSTF, bit_offset: 19, bit_size: 1, access: Read}
  - {name: D2RSTF, bit_offset: 20, bit_size: 1, access: Read}
  - {name: BORRSTF, bit_offset: 21, bit_size: 1, access: Read}
  - {name: PINRSTF, bit_offset: 22, bit_size: 1, access: Read}
  - {name: PORRSTF, bit_offset: 23, bit_size: 1, access: Read}
  - {name: SFTRSTF, bit_offset: 24, bit_size: 1, access: Read}
  - {name: SFT2RSTF, bit_offset: 25, bit_size: 1, access: Read}
  - {name: IWDG1RSTF, bit_offset: 26, bit_size: 1, access: Read}
  - {name: IWDG2RSTF, bit_offset: 27, bit_size: 1, access: Read}
  - {name: WWDG1RSTF, bit_offset: 28, bit_size: 1, access: Read}
  - {name: WWDG2RSTF, bit_offset: 29, bit_size: 1, access: Read}
  - {name: LPWRRSTF, bit_offset: 30, bit_size: 1, access: Read}
  - {name: LPWR2RSTF, bit_offset: 31, bit_size: 1, access: Read}
fieldset/CFGR:
  fields:
  - {name: SW, bit_offset: 0, bit_size: 3, enum: SW}
  - {name: SWS, bit_offset: 3, bit_size: 3, enum: SW}
  - {name: STOPWUCK, bit_offset: 6, bit_size: 1, enum: STOPWUCK}
  - {name: STOPKERWUCK, bit_offset: 7, bit_size: 1, enum: STOPWUCK}
  - {name: RTCPRE, bit_offset: 8, bit_size: 6}
  - {name: HRTIMSEL, bit_offset: 14, bit_size: 1, enum: HRTIMSEL}
  - {name: TIMPRE, bit_offset: 15, bit_size: 1, enum: TIMPRE}
  - {name: MCO1PRE, bit_offset: 18, bit_size: 4, enum: MCOPRE}
  - {name: MCO1SEL, bit_offset: 22, bit_size: 3, enum: MCO1SEL}
  - {name: MCO2PRE, bit_offset: 25, bit_size: 4, enum: MCOPRE}
  - {name: MCO2SEL, bit_offset: 29, bit_size: 3, enum: MCO2SEL}
fieldset/CICR:
  fields:
  - {name: LSIRDYC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: LSERDYC, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: HSIRDYC, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: HSERDYC, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: CSIRDYC, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: HSI48RDYC, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: PLLRDYC, bit_offset: 6, bit_size: 1, array: {len: 3, stride: 1}, write_effect: OneToClear}
  - {name: LSECSSC, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: HSECSSC, bit_offset: 10, bit_size: 1, write_effect: OneToClear}
fieldset/CIER:
  fields:
  - {name: LSIRDYIE, bit_offset: 0, bit_size: 1}
  - {name: LSERDYIE, bit_offset: 1, bit_size: 1}
  - {name: HSIRDYIE, bit_offset: 2, bit_size: 1}
  - {name: HSERDYIE, bit_offset: 3, bit_size: 1}
  - {name: CSIRDYIE, bit_offset: 4, bit_size: 1}
  - {name: HSI48RDYIE, bit_offset: 5, bit_size: 1}
  - {name: PLLRDYIE, bit_offset: 6, bit_size: 1, array: {len: 3, stride: 1}}
  - {name: LSECSSIE, bit_offset: 9, bit_size: 1}
fieldset/CIFR:
  fields:
  - {name: LSIRDYF, bit_offset: 0, bit_size: 1}
  - {name: LSERDYF, bit_offset: 1, bit_size: 1}
  - {name: HSIRDYF, bit_offset: 2, bit_size: 1}
  - {name: HSERDYF, bit_offset: 3, bit_size: 1}
  - {name: CSIRDY, bit_offset: 4, bit_size: 1}
  - {name: HSI48RDYF, bit_offset: 5, bit_size: 1}
  - {name: PLLRDYF, bit_offset: 6, bit_size: 1, array: {len: 3, stride: 1}}
  - {name: LSECSSF, bit_offset: 9, bit_size: 1}
  - {name: HSECSSF, bit_offset: 10, bit_size: 1}
fieldset/CR:
  fields:
  - {name: HSION, bit_offset: 0, bit_size: 1}
  - {name: HSIKERON, bit_offset: 1, bit_size: 1}
  - {name: HSIRDY, bit_offset: 2, bit_size: 1, access: Read}
  - {name: HSIDIV, bit_offset: 3, bit_size: 2, enum: HSIDIV}
  - {name: HSIDIVF, bit_offset: 5, bit_size: 1, access: Read}
  - {name: CSION, bit_offset: 7, bit_size: 1}
  - {name: CSIRDY, bit_offset: 8, bit_size: 1, access: Read}
  - {name: CSIKERON, bit_offset: 9, bit_size: 1}
  - {name: HSI48ON, bit_offset: 12, bit_size: 1}
  - {name: HSI48RDY, bit_offset: 13, bit_size: 1, access: Read}
  - {name: D1CKRDY, bit_offset: 14, bit_size: 1, access: Read}
  - {name: D2CKRDY, bit_offset: 15, bit_size: 1, access: Read}
  - {name: HSEON, bit_offset: 16, bit_size: 1}
  - {name: HSERDY, bit_offset: 17, bit_size: 1, access: Read}
  - {name: HSEBYP, bit_offset: 18, bit_size: 1}
  - {name: HSECSSON, bit_offset: 19, bit_size: 1}
  - {name: PLLON, bit_offset: 24, bit_size: 1, array: {len: 3, stride: 2}}
  - {name: PLLRDY, bit_offset: 25, bit_size: 1, array: {len: 3, stride: 2}, access: Read}
fieldset/CRRCR:
  fields:
  - {name: HSI48CAL, bit_offset: 0, bit_size: 10}
fieldset/CSICFGR:
  fields:
  - {name: CSICAL, bit_offset: 0, bit_size: 9, access: Read}
  - {name: CSITRIM, bit_offset: 24, bit_size: 6}
fieldset/CSR:
  fields:
  - {name: LSION, bit_offset: 0, bit_size: 1}
  - {name: LSIRDY, bit_offset: 1, bit_size: 1, access: Read}
fieldset/D1CCIPR:
  fields:
  - {name: FMCSEL, bit_offset: 0, bit_size: 2, enum: FMCSEL}
  - {name: OCTOSPISEL, bit_offset: 4, bit_size: 2, enum: FMCSEL}
  - {name: QUADSPISEL, bit_offset: 4, bit_size: 2, enum: FMCSEL}
  - {name: DSISEL, bit_offset: 8, bit_size: 1, enum: DSISEL}
  - {name: SDMMCSEL, bit_offset: 16, bit_size: 1, enum: SDMMCSEL}
  - {name: PERSEL, bit_offset: 28, bit_size: 2, enum: PERSEL}
fieldset/D1CFGR:
  fields:
  - {name: HPRE, bit_offset: 0, bit_size: 4, enum: HPRE}
  - {name: D1PPRE, bit_offset: 4, bit_size: 3, enum: PPRE}
  - {name: D1CPRE, bit_offset: 8, bit_size: 4, enum: HPRE}
fieldset/D2CCIP1R:
  fields:
  - {name: SAI1SEL, bit_offset: 0, bit_size: 3, enum: SAISEL}
  - {name: SAI23SEL, bit_offset: 6, bit_size: 3, enum: SAISEL}
  - {name: SPI123SEL, bit_offset: 12, bit_size: 3, enum: SAISEL}
  - {name: SPI45SEL, bit_offset: 16, bit_size: 3, enum: SPI45SEL}
  - {name: SPDIFRXSEL, bit_offset: 20, bit_size: 2, enum: SPDIFRXSEL}
  - {name: DFSDM1SEL, bit_offset: 24, bit_size: 1, enum: DFSDMSEL}
  - {name: FDCANSEL, bit_offset: 28, bit_size: 2, enum: FDCANSEL}
  - {name: SWPMISEL, bit_offset: 31, bit_size: 1, enum: SWPMISEL}
fieldset/D2CCIP2R:
  fields:
  - {name: USART234578SEL, bit_offset: 0, bit_size: 3, enum: USART234578SEL}
  - {name: USART16910SEL, bit_offset: 3, bit_size: 3, enum: USART16910SEL}
  - {name: RNGSEL, bit_offset: 8, bit_size: 2, enum: RNGSEL}
  - {name: I2C1235SEL, bit_offset: 12, bit_size: 2, enum: I2C1235SEL}
  - {name: USBSEL, bit_offset: 20, bit_size: 2, enum: USBSEL}
  - {name: CECSEL, bit_offset: 22, bit_size: 2, enum: CECSEL}
  - {name: LPTIM1SEL, bit_offset: 28, bit_size: 3, enum: LPTIM1SEL}
fieldset/D2CFGR:
  fields:
  - {name: D2PPRE1, bit_offset: 4, bit_size: 3, enum: PPRE}
  - {name: D2PPRE2, bit_offset: 8, bit_size: 3, enum: PPRE}
fieldset/D3AMR:
  fields:
  - {name: BDMAAMEN, bit_offset: 0, bit_size: 1}
  - {name: LPUART1AMEN, bit_offset: 3, bit_size: 1}
  - {name: SPI6AMEN, bit_offset: 5, bit_size: 1}
  - {name: I2C4AMEN, bit_offset: 7, bit_size: 1}
  - {name: LPTIM2AMEN, bit_offset: 9, bit_size: 1}
  - {name: LPTIM3AMEN, bit_offset: 10, bit_size: 1}
  - {name: LPTIM4AMEN, bit_offset: 11, bit_size: 1}
  - {name: LPTIM5AMEN, bit_offset: 12, bit_size: 1}
  - {name: DAC2AMEN, bit_offset: 13, bit_size: 1}
  - {name: COMP12AMEN, bit_offset: 14, bit_size: 1}
  - {name: VREFAMEN, bit_offset: 15, bit_size: 1}
  - {name: RTCAMEN, bit_offset: 16, bit_size: 1}
  - {name: CRCAMEN, bit_offset: 19, bit_size: 1}
  - {name: SAI4AMEN, bit_offset: 21, bit_size: 1}
  - {name: ADC3AMEN, bit_offset: 24, bit_size: 1}
  - {name: DTSAMEN, bit_offset: 26, bit_size: 1}
  - {name: BKPSRAMAMEN, bit_offset: 28, bit_size: 1}
  - {name: SRAM4AMEN, bit_offset: 29, bit_size: 1}
fieldset/D3CCIPR:
  fields:
  - {name: LPUART1SEL, bit_offset: 0, bit_size: 3, enum: LPUARTSEL}
  - {name: I2C4SEL, bit_offset: 8, bit_size: 2, enum: I2C4SEL}
  - {name: LPTIM2SEL, bit_offset: 10, bit_size: 3, enum: LPTIM2SEL}
  - {name: LPTIM345SEL, bit_offset: 13, bit_size: 3, enum: LPTIM2SEL}
  - {name: ADCSEL, bit_offset: 16, bit_size: 2, enum: ADCSEL}
  - {name: SAI4ASEL, bit_offset: 21, bit_size: 3, enum: SAIASEL}
  - {name: SAI4BSEL, bit_offset: 24, bit_size: 3, enum: SAIASEL}
  - {name: DFSDM2SEL, bit_offset: 27, bit_size: 1}
  - {name: SPI6SEL, bit_offset: 28, bit_size: 3, enum: SPI6SEL}
fieldset/D3CFGR:
  fields:
  - {name: D3PPRE, bit_offset: 4, bit_size: 3, enum: PPRE}
fieldset/GCR:
  fields:
  - {name: WW1RSC, bit_offset: 0, bit_size: 1}
  - {name: WW2RSC, bit_offset: 1, bit_size: 1}
  - {name: BOOT_C1, bit_offset: 2, bit_size: 1}
  - {name: BOOT_C2, bit_offset: 3, bit_size: 1}
fieldset/HSICFGR:
  fields:
  - {name: HSICAL, bit_offset: 0, bit_size: 12, access: Read}
  - {name: HSITRIM, bit_offset: 24, bit_size: 7}
fieldset/ICSCR:
  fields:
  - {name: HSICAL, bit_offset: 0, bit_size: 12, access: Read}
  - {name: HSITRIM, bit_offset: 12, bit_size: 6}
  - {name: CSICAL, bit_offset: 18, bit_size: 8, access: Read}
  - {name: CSITRIM, bit_offset: 26, bit_size: 5}
fieldset/PLLCFGR:
  fields:
  - {name: PLLFRACEN, bit_offset: 0, bit_size: 1, array: {len: 3, stride: 4}}
  - {name: PLLVCOSEL, bit_offset: 1, bit_size: 1, array: {len: 3, stride: 4}, enum: PLLVCOSEL}
  - {name: PLLRGE, bit_offset: 2, bit_size: 2, array: {len: 3, stride: 4}, enum: PLLRGE}
  - {name: DIVPEN, bit_offset: 16, bit_size: 1, array: {len: 3, stride: 3}}
  - {name: DIVQEN, bit_offset: 17, bit_size: 1, array: {len: 3, stride: 3}}
  - {name: DIVREN, bit_offset: 18, bit_size: 1, array: {len: 3, stride: 3}}
fieldset/PLLCKSELR:
  fields:
  - {name: PLLSRC, bit_offset: 0, bit_size: 2, enum: PLLSRC}
  - {name: DIVM, bit_offset: 4, bit_size: 6, array: {len: 3, stride: 8}, enum: PLLM}
fieldset/PLLDIVR:
  fields:
  - {name: PLLN, bit_offset: 0, bit_size: 9, enum: PLLN}
  - {name: PLLP, bit_offset: 9, bit_size: 7, enum: PLLDIV}
  - {name: PLLQ, bit_offset: 16, bit_size: 7, enum: PLLDIV}
  - {name: PLLR, bit_offset: 24, bit_size: 7, enum: PLLDIV}
fieldset/PLLFRACR:
  fields:
  - {name: FRACN, bit_offset: 3, bit_size: 13}
fieldset/RSR:
  fields:
  - {name: RMVF, bit_offset: 16, bit_size: 1}
  - {name: CPURSTF, bit_offset: 17, bit_size: 1, access: Read}
  - {name: C2RSTF, bit_offset: 18, bit_size: 1, access: Read}
  - {name: D1RSTF, bit_offset: 19, bit_size: 1, access: Read}
  - {name: D2RSTF, bit_offset: 20, bit_size: 1, access: Read}
  - {name: BORRSTF, bit_offset: 21, bit_size: 1, access: Read}
  - {name: PINRSTF, bit_offset: 22, bit_size: 1, access: Read}
  - {name: PORRSTF, bit_offset: 23, bit_size: 1, access: Read}
  - {name: SFTRSTF, bit_offset: 24, bit_size: 1, access: Read}
  - {name: SFT2RSTF, bit_offset: 25, bit_size: 1, access: Read}
  - {name: IWDG1RSTF, bit_offset: 26, bit_size: 1, access: Read}
  - {name: IWDG2RSTF, bit_offset: 27, bit_size: 1, access: Read}
  - {name: WWDG1RSTF, bit_offset: 28, bit_size: 1, access: Read}
  - {name: WWDG2RSTF, bit_offset: 29, bit_size: 1, access: Read}
  - {name: LPWRRSTF, bit_offset: 30, bit_size: 1, access: Read}
  - {name: LPWR2RSTF, bit_offset: 31, bit_size: 1, access: Read}
enum/ADCSEL:
  bit_size: 2
  variants:
  - {name: PLL2_P, value: 0}
  - {name: PLL3_R, value: 1}
  - {name: PER, value: 2}
enum/CECSEL:
  bit_size: 2
  variants:
  - {name: LSE, value: 0}
  - {name: LSI, value: 1}
  - {name: CSI, value: 2}
enum/DFSDMSEL:
  bit_size: 1
  variants:
  - {name: PCLK2, value: 0}
  - {name: SYS, value: 1}
enum/DSISEL:
  bit_size: 1
  variants:
  - {name: DSI_PHY_DIV_8, value: 0}
  - {name: PLL2_Q, value: 1}
enum/FDCANSEL:
  bit_size: 2
  variants:
  - {name: HSE, value: 0}
  - {name: PLL1_Q, value: 1}
  - {name: PLL2_Q, value: 2}
enum/FMCSEL:
  bit_size: 2
  variants:
  - {name: HCLK3, value: 0}
  - {name: PLL1_Q, value: 1}
  - {name: PLL2_R, value: 2}
  - {name: PER, value: 3}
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
enum/HRTIMSEL:
  bit_size: 1
  variants:
  - {name: TIMY_KER, value: 0}
  - {name: C_CK, value: 1}
enum/HSIDIV:
  bit_size: 2
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 1}
  - {name: Div4, value: 2}
  - {name: Div8, value: 3}
enum/I2C1235SEL:
  bit_size: 2
  variants:
  - {name: PCLK1, value: 0}
  - {name: PLL3_R, value: 1}
  - {name: HSI, value: 2}
  - {name: CSI, value: 3}
enum/I2C4SEL:
  bit_size: 2
  variants:
  - {name: PCLK4, value: 0}
  - {name: PLL3_R, value: 1}
  - {name: HSI, value: 2}
  - {name: CSI, value: 3}
enum/LPTIM1SEL:
  bit_size: 3
  variants:
  - {name: PCLK1, value: 0}
  - {name: PLL2_P, value: 1}
  - {name: PLL3_R, value: 2}
  - {name: LSE, value: 3}
  - {name: LSI, value: 4}
  - {name: PER, value: 5}
enum/LPTIM2SEL:
  bit_size: 3
  variants:
  - {name: PCLK4, value: 0}
  - {name: PLL2_P, value: 1}
  - {name: PLL3_R, value: 2}
  - {name: LSE, value: 3}
  - {name: LSI, value: 4}
  - {name: PER, value: 5}
enum/LPUARTSEL:
  bit_size: 3
  variants:
  - {name: PCLK4, value: 0}
  - {name: PLL2_Q, value: 1}
  - {name: PLL3_Q, value: 2}
  - {name: HSI, value: 3}
  - {name: CSI, value: 4}
  - {name: LSE, value: 5}
enum/LSEDRV:
  bit_size: 2
  variants:
  - {name: Low, value: 0}
  - {name: MediumLow, value: 1}
  - {name: MediumHigh, value: 2}
  - {name: High, value: 3}
enum/MCO1SEL:
  bit_size: 3
  variants:
  - {name: HSI, value: 0}
  - {name: LSE, value: 1}
  - {name: HSE, value: 2}
  - {name: PLL1_Q, value: 3}
  - {name: HSI48, value: 4}
enum/MCO2SEL:
  bit_size: 3
  variants:
  - {name: SYS, value: 0}
  - {name: PLL2_P, value: 1}
  - {name: HSE, value: 2}
  - {name: PLL1_P, value: 3}
  - {name: CSI, value: 4}
  - {name: LSI, value: 5}
enum/MCOPRE:
  bit_size: 4
  variants:
  - {name: Div1, value: 1}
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
enum/PERSEL:
  bit_size: 2
  variants:
  - {name: HSI, value: 0}
  - {name: CSI, value: 1}
  - {name: HSE, value: 2}
enum/PLLDIV:
  bit_size: 7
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
  - {name: Div33, value: 32}
  - {name: Div34, value: 33}
  - {name: Div35, value: 34}
  - {name: Div36, value: 35}
  - {name: Div37, value: 36}
  - {name: Div38, value: 37}
  - {name: Div39, value: 38}
  - {name: Div40, value: 39}
  - {name: Div41, value: 40}
  - {name: Div42, value: 41}
  - {name: Div43, value: 42}
  - {name: Div44, value: 43}
  - {name: Div45, value: 44}
  - {name: Div46, value: 45}
  - {name: Div47, value: 46}
  - {name: Div48, value: 47}
  - {name: Div49, value: 48}
  - {name: Div50, value: 49}
  - {name: Div51, value: 50}
  - {name: Div52, value: 51}
  - {name: Div53, value: 52}
  - {name: Div54, value: 53}
  - {name: Div55, value: 54}
  - {name: Div56, value: 55}
  - {name: Div57, value: 56}
  - {name: Div58, value: 57}
  - {name: Div59, value: 58}
  - {name: Div60, value: 59}
  - {name: Div61, value: 60}
  - {name: Div62, value: 61}
  - {name: Div63, value: 62}
  - {name: Div64, value: 63}
  - {name: Div65, value: 64}
  - {name: Div66, value: 65}
  - {name: Div67, value: 66}
  - {name: Div68, value: 67}
  - {name: Div69, value: 68}
  - {name: Div70, value: 69}
  - {name: Div71, value: 70}
  - {name: Div72, value: 71}
  - {name: Div73, value: 72}
  - {name: Div74, value: 73}
  - {name: Div75, value: 74}
  - {name: Div76, value: 75}
  - {name: Div77, value: 76}
  - {name: Div78, value: 77}
  - {name: Div79, value: 78}
  - {name: Div80, value: 79}
  - {name: Div81, value: 80}
  - {name: Div82, value: 81}
  - {name: Div83, value: 82}
  - {name: Div84, value: 83}
  - {name: Div85, value: 84}
  - {name: Div86, value: 85}
  - {name: Div87, value: 86}
  - {name: Div88, value: 87}
  - {name: Div89, value: 88}
  - {name: Div90, value: 89}
  - {name: Div91, value: 90}
  - {name: Div92, value: 91}
  - {name: Div93, value: 92}
  - {name: Div94, value: 93}
  - {name: Div95, value: 94}
  - {name: Div96, value: 95}
  - {name: Div97, value: 96}
  - {name: Div98, value: 97}
  - {name: Div99, value: 98}
  - {name: Div100, value: 99}
  - {name: Div101, value: 100}
  - {name: Div102, value: 101}
  - {name: Div103, value: 102}
  - {name: Div104, value: 103}
  - {name: Div105, value: 104}
  - {name: Div106, value: 105}
  - {name: Div107, value: 106}
  - {name: Div108, value: 107}
  - {name: Div109, value: 108}
  - {name: Div110, value: 109}
  - {name: Div111, value: 110}
  - {name: Div112, value: 111}
  - {name: Div113, value: 112}
  - {name: Div114, value: 113}
  - {name: Div115, value: 114}
  - {name: Div116, value: 115}
  - {name: Div117, value: 116}
  - {name: Div118, value: 117}
  - {name: Div119, value: 118}
  - {name: Div120, value: 119}
  - {name: Div121, value: 120}
  - {name: Div122, value: 121}
  - {name: Div123, value: 122}
  - {name: Div124, value: 123}
  - {name: Div125, value: 124}
  - {name: Div126, value: 125}
  - {name: Div127, value: 126}
  - {name: Div128, value: 127}
enum/PLLM:
  bit_size: 6
  variants:
  - {name: Div1, value: 1}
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
enum/PLLN:
  bit_size: 9
  variants:
  - {name: Mul4, value: 3}
  - {name: Mul5, value: 4}
  - {name: Mul6, value: 5}
  - {name: Mul7, value: 6}
  - {name: Mul8, value: 7}
  - {name: Mul9, value: 8}
  - {name: Mul10, value: 9}
  - {name: Mul11, value: 10}
  - {name: Mul12, value: 11}
  - {name: Mul13, value: 12}
  - {name: Mul14, value: 13}
  - {name: Mul15, value: 14}
  - {name: Mul16, value: 15}
  - {name: Mul17, value: 16}
  - {name: Mul18, value: 17}
  - {name: Mul19, value: 18}
  - {name: Mul20, value: 19}
  - {name: Mul21, value: 20}
  - {name: Mul22, value: 21}
  - {name: Mul23, value: 22}
  - {name: Mul24, value: 23}
  - {name: Mul25, value: 24}
  - {name: Mul26, value: 25}
  - {name: Mul27, value: 26}
  - {name: Mul28, value: 27}
  - {name: Mul29, value: 28}
  - {name: Mul30, value: 29}
  - {name: Mul31, value: 30}
  - {name: Mul32, value: 31}
  - {name: Mul33, value: 32}
  - {name: Mul34, value: 33}
  - {name: Mul35, value: 34}
  - {name: Mul36, value: 35}
  - {name: Mul37, value: 36}
  - {name: Mul38, value: 37}
  - {name: Mul39, value: 38}
  - {name: Mul40, value: 39}
  - {name: Mul41, value: 40}
  - {name: Mul42, value: 41}
  - {name: Mul43, value: 42}
  - {name: Mul44, value: 43}
  - {name: Mul45, value: 44}
  - {name: Mul46, value: 45}
  - {name: Mul47, value: 46}
  - {name: Mul48, value: 47}
  - {name: Mul49, value: 48}
  - {name: Mul50, value: 49}
  - {name: Mul51, value: 50}
  - {name: Mul52, value: 51}
  - {name: Mul53, value: 52}
  - {name: Mul54, value: 53}
  - {name: Mul55, value: 54}
  - {name: Mul56, value: 55}
  - {name: Mul57, value: 56}
  - {name: Mul58, value: 57}
  - {name: Mul59, value: 58}
  - {name: Mul60, value: 59}
  - {name: Mul61, value: 60}
  - {name: Mul62, value: 61}
  - {name: Mul63, value: 62}
  - {name: Mul64, value: 63}
  - {name: Mul65, value: 64}
  - {name: Mul66, value: 65}
  - {name: Mul67, value: 66}
  - {name: Mul68, value: 67}
  - {name: Mul69, value: 68}
  - {name: Mul70, value: 69}
  - {name: Mul71, value: 70}
  - {name: Mul72, value: 71}
  - {name: Mul73, value: 72}
  - {name: Mul74, value: 73}
  - {name: Mul75, value: 74}
  - {name: Mul76, value: 75}
  - {name: Mul77, value: 76}
  - {name: Mul78, value: 77}
  - {name: Mul79, value: 78}
  - {name: Mul80, value: 79}
  - {name: Mul81, value: 80}
  - {name: Mul82, value: 81}
  - {name: Mul83, value: 82}
  - {name: Mul84, value: 83}
  - {name: Mul85, value: 84}
  - {name: Mul86, value: 85}
  - {name: Mul87, value: 86}
  - {name: Mul88, value: 87}
  - {name: Mul89, value: 88}
  - {name: Mul90, value: 89}
  - {name: Mul91, value: 90}
  - {name: Mul92, value: 91}
  - {name: Mul93, value: 92}
  - {name: Mul94, value: 93}
  - {name: Mul95, value: 94}
  - {name: Mul96, value: 95}
  - {name: Mul97, value: 96}
  - {name: Mul98, value: 97}
  - {name: Mul99, value: 98}
  - {name: Mul100, value: 99}
  - {name: Mul101, value: 100}
  - {name: Mul102, value: 101}
  - {name: Mul103, value: 102}
  - {name: Mul104, value: 103}
  - {name: Mul105, value: 104}
  - {name: Mul106, value: 105}
  - {name: Mul107, value: 106}
  - {name: Mul108, value: 107}
  - {name: Mul109, value: 108}
  - {name: Mul110, value: 109}
  - {name: Mul111, value: 110}
  - {name: Mul112, value: 111}
  - {name: Mul113, value: 112}
  - {name: Mul114, value: 113}
  - {name: Mul115, value: 114}
  - {name: Mul116, value: 115}
  - {name: Mul117, value: 116}
  - {name: Mul118, value: 117}
  - {name: Mul119, value: 118}
  - {name: Mul120, value: 119}
  - {name: Mul121, value: 120}
  - {name: Mul122, value: 121}
  - {name: Mul123, value: 122}
  - {name: Mul124, value: 123}
  - {name: Mul125, value: 124}
  - {name: Mul126, value: 125}
  - {name: Mul127, value: 126}
  - {name: Mul128, value: 127}
  - {name: Mul129, value: 128}
  - {name: Mul130, value: 129}
  - {name: Mul131, value: 130}
  - {name: Mul132, value: 131}
  - {name: Mul133, value: 132}
  - {name: Mul134, value: 133}
  - {name: Mul135, value: 134}
  - {name: Mul136, value: 135}
  - {name: Mul137, value: 136}
  - {name: Mul138, value: 137}
  - {name: Mul139, value: 138}
  - {name: Mul140, value: 139}
  - {name: Mul141, value: 140}
  - {name: Mul142, value: 141}
  - {name: Mul143, value: 142}
  - {name: Mul144, value: 143}
  - {name: Mul145, value: 144}
  - {name: Mul146, value: 145}
  - {name: Mul147, value: 146}
  - {name: Mul148, value: 147}
  - {name: Mul149, value: 148}
  - {name: Mul150, value: 149}
  - {name: Mul151, value: 150}
  - {name: Mul152, value: 151}
  - {name: Mul153, value: 152}
  - {name: Mul154, value: 153}
  - {name: Mul155, value: 154}
  - {name: Mul156, value: 155}
  - {name: Mul157, value: 156}
  - {name: Mul158, value: 157}
  - {name: Mul159, value: 158}
  - {name: Mul160, value: 159}
  - {name: Mul161, value: 160}
  - {name: Mul162, value: 161}
  - {name: Mul163, value: 162}
  - {name: Mul164, value: 163}
  - {name: Mul165, value: 164}
  - {name: Mul166, value: 165}
  - {name: Mul167, value: 166}
  - {name: Mul168, value: 167}
  - {name: Mul169, value: 168}
  - {name: Mul170, value: 169}
  - {name: Mul171, value: 170}
  - {name: Mul172, value: 171}
  - {name: Mul173, value: 172}
  - {name: Mul174, value: 173}
  - {name: Mul175, value: 174}
  - {name: Mul176, value: 175}
  - {name: Mul177, value: 176}
  - {name: Mul178, value: 177}
  - {name: Mul179, value: 178}
  - {name: Mul180, value: 179}
  - {name: Mul181, value: 180}
  - {name: Mul182, value: 181}
  - {name: Mul183, value: 182}
  - {name: Mul184, value: 183}
  - {name: Mul185, value: 184}
  - {name: Mul186, value: 185}
  - {name: Mul187, value: 186}
  - {name: Mul188, value: 187}
  - {name: Mul189, value: 188}
  - {name: Mul190, value: 189}
  - {name: Mul191, value: 190}
  - {name: Mul192, value: 191}
  - {name: Mul193, value: 192}
  - {name: Mul194, value: 193}
  - {name: Mul195, value: 194}
  - {name: Mul196, value: 195}
  - {name: Mul197, value: 196}
  - {name: Mul198, value: 197}
  - {name: Mul199, value: 198}
  - {name: Mul200, value: 199}
  - {name: Mul201, value: 200}
  - {name: Mul202, value: 201}
  - {name: Mul203, value: 202}
  - {name: Mul204, value: 203}
  - {name: Mul205, value: 204}
  - {name: Mul206, value: 205}
  - {name: Mul207, value: 206}
  - {name: Mul208, value: 207}
  - {name: Mul209, value: 208}
  - {name: Mul210, value: 209}
  - {name: Mul211, value: 210}
  - {name: Mul212, value: 211}
  - {name: Mul213, value: 212}
  - {name: Mul214, value: 213}
  - {name: Mul215, value: 214}
  - {name: Mul216, value: 215}
  - {name: Mul217, value: 216}
  - {name: Mul218, value: 217}
  - {name: Mul219, value: 218}
  - {name: Mul220, value: 219}
  - {name: Mul221, value: 220}
  - {name: Mul222, value: 221}
  - {name: Mul223, value: 222}
  - {name: Mul224, value: 223}
  - {name: Mul225, value: 224}
  - {name: Mul226, value: 225}
  - {name: Mul227, value: 226}
  - {name: Mul228, value: 227}
  - {name: Mul229, value: 228}
  - {name: Mul230, value: 229}
  - {name: Mul231, value: 230}
  - {name: Mul232, value: 231}
  - {name: Mul233, value: 232}
  - {name: Mul234, value: 233}
  - {name: Mul235, value: 234}
  - {name: Mul236, value: 235}
  - {name: Mul237, value: 236}
  - {name: Mul238, value: 237}
  - {name: Mul239, value: 238}
  - {name: Mul240, value: 239}
  - {name: Mul241, value: 240}
  - {name: Mul242, value: 241}
  - {name: Mul243, value: 242}
  - {name: Mul244, value: 243}
  - {name: Mul245, value: 244}
  - {name: Mul246, value: 245}
  - {name: Mul247, value: 246}
  - {name: Mul248, value: 247}
  - {name: Mul249, value: 248}
  - {name: Mul250, value: 249}
  - {name: Mul251, value: 250}
  - {name: Mul252, value: 251}
  - {name: Mul253, value: 252}
  - {name: Mul254, value: 253}
  - {name: Mul255, value: 254}
  - {name: Mul256, value: 255}
  - {name: Mul257, value: 256}
  - {name: Mul258, value: 257}
  - {name: Mul259, value: 258}
  - {name: Mul260, value: 259}
  - {name: Mul261, value: 260}
  - {name: Mul262, value: 261}
  - {name: Mul263, value: 262}
  - {name: Mul264, value: 263}
  - {name: Mul265, value: 264}
  - {name: Mul266, value: 265}
  - {name: Mul267, value: 266}
  - {name: Mul268, value: 267}
  - {name: Mul269, value: 268}
  - {name: Mul270, value: 269}
  - {name: Mul271, value: 270}
  - {name: Mul272, value: 271}
  - {name: Mul273, value: 272}
  - {name: Mul274, value: 273}
  - {name: Mul275, value: 274}
  - {name: Mul276, value: 275}
  - {name: Mul277, value: 276}
  - {name: Mul278, value: 277}
  - {name: Mul279, value: 278}
  - {name: Mul280, value: 279}
  - {name: Mul281, value: 280}
  - {name: Mul282, value: 281}
  - {name: Mul283, value: 282}
  - {name: Mul284, value: 283}
  - {name: Mul285, value: 284}
  - {name: Mul286, value: 285}
  - {name: Mul287, value: 286}
  - {name: Mul288, value: 287}
  - {name: Mul289, value: 288}
  - {name: Mul290, value: 289}
  - {name: Mul291, value: 290}
  - {name: Mul292, value: 291}
  - {name: Mul293, value: 292}
  - {name: Mul294, value: 293}
  - {name: Mul295, value: 294}
  - {name: Mul296, value: 295}
  - {name: Mul297, value: 296}
  - {name: Mul298, value: 297}
  - {name: Mul299, value: 298}
  - {name: Mul300, value: 299}
  - {name: Mul301, value: 300}
  - {name: Mul302, value: 301}
  - {name: Mul303, value: 302}
  - {name: Mul304, value: 303}
  - {name: Mul305, value: 304}
  - {name: Mul306, value: 305}
  - {name: Mul307, value: 306}
  - {name: Mul308, value: 307}
  - {name: Mul309, value: 308}
  - {name: Mul310, value: 309}
  - {name: Mul311, value: 310}
  - {name: Mul312, value: 311}
  - {name: Mul313, value: 312}
  - {name: Mul314, value: 313}
  - {name: Mul315, value: 314}
  - {name: Mul316, value: 315}
  - {name: Mul317, value: 316}
  - {name: Mul318, value: 317}
  - {name: Mul319, value: 318}
  - {name: Mul320, value: 319}
  - {name: Mul321, value: 320}
  - {name: Mul322, value: 321}
  - {name: Mul323, value: 322}
  - {name: Mul324, value: 323}
  - {name: Mul325, value: 324}
  - {name: Mul326, value: 325}
  - {name: Mul327, value: 326}
  - {name: Mul328, value: 327}
  - {name: Mul329, value: 328}
  - {name: Mul330, value: 329}
  - {name: Mul331, value: 330}
  - {name: Mul332, value: 331}
  - {name: Mul333, value: 332}
  - {name: Mul334, value: 333}
  - {name: Mul335, value: 334}
  - {name: Mul336, value: 335}
  - {name: Mul337, value: 336}
  - {name: Mul338, value: 337}
  - {name: Mul339, value: 338}
  - {name: Mul340, value: 339}
  - {name: Mul341, value: 340}
  - {name: Mul342, value: 341}
  - {name: Mul343, value: 342}
  - {name: Mul344, value: 343}
  - {name: Mul345, value: 344}
  - {name: Mul346, value: 345}
  - {name: Mul347, value: 346}
  - {name: Mul348, value: 347}
  - {name: Mul349, value: 348}
  - {name: Mul350, value: 349}
  - {name: Mul351, value: 350}
  - {name: Mul352, value: 351}
  - {name: Mul353, value: 352}
  - {name: Mul354, value: 353}
  - {name: Mul355, value: 354}
  - {name: Mul356, value: 355}
  - {name: Mul357, value: 356}
  - {name: Mul358, value: 357}
  - {name: Mul359, value: 358}
  - {name: Mul360, value: 359}
  - {name: Mul361, value: 360}
  - {name: Mul362, value: 361}
  - {name: Mul363, value: 362}
  - {name: Mul364, value: 363}
  - {name: Mul365, value: 364}
  - {name: Mul366, value: 365}
  - {name: Mul367, value: 366}
  - {name: Mul368, value: 367}
  - {name: Mul369, value: 368}
  - {name: Mul370, value: 369}
  - {name: Mul371, value: 370}
  - {name: Mul372, value: 371}
  - {name: Mul373, value: 372}
  - {name: Mul374, value: 373}
  - {name: Mul375, value: 374}
  - {name: Mul376, value: 375}
  - {name: Mul377, value: 376}
  - {name: Mul378, value: 377}
  - {name: Mul379, value: 378}
  - {name: Mul380, value: 379}
  - {name: Mul381, value: 380}
  - {name: Mul382, value: 381}
  - {name: Mul383, value: 382}
  - {name: Mul384, value: 383}
  - {name: Mul385, value: 384}
  - {name: Mul386, value: 385}
  - {name: Mul387, value: 386}
  - {name: Mul388, value: 387}
  - {name: Mul389, value: 388}
  - {name: Mul390, value: 389}
  - {name: Mul391, value: 390}
  - {name: Mul392, value: 391}
  - {name: Mul393, value: 392}
  - {name: Mul394, value: 393}
  - {name: Mul395, value: 394}
  - {name: Mul396, value: 395}
  - {name: Mul397, value: 396}
  - {name: Mul398, value: 397}
  - {name: Mul399, value: 398}
  - {name: Mul400, value: 399}
  - {name: Mul401, value: 400}
  - {name: Mul402, value: 401}
  - {name: Mul403, value: 402}
  - {name: Mul404, value: 403}
  - {name: Mul405, value: 404}
  - {name: Mul406, value: 405}
  - {name: Mul407, value: 406}
  - {name: Mul408, value: 407}
  - {name: Mul409, value: 408}
  - {name: Mul410, value: 409}
  - {name: Mul411, value: 410}
  - {name: Mul412, value: 411}
  - {name: Mul413, value: 412}
  - {name: Mul414, value: 413}
  - {name: Mul415, value: 414}
  - {name: Mul416, value: 415}
  - {name: Mul417, value: 416}
  - {name: Mul418, value: 417}
  - {name: Mul419, value: 418}
  - {name: Mul420, value: 419}
  - {name: Mul421, value: 420}
  - {name: Mul422, value: 421}
  - {name: Mul423, value: 422}
  - {name: Mul424, value: 423}
  - {name: Mul425, value: 424}
  - {name: Mul426, value: 425}
  - {name: Mul427, value: 426}
  - {name: Mul428, value: 427}
  - {name: Mul429, value: 428}
  - {name: Mul430, value: 429}
  - {name: Mul431, value: 430}
  - {name: Mul432, value: 431}
  - {name: Mul433, value: 432}
  - {name: Mul434, value: 433}
  - {name: Mul435, value: 434}
  - {name: Mul436, value: 435}
  - {name: Mul437, value: 436}
  - {name: Mul438, value: 437}
  - {name: Mul439, value: 438}
  - {name: Mul440, value: 439}
  - {name: Mul441, value: 440}
  - {name: Mul442, value: 441}
  - {name: Mul443, value: 442}
  - {name: Mul444, value: 443}
  - {name: Mul445, value: 444}
  - {name: Mul446, value: 445}
  - {name: Mul447, value: 446}
  - {name: Mul448, value: 447}
  - {name: Mul449, value: 448}
  - {name: Mul450, value: 449}
  - {name: Mul451, value: 450}
  - {name: Mul452, value: 451}
  - {name: Mul453, value: 452}
  - {name: Mul454, value: 453}
  - {name: Mul455, value: 454}
  - {name: Mul456, value: 455}
  - {name: Mul457, value: 456}
  - {name: Mul458, value: 457}
  - {name: Mul459, value: 458}
  - {name: Mul460, value: 459}
  - {name: Mul461, value: 460}
  - {name: Mul462, value: 461}
  - {name: Mul463, value: 462}
  - {name: Mul464, value: 463}
  - {name: Mul465, value: 464}
  - {name: Mul466, value: 465}
  - {name: Mul467, value: 466}
  - {name: Mul468, value: 467}
  - {name: Mul469, value: 468}
  - {name: Mul470, value: 469}
  - {name: Mul471, value: 470}
  - {name: Mul472, value: 471}
  - {name: Mul473, value: 472}
  - {name: Mul474, value: 473}
  - {name: Mul475, value: 474}
  - {name: Mul476, value: 475}
  - {name: Mul477, value: 476}
  - {name: Mul478, value: 477}
  - {name: Mul479, value: 478}
  - {name: Mul480, value: 479}
  - {name: Mul481, value: 480}
  - {name: Mul482, value: 481}
  - {name: Mul483, value: 482}
  - {name: Mul484, value: 483}
  - {name: Mul485, value: 484}
  - {name: Mul486, value: 485}
  - {name: Mul487, value: 486}
  - {name: Mul488, value: 487}
  - {name: Mul489, value: 488}
  - {name: Mul490, value: 489}
  - {name: Mul491, value: 490}
  - {name: Mul492, value: 491}
  - {name: Mul493, value: 492}
  - {name: Mul494, value: 493}
  - {name: Mul495, value: 494}
  - {name: Mul496, value: 495}
  - {name: Mul497, value: 496}
  - {name: Mul498, value: 497}
  - {name: Mul499, value: 498}
  - {name: Mul500, value: 499}
  - {name: Mul501, value: 500}
  - {name: Mul502, value: 501}
  - {name: Mul503, value: 502}
  - {name: Mul504, value: 503}
  - {name: Mul505, value: 504}
  - {name: Mul506, value: 505}
  - {name: Mul507, value: 506}
  - {name: Mul508, value: 507}
  - {name: Mul509, value: 508}
  - {name: Mul510, value: 509}
  - {name: Mul511, value: 510}
  - {name: Mul512, value: 511}
enum/PLLRGE:
  bit_size: 2
  variants:
  - {name: Range1, value: 0}
  - {name: Range2, value: 1}
  - {name: Range4, value: 2}
  - {name: Range8, value: 3}
enum/PLLSRC:
  bit_size: 2
  variants:
  - {name: HSI, value: 0}
  - {name: CSI, value: 1}
  - {name: HSE, value: 2}
  - {name: DISABLE, value: 3}
enum/PLLVCOSEL:
  bit_size: 1
  variants:
  - {name: WideVCO, value: 0}
  - {name: MediumVCO, value: 1}
enum/PPRE:
  bit_size: 3
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 4}
  - {name: Div4, value: 5}
  - {name: Div8, value: 6}
  - {name: Div16, value: 7}
enum/RNGSEL:
  bit_size: 2
  variants:
  - {name: HSI48, value: 0}
  - {name: PLL1_Q, value: 1}
  - {name: LSE, value: 2}
  - {name: LSI, value: 3}
enum/RTCSEL:
  bit_size: 2
  variants:
  - {name: DISABLE, value: 0}
  - {name: LSE, value: 1}
  - {name: LSI, value: 2}
  - {name: HSE, value: 3}
enum/SAIASEL:
  bit_size: 3
  variants:
  - {name: PLL1_Q, value: 0}
  - {name: PLL2_P, value: 1}
  - {name: PLL3_P, value: 2}
  - {name: I2S_CKIN, value: 3}
  - {name: PER, value: 4}
enum/SAISEL:
  bit_size: 3
  variants:
  - {name: PLL1_Q, value: 0}
  - {name: PLL2_P, value: 1}
  - {name: PLL3_P, value: 2}
  - {name: I2S_CKIN, value: 3}
  - {name: PER, value: 4}
enum/SDMMCSEL:
  bit_size: 1
  variants:
  - {name: PLL1_Q, value: 0}
  - {name: PLL2_R, value: 1}
enum/SPDIFRXSEL:
  bit_size: 2
  variants:
  - {name: PLL1_Q, value: 0}
  - {name: PLL2_R, value: 1}
  - {name: PLL3_R, value: 2}
  - {name: HSI, value: 3}
enum/SPI45SEL:
  bit_size: 3
  variants:
  - {name: PCLK2, value: 0}
  - {name: PLL2_Q, value: 1}
  - {name: PLL3_Q, value: 2}
  - {name: HSI, value: 3}
  - {name: CSI, value: 4}
  - {name: HSE, value: 5}
enum/SPI6SEL:
  bit_size: 3
  variants:
  - {name: PCLK4, value: 0}
  - {name: PLL2_Q, value: 1}
  - {name: PLL3_Q, value: 2}
  - {name: HSI, value: 3}
  - {name: CSI, value: 4}
  - {name: HSE, value: 5}
enum/STOPWUCK:
  bit_size: 1
  variants:
  - {name: HSI, value: 0}
  - {name: CSI, value: 1}
enum/SW:
  bit_size: 3
  variants:
  - {name: HSI, value: 0}
  - {name: CSI, value: 1}
  - {name: HSE, value: 2}
  - {name: PLL1_P, value: 3}
enum/SWPMISEL:
  bit_size: 1
  variants:
  - {name: PCLK1, value: 0}
  - {name: HSI, value: 1}
enum/TIMPRE:
  bit_size: 1
  variants:
  - {name: DefaultX2, value: 0}
  - {name: DefaultX4, value: 1}
enum/USART16910SEL:
  bit_size: 3
  variants:
  - {name: PCLK2, value: 0}
  - {name: PLL2_Q, value: 1}
  - {name: PLL3_Q, value: 2}
  - {name: HSI, value: 3}
  - {name: CSI, value: 4}
  - {name: LSE, value: 5}
enum/USART234578SEL:
  bit_size: 3
  variants:
  - {name: PCLK1, value: 0}
  - {name: PLL2_Q, value: 1}
  - {name: PLL3_Q, value: 2}
  - {name: HSI, value: 3}
  - {name: CSI, value: 4}
  - {name: LSE, value: 5}
enum/USBSEL:
  bit_size: 2
  variants:
  - {name: DISABLE, value: 0}
  - {name: PLL1_Q, value: 1}
  - {name: PLL3_Q, value: 2}
  - {name: HSI48, value: 3}
