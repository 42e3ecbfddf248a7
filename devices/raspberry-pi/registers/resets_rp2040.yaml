atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/RESETS:
  description: Holds peripherals in reset; most start there
  items:
  - {name: RESET, byte_offset: 0x0, fieldset: BLOCKS, reset_value: 0x1FFFFFF, description: "1 holds a block in reset, 0 lets it run"}
  - {name: WDSEL, byte_offset: 0x4, fieldset: BLOCKS, reset_value: 0x0, description: Blocks that the watchdog puts back into reset}
  - {name: RESET_DONE, byte_offset: 0x8, fieldset: BLOCKS, access: Read, reset_value: 0x0, description: Blocks that have left reset and can be used}
fieldset/BLOCKS:
  fields:
  - {name: ADC, bit_offset: 0, bit_size: 1, description: The bit of ADC}
  - {name: BUSCTRL, bit_offset: 1, bit_size: 1, description: The bit of BUSCTRL}
  - {name: DMA, bit_offset: 2, bit_size: 1, description: The bit of DMA}
  - {name: I2C0, bit_offset: 3, bit_size: 1, description: The bit of I2C0}
  - {name: I2C1, bit_offset: 4, bit_size: 1, description: The bit of I2C1}
  - {name: IO_BANK0, bit_offset: 5, bit_size: 1, description: The bit of IO_BANK0}
  - {name: IO_QSPI, bit_offset: 6, bit_size: 1, description: The bit of IO_QSPI}
  - {name: JTAG, bit_offset: 7, bit_size: 1, description: The bit of JTAG}
  - {name: PADS_BANK0, bit_offset: 8, bit_size: 1, description: The bit of PADS_BANK0}
  - {name: PADS_QSPI, bit_offset: 9, bit_size: 1, description: The bit of PADS_QSPI}
  - {name: PIO0, bit_offset: 10, bit_size: 1, description: The bit of PIO0}
  - {name: PIO1, bit_offset: 11, bit_size: 1, description: The bit of PIO1}
  - {name: PLL_SYS, bit_offset: 12, bit_size: 1, description: The bit of PLL_SYS}
  - {name: PLL_USB, bit_offset: 13, bit_size: 1, description: The bit of PLL_USB}
  - {name: PWM, bit_offset: 14, bit_size: 1, description: The bit of PWM}
  - {name: RTC, bit_offset: 15, bit_size: 1, description: The bit of RTC}
  - {name: SPI0, bit_offset: 16, bit_size: 1, description: The bit of SPI0}
  - {name: SPI1, bit_offset: 17, bit_size: 1, description: The bit of SPI1}
  - {name: SYSCFG, bit_offset: 18, bit_size: 1, description: The bit of SYSCFG}
  - {name: SYSINFO, bit_offset: 19, bit_size: 1, description: The bit of SYSINFO}
  - {name: TBMAN, bit_offset: 20, bit_size: 1, description: The bit of TBMAN}
  - {name: TIMER, bit_offset: 21, bit_size: 1, description: The bit of TIMER}
  - {name: UART0, bit_offset: 22, bit_size: 1, description: The bit of UART0}
  - {name: UART1, bit_offset: 23, bit_size: 1, description: The bit of UART1}
  - {name: USBCTRL, bit_offset: 24, bit_size: 1, description: The bit of USBCTRL}
