block/RAMCFG:
  description: "Error correction, erasing and write protection of the SRAMs"
  items:
  - {name: M1CR, byte_offset: 0x0, fieldset: M1CR, reset_value: 0x0, description: "Turns on ECC and address latching, and starts an erase"}
  - {name: M1ISR, byte_offset: 0x8, fieldset: M1ISR, access: Read, reset_value: 0x0, description: ECC error flags and erase progress of this SRAM}
  - {name: M1ERKEYR, byte_offset: 0x28, fieldset: M1ERKEYR, access: Write, reset_value: 0x0, description: "Write 0xCA, then 0x53, to allow erasing this SRAM"}
  - {name: M2CR, byte_offset: 0x40, fieldset: M2CR, reset_value: 0x0, description: "Turns on ECC and address latching, and starts an erase"}
  - {name: M2IER, byte_offset: 0x44, fieldset: M2IER, reset_value: 0x0, description: Chooses the ECC errors that raise an interrupt or NMI}
  - {name: M2ISR, byte_offset: 0x48, fieldset: M2ISR, access: Read, reset_value: 0x0, description: ECC error flags and erase progress of this SRAM}
  - {name: M2SEAR, byte_offset: 0x4C, fieldset: M2SEAR, access: Read, reset_value: 0x0, description: Address of the last corrected one-bit error}
  - {name: M2DEAR, byte_offset: 0x50, fieldset: M2DEAR, access: Read, reset_value: 0x0, description: Address of the last uncorrectable two-bit error}
  - {name: M2ICR, byte_offset: 0x54, fieldset: M2ICR, reset_value: 0x0, description: Write 1 to clear an ECC error flag}
  - {name: M2WPR1, byte_offset: 0x58, fieldset: M2WPR1, reset_value: 0x0, description: Makes 1 KB pages of SRAM2 read-only until reset}
  - {name: M2WPR2, byte_offset: 0x5C, fieldset: M2WPR1, reset_value: 0x0, description: "As M2WPR1, for pages 32 to 63"}
  - {name: M2WPR3, byte_offset: 0x60, fieldset: M2WPR3, reset_value: 0x0, description: "As M2WPR1, for pages 64 to 79"}
  - {name: M2ECCKEYR, byte_offset: 0x64, fieldset: M2ECCKEYR, access: Write, reset_value: 0x0, description: "Write 0xAE, then 0x75, to allow changing ECCE"}
  - {name: M2ERKEYR, byte_offset: 0x68, fieldset: M2ERKEYR, access: Write, reset_value: 0x0, description: "Write 0xCA, then 0x53, to allow erasing this SRAM"}
  - {name: M3CR, byte_offset: 0x80, fieldset: M2CR, reset_value: 0x0, description: "As M2CR, for SRAM3"}
  - {name: M3IER, byte_offset: 0x84, fieldset: M3IER, reset_value: 0x0, description: Chooses the ECC errors that raise an interrupt or NMI}
  - {name: M3ISR, byte_offset: 0x88, fieldset: M3ISR, access: Read, reset_value: 0x0, description: ECC error flags and erase progress of this SRAM}
  - {name: M3SEAR, byte_offset: 0x8C, fieldset: M3SEAR, access: Read, reset_value: 0x0, description: Address of the last corrected one-bit error}
  - {name: M3DEAR, byte_offset: 0x90, fieldset: M3DEAR, access: Read, reset_value: 0x0, description: Address of the last uncorrectable two-bit error}
  - {name: M3ICR, byte_offset: 0x94, fieldset: M3ICR, reset_value: 0x0, description: Write 1 to clear an ECC error flag}
  - {name: M3ECCKEYR, byte_offset: 0xA4, fieldset: M3ECCKEYR, access: Write, reset_value: 0x0, description: "Write 0xAE, then 0x75, to allow changing ECCE"}
  - {name: M3ERKEYR, byte_offset: 0xA8, fieldset: M3ERKEYR, access: Write, reset_value: 0x0, description: "Write 0xCA, then 0x53, to allow erasing this SRAM"}
  - {name: M4ERKEYR, byte_offset: 0xE8, fieldset: M4ERKEYR, access: Write, reset_value: 0x0, description: "Write 0xCA, then 0x53, to allow erasing this SRAM"}
  - {name: M5CR, byte_offset: 0x100, fieldset: M5CR, reset_value: 0x0, description: "Turns on ECC and address latching, and starts an erase"}
  - {name: M5IER, byte_offset: 0x104, fieldset: M5IER, reset_value: 0x0, description: Chooses the ECC errors that raise an interrupt or NMI}
  - {name: M5ISR, byte_offset: 0x108, fieldset: M5ISR, access: Read, reset_value: 0x0, description: ECC error flags and erase progress of this SRAM}
  - {name: M5SEAR, byte_offset: 0x10C, fieldset: M5SEAR, access: Read, reset_value: 0x0, description: Address of the last corrected one-bit error}
  - {name: M5DEAR, byte_offset: 0x110, fieldset: M5DEAR, access: Read, reset_value: 0x0, description: Address of the last uncorrectable two-bit error}
  - {name: M5ICR, byte_offset: 0x114, fieldset: M5ICR, reset_value: 0x0, description: Write 1 to clear an ECC error flag}
  - {name: M5ECCKEYR, byte_offset: 0x124, fieldset: M5ECCKEYR, access: Write, reset_value: 0x0, description: "Write 0xAE, then 0x75, to allow changing ECCE"}
  - {name: M5ERKEYR, byte_offset: 0x128, fieldset: M5ERKEYR, access: Write, reset_value: 0x0, description: "Write 0xCA, then 0x53, to allow erasing this SRAM"}
fieldset/M1CR:
  fields:
  - {name: ECCE, bit_offset: 0, bit_size: 1}
  - {name: ALE, bit_offset: 4, bit_size: 1}
  - {name: SRAMER, bit_offset: 8, bit_size: 1, write_effect: OneToSet}
fieldset/M1ERKEYR:
  fields:
  - {name: ERASEKEY, bit_offset: 0, bit_size: 8, access: Write}
fieldset/M1ISR:
  fields:
  - {name: SEDC, bit_offset: 0, bit_size: 1, access: Read}
  - {name: DED, bit_offset: 1, bit_size: 1, access: Read}
  - {name: SRAMBUSY, bit_offset: 8, bit_size: 1, access: Read}
fieldset/M2CR:
  fields:
  - {name: ECCE, bit_offset: 0, bit_size: 1}
  - {name: ALE, bit_offset: 4, bit_size: 1}
  - {name: SRAMER, bit_offset: 8, bit_size: 1, write_effect: OneToSet}
fieldset/M2DEAR:
  fields:
  - {name: EDEA, bit_offset: 0, bit_size: 32, access: Read}
fieldset/M2ECCKEYR:
  fields:
  - {name: ECCKEY, bit_offset: 0, bit_size: 8, access: Write}
fieldset/M2ERKEYR:
  fields:
  - {name: ERASEKEY, bit_offset: 0, bit_size: 8, access: Write}
fieldset/M2ICR:
  fields:
  - {name: CSEDC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: CDED, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
fieldset/M2IER:
  fields:
  - {name: SEIE, bit_offset: 0, bit_size: 1}
  - {name: DEIE, bit_offset: 1, bit_size: 1}
  - {name: ECCNMI, bit_offset: 3, bit_size: 1}
fieldset/M2ISR:
  fields:
  - {name: SEDC, bit_offset: 0, bit_size: 1, access: Read}
  - {name: DED, bit_offset: 1, bit_size: 1, access: Read}
  - {name: SRAMBUSY, bit_offset: 8, bit_size: 1, access: Read}
fieldset/M2SEAR:
  fields:
  - {name: ESEA, bit_offset: 0, bit_size: 32, access: Read}
fieldset/M2WPR1:
  fields:
  - {name: PWP, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, write_effect: OneToSet}
fieldset/M2WPR3:
  fields:
  - {name: PWP, bit_offset: 0, bit_size: 1, array: {len: 16, stride: 1}, write_effect: OneToSet}
fieldset/M3DEAR:
  fields:
  - {name: EDEA, bit_offset: 0, bit_size: 32, access: Read}
fieldset/M3ECCKEYR:
  fields:
  - {name: ECCKEY, bit_offset: 0, bit_size: 8, access: Write}
fieldset/M3ERKEYR:
  fields:
  - {name: ERASEKEY, bit_offset: 0, bit_size: 8, access: Write}
fieldset/M3ICR:
  fields:
  - {name: CSEDC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: CDED, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
fieldset/M3IER:
  fields:
  - {name: SEIE, bit_offset: 0, bit_size: 1}
  - {name: DEIE, bit_offset: 1, bit_size: 1}
  - {name: ECCNMI, bit_offset: 3, bit_size: 1}
fieldset/M3ISR:
  fields:
  - {name: SEDC, bit_offset: 0, bit_size: 1, access: Read}
  - {name: DED, bit_offset: 1, bit_size: 1, access: Read}
  - {name: SRAMBUSY, bit_offset: 8, bit_size: 1, access: Read}
fieldset/M3SEAR:
  fields:
  - {name: ESEA, bit_offset: 0, bit_size: 32, access: Read}
fieldset/M4ERKEYR:
  fields:
  - {name: ERASEKEY, bit_offset: 0, bit_size: 8, access: Write}
fieldset/M5CR:
  fields:
  - {name: ECCE, bit_offset: 0, bit_size: 1}
  - {name: ALE, bit_offset: 4, bit_size: 1}
  - {name: SRAMER, bit_offset: 8, bit_size: 1, write_effect: OneToSet}
fieldset/M5DEAR:
  fields:
  - {name: EDEA, bit_offset: 0, bit_size: 32, access: Read}
fieldset/M5ECCKEYR:
  fields:
  - {name: ECCKEY, bit_offset: 0, bit_size: 8, access: Write}
fieldset/M5ERKEYR:
  fields:
  - {name: ERASEKEY, bit_offset: 0, bit_size: 8, access: Write}
fieldset/M5ICR:
  fields:
  - {name: CSEDC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: CDED, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
fieldset/M5IER:
  fields:
  - {name: SEIE, bit_offset: 0, bit_size: 1}
  - {name: DEIE, bit_offset: 1, bit_size: 1}
  - {name: ECCNMI, bit_offset: 3, bit_size: 1}
fieldset/M5ISR:
  fields:
  - {name: SEDC, bit_offset: 0, bit_size: 1, access: Read}
  - {name: DED, bit_offset: 1, bit_size: 1, access: Read}
  - {name: SRAMBUSY, bit_offset: 8, bit_size: 1, access: Read}
fieldset/M5SEAR:
  fields:
  - {name: ESEA, bit_offset: 0, bit_size: 32, access: Read}
