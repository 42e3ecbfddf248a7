atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/DMA:
  description: Moves data without the cores
  items:
  - {name: CH, byte_offset: 0x0, array: {len: 16, stride: 64}, block: CH, description: "The registers of each channel, four times in different orders"}
  - {name: INTR, byte_offset: 0x400, fieldset: INTR, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "Channels that have finished, one bit each"}
  - {name: INTE, byte_offset: 0x404, array: {len: 4, stride: 16}, fieldset: INTE, reset_value: 0x0, description: "For each interrupt line, the channels that raise it"}
  - {name: INTF, byte_offset: 0x408, array: {len: 4, stride: 16}, fieldset: INTF, reset_value: 0x0, description: "For each interrupt line, channels raised by software"}
  - {name: INTS, byte_offset: 0x40C, array: {len: 4, stride: 16}, fieldset: INTS, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "For each interrupt line, the channels that raise it now; 1 acknowledges"}
  - {name: INTR1, byte_offset: 0x410, fieldset: INTR1, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "INTR again, beside the registers of line 1"}
  - {name: INTR2, byte_offset: 0x420, fieldset: INTR2, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "INTR again, beside the registers of line 2"}
  - {name: INTR3, byte_offset: 0x430, fieldset: INTR3, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "INTR again, beside the registers of line 3"}
  - {name: TIMER, byte_offset: 0x440, array: {len: 4, stride: 4}, fieldset: TIMER, reset_value: 0x0, description: "Pacing timers, which request at X / Y of clk_sys"}
  - {name: MULTI_CHAN_TRIGGER, byte_offset: 0x450, fieldset: MULTI_CHAN_TRIGGER, access: Write, reset_value: 0x0, write_effect: OneToSet, description: "Starts channels together, one bit each"}
  - {name: SNIFF_CTRL, byte_offset: 0x454, fieldset: SNIFF_CTRL, reset_value: 0x0, description: Makes a checksum of one channel's data}
  - {name: SNIFF_DATA, byte_offset: 0x458, reset_value: 0x0, description: The checksum; write its starting value first}
  - {name: FIFO_LEVELS, byte_offset: 0x460, fieldset: FIFO_LEVELS, access: Read, reset_value: 0x0, description: How full the controller's inner queues are}
  - {name: CHAN_ABORT, byte_offset: 0x464, fieldset: CHAN_ABORT, reset_value: 0x0, write_effect: OneToClear, atomic_aliases: none, description: "1 ends a channel's run; wait for the bit to read 0"}
  - {name: N_CHANNELS, byte_offset: 0x468, fieldset: N_CHANNELS, access: Read, description: How many channels there are}
  - {name: SECCFG_CH, byte_offset: 0x480, array: {len: 16, stride: 4}, fieldset: SECCFG_CH, reset_value: 0x3, description: The rights of each channel}
  - {name: SECCFG_IRQ, byte_offset: 0x4C0, array: {len: 4, stride: 4}, fieldset: SECCFG_IRQ, reset_value: 0x3, description: The rights of each interrupt line}
  - {name: SECCFG_MISC, byte_offset: 0x4D0, fieldset: SECCFG_MISC, reset_value: 0x3FF, description: The rights of the checksum unit and the timers}
  - {name: MPU_CTRL, byte_offset: 0x500, fieldset: MPU_CTRL, reset_value: 0x0, description: The rights needed outside all regions}
  - {name: MPU_BAR, byte_offset: 0x504, array: {len: 8, stride: 8}, fieldset: MPU_BAR, reset_value: 0x0, description: Where each protected region starts}
  - {name: MPU_LAR, byte_offset: 0x508, array: {len: 8, stride: 8}, fieldset: MPU_LAR, reset_value: 0x0, description: "Where each protected region ends, and the rights that it needs"}
  - {name: CH_DBG, byte_offset: 0x800, array: {len: 16, stride: 64}, block: CH_DBG, description: The inner state of each channel}
block/CH:
  description: One channel; the last register of each order starts it
  items:
  - {name: READ_ADDR, byte_offset: 0x0, reset_value: 0x0, description: Where the next item comes from}
  - {name: WRITE_ADDR, byte_offset: 0x4, reset_value: 0x0, description: Where the next item goes}
  - {name: TRANS_COUNT, byte_offset: 0x8, fieldset: TRANS_COUNT, reset_value: 0x0, atomic_aliases: none, description: "Reads the items left; a write sets the length of the next run. So Modify has to assign COUNT too"}
  - {name: CTRL_TRIG, byte_offset: 0xC, fieldset: CTRL, reset_value: 0x0, description: "Settings and state. Every write with EN starts the channel, also Modify: AL1_CTRL does not"}
  - {name: AL1_CTRL, byte_offset: 0x10, fieldset: CTRL, reset_value: 0x0, description: "The settings and state of CTRL_TRIG, without starting the channel"}
  - {name: AL1_READ_ADDR, byte_offset: 0x14, reset_value: 0x0, description: The same as READ_ADDR}
  - {name: AL1_WRITE_ADDR, byte_offset: 0x18, reset_value: 0x0, description: The same as WRITE_ADDR}
  - {name: AL1_TRANS_COUNT_TRIG, byte_offset: 0x1C, fieldset: TRANS_COUNT, reset_value: 0x0, atomic_aliases: none, description: "Sets TRANS_COUNT, and starts the channel unless the value is 0"}
  - {name: AL2_CTRL, byte_offset: 0x20, fieldset: CTRL, reset_value: 0x0, description: "The settings and state of CTRL_TRIG, without starting the channel"}
  - {name: AL2_TRANS_COUNT, byte_offset: 0x24, fieldset: TRANS_COUNT, reset_value: 0x0, atomic_aliases: none, description: The same as TRANS_COUNT}
  - {name: AL2_READ_ADDR, byte_offset: 0x28, reset_value: 0x0, description: The same as READ_ADDR}
  - {name: AL2_WRITE_ADDR_TRIG, byte_offset: 0x2C, reset_value: 0x0, description: "Sets WRITE_ADDR, and starts the channel unless the value is 0"}
  - {name: AL3_CTRL, byte_offset: 0x30, fieldset: CTRL, reset_value: 0x0, description: "The settings and state of CTRL_TRIG, without starting the channel"}
  - {name: AL3_WRITE_ADDR, byte_offset: 0x34, reset_value: 0x0, description: The same as WRITE_ADDR}
  - {name: AL3_TRANS_COUNT, byte_offset: 0x38, fieldset: TRANS_COUNT, reset_value: 0x0, atomic_aliases: none, description: The same as TRANS_COUNT}
  - {name: AL3_READ_ADDR_TRIG, byte_offset: 0x3C, reset_value: 0x0, description: "Sets READ_ADDR, and starts the channel unless the value is 0"}
block/CH_DBG:
  description: The inner state of one channel
  items:
  - {name: CTDREQ, byte_offset: 0x0, fieldset: CTDREQ, reset_value: 0x0, write_effect: Clear, atomic_aliases: none, description: Requests not yet served; any write zeroes it}
  - {name: TCR, byte_offset: 0x4, access: Read, reset_value: 0x0, description: The length of the next run}
fieldset/TRANS_COUNT:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 28, description: The number of items}
  - {name: MODE, bit_offset: 28, bit_size: 4, enum: CountMode, description: What happens as the count runs out}
fieldset/CTRL:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Lets the channel run; clearing only pauses it}
  - {name: HIGH_PRIORITY, bit_offset: 1, bit_size: 1, description: Serves it ahead of the others}
  - {name: DATA_SIZE, bit_offset: 2, bit_size: 2, enum: DATA_SIZE, description: The size of an item}
  - {name: INCR_READ, bit_offset: 4, bit_size: 1, description: Moves the read address after each item}
  - {name: INCR_READ_REV, bit_offset: 5, bit_size: 1, description: "With INCR_READ moves backwards, and without it skips every other item"}
  - {name: INCR_WRITE, bit_offset: 6, bit_size: 1, description: Moves the write address after each item}
  - {name: INCR_WRITE_REV, bit_offset: 7, bit_size: 1, description: "With INCR_WRITE moves backwards, and without it skips every other item"}
  - {name: RING_SIZE, bit_offset: 8, bit_size: 4, description: One address wraps within 2^n bytes; 0 for no wrapping}
  - {name: RING_SEL, bit_offset: 12, bit_size: 1, description: "1 wraps the write address, 0 the read address"}
  - {name: CHAIN_TO, bit_offset: 13, bit_size: 4, description: "The channel that starts after this one. Its own number means none, so the reset value chains to channel 0"}
  - {name: TREQ_SEL, bit_offset: 17, bit_size: 6, enum: TREQ_SEL, description: What paces the items}
  - {name: IRQ_QUIET, bit_offset: 23, bit_size: 1, description: Interrupts only when a trigger register gets 0}
  - {name: BSWAP, bit_offset: 24, bit_size: 1, description: Reverses the bytes of each item}
  - {name: SNIFF_EN, bit_offset: 25, bit_size: 1, description: Shows the items to the checksum unit}
  - {name: BUSY, bit_offset: 26, bit_size: 1, access: Read, description: A run is under way}
  - {name: WRITE_ERROR, bit_offset: 29, bit_size: 1, write_effect: OneToClear, description: The bus refused a write}
  - {name: READ_ERROR, bit_offset: 30, bit_size: 1, write_effect: OneToClear, description: The bus refused a read}
  - {name: AHB_ERROR, bit_offset: 31, bit_size: 1, access: Read, description: One of the two errors has stopped the channel}
fieldset/INTR:
  fields:
  - {name: INTR, bit_offset: 0, bit_size: 16, description: "Channels that have finished, one bit each"}
fieldset/INTE:
  fields:
  - {name: INTE, bit_offset: 0, bit_size: 16, description: "For each interrupt line, the channels that raise it"}
fieldset/INTF:
  fields:
  - {name: INTF, bit_offset: 0, bit_size: 16, description: "For each interrupt line, channels raised by software"}
fieldset/INTS:
  fields:
  - {name: INTS, bit_offset: 0, bit_size: 16, description: "For each interrupt line, the channels that raise it now; 1 acknowledges"}
fieldset/INTR1:
  fields:
  - {name: INTR, bit_offset: 0, bit_size: 16, description: "INTR again, beside the registers of line 1"}
fieldset/INTR2:
  fields:
  - {name: INTR, bit_offset: 0, bit_size: 16, description: "INTR again, beside the registers of line 2"}
fieldset/INTR3:
  fields:
  - {name: INTR, bit_offset: 0, bit_size: 16, description: "INTR again, beside the registers of line 3"}
fieldset/TIMER:
  fields:
  - {name: "Y", bit_offset: 0, bit_size: 16, description: The denominator}
  - {name: X, bit_offset: 16, bit_size: 16, description: The numerator}
fieldset/MULTI_CHAN_TRIGGER:
  fields:
  - {name: MULTI_CHAN_TRIGGER, bit_offset: 0, bit_size: 16, description: "Starts channels together, one bit each"}
fieldset/SNIFF_CTRL:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Runs the checksum unit}
  - {name: DMACH, bit_offset: 1, bit_size: 4, description: The channel}
  - {name: CALC, bit_offset: 5, bit_size: 4, enum: CALC, description: The kind of checksum}
  - {name: BSWAP, bit_offset: 9, bit_size: 1, description: Reverses the bytes of each item first}
  - {name: OUT_REV, bit_offset: 10, bit_size: 1, description: SNIFF_DATA reads with its bits mirrored}
  - {name: OUT_INV, bit_offset: 11, bit_size: 1, description: SNIFF_DATA reads complemented}
fieldset/FIFO_LEVELS:
  fields:
  - {name: TDF_LVL, bit_offset: 0, bit_size: 8, description: Items}
  - {name: WAF_LVL, bit_offset: 8, bit_size: 8, description: Write addresses}
  - {name: RAF_LVL, bit_offset: 16, bit_size: 8, description: Read addresses}
fieldset/CHAN_ABORT:
  fields:
  - {name: CHAN_ABORT, bit_offset: 0, bit_size: 16, description: "1 ends a channel's run; wait for the bit to read 0"}
fieldset/N_CHANNELS:
  fields:
  - {name: N_CHANNELS, bit_offset: 0, bit_size: 5, description: How many channels there are}
fieldset/SECCFG_CH:
  fields:
  - {name: P, bit_offset: 0, bit_size: 1, description: Privileged}
  - {name: S, bit_offset: 1, bit_size: 1, description: Secure}
  - {name: LOCK, bit_offset: 2, bit_size: 1, description: Freezes these rights; setting up the channel does so too}
fieldset/SECCFG_IRQ:
  fields:
  - {name: P, bit_offset: 0, bit_size: 1, description: Privileged}
  - {name: S, bit_offset: 1, bit_size: 1, description: Secure}
fieldset/SECCFG_MISC:
  fields:
  - {name: SNIFF_P, bit_offset: 0, bit_size: 1, description: SNIFF is privileged}
  - {name: SNIFF_S, bit_offset: 1, bit_size: 1, description: SNIFF is Secure}
  - {name: TIMER0_P, bit_offset: 2, bit_size: 1, description: TIMER0 is privileged}
  - {name: TIMER0_S, bit_offset: 3, bit_size: 1, description: TIMER0 is Secure}
  - {name: TIMER1_P, bit_offset: 4, bit_size: 1, description: TIMER1 is privileged}
  - {name: TIMER1_S, bit_offset: 5, bit_size: 1, description: TIMER1 is Secure}
  - {name: TIMER2_P, bit_offset: 6, bit_size: 1, description: TIMER2 is privileged}
  - {name: TIMER2_S, bit_offset: 7, bit_size: 1, description: TIMER2 is Secure}
  - {name: TIMER3_P, bit_offset: 8, bit_size: 1, description: TIMER3 is privileged}
  - {name: TIMER3_S, bit_offset: 9, bit_size: 1, description: TIMER3 is Secure}
fieldset/MPU_CTRL:
  fields:
  - {name: P, bit_offset: 1, bit_size: 1, description: Privileged}
  - {name: S, bit_offset: 2, bit_size: 1, description: Secure}
  - {name: NS_HIDE_ADDR, bit_offset: 3, bit_size: 1, description: Hides the regions' addresses from Non-secure code}
fieldset/MPU_BAR:
  fields:
  - {name: ADDR, bit_offset: 5, bit_size: 27, description: The upper bits of the first address}
fieldset/MPU_LAR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: The region counts}
  - {name: P, bit_offset: 1, bit_size: 1, description: Privileged}
  - {name: S, bit_offset: 2, bit_size: 1, description: Secure}
  - {name: ADDR, bit_offset: 5, bit_size: 27, description: The upper bits of the last address}
fieldset/CTDREQ:
  fields:
  - {name: CTDREQ, bit_offset: 0, bit_size: 6, description: Requests not yet served; any write zeroes it}
enum/CountMode:
  bit_size: 4
  variants:
  - {name: NORMAL, value: 0, description: The channel stops}
  - {name: TRIGGER_SELF, value: 1, description: The channel starts again}
  - {name: ENDLESS, value: 15, description: It never runs out}
enum/DATA_SIZE:
  bit_size: 2
  variants:
  - {name: SIZE_BYTE, value: 0, description: "8 bits"}
  - {name: SIZE_HALFWORD, value: 1, description: "16 bits"}
  - {name: SIZE_WORD, value: 2, description: "32 bits"}
enum/TREQ_SEL:
  bit_size: 6
  variants:
  - {name: PIO0_TX0, value: 0, description: Machine 0 of PIO0 has room}
  - {name: PIO0_TX1, value: 1, description: Machine 1 of PIO0 has room}
  - {name: PIO0_TX2, value: 2, description: Machine 2 of PIO0 has room}
  - {name: PIO0_TX3, value: 3, description: Machine 3 of PIO0 has room}
  - {name: PIO0_RX0, value: 4, description: Machine 0 of PIO0 has data}
  - {name: PIO0_RX1, value: 5, description: Machine 1 of PIO0 has data}
  - {name: PIO0_RX2, value: 6, description: Machine 2 of PIO0 has data}
  - {name: PIO0_RX3, value: 7, description: Machine 3 of PIO0 has data}
  - {name: PIO1_TX0, value: 8, description: Machine 0 of PIO1 has room}
  - {name: PIO1_TX1, value: 9, description: Machine 1 of PIO1 has room}
  - {name: PIO1_TX2, value: 10, description: Machine 2 of PIO1 has room}
  - {name: PIO1_TX3, value: 11, description: Machine 3 of PIO1 has room}
  - {name: PIO1_RX0, value: 12, description: Machine 0 of PIO1 has data}
  - {name: PIO1_RX1, value: 13, description: Machine 1 of PIO1 has data}
  - {name: PIO1_RX2, value: 14, description: Machine 2 of PIO1 has data}
  - {name: PIO1_RX3, value: 15, description: Machine 3 of PIO1 has data}
  - {name: PIO2_TX0, value: 16, description: Machine 0 of PIO2 has room}
  - {name: PIO2_TX1, value: 17, description: Machine 1 of PIO2 has room}
  - {name: PIO2_TX2, value: 18, description: Machine 2 of PIO2 has room}
  - {name: PIO2_TX3, value: 19, description: Machine 3 of PIO2 has room}
  - {name: PIO2_RX0, value: 20, description: Machine 0 of PIO2 has data}
  - {name: PIO2_RX1, value: 21, description: Machine 1 of PIO2 has data}
  - {name: PIO2_RX2, value: 22, description: Machine 2 of PIO2 has data}
  - {name: PIO2_RX3, value: 23, description: Machine 3 of PIO2 has data}
  - {name: SPI0_TX, value: 24, description: SPI0 has room}
  - {name: SPI0_RX, value: 25, description: SPI0 has data}
  - {name: SPI1_TX, value: 26, description: SPI1 has room}
  - {name: SPI1_RX, value: 27, description: SPI1 has data}
  - {name: UART0_TX, value: 28, description: UART0 has room}
  - {name: UART0_RX, value: 29, description: UART0 has data}
  - {name: UART1_TX, value: 30, description: UART1 has room}
  - {name: UART1_RX, value: 31, description: UART1 has data}
  - {name: PWM_WRAP0, value: 32, description: Each period of PWM slice 0}
  - {name: PWM_WRAP1, value: 33, description: Each period of PWM slice 1}
  - {name: PWM_WRAP2, value: 34, description: Each period of PWM slice 2}
  - {name: PWM_WRAP3, value: 35, description: Each period of PWM slice 3}
  - {name: PWM_WRAP4, value: 36, description: Each period of PWM slice 4}
  - {name: PWM_WRAP5, value: 37, description: Each period of PWM slice 5}
  - {name: PWM_WRAP6, value: 38, description: Each period of PWM slice 6}
  - {name: PWM_WRAP7, value: 39, description: Each period of PWM slice 7}
  - {name: PWM_WRAP8, value: 40, description: Each period of PWM slice 8}
  - {name: PWM_WRAP9, value: 41, description: Each period of PWM slice 9}
  - {name: PWM_WRAP10, value: 42, description: Each period of PWM slice 10}
  - {name: PWM_WRAP11, value: 43, description: Each period of PWM slice 11}
  - {name: I2C0_TX, value: 44, description: I2C0 has room}
  - {name: I2C0_RX, value: 45, description: I2C0 has data}
  - {name: I2C1_TX, value: 46, description: I2C1 has room}
  - {name: I2C1_RX, value: 47, description: I2C1 has data}
  - {name: ADC, value: 48, description: ADC has data}
  - {name: XIP_STREAM, value: 49, description: XIP_STREAM has data}
  - {name: XIP_QMITX, value: 50, description: QMI has room}
  - {name: XIP_QMIRX, value: 51, description: QMI has data}
  - {name: HSTX, value: 52, description: HS has room}
  - {name: CORESIGHT, value: 53, description: CORESIGHT has data}
  - {name: SHA256, value: 54, description: SHA256 has room}
  - {name: TIMER0, value: 59, description: Pacing timer 0}
  - {name: TIMER1, value: 60, description: Pacing timer 1}
  - {name: TIMER2, value: 61, description: Pacing timer 2}
  - {name: TIMER3, value: 62, description: Pacing timer 3}
  - {name: PERMANENT, value: 63, description: Nothing; as fast as the bus allows}
enum/CALC:
  bit_size: 4
  variants:
  - {name: CRC32, value: 0, description: The CRC-32 of Ethernet}
  - {name: CRC32R, value: 1, description: CRC32 of mirrored data}
  - {name: CRC16, value: 2, description: The CRC-16 of CCITT}
  - {name: CRC16R, value: 3, description: CRC16 of mirrored data}
  - {name: EVEN, value: 14, description: The parity of all bits}
  - {name: SUM, value: 15, description: The items added up}
