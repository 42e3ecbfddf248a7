block/SPI:
  description: "Synchronous serial master or slave, with I2S on some instances"
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0x0, description: "Role, clocking, frame layout and on/off"}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2, reset_value: 0x0, description: "Interrupts, DMA and select output"}
  - {name: SR, byte_offset: 0x8, fieldset: SR, reset_value: 0x2, description: Buffer state and error flags}
  - {name: DR, byte_offset: 0xC, fieldset: DR, reset_value: 0x0, read_effect: ModifyExternal, description: "Frame to send or frame received; reading clears RXNE"}
  - {name: CRCPOLY, byte_offset: 0x10, fieldset: CRCPOLY, reset_value: 0x7, description: Generator used for the checksum}
  - {name: RXCRC, byte_offset: 0x14, fieldset: RXCRC, access: Read, reset_value: 0x0, description: Running checksum of received frames}
  - {name: TXCRC, byte_offset: 0x18, fieldset: TXCRC, access: Read, reset_value: 0x0, description: Running checksum of sent frames}
  - {name: I2SCFGR, byte_offset: 0x1C, fieldset: I2SCFGR, reset_value: 0x0, description: "Audio role, standard and sample format"}
  - {name: I2SPR, byte_offset: 0x20, fieldset: I2SPR, reset_value: 0x2, description: Audio clock divider and MCK output}
fieldset/CR1:
  fields:
  - {name: CPHA, bit_offset: 0, bit_size: 1, enum: CPHA, description: Clock edge on which data is sampled}
  - {name: CPOL, bit_offset: 1, bit_size: 1, enum: CPOL, description: Level of SCK between frames}
  - {name: MSTR, bit_offset: 2, bit_size: 1, enum: MSTR, description: Whether this side drives the clock}
  - {name: BR, bit_offset: 3, bit_size: 3, enum: BR, description: Divider that makes SCK as master}
  - {name: SPE, bit_offset: 6, bit_size: 1, description: Switches the interface on}
  - {name: LSBFIRST, bit_offset: 7, bit_size: 1, enum: LSBFIRST, description: Order in which bits are shifted}
  - {name: SSI, bit_offset: 8, bit_size: 1, description: Stands in for the select pin while SSM is set}
  - {name: SSM, bit_offset: 9, bit_size: 1, description: Takes slave select from SSI instead of the pin}
  - {name: RXONLY, bit_offset: 10, bit_size: 1, enum: RXONLY, description: Listens without driving the data output}
  - {name: DFF, bit_offset: 11, bit_size: 1, enum: DFF, description: Bits in each frame}
  - {name: CRCL, bit_offset: 11, bit_size: 1, enum: CRCL, description: "Checksum width; on F4 this bit is DFF instead"}
  - {name: CRCNEXT, bit_offset: 12, bit_size: 1, enum: CRCNEXT, description: Sends the checksum after the current frame}
  - {name: CRCEN, bit_offset: 13, bit_size: 1, description: Computes a checksum over the frames}
  - {name: BIDIOE, bit_offset: 14, bit_size: 1, enum: BIDIOE, description: Direction of the shared line when BIDIMODE is set}
  - {name: BIDIMODE, bit_offset: 15, bit_size: 1, enum: BIDIMODE, description: Whether both directions share one data line}
fieldset/CR2:
  fields:
  - {name: RXDMAEN, bit_offset: 0, bit_size: 1, description: Requests DMA when RXNE is set}
  - {name: TXDMAEN, bit_offset: 1, bit_size: 1, description: Requests DMA when TXE is set}
  - {name: SSOE, bit_offset: 2, bit_size: 1, description: Drives the select pin as master}
  - {name: NSSP, bit_offset: 3, bit_size: 1, description: "Pulses select between frames; not on F4"}
  - {name: FRF, bit_offset: 4, bit_size: 1, enum: FRF, description: Chooses Motorola or TI framing}
  - {name: ERRIE, bit_offset: 5, bit_size: 1, description: Interrupts when an error flag of SR is set}
  - {name: RXNEIE, bit_offset: 6, bit_size: 1, description: Interrupts when RXNE is set}
  - {name: TXEIE, bit_offset: 7, bit_size: 1, description: Interrupts when TXE is set}
  - {name: DS, bit_offset: 8, bit_size: 4, enum: DS, description: "Bits in each frame; on F4 use DFF instead"}
  - {name: FRXTH, bit_offset: 12, bit_size: 1, enum: FRXTH, description: "FIFO level that sets RXNE; not on F4"}
  - {name: LDMA_RX, bit_offset: 13, bit_size: 1, enum: ODD, description: "Parity of the packed DMA receive count; not on F4"}
  - {name: LDMA_TX, bit_offset: 14, bit_size: 1, enum: ODD, description: "Parity of the packed DMA send count; not on F4"}
fieldset/CRCPOLY:
  fields:
  - {name: CRCPOLY, bit_offset: 0, bit_size: 16, description: "Polynomial coefficients, one per bit"}
fieldset/DR:
  fields:
  - {name: DR, bit_offset: 0, bit_size: 16, description: "Frame to send, or last frame received"}
fieldset/I2SCFGR:
  fields:
  - {name: CHLEN, bit_offset: 0, bit_size: 1, enum: CHLEN, description: Bit clocks in each audio channel slot}
  - {name: DATLEN, bit_offset: 1, bit_size: 2, enum: DATLEN, description: Bits in each audio sample}
  - {name: CKPOL, bit_offset: 3, bit_size: 1, enum: CKPOL, description: Resting level of the audio bit clock}
  - {name: I2SSTD, bit_offset: 4, bit_size: 2, enum: I2SSTD, description: Audio framing convention}
  - {name: PCMSYNC, bit_offset: 7, bit_size: 1, enum: PCMSYNC, description: Width of the sync pulse in PCM framing}
  - {name: I2SCFG, bit_offset: 8, bit_size: 2, enum: I2SCFG, description: Audio role and direction}
  - {name: I2SE, bit_offset: 10, bit_size: 1, description: Switches the audio interface on}
  - {name: I2SMOD, bit_offset: 11, bit_size: 1, description: Makes the block speak I2S instead of SPI}
  - {name: ASTRTEN, bit_offset: 12, bit_size: 1, description: "As I2S slave, starts on the level of WS and not its edge, on the STM32F413"}
fieldset/I2SPR:
  fields:
  - {name: I2SDIV, bit_offset: 0, bit_size: 8, description: "Half of the audio clock divider; at least 2"}
  - {name: ODD, bit_offset: 8, bit_size: 1, enum: ODD, description: Adds one to the audio clock divider}
  - {name: MCKOE, bit_offset: 9, bit_size: 1, description: Drives the MCK pin for a codec}
fieldset/RXCRC:
  fields:
  - {name: RXCRC, bit_offset: 0, bit_size: 16, access: Read, description: Checksum of the frames received so far}
fieldset/SR:
  fields:
  - {name: RXNE, bit_offset: 0, bit_size: 1, access: Read, description: A received frame is waiting in DR}
  - {name: TXE, bit_offset: 1, bit_size: 1, access: Read, description: DR can take the next frame}
  - {name: CHSIDE, bit_offset: 2, bit_size: 1, enum: CHSIDE, access: Read, description: Audio channel that the current sample belongs to}
  - {name: UDR, bit_offset: 3, bit_size: 1, access: Read, read_effect: Clear, description: "An I2S slave had nothing to send; reading SR clears it"}
  - {name: CRCERR, bit_offset: 4, bit_size: 1, write_effect: ZeroToClear, description: The received checksum did not match}
  - {name: MODF, bit_offset: 5, bit_size: 1, access: Read, description: "Select went low as master; read SR, then write CR1"}
  - {name: OVR, bit_offset: 6, bit_size: 1, access: Read, read_effect: Modify, description: "A frame was lost; read DR, then SR, to clear"}
  - {name: BSY, bit_offset: 7, bit_size: 1, access: Read, description: A frame is being shifted or is queued}
  - {name: FRE, bit_offset: 8, bit_size: 1, access: Read, read_effect: Clear, description: "A sync pulse came in mid-frame; reading SR clears it"}
  - {name: FRLVL, bit_offset: 9, bit_size: 2, enum: FRL, access: Read, description: "How full the receive FIFO is; not on F4"}
  - {name: FTLVL, bit_offset: 11, bit_size: 2, enum: FRL, access: Read, description: "How full the send FIFO is; not on F4"}
fieldset/TXCRC:
  fields:
  - {name: TXCRC, bit_offset: 0, bit_size: 16, access: Read, description: Checksum of the frames sent so far}
enum/BIDIMODE:
  description: Number of data lines
  bit_size: 1
  variants:
  - {name: Unidirectional, value: 0, description: Separate MOSI and MISO lines}
  - {name: Bidirectional, value: 1, description: "One line, turned around by BIDIOE"}
enum/BIDIOE:
  description: Direction of the single data line
  bit_size: 1
  variants:
  - {name: Receive, value: 0, description: The line is an input}
  - {name: Transmit, value: 1, description: The line is driven}
enum/BR:
  description: Ratio of the input clock to SCK
  bit_size: 3
  variants:
  - {name: Div2, value: 0, description: Runs at 1/2 of the input clock}
  - {name: Div4, value: 1, description: Runs at 1/4 of the input clock}
  - {name: Div8, value: 2, description: Runs at 1/8 of the input clock}
  - {name: Div16, value: 3, description: Runs at 1/16 of the input clock}
  - {name: Div32, value: 4, description: Runs at 1/32 of the input clock}
  - {name: Div64, value: 5, description: Runs at 1/64 of the input clock}
  - {name: Div128, value: 6, description: Runs at 1/128 of the input clock}
  - {name: Div256, value: 7, description: Runs at 1/256 of the input clock}
enum/CHLEN:
  description: Width of an audio channel slot
  bit_size: 1
  variants:
  - {name: Bits16, value: 0, description: Slots of 16 clocks}
  - {name: Bits32, value: 1, description: Slots of 32 clocks}
enum/CHSIDE:
  description: Side of a stereo pair
  bit_size: 1
  variants:
  - {name: Left, value: 0, description: Sample for the left side}
  - {name: Right, value: 1, description: Sample for the right side}
enum/CKPOL:
  description: Resting level of the bit clock
  bit_size: 1
  variants:
  - {name: IdleLow, value: 0, description: The clock rests at 0}
  - {name: IdleHigh, value: 1, description: The clock rests at 1}
enum/CPHA:
  description: Sampling edge within a bit
  bit_size: 1
  variants:
  - {name: FirstEdge, value: 0, description: Samples on the leading edge}
  - {name: SecondEdge, value: 1, description: Samples on the trailing edge}
enum/CPOL:
  description: Resting level of SCK
  bit_size: 1
  variants:
  - {name: IdleLow, value: 0, description: The clock rests at 0}
  - {name: IdleHigh, value: 1, description: The clock rests at 1}
enum/CRCL:
  description: Width of the checksum
  bit_size: 1
  variants:
  - {name: Bits8, value: 0, description: One checksum byte}
  - {name: Bits16, value: 1, description: Two checksum bytes}
enum/CRCNEXT:
  description: What is sent next
  bit_size: 1
  variants:
  - {name: TxBuffer, value: 0, description: Data written to DR}
  - {name: CRC, value: 1, description: The value of TXCRC}
enum/DATLEN:
  description: Width of an audio sample
  bit_size: 2
  variants:
  - {name: Bits16, value: 0, description: Samples of 16 bits}
  - {name: Bits24, value: 1, description: Samples of 24 bits}
  - {name: Bits32, value: 2, description: Samples of 32 bits}
enum/DFF:
  description: Width of a frame
  bit_size: 1
  variants:
  - {name: Bits8, value: 0, description: Frames of 8 bits}
  - {name: Bits16, value: 1, description: Frames of 16 bits}
enum/DS:
  description: "Width of a frame, on parts with FIFOs"
  bit_size: 4
  variants:
  - {name: Bits4, value: 3, description: Frames of 4 bits}
  - {name: Bits5, value: 4, description: Frames of 5 bits}
  - {name: Bits6, value: 5, description: Frames of 6 bits}
  - {name: Bits7, value: 6, description: Frames of 7 bits}
  - {name: Bits8, value: 7, description: Frames of 8 bits}
  - {name: Bits9, value: 8, description: Frames of 9 bits}
  - {name: Bits10, value: 9, description: Frames of 10 bits}
  - {name: Bits11, value: 10, description: Frames of 11 bits}
  - {name: Bits12, value: 11, description: Frames of 12 bits}
  - {name: Bits13, value: 12, description: Frames of 13 bits}
  - {name: Bits14, value: 13, description: Frames of 14 bits}
  - {name: Bits15, value: 14, description: Frames of 15 bits}
  - {name: Bits16, value: 15, description: Frames of 16 bits}
enum/FRF:
  description: Framing convention on the wire
  bit_size: 1
  variants:
  - {name: Motorola, value: 0, description: Select stays active during the frame}
  - {name: TI, value: 1, description: A select pulse precedes each frame}
enum/FRL:
  description: Fill level of a four-byte FIFO
  bit_size: 2
  variants:
  - {name: Empty, value: 0, description: Holds no data}
  - {name: Quarter, value: 1, description: Holds one byte}
  - {name: Half, value: 2, description: Holds two bytes}
  - {name: Full, value: 3, description: Holds more than two bytes}
enum/FRXTH:
  description: Data needed to set RXNE
  bit_size: 1
  variants:
  - {name: Half, value: 0, description: Two bytes}
  - {name: Quarter, value: 1, description: One byte}
enum/I2SCFG:
  description: Role and direction on the audio bus
  bit_size: 2
  variants:
  - {name: SlaveTx, value: 0, description: Sends on an external clock}
  - {name: SlaveRx, value: 1, description: Receives on an external clock}
  - {name: MasterTx, value: 2, description: Drives the clock and sends}
  - {name: MasterRx, value: 3, description: Drives the clock and receives}
enum/I2SSTD:
  description: Placement of samples in an audio frame
  bit_size: 2
  variants:
  - {name: Philips, value: 0, description: Data begins one clock after WS changes}
  - {name: MSB, value: 1, description: Data sits at the start of the slot}
  - {name: LSB, value: 2, description: Data sits at the end of the slot}
  - {name: PCM, value: 3, description: A sync pulse marks each frame}
enum/LSBFIRST:
  description: Bit order on the wire
  bit_size: 1
  variants:
  - {name: MSBFirst, value: 0, description: Highest bit goes first}
  - {name: LSBFirst, value: 1, description: Bit 0 goes first}
enum/MSTR:
  description: Role on the bus
  bit_size: 1
  variants:
  - {name: Slave, value: 0, description: Follows an external SCK}
  - {name: Master, value: 1, description: Generates SCK}
enum/ODD:
  description: Parity of a divider or count
  bit_size: 1
  variants:
  - {name: Even, value: 0, description: A multiple of two}
  - {name: Odd, value: 1, description: One more than a multiple of two}
enum/PCMSYNC:
  description: Length of the PCM sync pulse
  bit_size: 1
  variants:
  - {name: Short, value: 0, description: Lasts one bit clock}
  - {name: Long, value: 1, description: Lasts 13 bit clocks}
enum/RXONLY:
  description: Whether the data output is driven
  bit_size: 1
  variants:
  - {name: FullDuplex, value: 0, description: Sends while receiving}
  - {name: OutputDisabled, value: 1, description: "Only receives; a master clocks without pause"}
