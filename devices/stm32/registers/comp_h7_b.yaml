block/COMP:
  description: Pair of analog comparators
  items:
  - {name: SR, byte_offset: 0x0, fieldset: SR, access: Read, reset_value: 0x0, description: Output level and interrupt flag of each comparator}
  - {name: ICFR, byte_offset: 0x4, fieldset: ICFR, access: Write, reset_value: 0x0, description: Write 1 to clear a comparator's interrupt flag}
  - {name: OR, byte_offset: 0x8, fieldset: OR, reset_value: 0x0, description: Picks which comparator drives each output pin}
  - {name: CFGR1, byte_offset: 0xC, fieldset: CFGR1, reset_value: 0x0, description: "Inputs, hysteresis, speed, blanking and lock of comparator 1"}
  - {name: CFGR2, byte_offset: 0x10, fieldset: CFGR2, reset_value: 0x0, description: "Settings of comparator 2, including window mode"}
fieldset/CFGR1:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: BRGEN, bit_offset: 1, bit_size: 1}
  - {name: SCALEN, bit_offset: 2, bit_size: 1}
  - {name: POLARITY, bit_offset: 3, bit_size: 1}
  - {name: ITEN, bit_offset: 6, bit_size: 1}
  - {name: HYST, bit_offset: 8, bit_size: 2, enum: HYST}
  - {name: PWRMODE, bit_offset: 12, bit_size: 2, enum: PWRMODE}
  - {name: INMSEL, bit_offset: 16, bit_size: 3, enum: INMSEL}
  - {name: INPSEL, bit_offset: 20, bit_size: 1, enum: INPSEL}
  - {name: BLANKING, bit_offset: 24, bit_size: 4, enum: BLANKING}
  - {name: LOCK, bit_offset: 31, bit_size: 1, write_effect: OneToSet}
fieldset/CFGR2:
  extends: CFGR1
  fields:
  - {name: WINMODE, bit_offset: 4, bit_size: 1}
fieldset/ICFR:
  fields:
  - {name: CCIF, bit_offset: 16, bit_size: 1, array: {len: 2, stride: 1}, write_effect: OneToClear}
fieldset/OR:
  fields:
  - {name: AFOP, bit_offset: 0, bit_size: 11}
fieldset/SR:
  fields:
  - {name: CVAL, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 1}}
  - {name: CIF, bit_offset: 16, bit_size: 1, array: {len: 2, stride: 1}}
enum/BLANKING:
  bit_size: 4
  variants:
  - {name: NoBlanking, value: 0}
  - {name: Tim1Oc5, value: 1}
  - {name: Tim2Oc3, value: 2}
  - {name: Tim3Oc3, value: 3}
  - {name: Tim3Oc4, value: 4}
  - {name: Tim8Oc5, value: 5}
  - {name: Tim15Oc1, value: 6}
enum/HYST:
  bit_size: 2
  variants:
  - {name: None, value: 0}
  - {name: Low, value: 1}
  - {name: Medium, value: 2}
  - {name: High, value: 3}
enum/INMSEL:
  bit_size: 3
  variants:
  - {name: VRef_1over4, value: 0}
  - {name: VRef_1over2, value: 1}
  - {name: VRef_3over4, value: 2}
  - {name: VRef, value: 3}
  - {name: Inm1, value: 4}
  - {name: Inm2, value: 5}
  - {name: COMPx_Inm1, value: 6}
  - {name: COMPx_Inm2, value: 7}
enum/INPSEL:
  bit_size: 1
  variants:
  - {name: INP1, value: 0}
  - {name: INP2, value: 1}
enum/PWRMODE:
  bit_size: 2
  variants:
  - {name: High, value: 0}
  - {name: Medium, value: 1}
  - {name: MediumEither, value: 2}
  - {name: Low, value: 3}
