block/PWR:
  description: "Regulators, supply monitors and low-power modes"
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0xF000C000, description: "Stop mode voltage, supply detectors and backup domain write access"}
  - {name: CSR1, byte_offset: 0x4, fieldset: CSR1, access: Read, reset_value: 0x4000, description: Detector outputs and the core voltage level in force}
  - {name: CR2, byte_offset: 0x8, fieldset: CR2, reset_value: 0x0, description: "Backup regulator, and battery and temperature monitoring"}
  - {name: CR3, byte_offset: 0xC, fieldset: CR3, reset_value: 0x6, description: "Core supply source, battery charging and USB supply"}
  - {name: CPUCR, byte_offset: 0x10, fieldset: CPUCR, reset_value: 0x0, description: "CPU1's deep sleep choice for each domain, and its mode flags"}
  - {name: CPU2CR, byte_offset: 0x14, fieldset: CPU2CR, reset_value: 0x0, description: "CPU2's deep sleep choice for each domain, and its mode flags"}
  - {name: D3CR, byte_offset: 0x18, fieldset: D3CR, reset_value: 0x4000, description: Requests a core voltage level and shows when it is reached}
  - {name: WKUPCR, byte_offset: 0x20, fieldset: WKUPCR, reset_value: 0x0, description: Write 1 to clear a flag in WKUPFR}
  - {name: WKUPFR, byte_offset: 0x24, fieldset: WKUPFR, access: Read, reset_value: 0x0, description: Shows which pins caused a wakeup}
  - {name: WKUPEPR, byte_offset: 0x28, fieldset: WKUPEPR, reset_value: 0x0, description: "Enable, polarity and pull of each wakeup pin"}
fieldset/CPU2CR:
  fields:
  - {name: PDDS_D1, bit_offset: 0, bit_size: 1}
  - {name: PDDS_D2, bit_offset: 1, bit_size: 1}
  - {name: PDDS_D3, bit_offset: 2, bit_size: 1}
  - {name: HOLD1F, bit_offset: 4, bit_size: 1, access: Read}
  - {name: STOPF, bit_offset: 5, bit_size: 1, access: Read}
  - {name: SBF, bit_offset: 6, bit_size: 1, access: Read}
  - {name: SBF_D1, bit_offset: 7, bit_size: 1, access: Read}
  - {name: SBF_D2, bit_offset: 8, bit_size: 1, access: Read}
  - {name: CSSF, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: HOLD1, bit_offset: 10, bit_size: 1}
  - {name: RUN_D3, bit_offset: 11, bit_size: 1}
fieldset/CPUCR:
  fields:
  - {name: PDDS_D1, bit_offset: 0, bit_size: 1}
  - {name: PDDS_D2, bit_offset: 1, bit_size: 1}
  - {name: PDDS_D3, bit_offset: 2, bit_size: 1}
  - {name: HOLD2F, bit_offset: 4, bit_size: 1, access: Read}
  - {name: STOPF, bit_offset: 5, bit_size: 1, access: Read}
  - {name: SBF, bit_offset: 6, bit_size: 1, access: Read}
  - {name: SBF_D1, bit_offset: 7, bit_size: 1, access: Read}
  - {name: SBF_D2, bit_offset: 8, bit_size: 1, access: Read}
  - {name: CSSF, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: HOLD2, bit_offset: 10, bit_size: 1}
  - {name: RUN_D3, bit_offset: 11, bit_size: 1}
fieldset/CR1:
  fields:
  - {name: LPDS, bit_offset: 0, bit_size: 1}
  - {name: PVDE, bit_offset: 4, bit_size: 1}
  - {name: PLS, bit_offset: 5, bit_size: 3}
  - {name: DBP, bit_offset: 8, bit_size: 1}
  - {name: FLPS, bit_offset: 9, bit_size: 1}
  - {name: SVOS, bit_offset: 14, bit_size: 2}
  - {name: AVDEN, bit_offset: 16, bit_size: 1}
  - {name: ALS, bit_offset: 17, bit_size: 2}
fieldset/CR2:
  fields:
  - {name: BREN, bit_offset: 0, bit_size: 1}
  - {name: MONEN, bit_offset: 4, bit_size: 1}
  - {name: BRRDY, bit_offset: 16, bit_size: 1, access: Read}
  - {name: VBATL, bit_offset: 20, bit_size: 1, access: Read}
  - {name: VBATH, bit_offset: 21, bit_size: 1, access: Read}
  - {name: TEMPL, bit_offset: 22, bit_size: 1, access: Read}
  - {name: TEMPH, bit_offset: 23, bit_size: 1, access: Read}
fieldset/CR3:
  fields:
  - {name: BYPASS, bit_offset: 0, bit_size: 1}
  - {name: LDOEN, bit_offset: 1, bit_size: 1}
  - {name: SDEN, bit_offset: 2, bit_size: 1}
  - {name: SDEXTHP, bit_offset: 3, bit_size: 1}
  - {name: SDLEVEL, bit_offset: 4, bit_size: 2, enum: SDLEVEL}
  - {name: VBE, bit_offset: 8, bit_size: 1}
  - {name: VBRS, bit_offset: 9, bit_size: 1}
  - {name: SDEXTRDY, bit_offset: 16, bit_size: 1, access: Read}
  - {name: USB33DEN, bit_offset: 24, bit_size: 1}
  - {name: USBREGEN, bit_offset: 25, bit_size: 1}
  - {name: USB33RDY, bit_offset: 26, bit_size: 1, access: Read}
fieldset/CSR1:
  fields:
  - {name: PVDO, bit_offset: 4, bit_size: 1}
  - {name: ACTVOSRDY, bit_offset: 13, bit_size: 1}
  - {name: ACTVOS, bit_offset: 14, bit_size: 2}
  - {name: AVDO, bit_offset: 16, bit_size: 1}
fieldset/D3CR:
  fields:
  - {name: VOSRDY, bit_offset: 13, bit_size: 1, access: Read}
  - {name: VOS, bit_offset: 14, bit_size: 2, enum: VOS}
fieldset/WKUPCR:
  fields:
  - {name: WKUPC, bit_offset: 0, bit_size: 6, write_effect: OneToClear}
fieldset/WKUPEPR:
  fields:
  - {name: WKUPEN, bit_offset: 0, bit_size: 1, array: {len: 6, stride: 1}}
  - {name: WKUPP, bit_offset: 8, bit_size: 1, array: {len: 6, stride: 1}}
  - {name: WKUPPUPD, bit_offset: 16, bit_size: 2, array: {len: 6, stride: 2}, enum: WKUPPUPD}
fieldset/WKUPFR:
  fields:
  - {name: WKUPF, bit_offset: 0, bit_size: 1, array: {len: 6, stride: 1}, access: Read}
enum/SDLEVEL:
  bit_size: 2
  variants:
  - {name: Reset, value: 0}
  - {name: V1_8, value: 1}
  - {name: V2_5, value: 2}
  - {name: V2_5_ALT, value: 3}
enum/VOS:
  bit_size: 2
  variants:
  - {name: Scale3, value: 1}
  - {name: Scale2, value: 2}
  - {name: Scale1, value: 3}
enum/WKUPPUPD:
  bit_size: 2
  variants:
  - {name: NoPull, value: 0}
  - {name: PullUp, value: 1}
  - {name: PullDown, value: 2}
