block/DMA:
  description: Eight-stream engine with FIFOs that moves data without the CPU
  items:
  - {name: ISR, byte_offset: 0x0, array: {len: 2, stride: 4}, fieldset: IXR, access: Read, reset_value: 0x0, description: "Flags of streams 0 to 3, then 4 to 7"}
  - {name: IFCR, byte_offset: 0x8, array: {len: 2, stride: 4}, fieldset: IXR, access: Write, reset_value: 0x0, write_effect: OneToClear, description: Writing 1 clears the matching ISR flag}
  - {name: ST, byte_offset: 0x10, array: {len: 8, stride: 24}, block: ST, description: One register group per stream}
block/ST:
  description: Registers of one DMA stream
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Direction, widths, priority, interrupts and on/off"}
  - {name: NDTR, byte_offset: 0x4, fieldset: NDTR, reset_value: 0x0, description: Count of items still to move}
  - {name: PAR, byte_offset: 0x8, reset_value: 0x0, description: Address on the peripheral side}
  - {name: M0AR, byte_offset: 0xC, reset_value: 0x0, description: Address of the first memory buffer}
  - {name: M1AR, byte_offset: 0x10, reset_value: 0x0, description: Address of the second buffer when double buffering}
  - {name: FCR, byte_offset: 0x14, fieldset: FCR, reset_value: 0x21, description: "FIFO use, threshold and fill level"}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: "Runs the stream; after clearing, wait until it reads 0"}
  - {name: DMEIE, bit_offset: 1, bit_size: 1, description: Interrupts when DMEIF is set}
  - {name: TEIE, bit_offset: 2, bit_size: 1, description: Interrupts when TEIF is set}
  - {name: HTIE, bit_offset: 3, bit_size: 1, description: Interrupts when HTIF is set}
  - {name: TCIE, bit_offset: 4, bit_size: 1, description: Interrupts when TCIF is set}
  - {name: PFCTRL, bit_offset: 5, bit_size: 1, enum: PFCTRL, description: Who decides when the transfer ends}
  - {name: DIR, bit_offset: 6, bit_size: 2, enum: DIR, description: Which way data moves}
  - {name: CIRC, bit_offset: 8, bit_size: 1, description: Reloads the count and addresses and runs again}
  - {name: PINC, bit_offset: 9, bit_size: 1, description: Advances the peripheral address after each item}
  - {name: MINC, bit_offset: 10, bit_size: 1, description: Advances the memory address after each item}
  - {name: PSIZE, bit_offset: 11, bit_size: 2, enum: SIZE, description: Item width on the peripheral side}
  - {name: MSIZE, bit_offset: 13, bit_size: 2, enum: SIZE, description: Item width on the memory side}
  - {name: PINCOS, bit_offset: 15, bit_size: 1, enum: PINCOS, description: Step by which the peripheral address advances}
  - {name: PL, bit_offset: 16, bit_size: 2, enum: PL, description: Rank when competing with other transfers}
  - {name: DBM, bit_offset: 18, bit_size: 1, description: Swaps between M0AR and M1AR after each pass}
  - {name: CT, bit_offset: 19, bit_size: 1, enum: CT, description: "Buffer in use; writable only while EN is 0"}
  - {name: ACK, bit_offset: 20, bit_size: 1, description: "Named by ST's header, and not used by its HAL"}
  - {name: PBURST, bit_offset: 21, bit_size: 2, enum: BURST, description: Burst length on the peripheral side}
  - {name: MBURST, bit_offset: 23, bit_size: 2, enum: BURST, description: Burst length on the memory side}
  - {name: CHSEL, bit_offset: 25, bit_size: 4, description: Request line that drives this stream}
fieldset/FCR:
  fields:
  - {name: FTH, bit_offset: 0, bit_size: 2, enum: FTH, description: Fill level at which memory is accessed}
  - {name: DMDIS, bit_offset: 2, bit_size: 1, enum: DMDIS, description: Routes data through the FIFO when set}
  - {name: FS, bit_offset: 3, bit_size: 3, enum: FS, access: Read, description: How full the FIFO is}
  - {name: FEIE, bit_offset: 7, bit_size: 1, description: Interrupts when FEIF is set}
fieldset/IXR:
  fields:
  - {name: FEIF, bit_offset: 0, bit_size: 1, array: {offsets: [0, 6, 16, 22]}, description: "The FIFO overran, ran dry, or mismatches the burst size"}
  - {name: DMEIF, bit_offset: 2, bit_size: 1, array: {offsets: [0, 6, 16, 22]}, description: "In direct mode, a request came before the last item left"}
  - {name: TEIF, bit_offset: 3, bit_size: 1, array: {offsets: [0, 6, 16, 22]}, description: A bus error stopped the transfer}
  - {name: HTIF, bit_offset: 4, bit_size: 1, array: {offsets: [0, 6, 16, 22]}, description: Half of the items have been moved}
  - {name: TCIF, bit_offset: 5, bit_size: 1, array: {offsets: [0, 6, 16, 22]}, description: All items have been moved}
fieldset/NDTR:
  fields:
  - {name: NDT, bit_offset: 0, bit_size: 16, description: "Items left; writable only while EN is 0"}
enum/BURST:
  description: Beats in one bus burst
  bit_size: 2
  variants:
  - {name: Single, value: 0, description: "One beat, no burst"}
  - {name: INCR4, value: 1, description: Four beats per burst}
  - {name: INCR8, value: 2, description: Eight beats per burst}
  - {name: INCR16, value: 3, description: Sixteen beats per burst}
enum/CT:
  description: Active buffer when double buffering
  bit_size: 1
  variants:
  - {name: Memory0, value: 0, description: Buffer at M0AR}
  - {name: Memory1, value: 1, description: Buffer at M1AR}
enum/DIR:
  description: Direction of data flow
  bit_size: 2
  variants:
  - {name: PeripheralToMemory, value: 0, description: "Reads at PAR, writes to the memory buffer"}
  - {name: MemoryToPeripheral, value: 1, description: "Reads the memory buffer, writes at PAR"}
  - {name: MemoryToMemory, value: 2, description: Copies from PAR to M0AR without requests}
enum/DMDIS:
  description: Whether the FIFO is bypassed
  bit_size: 1
  variants:
  - {name: Enabled, value: 0, description: "Direct mode: items bypass the FIFO threshold"}
  - {name: Disabled, value: 1, description: "FIFO mode: items collect up to FTH"}
enum/FS:
  description: Fill level of the stream's FIFO
  bit_size: 3
  variants:
  - {name: Quarter1, value: 0, description: "Not empty, but under a quarter full"}
  - {name: Quarter2, value: 1, description: "At least a quarter, under half full"}
  - {name: Quarter3, value: 2, description: "At least half, under three quarters full"}
  - {name: Quarter4, value: 3, description: "At least three quarters, not yet full"}
  - {name: Empty, value: 4, description: Holds no data}
  - {name: Full, value: 5, description: Has no room left}
enum/FTH:
  description: Trigger level of the 16-byte FIFO
  bit_size: 2
  variants:
  - {name: Quarter, value: 0, description: At 4 bytes}
  - {name: Half, value: 1, description: At 8 bytes}
  - {name: ThreeQuarters, value: 2, description: At 12 bytes}
  - {name: Full, value: 3, description: At 16 bytes}
enum/PFCTRL:
  description: Side that ends the transfer
  bit_size: 1
  variants:
  - {name: DMA, value: 0, description: Ends when NDTR reaches zero}
  - {name: Peripheral, value: 1, description: Ends when the peripheral signals its last item}
enum/PINCOS:
  description: Peripheral address step
  bit_size: 1
  variants:
  - {name: PSIZE, value: 0, description: Steps by the item width}
  - {name: Fixed4, value: 1, description: Always steps by four bytes}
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
