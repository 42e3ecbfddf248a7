block/PWR:
  description: "Regulators, supply monitors and low-power modes"
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0xC000, description: "Deep sleep, voltage detector, backup access and VOS, whose reset varies by chip"}
  - {name: CSR1, byte_offset: 0x4, fieldset: CSR1, reset_value: 0x0, description: "Wakeup and regulator flags, wakeup pins and backup regulator enable"}
fieldset/CR1:
  fields:
  - {name: LPDS, bit_offset: 0, bit_size: 1}
  - {name: PDDS, bit_offset: 1, bit_size: 1, enum: PDDS}
  - {name: CWUF, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: CSBF, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: PVDE, bit_offset: 4, bit_size: 1}
  - {name: PLS, bit_offset: 5, bit_size: 3}
  - {name: DBP, bit_offset: 8, bit_size: 1}
  - {name: FPDS, bit_offset: 9, bit_size: 1}
  - {name: LPLVDS, bit_offset: 10, bit_size: 1}
  - {name: MRLVDS, bit_offset: 11, bit_size: 1}
  - {name: ADCDC1, bit_offset: 13, bit_size: 1}
  - {name: VOS, bit_offset: 14, bit_size: 2, enum: VOS, description: "On the STM32F405 and F407, use VOS_SCALE1"}
  - {name: VOS_SCALE1, bit_offset: 14, bit_size: 1, description: "All of VOS on the STM32F405 and F407: set for scale 1, clear for scale 2"}
  - {name: ODEN, bit_offset: 16, bit_size: 1}
  - {name: ODSWEN, bit_offset: 17, bit_size: 1}
  - {name: UDEN, bit_offset: 18, bit_size: 2}
  - {name: FMSSR, bit_offset: 20, bit_size: 1}
  - {name: FISSR, bit_offset: 21, bit_size: 1}
fieldset/CSR1:
  fields:
  - {name: WUF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: SBF, bit_offset: 1, bit_size: 1, access: Read}
  - {name: PVDO, bit_offset: 2, bit_size: 1, access: Read}
  - {name: BRR, bit_offset: 3, bit_size: 1, access: Read}
  - {name: EWUP3, bit_offset: 6, bit_size: 1}
  - {name: EWUP2, bit_offset: 7, bit_size: 1}
  - {name: EWUP, bit_offset: 8, bit_size: 1}
  - {name: BRE, bit_offset: 9, bit_size: 1}
  - {name: VOSRDY, bit_offset: 14, bit_size: 1, access: Read}
  - {name: ODRDY, bit_offset: 16, bit_size: 1, access: Read}
  - {name: ODSWRDY, bit_offset: 17, bit_size: 1, access: Read}
  - {name: UDRDY, bit_offset: 18, bit_size: 2, write_effect: OneToClear}
enum/PDDS:
  bit_size: 1
  variants:
  - {name: STOP_MODE, value: 0}
  - {name: STANDBY_MODE, value: 1}
enum/VOS:
  bit_size: 2
  variants:
  - {name: SCALE3, value: 1}
  - {name: SCALE2, value: 2}
  - {name: SCALE1, value: 3}
