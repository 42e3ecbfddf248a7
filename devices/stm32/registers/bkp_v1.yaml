block/BKP:
  description: "Battery-backed storage, tamper input and RTC trimming"
  items:
  - {name: DR, byte_offset: 0x0, array: {offsets: [4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 64, 68, 72, 76, 80, 84, 88, 92, 96, 100, 104, 108, 112, 116, 120, 124, 128, 132, 136, 140, 144, 148, 152, 156, 160, 164, 168, 172, 176, 180, 184, 188]}, fieldset: DR, reset_value: 0x0, obsolete: "These count from 0, so DR1 is the manual's DR2. Use BKP_DR1 to BKP_DR42, where BKP_DR1 is this DR0.", description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR1, byte_offset: 0x4, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR2, byte_offset: 0x8, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR3, byte_offset: 0xC, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR4, byte_offset: 0x10, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR5, byte_offset: 0x14, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR6, byte_offset: 0x18, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR7, byte_offset: 0x1C, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR8, byte_offset: 0x20, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR9, byte_offset: 0x24, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR10, byte_offset: 0x28, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: RTCCR, byte_offset: 0x2C, fieldset: RTCCR, reset_value: 0x0, description: Slows the RTC and picks the signal on the tamper pin}
  - {name: CR, byte_offset: 0x30, fieldset: CR, reset_value: 0x0, description: Enables the tamper pin and sets its active level}
  - {name: CSR, byte_offset: 0x34, fieldset: CSR, reset_value: 0x0, description: "Tamper flags, their clear bits and the interrupt enable"}
  - {name: BKP_DR11, byte_offset: 0x40, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR12, byte_offset: 0x44, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR13, byte_offset: 0x48, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR14, byte_offset: 0x4C, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR15, byte_offset: 0x50, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR16, byte_offset: 0x54, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR17, byte_offset: 0x58, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR18, byte_offset: 0x5C, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR19, byte_offset: 0x60, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR20, byte_offset: 0x64, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR21, byte_offset: 0x68, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR22, byte_offset: 0x6C, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR23, byte_offset: 0x70, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR24, byte_offset: 0x74, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR25, byte_offset: 0x78, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR26, byte_offset: 0x7C, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR27, byte_offset: 0x80, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR28, byte_offset: 0x84, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR29, byte_offset: 0x88, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR30, byte_offset: 0x8C, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR31, byte_offset: 0x90, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR32, byte_offset: 0x94, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR33, byte_offset: 0x98, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR34, byte_offset: 0x9C, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR35, byte_offset: 0xA0, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR36, byte_offset: 0xA4, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR37, byte_offset: 0xA8, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR38, byte_offset: 0xAC, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR39, byte_offset: 0xB0, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR40, byte_offset: 0xB4, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR41, byte_offset: 0xB8, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
  - {name: BKP_DR42, byte_offset: 0xBC, fieldset: DR, reset_value: 0x0, description: "16 bits kept on VBAT and erased by a tamper event"}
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
