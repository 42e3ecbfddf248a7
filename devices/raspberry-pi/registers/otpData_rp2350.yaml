block/OTP_DATA:
  items:
  - {name: CHIPID, byte_offset: 0x0, bit_size: 16, array: {len: 4, stride: 2}, access: Read}
  - {name: RANDID, byte_offset: 0x8, bit_size: 16, array: {len: 8, stride: 2}, access: Read}
  - {name: ROSC_CALIB, byte_offset: 0x20, bit_size: 16, access: Read}
  - {name: LPOSC_CALIB, byte_offset: 0x22, bit_size: 16, access: Read}
  - {name: NUM_GPIOS, byte_offset: 0x30, bit_size: 16, fieldset: NUM_GPIOS, access: Read}
  - {name: INFO_CRC, byte_offset: 0x6C, bit_size: 16, array: {len: 2, stride: 2}, access: Read}
  - {name: FLASH_DEVINFO, byte_offset: 0xA8, bit_size: 16, fieldset: FLASH_DEVINFO, access: Read}
  - {name: FLASH_PARTITION_SLOT_SIZE, byte_offset: 0xAA, bit_size: 16, access: Read}
  - {name: BOOTSEL_LED_CFG, byte_offset: 0xAC, bit_size: 16, fieldset: BOOTSEL_LED_CFG, access: Read}
  - {name: BOOTSEL_PLL_CFG, byte_offset: 0xAE, bit_size: 16, fieldset: BOOTSEL_PLL_CFG, access: Read}
  - {name: BOOTSEL_XOSC_CFG, byte_offset: 0xB0, bit_size: 16, fieldset: BOOTSEL_XOSC_CFG, access: Read}
  - {name: USB_WHITE_LABEL_ADDR, byte_offset: 0xB8, bit_size: 16, access: Read}
  - {name: OTPBOOT_SRC, byte_offset: 0xBC, bit_size: 16, access: Read}
  - {name: OTPBOOT_LEN, byte_offset: 0xBE, bit_size: 16, access: Read}
  - {name: OTPBOOT_DST, byte_offset: 0xC0, bit_size: 16, array: {len: 2, stride: 2}, access: Read}
  - {name: BOOTKEY, byte_offset: 0x100, array: {len: 4, stride: 32}, block: BOOTKEY}
  - {name: KEY1, byte_offset: 0x1E90, bit_size: 16, array: {len: 8, stride: 2}, access: Read}
  - {name: KEY2, byte_offset: 0x1EA0, bit_size: 16, array: {len: 8, stride: 2}, access: Read}
  - {name: KEY3, byte_offset: 0x1EB0, bit_size: 16, array: {len: 8, stride: 2}, access: Read}
  - {name: KEY4, byte_offset: 0x1EC0, bit_size: 16, array: {len: 8, stride: 2}, access: Read}
  - {name: KEY5, byte_offset: 0x1ED0, bit_size: 16, array: {len: 8, stride: 2}, access: Read}
  - {name: KEY6, byte_offset: 0x1EE0, bit_size: 16, array: {len: 8, stride: 2}, access: Read}
block/BOOTKEY:
  items:
  - {name: ROW, byte_offset: 0x0, bit_size: 16, array: {len: 16, stride: 2}, access: Read}
fieldset/NUM_GPIOS:
  bit_size: 16
  fields:
  - {name: NUM_GPIOS, bit_offset: 0, bit_size: 8}
fieldset/FLASH_DEVINFO:
  bit_size: 16
  fields:
  - {name: CS1_GPIO, bit_offset: 0, bit_size: 6}
  - {name: D8H_ERASE_SUPPORTED, bit_offset: 7, bit_size: 1}
  - {name: CS0_SIZE, bit_offset: 8, bit_size: 4, enum: DeviceSize}
  - {name: CS1_SIZE, bit_offset: 12, bit_size: 4, enum: DeviceSize}
fieldset/BOOTSEL_LED_CFG:
  bit_size: 16
  fields:
  - {name: PIN, bit_offset: 0, bit_size: 6}
  - {name: ACTIVELOW, bit_offset: 8, bit_size: 1}
fieldset/BOOTSEL_PLL_CFG:
  bit_size: 16
  fields:
  - {name: FBDIV, bit_offset: 0, bit_size: 9}
  - {name: POSTDIV1, bit_offset: 9, bit_size: 3}
  - {name: POSTDIV2, bit_offset: 12, bit_size: 3}
  - {name: REFDIV, bit_offset: 15, bit_size: 1}
fieldset/BOOTSEL_XOSC_CFG:
  bit_size: 16
  fields:
  - {name: STARTUP, bit_offset: 0, bit_size: 14}
  - {name: RANGE, bit_offset: 14, bit_size: 2, enum: RANGE}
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
