atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/RESETS:
  items:
  - {name: RESET, byte_offset: 0x0, fieldset: BLOCKS, reset_value: 0x1FFFFFFF}
  - {name: WDSEL, byte_offset: 0x4, fieldset: BLOCKS, reset_value: 0x0}
  - {name: RESET_DONE, byte_offset: 0x8, fieldset: BLOCKS, access: Read, reset_value: 0x0}
fieldset/BLOCKS:
  fields:
  - {name: ADC, bit_offset: 0, bit_size: 1}
  - {name: BUSCTRL, bit_offset: 1, bit_size: 1}
  - {name: DMA, bit_offset: 2, bit_size: 1}
  - {name: HSTX, bit_offset: 3, bit_size: 1}
  - {name: I2C0, bit_offset: 4, bit_size: 1}
  - {name: I2C1, bit_offset: 5, bit_size: 1}
  - {name: IO_BANK0, bit_offset: 6, bit_size: 1}
  - {name: IO_QSPI, bit_offset: 7, bit_size: 1}
  - {name: JTAG, bit_offset: 8, bit_size: 1}
  - {name: PADS_BANK0, bit_offset: 9, bit_size: 1}
  - {name: PADS_QSPI, bit_offset: 10, bit_size: 1}
  - {name: PIO0, bit_offset: 11, bit_size: 1}
  - {name: PIO1, bit_offset: 12, bit_size: 1}
  - {name: PIO2, bit_offset: 13, bit_size: 1}
  - {name: PLL_SYS, bit_offset: 14, bit_size: 1}
  - {name: PLL_USB, bit_offset: 15, bit_size: 1}
  - {name: PWM, bit_offset: 16, bit_size: 1}
  - {name: SHA256, bit_offset: 17, bit_size: 1}
  - {name: SPI0, bit_offset: 18, bit_size: 1}
  - {name: SPI1, bit_offset: 19, bit_size: 1}
  - {name: SYSCFG, bit_offset: 20, bit_size: 1}
  - {name: SYSINFO, bit_offset: 21, bit_size: 1}
  - {name: TBMAN, bit_offset: 22, bit_size: 1}
  - {name: TIMER0, bit_offset: 23, bit_size: 1}
  - {name: TIMER1, bit_offset: 24, bit_size: 1}
  - {name: TRNG, bit_offset: 25, bit_size: 1}
  - {name: UART0, bit_offset: 26, bit_size: 1}
  - {name: UART1, bit_offset: 27, bit_size: 1}
  - {name: USBCTRL, bit_offset: 28, bit_size: 1}
