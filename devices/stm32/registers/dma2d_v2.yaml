block/DMA2D:
  description: "Graphics engine that fills, copies, converts and blends rectangles"
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Starts, pauses or aborts a job; sets mode and interrupts"}
  - {name: ISR, byte_offset: 0x4, fieldset: ISR, access: Read, reset_value: 0x0, description: "Completion, watermark and error flags"}
  - {name: IFCR, byte_offset: 0x8, fieldset: IFCR, reset_value: 0x0, description: Write 1 to clear the matching ISR flag}
  - {name: FGMAR, byte_offset: 0xC, fieldset: FGMAR, reset_value: 0x0, description: Address of the first foreground pixel}
  - {name: FGOR, byte_offset: 0x10, fieldset: FGOR, reset_value: 0x0, description: Gap skipped after each foreground line}
  - {name: BGMAR, byte_offset: 0x14, fieldset: BGMAR, reset_value: 0x0, description: Address of the first background pixel}
  - {name: BGOR, byte_offset: 0x18, fieldset: BGOR, reset_value: 0x0, description: Gap skipped after each background line}
  - {name: FGPFCCR, byte_offset: 0x1C, fieldset: FGPFCCR, reset_value: 0x0, description: "Pixel format, alpha and palette loading for the foreground"}
  - {name: FGCOLR, byte_offset: 0x20, fieldset: FGCOLR, reset_value: 0x0, description: Color given to alpha-only foreground pixels}
  - {name: BGPFCCR, byte_offset: 0x24, fieldset: BGPFCCR, reset_value: 0x0, description: "Pixel format, alpha and palette loading for the background"}
  - {name: BGCOLR, byte_offset: 0x28, fieldset: BGCOLR, reset_value: 0x0, description: Color given to alpha-only background pixels}
  - {name: FGCMAR, byte_offset: 0x2C, fieldset: FGCMAR, reset_value: 0x0, description: Address to load the foreground palette from}
  - {name: BGCMAR, byte_offset: 0x30, fieldset: BGCMAR, reset_value: 0x0, description: Address to load the background palette from}
  - {name: OPFCCR, byte_offset: 0x34, fieldset: OPFCCR, reset_value: 0x0, description: Pixel format of the destination}
  - {name: OCOLR, byte_offset: 0x38, fieldset: OCOLR, reset_value: 0x0, description: Color used for fills}
  - {name: OMAR, byte_offset: 0x3C, fieldset: OMAR, reset_value: 0x0, description: Address of the first destination pixel}
  - {name: OOR, byte_offset: 0x40, fieldset: OOR, reset_value: 0x0, description: Gap skipped after each destination line}
  - {name: NLR, byte_offset: 0x44, fieldset: NLR, reset_value: 0x0, description: Width and height of the rectangle}
  - {name: LWR, byte_offset: 0x48, fieldset: LWR, reset_value: 0x0, description: Line at which the watermark flag rises}
  - {name: AMTCR, byte_offset: 0x4C, fieldset: AMTCR, reset_value: 0x0, description: "Pause between bus accesses, to limit bandwidth"}
  - {name: FGCLUT, byte_offset: 0x400, fieldset: CLUT, array: {len: 256, stride: 4}, description: The foreground palette entries}
  - {name: BGCLUT, byte_offset: 0x800, fieldset: CLUT, array: {len: 256, stride: 4}, description: The background palette entries}
fieldset/AMTCR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: DT, bit_offset: 8, bit_size: 8}
fieldset/BGCMAR:
  fields:
  - {name: MA, bit_offset: 0, bit_size: 32}
fieldset/BGCOLR:
  fields:
  - {name: BLUE, bit_offset: 0, bit_size: 8}
  - {name: GREEN, bit_offset: 8, bit_size: 8}
  - {name: RED, bit_offset: 16, bit_size: 8}
fieldset/BGMAR:
  fields:
  - {name: MA, bit_offset: 0, bit_size: 32}
fieldset/BGOR:
  fields:
  - {name: LO, bit_offset: 0, bit_size: 16}
fieldset/BGPFCCR:
  fields:
  - {name: CM, bit_offset: 0, bit_size: 4, enum: BGPFCCR_CM}
  - {name: CCM, bit_offset: 4, bit_size: 1, enum: BGPFCCR_CCM}
  - {name: START, bit_offset: 5, bit_size: 1, enum: BGPFCCR_START, write_effect: OneToSet}
  - {name: CS, bit_offset: 8, bit_size: 8}
  - {name: AM, bit_offset: 16, bit_size: 2, enum: BGPFCCR_AM}
  - {name: AI, bit_offset: 20, bit_size: 1, enum: BGPFCCR_AI}
  - {name: RBS, bit_offset: 21, bit_size: 1, enum: BGPFCCR_RBS}
  - {name: ALPHA, bit_offset: 24, bit_size: 8}
fieldset/CLUT:
  fields:
  - {name: BLUE, bit_offset: 0, bit_size: 8}
  - {name: GREEN, bit_offset: 8, bit_size: 8}
  - {name: RED, bit_offset: 16, bit_size: 8}
  - {name: ALPHA, bit_offset: 24, bit_size: 8}
fieldset/CR:
  fields:
  - {name: START, bit_offset: 0, bit_size: 1, enum: CR_START, write_effect: OneToSet}
  - {name: SUSP, bit_offset: 1, bit_size: 1}
  - {name: ABORT, bit_offset: 2, bit_size: 1, enum: ABORT, write_effect: OneToSet}
  - {name: LOM, bit_offset: 6, bit_size: 1, enum: LOM}
  - {name: TEIE, bit_offset: 8, bit_size: 1}
  - {name: TCIE, bit_offset: 9, bit_size: 1}
  - {name: TWIE, bit_offset: 10, bit_size: 1}
  - {name: CAEIE, bit_offset: 11, bit_size: 1}
  - {name: CTCIE, bit_offset: 12, bit_size: 1}
  - {name: CEIE, bit_offset: 13, bit_size: 1}
  - {name: MODE, bit_offset: 16, bit_size: 3, enum: MODE}
fieldset/FGCMAR:
  fields:
  - {name: MA, bit_offset: 0, bit_size: 32}
fieldset/FGCOLR:
  fields:
  - {name: BLUE, bit_offset: 0, bit_size: 8}
  - {name: GREEN, bit_offset: 8, bit_size: 8}
  - {name: RED, bit_offset: 16, bit_size: 8}
fieldset/FGMAR:
  fields:
  - {name: MA, bit_offset: 0, bit_size: 32}
fieldset/FGOR:
  fields:
  - {name: LO, bit_offset: 0, bit_size: 16}
fieldset/FGPFCCR:
  fields:
  - {name: CM, bit_offset: 0, bit_size: 4, enum: FGPFCCR_CM}
  - {name: CCM, bit_offset: 4, bit_size: 1, enum: FGPFCCR_CCM}
  - {name: START, bit_offset: 5, bit_size: 1, enum: FGPFCCR_START, write_effect: OneToSet}
  - {name: CS, bit_offset: 8, bit_size: 8}
  - {name: AM, bit_offset: 16, bit_size: 2, enum: FGPFCCR_AM}
  - {name: CSS, bit_offset: 18, bit_size: 2}
  - {name: AI, bit_offset: 20, bit_size: 1, enum: FGPFCCR_AI}
  - {name: RBS, bit_offset: 21, bit_size: 1, enum: FGPFCCR_RBS}
  - {name: ALPHA, bit_offset: 24, bit_size: 8}
fieldset/IFCR:
  fields:
  - {name: CTEIF, bit_offset: 0, bit_size: 1, enum: CTEIF, write_effect: OneToClear}
  - {name: CTCIF, bit_offset: 1, bit_size: 1, enum: CTCIF, write_effect: OneToClear}
  - {name: CTWIF, bit_offset: 2, bit_size: 1, enum: CTWIF, write_effect: OneToClear}
  - {name: CAECIF, bit_offset: 3, bit_size: 1, enum: CAECIF, write_effect: OneToClear}
  - {name: CCTCIF, bit_offset: 4, bit_size: 1, enum: CCTCIF, write_effect: OneToClear}
  - {name: CCEIF, bit_offset: 5, bit_size: 1, enum: CCEIF, write_effect: OneToClear}
fieldset/ISR:
  fields:
  - {name: TEIF, bit_offset: 0, bit_size: 1}
  - {name: TCIF, bit_offset: 1, bit_size: 1}
  - {name: TWIF, bit_offset: 2, bit_size: 1}
  - {name: CAEIF, bit_offset: 3, bit_size: 1}
  - {name: CTCIF, bit_offset: 4, bit_size: 1}
  - {name: CEIF, bit_offset: 5, bit_size: 1}
fieldset/LWR:
  fields:
  - {name: LW, bit_offset: 0, bit_size: 16}
fieldset/NLR:
  fields:
  - {name: NL, bit_offset: 0, bit_size: 16}
  - {name: PL, bit_offset: 16, bit_size: 14}
fieldset/OCOLR:
  fields:
  - {name: COLOR, bit_offset: 0, bit_size: 32}
fieldset/OMAR:
  fields:
  - {name: MA, bit_offset: 0, bit_size: 32}
fieldset/OOR:
  fields:
  - {name: LO, bit_offset: 0, bit_size: 16}
fieldset/OPFCCR:
  fields:
  - {name: CM, bit_offset: 0, bit_size: 3, enum: OPFCCR_CM}
  - {name: SB, bit_offset: 8, bit_size: 1, enum: SB}
  - {name: AI, bit_offset: 20, bit_size: 1, enum: OPFCCR_AI}
  - {name: RBS, bit_offset: 21, bit_size: 1, enum: OPFCCR_RBS}
enum/ABORT:
  bit_size: 1
  variants:
  - {name: AbortRequest, value: 1}
enum/BGPFCCR_AI:
  bit_size: 1
  variants:
  - {name: RegularAlpha, value: 0}
  - {name: InvertedAlpha, value: 1}
enum/BGPFCCR_AM:
  bit_size: 2
  variants:
  - {name: NoModify, value: 0}
  - {name: Replace, value: 1}
  - {name: Multiply, value: 2}
enum/BGPFCCR_CCM:
  bit_size: 1
  variants:
  - {name: ARGB8888, value: 0}
  - {name: RGB888, value: 1}
enum/BGPFCCR_CM:
  bit_size: 4
  variants:
  - {name: ARGB8888, value: 0}
  - {name: RGB888, value: 1}
  - {name: RGB565, value: 2}
  - {name: ARGB1555, value: 3}
  - {name: ARGB4444, value: 4}
  - {name: L8, value: 5}
  - {name: AL44, value: 6}
  - {name: AL88, value: 7}
  - {name: L4, value: 8}
  - {name: A8, value: 9}
  - {name: A4, value: 10}
enum/BGPFCCR_RBS:
  bit_size: 1
  variants:
  - {name: Regular, value: 0}
  - {name: Swap, value: 1}
enum/BGPFCCR_START:
  bit_size: 1
  variants:
  - {name: Start, value: 1}
enum/CAECIF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/CCEIF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/CCTCIF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/CR_START:
  bit_size: 1
  variants:
  - {name: Start, value: 1}
enum/CTCIF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/CTEIF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/CTWIF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/FGPFCCR_AI:
  bit_size: 1
  variants:
  - {name: RegularAlpha, value: 0}
  - {name: InvertedAlpha, value: 1}
enum/FGPFCCR_AM:
  bit_size: 2
  variants:
  - {name: NoModify, value: 0}
  - {name: Replace, value: 1}
  - {name: Multiply, value: 2}
enum/FGPFCCR_CCM:
  bit_size: 1
  variants:
  - {name: ARGB8888, value: 0}
  - {name: RGB888, value: 1}
enum/FGPFCCR_CM:
  bit_size: 4
  variants:
  - {name: ARGB8888, value: 0}
  - {name: RGB888, value: 1}
  - {name: RGB565, value: 2}
  - {name: ARGB1555, value: 3}
  - {name: ARGB4444, value: 4}
  - {name: L8, value: 5}
  - {name: AL44, value: 6}
  - {name: AL88, value: 7}
  - {name: L4, value: 8}
  - {name: A8, value: 9}
  - {name: A4, value: 10}
  - {name: YCbCr, value: 11}
enum/FGPFCCR_RBS:
  bit_size: 1
  variants:
  - {name: Regular, value: 0}
  - {name: Swap, value: 1}
enum/FGPFCCR_START:
  bit_size: 1
  variants:
  - {name: Start, value: 1}
enum/LOM:
  bit_size: 1
  variants:
  - {name: Pixels, value: 0}
  - {name: Bytes, value: 1}
enum/MODE:
  bit_size: 3
  variants:
  - {name: MemoryToMemory, value: 0}
  - {name: MemoryToMemoryPFC, value: 1}
  - {name: MemoryToMemoryPFCBlending, value: 2}
  - {name: RegisterToMemory, value: 3}
  - {name: MemoryToMemoryPFCBlendingFixedColorFG, value: 4}
  - {name: MemoryToMemoryPFCBlendingFixedColorBG, value: 5}
enum/OPFCCR_AI:
  bit_size: 1
  variants:
  - {name: RegularAlpha, value: 0}
  - {name: InvertedAlpha, value: 1}
enum/OPFCCR_CM:
  bit_size: 3
  variants:
  - {name: ARGB8888, value: 0}
  - {name: RGB888, value: 1}
  - {name: RGB565, value: 2}
  - {name: ARGB1555, value: 3}
  - {name: ARGB4444, value: 4}
enum/OPFCCR_RBS:
  bit_size: 1
  variants:
  - {name: Regular, value: 0}
  - {name: Swap, value: 1}
enum/SB:
  bit_size: 1
  variants:
  - {name: Regular, value: 0}
  - {name: SwapBytes, value: 1}
