block/DCMI:
  description: Captures frames from a parallel camera
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x0, description: "Starts capture and sets bus width, polarities and frame rate"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, access: Read, reset_value: 0x0, description: Sync signal levels and whether the FIFO holds data}
  - {name: RIS, byte_offset: 0x8, fieldset: RIS, access: Read, reset_value: 0x0, description: "Event flags, enabled or not"}
  - {name: IER, byte_offset: 0xC, fieldset: IER, reset_value: 0x0, description: Chooses which events interrupt}
  - {name: MIS, byte_offset: 0x10, fieldset: MIS, access: Read, reset_value: 0x0, description: Event flags that are enabled in IER}
  - {name: ICR, byte_offset: 0x14, fieldset: ICR, access: Write, reset_value: 0x0, description: Write 1 to clear the matching event flag}
  - {name: ESCR, byte_offset: 0x18, fieldset: ESCR, reset_value: 0x0, description: In-band codes that mark frame and line boundaries}
  - {name: ESUR, byte_offset: 0x1C, fieldset: ESUR, reset_value: 0x0, description: Which bits of each in-band code are compared}
  - {name: CWSTRT, byte_offset: 0x20, fieldset: CWSTRT, reset_value: 0x0, description: Top left corner of the area to keep}
  - {name: CWSIZE, byte_offset: 0x24, fieldset: CWSIZE, reset_value: 0x0, description: Width and height of the area to keep}
  - {name: DR, byte_offset: 0x28, fieldset: DR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Each read pops four captured bytes}
fieldset/CR:
  fields:
  - {name: CAPTURE, bit_offset: 0, bit_size: 1}
  - {name: CM, bit_offset: 1, bit_size: 1}
  - {name: CROP, bit_offset: 2, bit_size: 1}
  - {name: JPEG, bit_offset: 3, bit_size: 1}
  - {name: ESS, bit_offset: 4, bit_size: 1}
  - {name: PCKPOL, bit_offset: 5, bit_size: 1}
  - {name: HSPOL, bit_offset: 6, bit_size: 1}
  - {name: VSPOL, bit_offset: 7, bit_size: 1}
  - {name: FCRC, bit_offset: 8, bit_size: 2}
  - {name: EDM, bit_offset: 10, bit_size: 2}
  - {name: ENABLE, bit_offset: 14, bit_size: 1}
  - {name: BSM, bit_offset: 16, bit_size: 2}
  - {name: OEBS, bit_offset: 18, bit_size: 1}
  - {name: LSM, bit_offset: 19, bit_size: 1}
  - {name: OELS, bit_offset: 20, bit_size: 1}
fieldset/CWSIZE:
  fields:
  - {name: CAPCNT, bit_offset: 0, bit_size: 14}
  - {name: VLINE, bit_offset: 16, bit_size: 14}
fieldset/CWSTRT:
  fields:
  - {name: HOFFCNT, bit_offset: 0, bit_size: 14}
  - {name: VST, bit_offset: 16, bit_size: 13}
fieldset/DR:
  fields:
  - {name: Byte0, bit_offset: 0, bit_size: 8}
  - {name: Byte1, bit_offset: 8, bit_size: 8}
  - {name: Byte2, bit_offset: 16, bit_size: 8}
  - {name: Byte3, bit_offset: 24, bit_size: 8}
fieldset/ESCR:
  fields:
  - {name: FSC, bit_offset: 0, bit_size: 8}
  - {name: LSC, bit_offset: 8, bit_size: 8}
  - {name: LEC, bit_offset: 16, bit_size: 8}
  - {name: FEC, bit_offset: 24, bit_size: 8}
fieldset/ESUR:
  fields:
  - {name: FSU, bit_offset: 0, bit_size: 8}
  - {name: LSU, bit_offset: 8, bit_size: 8}
  - {name: LEU, bit_offset: 16, bit_size: 8}
  - {name: FEU, bit_offset: 24, bit_size: 8}
fieldset/ICR:
  fields:
  - {name: FRAME_ISC, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: OVR_ISC, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: ERR_ISC, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: VSYNC_ISC, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: LINE_ISC, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
fieldset/IER:
  fields:
  - {name: FRAME_IE, bit_offset: 0, bit_size: 1}
  - {name: OVR_IE, bit_offset: 1, bit_size: 1}
  - {name: ERR_IE, bit_offset: 2, bit_size: 1}
  - {name: VSYNC_IE, bit_offset: 3, bit_size: 1}
  - {name: LINE_IE, bit_offset: 4, bit_size: 1}
fieldset/MIS:
  fields:
  - {name: FRAME_MIS, bit_offset: 0, bit_size: 1}
  - {name: OVR_MIS, bit_offset: 1, bit_size: 1}
  - {name: ERR_MIS, bit_offset: 2, bit_size: 1}
  - {name: VSYNC_MIS, bit_offset: 3, bit_size: 1}
  - {name: LINE_MIS, bit_offset: 4, bit_size: 1}
fieldset/RIS:
  fields:
  - {name: FRAME_RIS, bit_offset: 0, bit_size: 1}
  - {name: OVR_RIS, bit_offset: 1, bit_size: 1}
  - {name: ERR_RIS, bit_offset: 2, bit_size: 1}
  - {name: VSYNC_RIS, bit_offset: 3, bit_size: 1}
  - {name: LINE_RIS, bit_offset: 4, bit_size: 1}
fieldset/SR:
  fields:
  - {name: HSYNC, bit_offset: 0, bit_size: 1}
  - {name: VSYNC, bit_offset: 1, bit_size: 1}
  - {name: FNE, bit_offset: 2, bit_size: 1}
