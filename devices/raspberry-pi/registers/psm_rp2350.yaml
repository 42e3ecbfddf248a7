atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/PSM:
  description: "Sequences the chip's start-up, one stage after another"
  items:
  - {name: FRCE_ON, byte_offset: 0x0, fieldset: STAGES, reset_value: 0x0, description: Keeps stages running; for development of the chip}
  - {name: FRCE_OFF, byte_offset: 0x4, fieldset: STAGES, reset_value: 0x0, description: Keeps stages in reset}
  - {name: WDSEL, byte_offset: 0x8, fieldset: STAGES, reset_value: 0x0, description: Stages that the watchdog restarts}
  - {name: DONE, byte_offset: 0xC, fieldset: STAGES, access: Read, reset_value: 0x0, description: Stages that have started}
fieldset/STAGES:
  fields:
  - {name: PROC_COLD, bit_offset: 0, bit_size: 1, description: The stage PROC_COLD}
  - {name: OTP, bit_offset: 1, bit_size: 1, description: The stage OTP}
  - {name: ROSC, bit_offset: 2, bit_size: 1, description: The stage ROSC}
  - {name: XOSC, bit_offset: 3, bit_size: 1, description: The stage XOSC}
  - {name: RESETS, bit_offset: 4, bit_size: 1, description: The stage RESETS}
  - {name: CLOCKS, bit_offset: 5, bit_size: 1, description: The stage CLOCKS}
  - {name: PSM_READY, bit_offset: 6, bit_size: 1, description: The stage PSM_READY}
  - {name: BUSFABRIC, bit_offset: 7, bit_size: 1, description: The stage BUSFABRIC}
  - {name: ROM, bit_offset: 8, bit_size: 1, description: The stage ROM}
  - {name: BOOTRAM, bit_offset: 9, bit_size: 1, description: The stage BOOTRAM}
  - {name: SRAM0, bit_offset: 10, bit_size: 1, description: The stage SRAM0}
  - {name: SRAM1, bit_offset: 11, bit_size: 1, description: The stage SRAM1}
  - {name: SRAM2, bit_offset: 12, bit_size: 1, description: The stage SRAM2}
  - {name: SRAM3, bit_offset: 13, bit_size: 1, description: The stage SRAM3}
  - {name: SRAM4, bit_offset: 14, bit_size: 1, description: The stage SRAM4}
  - {name: SRAM5, bit_offset: 15, bit_size: 1, description: The stage SRAM5}
  - {name: SRAM6, bit_offset: 16, bit_size: 1, description: The stage SRAM6}
  - {name: SRAM7, bit_offset: 17, bit_size: 1, description: The stage SRAM7}
  - {name: SRAM8, bit_offset: 18, bit_size: 1, description: The stage SRAM8}
  - {name: SRAM9, bit_offset: 19, bit_size: 1, description: The stage SRAM9}
  - {name: XIP, bit_offset: 20, bit_size: 1, description: The stage XIP}
  - {name: SIO, bit_offset: 21, bit_size: 1, description: The stage SIO}
  - {name: ACCESSCTRL, bit_offset: 22, bit_size: 1, description: The stage ACCESSCTRL}
  - {name: PROC0, bit_offset: 23, bit_size: 1, description: Core 0}
  - {name: PROC1, bit_offset: 24, bit_size: 1, description: Core 1}
