block/ADC:
  description: Successive-approximation converter with regular and injected sequences
  items:
  - {name: ISR, byte_offset: 0x0, fieldset: ISR, reset_value: 0x0, description: "Event flags, cleared by writing 1"}
  - {name: IER, byte_offset: 0x4, fieldset: IER, reset_value: 0x0, description: Chooses which flags raise the interrupt}
  - {name: CR, byte_offset: 0x8, fieldset: CR, reset_value: 0x20000000, description: "Power, calibration, start and stop commands"}
  - {name: CFGR, byte_offset: 0xC, fieldset: CFGR, reset_value: 0x80000000, description: "Resolution, triggering, data handling and watchdog 1 scope"}
  - {name: CFGR2, byte_offset: 0x10, fieldset: CFGR2, reset_value: 0x0, description: Oversampling and related options}
  - {name: SMPR, byte_offset: 0x14, array: {len: 2, stride: 4}, fieldset: SMPR, reset_value: 0x0, description: "Sampling durations, ten channels to a register"}
  - {name: PCSEL, byte_offset: 0x1C, fieldset: PCSEL, reset_value: 0x0, description: "Connects channels to the converter; required before converting them"}
  - {name: LTR1, byte_offset: 0x20, fieldset: LTR1, reset_value: 0x0, description: Bottom of watchdog 1's window}
  - {name: HTR1, byte_offset: 0x24, fieldset: HTR1, reset_value: 0x3FFFFFF, description: Top of watchdog 1's window}
  - {name: SQR1, byte_offset: 0x30, fieldset: SQR1, reset_value: 0x0, description: Rank count and regular ranks 1 to 4}
  - {name: SQR2, byte_offset: 0x34, fieldset: SQR2, reset_value: 0x0, description: Channels for regular ranks 5 to 9}
  - {name: SQR3, byte_offset: 0x38, fieldset: SQR3, reset_value: 0x0, description: Channels for regular ranks 10 to 14}
  - {name: SQR4, byte_offset: 0x3C, fieldset: SQR4, reset_value: 0x0, description: Channels for regular ranks 15 and 16}
  - {name: DR, byte_offset: 0x40, fieldset: DR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Latest regular result; reading clears EOC"}
  - {name: JSQR, byte_offset: 0x4C, fieldset: JSQR, reset_value: 0x0, description: "Trigger, length and channels of the injected sequence"}
  - {name: OFR, byte_offset: 0x60, array: {len: 4, stride: 4}, fieldset: OFR, reset_value: 0x0, description: Offset applied to one chosen channel's results}
  - {name: JDR, byte_offset: 0x80, array: {len: 4, stride: 4}, fieldset: JDR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Result of one injected rank; reading clears JEOC"}
  - {name: AWD2CR, byte_offset: 0xA0, fieldset: AWD2CR, reset_value: 0x0, description: Channels guarded by watchdog 2}
  - {name: AWD3CR, byte_offset: 0xA4, fieldset: AWD3CR, reset_value: 0x0, description: Channels guarded by watchdog 3}
  - {name: LTR2, byte_offset: 0xB0, fieldset: LTR2, reset_value: 0x0, description: Bottom of watchdog 2's window}
  - {name: HTR2, byte_offset: 0xB4, fieldset: HTR2, reset_value: 0x3FFFFFF, description: Top of watchdog 2's window}
  - {name: LTR3, byte_offset: 0xB8, fieldset: LTR3, reset_value: 0x0, description: Bottom of watchdog 3's window}
  - {name: HTR3, byte_offset: 0xBC, fieldset: HTR3, reset_value: 0x3FFFFFF, description: Top of watchdog 3's window}
  - {name: DIFSEL, byte_offset: 0xC0, fieldset: DIFSEL, reset_value: 0x0, description: Marks channels as differential inputs}
  - {name: CALFACT, byte_offset: 0xC4, fieldset: CALFACT, reset_value: 0x0, description: Offset corrections found by calibration}
  - {name: CALFACT2, byte_offset: 0xC8, fieldset: CALFACT2, reset_value: 0x0, description: Window onto one word of the linearity calibration}
fieldset/AWD2CR:
  fields:
  - {name: AWD2CH, bit_offset: 0, bit_size: 1, array: {len: 20, stride: 1}, description: One bit per channel that watchdog 2 guards}
fieldset/AWD3CR:
  fields:
  - {name: AWD3CH, bit_offset: 0, bit_size: 1, array: {len: 20, stride: 1}, description: One bit per channel that watchdog 3 guards}
fieldset/CALFACT:
  fields:
  - {name: CALFACT_S, bit_offset: 0, bit_size: 11, description: Correction applied to single-ended conversions}
  - {name: CALFACT_D, bit_offset: 16, bit_size: 11, description: Correction applied to differential conversions}
fieldset/CALFACT2:
  fields:
  - {name: LINCALFACT, bit_offset: 0, bit_size: 30, description: Linearity word being read out or loaded}
fieldset/CFGR:
  fields:
  - {name: DMNGT, bit_offset: 0, bit_size: 2, enum: DMNGT, description: Where regular results are sent}
  - {name: RES, bit_offset: 2, bit_size: 3, enum: RES, description: Number of bits in a result}
  - {name: EXTSEL, bit_offset: 5, bit_size: 5, description: Event that launches the regular sequence}
  - {name: EXTEN, bit_offset: 10, bit_size: 2, enum: EXTEN, description: Trigger edge that launches the regular sequence}
  - {name: OVRMOD, bit_offset: 12, bit_size: 1, enum: OVRMOD, description: Which result survives an overrun}
  - {name: CONT, bit_offset: 13, bit_size: 1, description: Restarts the regular sequence as soon as it ends}
  - {name: AUTDLY, bit_offset: 14, bit_size: 1, description: Holds off converting until the previous result is taken}
  - {name: DISCEN, bit_offset: 16, bit_size: 1, description: Each trigger converts only DISCNUM + 1 regular ranks}
  - {name: DISCNUM, bit_offset: 17, bit_size: 3, description: "Ranks per trigger when DISCEN is set, minus one"}
  - {name: JDISCEN, bit_offset: 20, bit_size: 1, description: Each trigger converts only one injected rank}
  - {name: JQM, bit_offset: 21, bit_size: 1, enum: JQM, description: What happens when the injected queue runs dry}
  - {name: AWD1SGL, bit_offset: 22, bit_size: 1, enum: AWD1SGL, description: Restricts watchdog 1 to the channel in AWD1CH}
  - {name: AWD1EN, bit_offset: 23, bit_size: 1, description: Checks regular results against watchdog 1's window}
  - {name: JAWD1EN, bit_offset: 24, bit_size: 1, description: Checks injected results against watchdog 1's window}
  - {name: JAUTO, bit_offset: 25, bit_size: 1, description: Runs the injected sequence after every regular one}
  - {name: AWD1CH, bit_offset: 26, bit_size: 5, description: Channel guarded when AWD1SGL is set}
  - {name: JQDIS, bit_offset: 31, bit_size: 1, description: Turns off queuing of JSQR writes}
fieldset/CFGR2:
  fields:
  - {name: ROVSE, bit_offset: 0, bit_size: 1, description: Oversamples regular conversions}
  - {name: JOVSE, bit_offset: 1, bit_size: 1, description: Oversamples injected conversions}
  - {name: OVSS, bit_offset: 5, bit_size: 4, description: "Bits the oversampled sum is shifted right, 0 to 11"}
  - {name: TROVS, bit_offset: 9, bit_size: 1, enum: TROVS, description: Whether each oversampling step needs its own trigger}
  - {name: ROVSM, bit_offset: 10, bit_size: 1, enum: ROVSM, description: Fate of a partial sum when injected conversions interrupt}
  - {name: RSHIFT1, bit_offset: 11, bit_size: 1, description: Halves the result after offset 1 is applied}
  - {name: RSHIFT2, bit_offset: 12, bit_size: 1, description: Halves the result after offset 2 is applied}
  - {name: RSHIFT3, bit_offset: 13, bit_size: 1, description: Halves the result after offset 3 is applied}
  - {name: RSHIFT4, bit_offset: 14, bit_size: 1, description: Halves the result after offset 4 is applied}
  - {name: OVSR, bit_offset: 16, bit_size: 10, description: "Number of samples summed into a result, minus one"}
  - {name: LSHIFT, bit_offset: 28, bit_size: 4, description: Bits the final result is shifted left}
fieldset/CR:
  fields:
  - {name: ADEN, bit_offset: 0, bit_size: 1, write_effect: OneToSet, description: "Switches the converter on; wait for ADRDY"}
  - {name: ADDIS, bit_offset: 1, bit_size: 1, write_effect: OneToSet, description: "Switches the converter off; reads 1 until done"}
  - {name: ADSTART, bit_offset: 2, bit_size: 1, write_effect: OneToSet, description: "Starts regular conversions, or arms their trigger"}
  - {name: JADSTART, bit_offset: 3, bit_size: 1, write_effect: OneToSet, description: "Starts injected conversions, or arms their trigger"}
  - {name: ADSTP, bit_offset: 4, bit_size: 1, enum: ADSTP, write_effect: OneToSet, description: "Aborts regular conversions; reads 1 until stopped"}
  - {name: JADSTP, bit_offset: 5, bit_size: 1, enum: ADSTP, write_effect: OneToSet, description: "Aborts injected conversions; reads 1 until stopped"}
  - {name: BOOST, bit_offset: 8, bit_size: 2, enum: BOOST, description: "Analog speed setting; match it to the ADC clock"}
  - {name: ADCALLIN, bit_offset: 16, bit_size: 1, description: Includes linearity in the next calibration}
  - {name: LINCALRDYW1, bit_offset: 22, bit_size: 1, description: "Set to load linearity word 1, clear to read it"}
  - {name: LINCALRDYW2, bit_offset: 23, bit_size: 1, description: "Set to load linearity word 2, clear to read it"}
  - {name: LINCALRDYW3, bit_offset: 24, bit_size: 1, description: "Set to load linearity word 3, clear to read it"}
  - {name: LINCALRDYW4, bit_offset: 25, bit_size: 1, description: "Set to load linearity word 4, clear to read it"}
  - {name: LINCALRDYW5, bit_offset: 26, bit_size: 1, description: "Set to load linearity word 5, clear to read it"}
  - {name: LINCALRDYW6, bit_offset: 27, bit_size: 1, description: "Set to load linearity word 6, clear to read it"}
  - {name: ADVREGEN, bit_offset: 28, bit_size: 1, description: "Powers the internal regulator; clear DEEPPWD first"}
  - {name: DEEPPWD, bit_offset: 29, bit_size: 1, description: "Cuts the analog supply, losing calibration; set after reset"}
  - {name: ADCALDIF, bit_offset: 30, bit_size: 1, enum: ADCALDIF, description: Input type that the next calibration is for}
  - {name: ADCAL, bit_offset: 31, bit_size: 1, write_effect: OneToSet, description: "Starts calibration; reads 1 until it finishes"}
fieldset/DIFSEL:
  fields:
  - {name: DIFSEL, bit_offset: 0, bit_size: 1, array: {len: 20, stride: 1}, enum: InputMode, description: "One bit per channel; 1 makes it differential"}
fieldset/DR:
  fields:
  - {name: RDATA, bit_offset: 0, bit_size: 32, description: Result of the latest regular conversion}
fieldset/HTR1:
  fields:
  - {name: HTR1, bit_offset: 0, bit_size: 26, description: Results above this value trip watchdog 1}
fieldset/HTR2:
  fields:
  - {name: HTR2, bit_offset: 0, bit_size: 26, description: Results above this value trip watchdog 2}
fieldset/HTR3:
  fields:
  - {name: HTR3, bit_offset: 0, bit_size: 26, description: Results above this value trip watchdog 3}
fieldset/IER:
  fields:
  - {name: ADRDYIE, bit_offset: 0, bit_size: 1, description: Interrupts when ADRDY is set}
  - {name: EOSMPIE, bit_offset: 1, bit_size: 1, description: Interrupts when EOSMP is set}
  - {name: EOCIE, bit_offset: 2, bit_size: 1, description: Interrupts when EOC is set}
  - {name: EOSIE, bit_offset: 3, bit_size: 1, description: Interrupts when EOS is set}
  - {name: OVRIE, bit_offset: 4, bit_size: 1, description: Interrupts when OVR is set}
  - {name: JEOCIE, bit_offset: 5, bit_size: 1, description: Interrupts when JEOC is set}
  - {name: JEOSIE, bit_offset: 6, bit_size: 1, description: Interrupts when JEOS is set}
  - {name: AWD1IE, bit_offset: 7, bit_size: 1, description: Interrupts when AWD1 is set}
  - {name: AWD2IE, bit_offset: 8, bit_size: 1, description: Interrupts when AWD2 is set}
  - {name: AWD3IE, bit_offset: 9, bit_size: 1, description: Interrupts when AWD3 is set}
  - {name: JQOVFIE, bit_offset: 10, bit_size: 1, description: Interrupts when JQOVF is set}
fieldset/ISR:
  fields:
  - {name: ADRDY, bit_offset: 0, bit_size: 1, write_effect: OneToClear, description: The converter is on and can accept a start}
  - {name: EOSMP, bit_offset: 1, bit_size: 1, write_effect: OneToClear, description: A regular channel's sampling phase has ended}
  - {name: EOC, bit_offset: 2, bit_size: 1, write_effect: OneToClear, description: A regular result is waiting in DR}
  - {name: EOS, bit_offset: 3, bit_size: 1, write_effect: OneToClear, description: The regular sequence has finished}
  - {name: OVR, bit_offset: 4, bit_size: 1, write_effect: OneToClear, description: A regular result arrived before the last was read}
  - {name: JEOC, bit_offset: 5, bit_size: 1, write_effect: OneToClear, description: An injected result is waiting in JDR}
  - {name: JEOS, bit_offset: 6, bit_size: 1, write_effect: OneToClear, description: The injected sequence has finished}
  - {name: AWD1, bit_offset: 7, bit_size: 1, write_effect: OneToClear, description: A result fell outside watchdog 1's window}
  - {name: AWD2, bit_offset: 8, bit_size: 1, write_effect: OneToClear, description: A result fell outside watchdog 2's window}
  - {name: AWD3, bit_offset: 9, bit_size: 1, write_effect: OneToClear, description: A result fell outside watchdog 3's window}
  - {name: JQOVF, bit_offset: 10, bit_size: 1, write_effect: OneToClear, description: JSQR was written while its queue was full}
  - {name: LDORDY, bit_offset: 12, bit_size: 1, access: Read, description: "The internal regulator has settled; not on every revision"}
fieldset/JDR:
  fields:
  - {name: JDATA, bit_offset: 0, bit_size: 32, description: "Result for this rank, with any offset applied"}
fieldset/JSQR:
  fields:
  - {name: JL, bit_offset: 0, bit_size: 2, description: "Number of injected ranks, minus one"}
  - {name: JEXTSEL, bit_offset: 2, bit_size: 5, description: Event that launches the injected sequence}
  - {name: JEXTEN, bit_offset: 7, bit_size: 2, enum: EXTEN, description: Trigger edge that launches the injected sequence}
  - {name: JSQ, bit_offset: 9, bit_size: 5, array: {len: 4, stride: 6}, description: Channel converted in this injected slot}
fieldset/LTR1:
  fields:
  - {name: LTR1, bit_offset: 0, bit_size: 26, description: Results below this value trip watchdog 1}
fieldset/LTR2:
  fields:
  - {name: LTR2, bit_offset: 0, bit_size: 26, description: Results below this value trip watchdog 2}
fieldset/LTR3:
  fields:
  - {name: LTR3, bit_offset: 0, bit_size: 26, description: Results below this value trip watchdog 3}
fieldset/OFR:
  fields:
  - {name: OFFSET1, bit_offset: 0, bit_size: 26, description: Amount subtracted from the channel's result}
  - {name: OFFSET1_CH, bit_offset: 26, bit_size: 5, description: Channel whose results get this offset}
  - {name: SSATE, bit_offset: 31, bit_size: 1, description: Clamps the offset result to a signed 8 or 16 bits}
fieldset/PCSEL:
  fields:
  - {name: PCSEL, bit_offset: 0, bit_size: 1, array: {len: 20, stride: 1}, enum: Preselection, description: Closes this channel's input switch}
fieldset/SMPR:
  fields:
  - {name: SMP, bit_offset: 0, bit_size: 3, array: {len: 10, stride: 3}, enum: SAMPLE_TIME, description: How long this channel is sampled}
fieldset/SQR1:
  fields:
  - {name: L, bit_offset: 0, bit_size: 4, description: "Number of regular ranks, minus one"}
  - {name: SQ, bit_offset: 6, bit_size: 5, array: {len: 4, stride: 6}, description: Channel converted at rank 1 + index}
fieldset/SQR2:
  fields:
  - {name: SQ, bit_offset: 0, bit_size: 5, array: {len: 5, stride: 6}, description: Channel converted at rank 5 + index}
fieldset/SQR3:
  fields:
  - {name: SQ, bit_offset: 0, bit_size: 5, array: {len: 5, stride: 6}, description: Channel converted at rank 10 + index}
fieldset/SQR4:
  fields:
  - {name: SQ, bit_offset: 0, bit_size: 5, array: {len: 2, stride: 6}, description: Channel converted at rank 15 + index}
enum/ADCALDIF:
  description: Input type being calibrated
  bit_size: 1
  variants:
  - {name: SingleEnded, value: 0, description: Measures the factor for CALFACT_S}
  - {name: Differential, value: 1, description: Measures the factor for CALFACT_D}
enum/ADSTP:
  description: Command that halts conversions
  bit_size: 1
  variants:
  - {name: Stop, value: 1, description: Aborts the conversion in progress}
enum/AWD1SGL:
  description: Which channels the watchdog guards
  bit_size: 1
  variants:
  - {name: All, value: 0, description: Guards every channel}
  - {name: Single, value: 1, description: Guards only the channel in AWD1CH}
enum/BOOST:
  description: Fastest ADC clock that the analog part supports
  bit_size: 2
  variants:
  - {name: LT6_25, value: 0, description: For clocks up to 6.25 MHz}
  - {name: LT12_5, value: 1, description: For clocks from 6.25 to 12.5 MHz}
  - {name: LT25, value: 2, description: For clocks from 12.5 to 25 MHz}
  - {name: LT50, value: 3, description: For clocks from 25 to 50 MHz}
enum/InputMode:
  description: Input type of a channel
  bit_size: 1
  variants:
  - {name: SingleEnded, value: 0, description: Measures one pin against the negative reference}
  - {name: Differential, value: 1, description: Measures the difference between two pins}
enum/DMNGT:
  description: Destination of regular results
  bit_size: 2
  variants:
  - {name: DR, value: 0, description: Left in DR for software}
  - {name: DMA_OneShot, value: 1, description: "To DMA, stopping with its final transfer"}
  - {name: DFSDM, value: 2, description: To the DFSDM filter}
  - {name: DMA_Circular, value: 3, description: "To DMA, without stopping"}
enum/EXTEN:
  description: Active edge of a hardware trigger
  bit_size: 2
  variants:
  - {name: Disabled, value: 0, description: Only software starts conversions}
  - {name: RisingEdge, value: 1, description: Starts when the trigger goes high}
  - {name: FallingEdge, value: 2, description: Starts when the trigger goes low}
  - {name: BothEdges, value: 3, description: Starts whenever the trigger changes}
enum/JQM:
  description: Behaviour of an exhausted injected queue
  bit_size: 1
  variants:
  - {name: Mode0, value: 0, description: The last context stays in force}
  - {name: Mode1, value: 1, description: The queue empties and injected triggers are ignored}
enum/OVRMOD:
  description: Overrun policy for DR
  bit_size: 1
  variants:
  - {name: Preserve, value: 0, description: Keeps the unread result and drops the new one}
  - {name: Overwrite, value: 1, description: Replaces the unread result with the new one}
enum/Preselection:
  description: State of a channel's input switch
  bit_size: 1
  variants:
  - {name: NotPreselected, value: 0, description: "Open; conversions give wrong results"}
  - {name: Preselected, value: 1, description: "Closed; the channel can be converted"}
enum/RES:
  description: Width of a conversion result
  bit_size: 3
  variants:
  - {name: Bits16, value: 0, description: Results have 16 bits}
  - {name: Bits14, value: 1, description: Results have 14 bits}
  - {name: Bits12, value: 2, description: Results have 12 bits}
  - {name: Bits10, value: 3, description: Results have 10 bits}
  - {name: Bits14V, value: 5, description: "14-bit results at lower power; revision V silicon"}
  - {name: Bits12V, value: 6, description: "12-bit results at lower power; revision V silicon"}
  - {name: Bits8, value: 7, description: Results have 8 bits}
enum/ROVSM:
  description: Regular oversampling after an injected interruption
  bit_size: 1
  variants:
  - {name: Continued, value: 0, description: Keeps the partial sum and carries on}
  - {name: Resumed, value: 1, description: Drops the partial sum and starts over}
enum/SAMPLE_TIME:
  description: Length of the sampling phase
  bit_size: 3
  variants:
  - {name: Cycles1_5, value: 0, description: Samples for 1.5 ADC clocks}
  - {name: Cycles2_5, value: 1, description: Samples for 2.5 ADC clocks}
  - {name: Cycles8_5, value: 2, description: Samples for 8.5 ADC clocks}
  - {name: Cycles16_5, value: 3, description: Samples for 16.5 ADC clocks}
  - {name: Cycles32_5, value: 4, description: Samples for 32.5 ADC clocks}
  - {name: Cycles64_5, value: 5, description: Samples for 64.5 ADC clocks}
  - {name: Cycles387_5, value: 6, description: Samples for 387.5 ADC clocks}
  - {name: Cycles810_5, value: 7, description: Samples for 810.5 ADC clocks}
enum/TROVS:
  description: Triggering of oversampling steps
  bit_size: 1
  variants:
  - {name: Automatic, value: 0, description: One trigger takes all the samples}
  - {name: Triggered, value: 1, description: One trigger takes one sample}
