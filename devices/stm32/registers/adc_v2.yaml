block/ADC:
  description: Successive-approximation converter with regular and injected sequences
  items:
  - {name: SR, byte_offset: 0x0, fieldset: SR, reset_value: 0x0, description: "Conversion and watchdog flags, cleared by writing 0"}
  - {name: CR1, byte_offset: 0x4, fieldset: CR1, reset_value: 0x0, description: "Scan, watchdog and interrupt settings"}
  - {name: CR2, byte_offset: 0x8, fieldset: CR2, reset_value: 0x0, description: "Power, triggers, DMA and software start"}
  - {name: SMPR1, byte_offset: 0xC, fieldset: SMPR1, reset_value: 0x0, description: Sampling durations of channels 10 and up}
  - {name: SMPR2, byte_offset: 0x10, fieldset: SMPR2, reset_value: 0x0, description: Sampling durations of channels 0 to 9}
  - {name: JOFR, byte_offset: 0x14, array: {len: 4, stride: 4}, fieldset: JOFR, reset_value: 0x0, description: Amount subtracted from one injected rank's result}
  - {name: HTR, byte_offset: 0x24, fieldset: HTR, reset_value: 0xFFF, description: Top of the watchdog window}
  - {name: LTR, byte_offset: 0x28, fieldset: LTR, reset_value: 0x0, description: Bottom of the watchdog window}
  - {name: SQR1, byte_offset: 0x2C, fieldset: SQR1, reset_value: 0x0, description: Regular ranks 13 to 16 and the rank count}
  - {name: SQR2, byte_offset: 0x30, fieldset: SQR2, reset_value: 0x0, description: Channels for regular ranks 7 to 12}
  - {name: SQR3, byte_offset: 0x34, fieldset: SQR3, reset_value: 0x0, description: Channels for regular ranks 1 to 6}
  - {name: JSQR, byte_offset: 0x38, fieldset: JSQR, reset_value: 0x0, description: Channel order and length of the injected sequence}
  - {name: JDR, byte_offset: 0x3C, array: {len: 4, stride: 4}, fieldset: JDR, access: Read, reset_value: 0x0, description: Result of one injected rank}
  - {name: DR, byte_offset: 0x4C, fieldset: DR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Latest regular result; reading clears EOC"}
fieldset/CR1:
  fields:
  - {name: AWDCH, bit_offset: 0, bit_size: 5, description: Channel guarded when AWDSGL is set}
  - {name: EOCIE, bit_offset: 5, bit_size: 1, description: Interrupts when EOC is set}
  - {name: AWDIE, bit_offset: 6, bit_size: 1, description: Interrupts when AWD is set}
  - {name: JEOCIE, bit_offset: 7, bit_size: 1, description: Interrupts when JEOC is set}
  - {name: SCAN, bit_offset: 8, bit_size: 1, description: Converts the whole sequence instead of its first rank}
  - {name: AWDSGL, bit_offset: 9, bit_size: 1, enum: AWDSGL, description: Restricts the watchdog to the channel in AWDCH}
  - {name: JAUTO, bit_offset: 10, bit_size: 1, description: Runs the injected sequence after every regular one}
  - {name: DISCEN, bit_offset: 11, bit_size: 1, description: Each trigger converts only DISCNUM + 1 regular ranks}
  - {name: JDISCEN, bit_offset: 12, bit_size: 1, description: Each trigger converts only one injected rank}
  - {name: DISCNUM, bit_offset: 13, bit_size: 3, description: "Ranks per trigger when DISCEN is set, minus one"}
  - {name: JAWDEN, bit_offset: 22, bit_size: 1, description: Checks injected results against the watchdog window}
  - {name: AWDEN, bit_offset: 23, bit_size: 1, description: Checks regular results against the watchdog window}
  - {name: RES, bit_offset: 24, bit_size: 2, enum: RES, description: Number of bits in a result}
  - {name: OVRIE, bit_offset: 26, bit_size: 1, description: Interrupts when OVR is set}
fieldset/CR2:
  fields:
  - {name: ADON, bit_offset: 0, bit_size: 1, description: Powers the converter}
  - {name: CONT, bit_offset: 1, bit_size: 1, description: Restarts the regular sequence as soon as it ends}
  - {name: DMA, bit_offset: 8, bit_size: 1, description: Requests DMA for each regular result}
  - {name: DDS, bit_offset: 9, bit_size: 1, enum: DDS, description: Whether requests go on after the DMA's final transfer}
  - {name: EOCS, bit_offset: 10, bit_size: 1, enum: EOCS, description: Whether EOC follows each conversion or each sequence}
  - {name: ALIGN, bit_offset: 11, bit_size: 1, enum: ALIGN, description: Which end of the data register results sit at}
  - {name: JEXTSEL, bit_offset: 16, bit_size: 4, description: Event that launches the injected sequence}
  - {name: JEXTEN, bit_offset: 20, bit_size: 2, enum: EXTEN, description: Trigger edge that launches the injected sequence}
  - {name: JSWSTART, bit_offset: 22, bit_size: 1, description: "Launches the injected sequence; hardware clears it"}
  - {name: EXTSEL, bit_offset: 24, bit_size: 4, description: Event that launches the regular sequence}
  - {name: EXTEN, bit_offset: 28, bit_size: 2, enum: EXTEN, description: Trigger edge that launches the regular sequence}
  - {name: SWSTART, bit_offset: 30, bit_size: 1, description: "Launches the regular sequence; hardware clears it"}
fieldset/DR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 16, description: Result of the latest regular conversion}
fieldset/HTR:
  fields:
  - {name: HT, bit_offset: 0, bit_size: 12, description: Results above this value set AWD}
fieldset/JDR:
  fields:
  - {name: JDATA, bit_offset: 0, bit_size: 16, description: "Result for this rank, with any offset applied"}
fieldset/JOFR:
  fields:
  - {name: JOFFSET, bit_offset: 0, bit_size: 12, description: Value subtracted from this rank's raw result}
fieldset/JSQR:
  fields:
  - {name: JSQ, bit_offset: 0, bit_size: 5, array: {len: 4, stride: 5}, description: "Channel in this slot; short sequences use the last slots"}
  - {name: JL, bit_offset: 20, bit_size: 2, description: "Number of injected ranks, minus one"}
fieldset/LTR:
  fields:
  - {name: LT, bit_offset: 0, bit_size: 12, description: Results below this value set AWD}
fieldset/SMPR1:
  fields:
  - {name: SMP, bit_offset: 0, bit_size: 3, array: {len: 9, stride: 3}, enum: SAMPLE_TIME, description: How long channel 10 + index is sampled}
fieldset/SMPR2:
  fields:
  - {name: SMP, bit_offset: 0, bit_size: 3, array: {len: 10, stride: 3}, enum: SAMPLE_TIME, description: How long this channel is sampled}
fieldset/SQR1:
  fields:
  - {name: SQ, bit_offset: 0, bit_size: 5, array: {len: 4, stride: 5}, description: Channel converted at rank 13 + index}
  - {name: L, bit_offset: 20, bit_size: 4, description: "Number of regular ranks, minus one"}
fieldset/SQR2:
  fields:
  - {name: SQ, bit_offset: 0, bit_size: 5, array: {len: 6, stride: 5}, description: Channel converted at rank 7 + index}
fieldset/SQR3:
  fields:
  - {name: SQ, bit_offset: 0, bit_size: 5, array: {len: 6, stride: 5}, description: Channel converted at rank 1 + index}
fieldset/SR:
  fields:
  - {name: AWD, bit_offset: 0, bit_size: 1, write_effect: ZeroToClear, description: A result fell outside the watchdog window}
  - {name: EOC, bit_offset: 1, bit_size: 1, write_effect: ZeroToClear, description: A regular result is waiting in DR}
  - {name: JEOC, bit_offset: 2, bit_size: 1, write_effect: ZeroToClear, description: The injected sequence has finished}
  - {name: JSTRT, bit_offset: 3, bit_size: 1, write_effect: ZeroToClear, description: The injected sequence has begun}
  - {name: STRT, bit_offset: 4, bit_size: 1, write_effect: ZeroToClear, description: A regular conversion has begun}
  - {name: OVR, bit_offset: 5, bit_size: 1, write_effect: ZeroToClear, description: A regular result arrived before the last was read}
enum/ALIGN:
  description: Position of a result in its register
  bit_size: 1
  variants:
  - {name: Right, value: 0, description: Result occupies the low bits}
  - {name: Left, value: 1, description: Result is shifted towards bit 15}
enum/AWDSGL:
  description: Which channels the watchdog guards
  bit_size: 1
  variants:
  - {name: AllChannels, value: 0, description: Guards every channel}
  - {name: SingleChannel, value: 1, description: Guards only the channel in AWDCH}
enum/DDS:
  description: Behaviour once the DMA count runs out
  bit_size: 1
  variants:
  - {name: Single, value: 0, description: Requests stop with the final transfer}
  - {name: Continuous, value: 1, description: "Requests keep coming, for circular DMA"}
enum/EOCS:
  description: When the EOC flag rises
  bit_size: 1
  variants:
  - {name: EachSequence, value: 0, description: "Once, after the last rank"}
  - {name: EachConversion, value: 1, description: "After every rank, with overrun detection"}
enum/EXTEN:
  description: Active edge of a hardware trigger
  bit_size: 2
  variants:
  - {name: Disabled, value: 0, description: Only software starts conversions}
  - {name: RisingEdge, value: 1, description: Starts when the trigger goes high}
  - {name: FallingEdge, value: 2, description: Starts when the trigger goes low}
  - {name: BothEdges, value: 3, description: Starts whenever the trigger changes}
enum/RES:
  description: Width of a conversion result
  bit_size: 2
  variants:
  - {name: Bits12, value: 0, description: Results have 12 bits}
  - {name: Bits10, value: 1, description: Results have 10 bits}
  - {name: Bits8, value: 2, description: Results have 8 bits}
  - {name: Bits6, value: 3, description: Results have 6 bits}
enum/SAMPLE_TIME:
  description: Length of the sampling phase
  bit_size: 3
  variants:
  - {name: Cycles3, value: 0, description: Samples for 3 ADC clocks}
  - {name: Cycles15, value: 1, description: Samples for 15 ADC clocks}
  - {name: Cycles28, value: 2, description: Samples for 28 ADC clocks}
  - {name: Cycles56, value: 3, description: Samples for 56 ADC clocks}
  - {name: Cycles84, value: 4, description: Samples for 84 ADC clocks}
  - {name: Cycles112, value: 5, description: Samples for 112 ADC clocks}
  - {name: Cycles144, value: 6, description: Samples for 144 ADC clocks}
  - {name: Cycles480, value: 7, description: Samples for 480 ADC clocks}
