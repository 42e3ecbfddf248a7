block/I2C:
  description: "Two-wire bus master and slave, with SMBus support"
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0x0, description: "On/off, interrupts, filters, DMA and SMBus options"}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2, reset_value: 0x0, description: "Address, length and start or stop of a transfer"}
  - {name: OAR1, byte_offset: 0x8, fieldset: OAR1, reset_value: 0x0, description: First address answered as a slave}
  - {name: OAR2, byte_offset: 0xC, fieldset: OAR2, reset_value: 0x0, description: Second address answered as a slave}
  - {name: TIMINGR, byte_offset: 0x10, fieldset: TIMINGR, reset_value: 0x0, description: "SCL and SDA timing; write while PE is 0"}
  - {name: TIMEOUTR, byte_offset: 0x14, fieldset: TIMEOUTR, reset_value: 0x0, description: SMBus limits on clock stretching and idling}
  - {name: ISR, byte_offset: 0x18, fieldset: ISR, reset_value: 0x1, description: "Transfer progress, errors and bus state"}
  - {name: ICR, byte_offset: 0x1C, fieldset: ICR, access: Write, reset_value: 0x0, description: Writing 1 clears the matching ISR flag}
  - {name: PECR, byte_offset: 0x20, fieldset: PECR, access: Read, reset_value: 0x0, description: Checksum computed so far}
  - {name: RXDR, byte_offset: 0x24, fieldset: RXDR, access: Read, reset_value: 0x0, read_effect: ModifyExternal, description: "Last byte received; reading clears RXNE"}
  - {name: TXDR, byte_offset: 0x28, fieldset: TXDR, reset_value: 0x0, description: Next byte to send}
fieldset/CR1:
  fields:
  - {name: PE, bit_offset: 0, bit_size: 1, description: "Switches the interface on; clearing it resets the flags"}
  - {name: TXIE, bit_offset: 1, bit_size: 1, description: Interrupts when TXIS is set}
  - {name: RXIE, bit_offset: 2, bit_size: 1, description: Interrupts when RXNE is set}
  - {name: ADDRIE, bit_offset: 3, bit_size: 1, description: Interrupts when ADDR is set}
  - {name: NACKIE, bit_offset: 4, bit_size: 1, description: Interrupts when NACKF is set}
  - {name: STOPIE, bit_offset: 5, bit_size: 1, description: Interrupts when STOPF is set}
  - {name: TCIE, bit_offset: 6, bit_size: 1, description: Interrupts when TC or TCR is set}
  - {name: ERRIE, bit_offset: 7, bit_size: 1, description: "Interrupts on BERR, ARLO, OVR, PECERR, TIMEOUT and ALERT"}
  - {name: DNF, bit_offset: 8, bit_size: 4, enum: DNF, description: "Longest spike to suppress, in I2C input clocks"}
  - {name: ANFOFF, bit_offset: 12, bit_size: 1, description: Bypasses the analog spike filter}
  - {name: TXDMAEN, bit_offset: 14, bit_size: 1, description: Requests DMA when TXIS is set}
  - {name: RXDMAEN, bit_offset: 15, bit_size: 1, description: Requests DMA when RXNE is set}
  - {name: SBC, bit_offset: 16, bit_size: 1, description: Lets a slave count bytes and decide each acknowledge}
  - {name: NOSTRETCH, bit_offset: 17, bit_size: 1, description: Stops the slave from holding SCL low}
  - {name: WUPEN, bit_offset: 18, bit_size: 1, description: Wakes the chip from Stop mode when addressed}
  - {name: GCEN, bit_offset: 19, bit_size: 1, description: Answers the broadcast address 0}
  - {name: SMBHEN, bit_offset: 20, bit_size: 1, description: "Answers the SMBus host address, 0x08"}
  - {name: SMBDEN, bit_offset: 21, bit_size: 1, description: "Answers the SMBus default device address, 0x61"}
  - {name: ALERTEN, bit_offset: 22, bit_size: 1, description: "A device pulls SMBA low; a host watches it"}
  - {name: PECEN, bit_offset: 23, bit_size: 1, description: Computes the SMBus checksum}
  - {name: FMP, bit_offset: 24, bit_size: 1, description: "Fast-mode Plus drive, on the STM32H533"}
  - {name: ADDRACLR, bit_offset: 30, bit_size: 1, description: "Clears ADDR by itself, on the STM32H533"}
  - {name: STOPFACLR, bit_offset: 31, bit_size: 1, description: "Clears STOPF by itself, on the STM32H533"}
fieldset/CR2:
  fields:
  - {name: SADD, bit_offset: 0, bit_size: 10, description: "Address to call; a 7-bit one goes in bits 7 to 1"}
  - {name: DIR, bit_offset: 10, bit_size: 1, enum: DIR, description: Whether the master writes or reads}
  - {name: ADD10, bit_offset: 11, bit_size: 1, enum: ADDMODE, description: Length of the address in SADD}
  - {name: HEAD10R, bit_offset: 12, bit_size: 1, enum: HEADR, description: How a 10-bit read is addressed}
  - {name: START, bit_offset: 13, bit_size: 1, write_effect: OneToSet, description: "Sends a start or restart, then the address"}
  - {name: STOP, bit_offset: 14, bit_size: 1, write_effect: OneToSet, description: Sends a stop after the current byte}
  - {name: NACK, bit_offset: 15, bit_size: 1, write_effect: OneToSet, description: "As slave, refuses the current byte"}
  - {name: NBYTES, bit_offset: 16, bit_size: 8, description: "Length of this transfer, or of its next chunk"}
  - {name: RELOAD, bit_offset: 24, bit_size: 1, enum: RELOAD, description: Whether another chunk follows these NBYTES}
  - {name: AUTOEND, bit_offset: 25, bit_size: 1, enum: AUTOEND, description: Whether a stop follows the last byte by itself}
  - {name: PECBYTE, bit_offset: 26, bit_size: 1, write_effect: OneToSet, description: Treats the last byte as the checksum}
fieldset/ICR:
  fields:
  - {name: ADDRCF, bit_offset: 3, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears ADDR in ISR}
  - {name: NACKCF, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears NACKF in ISR}
  - {name: STOPCF, bit_offset: 5, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears STOPF in ISR}
  - {name: BERRCF, bit_offset: 8, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears BERR in ISR}
  - {name: ARLOCF, bit_offset: 9, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears ARLO in ISR}
  - {name: OVRCF, bit_offset: 10, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears OVR in ISR}
  - {name: PECCF, bit_offset: 11, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears PECERR in ISR}
  - {name: TIMOUTCF, bit_offset: 12, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears TIMEOUT in ISR}
  - {name: ALERTCF, bit_offset: 13, bit_size: 1, access: Write, write_effect: OneToClear, description: Clears ALERT in ISR}
fieldset/ISR:
  fields:
  - {name: TXE, bit_offset: 0, bit_size: 1, write_effect: OneToSet, description: "TXDR is free; writing 1 discards its byte"}
  - {name: TXIS, bit_offset: 1, bit_size: 1, write_effect: OneToSet, description: The next byte must be written to TXDR}
  - {name: RXNE, bit_offset: 2, bit_size: 1, access: Read, description: A received byte is waiting in RXDR}
  - {name: ADDR, bit_offset: 3, bit_size: 1, access: Read, description: A master called one of the enabled addresses}
  - {name: NACKF, bit_offset: 4, bit_size: 1, access: Read, description: The other side did not acknowledge}
  - {name: STOPF, bit_offset: 5, bit_size: 1, access: Read, description: A stop ended a transfer involving this device}
  - {name: TC, bit_offset: 6, bit_size: 1, access: Read, description: "NBYTES are done; set START or STOP next"}
  - {name: TCR, bit_offset: 7, bit_size: 1, access: Read, description: "The chunk is done; write a new NBYTES"}
  - {name: BERR, bit_offset: 8, bit_size: 1, access: Read, description: A start or stop appeared in mid-byte}
  - {name: ARLO, bit_offset: 9, bit_size: 1, access: Read, description: Another device won the bus}
  - {name: OVR, bit_offset: 10, bit_size: 1, access: Read, description: A byte was lost or missing with stretching off}
  - {name: PECERR, bit_offset: 11, bit_size: 1, access: Read, description: The received checksum did not match}
  - {name: TIMEOUT, bit_offset: 12, bit_size: 1, access: Read, description: SCL was held beyond the SMBus limit}
  - {name: ALERT, bit_offset: 13, bit_size: 1, access: Read, description: An alert was signalled on the SMBA line}
  - {name: BUSY, bit_offset: 15, bit_size: 1, access: Read, description: A transaction is in progress on the bus}
  - {name: DIR, bit_offset: 16, bit_size: 1, enum: DIR, access: Read, description: Whether the calling master writes or reads}
  - {name: ADDCODE, bit_offset: 17, bit_size: 7, access: Read, description: Address by which this slave was called}
fieldset/OAR1:
  fields:
  - {name: OA1, bit_offset: 0, bit_size: 10, description: "Slave address; a 7-bit one goes in bits 7 to 1"}
  - {name: OA1MODE, bit_offset: 10, bit_size: 1, enum: ADDMODE, description: Length of the first slave address}
  - {name: OA1EN, bit_offset: 15, bit_size: 1, description: Answers the address in OA1}
fieldset/OAR2:
  fields:
  - {name: OA2, bit_offset: 1, bit_size: 7, description: Second 7-bit slave address}
  - {name: OA2MSK, bit_offset: 8, bit_size: 3, enum: OAMSK, description: Low bits of OA2 left out of the comparison}
  - {name: OA2EN, bit_offset: 15, bit_size: 1, description: Answers the address in OA2}
fieldset/PECR:
  fields:
  - {name: PEC, bit_offset: 0, bit_size: 8, access: Read, description: Running SMBus checksum of the transfer}
fieldset/RXDR:
  fields:
  - {name: RXDATA, bit_offset: 0, bit_size: 8, access: Read, description: Byte taken from the bus}
fieldset/TIMEOUTR:
  fields:
  - {name: TIMEOUTA, bit_offset: 0, bit_size: 12, description: "SCL-low limit in 2048 clocks, or idle limit in 4, minus one"}
  - {name: TIDLE, bit_offset: 12, bit_size: 1, description: Makes TIMEOUTA time an idle bus instead of SCL low}
  - {name: TIMOUTEN, bit_offset: 15, bit_size: 1, description: Enforces the TIMEOUTA limit}
  - {name: TIMEOUTB, bit_offset: 16, bit_size: 12, description: "Total stretching allowed, in 2048 clocks, minus one"}
  - {name: TEXTEN, bit_offset: 31, bit_size: 1, description: Enforces the TIMEOUTB limit}
fieldset/TIMINGR:
  fields:
  - {name: SCLL, bit_offset: 0, bit_size: 8, description: "Ticks that SCL stays low, minus one"}
  - {name: SCLH, bit_offset: 8, bit_size: 8, description: "Ticks that SCL stays high, minus one"}
  - {name: SDADEL, bit_offset: 16, bit_size: 4, description: Ticks from SCL falling to SDA changing}
  - {name: SCLDEL, bit_offset: 20, bit_size: 4, description: "Ticks from SDA changing to SCL rising, minus one"}
  - {name: PRESC, bit_offset: 28, bit_size: 4, description: "Kernel clocks per timing tick, minus one"}
fieldset/TXDR:
  fields:
  - {name: TXDATA, bit_offset: 0, bit_size: 8, description: Byte to put on the bus}
enum/ADDMODE:
  description: Length of a bus address
  bit_size: 1
  variants:
  - {name: Bit7, value: 0, description: Seven address bits}
  - {name: Bit10, value: 1, description: Ten address bits}
enum/AUTOEND:
  description: What follows the last byte
  bit_size: 1
  variants:
  - {name: Software, value: 0, description: Sets TC and holds SCL low}
  - {name: Automatic, value: 1, description: Sends a stop unprompted}
enum/DIR:
  description: Direction as the master sees it
  bit_size: 1
  variants:
  - {name: Write, value: 0, description: Data flows from master to slave}
  - {name: Read, value: 1, description: Data flows from slave to master}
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
enum/HEADR:
  description: Addressing sequence of a 10-bit read
  bit_size: 1
  variants:
  - {name: Complete, value: 0, description: "Both address bytes, a restart, then the read header"}
  - {name: Partial, value: 1, description: The read header alone}
enum/OAMSK:
  description: Address bits ignored when matching OA2
  bit_size: 3
  variants:
  - {name: NoMask, value: 0, description: All seven bits must match}
  - {name: Mask1, value: 1, description: Ignores the lowest address bit}
  - {name: Mask2, value: 2, description: Ignores the lowest 2 address bits}
  - {name: Mask3, value: 3, description: Ignores the lowest 3 address bits}
  - {name: Mask4, value: 4, description: Ignores the lowest 4 address bits}
  - {name: Mask5, value: 5, description: Ignores the lowest 5 address bits}
  - {name: Mask6, value: 6, description: Ignores the lowest 6 address bits}
  - {name: Mask7, value: 7, description: Matches every address that is not reserved}
enum/RELOAD:
  description: Whether the transfer outlasts NBYTES
  bit_size: 1
  variants:
  - {name: Completed, value: 0, description: This chunk is the last}
  - {name: NotCompleted, value: 1, description: Sets TCR and waits for another chunk}
