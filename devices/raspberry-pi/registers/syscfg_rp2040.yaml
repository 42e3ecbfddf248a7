atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SYSCFG:
  items:
  - {name: PROC_NMI_MASK, byte_offset: 0x0, array: {len: 2, stride: 4}, reset_value: 0x0}
  - {name: PROC_CONFIG, byte_offset: 0x8, fieldset: PROC_CONFIG, reset_value: 0x10000000}
  - {name: PROC_IN_SYNC_BYPASS, byte_offset: 0xC, fieldset: PROC_IN_SYNC_BYPASS, reset_value: 0x0}
  - {name: PROC_IN_SYNC_BYPASS_HI, byte_offset: 0x10, fieldset: PROC_IN_SYNC_BYPASS_HI, reset_value: 0x0}
  - {name: DBGFORCE, byte_offset: 0x14, fieldset: DBGFORCE, reset_value: 0x66}
  - {name: MEMPOWERDOWN, byte_offset: 0x18, fieldset: MEMPOWERDOWN, reset_value: 0x0}
fieldset/PROC_CONFIG:
  fields:
  - {name: PROC0_HALTED, bit_offset: 0, bit_size: 1, access: Read}
  - {name: PROC1_HALTED, bit_offset: 1, bit_size: 1, access: Read}
  - {name: PROC0_DAP_INSTID, bit_offset: 24, bit_size: 4}
  - {name: PROC1_DAP_INSTID, bit_offset: 28, bit_size: 4}
fieldset/PROC_IN_SYNC_BYPASS:
  fields:
  - {name: PROC_IN_SYNC_BYPASS, bit_offset: 0, bit_size: 30}
fieldset/PROC_IN_SYNC_BYPASS_HI:
  fields:
  - {name: PROC_IN_SYNC_BYPASS_HI, bit_offset: 0, bit_size: 6}
fieldset/DBGFORCE:
  fields:
  - {name: PROC0_SWDO, bit_offset: 0, bit_size: 1, access: Read}
  - {name: PROC0_SWDI, bit_offset: 1, bit_size: 1}
  - {name: PROC0_SWCLK, bit_offset: 2, bit_size: 1}
  - {name: PROC0_ATTACH, bit_offset: 3, bit_size: 1}
  - {name: PROC1_SWDO, bit_offset: 4, bit_size: 1, access: Read}
  - {name: PROC1_SWDI, bit_offset: 5, bit_size: 1}
  - {name: PROC1_SWCLK, bit_offset: 6, bit_size: 1}
  - {name: PROC1_ATTACH, bit_offset: 7, bit_size: 1}
fieldset/MEMPOWERDOWN:
  fields:
  - {name: SRAM0, bit_offset: 0, bit_size: 1}
  - {name: SRAM1, bit_offset: 1, bit_size: 1}
  - {name: SRAM2, bit_offset: 2, bit_size: 1}
  - {name: SRAM3, bit_offset: 3, bit_size: 1}
  - {name: SRAM4, bit_offset: 4, bit_size: 1}
  - {name: SRAM5, bit_offset: 5, bit_size: 1}
  - {name: USB, bit_offset: 6, bit_size: 1}
  - {name: ROM, bit_offset: 7, bit_size: 1}
