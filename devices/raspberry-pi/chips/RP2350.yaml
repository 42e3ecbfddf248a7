name: RP2350
description: "Two Cortex-M33 cores at up to 150 MHz, with 520 KB of RAM and three PIO blocks"
cpu: {name: CM33, fpu: single, priority_bits: 4}
memory:
  ROM: {kind: rom, address: 0x0, size: 0x8000}
  FLASH: {kind: flash, address: 0x10000000, size: 0x400000}
  XIP_SRAM: {kind: ram, address: 0x13FFC000, size: 0x4000}
  SRAM: {kind: ram, address: 0x20000000, size: 0x80000}
  SRAM8: {kind: ram, address: 0x20080000, size: 0x1000}
  SRAM9: {kind: ram, address: 0x20081000, size: 0x1000}
  BOOTRAM: {kind: ram, address: 0x400E0000, size: 0x400}
  USB_BUFFERS: {kind: ram, address: 0x50100100, size: 0xF00}
interrupts: {TIMER0_IRQ_0: 0, TIMER0_IRQ_1: 1, TIMER0_IRQ_2: 2, TIMER0_IRQ_3: 3, TIMER1_IRQ_0: 4, TIMER1_IRQ_1: 5,
  TIMER1_IRQ_2: 6, TIMER1_IRQ_3: 7, PWM_IRQ_WRAP_0: 8, PWM_IRQ_WRAP_1: 9, DMA_IRQ_0: 10, DMA_IRQ_1: 11, DMA_IRQ_2: 12,
  DMA_IRQ_3: 13, USBCTRL_IRQ: 14, PIO0_IRQ_0: 15, PIO0_IRQ_1: 16, PIO1_IRQ_0: 17, PIO1_IRQ_1: 18, PIO2_IRQ_0: 19,
  PIO2_IRQ_1: 20, IO_IRQ_BANK0: 21, IO_IRQ_BANK0_NS: 22, IO_IRQ_QSPI: 23, IO_IRQ_QSPI_NS: 24, SIO_IRQ_FIFO: 25,
  SIO_IRQ_BELL: 26, SIO_IRQ_FIFO_NS: 27, SIO_IRQ_BELL_NS: 28, SIO_IRQ_MTIMECMP: 29, CLOCKS_IRQ: 30, SPI0_IRQ: 31,
  SPI1_IRQ: 32, UART0_IRQ: 33, UART1_IRQ: 34, ADC_IRQ_FIFO: 35, I2C0_IRQ: 36, I2C1_IRQ: 37, OTP_IRQ: 38, TRNG_IRQ: 39,
  PROC0_IRQ_CTI: 40, PROC1_IRQ_CTI: 41, PLL_SYS_IRQ: 42, PLL_USB_IRQ: 43, POWMAN_IRQ_POW: 44, POWMAN_IRQ_TIMER: 45,
  SPARE_IRQ_0: 46, SPARE_IRQ_1: 47, SPARE_IRQ_2: 48, SPARE_IRQ_3: 49, SPARE_IRQ_4: 50, SPARE_IRQ_5: 51}
pins: {GPIO0: IO_BANK0, GPIO1: IO_BANK0, GPIO2: IO_BANK0, GPIO3: IO_BANK0, GPIO4: IO_BANK0, GPIO5: IO_BANK0,
  GPIO6: IO_BANK0, GPIO7: IO_BANK0, GPIO8: IO_BANK0, GPIO9: IO_BANK0, GPIO10: IO_BANK0, GPIO11: IO_BANK0,
  GPIO12: IO_BANK0, GPIO13: IO_BANK0, GPIO14: IO_BANK0, GPIO15: IO_BANK0, GPIO16: IO_BANK0, GPIO17: IO_BANK0,
  GPIO18: IO_BANK0, GPIO19: IO_BANK0, GPIO20: IO_BANK0, GPIO21: IO_BANK0, GPIO22: IO_BANK0, GPIO23: IO_BANK0,
  GPIO24: IO_BANK0, GPIO25: IO_BANK0, GPIO26: IO_BANK0, GPIO27: IO_BANK0, GPIO28: IO_BANK0, GPIO29: IO_BANK0,
  GPIO30: IO_BANK0, GPIO31: IO_BANK0, GPIO32: IO_BANK0, GPIO33: IO_BANK0, GPIO34: IO_BANK0, GPIO35: IO_BANK0,
  GPIO36: IO_BANK0, GPIO37: IO_BANK0, GPIO38: IO_BANK0, GPIO39: IO_BANK0, GPIO40: IO_BANK0, GPIO41: IO_BANK0,
  GPIO42: IO_BANK0, GPIO43: IO_BANK0, GPIO44: IO_BANK0, GPIO45: IO_BANK0, GPIO46: IO_BANK0, GPIO47: IO_BANK0}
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
  DMA_CH12: {dma: DMA, channel: 12}
  DMA_CH13: {dma: DMA, channel: 13}
  DMA_CH14: {dma: DMA, channel: 14}
  DMA_CH15: {dma: DMA, channel: 15}
peripherals:
  ACCESSCTRL:
    address: 0x40060000
    registers: accessctrl_rp2350
  ADC:
    address: 0x400A0000
    registers: adc_rp2350
    reset: RESETS.RESET.ADC
    reset_done: RESETS.RESET_DONE.ADC
    interrupts: {FIFO: ADC_IRQ_FIFO}
    pins:
      AIN0: {GPIO40: 31}
      AIN1: {GPIO41: 31}
      AIN2: {GPIO42: 31}
      AIN3: {GPIO43: 31}
      AIN4: {GPIO44: 31}
      AIN5: {GPIO45: 31}
      AIN6: {GPIO46: 31}
      AIN7: {GPIO47: 31}
    dma: {FIFO: {DMA: 48}}
  BOOTRAM:
    address: 0x400E0000
    registers: bootram_rp2350
  BUSCTRL:
    address: 0x40068000
    registers: busctrl_rp2350
    reset: RESETS.RESET.BUSCTRL
    reset_done: RESETS.RESET_DONE.BUSCTRL
  CLOCKS:
    address: 0x40010000
    registers: clocks_rp2350
    interrupts: {GLOBAL: CLOCKS_IRQ}
    pins:
      GPIN0: {GPIO12: 9, GPIO20: 9}
      GPIN1: {GPIO14: 9, GPIO22: 9}
      GPOUT0: {GPIO13: 9, GPIO21: 9}
      GPOUT1: {GPIO15: 9, GPIO23: 9}
      GPOUT2: {GPIO24: 9}
      GPOUT3: {GPIO25: 9}
  CORESIGHT_TRACE:
    address: 0x50700000
    registers: coresightTrace_rp2350
    pins:
      TRACECLK: {GPIO1: 9}
      TRACEDATA0: {GPIO2: 9}
      TRACEDATA1: {GPIO3: 9}
      TRACEDATA2: {GPIO4: 9}
      TRACEDATA3: {GPIO5: 9}
    dma: {FIFO: {DMA: 53}}
  DMA:
    address: 0x50000000
    registers: dma_rp2350
    reset: RESETS.RESET.DMA
    reset_done: RESETS.RESET_DONE.DMA
    interrupts: {IRQ0: DMA_IRQ_0, IRQ1: DMA_IRQ_1, IRQ2: DMA_IRQ_2, IRQ3: DMA_IRQ_3}
    dma: {TIMER0: {DMA: 59}, TIMER1: {DMA: 60}, TIMER2: {DMA: 61}, TIMER3: {DMA: 62}, PERMANENT: {DMA: 63}}
  EPPB:
    address: 0xE0080000
    registers: eppb_rp2350
  GLITCH_DETECTOR:
    address: 0x40158000
    registers: glitchDetector_rp2350
  HSTX_CTRL:
    address: 0x400C0000
    registers: hstxCtrl_rp2350
    reset: RESETS.RESET.HSTX
    reset_done: RESETS.RESET_DONE.HSTX
    pins:
      BIT0: {GPIO12: 0}
      BIT1: {GPIO13: 0}
      BIT2: {GPIO14: 0}
      BIT3: {GPIO15: 0}
      BIT4: {GPIO16: 0}
      BIT5: {GPIO17: 0}
      BIT6: {GPIO18: 0}
      BIT7: {GPIO19: 0}
  HSTX_FIFO:
    address: 0x50600000
    registers: hstxFifo_rp2350
    reset: RESETS.RESET.HSTX
    reset_done: RESETS.RESET_DONE.HSTX
    dma: {FIFO: {DMA: 52}}
  I2C0:
    address: 0x40090000
    registers: i2c_v1
    reset: RESETS.RESET.I2C0
    reset_done: RESETS.RESET_DONE.I2C0
    interrupts: {GLOBAL: I2C0_IRQ}
    pins:
      SCL: {GPIO1: 3, GPIO5: 3, GPIO9: 3, GPIO13: 3, GPIO17: 3, GPIO21: 3, GPIO25: 3, GPIO29: 3, GPIO33: 3, GPIO37: 3,
        GPIO41: 3, GPIO45: 3}
      SDA: {GPIO0: 3, GPIO4: 3, GPIO8: 3, GPIO12: 3, GPIO16: 3, GPIO20: 3, GPIO24: 3, GPIO28: 3, GPIO32: 3, GPIO36: 3,
        GPIO40: 3, GPIO44: 3}
    dma: {TX: {DMA: 44}, RX: {DMA: 45}}
  I2C1:
    address: 0x40098000
    registers: i2c_v1
    reset: RESETS.RESET.I2C1
    reset_done: RESETS.RESET_DONE.I2C1
    interrupts: {GLOBAL: I2C1_IRQ}
    pins:
      SCL: {GPIO3: 3, GPIO7: 3, GPIO11: 3, GPIO15: 3, GPIO19: 3, GPIO23: 3, GPIO27: 3, GPIO31: 3, GPIO35: 3,
        GPIO39: 3, GPIO43: 3, GPIO47: 3}
      SDA: {GPIO2: 3, GPIO6: 3, GPIO10: 3, GPIO14: 3, GPIO18: 3, GPIO22: 3, GPIO26: 3, GPIO30: 3, GPIO34: 3,
        GPIO38: 3, GPIO42: 3, GPIO46: 3}
    dma: {TX: {DMA: 46}, RX: {DMA: 47}}
  IO_BANK0:
    address: 0x40028000
    registers: ioBank_rp2350
    reset: RESETS.RESET.IO_BANK0
    reset_done: RESETS.RESET_DONE.IO_BANK0
    interrupts: {GLOBAL: IO_IRQ_BANK0, NONSECURE: IO_IRQ_BANK0_NS}
  IO_QSPI:
    address: 0x40030000
    registers: ioQspi_rp2350
    reset: RESETS.RESET.IO_QSPI
    reset_done: RESETS.RESET_DONE.IO_QSPI
    interrupts: {GLOBAL: IO_IRQ_QSPI, NONSECURE: IO_IRQ_QSPI_NS}
  NVIC:
    address: 0xE000E100
    registers: nvic_v1
  OTP:
    address: 0x40120000
    registers: otp_rp2350
    interrupts: {GLOBAL: OTP_IRQ}
  OTP_DATA:
    address: 0x40130000
    registers: otpData_rp2350
  OTP_DATA_RAW:
    address: 0x40134000
    registers: otpDataRaw_rp2350
  PADS_BANK0:
    address: 0x40038000
    registers: padsBank_rp2350
    reset: RESETS.RESET.PADS_BANK0
    reset_done: RESETS.RESET_DONE.PADS_BANK0
  PADS_QSPI:
    address: 0x40040000
    registers: padsQspi_rp2350
    reset: RESETS.RESET.PADS_QSPI
    reset_done: RESETS.RESET_DONE.PADS_QSPI
    reset_values: {"GPIO_QSPI_SD[2]": 0x15A, "GPIO_QSPI_SD[3]": 0x15A}
  PIO0:
    address: 0x50200000
    registers: pio_rp2350
    reset: RESETS.RESET.PIO0
    reset_done: RESETS.RESET_DONE.PIO0
    interrupts: {IRQ0: PIO0_IRQ_0, IRQ1: PIO0_IRQ_1}
    pins:
      GPIO: {GPIO0: 6, GPIO1: 6, GPIO2: 6, GPIO3: 6, GPIO4: 6, GPIO5: 6, GPIO6: 6, GPIO7: 6, GPIO8: 6, GPIO9: 6,
        GPIO10: 6, GPIO11: 6, GPIO12: 6, GPIO13: 6, GPIO14: 6, GPIO15: 6, GPIO16: 6, GPIO17: 6, GPIO18: 6, GPIO19: 6,
        GPIO20: 6, GPIO21: 6, GPIO22: 6, GPIO23: 6, GPIO24: 6, GPIO25: 6, GPIO26: 6, GPIO27: 6, GPIO28: 6, GPIO29: 6,
        GPIO30: 6, GPIO31: 6, GPIO32: 6, GPIO33: 6, GPIO34: 6, GPIO35: 6, GPIO36: 6, GPIO37: 6, GPIO38: 6, GPIO39: 6,
        GPIO40: 6, GPIO41: 6, GPIO42: 6, GPIO43: 6, GPIO44: 6, GPIO45: 6, GPIO46: 6, GPIO47: 6}
    dma: {TX0: {DMA: 0}, TX1: {DMA: 1}, TX2: {DMA: 2}, TX3: {DMA: 3}, RX0: {DMA: 4}, RX1: {DMA: 5}, RX2: {DMA: 6},
      RX3: {DMA: 7}}
  PIO1:
    address: 0x50300000
    registers: pio_rp2350
    reset: RESETS.RESET.PIO1
    reset_done: RESETS.RESET_DONE.PIO1
    interrupts: {IRQ0: PIO1_IRQ_0, IRQ1: PIO1_IRQ_1}
    pins:
      GPIO: {GPIO0: 7, GPIO1: 7, GPIO2: 7, GPIO3: 7, GPIO4: 7, GPIO5: 7, GPIO6: 7, GPIO7: 7, GPIO8: 7, GPIO9: 7,
        GPIO10: 7, GPIO11: 7, GPIO12: 7, GPIO13: 7, GPIO14: 7, GPIO15: 7, GPIO16: 7, GPIO17: 7, GPIO18: 7, GPIO19: 7,
        GPIO20: 7, GPIO21: 7, GPIO22: 7, GPIO23: 7, GPIO24: 7, GPIO25: 7, GPIO26: 7, GPIO27: 7, GPIO28: 7, GPIO29: 7,
        GPIO30: 7, GPIO31: 7, GPIO32: 7, GPIO33: 7, GPIO34: 7, GPIO35: 7, GPIO36: 7, GPIO37: 7, GPIO38: 7, GPIO39: 7,
        GPIO40: 7, GPIO41: 7, GPIO42: 7, GPIO43: 7, GPIO44: 7, GPIO45: 7, GPIO46: 7, GPIO47: 7}
    dma: {TX0: {DMA: 8}, TX1: {DMA: 9}, TX2: {DMA: 10}, TX3: {DMA: 11}, RX0: {DMA: 12}, RX1: {DMA: 13},
      RX2: {DMA: 14}, RX3: {DMA: 15}}
  PIO2:
    address: 0x50400000
    registers: pio_rp2350
    reset: RESETS.RESET.PIO2
    reset_done: RESETS.RESET_DONE.PIO2
    interrupts: {IRQ0: PIO2_IRQ_0, IRQ1: PIO2_IRQ_1}
    pins:
      GPIO: {GPIO0: 8, GPIO1: 8, GPIO2: 8, GPIO3: 8, GPIO4: 8, GPIO5: 8, GPIO6: 8, GPIO7: 8, GPIO8: 8, GPIO9: 8,
        GPIO10: 8, GPIO11: 8, GPIO12: 8, GPIO13: 8, GPIO14: 8, GPIO15: 8, GPIO16: 8, GPIO17: 8, GPIO18: 8, GPIO19: 8,
        GPIO20: 8, GPIO21: 8, GPIO22: 8, GPIO23: 8, GPIO24: 8, GPIO25: 8, GPIO26: 8, GPIO27: 8, GPIO28: 8, GPIO29: 8,
        GPIO30: 8, GPIO31: 8, GPIO32: 8, GPIO33: 8, GPIO34: 8, GPIO35: 8, GPIO36: 8, GPIO37: 8, GPIO38: 8, GPIO39: 8,
        GPIO40: 8, GPIO41: 8, GPIO42: 8, GPIO43: 8, GPIO44: 8, GPIO45: 8, GPIO46: 8, GPIO47: 8}
    dma: {TX0: {DMA: 16}, TX1: {DMA: 17}, TX2: {DMA: 18}, TX3: {DMA: 19}, RX0: {DMA: 20}, RX1: {DMA: 21},
      RX2: {DMA: 22}, RX3: {DMA: 23}}
  PLL_SYS:
    address: 0x40050000
    registers: pll_rp2350
    reset: RESETS.RESET.PLL_SYS
    reset_done: RESETS.RESET_DONE.PLL_SYS
    interrupts: {GLOBAL: PLL_SYS_IRQ}
  PLL_USB:
    address: 0x40058000
    registers: pll_rp2350
    reset: RESETS.RESET.PLL_USB
    reset_done: RESETS.RESET_DONE.PLL_USB
    interrupts: {GLOBAL: PLL_USB_IRQ}
  POWMAN:
    address: 0x40100000
    registers: powman_rp2350
    interrupts: {POW: POWMAN_IRQ_POW, TIMER: POWMAN_IRQ_TIMER}
  PPB:
    address: 0xE0000000
    registers: ppb_rp2350
  PPB_NS:
    address: 0xE0020000
    registers: ppb_rp2350
    description: "The Non-secure side of PPB, for Secure code"
  PSM:
    address: 0x40018000
    registers: psm_rp2350
  PWM:
    address: 0x400A8000
    registers: pwm_rp2350
    reset: RESETS.RESET.PWM
    reset_done: RESETS.RESET_DONE.PWM
    interrupts: {WRAP0: PWM_IRQ_WRAP_0, WRAP1: PWM_IRQ_WRAP_1}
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
      CH7_A: {GPIO14: 4, GPIO30: 4}
      CH7_B: {GPIO15: 4, GPIO31: 4}
      CH8_A: {GPIO32: 4, GPIO40: 4}
      CH8_B: {GPIO33: 4, GPIO41: 4}
      CH9_A: {GPIO34: 4, GPIO42: 4}
      CH9_B: {GPIO35: 4, GPIO43: 4}
      CH10_A: {GPIO36: 4, GPIO44: 4}
      CH10_B: {GPIO37: 4, GPIO45: 4}
      CH11_A: {GPIO38: 4, GPIO46: 4}
      CH11_B: {GPIO39: 4, GPIO47: 4}
    dma: {WRAP0: {DMA: 32}, WRAP1: {DMA: 33}, WRAP2: {DMA: 34}, WRAP3: {DMA: 35}, WRAP4: {DMA: 36}, WRAP5: {DMA: 37},
      WRAP6: {DMA: 38}, WRAP7: {DMA: 39}, WRAP8: {DMA: 40}, WRAP9: {DMA: 41}, WRAP10: {DMA: 42}, WRAP11: {DMA: 43}}
  QMI:
    address: 0x400D0000
    registers: qmi_rp2350
    reset_values: {"ATRANS[1]": 0x4000400, "ATRANS[2]": 0x4000800, "ATRANS[3]": 0x4000C00, "ATRANS[5]": 0x4000400,
      "ATRANS[6]": 0x4000800, "ATRANS[7]": 0x4000C00}
    pins:
      CS1N: {GPIO0: 9, GPIO8: 9, GPIO19: 9, GPIO47: 9}
    dma: {TX: {DMA: 50}, RX: {DMA: 51}}
  RESETS:
    address: 0x40020000
    registers: resets_rp2350
  ROSC:
    address: 0x400E8000
    registers: rosc_rp2350
  SCB:
    address: 0xE000ED00
    registers: scb_v1
  SHA256:
    address: 0x400F8000
    registers: sha256_rp2350
    reset: RESETS.RESET.SHA256
    reset_done: RESETS.RESET_DONE.SHA256
    dma: {WDATA: {DMA: 54}}
  SIO:
    address: 0xD0000000
    registers: sio_rp2350
    interrupts: {FIFO: SIO_IRQ_FIFO, BELL: SIO_IRQ_BELL, FIFO_NS: SIO_IRQ_FIFO_NS, BELL_NS: SIO_IRQ_BELL_NS,
      MTIMECMP: SIO_IRQ_MTIMECMP}
    pins:
      GPIO: {GPIO0: 5, GPIO1: 5, GPIO2: 5, GPIO3: 5, GPIO4: 5, GPIO5: 5, GPIO6: 5, GPIO7: 5, GPIO8: 5, GPIO9: 5,
        GPIO10: 5, GPIO11: 5, GPIO12: 5, GPIO13: 5, GPIO14: 5, GPIO15: 5, GPIO16: 5, GPIO17: 5, GPIO18: 5, GPIO19: 5,
        GPIO20: 5, GPIO21: 5, GPIO22: 5, GPIO23: 5, GPIO24: 5, GPIO25: 5, GPIO26: 5, GPIO27: 5, GPIO28: 5, GPIO29: 5,
        GPIO30: 5, GPIO31: 5, GPIO32: 5, GPIO33: 5, GPIO34: 5, GPIO35: 5, GPIO36: 5, GPIO37: 5, GPIO38: 5, GPIO39: 5,
        GPIO40: 5, GPIO41: 5, GPIO42: 5, GPIO43: 5, GPIO44: 5, GPIO45: 5, GPIO46: 5, GPIO47: 5}
  SIO_NS:
    address: 0xD0020000
    registers: sio_rp2350
    description: "The Non-secure side of SIO, for Secure code"
  SPI0:
    address: 0x40080000
    registers: spi_v1
    reset: RESETS.RESET.SPI0
    reset_done: RESETS.RESET_DONE.SPI0
    interrupts: {GLOBAL: SPI0_IRQ}
    pins:
      CSN: {GPIO1: 1, GPIO5: 1, GPIO17: 1, GPIO21: 1, GPIO33: 1, GPIO37: 1}
      RX: {GPIO0: 1, GPIO4: 1, GPIO16: 1, GPIO20: 1, GPIO32: 1, GPIO36: 1}
      SCK: {GPIO2: 1, GPIO6: 1, GPIO18: 1, GPIO22: 1, GPIO34: 1, GPIO38: 1}
      TX: {GPIO3: 1, GPIO7: 1, GPIO19: 1, GPIO23: 1, GPIO35: 1, GPIO39: 1}
    dma: {TX: {DMA: 24}, RX: {DMA: 25}}
  SPI1:
    address: 0x40088000
    registers: spi_v1
    reset: RESETS.RESET.SPI1
    reset_done: RESETS.RESET_DONE.SPI1
    interrupts: {GLOBAL: SPI1_IRQ}
    pins:
      CSN: {GPIO9: 1, GPIO13: 1, GPIO25: 1, GPIO29: 1, GPIO41: 1, GPIO45: 1}
      RX: {GPIO8: 1, GPIO12: 1, GPIO24: 1, GPIO28: 1, GPIO40: 1, GPIO44: 1}
      SCK: {GPIO10: 1, GPIO14: 1, GPIO26: 1, GPIO30: 1, GPIO42: 1, GPIO46: 1}
      TX: {GPIO11: 1, GPIO15: 1, GPIO27: 1, GPIO31: 1, GPIO43: 1, GPIO47: 1}
    dma: {TX: {DMA: 26}, RX: {DMA: 27}}
  SYSCFG:
    address: 0x40008000
    registers: syscfg_rp2350
    reset: RESETS.RESET.SYSCFG
    reset_done: RESETS.RESET_DONE.SYSCFG
  SYSINFO:
    address: 0x40000000
    registers: sysinfo_rp2350
    reset: RESETS.RESET.SYSINFO
    reset_done: RESETS.RESET_DONE.SYSINFO
  SYSTICK:
    address: 0xE000E010
    registers: systick_v1
  TBMAN:
    address: 0x40160000
    registers: tbman_rp2350
    reset: RESETS.RESET.TBMAN
    reset_done: RESETS.RESET_DONE.TBMAN
  TICKS:
    address: 0x40108000
    registers: ticks_rp2350
  TIMER0:
    address: 0x400B0000
    registers: timer_rp2350
    reset: RESETS.RESET.TIMER0
    reset_done: RESETS.RESET_DONE.TIMER0
    interrupts: {ALARM0: TIMER0_IRQ_0, ALARM1: TIMER0_IRQ_1, ALARM2: TIMER0_IRQ_2, ALARM3: TIMER0_IRQ_3}
  TIMER1:
    address: 0x400B8000
    registers: timer_rp2350
    reset: RESETS.RESET.TIMER1
    reset_done: RESETS.RESET_DONE.TIMER1
    interrupts: {ALARM0: TIMER1_IRQ_0, ALARM1: TIMER1_IRQ_1, ALARM2: TIMER1_IRQ_2, ALARM3: TIMER1_IRQ_3}
  TRNG:
    address: 0x400F0000
    registers: trng_rp2350
    reset: RESETS.RESET.TRNG
    reset_done: RESETS.RESET_DONE.TRNG
    interrupts: {GLOBAL: TRNG_IRQ}
  UART0:
    address: 0x40070000
    registers: uart_v1
    reset: RESETS.RESET.UART0
    reset_done: RESETS.RESET_DONE.UART0
    interrupts: {GLOBAL: UART0_IRQ}
    pins:
      CTS: {GPIO2: 2, GPIO14: 2, GPIO18: 2, GPIO30: 2, GPIO34: 2, GPIO46: 2}
      RTS: {GPIO3: 2, GPIO15: 2, GPIO19: 2, GPIO31: 2, GPIO35: 2, GPIO47: 2}
      RX: {GPIO1: 2, GPIO3: 11, GPIO13: 2, GPIO15: 11, GPIO17: 2, GPIO19: 11, GPIO29: 2, GPIO31: 11, GPIO33: 2,
        GPIO35: 11, GPIO45: 2, GPIO47: 11}
      TX: {GPIO0: 2, GPIO2: 11, GPIO12: 2, GPIO14: 11, GPIO16: 2, GPIO18: 11, GPIO28: 2, GPIO30: 11, GPIO32: 2,
        GPIO34: 11, GPIO44: 2, GPIO46: 11}
    dma: {TX: {DMA: 28}, RX: {DMA: 29}}
  UART1:
    address: 0x40078000
    registers: uart_v1
    reset: RESETS.RESET.UART1
    reset_done: RESETS.RESET_DONE.UART1
    interrupts: {GLOBAL: UART1_IRQ}
    pins:
      CTS: {GPIO6: 2, GPIO10: 2, GPIO22: 2, GPIO26: 2, GPIO38: 2, GPIO42: 2}
      RTS: {GPIO7: 2, GPIO11: 2, GPIO23: 2, GPIO27: 2, GPIO39: 2, GPIO43: 2}
      RX: {GPIO5: 2, GPIO7: 11, GPIO9: 2, GPIO11: 11, GPIO21: 2, GPIO23: 11, GPIO25: 2, GPIO27: 11, GPIO37: 2,
        GPIO39: 11, GPIO41: 2, GPIO43: 11}
      TX: {GPIO4: 2, GPIO6: 11, GPIO8: 2, GPIO10: 11, GPIO20: 2, GPIO22: 11, GPIO24: 2, GPIO26: 11, GPIO36: 2,
        GPIO38: 11, GPIO40: 2, GPIO42: 11}
    dma: {TX: {DMA: 30}, RX: {DMA: 31}}
  USB:
    address: 0x50110000
    registers: usb_rp2350
    reset: RESETS.RESET.USBCTRL
    reset_done: RESETS.RESET_DONE.USBCTRL
    interrupts: {GLOBAL: USBCTRL_IRQ}
    pins:
      OVCUR_DET: {GPIO0: 10, GPIO3: 10, GPIO6: 10, GPIO9: 10, GPIO12: 10, GPIO15: 10, GPIO18: 10, GPIO21: 10,
        GPIO24: 10, GPIO27: 10, GPIO30: 10, GPIO33: 10, GPIO36: 10, GPIO39: 10, GPIO42: 10, GPIO45: 10}
      VBUS_DET: {GPIO1: 10, GPIO4: 10, GPIO7: 10, GPIO10: 10, GPIO13: 10, GPIO16: 10, GPIO19: 10, GPIO22: 10,
        GPIO25: 10, GPIO28: 10, GPIO31: 10, GPIO34: 10, GPIO37: 10, GPIO40: 10, GPIO43: 10, GPIO46: 10}
      VBUS_EN: {GPIO2: 10, GPIO5: 10, GPIO8: 10, GPIO11: 10, GPIO14: 10, GPIO17: 10, GPIO20: 10, GPIO23: 10,
        GPIO26: 10, GPIO29: 10, GPIO32: 10, GPIO35: 10, GPIO38: 10, GPIO41: 10, GPIO44: 10, GPIO47: 10}
  USB_DPRAM:
    address: 0x50100000
    registers: usbDpram_v1
    reset: RESETS.RESET.USBCTRL
    reset_done: RESETS.RESET_DONE.USBCTRL
  WATCHDOG:
    address: 0x400D8000
    registers: watchdog_rp2350
  XIP_AUX:
    address: 0x50500000
    registers: xipAux_rp2350
  XIP_CTRL:
    address: 0x400C8000
    registers: xipCtrl_rp2350
    dma: {STREAM: {DMA: 49}}
  XOSC:
    address: 0x40048000
    registers: xosc_rp2350
parts:
  RP2350A:
    without:
      pins: [GPIO30, GPIO31, GPIO32, GPIO33, GPIO34, GPIO35, GPIO36, GPIO37, GPIO38, GPIO39, GPIO40, GPIO41,
        GPIO42, GPIO43, GPIO44, GPIO45, GPIO46, GPIO47]
    peripherals:
      ADC:
        pins: {AIN0: {GPIO26: 31}, AIN1: {GPIO27: 31}, AIN2: {GPIO28: 31}, AIN3: {GPIO29: 31}}
  RP2350B: {}
