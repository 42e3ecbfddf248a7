block/OTP_DATA:
  description: "The one-time memory's known rows, with errors corrected"
  items:
  - {name: CHIPID, byte_offset: 0x0, bit_size: 16, array: {len: 4, stride: 2}, access: Read, description: "The chip's public serial number, low part first"}
  - {name: RANDID, byte_offset: 0x8, bit_size: 16, array: {len: 8, stride: 2}, access: Read, description: "128 random bits that USB does not reveal, low part first"}
  - {name: ROSC_CALIB, byte_offset: 0x20, bit_size: 16, access: Read, description: "The ring oscillator's kHz, as the factory found them"}
  - {name: LPOSC_CALIB, byte_offset: 0x22, bit_size: 16, access: Read, description: "The slow oscillator's Hz, as the factory found them"}
  - {name: NUM_GPIOS, byte_offset: 0x30, bit_size: 16, fieldset: NUM_GPIOS, access: Read, description: How many pins this package has}
  - {name: INFO_CRC, byte_offset: 0x6C, bit_size: 16, array: {len: 2, stride: 2}, access: Read, description: "A CRC-32 of the factory's rows, low part first"}
  - {name: FLASH_DEVINFO, byte_offset: 0xA8, bit_size: 16, fieldset: FLASH_DEVINFO, access: Read, description: What is attached to the flash pins}
  - {name: FLASH_PARTITION_SLOT_SIZE, byte_offset: 0xAA, bit_size: 16, access: Read, description: How far apart the two partition tables lie}
  - {name: BOOTSEL_LED_CFG, byte_offset: 0xAC, bit_size: 16, fieldset: BOOTSEL_LED_CFG, access: Read, description: The boot loader's activity light}
  - {name: BOOTSEL_PLL_CFG, byte_offset: 0xAE, bit_size: 16, fieldset: BOOTSEL_PLL_CFG, access: Read, description: How the boot loader makes 48 MHz from another crystal}
  - {name: BOOTSEL_XOSC_CFG, byte_offset: 0xB0, bit_size: 16, fieldset: BOOTSEL_XOSC_CFG, access: Read, description: How the boot loader starts another crystal}
  - {name: USB_WHITE_LABEL_ADDR, byte_offset: 0xB8, bit_size: 16, access: Read, description: The row of the table of USB names and numbers}
  - {name: OTPBOOT_SRC, byte_offset: 0xBC, bit_size: 16, access: Read, description: The first row of an image in this memory}
  - {name: OTPBOOT_LEN, byte_offset: 0xBE, bit_size: 16, access: Read, description: How many rows that image has; even}
  - {name: OTPBOOT_DST, byte_offset: 0xC0, bit_size: 16, array: {len: 2, stride: 2}, access: Read, description: "Where in RAM that image goes, low part first"}
  - {name: BOOTKEY, byte_offset: 0x100, array: {len: 4, stride: 32}, block: BOOTKEY, description: The fingerprint of each key that may sign images}
  - {name: KEY1, byte_offset: 0x1E90, bit_size: 16, array: {len: 8, stride: 2}, access: Read, description: "Page key 1, low part first"}
  - {name: KEY2, byte_offset: 0x1EA0, bit_size: 16, array: {len: 8, stride: 2}, access: Read, description: "Page key 2, low part first"}
  - {name: KEY3, byte_offset: 0x1EB0, bit_size: 16, array: {len: 8, stride: 2}, access: Read, description: "Page key 3, low part first"}
  - {name: KEY4, byte_offset: 0x1EC0, bit_size: 16, array: {len: 8, stride: 2}, access: Read, description: "Page key 4, low part first"}
  - {name: KEY5, byte_offset: 0x1ED0, bit_size: 16, array: {len: 8, stride: 2}, access: Read, description: "Page key 5, low part first"}
  - {name: KEY6, byte_offset: 0x1EE0, bit_size: 16, array: {len: 8, stride: 2}, access: Read, description: "Page key 6, low part first"}
block/BOOTKEY:
  description: The SHA-256 of one public key
  items:
  - {name: ROW, byte_offset: 0x0, bit_size: 16, array: {len: 16, stride: 2}, access: Read, description: "16 bits each, low part first"}
fieldset/NUM_GPIOS:
  bit_size: 16
  fields:
  - {name: NUM_GPIOS, bit_offset: 0, bit_size: 8, description: How many pins this package has}
fieldset/FLASH_DEVINFO:
  bit_size: 16
  fields:
  - {name: CS1_GPIO, bit_offset: 0, bit_size: 6, description: The pin that selects the second device}
  - {name: D8H_ERASE_SUPPORTED, bit_offset: 7, bit_size: 1, description: The devices can erase 64 KB at once}
  - {name: CS0_SIZE, bit_offset: 8, bit_size: 4, enum: DeviceSize, description: The size of device 0}
  - {name: CS1_SIZE, bit_offset: 12, bit_size: 4, enum: DeviceSize, description: The size of device 1}
fieldset/BOOTSEL_LED_CFG:
  bit_size: 16
  fields:
  - {name: PIN, bit_offset: 0, bit_size: 6, description: Its pin}
  - {name: ACTIVELOW, bit_offset: 8, bit_size: 1, description: It is lit by a low level}
fieldset/BOOTSEL_PLL_CFG:
  bit_size: 16
  fields:
  - {name: FBDIV, bit_offset: 0, bit_size: 9, description: The multiplier}
  - {name: POSTDIV1, bit_offset: 9, bit_size: 3, description: Output divisor 1}
  - {name: POSTDIV2, bit_offset: 12, bit_size: 3, description: Output divisor 2}
  - {name: REFDIV, bit_offset: 15, bit_size: 1, description: Halves the crystal first}
fieldset/BOOTSEL_XOSC_CFG:
  bit_size: 16
  fields:
  - {name: STARTUP, bit_offset: 0, bit_size: 14, description: For XOSC.STARTUP}
  - {name: RANGE, bit_offset: 14, bit_size: 2, enum: RANGE, description: Which crystals it suits}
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
