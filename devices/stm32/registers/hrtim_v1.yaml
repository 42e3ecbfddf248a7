block/HRTIM:
  description: Master timer and five timing units for power-conversion waveforms
  items:
  - {name: MCR, byte_offset: 0x0, fieldset: MCR, reset_value: 0x0, description: "Master prescaler, mode and synchronization, and every counter's enable"}
  - {name: MISR, byte_offset: 0x4, fieldset: MISR, access: Read, reset_value: 0x0, description: Event flags of the master timer}
  - {name: MICR, byte_offset: 0x8, fieldset: MICR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in MISR}
  - {name: MDIER, byte_offset: 0xC, fieldset: MDIER, reset_value: 0x0, description: Chooses the master events that request interrupts or DMA}
  - {name: MCNTR, byte_offset: 0x10, fieldset: MCNTR, reset_value: 0x0, description: Current count of the master timer}
  - {name: MPER, byte_offset: 0x14, fieldset: MPER, reset_value: 0xFFFF, description: Count at which the master timer rolls over}
  - {name: MREP, byte_offset: 0x18, fieldset: MREP, reset_value: 0x0, description: "Number of master periods between repetition events, minus one"}
  - {name: MCMP, byte_offset: 0x1C, array: {offsets: [0, 8, 12, 16]}, fieldset: MCMPX, reset_value: 0x0, description: Counts at which the master's compare events fire}
  - {name: TIM, byte_offset: 0x80, array: {len: 5, stride: 128}, block: HRTIM_TIMX, description: Timing units A to E}
  - {name: CR1, byte_offset: 0x380, fieldset: HRTIM_CR1, reset_value: 0x0, description: Holds back register updates and picks ADC trigger update sources}
  - {name: CR2, byte_offset: 0x384, fieldset: HRTIM_CR2, reset_value: 0x0, description: Forces register updates and counter resets from software}
  - {name: ISR, byte_offset: 0x388, fieldset: HRTIM_ISR, access: Read, reset_value: 0x0, description: "Fault, DLL-ready and burst period flags"}
  - {name: ICR, byte_offset: 0x38C, fieldset: HRTIM_ICR, access: Write, reset_value: 0x0, description: "Write 1 to clear a fault, DLL or burst flag"}
  - {name: IER, byte_offset: 0x390, fieldset: HRTIM_IER, reset_value: 0x0, description: "Enables the fault, DLL and burst period interrupts"}
  - {name: OENR, byte_offset: 0x394, fieldset: HRTIM_OENR, reset_value: 0x0, description: "Write 1 to turn an output on; reads show which are on"}
  - {name: ODISR, byte_offset: 0x398, fieldset: HRTIM_ODISR, access: Write, reset_value: 0x0, description: Write 1 to turn an output off}
  - {name: ODSR, byte_offset: 0x39C, fieldset: HRTIM_ODSR, access: Read, reset_value: 0x0, description: Tells whether a disabled output is idle or in fault}
  - {name: BMCR, byte_offset: 0x3A0, fieldset: HRTIM_BMCR, reset_value: 0x0, description: "Burst mode enable, clock, participating timers and state"}
  - {name: BMTRGR, byte_offset: 0x3A4, fieldset: HRTIM_BMTRGR, reset_value: 0x0, description: Chooses the events that start a burst}
  - {name: BMCMPR, byte_offset: 0x3A8, fieldset: HRTIM_BMCMPR, reset_value: 0x0, description: Length of the idle part of a burst}
  - {name: BMPER, byte_offset: 0x3AC, fieldset: HRTIM_BMPER, reset_value: 0x0, description: "Length of a whole burst cycle, idle plus run"}
  - {name: EECR1, byte_offset: 0x3B0, fieldset: HRTIM_EECR1, reset_value: 0x0, description: "Source, polarity and sensitivity of external events 1 to 5"}
  - {name: EECR2, byte_offset: 0x3B4, fieldset: HRTIM_EECR2, reset_value: 0x0, description: "Source, polarity and sensitivity of external events 6 to 10"}
  - {name: EECR3, byte_offset: 0x3B8, fieldset: HRTIM_EECR3, reset_value: 0x0, description: Digital filters of external events 6 to 10}
  - {name: ADC1R, byte_offset: 0x3BC, array: {offsets: [0, 8]}, fieldset: HRTIM_ADC1R, reset_value: 0x0, description: Chooses the events behind ADC triggers 1 and 3}
  - {name: ADC2R, byte_offset: 0x3C0, array: {offsets: [0, 8]}, fieldset: HRTIM_ADC2R, reset_value: 0x0, description: Chooses the events behind ADC triggers 2 and 4}
  - {name: DLLCR, byte_offset: 0x3CC, fieldset: HRTIM_DLLCR, reset_value: 0x0, description: "Starts and paces delay-locked loop calibration, where one is fitted"}
  - {name: FLTINR1, byte_offset: 0x3D0, fieldset: HRTIM_FLTINR1, reset_value: 0x0, description: "Enable, polarity, source and filter of faults 1 to 4"}
  - {name: FLTINR2, byte_offset: 0x3D4, fieldset: HRTIM_FLTINR2, reset_value: 0x0, description: Settings of fault 5 and the fault sampling clock}
  - {name: BDMUPR, byte_offset: 0x3D8, fieldset: HRTIM_BDMUPR, reset_value: 0x0, description: Chooses the master registers that a DMA burst writes}
  - {name: BDTUPR, byte_offset: 0x3DC, array: {len: 5, stride: 4}, fieldset: HRTIM_BDTUPR, reset_value: 0x0, description: Chooses the timing unit's registers that a DMA burst writes}
  - {name: BDMADR, byte_offset: 0x3F0, fieldset: HRTIM_BDMADR, access: Write, reset_value: 0x0, description: DMA target that forwards each word to the next chosen register}
block/HRTIM_TIMX:
  description: One timing unit with its two outputs
  items:
  - {name: CR, byte_offset: 0x0, fieldset: TIMXCR, reset_value: 0x0, description: "Prescaler, counting mode and update sources of this unit"}
  - {name: ISR, byte_offset: 0x4, fieldset: TIMXISR, access: Read, reset_value: 0x0, description: Event flags and output states of this unit}
  - {name: ICR, byte_offset: 0x8, fieldset: TIMXICR, access: Write, reset_value: 0x0, description: Write 1 to clear one of this unit's flags}
  - {name: DIER, byte_offset: 0xC, fieldset: TIMXDIER, reset_value: 0x0, description: Chooses this unit's events that request interrupts or DMA}
  - {name: CNT, byte_offset: 0x10, fieldset: TIMXCNT, reset_value: 0x0, description: Current count of this unit}
  - {name: PER, byte_offset: 0x14, fieldset: TIMXPER, reset_value: 0xFFFF, description: Count at which this unit rolls over}
  - {name: REP, byte_offset: 0x18, fieldset: TIMXREP, reset_value: 0x0, description: "Number of periods between repetition events, minus one"}
  - {name: CMP, byte_offset: 0x1C, array: {offsets: [0, 8, 12, 16]}, fieldset: TIMXCMP, reset_value: 0x0, description: Counts at which this unit's compare events fire}
  - {name: CMPC, byte_offset: 0x20, array: {offsets: [0]}, fieldset: TIMXCMPC, reset_value: 0x0, description: Sets compare 1 and the repetition count in one write}
  - {name: CPT, byte_offset: 0x30, array: {len: 2, stride: 4}, fieldset: TIMXCPT, access: Read, reset_value: 0x0, description: Count latched by the last capture event}
  - {name: DT, byte_offset: 0x38, fieldset: TIMXDT, reset_value: 0x0, description: "Rising and falling dead times, with signs and locks"}
  - {name: SETR, byte_offset: 0x3C, array: {offsets: [0, 8]}, fieldset: TIMXSETR, reset_value: 0x0, description: Chooses the events that make an output active}
  - {name: RSTR, byte_offset: 0x40, array: {offsets: [0, 8]}, fieldset: TIMXRSTR, reset_value: 0x0, description: Chooses the events that make an output inactive}
  - {name: EEF, byte_offset: 0x4C, array: {offsets: [0, 4]}, fieldset: TIMXEEF, reset_value: 0x0, description: "Blanking, windowing and latching of the external events"}
  - {name: RST, byte_offset: 0x54, fieldset: TIMXRST, reset_value: 0x0, description: Chooses the events that restart the counter}
  - {name: CHP, byte_offset: 0x58, fieldset: TIMXCHP, reset_value: 0x0, description: "Carrier frequency, duty and first pulse for chopped outputs"}
  - {name: CCR, byte_offset: 0x5C, array: {offsets: [0, 4]}, fieldset: TIMXCCR, reset_value: 0x0, description: Chooses the events that trigger a capture}
  - {name: OUTR, byte_offset: 0x64, fieldset: TIMXOUTR, reset_value: 0x0, description: "Polarity, idle level, fault level and protection of both outputs"}
  - {name: FLT, byte_offset: 0x68, fieldset: TIMXFLT, reset_value: 0x0, description: Chooses the fault inputs that stop this unit's outputs}
fieldset/HRTIM_ADC1R:
  fields:
  - {name: ADCMC, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: ADCMPER, bit_offset: 4, bit_size: 1}
  - {name: ADCEEV, bit_offset: 5, bit_size: 1, array: {len: 5, stride: 1}}
  - {name: ADCTC2, bit_offset: 10, bit_size: 1, array: {offsets: [0, 5, 10, 14, 18]}}
  - {name: ADCTC3, bit_offset: 11, bit_size: 1, array: {offsets: [0, 5, 10, 14, 18]}}
  - {name: ADCTC4, bit_offset: 12, bit_size: 1, array: {offsets: [0, 5, 10, 14, 18]}}
  - {name: ADCTPER, bit_offset: 13, bit_size: 1, array: {offsets: [0, 5, 10, 14, 18]}}
  - {name: ADCTRST, bit_offset: 14, bit_size: 1, array: {offsets: [0, 5]}}
fieldset/HRTIM_ADC2R:
  fields:
  - {name: ADCMC, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: ADCMPER, bit_offset: 4, bit_size: 1}
  - {name: ADCEEV, bit_offset: 5, bit_size: 1, array: {len: 5, stride: 1}}
  - {name: ADCTC2, bit_offset: 10, bit_size: 1, array: {offsets: [0, 4, 8, 13, 18]}}
  - {name: ADCTC3, bit_offset: 11, bit_size: 1, array: {offsets: [0, 4, 8, 13, 18]}}
  - {name: ADCTC4, bit_offset: 12, bit_size: 1, array: {offsets: [0, 4, 8, 13, 18]}}
  - {name: ADCTPER, bit_offset: 13, bit_size: 1, array: {offsets: [0, 4, 8, 13]}}
  - {name: ADCTRST, bit_offset: 22, bit_size: 1, array: {offsets: [0, 5, 9]}}
fieldset/HRTIM_BDMADR:
  fields:
  - {name: BDMADR, bit_offset: 0, bit_size: 32}
fieldset/HRTIM_BDMUPR:
  fields:
  - {name: MCR, bit_offset: 0, bit_size: 1}
  - {name: MICR, bit_offset: 1, bit_size: 1}
  - {name: MDIER, bit_offset: 2, bit_size: 1}
  - {name: MCNT, bit_offset: 3, bit_size: 1}
  - {name: MPER, bit_offset: 4, bit_size: 1}
  - {name: MREP, bit_offset: 5, bit_size: 1}
  - {name: MCMP, bit_offset: 6, bit_size: 1, array: {len: 4, stride: 1}}
fieldset/HRTIM_BDTUPR:
  fields:
  - {name: CR, bit_offset: 0, bit_size: 1}
  - {name: ICR, bit_offset: 1, bit_size: 1}
  - {name: DIER, bit_offset: 2, bit_size: 1}
  - {name: CNT, bit_offset: 3, bit_size: 1}
  - {name: PER, bit_offset: 4, bit_size: 1}
  - {name: REP, bit_offset: 5, bit_size: 1}
  - {name: CMP, bit_offset: 6, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: DT, bit_offset: 10, bit_size: 1}
  - {name: SET1R, bit_offset: 11, bit_size: 1}
  - {name: RST1R, bit_offset: 12, bit_size: 1}
  - {name: SET2R, bit_offset: 13, bit_size: 1}
  - {name: RST2R, bit_offset: 14, bit_size: 1}
  - {name: EEFR1, bit_offset: 15, bit_size: 1}
  - {name: EEFR2, bit_offset: 16, bit_size: 1}
  - {name: RSTR, bit_offset: 17, bit_size: 1}
  - {name: CHPR, bit_offset: 18, bit_size: 1}
  - {name: OUTR, bit_offset: 19, bit_size: 1}
  - {name: FLTR, bit_offset: 20, bit_size: 1}
fieldset/HRTIM_BMCMPR:
  fields:
  - {name: BMCMP, bit_offset: 0, bit_size: 16}
fieldset/HRTIM_BMCR:
  fields:
  - {name: BME, bit_offset: 0, bit_size: 1}
  - {name: BMOM, bit_offset: 1, bit_size: 1}
  - {name: BMCLK, bit_offset: 2, bit_size: 4}
  - {name: BMPRSC, bit_offset: 6, bit_size: 4}
  - {name: BMPREN, bit_offset: 10, bit_size: 1}
  - {name: MTBM, bit_offset: 16, bit_size: 1}
  - {name: TBM, bit_offset: 17, bit_size: 1, array: {len: 5, stride: 1}}
  - {name: BMSTAT, bit_offset: 31, bit_size: 1, write_effect: ZeroToClear}
fieldset/HRTIM_BMPER:
  fields:
  - {name: BMPER, bit_offset: 0, bit_size: 16}
fieldset/HRTIM_BMTRGR:
  fields:
  - {name: SW, bit_offset: 0, bit_size: 1}
  - {name: MSTRST, bit_offset: 1, bit_size: 1}
  - {name: MSTREP, bit_offset: 2, bit_size: 1}
  - {name: MSTCMP, bit_offset: 3, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: TRST, bit_offset: 7, bit_size: 1, array: {offsets: [0, 4, 8, 12, 16]}}
  - {name: TREP, bit_offset: 8, bit_size: 1, array: {offsets: [0, 4, 8, 12, 16]}}
  - {name: TCMP1, bit_offset: 9, bit_size: 1, array: {offsets: [0, 4, 8, 12, 16]}}
  - {name: TCMP2, bit_offset: 10, bit_size: 1, array: {offsets: [0, 4, 8, 12, 16]}}
  - {name: TAEEV7, bit_offset: 27, bit_size: 1}
  - {name: TDEEV8, bit_offset: 28, bit_size: 1}
  - {name: EEV7, bit_offset: 29, bit_size: 1}
  - {name: EEV8, bit_offset: 30, bit_size: 1}
  - {name: OCHPEV, bit_offset: 31, bit_size: 1}
fieldset/HRTIM_CR1:
  fields:
  - {name: MUDIS, bit_offset: 0, bit_size: 1}
  - {name: TUDIS, bit_offset: 1, bit_size: 1, array: {len: 5, stride: 1}}
  - {name: ADUSRC, bit_offset: 16, bit_size: 3, array: {len: 4, stride: 3}}
fieldset/HRTIM_CR2:
  fields:
  - {name: MSWU, bit_offset: 0, bit_size: 1}
  - {name: TSWU, bit_offset: 1, bit_size: 1, array: {len: 5, stride: 1}}
  - {name: MRST, bit_offset: 8, bit_size: 1}
  - {name: TRST, bit_offset: 9, bit_size: 1, array: {len: 5, stride: 1}}
fieldset/HRTIM_DLLCR:
  fields:
  - {name: CAL, bit_offset: 0, bit_size: 1}
  - {name: CALEN, bit_offset: 1, bit_size: 1}
  - {name: CALRTE, bit_offset: 2, bit_size: 2}
fieldset/HRTIM_EECR1:
  fields:
  - {name: EESRC, bit_offset: 0, bit_size: 2, array: {offsets: [0, 6, 12, 18, 24]}}
  - {name: EEPOL, bit_offset: 2, bit_size: 1, array: {offsets: [0, 6, 12, 18, 24]}}
  - {name: EESNS, bit_offset: 3, bit_size: 2, array: {offsets: [0, 6, 12, 18, 24]}}
  - {name: EEFAST, bit_offset: 5, bit_size: 1, array: {offsets: [0, 6, 12, 18, 24]}}
fieldset/HRTIM_EECR2:
  fields:
  - {name: EESRC, bit_offset: 0, bit_size: 2, array: {offsets: [0, 6, 12, 18, 24]}}
  - {name: EEPOL, bit_offset: 2, bit_size: 1, array: {offsets: [0, 6, 12, 18, 24]}}
  - {name: EESNS, bit_offset: 3, bit_size: 2, array: {offsets: [0, 6, 12, 18, 24]}}
fieldset/HRTIM_EECR3:
  fields:
  - {name: EEF, bit_offset: 0, bit_size: 4, array: {offsets: [0, 6, 12, 18, 24]}}
  - {name: EEVSD, bit_offset: 30, bit_size: 2}
fieldset/HRTIM_FLTINR1:
  fields:
  - {name: FLTE, bit_offset: 0, bit_size: 1, array: {offsets: [0, 8, 16, 24]}}
  - {name: FLTP, bit_offset: 1, bit_size: 1, array: {offsets: [0, 8, 16, 24]}}
  - {name: FLTSRC, bit_offset: 2, bit_size: 1, array: {offsets: [0, 8, 16, 24]}}
  - {name: FLTF, bit_offset: 3, bit_size: 4, array: {offsets: [0, 8, 16, 24]}}
  - {name: FLTLCK, bit_offset: 7, bit_size: 1, array: {offsets: [0, 8, 16, 24]}}
fieldset/HRTIM_FLTINR2:
  fields:
  - {name: FLTE, bit_offset: 0, bit_size: 1, array: {offsets: [0]}}
  - {name: FLTP, bit_offset: 1, bit_size: 1, array: {offsets: [0]}}
  - {name: FLTSRC, bit_offset: 2, bit_size: 1, array: {offsets: [0]}}
  - {name: FLTF, bit_offset: 3, bit_size: 4, array: {offsets: [0]}}
  - {name: FLTLCK, bit_offset: 7, bit_size: 1, array: {offsets: [0]}}
  - {name: FLTSD, bit_offset: 24, bit_size: 2}
fieldset/HRTIM_ICR:
  fields:
  - {name: FLT, bit_offset: 0, bit_size: 1, array: {len: 5, stride: 1}, write_effect: OneToClear}
  - {name: SYSFLT, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: DLLRDY, bit_offset: 16, bit_size: 1, write_effect: OneToClear}
  - {name: BMPER, bit_offset: 17, bit_size: 1, write_effect: OneToClear}
fieldset/HRTIM_IER:
  fields:
  - {name: FLT, bit_offset: 0, bit_size: 1, array: {len: 5, stride: 1}}
  - {name: SYSFLT, bit_offset: 5, bit_size: 1}
  - {name: DLLRDY, bit_offset: 16, bit_size: 1}
  - {name: BMPER, bit_offset: 17, bit_size: 1}
fieldset/HRTIM_ISR:
  fields:
  - {name: FLT, bit_offset: 0, bit_size: 1, array: {len: 5, stride: 1}}
  - {name: SYSFLT, bit_offset: 5, bit_size: 1}
  - {name: DLLRDY, bit_offset: 16, bit_size: 1}
  - {name: BMPER, bit_offset: 17, bit_size: 1}
fieldset/HRTIM_ODISR:
  fields:
  - {name: T1ODIS, bit_offset: 0, bit_size: 1, array: {offsets: [0, 2, 4, 6, 8]}, write_effect: OneToClear}
  - {name: T2ODIS, bit_offset: 1, bit_size: 1, array: {offsets: [0, 2, 4, 6, 8]}, write_effect: OneToClear}
fieldset/HRTIM_ODSR:
  fields:
  - {name: T1ODIS, bit_offset: 0, bit_size: 1, array: {offsets: [0, 2, 4, 6, 8]}, access: Read}
  - {name: T2ODIS, bit_offset: 1, bit_size: 1, array: {offsets: [0, 2, 4, 6, 8]}, access: Read}
fieldset/HRTIM_OENR:
  fields:
  - {name: T1OEN, bit_offset: 0, bit_size: 1, array: {offsets: [0, 2, 4, 6, 8]}, write_effect: OneToSet}
  - {name: T2OEN, bit_offset: 1, bit_size: 1, array: {offsets: [0, 2, 4, 6, 8]}, write_effect: OneToSet}
fieldset/MCMPX:
  fields:
  - {name: MCMP, bit_offset: 0, bit_size: 16}
fieldset/MCNTR:
  fields:
  - {name: MCNT, bit_offset: 0, bit_size: 16}
fieldset/MCR:
  fields:
  - {name: CKPSC, bit_offset: 0, bit_size: 3}
  - {name: CONT, bit_offset: 3, bit_size: 1}
  - {name: RETRIG, bit_offset: 4, bit_size: 1}
  - {name: HALF, bit_offset: 5, bit_size: 1}
  - {name: SYNCIN, bit_offset: 8, bit_size: 2, enum: SYNCIN}
  - {name: SYNCRSTM, bit_offset: 10, bit_size: 1}
  - {name: SYNCSTRTM, bit_offset: 11, bit_size: 1}
  - {name: SYNCOUT, bit_offset: 12, bit_size: 2, enum: SYNCOUT}
  - {name: SYNCSRC, bit_offset: 14, bit_size: 2, enum: SYNCSRC}
  - {name: MCEN, bit_offset: 16, bit_size: 1}
  - {name: TCEN, bit_offset: 17, bit_size: 1, array: {len: 5, stride: 1}}
  - {name: DACSYNC, bit_offset: 25, bit_size: 2, enum: DACSYNC}
  - {name: PREEN, bit_offset: 27, bit_size: 1}
  - {name: MREPU, bit_offset: 29, bit_size: 1}
  - {name: BRSTDMA, bit_offset: 30, bit_size: 2, enum: BRSTDMA}
fieldset/MDIER:
  fields:
  - {name: MCMPIE, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: MREPIE, bit_offset: 4, bit_size: 1}
  - {name: SYNCIE, bit_offset: 5, bit_size: 1}
  - {name: MUPDIE, bit_offset: 6, bit_size: 1}
  - {name: MCMPDE, bit_offset: 16, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: MREPDE, bit_offset: 20, bit_size: 1}
  - {name: SYNCDE, bit_offset: 21, bit_size: 1}
  - {name: MUPDDE, bit_offset: 22, bit_size: 1}
fieldset/MICR:
  fields:
  - {name: MCMPC, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}, write_effect: OneToClear}
  - {name: MREPC, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: SYNCC, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: MUPDC, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
fieldset/MISR:
  fields:
  - {name: MCMP, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: MREP, bit_offset: 4, bit_size: 1}
  - {name: SYNC, bit_offset: 5, bit_size: 1}
  - {name: MUPD, bit_offset: 6, bit_size: 1}
fieldset/MPER:
  fields:
  - {name: MPER, bit_offset: 0, bit_size: 16}
fieldset/MREP:
  fields:
  - {name: MREP, bit_offset: 0, bit_size: 8}
fieldset/TIMXCCR:
  fields:
  - {name: SWCPT, bit_offset: 0, bit_size: 1}
  - {name: UPDCPT, bit_offset: 1, bit_size: 1}
  - {name: EXEVCPT, bit_offset: 2, bit_size: 1, array: {len: 10, stride: 1}}
  - {name: TASET, bit_offset: 12, bit_size: 1}
  - {name: TARST, bit_offset: 13, bit_size: 1}
  - {name: TACMP, bit_offset: 14, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: TXSET, bit_offset: 16, bit_size: 1}
  - {name: TXRST, bit_offset: 17, bit_size: 1}
  - {name: TXCMP, bit_offset: 18, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: TYSET, bit_offset: 20, bit_size: 1}
  - {name: TYRST, bit_offset: 21, bit_size: 1}
  - {name: TYCMP, bit_offset: 22, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: TZSET, bit_offset: 24, bit_size: 1}
  - {name: TZRST, bit_offset: 25, bit_size: 1}
  - {name: TZCMP, bit_offset: 26, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: TTSET, bit_offset: 28, bit_size: 1}
  - {name: TTRST, bit_offset: 29, bit_size: 1}
  - {name: TTCMP, bit_offset: 30, bit_size: 1, array: {len: 2, stride: 1}}
fieldset/TIMXCHP:
  fields:
  - {name: CARFRQ, bit_offset: 0, bit_size: 4}
  - {name: CARDTY, bit_offset: 4, bit_size: 3}
  - {name: STRTPW, bit_offset: 7, bit_size: 4}
fieldset/TIMXCMP:
  fields:
  - {name: CMP, bit_offset: 0, bit_size: 16}
fieldset/TIMXCMPC:
  fields:
  - {name: CMP, bit_offset: 0, bit_size: 16}
  - {name: REP, bit_offset: 16, bit_size: 8}
fieldset/TIMXCNT:
  fields:
  - {name: CNT, bit_offset: 0, bit_size: 16}
fieldset/TIMXCPT:
  fields:
  - {name: CPT, bit_offset: 0, bit_size: 16}
fieldset/TIMXCR:
  fields:
  - {name: CKPSC, bit_offset: 0, bit_size: 3}
  - {name: CONT, bit_offset: 3, bit_size: 1}
  - {name: RETRIG, bit_offset: 4, bit_size: 1}
  - {name: HALF, bit_offset: 5, bit_size: 1}
  - {name: PSHPLL, bit_offset: 6, bit_size: 1}
  - {name: SYNCRST, bit_offset: 10, bit_size: 1}
  - {name: SYNCSTRT, bit_offset: 11, bit_size: 1}
  - {name: DELCMP2, bit_offset: 12, bit_size: 2, enum: DELCMP}
  - {name: DELCMP4, bit_offset: 14, bit_size: 2, enum: DELCMP}
  - {name: REPU, bit_offset: 17, bit_size: 1}
  - {name: RSTU, bit_offset: 18, bit_size: 1}
  - {name: TU, bit_offset: 19, bit_size: 1, array: {len: 5, stride: 1}}
  - {name: MSTU, bit_offset: 24, bit_size: 1}
  - {name: DACSYNC, bit_offset: 25, bit_size: 2, enum: DACSYNC}
  - {name: PREEN, bit_offset: 27, bit_size: 1}
  - {name: UPDGAT, bit_offset: 28, bit_size: 4, enum: UPDGAT}
fieldset/TIMXDIER:
  fields:
  - {name: CMPIE, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: REPIE, bit_offset: 4, bit_size: 1}
  - {name: UPDIE, bit_offset: 6, bit_size: 1}
  - {name: CPTIE, bit_offset: 7, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: SETRIE, bit_offset: 9, bit_size: 1, array: {offsets: [0, 2]}}
  - {name: RSTRIE, bit_offset: 10, bit_size: 1, array: {offsets: [0, 2]}}
  - {name: RSTIE, bit_offset: 13, bit_size: 1}
  - {name: DLYPRTIE, bit_offset: 14, bit_size: 1}
  - {name: CMPDE, bit_offset: 16, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: REPDE, bit_offset: 20, bit_size: 1}
  - {name: UPDDE, bit_offset: 22, bit_size: 1}
  - {name: CPTDE, bit_offset: 23, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: SETRDE, bit_offset: 25, bit_size: 1, array: {offsets: [0, 2]}}
  - {name: RSTRDE, bit_offset: 26, bit_size: 1, array: {offsets: [0, 2]}}
  - {name: RSTDE, bit_offset: 29, bit_size: 1}
  - {name: DLYPRTDE, bit_offset: 30, bit_size: 1}
fieldset/TIMXDT:
  fields:
  - {name: DTR, bit_offset: 0, bit_size: 9}
  - {name: SDTR, bit_offset: 9, bit_size: 1, enum: SDT}
  - {name: DTPRSC, bit_offset: 10, bit_size: 3}
  - {name: DTRSLK, bit_offset: 14, bit_size: 1}
  - {name: DTRLK, bit_offset: 15, bit_size: 1}
  - {name: DTF, bit_offset: 16, bit_size: 9}
  - {name: SDTF, bit_offset: 25, bit_size: 1, enum: SDT}
  - {name: DTFSLK, bit_offset: 30, bit_size: 1}
  - {name: DTFLK, bit_offset: 31, bit_size: 1}
fieldset/TIMXEEF:
  fields:
  - {name: LTCH, bit_offset: 0, bit_size: 1, array: {len: 5, stride: 6}}
  - {name: FLTR, bit_offset: 1, bit_size: 4, array: {len: 5, stride: 6}, enum: EEFLTR}
fieldset/TIMXFLT:
  fields:
  - {name: FLTEN, bit_offset: 0, bit_size: 1, array: {len: 5, stride: 1}}
  - {name: FLTLCK, bit_offset: 31, bit_size: 1}
fieldset/TIMXICR:
  fields:
  - {name: CMPC, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}, write_effect: OneToClear}
  - {name: REPC, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: UPDC, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: CPTC, bit_offset: 7, bit_size: 1, array: {len: 2, stride: 1}, write_effect: OneToClear}
  - {name: SETRC, bit_offset: 9, bit_size: 1, array: {offsets: [0, 2]}, write_effect: OneToClear}
  - {name: RSTRC, bit_offset: 10, bit_size: 1, array: {offsets: [0, 2]}, write_effect: OneToClear}
  - {name: RSTC, bit_offset: 13, bit_size: 1, write_effect: OneToClear}
  - {name: DLYPRTC, bit_offset: 14, bit_size: 1, write_effect: OneToClear}
fieldset/TIMXISR:
  fields:
  - {name: CMP, bit_offset: 0, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: REP, bit_offset: 4, bit_size: 1}
  - {name: UPD, bit_offset: 6, bit_size: 1}
  - {name: CPT, bit_offset: 7, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: SETR, bit_offset: 9, bit_size: 1, array: {offsets: [0, 2]}}
  - {name: RSTR, bit_offset: 10, bit_size: 1, array: {offsets: [0, 2]}}
  - {name: RST, bit_offset: 13, bit_size: 1}
  - {name: DLYPRT, bit_offset: 14, bit_size: 1}
  - {name: CPPSTAT, bit_offset: 16, bit_size: 1, enum: CPPSTAT}
  - {name: IPPSTAT, bit_offset: 17, bit_size: 1, enum: IPPSTAT}
  - {name: OSTAT, bit_offset: 18, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: OCPY, bit_offset: 20, bit_size: 1, array: {len: 2, stride: 1}}
fieldset/TIMXOUTR:
  fields:
  - {name: POL, bit_offset: 1, bit_size: 1, array: {offsets: [0, 16]}, enum: POL}
  - {name: IDLEM, bit_offset: 2, bit_size: 1, array: {offsets: [0, 16]}}
  - {name: IDLES, bit_offset: 3, bit_size: 1, array: {offsets: [0, 16]}}
  - {name: FAULT, bit_offset: 4, bit_size: 2, array: {offsets: [0, 16]}, enum: FAULT}
  - {name: CHP, bit_offset: 6, bit_size: 1, array: {offsets: [0, 16]}}
  - {name: DIDL, bit_offset: 7, bit_size: 1, array: {offsets: [0, 16]}}
  - {name: DTEN, bit_offset: 8, bit_size: 1}
  - {name: DLYPRTEN, bit_offset: 9, bit_size: 1}
  - {name: DLYPRT, bit_offset: 10, bit_size: 3, enum: DLYPRT}
fieldset/TIMXPER:
  fields:
  - {name: PER, bit_offset: 0, bit_size: 16}
fieldset/TIMXREP:
  fields:
  - {name: REP, bit_offset: 0, bit_size: 8}
fieldset/TIMXRST:
  fields:
  - {name: UPDT, bit_offset: 1, bit_size: 1}
  - {name: CMP, bit_offset: 2, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: MSTPER, bit_offset: 4, bit_size: 1}
  - {name: MSTCMP, bit_offset: 5, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: EXTEVNT, bit_offset: 9, bit_size: 1, array: {len: 10, stride: 1}}
  - {name: TCMP1, bit_offset: 19, bit_size: 1, array: {offsets: [0, 3, 6, 9]}}
  - {name: TCMP2, bit_offset: 20, bit_size: 1, array: {offsets: [0, 3, 6, 9]}}
  - {name: TCMP4, bit_offset: 21, bit_size: 1, array: {offsets: [0, 3, 6, 9]}}
fieldset/TIMXRSTR:
  fields:
  - {name: SRT, bit_offset: 0, bit_size: 1}
  - {name: RESYNC, bit_offset: 1, bit_size: 1}
  - {name: PER, bit_offset: 2, bit_size: 1}
  - {name: CMP, bit_offset: 3, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: MSTPER, bit_offset: 7, bit_size: 1}
  - {name: MSTCMP, bit_offset: 8, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: TIMEVNT, bit_offset: 12, bit_size: 1, array: {len: 9, stride: 1}}
  - {name: EXTEVNT, bit_offset: 21, bit_size: 1, array: {len: 10, stride: 1}}
  - {name: UPDATE, bit_offset: 31, bit_size: 1}
fieldset/TIMXSETR:
  fields:
  - {name: SST, bit_offset: 0, bit_size: 1}
  - {name: RESYNC, bit_offset: 1, bit_size: 1}
  - {name: PER, bit_offset: 2, bit_size: 1}
  - {name: CMP, bit_offset: 3, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: MSTPER, bit_offset: 7, bit_size: 1}
  - {name: MSTCMPX, bit_offset: 8, bit_size: 1, array: {len: 4, stride: 1}}
  - {name: TIMEVNT, bit_offset: 12, bit_size: 1, array: {len: 9, stride: 1}}
  - {name: EXTEVNT, bit_offset: 21, bit_size: 1, array: {len: 10, stride: 1}}
  - {name: UPDATE, bit_offset: 31, bit_size: 1}
enum/BRSTDMA:
  bit_size: 2
  variants:
  - {name: Independent, value: 0}
  - {name: Completion, value: 1}
  - {name: Rollover, value: 2}
enum/CPPSTAT:
  bit_size: 1
  variants:
  - {name: Output1Active, value: 0}
  - {name: Output2Active, value: 1}
enum/DACSYNC:
  bit_size: 2
  variants:
  - {name: Disabled, value: 0}
  - {name: DACSync1, value: 1}
  - {name: DACSync2, value: 2}
  - {name: DACSync3, value: 3}
enum/DELCMP:
  bit_size: 2
  variants:
  - {name: Standard, value: 0}
  - {name: Capture1, value: 1}
  - {name: CaptureX_Compare1, value: 2}
  - {name: CaptureX_Compare3, value: 3}
enum/DLYPRT:
  bit_size: 3
  variants:
  - {name: Output1_EE6, value: 0}
  - {name: Output2_EE6, value: 1}
  - {name: Output1_2_EE6, value: 2}
  - {name: Balanced_EE6, value: 3}
  - {name: Output1_EE7, value: 4}
  - {name: Output2_EE7, value: 5}
  - {name: Output1_2_EE7, value: 6}
  - {name: Balanced_EE7, value: 7}
enum/EEFLTR:
  bit_size: 4
  variants:
  - {name: Disabled, value: 0}
  - {name: BlankResetToCompare1, value: 1}
  - {name: BlankResetToCompare2, value: 2}
  - {name: BlankResetToCompare3, value: 3}
  - {name: BlankResetToCompare4, value: 4}
  - {name: BlankTIMFLTR1, value: 5}
  - {name: BlankTIMFLTR2, value: 6}
  - {name: BlankTIMFLTR3, value: 7}
  - {name: BlankTIMFLTR4, value: 8}
  - {name: BlankTIMFLTR5, value: 9}
  - {name: BlankTIMFLTR6, value: 10}
  - {name: BlankTIMFLTR7, value: 11}
  - {name: BlankTIMFLTR8, value: 12}
  - {name: WindowResetToCompare2, value: 13}
  - {name: WindowResetToCompare3, value: 14}
  - {name: WindowTIMWIN, value: 15}
enum/FAULT:
  bit_size: 2
  variants:
  - {name: Disabled, value: 0}
  - {name: SetActive, value: 1}
  - {name: SetInactive, value: 2}
  - {name: SetHighZ, value: 3}
enum/IPPSTAT:
  bit_size: 1
  variants:
  - {name: Output1Active, value: 0}
  - {name: Output2Active, value: 1}
enum/POL:
  bit_size: 1
  variants:
  - {name: ActiveHigh, value: 0}
  - {name: ActiveLow, value: 1}
enum/SDT:
  bit_size: 1
  variants:
  - {name: Positive, value: 0}
  - {name: Negative, value: 1}
enum/SYNCIN:
  bit_size: 2
  variants:
  - {name: Disabled, value: 0}
  - {name: Internal, value: 2}
  - {name: External, value: 3}
enum/SYNCOUT:
  bit_size: 2
  variants:
  - {name: Disabled, value: 0}
  - {name: PositivePulse, value: 2}
  - {name: NegativePulse, value: 3}
enum/SYNCSRC:
  bit_size: 2
  variants:
  - {name: MasterStart, value: 0}
  - {name: MasterCompare1, value: 1}
  - {name: TimerAStart, value: 2}
  - {name: TimerACompare1, value: 3}
enum/UPDGAT:
  bit_size: 4
  variants:
  - {name: Independent, value: 0}
  - {name: DMABurst, value: 1}
  - {name: DMABurst_Update, value: 2}
  - {name: Input1, value: 3}
  - {name: Input2, value: 4}
  - {name: Input3, value: 5}
  - {name: Input1_Update, value: 6}
  - {name: Input2_Update, value: 7}
  - {name: Input3_Update, value: 8}
