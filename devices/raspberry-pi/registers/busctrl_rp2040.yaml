atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/BUSCTRL:
  items:
  - {name: BUS_PRIORITY, byte_offset: 0x0, fieldset: BUS_PRIORITY, reset_value: 0x0}
  - {name: BUS_PRIORITY_ACK, byte_offset: 0x4, fieldset: BUS_PRIORITY_ACK, access: Read, reset_value: 0x0}
  - {name: PERFCTR, byte_offset: 0x8, array: {len: 4, stride: 8}, fieldset: PERFCTR, reset_value: 0x0, write_effect: Clear}
  - {name: PERFSEL, byte_offset: 0xC, array: {len: 4, stride: 8}, fieldset: PERFSEL, reset_value: 0x1F}
fieldset/BUS_PRIORITY:
  fields:
  - {name: PROC0, bit_offset: 0, bit_size: 1}
  - {name: PROC1, bit_offset: 4, bit_size: 1}
  - {name: DMA_R, bit_offset: 8, bit_size: 1}
  - {name: DMA_W, bit_offset: 12, bit_size: 1}
fieldset/BUS_PRIORITY_ACK:
  fields:
  - {name: BUS_PRIORITY_ACK, bit_offset: 0, bit_size: 1}
fieldset/PERFCTR:
  fields:
  - {name: PERFCTR, bit_offset: 0, bit_size: 24}
fieldset/PERFSEL:
  fields:
  - {name: PERFSEL, bit_offset: 0, bit_size: 5, enum: BusEvent}
enum/BusEvent:
  bit_size: 5
  variants:
  - {name: APB_CONTESTED, value: 0}
  - {name: APB, value: 1}
  - {name: FASTPERI_CONTESTED, value: 2}
  - {name: FASTPERI, value: 3}
  - {name: SRAM5_CONTESTED, value: 4}
  - {name: SRAM5, value: 5}
  - {name: SRAM4_CONTESTED, value: 6}
  - {name: SRAM4, value: 7}
  - {name: SRAM3_CONTESTED, value: 8}
  - {name: SRAM3, value: 9}
  - {name: SRAM2_CONTESTED, value: 10}
  - {name: SRAM2, value: 11}
  - {name: SRAM1_CONTESTED, value: 12}
  - {name: SRAM1, value: 13}
  - {name: SRAM0_CONTESTED, value: 14}
  - {name: SRAM0, value: 15}
  - {name: XIP_MAIN_CONTESTED, value: 16}
  - {name: XIP_MAIN, value: 17}
  - {name: ROM_CONTESTED, value: 18}
  - {name: ROM, value: 19}
