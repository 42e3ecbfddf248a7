block/LAYER:
  description: "Window, frame buffer and blending of one layer"
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Turns on the layer, its color key and its palette"}
  - {name: WHPCR, byte_offset: 0x4, fieldset: WHPCR, reset_value: 0x0, description: First and last visible column of the layer}
  - {name: WVPCR, byte_offset: 0x8, fieldset: WVPCR, reset_value: 0x0, description: First and last visible line of the layer}
  - {name: CKCR, byte_offset: 0xC, fieldset: CKCR, reset_value: 0x0, description: Color that is treated as transparent}
  - {name: PFCR, byte_offset: 0x10, fieldset: PFCR, reset_value: 0x0, description: How pixels are encoded in the frame buffer}
  - {name: CACR, byte_offset: 0x14, fieldset: CACR, reset_value: 0xFF, description: Opacity applied to the whole layer}
  - {name: DCCR, byte_offset: 0x18, fieldset: DCCR, reset_value: 0x0, description: Color used outside the layer's window}
  - {name: BFCR, byte_offset: 0x1C, fieldset: BFCR, reset_value: 0x607, description: Weights for mixing this layer with what lies below}
  - {name: CFBAR, byte_offset: 0x28, fieldset: CFBAR, reset_value: 0x0, description: Address of the layer's top left pixel}
  - {name: CFBLR, byte_offset: 0x2C, fieldset: CFBLR, reset_value: 0x0, description: "Length of a line and distance between lines, in bytes"}
  - {name: CFBLNR, byte_offset: 0x30, fieldset: CFBLNR, reset_value: 0x0, description: Number of lines in the frame buffer}
  - {name: CLUTWR, byte_offset: 0x40, fieldset: CLUTWR, access: Write, reset_value: 0x0, description: Stores one color in the palette}
block/LTDC:
  description: Drives a parallel RGB display from two blended layers
  items:
  - {name: SSCR, byte_offset: 0x8, fieldset: SSCR, reset_value: 0x0, description: "Widths of the HSYNC and VSYNC pulses, minus one"}
  - {name: BPCR, byte_offset: 0xC, fieldset: BPCR, reset_value: 0x0, description: "Sync plus back porch, minus one, in both directions"}
  - {name: AWCR, byte_offset: 0x10, fieldset: AWCR, reset_value: 0x0, description: "Sync, back porch and active area together, minus one"}
  - {name: TWCR, byte_offset: 0x14, fieldset: TWCR, reset_value: 0x0, description: "Whole line and frame size with blanking, minus one"}
  - {name: GCR, byte_offset: 0x18, fieldset: GCR, reset_value: 0x2220, description: "Controller enable, dithering and signal polarities"}
  - {name: SRCR, byte_offset: 0x24, fieldset: SRCR, reset_value: 0x0, description: Applies new layer settings now or at vertical blanking}
  - {name: BCCR, byte_offset: 0x2C, fieldset: BCCR, reset_value: 0x0, description: Color shown beneath both layers}
  - {name: IER, byte_offset: 0x34, fieldset: IER, reset_value: 0x0, description: "Enables the line, underrun, bus error and reload interrupts"}
  - {name: ISR, byte_offset: 0x38, fieldset: ISR, access: Read, reset_value: 0x0, description: "Line, underrun, bus error and reload flags"}
  - {name: ICR, byte_offset: 0x3C, fieldset: ICR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in ISR}
  - {name: LIPCR, byte_offset: 0x40, fieldset: LIPCR, reset_value: 0x0, description: Line at which the line interrupt fires}
  - {name: CPSR, byte_offset: 0x44, fieldset: CPSR, access: Read, reset_value: 0x0, description: Column and line being scanned now}
  - {name: CDSR, byte_offset: 0x48, fieldset: CDSR, access: Read, reset_value: 0xF, description: Present state of the sync and data-enable phases}
  - {name: LAYER, byte_offset: 0x84, array: {len: 2, stride: 128}, block: LAYER, description: "The two image layers, bottom one first"}
fieldset/AWCR:
  fields:
  - {name: AAH, bit_offset: 0, bit_size: 11}
  - {name: AAW, bit_offset: 16, bit_size: 12}
fieldset/BCCR:
  fields:
  - {name: BCBLUE, bit_offset: 0, bit_size: 8}
  - {name: BCGREEN, bit_offset: 8, bit_size: 8}
  - {name: BCRED, bit_offset: 16, bit_size: 8}
fieldset/BFCR:
  fields:
  - {name: BF2, bit_offset: 0, bit_size: 3, enum: BF2}
  - {name: BF1, bit_offset: 8, bit_size: 3, enum: BF1}
fieldset/BPCR:
  fields:
  - {name: AVBP, bit_offset: 0, bit_size: 11}
  - {name: AHBP, bit_offset: 16, bit_size: 12}
fieldset/CACR:
  fields:
  - {name: CONSTA, bit_offset: 0, bit_size: 8}
fieldset/CDSR:
  fields:
  - {name: VDES, bit_offset: 0, bit_size: 1}
  - {name: HDES, bit_offset: 1, bit_size: 1}
  - {name: VSYNCS, bit_offset: 2, bit_size: 1}
  - {name: HSYNCS, bit_offset: 3, bit_size: 1}
fieldset/CFBAR:
  fields:
  - {name: CFBADD, bit_offset: 0, bit_size: 32}
fieldset/CFBLNR:
  fields:
  - {name: CFBLNBR, bit_offset: 0, bit_size: 11}
fieldset/CFBLR:
  fields:
  - {name: CFBLL, bit_offset: 0, bit_size: 13}
  - {name: CFBP, bit_offset: 16, bit_size: 13}
fieldset/CKCR:
  fields:
  - {name: CKBLUE, bit_offset: 0, bit_size: 8}
  - {name: CKGREEN, bit_offset: 8, bit_size: 8}
  - {name: CKRED, bit_offset: 16, bit_size: 8}
fieldset/CLUTWR:
  fields:
  - {name: BLUE, bit_offset: 0, bit_size: 8}
  - {name: GREEN, bit_offset: 8, bit_size: 8}
  - {name: RED, bit_offset: 16, bit_size: 8}
  - {name: CLUTADD, bit_offset: 24, bit_size: 8}
fieldset/CPSR:
  fields:
  - {name: CYPOS, bit_offset: 0, bit_size: 16}
  - {name: CXPOS, bit_offset: 16, bit_size: 16}
fieldset/CR:
  fields:
  - {name: LEN, bit_offset: 0, bit_size: 1}
  - {name: COLKEN, bit_offset: 1, bit_size: 1}
  - {name: CLUTEN, bit_offset: 4, bit_size: 1}
fieldset/DCCR:
  fields:
  - {name: DCBLUE, bit_offset: 0, bit_size: 8}
  - {name: DCGREEN, bit_offset: 8, bit_size: 8}
  - {name: DCRED, bit_offset: 16, bit_size: 8}
  - {name: DCALPHA, bit_offset: 24, bit_size: 8}
fieldset/GCR:
  fields:
  - {name: LTDCEN, bit_offset: 0, bit_size: 1}
  - {name: DBW, bit_offset: 4, bit_size: 3, access: Read}
  - {name: DGW, bit_offset: 8, bit_size: 3, access: Read}
  - {name: DRW, bit_offset: 12, bit_size: 3, access: Read}
  - {name: DEN, bit_offset: 16, bit_size: 1}
  - {name: PCPOL, bit_offset: 28, bit_size: 1, enum: PCPOL}
  - {name: DEPOL, bit_offset: 29, bit_size: 1, enum: DEPOL}
  - {name: VSPOL, bit_offset: 30, bit_size: 1, enum: VSPOL}
  - {name: HSPOL, bit_offset: 31, bit_size: 1, enum: HSPOL}
fieldset/ICR:
  fields:
  - {name: CLIF, bit_offset: 0, bit_size: 1, enum: CLIF, write_effect: OneToClear}
  - {name: CFUIF, bit_offset: 1, bit_size: 1, enum: CFUIF, write_effect: OneToClear}
  - {name: CTERRIF, bit_offset: 2, bit_size: 1, enum: CTERRIF, write_effect: OneToClear}
  - {name: CRRIF, bit_offset: 3, bit_size: 1, enum: CRRIF, write_effect: OneToClear}
fieldset/IER:
  fields:
  - {name: LIE, bit_offset: 0, bit_size: 1}
  - {name: FUIE, bit_offset: 1, bit_size: 1}
  - {name: TERRIE, bit_offset: 2, bit_size: 1}
  - {name: RRIE, bit_offset: 3, bit_size: 1}
fieldset/ISR:
  fields:
  - {name: LIF, bit_offset: 0, bit_size: 1}
  - {name: FUIF, bit_offset: 1, bit_size: 1}
  - {name: TERRIF, bit_offset: 2, bit_size: 1}
  - {name: RRIF, bit_offset: 3, bit_size: 1}
fieldset/LIPCR:
  fields:
  - {name: LIPOS, bit_offset: 0, bit_size: 11}
fieldset/PFCR:
  fields:
  - {name: PF, bit_offset: 0, bit_size: 3, enum: PF}
fieldset/SRCR:
  fields:
  - {name: IMR, bit_offset: 0, bit_size: 1, enum: IMR, write_effect: OneToSet}
  - {name: VBR, bit_offset: 1, bit_size: 1, enum: VBR, write_effect: OneToSet}
fieldset/SSCR:
  fields:
  - {name: VSH, bit_offset: 0, bit_size: 11}
  - {name: HSW, bit_offset: 16, bit_size: 12}
fieldset/TWCR:
  fields:
  - {name: TOTALH, bit_offset: 0, bit_size: 11}
  - {name: TOTALW, bit_offset: 16, bit_size: 12}
fieldset/WHPCR:
  fields:
  - {name: WHSTPOS, bit_offset: 0, bit_size: 12}
  - {name: WHSPPOS, bit_offset: 16, bit_size: 12}
fieldset/WVPCR:
  fields:
  - {name: WVSTPOS, bit_offset: 0, bit_size: 11}
  - {name: WVSPPOS, bit_offset: 16, bit_size: 11}
enum/BF1:
  bit_size: 3
  variants:
  - {name: Constant, value: 4}
  - {name: Pixel, value: 6}
enum/BF2:
  bit_size: 3
  variants:
  - {name: Constant, value: 5}
  - {name: Pixel, value: 7}
enum/CFUIF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/CLIF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/CRRIF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/CTERRIF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/DEPOL:
  bit_size: 1
  variants:
  - {name: ActiveLow, value: 0}
  - {name: ActiveHigh, value: 1}
enum/HSPOL:
  bit_size: 1
  variants:
  - {name: ActiveLow, value: 0}
  - {name: ActiveHigh, value: 1}
enum/IMR:
  bit_size: 1
  variants:
  - {name: NoEffect, value: 0}
  - {name: Reload, value: 1}
enum/PCPOL:
  bit_size: 1
  variants:
  - {name: RisingEdge, value: 0}
  - {name: FallingEdge, value: 1}
enum/PF:
  bit_size: 3
  variants:
  - {name: ARGB8888, value: 0}
  - {name: RGB888, value: 1}
  - {name: RGB565, value: 2}
  - {name: ARGB1555, value: 3}
  - {name: ARGB4444, value: 4}
  - {name: L8, value: 5}
  - {name: AL44, value: 6}
  - {name: AL88, value: 7}
enum/VBR:
  bit_size: 1
  variants:
  - {name: NoEffect, value: 0}
  - {name: Reload, value: 1}
enum/VSPOL:
  bit_size: 1
  variants:
  - {name: ActiveLow, value: 0}
  - {name: ActiveHigh, value: 1}
