atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/TICKS:
  description: Makes the microsecond ticks that the timers count
  items:
  - {name: PROC, byte_offset: 0x0, array: {len: 2, stride: 12}, block: TICK, description: For each core's SysTick}
  - {name: TIMER, byte_offset: 0x18, array: {len: 2, stride: 12}, block: TICK, description: For TIMER0 and TIMER1}
  - {name: WATCHDOG, byte_offset: 0x30, block: TICK, description: For the watchdog}
  - {name: RISCV, byte_offset: 0x3C, block: TICK, description: For SIO.MTIME}
block/TICK:
  description: One divider of clk_ref
  items:
  - {name: CTRL, byte_offset: 0x0, fieldset: CTRL, reset_value: 0x0, description: On and off}
  - {name: CYCLES, byte_offset: 0x4, fieldset: CYCLES, reset_value: 0x0, description: Cycles of clk_ref in a tick}
  - {name: COUNT, byte_offset: 0x8, fieldset: COUNT, access: Read, description: Cycles until the next tick}
fieldset/CTRL:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1, description: Makes ticks}
  - {name: RUNNING, bit_offset: 1, bit_size: 1, access: Read, description: Ticks are being made}
fieldset/CYCLES:
  fields:
  - {name: CYCLES, bit_offset: 0, bit_size: 9, description: Cycles of clk_ref in a tick}
fieldset/COUNT:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 9, description: Cycles until the next tick}
