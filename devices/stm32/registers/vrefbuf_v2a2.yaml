block/VREFBUF:
  description: Drives VREF+ from the internal reference
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, reset_value: 0x2, description: "Enable, output level, high-impedance mode and ready flag"}
  - {name: CCR, byte_offset: 0x4, fieldset: CCR, reset_value: 0x0, description: "Fine adjustment of the output, preset at the factory"}
fieldset/CCR:
  fields:
  - {name: TRIM, bit_offset: 0, bit_size: 6}
fieldset/CSR:
  fields:
  - {name: ENVR, bit_offset: 0, bit_size: 1}
  - {name: HIZ, bit_offset: 1, bit_size: 1, enum: HIZ}
  - {name: VRR, bit_offset: 3, bit_size: 1, access: Read}
  - {name: VRS, bit_offset: 4, bit_size: 3, enum: VRS}
enum/HIZ:
  bit_size: 1
  variants:
  - {name: Connected, value: 0}
  - {name: HighZ, value: 1}
enum/VRS:
  bit_size: 3
  variants:
  - {name: Vref0, value: 0}
  - {name: Vref1, value: 1}
  - {name: Vref2, value: 2}
