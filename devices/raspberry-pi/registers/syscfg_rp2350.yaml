atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SYSCFG:
  description: "Odd settings of the cores, debug port and memories"
  items:
  - {name: PROC_CONFIG, byte_offset: 0x0, fieldset: PROC_CONFIG, access: Read, reset_value: 0x0, description: The cores' debug state}
  - {name: PROC_IN_SYNC_BYPASS, byte_offset: 0x4, fieldset: PROC_IN_SYNC_BYPASS, reset_value: 0x0, description: Pins that SIO reads without synchronizing}
  - {name: PROC_IN_SYNC_BYPASS_HI, byte_offset: 0x8, fieldset: PROC_IN_SYNC_BYPASS_HI, reset_value: 0x0, description: The same for the pins of SIO.GPIO_HI_IN}
  - {name: DBGFORCE, byte_offset: 0xC, fieldset: DBGFORCE, reset_value: 0x6, description: Lets software work the debug port}
  - {name: MEMPOWERDOWN, byte_offset: 0x10, fieldset: MEMPOWERDOWN, reset_value: 0x0, description: "Turns memories off, after which they must not be used"}
  - {name: AUXCTRL, byte_offset: 0x14, fieldset: AUXCTRL, reset_value: 0x0, description: Bit 0 moves POWMAN to the slow oscillator; bit 1 keeps that oscillator out of the TRNG}
fieldset/PROC_CONFIG:
  fields:
  - {name: PROC0_HALTED, bit_offset: 0, bit_size: 1, description: Core 0 is stopped}
  - {name: PROC1_HALTED, bit_offset: 1, bit_size: 1, description: Core 1 is stopped}
fieldset/PROC_IN_SYNC_BYPASS:
  fields:
  - {name: GPIO, bit_offset: 0, bit_size: 32, description: "Pins 0 to 31, one bit each"}
fieldset/PROC_IN_SYNC_BYPASS_HI:
  fields:
  - {name: GPIO, bit_offset: 0, bit_size: 16, description: "Pins 32 to 47, one bit each"}
  - {name: USB_DP, bit_offset: 24, bit_size: 1, description: The USB D+ pin}
  - {name: USB_DM, bit_offset: 25, bit_size: 1, description: The USB D- pin}
  - {name: QSPI_SCK, bit_offset: 26, bit_size: 1, description: The flash clock pin}
  - {name: QSPI_CSN, bit_offset: 27, bit_size: 1, description: The flash select pin}
  - {name: QSPI_SD, bit_offset: 28, bit_size: 4, description: The four flash data pins}
fieldset/DBGFORCE:
  fields:
  - {name: SWDO, bit_offset: 0, bit_size: 1, access: Read, description: The data that the port puts out}
  - {name: SWDI, bit_offset: 1, bit_size: 1, description: The data for the port}
  - {name: SWCLK, bit_offset: 2, bit_size: 1, description: The clock for the port}
  - {name: ATTACH, bit_offset: 3, bit_size: 1, description: Takes the port off the debug pins}
fieldset/MEMPOWERDOWN:
  fields:
  - {name: SRAM0, bit_offset: 0, bit_size: 1, description: Turns off the memory SRAM0}
  - {name: SRAM1, bit_offset: 1, bit_size: 1, description: Turns off the memory SRAM1}
  - {name: SRAM2, bit_offset: 2, bit_size: 1, description: Turns off the memory SRAM2}
  - {name: SRAM3, bit_offset: 3, bit_size: 1, description: Turns off the memory SRAM3}
  - {name: SRAM4, bit_offset: 4, bit_size: 1, description: Turns off the memory SRAM4}
  - {name: SRAM5, bit_offset: 5, bit_size: 1, description: Turns off the memory SRAM5}
  - {name: SRAM6, bit_offset: 6, bit_size: 1, description: Turns off the memory SRAM6}
  - {name: SRAM7, bit_offset: 7, bit_size: 1, description: Turns off the memory SRAM7}
  - {name: SRAM8, bit_offset: 8, bit_size: 1, description: Turns off the memory SRAM8}
  - {name: SRAM9, bit_offset: 9, bit_size: 1, description: Turns off the memory SRAM9}
  - {name: USB, bit_offset: 10, bit_size: 1, description: Turns off the memory USB}
  - {name: ROM, bit_offset: 11, bit_size: 1, description: Turns off the memory ROM}
  - {name: BOOTRAM, bit_offset: 12, bit_size: 1, description: Turns off the memory BOOTRAM}
fieldset/AUXCTRL:
  fields:
  - {name: AUXCTRL, bit_offset: 0, bit_size: 8, description: Bit 0 moves POWMAN to the slow oscillator; bit 1 keeps that oscillator out of the TRNG}
