atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/RTC:
  description: A calendar clock with one alarm
  items:
  - {name: CLKDIV_M1, byte_offset: 0x0, fieldset: CLKDIV_M1, reset_value: 0x0, description: "Cycles of clk_rtc in a second, less one"}
  - {name: SETUP_0, byte_offset: 0x4, fieldset: SETUP_0, reset_value: 0x0, description: The date that CTRL.LOAD sets}
  - {name: SETUP_1, byte_offset: 0x8, fieldset: SETUP_1, reset_value: 0x0, description: The time that CTRL.LOAD sets}
  - {name: CTRL, byte_offset: 0xC, fieldset: CTRL, reset_value: 0x0, description: Runs and sets the clock}
  - {name: IRQ_SETUP_0, byte_offset: 0x10, fieldset: IRQ_SETUP_0, reset_value: 0x0, description: The alarm's date}
  - {name: IRQ_SETUP_1, byte_offset: 0x14, fieldset: IRQ_SETUP_1, reset_value: 0x0, description: The alarm's time}
  - {name: RTC_1, byte_offset: 0x18, fieldset: RTC_1, access: Read, description: The date as of the last read of RTC_0}
  - {name: RTC_0, byte_offset: 0x1C, fieldset: RTC_0, access: Read, read_effect: Modify, description: The time; reading freezes the date in RTC_1}
  - {name: INTR, byte_offset: 0x20, fieldset: EVENTS, access: Read, reset_value: 0x0, description: "Interrupt sources, whether enabled or not"}
  - {name: INTE, byte_offset: 0x24, fieldset: EVENTS, reset_value: 0x0, description: Which sources raise the interrupt}
  - {name: INTF, byte_offset: 0x28, fieldset: EVENTS, reset_value: 0x0, description: "Raises sources from software, until cleared here"}
  - {name: INTS, byte_offset: 0x2C, fieldset: EVENTS, access: Read, reset_value: 0x0, description: The sources that raise the interrupt now}
fieldset/CLKDIV_M1:
  fields:
  - {name: CLKDIV_M1, bit_offset: 0, bit_size: 16, description: "Cycles of clk_rtc in a second, less one"}
fieldset/SETUP_0:
  fields:
  - {name: DAY, bit_offset: 0, bit_size: 5, description: From 1 to 31}
  - {name: MONTH, bit_offset: 8, bit_size: 4, description: From 1 to 12}
  - {name: YEAR, bit_offset: 12, bit_size: 12, description: From 0 to 4095}
fieldset/SETUP_1:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 6, description: From 0 to 59}
  - {name: MIN, bit_offset: 8, bit_size: 6, description: From 0 to 59}
  - {name: HOUR, bit_offset: 16, bit_size: 5, description: From 0 to 23}
  - {name: DOTW, bit_offset: 24, bit_size: 3, description: The weekday; 0 is Sunday}
fieldset/CTRL:
  fields:
  - {name: RTC_ENABLE, bit_offset: 0, bit_size: 1, description: Counts}
  - {name: RTC_ACTIVE, bit_offset: 1, bit_size: 1, access: Read, description: Follows RTC_ENABLE once it holds}
  - {name: LOAD, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 takes over SETUP_0 and SETUP_1"}
  - {name: FORCE_NOTLEAPYEAR, bit_offset: 8, bit_size: 1, description: "Leaves out 29 February, as in 2100"}
fieldset/IRQ_SETUP_0:
  fields:
  - {name: DAY, bit_offset: 0, bit_size: 5, description: From 1 to 31}
  - {name: MONTH, bit_offset: 8, bit_size: 4, description: From 1 to 12}
  - {name: YEAR, bit_offset: 12, bit_size: 12, description: From 0 to 4095}
  - {name: DAY_ENA, bit_offset: 24, bit_size: 1, description: DAY has to agree}
  - {name: MONTH_ENA, bit_offset: 25, bit_size: 1, description: MONTH has to agree}
  - {name: YEAR_ENA, bit_offset: 26, bit_size: 1, description: YEAR has to agree}
  - {name: MATCH_ENA, bit_offset: 28, bit_size: 1, description: Arms the alarm; set it last}
  - {name: MATCH_ACTIVE, bit_offset: 29, bit_size: 1, access: Read, description: Follows MATCH_ENA once it holds}
fieldset/IRQ_SETUP_1:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 6, description: From 0 to 59}
  - {name: MIN, bit_offset: 8, bit_size: 6, description: From 0 to 59}
  - {name: HOUR, bit_offset: 16, bit_size: 5, description: From 0 to 23}
  - {name: DOTW, bit_offset: 24, bit_size: 3, description: The weekday; 0 is Sunday}
  - {name: SEC_ENA, bit_offset: 28, bit_size: 1, description: SEC has to agree}
  - {name: MIN_ENA, bit_offset: 29, bit_size: 1, description: MIN has to agree}
  - {name: HOUR_ENA, bit_offset: 30, bit_size: 1, description: HOUR has to agree}
  - {name: DOTW_ENA, bit_offset: 31, bit_size: 1, description: DOTW has to agree}
fieldset/RTC_1:
  fields:
  - {name: DAY, bit_offset: 0, bit_size: 5, description: From 1 to 31}
  - {name: MONTH, bit_offset: 8, bit_size: 4, description: From 1 to 12}
  - {name: YEAR, bit_offset: 12, bit_size: 12, description: From 0 to 4095}
fieldset/RTC_0:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 6, description: From 0 to 59}
  - {name: MIN, bit_offset: 8, bit_size: 6, description: From 0 to 59}
  - {name: HOUR, bit_offset: 16, bit_size: 5, description: From 0 to 23}
  - {name: DOTW, bit_offset: 24, bit_size: 3, description: The weekday; 0 is Sunday}
fieldset/EVENTS:
  fields:
  - {name: RTC, bit_offset: 0, bit_size: 1, description: The alarm's time has come}
