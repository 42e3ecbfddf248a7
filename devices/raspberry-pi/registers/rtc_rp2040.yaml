atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/RTC:
  items:
  - {name: CLKDIV_M1, byte_offset: 0x0, fieldset: CLKDIV_M1, reset_value: 0x0}
  - {name: SETUP_0, byte_offset: 0x4, fieldset: SETUP_0, reset_value: 0x0}
  - {name: SETUP_1, byte_offset: 0x8, fieldset: SETUP_1, reset_value: 0x0}
  - {name: CTRL, byte_offset: 0xC, fieldset: CTRL, reset_value: 0x0}
  - {name: IRQ_SETUP_0, byte_offset: 0x10, fieldset: IRQ_SETUP_0, reset_value: 0x0}
  - {name: IRQ_SETUP_1, byte_offset: 0x14, fieldset: IRQ_SETUP_1, reset_value: 0x0}
  - {name: RTC_1, byte_offset: 0x18, fieldset: RTC_1, access: Read}
  - {name: RTC_0, byte_offset: 0x1C, fieldset: RTC_0, access: Read, read_effect: Modify}
  - {name: INTR, byte_offset: 0x20, fieldset: EVENTS, access: Read, reset_value: 0x0}
  - {name: INTE, byte_offset: 0x24, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x28, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x2C, fieldset: EVENTS, access: Read, reset_value: 0x0}
fieldset/CLKDIV_M1:
  fields:
  - {name: CLKDIV_M1, bit_offset: 0, bit_size: 16}
fieldset/SETUP_0:
  fields:
  - {name: DAY, bit_offset: 0, bit_size: 5}
  - {name: MONTH, bit_offset: 8, bit_size: 4}
  - {name: YEAR, bit_offset: 12, bit_size: 12}
fieldset/SETUP_1:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 6}
  - {name: MIN, bit_offset: 8, bit_size: 6}
  - {name: HOUR, bit_offset: 16, bit_size: 5}
  - {name: DOTW, bit_offset: 24, bit_size: 3}
fieldset/CTRL:
  fields:
  - {name: RTC_ENABLE, bit_offset: 0, bit_size: 1}
  - {name: RTC_ACTIVE, bit_offset: 1, bit_size: 1, access: Read}
  - {name: LOAD, bit_offset: 4, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: FORCE_NOTLEAPYEAR, bit_offset: 8, bit_size: 1}
fieldset/IRQ_SETUP_0:
  fields:
  - {name: DAY, bit_offset: 0, bit_size: 5}
  - {name: MONTH, bit_offset: 8, bit_size: 4}
  - {name: YEAR, bit_offset: 12, bit_size: 12}
  - {name: DAY_ENA, bit_offset: 24, bit_size: 1}
  - {name: MONTH_ENA, bit_offset: 25, bit_size: 1}
  - {name: YEAR_ENA, bit_offset: 26, bit_size: 1}
  - {name: MATCH_ENA, bit_offset: 28, bit_size: 1}
  - {name: MATCH_ACTIVE, bit_offset: 29, bit_size: 1, access: Read}
fieldset/IRQ_SETUP_1:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 6}
  - {name: MIN, bit_offset: 8, bit_size: 6}
  - {name: HOUR, bit_offset: 16, bit_size: 5}
  - {name: DOTW, bit_offset: 24, bit_size: 3}
  - {name: SEC_ENA, bit_offset: 28, bit_size: 1}
  - {name: MIN_ENA, bit_offset: 29, bit_size: 1}
  - {name: HOUR_ENA, bit_offset: 30, bit_size: 1}
  - {name: DOTW_ENA, bit_offset: 31, bit_size: 1}
fieldset/RTC_1:
  fields:
  - {name: DAY, bit_offset: 0, bit_size: 5}
  - {name: MONTH, bit_offset: 8, bit_size: 4}
  - {name: YEAR, bit_offset: 12, bit_size: 12}
fieldset/RTC_0:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 6}
  - {name: MIN, bit_offset: 8, bit_size: 6}
  - {name: HOUR, bit_offset: 16, bit_size: 5}
  - {name: DOTW, bit_offset: 24, bit_size: 3}
fieldset/EVENTS:
  fields:
  - {name: RTC, bit_offset: 0, bit_size: 1}
