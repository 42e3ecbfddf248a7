block/I2C:
  description: "Two-wire bus master and slave, with SMBus support"
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0x0, description: "On/off, bus conditions, acknowledge and SMBus options"}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2, reset_value: 0x0, description: "Input clock rate, interrupts and DMA"}
  - {name: OAR1, byte_offset: 0x8, fieldset: OAR1, reset_value: 0x0, description: First address answered as a slave}
  - {name: OAR2, byte_offset: 0xC, fieldset: OAR2, reset_value: 0x0, description: Second address answered as a slave}
  - {name: DR, byte_offset: 0x10, fieldset: DR, reset_value: 0x0, read_effect: ModifyExternal, description: "Byte to send or byte received; reading clears RXNE"}
  - {name: SR1, byte_offset: 0x14, fieldset: SR1, reset_value: 0x0, description: "Event and error flags; reading begins several clear sequences"}
  - {name: SR2, byte_offset: 0x18, fieldset: SR2, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Bus state; reading after SR1 clears ADDR"}
  - {name: CCR, byte_offset: 0x1C, fieldset: CCR, reset_value: 0x0, description: SCL rate and duty cycle as master}
  - {name: TRISE, byte_offset: 0x20, fieldset: TRISE, reset_value: 0x2, description: Allowance for the SCL rise time}
  - {name: FLTR, byte_offset: 0x24, fieldset: FLTR, reset_value: 0x0, description: "Spike filters; absent on F103, F405 and F407"}
fieldset/CCR:
  fields:
  - {name: CCR, bit_offset: 0, bit_size: 12, description: "SCL timing unit, in APB clocks"}
  - {name: DUTY, bit_offset: 14, bit_size: 1, enum: DUTY, description: Ratio of SCL low to high in fast mode}
  - {name: F_S, bit_offset: 15, bit_size: 1, enum: F_S, description: Bus speed class as master}
fieldset/CR1:
  fields:
  - {name: PE, bit_offset: 0, bit_size: 1, description: Switches the interface on}
  - {name: SMBUS, bit_offset: 1, bit_size: 1, enum: SMBUS, description: Chooses I2C or SMBus rules}
  - {name: SMBTYPE, bit_offset: 3, bit_size: 1, enum: SMBTYPE, description: Role played on an SMBus}
  - {name: ENARP, bit_offset: 4, bit_size: 1, description: Answers the SMBus address-resolution addresses}
  - {name: ENPEC, bit_offset: 5, bit_size: 1, description: Computes the SMBus checksum}
  - {name: ENGC, bit_offset: 6, bit_size: 1, description: Answers the broadcast address 0}
  - {name: NOSTRETCH, bit_offset: 7, bit_size: 1, description: Stops the slave from holding SCL low}
  - {name: START, bit_offset: 8, bit_size: 1, description: "Requests a start or restart; hardware clears it once sent"}
  - {name: STOP, bit_offset: 9, bit_size: 1, description: "Requests a stop; leave CR1 alone until it clears"}
  - {name: ACK, bit_offset: 10, bit_size: 1, description: Acknowledges received addresses and bytes}
  - {name: POS, bit_offset: 11, bit_size: 1, enum: POS, description: Which received byte ACK and PEC apply to}
  - {name: PEC, bit_offset: 12, bit_size: 1, description: Sends or checks the checksum as the next byte}
  - {name: ALERT, bit_offset: 13, bit_size: 1, description: Pulls the SMBA line low}
  - {name: SWRST, bit_offset: 15, bit_size: 1, description: Holds the interface in reset while set}
fieldset/CR2:
  fields:
  - {name: FREQ, bit_offset: 0, bit_size: 6, description: APB clock rate in MHz}
  - {name: ITERREN, bit_offset: 8, bit_size: 1, description: Interrupts on the error flags of SR1}
  - {name: ITEVTEN, bit_offset: 9, bit_size: 1, description: "Interrupts on START, ADDR, ADD10, STOPF and BTF"}
  - {name: ITBUFEN, bit_offset: 10, bit_size: 1, description: "With ITEVTEN, also interrupts on TXE and RXNE"}
  - {name: DMAEN, bit_offset: 11, bit_size: 1, description: Requests DMA on TXE and RXNE}
  - {name: LAST, bit_offset: 12, bit_size: 1, description: Answers the DMA's final received byte with NACK}
fieldset/DR:
  fields:
  - {name: DR, bit_offset: 0, bit_size: 8, description: "Byte to send, or last byte received"}
fieldset/FLTR:
  fields:
  - {name: DNF, bit_offset: 0, bit_size: 4, enum: DNF, description: "Longest spike to suppress, in I2C input clocks"}
  - {name: ANOFF, bit_offset: 4, bit_size: 1, description: Bypasses the analog spike filter}
fieldset/OAR1:
  fields:
  - {name: ADD, bit_offset: 0, bit_size: 10, description: "Slave address; a 7-bit one goes in bits 7 to 1"}
  - {name: KEEP_SET, bit_offset: 14, bit_size: 1, write_default: 1, description: Software has to keep this bit at 1}
  - {name: ADDMODE, bit_offset: 15, bit_size: 1, enum: ADDMODE, description: Length of the first slave address}
fieldset/OAR2:
  fields:
  - {name: ENDUAL, bit_offset: 0, bit_size: 1, enum: ENDUAL, description: Whether ADD2 is answered too}
  - {name: ADD2, bit_offset: 1, bit_size: 7, description: Second 7-bit slave address}
fieldset/SR1:
  fields:
  - {name: START, bit_offset: 0, bit_size: 1, access: Read, description: "A start was sent; read SR1, then write DR"}
  - {name: ADDR, bit_offset: 1, bit_size: 1, access: Read, description: "Address phase done; read SR1, then SR2, to clear"}
  - {name: BTF, bit_offset: 2, bit_size: 1, access: Read, description: A byte finished and DR still awaits service}
  - {name: ADD10, bit_offset: 3, bit_size: 1, access: Read, description: First byte of a 10-bit address went out}
  - {name: STOPF, bit_offset: 4, bit_size: 1, access: Read, description: "The slave saw a stop; read SR1, then write CR1"}
  - {name: RXNE, bit_offset: 6, bit_size: 1, access: Read, description: A received byte is waiting in DR}
  - {name: TXE, bit_offset: 7, bit_size: 1, access: Read, description: DR can take the next byte}
  - {name: BERR, bit_offset: 8, bit_size: 1, write_effect: ZeroToClear, description: A start or stop appeared in mid-byte}
  - {name: ARLO, bit_offset: 9, bit_size: 1, write_effect: ZeroToClear, description: Another device won the bus}
  - {name: AF, bit_offset: 10, bit_size: 1, write_effect: ZeroToClear, description: The other side did not acknowledge}
  - {name: OVR, bit_offset: 11, bit_size: 1, write_effect: ZeroToClear, description: A byte was lost or missing with stretching off}
  - {name: PECERR, bit_offset: 12, bit_size: 1, write_effect: ZeroToClear, description: The received checksum did not match}
  - {name: TIMEOUT, bit_offset: 14, bit_size: 1, write_effect: ZeroToClear, description: SCL was held beyond the SMBus limit}
  - {name: ALERT, bit_offset: 15, bit_size: 1, write_effect: ZeroToClear, description: An alert was signalled on the SMBA line}
fieldset/SR2:
  fields:
  - {name: MSL, bit_offset: 0, bit_size: 1, access: Read, description: The interface is currently the master}
  - {name: BUSY, bit_offset: 1, bit_size: 1, access: Read, description: A transaction is in progress on the bus}
  - {name: TRA, bit_offset: 2, bit_size: 1, access: Read, description: The interface is sending rather than receiving}
  - {name: GENCALL, bit_offset: 4, bit_size: 1, access: Read, description: Addressed through the broadcast address}
  - {name: SMBDEFAULT, bit_offset: 5, bit_size: 1, access: Read, description: Addressed through the SMBus default device address}
  - {name: SMBHOST, bit_offset: 6, bit_size: 1, access: Read, description: Addressed through the SMBus host address}
  - {name: DUALF, bit_offset: 7, bit_size: 1, access: Read, description: Addressed through OAR2 rather than OAR1}
  - {name: PEC, bit_offset: 8, bit_size: 8, access: Read, description: Running SMBus checksum of the transfer}
fieldset/TRISE:
  fields:
  - {name: TRISE, bit_offset: 0, bit_size: 6, description: "Longest SCL rise in APB clocks, plus one"}
enum/ADDMODE:
  description: Length of a bus address
  bit_size: 1
  variants:
  - {name: Bit7, value: 0, description: Seven address bits}
  - {name: Bit10, value: 1, description: Ten address bits}
enum/DNF:
  description: Width of spikes that are filtered out
  bit_size: 4
  variants:
  - {name: NoFilter, value: 0, description: No digital filtering}
  - {name: Filter1, value: 1, description: Ignores spikes up to 1 clock long}
  - {name: Filter2, value: 2, description: Ignores spikes up to 2 clocks long}
  - {name: Filter3, value: 3, description: Ignores spikes up to 3 clocks long}
  - {name: Filter4, value: 4, description: Ignores spikes up to 4 clocks long}
  - {name: Filter5, value: 5, description: Ignores spikes up to 5 clocks long}
  - {name: Filter6, value: 6, description: Ignores spikes up to 6 clocks long}
  - {name: Filter7, value: 7, description: Ignores spikes up to 7 clocks long}
  - {name: Filter8, value: 8, description: Ignores spikes up to 8 clocks long}
  - {name: Filter9, value: 9, description: Ignores spikes up to 9 clocks long}
  - {name: Filter10, value: 10, description: Ignores spikes up to 10 clocks long}
  - {name: Filter11, value: 11, description: Ignores spikes up to 11 clocks long}
  - {name: Filter12, value: 12, description: Ignores spikes up to 12 clocks long}
  - {name: Filter13, value: 13, description: Ignores spikes up to 13 clocks long}
  - {name: Filter14, value: 14, description: Ignores spikes up to 14 clocks long}
  - {name: Filter15, value: 15, description: Ignores spikes up to 15 clocks long}
enum/DUTY:
  description: Shape of SCL in fast mode
  bit_size: 1
  variants:
  - {name: Duty2_1, value: 0, description: "Low for 2 CCR units, high for 1"}
  - {name: Duty16_9, value: 1, description: "Low for 16 CCR units, high for 9"}
enum/ENDUAL:
  description: Number of slave addresses
  bit_size: 1
  variants:
  - {name: Single, value: 0, description: Answers OAR1 only}
  - {name: Dual, value: 1, description: Answers OAR1 and OAR2}
enum/F_S:
  description: Bus speed class
  bit_size: 1
  variants:
  - {name: Standard, value: 0, description: Up to 100 kHz}
  - {name: Fast, value: 1, description: Up to 400 kHz}
enum/POS:
  description: Byte that ACK and PEC refer to
  bit_size: 1
  variants:
  - {name: Current, value: 0, description: The byte now being shifted in}
  - {name: Next, value: 1, description: "The following byte, for two-byte reads"}
enum/SMBTYPE:
  description: Role on an SMBus
  bit_size: 1
  variants:
  - {name: Device, value: 0, description: Acts as an ordinary device}
  - {name: Host, value: 1, description: Acts as the host}
enum/SMBUS:
  description: Protocol rules in force
  bit_size: 1
  variants:
  - {name: I2C, value: 0, description: Plain I2C rules}
  - {name: SMBus, value: 1, description: "SMBus rules, with timeouts"}
