block/DLYB:
  description: Tunable delay line that shifts a sampling clock
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: Enables the delay line and its length measurement}
  - {name: CFGR, byte_offset: 0x4, fieldset: CFGR, reset_value: 0x0, description: "Step size, chosen phase and the measured line length"}
fieldset/CFGR:
  fields:
  - {name: SEL, bit_offset: 0, bit_size: 4}
  - {name: UNIT, bit_offset: 8, bit_size: 7}
  - {name: LNG, bit_offset: 16, bit_size: 12, access: Read}
  - {name: LNGF, bit_offset: 31, bit_size: 1, access: Read}
fieldset/CR:
  fields:
  - {name: DEN, bit_offset: 0, bit_size: 1}
  - {name: SEN, bit_offset: 1, bit_size: 1}
