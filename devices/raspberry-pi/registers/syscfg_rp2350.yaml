atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SYSCFG:
  items:
  - {name: PROC_CONFIG, byte_offset: 0x0, fieldset: PROC_CONFIG, access: Read, reset_value: 0x0}
  - {name: PROC_IN_SYNC_BYPASS, byte_offset: 0x4, fieldset: PROC_IN_SYNC_BYPASS, reset_value: 0x0}
  - {name: PROC_IN_SYNC_BYPASS_HI, byte_offset: 0x8, fieldset: PROC_IN_SYNC_BYPASS_HI, reset_value: 0x0}
  - {name: DBGFORCE, byte_offset: 0xC, fieldset: DBGFORCE, reset_value: 0x6}
  - {name: MEMPOWERDOWN, byte_offset: 0x10, fieldset: MEMPOWERDOWN, reset_value: 0x0}
  - {name: AUXCTRL, byte_offset: 0x14, fieldset: AUXCTRL, reset_value: 0x0}
fieldset/PROC_CONFIG:
  fields:
  - {name: PROC0_HALTED, bit_offset: 0, bit_size: 1}
  - {name: PROC1_HALTED, bit_offset: 1, bit_size: 1}
fieldset/PROC_IN_SYNC_BYPASS:
  fields:
  - {name: GPIO, bit_offset: 0, bit_size: 32}
fieldset/PROC_IN_SYNC_BYPASS_HI:
  fields:
  - {name: GPIO, bit_offset: 0, bit_size: 16}
  - {name: USB_DP, bit_offset: 24, bit_size: 1}
  - {name: USB_DM, bit_offset: 25, bit_size: 1}
  - {name: QSPI_SCK, bit_offset: 26, bit_size: 1}
  - {name: QSPI_CSN, bit_offset: 27, bit_size: 1}
  - {name: QSPI_SD, bit_offset: 28, bit_size: 4}
fieldset/DBGFORCE:
  fields:
  - {name: SWDO, bit_offset: 0, bit_size: 1, access: Read}
  - {name: SWDI, bit_offset: 1, bit_size: 1}
  - {name: SWCLK, bit_offset: 2, bit_size: 1}
  - {name: ATTACH, bit_offset: 3, bit_size: 1}
fieldset/MEMPOWERDOWN:
  fields:
  - {name: SRAM0, bit_offset: 0, bit_size: 1}
  - {name: SRAM1, bit_offset: 1, bit_size: 1}
  - {name: SRAM2, bit_offset: 2, bit_size: 1}
  - {name: SRAM3, bit_offset: 3, bit_size: 1}
  - {name: SRAM4, bit_offset: 4, bit_size: 1}
  - {name: SRAM5, bit_offset: 5, bit_size: 1}
  - {name: SRAM6, bit_offset: 6, bit_size: 1}
  - {name: SRAM7, bit_offset: 7, bit_size: 1}
  - {name: SRAM8, bit_offset: 8, bit_size: 1}
  - {name: SRAM9, bit_offset: 9, bit_size: 1}
  - {name: USB, bit_offset: 10, bit_size: 1}
  - {name: ROM, bit_offset: 11, bit_size: 1}
  - {name: BOOTRAM, bit_offset: 12, bit_size: 1}
fieldset/AUXCTRL:
  fields:
  - {name: AUXCTRL, bit_offset: 0, bit_size: 8}
