atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/CLOCKS:
  description: "Chooses, divides, gates and measures the chip's clocks"
  items:
  - {name: CLK_GPOUT, byte_offset: 0x0, array: {len: 4, stride: 12}, block: CLK_GPOUT, description: One clock that a pin can put out}
  - {name: CLK_REF_CTRL, byte_offset: 0x30, fieldset: CLK_REF_CTRL, reset_value: 0x0, description: Where CLK_REF comes from}
  - {name: CLK_REF_DIV, byte_offset: 0x34, fieldset: CLK_REF_DIV, reset_value: 0x10000, description: The divisor of CLK_REF}
  - {name: CLK_REF_SELECTED, byte_offset: 0x38, fieldset: CLK_REF_SELECTED, access: Read, reset_value: 0x1, description: Bit n is set once source n drives CLK_REF}
  - {name: CLK_SYS_CTRL, byte_offset: 0x3C, fieldset: CLK_SYS_CTRL, reset_value: 0x41, description: Where CLK_SYS comes from}
  - {name: CLK_SYS_DIV, byte_offset: 0x40, fieldset: CLK_SYS_DIV, reset_value: 0x10000, description: The divisor of CLK_SYS}
  - {name: CLK_SYS_SELECTED, byte_offset: 0x44, fieldset: CLK_SYS_SELECTED, access: Read, reset_value: 0x1, description: Bit n is set once source n drives CLK_SYS}
  - {name: CLK_PERI_CTRL, byte_offset: 0x48, fieldset: CLK_PERI_CTRL, reset_value: 0x0, description: Where CLK_PERI comes from}
  - {name: CLK_PERI_DIV, byte_offset: 0x4C, fieldset: CLK_PERI_DIV, reset_value: 0x10000, description: The divisor of CLK_PERI}
  - {name: CLK_PERI_SELECTED, byte_offset: 0x50, fieldset: CLK_PERI_SELECTED, access: Read, reset_value: 0x1, description: Always 1}
  - {name: CLK_HSTX_CTRL, byte_offset: 0x54, fieldset: CLK_HSTX_CTRL, reset_value: 0x0, description: Where CLK_HSTX comes from}
  - {name: CLK_HSTX_DIV, byte_offset: 0x58, fieldset: CLK_HSTX_DIV, reset_value: 0x10000, description: The divisor of CLK_HSTX}
  - {name: CLK_HSTX_SELECTED, byte_offset: 0x5C, fieldset: CLK_HSTX_SELECTED, access: Read, reset_value: 0x1, description: Always 1}
  - {name: CLK_USB_CTRL, byte_offset: 0x60, fieldset: CLK_USB_CTRL, reset_value: 0x0, description: Where CLK_USB comes from}
  - {name: CLK_USB_DIV, byte_offset: 0x64, fieldset: CLK_USB_DIV, reset_value: 0x10000, description: The divisor of CLK_USB}
  - {name: CLK_USB_SELECTED, byte_offset: 0x68, fieldset: CLK_USB_SELECTED, access: Read, reset_value: 0x1, description: Always 1}
  - {name: CLK_ADC_CTRL, byte_offset: 0x6C, fieldset: CLK_ADC_CTRL, reset_value: 0x0, description: Where CLK_ADC comes from}
  - {name: CLK_ADC_DIV, byte_offset: 0x70, fieldset: CLK_ADC_DIV, reset_value: 0x10000, description: The divisor of CLK_ADC}
  - {name: CLK_ADC_SELECTED, byte_offset: 0x74, fieldset: CLK_ADC_SELECTED, access: Read, reset_value: 0x1, description: Always 1}
  - {name: DFTCLK_XOSC_CTRL, byte_offset: 0x78, fieldset: DFTCLK_XOSC_CTRL, reset_value: 0x0, description: A stand-in for XOSC in factory tests}
  - {name: DFTCLK_ROSC_CTRL, byte_offset: 0x7C, fieldset: DFTCLK_ROSC_CTRL, reset_value: 0x0, description: A stand-in for ROSC in factory tests}
  - {name: DFTCLK_LPOSC_CTRL, byte_offset: 0x80, fieldset: DFTCLK_LPOSC_CTRL, reset_value: 0x0, description: A stand-in for LPOSC in factory tests}
  - {name: CLK_SYS_RESUS_CTRL, byte_offset: 0x84, fieldset: CLK_SYS_RESUS_CTRL, reset_value: 0xFF, description: Rescues a stopped clk_sys by switching it to clk_ref}
  - {name: CLK_SYS_RESUS_STATUS, byte_offset: 0x88, fieldset: CLK_SYS_RESUS_STATUS, access: Read, reset_value: 0x0, description: Whether clk_sys was rescued}
  - {name: FC0_REF_KHZ, byte_offset: 0x8C, fieldset: FC0_REF_KHZ, reset_value: 0x0, description: "Tells the frequency counter how fast clk_ref is, in kHz"}
  - {name: FC0_MIN_KHZ, byte_offset: 0x90, fieldset: FC0_MIN_KHZ, reset_value: 0x0, description: A result below this many kHz fails}
  - {name: FC0_MAX_KHZ, byte_offset: 0x94, fieldset: FC0_MAX_KHZ, reset_value: 0x1FFFFFF, description: A result above this many kHz fails}
  - {name: FC0_DELAY, byte_offset: 0x98, fieldset: FC0_DELAY, reset_value: 0x1, description: Cycles of clk_ref to wait before counting}
  - {name: FC0_INTERVAL, byte_offset: 0x9C, fieldset: FC0_INTERVAL, reset_value: 0x8, description: A measurement lasts about 2^n microseconds}
  - {name: FC0_SRC, byte_offset: 0xA0, fieldset: FC0_SRC, reset_value: 0x0, description: The clock to measure; writing starts the measurement}
  - {name: FC0_STATUS, byte_offset: 0xA4, fieldset: FC0_STATUS, access: Read, reset_value: 0x0, description: How the measurement stands}
  - {name: FC0_RESULT, byte_offset: 0xA8, fieldset: FC0_RESULT, access: Read, reset_value: 0x0, description: The measured frequency}
  - {name: WAKE_EN0, byte_offset: 0xAC, fieldset: GATES0, reset_value: 0xFFFFFFFF, description: Clocks that run while the chip is awake}
  - {name: WAKE_EN1, byte_offset: 0xB0, fieldset: GATES1, reset_value: 0x7FFFFFFF, description: Clocks that run while the chip is awake}
  - {name: SLEEP_EN0, byte_offset: 0xB4, fieldset: GATES0, reset_value: 0xFFFFFFFF, description: Clocks that keep running while the chip sleeps}
  - {name: SLEEP_EN1, byte_offset: 0xB8, fieldset: GATES1, reset_value: 0x7FFFFFFF, description: Clocks that keep running while the chip sleeps}
  - {name: ENABLED0, byte_offset: 0xBC, fieldset: GATES0, access: Read, reset_value: 0x0, description: Clocks whose gates are open now}
  - {name: ENABLED1, byte_offset: 0xC0, fieldset: GATES1, access: Read, reset_value: 0x0, description: Clocks whose gates are open now}
  - {name: INTR, byte_offset: 0xC4, fieldset: EVENTS, access: Read, reset_value: 0x0, description: "Interrupt sources, whether enabled or not"}
  - {name: INTE, byte_offset: 0xC8, fieldset: EVENTS, reset_value: 0x0, description: Which sources raise the interrupt}
  - {name: INTF, byte_offset: 0xCC, fieldset: EVENTS, reset_value: 0x0, description: "Raises sources from software, until cleared here"}
  - {name: INTS, byte_offset: 0xD0, fieldset: EVENTS, access: Read, reset_value: 0x0, description: The sources that raise the interrupt now}
block/CLK_GPOUT:
  description: One clock that a pin can put out
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CLK_GPOUT_CTRL, reset_value: 0x0, description: "Source, on and off, and phase"}
  - {name: DIV, byte_offset: 0x4, fieldset: CLK_GPOUT_DIV, reset_value: 0x10000, description: The divisor}
  - {name: SELECTED, byte_offset: 0x8, fieldset: CLK_GPOUT_SELECTED, access: Read, reset_value: 0x1, description: Always 1}
fieldset/CLK_GPOUT_CTRL:
  fields:
  - {name: AUXSRC, bit_offset: 5, bit_size: 4, enum: GPOUT_AUXSRC, description: The auxiliary source; change it only while it is not in use}
  - {name: KILL, bit_offset: 10, bit_size: 1, description: "Stops the clock at once, even in mid-cycle"}
  - {name: ENABLE, bit_offset: 11, bit_size: 1, description: Runs the clock; it stops after a whole cycle}
  - {name: DC50, bit_offset: 12, bit_size: 1, description: Keeps high and low equally long with an odd divisor}
  - {name: PHASE, bit_offset: 16, bit_size: 2, description: Input cycles by which the start is held back; set it before ENABLE}
  - {name: NUDGE, bit_offset: 20, bit_size: 1, description: Each change moves the output by one input cycle}
  - {name: ENABLED, bit_offset: 28, bit_size: 1, access: Read, description: The clock runs}
fieldset/CLK_GPOUT_DIV:
  fields:
  - {name: FRAC, bit_offset: 0, bit_size: 16, description: Fractional part of the divisor}
  - {name: INT, bit_offset: 16, bit_size: 16, description: Whole part of the divisor; 0 stands for the largest}
fieldset/CLK_GPOUT_SELECTED:
  fields:
  - {name: SELECTED, bit_offset: 0, bit_size: 1, description: Always 1}
fieldset/CLK_REF_CTRL:
  fields:
  - {name: SRC, bit_offset: 0, bit_size: 2, enum: REF_SRC, description: The source; safe to change while running}
  - {name: AUXSRC, bit_offset: 5, bit_size: 2, enum: REF_AUXSRC, description: The auxiliary source; change it only while it is not in use}
fieldset/CLK_REF_DIV:
  fields:
  - {name: INT, bit_offset: 16, bit_size: 8, description: Whole part of the divisor; 0 stands for the largest}
fieldset/CLK_REF_SELECTED:
  fields:
  - {name: CLK_REF_SELECTED, bit_offset: 0, bit_size: 4, description: The REF clock of SELECTED}
fieldset/CLK_SYS_CTRL:
  fields:
  - {name: SRC, bit_offset: 0, bit_size: 1, enum: SYS_SRC, description: The source; safe to change while running}
  - {name: AUXSRC, bit_offset: 5, bit_size: 3, enum: SYS_AUXSRC, description: The auxiliary source; change it only while it is not in use}
fieldset/CLK_SYS_DIV:
  fields:
  - {name: FRAC, bit_offset: 0, bit_size: 16, description: Fractional part of the divisor}
  - {name: INT, bit_offset: 16, bit_size: 16, description: Whole part of the divisor; 0 stands for the largest}
fieldset/CLK_SYS_SELECTED:
  fields:
  - {name: CLK_SYS_SELECTED, bit_offset: 0, bit_size: 2, description: The SYS clock of SELECTED}
fieldset/CLK_PERI_CTRL:
  fields:
  - {name: AUXSRC, bit_offset: 5, bit_size: 3, enum: PERI_AUXSRC, description: The auxiliary source; change it only while it is not in use}
  - {name: KILL, bit_offset: 10, bit_size: 1, description: "Stops the clock at once, even in mid-cycle"}
  - {name: ENABLE, bit_offset: 11, bit_size: 1, description: Runs the clock; it stops after a whole cycle}
  - {name: ENABLED, bit_offset: 28, bit_size: 1, access: Read, description: The clock runs}
fieldset/CLK_PERI_DIV:
  fields:
  - {name: INT, bit_offset: 16, bit_size: 2, description: Whole part of the divisor; 0 stands for the largest}
fieldset/CLK_PERI_SELECTED:
  fields:
  - {name: CLK_PERI_SELECTED, bit_offset: 0, bit_size: 1, description: The PERI clock of SELECTED}
fieldset/CLK_HSTX_CTRL:
  fields:
  - {name: AUXSRC, bit_offset: 5, bit_size: 3, enum: HSTX_AUXSRC, description: The auxiliary source; change it only while it is not in use}
  - {name: KILL, bit_offset: 10, bit_size: 1, description: "Stops the clock at once, even in mid-cycle"}
  - {name: ENABLE, bit_offset: 11, bit_size: 1, description: Runs the clock; it stops after a whole cycle}
  - {name: PHASE, bit_offset: 16, bit_size: 2, description: Input cycles by which the start is held back; set it before ENABLE}
  - {name: NUDGE, bit_offset: 20, bit_size: 1, description: Each change moves the output by one input cycle}
  - {name: ENABLED, bit_offset: 28, bit_size: 1, access: Read, description: The clock runs}
fieldset/CLK_HSTX_DIV:
  fields:
  - {name: INT, bit_offset: 16, bit_size: 2, description: Whole part of the divisor; 0 stands for the largest}
fieldset/CLK_HSTX_SELECTED:
  fields:
  - {name: CLK_HSTX_SELECTED, bit_offset: 0, bit_size: 1, description: The HSTX clock of SELECTED}
fieldset/CLK_USB_CTRL:
  fields:
  - {name: AUXSRC, bit_offset: 5, bit_size: 3, enum: USB_AUXSRC, description: The auxiliary source; change it only while it is not in use}
  - {name: KILL, bit_offset: 10, bit_size: 1, description: "Stops the clock at once, even in mid-cycle"}
  - {name: ENABLE, bit_offset: 11, bit_size: 1, description: Runs the clock; it stops after a whole cycle}
  - {name: PHASE, bit_offset: 16, bit_size: 2, description: Input cycles by which the start is held back; set it before ENABLE}
  - {name: NUDGE, bit_offset: 20, bit_size: 1, description: Each change moves the output by one input cycle}
  - {name: ENABLED, bit_offset: 28, bit_size: 1, access: Read, description: The clock runs}
fieldset/CLK_USB_DIV:
  fields:
  - {name: INT, bit_offset: 16, bit_size: 4, description: Whole part of the divisor; 0 stands for the largest}
fieldset/CLK_USB_SELECTED:
  fields:
  - {name: CLK_USB_SELECTED, bit_offset: 0, bit_size: 1, description: The USB clock of SELECTED}
fieldset/CLK_ADC_CTRL:
  fields:
  - {name: AUXSRC, bit_offset: 5, bit_size: 3, enum: ADC_AUXSRC, description: The auxiliary source; change it only while it is not in use}
  - {name: KILL, bit_offset: 10, bit_size: 1, description: "Stops the clock at once, even in mid-cycle"}
  - {name: ENABLE, bit_offset: 11, bit_size: 1, description: Runs the clock; it stops after a whole cycle}
  - {name: PHASE, bit_offset: 16, bit_size: 2, description: Input cycles by which the start is held back; set it before ENABLE}
  - {name: NUDGE, bit_offset: 20, bit_size: 1, description: Each change moves the output by one input cycle}
  - {name: ENABLED, bit_offset: 28, bit_size: 1, access: Read, description: The clock runs}
fieldset/CLK_ADC_DIV:
  fields:
  - {name: INT, bit_offset: 16, bit_size: 4, description: Whole part of the divisor; 0 stands for the largest}
fieldset/CLK_ADC_SELECTED:
  fields:
  - {name: CLK_ADC_SELECTED, bit_offset: 0, bit_size: 1, description: The ADC clock of SELECTED}
fieldset/DFTCLK_XOSC_CTRL:
  fields:
  - {name: SRC, bit_offset: 0, bit_size: 2, enum: DFTCLK_XOSC_SRC, description: The stand-in clock}
fieldset/DFTCLK_ROSC_CTRL:
  fields:
  - {name: SRC, bit_offset: 0, bit_size: 2, enum: DFTCLK_ROSC_SRC, description: The stand-in clock}
fieldset/DFTCLK_LPOSC_CTRL:
  fields:
  - {name: SRC, bit_offset: 0, bit_size: 2, enum: DFTCLK_LPOSC_SRC, description: The stand-in clock}
fieldset/CLK_SYS_RESUS_CTRL:
  fields:
  - {name: TIMEOUT, bit_offset: 0, bit_size: 8, description: How many clk_ref cycles without an edge count as stopped}
  - {name: ENABLE, bit_offset: 8, bit_size: 1, description: Watches clk_sys}
  - {name: FRCE, bit_offset: 12, bit_size: 1, description: Acts as if clk_sys had stopped}
  - {name: CLEAR, bit_offset: 16, bit_size: 1, description: "Ends the rescue, once the cause is mended"}
fieldset/CLK_SYS_RESUS_STATUS:
  fields:
  - {name: RESUSSED, bit_offset: 0, bit_size: 1, description: clk_sys stopped and now runs from clk_ref}
fieldset/FC0_REF_KHZ:
  fields:
  - {name: FC0_REF_KHZ, bit_offset: 0, bit_size: 20, description: "Tells the frequency counter how fast clk_ref is, in kHz"}
fieldset/FC0_MIN_KHZ:
  fields:
  - {name: FC0_MIN_KHZ, bit_offset: 0, bit_size: 25, description: A result below this many kHz fails}
fieldset/FC0_MAX_KHZ:
  fields:
  - {name: FC0_MAX_KHZ, bit_offset: 0, bit_size: 25, description: A result above this many kHz fails}
fieldset/FC0_DELAY:
  fields:
  - {name: FC0_DELAY, bit_offset: 0, bit_size: 3, description: Cycles of clk_ref to wait before counting}
fieldset/FC0_INTERVAL:
  fields:
  - {name: FC0_INTERVAL, bit_offset: 0, bit_size: 4, description: A measurement lasts about 2^n microseconds}
fieldset/FC0_SRC:
  fields:
  - {name: FC0_SRC, bit_offset: 0, bit_size: 8, enum: CountedClock, description: The clock to measure; writing starts the measurement}
fieldset/FC0_STATUS:
  fields:
  - {name: PASS, bit_offset: 0, bit_size: 1, description: The result lies within the limits}
  - {name: DONE, bit_offset: 4, bit_size: 1, description: FC0_RESULT is ready}
  - {name: RUNNING, bit_offset: 8, bit_size: 1, description: Counting now}
  - {name: WAITING, bit_offset: 12, bit_size: 1, description: No edge has come yet}
  - {name: FAIL, bit_offset: 16, bit_size: 1, description: The result lies outside the limits}
  - {name: SLOW, bit_offset: 20, bit_size: 1, description: Below FC0_MIN_KHZ}
  - {name: FAST, bit_offset: 24, bit_size: 1, description: Above FC0_MAX_KHZ}
  - {name: DIED, bit_offset: 28, bit_size: 1, description: The edges ceased midway}
fieldset/FC0_RESULT:
  fields:
  - {name: FRAC, bit_offset: 0, bit_size: 5, description: "32nds of a kHz"}
  - {name: KHZ, bit_offset: 5, bit_size: 25, description: Whole kHz}
fieldset/GATES0:
  fields:
  - {name: CLK_SYS_CLOCKS, bit_offset: 0, bit_size: 1, description: The SYS clock of CLOCKS}
  - {name: CLK_SYS_ACCESSCTRL, bit_offset: 1, bit_size: 1, description: The SYS clock of ACCESSCTRL}
  - {name: CLK_ADC, bit_offset: 2, bit_size: 1, description: The ADC clock}
  - {name: CLK_SYS_ADC, bit_offset: 3, bit_size: 1, description: The SYS clock of ADC}
  - {name: CLK_SYS_BOOTRAM, bit_offset: 4, bit_size: 1, description: The SYS clock of BOOTRAM}
  - {name: CLK_SYS_BUSCTRL, bit_offset: 5, bit_size: 1, description: The SYS clock of BUSCTRL}
  - {name: CLK_SYS_BUSFABRIC, bit_offset: 6, bit_size: 1, description: The SYS clock of BUSFABRIC}
  - {name: CLK_SYS_DMA, bit_offset: 7, bit_size: 1, description: The SYS clock of DMA}
  - {name: CLK_SYS_GLITCH_DETECTOR, bit_offset: 8, bit_size: 1, description: The SYS clock of GLITCH_DETECTOR}
  - {name: CLK_HSTX, bit_offset: 9, bit_size: 1, description: The HSTX clock}
  - {name: CLK_SYS_HSTX, bit_offset: 10, bit_size: 1, description: The SYS clock of HSTX}
  - {name: CLK_SYS_I2C0, bit_offset: 11, bit_size: 1, description: The SYS clock of I2C0}
  - {name: CLK_SYS_I2C1, bit_offset: 12, bit_size: 1, description: The SYS clock of I2C1}
  - {name: CLK_SYS_IO, bit_offset: 13, bit_size: 1, description: The SYS clock of IO}
  - {name: CLK_SYS_JTAG, bit_offset: 14, bit_size: 1, description: The SYS clock of JTAG}
  - {name: CLK_REF_OTP, bit_offset: 15, bit_size: 1, description: The REF clock of OTP}
  - {name: CLK_SYS_OTP, bit_offset: 16, bit_size: 1, description: The SYS clock of OTP}
  - {name: CLK_SYS_PADS, bit_offset: 17, bit_size: 1, description: The SYS clock of PADS}
  - {name: CLK_SYS_PIO0, bit_offset: 18, bit_size: 1, description: The SYS clock of PIO0}
  - {name: CLK_SYS_PIO1, bit_offset: 19, bit_size: 1, description: The SYS clock of PIO1}
  - {name: CLK_SYS_PIO2, bit_offset: 20, bit_size: 1, description: The SYS clock of PIO2}
  - {name: CLK_SYS_PLL_SYS, bit_offset: 21, bit_size: 1, description: The SYS clock of PLL_SYS}
  - {name: CLK_SYS_PLL_USB, bit_offset: 22, bit_size: 1, description: The SYS clock of PLL_USB}
  - {name: CLK_REF_POWMAN, bit_offset: 23, bit_size: 1, description: The REF clock of POWMAN}
  - {name: CLK_SYS_POWMAN, bit_offset: 24, bit_size: 1, description: The SYS clock of POWMAN}
  - {name: CLK_SYS_PWM, bit_offset: 25, bit_size: 1, description: The SYS clock of PWM}
  - {name: CLK_SYS_RESETS, bit_offset: 26, bit_size: 1, description: The SYS clock of RESETS}
  - {name: CLK_SYS_ROM, bit_offset: 27, bit_size: 1, description: The SYS clock of ROM}
  - {name: CLK_SYS_ROSC, bit_offset: 28, bit_size: 1, description: The SYS clock of ROSC}
  - {name: CLK_SYS_PSM, bit_offset: 29, bit_size: 1, description: The SYS clock of PSM}
  - {name: CLK_SYS_SHA256, bit_offset: 30, bit_size: 1, description: The SYS clock of SHA256}
  - {name: CLK_SYS_SIO, bit_offset: 31, bit_size: 1, description: The SYS clock of SIO}
fieldset/GATES1:
  fields:
  - {name: CLK_PERI_SPI0, bit_offset: 0, bit_size: 1, description: The PERI clock of SPI0}
  - {name: CLK_SYS_SPI0, bit_offset: 1, bit_size: 1, description: The SYS clock of SPI0}
  - {name: CLK_PERI_SPI1, bit_offset: 2, bit_size: 1, description: The PERI clock of SPI1}
  - {name: CLK_SYS_SPI1, bit_offset: 3, bit_size: 1, description: The SYS clock of SPI1}
  - {name: CLK_SYS_SRAM0, bit_offset: 4, bit_size: 1, description: The SYS clock of SRAM0}
  - {name: CLK_SYS_SRAM1, bit_offset: 5, bit_size: 1, description: The SYS clock of SRAM1}
  - {name: CLK_SYS_SRAM2, bit_offset: 6, bit_size: 1, description: The SYS clock of SRAM2}
  - {name: CLK_SYS_SRAM3, bit_offset: 7, bit_size: 1, description: The SYS clock of SRAM3}
  - {name: CLK_SYS_SRAM4, bit_offset: 8, bit_size: 1, description: The SYS clock of SRAM4}
  - {name: CLK_SYS_SRAM5, bit_offset: 9, bit_size: 1, description: The SYS clock of SRAM5}
  - {name: CLK_SYS_SRAM6, bit_offset: 10, bit_size: 1, description: The SYS clock of SRAM6}
  - {name: CLK_SYS_SRAM7, bit_offset: 11, bit_size: 1, description: The SYS clock of SRAM7}
  - {name: CLK_SYS_SRAM8, bit_offset: 12, bit_size: 1, description: The SYS clock of SRAM8}
  - {name: CLK_SYS_SRAM9, bit_offset: 13, bit_size: 1, description: The SYS clock of SRAM9}
  - {name: CLK_SYS_SYSCFG, bit_offset: 14, bit_size: 1, description: The SYS clock of SYSCFG}
  - {name: CLK_SYS_SYSINFO, bit_offset: 15, bit_size: 1, description: The SYS clock of SYSINFO}
  - {name: CLK_SYS_TBMAN, bit_offset: 16, bit_size: 1, description: The SYS clock of TBMAN}
  - {name: CLK_REF_TICKS, bit_offset: 17, bit_size: 1, description: The REF clock of TICKS}
  - {name: CLK_SYS_TICKS, bit_offset: 18, bit_size: 1, description: The SYS clock of TICKS}
  - {name: CLK_SYS_TIMER0, bit_offset: 19, bit_size: 1, description: The SYS clock of TIMER0}
  - {name: CLK_SYS_TIMER1, bit_offset: 20, bit_size: 1, description: The SYS clock of TIMER1}
  - {name: CLK_SYS_TRNG, bit_offset: 21, bit_size: 1, description: The SYS clock of TRNG}
  - {name: CLK_PERI_UART0, bit_offset: 22, bit_size: 1, description: The PERI clock of UART0}
  - {name: CLK_SYS_UART0, bit_offset: 23, bit_size: 1, description: The SYS clock of UART0}
  - {name: CLK_PERI_UART1, bit_offset: 24, bit_size: 1, description: The PERI clock of UART1}
  - {name: CLK_SYS_UART1, bit_offset: 25, bit_size: 1, description: The SYS clock of UART1}
  - {name: CLK_SYS_USBCTRL, bit_offset: 26, bit_size: 1, description: The SYS clock of USBCTRL}
  - {name: CLK_USB, bit_offset: 27, bit_size: 1, description: The USB clock}
  - {name: CLK_SYS_WATCHDOG, bit_offset: 28, bit_size: 1, description: The SYS clock of WATCHDOG}
  - {name: CLK_SYS_XIP, bit_offset: 29, bit_size: 1, description: The SYS clock of XIP}
  - {name: CLK_SYS_XOSC, bit_offset: 30, bit_size: 1, description: The SYS clock of XOSC}
fieldset/EVENTS:
  fields:
  - {name: CLK_SYS_RESUS, bit_offset: 0, bit_size: 1, description: clk_sys had to be rescued}
enum/GPOUT_AUXSRC:
  bit_size: 4
  variants:
  - {name: CLKSRC_PLL_SYS, value: 0, description: The output of PLL_SYS}
  - {name: CLKSRC_GPIN0, value: 1, description: The clock input GPIN0}
  - {name: CLKSRC_GPIN1, value: 2, description: The clock input GPIN1}
  - {name: CLKSRC_PLL_USB, value: 3, description: The output of PLL_USB}
  - {name: CLKSRC_PLL_USB_PRIMARY_REF_OPCG, value: 4, description: "PLL_USB, by a path for factory tests"}
  - {name: ROSC_CLKSRC, value: 5, description: The ring oscillator; outputs 2 and 3 get its shifted output}
  - {name: XOSC_CLKSRC, value: 6, description: The crystal}
  - {name: LPOSC_CLKSRC, value: 7, description: The low-power oscillator}
  - {name: CLK_SYS, value: 8, description: The SYS clock}
  - {name: CLK_USB, value: 9, description: The USB clock}
  - {name: CLK_ADC, value: 10, description: The ADC clock}
  - {name: CLK_REF, value: 11, description: The REF clock}
  - {name: CLK_PERI, value: 12, description: The PERI clock}
  - {name: CLK_HSTX, value: 13, description: The HSTX clock}
  - {name: OTP_CLK2FC, value: 14, description: The OTP's own oscillator}
enum/REF_SRC:
  bit_size: 2
  variants:
  - {name: ROSC_CLKSRC_PH, value: 0, description: The ring oscillator's shifted output}
  - {name: CLKSRC_CLK_REF_AUX, value: 1, description: What AUXSRC chooses}
  - {name: XOSC_CLKSRC, value: 2, description: The crystal}
  - {name: LPOSC_CLKSRC, value: 3, description: The low-power oscillator}
enum/REF_AUXSRC:
  bit_size: 2
  variants:
  - {name: CLKSRC_PLL_USB, value: 0, description: The output of PLL_USB}
  - {name: CLKSRC_GPIN0, value: 1, description: The clock input GPIN0}
  - {name: CLKSRC_GPIN1, value: 2, description: The clock input GPIN1}
  - {name: CLKSRC_PLL_USB_PRIMARY_REF_OPCG, value: 3, description: "PLL_USB, by a path for factory tests"}
enum/SYS_SRC:
  bit_size: 1
  variants:
  - {name: CLK_REF, value: 0, description: The REF clock}
  - {name: CLKSRC_CLK_SYS_AUX, value: 1, description: What AUXSRC chooses}
enum/SYS_AUXSRC:
  bit_size: 3
  variants:
  - {name: CLKSRC_PLL_SYS, value: 0, description: The output of PLL_SYS}
  - {name: CLKSRC_PLL_USB, value: 1, description: The output of PLL_USB}
  - {name: ROSC_CLKSRC, value: 2, description: The ring oscillator}
  - {name: XOSC_CLKSRC, value: 3, description: The crystal}
  - {name: CLKSRC_GPIN0, value: 4, description: The clock input GPIN0}
  - {name: CLKSRC_GPIN1, value: 5, description: The clock input GPIN1}
enum/PERI_AUXSRC:
  bit_size: 3
  variants:
  - {name: CLK_SYS, value: 0, description: The SYS clock}
  - {name: CLKSRC_PLL_SYS, value: 1, description: The output of PLL_SYS}
  - {name: CLKSRC_PLL_USB, value: 2, description: The output of PLL_USB}
  - {name: ROSC_CLKSRC_PH, value: 3, description: The ring oscillator's shifted output}
  - {name: XOSC_CLKSRC, value: 4, description: The crystal}
  - {name: CLKSRC_GPIN0, value: 5, description: The clock input GPIN0}
  - {name: CLKSRC_GPIN1, value: 6, description: The clock input GPIN1}
enum/HSTX_AUXSRC:
  bit_size: 3
  variants:
  - {name: CLK_SYS, value: 0, description: The SYS clock}
  - {name: CLKSRC_PLL_SYS, value: 1, description: The output of PLL_SYS}
  - {name: CLKSRC_PLL_USB, value: 2, description: The output of PLL_USB}
  - {name: CLKSRC_GPIN0, value: 3, description: The clock input GPIN0}
  - {name: CLKSRC_GPIN1, value: 4, description: The clock input GPIN1}
enum/USB_AUXSRC:
  bit_size: 3
  variants:
  - {name: CLKSRC_PLL_USB, value: 0, description: The output of PLL_USB}
  - {name: CLKSRC_PLL_SYS, value: 1, description: The output of PLL_SYS}
  - {name: ROSC_CLKSRC_PH, value: 2, description: The ring oscillator's shifted output}
  - {name: XOSC_CLKSRC, value: 3, description: The crystal}
  - {name: CLKSRC_GPIN0, value: 4, description: The clock input GPIN0}
  - {name: CLKSRC_GPIN1, value: 5, description: The clock input GPIN1}
enum/ADC_AUXSRC:
  bit_size: 3
  variants:
  - {name: CLKSRC_PLL_USB, value: 0, description: The output of PLL_USB}
  - {name: CLKSRC_PLL_SYS, value: 1, description: The output of PLL_SYS}
  - {name: ROSC_CLKSRC_PH, value: 2, description: The ring oscillator's shifted output}
  - {name: XOSC_CLKSRC, value: 3, description: The crystal}
  - {name: CLKSRC_GPIN0, value: 4, description: The clock input GPIN0}
  - {name: CLKSRC_GPIN1, value: 5, description: The clock input GPIN1}
enum/DFTCLK_XOSC_SRC:
  bit_size: 2
  variants:
  - {name: "NULL", value: 0, description: None}
  - {name: CLKSRC_PLL_USB_PRIMARY, value: 1, description: The output of PLL_USB}
  - {name: CLKSRC_GPIN0, value: 2, description: The clock input GPIN0}
enum/DFTCLK_ROSC_SRC:
  bit_size: 2
  variants:
  - {name: "NULL", value: 0, description: None}
  - {name: CLKSRC_PLL_SYS_PRIMARY_ROSC, value: 1, description: "PLL_SYS, by a path for factory tests"}
  - {name: CLKSRC_GPIN1, value: 2, description: The clock input GPIN1}
enum/DFTCLK_LPOSC_SRC:
  bit_size: 2
  variants:
  - {name: "NULL", value: 0, description: None}
  - {name: CLKSRC_PLL_USB_PRIMARY_LPOSC, value: 1, description: "PLL_USB, by a path for factory tests"}
  - {name: CLKSRC_GPIN1, value: 2, description: The clock input GPIN1}
enum/CountedClock:
  bit_size: 8
  variants:
  - {name: "NULL", value: 0, description: None}
  - {name: PLL_SYS_CLKSRC_PRIMARY, value: 1, description: The output of PLL_SYS}
  - {name: PLL_USB_CLKSRC_PRIMARY, value: 2, description: The output of PLL_USB}
  - {name: ROSC_CLKSRC, value: 3, description: The ring oscillator}
  - {name: ROSC_CLKSRC_PH, value: 4, description: The ring oscillator's shifted output}
  - {name: XOSC_CLKSRC, value: 5, description: The crystal}
  - {name: CLKSRC_GPIN0, value: 6, description: The clock input GPIN0}
  - {name: CLKSRC_GPIN1, value: 7, description: The clock input GPIN1}
  - {name: CLK_REF, value: 8, description: The REF clock}
  - {name: CLK_SYS, value: 9, description: The SYS clock}
  - {name: CLK_PERI, value: 10, description: The PERI clock}
  - {name: CLK_USB, value: 11, description: The USB clock}
  - {name: CLK_ADC, value: 12, description: The ADC clock}
  - {name: CLK_HSTX, value: 13, description: The HSTX clock}
  - {name: LPOSC_CLKSRC, value: 14, description: The low-power oscillator}
  - {name: OTP_CLK2FC, value: 15, description: The OTP's own oscillator}
  - {name: PLL_USB_CLKSRC_PRIMARY_DFT, value: 16, description: "PLL_USB, by a path for factory tests"}
