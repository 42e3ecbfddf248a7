block/LPTIM:
  extends: LPTIM_BASIC
  description: "16-bit timer that can keep counting in Stop mode"
  items:
  - {name: ISR, byte_offset: 0x0, fieldset: ISR_ADV, access: Read, reset_value: 0x0, description: "Match, trigger, direction and write-complete flags"}
  - {name: ICR, byte_offset: 0x4, fieldset: ICR_ADV, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in ISR}
  - {name: DIER, byte_offset: 0x8, fieldset: DIER_ADV, reset_value: 0x0, description: Chooses the events that request an interrupt or DMA}
  - {name: CCR, byte_offset: 0x14, array: {len: 2, stride: 32}, fieldset: CCR, reset_value: 0x0, description: "A channel's compare value, or its last captured count"}
  - {name: CCMR, byte_offset: 0x2C, array: {len: 1, stride: 1}, fieldset: CCMR, reset_value: 0x0, description: "Direction, enable, polarity and input filter of the channels"}
block/LPTIM_BASIC:
  description: "16-bit timer for Stop mode, without capture channels"
  items:
  - {name: ISR, byte_offset: 0x0, fieldset: ISR_BASIC, access: Read, reset_value: 0x0, description: "Match, trigger, direction and write-complete flags"}
  - {name: ICR, byte_offset: 0x4, fieldset: ICR_BASIC, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in ISR}
  - {name: DIER, byte_offset: 0x8, fieldset: DIER_BASIC, reset_value: 0x0, description: Chooses the flags in ISR that raise an interrupt}
  - {name: CFGR, byte_offset: 0xC, fieldset: CFGR, reset_value: 0x0, description: "Clock, prescaler, filters, trigger and waveform; write while disabled"}
  - {name: CR, byte_offset: 0x10, fieldset: CR, reset_value: 0x0, description: Enables the timer and starts single or continuous counting}
  - {name: CCR, byte_offset: 0x14, array: {len: 1, stride: 32}, fieldset: CCR, reset_value: 0x0, description: Count at which the output changes level}
  - {name: ARR, byte_offset: 0x18, fieldset: ARR, reset_value: 0x1, description: Count at which the timer restarts from zero}
  - {name: CNT, byte_offset: 0x1C, fieldset: CNT, access: Read, reset_value: 0x0, description: "Current count; read until two readings agree"}
  - {name: CFGR2, byte_offset: 0x24, fieldset: CFGR2, reset_value: 0x0, description: Chooses the signals that feed the timer's inputs}
  - {name: RCR, byte_offset: 0x28, fieldset: RCR, reset_value: 0x0, description: "Number of periods between update events, minus one"}
fieldset/ARR:
  fields:
  - {name: ARR, bit_offset: 0, bit_size: 16}
fieldset/CCMR:
  fields:
  - {name: CCSEL, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 16}, enum: CCSEL}
  - {name: CCE, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 16}}
  - {name: CCP_Input, bit_offset: 2, bit_size: 2, array: {len: 2, stride: 16}, enum: CCP_Input}
  - {name: CCP_Output, bit_offset: 2, bit_size: 2, array: {len: 2, stride: 16}, enum: CCP_Output}
  - {name: ICPSC, bit_offset: 8, bit_size: 2, array: {len: 2, stride: 16}, enum: Filter}
  - {name: ICF, bit_offset: 12, bit_size: 2, array: {len: 2, stride: 16}, enum: Filter}
fieldset/CCR:
  fields:
  - {name: CCR, bit_offset: 0, bit_size: 16}
fieldset/CFGR:
  fields:
  - {name: CKSEL, bit_offset: 0, bit_size: 1, enum: ClockSource}
  - {name: CKPOL, bit_offset: 1, bit_size: 2, enum: CKPOL}
  - {name: CKFLT, bit_offset: 3, bit_size: 2, enum: Filter}
  - {name: TRGFLT, bit_offset: 6, bit_size: 2, enum: Filter}
  - {name: PRESC, bit_offset: 9, bit_size: 3, enum: PRESC}
  - {name: TRIGSEL, bit_offset: 13, bit_size: 3}
  - {name: TRIGEN, bit_offset: 17, bit_size: 2, enum: TRIGEN}
  - {name: TIMOUT, bit_offset: 19, bit_size: 1}
  - {name: WAVE, bit_offset: 20, bit_size: 1}
  - {name: WAVPOL, bit_offset: 21, bit_size: 1, enum: WAVPOL}
  - {name: PRELOAD, bit_offset: 22, bit_size: 1}
  - {name: COUNTMODE, bit_offset: 23, bit_size: 1, enum: ClockSource}
  - {name: ENC, bit_offset: 24, bit_size: 1}
fieldset/CFGR2:
  fields:
  - {name: INSEL, bit_offset: 0, bit_size: 2, array: {len: 2, stride: 4}}
  - {name: ICSEL, bit_offset: 16, bit_size: 2, array: {len: 2, stride: 4}}
fieldset/CNT:
  fields:
  - {name: CNT, bit_offset: 0, bit_size: 16, access: Read}
fieldset/CR:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: SNGSTRT, bit_offset: 1, bit_size: 1}
  - {name: CNTSTRT, bit_offset: 2, bit_size: 1}
  - {name: COUNTRST, bit_offset: 3, bit_size: 1, write_effect: OneToSet}
  - {name: RSTARE, bit_offset: 4, bit_size: 1}
fieldset/DIER_ADV:
  extends: DIER_BASIC
  fields:
  - {name: CCIE, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 9}}
  - {name: CMPOKIE, bit_offset: 3, bit_size: 1, array: {len: 2, stride: 16}}
  - {name: CCOIE, bit_offset: 12, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: CCDE, bit_offset: 16, bit_size: 1, array: {len: 2, stride: 9}}
  - {name: UEDE, bit_offset: 23, bit_size: 1}
fieldset/DIER_BASIC:
  fields:
  - {name: CCIE, bit_offset: 0, bit_size: 1, array: {len: 1, stride: 9}}
  - {name: ARRMIE, bit_offset: 1, bit_size: 1}
  - {name: EXTTRIGIE, bit_offset: 2, bit_size: 1}
  - {name: CMPOKIE, bit_offset: 3, bit_size: 1, array: {len: 1, stride: 16}}
  - {name: ARROKIE, bit_offset: 4, bit_size: 1}
  - {name: UPIE, bit_offset: 5, bit_size: 1}
  - {name: DOWNIE, bit_offset: 6, bit_size: 1}
  - {name: UEIE, bit_offset: 7, bit_size: 1}
  - {name: REPOKIE, bit_offset: 8, bit_size: 1}
fieldset/ICR_ADV:
  extends: ICR_BASIC
  fields:
  - {name: CCCF, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 9}, access: Write, write_effect: OneToClear}
  - {name: CMPOKCF, bit_offset: 3, bit_size: 1, array: {len: 2, stride: 16}, access: Write, write_effect: OneToClear}
  - {name: CCOCF, bit_offset: 12, bit_size: 1, array: {len: 2, stride: 1}, access: Write, write_effect: OneToClear}
fieldset/ICR_BASIC:
  fields:
  - {name: CCCF, bit_offset: 0, bit_size: 1, array: {len: 1, stride: 9}, access: Write, write_effect: OneToClear}
  - {name: ARRMCF, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: EXTTRIGCF, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CMPOKCF, bit_offset: 3, bit_size: 1, array: {len: 1, stride: 16}, access: Write, write_effect: OneToClear}
  - {name: ARROKCF, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: UPCF, bit_offset: 5, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: DOWNCF, bit_offset: 6, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: UECF, bit_offset: 7, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: REPOKCF, bit_offset: 8, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: DIEROKCF, bit_offset: 24, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/ISR_ADV:
  extends: ISR_BASIC
  fields:
  - {name: CCIF, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 9}, access: Read}
  - {name: CMPOK, bit_offset: 3, bit_size: 1, array: {len: 2, stride: 16}, access: Read}
  - {name: CCOF, bit_offset: 12, bit_size: 1, array: {len: 2, stride: 1}, access: Read}
fieldset/ISR_BASIC:
  fields:
  - {name: CCIF, bit_offset: 0, bit_size: 1, array: {len: 1, stride: 9}, access: Read}
  - {name: ARRM, bit_offset: 1, bit_size: 1, access: Read}
  - {name: EXTTRIG, bit_offset: 2, bit_size: 1, access: Read}
  - {name: CMPOK, bit_offset: 3, bit_size: 1, array: {len: 1, stride: 16}, access: Read}
  - {name: ARROK, bit_offset: 4, bit_size: 1, access: Read}
  - {name: UP, bit_offset: 5, bit_size: 1, access: Read}
  - {name: DOWN, bit_offset: 6, bit_size: 1, access: Read}
  - {name: UE, bit_offset: 7, bit_size: 1, access: Read}
  - {name: REPOK, bit_offset: 8, bit_size: 1, access: Read}
  - {name: DIEROK, bit_offset: 24, bit_size: 1, access: Read}
fieldset/RCR:
  fields:
  - {name: REP, bit_offset: 0, bit_size: 8}
enum/CCP_Input:
  bit_size: 2
  variants:
  - {name: Rising, value: 0}
  - {name: Falling, value: 1}
  - {name: Both, value: 3}
enum/CCP_Output:
  bit_size: 2
  variants:
  - {name: ActiveHigh, value: 0}
  - {name: ActiveLow, value: 1}
enum/CCSEL:
  bit_size: 1
  variants:
  - {name: OutputCompare, value: 0}
  - {name: InputCapture, value: 1}
enum/CKPOL:
  bit_size: 2
  variants:
  - {name: Rising, value: 0}
  - {name: Falling, value: 1}
  - {name: Both, value: 2}
enum/ClockSource:
  bit_size: 1
  variants:
  - {name: Internal, value: 0}
  - {name: External, value: 1}
enum/Filter:
  bit_size: 2
  variants:
  - {name: Count1, value: 0}
  - {name: Count2, value: 1}
  - {name: Count4, value: 2}
  - {name: Count8, value: 3}
enum/PRESC:
  bit_size: 3
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 1}
  - {name: Div4, value: 2}
  - {name: Div8, value: 3}
  - {name: Div16, value: 4}
  - {name: Div32, value: 5}
  - {name: Div64, value: 6}
  - {name: Div128, value: 7}
enum/TRIGEN:
  bit_size: 2
  variants:
  - {name: Software, value: 0}
  - {name: RisingEdge, value: 1}
  - {name: FallingEdge, value: 2}
  - {name: BothEdge, value: 3}
enum/WAVPOL:
  bit_size: 1
  variants:
  - {name: Positive, value: 0}
  - {name: Negative, value: 1}
