atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/ACCESSCTRL:
  items:
  - {name: LOCK, byte_offset: 0x0, fieldset: LOCK, reset_value: 0x4}
  - {name: FORCE_CORE_NS, byte_offset: 0x4, fieldset: FORCE_CORE_NS, reset_value: 0x0}
  - {name: CFGRESET, byte_offset: 0x8, fieldset: CFGRESET, access: Write, reset_value: 0x0}
  - {name: GPIO_NSMASK0, byte_offset: 0xC, reset_value: 0x0}
  - {name: GPIO_NSMASK1, byte_offset: 0x10, fieldset: GPIO_NSMASK1, reset_value: 0x0}
  - {name: ROM, byte_offset: 0x14, fieldset: OPEN_ACCESS, reset_value: 0xFF}
  - {name: XIP_MAIN, byte_offset: 0x18, fieldset: OPEN_ACCESS, reset_value: 0xFF}
  - {name: SRAM, byte_offset: 0x1C, array: {len: 10, stride: 4}, fieldset: OPEN_ACCESS, reset_value: 0xFF}
  - {name: DMA, byte_offset: 0x44, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: USBCTRL, byte_offset: 0x48, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: PIO0, byte_offset: 0x4C, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: PIO1, byte_offset: 0x50, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: PIO2, byte_offset: 0x54, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: CORESIGHT_TRACE, byte_offset: 0x58, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: CORESIGHT_PERIPH, byte_offset: 0x5C, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: SYSINFO, byte_offset: 0x60, fieldset: OPEN_ACCESS, reset_value: 0xFF}
  - {name: RESETS, byte_offset: 0x64, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: IO_BANK0, byte_offset: 0x68, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: IO_BANK1, byte_offset: 0x6C, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: PADS_BANK0, byte_offset: 0x70, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: PADS_QSPI, byte_offset: 0x74, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: BUSCTRL, byte_offset: 0x78, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: ADC0, byte_offset: 0x7C, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: HSTX, byte_offset: 0x80, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: I2C0, byte_offset: 0x84, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: I2C1, byte_offset: 0x88, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: PWM, byte_offset: 0x8C, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: SPI0, byte_offset: 0x90, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: SPI1, byte_offset: 0x94, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: TIMER0, byte_offset: 0x98, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: TIMER1, byte_offset: 0x9C, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: UART0, byte_offset: 0xA0, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: UART1, byte_offset: 0xA4, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: OTP, byte_offset: 0xA8, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: TBMAN, byte_offset: 0xAC, fieldset: SECURE_ACCESS, reset_value: 0xFC}
  - {name: POWMAN, byte_offset: 0xB0, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: TRNG, byte_offset: 0xB4, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: SHA256, byte_offset: 0xB8, fieldset: PRIVILEGED_WITH_DMA_ACCESS, reset_value: 0xF8}
  - {name: SYSCFG, byte_offset: 0xBC, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: CLOCKS, byte_offset: 0xC0, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: XOSC, byte_offset: 0xC4, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: ROSC, byte_offset: 0xC8, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: PLL_SYS, byte_offset: 0xCC, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: PLL_USB, byte_offset: 0xD0, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: TICKS, byte_offset: 0xD4, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: WATCHDOG, byte_offset: 0xD8, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: RSM, byte_offset: 0xDC, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: XIP_CTRL, byte_offset: 0xE0, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: XIP_QMI, byte_offset: 0xE4, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8}
  - {name: XIP_AUX, byte_offset: 0xE8, fieldset: PRIVILEGED_WITH_DMA_ACCESS, reset_value: 0xF8}
fieldset/LOCK:
  fields:
  - {name: CORE0, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: CORE1, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: DMA, bit_offset: 2, bit_size: 1, access: Read}
  - {name: DEBUG, bit_offset: 3, bit_size: 1, write_effect: OneToSet}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0xACCE}
fieldset/FORCE_CORE_NS:
  fields:
  - {name: CORE1, bit_offset: 1, bit_size: 1}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0xACCE}
fieldset/CFGRESET:
  fields:
  - {name: CFGRESET, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, write_key: 0xACCE}
fieldset/GPIO_NSMASK1:
  fields:
  - {name: GPIO, bit_offset: 0, bit_size: 16}
  - {name: USB_DP, bit_offset: 24, bit_size: 1}
  - {name: USB_DM, bit_offset: 25, bit_size: 1}
  - {name: QSPI_SCK, bit_offset: 26, bit_size: 1}
  - {name: QSPI_CSN, bit_offset: 27, bit_size: 1}
  - {name: QSPI_SD, bit_offset: 28, bit_size: 4}
fieldset/PERMISSIONS:
  fields:
  - {name: NSU, bit_offset: 0, bit_size: 1}
  - {name: NSP, bit_offset: 1, bit_size: 1}
  - {name: SU, bit_offset: 2, bit_size: 1}
  - {name: SP, bit_offset: 3, bit_size: 1}
  - {name: CORE0, bit_offset: 4, bit_size: 1}
  - {name: CORE1, bit_offset: 5, bit_size: 1}
  - {name: DMA, bit_offset: 6, bit_size: 1}
  - {name: DBG, bit_offset: 7, bit_size: 1}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0xACCE}
fieldset/OPEN_ACCESS: {extends: PERMISSIONS}
fieldset/SECURE_ACCESS: {extends: PERMISSIONS}
fieldset/PRIVILEGED_ACCESS: {extends: PERMISSIONS}
fieldset/PRIVILEGED_WITH_DMA_ACCESS: {extends: PERMISSIONS}
