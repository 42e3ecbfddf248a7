atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/CLOCKS:
  items:
  - {name: CLK_GPOUT, byte_offset: 0x0, array: {len: 4, stride: 12}, block: CLK_GPOUT}
  - {name: CLK_REF_CTRL, byte_offset: 0x30, fieldset: CLK_REF_CTRL, reset_value: 0x0}
  - {name: CLK_REF_DIV, byte_offset: 0x34, fieldset: CLK_REF_DIV, reset_value: 0x10000}
  - {name: CLK_REF_SELECTED, byte_offset: 0x38, fieldset: CLK_REF_SELECTED, access: Read, reset_value: 0x1}
  - {name: CLK_SYS_CTRL, byte_offset: 0x3C, fieldset: CLK_SYS_CTRL, reset_value: 0x41}
  - {name: CLK_SYS_DIV, byte_offset: 0x40, fieldset: CLK_SYS_DIV, reset_value: 0x10000}
  - {name: CLK_SYS_SELECTED, byte_offset: 0x44, fieldset: CLK_SYS_SELECTED, access: Read, reset_value: 0x1}
  - {name: CLK_PERI_CTRL, byte_offset: 0x48, fieldset: CLK_PERI_CTRL, reset_value: 0x0}
  - {name: CLK_PERI_DIV, byte_offset: 0x4C, fieldset: CLK_PERI_DIV, reset_value: 0x10000}
  - {name: CLK_PERI_SELECTED, byte_offset: 0x50, fieldset: CLK_PERI_SELECTED, access: Read, reset_value: 0x1}
  - {name: CLK_HSTX_CTRL, byte_offset: 0x54, fieldset: CLK_HSTX_CTRL, reset_value: 0x0}
  - {name: CLK_HSTX_DIV, byte_offset: 0x58, fieldset: CLK_HSTX_DIV, reset_value: 0x10000}
  - {name: CLK_HSTX_SELECTED, byte_offset: 0x5C, fieldset: CLK_HSTX_SELECTED, access: Read, reset_value: 0x1}
  - {name: CLK_USB_CTRL, byte_offset: 0x60, fieldset: CLK_USB_CTRL, reset_value: 0x0}
  - {name: CLK_USB_DIV, byte_offset: 0x64, fieldset: CLK_USB_DIV, reset_value: 0x10000}
  - {name: CLK_USB_SELECTED, byte_offset: 0x68, fieldset: CLK_USB_SELECTED, access: Read, reset_value: 0x1}
  - {name: CLK_ADC_CTRL, byte_offset: 0x6C, fieldset: CLK_ADC_CTRL, reset_value: 0x0}
  - {name: CLK_ADC_DIV, byte_offset: 0x70, fieldset: CLK_ADC_DIV, reset_value: 0x10000}
  - {name: CLK_ADC_SELECTED, byte_offset: 0x74, fieldset: CLK_ADC_SELECTED, access: Read, reset_value: 0x1}
  - {name: DFTCLK_XOSC_CTRL, byte_offset: 0x78, fieldset: DFTCLK_XOSC_CTRL, reset_value: 0x0}
  - {name: DFTCLK_ROSC_CTRL, byte_offset: 0x7C, fieldset: DFTCLK_ROSC_CTRL, reset_value: 0x0}
  - {name: DFTCLK_LPOSC_CTRL, byte_offset: 0x80, fieldset: DFTCLK_LPOSC_CTRL, reset_value: 0x0}
  - {name: CLK_SYS_RESUS_CTRL, byte_offset: 0x84, fieldset: CLK_SYS_RESUS_CTRL, reset_value: 0xFF}
  - {name: CLK_SYS_RESUS_STATUS, byte_offset: 0x88, fieldset: CLK_SYS_RESUS_STATUS, access: Read, reset_value: 0x0}
  - {name: FC0_REF_KHZ, byte_offset: 0x8C, fieldset: FC0_REF_KHZ, reset_value: 0x0}
  - {name: FC0_MIN_KHZ, byte_offset: 0x90, fieldset: FC0_MIN_KHZ, reset_value: 0x0}
  - {name: FC0_MAX_KHZ, byte_offset: 0x94, fieldset: FC0_MAX_KHZ, reset_value: 0x1FFFFFF}
  - {name: FC0_DELAY, byte_offset: 0x98, fieldset: FC0_DELAY, reset_value: 0x1}
  - {name: FC0_INTERVAL, byte_offset: 0x9C, fieldset: FC0_INTERVAL, reset_value: 0x8}
  - {name: FC0_SRC, byte_offset: 0xA0, fieldset: FC0_SRC, reset_value: 0x0}
  - {name: FC0_STATUS, byte_offset: 0xA4, fieldset: FC0_STATUS, access: Read, reset_value: 0x0}
  - {name: FC0_RESULT, byte_offset: 0xA8, fieldset: FC0_RESULT, access: Read, reset_value: 0x0}
  - {name: WAKE_EN0, byte_offset: 0xAC, fieldset: GATES0, reset_value: 0xFFFFFFFF}
  - {name: WAKE_EN1, byte_offset: 0xB0, fieldset: GATES1, reset_value: 0x7FFFFFFF}
  - {name: SLEEP_EN0, byte_offset: 0xB4, fieldset: GATES0, reset_value: 0xFFFFFFFF}
  - {name: SLEEP_EN1, byte_offset: 0xB8, fieldset: GATES1, reset_value: 0x7FFFFFFF}
  - {name: ENABLED0, byte_offset: 0xBC, fieldset: GATES0, access: Read, reset_value: 0x0}
  - {name: ENABLED1, byte_offset: 0xC0, fieldset: GATES1, access: Read, reset_value: 0x0}
  - {name: INTR, byte_offset: 0xC4, fieldset: EVENTS, access: Read, reset_value: 0x0}
  - {name: INTE, byte_offset: 0xC8, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0xCC, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0xD0, fieldset: EVENTS, access: Read, reset_value: 0x0}
block/CLK_GPOUT:
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CLK_GPOUT_CTRL, reset_value: 0x0}
  - {name: DIV, byte_offset: 0x4, fieldset: CLK_GPOUT_DIV, reset_value: 0x10000}
  - {name: SELECTED, byte_offset: 0x8, fieldset: CLK_GPOUT_SELECTED, access: Read, reset_value: 0x1}
fieldset/CLK_GPOUT_CTRL:
  fields:
  - {name: AUXSRC, bit_offset: 5, bit_size: 4, enum: GPOUT_AUXSRC}
  - {name: KILL, bit_offset: 10, bit_size: 1}
  - {name: ENABLE, bit_offset: 11, bit_size: 1}
  - {name: DC50, bit_offset: 12, bit_size: 1}
  - {name: PHASE, bit_offset: 16, bit_size: 2}
  - {name: NUDGE, bit_offset: 20, bit_size: 1}
  - {name: ENABLED, bit_offset: 28, bit_size: 1, access: Read}
fieldset/CLK_GPOUT_DIV:
  fields:
  - {name: FRAC, bit_offset: 0, bit_size: 16}
  - {name: INT, bit_offset: 16, bit_size: 16}
fieldset/CLK_GPOUT_SELECTED:
  fields:
  - {name: SELECTED, bit_offset: 0, bit_size: 1}
fieldset/CLK_REF_CTRL:
  fields:
  - {name: SRC, bit_offset: 0, bit_size: 2, enum: REF_SRC}
  - {name: AUXSRC, bit_offset: 5, bit_size: 2, enum: REF_AUXSRC}
fieldset/CLK_REF_DIV:
  fields:
  - {name: INT, bit_offset: 16, bit_size: 8}
fieldset/CLK_REF_SELECTED:
  fields:
  - {name: CLK_REF_SELECTED, bit_offset: 0, bit_size: 4}
fieldset/CLK_SYS_CTRL:
  fields:
  - {name: SRC, bit_offset: 0, bit_size: 1, enum: SYS_SRC}
  - {name: AUXSRC, bit_offset: 5, bit_size: 3, enum: SYS_AUXSRC}
fieldset/CLK_SYS_DIV:
  fields:
  - {name: FRAC, bit_offset: 0, bit_size: 16}
  - {name: INT, bit_offset: 16, bit_size: 16}
fieldset/CLK_SYS_SELECTED:
  fields:
  - {name: CLK_SYS_SELECTED, bit_offset: 0, bit_size: 2}
fieldset/CLK_PERI_CTRL:
  fields:
  - {name: AUXSRC, bit_offset: 5, bit_size: 3, enum: PERI_AUXSRC}
  - {name: KILL, bit_offset: 10, bit_size: 1}
  - {name: ENABLE, bit_offset: 11, bit_size: 1}
  - {name: ENABLED, bit_offset: 28, bit_size: 1, access: Read}
fieldset/CLK_PERI_DIV:
  fields:
  - {name: INT, bit_offset: 16, bit_size: 2}
fieldset/CLK_PERI_SELECTED:
  fields:
  - {name: CLK_PERI_SELECTED, bit_offset: 0, bit_size: 1}
fieldset/CLK_HSTX_CTRL:
  fields:
  - {name: AUXSRC, bit_offset: 5, bit_size: 3, enum: HSTX_AUXSRC}
  - {name: KILL, bit_offset: 10, bit_size: 1}
  - {name: ENABLE, bit_offset: 11, bit_size: 1}
  - {name: PHASE, bit_offset: 16, bit_size: 2}
  - {name: NUDGE, bit_offset: 20, bit_size: 1}
  - {name: ENABLED, bit_offset: 28, bit_size: 1, access: Read}
fieldset/CLK_HSTX_DIV:
  fields:
  - {name: INT, bit_offset: 16, bit_size: 2}
fieldset/CLK_HSTX_SELECTED:
  fields:
  - {name: CLK_HSTX_SELECTED, bit_offset: 0, bit_size: 1}
fieldset/CLK_USB_CTRL:
  fields:
  - {name: AUXSRC, bit_offset: 5, bit_size: 3, enum: USB_AUXSRC}
  - {name: KILL, bit_offset: 10, bit_size: 1}
  - {name: ENABLE, bit_offset: 11, bit_size: 1}
  - {name: PHASE, bit_offset: 16, bit_size: 2}
  - {name: NUDGE, bit_offset: 20, bit_size: 1}
  - {name: ENABLED, bit_offset: 28, bit_size: 1, access: Read}
fieldset/CLK_USB_DIV:
  fields:
  - {name: INT, bit_offset: 16, bit_size: 4}
fieldset/CLK_USB_SELECTED:
  fields:
  - {name: CLK_USB_SELECTED, bit_offset: 0, bit_size: 1}
fieldset/CLK_ADC_CTRL:
  fields:
  - {name: AUXSRC, bit_offset: 5, bit_size: 3, enum: ADC_AUXSRC}
  - {name: KILL, bit_offset: 10, bit_size: 1}
  - {name: ENABLE, bit_offset: 11, bit_size: 1}
  - {name: PHASE, bit_offset: 16, bit_size: 2}
  - {name: NUDGE, bit_offset: 20, bit_size: 1}
  - {name: ENABLED, bit_offset: 28, bit_size: 1, access: Read}
fieldset/CLK_ADC_DIV:
  fields:
  - {name: INT, bit_offset: 16, bit_size: 4}
fieldset/CLK_ADC_SELECTED:
  fields:
  - {name: CLK_ADC_SELECTED, bit_offset: 0, bit_size: 1}
fieldset/DFTCLK_XOSC_CTRL:
  fields:
  - {name: SRC, bit_offset: 0, bit_size: 2, enum: DFTCLK_XOSC_SRC}
fieldset/DFTCLK_ROSC_CTRL:
  fields:
  - {name: SRC, bit_offset: 0, bit_size: 2, enum: DFTCLK_ROSC_SRC}
fieldset/DFTCLK_LPOSC_CTRL:
  fields:
  - {name: SRC, bit_offset: 0, bit_size: 2, enum: DFTCLK_LPOSC_SRC}
fieldset/CLK_SYS_RESUS_CTRL:
  fields:
  - {name: TIMEOUT, bit_offset: 0, bit_size: 8}
  - {name: ENABLE, bit_offset: 8, bit_size: 1}
  - {name: FRCE, bit_offset: 12, bit_size: 1}
  - {name: CLEAR, bit_offset: 16, bit_size: 1}
fieldset/CLK_SYS_RESUS_STATUS:
  fields:
  - {name: RESUSSED, bit_offset: 0, bit_size: 1}
fieldset/FC0_REF_KHZ:
  fields:
  - {name: FC0_REF_KHZ, bit_offset: 0, bit_size: 20}
fieldset/FC0_MIN_KHZ:
  fields:
  - {name: FC0_MIN_KHZ, bit_offset: 0, bit_size: 25}
fieldset/FC0_MAX_KHZ:
  fields:
  - {name: FC0_MAX_KHZ, bit_offset: 0, bit_size: 25}
fieldset/FC0_DELAY:
  fields:
  - {name: FC0_DELAY, bit_offset: 0, bit_size: 3}
fieldset/FC0_INTERVAL:
  fields:
  - {name: FC0_INTERVAL, bit_offset: 0, bit_size: 4}
fieldset/FC0_SRC:
  fields:
  - {name: FC0_SRC, bit_offset: 0, bit_size: 8, enum: CountedClock}
fieldset/FC0_STATUS:
  fields:
  - {name: PASS, bit_offset: 0, bit_size: 1}
  - {name: DONE, bit_offset: 4, bit_size: 1}
  - {name: RUNNING, bit_offset: 8, bit_size: 1}
  - {name: WAITING, bit_offset: 12, bit_size: 1}
  - {name: FAIL, bit_offset: 16, bit_size: 1}
  - {name: SLOW, bit_offset: 20, bit_size: 1}
  - {name: FAST, bit_offset: 24, bit_size: 1}
  - {name: DIED, bit_offset: 28, bit_size: 1}
fieldset/FC0_RESULT:
  fields:
  - {name: FRAC, bit_offset: 0, bit_size: 5}
  - {name: KHZ, bit_offset: 5, bit_size: 25}
fieldset/GATES0:
  fields:
  - {name: CLK_SYS_CLOCKS, bit_offset: 0, bit_size: 1}
  - {name: CLK_SYS_ACCESSCTRL, bit_offset: 1, bit_size: 1}
  - {name: CLK_ADC, bit_offset: 2, bit_size: 1}
  - {name: CLK_SYS_ADC, bit_offset: 3, bit_size: 1}
  - {name: CLK_SYS_BOOTRAM, bit_offset: 4, bit_size: 1}
  - {name: CLK_SYS_BUSCTRL, bit_offset: 5, bit_size: 1}
  - {name: CLK_SYS_BUSFABRIC, bit_offset: 6, bit_size: 1}
  - {name: CLK_SYS_DMA, bit_offset: 7, bit_size: 1}
  - {name: CLK_SYS_GLITCH_DETECTOR, bit_offset: 8, bit_size: 1}
  - {name: CLK_HSTX, bit_offset: 9, bit_size: 1}
  - {name: CLK_SYS_HSTX, bit_offset: 10, bit_size: 1}
  - {name: CLK_SYS_I2C0, bit_offset: 11, bit_size: 1}
  - {name: CLK_SYS_I2C1, bit_offset: 12, bit_size: 1}
  - {name: CLK_SYS_IO, bit_offset: 13, bit_size: 1}
  - {name: CLK_SYS_JTAG, bit_offset: 14, bit_size: 1}
  - {name: CLK_REF_OTP, bit_offset: 15, bit_size: 1}
  - {name: CLK_SYS_OTP, bit_offset: 16, bit_size: 1}
  - {name: CLK_SYS_PADS, bit_offset: 17, bit_size: 1}
  - {name: CLK_SYS_PIO0, bit_offset: 18, bit_size: 1}
  - {name: CLK_SYS_PIO1, bit_offset: 19, bit_size: 1}
  - {name: CLK_SYS_PIO2, bit_offset: 20, bit_size: 1}
  - {name: CLK_SYS_PLL_SYS, bit_offset: 21, bit_size: 1}
  - {name: CLK_SYS_PLL_USB, bit_offset: 22, bit_size: 1}
  - {name: CLK_REF_POWMAN, bit_offset: 23, bit_size: 1}
  - {name: CLK_SYS_POWMAN, bit_offset: 24, bit_size: 1}
  - {name: CLK_SYS_PWM, bit_offset: 25, bit_size: 1}
  - {name: CLK_SYS_RESETS, bit_offset: 26, bit_size: 1}
  - {name: CLK_SYS_ROM, bit_offset: 27, bit_size: 1}
  - {name: CLK_SYS_ROSC, bit_offset: 28, bit_size: 1}
  - {name: CLK_SYS_PSM, bit_offset: 29, bit_size: 1}
  - {name: CLK_SYS_SHA256, bit_offset: 30, bit_size: 1}
  - {name: CLK_SYS_SIO, bit_offset: 31, bit_size: 1}
fieldset/GATES1:
  fields:
  - {name: CLK_PERI_SPI0, bit_offset: 0, bit_size: 1}
  - {name: CLK_SYS_SPI0, bit_offset: 1, bit_size: 1}
  - {name: CLK_PERI_SPI1, bit_offset: 2, bit_size: 1}
  - {name: CLK_SYS_SPI1, bit_offset: 3, bit_size: 1}
  - {name: CLK_SYS_SRAM0, bit_offset: 4, bit_size: 1}
  - {name: CLK_SYS_SRAM1, bit_offset: 5, bit_size: 1}
  - {name: CLK_SYS_SRAM2, bit_offset: 6, bit_size: 1}
  - {name: CLK_SYS_SRAM3, bit_offset: 7, bit_size: 1}
  - {name: CLK_SYS_SRAM4, bit_offset: 8, bit_size: 1}
  - {name: CLK_SYS_SRAM5, bit_offset: 9, bit_size: 1}
  - {name: CLK_SYS_SRAM6, bit_offset: 10, bit_size: 1}
  - {name: CLK_SYS_SRAM7, bit_offset: 11, bit_size: 1}
  - {name: CLK_SYS_SRAM8, bit_offset: 12, bit_size: 1}
  - {name: CLK_SYS_SRAM9, bit_offset: 13, bit_size: 1}
  - {name: CLK_SYS_SYSCFG, bit_offset: 14, bit_size: 1}
  - {name: CLK_SYS_SYSINFO, bit_offset: 15, bit_size: 1}
  - {name: CLK_SYS_TBMAN, bit_offset: 16, bit_size: 1}
  - {name: CLK_REF_TICKS, bit_offset: 17, bit_size: 1}
  - {name: CLK_SYS_TICKS, bit_offset: 18, bit_size: 1}
  - {name: CLK_SYS_TIMER0, bit_offset: 19, bit_size: 1}
  - {name: CLK_SYS_TIMER1, bit_offset: 20, bit_size: 1}
  - {name: CLK_SYS_TRNG, bit_offset: 21, bit_size: 1}
  - {name: CLK_PERI_UART0, bit_offset: 22, bit_size: 1}
  - {name: CLK_SYS_UART0, bit_offset: 23, bit_size: 1}
  - {name: CLK_PERI_UART1, bit_offset: 24, bit_size: 1}
  - {name: CLK_SYS_UART1, bit_offset: 25, bit_size: 1}
  - {name: CLK_SYS_USBCTRL, bit_offset: 26, bit_size: 1}
  - {name: CLK_USB, bit_offset: 27, bit_size: 1}
  - {name: CLK_SYS_WATCHDOG, bit_offset: 28, bit_size: 1}
  - {name: CLK_SYS_XIP, bit_offset: 29, bit_size: 1}
  - {name: CLK_SYS_XOSC, bit_offset: 30, bit_size: 1}
fieldset/EVENTS:
  fields:
  - {name: CLK_SYS_RESUS, bit_offset: 0, bit_size: 1}
enum/GPOUT_AUXSRC:
  bit_size: 4
  variants:
  - {name: CLKSRC_PLL_SYS, value: 0}
  - {name: CLKSRC_GPIN0, value: 1}
  - {name: CLKSRC_GPIN1, value: 2}
  - {name: CLKSRC_PLL_USB, value: 3}
  - {name: CLKSRC_PLL_USB_PRIMARY_REF_OPCG, value: 4}
  - {name: ROSC_CLKSRC, value: 5}
  - {name: XOSC_CLKSRC, value: 6}
  - {name: LPOSC_CLKSRC, value: 7}
  - {name: CLK_SYS, value: 8}
  - {name: CLK_USB, value: 9}
  - {name: CLK_ADC, value: 10}
  - {name: CLK_REF, value: 11}
  - {name: CLK_PERI, value: 12}
  - {name: CLK_HSTX, value: 13}
  - {name: OTP_CLK2FC, value: 14}
enum/REF_SRC:
  bit_size: 2
  variants:
  - {name: ROSC_CLKSRC_PH, value: 0}
  - {name: CLKSRC_CLK_REF_AUX, value: 1}
  - {name: XOSC_CLKSRC, value: 2}
  - {name: LPOSC_CLKSRC, value: 3}
enum/REF_AUXSRC:
  bit_size: 2
  variants:
  - {name: CLKSRC_PLL_USB, value: 0}
  - {name: CLKSRC_GPIN0, value: 1}
  - {name: CLKSRC_GPIN1, value: 2}
  - {name: CLKSRC_PLL_USB_PRIMARY_REF_OPCG, value: 3}
enum/SYS_SRC:
  bit_size: 1
  variants:
  - {name: CLK_REF, value: 0}
  - {name: CLKSRC_CLK_SYS_AUX, value: 1}
enum/SYS_AUXSRC:
  bit_size: 3
  variants:
  - {name: CLKSRC_PLL_SYS, value: 0}
  - {name: CLKSRC_PLL_USB, value: 1}
  - {name: ROSC_CLKSRC, value: 2}
  - {name: XOSC_CLKSRC, value: 3}
  - {name: CLKSRC_GPIN0, value: 4}
  - {name: CLKSRC_GPIN1, value: 5}
enum/PERI_AUXSRC:
  bit_size: 3
  variants:
  - {name: CLK_SYS, value: 0}
  - {name: CLKSRC_PLL_SYS, value: 1}
  - {name: CLKSRC_PLL_USB, value: 2}
  - {name: ROSC_CLKSRC_PH, value: 3}
  - {name: XOSC_CLKSRC, value: 4}
  - {name: CLKSRC_GPIN0, value: 5}
  - {name: CLKSRC_GPIN1, value: 6}
enum/HSTX_AUXSRC:
  bit_size: 3
  variants:
  - {name: CLK_SYS, value: 0}
  - {name: CLKSRC_PLL_SYS, value: 1}
  - {name: CLKSRC_PLL_USB, value: 2}
  - {name: CLKSRC_GPIN0, value: 3}
  - {name: CLKSRC_GPIN1, value: 4}
enum/USB_AUXSRC:
  bit_size: 3
  variants:
  - {name: CLKSRC_PLL_USB, value: 0}
  - {name: CLKSRC_PLL_SYS, value: 1}
  - {name: ROSC_CLKSRC_PH, value: 2}
  - {name: XOSC_CLKSRC, value: 3}
  - {name: CLKSRC_GPIN0, value: 4}
  - {name: CLKSRC_GPIN1, value: 5}
enum/ADC_AUXSRC:
  bit_size: 3
  variants:
  - {name: CLKSRC_PLL_USB, value: 0}
  - {name: CLKSRC_PLL_SYS, value: 1}
  - {name: ROSC_CLKSRC_PH, value: 2}
  - {name: XOSC_CLKSRC, value: 3}
  - {name: CLKSRC_GPIN0, value: 4}
  - {name: CLKSRC_GPIN1, value: 5}
enum/DFTCLK_XOSC_SRC:
  bit_size: 2
  variants:
  - {name: "NULL", value: 0}
  - {name: CLKSRC_PLL_USB_PRIMARY, value: 1}
  - {name: CLKSRC_GPIN0, value: 2}
enum/DFTCLK_ROSC_SRC:
  bit_size: 2
  variants:
  - {name: "NULL", value: 0}
  - {name: CLKSRC_PLL_SYS_PRIMARY_ROSC, value: 1}
  - {name: CLKSRC_GPIN1, value: 2}
enum/DFTCLK_LPOSC_SRC:
  bit_size: 2
  variants:
  - {name: "NULL", value: 0}
  - {name: CLKSRC_PLL_USB_PRIMARY_LPOSC, value: 1}
  - {name: CLKSRC_GPIN1, value: 2}
enum/CountedClock:
  bit_size: 8
  variants:
  - {name: "NULL", value: 0}
  - {name: PLL_SYS_CLKSRC_PRIMARY, value: 1}
  - {name: PLL_USB_CLKSRC_PRIMARY, value: 2}
  - {name: ROSC_CLKSRC, value: 3}
  - {name: ROSC_CLKSRC_PH, value: 4}
  - {name: XOSC_CLKSRC, value: 5}
  - {name: CLKSRC_GPIN0, value: 6}
  - {name: CLKSRC_GPIN1, value: 7}
  - {name: CLK_REF, value: 8}
  - {name: CLK_SYS, value: 9}
  - {name: CLK_PERI, value: 10}
  - {name: CLK_USB, value: 11}
  - {name: CLK_ADC, value: 12}
  - {name: CLK_HSTX, value: 13}
  - {name: LPOSC_CLKSRC, value: 14}
  - {name: OTP_CLK2FC, value: 15}
  - {name: PLL_USB_CLKSRC_PRIMARY_DFT, value: 16}
