atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/ACCESSCTRL:
  description: Says who may use each block of the chip
  items:
  - {name: LOCK, byte_offset: 0x0, fieldset: LOCK, reset_value: 0x4, description: Masters that may change nothing here until the next reset}
  - {name: FORCE_CORE_NS, byte_offset: 0x4, fieldset: FORCE_CORE_NS, reset_value: 0x0, description: Makes all accesses of a core Non-secure}
  - {name: CFGRESET, byte_offset: 0x8, fieldset: CFGRESET, access: Write, reset_value: 0x0, description: "1 restores the permissions, but not LOCK and FORCE_CORE_NS"}
  - {name: GPIO_NSMASK0, byte_offset: 0xC, reset_value: 0x0, description: Which of pins 0 to 31 Non-secure code may use}
  - {name: GPIO_NSMASK1, byte_offset: 0x10, fieldset: GPIO_NSMASK1, reset_value: 0x0, description: Which of the other pins Non-secure code may use}
  - {name: ROM, byte_offset: 0x14, fieldset: OPEN_ACCESS, reset_value: 0xFF, description: Who may use ROM}
  - {name: XIP_MAIN, byte_offset: 0x18, fieldset: OPEN_ACCESS, reset_value: 0xFF, description: Who may use XIP_MAIN}
  - {name: SRAM, byte_offset: 0x1C, array: {len: 10, stride: 4}, fieldset: OPEN_ACCESS, reset_value: 0xFF, description: Who may use each bank of RAM}
  - {name: DMA, byte_offset: 0x44, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use DMA}
  - {name: USBCTRL, byte_offset: 0x48, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use USBCTRL}
  - {name: PIO0, byte_offset: 0x4C, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use PIO0}
  - {name: PIO1, byte_offset: 0x50, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use PIO1}
  - {name: PIO2, byte_offset: 0x54, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use PIO2}
  - {name: CORESIGHT_TRACE, byte_offset: 0x58, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use CORESIGHT_TRACE}
  - {name: CORESIGHT_PERIPH, byte_offset: 0x5C, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use CORESIGHT_PERIPH}
  - {name: SYSINFO, byte_offset: 0x60, fieldset: OPEN_ACCESS, reset_value: 0xFF, description: Who may use SYSINFO}
  - {name: RESETS, byte_offset: 0x64, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use RESETS}
  - {name: IO_BANK0, byte_offset: 0x68, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use IO_BANK0}
  - {name: IO_BANK1, byte_offset: 0x6C, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use IO_BANK1}
  - {name: PADS_BANK0, byte_offset: 0x70, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use PADS_BANK0}
  - {name: PADS_QSPI, byte_offset: 0x74, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use PADS_QSPI}
  - {name: BUSCTRL, byte_offset: 0x78, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use BUSCTRL}
  - {name: ADC0, byte_offset: 0x7C, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use ADC0}
  - {name: HSTX, byte_offset: 0x80, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use HSTX}
  - {name: I2C0, byte_offset: 0x84, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use I2C0}
  - {name: I2C1, byte_offset: 0x88, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use I2C1}
  - {name: PWM, byte_offset: 0x8C, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use PWM}
  - {name: SPI0, byte_offset: 0x90, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use SPI0}
  - {name: SPI1, byte_offset: 0x94, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use SPI1}
  - {name: TIMER0, byte_offset: 0x98, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use TIMER0}
  - {name: TIMER1, byte_offset: 0x9C, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use TIMER1}
  - {name: UART0, byte_offset: 0xA0, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use UART0}
  - {name: UART1, byte_offset: 0xA4, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use UART1}
  - {name: OTP, byte_offset: 0xA8, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use OTP}
  - {name: TBMAN, byte_offset: 0xAC, fieldset: SECURE_ACCESS, reset_value: 0xFC, description: Who may use TBMAN}
  - {name: POWMAN, byte_offset: 0xB0, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use POWMAN}
  - {name: TRNG, byte_offset: 0xB4, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use TRNG}
  - {name: SHA256, byte_offset: 0xB8, fieldset: PRIVILEGED_WITH_DMA_ACCESS, reset_value: 0xF8, description: Who may use SHA256}
  - {name: SYSCFG, byte_offset: 0xBC, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use SYSCFG}
  - {name: CLOCKS, byte_offset: 0xC0, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use CLOCKS}
  - {name: XOSC, byte_offset: 0xC4, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use XOSC}
  - {name: ROSC, byte_offset: 0xC8, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use ROSC}
  - {name: PLL_SYS, byte_offset: 0xCC, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use PLL_SYS}
  - {name: PLL_USB, byte_offset: 0xD0, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use PLL_USB}
  - {name: TICKS, byte_offset: 0xD4, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use TICKS}
  - {name: WATCHDOG, byte_offset: 0xD8, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use WATCHDOG}
  - {name: RSM, byte_offset: 0xDC, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use RSM}
  - {name: XIP_CTRL, byte_offset: 0xE0, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use XIP_CTRL}
  - {name: XIP_QMI, byte_offset: 0xE4, fieldset: PRIVILEGED_ACCESS, reset_value: 0xB8, description: Who may use XIP_QMI}
  - {name: XIP_AUX, byte_offset: 0xE8, fieldset: PRIVILEGED_WITH_DMA_ACCESS, reset_value: 0xF8, description: Who may use XIP_AUX}
fieldset/LOCK:
  fields:
  - {name: CORE0, bit_offset: 0, bit_size: 1, write_effect: OneToSet, description: Core 0}
  - {name: CORE1, bit_offset: 1, bit_size: 1, write_effect: OneToSet, description: Core 1}
  - {name: DMA, bit_offset: 2, bit_size: 1, access: Read, description: The DMA controller}
  - {name: DEBUG, bit_offset: 3, bit_size: 1, write_effect: OneToSet, description: A debugger}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0xACCE, description: The key that every write carries}
fieldset/FORCE_CORE_NS:
  fields:
  - {name: CORE1, bit_offset: 1, bit_size: 1, description: Core 1}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0xACCE, description: The key that every write carries}
fieldset/CFGRESET:
  fields:
  - {name: CFGRESET, bit_offset: 0, bit_size: 1, write_effect: OneToSet, description: "1 restores the permissions, but not LOCK and FORCE_CORE_NS"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, write_key: 0xACCE, description: The key that every write carries}
fieldset/GPIO_NSMASK1:
  fields:
  - {name: GPIO, bit_offset: 0, bit_size: 16, description: "Pins 32 to 47, one bit each"}
  - {name: USB_DP, bit_offset: 24, bit_size: 1, description: The USB D+ pin}
  - {name: USB_DM, bit_offset: 25, bit_size: 1, description: The USB D- pin}
  - {name: QSPI_SCK, bit_offset: 26, bit_size: 1, description: The flash clock pin}
  - {name: QSPI_CSN, bit_offset: 27, bit_size: 1, description: The flash select pin}
  - {name: QSPI_SD, bit_offset: 28, bit_size: 4, description: The four flash data pins}
fieldset/PERMISSIONS:
  fields:
  - {name: NSU, bit_offset: 0, bit_size: 1, description: "Non-secure code without privilege, if NSP is set too"}
  - {name: NSP, bit_offset: 1, bit_size: 1, description: Non-secure code with privilege}
  - {name: SU, bit_offset: 2, bit_size: 1, description: "Secure code without privilege, if SP is set too"}
  - {name: SP, bit_offset: 3, bit_size: 1, description: Secure code with privilege}
  - {name: CORE0, bit_offset: 4, bit_size: 1, description: Core 0}
  - {name: CORE1, bit_offset: 5, bit_size: 1, description: Core 1}
  - {name: DMA, bit_offset: 6, bit_size: 1, description: The DMA controller}
  - {name: DBG, bit_offset: 7, bit_size: 1, description: A debugger}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0xACCE, description: The key that every write carries}
fieldset/OPEN_ACCESS: {extends: PERMISSIONS}
fieldset/SECURE_ACCESS: {extends: PERMISSIONS}
fieldset/PRIVILEGED_ACCESS: {extends: PERMISSIONS}
fieldset/PRIVILEGED_WITH_DMA_ACCESS: {extends: PERMISSIONS}
