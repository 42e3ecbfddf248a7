block/LPUART:
  description: Serial port that can run from a 32.768 kHz clock
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0x0, description: "Enables, word length, parity and the main interrupts"}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2, reset_value: 0x0, description: "Stop bits, pin options and node address"}
  - {name: CR3, byte_offset: 0x8, fieldset: CR3, reset_value: 0x0, description: "DMA, flow control, FIFO thresholds and the special line modes"}
  - {name: BRR, byte_offset: 0xC, fieldset: BRR_LPUART, reset_value: 0x0, description: Divider from the kernel clock to the bit rate}
  - {name: RQR, byte_offset: 0x18, fieldset: RQR, access: Write, reset_value: 0x0, description: "One-shot commands: flush, break, mute, measure the baud rate"}
  - {name: ISR, byte_offset: 0x1C, fieldset: ISR, access: Read, reset_value: 0xC0, description: "Transmit, receive, FIFO and error flags"}
  - {name: ICR, byte_offset: 0x20, fieldset: ICR, access: Write, reset_value: 0x0, description: Acknowledges the flags in ISR}
  - {name: RDR, byte_offset: 0x24, fieldset: DR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading takes the oldest received word}
  - {name: TDR, byte_offset: 0x28, fieldset: DR, reset_value: 0x0, description: Writing queues a word to send}
  - {name: PRESC, byte_offset: 0x2C, fieldset: PRESC, reset_value: 0x0, description: Divides the kernel clock ahead of BRR}
block/USART:
  description: "Serial port with FIFOs, and synchronous and smartcard modes where fitted"
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0x0, description: "Enables, word length, parity and the main interrupts"}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2, reset_value: 0x0, description: "Stop bits, pin options, node address and synchronous clocking"}
  - {name: CR3, byte_offset: 0x8, fieldset: CR3, reset_value: 0x0, description: "DMA, flow control, FIFO thresholds and the special line modes"}
  - {name: BRR, byte_offset: 0xC, fieldset: BRR, reset_value: 0x0, description: Divider from the peripheral clock to the bit rate}
  - {name: GTPR, byte_offset: 0x10, fieldset: GTPR, reset_value: 0x0, description: Timing for the smartcard and IrDA modes}
  - {name: RTOR, byte_offset: 0x14, fieldset: RTOR, reset_value: 0x0, description: "Silence limit for reception, and smartcard block size"}
  - {name: RQR, byte_offset: 0x18, fieldset: RQR, access: Write, reset_value: 0x0, description: "One-shot commands: flush, break, mute, measure the baud rate"}
  - {name: ISR, byte_offset: 0x1C, fieldset: ISR, access: Read, reset_value: 0xC0, description: "Transmit, receive, FIFO and error flags"}
  - {name: ICR, byte_offset: 0x20, fieldset: ICR, access: Write, reset_value: 0x0, description: Acknowledges the flags in ISR}
  - {name: RDR, byte_offset: 0x24, fieldset: DR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: Reading takes the oldest received word}
  - {name: TDR, byte_offset: 0x28, fieldset: DR, reset_value: 0x0, description: Writing queues a word to send}
  - {name: PRESC, byte_offset: 0x2C, fieldset: PRESC, reset_value: 0x0, description: Divides the kernel clock ahead of BRR}
fieldset/BRR:
  fields:
  - {name: BRR, bit_offset: 0, bit_size: 16, description: Clock cycles per bit when oversampling by 16}
fieldset/BRR_LPUART:
  fields:
  - {name: BRR, bit_offset: 0, bit_size: 20, description: Clock cycles per bit times 256}
fieldset/CR1:
  fields:
  - {name: UE, bit_offset: 0, bit_size: 1, description: "Turns the port on; most settings need it off"}
  - {name: UESM, bit_offset: 1, bit_size: 1, description: Lets the port wake the chip from Stop mode}
  - {name: RE, bit_offset: 2, bit_size: 1, description: Turns reception on}
  - {name: TE, bit_offset: 3, bit_size: 1, description: Turns transmission on}
  - {name: IDLEIE, bit_offset: 4, bit_size: 1, description: Interrupts when the line goes idle}
  - {name: RXNEIE, bit_offset: 5, bit_size: 1, description: Interrupts when data arrives or overruns}
  - {name: TCIE, bit_offset: 6, bit_size: 1, description: Interrupts when the last frame has left}
  - {name: TXEIE, bit_offset: 7, bit_size: 1, description: Interrupts while there is room for data to send}
  - {name: PEIE, bit_offset: 8, bit_size: 1, description: Interrupts on wrong parity}
  - {name: PS, bit_offset: 9, bit_size: 1, enum: PS, description: Even or odd parity}
  - {name: PCE, bit_offset: 10, bit_size: 1, description: "Uses the word's top bit for parity, sent and checked"}
  - {name: WAKE, bit_offset: 11, bit_size: 1, enum: WAKE, description: What ends mute mode}
  - {name: M0, bit_offset: 12, bit_size: 1, enum: M0, description: "Bits per word, parity included"}
  - {name: MME, bit_offset: 13, bit_size: 1, description: Allows the receiver to be muted}
  - {name: CMIE, bit_offset: 14, bit_size: 1, description: Interrupts when a character equal to ADD arrives}
  - {name: OVER8, bit_offset: 15, bit_size: 1, enum: OVER8, description: Samples taken per bit}
  - {name: DEDT, bit_offset: 16, bit_size: 5, description: Sample times that DE stays asserted after the last stop bit}
  - {name: DEAT, bit_offset: 21, bit_size: 5, description: Sample times that DE is asserted before the start bit}
  - {name: RTOIE, bit_offset: 26, bit_size: 1, description: Interrupts when the line is silent for RTO}
  - {name: EOBIE, bit_offset: 27, bit_size: 1, description: Interrupts when a smartcard block is complete}
  - {name: M1, bit_offset: 28, bit_size: 1, enum: M1, description: "Selects 7-bit words; M0 must then be 0"}
  - {name: FIFOEN, bit_offset: 29, bit_size: 1, description: Buffers both directions through FIFOs}
  - {name: TXFEIE, bit_offset: 30, bit_size: 1, description: Interrupts when the transmit FIFO has drained}
  - {name: RXFFIE, bit_offset: 31, bit_size: 1, description: Interrupts when the receive FIFO has no room}
fieldset/CR2:
  fields:
  - {name: SLVEN, bit_offset: 0, bit_size: 1, description: "Takes the clock from CK, as an SPI slave does"}
  - {name: DIS_NSS, bit_offset: 3, bit_size: 1, description: "As synchronous slave, ignores the NSS pin"}
  - {name: ADDM, bit_offset: 4, bit_size: 1, enum: ADDM, description: How many bits of ADD are compared}
  - {name: LBDL, bit_offset: 5, bit_size: 1, enum: LBDL, description: Low bits that count as a LIN break}
  - {name: LBDIE, bit_offset: 6, bit_size: 1, description: Interrupts when a LIN break arrives}
  - {name: LBCL, bit_offset: 8, bit_size: 1, description: Pulses CK for the final data bit too}
  - {name: CPHA, bit_offset: 9, bit_size: 1, enum: CPHA, description: CK edge on which data is sampled}
  - {name: CPOL, bit_offset: 10, bit_size: 1, enum: CPOL, description: Level of CK at rest}
  - {name: CLKEN, bit_offset: 11, bit_size: 1, description: Drives the clock out on CK}
  - {name: STOP, bit_offset: 12, bit_size: 2, enum: STOP, description: Length of the stop period}
  - {name: LINEN, bit_offset: 14, bit_size: 1, description: Turns on sending and detecting LIN breaks}
  - {name: SWAP, bit_offset: 15, bit_size: 1, description: Exchanges the roles of the TX and RX pins}
  - {name: RXINV, bit_offset: 16, bit_size: 1, description: Treats RX as idling low}
  - {name: TXINV, bit_offset: 17, bit_size: 1, description: Makes TX idle low}
  - {name: DATAINV, bit_offset: 18, bit_size: 1, description: "Flips the data and parity bits, both ways"}
  - {name: MSBFIRST, bit_offset: 19, bit_size: 1, enum: MSBFIRST, description: Bit order on the wire}
  - {name: ABREN, bit_offset: 20, bit_size: 1, description: Sets BRR by timing an incoming character}
  - {name: ABRMOD, bit_offset: 21, bit_size: 2, enum: ABRMOD, description: Pattern that the baud rate is measured on}
  - {name: RTOEN, bit_offset: 23, bit_size: 1, description: Watches for silence longer than RTOR.RTO}
  - {name: ADD, bit_offset: 24, bit_size: 8, description: "Node address, or the character that sets CMF"}
fieldset/CR3:
  fields:
  - {name: EIE, bit_offset: 0, bit_size: 1, description: "Interrupts on framing, noise, overrun or slave underrun errors"}
  - {name: IREN, bit_offset: 1, bit_size: 1, description: Turns on the infrared encoder and decoder}
  - {name: IRLP, bit_offset: 2, bit_size: 1, enum: IRLP, description: How infrared pulse width is timed}
  - {name: HDSEL, bit_offset: 3, bit_size: 1, description: Sends and receives on the TX wire alone}
  - {name: NACK, bit_offset: 4, bit_size: 1, description: Answers a smartcard's parity errors with a NACK}
  - {name: SCEN, bit_offset: 5, bit_size: 1, description: Turns on the ISO 7816-3 protocol}
  - {name: DMAR, bit_offset: 6, bit_size: 1, description: Requests DMA for received data}
  - {name: DMAT, bit_offset: 7, bit_size: 1, description: Requests DMA for data to send}
  - {name: RTSE, bit_offset: 8, bit_size: 1, description: Asserts RTS only while there is room to receive}
  - {name: CTSE, bit_offset: 9, bit_size: 1, description: Holds transmission back until CTS is asserted}
  - {name: CTSIE, bit_offset: 10, bit_size: 1, description: Interrupts when CTS changes}
  - {name: ONEBIT, bit_offset: 11, bit_size: 1, description: "Samples each bit once, not thrice; no noise detection"}
  - {name: OVRDIS, bit_offset: 12, bit_size: 1, description: "New data overwrites unread data, without setting ORE"}
  - {name: DDRE, bit_offset: 13, bit_size: 1, description: Holds receive DMA back while an error flag is set}
  - {name: DEM, bit_offset: 14, bit_size: 1, description: Controls an RS-485 transceiver through the RTS pin}
  - {name: DEP, bit_offset: 15, bit_size: 1, enum: DEP, description: Level of DE while sending}
  - {name: SCARCNT, bit_offset: 17, bit_size: 3, description: Smartcard retries before an error is flagged}
  - {name: WUS, bit_offset: 20, bit_size: 2, enum: WUS, description: Event that sets WUF}
  - {name: WUFIE, bit_offset: 22, bit_size: 1, description: Interrupts when WUF is set}
  - {name: TXFTIE, bit_offset: 23, bit_size: 1, description: Interrupts when TXFT is set}
  - {name: TCBGTIE, bit_offset: 24, bit_size: 1, description: Interrupts on ISR.TCBGT}
  - {name: RXFTCFG, bit_offset: 25, bit_size: 3, description: "Fill setting RXFT: 0-5 for 1/8, 1/4, 1/2, 3/4, 7/8, full"}
  - {name: RXFTIE, bit_offset: 28, bit_size: 1, description: Interrupts when RXFT is set}
  - {name: TXFTCFG, bit_offset: 29, bit_size: 3, description: "Room setting TXFT: 0-5 for 1/8, 1/4, 1/2, 3/4, 7/8, all"}
fieldset/DR:
  fields:
  - {name: DR, bit_offset: 0, bit_size: 9, description: "One word, received or to be sent"}
fieldset/GTPR:
  fields:
  - {name: PSC, bit_offset: 0, bit_size: 8, description: Divides the clock for smartcard CK or low-power IrDA}
  - {name: GT, bit_offset: 8, bit_size: 8, description: Bit times to wait after each smartcard character}
fieldset/ICR:
  fields:
  - {name: PE, bit_offset: 0, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.PE"}
  - {name: FE, bit_offset: 1, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.FE"}
  - {name: NE, bit_offset: 2, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.NE"}
  - {name: ORE, bit_offset: 3, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.ORE"}
  - {name: IDLE, bit_offset: 4, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.IDLE"}
  - {name: TXFE, bit_offset: 5, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.TXFE"}
  - {name: TC, bit_offset: 6, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.TC"}
  - {name: TCBGT, bit_offset: 7, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.TCBGT"}
  - {name: LBD, bit_offset: 8, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.LBD"}
  - {name: CTS, bit_offset: 9, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.CTSIF"}
  - {name: RTOF, bit_offset: 11, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.RTOF"}
  - {name: EOBF, bit_offset: 12, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.EOBF"}
  - {name: UDR, bit_offset: 13, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.UDR"}
  - {name: CMF, bit_offset: 17, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.CMF"}
  - {name: WUF, bit_offset: 20, bit_size: 1, write_effect: OneToClear, description: "1 clears ISR.WUF"}
fieldset/ISR:
  fields:
  - {name: PE, bit_offset: 0, bit_size: 1, description: A word arrived with wrong parity}
  - {name: FE, bit_offset: 1, bit_size: 1, description: A stop bit was missing}
  - {name: NE, bit_offset: 2, bit_size: 1, description: The samples of a bit disagreed}
  - {name: ORE, bit_offset: 3, bit_size: 1, description: A word was lost because earlier data was unread}
  - {name: IDLE, bit_offset: 4, bit_size: 1, description: The line stayed quiet for a frame after data}
  - {name: RXNE, bit_offset: 5, bit_size: 1, description: Received data is waiting}
  - {name: TC, bit_offset: 6, bit_size: 1, description: All data has left the shift register}
  - {name: TXE, bit_offset: 7, bit_size: 1, description: There is room for another word to send}
  - {name: LBD, bit_offset: 8, bit_size: 1, description: A LIN break arrived}
  - {name: CTSIF, bit_offset: 9, bit_size: 1, description: The CTS input changed}
  - {name: CTS, bit_offset: 10, bit_size: 1, description: "1 while the CTS pin is low (asserted)"}
  - {name: RTOF, bit_offset: 11, bit_size: 1, description: The line was silent for RTOR.RTO bit times}
  - {name: EOBF, bit_offset: 12, bit_size: 1, description: A whole smartcard block has arrived}
  - {name: UDR, bit_offset: 13, bit_size: 1, description: "As synchronous slave, was clocked with nothing to send"}
  - {name: ABRE, bit_offset: 14, bit_size: 1, description: Measuring the baud rate failed}
  - {name: ABRF, bit_offset: 15, bit_size: 1, description: "Measuring the baud rate has ended, well or not"}
  - {name: BUSY, bit_offset: 16, bit_size: 1, description: A frame is coming in}
  - {name: CMF, bit_offset: 17, bit_size: 1, description: A character equal to CR2.ADD arrived}
  - {name: SBKF, bit_offset: 18, bit_size: 1, description: A requested break has yet to be sent}
  - {name: RWU, bit_offset: 19, bit_size: 1, enum: RWU, description: Whether the receiver is muted}
  - {name: WUF, bit_offset: 20, bit_size: 1, description: The event chosen by CR3.WUS happened}
  - {name: TEACK, bit_offset: 21, bit_size: 1, description: The value of CR1.TE has taken effect}
  - {name: REACK, bit_offset: 22, bit_size: 1, description: The value of CR1.RE has taken effect}
  - {name: TXFE, bit_offset: 23, bit_size: 1, description: The transmit FIFO holds nothing}
  - {name: RXFF, bit_offset: 24, bit_size: 1, description: The receive FIFO has no room}
  - {name: TCBGT, bit_offset: 25, bit_size: 1, description: "A smartcard frame left without a NACK, ahead of the guard time"}
  - {name: RXFT, bit_offset: 26, bit_size: 1, description: The receive FIFO has filled to CR3.RXFTCFG}
  - {name: TXFT, bit_offset: 27, bit_size: 1, description: Room in the transmit FIFO has reached CR3.TXFTCFG}
fieldset/PRESC:
  fields:
  - {name: PRESCALER, bit_offset: 0, bit_size: 4, enum: Prescaler, description: Division applied to the kernel clock}
fieldset/RQR:
  fields:
  - {name: ABRRQ, bit_offset: 0, bit_size: 1, description: "1 measures the baud rate again on the next frame"}
  - {name: SBKRQ, bit_offset: 1, bit_size: 1, description: "1 queues a break"}
  - {name: MMRQ, bit_offset: 2, bit_size: 1, description: "1 mutes the receiver"}
  - {name: RXFRQ, bit_offset: 3, bit_size: 1, description: "1 throws away unread data"}
  - {name: TXFRQ, bit_offset: 4, bit_size: 1, description: "1 throws away unsent data"}
fieldset/RTOR:
  fields:
  - {name: RTO, bit_offset: 0, bit_size: 24, description: Bit times of silence that set RTOF}
  - {name: BLEN, bit_offset: 24, bit_size: 8, description: "Smartcard T=1 block size: information plus epilogue bytes, minus one"}
enum/ABRMOD:
  description: Patterns for measuring the baud rate
  bit_size: 2
  variants:
  - {name: Start, value: 0, description: "Times the start bit; the first data bit must be 1"}
  - {name: Edge, value: 1, description: "Times two falling edges; the data must begin 1, 0"}
  - {name: Frame7F, value: 2, description: Expects the character 0x7F}
  - {name: Frame55, value: 3, description: Expects the character 0x55}
enum/ADDM:
  description: Address widths
  bit_size: 1
  variants:
  - {name: Bit4, value: 0, description: Compares the low four bits}
  - {name: Bit7, value: 1, description: Compares all bits below the address mark}
enum/CPHA:
  description: Sampling edges of CK
  bit_size: 1
  variants:
  - {name: First, value: 0, description: Samples on the leading edge}
  - {name: Second, value: 1, description: Samples on the trailing edge}
enum/CPOL:
  description: Resting levels of CK
  bit_size: 1
  variants:
  - {name: Low, value: 0, description: CK rests at 0}
  - {name: High, value: 1, description: CK rests at 1}
enum/DEP:
  description: Levels of DE while sending
  bit_size: 1
  variants:
  - {name: High, value: 0, description: DE is 1 while sending}
  - {name: Low, value: 1, description: DE is 0 while sending}
enum/IRLP:
  description: Infrared pulse timings
  bit_size: 1
  variants:
  - {name: Normal, value: 0, description: Pulses last 3/16 of a bit}
  - {name: LowPower, value: 1, description: Pulses last three periods of the GTPR.PSC clock}
enum/LBDL:
  description: LIN break thresholds
  bit_size: 1
  variants:
  - {name: Bit10, value: 0, description: Ten low bits in a row}
  - {name: Bit11, value: 1, description: Eleven low bits in a row}
enum/M0:
  description: "Word sizes, parity included"
  bit_size: 1
  variants:
  - {name: Bit8, value: 0, description: Eight bits per word}
  - {name: Bit9, value: 1, description: Nine bits per word}
enum/M1:
  description: Whether words have seven bits
  bit_size: 1
  variants:
  - {name: M0, value: 0, description: "Eight or nine bits, as M0 says"}
  - {name: Bit7, value: 1, description: Seven bits per word}
enum/MSBFIRST:
  description: Bit orders
  bit_size: 1
  variants:
  - {name: LSB, value: 0, description: Bit 0 goes first}
  - {name: MSB, value: 1, description: The top bit goes first}
enum/OVER8:
  description: Samples per bit
  bit_size: 1
  variants:
  - {name: Oversampling16, value: 0, description: "16 samples, more tolerant of clock error"}
  - {name: Oversampling8, value: 1, description: "8 samples, doubling the top bit rate"}
enum/Prescaler:
  description: Kernel clock dividers
  bit_size: 4
  variants:
  - {name: Div1, value: 0, description: Full kernel clock rate}
  - {name: Div2, value: 1, description: "1/2 of the kernel clock"}
  - {name: Div4, value: 2, description: "1/4 of the kernel clock"}
  - {name: Div6, value: 3, description: "1/6 of the kernel clock"}
  - {name: Div8, value: 4, description: "1/8 of the kernel clock"}
  - {name: Div10, value: 5, description: "1/10 of the kernel clock"}
  - {name: Div12, value: 6, description: "1/12 of the kernel clock"}
  - {name: Div16, value: 7, description: "1/16 of the kernel clock"}
  - {name: Div32, value: 8, description: "1/32 of the kernel clock"}
  - {name: Div64, value: 9, description: "1/64 of the kernel clock"}
  - {name: Div128, value: 10, description: "1/128 of the kernel clock"}
  - {name: Div256, value: 11, description: "1/256 of the kernel clock"}
enum/PS:
  description: Kinds of parity
  bit_size: 1
  variants:
  - {name: Even, value: 0, description: The count of ones is made even}
  - {name: Odd, value: 1, description: The count of ones is made odd}
enum/RWU:
  description: Whether the receiver listens
  bit_size: 1
  variants:
  - {name: Active, value: 0, description: Receives as usual}
  - {name: Mute, value: 1, description: Ignores data until woken}
enum/STOP:
  description: Stop period lengths
  bit_size: 2
  variants:
  - {name: Stop1, value: 0, description: One bit time}
  - {name: Stop0p5, value: 1, description: Half a bit time}
  - {name: Stop2, value: 2, description: Two bit times}
  - {name: Stop1p5, value: 3, description: One and a half bit times}
enum/WAKE:
  description: Ways out of mute mode
  bit_size: 1
  variants:
  - {name: IdleLine, value: 0, description: A quiet line lasting one frame}
  - {name: AddressMark, value: 1, description: An address word that matches ADD}
enum/WUS:
  description: Events that wake the chip
  bit_size: 2
  variants:
  - {name: Address, value: 0, description: This node's address arrives}
  - {name: Start, value: 2, description: A frame begins}
  - {name: RXNE, value: 3, description: A whole word has arrived}
