block/RTC:
  description: "Calendar with alarms and a wakeup timer, in the backup domain"
  items:
  - {name: TR, byte_offset: 0x0, fieldset: TR, reset_value: 0x0, read_effect: ModifyExternal, description: "Time of day in BCD; reading freezes DR until that is read"}
  - {name: DR, byte_offset: 0x4, fieldset: DR, reset_value: 0x2101, read_effect: ModifyExternal, description: "Date and weekday in BCD; reading releases the frozen calendar"}
  - {name: CR, byte_offset: 0x8, fieldset: CR, reset_value: 0x0, description: "Hour format, alarms, wakeup timer, timestamps and output pin"}
  - {name: ISR, byte_offset: 0xC, fieldset: ISR, reset_value: 0x7, description: "Calendar setup mode, write permissions and event flags"}
  - {name: PRER, byte_offset: 0x10, fieldset: PRER, reset_value: 0x7F00FF, description: The two dividers that make the 1 Hz clock}
  - {name: WUTR, byte_offset: 0x14, fieldset: WUTR, reset_value: 0xFFFF, description: "Period of the wakeup timer, minus one"}
  - {name: CALIBR, byte_offset: 0x18, fieldset: CALIBR, reset_value: 0x0, description: Coarse correction of the clock rate}
  - {name: ALRMR, byte_offset: 0x1C, array: {len: 2, stride: 4}, fieldset: ALRMR, reset_value: 0x0, description: "Day and time of an alarm, and which parts must match"}
  - {name: WPR, byte_offset: 0x24, fieldset: WPR, access: Write, reset_value: 0x0, description: "Write 0xCA, then 0x53, to unlock the other registers"}
  - {name: SSR, byte_offset: 0x28, fieldset: SSR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Down-counting fraction of a second; reading freezes TR and DR"}
  - {name: SHIFTR, byte_offset: 0x2C, fieldset: SHIFTR, access: Write, reset_value: 0x0, description: Moves the clock by a fraction of a second}
  - {name: TSTR, byte_offset: 0x30, fieldset: TSTR, access: Read, reset_value: 0x0, description: Time of day latched by the last timestamp event}
  - {name: TSDR, byte_offset: 0x34, fieldset: TSDR, access: Read, reset_value: 0x0, description: Date latched by the last timestamp event}
  - {name: TSSSR, byte_offset: 0x38, fieldset: TSSSR, access: Read, reset_value: 0x0, description: Fraction of a second latched by the last timestamp event}
  - {name: CALR, byte_offset: 0x3C, fieldset: CALR, reset_value: 0x0, description: Fine correction of the clock rate}
  - {name: TAFCR, byte_offset: 0x40, fieldset: TAFCR, reset_value: 0x0, description: Tamper detection and the routing of the RTC's pins}
  - {name: ALRMSSR, byte_offset: 0x44, array: {len: 2, stride: 4}, fieldset: ALRMSSR, reset_value: 0x0, description: "Fraction of a second for an alarm, and how much must match"}
  - {name: BKPR, byte_offset: 0x50, array: {len: 20, stride: 4}, fieldset: BKPR, reset_value: 0x0, description: User words that survive resets while the backup domain has power}
fieldset/ALRMR:
  fields:
  - {name: SU, bit_offset: 0, bit_size: 4}
  - {name: ST, bit_offset: 4, bit_size: 3}
  - {name: MSK1, bit_offset: 7, bit_size: 1, enum: ALRMR_MSK}
  - {name: MNU, bit_offset: 8, bit_size: 4}
  - {name: MNT, bit_offset: 12, bit_size: 3}
  - {name: MSK2, bit_offset: 15, bit_size: 1, enum: ALRMR_MSK}
  - {name: HU, bit_offset: 16, bit_size: 4}
  - {name: HT, bit_offset: 20, bit_size: 2}
  - {name: PM, bit_offset: 22, bit_size: 1, enum: ALRMR_PM}
  - {name: MSK3, bit_offset: 23, bit_size: 1, enum: ALRMR_MSK}
  - {name: DU, bit_offset: 24, bit_size: 4}
  - {name: DT, bit_offset: 28, bit_size: 2}
  - {name: WDSEL, bit_offset: 30, bit_size: 1, enum: ALRMR_WDSEL}
  - {name: MSK4, bit_offset: 31, bit_size: 1, enum: ALRMR_MSK}
fieldset/ALRMSSR:
  fields:
  - {name: SS, bit_offset: 0, bit_size: 15}
  - {name: MASKSS, bit_offset: 24, bit_size: 4}
fieldset/BKPR:
  fields:
  - {name: BKP, bit_offset: 0, bit_size: 32}
fieldset/CALIBR:
  fields:
  - {name: DC, bit_offset: 0, bit_size: 5}
  - {name: DCS, bit_offset: 7, bit_size: 1}
fieldset/CALR:
  fields:
  - {name: CALM, bit_offset: 0, bit_size: 9}
  - {name: CALW16, bit_offset: 13, bit_size: 1, enum: CALW16}
  - {name: CALW8, bit_offset: 14, bit_size: 1, enum: CALW8}
  - {name: CALP, bit_offset: 15, bit_size: 1, enum: CALP}
fieldset/CR:
  fields:
  - {name: WUCKSEL, bit_offset: 0, bit_size: 3, enum: WUCKSEL}
  - {name: TSEDGE, bit_offset: 3, bit_size: 1, enum: TSEDGE}
  - {name: REFCKON, bit_offset: 4, bit_size: 1}
  - {name: BYPSHAD, bit_offset: 5, bit_size: 1}
  - {name: FMT, bit_offset: 6, bit_size: 1, enum: FMT}
  - {name: DCE, bit_offset: 7, bit_size: 1}
  - {name: ALRE, bit_offset: 8, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: WUTE, bit_offset: 10, bit_size: 1}
  - {name: TSE, bit_offset: 11, bit_size: 1}
  - {name: ALRIE, bit_offset: 12, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: WUTIE, bit_offset: 14, bit_size: 1}
  - {name: TSIE, bit_offset: 15, bit_size: 1}
  - {name: ADD1H, bit_offset: 16, bit_size: 1, access: Write}
  - {name: SUB1H, bit_offset: 17, bit_size: 1, access: Write}
  - {name: BKP, bit_offset: 18, bit_size: 1}
  - {name: COSEL, bit_offset: 19, bit_size: 1, enum: COSEL}
  - {name: POL, bit_offset: 20, bit_size: 1, enum: POL}
  - {name: OSEL, bit_offset: 21, bit_size: 2, enum: OSEL}
  - {name: COE, bit_offset: 23, bit_size: 1}
fieldset/DR:
  fields:
  - {name: DU, bit_offset: 0, bit_size: 4}
  - {name: DT, bit_offset: 4, bit_size: 2}
  - {name: MU, bit_offset: 8, bit_size: 4}
  - {name: MT, bit_offset: 12, bit_size: 1}
  - {name: WDU, bit_offset: 13, bit_size: 3}
  - {name: YU, bit_offset: 16, bit_size: 4}
  - {name: YT, bit_offset: 20, bit_size: 4}
fieldset/ISR:
  fields:
  - {name: ALRWF, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 1}, access: Read}
  - {name: WUTWF, bit_offset: 2, bit_size: 1, access: Read}
  - {name: SHPF, bit_offset: 3, bit_size: 1, access: Read}
  - {name: INITS, bit_offset: 4, bit_size: 1, access: Read}
  - {name: RSF, bit_offset: 5, bit_size: 1, write_effect: ZeroToClear}
  - {name: INITF, bit_offset: 6, bit_size: 1, access: Read}
  - {name: INIT, bit_offset: 7, bit_size: 1}
  - {name: ALRF, bit_offset: 8, bit_size: 1, array: {len: 2, stride: 1}, write_effect: ZeroToClear}
  - {name: WUTF, bit_offset: 10, bit_size: 1, write_effect: ZeroToClear}
  - {name: TSF, bit_offset: 11, bit_size: 1, write_effect: ZeroToClear}
  - {name: TSOVF, bit_offset: 12, bit_size: 1, write_effect: ZeroToClear}
  - {name: TAMPF, bit_offset: 13, bit_size: 1, array: {len: 3, stride: 1}, write_effect: ZeroToClear}
  - {name: RECALPF, bit_offset: 16, bit_size: 1, enum: RECALPF, access: Read}
fieldset/PRER:
  fields:
  - {name: PREDIV_S, bit_offset: 0, bit_size: 15}
  - {name: PREDIV_A, bit_offset: 16, bit_size: 7}
fieldset/SHIFTR:
  fields:
  - {name: SUBFS, bit_offset: 0, bit_size: 15}
  - {name: ADD1S, bit_offset: 31, bit_size: 1}
fieldset/SSR:
  fields:
  - {name: SS, bit_offset: 0, bit_size: 16}
fieldset/TAFCR:
  fields:
  - {name: TAMPE, bit_offset: 0, bit_size: 1, array: {offsets: [0, 3]}}
  - {name: TAMPTRG, bit_offset: 1, bit_size: 1, array: {offsets: [0, 3]}, enum: TAMPTRG}
  - {name: TAMPIE, bit_offset: 2, bit_size: 1}
  - {name: TAMPTS, bit_offset: 7, bit_size: 1}
  - {name: TAMPFREQ, bit_offset: 8, bit_size: 3, enum: TAMPFREQ}
  - {name: TAMPFLT, bit_offset: 11, bit_size: 2, enum: TAMPFLT}
  - {name: TAMPPRCH, bit_offset: 13, bit_size: 2, enum: TAMPPRCH}
  - {name: TAMPPUDIS, bit_offset: 15, bit_size: 1, enum: TAMPPUDIS}
  - {name: TAMP1INSEL, bit_offset: 16, bit_size: 1}
  - {name: TSINSEL, bit_offset: 17, bit_size: 1}
  - {name: ALARMOUTTYPE, bit_offset: 18, bit_size: 1}
fieldset/TR:
  fields:
  - {name: SU, bit_offset: 0, bit_size: 4}
  - {name: ST, bit_offset: 4, bit_size: 3}
  - {name: MNU, bit_offset: 8, bit_size: 4}
  - {name: MNT, bit_offset: 12, bit_size: 3}
  - {name: HU, bit_offset: 16, bit_size: 4}
  - {name: HT, bit_offset: 20, bit_size: 2}
  - {name: PM, bit_offset: 22, bit_size: 1, enum: AMPM}
fieldset/TSDR:
  fields:
  - {name: DU, bit_offset: 0, bit_size: 4}
  - {name: DT, bit_offset: 4, bit_size: 2}
  - {name: MU, bit_offset: 8, bit_size: 4}
  - {name: MT, bit_offset: 12, bit_size: 1}
  - {name: WDU, bit_offset: 13, bit_size: 3}
fieldset/TSSSR:
  fields:
  - {name: SS, bit_offset: 0, bit_size: 16}
fieldset/TSTR:
  fields:
  - {name: SU, bit_offset: 0, bit_size: 4}
  - {name: ST, bit_offset: 4, bit_size: 3}
  - {name: MNU, bit_offset: 8, bit_size: 4}
  - {name: MNT, bit_offset: 12, bit_size: 3}
  - {name: HU, bit_offset: 16, bit_size: 4}
  - {name: HT, bit_offset: 20, bit_size: 2}
  - {name: PM, bit_offset: 22, bit_size: 1, enum: AMPM}
fieldset/WPR:
  fields:
  - {name: KEY, bit_offset: 0, bit_size: 8}
fieldset/WUTR:
  fields:
  - {name: WUT, bit_offset: 0, bit_size: 16}
enum/ALRMR_MSK:
  bit_size: 1
  variants:
  - {name: ToMatch, value: 0}
  - {name: NotMatch, value: 1}
enum/ALRMR_PM:
  bit_size: 1
  variants:
  - {name: AM, value: 0}
  - {name: PM, value: 1}
enum/ALRMR_WDSEL:
  bit_size: 1
  variants:
  - {name: DateUnits, value: 0}
  - {name: WeekDay, value: 1}
enum/AMPM:
  bit_size: 1
  variants:
  - {name: AM, value: 0}
  - {name: PM, value: 1}
enum/CALP:
  bit_size: 1
  variants:
  - {name: NoChange, value: 0}
  - {name: IncreaseFreq, value: 1}
enum/CALW16:
  bit_size: 1
  variants:
  - {name: Sixteen_Second, value: 1}
enum/CALW8:
  bit_size: 1
  variants:
  - {name: Eight_Second, value: 1}
enum/COSEL:
  bit_size: 1
  variants:
  - {name: CalFreq_512Hz, value: 0}
  - {name: CalFreq_1Hz, value: 1}
enum/FMT:
  bit_size: 1
  variants:
  - {name: Twenty_Four_Hour, value: 0}
  - {name: AM_PM, value: 1}
enum/OSEL:
  bit_size: 2
  variants:
  - {name: Disabled, value: 0}
  - {name: AlarmA, value: 1}
  - {name: AlarmB, value: 2}
  - {name: Wakeup, value: 3}
enum/POL:
  bit_size: 1
  variants:
  - {name: High, value: 0}
  - {name: Low, value: 1}
enum/RECALPF:
  bit_size: 1
  variants:
  - {name: Pending, value: 1}
enum/TAMPFLT:
  bit_size: 2
  variants:
  - {name: Immediate, value: 0}
  - {name: Samples2, value: 1}
  - {name: Samples4, value: 2}
  - {name: Samples8, value: 3}
enum/TAMPFREQ:
  bit_size: 3
  variants:
  - {name: Div32768, value: 0}
  - {name: Div16384, value: 1}
  - {name: Div8192, value: 2}
  - {name: Div4096, value: 3}
  - {name: Div2048, value: 4}
  - {name: Div1024, value: 5}
  - {name: Div512, value: 6}
  - {name: Div256, value: 7}
enum/TAMPPRCH:
  bit_size: 2
  variants:
  - {name: Cycles1, value: 0}
  - {name: Cycles2, value: 1}
  - {name: Cycles4, value: 2}
  - {name: Cycles8, value: 3}
enum/TAMPPUDIS:
  bit_size: 1
  variants:
  - {name: Enabled, value: 0}
  - {name: Disabled, value: 1}
enum/TAMPTRG:
  bit_size: 1
  variants:
  - {name: RisingEdge, value: 0}
  - {name: FallingEdge, value: 1}
enum/TSEDGE:
  bit_size: 1
  variants:
  - {name: RisingEdge, value: 0}
  - {name: FallingEdge, value: 1}
enum/WUCKSEL:
  bit_size: 3
  variants:
  - {name: Div16, value: 0}
  - {name: Div8, value: 1}
  - {name: Div4, value: 2}
  - {name: Div2, value: 3}
  - {name: ClockSpare, value: 4}
  - {name: ClockSpareWithOffset, value: 6}
