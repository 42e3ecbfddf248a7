block/LPTIM:
  description: "16-bit timer that can keep counting in Stop mode"
  items:
  - {name: ISR, byte_offset: 0x0, fieldset: ISR, access: Read, reset_value: 0x0, description: "Match, trigger, direction and write-complete flags"}
  - {name: ICR, byte_offset: 0x4, fieldset: ICR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in ISR}
  - {name: IER, byte_offset: 0x8, fieldset: IER, reset_value: 0x0, description: Chooses the flags in ISR that raise an interrupt}
  - {name: CFGR, byte_offset: 0xC, fieldset: CFGR, reset_value: 0x0, description: "Clock, prescaler, filters, trigger and waveform; write while disabled"}
  - {name: CR, byte_offset: 0x10, fieldset: CR, reset_value: 0x0, description: Enables the timer and starts single or continuous counting}
  - {name: CMP, byte_offset: 0x14, fieldset: CMP, reset_value: 0x0, description: Count at which the output changes level}
  - {name: ARR, byte_offset: 0x18, fieldset: ARR, reset_value: 0x1, description: Count at which the timer restarts from zero}
  - {name: CNT, byte_offset: 0x1C, fieldset: CNT, access: Read, reset_value: 0x0, description: "Current count; read until two readings agree"}
  - {name: OR, byte_offset: 0x20, reset_value: 0x0, description: Routes other signals to the timer's input}
  - {name: OR_FIELDS, byte_offset: 0x20, fieldset: OR, reset_value: 0x0, description: "OR of the STM32F413, by field"}
fieldset/ARR:
  fields:
  - {name: ARR, bit_offset: 0, bit_size: 16}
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
fieldset/CMP:
  fields:
  - {name: CMP, bit_offset: 0, bit_size: 16}
fieldset/CNT:
  fields:
  - {name: CNT, bit_offset: 0, bit_size: 16, access: Read}
fieldset/CR:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: SNGSTRT, bit_offset: 1, bit_size: 1}
  - {name: CNTSTRT, bit_offset: 2, bit_size: 1}
fieldset/ICR:
  fields:
  - {name: CCCF, bit_offset: 0, bit_size: 1, array: {len: 1, stride: 9}, access: Write, write_effect: OneToClear}
  - {name: ARRMCF, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: EXTTRIGCF, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CMPOKCF, bit_offset: 3, bit_size: 1, array: {len: 1, stride: 16}, access: Write, write_effect: OneToClear}
  - {name: ARROKCF, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: UPCF, bit_offset: 5, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: DOWNCF, bit_offset: 6, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/IER:
  fields:
  - {name: CCIE, bit_offset: 0, bit_size: 1, array: {len: 1, stride: 9}}
  - {name: ARRMIE, bit_offset: 1, bit_size: 1}
  - {name: EXTTRIGIE, bit_offset: 2, bit_size: 1}
  - {name: CMPOKIE, bit_offset: 3, bit_size: 1, array: {len: 1, stride: 16}}
  - {name: ARROKIE, bit_offset: 4, bit_size: 1}
  - {name: UPIE, bit_offset: 5, bit_size: 1}
  - {name: DOWNIE, bit_offset: 6, bit_size: 1}
fieldset/ISR:
  fields:
  - {name: CCIF, bit_offset: 0, bit_size: 1, array: {len: 1, stride: 9}, access: Read}
  - {name: ARRM, bit_offset: 1, bit_size: 1, access: Read}
  - {name: EXTTRIG, bit_offset: 2, bit_size: 1, access: Read}
  - {name: CMPOK, bit_offset: 3, bit_size: 1, array: {len: 1, stride: 16}, access: Read}
  - {name: ARROK, bit_offset: 4, bit_size: 1, access: Read}
  - {name: UP, bit_offset: 5, bit_size: 1, access: Read}
  - {name: DOWN, bit_offset: 6, bit_size: 1, access: Read}
fieldset/OR:
  fields:
  - {name: LPT_IN1_RMP, bit_offset: 0, bit_size: 2}
  - {name: TIM1_ITR2_RMP, bit_offset: 2, bit_size: 1}
  - {name: TIM5_ITR1_RMP, bit_offset: 3, bit_size: 1}
  - {name: TIM9_ITR1_RMP, bit_offset: 4, bit_size: 1}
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
