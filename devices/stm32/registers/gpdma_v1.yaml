block/Channel:
  description: Registers of one GPDMA channel
  items:
  - {name: LBAR, byte_offset: 0x0, fieldset: CH_LBAR, reset_value: 0x0, description: "64 KB region that holds the linked list"}
  - {name: FCR, byte_offset: 0xC, fieldset: CH_FCR, access: Write, reset_value: 0x0, description: Writing 1 clears the matching SR flag}
  - {name: SR, byte_offset: 0x10, fieldset: CH_SR, access: Read, reset_value: 0x1, description: "Progress, errors and FIFO fill of the channel"}
  - {name: CR, byte_offset: 0x14, fieldset: CH_CR, reset_value: 0x0, description: "Start, suspend, reset, priority and interrupts"}
  - {name: TR1, byte_offset: 0x40, fieldset: CH_TR1, reset_value: 0x0, description: "Widths, bursts, ports and byte ordering"}
  - {name: TR2, byte_offset: 0x44, fieldset: CH_TR2, reset_value: 0x0, description: "Request, trigger and completion event choices"}
  - {name: BR1, byte_offset: 0x48, fieldset: CH_BR1, reset_value: 0x0, description: "Block length, repeat count and offset directions"}
  - {name: SAR, byte_offset: 0x4C, reset_value: 0x0, description: Address that data is read from}
  - {name: DAR, byte_offset: 0x50, reset_value: 0x0, description: Address that data is written to}
  - {name: TR3, byte_offset: 0x54, fieldset: CH_TR3, reset_value: 0x0, description: "Address gaps between bursts; 2D channels only"}
  - {name: BR2, byte_offset: 0x58, fieldset: CH_BR2, reset_value: 0x0, description: "Address gaps between blocks; 2D channels only"}
  - {name: LLR, byte_offset: 0x7C, fieldset: CH_LLR, reset_value: 0x0, description: Next list item and the registers it reloads}
block/GPDMA:
  description: Linked-list DMA engine with two bus ports
  items:
  - {name: SECCFGR, byte_offset: 0x0, fieldset: SECCFGR, reset_value: 0x0, description: Assigns channels to the secure world}
  - {name: PRIVCFGR, byte_offset: 0x4, fieldset: PRIVCFGR, reset_value: 0x0, description: Restricts channels to privileged code}
  - {name: RCFGLOCKR, byte_offset: 0x8, fieldset: RCFGLOCKR, reset_value: 0x0, description: Freezes channels' security and privilege until reset}
  - {name: MISR, byte_offset: 0xC, fieldset: MISR, access: Read, reset_value: 0x0, description: Non-secure channels with an enabled interrupt pending}
  - {name: SMISR, byte_offset: 0x10, fieldset: MISR, access: Read, reset_value: 0x0, description: Secure channels with an enabled interrupt pending}
  - {name: CH, byte_offset: 0x50, array: {len: 8, stride: 128}, block: Channel, description: One register group per channel}
fieldset/CH_BR1:
  fields:
  - {name: BNDT, bit_offset: 0, bit_size: 16, description: "Source bytes left in the block; read-only while running"}
  - {name: BRC, bit_offset: 16, bit_size: 11, description: "Repeats left after this block; 2D channels only"}
  - {name: SDEC, bit_offset: 28, bit_size: 1, enum: DEC, description: Whether SAO is added or subtracted}
  - {name: DDEC, bit_offset: 29, bit_size: 1, enum: DEC, description: Whether DAO is added or subtracted}
  - {name: BRSDEC, bit_offset: 30, bit_size: 1, enum: DEC, description: Whether BRSAO is added or subtracted}
  - {name: BRDDEC, bit_offset: 31, bit_size: 1, enum: DEC, description: Whether BRDAO is added or subtracted}
fieldset/CH_BR2:
  fields:
  - {name: BRSAO, bit_offset: 0, bit_size: 16, description: Bytes the source address jumps after each block}
  - {name: BRDAO, bit_offset: 16, bit_size: 16, description: Bytes the destination address jumps after each block}
fieldset/CH_CR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, write_effect: OneToSet, description: "Starts the channel; to stop it, use SUSP then RESET"}
  - {name: RESET, bit_offset: 1, bit_size: 1, access: Write, description: "Flushes a suspended or idle channel, clearing EN and SUSP"}
  - {name: SUSP, bit_offset: 2, bit_size: 1, description: "Pauses the channel; clear it to resume"}
  - {name: TCIE, bit_offset: 8, bit_size: 1, description: Interrupts when TCF is set}
  - {name: HTIE, bit_offset: 9, bit_size: 1, description: Interrupts when HTF is set}
  - {name: DTEIE, bit_offset: 10, bit_size: 1, description: Interrupts when DTEF is set}
  - {name: ULEIE, bit_offset: 11, bit_size: 1, description: Interrupts when ULEF is set}
  - {name: USEIE, bit_offset: 12, bit_size: 1, description: Interrupts when USEF is set}
  - {name: SUSPIE, bit_offset: 13, bit_size: 1, description: Interrupts when SUSPF is set}
  - {name: TOIE, bit_offset: 14, bit_size: 1, description: Interrupts when TOF is set}
  - {name: LSM, bit_offset: 16, bit_size: 1, enum: LSM, description: Whether to run the whole list or one item}
  - {name: LAP, bit_offset: 17, bit_size: 1, enum: AP, description: Bus port used to fetch list items}
  - {name: PRIO, bit_offset: 22, bit_size: 2, enum: PRIO, description: Rank when competing with other transfers}
fieldset/CH_FCR:
  fields:
  - {name: TCF, bit_offset: 8, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears TCF in SR}
  - {name: HTF, bit_offset: 9, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears HTF in SR}
  - {name: DTEF, bit_offset: 10, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears DTEF in SR}
  - {name: ULEF, bit_offset: 11, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears ULEF in SR}
  - {name: USEF, bit_offset: 12, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears USEF in SR}
  - {name: SUSPF, bit_offset: 13, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears SUSPF in SR}
  - {name: TOF, bit_offset: 14, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears TOF in SR}
fieldset/CH_LBAR:
  fields:
  - {name: LBA, bit_offset: 16, bit_size: 16, description: Upper 16 address bits of every list item}
fieldset/CH_LLR:
  fields:
  - {name: LA, bit_offset: 2, bit_size: 14, description: Address bits 15 to 2 of the next item}
  - {name: ULL, bit_offset: 16, bit_size: 1, description: The next list item reloads LLR}
  - {name: UB2, bit_offset: 25, bit_size: 1, description: The next list item reloads BR2}
  - {name: UT3, bit_offset: 26, bit_size: 1, description: The next list item reloads TR3}
  - {name: UDA, bit_offset: 27, bit_size: 1, description: The next list item reloads DAR}
  - {name: USA, bit_offset: 28, bit_size: 1, description: The next list item reloads SAR}
  - {name: UB1, bit_offset: 29, bit_size: 1, description: The next list item reloads BR1}
  - {name: UT2, bit_offset: 30, bit_size: 1, description: The next list item reloads TR2}
  - {name: UT1, bit_offset: 31, bit_size: 1, description: The next list item reloads TR1}
fieldset/CH_SR:
  fields:
  - {name: IDLEF, bit_offset: 0, bit_size: 1, access: Read, description: The channel is disabled or suspended}
  - {name: TCF, bit_offset: 8, bit_size: 1, access: Read, description: The completion point chosen by TCEM was reached}
  - {name: HTF, bit_offset: 9, bit_size: 1, access: Read, description: The halfway point chosen by TCEM was reached}
  - {name: DTEF, bit_offset: 10, bit_size: 1, access: Read, description: A bus error occurred while moving data}
  - {name: ULEF, bit_offset: 11, bit_size: 1, access: Read, description: A bus error occurred while fetching a list item}
  - {name: USEF, bit_offset: 12, bit_size: 1, access: Read, description: The programmed settings are not a valid combination}
  - {name: SUSPF, bit_offset: 13, bit_size: 1, access: Read, description: The requested pause has taken effect}
  - {name: TOF, bit_offset: 14, bit_size: 1, access: Read, description: A trigger was lost because one was already pending}
  - {name: FIFOL, bit_offset: 16, bit_size: 8, access: Read, description: Destination-width items waiting in the FIFO}
fieldset/CH_TR1:
  fields:
  - {name: SDW, bit_offset: 0, bit_size: 2, enum: DW, description: Item width on the source side}
  - {name: SINC, bit_offset: 3, bit_size: 1, description: Advances the source address after each item}
  - {name: SBL_1, bit_offset: 4, bit_size: 6, description: "Beats per source burst, minus one"}
  - {name: PAM, bit_offset: 11, bit_size: 2, enum: PAM, description: How unequal source and destination widths are reconciled}
  - {name: SBX, bit_offset: 13, bit_size: 1, description: Swaps the two middle bytes of each source word}
  - {name: SAP, bit_offset: 14, bit_size: 1, enum: AP, description: Bus port used for reads}
  - {name: SSEC, bit_offset: 15, bit_size: 1, description: Makes source reads secure accesses}
  - {name: DDW, bit_offset: 16, bit_size: 2, enum: DW, description: Item width on the destination side}
  - {name: DINC, bit_offset: 19, bit_size: 1, description: Advances the destination address after each item}
  - {name: DBL_1, bit_offset: 20, bit_size: 6, description: "Beats per destination burst, minus one"}
  - {name: DBX, bit_offset: 26, bit_size: 1, description: Swaps the bytes in each destination half-word}
  - {name: DHX, bit_offset: 27, bit_size: 1, description: Swaps the halves of each destination word}
  - {name: DAP, bit_offset: 30, bit_size: 1, enum: AP, description: Bus port used for writes}
  - {name: DSEC, bit_offset: 31, bit_size: 1, description: Makes destination writes secure accesses}
fieldset/CH_TR2:
  fields:
  - {name: REQSEL, bit_offset: 0, bit_size: 8, description: Peripheral request that paces the channel}
  - {name: SWREQ, bit_offset: 9, bit_size: 1, enum: SWREQ, description: Whether the channel waits for a peripheral request}
  - {name: DREQ, bit_offset: 10, bit_size: 1, enum: DREQ, description: Which end the requesting peripheral is on}
  - {name: BREQ, bit_offset: 11, bit_size: 1, enum: BREQ, description: How much data one request asks for}
  - {name: PFREQ, bit_offset: 12, bit_size: 1, description: Lets the peripheral end the block}
  - {name: TRIGM, bit_offset: 14, bit_size: 2, enum: TRIGM, description: How much work each trigger releases}
  - {name: TRIGSEL, bit_offset: 16, bit_size: 6, description: Signal used as the trigger}
  - {name: TRIGPOL, bit_offset: 24, bit_size: 2, enum: TRIGPOL, description: Edge that counts as a trigger}
  - {name: TCEM, bit_offset: 30, bit_size: 2, enum: TCEM, description: Point at which TCF and HTF are raised}
fieldset/CH_TR3:
  fields:
  - {name: SAO, bit_offset: 0, bit_size: 13, description: Bytes the source address jumps after each burst}
  - {name: DAO, bit_offset: 16, bit_size: 13, description: Bytes the destination address jumps after each burst}
fieldset/MISR:
  fields:
  - {name: MIS, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, access: Read, description: This channel has an enabled flag set}
fieldset/PRIVCFGR:
  fields:
  - {name: PRIV, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, description: Only privileged code may program this channel}
fieldset/RCFGLOCKR:
  fields:
  - {name: LOCK, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, write_effect: OneToSet, description: Freezes this channel's SEC and PRIV bits until reset}
fieldset/SECCFGR:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, description: Only secure code may program this channel}
enum/AP:
  description: One of the two AHB master ports
  bit_size: 1
  variants:
  - {name: Port0, value: 0, description: First master port}
  - {name: Port1, value: 1, description: Second master port}
enum/BREQ:
  description: Amount moved per peripheral request
  bit_size: 1
  variants:
  - {name: Burst, value: 0, description: One burst per request}
  - {name: Block, value: 1, description: One whole block per request}
enum/DEC:
  description: Sign of an address offset
  bit_size: 1
  variants:
  - {name: Add, value: 0, description: Moves the address up}
  - {name: Subtract, value: 1, description: Moves the address down}
enum/DREQ:
  description: End of the transfer that raises requests
  bit_size: 1
  variants:
  - {name: SourcePeripheral, value: 0, description: Requests pace the reads}
  - {name: DestinationPeripheral, value: 1, description: Requests pace the writes}
enum/DW:
  description: Width of one data item
  bit_size: 2
  variants:
  - {name: Byte, value: 0, description: One byte per item}
  - {name: HalfWord, value: 1, description: Two bytes per item}
  - {name: Word, value: 2, description: Four bytes per item}
enum/LSM:
  description: How far one start runs
  bit_size: 1
  variants:
  - {name: RunToCompletion, value: 0, description: Follows the list to its end}
  - {name: LinkStep, value: 1, description: Stops after one list item}
enum/PAM:
  description: Handling of unequal widths
  bit_size: 2
  variants:
  - {name: ZeroExtendOrLeftTruncate, value: 0, description: "Widens with zeros, or keeps the low bits"}
  - {name: SignExtendOrRightTruncate, value: 1, description: "Widens with the sign, or keeps the high bits"}
  - {name: Pack, value: 2, description: "Merges or splits items, losing no bytes"}
enum/PRIO:
  description: Arbitration class and share
  bit_size: 2
  variants:
  - {name: LowWithLowWeight, value: 0, description: "Round-robin class, smallest share"}
  - {name: LowWithMidWeight, value: 1, description: "Round-robin class, middle share"}
  - {name: LowWithHighWeight, value: 2, description: "Round-robin class, largest share"}
  - {name: High, value: 3, description: Served before the round-robin class}
enum/SWREQ:
  description: What paces the channel
  bit_size: 1
  variants:
  - {name: Hardware, value: 0, description: The request chosen by REQSEL}
  - {name: Software, value: 1, description: "Nothing; runs freely for memory copies"}
enum/TCEM:
  description: Unit of work that counts as complete
  bit_size: 2
  variants:
  - {name: EachBlock, value: 0, description: Every block}
  - {name: Each2DBlock, value: 1, description: "Every set of repeated blocks; every block on linear channels"}
  - {name: EachLinkedListItem, value: 2, description: Every list item}
  - {name: LastLinkedListItem, value: 3, description: Only the final list item}
enum/TRIGM:
  description: Step that waits for a trigger
  bit_size: 2
  variants:
  - {name: Block, value: 0, description: Each block waits}
  - {name: "2DBlock", value: 1, description: "Each set of repeated blocks waits; each block on linear channels"}
  - {name: LinkedListItem, value: 2, description: Each fetch of a list item waits}
  - {name: Burst, value: 3, description: Each burst waits}
enum/TRIGPOL:
  description: Active edge of the trigger
  bit_size: 2
  variants:
  - {name: None, value: 0, description: Runs without a trigger}
  - {name: RisingEdge, value: 1, description: Acts when the trigger goes high}
  - {name: FallingEdge, value: 2, description: Acts when the trigger goes low}
  - {name: NoneAlt, value: 3, description: Second encoding of None}
