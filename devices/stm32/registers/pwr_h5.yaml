block/PWR:
  description: "Regulators, supply monitors and low-power modes"
  items:
  - {name: PMCR, byte_offset: 0x0, fieldset: PMCR, reset_value: 0xC, description: Chooses Stop or Standby and what stays powered in Stop}
  - {name: PMSR, byte_offset: 0x4, fieldset: PMSR, access: Read, reset_value: 0x0, description: Shows whether the chip has been in Stop or Standby}
  - {name: VOSCR, byte_offset: 0x10, fieldset: VOSCR, reset_value: 0x0, description: Requests a core voltage level}
  - {name: VOSSR, byte_offset: 0x14, fieldset: VOSSR, access: Read, reset_value: 0x2008, description: "Core voltage level in force, and whether it has settled"}
  - {name: BDCR, byte_offset: 0x20, fieldset: BDCR, reset_value: 0x0, description: "Backup regulator, backup monitoring and battery charging"}
  - {name: DBPCR, byte_offset: 0x24, fieldset: DBPCR, reset_value: 0x0, description: Allows writes to the backup domain}
  - {name: BDSR, byte_offset: 0x28, fieldset: BDSR, access: Read, reset_value: 0x0, description: "Backup regulator readiness, and battery and temperature alarms"}
  - {name: UCPDR, byte_offset: 0x2C, fieldset: UCPDR, reset_value: 0x0, description: Dead-battery pull-downs and Standby behavior of the Type-C pins}
  - {name: SCCR, byte_offset: 0x30, fieldset: SCCR, reset_value: 0x100, description: "Shows which regulator feeds the core, or bypasses it"}
  - {name: VMCR, byte_offset: 0x34, fieldset: VMCR, reset_value: 0x0, description: Enables and thresholds of the VDD and VDDA detectors}
  - {name: USBSCR, byte_offset: 0x38, fieldset: USBSCR, reset_value: 0x0, description: Monitors the USB supply and declares it valid}
  - {name: VMSR, byte_offset: 0x3C, fieldset: VMSR, access: Read, reset_value: 0x0, description: Outputs of the supply detectors}
  - {name: WUSCR, byte_offset: 0x40, fieldset: WUSCR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in WUSR}
  - {name: WUSR, byte_offset: 0x44, fieldset: WUSR, access: Read, reset_value: 0x0, description: Shows which pins caused a wakeup}
  - {name: WUCR, byte_offset: 0x48, fieldset: WUCR, reset_value: 0x0, description: "Enable, polarity and pull of each wakeup pin"}
  - {name: IORETR, byte_offset: 0x50, fieldset: IORETR, reset_value: 0x0, description: Holds pin levels through Standby}
  - {name: SECCFGR, byte_offset: 0x100, fieldset: SECCFGR, reset_value: 0x0, description: Restricts groups of power settings to secure code}
  - {name: PRIVCFGR, byte_offset: 0x104, fieldset: PRIVCFGR, reset_value: 0x0, description: Restricts power settings to privileged code}
fieldset/BDCR:
  fields:
  - {name: BREN, bit_offset: 0, bit_size: 1, enum: Retention}
  - {name: MONEN, bit_offset: 1, bit_size: 1}
  - {name: VBE, bit_offset: 8, bit_size: 1}
  - {name: VBRS, bit_offset: 9, bit_size: 1, enum: VBRS}
fieldset/BDSR:
  fields:
  - {name: BRRDY, bit_offset: 16, bit_size: 1, access: Read}
  - {name: VBATL, bit_offset: 20, bit_size: 1, access: Read}
  - {name: VBATH, bit_offset: 21, bit_size: 1, access: Read}
  - {name: TEMPL, bit_offset: 22, bit_size: 1, access: Read}
  - {name: TEMPH, bit_offset: 23, bit_size: 1, access: Read}
fieldset/DBPCR:
  fields:
  - {name: DBP, bit_offset: 0, bit_size: 1}
fieldset/IORETR:
  fields:
  - {name: IORETEN, bit_offset: 0, bit_size: 1}
  - {name: JTAGIORETEN, bit_offset: 16, bit_size: 1}
fieldset/PMCR:
  fields:
  - {name: LPMS, bit_offset: 0, bit_size: 1, enum: LPMS}
  - {name: SVOS, bit_offset: 2, bit_size: 2, enum: SVOS}
  - {name: CSSF, bit_offset: 7, bit_size: 1, write_effect: OneToClear}
  - {name: FLPS, bit_offset: 9, bit_size: 1, enum: PowerModeInStopMode}
  - {name: BOOSTE, bit_offset: 12, bit_size: 1}
  - {name: AVD_READY, bit_offset: 13, bit_size: 1}
  - {name: ETHERNETSO, bit_offset: 16, bit_size: 1, enum: ShutOff}
  - {name: SRAM3SO, bit_offset: 23, bit_size: 1, enum: ShutOff}
  - {name: SRAM2_16SO, bit_offset: 24, bit_size: 1, enum: ShutOff}
  - {name: SRAM2_16HSO, bit_offset: 25, bit_size: 1}
  - {name: SRAM2_48SO, bit_offset: 26, bit_size: 1, enum: ShutOff}
  - {name: SRAM1SO, bit_offset: 27, bit_size: 1, enum: ShutOff}
fieldset/PMSR:
  fields:
  - {name: STOPF, bit_offset: 5, bit_size: 1, access: Read}
  - {name: SBF, bit_offset: 6, bit_size: 1, access: Read}
fieldset/PRIVCFGR:
  fields:
  - {name: SPRIV, bit_offset: 0, bit_size: 1}
  - {name: NSPRIV, bit_offset: 1, bit_size: 1}
fieldset/SCCR:
  fields:
  - {name: BYPASS, bit_offset: 0, bit_size: 1}
  - {name: LDOEN, bit_offset: 8, bit_size: 1, access: Read}
  - {name: SMPSEN, bit_offset: 9, bit_size: 1, access: Read}
fieldset/SECCFGR:
  fields:
  - {name: WUPSEC, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}}
  - {name: RETSEC, bit_offset: 11, bit_size: 1}
  - {name: LPMSEC, bit_offset: 12, bit_size: 1}
  - {name: SCMSEC, bit_offset: 13, bit_size: 1}
  - {name: VBSEC, bit_offset: 14, bit_size: 1}
  - {name: VUSBSEC, bit_offset: 15, bit_size: 1}
fieldset/UCPDR:
  fields:
  - {name: UCPD_DBDIS, bit_offset: 0, bit_size: 1}
  - {name: UCPD_STBY, bit_offset: 1, bit_size: 1}
fieldset/USBSCR:
  fields:
  - {name: USB33DEN, bit_offset: 24, bit_size: 1}
  - {name: USB33SV, bit_offset: 25, bit_size: 1}
fieldset/VMCR:
  fields:
  - {name: PVDE, bit_offset: 0, bit_size: 1}
  - {name: PLS, bit_offset: 1, bit_size: 3, enum: PLS}
  - {name: AVDEN, bit_offset: 8, bit_size: 1}
  - {name: ALS, bit_offset: 9, bit_size: 2, enum: ALS}
fieldset/VMSR:
  fields:
  - {name: AVDO, bit_offset: 19, bit_size: 1, access: Read}
  - {name: VDDIO2RDY, bit_offset: 20, bit_size: 1, access: Read}
  - {name: PVDO, bit_offset: 22, bit_size: 1, access: Read}
  - {name: USB33RDY, bit_offset: 24, bit_size: 1, access: Read}
fieldset/VOSCR:
  fields:
  - {name: VOS, bit_offset: 4, bit_size: 2, enum: VOS}
fieldset/VOSSR:
  fields:
  - {name: VOSRDY, bit_offset: 3, bit_size: 1, access: Read}
  - {name: ACTVOSRDY, bit_offset: 13, bit_size: 1, access: Read}
  - {name: ACTVOS, bit_offset: 14, bit_size: 2, enum: VOS, access: Read}
fieldset/WUCR:
  fields:
  - {name: WUPEN, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}}
  - {name: WUPP, bit_offset: 8, bit_size: 1, array: {len: 8, stride: 1}, enum: WUPP}
  - {name: WUPPUPD, bit_offset: 16, bit_size: 2, array: {len: 8, stride: 2}, enum: WUPPUPD}
fieldset/WUSCR:
  fields:
  - {name: CWUF, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, access: Write, write_effect: OneToClear}
fieldset/WUSR:
  fields:
  - {name: WUF, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, access: Read}
enum/ALS:
  bit_size: 2
  variants:
  - {name: Level0, value: 0}
  - {name: Level1, value: 1}
  - {name: Level2, value: 2}
  - {name: Level3, value: 3}
enum/LPMS:
  bit_size: 1
  variants:
  - {name: Stop, value: 0}
  - {name: Standby, value: 1}
enum/PLS:
  bit_size: 3
  variants:
  - {name: Level0, value: 0}
  - {name: Level1, value: 1}
  - {name: Level2, value: 2}
  - {name: Level3, value: 3}
  - {name: Level4, value: 4}
  - {name: Level5, value: 5}
  - {name: Level6, value: 6}
  - {name: PVDInPin, value: 7}
enum/PowerModeInStopMode:
  bit_size: 1
  variants:
  - {name: Normal, value: 0}
  - {name: LowPower, value: 1}
enum/Retention:
  bit_size: 1
  variants:
  - {name: Lost, value: 0}
  - {name: Preserved, value: 1}
enum/SVOS:
  bit_size: 2
  variants:
  - {name: Scale5, value: 1}
  - {name: Scale4, value: 2}
  - {name: Scale3, value: 3}
enum/ShutOff:
  bit_size: 1
  variants:
  - {name: Kept, value: 0}
  - {name: Lost, value: 1}
enum/VBRS:
  bit_size: 1
  variants:
  - {name: R5kOhm, value: 0}
  - {name: R1_5kOhm, value: 1}
enum/VOS:
  bit_size: 2
  variants:
  - {name: Scale3, value: 0}
  - {name: Scale2, value: 1}
  - {name: Scale1, value: 2}
  - {name: Scale0, value: 3}
enum/WUPP:
  bit_size: 1
  variants:
  - {name: High, value: 0}
  - {name: Low, value: 1}
enum/WUPPUPD:
  bit_size: 2
  variants:
  - {name: NoPullUp, value: 0}
  - {name: PullUp, value: 1}
  - {name: PullDown, value: 2}
