atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/BUSCTRL:
  items:
  - {name: BUS_PRIORITY, byte_offset: 0x0, fieldset: BUS_PRIORITY, reset_value: 0x0}
  - {name: BUS_PRIORITY_ACK, byte_offset: 0x4, fieldset: BUS_PRIORITY_ACK, access: Read, reset_value: 0x0}
  - {name: PERFCTR_EN, byte_offset: 0x8, fieldset: PERFCTR_EN, reset_value: 0x0}
  - {name: PERFCTR, byte_offset: 0xC, array: {len: 4, stride: 8}, fieldset: PERFCTR, reset_value: 0x0, write_effect: Clear}
  - {name: PERFSEL, byte_offset: 0x10, array: {len: 4, stride: 8}, fieldset: PERFSEL, reset_value: 0x1F}
fieldset/BUS_PRIORITY:
  fields:
  - {name: PROC0, bit_offset: 0, bit_size: 1}
  - {name: PROC1, bit_offset: 4, bit_size: 1}
  - {name: DMA_R, bit_offset: 8, bit_size: 1}
  - {name: DMA_W, bit_offset: 12, bit_size: 1}
fieldset/BUS_PRIORITY_ACK:
  fields:
  - {name: BUS_PRIORITY_ACK, bit_offset: 0, bit_size: 1}
fieldset/PERFCTR_EN:
  fields:
  - {name: PERFCTR_EN, bit_offset: 0, bit_size: 1}
fieldset/PERFCTR:
  fields:
  - {name: PERFCTR, bit_offset: 0, bit_size: 24}
fieldset/PERFSEL:
  fields:
  - {name: PERFSEL, bit_offset: 0, bit_size: 7, enum: BusEvent}
enum/BusEvent:
  bit_size: 7
  variants:
  - {name: SIOB_PROC1_STALL_UPSTREAM, value: 0}
  - {name: SIOB_PROC1_STALL_DOWNSTREAM, value: 1}
  - {name: SIOB_PROC1_ACCESS_CONTESTED, value: 2}
  - {name: SIOB_PROC1_ACCESS, value: 3}
  - {name: SIOB_PROC0_STALL_UPSTREAM, value: 4}
  - {name: SIOB_PROC0_STALL_DOWNSTREAM, value: 5}
  - {name: SIOB_PROC0_ACCESS_CONTESTED, value: 6}
  - {name: SIOB_PROC0_ACCESS, value: 7}
  - {name: APB_STALL_UPSTREAM, value: 8}
  - {name: APB_STALL_DOWNSTREAM, value: 9}
  - {name: APB_ACCESS_CONTESTED, value: 10}
  - {name: APB_ACCESS, value: 11}
  - {name: FASTPERI_STALL_UPSTREAM, value: 12}
  - {name: FASTPERI_STALL_DOWNSTREAM, value: 13}
  - {name: FASTPERI_ACCESS_CONTESTED, value: 14}
  - {name: FASTPERI_ACCESS, value: 15}
  - {name: SRAM9_STALL_UPSTREAM, value: 16}
  - {name: SRAM9_STALL_DOWNSTREAM, value: 17}
  - {name: SRAM9_ACCESS_CONTESTED, value: 18}
  - {name: SRAM9_ACCESS, value: 19}
  - {name: SRAM8_STALL_UPSTREAM, value: 20}
  - {name: SRAM8_STALL_DOWNSTREAM, value: 21}
  - {name: SRAM8_ACCESS_CONTESTED, value: 22}
  - {name: SRAM8_ACCESS, value: 23}
  - {name: SRAM7_STALL_UPSTREAM, value: 24}
  - {name: SRAM7_STALL_DOWNSTREAM, value: 25}
  - {name: SRAM7_ACCESS_CONTESTED, value: 26}
  - {name: SRAM7_ACCESS, value: 27}
  - {name: SRAM6_STALL_UPSTREAM, value: 28}
  - {name: SRAM6_STALL_DOWNSTREAM, value: 29}
  - {name: SRAM6_ACCESS_CONTESTED, value: 30}
  - {name: SRAM6_ACCESS, value: 31}
  - {name: SRAM5_STALL_UPSTREAM, value: 32}
  - {name: SRAM5_STALL_DOWNSTREAM, value: 33}
  - {name: SRAM5_ACCESS_CONTESTED, value: 34}
  - {name: SRAM5_ACCESS, value: 35}
  - {name: SRAM4_STALL_UPSTREAM, value: 36}
  - {name: SRAM4_STALL_DOWNSTREAM, value: 37}
  - {name: SRAM4_ACCESS_CONTESTED, value: 38}
  - {name: SRAM4_ACCESS, value: 39}
  - {name: SRAM3_STALL_UPSTREAM, value: 40}
  - {name: SRAM3_STALL_DOWNSTREAM, value: 41}
  - {name: SRAM3_ACCESS_CONTESTED, value: 42}
  - {name: SRAM3_ACCESS, value: 43}
  - {name: SRAM2_STALL_UPSTREAM, value: 44}
  - {name: SRAM2_STALL_DOWNSTREAM, value: 45}
  - {name: SRAM2_ACCESS_CONTESTED, value: 46}
  - {name: SRAM2_ACCESS, value: 47}
  - {name: SRAM1_STALL_UPSTREAM, value: 48}
  - {name: SRAM1_STALL_DOWNSTREAM, value: 49}
  - {name: SRAM1_ACCESS_CONTESTED, value: 50}
  - {name: SRAM1_ACCESS, value: 51}
  - {name: SRAM0_STALL_UPSTREAM, value: 52}
  - {name: SRAM0_STALL_DOWNSTREAM, value: 53}
  - {name: SRAM0_ACCESS_CONTESTED, value: 54}
  - {name: SRAM0_ACCESS, value: 55}
  - {name: XIP_MAIN1_STALL_UPSTREAM, value: 56}
  - {name: XIP_MAIN1_STALL_DOWNSTREAM, value: 57}
  - {name: XIP_MAIN1_ACCESS_CONTESTED, value: 58}
  - {name: XIP_MAIN1_ACCESS, value: 59}
  - {name: XIP_MAIN0_STALL_UPSTREAM, value: 60}
  - {name: XIP_MAIN0_STALL_DOWNSTREAM, value: 61}
  - {name: XIP_MAIN0_ACCESS_CONTESTED, value: 62}
  - {name: XIP_MAIN0_ACCESS, value: 63}
  - {name: ROM_STALL_UPSTREAM, value: 64}
  - {name: ROM_STALL_DOWNSTREAM, value: 65}
  - {name: ROM_ACCESS_CONTESTED, value: 66}
  - {name: ROM_ACCESS, value: 67}
