block/CH:
  description: "One audio port, which either sends or receives"
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0x40, description: "Enable, role, protocol, sample size, clock divider and DMA"}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2, reset_value: 0x0, description: "FIFO threshold and flush, muting and companding"}
  - {name: FRCR, byte_offset: 0x8, fieldset: FRCR, reset_value: 0x7, description: Frame length and the shape of the frame sync signal}
  - {name: SLOTR, byte_offset: 0xC, fieldset: SLOTR, reset_value: 0x0, description: "Number, size and offset of slots, and which are used"}
  - {name: IM, byte_offset: 0x10, fieldset: IM, reset_value: 0x0, description: Chooses the flags in SR that raise an interrupt}
  - {name: SR, byte_offset: 0x14, fieldset: SR, access: Read, reset_value: 0x8, description: "Error flags, FIFO request and FIFO level"}
  - {name: CLRFR, byte_offset: 0x18, fieldset: CLRFR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in SR}
  - {name: DR, byte_offset: 0x1C, fieldset: DR, reset_value: 0x0, read_effect: ModifyExternal, description: Pushes to or pops from the sample FIFO}
block/SAI:
  description: "Two audio ports for I2S, TDM, AC'97 and similar formats"
  items:
  - {name: GCR, byte_offset: 0x0, fieldset: GCR, reset_value: 0x0, description: Shares clock and frame sync with other SAI instances}
  - {name: CH, byte_offset: 0x4, array: {len: 2, stride: 32}, block: CH, description: Audio ports A and B}
  - {name: PDMCR, byte_offset: 0x44, fieldset: PDMCR, reset_value: 0x0, description: Enables PDM microphones and their clocks}
  - {name: PDMDLY, byte_offset: 0x48, fieldset: PDMDLY, reset_value: 0x0, description: Delay applied to each PDM microphone}
fieldset/CLRFR:
  fields:
  - {name: COVRUDR, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: CMUTEDET, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: CWCKCFG, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: CFREQ, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: CCNRDY, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: CAFSDET, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: CLFSDET, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
fieldset/CR1:
  fields:
  - {name: MODE, bit_offset: 0, bit_size: 2, enum: MODE}
  - {name: PRTCFG, bit_offset: 2, bit_size: 2, enum: PRTCFG}
  - {name: DS, bit_offset: 5, bit_size: 3, enum: DS}
  - {name: LSBFIRST, bit_offset: 8, bit_size: 1, enum: LSBFIRST}
  - {name: CKSTR, bit_offset: 9, bit_size: 1, enum: CKSTR}
  - {name: SYNCEN, bit_offset: 10, bit_size: 2, enum: SYNCEN}
  - {name: MONO, bit_offset: 12, bit_size: 1, enum: MONO}
  - {name: OUTDRIV, bit_offset: 13, bit_size: 1, enum: OUTDRIV}
  - {name: SAIEN, bit_offset: 16, bit_size: 1}
  - {name: DMAEN, bit_offset: 17, bit_size: 1}
  - {name: NODIV, bit_offset: 19, bit_size: 1}
  - {name: MCKDIV, bit_offset: 20, bit_size: 6, enum: MCKDIV}
  - {name: OSR, bit_offset: 26, bit_size: 1}
  - {name: MCKEN, bit_offset: 27, bit_size: 1}
fieldset/CR2:
  fields:
  - {name: FTH, bit_offset: 0, bit_size: 3, enum: FTH}
  - {name: FFLUSH, bit_offset: 3, bit_size: 1, access: Write}
  - {name: TRIS, bit_offset: 4, bit_size: 1}
  - {name: MUTE, bit_offset: 5, bit_size: 1}
  - {name: MUTEVAL, bit_offset: 6, bit_size: 1, enum: MUTEVAL}
  - {name: MUTECNT, bit_offset: 7, bit_size: 6}
  - {name: CPL, bit_offset: 13, bit_size: 1, enum: CPL}
  - {name: COMP, bit_offset: 14, bit_size: 2, enum: COMP}
fieldset/DR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 32}
fieldset/FRCR:
  fields:
  - {name: FRL, bit_offset: 0, bit_size: 8}
  - {name: FSALL, bit_offset: 8, bit_size: 7}
  - {name: FSDEF, bit_offset: 16, bit_size: 1}
  - {name: FSPOL, bit_offset: 17, bit_size: 1, enum: FSPOL}
  - {name: FSOFF, bit_offset: 18, bit_size: 1, enum: FSOFF}
fieldset/GCR:
  fields:
  - {name: SYNCIN, bit_offset: 0, bit_size: 2}
  - {name: SYNCOUT, bit_offset: 4, bit_size: 2}
fieldset/IM:
  fields:
  - {name: OVRUDRIE, bit_offset: 0, bit_size: 1}
  - {name: MUTEDETIE, bit_offset: 1, bit_size: 1}
  - {name: WCKCFGIE, bit_offset: 2, bit_size: 1}
  - {name: FREQIE, bit_offset: 3, bit_size: 1}
  - {name: CNRDYIE, bit_offset: 4, bit_size: 1}
  - {name: AFSDETIE, bit_offset: 5, bit_size: 1}
  - {name: LFSDETIE, bit_offset: 6, bit_size: 1}
fieldset/PDMCR:
  fields:
  - {name: PDMEN, bit_offset: 0, bit_size: 1}
  - {name: MICNBR, bit_offset: 4, bit_size: 2}
  - {name: CKEN, bit_offset: 8, bit_size: 1, array: {len: 4, stride: 1}}
fieldset/PDMDLY:
  fields:
  - {name: DLYML, bit_offset: 0, bit_size: 3, array: {len: 4, stride: 8}}
  - {name: DLYMR, bit_offset: 4, bit_size: 3, array: {len: 4, stride: 8}}
fieldset/SLOTR:
  fields:
  - {name: FBOFF, bit_offset: 0, bit_size: 5}
  - {name: SLOTSZ, bit_offset: 6, bit_size: 2, enum: SLOTSZ}
  - {name: NBSLOT, bit_offset: 8, bit_size: 4}
  - {name: SLOTEN, bit_offset: 16, bit_size: 16, enum: SLOTEN}
fieldset/SR:
  fields:
  - {name: OVRUDR, bit_offset: 0, bit_size: 1}
  - {name: MUTEDET, bit_offset: 1, bit_size: 1}
  - {name: WCKCFG, bit_offset: 2, bit_size: 1, enum: WCKCFG}
  - {name: FREQ, bit_offset: 3, bit_size: 1}
  - {name: CNRDY, bit_offset: 4, bit_size: 1, enum: CNRDY}
  - {name: AFSDET, bit_offset: 5, bit_size: 1}
  - {name: LFSDET, bit_offset: 6, bit_size: 1}
  - {name: FLVL, bit_offset: 16, bit_size: 3, enum: FLVL}
enum/CKSTR:
  bit_size: 1
  variants:
  - {name: FallingEdge, value: 0}
  - {name: RisingEdge, value: 1}
enum/CNRDY:
  bit_size: 1
  variants:
  - {name: Ready, value: 0}
  - {name: NotReady, value: 1}
enum/COMP:
  bit_size: 2
  variants:
  - {name: NoCompanding, value: 0}
  - {name: MuLaw, value: 2}
  - {name: ALaw, value: 3}
enum/CPL:
  bit_size: 1
  variants:
  - {name: OnesComplement, value: 0}
  - {name: TwosComplement, value: 1}
enum/DS:
  bit_size: 3
  variants:
  - {name: Bit8, value: 2}
  - {name: Bit10, value: 3}
  - {name: Bit16, value: 4}
  - {name: Bit20, value: 5}
  - {name: Bit24, value: 6}
  - {name: Bit32, value: 7}
enum/FLVL:
  bit_size: 3
  variants:
  - {name: Empty, value: 0}
  - {name: Quarter1, value: 1}
  - {name: Quarter2, value: 2}
  - {name: Quarter3, value: 3}
  - {name: Quarter4, value: 4}
  - {name: Full, value: 5}
enum/FSOFF:
  bit_size: 1
  variants:
  - {name: OnFirst, value: 0}
  - {name: BeforeFirst, value: 1}
enum/FSPOL:
  bit_size: 1
  variants:
  - {name: FallingEdge, value: 0}
  - {name: RisingEdge, value: 1}
enum/FTH:
  bit_size: 3
  variants:
  - {name: Empty, value: 0}
  - {name: Quarter1, value: 1}
  - {name: Quarter2, value: 2}
  - {name: Quarter3, value: 3}
  - {name: Full, value: 4}
enum/LSBFIRST:
  bit_size: 1
  variants:
  - {name: MsbFirst, value: 0}
  - {name: LsbFirst, value: 1}
enum/MCKDIV:
  bit_size: 6
  variants:
  - {name: Div1, value: 1}
  - {name: Div2, value: 2}
  - {name: Div3, value: 3}
  - {name: Div4, value: 4}
  - {name: Div5, value: 5}
  - {name: Div6, value: 6}
  - {name: Div7, value: 7}
  - {name: Div8, value: 8}
  - {name: Div9, value: 9}
  - {name: Div10, value: 10}
  - {name: Div11, value: 11}
  - {name: Div12, value: 12}
  - {name: Div13, value: 13}
  - {name: Div14, value: 14}
  - {name: Div15, value: 15}
  - {name: Div16, value: 16}
  - {name: Div17, value: 17}
  - {name: Div18, value: 18}
  - {name: Div19, value: 19}
  - {name: Div20, value: 20}
  - {name: Div21, value: 21}
  - {name: Div22, value: 22}
  - {name: Div23, value: 23}
  - {name: Div24, value: 24}
  - {name: Div25, value: 25}
  - {name: Div26, value: 26}
  - {name: Div27, value: 27}
  - {name: Div28, value: 28}
  - {name: Div29, value: 29}
  - {name: Div30, value: 30}
  - {name: Div31, value: 31}
  - {name: Div32, value: 32}
  - {name: Div33, value: 33}
  - {name: Div34, value: 34}
  - {name: Div35, value: 35}
  - {name: Div36, value: 36}
  - {name: Div37, value: 37}
  - {name: Div38, value: 38}
  - {name: Div39, value: 39}
  - {name: Div40, value: 40}
  - {name: Div41, value: 41}
  - {name: Div42, value: 42}
  - {name: Div43, value: 43}
  - {name: Div44, value: 44}
  - {name: Div45, value: 45}
  - {name: Div46, value: 46}
  - {name: Div47, value: 47}
  - {name: Div48, value: 48}
  - {name: Div49, value: 49}
  - {name: Div50, value: 50}
  - {name: Div51, value: 51}
  - {name: Div52, value: 52}
  - {name: Div53, value: 53}
  - {name: Div54, value: 54}
  - {name: Div55, value: 55}
  - {name: Div56, value: 56}
  - {name: Div57, value: 57}
  - {name: Div58, value: 58}
  - {name: Div59, value: 59}
  - {name: Div60, value: 60}
  - {name: Div61, value: 61}
  - {name: Div62, value: 62}
  - {name: Div63, value: 63}
enum/MODE:
  bit_size: 2
  variants:
  - {name: MasterTx, value: 0}
  - {name: MasterRx, value: 1}
  - {name: SlaveTx, value: 2}
  - {name: SlaveRx, value: 3}
enum/MONO:
  bit_size: 1
  variants:
  - {name: Stereo, value: 0}
  - {name: Mono, value: 1}
enum/MUTEVAL:
  bit_size: 1
  variants:
  - {name: SendZero, value: 0}
  - {name: SendLast, value: 1}
enum/OUTDRIV:
  bit_size: 1
  variants:
  - {name: OnStart, value: 0}
  - {name: Immediately, value: 1}
enum/PRTCFG:
  bit_size: 2
  variants:
  - {name: Free, value: 0}
  - {name: Spdif, value: 1}
  - {name: Ac97, value: 2}
enum/SLOTEN:
  bit_size: 16
  variants:
  - {name: Inactive, value: 0}
  - {name: Active, value: 1}
enum/SLOTSZ:
  bit_size: 2
  variants:
  - {name: DataSize, value: 0}
  - {name: Bit16, value: 1}
  - {name: Bit32, value: 2}
enum/SYNCEN:
  bit_size: 2
  variants:
  - {name: Asynchronous, value: 0}
  - {name: Internal, value: 1}
  - {name: External, value: 2}
enum/WCKCFG:
  bit_size: 1
  variants:
  - {name: Correct, value: 0}
  - {name: Wrong, value: 1}
