block/BKP:
  description: "Battery-backed storage, tamper input and RTC trimming"
  items:
  - {name: DR, byte_offset: 0x0, array: {offsets: [4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 64, 68, 72, 76, 80, 84, 88, 92, 96, 100, 104, 108, 112, 116, 120, 124, 128, 132, 136, 140, 144, 148, 152, 156, 160, 164, 168, 172, 176, 180, 184, 188]}, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: RTCCR, byte_offset: 0x2C, fieldset: RTCCR, reset_value: 0x0, description: Slows the RTC and picks the signal on the tamper pin}
  - {name: CR, byte_offset: 0x30, fieldset: CR, reset_value: 0x0, description: Enables the tamper pin and sets its active level}
  - {name: CSR, byte_offset: 0x34, fieldset: CSR, reset_value: 0x0, description: "Tamper flags, their clear bits and the interrupt enable"}
fieldset/CR:
  fields:
  - {name: TPE, bit_offset: 0, bit_size: 1}
  - {name: TPAL, bit_offset: 1, bit_size: 1, enum: TPAL}
fieldset/CSR:
  fields:
  - {name: CTE, bit_offset: 0, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CTI, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: TPIE, bit_offset: 2, bit_size: 1}
  - {name: TEF, bit_offset: 8, bit_size: 1, access: Read}
  - {name: TIF, bit_offset: 9, bit_size: 1, access: Read}
fieldset/DR:
  fields:
  - {name: D, bit_offset: 0, bit_size: 16}
fieldset/RTCCR:
  fields:
  - {name: CAL, bit_offset: 0, bit_size: 7}
  - {name: CCO, bit_offset: 7, bit_size: 1}
  - {name: ASOE, bit_offset: 8, bit_size: 1}
  - {name: ASOS, bit_offset: 9, bit_size: 1, enum: ASOS}
enum/ASOS:
  bit_size: 1
  variants:
  - {name: Alarm, value: 0}
  - {name: Second, value: 1}
enum/TPAL:
  bit_size: 1
  variants:
  - {name: High, value: 0}
  - {name: Low, value: 1}
