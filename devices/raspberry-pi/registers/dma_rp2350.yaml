atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/DMA:
  items:
  - {name: CH, byte_offset: 0x0, array: {len: 16, stride: 64}, block: CH}
  - {name: INTR, byte_offset: 0x400, fieldset: INTR, reset_value: 0x0, write_effect: OneToClear}
  - {name: INTE, byte_offset: 0x404, array: {len: 4, stride: 16}, fieldset: INTE, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x408, array: {len: 4, stride: 16}, fieldset: INTF, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x40C, array: {len: 4, stride: 16}, fieldset: INTS, reset_value: 0x0, write_effect: OneToClear}
  - {name: INTR1, byte_offset: 0x410, fieldset: INTR, reset_value: 0x0, write_effect: OneToClear}
  - {name: INTR2, byte_offset: 0x420, fieldset: INTR, reset_value: 0x0, write_effect: OneToClear}
  - {name: INTR3, byte_offset: 0x430, fieldset: INTR, reset_value: 0x0, write_effect: OneToClear}
  - {name: TIMER, byte_offset: 0x440, array: {len: 4, stride: 4}, fieldset: TIMER, reset_value: 0x0}
  - {name: MULTI_CHAN_TRIGGER, byte_offset: 0x450, fieldset: MULTI_CHAN_TRIGGER, access: Write, reset_value: 0x0, write_effect: OneToSet}
  - {name: SNIFF_CTRL, byte_offset: 0x454, fieldset: SNIFF_CTRL, reset_value: 0x0}
  - {name: SNIFF_DATA, byte_offset: 0x458, reset_value: 0x0}
  - {name: FIFO_LEVELS, byte_offset: 0x460, fieldset: FIFO_LEVELS, access: Read, reset_value: 0x0}
  - {name: CHAN_ABORT, byte_offset: 0x464, fieldset: CHAN_ABORT, reset_value: 0x0, write_effect: OneToClear}
  - {name: N_CHANNELS, byte_offset: 0x468, fieldset: N_CHANNELS, access: Read}
  - {name: SECCFG_CH, byte_offset: 0x480, array: {len: 16, stride: 4}, fieldset: SECCFG_CH, reset_value: 0x3}
  - {name: SECCFG_IRQ, byte_offset: 0x4C0, array: {len: 4, stride: 4}, fieldset: SECCFG_IRQ, reset_value: 0x3}
  - {name: SECCFG_MISC, byte_offset: 0x4D0, fieldset: SECCFG_MISC, reset_value: 0x3FF}
  - {name: MPU_CTRL, byte_offset: 0x500, fieldset: MPU_CTRL, reset_value: 0x0}
  - {name: MPU_BAR, byte_offset: 0x504, array: {len: 8, stride: 8}, fieldset: MPU_BAR, reset_value: 0x0}
  - {name: MPU_LAR, byte_offset: 0x508, array: {len: 8, stride: 8}, fieldset: MPU_LAR, reset_value: 0x0}
  - {name: CH_DBG, byte_offset: 0x800, array: {len: 16, stride: 64}, block: CH_DBG}
block/CH:
  items:
  - {name: READ_ADDR, byte_offset: 0x0, reset_value: 0x0}
  - {name: WRITE_ADDR, byte_offset: 0x4, reset_value: 0x0}
  - {name: TRANS_COUNT, byte_offset: 0x8, fieldset: TRANS_COUNT, reset_value: 0x0}
  - {name: CTRL_TRIG, byte_offset: 0xC, fieldset: CTRL, reset_value: 0x0}
  - {name: AL1_CTRL, byte_offset: 0x10, fieldset: CTRL, reset_value: 0x0}
  - {name: AL1_READ_ADDR, byte_offset: 0x14, reset_value: 0x0}
  - {name: AL1_WRITE_ADDR, byte_offset: 0x18, reset_value: 0x0}
  - {name: AL1_TRANS_COUNT_TRIG, byte_offset: 0x1C, fieldset: TRANS_COUNT, reset_value: 0x0}
  - {name: AL2_CTRL, byte_offset: 0x20, fieldset: CTRL, reset_value: 0x0}
  - {name: AL2_TRANS_COUNT, byte_offset: 0x24, fieldset: TRANS_COUNT, reset_value: 0x0}
  - {name: AL2_READ_ADDR, byte_offset: 0x28, reset_value: 0x0}
  - {name: AL2_WRITE_ADDR_TRIG, byte_offset: 0x2C, reset_value: 0x0}
  - {name: AL3_CTRL, byte_offset: 0x30, fieldset: CTRL, reset_value: 0x0}
  - {name: AL3_WRITE_ADDR, byte_offset: 0x34, reset_value: 0x0}
  - {name: AL3_TRANS_COUNT, byte_offset: 0x38, fieldset: TRANS_COUNT, reset_value: 0x0}
  - {name: AL3_READ_ADDR_TRIG, byte_offset: 0x3C, reset_value: 0x0}
block/CH_DBG:
  items:
  - {name: CTDREQ, byte_offset: 0x0, fieldset: CTDREQ, reset_value: 0x0, write_effect: Clear}
  - {name: TCR, byte_offset: 0x4, access: Read, reset_value: 0x0}
fieldset/TRANS_COUNT:
  fields:
  - {name: COUNT, bit_offset: 0, bit_size: 28}
  - {name: MODE, bit_offset: 28, bit_size: 4, enum: CountMode}
fieldset/CTRL:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: HIGH_PRIORITY, bit_offset: 1, bit_size: 1}
  - {name: DATA_SIZE, bit_offset: 2, bit_size: 2, enum: DATA_SIZE}
  - {name: INCR_READ, bit_offset: 4, bit_size: 1}
  - {name: INCR_READ_REV, bit_offset: 5, bit_size: 1}
  - {name: INCR_WRITE, bit_offset: 6, bit_size: 1}
  - {name: INCR_WRITE_REV, bit_offset: 7, bit_size: 1}
  - {name: RING_SIZE, bit_offset: 8, bit_size: 4}
  - {name: RING_SEL, bit_offset: 12, bit_size: 1}
  - {name: CHAIN_TO, bit_offset: 13, bit_size: 4}
  - {name: TREQ_SEL, bit_offset: 17, bit_size: 6, enum: TREQ_SEL}
  - {name: IRQ_QUIET, bit_offset: 23, bit_size: 1}
  - {name: BSWAP, bit_offset: 24, bit_size: 1}
  - {name: SNIFF_EN, bit_offset: 25, bit_size: 1}
  - {name: BUSY, bit_offset: 26, bit_size: 1, access: Read}
  - {name: WRITE_ERROR, bit_offset: 29, bit_size: 1, write_effect: OneToClear}
  - {name: READ_ERROR, bit_offset: 30, bit_size: 1, write_effect: OneToClear}
  - {name: AHB_ERROR, bit_offset: 31, bit_size: 1, access: Read}
fieldset/INTR:
  fields:
  - {name: INTR, bit_offset: 0, bit_size: 16}
fieldset/INTE:
  fields:
  - {name: INTE, bit_offset: 0, bit_size: 16}
fieldset/INTF:
  fields:
  - {name: INTF, bit_offset: 0, bit_size: 16}
fieldset/INTS:
  fields:
  - {name: INTS, bit_offset: 0, bit_size: 16}
fieldset/TIMER:
  fields:
  - {name: "Y", bit_offset: 0, bit_size: 16}
  - {name: X, bit_offset: 16, bit_size: 16}
fieldset/MULTI_CHAN_TRIGGER:
  fields:
  - {name: MULTI_CHAN_TRIGGER, bit_offset: 0, bit_size: 16}
fieldset/SNIFF_CTRL:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: DMACH, bit_offset: 1, bit_size: 4}
  - {name: CALC, bit_offset: 5, bit_size: 4, enum: CALC}
  - {name: BSWAP, bit_offset: 9, bit_size: 1}
  - {name: OUT_REV, bit_offset: 10, bit_size: 1}
  - {name: OUT_INV, bit_offset: 11, bit_size: 1}
fieldset/FIFO_LEVELS:
  fields:
  - {name: TDF_LVL, bit_offset: 0, bit_size: 8}
  - {name: WAF_LVL, bit_offset: 8, bit_size: 8}
  - {name: RAF_LVL, bit_offset: 16, bit_size: 8}
fieldset/CHAN_ABORT:
  fields:
  - {name: CHAN_ABORT, bit_offset: 0, bit_size: 16}
fieldset/N_CHANNELS:
  fields:
  - {name: N_CHANNELS, bit_offset: 0, bit_size: 5}
fieldset/SECCFG_CH:
  fields:
  - {name: P, bit_offset: 0, bit_size: 1}
  - {name: S, bit_offset: 1, bit_size: 1}
  - {name: LOCK, bit_offset: 2, bit_size: 1}
fieldset/SECCFG_IRQ:
  fields:
  - {name: P, bit_offset: 0, bit_size: 1}
  - {name: S, bit_offset: 1, bit_size: 1}
fieldset/SECCFG_MISC:
  fields:
  - {name: SNIFF_P, bit_offset: 0, bit_size: 1}
  - {name: SNIFF_S, bit_offset: 1, bit_size: 1}
  - {name: TIMER0_P, bit_offset: 2, bit_size: 1}
  - {name: TIMER0_S, bit_offset: 3, bit_size: 1}
  - {name: TIMER1_P, bit_offset: 4, bit_size: 1}
  - {name: TIMER1_S, bit_offset: 5, bit_size: 1}
  - {name: TIMER2_P, bit_offset: 6, bit_size: 1}
  - {name: TIMER2_S, bit_offset: 7, bit_size: 1}
  - {name: TIMER3_P, bit_offset: 8, bit_size: 1}
  - {name: TIMER3_S, bit_offset: 9, bit_size: 1}
fieldset/MPU_CTRL:
  fields:
  - {name: P, bit_offset: 1, bit_size: 1}
  - {name: S, bit_offset: 2, bit_size: 1}
  - {name: NS_HIDE_ADDR, bit_offset: 3, bit_size: 1}
fieldset/MPU_BAR:
  fields:
  - {name: ADDR, bit_offset: 5, bit_size: 27}
fieldset/MPU_LAR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: P, bit_offset: 1, bit_size: 1}
  - {name: S, bit_offset: 2, bit_size: 1}
  - {name: ADDR, bit_offset: 5, bit_size: 27}
fieldset/CTDREQ:
  fields:
  - {name: CTDREQ, bit_offset: 0, bit_size: 6}
enum/CountMode:
  bit_size: 4
  variants:
  - {name: NORMAL, value: 0}
  - {name: TRIGGER_SELF, value: 1}
  - {name: ENDLESS, value: 15}
enum/DATA_SIZE:
  bit_size: 2
  variants:
  - {name: SIZE_BYTE, value: 0}
  - {name: SIZE_HALFWORD, value: 1}
  - {name: SIZE_WORD, value: 2}
enum/TREQ_SEL:
  bit_size: 6
  variants:
  - {name: PIO0_TX0, value: 0}
  - {name: PIO0_TX1, value: 1}
  - {name: PIO0_TX2, value: 2}
  - {name: PIO0_TX3, value: 3}
  - {name: PIO0_RX0, value: 4}
  - {name: PIO0_RX1, value: 5}
  - {name: PIO0_RX2, value: 6}
  - {name: PIO0_RX3, value: 7}
  - {name: PIO1_TX0, value: 8}
  - {name: PIO1_TX1, value: 9}
  - {name: PIO1_TX2, value: 10}
  - {name: PIO1_TX3, value: 11}
  - {name: PIO1_RX0, value: 12}
  - {name: PIO1_RX1, value: 13}
  - {name: PIO1_RX2, value: 14}
  - {name: PIO1_RX3, value: 15}
  - {name: PIO2_TX0, value: 16}
  - {name: PIO2_TX1, value: 17}
  - {name: PIO2_TX2, value: 18}
  - {name: PIO2_TX3, value: 19}
  - {name: PIO2_RX0, value: 20}
  - {name: PIO2_RX1, value: 21}
  - {name: PIO2_RX2, value: 22}
  - {name: PIO2_RX3, value: 23}
  - {name: SPI0_TX, value: 24}
  - {name: SPI0_RX, value: 25}
  - {name: SPI1_TX, value: 26}
  - {name: SPI1_RX, value: 27}
  - {name: UART0_TX, value: 28}
  - {name: UART0_RX, value: 29}
  - {name: UART1_TX, value: 30}
  - {name: UART1_RX, value: 31}
  - {name: PWM_WRAP0, value: 32}
  - {name: PWM_WRAP1, value: 33}
  - {name: PWM_WRAP2, value: 34}
  - {name: PWM_WRAP3, value: 35}
  - {name: PWM_WRAP4, value: 36}
  - {name: PWM_WRAP5, value: 37}
  - {name: PWM_WRAP6, value: 38}
  - {name: PWM_WRAP7, value: 39}
  - {name: PWM_WRAP8, value: 40}
  - {name: PWM_WRAP9, value: 41}
  - {name: PWM_WRAP10, value: 42}
  - {name: PWM_WRAP11, value: 43}
  - {name: I2C0_TX, value: 44}
  - {name: I2C0_RX, value: 45}
  - {name: I2C1_TX, value: 46}
  - {name: I2C1_RX, value: 47}
  - {name: ADC, value: 48}
  - {name: XIP_STREAM, value: 49}
  - {name: XIP_QMITX, value: 50}
  - {name: XIP_QMIRX, value: 51}
  - {name: HSTX, value: 52}
  - {name: CORESIGHT, value: 53}
  - {name: SHA256, value: 54}
  - {name: TIMER0, value: 59}
  - {name: TIMER1, value: 60}
  - {name: TIMER2, value: 61}
  - {name: TIMER3, value: 62}
  - {name: PERMANENT, value: 63}
enum/CALC:
  bit_size: 4
  variants:
  - {name: CRC32, value: 0}
  - {name: CRC32R, value: 1}
  - {name: CRC16, value: 2}
  - {name: CRC16R, value: 3}
  - {name: EVEN, value: 14}
  - {name: SUM, value: 15}
