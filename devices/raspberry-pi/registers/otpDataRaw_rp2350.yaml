block/OTP_DATA_RAW:
  items:
  - {name: CHIPID, byte_offset: 0x0, array: {len: 4, stride: 4}, fieldset: CHIPID, access: Read}
  - {name: RANDID, byte_offset: 0x10, array: {len: 8, stride: 4}, fieldset: RANDID, access: Read}
  - {name: ROSC_CALIB, byte_offset: 0x40, fieldset: ROSC_CALIB, access: Read}
  - {name: LPOSC_CALIB, byte_offset: 0x44, fieldset: LPOSC_CALIB, access: Read}
  - {name: NUM_GPIOS, byte_offset: 0x60, fieldset: NUM_GPIOS, access: Read}
  - {name: INFO_CRC, byte_offset: 0xD8, array: {len: 2, stride: 4}, fieldset: INFO_CRC, access: Read}
  - {name: CRIT0, byte_offset: 0xE0, fieldset: CRIT0, access: Read}
  - {name: CRIT0_R1, byte_offset: 0xE4, fieldset: CRIT0_R1, access: Read}
  - {name: CRIT0_R2, byte_offset: 0xE8, fieldset: CRIT0_R2, access: Read}
  - {name: CRIT0_R3, byte_offset: 0xEC, fieldset: CRIT0_R3, access: Read}
  - {name: CRIT0_R4, byte_offset: 0xF0, fieldset: CRIT0_R4, access: Read}
  - {name: CRIT0_R5, byte_offset: 0xF4, fieldset: CRIT0_R5, access: Read}
  - {name: CRIT0_R6, byte_offset: 0xF8, fieldset: CRIT0_R6, access: Read}
  - {name: CRIT0_R7, byte_offset: 0xFC, fieldset: CRIT0_R7, access: Read}
  - {name: CRIT1, byte_offset: 0x100, fieldset: CRIT1, access: Read}
  - {name: CRIT1_R1, byte_offset: 0x104, fieldset: CRIT1_R1, access: Read}
  - {name: CRIT1_R2, byte_offset: 0x108, fieldset: CRIT1_R2, access: Read}
  - {name: CRIT1_R3, byte_offset: 0x10C, fieldset: CRIT1_R3, access: Read}
  - {name: CRIT1_R4, byte_offset: 0x110, fieldset: CRIT1_R4, access: Read}
  - {name: CRIT1_R5, byte_offset: 0x114, fieldset: CRIT1_R5, access: Read}
  - {name: CRIT1_R6, byte_offset: 0x118, fieldset: CRIT1_R6, access: Read}
  - {name: CRIT1_R7, byte_offset: 0x11C, fieldset: CRIT1_R7, access: Read}
  - {name: BOOT_FLAGS0, byte_offset: 0x120, fieldset: BOOT_FLAGS0, access: Read}
  - {name: BOOT_FLAGS0_R1, byte_offset: 0x124, fieldset: BOOT_FLAGS0_R1, access: Read}
  - {name: BOOT_FLAGS0_R2, byte_offset: 0x128, fieldset: BOOT_FLAGS0_R2, access: Read}
  - {name: BOOT_FLAGS1, byte_offset: 0x12C, fieldset: BOOT_FLAGS1, access: Read}
  - {name: BOOT_FLAGS1_R1, byte_offset: 0x130, fieldset: BOOT_FLAGS1_R1, access: Read}
  - {name: BOOT_FLAGS1_R2, byte_offset: 0x134, fieldset: BOOT_FLAGS1_R2, access: Read}
  - {name: DEFAULT_BOOT_VERSION0, byte_offset: 0x138, fieldset: DEFAULT_BOOT_VERSION0, access: Read}
  - {name: DEFAULT_BOOT_VERSION0_R1, byte_offset: 0x13C, fieldset: DEFAULT_BOOT_VERSION0_R1, access: Read}
  - {name: DEFAULT_BOOT_VERSION0_R2, byte_offset: 0x140, fieldset: DEFAULT_BOOT_VERSION0_R2, access: Read}
  - {name: DEFAULT_BOOT_VERSION1, byte_offset: 0x144, fieldset: DEFAULT_BOOT_VERSION1, access: Read}
  - {name: DEFAULT_BOOT_VERSION1_R1, byte_offset: 0x148, fieldset: DEFAULT_BOOT_VERSION1_R1, access: Read}
  - {name: DEFAULT_BOOT_VERSION1_R2, byte_offset: 0x14C, fieldset: DEFAULT_BOOT_VERSION1_R2, access: Read}
  - {name: FLASH_DEVINFO, byte_offset: 0x150, fieldset: FLASH_DEVINFO, access: Read}
  - {name: FLASH_PARTITION_SLOT_SIZE, byte_offset: 0x154, fieldset: FLASH_PARTITION_SLOT_SIZE, access: Read}
  - {name: BOOTSEL_LED_CFG, byte_offset: 0x158, fieldset: BOOTSEL_LED_CFG, access: Read}
  - {name: BOOTSEL_PLL_CFG, byte_offset: 0x15C, fieldset: BOOTSEL_PLL_CFG, access: Read}
  - {name: BOOTSEL_XOSC_CFG, byte_offset: 0x160, fieldset: BOOTSEL_XOSC_CFG, access: Read}
  - {name: USB_BOOT_FLAGS, byte_offset: 0x164, fieldset: USB_BOOT_FLAGS, access: Read}
  - {name: USB_BOOT_FLAGS_R1, byte_offset: 0x168, fieldset: USB_BOOT_FLAGS_R1, access: Read}
  - {name: USB_BOOT_FLAGS_R2, byte_offset: 0x16C, fieldset: USB_BOOT_FLAGS_R2, access: Read}
  - {name: USB_WHITE_LABEL_ADDR, byte_offset: 0x170, fieldset: USB_WHITE_LABEL_ADDR, access: Read}
  - {name: OTPBOOT_SRC, byte_offset: 0x178, fieldset: OTPBOOT_SRC, access: Read}
  - {name: OTPBOOT_LEN, byte_offset: 0x17C, fieldset: OTPBOOT_LEN, access: Read}
  - {name: OTPBOOT_DST, byte_offset: 0x180, array: {len: 2, stride: 4}, fieldset: OTPBOOT_DST, access: Read}
  - {name: BOOTKEY, byte_offset: 0x200, array: {len: 4, stride: 64}, block: BOOTKEY}
  - {name: KEY1, byte_offset: 0x3D20, array: {len: 8, stride: 4}, fieldset: KEY1, access: Read}
  - {name: KEY2, byte_offset: 0x3D40, array: {len: 8, stride: 4}, fieldset: KEY2, access: Read}
  - {name: KEY3, byte_offset: 0x3D60, array: {len: 8, stride: 4}, fieldset: KEY3, access: Read}
  - {name: KEY4, byte_offset: 0x3D80, array: {len: 8, stride: 4}, fieldset: KEY4, access: Read}
  - {name: KEY5, byte_offset: 0x3DA0, array: {len: 8, stride: 4}, fieldset: KEY5, access: Read}
  - {name: KEY6, byte_offset: 0x3DC0, array: {len: 8, stride: 4}, fieldset: KEY6, access: Read}
  - {name: KEY1_VALID, byte_offset: 0x3DE4, fieldset: KEY_VALID, access: Read}
  - {name: KEY2_VALID, byte_offset: 0x3DE8, fieldset: KEY_VALID, access: Read}
  - {name: KEY3_VALID, byte_offset: 0x3DEC, fieldset: KEY_VALID, access: Read}
  - {name: KEY4_VALID, byte_offset: 0x3DF0, fieldset: KEY_VALID, access: Read}
  - {name: KEY5_VALID, byte_offset: 0x3DF4, fieldset: KEY_VALID, access: Read}
  - {name: KEY6_VALID, byte_offset: 0x3DF8, fieldset: KEY_VALID, access: Read}
  - {name: PAGE, byte_offset: 0x3E00, array: {len: 64, stride: 8}, block: PAGE}
block/BOOTKEY:
  items:
  - {name: ROW, byte_offset: 0x0, array: {len: 16, stride: 4}, fieldset: ROW, access: Read}
block/PAGE:
  items:
  - {name: LOCK0, byte_offset: 0x0, fieldset: LOCK0, access: Read}
  - {name: LOCK1, byte_offset: 0x4, fieldset: LOCK1, access: Read}
fieldset/CHIPID:
  fields:
  - {name: CHIPID, bit_offset: 0, bit_size: 16}
fieldset/RANDID:
  fields:
  - {name: RANDID, bit_offset: 0, bit_size: 16}
fieldset/ROSC_CALIB:
  fields:
  - {name: ROSC_CALIB, bit_offset: 0, bit_size: 16}
fieldset/LPOSC_CALIB:
  fields:
  - {name: LPOSC_CALIB, bit_offset: 0, bit_size: 16}
fieldset/NUM_GPIOS:
  fields:
  - {name: NUM_GPIOS, bit_offset: 0, bit_size: 8}
fieldset/INFO_CRC:
  fields:
  - {name: INFO_CRC, bit_offset: 0, bit_size: 16}
fieldset/CRIT0:
  fields:
  - {name: ARM_DISABLE, bit_offset: 0, bit_size: 1}
  - {name: RISCV_DISABLE, bit_offset: 1, bit_size: 1}
fieldset/CRIT0_R1:
  fields:
  - {name: CRIT0_R1, bit_offset: 0, bit_size: 24}
fieldset/CRIT0_R2:
  fields:
  - {name: CRIT0_R2, bit_offset: 0, bit_size: 24}
fieldset/CRIT0_R3:
  fields:
  - {name: CRIT0_R3, bit_offset: 0, bit_size: 24}
fieldset/CRIT0_R4:
  fields:
  - {name: CRIT0_R4, bit_offset: 0, bit_size: 24}
fieldset/CRIT0_R5:
  fields:
  - {name: CRIT0_R5, bit_offset: 0, bit_size: 24}
fieldset/CRIT0_R6:
  fields:
  - {name: CRIT0_R6, bit_offset: 0, bit_size: 24}
fieldset/CRIT0_R7:
  fields:
  - {name: CRIT0_R7, bit_offset: 0, bit_size: 24}
fieldset/CRIT1:
  fields:
  - {name: SECURE_BOOT_ENABLE, bit_offset: 0, bit_size: 1}
  - {name: SECURE_DEBUG_DISABLE, bit_offset: 1, bit_size: 1}
  - {name: DEBUG_DISABLE, bit_offset: 2, bit_size: 1}
  - {name: BOOT_ARCH, bit_offset: 3, bit_size: 1}
  - {name: GLITCH_DETECTOR_ENABLE, bit_offset: 4, bit_size: 1}
  - {name: GLITCH_DETECTOR_SENS, bit_offset: 5, bit_size: 2}
fieldset/CRIT1_R1:
  fields:
  - {name: CRIT1_R1, bit_offset: 0, bit_size: 24}
fieldset/CRIT1_R2:
  fields:
  - {name: CRIT1_R2, bit_offset: 0, bit_size: 24}
fieldset/CRIT1_R3:
  fields:
  - {name: CRIT1_R3, bit_offset: 0, bit_size: 24}
fieldset/CRIT1_R4:
  fields:
  - {name: CRIT1_R4, bit_offset: 0, bit_size: 24}
fieldset/CRIT1_R5:
  fields:
  - {name: CRIT1_R5, bit_offset: 0, bit_size: 24}
fieldset/CRIT1_R6:
  fields:
  - {name: CRIT1_R6, bit_offset: 0, bit_size: 24}
fieldset/CRIT1_R7:
  fields:
  - {name: CRIT1_R7, bit_offset: 0, bit_size: 24}
fieldset/BOOT_FLAGS0:
  fields:
  - {name: DISABLE_BOOTSEL_EXEC2, bit_offset: 0, bit_size: 1}
  - {name: ENABLE_BOOTSEL_LED, bit_offset: 1, bit_size: 1}
  - {name: ENABLE_BOOTSEL_NON_DEFAULT_PLL_XOSC_CFG, bit_offset: 2, bit_size: 1}
  - {name: FLASH_IO_VOLTAGE_1V8, bit_offset: 3, bit_size: 1}
  - {name: FAST_SIGCHECK_ROSC_DIV, bit_offset: 4, bit_size: 1}
  - {name: FLASH_DEVINFO_ENABLE, bit_offset: 5, bit_size: 1}
  - {name: OVERRIDE_FLASH_PARTITION_SLOT_SIZE, bit_offset: 6, bit_size: 1}
  - {name: SINGLE_FLASH_BINARY, bit_offset: 7, bit_size: 1}
  - {name: DISABLE_AUTO_SWITCH_ARCH, bit_offset: 8, bit_size: 1}
  - {name: SECURE_PARTITION_TABLE, bit_offset: 9, bit_size: 1}
  - {name: HASHED_PARTITION_TABLE, bit_offset: 10, bit_size: 1}
  - {name: ROLLBACK_REQUIRED, bit_offset: 11, bit_size: 1}
  - {name: DISABLE_FLASH_BOOT, bit_offset: 12, bit_size: 1}
  - {name: DISABLE_OTP_BOOT, bit_offset: 13, bit_size: 1}
  - {name: ENABLE_OTP_BOOT, bit_offset: 14, bit_size: 1}
  - {name: DISABLE_POWER_SCRATCH, bit_offset: 15, bit_size: 1}
  - {name: DISABLE_WATCHDOG_SCRATCH, bit_offset: 16, bit_size: 1}
  - {name: DISABLE_BOOTSEL_USB_MSD_IFC, bit_offset: 17, bit_size: 1}
  - {name: DISABLE_BOOTSEL_USB_PICOBOOT_IFC, bit_offset: 18, bit_size: 1}
  - {name: DISABLE_BOOTSEL_UART_BOOT, bit_offset: 19, bit_size: 1}
  - {name: DISABLE_XIP_ACCESS_ON_SRAM_ENTRY, bit_offset: 20, bit_size: 1}
  - {name: DISABLE_SRAM_WINDOW_BOOT, bit_offset: 21, bit_size: 1}
fieldset/BOOT_FLAGS0_R1:
  fields:
  - {name: BOOT_FLAGS0_R1, bit_offset: 0, bit_size: 24}
fieldset/BOOT_FLAGS0_R2:
  fields:
  - {name: BOOT_FLAGS0_R2, bit_offset: 0, bit_size: 24}
fieldset/BOOT_FLAGS1:
  fields:
  - {name: KEY_VALID, bit_offset: 0, bit_size: 4}
  - {name: KEY_INVALID, bit_offset: 8, bit_size: 4}
  - {name: DOUBLE_TAP_DELAY, bit_offset: 16, bit_size: 3}
  - {name: DOUBLE_TAP, bit_offset: 19, bit_size: 1}
fieldset/BOOT_FLAGS1_R1:
  fields:
  - {name: BOOT_FLAGS1_R1, bit_offset: 0, bit_size: 24}
fieldset/BOOT_FLAGS1_R2:
  fields:
  - {name: BOOT_FLAGS1_R2, bit_offset: 0, bit_size: 24}
fieldset/DEFAULT_BOOT_VERSION0:
  fields:
  - {name: DEFAULT_BOOT_VERSION0, bit_offset: 0, bit_size: 24}
fieldset/DEFAULT_BOOT_VERSION0_R1:
  fields:
  - {name: DEFAULT_BOOT_VERSION0_R1, bit_offset: 0, bit_size: 24}
fieldset/DEFAULT_BOOT_VERSION0_R2:
  fields:
  - {name: DEFAULT_BOOT_VERSION0_R2, bit_offset: 0, bit_size: 24}
fieldset/DEFAULT_BOOT_VERSION1:
  fields:
  - {name: DEFAULT_BOOT_VERSION1, bit_offset: 0, bit_size: 24}
fieldset/DEFAULT_BOOT_VERSION1_R1:
  fields:
  - {name: DEFAULT_BOOT_VERSION1_R1, bit_offset: 0, bit_size: 24}
fieldset/DEFAULT_BOOT_VERSION1_R2:
  fields:
  - {name: DEFAULT_BOOT_VERSION1_R2, bit_offset: 0, bit_size: 24}
fieldset/FLASH_DEVINFO:
  fields:
  - {name: CS1_GPIO, bit_offset: 0, bit_size: 6}
  - {name: D8H_ERASE_SUPPORTED, bit_offset: 7, bit_size: 1}
  - {name: CS0_SIZE, bit_offset: 8, bit_size: 4, enum: DeviceSize}
  - {name: CS1_SIZE, bit_offset: 12, bit_size: 4, enum: DeviceSize}
fieldset/FLASH_PARTITION_SLOT_SIZE:
  fields:
  - {name: FLASH_PARTITION_SLOT_SIZE, bit_offset: 0, bit_size: 16}
fieldset/BOOTSEL_LED_CFG:
  fields:
  - {name: PIN, bit_offset: 0, bit_size: 6}
  - {name: ACTIVELOW, bit_offset: 8, bit_size: 1}
fieldset/BOOTSEL_PLL_CFG:
  fields:
  - {name: FBDIV, bit_offset: 0, bit_size: 9}
  - {name: POSTDIV1, bit_offset: 9, bit_size: 3}
  - {name: POSTDIV2, bit_offset: 12, bit_size: 3}
  - {name: REFDIV, bit_offset: 15, bit_size: 1}
fieldset/BOOTSEL_XOSC_CFG:
  fields:
  - {name: STARTUP, bit_offset: 0, bit_size: 14}
  - {name: RANGE, bit_offset: 14, bit_size: 2, enum: RANGE}
fieldset/USB_BOOT_FLAGS:
  fields:
  - {name: WL_USB_DEVICE_VID_VALUE_VALID, bit_offset: 0, bit_size: 1}
  - {name: WL_USB_DEVICE_PID_VALUE_VALID, bit_offset: 1, bit_size: 1}
  - {name: WL_USB_DEVICE_SERIAL_NUMBER_VALUE_VALID, bit_offset: 2, bit_size: 1}
  - {name: WL_USB_DEVICE_LANG_ID_VALUE_VALID, bit_offset: 3, bit_size: 1}
  - {name: WL_USB_DEVICE_MANUFACTURER_STRDEF_VALID, bit_offset: 4, bit_size: 1}
  - {name: WL_USB_DEVICE_PRODUCT_STRDEF_VALID, bit_offset: 5, bit_size: 1}
  - {name: WL_USB_DEVICE_SERIAL_NUMBER_STRDEF_VALID, bit_offset: 6, bit_size: 1}
  - {name: WL_USB_CONFIG_ATTRIBUTES_MAX_POWER_VALUES_VALID, bit_offset: 7, bit_size: 1}
  - {name: WL_VOLUME_LABEL_STRDEF_VALID, bit_offset: 8, bit_size: 1}
  - {name: WL_SCSI_INQUIRY_VENDOR_STRDEF_VALID, bit_offset: 9, bit_size: 1}
  - {name: WL_SCSI_INQUIRY_PRODUCT_STRDEF_VALID, bit_offset: 10, bit_size: 1}
  - {name: WL_SCSI_INQUIRY_VERSION_STRDEF_VALID, bit_offset: 11, bit_size: 1}
  - {name: WL_INDEX_HTM_REDIRECT_URL_STRDEF_VALID, bit_offset: 12, bit_size: 1}
  - {name: WL_INDEX_HTM_REDIRECT_NAME_STRDEF_VALID, bit_offset: 13, bit_size: 1}
  - {name: WL_INFO_UF2_TXT_MODEL_STRDEF_VALID, bit_offset: 14, bit_size: 1}
  - {name: WL_INFO_UF2_TXT_BOARD_ID_STRDEF_VALID, bit_offset: 15, bit_size: 1}
  - {name: WHITE_LABEL_ADDR_VALID, bit_offset: 22, bit_size: 1}
  - {name: DP_DM_SWAP, bit_offset: 23, bit_size: 1}
fieldset/USB_BOOT_FLAGS_R1:
  fields:
  - {name: USB_BOOT_FLAGS_R1, bit_offset: 0, bit_size: 24}
fieldset/USB_BOOT_FLAGS_R2:
  fields:
  - {name: USB_BOOT_FLAGS_R2, bit_offset: 0, bit_size: 24}
fieldset/USB_WHITE_LABEL_ADDR:
  fields:
  - {name: USB_WHITE_LABEL_ADDR, bit_offset: 0, bit_size: 16}
fieldset/OTPBOOT_SRC:
  fields:
  - {name: OTPBOOT_SRC, bit_offset: 0, bit_size: 16}
fieldset/OTPBOOT_LEN:
  fields:
  - {name: OTPBOOT_LEN, bit_offset: 0, bit_size: 16}
fieldset/OTPBOOT_DST:
  fields:
  - {name: OTPBOOT_DST, bit_offset: 0, bit_size: 16}
fieldset/ROW:
  fields:
  - {name: ROW, bit_offset: 0, bit_size: 16}
fieldset/KEY1:
  fields:
  - {name: KEY1, bit_offset: 0, bit_size: 16}
fieldset/KEY2:
  fields:
  - {name: KEY2, bit_offset: 0, bit_size: 16}
fieldset/KEY3:
  fields:
  - {name: KEY3, bit_offset: 0, bit_size: 16}
fieldset/KEY4:
  fields:
  - {name: KEY4, bit_offset: 0, bit_size: 16}
fieldset/KEY5:
  fields:
  - {name: KEY5, bit_offset: 0, bit_size: 16}
fieldset/KEY6:
  fields:
  - {name: KEY6, bit_offset: 0, bit_size: 16}
fieldset/KEY_VALID:
  fields:
  - {name: VALID, bit_offset: 0, bit_size: 1}
  - {name: VALID_R1, bit_offset: 8, bit_size: 1}
  - {name: VALID_R2, bit_offset: 16, bit_size: 1}
fieldset/LOCK0:
  fields:
  - {name: KEY_W, bit_offset: 0, bit_size: 3}
  - {name: KEY_R, bit_offset: 3, bit_size: 3}
  - {name: NO_KEY_STATE, bit_offset: 6, bit_size: 1, enum: NO_KEY_STATE}
  - {name: RMA, bit_offset: 7, bit_size: 1}
  - {name: R1, bit_offset: 8, bit_size: 8}
  - {name: R2, bit_offset: 16, bit_size: 8}
fieldset/LOCK1:
  fields:
  - {name: LOCK_S, bit_offset: 0, bit_size: 2, enum: PageLock}
  - {name: LOCK_NS, bit_offset: 2, bit_size: 2, enum: PageLock}
  - {name: LOCK_BL, bit_offset: 4, bit_size: 2, enum: PageLock}
  - {name: R1, bit_offset: 8, bit_size: 8}
  - {name: R2, bit_offset: 16, bit_size: 8}
enum/DeviceSize:
  bit_size: 4
  variants:
  - {name: NONE, value: 0}
  - {name: "8K", value: 1}
  - {name: "16K", value: 2}
  - {name: "32K", value: 3}
  - {name: "64K", value: 4}
  - {name: "128K", value: 5}
  - {name: "256K", value: 6}
  - {name: "512K", value: 7}
  - {name: "1M", value: 8}
  - {name: "2M", value: 9}
  - {name: "4M", value: 10}
  - {name: "8M", value: 11}
  - {name: "16M", value: 12}
enum/RANGE:
  bit_size: 2
  variants:
  - {name: "1_15MHZ", value: 0}
  - {name: "10_30MHZ", value: 1}
  - {name: "25_60MHZ", value: 2}
  - {name: "40_100MHZ", value: 3}
enum/NO_KEY_STATE:
  bit_size: 1
  variants:
  - {name: READ_ONLY, value: 0}
  - {name: INACCESSIBLE, value: 1}
enum/PageLock:
  bit_size: 2
  variants:
  - {name: READ_WRITE, value: 0}
  - {name: READ_ONLY, value: 1}
  - {name: RESERVED, value: 2}
  - {name: INACCESSIBLE, value: 3}
