block/CH:
  description: Registers of one DMA channel
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Direction, widths, priority, interrupts and on/off"}
  - {name: NDTR, byte_offset: 0x4, fieldset: NDTR, reset_value: 0x0, description: Count of items still to move}
  - {name: PAR, byte_offset: 0x8, reset_value: 0x0, description: Address on the peripheral side}
  - {name: MAR, byte_offset: 0xC, reset_value: 0x0, description: Address on the memory side}
  - {name: M1AR, byte_offset: 0x10, reset_value: 0x0, description: Second memory address in double-buffer mode}
block/DMA:
  description: Channel-based engine that moves data without the CPU
  items:
  - {name: ISR, byte_offset: 0x0, fieldset: ISR, access: Read, reset_value: 0x0, description: Progress and error flags of all channels}
  - {name: IFCR, byte_offset: 0x4, fieldset: ISR, access: Write, reset_value: 0x0, write_effect: OneToClear, description: Writing 1 clears the matching ISR flag}
  - {name: CH, byte_offset: 0x8, array: {len: 8, stride: 20}, block: CH, description: One register group per channel}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: "Runs the channel; clear it before reconfiguring"}
  - {name: TCIE, bit_offset: 1, bit_size: 1, description: Interrupts when TCIF is set}
  - {name: HTIE, bit_offset: 2, bit_size: 1, description: Interrupts when HTIF is set}
  - {name: TEIE, bit_offset: 3, bit_size: 1, description: Interrupts when TEIF is set}
  - {name: DIR, bit_offset: 4, bit_size: 1, enum: DIR, description: Which way data moves}
  - {name: CIRC, bit_offset: 5, bit_size: 1, description: Reloads the count and addresses and runs again}
  - {name: PINC, bit_offset: 6, bit_size: 1, description: Advances the peripheral address after each item}
  - {name: MINC, bit_offset: 7, bit_size: 1, description: Advances the memory address after each item}
  - {name: PSIZE, bit_offset: 8, bit_size: 2, enum: SIZE, description: Item width on the peripheral side}
  - {name: MSIZE, bit_offset: 10, bit_size: 2, enum: SIZE, description: Item width on the memory side}
  - {name: PL, bit_offset: 12, bit_size: 2, enum: PL, description: Rank when competing with other transfers}
  - {name: MEM2MEM, bit_offset: 14, bit_size: 1, description: "Runs freely, without waiting for peripheral requests"}
  - {name: DBM, bit_offset: 15, bit_size: 1, description: Alternates between MAR and M1AR}
  - {name: CT, bit_offset: 16, bit_size: 1, description: Set while M1AR is the buffer in use}
fieldset/ISR:
  fields:
  - {name: GIF, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 4}, description: "Any of this channel's flags; clearing it clears them all"}
  - {name: TCIF, bit_offset: 1, bit_size: 1, array: {len: 8, stride: 4}, description: All items have been moved}
  - {name: HTIF, bit_offset: 2, bit_size: 1, array: {len: 8, stride: 4}, description: Half of the items have been moved}
  - {name: TEIF, bit_offset: 3, bit_size: 1, array: {len: 8, stride: 4}, description: A bus error stopped the transfer}
fieldset/NDTR:
  fields:
  - {name: NDT, bit_offset: 0, bit_size: 16, description: "Items left; writable only while EN is 0"}
enum/DIR:
  description: Direction of data flow
  bit_size: 1
  variants:
  - {name: FromPeripheral, value: 0, description: "Reads at PAR, writes at MAR"}
  - {name: FromMemory, value: 1, description: "Reads at MAR, writes at PAR"}
enum/PL:
  description: Arbitration rank
  bit_size: 2
  variants:
  - {name: Low, value: 0, description: Served last}
  - {name: Medium, value: 1, description: Served ahead of Low}
  - {name: High, value: 2, description: Served ahead of Medium}
  - {name: VeryHigh, value: 3, description: Served first}
enum/SIZE:
  description: Width of one data item
  bit_size: 2
  variants:
  - {name: Bits8, value: 0, description: One byte per item}
  - {name: Bits16, value: 1, description: Two bytes per item}
  - {name: Bits32, value: 2, description: Four bytes per item}
