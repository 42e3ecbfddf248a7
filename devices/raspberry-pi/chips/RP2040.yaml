name: RP2040
description: "Two Cortex-M0+ cores at up to 133 MHz, with 264 KB of RAM and two PIO blocks"
cpu: {name: CM0PLUS, fpu: none, priority_bits: 2}
memory:
  ROM: {kind: rom, address: 0x0, size: 0x4000}
  FLASH: {kind: flash, address: 0x10000000, size: 0x200000}
  XIP_SRAM: {kind: ram, address: 0x15000000, size: 0x4000}
  SRAM: {kind: ram, address: 0x20000000, size: 0x40000}
  SRAM4: {kind: ram, address: 0x20040000, size: 0x1000}
  SRAM5: {kind: ram, address: 0x20041000, size: 0x1000}
  USB_BUFFERS: {kind: ram, address: 0x50100100, size: 0xF00}
interrupts: {TIMER_IRQ_0: 0, TIMER_IRQ_1: 1, TIMER_IRQ_2: 2, TIMER_IRQ_3: 3, PWM_IRQ_WRAP: 4, USBCTRL_IRQ: 5,
  XIP_IRQ: 6, PIO0_IRQ_0: 7, PIO0_IRQ_1: 8, PIO1_IRQ_0: 9, PIO1_IRQ_1: 10, DMA_IRQ_0: 11, DMA_IRQ_1: 12,
  IO_IRQ_BANK0: 13, IO_IRQ_QSPI: 14, SIO_IRQ_PROC0: 15, SIO_IRQ_PROC1: 16, CLOCKS_IRQ: 17, SPI0_IRQ: 18, SPI1_IRQ: 19,
  UART0_IRQ: 20, UART1_IRQ: 21, ADC_IRQ_FIFO: 22, I2C0_IRQ: 23, I2C1_IRQ: 24, RTC_IRQ: 25, SPARE_IRQ_0: 26,
  SPARE_IRQ_1: 27, SPARE_IRQ_2: 28, SPARE_IRQ_3: 29, SPARE_IRQ_4: 30, SPARE_IRQ_5: 31}
pins: {GPIO0: IO_BANK0, GPIO1: IO_BANK0, GPIO2: IO_BANK0, GPIO3: IO_BANK0, GPIO4: IO_BANK0, GPIO5: IO_BANK0,
  GPIO6: IO_BANK0, GPIO7: IO_BANK0, GPIO8: IO_BANK0, GPIO9: IO_BANK0, GPIO10: IO_BANK0, GPIO11: IO_BANK0,
  GPIO12: IO_BANK0, GPIO13: IO_BANK0, GPIO14: IO_BANK0, GPIO15: IO_BANK0, GPIO16: IO_BANK0, GPIO17: IO_BANK0,
  GPIO18: IO_BANK0, GPIO19: IO_BANK0, GPIO20: IO_BANK0, GPIO21: IO_BANK0, GPIO22: IO_BANK0, GPIO23: IO_BANK0,
  GPIO24: IO_BANK0, GPIO25: IO_BANK0, GPIO26: IO_BANK0, GPIO27: IO_BANK0, GPIO28: IO_BANK0, GPIO29: IO_BANK0}
dma_channels:
  DMA_CH0: {dma: DMA, channel: 0}
  DMA_CH1: {dma: DMA, channel: 1}
  DMA_CH2: {dma: DMA, channel: 2}
  DMA_CH3: {dma: DMA, channel: 3}
  DMA_CH4: {dma: DMA, channel: 4}
  DMA_CH5: {dma: DMA, channel: 5}
  DMA_CH6: {dma: DMA, channel: 6}
  DMA_CH7: {dma: DMA, channel: 7}
  DMA_CH8: {dma: DMA, channel: 8}
  DMA_CH9: {dma: DMA, channel: 9}
  DMA_CH10: {dma: DMA, channel: 10}
  DMA_CH11: {dma: DMA, channel: 11}
peripherals:
  ADC:
    address: 0x4004C000
    registers: adc_rp2040
    reset: RESETS.RESET.ADC
    reset_done: RESETS.RESET_DONE.ADC
    interrupts: {FIFO: ADC_IRQ_FIFO}
    pins:
      AIN0: {GPIO26: 31}
      AIN1: {GPIO27: 31}
      AIN2: {GPIO28: 31}
      AIN3: {GPIO29: 31}
    dma: {FIFO: {DMA: 36}}
  BUSCTRL:
    address: 0x40030000
    registers: busctrl_rp2040
    reset: RESETS.RESET.BUSCTRL
    reset_done: RESETS.RESET_DONE.BUSCTRL
  CLOCKS:
    address: 0x40008000
    registers: clocks_rp2040
    interrupts: {GLOBAL: CLOCKS_IRQ}
    pins:
      GPIN0: {GPIO20: 8}
      GPIN1: {GPIO22: 8}
      GPOUT0: {GPIO21: 8}
      GPOUT1: {GPIO23: 8}
      GPOUT2: {GPIO24: 8}
      GPOUT3: {GPIO25: 8}
  DMA:
    address: 0x50000000
    registers: dma_rp2040
    reset: RESETS.RESET.DMA
    reset_done: RESETS.RESET_DONE.DMA
    interrupts: {IRQ0: DMA_IRQ_0, IRQ1: DMA_IRQ_1}
    dma: {TIMER0: {DMA: 59}, TIMER1: {DMA: 60}, TIMER2: {DMA: 61}, TIMER3: {DMA: 62}, PERMANENT: {DMA: 63}}
  I2C0:
    address: 0x40044000
    registers: i2c_v1
    reset: RESETS.RESET.I2C0
    reset_done: RESETS.RESET_DONE.I2C0
    interrupts: {GLOBAL: I2C0_IRQ}
    pins:
      SCL: {GPIO1: 3, GPIO5: 3, GPIO9: 3, GPIO13: 3, GPIO17: 3, GPIO21: 3, GPIO25: 3, GPIO29: 3}
      SDA: {GPIO0: 3, GPIO4: 3, GPIO8: 3, GPIO12: 3, GPIO16: 3, GPIO20: 3, GPIO24: 3, GPIO28: 3}
    dma: {TX: {DMA: 32}, RX: {DMA: 33}}
  I2C1:
    address: 0x40048000
    registers: i2c_v1
    reset: RESETS.RESET.I2C1
    reset_done: RESETS.RESET_DONE.I2C1
    interrupts: {GLOBAL: I2C1_IRQ}
    pins:
      SCL: {GPIO3: 3, GPIO7: 3, GPIO11: 3, GPIO15: 3, GPIO19: 3, GPIO23: 3, GPIO27: 3}
      SDA: {GPIO2: 3, GPIO6: 3, GPIO10: 3, GPIO14: 3, GPIO18: 3, GPIO22: 3, GPIO26: 3}
    dma: {TX: {DMA: 34}, RX: {DMA: 35}}
  IO_BANK0:
    address: 0x40014000
    registers: ioBank_rp2040
    reset: RESETS.RESET.IO_BANK0
    reset_done: RESETS.RESET_DONE.IO_BANK0
    interrupts: {GLOBAL: IO_IRQ_BANK0}
  IO_QSPI:
    address: 0x40018000
    registers: ioQspi_rp2040
    reset: RESETS.RESET.IO_QSPI
    reset_done: RESETS.RESET_DONE.IO_QSPI
    interrupts: {GLOBAL: IO_IRQ_QSPI}
  NVIC:
    address: 0xE000E100
    registers: nvic_v6m
  PADS_BANK0:
    address: 0x4001C000
    registers: padsBank_rp2040
    reset: RESETS.RESET.PADS_BANK0
    reset_done: RESETS.RESET_DONE.PADS_BANK0
  PADS_QSPI:
    address: 0x40020000
    registers: padsQspi_rp2040
    reset: RESETS.RESET.PADS_QSPI
    reset_done: RESETS.RESET_DONE.PADS_QSPI
  PIO0:
    address: 0x50200000
    registers: pio_rp2040
    reset: RESETS.RESET.PIO0
    reset_done: RESETS.RESET_DONE.PIO0
    interrupts: {IRQ0: PIO0_IRQ_0, IRQ1: PIO0_IRQ_1}
    pins:
      GPIO: {GPIO0: 6, GPIO1: 6, GPIO2: 6, GPIO3: 6, GPIO4: 6, GPIO5: 6, GPIO6: 6, GPIO7: 6, GPIO8: 6, GPIO9: 6,
        GPIO10: 6, GPIO11: 6, GPIO12: 6, GPIO13: 6, GPIO14: 6, GPIO15: 6, GPIO16: 6, GPIO17: 6, GPIO18: 6, GPIO19: 6,
        GPIO20: 6, GPIO21: 6, GPIO22: 6, GPIO23: 6, GPIO24: 6, GPIO25: 6, GPIO26: 6, GPIO27: 6, GPIO28: 6, GPIO29: 6}
    dma: {TX0: {DMA: 0}, TX1: {DMA: 1}, TX2: {DMA: 2}, TX3: {DMA: 3}, RX0: {DMA: 4}, RX1: {DMA: 5}, RX2: {DMA: 6},
      RX3: {DMA: 7}}
  PIO1:
    address: 0x50300000
    registers: pio_rp2040
    reset: RESETS.RESET.PIO1
    reset_done: RESETS.RESET_DONE.PIO1
    interrupts: {IRQ0: PIO1_IRQ_0, IRQ1: PIO1_IRQ_1}
    pins:
      GPIO: {GPIO0: 7, GPIO1: 7, GPIO2: 7, GPIO3: 7, GPIO4: 7, GPIO5: 7, GPIO6: 7, GPIO7: 7, GPIO8: 7, GPIO9: 7,
        GPIO10: 7, GPIO11: 7, GPIO12: 7, GPIO13: 7, GPIO14: 7, GPIO15: 7, GPIO16: 7, GPIO17: 7, GPIO18: 7, GPIO19: 7,
        GPIO20: 7, GPIO21: 7, GPIO22: 7, GPIO23: 7, GPIO24: 7, GPIO25: 7, GPIO26: 7, GPIO27: 7, GPIO28: 7, GPIO29: 7}
    dma: {TX0: {DMA: 8}, TX1: {DMA: 9}, TX2: {DMA: 10}, TX3: {DMA: 11}, RX0: {DMA: 12}, RX1: {DMA: 13},
      RX2: {DMA: 14}, RX3: {DMA: 15}}
  PLL_SYS:
    address: 0x40028000
    registers: pll_rp2040
    reset: RESETS.RESET.PLL_SYS
    reset_done: RESETS.RESET_DONE.PLL_SYS
  PLL_USB:
    address: 0x4002C000
    registers: pll_rp2040
    reset: RESETS.RESET.PLL_USB
    reset_done: RESETS.RESET_DONE.PLL_USB
  PPB:
    address: 0xE0000000
    registers: ppb_rp2040
  PSM:
    address: 0x40010000
    registers: psm_rp2040
  PWM:
    address: 0x40050000
    registers: pwm_rp2040
    reset: RESETS.RESET.PWM
    reset_done: RESETS.RESET_DONE.PWM
    interrupts: {WRAP: PWM_IRQ_WRAP}
    pins:
      CH0_A: {GPIO0: 4, GPIO16: 4}
      CH0_B: {GPIO1: 4, GPIO17: 4}
      CH1_A: {GPIO2: 4, GPIO18: 4}
      CH1_B: {GPIO3: 4, GPIO19: 4}
      CH2_A: {GPIO4: 4, GPIO20: 4}
      CH2_B: {GPIO5: 4, GPIO21: 4}
      CH3_A: {GPIO6: 4, GPIO22: 4}
      CH3_B: {GPIO7: 4, GPIO23: 4}
      CH4_A: {GPIO8: 4, GPIO24: 4}
      CH4_B: {GPIO9: 4, GPIO25: 4}
      CH5_A: {GPIO10: 4, GPIO26: 4}
      CH5_B: {GPIO11: 4, GPIO27: 4}
      CH6_A: {GPIO12: 4, GPIO28: 4}
      CH6_B: {GPIO13: 4, GPIO29: 4}
      CH7_A: {GPIO14: 4}
      CH7_B: {GPIO15: 4}
    dma: {WRAP0: {DMA: 24}, WRAP1: {DMA: 25}, WRAP2: {DMA: 26}, WRAP3: {DMA: 27}, WRAP4: {DMA: 28}, WRAP5: {DMA: 29},
      WRAP6: {DMA: 30}, WRAP7: {DMA: 31}}
  RESETS:
    address: 0x4000C000
    registers: resets_rp2040
  ROSC:
    address: 0x40060000
    registers: rosc_rp2040
  RTC:
    address: 0x4005C000
    registers: rtc_rp2040
    reset: RESETS.RESET.RTC
    reset_done: RESETS.RESET_DONE.RTC
    interrupts: {GLOBAL: RTC_IRQ}
  SCB:
    address: 0xE000ED00
    registers: scb_v6m
  SIO:
    address: 0xD0000000
    registers: sio_rp2040
    interrupts: {PROC0: SIO_IRQ_PROC0, PROC1: SIO_IRQ_PROC1}
    pins:
      GPIO: {GPIO0: 5, GPIO1: 5, GPIO2: 5, GPIO3: 5, GPIO4: 5, GPIO5: 5, GPIO6: 5, GPIO7: 5, GPIO8: 5, GPIO9: 5,
        GPIO10: 5, GPIO11: 5, GPIO12: 5, GPIO13: 5, GPIO14: 5, GPIO15: 5, GPIO16: 5, GPIO17: 5, GPIO18: 5, GPIO19: 5,
        GPIO20: 5, GPIO21: 5, GPIO22: 5, GPIO23: 5, GPIO24: 5, GPIO25: 5, GPIO26: 5, GPIO27: 5, GPIO28: 5, GPIO29: 5}
  SPI0:
    address: 0x4003C000
    registers: spi_v1
    reset: RESETS.RESET.SPI0
    reset_done: RESETS.RESET_DONE.SPI0
    interrupts: {GLOBAL: SPI0_IRQ}
    pins:
      CSN: {GPIO1: 1, GPIO5: 1, GPIO17: 1, GPIO21: 1}
      RX: {GPIO0: 1, GPIO4: 1, GPIO16: 1, GPIO20: 1}
      SCK: {GPIO2: 1, GPIO6: 1, GPIO18: 1, GPIO22: 1}
      TX: {GPIO3: 1, GPIO7: 1, GPIO19: 1, GPIO23: 1}
    dma: {TX: {DMA: 16}, RX: {DMA: 17}}
  SPI1:
    address: 0x40040000
    registers: spi_v1
    reset: RESETS.RESET.SPI1
    reset_done: RESETS.RESET_DONE.SPI1
    interrupts: {GLOBAL: SPI1_IRQ}
    pins:
      CSN: {GPIO9: 1, GPIO13: 1, GPIO25: 1, GPIO29: 1}
      RX: {GPIO8: 1, GPIO12: 1, GPIO24: 1, GPIO28: 1}
      SCK: {GPIO10: 1, GPIO14: 1, GPIO26: 1}
      TX: {GPIO11: 1, GPIO15: 1, GPIO27: 1}
    dma: {TX: {DMA: 18}, RX: {DMA: 19}}
  SSI:
    address: 0x18000000
    registers: ssi_rp2040
    dma: {TX: {DMA: 38}, RX: {DMA: 39}}
  SYSCFG:
    address: 0x40004000
    registers: syscfg_rp2040
    reset: RESETS.RESET.SYSCFG
    reset_done: RESETS.RESET_DONE.SYSCFG
  SYSINFO:
    address: 0x40000000
    registers: sysinfo_rp2040
    reset: RESETS.RESET.SYSINFO
    reset_done: RESETS.RESET_DONE.SYSINFO
  SYSTICK:
    address: 0xE000E010
    registers: systick_v1
  TBMAN:
    address: 0x4006C000
    registers: tbman_rp2040
    reset: RESETS.RESET.TBMAN
    reset_done: RESETS.RESET_DONE.TBMAN
  TIMER:
    address: 0x40054000
    registers: timer_rp2040
    reset: RESETS.RESET.TIMER
    reset_done: RESETS.RESET_DONE.TIMER
    interrupts: {ALARM0: TIMER_IRQ_0, ALARM1: TIMER_IRQ_1, ALARM2: TIMER_IRQ_2, ALARM3: TIMER_IRQ_3}
  UART0:
    address: 0x40034000
    registers: uart_v1
    reset: RESETS.RESET.UART0
    reset_done: RESETS.RESET_DONE.UART0
    interrupts: {GLOBAL: UART0_IRQ}
    pins:
      CTS: {GPIO2: 2, GPIO14: 2, GPIO18: 2}
      RTS: {GPIO3: 2, GPIO15: 2, GPIO19: 2}
      RX: {GPIO1: 2, GPIO13: 2, GPIO17: 2, GPIO29: 2}
      TX: {GPIO0: 2, GPIO12: 2, GPIO16: 2, GPIO28: 2}
    dma: {TX: {DMA: 20}, RX: {DMA: 21}}
  UART1:
    address: 0x40038000
    registers: uart_v1
    reset: RESETS.RESET.UART1
    reset_done: RESETS.RESET_DONE.UART1
    interrupts: {GLOBAL: UART1_IRQ}
    pins:
      CTS: {GPIO6: 2, GPIO10: 2, GPIO22: 2, GPIO26: 2}
      RTS: {GPIO7: 2, GPIO11: 2, GPIO23: 2, GPIO27: 2}
      RX: {GPIO5: 2, GPIO9: 2, GPIO21: 2, GPIO25: 2}
      TX: {GPIO4: 2, GPIO8: 2, GPIO20: 2, GPIO24: 2}
    dma: {TX: {DMA: 22}, RX: {DMA: 23}}
  USB:
    address: 0x50110000
    registers: usb_rp2040
    reset: RESETS.RESET.USBCTRL
    reset_done: RESETS.RESET_DONE.USBCTRL
    interrupts: {GLOBAL: USBCTRL_IRQ}
    pins:
      OVCUR_DET: {GPIO0: 9, GPIO3: 9, GPIO6: 9, GPIO9: 9, GPIO12: 9, GPIO15: 9, GPIO18: 9, GPIO21: 9, GPIO24: 9,
        GPIO27: 9}
      VBUS_DET: {GPIO1: 9, GPIO4: 9, GPIO7: 9, GPIO10: 9, GPIO13: 9, GPIO16: 9, GPIO19: 9, GPIO22: 9, GPIO25: 9,
        GPIO28: 9}
      VBUS_EN: {GPIO2: 9, GPIO5: 9, GPIO8: 9, GPIO11: 9, GPIO14: 9, GPIO17: 9, GPIO20: 9, GPIO23: 9, GPIO26: 9,
        GPIO29: 9}
  USB_DPRAM:
    address: 0x50100000
    registers: usbDpram_v1
    reset: RESETS.RESET.USBCTRL
    reset_done: RESETS.RESET_DONE.USBCTRL
  VREG_AND_CHIP_RESET:
    address: 0x40064000
    registers: vreg_rp2040
  WATCHDOG:
    address: 0x40058000
    registers: watchdog_rp2040
  XIP_CTRL:
    address: 0x14000000
    registers: xipCtrl_rp2040
    interrupts: {GLOBAL: XIP_IRQ}
    dma: {STREAM: {DMA: 37}}
  XOSC:
    address: 0x40024000
    registers: xosc_rp2040
parts:
  RP2040: {}
