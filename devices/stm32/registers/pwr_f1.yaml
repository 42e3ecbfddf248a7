block/PWR:
  description: "Regulators, supply monitors and low-power modes"
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Deep sleep mode, voltage detector and backup domain write access"}
  - {name: CSR, byte_offset: 0x4, fieldset: CSR, reset_value: 0x0, description: "Wakeup, standby and low-voltage flags, and the wakeup pin enable"}
fieldset/CR:
  fields:
  - {name: LPDS, bit_offset: 0, bit_size: 1}
  - {name: PDDS, bit_offset: 1, bit_size: 1, enum: PDDS}
  - {name: CWUF, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: CSBF, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: PVDE, bit_offset: 4, bit_size: 1}
  - {name: PLS, bit_offset: 5, bit_size: 3}
  - {name: DBP, bit_offset: 8, bit_size: 1}
fieldset/CSR:
  fields:
  - {name: WUF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: SBF, bit_offset: 1, bit_size: 1, access: Read}
  - {name: PVDO, bit_offset: 2, bit_size: 1, access: Read}
  - {name: EWUP, bit_offset: 8, bit_size: 1}
enum/PDDS:
  bit_size: 1
  variants:
  - {name: STOP_MODE, value: 0}
  - {name: STANDBY_MODE, value: 1}
