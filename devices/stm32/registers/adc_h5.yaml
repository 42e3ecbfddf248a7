block/ADC:
  description: Successive-approximation converter with regular and injected sequences
  items:
  - {name: ISR, byte_offset: 0x0, fieldset: ISR, reset_value: 0x0, description: "Event flags, cleared by writing 1"}
  - {name: IER, byte_offset: 0x4, fieldset: IER, reset_value: 0x0, description: Chooses which flags raise the interrupt}
  - {name: CR, byte_offset: 0x8, fieldset: CR, reset_value: 0x20000000, description: "Power, calibration, start and stop commands"}
  - {name: CFGR, byte_offset: 0xC, fieldset: CFGR, reset_value: 0x80000000, description: "Resolution, triggering, data handling and watchdog 1 scope"}
  - {name: CFGR2, byte_offset: 0x10, fieldset: CFGR2, reset_value: 0x0, description: Oversampling and related options}
  - {name: SMPR1, byte_offset: 0x14, fieldset: SMPR1, reset_value: 0x0, description: Sampling durations of channels 0 to 9}
  - {name: SMPR2, byte_offset: 0x18, fieldset: SMPR2, reset_value: 0x0, description: Sampling durations of channels 10 and up}
  - {name: TR1, byte_offset: 0x20, fieldset: TR1, reset_value: 0xFFF0000, description: Window and filter of watchdog 1}
  - {name: TR2, byte_offset: 0x24, fieldset: TR2, reset_value: 0xFF0000, description: Window of watchdog 2}
  - {name: TR3, byte_offset: 0x28, fieldset: TR3, reset_value: 0xFF0000, description: Window of watchdog 3}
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
  - {name: DIFSEL, byte_offset: 0xB0, fieldset: DIFSEL, reset_value: 0x0, description: Marks channels as differential inputs}
  - {name: CALFACT, byte_offset: 0xB4, fieldset: CALFACT, reset_value: 0x0, description: Offset corrections found by calibration}
  - {name: OR, byte_offset: 0xC8, fieldset: OR, reset_value: 0x0, description: Switches for instance-specific analog inputs}
fieldset/AWD2CR:
  fields:
  - {name: AWD2CH, bit_offset: 0, bit_size: 20, description: One bit per channel that watchdog 2 guards}
fieldset/AWD3CR:
  fields:
  - {name: AWD3CH, bit_offset: 0, bit_size: 20, description: One bit per channel that watchdog 3 guards}
fieldset/CALFACT:
  fields:
  - {name: CALFACT_S, bit_offset: 0, bit_size: 7, description: Correction applied to single-ended conversions}
  - {name: CALFACT_D, bit_offset: 16, bit_size: 7, description: Correction applied to differential conversions}
fieldset/CFGR:
  fields:
  - {name: DMAEN, bit_offset: 0, bit_size: 1, description: Requests DMA for each regular result}
  - {name: DMACFG, bit_offset: 1, bit_size: 1, enum: DMACFG, description: Whether requests go on after the DMA's final transfer}
  - {name: RES, bit_offset: 3, bit_size: 2, enum: RES, description: Number of bits in a result}
  - {name: EXTSEL, bit_offset: 5, bit_size: 5, description: Event that launches the regular sequence}
  - {name: EXTEN, bit_offset: 10, bit_size: 2, enum: EXTEN, description: Trigger edge that launches the regular sequence}
  - {name: OVRMOD, bit_offset: 12, bit_size: 1, enum: OVRMOD, description: Which result survives an overrun}
  - {name: CONT, bit_offset: 13, bit_size: 1, description: Restarts the regular sequence as soon as it ends}
  - {name: AUTDLY, bit_offset: 14, bit_size: 1, description: Holds off converting until the previous result is taken}
  - {name: ALIGN, bit_offset: 15, bit_size: 1, enum: ALIGN, description: Which end of the data register results sit at}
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
  - {name: OVSR, bit_offset: 2, bit_size: 3, enum: OVSR, description: Number of samples summed into a result}
  - {name: OVSS, bit_offset: 5, bit_size: 4, description: "Bits the oversampled sum is shifted right, 0 to 8"}
  - {name: TROVS, bit_offset: 9, bit_size: 1, enum: TROVS, description: Whether each oversampling step needs its own trigger}
  - {name: ROVSM, bit_offset: 10, bit_size: 1, enum: ROVSM, description: Fate of a partial sum when injected conversions interrupt}
  - {name: SWTRIG, bit_offset: 25, bit_size: 1, enum: SWTRIG, description: "With SMPTRIG, 1 begins sampling and 0 converts"}
  - {name: BULB, bit_offset: 26, bit_size: 1, description: Starts sampling right after the previous conversion}
  - {name: SMPTRIG, bit_offset: 27, bit_size: 1, description: Lets the trigger's two edges time the sampling phase}
fieldset/CR:
  fields:
  - {name: ADEN, bit_offset: 0, bit_size: 1, write_effect: OneToSet, description: "Switches the converter on; wait for ADRDY"}
  - {name: ADDIS, bit_offset: 1, bit_size: 1, write_effect: OneToSet, description: "Switches the converter off; reads 1 until done"}
  - {name: ADSTART, bit_offset: 2, bit_size: 1, write_effect: OneToSet, description: "Starts regular conversions, or arms their trigger"}
  - {name: JADSTART, bit_offset: 3, bit_size: 1, write_effect: OneToSet, description: "Starts injected conversions, or arms their trigger"}
  - {name: ADSTP, bit_offset: 4, bit_size: 1, write_effect: OneToSet, description: "Aborts regular conversions; reads 1 until stopped"}
  - {name: JADSTP, bit_offset: 5, bit_size: 1, write_effect: OneToSet, description: "Aborts injected conversions; reads 1 until stopped"}
  - {name: ADVREGEN, bit_offset: 28, bit_size: 1, description: "Powers the internal regulator; clear DEEPPWD first"}
  - {name: DEEPPWD, bit_offset: 29, bit_size: 1, description: "Cuts the analog supply, losing calibration; set after reset"}
  - {name: ADCALDIF, bit_offset: 30, bit_size: 1, enum: ADCALDIF, description: Input type that the next calibration is for}
  - {name: ADCAL, bit_offset: 31, bit_size: 1, write_effect: OneToSet, description: "Starts calibration; reads 1 until it finishes"}
fieldset/DIFSEL:
  fields:
  - {name: DIFSEL, bit_offset: 0, bit_size: 20, description: "One bit per channel; 1 makes it differential"}
fieldset/DR:
  fields:
  - {name: RDATA, bit_offset: 0, bit_size: 16, access: Read, description: Result of the latest regular conversion}
fieldset/IER:
  fields:
  - {name: ADRDYIE, bit_offset: 0, bit_size: 1, description: Interrupts when ADRDY is set}
  - {name: EOSMPIE, bit_offset: 1, bit_size: 1, description: Interrupts when EOSMP is set}
  - {name: EOCIE, bit_offset: 2, bit_size: 1, description: Interrupts when EOC is set}
  - {name: EOSIE, bit_offset: 3, bit_size: 1, description: Interrupts when EOS is set}
  - {name: OVRIE, bit_offset: 4, bit_size: 1, description: Interrupts when OVR is set}
  - {name: JEOCIE, bit_offset: 5, bit_size: 1, description: Interrupts when JEOC is set}
  - {name: JEOSIE, bit_offset: 6, bit_size: 1, description: Interrupts when JEOS is set}
  - {name: AWDIE, bit_offset: 7, bit_size: 1, array: {len: 3, stride: 1}, description: Interrupts when this watchdog's flag is set}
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
  - {name: AWD, bit_offset: 7, bit_size: 1, array: {len: 3, stride: 1}, write_effect: OneToClear, description: A result fell outside this watchdog's window}
  - {name: JQOVF, bit_offset: 10, bit_size: 1, write_effect: OneToClear, description: JSQR was written while its queue was full}
fieldset/JDR:
  fields:
  - {name: JDATA, bit_offset: 0, bit_size: 16, access: Read, description: "Result for this rank, with any offset applied"}
fieldset/JSQR:
  fields:
  - {name: JL, bit_offset: 0, bit_size: 2, description: "Number of injected ranks, minus one"}
  - {name: JEXTSEL, bit_offset: 2, bit_size: 5, description: Event that launches the injected sequence}
  - {name: JEXTEN, bit_offset: 7, bit_size: 2, enum: EXTEN, description: Trigger edge that launches the injected sequence}
  - {name: JSQ, bit_offset: 9, bit_size: 5, array: {len: 4, stride: 6}, description: Channel converted in this injected slot}
fieldset/OFR:
  fields:
  - {name: OFFSET, bit_offset: 0, bit_size: 12, description: Amount added to or subtracted from the result}
  - {name: OFFSETPOS, bit_offset: 24, bit_size: 1, enum: OFFSETPOS, description: Whether OFFSET is added or subtracted}
  - {name: SATEN, bit_offset: 25, bit_size: 1, description: Clamps the offset result to the unsigned range}
  - {name: OFFSET_CH, bit_offset: 26, bit_size: 5, description: Channel whose results get this offset}
  - {name: OFFSET_EN, bit_offset: 31, bit_size: 1, description: Puts this offset into effect}
fieldset/OR:
  fields:
  - {name: OP0, bit_offset: 0, bit_size: 1, description: "Input switch 0; its purpose differs between ADC instances"}
  - {name: OP1, bit_offset: 1, bit_size: 1, description: "Input switch 1; not on every H5 part"}
fieldset/SMPR1:
  fields:
  - {name: SMP, bit_offset: 0, bit_size: 3, array: {len: 10, stride: 3}, enum: SAMPLE_TIME, description: How long this channel is sampled}
  - {name: SMPPLUS, bit_offset: 31, bit_size: 1, enum: SMPPLUS, description: Stretches the 2.5-clock sampling setting to 3.5}
fieldset/SMPR2:
  fields:
  - {name: SMP, bit_offset: 0, bit_size: 3, array: {len: 10, stride: 3}, enum: SAMPLE_TIME, description: How long channel 10 + index is sampled}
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
fieldset/TR1:
  fields:
  - {name: LT1, bit_offset: 0, bit_size: 12, description: Results below this value trip watchdog 1}
  - {name: AWDFILT, bit_offset: 12, bit_size: 3, description: "Consecutive out-of-window results needed to trip, minus one"}
  - {name: HT1, bit_offset: 16, bit_size: 12, description: Results above this value trip watchdog 1}
fieldset/TR2:
  fields:
  - {name: LT2, bit_offset: 0, bit_size: 8, description: "Bottom of watchdog 2's window, top 8 result bits"}
  - {name: HT2, bit_offset: 16, bit_size: 8, description: "Top of watchdog 2's window, top 8 result bits"}
fieldset/TR3:
  fields:
  - {name: LT3, bit_offset: 0, bit_size: 8, description: "Bottom of watchdog 3's window, top 8 result bits"}
  - {name: HT3, bit_offset: 16, bit_size: 8, description: "Top of watchdog 3's window, top 8 result bits"}
enum/ADCALDIF:
  description: Input type being calibrated
  bit_size: 1
  variants:
  - {name: SingleEnded, value: 0, description: Measures the factor for CALFACT_S}
  - {name: Differential, value: 1, description: Measures the factor for CALFACT_D}
enum/ALIGN:
  description: Position of a result in its register
  bit_size: 1
  variants:
  - {name: Right, value: 0, description: Result occupies the low bits}
  - {name: Left, value: 1, description: Result is shifted towards bit 15}
enum/AWD1SGL:
  description: Which channels the watchdog guards
  bit_size: 1
  variants:
  - {name: All, value: 0, description: Guards every channel}
  - {name: Single, value: 1, description: Guards only the channel in AWD1CH}
enum/DMACFG:
  description: Behaviour once the DMA count runs out
  bit_size: 1
  variants:
  - {name: OneShot, value: 0, description: Requests stop with the final transfer}
  - {name: Circular, value: 1, description: "Requests keep coming, for circular DMA"}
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
enum/OFFSETPOS:
  description: Sign of an offset
  bit_size: 1
  variants:
  - {name: Negative, value: 0, description: OFFSET is subtracted}
  - {name: Positive, value: 1, description: OFFSET is added}
enum/OVRMOD:
  description: Overrun policy for DR
  bit_size: 1
  variants:
  - {name: Preserve, value: 0, description: Keeps the unread result and drops the new one}
  - {name: Overwrite, value: 1, description: Replaces the unread result with the new one}
enum/OVSR:
  description: Samples summed per oversampled result
  bit_size: 3
  variants:
  - {name: x2, value: 0, description: Sums 2 samples}
  - {name: x4, value: 1, description: Sums 4 samples}
  - {name: x8, value: 2, description: Sums 8 samples}
  - {name: x16, value: 3, description: Sums 16 samples}
  - {name: x32, value: 4, description: Sums 32 samples}
  - {name: x64, value: 5, description: Sums 64 samples}
  - {name: x128, value: 6, description: Sums 128 samples}
  - {name: x256, value: 7, description: Sums 256 samples}
enum/RES:
  description: Width of a conversion result
  bit_size: 2
  variants:
  - {name: Bits12, value: 0, description: Results have 12 bits}
  - {name: Bits10, value: 1, description: Results have 10 bits}
  - {name: Bits8, value: 2, description: Results have 8 bits}
  - {name: Bits6, value: 3, description: Results have 6 bits}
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
  - {name: Cycles2_5, value: 0, description: Samples for 2.5 ADC clocks}
  - {name: Cycles6_5, value: 1, description: Samples for 6.5 ADC clocks}
  - {name: Cycles12_5, value: 2, description: Samples for 12.5 ADC clocks}
  - {name: Cycles24_5, value: 3, description: Samples for 24.5 ADC clocks}
  - {name: Cycles47_5, value: 4, description: Samples for 47.5 ADC clocks}
  - {name: Cycles92_5, value: 5, description: Samples for 92.5 ADC clocks}
  - {name: Cycles247_5, value: 6, description: Samples for 247.5 ADC clocks}
  - {name: Cycles640_5, value: 7, description: Samples for 640.5 ADC clocks}
enum/SMPPLUS:
  description: Real length of the shortest sampling setting
  bit_size: 1
  variants:
  - {name: Cycles2_5, value: 0, description: Samples for 2.5 ADC clocks}
  - {name: Cycles3_5, value: 1, description: Samples for 3.5 ADC clocks}
enum/SWTRIG:
  description: Phase chosen by software when SMPTRIG is set
  bit_size: 1
  variants:
  - {name: Conversion, value: 0, description: Ends sampling and converts}
  - {name: Sampling, value: 1, description: Begins sampling}
enum/TROVS:
  description: Triggering of oversampling steps
  bit_size: 1
  variants:
  - {name: Automatic, value: 0, description: One trigger takes all the samples}
  - {name: Triggered, value: 1, description: One trigger takes one sample}
