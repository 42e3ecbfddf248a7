block/DTS:
  description: Measures die temperature as a frequency
  items:
  - {name: CFGR1, byte_offset: 0x0, fieldset: CFGR1, reset_value: 0x0, description: "Enable, start, trigger, reference clock and sampling time"}
  - {name: T0VALR1, byte_offset: 0x8, fieldset: T0VALR1, access: Read, reset_value: 0x0, description: Factory calibration temperature and the frequency measured there}
  - {name: RAMPVALR, byte_offset: 0x10, fieldset: RAMPVALR, access: Read, reset_value: 0x0, description: Factory-measured slope in hertz per degree}
  - {name: ITR1, byte_offset: 0x14, fieldset: ITR1, reset_value: 0x0, description: Low and high limits for the result}
  - {name: DR, byte_offset: 0x1C, fieldset: DR, reset_value: 0x0, description: Cycle count from the latest measurement}
  - {name: SR, byte_offset: 0x20, fieldset: SR, access: Read, reset_value: 0x0, description: "Ready, measurement-done and limit flags"}
  - {name: ITENR, byte_offset: 0x24, fieldset: ITENR, reset_value: 0x0, description: Chooses which SR flags interrupt}
  - {name: ICIFR, byte_offset: 0x28, fieldset: ICIFR, reset_value: 0x0, description: Write 1 to clear the matching SR flag}
  - {name: OR, byte_offset: 0x2C, fieldset: OR, reset_value: 0x0, description: "32 spare bits with no fixed function"}
fieldset/CFGR1:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: START, bit_offset: 4, bit_size: 1}
  - {name: INTRIG_SEL, bit_offset: 8, bit_size: 4}
  - {name: SMP_TIME, bit_offset: 16, bit_size: 4}
  - {name: REFCLK_SEL, bit_offset: 20, bit_size: 1}
  - {name: Q_MEAS_OPT, bit_offset: 21, bit_size: 1}
  - {name: HSREF_CLK_DIV, bit_offset: 24, bit_size: 7}
fieldset/DR:
  fields:
  - {name: MFREQ, bit_offset: 0, bit_size: 16}
fieldset/ICIFR:
  fields:
  - {name: CITEF, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: CITLF, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: CITHF, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: CAITEF, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: CAITLF, bit_offset: 5, bit_size: 1, write_effect: OneToClear}
  - {name: CAITHF, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
fieldset/ITENR:
  fields:
  - {name: ITEEN, bit_offset: 0, bit_size: 1}
  - {name: ITLEN, bit_offset: 1, bit_size: 1}
  - {name: ITHEN, bit_offset: 2, bit_size: 1}
  - {name: AITEEN, bit_offset: 4, bit_size: 1}
  - {name: AITLEN, bit_offset: 5, bit_size: 1}
  - {name: AITHEN, bit_offset: 6, bit_size: 1}
fieldset/ITR1:
  fields:
  - {name: LITTHD, bit_offset: 0, bit_size: 16}
  - {name: HITTHD, bit_offset: 16, bit_size: 16}
fieldset/OR:
  fields:
  - {name: OP, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}}
fieldset/RAMPVALR:
  fields:
  - {name: RAMP_COEFF, bit_offset: 0, bit_size: 16, access: Read}
fieldset/SR:
  fields:
  - {name: ITEF, bit_offset: 0, bit_size: 1, access: Read}
  - {name: ITLF, bit_offset: 1, bit_size: 1, access: Read}
  - {name: ITHF, bit_offset: 2, bit_size: 1, access: Read}
  - {name: AITEF, bit_offset: 4, bit_size: 1, access: Read}
  - {name: AITLF, bit_offset: 5, bit_size: 1, access: Read}
  - {name: AITHF, bit_offset: 6, bit_size: 1, access: Read}
  - {name: RDY, bit_offset: 15, bit_size: 1, access: Read}
fieldset/T0VALR1:
  fields:
  - {name: FMT0, bit_offset: 0, bit_size: 16, access: Read}
  - {name: T0, bit_offset: 16, bit_size: 2, access: Read}
