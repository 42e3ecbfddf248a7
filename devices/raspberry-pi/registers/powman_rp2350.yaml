atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/POWMAN:
  description: "Power domains, the core's supply, wake-up, and a timer that always runs"
  items:
  - {name: BADPASSWD, byte_offset: 0x0, fieldset: BADPASSWD, reset_value: 0x0, atomic_aliases: none, description: "A write lacked the key, and was ignored"}
  - {name: VREG_CTRL, byte_offset: 0x4, fieldset: VREG_CTRL, reset_value: 0x8050, description: Unlocks and protects the regulator}
  - {name: VREG_STS, byte_offset: 0x8, fieldset: VREG_STS, access: Read, reset_value: 0x0, description: The regulator's state}
  - {name: VREG, byte_offset: 0xC, fieldset: VREG, reset_value: 0xB0, description: The regulator's settings now}
  - {name: VREG_LP_ENTRY, byte_offset: 0x10, fieldset: VREG_LP, reset_value: 0xB4, description: The regulator's settings on going to low power}
  - {name: VREG_LP_EXIT, byte_offset: 0x14, fieldset: VREG_LP, reset_value: 0xB0, description: The regulator's settings on coming back from low power}
  - {name: BOD_CTRL, byte_offset: 0x18, fieldset: BOD_CTRL, reset_value: 0x0, description: Guards the supply monitor}
  - {name: BOD, byte_offset: 0x1C, fieldset: BOD, reset_value: 0xB1, description: Resets the chip when the core's supply sags}
  - {name: BOD_LP_ENTRY, byte_offset: 0x20, fieldset: BOD, reset_value: 0xB0, description: The supply monitor's settings on going to low power}
  - {name: BOD_LP_EXIT, byte_offset: 0x24, fieldset: BOD, reset_value: 0xB1, description: The supply monitor's settings on coming back from low power}
  - {name: LPOSC, byte_offset: 0x28, fieldset: LPOSC, reset_value: 0x203, description: The 32 kHz oscillator}
  - {name: CHIP_RESET, byte_offset: 0x2C, fieldset: CHIP_RESET, reset_value: 0x0, description: What caused the last reset}
  - {name: WDSEL, byte_offset: 0x30, fieldset: WDSEL, reset_value: 0x0, description: How deep a watchdog reset goes}
  - {name: SEQ_CFG, byte_offset: 0x34, fieldset: SEQ_CFG, reset_value: 0x1011F0, description: What happens as the cores' domain goes off and on}
  - {name: STATE, byte_offset: 0x38, fieldset: STATE, reset_value: 0xF, description: "Which power domains are off, one bit each"}
  - {name: POW_FASTDIV, byte_offset: 0x3C, fieldset: POW_FASTDIV, reset_value: 0x40, description: Divides clk_ref for the power sequence}
  - {name: POW_DELAY, byte_offset: 0x40, fieldset: POW_DELAY, reset_value: 0x2011, description: The pace of switching each domain}
  - {name: EXT_CTRL, byte_offset: 0x44, array: {len: 2, stride: 4}, fieldset: EXT_CTRL, reset_value: 0x3F, description: "Pins that follow the power state, to switch outside parts"}
  - {name: EXT_TIME_REF, byte_offset: 0x4C, fieldset: EXT_TIME_REF, reset_value: 0x0, description: Takes the time base from a pin}
  - {name: LPOSC_FREQ_KHZ_INT, byte_offset: 0x50, fieldset: LPOSC_FREQ_KHZ_INT, reset_value: 0x20, description: Tells the timer the slow clock's whole kHz}
  - {name: LPOSC_FREQ_KHZ_FRAC, byte_offset: 0x54, fieldset: LPOSC_FREQ_KHZ_FRAC, reset_value: 0xC49C, description: "Tells the timer the rest of the slow clock's rate, in 65536ths of a kHz"}
  - {name: XOSC_FREQ_KHZ_INT, byte_offset: 0x58, fieldset: XOSC_FREQ_KHZ_INT, reset_value: 0x2EE0, description: Tells the timer the crystal's whole kHz}
  - {name: XOSC_FREQ_KHZ_FRAC, byte_offset: 0x5C, fieldset: XOSC_FREQ_KHZ_FRAC, reset_value: 0x0, description: "Tells the timer the rest of the crystal's rate, in 65536ths of a kHz"}
  - {name: SET_TIME_63TO48, byte_offset: 0x60, fieldset: SET_TIME_63TO48, reset_value: 0x0, description: "Sets bits 48 to 63 of the time, while the timer is stopped"}
  - {name: SET_TIME_47TO32, byte_offset: 0x64, fieldset: SET_TIME_47TO32, reset_value: 0x0, description: "Sets bits 32 to 47 of the time, while the timer is stopped"}
  - {name: SET_TIME_31TO16, byte_offset: 0x68, fieldset: SET_TIME_31TO16, reset_value: 0x0, description: "Sets bits 16 to 31 of the time, while the timer is stopped"}
  - {name: SET_TIME_15TO0, byte_offset: 0x6C, fieldset: SET_TIME_15TO0, reset_value: 0x0, description: "Sets bits 0 to 15 of the time, while the timer is stopped"}
  - {name: READ_TIME_UPPER, byte_offset: 0x70, access: Read, reset_value: 0x0, description: The time's upper word; read it before and after the lower}
  - {name: READ_TIME_LOWER, byte_offset: 0x74, access: Read, reset_value: 0x0, description: "The time's lower word, in milliseconds"}
  - {name: ALARM_TIME_63TO48, byte_offset: 0x78, fieldset: ALARM_TIME_63TO48, reset_value: 0x0, description: Bits 48 to 63 of the alarm; change them while it is off}
  - {name: ALARM_TIME_47TO32, byte_offset: 0x7C, fieldset: ALARM_TIME_47TO32, reset_value: 0x0, description: Bits 32 to 47 of the alarm; change them while it is off}
  - {name: ALARM_TIME_31TO16, byte_offset: 0x80, fieldset: ALARM_TIME_31TO16, reset_value: 0x0, description: Bits 16 to 31 of the alarm; change them while it is off}
  - {name: ALARM_TIME_15TO0, byte_offset: 0x84, fieldset: ALARM_TIME_15TO0, reset_value: 0x0, description: Bits 0 to 15 of the alarm; change them while it is off}
  - {name: TIMER, byte_offset: 0x88, fieldset: TIMER, reset_value: 0x0, description: Runs the timer and its alarm}
  - {name: PWRUP, byte_offset: 0x8C, array: {len: 4, stride: 4}, fieldset: PWRUP, reset_value: 0x3F, description: Pins that end low power}
  - {name: CURRENT_PWRUP_REQ, byte_offset: 0x9C, fieldset: CURRENT_PWRUP_REQ, access: Read, reset_value: 0x0, description: What asks for power now}
  - {name: LAST_SWCORE_PWRUP, byte_offset: 0xA0, fieldset: LAST_SWCORE_PWRUP, access: Read, reset_value: 0x0, description: What last woke the cores' domain}
  - {name: DBG_PWRCFG, byte_offset: 0xA4, fieldset: DBG_PWRCFG, reset_value: 0x0, description: Whether a debugger keeps the chip powered}
  - {name: BOOTDIS, byte_offset: 0xA8, fieldset: BOOTDIS, reset_value: 0x0, description: Makes the boot ROM pass over BOOT}
  - {name: DBGCONFIG, byte_offset: 0xAC, fieldset: DBGCONFIG, reset_value: 0x0, description: The debug port's settings}
  - {name: SCRATCH, byte_offset: 0xB0, array: {len: 8, stride: 4}, reset_value: 0x0, description: Words that survive low power}
  - {name: BOOT, byte_offset: 0xD0, array: {len: 4, stride: 4}, reset_value: 0x0, description: Tells the boot ROM where to resume after low power}
  - {name: INTR, byte_offset: 0xE0, fieldset: INTR, reset_value: 0x0, atomic_aliases: none, description: "Interrupt sources, whether enabled or not"}
  - {name: INTE, byte_offset: 0xE4, fieldset: EVENTS, reset_value: 0x0, description: Which sources raise the interrupt}
  - {name: INTF, byte_offset: 0xE8, fieldset: EVENTS, reset_value: 0x0, description: "Raises sources from software, until cleared here"}
  - {name: INTS, byte_offset: 0xEC, fieldset: EVENTS, access: Read, reset_value: 0x0, description: The sources that raise the interrupt now}
fieldset/BADPASSWD:
  fields:
  - {name: BADPASSWD, bit_offset: 0, bit_size: 1, write_effect: OneToClear, description: "A write lacked the key, and was ignored"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/VREG_CTRL:
  fields:
  - {name: HT_TH, bit_offset: 4, bit_size: 3, description: "The temperature at which it shuts down, from 100 to 150 degrees Celsius"}
  - {name: DISABLE_VOLTAGE_LIMIT, bit_offset: 8, bit_size: 1, description: Allows more than 1.3 V}
  - {name: ISOLATE, bit_offset: 12, bit_size: 1, description: Cuts it off from these registers}
  - {name: UNLOCK, bit_offset: 13, bit_size: 1, write_effect: OneToSet, description: "Lets software change it, for good"}
  - {name: RST_N, bit_offset: 15, bit_size: 1, description: "0 takes it back to how it started"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/VREG_STS:
  fields:
  - {name: STARTUP, bit_offset: 0, bit_size: 1, description: It is still starting}
  - {name: VOUT_OK, bit_offset: 4, bit_size: 1, description: The voltage is reached}
fieldset/VREG:
  fields:
  - {name: HIZ, bit_offset: 1, bit_size: 1, description: Lets the output float}
  - {name: VSEL, bit_offset: 4, bit_size: 5, description: "Up to 1.3 V, 0.55 V plus 50 mV for each step"}
  - {name: UPDATE_IN_PROGRESS, bit_offset: 15, bit_size: 1, access: Read, description: "A change is under way, and writes are lost"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/VREG_LP:
  fields:
  - {name: HIZ, bit_offset: 1, bit_size: 1, description: Lets the output float}
  - {name: MODE, bit_offset: 2, bit_size: 1, description: "1 is linear, 0 switching"}
  - {name: VSEL, bit_offset: 4, bit_size: 5, description: "Up to 1.3 V, 0.55 V plus 50 mV for each step"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/BOD_CTRL:
  fields:
  - {name: ISOLATE, bit_offset: 12, bit_size: 1, description: Cuts it off from these registers}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/BOD:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Watches the supply}
  - {name: VSEL, bit_offset: 4, bit_size: 5, description: "The limit: 473 mV plus 43 mV for each step"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/LPOSC:
  fields:
  - {name: MODE, bit_offset: 0, bit_size: 2, description: Does nothing}
  - {name: TRIM, bit_offset: 4, bit_size: 6, description: "Tunes it, by about 1 % a step"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/CHIP_RESET:
  fields:
  - {name: DOUBLE_TAP, bit_offset: 0, bit_size: 1, description: The boot ROM's note of a first press of RUN}
  - {name: RESCUE_FLAG, bit_offset: 4, bit_size: 1, write_effect: OneToClear, description: "A debugger's rescue, at which the boot ROM halts"}
  - {name: HAD_POR, bit_offset: 16, bit_size: 1, access: Read, description: Power came on}
  - {name: HAD_BOR, bit_offset: 17, bit_size: 1, access: Read, description: The supply sagged}
  - {name: HAD_RUN_LOW, bit_offset: 18, bit_size: 1, access: Read, description: The RUN pin}
  - {name: HAD_DP_RESET_REQ, bit_offset: 19, bit_size: 1, access: Read, description: An Arm debugger}
  - {name: HAD_RESCUE, bit_offset: 21, bit_size: 1, access: Read, description: A debugger's rescue}
  - {name: HAD_WATCHDOG_RESET_POWMAN_ASYNC, bit_offset: 22, bit_size: 1, access: Read, description: "The watchdog, with WDSEL.RESET_POWMAN_ASYNC"}
  - {name: HAD_WATCHDOG_RESET_POWMAN, bit_offset: 23, bit_size: 1, access: Read, description: "The watchdog, with WDSEL.RESET_POWMAN"}
  - {name: HAD_WATCHDOG_RESET_SWCORE, bit_offset: 24, bit_size: 1, access: Read, description: "The watchdog, with WDSEL.RESET_SWCORE"}
  - {name: HAD_SWCORE_PD, bit_offset: 25, bit_size: 1, access: Read, description: The cores' domain had been off}
  - {name: HAD_GLITCH_DETECT, bit_offset: 26, bit_size: 1, access: Read, description: A glitch detector}
  - {name: HAD_HZD_SYS_RESET_REQ, bit_offset: 27, bit_size: 1, access: Read, description: A RISC-V debugger}
  - {name: HAD_WATCHDOG_RESET_RSM, bit_offset: 28, bit_size: 1, access: Read, description: "The watchdog, with WDSEL.RESET_RSM"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/WDSEL:
  fields:
  - {name: RESET_POWMAN_ASYNC, bit_offset: 0, bit_size: 1, description: "As RESET_POWMAN, and needs no clock"}
  - {name: RESET_POWMAN, bit_offset: 4, bit_size: 1, description: This block and all below it}
  - {name: RESET_SWCORE, bit_offset: 8, bit_size: 1, description: The cores' whole domain}
  - {name: RESET_RSM, bit_offset: 12, bit_size: 1, description: All stages of PSM}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/SEQ_CFG:
  fields:
  - {name: HW_PWRUP_SRAM1, bit_offset: 0, bit_size: 1, description: "0 powers SRAM1 with the cores, 1 leaves it as it is"}
  - {name: HW_PWRUP_SRAM0, bit_offset: 1, bit_size: 1, description: "0 powers SRAM0 with the cores, 1 leaves it as it is"}
  - {name: USE_VREG_LP, bit_offset: 4, bit_size: 1, description: Applies VREG_LP_ENTRY on going off}
  - {name: USE_VREG_HP, bit_offset: 5, bit_size: 1, description: Applies VREG_LP_EXIT on coming on}
  - {name: USE_BOD_LP, bit_offset: 6, bit_size: 1, description: Applies BOD_LP_ENTRY on going off}
  - {name: USE_BOD_HP, bit_offset: 7, bit_size: 1, description: Applies BOD_LP_EXIT on coming on}
  - {name: RUN_LPOSC_IN_LP, bit_offset: 8, bit_size: 1, description: Keeps the slow oscillator going meanwhile}
  - {name: USE_FAST_POWCK, bit_offset: 12, bit_size: 1, description: Clocks this block from clk_ref while the cores have power}
  - {name: USING_VREG_LP, bit_offset: 16, bit_size: 1, access: Read, description: VREG has its low-power settings}
  - {name: USING_BOD_LP, bit_offset: 17, bit_size: 1, access: Read, description: BOD has its low-power settings}
  - {name: USING_FAST_POWCK, bit_offset: 20, bit_size: 1, access: Read, description: This block runs from clk_ref}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/STATE:
  fields:
  - {name: CURRENT, bit_offset: 0, bit_size: 4, access: Read, description: Those that are off now}
  - {name: REQ, bit_offset: 4, bit_size: 4, description: Those that are to be off}
  - {name: REQ_IGNORED, bit_offset: 8, bit_size: 1, write_effect: OneToClear, description: A request clashed with another}
  - {name: PWRUP_WHILE_WAITING, bit_offset: 9, bit_size: 1, write_effect: OneToClear, description: A wake-up overtook the request}
  - {name: BAD_SW_REQ, bit_offset: 10, bit_size: 1, access: Read, description: Software asked for an impossible state}
  - {name: BAD_HW_REQ, bit_offset: 11, bit_size: 1, access: Read, description: Hardware asked for an impossible state}
  - {name: WAITING, bit_offset: 12, bit_size: 1, access: Read, description: The cores have yet to sleep}
  - {name: CHANGING, bit_offset: 13, bit_size: 1, access: Read, description: Domains are switching}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/POW_FASTDIV:
  fields:
  - {name: POW_FASTDIV, bit_offset: 0, bit_size: 11, description: Divides clk_ref for the power sequence}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/POW_DELAY:
  fields:
  - {name: SWCORE_STEP, bit_offset: 0, bit_size: 4, description: The time of one step for SWCORE}
  - {name: XIP_STEP, bit_offset: 4, bit_size: 4, description: The time of one step for XIP}
  - {name: SRAM_STEP, bit_offset: 8, bit_size: 8, description: The time of one step for SRAM}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/EXT_CTRL:
  fields:
  - {name: GPIO_SELECT, bit_offset: 0, bit_size: 6, description: The pin; 31 for none}
  - {name: INIT, bit_offset: 8, bit_size: 1, description: Applies INIT_STATE}
  - {name: INIT_STATE, bit_offset: 12, bit_size: 1, description: The level to begin with}
  - {name: LP_ENTRY_STATE, bit_offset: 13, bit_size: 1, description: The level in low power}
  - {name: LP_EXIT_STATE, bit_offset: 14, bit_size: 1, description: The level after low power}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/EXT_TIME_REF:
  fields:
  - {name: SOURCE_SEL, bit_offset: 0, bit_size: 2, enum: SOURCE_SEL, description: The pin}
  - {name: DRIVE_LPCK, bit_offset: 4, bit_size: 1, description: It replaces the slow oscillator}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/LPOSC_FREQ_KHZ_INT:
  fields:
  - {name: LPOSC_FREQ_KHZ_INT, bit_offset: 0, bit_size: 6, description: Tells the timer the slow clock's whole kHz}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/LPOSC_FREQ_KHZ_FRAC:
  fields:
  - {name: LPOSC_FREQ_KHZ_FRAC, bit_offset: 0, bit_size: 16, description: "Tells the timer the rest of the slow clock's rate, in 65536ths of a kHz"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/XOSC_FREQ_KHZ_INT:
  fields:
  - {name: XOSC_FREQ_KHZ_INT, bit_offset: 0, bit_size: 16, description: Tells the timer the crystal's whole kHz}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/XOSC_FREQ_KHZ_FRAC:
  fields:
  - {name: XOSC_FREQ_KHZ_FRAC, bit_offset: 0, bit_size: 16, description: "Tells the timer the rest of the crystal's rate, in 65536ths of a kHz"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/SET_TIME_63TO48:
  fields:
  - {name: SET_TIME_63TO48, bit_offset: 0, bit_size: 16, description: "Sets bits 48 to 63 of the time, while the timer is stopped"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/SET_TIME_47TO32:
  fields:
  - {name: SET_TIME_47TO32, bit_offset: 0, bit_size: 16, description: "Sets bits 32 to 47 of the time, while the timer is stopped"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/SET_TIME_31TO16:
  fields:
  - {name: SET_TIME_31TO16, bit_offset: 0, bit_size: 16, description: "Sets bits 16 to 31 of the time, while the timer is stopped"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/SET_TIME_15TO0:
  fields:
  - {name: SET_TIME_15TO0, bit_offset: 0, bit_size: 16, description: "Sets bits 0 to 15 of the time, while the timer is stopped"}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/ALARM_TIME_63TO48:
  fields:
  - {name: ALARM_TIME_63TO48, bit_offset: 0, bit_size: 16, description: Bits 48 to 63 of the alarm; change them while it is off}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/ALARM_TIME_47TO32:
  fields:
  - {name: ALARM_TIME_47TO32, bit_offset: 0, bit_size: 16, description: Bits 32 to 47 of the alarm; change them while it is off}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/ALARM_TIME_31TO16:
  fields:
  - {name: ALARM_TIME_31TO16, bit_offset: 0, bit_size: 16, description: Bits 16 to 31 of the alarm; change them while it is off}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/ALARM_TIME_15TO0:
  fields:
  - {name: ALARM_TIME_15TO0, bit_offset: 0, bit_size: 16, description: Bits 0 to 15 of the alarm; change them while it is off}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/TIMER:
  fields:
  - {name: NONSEC_WRITE, bit_offset: 0, bit_size: 1, description: Lets Non-secure code set the timer}
  - {name: RUN, bit_offset: 1, bit_size: 1, description: Counts}
  - {name: CLEAR, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 zeroes the time"}
  - {name: ALARM_ENAB, bit_offset: 4, bit_size: 1, description: Arms the alarm}
  - {name: PWRUP_ON_ALARM, bit_offset: 5, bit_size: 1, description: The alarm ends low power}
  - {name: ALARM, bit_offset: 6, bit_size: 1, write_effect: OneToClear, description: The alarm's time has come}
  - {name: USE_LPOSC, bit_offset: 8, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 makes LPOSC the time base"}
  - {name: USE_XOSC, bit_offset: 9, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 makes XOSC the time base"}
  - {name: USE_GPIO_1KHZ, bit_offset: 10, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 makes GPIO_1KHZ the time base"}
  - {name: USE_GPIO_1HZ, bit_offset: 13, bit_size: 1, description: Takes the seconds from a pin}
  - {name: USING_XOSC, bit_offset: 16, bit_size: 1, access: Read, description: The time base is XOSC}
  - {name: USING_LPOSC, bit_offset: 17, bit_size: 1, access: Read, description: The time base is LPOSC}
  - {name: USING_GPIO_1KHZ, bit_offset: 18, bit_size: 1, access: Read, description: The time base is GPIO_1KHZ}
  - {name: USING_GPIO_1HZ, bit_offset: 19, bit_size: 1, access: Read, description: The seconds come from a pin}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/PWRUP:
  fields:
  - {name: SOURCE, bit_offset: 0, bit_size: 6, description: The pin}
  - {name: ENABLE, bit_offset: 6, bit_size: 1, description: Watches it; clearing also forgets an edge}
  - {name: DIRECTION, bit_offset: 7, bit_size: 1, enum: DIRECTION, description: Which level or edge counts}
  - {name: MODE, bit_offset: 8, bit_size: 1, enum: Trigger, description: Whether a level or an edge counts}
  - {name: STATUS, bit_offset: 9, bit_size: 1, write_effect: OneToClear, description: It has happened}
  - {name: RAW_STATUS, bit_offset: 10, bit_size: 1, access: Read, description: The pin's level}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/CURRENT_PWRUP_REQ:
  fields:
  - {name: CURRENT_PWRUP_REQ, bit_offset: 0, bit_size: 7, description: What asks for power now}
fieldset/LAST_SWCORE_PWRUP:
  fields:
  - {name: LAST_SWCORE_PWRUP, bit_offset: 0, bit_size: 7, description: What last woke the cores' domain}
fieldset/DBG_PWRCFG:
  fields:
  - {name: IGNORE, bit_offset: 0, bit_size: 1, description: It does not}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/BOOTDIS:
  fields:
  - {name: NOW, bit_offset: 0, bit_size: 1, write_effect: OneToClear, description: Holds for this start}
  - {name: NEXT, bit_offset: 1, bit_size: 1, write_effect: OneToSet, description: Holds for the next start; software cannot take it back}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/DBGCONFIG:
  fields:
  - {name: DP_INSTID, bit_offset: 0, bit_size: 4, description: Its address on a shared debug line}
  - {name: PASSWORD, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5AFE, description: The key that every write carries}
fieldset/INTR:
  fields:
  - {name: VREG_OUTPUT_LOW, bit_offset: 0, bit_size: 1, write_effect: OneToClear, description: The regulator fell short}
  - {name: TIMER, bit_offset: 1, bit_size: 1, access: Read, description: The timer's alarm}
  - {name: STATE_REQ_IGNORED, bit_offset: 2, bit_size: 1, access: Read, description: A request for a state clashed with another}
  - {name: PWRUP_WHILE_WAITING, bit_offset: 3, bit_size: 1, access: Read, description: A wake-up overtook a request}
fieldset/EVENTS:
  fields:
  - {name: VREG_OUTPUT_LOW, bit_offset: 0, bit_size: 1, description: The regulator fell short}
  - {name: TIMER, bit_offset: 1, bit_size: 1, description: The timer's alarm}
  - {name: STATE_REQ_IGNORED, bit_offset: 2, bit_size: 1, description: A request for a state clashed with another}
  - {name: PWRUP_WHILE_WAITING, bit_offset: 3, bit_size: 1, description: A wake-up overtook a request}
enum/SOURCE_SEL:
  bit_size: 2
  variants:
  - {name: GPIO12, value: 0, description: Pin 12}
  - {name: GPIO20, value: 1, description: Pin 20}
  - {name: GPIO14, value: 2, description: Pin 14}
  - {name: GPIO22, value: 3, description: Pin 22}
enum/DIRECTION:
  bit_size: 1
  variants:
  - {name: LOW_FALLING, value: 0, description: "Low, or a fall"}
  - {name: HIGH_RISING, value: 1, description: "High, or a rise"}
enum/Trigger:
  bit_size: 1
  variants:
  - {name: LEVEL, value: 0, description: As long as it lasts}
  - {name: EDGE, value: 1, description: Kept until STATUS is cleared}
