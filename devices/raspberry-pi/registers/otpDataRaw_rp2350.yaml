block/OTP_DATA_RAW:
  description: "The one-time memory's known rows as stored, 24 bits in each word"
  items:
  - {name: CHIPID, byte_offset: 0x0, array: {len: 4, stride: 4}, fieldset: CHIPID, access: Read, description: "The chip's public serial number, low part first"}
  - {name: RANDID, byte_offset: 0x10, array: {len: 8, stride: 4}, fieldset: RANDID, access: Read, description: "128 random bits that USB does not reveal, low part first"}
  - {name: ROSC_CALIB, byte_offset: 0x40, fieldset: ROSC_CALIB, access: Read, description: "The ring oscillator's kHz, as the factory found them"}
  - {name: LPOSC_CALIB, byte_offset: 0x44, fieldset: LPOSC_CALIB, access: Read, description: "The slow oscillator's Hz, as the factory found them"}
  - {name: NUM_GPIOS, byte_offset: 0x60, fieldset: NUM_GPIOS, access: Read, description: How many pins this package has}
  - {name: INFO_CRC, byte_offset: 0xD8, array: {len: 2, stride: 4}, fieldset: INFO_CRC, access: Read, description: "A CRC-32 of the factory's rows, low part first"}
  - {name: CRIT0, byte_offset: 0xE0, fieldset: CRIT0, access: Read, description: Which architectures are allowed}
  - {name: CRIT0_R1, byte_offset: 0xE4, fieldset: CRIT0_R1, access: Read, description: Spare copy 1 of CRIT0}
  - {name: CRIT0_R2, byte_offset: 0xE8, fieldset: CRIT0_R2, access: Read, description: Spare copy 2 of CRIT0}
  - {name: CRIT0_R3, byte_offset: 0xEC, fieldset: CRIT0_R3, access: Read, description: Spare copy 3 of CRIT0}
  - {name: CRIT0_R4, byte_offset: 0xF0, fieldset: CRIT0_R4, access: Read, description: Spare copy 4 of CRIT0}
  - {name: CRIT0_R5, byte_offset: 0xF4, fieldset: CRIT0_R5, access: Read, description: Spare copy 5 of CRIT0}
  - {name: CRIT0_R6, byte_offset: 0xF8, fieldset: CRIT0_R6, access: Read, description: Spare copy 6 of CRIT0}
  - {name: CRIT0_R7, byte_offset: 0xFC, fieldset: CRIT0_R7, access: Read, description: Spare copy 7 of CRIT0}
  - {name: CRIT1, byte_offset: 0x100, fieldset: CRIT1, access: Read, description: "Secure boot, debugging and glitch detection"}
  - {name: CRIT1_R1, byte_offset: 0x104, fieldset: CRIT1_R1, access: Read, description: Spare copy 1 of CRIT1}
  - {name: CRIT1_R2, byte_offset: 0x108, fieldset: CRIT1_R2, access: Read, description: Spare copy 2 of CRIT1}
  - {name: CRIT1_R3, byte_offset: 0x10C, fieldset: CRIT1_R3, access: Read, description: Spare copy 3 of CRIT1}
  - {name: CRIT1_R4, byte_offset: 0x110, fieldset: CRIT1_R4, access: Read, description: Spare copy 4 of CRIT1}
  - {name: CRIT1_R5, byte_offset: 0x114, fieldset: CRIT1_R5, access: Read, description: Spare copy 5 of CRIT1}
  - {name: CRIT1_R6, byte_offset: 0x118, fieldset: CRIT1_R6, access: Read, description: Spare copy 6 of CRIT1}
  - {name: CRIT1_R7, byte_offset: 0x11C, fieldset: CRIT1_R7, access: Read, description: Spare copy 7 of CRIT1}
  - {name: BOOT_FLAGS0, byte_offset: 0x120, fieldset: BOOT_FLAGS0, access: Read, description: Which ways of starting the boot ROM takes}
  - {name: BOOT_FLAGS0_R1, byte_offset: 0x124, fieldset: BOOT_FLAGS0_R1, access: Read, description: Spare copy 1 of BOOT_FLAGS0}
  - {name: BOOT_FLAGS0_R2, byte_offset: 0x128, fieldset: BOOT_FLAGS0_R2, access: Read, description: Spare copy 2 of BOOT_FLAGS0}
  - {name: BOOT_FLAGS1, byte_offset: 0x12C, fieldset: BOOT_FLAGS1, access: Read, description: "Boot keys, and the double press of RUN"}
  - {name: BOOT_FLAGS1_R1, byte_offset: 0x130, fieldset: BOOT_FLAGS1_R1, access: Read, description: Spare copy 1 of BOOT_FLAGS1}
  - {name: BOOT_FLAGS1_R2, byte_offset: 0x134, fieldset: BOOT_FLAGS1_R2, access: Read, description: Spare copy 2 of BOOT_FLAGS1}
  - {name: DEFAULT_BOOT_VERSION0, byte_offset: 0x138, fieldset: DEFAULT_BOOT_VERSION0, access: Read, description: "Part 0 of the lowest version that may start, one more bit for each"}
  - {name: DEFAULT_BOOT_VERSION0_R1, byte_offset: 0x13C, fieldset: DEFAULT_BOOT_VERSION0_R1, access: Read, description: Spare copy 1 of DEFAULT_BOOT_VERSION0}
  - {name: DEFAULT_BOOT_VERSION0_R2, byte_offset: 0x140, fieldset: DEFAULT_BOOT_VERSION0_R2, access: Read, description: Spare copy 2 of DEFAULT_BOOT_VERSION0}
  - {name: DEFAULT_BOOT_VERSION1, byte_offset: 0x144, fieldset: DEFAULT_BOOT_VERSION1, access: Read, description: "Part 1 of the lowest version that may start, one more bit for each"}
  - {name: DEFAULT_BOOT_VERSION1_R1, byte_offset: 0x148, fieldset: DEFAULT_BOOT_VERSION1_R1, access: Read, description: Spare copy 1 of DEFAULT_BOOT_VERSION1}
  - {name: DEFAULT_BOOT_VERSION1_R2, byte_offset: 0x14C, fieldset: DEFAULT_BOOT_VERSION1_R2, access: Read, description: Spare copy 2 of DEFAULT_BOOT_VERSION1}
  - {name: FLASH_DEVINFO, byte_offset: 0x150, fieldset: FLASH_DEVINFO, access: Read, description: What is attached to the flash pins}
  - {name: FLASH_PARTITION_SLOT_SIZE, byte_offset: 0x154, fieldset: FLASH_PARTITION_SLOT_SIZE, access: Read, description: How far apart the two partition tables lie}
  - {name: BOOTSEL_LED_CFG, byte_offset: 0x158, fieldset: BOOTSEL_LED_CFG, access: Read, description: The boot loader's activity light}
  - {name: BOOTSEL_PLL_CFG, byte_offset: 0x15C, fieldset: BOOTSEL_PLL_CFG, access: Read, description: How the boot loader makes 48 MHz from another crystal}
  - {name: BOOTSEL_XOSC_CFG, byte_offset: 0x160, fieldset: BOOTSEL_XOSC_CFG, access: Read, description: How the boot loader starts another crystal}
  - {name: USB_BOOT_FLAGS, byte_offset: 0x164, fieldset: USB_BOOT_FLAGS, access: Read, description: Which of the boot loader's USB names and numbers are replaced}
  - {name: USB_BOOT_FLAGS_R1, byte_offset: 0x168, fieldset: USB_BOOT_FLAGS_R1, access: Read, description: Spare copy 1 of USB_BOOT_FLAGS}
  - {name: USB_BOOT_FLAGS_R2, byte_offset: 0x16C, fieldset: USB_BOOT_FLAGS_R2, access: Read, description: Spare copy 2 of USB_BOOT_FLAGS}
  - {name: USB_WHITE_LABEL_ADDR, byte_offset: 0x170, fieldset: USB_WHITE_LABEL_ADDR, access: Read, description: The row of the table of USB names and numbers}
  - {name: OTPBOOT_SRC, byte_offset: 0x178, fieldset: OTPBOOT_SRC, access: Read, description: The first row of an image in this memory}
  - {name: OTPBOOT_LEN, byte_offset: 0x17C, fieldset: OTPBOOT_LEN, access: Read, description: How many rows that image has; even}
  - {name: OTPBOOT_DST, byte_offset: 0x180, array: {len: 2, stride: 4}, fieldset: OTPBOOT_DST, access: Read, description: "Where in RAM that image goes, low part first"}
  - {name: BOOTKEY, byte_offset: 0x200, array: {len: 4, stride: 64}, block: BOOTKEY, description: The fingerprint of each key that may sign images}
  - {name: KEY1, byte_offset: 0x3D20, array: {len: 8, stride: 4}, fieldset: KEY1, access: Read, description: "Page key 1, low part first"}
  - {name: KEY2, byte_offset: 0x3D40, array: {len: 8, stride: 4}, fieldset: KEY2, access: Read, description: "Page key 2, low part first"}
  - {name: KEY3, byte_offset: 0x3D60, array: {len: 8, stride: 4}, fieldset: KEY3, access: Read, description: "Page key 3, low part first"}
  - {name: KEY4, byte_offset: 0x3D80, array: {len: 8, stride: 4}, fieldset: KEY4, access: Read, description: "Page key 4, low part first"}
  - {name: KEY5, byte_offset: 0x3DA0, array: {len: 8, stride: 4}, fieldset: KEY5, access: Read, description: "Page key 5, low part first"}
  - {name: KEY6, byte_offset: 0x3DC0, array: {len: 8, stride: 4}, fieldset: KEY6, access: Read, description: "Page key 6, low part first"}
  - {name: KEY1_VALID, byte_offset: 0x3DE4, fieldset: KEY_VALID, access: Read, description: "Whether page key 1 is in force, and hidden"}
  - {name: KEY2_VALID, byte_offset: 0x3DE8, fieldset: KEY_VALID, access: Read, description: "Whether page key 2 is in force, and hidden"}
  - {name: KEY3_VALID, byte_offset: 0x3DEC, fieldset: KEY_VALID, access: Read, description: "Whether page key 3 is in force, and hidden"}
  - {name: KEY4_VALID, byte_offset: 0x3DF0, fieldset: KEY_VALID, access: Read, description: "Whether page key 4 is in force, and hidden"}
  - {name: KEY5_VALID, byte_offset: 0x3DF4, fieldset: KEY_VALID, access: Read, description: "Whether page key 5 is in force, and hidden"}
  - {name: KEY6_VALID, byte_offset: 0x3DF8, fieldset: KEY_VALID, access: Read, description: "Whether page key 6 is in force, and hidden"}
  - {name: PAGE, byte_offset: 0x3E00, array: {len: 64, stride: 8}, block: PAGE, description: The lasting locks of each page of 64 rows}
block/BOOTKEY:
  description: The SHA-256 of one public key
  items:
  - {name: ROW, byte_offset: 0x0, array: {len: 16, stride: 4}, fieldset: ROW, access: Read, description: "16 bits each, low part first"}
block/PAGE:
  description: The lasting locks of one page
  items:
  - {name: LOCK0, byte_offset: 0x0, fieldset: LOCK0, access: Read, description: The keys that the page needs}
  - {name: LOCK1, byte_offset: 0x4, fieldset: LOCK1, access: Read, description: Who may use the page}
fieldset/CHIPID:
  fields:
  - {name: CHIPID, bit_offset: 0, bit_size: 16, description: "The chip's public serial number, low part first"}
fieldset/RANDID:
  fields:
  - {name: RANDID, bit_offset: 0, bit_size: 16, description: "128 random bits that USB does not reveal, low part first"}
fieldset/ROSC_CALIB:
  fields:
  - {name: ROSC_CALIB, bit_offset: 0, bit_size: 16, description: "The ring oscillator's kHz, as the factory found them"}
fieldset/LPOSC_CALIB:
  fields:
  - {name: LPOSC_CALIB, bit_offset: 0, bit_size: 16, description: "The slow oscillator's Hz, as the factory found them"}
fieldset/NUM_GPIOS:
  fields:
  - {name: NUM_GPIOS, bit_offset: 0, bit_size: 8, description: How many pins this package has}
fieldset/INFO_CRC:
  fields:
  - {name: INFO_CRC, bit_offset: 0, bit_size: 16, description: "A CRC-32 of the factory's rows, low part first"}
fieldset/CRIT0:
  fields:
  - {name: ARM_DISABLE, bit_offset: 0, bit_size: 1, description: The Arm cores are off for good}
  - {name: RISCV_DISABLE, bit_offset: 1, bit_size: 1, description: The RISC-V cores are off for good}
fieldset/CRIT0_R1:
  fields:
  - {name: CRIT0_R1, bit_offset: 0, bit_size: 24, description: Spare copy 1 of CRIT0}
fieldset/CRIT0_R2:
  fields:
  - {name: CRIT0_R2, bit_offset: 0, bit_size: 24, description: Spare copy 2 of CRIT0}
fieldset/CRIT0_R3:
  fields:
  - {name: CRIT0_R3, bit_offset: 0, bit_size: 24, description: Spare copy 3 of CRIT0}
fieldset/CRIT0_R4:
  fields:
  - {name: CRIT0_R4, bit_offset: 0, bit_size: 24, description: Spare copy 4 of CRIT0}
fieldset/CRIT0_R5:
  fields:
  - {name: CRIT0_R5, bit_offset: 0, bit_size: 24, description: Spare copy 5 of CRIT0}
fieldset/CRIT0_R6:
  fields:
  - {name: CRIT0_R6, bit_offset: 0, bit_size: 24, description: Spare copy 6 of CRIT0}
fieldset/CRIT0_R7:
  fields:
  - {name: CRIT0_R7, bit_offset: 0, bit_size: 24, description: Spare copy 7 of CRIT0}
fieldset/CRIT1:
  fields:
  - {name: SECURE_BOOT_ENABLE, bit_offset: 0, bit_size: 1, description: Only signed images start}
  - {name: SECURE_DEBUG_DISABLE, bit_offset: 1, bit_size: 1, description: Secure code cannot be debugged}
  - {name: DEBUG_DISABLE, bit_offset: 2, bit_size: 1, description: Nothing can be debugged}
  - {name: BOOT_ARCH, bit_offset: 3, bit_size: 1, description: The cores start as RISC-V}
  - {name: GLITCH_DETECTOR_ENABLE, bit_offset: 4, bit_size: 1, description: The glitch detectors are on}
  - {name: GLITCH_DETECTOR_SENS, bit_offset: 5, bit_size: 2, description: How keen they are}
fieldset/CRIT1_R1:
  fields:
  - {name: CRIT1_R1, bit_offset: 0, bit_size: 24, description: Spare copy 1 of CRIT1}
fieldset/CRIT1_R2:
  fields:
  - {name: CRIT1_R2, bit_offset: 0, bit_size: 24, description: Spare copy 2 of CRIT1}
fieldset/CRIT1_R3:
  fields:
  - {name: CRIT1_R3, bit_offset: 0, bit_size: 24, description: Spare copy 3 of CRIT1}
fieldset/CRIT1_R4:
  fields:
  - {name: CRIT1_R4, bit_offset: 0, bit_size: 24, description: Spare copy 4 of CRIT1}
fieldset/CRIT1_R5:
  fields:
  - {name: CRIT1_R5, bit_offset: 0, bit_size: 24, description: Spare copy 5 of CRIT1}
fieldset/CRIT1_R6:
  fields:
  - {name: CRIT1_R6, bit_offset: 0, bit_size: 24, description: Spare copy 6 of CRIT1}
fieldset/CRIT1_R7:
  fields:
  - {name: CRIT1_R7, bit_offset: 0, bit_size: 24, description: Spare copy 7 of CRIT1}
fieldset/BOOT_FLAGS0:
  fields:
  - {name: DISABLE_BOOTSEL_EXEC2, bit_offset: 0, bit_size: 1, description: Forbids the boot loader's EXEC2 command}
  - {name: ENABLE_BOOTSEL_LED, bit_offset: 1, bit_size: 1, description: BOOTSEL_LED_CFG counts}
  - {name: ENABLE_BOOTSEL_NON_DEFAULT_PLL_XOSC_CFG, bit_offset: 2, bit_size: 1, description: BOOTSEL_PLL_CFG and BOOTSEL_XOSC_CFG count}
  - {name: FLASH_IO_VOLTAGE_1V8, bit_offset: 3, bit_size: 1, description: The flash runs on 1.8 V}
  - {name: FAST_SIGCHECK_ROSC_DIV, bit_offset: 4, bit_size: 1, description: Runs faster while checking signatures}
  - {name: FLASH_DEVINFO_ENABLE, bit_offset: 5, bit_size: 1, description: FLASH_DEVINFO counts}
  - {name: OVERRIDE_FLASH_PARTITION_SLOT_SIZE, bit_offset: 6, bit_size: 1, description: FLASH_PARTITION_SLOT_SIZE counts}
  - {name: SINGLE_FLASH_BINARY, bit_offset: 7, bit_size: 1, description: "Looks for one image only, where flash begins"}
  - {name: DISABLE_AUTO_SWITCH_ARCH, bit_offset: 8, bit_size: 1, description: Never changes architecture to suit an image}
  - {name: SECURE_PARTITION_TABLE, bit_offset: 9, bit_size: 1, description: Partition tables need a signature}
  - {name: HASHED_PARTITION_TABLE, bit_offset: 10, bit_size: 1, description: Partition tables need at least a hash}
  - {name: ROLLBACK_REQUIRED, bit_offset: 11, bit_size: 1, description: Images need a rollback version}
  - {name: DISABLE_FLASH_BOOT, bit_offset: 12, bit_size: 1, description: Never starts from flash}
  - {name: DISABLE_OTP_BOOT, bit_offset: 13, bit_size: 1, description: Never starts from this memory}
  - {name: ENABLE_OTP_BOOT, bit_offset: 14, bit_size: 1, description: "Starts from this memory, unless forbidden"}
  - {name: DISABLE_POWER_SCRATCH, bit_offset: 15, bit_size: 1, description: Ignores a start address in POWMAN}
  - {name: DISABLE_WATCHDOG_SCRATCH, bit_offset: 16, bit_size: 1, description: Ignores a start address in WATCHDOG}
  - {name: DISABLE_BOOTSEL_USB_MSD_IFC, bit_offset: 17, bit_size: 1, description: The boot loader shows no drive}
  - {name: DISABLE_BOOTSEL_USB_PICOBOOT_IFC, bit_offset: 18, bit_size: 1, description: The boot loader offers no PICOBOOT}
  - {name: DISABLE_BOOTSEL_UART_BOOT, bit_offset: 19, bit_size: 1, description: The boot loader does not listen on a UART}
  - {name: DISABLE_XIP_ACCESS_ON_SRAM_ENTRY, bit_offset: 20, bit_size: 1, description: An image in RAM cannot reach flash}
  - {name: DISABLE_SRAM_WINDOW_BOOT, bit_offset: 21, bit_size: 1, description: Never starts an image that lies in RAM}
fieldset/BOOT_FLAGS0_R1:
  fields:
  - {name: BOOT_FLAGS0_R1, bit_offset: 0, bit_size: 24, description: Spare copy 1 of BOOT_FLAGS0}
fieldset/BOOT_FLAGS0_R2:
  fields:
  - {name: BOOT_FLAGS0_R2, bit_offset: 0, bit_size: 24, description: Spare copy 2 of BOOT_FLAGS0}
fieldset/BOOT_FLAGS1:
  fields:
  - {name: KEY_VALID, bit_offset: 0, bit_size: 4, description: "Boot keys in use, one bit each"}
  - {name: KEY_INVALID, bit_offset: 8, bit_size: 4, description: "Boot keys that are revoked, one bit each"}
  - {name: DOUBLE_TAP_DELAY, bit_offset: 16, bit_size: 3, description: How long the second press may take}
  - {name: DOUBLE_TAP, bit_offset: 19, bit_size: 1, description: Two quick resets enter the boot loader}
fieldset/BOOT_FLAGS1_R1:
  fields:
  - {name: BOOT_FLAGS1_R1, bit_offset: 0, bit_size: 24, description: Spare copy 1 of BOOT_FLAGS1}
fieldset/BOOT_FLAGS1_R2:
  fields:
  - {name: BOOT_FLAGS1_R2, bit_offset: 0, bit_size: 24, description: Spare copy 2 of BOOT_FLAGS1}
fieldset/DEFAULT_BOOT_VERSION0:
  fields:
  - {name: DEFAULT_BOOT_VERSION0, bit_offset: 0, bit_size: 24, description: "Part 0 of the lowest version that may start, one more bit for each"}
fieldset/DEFAULT_BOOT_VERSION0_R1:
  fields:
  - {name: DEFAULT_BOOT_VERSION0_R1, bit_offset: 0, bit_size: 24, description: Spare copy 1 of DEFAULT_BOOT_VERSION0}
fieldset/DEFAULT_BOOT_VERSION0_R2:
  fields:
  - {name: DEFAULT_BOOT_VERSION0_R2, bit_offset: 0, bit_size: 24, description: Spare copy 2 of DEFAULT_BOOT_VERSION0}
fieldset/DEFAULT_BOOT_VERSION1:
  fields:
  - {name: DEFAULT_BOOT_VERSION1, bit_offset: 0, bit_size: 24, description: "Part 1 of the lowest version that may start, one more bit for each"}
fieldset/DEFAULT_BOOT_VERSION1_R1:
  fields:
  - {name: DEFAULT_BOOT_VERSION1_R1, bit_offset: 0, bit_size: 24, description: Spare copy 1 of DEFAULT_BOOT_VERSION1}
fieldset/DEFAULT_BOOT_VERSION1_R2:
  fields:
  - {name: DEFAULT_BOOT_VERSION1_R2, bit_offset: 0, bit_size: 24, description: Spare copy 2 of DEFAULT_BOOT_VERSION1}
fieldset/FLASH_DEVINFO:
  fields:
  - {name: CS1_GPIO, bit_offset: 0, bit_size: 6, description: The pin that selects the second device}
  - {name: D8H_ERASE_SUPPORTED, bit_offset: 7, bit_size: 1, description: The devices can erase 64 KB at once}
  - {name: CS0_SIZE, bit_offset: 8, bit_size: 4, enum: DeviceSize, description: The size of device 0}
  - {name: CS1_SIZE, bit_offset: 12, bit_size: 4, enum: DeviceSize, description: The size of device 1}
fieldset/FLASH_PARTITION_SLOT_SIZE:
  fields:
  - {name: FLASH_PARTITION_SLOT_SIZE, bit_offset: 0, bit_size: 16, description: How far apart the two partition tables lie}
fieldset/BOOTSEL_LED_CFG:
  fields:
  - {name: PIN, bit_offset: 0, bit_size: 6, description: Its pin}
  - {name: ACTIVELOW, bit_offset: 8, bit_size: 1, description: It is lit by a low level}
fieldset/BOOTSEL_PLL_CFG:
  fields:
  - {name: FBDIV, bit_offset: 0, bit_size: 9, description: The multiplier}
  - {name: POSTDIV1, bit_offset: 9, bit_size: 3, description: Output divisor 1}
  - {name: POSTDIV2, bit_offset: 12, bit_size: 3, description: Output divisor 2}
  - {name: REFDIV, bit_offset: 15, bit_size: 1, description: Halves the crystal first}
fieldset/BOOTSEL_XOSC_CFG:
  fields:
  - {name: STARTUP, bit_offset: 0, bit_size: 14, description: For XOSC.STARTUP}
  - {name: RANGE, bit_offset: 14, bit_size: 2, enum: RANGE, description: Which crystals it suits}
fieldset/USB_BOOT_FLAGS:
  fields:
  - {name: WL_USB_DEVICE_VID_VALUE_VALID, bit_offset: 0, bit_size: 1, description: The table has USB_DEVICE_VID_VALUE}
  - {name: WL_USB_DEVICE_PID_VALUE_VALID, bit_offset: 1, bit_size: 1, description: The table has USB_DEVICE_PID_VALUE}
  - {name: WL_USB_DEVICE_SERIAL_NUMBER_VALUE_VALID, bit_offset: 2, bit_size: 1, description: The table has USB_DEVICE_SERIAL_NUMBER_VALUE}
  - {name: WL_USB_DEVICE_LANG_ID_VALUE_VALID, bit_offset: 3, bit_size: 1, description: The table has USB_DEVICE_LANG_ID_VALUE}
  - {name: WL_USB_DEVICE_MANUFACTURER_STRDEF_VALID, bit_offset: 4, bit_size: 1, description: The table has USB_DEVICE_MANUFACTURER_STRDEF}
  - {name: WL_USB_DEVICE_PRODUCT_STRDEF_VALID, bit_offset: 5, bit_size: 1, description: The table has USB_DEVICE_PRODUCT_STRDEF}
  - {name: WL_USB_DEVICE_SERIAL_NUMBER_STRDEF_VALID, bit_offset: 6, bit_size: 1, description: The table has USB_DEVICE_SERIAL_NUMBER_STRDEF}
  - {name: WL_USB_CONFIG_ATTRIBUTES_MAX_POWER_VALUES_VALID, bit_offset: 7, bit_size: 1, description: The table has USB_CONFIG_ATTRIBUTES_MAX_POWER_VALUES}
  - {name: WL_VOLUME_LABEL_STRDEF_VALID, bit_offset: 8, bit_size: 1, description: The table has VOLUME_LABEL_STRDEF}
  - {name: WL_SCSI_INQUIRY_VENDOR_STRDEF_VALID, bit_offset: 9, bit_size: 1, description: The table has SCSI_INQUIRY_VENDOR_STRDEF}
  - {name: WL_SCSI_INQUIRY_PRODUCT_STRDEF_VALID, bit_offset: 10, bit_size: 1, description: The table has SCSI_INQUIRY_PRODUCT_STRDEF}
  - {name: WL_SCSI_INQUIRY_VERSION_STRDEF_VALID, bit_offset: 11, bit_size: 1, description: The table has SCSI_INQUIRY_VERSION_STRDEF}
  - {name: WL_INDEX_HTM_REDIRECT_URL_STRDEF_VALID, bit_offset: 12, bit_size: 1, description: The table has INDEX_HTM_REDIRECT_URL_STRDEF}
  - {name: WL_INDEX_HTM_REDIRECT_NAME_STRDEF_VALID, bit_offset: 13, bit_size: 1, description: The table has INDEX_HTM_REDIRECT_NAME_STRDEF}
  - {name: WL_INFO_UF2_TXT_MODEL_STRDEF_VALID, bit_offset: 14, bit_size: 1, description: The table has INFO_UF2_TXT_MODEL_STRDEF}
  - {name: WL_INFO_UF2_TXT_BOARD_ID_STRDEF_VALID, bit_offset: 15, bit_size: 1, description: The table has INFO_UF2_TXT_BOARD_ID_STRDEF}
  - {name: WHITE_LABEL_ADDR_VALID, bit_offset: 22, bit_size: 1, description: USB_WHITE_LABEL_ADDR counts}
  - {name: DP_DM_SWAP, bit_offset: 23, bit_size: 1, description: The board has D+ and D- crossed}
fieldset/USB_BOOT_FLAGS_R1:
  fields:
  - {name: USB_BOOT_FLAGS_R1, bit_offset: 0, bit_size: 24, description: Spare copy 1 of USB_BOOT_FLAGS}
fieldset/USB_BOOT_FLAGS_R2:
  fields:
  - {name: USB_BOOT_FLAGS_R2, bit_offset: 0, bit_size: 24, description: Spare copy 2 of USB_BOOT_FLAGS}
fieldset/USB_WHITE_LABEL_ADDR:
  fields:
  - {name: USB_WHITE_LABEL_ADDR, bit_offset: 0, bit_size: 16, description: The row of the table of USB names and numbers}
fieldset/OTPBOOT_SRC:
  fields:
  - {name: OTPBOOT_SRC, bit_offset: 0, bit_size: 16, description: The first row of an image in this memory}
fieldset/OTPBOOT_LEN:
  fields:
  - {name: OTPBOOT_LEN, bit_offset: 0, bit_size: 16, description: How many rows that image has; even}
fieldset/OTPBOOT_DST:
  fields:
  - {name: OTPBOOT_DST, bit_offset: 0, bit_size: 16, description: "Where in RAM that image goes, low part first"}
fieldset/ROW:
  fields:
  - {name: ROW, bit_offset: 0, bit_size: 16, description: "16 bits each, low part first"}
fieldset/KEY1:
  fields:
  - {name: KEY1, bit_offset: 0, bit_size: 16, description: "Page key 1, low part first"}
fieldset/KEY2:
  fields:
  - {name: KEY2, bit_offset: 0, bit_size: 16, description: "Page key 2, low part first"}
fieldset/KEY3:
  fields:
  - {name: KEY3, bit_offset: 0, bit_size: 16, description: "Page key 3, low part first"}
fieldset/KEY4:
  fields:
  - {name: KEY4, bit_offset: 0, bit_size: 16, description: "Page key 4, low part first"}
fieldset/KEY5:
  fields:
  - {name: KEY5, bit_offset: 0, bit_size: 16, description: "Page key 5, low part first"}
fieldset/KEY6:
  fields:
  - {name: KEY6, bit_offset: 0, bit_size: 16, description: "Page key 6, low part first"}
fieldset/KEY_VALID:
  fields:
  - {name: VALID, bit_offset: 0, bit_size: 1, description: It is}
  - {name: VALID_R1, bit_offset: 8, bit_size: 1, description: Spare copy 1}
  - {name: VALID_R2, bit_offset: 16, bit_size: 1, description: Spare copy 2}
fieldset/LOCK0:
  fields:
  - {name: KEY_W, bit_offset: 0, bit_size: 3, description: "The key for programming, or 0 for none"}
  - {name: KEY_R, bit_offset: 3, bit_size: 3, description: "The key for reading, or 0 for none"}
  - {name: NO_KEY_STATE, bit_offset: 6, bit_size: 1, enum: NO_KEY_STATE, description: What is left without the key}
  - {name: RMA, bit_offset: 7, bit_size: 1, description: "Marks the chip for return, and closes most pages; only in page 63"}
  - {name: R1, bit_offset: 8, bit_size: 8, description: Spare copy 1 of the low byte}
  - {name: R2, bit_offset: 16, bit_size: 8, description: Spare copy 2 of the low byte}
fieldset/LOCK1:
  fields:
  - {name: LOCK_S, bit_offset: 0, bit_size: 2, enum: PageLock, description: Secure code}
  - {name: LOCK_NS, bit_offset: 2, bit_size: 2, enum: PageLock, description: Non-secure code}
  - {name: LOCK_BL, bit_offset: 4, bit_size: 2, enum: PageLock, description: The boot loader}
  - {name: R1, bit_offset: 8, bit_size: 8, description: Spare copy 1 of the low byte}
  - {name: R2, bit_offset: 16, bit_size: 8, description: Spare copy 2 of the low byte}
enum/DeviceSize:
  bit_size: 4
  variants:
  - {name: NONE, value: 0, description: There is no device}
  - {name: "8K", value: 1, description: "8 KB"}
  - {name: "16K", value: 2, description: "16 KB"}
  - {name: "32K", value: 3, description: "32 KB"}
  - {name: "64K", value: 4, description: "64 KB"}
  - {name: "128K", value: 5, description: "128 KB"}
  - {name: "256K", value: 6, description: "256 KB"}
  - {name: "512K", value: 7, description: "512 KB"}
  - {name: "1M", value: 8, description: "1 MB"}
  - {name: "2M", value: 9, description: "2 MB"}
  - {name: "4M", value: 10, description: "4 MB"}
  - {name: "8M", value: 11, description: "8 MB"}
  - {name: "16M", value: 12, description: "16 MB"}
enum/RANGE:
  bit_size: 2
  variants:
  - {name: "1_15MHZ", value: 0, description: For a crystal of 1 to 15 MHz}
  - {name: "10_30MHZ", value: 1, description: For a crystal of 10 to 30 MHz}
  - {name: "25_60MHZ", value: 2, description: For a crystal of 25 to 60 MHz}
  - {name: "40_100MHZ", value: 3, description: For a crystal of 40 to 100 MHz}
enum/NO_KEY_STATE:
  bit_size: 1
  variants:
  - {name: READ_ONLY, value: 0, description: Reading}
  - {name: INACCESSIBLE, value: 1, description: Nothing}
enum/PageLock:
  bit_size: 2
  variants:
  - {name: READ_WRITE, value: 0, description: Open}
  - {name: READ_ONLY, value: 1, description: Cannot be programmed}
  - {name: RESERVED, value: 2, description: Not to be used}
  - {name: INACCESSIBLE, value: 3, description: Neither read nor programmed}
