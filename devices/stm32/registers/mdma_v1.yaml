block/CH:
  description: Registers of one MDMA channel
  items:
  - {name: ISR, byte_offset: 0x0, fieldset: ISR, access: Read, reset_value: 0x0, description: Progress and error flags of the channel}
  - {name: IFCR, byte_offset: 0x4, fieldset: IFCR, access: Write, reset_value: 0x0, description: Writing 1 clears the matching ISR flag}
  - {name: ESR, byte_offset: 0x8, fieldset: ESR, access: Read, reset_value: 0x0, description: Cause and place of the last error}
  - {name: CR, byte_offset: 0xC, fieldset: CR, reset_value: 0x0, description: "On/off, priority, interrupts and byte swapping"}
  - {name: TCR, byte_offset: 0x10, fieldset: TCR, reset_value: 0x0, description: "Widths, steps, bursts and trigger scope"}
  - {name: BNDTR, byte_offset: 0x14, fieldset: BNDTR, reset_value: 0x0, description: Block length and repeat count}
  - {name: SAR, byte_offset: 0x18, fieldset: SAR, reset_value: 0x0, description: Address that data is read from}
  - {name: DAR, byte_offset: 0x1C, fieldset: DAR, reset_value: 0x0, description: Address that data is written to}
  - {name: BRUR, byte_offset: 0x20, fieldset: BRUR, reset_value: 0x0, description: Address gaps between repeated blocks}
  - {name: LAR, byte_offset: 0x24, fieldset: LAR, reset_value: 0x0, description: Address of the next list item}
  - {name: TBR, byte_offset: 0x28, fieldset: TBR, reset_value: 0x0, description: Request source and the bus for each side}
  - {name: MAR, byte_offset: 0x30, fieldset: MAR, reset_value: 0x0, description: Address written to acknowledge a request}
  - {name: MDR, byte_offset: 0x34, fieldset: MDR, reset_value: 0x0, description: Value written to acknowledge a request}
block/MDMA:
  description: Linked-list DMA engine that reaches AXI and TCM memories
  items:
  - {name: GISR0, byte_offset: 0x0, fieldset: GISR0, access: Read, reset_value: 0x0, description: Channels with an enabled interrupt pending}
  - {name: CH, byte_offset: 0x40, array: {len: 16, stride: 64}, block: CH, description: One register group per channel}
fieldset/BNDTR:
  fields:
  - {name: BNDT, bit_offset: 0, bit_size: 17, description: "Bytes left in the block, up to 65536"}
  - {name: BRSUM, bit_offset: 18, bit_size: 1, enum: UPDATEMODE, description: Whether SUV is added or subtracted}
  - {name: BRDUM, bit_offset: 19, bit_size: 1, enum: UPDATEMODE, description: Whether DUV is added or subtracted}
  - {name: BRC, bit_offset: 20, bit_size: 12, description: "Repeats left after this block; read-only while running"}
fieldset/BRUR:
  fields:
  - {name: SUV, bit_offset: 0, bit_size: 16, description: Bytes the source address jumps after each block}
  - {name: DUV, bit_offset: 16, bit_size: 16, description: Bytes the destination address jumps after each block}
fieldset/CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: "Runs the channel; hardware clears it at the end or on error"}
  - {name: TEIE, bit_offset: 1, bit_size: 1, description: Interrupts when TEIF is set}
  - {name: CTCIE, bit_offset: 2, bit_size: 1, description: Interrupts when CTCIF is set}
  - {name: BRTIE, bit_offset: 3, bit_size: 1, description: Interrupts when BRTIF is set}
  - {name: BTIE, bit_offset: 4, bit_size: 1, description: Interrupts when BTIF is set}
  - {name: TCIE, bit_offset: 5, bit_size: 1, description: Interrupts when TCIF is set}
  - {name: PL, bit_offset: 6, bit_size: 2, enum: PL, description: Rank when competing with other transfers}
  - {name: BEX, bit_offset: 12, bit_size: 1, description: Swaps the bytes in each half-word}
  - {name: HEX, bit_offset: 13, bit_size: 1, description: Swaps the halves of each word}
  - {name: WEX, bit_offset: 14, bit_size: 1, description: Swaps the words in each double word}
  - {name: SWRQ, bit_offset: 16, bit_size: 1, access: Write, description: Raises a request from software}
fieldset/DAR:
  fields:
  - {name: DAR, bit_offset: 0, bit_size: 32, description: Where the next write goes}
fieldset/ESR:
  fields:
  - {name: TEA, bit_offset: 0, bit_size: 7, description: Low seven bits of the failing address}
  - {name: TED, bit_offset: 7, bit_size: 1, description: "1 if a write failed, 0 if a read did"}
  - {name: TELD, bit_offset: 8, bit_size: 1, description: The error came while fetching a list item}
  - {name: TEMD, bit_offset: 9, bit_size: 1, description: The error came while writing MDR to MAR}
  - {name: ASE, bit_offset: 10, bit_size: 1, description: An address is misaligned for its item width}
  - {name: BSE, bit_offset: 11, bit_size: 1, description: A length is not a multiple of the item width}
fieldset/GISR0:
  fields:
  - {name: GIF, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, description: This channel has an enabled flag set}
fieldset/IFCR:
  fields:
  - {name: CTEIF, bit_offset: 0, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears TEIF and the details in ESR}
  - {name: CCTCIF, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears CTCIF}
  - {name: CBRTIF, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears BRTIF}
  - {name: CBTIF, bit_offset: 3, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears BTIF}
  - {name: CLTCIF, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears TCIF}
fieldset/ISR:
  fields:
  - {name: TEIF, bit_offset: 0, bit_size: 1, description: "An error stopped the channel; see ESR"}
  - {name: CTCIF, bit_offset: 1, bit_size: 1, description: The channel has finished all its work}
  - {name: BRTIF, bit_offset: 2, bit_size: 1, description: The last repeat of a block has finished}
  - {name: BTIF, bit_offset: 3, bit_size: 1, description: A block has finished}
  - {name: TCIF, bit_offset: 4, bit_size: 1, description: A buffer of TLEN + 1 bytes has been moved}
  - {name: CRQA, bit_offset: 16, bit_size: 1, description: A request is pending or being served}
fieldset/LAR:
  fields:
  - {name: LAR, bit_offset: 0, bit_size: 32, description: "Next item's address, 8-byte aligned; 0 ends the list"}
fieldset/MAR:
  fields:
  - {name: MAR, bit_offset: 0, bit_size: 32, description: "Where MDR is written; 0 skips the write"}
fieldset/MDR:
  fields:
  - {name: MDR, bit_offset: 0, bit_size: 32, description: Value that clears the requester's flag}
fieldset/SAR:
  fields:
  - {name: SAR, bit_offset: 0, bit_size: 32, description: Where the next read comes from}
fieldset/TBR:
  fields:
  - {name: TSEL, bit_offset: 0, bit_size: 6, description: Hardware request that paces the channel}
  - {name: SBUS, bit_offset: 16, bit_size: 1, enum: BUS, description: Bus used for reads}
  - {name: DBUS, bit_offset: 17, bit_size: 1, enum: BUS, description: Bus used for writes}
fieldset/TCR:
  fields:
  - {name: SINC, bit_offset: 0, bit_size: 2, enum: INCMODE, description: How the source address moves after each item}
  - {name: DINC, bit_offset: 2, bit_size: 2, enum: INCMODE, description: How the destination address moves after each item}
  - {name: SSIZE, bit_offset: 4, bit_size: 2, enum: WORDSIZE, description: Item width on the source side}
  - {name: DSIZE, bit_offset: 6, bit_size: 2, enum: WORDSIZE, description: Item width on the destination side}
  - {name: SINCOS, bit_offset: 8, bit_size: 2, enum: WORDSIZE, description: Step of the source address}
  - {name: DINCOS, bit_offset: 10, bit_size: 2, enum: WORDSIZE, description: Step of the destination address}
  - {name: SBURST, bit_offset: 12, bit_size: 3, enum: BURST, description: Burst length for reads}
  - {name: DBURST, bit_offset: 15, bit_size: 3, enum: BURST, description: Burst length for writes}
  - {name: TLEN, bit_offset: 18, bit_size: 7, description: "Bytes in one buffer transfer, minus one"}
  - {name: PKE, bit_offset: 25, bit_size: 1, description: Merges or splits items to fit the destination width}
  - {name: PAM, bit_offset: 26, bit_size: 2, enum: PAM, description: How unequal widths are reconciled when PKE is 0}
  - {name: TRGM, bit_offset: 28, bit_size: 2, enum: TRGM, description: How much work each request releases}
  - {name: SWRM, bit_offset: 30, bit_size: 1, description: Ignores hardware requests and waits for SWRQ}
  - {name: BWM, bit_offset: 31, bit_size: 1, description: Lets destination writes be buffered}
enum/BURST:
  description: Beats in one bus burst
  bit_size: 3
  variants:
  - {name: Single, value: 0, description: "One beat, no burst"}
  - {name: INCR2, value: 1, description: Two beats per burst}
  - {name: INCR4, value: 2, description: Four beats per burst}
  - {name: INCR8, value: 3, description: Eight beats per burst}
  - {name: INCR16, value: 4, description: Sixteen beats per burst}
  - {name: INCR32, value: 5, description: "32 beats per burst"}
  - {name: INCR64, value: 6, description: "64 beats per burst"}
  - {name: INCR128, value: 7, description: "128 beats per burst"}
enum/BUS:
  description: Master port for one side of the transfer
  bit_size: 1
  variants:
  - {name: System, value: 0, description: The AXI port}
  - {name: AHB, value: 1, description: "The AHB port, which reaches the TCMs"}
enum/INCMODE:
  description: Movement of an address between items
  bit_size: 2
  variants:
  - {name: Fixed, value: 0, description: Stays where it is}
  - {name: Reserved, value: 1, description: Not a valid setting}
  - {name: Increment, value: 2, description: Moves up by one step}
  - {name: Decrement, value: 3, description: Moves down by one step}
enum/PAM:
  description: Handling of unequal widths without packing
  bit_size: 2
  variants:
  - {name: RightPadded, value: 0, description: "Widens with zeros, or keeps the low bits"}
  - {name: RightSignExtended, value: 1, description: Widens by repeating the sign bit}
  - {name: LeftPadded, value: 2, description: "Fills the low bits with zeros, or keeps the high bits"}
enum/PL:
  description: Arbitration rank
  bit_size: 2
  variants:
  - {name: Low, value: 0, description: Served last}
  - {name: Medium, value: 1, description: Served ahead of Low}
  - {name: High, value: 2, description: Served ahead of Medium}
  - {name: VeryHigh, value: 3, description: Served first}
enum/TRGM:
  description: Amount moved per request
  bit_size: 2
  variants:
  - {name: Buffer, value: 0, description: One buffer of TLEN + 1 bytes}
  - {name: Block, value: 1, description: One block}
  - {name: Repeated, value: 2, description: A block and all its repeats}
  - {name: WholeData, value: 3, description: "Everything, to the end of the list"}
enum/UPDATEMODE:
  description: Sign of an address jump
  bit_size: 1
  variants:
  - {name: Add, value: 0, description: Moves the address up}
  - {name: Subtract, value: 1, description: Moves the address down}
enum/WORDSIZE:
  description: Width of one data item
  bit_size: 2
  variants:
  - {name: Byte, value: 0, description: One byte per item}
  - {name: HalfWord, value: 1, description: Two bytes per item}
  - {name: Word, value: 2, description: Four bytes per item}
  - {name: DoubleWord, value: 3, description: Eight bytes per item}
