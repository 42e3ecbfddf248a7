block/PSSI:
  description: "8-bit or 16-bit parallel port for clocked data"
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x40000000, description: "Enable, direction, bus width, handshake signals and DMA"}
  - {name: SR, byte_offset: 0x4, fieldset: SR, access: Read, reset_value: 0x0, description: Shows whether the FIFO can move one byte or four}
  - {name: RIS, byte_offset: 0x8, fieldset: RIS, access: Read, reset_value: 0x0, description: "Overrun or underrun flag, whether enabled or not"}
  - {name: IER, byte_offset: 0xC, fieldset: IER, reset_value: 0x0, description: Lets an overrun or underrun raise the interrupt}
  - {name: MIS, byte_offset: 0x10, fieldset: MIS, access: Read, reset_value: 0x0, description: "Overrun or underrun flag, shown only when enabled"}
  - {name: ICR, byte_offset: 0x14, fieldset: ICR, access: Write, reset_value: 0x0, description: Write 1 to clear the overrun or underrun flag}
  - {name: DR, byte_offset: 0x28, fieldset: DR, reset_value: 0x0, read_effect: ModifyExternal, description: Pushes to or pops from the data FIFO}
fieldset/CR:
  fields:
  - {name: CKPOL, bit_offset: 5, bit_size: 1, enum: CKPOL}
  - {name: DEPOL, bit_offset: 6, bit_size: 1, enum: DEPOL}
  - {name: RDYPOL, bit_offset: 8, bit_size: 1, enum: RDYPOL}
  - {name: EDM, bit_offset: 10, bit_size: 2, enum: EDM}
  - {name: ENABLE, bit_offset: 14, bit_size: 1}
  - {name: DERDYCFG, bit_offset: 18, bit_size: 3, enum: DERDYCFG}
  - {name: DMAEN, bit_offset: 30, bit_size: 1}
  - {name: OUTEN, bit_offset: 31, bit_size: 1, enum: OUTEN}
fieldset/DR:
  fields:
  - {name: BYTE, bit_offset: 0, bit_size: 8, array: {len: 4, stride: 8}}
fieldset/ICR:
  fields:
  - {name: OVR_ISC, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/IER:
  fields:
  - {name: OVR_IE, bit_offset: 1, bit_size: 1}
fieldset/MIS:
  fields:
  - {name: OVR_MIS, bit_offset: 1, bit_size: 1, access: Read}
fieldset/RIS:
  fields:
  - {name: OVR_RIS, bit_offset: 1, bit_size: 1, access: Read}
fieldset/SR:
  fields:
  - {name: RTT4B, bit_offset: 2, bit_size: 1, access: Read}
  - {name: RTT1B, bit_offset: 3, bit_size: 1, access: Read}
enum/CKPOL:
  bit_size: 1
  variants:
  - {name: FallingEdge, value: 0}
  - {name: RisingEdge, value: 1}
enum/DEPOL:
  bit_size: 1
  variants:
  - {name: ActiveLow, value: 0}
  - {name: ActiveHigh, value: 1}
enum/DERDYCFG:
  bit_size: 3
  variants:
  - {name: Disabled, value: 0}
  - {name: Rdy, value: 1}
  - {name: De, value: 2}
  - {name: RdyDeAlt, value: 3}
  - {name: RdyDe, value: 4}
  - {name: RdyRemapped, value: 5}
  - {name: DeRemapped, value: 6}
  - {name: RdyDeBidi, value: 7}
enum/EDM:
  bit_size: 2
  variants:
  - {name: BitWidth8, value: 0}
  - {name: BitWidth16, value: 3}
enum/OUTEN:
  bit_size: 1
  variants:
  - {name: ReceiveMode, value: 0}
  - {name: TransmitMode, value: 1}
enum/RDYPOL:
  bit_size: 1
  variants:
  - {name: ActiveLow, value: 0}
  - {name: ActiveHigh, value: 1}
