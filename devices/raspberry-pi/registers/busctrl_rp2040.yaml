atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/BUSCTRL:
  description: "Ranks the bus masters, and counts their accesses"
  items:
  - {name: BUS_PRIORITY, byte_offset: 0x0, fieldset: BUS_PRIORITY, reset_value: 0x0, description: Masters that go first}
  - {name: BUS_PRIORITY_ACK, byte_offset: 0x4, fieldset: BUS_PRIORITY_ACK, access: Read, reset_value: 0x0, description: The new ranking holds everywhere}
  - {name: PERFCTR, byte_offset: 0x8, array: {len: 4, stride: 8}, fieldset: PERFCTR, reset_value: 0x0, write_effect: Clear, atomic_aliases: none, description: "Counts an event, up to its maximum; any write zeroes it"}
  - {name: PERFSEL, byte_offset: 0xC, array: {len: 4, stride: 8}, fieldset: PERFSEL, reset_value: 0x1F, description: The event of each counter}
fieldset/BUS_PRIORITY:
  fields:
  - {name: PROC0, bit_offset: 0, bit_size: 1, description: Core 0}
  - {name: PROC1, bit_offset: 4, bit_size: 1, description: Core 1}
  - {name: DMA_R, bit_offset: 8, bit_size: 1, description: The DMA's reads}
  - {name: DMA_W, bit_offset: 12, bit_size: 1, description: The DMA's writes}
fieldset/BUS_PRIORITY_ACK:
  fields:
  - {name: BUS_PRIORITY_ACK, bit_offset: 0, bit_size: 1, description: The new ranking holds everywhere}
fieldset/PERFCTR:
  fields:
  - {name: PERFCTR, bit_offset: 0, bit_size: 24, description: "Counts an event, up to its maximum; any write zeroes it"}
fieldset/PERFSEL:
  fields:
  - {name: PERFSEL, bit_offset: 0, bit_size: 5, enum: BusEvent, description: The event of each counter}
enum/BusEvent:
  bit_size: 5
  variants:
  - {name: APB_CONTESTED, value: 0, description: An access to APB had to queue behind another}
  - {name: APB, value: 1, description: Any access to APB}
  - {name: FASTPERI_CONTESTED, value: 2, description: An access to FASTPERI had to queue behind another}
  - {name: FASTPERI, value: 3, description: Any access to FASTPERI}
  - {name: SRAM5_CONTESTED, value: 4, description: An access to SRAM5 had to queue behind another}
  - {name: SRAM5, value: 5, description: Any access to SRAM5}
  - {name: SRAM4_CONTESTED, value: 6, description: An access to SRAM4 had to queue behind another}
  - {name: SRAM4, value: 7, description: Any access to SRAM4}
  - {name: SRAM3_CONTESTED, value: 8, description: An access to SRAM3 had to queue behind another}
  - {name: SRAM3, value: 9, description: Any access to SRAM3}
  - {name: SRAM2_CONTESTED, value: 10, description: An access to SRAM2 had to queue behind another}
  - {name: SRAM2, value: 11, description: Any access to SRAM2}
  - {name: SRAM1_CONTESTED, value: 12, description: An access to SRAM1 had to queue behind another}
  - {name: SRAM1, value: 13, description: Any access to SRAM1}
  - {name: SRAM0_CONTESTED, value: 14, description: An access to SRAM0 had to queue behind another}
  - {name: SRAM0, value: 15, description: Any access to SRAM0}
  - {name: XIP_MAIN_CONTESTED, value: 16, description: An access to XIP_MAIN had to queue behind another}
  - {name: XIP_MAIN, value: 17, description: Any access to XIP_MAIN}
  - {name: ROM_CONTESTED, value: 18, description: An access to ROM had to queue behind another}
  - {name: ROM, value: 19, description: Any access to ROM}
