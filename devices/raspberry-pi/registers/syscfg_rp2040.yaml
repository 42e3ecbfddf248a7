atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SYSCFG:
  description: "Odd settings of the cores, debug port and memories"
  items:
  - {name: PROC_NMI_MASK, byte_offset: 0x0, array: {len: 2, stride: 4}, reset_value: 0x0, description: "For each core, the interrupts that raise its NMI"}
  - {name: PROC_CONFIG, byte_offset: 0x8, fieldset: PROC_CONFIG, reset_value: 0x10000000, description: The cores' debug state}
  - {name: PROC_IN_SYNC_BYPASS, byte_offset: 0xC, fieldset: PROC_IN_SYNC_BYPASS, reset_value: 0x0, description: Pins that SIO reads without synchronizing}
  - {name: PROC_IN_SYNC_BYPASS_HI, byte_offset: 0x10, fieldset: PROC_IN_SYNC_BYPASS_HI, reset_value: 0x0, description: The same for the pins of SIO.GPIO_HI_IN}
  - {name: DBGFORCE, byte_offset: 0x14, fieldset: DBGFORCE, reset_value: 0x66, description: Lets software work the debug port}
  - {name: MEMPOWERDOWN, byte_offset: 0x18, fieldset: MEMPOWERDOWN, reset_value: 0x0, description: "Turns memories off, after which they must not be used"}
fieldset/PROC_CONFIG:
  fields:
  - {name: PROC0_HALTED, bit_offset: 0, bit_size: 1, access: Read, description: Core 0 is stopped}
  - {name: PROC1_HALTED, bit_offset: 1, bit_size: 1, access: Read, description: Core 1 is stopped}
  - {name: PROC0_DAP_INSTID, bit_offset: 24, bit_size: 4, description: The address of core 0 on a shared debug line}
  - {name: PROC1_DAP_INSTID, bit_offset: 28, bit_size: 4, description: The address of core 1 on a shared debug line}
fieldset/PROC_IN_SYNC_BYPASS:
  fields:
  - {name: PROC_IN_SYNC_BYPASS, bit_offset: 0, bit_size: 30, description: Pins that SIO reads without synchronizing}
fieldset/PROC_IN_SYNC_BYPASS_HI:
  fields:
  - {name: PROC_IN_SYNC_BYPASS_HI, bit_offset: 0, bit_size: 6, description: The same for the pins of SIO.GPIO_HI_IN}
fieldset/DBGFORCE:
  fields:
  - {name: PROC0_SWDO, bit_offset: 0, bit_size: 1, access: Read, description: The data that core 0 puts out}
  - {name: PROC0_SWDI, bit_offset: 1, bit_size: 1, description: The data for core 0}
  - {name: PROC0_SWCLK, bit_offset: 2, bit_size: 1, description: The clock for core 0}
  - {name: PROC0_ATTACH, bit_offset: 3, bit_size: 1, description: Takes core 0 off the debug pins}
  - {name: PROC1_SWDO, bit_offset: 4, bit_size: 1, access: Read, description: The data that core 1 puts out}
  - {name: PROC1_SWDI, bit_offset: 5, bit_size: 1, description: The data for core 1}
  - {name: PROC1_SWCLK, bit_offset: 6, bit_size: 1, description: The clock for core 1}
  - {name: PROC1_ATTACH, bit_offset: 7, bit_size: 1, description: Takes core 1 off the debug pins}
fieldset/MEMPOWERDOWN:
  fields:
  - {name: SRAM0, bit_offset: 0, bit_size: 1, description: Turns off the memory SRAM0}
  - {name: SRAM1, bit_offset: 1, bit_size: 1, description: Turns off the memory SRAM1}
  - {name: SRAM2, bit_offset: 2, bit_size: 1, description: Turns off the memory SRAM2}
  - {name: SRAM3, bit_offset: 3, bit_size: 1, description: Turns off the memory SRAM3}
  - {name: SRAM4, bit_offset: 4, bit_size: 1, description: Turns off the memory SRAM4}
  - {name: SRAM5, bit_offset: 5, bit_size: 1, description: Turns off the memory SRAM5}
  - {name: USB, bit_offset: 6, bit_size: 1, description: Turns off the memory USB}
  - {name: ROM, bit_offset: 7, bit_size: 1, description: Turns off the memory ROM}
