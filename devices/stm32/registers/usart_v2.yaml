block/UART:
  description: "Serial port without clock output, smartcard mode or flow control"
  items:
  - {name: SR, byte_offset: 0x0, fieldset: SR, reset_value: 0xC0, description: "Transmit, receive and error flags"}
  - {name: DR, byte_offset: 0x4, fieldset: DR, reset_value: 0x0, read_effect: ModifyExternal, description: "Write to send; reading takes the received word and clears RXNE"}
  - {name: BRR, byte_offset: 0x8, fieldset: BRR, reset_value: 0x0, description: Divider from the peripheral clock to the bit rate}
  - {name: CR1, byte_offset: 0xC, fieldset: CR1, reset_value: 0x0, description: "Enables, word length, parity and the main interrupts"}
  - {name: CR2, byte_offset: 0x10, fieldset: CR2, reset_value: 0x0, description: "Stop bits, LIN and node address"}
  - {name: CR3, byte_offset: 0x14, fieldset: CR3, reset_value: 0x0, description: "DMA, IrDA, single-wire mode and the error interrupt"}
block/USART:
  extends: UART
  description: "Serial port with clock output, smartcard mode and flow control"
  items:
  - {name: CR2, byte_offset: 0x10, fieldset: CR2_USART, reset_value: 0x0, description: "Stop bits, LIN, node address and synchronous clocking"}
  - {name: CR3, byte_offset: 0x14, fieldset: CR3_USART, reset_value: 0x0, description: "DMA, flow control and the special line modes"}
  - {name: GTPR, byte_offset: 0x18, fieldset: GTPR, reset_value: 0x0, description: Timing for the smartcard and IrDA modes}
fieldset/BRR:
  fields:
  - {name: BRR, bit_offset: 0, bit_size: 16, description: "Clock cycles per bit, when oversampling by 16"}
fieldset/CR1:
  fields:
  - {name: SBK, bit_offset: 0, bit_size: 1, description: "Queues a break; hardware clears it once sent"}
  - {name: RWU, bit_offset: 1, bit_size: 1, enum: RWU, description: "Mutes the receiver; hardware clears it on wakeup"}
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
  - {name: UE, bit_offset: 13, bit_size: 1, description: Turns the whole port on}
  - {name: OVER8, bit_offset: 15, bit_size: 1, enum: OVER8, description: Samples taken per bit}
fieldset/CR2:
  fields:
  - {name: ADD, bit_offset: 0, bit_size: 4, description: "This node's address, for waking from mute mode"}
  - {name: LBDL, bit_offset: 5, bit_size: 1, enum: LBDL, description: Low bits that count as a LIN break}
  - {name: LBDIE, bit_offset: 6, bit_size: 1, description: Interrupts when a LIN break arrives}
  - {name: STOP, bit_offset: 12, bit_size: 2, enum: STOP, description: Length of the stop period}
  - {name: LINEN, bit_offset: 14, bit_size: 1, description: Turns on sending and detecting LIN breaks}
fieldset/CR2_USART:
  extends: CR2
  fields:
  - {name: LBCL, bit_offset: 8, bit_size: 1, description: Pulses CK for the final data bit too}
  - {name: CPHA, bit_offset: 9, bit_size: 1, enum: CPHA, description: CK edge on which data is sampled}
  - {name: CPOL, bit_offset: 10, bit_size: 1, enum: CPOL, description: Level of CK at rest}
  - {name: CLKEN, bit_offset: 11, bit_size: 1, description: Drives the clock out on CK}
fieldset/CR3:
  fields:
  - {name: EIE, bit_offset: 0, bit_size: 1, description: "Interrupts on framing, noise or overrun errors, while DMAR is set"}
  - {name: IREN, bit_offset: 1, bit_size: 1, description: Turns on the infrared encoder and decoder}
  - {name: IRLP, bit_offset: 2, bit_size: 1, enum: IRLP, description: How infrared pulse width is timed}
  - {name: HDSEL, bit_offset: 3, bit_size: 1, description: Sends and receives on the TX wire alone}
  - {name: DMAR, bit_offset: 6, bit_size: 1, description: Requests DMA for received data}
  - {name: DMAT, bit_offset: 7, bit_size: 1, description: Requests DMA for data to send}
fieldset/CR3_USART:
  extends: CR3
  fields:
  - {name: NACK, bit_offset: 4, bit_size: 1, description: Answers a smartcard's parity errors with a NACK}
  - {name: SCEN, bit_offset: 5, bit_size: 1, description: Turns on the ISO 7816-3 protocol}
  - {name: RTSE, bit_offset: 8, bit_size: 1, description: Asserts RTS only while there is room to receive}
  - {name: CTSE, bit_offset: 9, bit_size: 1, description: Holds transmission back until CTS is asserted}
  - {name: CTSIE, bit_offset: 10, bit_size: 1, description: Interrupts when CTS changes}
  - {name: ONEBIT, bit_offset: 11, bit_size: 1, description: "Samples each bit once, not thrice; no noise detection"}
fieldset/DR:
  fields:
  - {name: DR, bit_offset: 0, bit_size: 9, description: "One word, received or to be sent"}
fieldset/GTPR:
  fields:
  - {name: PSC, bit_offset: 0, bit_size: 8, description: Divides the clock for smartcard CK or low-power IrDA}
  - {name: GT, bit_offset: 8, bit_size: 8, description: Bit times to wait after each smartcard character}
fieldset/SR:
  fields:
  - {name: PE, bit_offset: 0, bit_size: 1, access: Read, description: "Wrong parity arrived; read SR then DR to clear"}
  - {name: FE, bit_offset: 1, bit_size: 1, access: Read, description: "A stop bit was missing; read SR then DR to clear"}
  - {name: NE, bit_offset: 2, bit_size: 1, access: Read, description: "A bit's samples disagreed; read SR then DR to clear"}
  - {name: ORE, bit_offset: 3, bit_size: 1, access: Read, description: "A received word was lost; read SR then DR to clear"}
  - {name: IDLE, bit_offset: 4, bit_size: 1, access: Read, description: "The line went quiet; read SR then DR to clear"}
  - {name: RXNE, bit_offset: 5, bit_size: 1, write_effect: ZeroToClear, description: Received data is waiting}
  - {name: TC, bit_offset: 6, bit_size: 1, write_effect: ZeroToClear, description: All data has left the shift register}
  - {name: TXE, bit_offset: 7, bit_size: 1, access: Read, description: There is room for another word to send}
  - {name: LBD, bit_offset: 8, bit_size: 1, write_effect: ZeroToClear, description: A LIN break arrived}
  - {name: CTS, bit_offset: 9, bit_size: 1, write_effect: ZeroToClear, description: The CTS input changed}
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
enum/OVER8:
  description: Samples per bit
  bit_size: 1
  variants:
  - {name: Oversampling16, value: 0, description: "16 samples, more tolerant of clock error"}
  - {name: Oversampling8, value: 1, description: "8 samples, doubling the top bit rate"}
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
