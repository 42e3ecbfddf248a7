block/OPAMP:
  description: On-chip op-amp with programmable gain
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, reset_value: 0x0, description: "Enable, input routing, gain and calibration"}
  - {name: OTR, byte_offset: 0x4, fieldset: OTR, reset_value: 0x0, description: Input offset correction used at normal speed}
  - {name: HSOTR, byte_offset: 0x8, fieldset: HSOTR, reset_value: 0x0, description: Input offset correction used in high-speed mode}
fieldset/CSR:
  fields:
  - {name: OPAMPEN, bit_offset: 0, bit_size: 1}
  - {name: FORCE_VP, bit_offset: 1, bit_size: 1}
  - {name: VP_SEL, bit_offset: 2, bit_size: 2, enum: VP_SEL}
  - {name: VM_SEL, bit_offset: 5, bit_size: 2, enum: VM_SEL}
  - {name: OPAHSM, bit_offset: 8, bit_size: 1}
  - {name: CALON, bit_offset: 11, bit_size: 1}
  - {name: CALSEL, bit_offset: 12, bit_size: 2, enum: CALSEL}
  - {name: PGA_GAIN, bit_offset: 14, bit_size: 4, enum: PGA_GAIN}
  - {name: USERTRIM, bit_offset: 18, bit_size: 1}
  - {name: TSTREF, bit_offset: 29, bit_size: 1}
  - {name: CALOUT, bit_offset: 30, bit_size: 1, access: Read}
fieldset/HSOTR:
  fields:
  - {name: TRIMLPOFFSETN, bit_offset: 0, bit_size: 5}
  - {name: TRIMLPOFFSETP, bit_offset: 8, bit_size: 5}
fieldset/OTR:
  fields:
  - {name: TRIMOFFSETN, bit_offset: 0, bit_size: 5}
  - {name: TRIMOFFSETP, bit_offset: 8, bit_size: 5}
enum/CALSEL:
  bit_size: 2
  variants:
  - {name: Percent3_3, value: 0}
  - {name: Percent10, value: 1}
  - {name: Percent50, value: 2}
  - {name: Percent90, value: 3}
enum/PGA_GAIN:
  bit_size: 4
  variants:
  - {name: Gain2, value: 0}
  - {name: Gain4, value: 1}
  - {name: Gain8, value: 2}
  - {name: Gain16, value: 3}
  - {name: Gain2_FilteringVINM0, value: 4}
  - {name: Gain4_FilteringVINM0, value: 5}
  - {name: Gain8_FilteringVINM0, value: 6}
  - {name: Gain16_FilteringVINM0, value: 7}
  - {name: Gain2InvGainNeg1_InputVINM0, value: 8}
  - {name: Gain4InvGainNeg3_InputVINM0, value: 9}
  - {name: Gain8InvGainNeg7_InputVINM0, value: 10}
  - {name: Gain16InvGainNeg15_InputVINM0, value: 11}
  - {name: Gain2InvGainNeg1_InputVINM0FilteringVINM1, value: 12}
  - {name: Gain4InvGainNeg3_InputVINM0FilteringVINM1, value: 13}
  - {name: Gain8InvGainNeg7_InputVINM0FilteringVINM1, value: 14}
  - {name: Gain16InvGainNeg15_InputVINM0FilteringVINM1, value: 15}
enum/VM_SEL:
  bit_size: 2
  variants:
  - {name: Inm0, value: 0}
  - {name: Inm1, value: 1}
  - {name: Pga, value: 2}
  - {name: Follower, value: 3}
enum/VP_SEL:
  bit_size: 2
  variants:
  - {name: GpioInp0, value: 0}
  - {name: DacOut, value: 1}
  - {name: GpioInp2, value: 2}
