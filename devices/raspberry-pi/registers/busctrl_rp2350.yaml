atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/BUSCTRL:
  description: "Ranks the bus masters, and counts their accesses"
  items:
  - {name: BUS_PRIORITY, byte_offset: 0x0, fieldset: BUS_PRIORITY, reset_value: 0x0, description: Masters that go first}
  - {name: BUS_PRIORITY_ACK, byte_offset: 0x4, fieldset: BUS_PRIORITY_ACK, access: Read, reset_value: 0x0, description: The new ranking holds everywhere}
  - {name: PERFCTR_EN, byte_offset: 0x8, fieldset: PERFCTR_EN, reset_value: 0x0, description: Runs the counters}
  - {name: PERFCTR, byte_offset: 0xC, array: {len: 4, stride: 8}, fieldset: PERFCTR, reset_value: 0x0, write_effect: Clear, atomic_aliases: none, description: "Counts an event, up to its maximum; any write zeroes it"}
  - {name: PERFSEL, byte_offset: 0x10, array: {len: 4, stride: 8}, fieldset: PERFSEL, reset_value: 0x1F, description: The event of each counter}
fieldset/BUS_PRIORITY:
  fields:
  - {name: PROC0, bit_offset: 0, bit_size: 1, description: Core 0}
  - {name: PROC1, bit_offset: 4, bit_size: 1, description: Core 1}
  - {name: DMA_R, bit_offset: 8, bit_size: 1, description: The DMA's reads}
  - {name: DMA_W, bit_offset: 12, bit_size: 1, description: The DMA's writes}
fieldset/BUS_PRIORITY_ACK:
  fields:
  - {name: BUS_PRIORITY_ACK, bit_offset: 0, bit_size: 1, description: The new ranking holds everywhere}
fieldset/PERFCTR_EN:
  fields:
  - {name: PERFCTR_EN, bit_offset: 0, bit_size: 1, description: Runs the counters}
fieldset/PERFCTR:
  fields:
  - {name: PERFCTR, bit_offset: 0, bit_size: 24, description: "Counts an event, up to its maximum; any write zeroes it"}
fieldset/PERFSEL:
  fields:
  - {name: PERFSEL, bit_offset: 0, bit_size: 7, enum: BusEvent, description: The event of each counter}
enum/BusEvent:
  bit_size: 7
  variants:
  - {name: SIOB_PROC1_STALL_UPSTREAM, value: 0, description: A cycle in which a master waited for SIOB_PROC1}
  - {name: SIOB_PROC1_STALL_DOWNSTREAM, value: 1, description: A cycle in which SIOB_PROC1 itself was slow}
  - {name: SIOB_PROC1_ACCESS_CONTESTED, value: 2, description: An access to SIOB_PROC1 had to queue behind another}
  - {name: SIOB_PROC1_ACCESS, value: 3, description: Any access to SIOB_PROC1}
  - {name: SIOB_PROC0_STALL_UPSTREAM, value: 4, description: A cycle in which a master waited for SIOB_PROC0}
  - {name: SIOB_PROC0_STALL_DOWNSTREAM, value: 5, description: A cycle in which SIOB_PROC0 itself was slow}
  - {name: SIOB_PROC0_ACCESS_CONTESTED, value: 6, description: An access to SIOB_PROC0 had to queue behind another}
  - {name: SIOB_PROC0_ACCESS, value: 7, description: Any access to SIOB_PROC0}
  - {name: APB_STALL_UPSTREAM, value: 8, description: A cycle in which a master waited for APB}
  - {name: APB_STALL_DOWNSTREAM, value: 9, description: A cycle in which APB itself was slow}
  - {name: APB_ACCESS_CONTESTED, value: 10, description: An access to APB had to queue behind another}
  - {name: APB_ACCESS, value: 11, description: Any access to APB}
  - {name: FASTPERI_STALL_UPSTREAM, value: 12, description: A cycle in which a master waited for FASTPERI}
  - {name: FASTPERI_STALL_DOWNSTREAM, value: 13, description: A cycle in which FASTPERI itself was slow}
  - {name: FASTPERI_ACCESS_CONTESTED, value: 14, description: An access to FASTPERI had to queue behind another}
  - {name: FASTPERI_ACCESS, value: 15, description: Any access to FASTPERI}
  - {name: SRAM9_STALL_UPSTREAM, value: 16, description: A cycle in which a master waited for SRAM9}
  - {name: SRAM9_STALL_DOWNSTREAM, value: 17, description: A cycle in which SRAM9 itself was slow}
  - {name: SRAM9_ACCESS_CONTESTED, value: 18, description: An access to SRAM9 had to queue behind another}
  - {name: SRAM9_ACCESS, value: 19, description: Any access to SRAM9}
  - {name: SRAM8_STALL_UPSTREAM, value: 20, description: A cycle in which a master waited for SRAM8}
  - {name: SRAM8_STALL_DOWNSTREAM, value: 21, description: A cycle in which SRAM8 itself was slow}
  - {name: SRAM8_ACCESS_CONTESTED, value: 22, description: An access to SRAM8 had to queue behind another}
  - {name: SRAM8_ACCESS, value: 23, description: Any access to SRAM8}
  - {name: SRAM7_STALL_UPSTREAM, value: 24, description: A cycle in which a master waited for SRAM7}
  - {name: SRAM7_STALL_DOWNSTREAM, value: 25, description: A cycle in which SRAM7 itself was slow}
  - {name: SRAM7_ACCESS_CONTESTED, value: 26, description: An access to SRAM7 had to queue behind another}
  - {name: SRAM7_ACCESS, value: 27, description: Any access to SRAM7}
  - {name: SRAM6_STALL_UPSTREAM, value: 28, description: A cycle in which a master waited for SRAM6}
  - {name: SRAM6_STALL_DOWNSTREAM, value: 29, description: A cycle in which SRAM6 itself was slow}
  - {name: SRAM6_ACCESS_CONTESTED, value: 30, description: An access to SRAM6 had to queue behind another}
  - {name: SRAM6_ACCESS, value: 31, description: Any access to SRAM6}
  - {name: SRAM5_STALL_UPSTREAM, value: 32, description: A cycle in which a master waited for SRAM5}
  - {name: SRAM5_STALL_DOWNSTREAM, value: 33, description: A cycle in which SRAM5 itself was slow}
  - {name: SRAM5_ACCESS_CONTESTED, value: 34, description: An access to SRAM5 had to queue behind another}
  - {name: SRAM5_ACCESS, value: 35, description: Any access to SRAM5}
  - {name: SRAM4_STALL_UPSTREAM, value: 36, description: A cycle in which a master waited for SRAM4}
  - {name: SRAM4_STALL_DOWNSTREAM, value: 37, description: A cycle in which SRAM4 itself was slow}
  - {name: SRAM4_ACCESS_CONTESTED, value: 38, description: An access to SRAM4 had to queue behind another}
  - {name: SRAM4_ACCESS, value: 39, description: Any access to SRAM4}
  - {name: SRAM3_STALL_UPSTREAM, value: 40, description: A cycle in which a master waited for SRAM3}
  - {name: SRAM3_STALL_DOWNSTREAM, value: 41, description: A cycle in which SRAM3 itself was slow}
  - {name: SRAM3_ACCESS_CONTESTED, value: 42, description: An access to SRAM3 had to queue behind another}
  - {name: SRAM3_ACCESS, value: 43, description: Any access to SRAM3}
  - {name: SRAM2_STALL_UPSTREAM, value: 44, description: A cycle in which a master waited for SRAM2}
  - {name: SRAM2_STALL_DOWNSTREAM, value: 45, description: A cycle in which SRAM2 itself was slow}
  - {name: SRAM2_ACCESS_CONTESTED, value: 46, description: An access to SRAM2 had to queue behind another}
  - {name: SRAM2_ACCESS, value: 47, description: Any access to SRAM2}
  - {name: SRAM1_STALL_UPSTREAM, value: 48, description: A cycle in which a master waited for SRAM1}
  - {name: SRAM1_STALL_DOWNSTREAM, value: 49, description: A cycle in which SRAM1 itself was slow}
  - {name: SRAM1_ACCESS_CONTESTED, value: 50, description: An access to SRAM1 had to queue behind another}
  - {name: SRAM1_ACCESS, value: 51, description: Any access to SRAM1}
  - {name: SRAM0_STALL_UPSTREAM, value: 52, description: A cycle in which a master waited for SRAM0}
  - {name: SRAM0_STALL_DOWNSTREAM, value: 53, description: A cycle in which SRAM0 itself was slow}
  - {name: SRAM0_ACCESS_CONTESTED, value: 54, description: An access to SRAM0 had to queue behind another}
  - {name: SRAM0_ACCESS, value: 55, description: Any access to SRAM0}
  - {name: XIP_MAIN1_STALL_UPSTREAM, value: 56, description: A cycle in which a master waited for XIP_MAIN1}
  - {name: XIP_MAIN1_STALL_DOWNSTREAM, value: 57, description: A cycle in which XIP_MAIN1 itself was slow}
  - {name: XIP_MAIN1_ACCESS_CONTESTED, value: 58, description: An access to XIP_MAIN1 had to queue behind another}
  - {name: XIP_MAIN1_ACCESS, value: 59, description: Any access to XIP_MAIN1}
  - {name: XIP_MAIN0_STALL_UPSTREAM, value: 60, description: A cycle in which a master waited for XIP_MAIN0}
  - {name: XIP_MAIN0_STALL_DOWNSTREAM, value: 61, description: A cycle in which XIP_MAIN0 itself was slow}
  - {name: XIP_MAIN0_ACCESS_CONTESTED, value: 62, description: An access to XIP_MAIN0 had to queue behind another}
  - {name: XIP_MAIN0_ACCESS, value: 63, description: Any access to XIP_MAIN0}
  - {name: ROM_STALL_UPSTREAM, value: 64, description: A cycle in which a master waited for ROM}
  - {name: ROM_STALL_DOWNSTREAM, value: 65, description: A cycle in which ROM itself was slow}
  - {name: ROM_ACCESS_CONTESTED, value: 66, description: An access to ROM had to queue behind another}
  - {name: ROM_ACCESS, value: 67, description: Any access to ROM}
