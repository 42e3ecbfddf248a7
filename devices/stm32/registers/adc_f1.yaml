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
  - {name: AWDSGL, bit_offset: 9, bit_size: 1, description: Restricts the watchdog to the channel in AWDCH}
  - {name: JAUTO, bit_offset: 10, bit_size: 1, description: Runs the injected sequence after every regular one}
  - {name: DISCEN, bit_offset: 11, bit_size: 1, description: Each trigger converts only DISCNUM + 1 regular ranks}
  - {name: JDISCEN, bit_offset: 12, bit_size: 1, description: Each trigger converts only one injected rank}
  - {name: DISCNUM, bit_offset: 13, bit_size: 3, description: "Ranks per trigger when DISCEN is set, minus one"}
  - {name: DUALMOD, bit_offset: 16, bit_size: 4, enum: DUALMOD, description: "How ADC1 and ADC2 cooperate; set in ADC1 only"}
  - {name: JAWDEN, bit_offset: 22, bit_size: 1, description: Checks injected results against the watchdog window}
  - {name: AWDEN, bit_offset: 23, bit_size: 1, description: Checks regular results against the watchdog window}
fieldset/CR2:
  fields:
  - {name: ADON, bit_offset: 0, bit_size: 1, description: "Powers up; rewriting 1 with nothing else changed starts converting"}
  - {name: CONT, bit_offset: 1, bit_size: 1, description: Restarts the regular sequence as soon as it ends}
  - {name: CAL, bit_offset: 2, bit_size: 1, description: "Starts calibration; reads 1 until it finishes"}
  - {name: RSTCAL, bit_offset: 3, bit_size: 1, description: "Discards the calibration; reads 1 until done"}
  - {name: DMA, bit_offset: 8, bit_size: 1, description: Requests DMA for each regular result}
  - {name: ALIGN, bit_offset: 11, bit_size: 1, description: Which end of the data register results sit at}
  - {name: JEXTSEL, bit_offset: 12, bit_size: 3, description: Event that launches the injected sequence}
  - {name: JEXTTRIG, bit_offset: 15, bit_size: 1, description: Lets the JEXTSEL event launch the injected sequence}
  - {name: EXTSEL, bit_offset: 17, bit_size: 3, description: Event that launches the regular sequence}
  - {name: EXTTRIG, bit_offset: 20, bit_size: 1, description: Lets the EXTSEL event launch the regular sequence}
  - {name: JSWSTART, bit_offset: 21, bit_size: 1, description: "Launches the injected sequence; needs JEXTSEL 7 and JEXTTRIG"}
  - {name: SWSTART, bit_offset: 22, bit_size: 1, description: "Launches the regular sequence; needs EXTSEL 7 and EXTTRIG"}
  - {name: TSVREFE, bit_offset: 23, bit_size: 1, description: "Powers the temperature sensor and internal reference; ADC1 only"}
fieldset/DR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 16, description: Result of the latest regular conversion}
  - {name: ADC2DATA, bit_offset: 16, bit_size: 16, description: "ADC2's regular result in dual modes; ADC1 only"}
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
  - {name: SMP, bit_offset: 0, bit_size: 3, array: {len: 8, stride: 3}, enum: SAMPLE_TIME, description: How long channel 10 + index is sampled}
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
enum/DUALMOD:
  description: Ways of pairing ADC1 with ADC2
  bit_size: 4
  variants:
  - {name: Independent, value: 0, description: Each converter runs on its own}
  - {name: RegularInjected, value: 1, description: Both regular and injected sequences run in lockstep}
  - {name: RegularAlternateTrigger, value: 2, description: "Regular in lockstep; injected triggers go to each in turn"}
  - {name: InjectedFastInterleaved, value: 3, description: "Injected in lockstep; regular staggered by 7 clocks"}
  - {name: InjectedSlowInterleaved, value: 4, description: "Injected in lockstep; regular staggered by 14 clocks"}
  - {name: Injected, value: 5, description: Injected sequences run in lockstep}
  - {name: Regular, value: 6, description: Regular sequences run in lockstep}
  - {name: FastInterleaved, value: 7, description: Regular conversions staggered by 7 ADC clocks}
  - {name: SlowInterleaved, value: 8, description: Regular conversions staggered by 14 ADC clocks}
  - {name: AlternateTrigger, value: 9, description: Injected triggers go to each converter in turn}
enum/SAMPLE_TIME:
  description: Length of the sampling phase
  bit_size: 3
  variants:
  - {name: Cycles1_5, value: 0, description: Samples for 1.5 ADC clocks}
  - {name: Cycles7_5, value: 1, description: Samples for 7.5 ADC clocks}
  - {name: Cycles13_5, value: 2, description: Samples for 13.5 ADC clocks}
  - {name: Cycles28_5, value: 3, description: Samples for 28.5 ADC clocks}
  - {name: Cycles41_5, value: 4, description: Samples for 41.5 ADC clocks}
  - {name: Cycles55_5, value: 5, description: Samples for 55.5 ADC clocks}
  - {name: Cycles71_5, value: 6, description: Samples for 71.5 ADC clocks}
  - {name: Cycles239_5, value: 7, description: Samples for 239.5 ADC clocks}
