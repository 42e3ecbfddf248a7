atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/SPI:
  items:
  - {name: SSPCR0, byte_offset: 0x0, fieldset: SSPCR0, reset_value: 0x0}
  - {name: SSPCR1, byte_offset: 0x4, fieldset: SSPCR1, reset_value: 0x0}
  - {name: SSPDR, byte_offset: 0x8, fieldset: SSPDR, read_effect: Modify, atomic_aliases: none}
  - {name: SSPSR, byte_offset: 0xC, fieldset: SSPSR, access: Read, reset_value: 0x3}
  - {name: SSPCPSR, byte_offset: 0x10, fieldset: SSPCPSR, reset_value: 0x0}
  - {name: SSPIMSC, byte_offset: 0x14, fieldset: SSPIMSC, reset_value: 0x0}
  - {name: SSPRIS, byte_offset: 0x18, fieldset: SSPRIS, access: Read, reset_value: 0x8}
  - {name: SSPMIS, byte_offset: 0x1C, fieldset: SSPMIS, access: Read, reset_value: 0x0}
  - {name: SSPICR, byte_offset: 0x20, fieldset: SSPICR, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none}
  - {name: SSPDMACR, byte_offset: 0x24, fieldset: SSPDMACR, reset_value: 0x0}
  - {name: SSPPERIPHID0, byte_offset: 0xFE0, fieldset: SSPPERIPHID0, access: Read, reset_value: 0x22}
  - {name: SSPPERIPHID1, byte_offset: 0xFE4, fieldset: SSPPERIPHID1, access: Read, reset_value: 0x10}
  - {name: SSPPERIPHID2, byte_offset: 0xFE8, fieldset: SSPPERIPHID2, access: Read, reset_value: 0x34}
  - {name: SSPPERIPHID3, byte_offset: 0xFEC, fieldset: SSPPERIPHID3, access: Read, reset_value: 0x0}
  - {name: SSPPCELLID0, byte_offset: 0xFF0, fieldset: SSPPCELLID0, access: Read, reset_value: 0xD}
  - {name: SSPPCELLID1, byte_offset: 0xFF4, fieldset: SSPPCELLID1, access: Read, reset_value: 0xF0}
  - {name: SSPPCELLID2, byte_offset: 0xFF8, fieldset: SSPPCELLID2, access: Read, reset_value: 0x5}
  - {name: SSPPCELLID3, byte_offset: 0xFFC, fieldset: SSPPCELLID3, access: Read, reset_value: 0xB1}
fieldset/SSPCR0:
  fields:
  - {name: DSS, bit_offset: 0, bit_size: 4}
  - {name: FRF, bit_offset: 4, bit_size: 2, enum: FRF}
  - {name: SPO, bit_offset: 6, bit_size: 1}
  - {name: SPH, bit_offset: 7, bit_size: 1}
  - {name: SCR, bit_offset: 8, bit_size: 8}
fieldset/SSPCR1:
  fields:
  - {name: LBM, bit_offset: 0, bit_size: 1}
  - {name: SSE, bit_offset: 1, bit_size: 1}
  - {name: MS, bit_offset: 2, bit_size: 1}
  - {name: SOD, bit_offset: 3, bit_size: 1}
fieldset/SSPDR:
  fields:
  - {name: DATA, bit_offset: 0, bit_size: 16}
fieldset/SSPSR:
  fields:
  - {name: TFE, bit_offset: 0, bit_size: 1}
  - {name: TNF, bit_offset: 1, bit_size: 1}
  - {name: RNE, bit_offset: 2, bit_size: 1}
  - {name: RFF, bit_offset: 3, bit_size: 1}
  - {name: BSY, bit_offset: 4, bit_size: 1}
fieldset/SSPCPSR:
  fields:
  - {name: CPSDVSR, bit_offset: 0, bit_size: 8}
fieldset/SSPIMSC:
  fields:
  - {name: RORIM, bit_offset: 0, bit_size: 1}
  - {name: RTIM, bit_offset: 1, bit_size: 1}
  - {name: RXIM, bit_offset: 2, bit_size: 1}
  - {name: TXIM, bit_offset: 3, bit_size: 1}
fieldset/SSPRIS:
  fields:
  - {name: RORRIS, bit_offset: 0, bit_size: 1}
  - {name: RTRIS, bit_offset: 1, bit_size: 1}
  - {name: RXRIS, bit_offset: 2, bit_size: 1}
  - {name: TXRIS, bit_offset: 3, bit_size: 1}
fieldset/SSPMIS:
  fields:
  - {name: RORMIS, bit_offset: 0, bit_size: 1}
  - {name: RTMIS, bit_offset: 1, bit_size: 1}
  - {name: RXMIS, bit_offset: 2, bit_size: 1}
  - {name: TXMIS, bit_offset: 3, bit_size: 1}
fieldset/SSPICR:
  fields:
  - {name: RORIC, bit_offset: 0, bit_size: 1}
  - {name: RTIC, bit_offset: 1, bit_size: 1}
fieldset/SSPDMACR:
  fields:
  - {name: RXDMAE, bit_offset: 0, bit_size: 1}
  - {name: TXDMAE, bit_offset: 1, bit_size: 1}
fieldset/SSPPERIPHID0:
  fields:
  - {name: PARTNUMBER0, bit_offset: 0, bit_size: 8}
fieldset/SSPPERIPHID1:
  fields:
  - {name: PARTNUMBER1, bit_offset: 0, bit_size: 4}
  - {name: DESIGNER0, bit_offset: 4, bit_size: 4}
fieldset/SSPPERIPHID2:
  fields:
  - {name: DESIGNER1, bit_offset: 0, bit_size: 4}
  - {name: REVISION, bit_offset: 4, bit_size: 4}
fieldset/SSPPERIPHID3:
  fields:
  - {name: CONFIGURATION, bit_offset: 0, bit_size: 8}
fieldset/SSPPCELLID0:
  fields:
  - {name: SSPPCELLID0, bit_offset: 0, bit_size: 8}
fieldset/SSPPCELLID1:
  fields:
  - {name: SSPPCELLID1, bit_offset: 0, bit_size: 8}
fieldset/SSPPCELLID2:
  fields:
  - {name: SSPPCELLID2, bit_offset: 0, bit_size: 8}
fieldset/SSPPCELLID3:
  fields:
  - {name: SSPPCELLID3, bit_offset: 0, bit_size: 8}
enum/FRF:
  bit_size: 2
  variants:
  - {name: MOTOROLA, value: 0}
  - {name: TI, value: 1}
  - {name: MICROWIRE, value: 2}
