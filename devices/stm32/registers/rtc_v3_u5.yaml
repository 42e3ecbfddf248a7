block/RTC:
  description: "Calendar with alarms and a wakeup timer, in the backup domain"
  items:
  - {name: TR, byte_offset: 0x0, fieldset: TR, reset_value: 0x0, read_effect: ModifyExternal, description: "Time of day in BCD; reading freezes DR until that is read"}
  - {name: DR, byte_offset: 0x4, fieldset: DR, reset_value: 0x2101, read_effect: ModifyExternal, description: "Date and weekday in BCD; reading releases the frozen calendar"}
  - {name: SSR, byte_offset: 0x8, fieldset: SSR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Down-counting fraction of a second; reading freezes TR and DR"}
  - {name: ICSR, byte_offset: 0xC, fieldset: ICSR, reset_value: 0x7, description: "Calendar setup mode, binary mode and synchronization state"}
  - {name: PRER, byte_offset: 0x10, fieldset: PRER, reset_value: 0x7F00FF, description: The two dividers that make the 1 Hz clock}
  - {name: WUTR, byte_offset: 0x14, fieldset: WUTR, reset_value: 0xFFFF, description: "Period of the wakeup timer, minus one"}
  - {name: CR, byte_offset: 0x18, fieldset: CR, reset_value: 0x0, description: "Hour format, alarms, wakeup timer, timestamps and output pin"}
  - {name: PRIVCR, byte_offset: 0x1C, fieldset: PRIVCR, reset_value: 0x0, description: Restricts RTC functions to privileged code}
  - {name: SECCFGR, byte_offset: 0x20, fieldset: SECCFGR, reset_value: 0x0, description: Restricts RTC functions to secure code}
  - {name: WPR, byte_offset: 0x24, fieldset: WPR, access: Write, reset_value: 0x0, description: "Write 0xCA, then 0x53, to unlock the other registers"}
  - {name: CALR, byte_offset: 0x28, fieldset: CALR, reset_value: 0x0, description: Fine correction of the clock rate}
  - {name: SHIFTR, byte_offset: 0x2C, fieldset: SHIFTR, access: Write, reset_value: 0x0, description: Moves the clock by a fraction of a second}
  - {name: TSTR, byte_offset: 0x30, fieldset: TSTR, access: Read, reset_value: 0x0, description: Time of day latched by the last timestamp event}
  - {name: TSDR, byte_offset: 0x34, fieldset: TSDR, access: Read, reset_value: 0x0, description: Date latched by the last timestamp event}
  - {name: TSSSR, byte_offset: 0x38, fieldset: TSSSR, access: Read, reset_value: 0x0, description: Fraction of a second latched by the last timestamp event}
  - {name: ALRMR, byte_offset: 0x40, array: {len: 2, stride: 8}, fieldset: ALRMR, reset_value: 0x0, description: "Day and time of an alarm, and which parts must match"}
  - {name: ALRMSSR, byte_offset: 0x44, array: {len: 2, stride: 8}, fieldset: ALRMSSR, reset_value: 0x0, description: "Fraction of a second for an alarm, and how much must match"}
  - {name: SR, byte_offset: 0x50, fieldset: SR, access: Read, reset_value: 0x0, description: "Alarm, wakeup, timestamp and underflow flags"}
  - {name: MISR, byte_offset: 0x54, fieldset: MISR, access: Read, reset_value: 0x0, description: Non-secure flags whose interrupts are enabled}
  - {name: SMISR, byte_offset: 0x58, fieldset: SMISR, access: Read, reset_value: 0x0, description: Secure flags whose interrupts are enabled}
  - {name: SCR, byte_offset: 0x5C, fieldset: SCR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in SR}
  - {name: OR, byte_offset: 0x60, fieldset: OR, reset_value: 0x0, description: Moves the second output to another pin}
  - {name: ALRBINR, byte_offset: 0x70, array: {len: 2, stride: 4}, fieldset: ALRBINR, reset_value: 0x0, description: Count at which an alarm fires in binary mode}
fieldset/ALRBINR:
  fields:
  - {name: SS, bit_offset: 0, bit_size: 32}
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
  - {name: MASKSS, bit_offset: 24, bit_size: 6}
  - {name: SSCLR, bit_offset: 31, bit_size: 1, enum: ALRMSSR_SSCLR}
fieldset/CALR:
  fields:
  - {name: CALM, bit_offset: 0, bit_size: 9}
  - {name: LPCAL, bit_offset: 12, bit_size: 1, enum: LPCAL}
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
  - {name: SSRUIE, bit_offset: 7, bit_size: 1}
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
  - {name: ITSE, bit_offset: 24, bit_size: 1}
  - {name: TAMPTS, bit_offset: 25, bit_size: 1}
  - {name: TAMPOE, bit_offset: 26, bit_size: 1}
  - {name: ALRFCLR, bit_offset: 27, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: TAMPALRM_PU, bit_offset: 29, bit_size: 1}
  - {name: TAMPALRM_TYPE, bit_offset: 30, bit_size: 1, enum: TAMPALRM_TYPE}
  - {name: OUT2EN, bit_offset: 31, bit_size: 1}
fieldset/DR:
  fields:
  - {name: DU, bit_offset: 0, bit_size: 4}
  - {name: DT, bit_offset: 4, bit_size: 2}
  - {name: MU, bit_offset: 8, bit_size: 4}
  - {name: MT, bit_offset: 12, bit_size: 1}
  - {name: WDU, bit_offset: 13, bit_size: 3}
  - {name: YU, bit_offset: 16, bit_size: 4}
  - {name: YT, bit_offset: 20, bit_size: 4}
fieldset/ICSR:
  fields:
  - {name: ALRWF, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 1}, access: Read}
  - {name: WUTWF, bit_offset: 2, bit_size: 1, access: Read}
  - {name: SHPF, bit_offset: 3, bit_size: 1, access: Read}
  - {name: INITS, bit_offset: 4, bit_size: 1, access: Read}
  - {name: RSF, bit_offset: 5, bit_size: 1, write_effect: ZeroToClear}
  - {name: INITF, bit_offset: 6, bit_size: 1, access: Read}
  - {name: INIT, bit_offset: 7, bit_size: 1}
  - {name: BIN, bit_offset: 8, bit_size: 2, enum: BIN}
  - {name: BCDU, bit_offset: 10, bit_size: 3, enum: BCDU}
  - {name: RECALPF, bit_offset: 16, bit_size: 1, enum: RECALPF, access: Read}
fieldset/MISR:
  fields:
  - {name: ALRMF, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 1}, enum: ALRMF}
  - {name: WUTMF, bit_offset: 2, bit_size: 1, enum: WUTMF}
  - {name: TSMF, bit_offset: 3, bit_size: 1, enum: TSMF}
  - {name: TSOVMF, bit_offset: 4, bit_size: 1, enum: TSOVMF}
  - {name: ITSMF, bit_offset: 5, bit_size: 1, enum: ITSMF}
  - {name: SSRUMF, bit_offset: 6, bit_size: 1, enum: SSRUMF}
fieldset/OR:
  fields:
  - {name: OUT2_RMP, bit_offset: 0, bit_size: 1}
fieldset/PRER:
  fields:
  - {name: PREDIV_S, bit_offset: 0, bit_size: 15}
  - {name: PREDIV_A, bit_offset: 16, bit_size: 7}
fieldset/PRIVCR:
  fields:
  - {name: ALRPRIV, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: WUTPRIV, bit_offset: 2, bit_size: 1}
  - {name: TSPRIV, bit_offset: 3, bit_size: 1}
  - {name: CALPRIV, bit_offset: 13, bit_size: 1}
  - {name: INITPRIV, bit_offset: 14, bit_size: 1}
  - {name: PRIV, bit_offset: 15, bit_size: 1}
fieldset/SCR:
  fields:
  - {name: CALRF, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 1}, enum: CALRF, write_effect: OneToClear}
  - {name: CWUTF, bit_offset: 2, bit_size: 1, enum: CALRF, write_effect: OneToClear}
  - {name: CTSF, bit_offset: 3, bit_size: 1, enum: CALRF, write_effect: OneToClear}
  - {name: CTSOVF, bit_offset: 4, bit_size: 1, enum: CALRF, write_effect: OneToClear}
  - {name: CITSF, bit_offset: 5, bit_size: 1, enum: CALRF, write_effect: OneToClear}
  - {name: CSSRUF, bit_offset: 6, bit_size: 1, enum: CALRF, write_effect: OneToClear}
fieldset/SECCFGR:
  fields:
  - {name: ALRASEC, bit_offset: 0, bit_size: 1}
  - {name: ALRBSEC, bit_offset: 1, bit_size: 1}
  - {name: WUTSEC, bit_offset: 2, bit_size: 1}
  - {name: TSSEC, bit_offset: 3, bit_size: 1}
  - {name: CALSEC, bit_offset: 13, bit_size: 1}
  - {name: INITSEC, bit_offset: 14, bit_size: 1}
  - {name: SEC, bit_offset: 15, bit_size: 1}
fieldset/SHIFTR:
  fields:
  - {name: SUBFS, bit_offset: 0, bit_size: 15}
  - {name: ADD1S, bit_offset: 31, bit_size: 1}
fieldset/SMISR:
  fields:
  - {name: ALRMF, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: WUTMF, bit_offset: 2, bit_size: 1}
  - {name: TSMF, bit_offset: 3, bit_size: 1}
  - {name: TSOVMF, bit_offset: 4, bit_size: 1}
  - {name: ITSMF, bit_offset: 5, bit_size: 1}
  - {name: SSRUMF, bit_offset: 6, bit_size: 1}
fieldset/SR:
  fields:
  - {name: ALRF, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 1}, enum: ALRF}
  - {name: WUTF, bit_offset: 2, bit_size: 1, enum: WUTF}
  - {name: TSF, bit_offset: 3, bit_size: 1, enum: TSF}
  - {name: TSOVF, bit_offset: 4, bit_size: 1, enum: TSOVF}
  - {name: ITSF, bit_offset: 5, bit_size: 1, enum: ITSF}
  - {name: SSRUF, bit_offset: 6, bit_size: 1, enum: SSRUF}
fieldset/SSR:
  fields:
  - {name: SS, bit_offset: 0, bit_size: 32}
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
  - {name: SS, bit_offset: 0, bit_size: 32}
fieldset/TSTR:
  fields:
  - {name: SU, bit_offset: 0, bit_size: 4}
  - {name: ST, bit_offset: 4, bit_size: 3}
  - {name: MNU, bit_offset: 8, bit_size: 4}
  - {name: MNT, bit_offset: 12, bit_size: 3}
  - {name: HU, bit_offset: 16, bit_size: 4}
  - {name: HT, bit_offset: 20, bit_size: 2}
  - {name: PM, bit_offset: 22, bit_size: 1}
fieldset/WPR:
  fields:
  - {name: KEY, bit_offset: 0, bit_size: 8, enum: KEY}
fieldset/WUTR:
  fields:
  - {name: WUT, bit_offset: 0, bit_size: 16}
  - {name: WUTOCLR, bit_offset: 16, bit_size: 16}
enum/ALRF:
  bit_size: 1
  variants:
  - {name: Match, value: 1}
enum/ALRMF:
  bit_size: 1
  variants:
  - {name: Match, value: 1}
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
enum/ALRMSSR_SSCLR:
  bit_size: 1
  variants:
  - {name: FreeRunning, value: 0}
  - {name: ALRMBINR, value: 1}
enum/AMPM:
  bit_size: 1
  variants:
  - {name: AM, value: 0}
  - {name: PM, value: 1}
enum/BCDU:
  bit_size: 3
  variants:
  - {name: Bit7, value: 0}
  - {name: Bit8, value: 1}
  - {name: Bit9, value: 2}
  - {name: Bit10, value: 3}
  - {name: Bit11, value: 4}
  - {name: Bit12, value: 5}
  - {name: Bit13, value: 6}
  - {name: Bit14, value: 7}
enum/BIN:
  bit_size: 2
  variants:
  - {name: BCD, value: 0}
  - {name: Binary, value: 1}
  - {name: BinBCD, value: 2}
  - {name: BinBCD2, value: 3}
enum/CALP:
  bit_size: 1
  variants:
  - {name: NoChange, value: 0}
  - {name: IncreaseFreq, value: 1}
enum/CALRF:
  bit_size: 1
  variants:
  - {name: Clear, value: 1}
enum/CALW16:
  bit_size: 1
  variants:
  - {name: SixteenSeconds, value: 1}
enum/CALW8:
  bit_size: 1
  variants:
  - {name: EightSeconds, value: 1}
enum/COSEL:
  bit_size: 1
  variants:
  - {name: CalFreq_512Hz, value: 0}
  - {name: CalFreq_1Hz, value: 1}
enum/FMT:
  bit_size: 1
  variants:
  - {name: TwentyFourHour, value: 0}
  - {name: AmPm, value: 1}
enum/ITSF:
  bit_size: 1
  variants:
  - {name: TimestampEvent, value: 1}
enum/ITSMF:
  bit_size: 1
  variants:
  - {name: TimestampEvent, value: 1}
enum/KEY:
  bit_size: 8
  variants:
  - {name: Activate, value: 0}
  - {name: Deactivate2, value: 83}
  - {name: Deactivate1, value: 202}
enum/LPCAL:
  bit_size: 1
  variants:
  - {name: RTCCLK, value: 0}
  - {name: CkApre, value: 1}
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
enum/SSRUF:
  bit_size: 1
  variants:
  - {name: Underflow, value: 1}
enum/SSRUMF:
  bit_size: 1
  variants:
  - {name: Underflow, value: 1}
enum/TAMPALRM_TYPE:
  bit_size: 1
  variants:
  - {name: PushPull, value: 0}
  - {name: OpenDrain, value: 1}
enum/TSEDGE:
  bit_size: 1
  variants:
  - {name: RisingEdge, value: 0}
  - {name: FallingEdge, value: 1}
enum/TSF:
  bit_size: 1
  variants:
  - {name: TimestampEvent, value: 1}
enum/TSMF:
  bit_size: 1
  variants:
  - {name: TimestampEvent, value: 1}
enum/TSOVF:
  bit_size: 1
  variants:
  - {name: Overflow, value: 1}
enum/TSOVMF:
  bit_size: 1
  variants:
  - {name: Overflow, value: 1}
enum/WUCKSEL:
  bit_size: 3
  variants:
  - {name: Div16, value: 0}
  - {name: Div8, value: 1}
  - {name: Div4, value: 2}
  - {name: Div2, value: 3}
  - {name: ClockSpare, value: 4}
  - {name: ClockSpareWithOffset, value: 6}
enum/WUTF:
  bit_size: 1
  variants:
  - {name: Zero, value: 1}
enum/WUTMF:
  bit_size: 1
  variants:
  - {name: Zero, value: 1}
