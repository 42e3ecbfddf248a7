atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/POWMAN:
  items:
  - {name: BADPASSWD, byte_offset: 0x0, fieldset: BADPASSWD, reset_value: 0x0}
  - {name: VREG_CTRL, byte_offset: 0x4, fieldset: VREG_CTRL, reset_value: 0x8050}
  - {name: VREG_STS, byte_offset: 0x8, fieldset: VREG_STS, access: Read, reset_value: 0x0}
  - {name: VREG, byte_offset: 0xC, fieldset: VREG, reset_value: 0xB0}
  - {name: VREG_LP_ENTRY, byte_offset: 0x10, fieldset: VREG_LP, reset_value: 0xB4}
  - {name: VREG_LP_EXIT, byte_offset: 0x14, fieldset: VREG_LP, reset_value: 0xB0}
  - {name: BOD_CTRL, byte_offset: 0x18, fieldset: BOD_CTRL, reset_value: 0x0}
  - {name: BOD, byte_offset: 0x1C, fieldset: BOD, reset_value: 0xB1}
  - {name: BOD_LP_ENTRY, byte_offset: 0x20, fieldset: BOD, reset_value: 0xB0}
  - {name: BOD_LP_EXIT, byte_offset: 0x24, fieldset: BOD, reset_value: 0xB1}
  - {name: LPOSC, byte_offset: 0x28, fieldset: LPOSC, reset_value: 0x203}
  - {name: CHIP_RESET, byte_offset: 0x2C, fieldset: CHIP_RESET, reset_value: 0x0}
  - {name: WDSEL, byte_offset: 0x30, fieldset: WDSEL, reset_value: 0x0}
  - {name: SEQ_CFG, byte_offset: 0x34, fieldset: SEQ_CFG, reset_value: 0x1011F0}
  - {name: STATE, byte_offset: 0x38, fieldset: STATE, reset_value: 0xF}
  - {name: POW_FASTDIV, byte_offset: 0x3C, fieldset: POW_FASTDIV, reset_value: 0x40}
  - {name: POW_DELAY, byte_offset: 0x40, fieldset: POW_DELAY, reset_value: 0x2011}
  - {name: EXT_CTRL, byte_offset: 0x44, array: {len: 2, stride: 4}, fieldset: EXT_CTRL, reset_value: 0x3F}
  - {name: EXT_TIME_REF, byte_offset: 0x4C, fieldset: EXT_TIME_REF, reset_value: 0x0}
  - {name: LPOSC_FREQ_KHZ_INT, byte_offset: 0x50, fieldset: LPOSC_FREQ_KHZ_INT, reset_value: 0x20}
  - {name: LPOSC_FREQ_KHZ_FRAC, byte_offset: 0x54, fieldset: LPOSC_FREQ_KHZ_FRAC, reset_value: 0xC49C}
  - {name: XOSC_FREQ_KHZ_INT, byte_offset: 0x58, fieldset: XOSC_FREQ_KHZ_INT, reset_value: 0x2EE0}
  - {name: XOSC_FREQ_KHZ_FRAC, byte_offset: 0x5C, fieldset: XOSC_FREQ_KHZ_FRAC, reset_value: 0x0}
  - {name: SET_TIME_63TO48, byte_offset: 0x60, fieldset: SET_TIME_63TO48, reset_value: 0x0}
  - {name: SET_TIME_47TO32, byte_offset: 0x64, fieldset: SET_TIME_47TO32, reset_value: 0x0}
  - {name: SET_TIME_31TO16, byte_offset: 0x68, fieldset: SET_TIME_31TO16, reset_value: 0x0}
  - {name: SET_TIME_15TO0, byte_offset: 0x6C, fieldset: SET_TIME_15TO0, reset_value: 0x0}
  - {name: READ_TIME_UPPER, byte_offset: 0x70, access: Read, reset_value: 0x0}
  - {name: READ_TIME_LOWER, byte_offset: 0x74, access: Read, reset_value: 0x0}
  - {name: ALARM_TIME_63TO48, byte_offset: 0x78, fieldset: ALARM_TIME_63TO48, reset_value: 0x0}
  - {name: ALARM_TIME_47TO32, byte_offset: 0x7C, fieldset: ALARM_TIME_47TO32, reset_value: 0x0}
  - {name: ALARM_TIME_31TO16, byte_offset: 0x80, fieldset: ALARM_TIME_31TO16, reset_value: 0x0}
  - {name: ALARM_TIME_15TO0, byte_offset: 0x84, fieldset: ALARM_TIME_15TO0, reset_value: 0x0}
  - {name: TIMER, byte_offset: 0x88, fieldset: TIMER, reset_value: 0x0}
  - {name: PWRUP, byte_offset: 0x8C, array: {len: 4, stride: 4}, fieldset: PWRUP, reset_value: 0x3F}
  - {name: CURRENT_PWRUP_REQ, byte_offset: 0x9C, fieldset: CURRENT_PWRUP_REQ, access: Read, reset_value: 0x0}
  - {name: LAST_SWCORE_PWRUP, byte_offset: 0xA0, fieldset: LAST_SWCORE_PWRUP, access: Read, reset_value: 0x0}
  - {name: DBG_PWRCFG, byte_offset: 0xA4, fieldset: DBG_PWRCFG, reset_value: 0x0}
  - {name: BOOTDIS, byte_offset: 0xA8, fieldset: BOOTDIS, reset_value: 0x0}
  - {name: DBGCONFIG, byte_offset: 0xAC, fieldset: DBGCONFIG, reset_value: 0x0}
  - {name: SCRATCH, byte_offset: 0xB0, array: {len: 8, stride: 4}, reset_value: 0x0}
  - {name: BOOT, byte_offset: 0xD0, array: {len: 4, stride: 4}, reset_value: 0x0}
  - {name: INTR, byte_offset: 0xE0, fieldset: INTR, reset_value: 0x0}
  - {name: INTE, byte_offset: 0xE4, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0xE8, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0xEC, fieldset: EVENTS, access: Read, reset_value: 0x0}
fieldset/BADPASSWD:
  fields:
  - {name: BADPASSWD, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/VREG_CTRL:
  fields:
  - {name: HT_TH, bit_offset: 4, bit_size: 3}
  - {name: DISABLE_VOLTAGE_LIMIT, bit_offset: 8, bit_size: 1}
  - {name: ISOLATE, bit_offset: 12, bit_size: 1}
  - {name: UNLOCK, bit_offset: 13, bit_size: 1, write_effect: OneToSet}
  - {name: RST_N, bit_offset: 15, bit_size: 1}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/VREG_STS:
  fields:
  - {name: STARTUP, bit_offset: 0, bit_size: 1}
  - {name: VOUT_OK, bit_offset: 4, bit_size: 1}
fieldset/VREG:
  fields:
  - {name: HIZ, bit_offset: 1, bit_size: 1}
  - {name: VSEL, bit_offset: 4, bit_size: 5}
  - {name: UPDATE_IN_PROGRESS, bit_offset: 15, bit_size: 1, access: Read}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/VREG_LP:
  fields:
  - {name: HIZ, bit_offset: 1, bit_size: 1}
  - {name: MODE, bit_offset: 2, bit_size: 1}
  - {name: VSEL, bit_offset: 4, bit_size: 5}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/BOD_CTRL:
  fields:
  - {name: ISOLATE, bit_offset: 12, bit_size: 1}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/BOD:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: VSEL, bit_offset: 4, bit_size: 5}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/LPOSC:
  fields:
  - {name: MODE, bit_offset: 0, bit_size: 2}
  - {name: TRIM, bit_offset: 4, bit_size: 6}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/CHIP_RESET:
  fields:
  - {name: DOUBLE_TAP, bit_offset: 0, bit_size: 1}
  - {name: RESCUE_FLAG, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: HAD_POR, bit_offset: 16, bit_size: 1, access: Read}
  - {name: HAD_BOR, bit_offset: 17, bit_size: 1, access: Read}
  - {name: HAD_RUN_LOW, bit_offset: 18, bit_size: 1, access: Read}
  - {name: HAD_DP_RESET_REQ, bit_offset: 19, bit_size: 1, access: Read}
  - {name: HAD_RESCUE, bit_offset: 21, bit_size: 1, access: Read}
  - {name: HAD_WATCHDOG_RESET_POWMAN_ASYNC, bit_offset: 22, bit_size: 1, access: Read}
  - {name: HAD_WATCHDOG_RESET_POWMAN, bit_offset: 23, bit_size: 1, access: Read}
  - {name: HAD_WATCHDOG_RESET_SWCORE, bit_offset: 24, bit_size: 1, access: Read}
  - {name: HAD_SWCORE_PD, bit_offset: 25, bit_size: 1, access: Read}
  - {name: HAD_GLITCH_DETECT, bit_offset: 26, bit_size: 1, access: Read}
  - {name: HAD_HZD_SYS_RESET_REQ, bit_offset: 27, bit_size: 1, access: Read}
  - {name: HAD_WATCHDOG_RESET_RSM, bit_offset: 28, bit_size: 1, access: Read}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/WDSEL:
  fields:
  - {name: RESET_POWMAN_ASYNC, bit_offset: 0, bit_size: 1}
  - {name: RESET_POWMAN, bit_offset: 4, bit_size: 1}
  - {name: RESET_SWCORE, bit_offset: 8, bit_size: 1}
  - {name: RESET_RSM, bit_offset: 12, bit_size: 1}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/SEQ_CFG:
  fields:
  - {name: HW_PWRUP_SRAM1, bit_offset: 0, bit_size: 1}
  - {name: HW_PWRUP_SRAM0, bit_offset: 1, bit_size: 1}
  - {name: USE_VREG_LP, bit_offset: 4, bit_size: 1}
  - {name: USE_VREG_HP, bit_offset: 5, bit_size: 1}
  - {name: USE_BOD_LP, bit_offset: 6, bit_size: 1}
  - {name: USE_BOD_HP, bit_offset: 7, bit_size: 1}
  - {name: RUN_LPOSC_IN_LP, bit_offset: 8, bit_size: 1}
  - {name: USE_FAST_POWCK, bit_offset: 12, bit_size: 1}
  - {name: USING_VREG_LP, bit_offset: 16, bit_size: 1, access: Read}
  - {name: USING_BOD_LP, bit_offset: 17, bit_size: 1, access: Read}
  - {name: USING_FAST_POWCK, bit_offset: 20, bit_size: 1, access: Read}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/STATE:
  fields:
  - {name: CURRENT, bit_offset: 0, bit_size: 4, access: Read}
  - {name: REQ, bit_offset: 4, bit_size: 4}
  - {name: REQ_IGNORED, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: PWRUP_WHILE_WAITING, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: BAD_SW_REQ, bit_offset: 10, bit_size: 1, access: Read}
  - {name: BAD_HW_REQ, bit_offset: 11, bit_size: 1, access: Read}
  - {name: WAITING, bit_offset: 12, bit_size: 1, access: Read}
  - {name: CHANGING, bit_offset: 13, bit_size: 1, access: Read}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/POW_FASTDIV:
  fields:
  - {name: POW_FASTDIV, bit_offset: 0, bit_size: 11}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/POW_DELAY:
  fields:
  - {name: SWCORE_STEP, bit_offset: 0, bit_size: 4}
  - {name: XIP_STEP, bit_offset: 4, bit_size: 4}
  - {name: SRAM_STEP, bit_offset: 8, bit_size: 8}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/EXT_CTRL:
  fields:
  - {name: GPIO_SELECT, bit_offset: 0, bit_size: 6}
  - {name: INIT, bit_offset: 8, bit_size: 1}
  - {name: INIT_STATE, bit_offset: 12, bit_size: 1}
  - {name: LP_ENTRY_STATE, bit_offset: 13, bit_size: 1}
  - {name: LP_EXIT_STATE, bit_offset: 14, bit_size: 1}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/EXT_TIME_REF:
  fields:
  - {name: SOURCE_SEL, bit_offset: 0, bit_size: 2, enum: SOURCE_SEL}
  - {name: DRIVE_LPCK, bit_offset: 4, bit_size: 1}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/LPOSC_FREQ_KHZ_INT:
  fields:
  - {name: LPOSC_FREQ_KHZ_INT, bit_offset: 0, bit_size: 6}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/LPOSC_FREQ_KHZ_FRAC:
  fields:
  - {name: LPOSC_FREQ_KHZ_FRAC, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/XOSC_FREQ_KHZ_INT:
  fields:
  - {name: XOSC_FREQ_KHZ_INT, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/XOSC_FREQ_KHZ_FRAC:
  fields:
  - {name: XOSC_FREQ_KHZ_FRAC, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/SET_TIME_63TO48:
  fields:
  - {name: SET_TIME_63TO48, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/SET_TIME_47TO32:
  fields:
  - {name: SET_TIME_47TO32, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/SET_TIME_31TO16:
  fields:
  - {name: SET_TIME_31TO16, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/SET_TIME_15TO0:
  fields:
  - {name: SET_TIME_15TO0, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/ALARM_TIME_63TO48:
  fields:
  - {name: ALARM_TIME_63TO48, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/ALARM_TIME_47TO32:
  fields:
  - {name: ALARM_TIME_47TO32, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/ALARM_TIME_31TO16:
  fields:
  - {name: ALARM_TIME_31TO16, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/ALARM_TIME_15TO0:
  fields:
  - {name: ALARM_TIME_15TO0, bit_offset: 0, bit_size: 16}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/TIMER:
  fields:
  - {name: NONSEC_WRITE, bit_offset: 0, bit_size: 1}
  - {name: RUN, bit_offset: 1, bit_size: 1}
  - {name: CLEAR, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: ALARM_ENAB, bit_offset: 4, bit_size: 1}
  - {name: PWRUP_ON_ALARM, bit_offset: 5, bit_size: 1}
  - {name: ALARM, bit_offset: 6, bit_size: 1, write_effect: OneToClear}
  - {name: USE_LPOSC, bit_offset: 8, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: USE_XOSC, bit_offset: 9, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: USE_GPIO_1KHZ, bit_offset: 10, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: USE_GPIO_1HZ, bit_offset: 13, bit_size: 1}
  - {name: USING_XOSC, bit_offset: 16, bit_size: 1, access: Read}
  - {name: USING_LPOSC, bit_offset: 17, bit_size: 1, access: Read}
  - {name: USING_GPIO_1KHZ, bit_offset: 18, bit_size: 1, access: Read}
  - {name: USING_GPIO_1HZ, bit_offset: 19, bit_size: 1, access: Read}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/PWRUP:
  fields:
  - {name: SOURCE, bit_offset: 0, bit_size: 6}
  - {name: ENABLE, bit_offset: 6, bit_size: 1}
  - {name: DIRECTION, bit_offset: 7, bit_size: 1, enum: DIRECTION}
  - {name: MODE, bit_offset: 8, bit_size: 1, enum: Trigger}
  - {name: STATUS, bit_offset: 9, bit_size: 1, write_effect: OneToClear}
  - {name: RAW_STATUS, bit_offset: 10, bit_size: 1, access: Read}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/CURRENT_PWRUP_REQ:
  fields:
  - {name: CURRENT_PWRUP_REQ, bit_offset: 0, bit_size: 7}
fieldset/LAST_SWCORE_PWRUP:
  fields:
  - {name: LAST_SWCORE_PWRUP, bit_offset: 0, bit_size: 7}
fieldset/DBG_PWRCFG:
  fields:
  - {name: IGNORE, bit_offset: 0, bit_size: 1}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/BOOTDIS:
  fields:
  - {name: NOW, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: NEXT, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/DBGCONFIG:
  fields:
  - {name: DP_INSTID, bit_offset: 0, bit_size: 4}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE}
fieldset/INTR:
  fields:
  - {name: VREG_OUTPUT_LOW, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: TIMER, bit_offset: 1, bit_size: 1, access: Read}
  - {name: STATE_REQ_IGNORED, bit_offset: 2, bit_size: 1, access: Read}
  - {name: PWRUP_WHILE_WAITING, bit_offset: 3, bit_size: 1, access: Read}
fieldset/EVENTS:
  fields:
  - {name: VREG_OUTPUT_LOW, bit_offset: 0, bit_size: 1}
  - {name: TIMER, bit_offset: 1, bit_size: 1}
  - {name: STATE_REQ_IGNORED, bit_offset: 2, bit_size: 1}
  - {name: PWRUP_WHILE_WAITING, bit_offset: 3, bit_size: 1}
enum/SOURCE_SEL:
  bit_size: 2
  variants:
  - {name: GPIO12, value: 0}
  - {name: GPIO20, value: 1}
  - {name: GPIO14, value: 2}
  - {name: GPIO22, value: 3}
enum/DIRECTION:
  bit_size: 1
  variants:
  - {name: LOW_FALLING, value: 0}
  - {name: HIGH_RISING, value: 1}
enum/Trigger:
  bit_size: 1
  variants:
  - {name: LEVEL, value: 0}
  - {name: EDGE, value: 1}
