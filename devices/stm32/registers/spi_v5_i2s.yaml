block/SPI:
  description: "Synchronous serial master or slave, with I2S on some instances"
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0x0, description: "On/off, start, suspend and checksum seeds"}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2, reset_value: 0x0, description: Length of the transfer}
  - {name: CFG1, byte_offset: 0x8, fieldset: CFG1, reset_value: 0x70007, description: "Frame size, FIFO threshold, DMA, checksum and clock rate"}
  - {name: CFG2, byte_offset: 0xC, fieldset: CFG2, reset_value: 0x0, description: "Role, clock mode, select handling and pin options"}
  - {name: IER, byte_offset: 0x10, fieldset: IER, reset_value: 0x0, description: Chooses which flags raise the interrupt}
  - {name: SR, byte_offset: 0x14, fieldset: SR, access: Read, reset_value: 0x1002, description: "FIFO state, progress and error flags"}
  - {name: IFCR, byte_offset: 0x18, fieldset: IFCR, access: Write, reset_value: 0x0, description: Writing 1 clears the matching SR flag}
  - {name: TXDR16, byte_offset: 0x20, bit_size: 16, access: Write, reset_value: 0x0, description: Pushes two bytes into the send FIFO}
  - {name: TXDR32, byte_offset: 0x20, access: Write, reset_value: 0x0, description: Pushes four bytes into the send FIFO}
  - {name: TXDR8, byte_offset: 0x20, bit_size: 8, access: Write, reset_value: 0x0, description: Pushes one byte into the send FIFO}
  - {name: RXDR16, byte_offset: 0x30, bit_size: 16, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Pops two bytes from the receive FIFO}
  - {name: RXDR32, byte_offset: 0x30, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Pops four bytes from the receive FIFO}
  - {name: RXDR8, byte_offset: 0x30, bit_size: 8, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Pops one byte from the receive FIFO}
  - {name: CRCPOLY, byte_offset: 0x40, fieldset: CRCPOLY, reset_value: 0x107, description: Generator used for the checksum}
  - {name: TXCRC, byte_offset: 0x44, fieldset: TXCRC, access: Read, reset_value: 0x0, description: Running checksum of sent frames}
  - {name: RXCRC, byte_offset: 0x48, fieldset: RXCRC, access: Read, reset_value: 0x0, description: Running checksum of received frames}
  - {name: UDRDR, byte_offset: 0x4C, fieldset: UDRDR, reset_value: 0x0, description: Filler a slave sends when it runs dry}
  - {name: I2SCFGR, byte_offset: 0x50, fieldset: I2SCFGR, reset_value: 0x0, description: "Audio role, standard, sample format and clock divider"}
fieldset/CFG1:
  fields:
  - {name: DSIZE, bit_offset: 0, bit_size: 5, description: "Bits in each frame, minus one"}
  - {name: FTHLV, bit_offset: 5, bit_size: 4, enum: FTHLV, description: Frames that make up one FIFO packet}
  - {name: UDRCFG, bit_offset: 9, bit_size: 1, enum: UDRCFG, description: What a slave sends when it runs dry}
  - {name: RXDMAEN, bit_offset: 14, bit_size: 1, description: Requests DMA when RXP is set}
  - {name: TXDMAEN, bit_offset: 15, bit_size: 1, description: Requests DMA when TXP is set}
  - {name: CRCSIZE, bit_offset: 16, bit_size: 5, description: "Checksum bits sent and compared, minus one"}
  - {name: CRCEN, bit_offset: 22, bit_size: 1, description: Computes a checksum over the frames}
  - {name: MBR, bit_offset: 28, bit_size: 3, enum: MBR, description: Divider that makes SCK as master}
  - {name: BPASS, bit_offset: 31, bit_size: 1, description: "Runs SCK at the kernel clock, ignoring MBR"}
fieldset/CFG2:
  fields:
  - {name: MSSI, bit_offset: 0, bit_size: 4, description: Extra SCK periods between select and the first frame}
  - {name: MIDI, bit_offset: 4, bit_size: 4, description: Idle SCK periods inserted between frames}
  - {name: RDIOM, bit_offset: 13, bit_size: 1, enum: RDIOM, description: Whether the master obeys the RDY pin}
  - {name: RDIOP, bit_offset: 14, bit_size: 1, enum: RDIOP, description: Level of RDY that means ready}
  - {name: IOSWP, bit_offset: 15, bit_size: 1, description: Exchanges the roles of MISO and MOSI}
  - {name: COMM, bit_offset: 17, bit_size: 2, enum: COMM, description: Which directions carry data}
  - {name: SP, bit_offset: 19, bit_size: 3, enum: SP, description: Chooses Motorola or TI framing}
  - {name: MASTER, bit_offset: 22, bit_size: 1, enum: MASTER, description: Whether this side drives the clock}
  - {name: LSBFIRST, bit_offset: 23, bit_size: 1, enum: LSBFIRST, description: Order in which bits are shifted}
  - {name: CPHA, bit_offset: 24, bit_size: 1, enum: CPHA, description: Clock edge on which data is sampled}
  - {name: CPOL, bit_offset: 25, bit_size: 1, enum: CPOL, description: Level of SCK between frames}
  - {name: SSM, bit_offset: 26, bit_size: 1, description: Takes slave select from SSI instead of the pin}
  - {name: SSIOP, bit_offset: 28, bit_size: 1, enum: SSIOP, description: Level at which select is active}
  - {name: SSOE, bit_offset: 29, bit_size: 1, description: Drives the select pin as master}
  - {name: SSOM, bit_offset: 30, bit_size: 1, enum: SSOM, description: Whether select is released between frames}
  - {name: AFCNTR, bit_offset: 31, bit_size: 1, description: Keeps driving the pins while SPE is 0}
fieldset/CR1:
  fields:
  - {name: SPE, bit_offset: 0, bit_size: 1, description: Switches the interface on}
  - {name: MASRX, bit_offset: 8, bit_size: 1, description: Pauses the master's clock before the receive FIFO overflows}
  - {name: CSTART, bit_offset: 9, bit_size: 1, write_effect: OneToSet, description: "Starts a master transfer; reads 1 until it ends"}
  - {name: CSUSP, bit_offset: 10, bit_size: 1, access: Write, description: Pauses the master after the current frame}
  - {name: HDDIR, bit_offset: 11, bit_size: 1, enum: HDDIR, description: Direction of the shared line in half duplex}
  - {name: SSI, bit_offset: 12, bit_size: 1, description: Stands in for the select pin while SSM is set}
  - {name: CRC33_17, bit_offset: 13, bit_size: 1, description: Adds the implied top bit for a full-width polynomial}
  - {name: RCRCINI, bit_offset: 14, bit_size: 1, enum: RCRCINI, description: Seed of the receive checksum}
  - {name: TCRCINI, bit_offset: 15, bit_size: 1, enum: TCRCINI, description: Seed of the send checksum}
  - {name: IOLOCK, bit_offset: 16, bit_size: 1, description: Write-protects CFG2 until SPE next goes to 0}
fieldset/CR2:
  fields:
  - {name: TSIZE, bit_offset: 0, bit_size: 16, description: "Frames to transfer; 0 means no limit"}
fieldset/CRCPOLY:
  fields:
  - {name: CRCPOLY, bit_offset: 0, bit_size: 32, description: "Polynomial coefficients, one per bit"}
fieldset/I2SCFGR:
  fields:
  - {name: MCKOE, bit_offset: 25, bit_size: 1, description: Drives the MCK pin for a codec}
  - {name: ODD, bit_offset: 24, bit_size: 1, enum: ODD, description: Adds one to the audio clock divider}
  - {name: I2SDIV, bit_offset: 16, bit_size: 8, description: Half of the audio clock divider}
  - {name: DATFMT, bit_offset: 14, bit_size: 1, enum: DATFMT, description: Which end of the data register samples sit at}
  - {name: WSINV, bit_offset: 13, bit_size: 1, description: Flips the polarity of the WS line}
  - {name: FIXCH, bit_offset: 12, bit_size: 1, enum: FIXCH, description: Whether a slave expects slots of exactly CHLEN}
  - {name: CKPOL, bit_offset: 11, bit_size: 1, enum: CKPOL, description: Resting level of the audio bit clock}
  - {name: CHLEN, bit_offset: 10, bit_size: 1, enum: CHLEN, description: Bit clocks in each audio channel slot}
  - {name: DATLEN, bit_offset: 8, bit_size: 2, enum: DATLEN, description: Bits in each audio sample}
  - {name: PCMSYNC, bit_offset: 7, bit_size: 1, enum: PCMSYNC, description: Width of the sync pulse in PCM framing}
  - {name: I2SSTD, bit_offset: 4, bit_size: 2, enum: I2SSTD, description: Audio framing convention}
  - {name: I2SCFG, bit_offset: 1, bit_size: 3, enum: I2SCFG, description: Audio role and direction}
  - {name: I2SMOD, bit_offset: 0, bit_size: 1, description: Makes the block speak I2S instead of SPI}
fieldset/IER:
  fields:
  - {name: RXPIE, bit_offset: 0, bit_size: 1, description: Interrupts when RXP is set}
  - {name: TXPIE, bit_offset: 1, bit_size: 1, description: "Interrupts on TXP; hardware clears it when TXTF rises"}
  - {name: DXPIE, bit_offset: 2, bit_size: 1, description: "Interrupts on DXP; hardware clears it when TXTF rises"}
  - {name: EOTIE, bit_offset: 3, bit_size: 1, description: "Interrupts when EOT, SUSP or TXC is set"}
  - {name: TXTFIE, bit_offset: 4, bit_size: 1, description: Interrupts when TXTF is set}
  - {name: UDRIE, bit_offset: 5, bit_size: 1, description: Interrupts when UDR is set}
  - {name: OVRIE, bit_offset: 6, bit_size: 1, description: Interrupts when OVR is set}
  - {name: CRCEIE, bit_offset: 7, bit_size: 1, description: Interrupts when CRCE is set}
  - {name: TIFREIE, bit_offset: 8, bit_size: 1, description: Interrupts when TIFRE is set}
  - {name: MODFIE, bit_offset: 9, bit_size: 1, description: Interrupts when MODF is set}
fieldset/IFCR:
  fields:
  - {name: EOTC, bit_offset: 3, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears EOT in SR}
  - {name: TXTFC, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears TXTF in SR}
  - {name: UDRC, bit_offset: 5, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears UDR in SR}
  - {name: OVRC, bit_offset: 6, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears OVR in SR}
  - {name: CRCEC, bit_offset: 7, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears CRCE in SR}
  - {name: TIFREC, bit_offset: 8, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears TIFRE in SR}
  - {name: MODFC, bit_offset: 9, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears MODF in SR}
  - {name: SUSPC, bit_offset: 11, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears SUSP in SR}
fieldset/RXCRC:
  fields:
  - {name: RXCRC, bit_offset: 0, bit_size: 32, access: Read, description: Checksum of the frames received so far}
fieldset/SR:
  fields:
  - {name: RXP, bit_offset: 0, bit_size: 1, description: A whole packet can be read}
  - {name: TXP, bit_offset: 1, bit_size: 1, description: A whole packet can be written}
  - {name: DXP, bit_offset: 2, bit_size: 1, description: RXP and TXP are both set}
  - {name: EOT, bit_offset: 3, bit_size: 1, description: All TSIZE frames have been exchanged}
  - {name: TXTF, bit_offset: 4, bit_size: 1, description: All TSIZE frames have entered the send FIFO}
  - {name: UDR, bit_offset: 5, bit_size: 1, description: A slave was clocked with nothing to send}
  - {name: OVR, bit_offset: 6, bit_size: 1, description: A frame arrived with no room to store it}
  - {name: CRCE, bit_offset: 7, bit_size: 1, description: The received checksum did not match}
  - {name: TIFRE, bit_offset: 8, bit_size: 1, description: A sync pulse came in mid-frame}
  - {name: MODF, bit_offset: 9, bit_size: 1, description: Another master asserted this master's select input}
  - {name: SUSP, bit_offset: 11, bit_size: 1, description: The master has paused}
  - {name: TXC, bit_offset: 12, bit_size: 1, description: The send FIFO is empty and the bus is quiet}
  - {name: RXPLVL, bit_offset: 13, bit_size: 2, enum: RXPLVL, description: "Leftover frames in the receive FIFO, short of a word"}
  - {name: RXWNE, bit_offset: 15, bit_size: 1, enum: RXWNE, description: Whether the receive FIFO holds a whole word}
  - {name: CTSIZE, bit_offset: 16, bit_size: 16, description: "Frames still to go; unreliable while the bus is active"}
fieldset/TXCRC:
  fields:
  - {name: TXCRC, bit_offset: 0, bit_size: 32, access: Read, description: Checksum of the frames sent so far}
fieldset/UDRDR:
  fields:
  - {name: UDRDR, bit_offset: 0, bit_size: 32, description: Frame sent in place of missing data}
enum/CHLEN:
  description: Width of an audio channel slot
  bit_size: 1
  variants:
  - {name: Bits16, value: 0, description: Slots of 16 clocks}
  - {name: Bits32, value: 1, description: Slots of 32 clocks}
enum/CKPOL:
  description: Resting level of the bit clock
  bit_size: 1
  variants:
  - {name: IdleLow, value: 0, description: The clock rests at 0}
  - {name: IdleHigh, value: 1, description: The clock rests at 1}
enum/COMM:
  description: Directions in use
  bit_size: 2
  variants:
  - {name: FullDuplex, value: 0, description: Sends and receives at once}
  - {name: Transmitter, value: 1, description: Only sends}
  - {name: Receiver, value: 2, description: Only receives}
  - {name: HalfDuplex, value: 3, description: "One line, turned around by HDDIR"}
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
enum/DATFMT:
  description: Position of a sample in the data register
  bit_size: 1
  variants:
  - {name: RightAligned, value: 0, description: Sample occupies the low bits}
  - {name: LeftAligned, value: 1, description: Sample occupies the high bits}
enum/DATLEN:
  description: Width of an audio sample
  bit_size: 2
  variants:
  - {name: Bits16, value: 0, description: Samples of 16 bits}
  - {name: Bits24, value: 1, description: Samples of 24 bits}
  - {name: Bits32, value: 2, description: Samples of 32 bits}
enum/FIXCH:
  description: Slot length that an audio slave accepts
  bit_size: 1
  variants:
  - {name: NotFixed, value: 0, description: "Any length; CHLEN is ignored"}
  - {name: Fixed, value: 1, description: Only the length in CHLEN}
enum/FTHLV:
  description: Size of a FIFO packet
  bit_size: 4
  variants:
  - {name: OneFrame, value: 0, description: Packets of 1 frame}
  - {name: TwoFrames, value: 1, description: Packets of 2 frames}
  - {name: ThreeFrames, value: 2, description: Packets of 3 frames}
  - {name: FourFrames, value: 3, description: Packets of 4 frames}
  - {name: FiveFrames, value: 4, description: Packets of 5 frames}
  - {name: SixFrames, value: 5, description: Packets of 6 frames}
  - {name: SevenFrames, value: 6, description: Packets of 7 frames}
  - {name: EightFrames, value: 7, description: Packets of 8 frames}
  - {name: NineFrames, value: 8, description: Packets of 9 frames}
  - {name: TenFrames, value: 9, description: Packets of 10 frames}
  - {name: ElevenFrames, value: 10, description: Packets of 11 frames}
  - {name: TwelveFrames, value: 11, description: Packets of 12 frames}
  - {name: ThirteenFrames, value: 12, description: Packets of 13 frames}
  - {name: FourteenFrames, value: 13, description: Packets of 14 frames}
  - {name: FifteenFrames, value: 14, description: Packets of 15 frames}
  - {name: SixteenFrames, value: 15, description: Packets of 16 frames}
enum/HDDIR:
  description: Direction of the single data line
  bit_size: 1
  variants:
  - {name: Receiver, value: 0, description: The line is an input}
  - {name: Transmitter, value: 1, description: The line is driven}
enum/I2SCFG:
  description: Role and direction on the audio bus
  bit_size: 3
  variants:
  - {name: SlaveTx, value: 0, description: Sends on an external clock}
  - {name: SlaveRx, value: 1, description: Receives on an external clock}
  - {name: MasterTx, value: 2, description: Drives the clock and sends}
  - {name: MasterRx, value: 3, description: Drives the clock and receives}
  - {name: SlaveFullDuplex, value: 4, description: Sends and receives on an external clock}
  - {name: MasterFullDuplex, value: 5, description: "Drives the clock, sends and receives"}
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
enum/MASTER:
  description: Role on the bus
  bit_size: 1
  variants:
  - {name: Slave, value: 0, description: Follows an external SCK}
  - {name: Master, value: 1, description: Generates SCK}
enum/MBR:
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
enum/ODD:
  description: Parity of the audio clock divider
  bit_size: 1
  variants:
  - {name: Even, value: 0, description: Divides by twice I2SDIV}
  - {name: Odd, value: 1, description: "Divides by twice I2SDIV, plus one"}
enum/PCMSYNC:
  description: Length of the PCM sync pulse
  bit_size: 1
  variants:
  - {name: Short, value: 0, description: Lasts one bit clock}
  - {name: Long, value: 1, description: Lasts 13 bit clocks}
enum/RCRCINI:
  description: Starting value of RXCRC
  bit_size: 1
  variants:
  - {name: AllZeros, value: 0, description: Starts with every bit clear}
  - {name: AllOnes, value: 1, description: Starts with every bit set}
enum/RDIOM:
  description: Source of the ready signal
  bit_size: 1
  variants:
  - {name: PermanentlyActive, value: 0, description: The slave is assumed always ready}
  - {name: FromInput, value: 1, description: The RDY pin paces the master}
enum/RDIOP:
  description: Active level of RDY
  bit_size: 1
  variants:
  - {name: ReadyHigh, value: 0, description: "1 means ready"}
  - {name: ReadyLow, value: 1, description: "0 means ready"}
enum/RXPLVL:
  description: Frames left over after whole words
  bit_size: 2
  variants:
  - {name: ZeroFrames, value: 0, description: None left over}
  - {name: OneFrame, value: 1, description: One left over}
  - {name: TwoFrames, value: 2, description: Two left over}
  - {name: ThreeFrames, value: 3, description: Three left over}
enum/RXWNE:
  description: Receive FIFO fill compared with one word
  bit_size: 1
  variants:
  - {name: LessThan32, value: 0, description: Fewer than four bytes are waiting}
  - {name: AtLeast32, value: 1, description: Four or more bytes are waiting}
enum/SP:
  description: Framing convention on the wire
  bit_size: 3
  variants:
  - {name: Motorola, value: 0, description: Select stays active during the frame}
  - {name: TI, value: 1, description: A select pulse precedes each frame}
enum/SSIOP:
  description: Active level of slave select
  bit_size: 1
  variants:
  - {name: ActiveLow, value: 0, description: "0 selects the slave"}
  - {name: ActiveHigh, value: 1, description: "1 selects the slave"}
enum/SSOM:
  description: Select output between frames
  bit_size: 1
  variants:
  - {name: Asserted, value: 0, description: Stays active for the whole transfer}
  - {name: NotAsserted, value: 1, description: Pulses inactive between frames when MIDI exceeds 1}
enum/TCRCINI:
  description: Starting value of TXCRC
  bit_size: 1
  variants:
  - {name: AllZeros, value: 0, description: Starts with every bit clear}
  - {name: AllOnes, value: 1, description: Starts with every bit set}
enum/UDRCFG:
  description: Filler sent on underrun
  bit_size: 1
  variants:
  - {name: Constant, value: 0, description: The value in UDRDR}
  - {name: RepeatReceived, value: 1, description: An echo of the last frame received}
