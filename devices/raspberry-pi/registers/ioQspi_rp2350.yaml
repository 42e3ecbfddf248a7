atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/IO_QSPI:
  description: Gives each flash pin its function and its interrupts
  items:
  - {name: USBPHY_DP, byte_offset: 0x0, block: GPIO, description: The USB D+ pin}
  - {name: USBPHY_DM, byte_offset: 0x8, block: GPIO, description: The USB D- pin}
  - {name: GPIO_QSPI_SCLK, byte_offset: 0x10, block: GPIO, description: The flash clock pin}
  - {name: GPIO_QSPI_SS, byte_offset: 0x18, block: GPIO, description: The flash select pin}
  - {name: GPIO_QSPI_SD, byte_offset: 0x20, array: {len: 4, stride: 8}, block: GPIO, description: The flash data pins}
  - {name: IRQSUMMARY_PROC, byte_offset: 0x200, array: {len: 2, stride: 8}, block: SUMMARIES, description: Which pins interrupt each core}
  - {name: IRQSUMMARY_DORMANT_WAKE, byte_offset: 0x210, block: SUMMARIES, description: Which pins would end the dormant state}
  - {name: INTR, byte_offset: 0x218, fieldset: INTR, reset_value: 0x0, atomic_aliases: none, description: "Interrupt sources, whether enabled or not"}
  - {name: PROC, byte_offset: 0x21C, array: {len: 2, stride: 12}, block: INTERRUPTS, description: Pin interrupts of each core}
  - {name: DORMANT_WAKE, byte_offset: 0x234, block: INTERRUPTS, description: Pin events that end the dormant state}
block/GPIO:
  description: The function and state of one pin
  items:
  - {name: STATUS, byte_offset: 0x0, fieldset: STATUS, access: Read, reset_value: 0x0, description: The pin's signals along their way}
  - {name: CTRL, byte_offset: 0x4, fieldset: CTRL, reset_value: 0x1F, description: "Chooses the function, and can invert or fix each signal"}
block/SUMMARIES:
  description: Which pins have events for one destination
  items:
  - {name: SECURE, byte_offset: 0x0, fieldset: IRQSUMMARY, access: Read, reset_value: 0x0, description: Among the Secure pins}
  - {name: NONSECURE, byte_offset: 0x4, fieldset: IRQSUMMARY, access: Read, reset_value: 0x0, description: Among the Non-secure pins}
block/INTERRUPTS:
  description: Which pin events reach one destination
  items:
  - {name: INTE, byte_offset: 0x0, fieldset: EVENTS, reset_value: 0x0, description: Which sources raise the interrupt}
  - {name: INTF, byte_offset: 0x4, fieldset: EVENTS, reset_value: 0x0, description: "Raises sources from software, until cleared here"}
  - {name: INTS, byte_offset: 0x8, fieldset: EVENTS, access: Read, reset_value: 0x0, description: The sources that raise the interrupt now}
fieldset/STATUS:
  fields:
  - {name: OUTTOPAD, bit_offset: 9, bit_size: 1, description: The level that goes to the pad}
  - {name: OETOPAD, bit_offset: 13, bit_size: 1, description: The pad is told to drive}
  - {name: INFROMPAD, bit_offset: 17, bit_size: 1, description: The level on the pin}
  - {name: IRQTOPROC, bit_offset: 26, bit_size: 1, description: The pin's interrupt as the cores see it}
fieldset/CTRL:
  fields:
  - {name: FUNCSEL, bit_offset: 0, bit_size: 5, enum: FUNCSEL, description: The peripheral that has the pin}
  - {name: OUTOVER, bit_offset: 12, bit_size: 2, enum: OUTOVER, description: Alters the output level}
  - {name: OEOVER, bit_offset: 14, bit_size: 2, enum: OEOVER, description: Alters the direction}
  - {name: INOVER, bit_offset: 16, bit_size: 2, enum: INOVER, description: Alters the level that is read}
  - {name: IRQOVER, bit_offset: 28, bit_size: 2, enum: IRQOVER, description: Alters the interrupt}
fieldset/IRQSUMMARY:
  fields:
  - {name: USBPHY_DP, bit_offset: 0, bit_size: 1, description: DP has an active event}
  - {name: USBPHY_DM, bit_offset: 1, bit_size: 1, description: DM has an active event}
  - {name: GPIO_QSPI_SCLK, bit_offset: 2, bit_size: 1, description: SCLK has an active event}
  - {name: GPIO_QSPI_SS, bit_offset: 3, bit_size: 1, description: SS has an active event}
  - {name: GPIO_QSPI_SD0, bit_offset: 4, bit_size: 1, description: SD0 has an active event}
  - {name: GPIO_QSPI_SD1, bit_offset: 5, bit_size: 1, description: SD1 has an active event}
  - {name: GPIO_QSPI_SD2, bit_offset: 6, bit_size: 1, description: SD2 has an active event}
  - {name: GPIO_QSPI_SD3, bit_offset: 7, bit_size: 1, description: SD3 has an active event}
fieldset/INTR:
  fields:
  - {name: USBPHY_DP_LEVEL_LOW, bit_offset: 0, bit_size: 1, access: Read, description: DP is low}
  - {name: USBPHY_DP_LEVEL_HIGH, bit_offset: 1, bit_size: 1, access: Read, description: DP is high}
  - {name: USBPHY_DP_EDGE_LOW, bit_offset: 2, bit_size: 1, write_effect: OneToClear, description: DP fell}
  - {name: USBPHY_DP_EDGE_HIGH, bit_offset: 3, bit_size: 1, write_effect: OneToClear, description: DP rose}
  - {name: USBPHY_DM_LEVEL_LOW, bit_offset: 4, bit_size: 1, access: Read, description: DM is low}
  - {name: USBPHY_DM_LEVEL_HIGH, bit_offset: 5, bit_size: 1, access: Read, description: DM is high}
  - {name: USBPHY_DM_EDGE_LOW, bit_offset: 6, bit_size: 1, write_effect: OneToClear, description: DM fell}
  - {name: USBPHY_DM_EDGE_HIGH, bit_offset: 7, bit_size: 1, write_effect: OneToClear, description: DM rose}
  - {name: GPIO_QSPI_SCLK_LEVEL_LOW, bit_offset: 8, bit_size: 1, access: Read, description: SCLK is low}
  - {name: GPIO_QSPI_SCLK_LEVEL_HIGH, bit_offset: 9, bit_size: 1, access: Read, description: SCLK is high}
  - {name: GPIO_QSPI_SCLK_EDGE_LOW, bit_offset: 10, bit_size: 1, write_effect: OneToClear, description: SCLK fell}
  - {name: GPIO_QSPI_SCLK_EDGE_HIGH, bit_offset: 11, bit_size: 1, write_effect: OneToClear, description: SCLK rose}
  - {name: GPIO_QSPI_SS_LEVEL_LOW, bit_offset: 12, bit_size: 1, access: Read, description: SS is low}
  - {name: GPIO_QSPI_SS_LEVEL_HIGH, bit_offset: 13, bit_size: 1, access: Read, description: SS is high}
  - {name: GPIO_QSPI_SS_EDGE_LOW, bit_offset: 14, bit_size: 1, write_effect: OneToClear, description: SS fell}
  - {name: GPIO_QSPI_SS_EDGE_HIGH, bit_offset: 15, bit_size: 1, write_effect: OneToClear, description: SS rose}
  - {name: GPIO_QSPI_SD0_LEVEL_LOW, bit_offset: 16, bit_size: 1, access: Read, description: SD0 is low}
  - {name: GPIO_QSPI_SD0_LEVEL_HIGH, bit_offset: 17, bit_size: 1, access: Read, description: SD0 is high}
  - {name: GPIO_QSPI_SD0_EDGE_LOW, bit_offset: 18, bit_size: 1, write_effect: OneToClear, description: SD0 fell}
  - {name: GPIO_QSPI_SD0_EDGE_HIGH, bit_offset: 19, bit_size: 1, write_effect: OneToClear, description: SD0 rose}
  - {name: GPIO_QSPI_SD1_LEVEL_LOW, bit_offset: 20, bit_size: 1, access: Read, description: SD1 is low}
  - {name: GPIO_QSPI_SD1_LEVEL_HIGH, bit_offset: 21, bit_size: 1, access: Read, description: SD1 is high}
  - {name: GPIO_QSPI_SD1_EDGE_LOW, bit_offset: 22, bit_size: 1, write_effect: OneToClear, description: SD1 fell}
  - {name: GPIO_QSPI_SD1_EDGE_HIGH, bit_offset: 23, bit_size: 1, write_effect: OneToClear, description: SD1 rose}
  - {name: GPIO_QSPI_SD2_LEVEL_LOW, bit_offset: 24, bit_size: 1, access: Read, description: SD2 is low}
  - {name: GPIO_QSPI_SD2_LEVEL_HIGH, bit_offset: 25, bit_size: 1, access: Read, description: SD2 is high}
  - {name: GPIO_QSPI_SD2_EDGE_LOW, bit_offset: 26, bit_size: 1, write_effect: OneToClear, description: SD2 fell}
  - {name: GPIO_QSPI_SD2_EDGE_HIGH, bit_offset: 27, bit_size: 1, write_effect: OneToClear, description: SD2 rose}
  - {name: GPIO_QSPI_SD3_LEVEL_LOW, bit_offset: 28, bit_size: 1, access: Read, description: SD3 is low}
  - {name: GPIO_QSPI_SD3_LEVEL_HIGH, bit_offset: 29, bit_size: 1, access: Read, description: SD3 is high}
  - {name: GPIO_QSPI_SD3_EDGE_LOW, bit_offset: 30, bit_size: 1, write_effect: OneToClear, description: SD3 fell}
  - {name: GPIO_QSPI_SD3_EDGE_HIGH, bit_offset: 31, bit_size: 1, write_effect: OneToClear, description: SD3 rose}
fieldset/EVENTS:
  fields:
  - {name: USBPHY_DP_LEVEL_LOW, bit_offset: 0, bit_size: 1, description: DP is low}
  - {name: USBPHY_DP_LEVEL_HIGH, bit_offset: 1, bit_size: 1, description: DP is high}
  - {name: USBPHY_DP_EDGE_LOW, bit_offset: 2, bit_size: 1, description: DP fell}
  - {name: USBPHY_DP_EDGE_HIGH, bit_offset: 3, bit_size: 1, description: DP rose}
  - {name: USBPHY_DM_LEVEL_LOW, bit_offset: 4, bit_size: 1, description: DM is low}
  - {name: USBPHY_DM_LEVEL_HIGH, bit_offset: 5, bit_size: 1, description: DM is high}
  - {name: USBPHY_DM_EDGE_LOW, bit_offset: 6, bit_size: 1, description: DM fell}
  - {name: USBPHY_DM_EDGE_HIGH, bit_offset: 7, bit_size: 1, description: DM rose}
  - {name: GPIO_QSPI_SCLK_LEVEL_LOW, bit_offset: 8, bit_size: 1, description: SCLK is low}
  - {name: GPIO_QSPI_SCLK_LEVEL_HIGH, bit_offset: 9, bit_size: 1, description: SCLK is high}
  - {name: GPIO_QSPI_SCLK_EDGE_LOW, bit_offset: 10, bit_size: 1, description: SCLK fell}
  - {name: GPIO_QSPI_SCLK_EDGE_HIGH, bit_offset: 11, bit_size: 1, description: SCLK rose}
  - {name: GPIO_QSPI_SS_LEVEL_LOW, bit_offset: 12, bit_size: 1, description: SS is low}
  - {name: GPIO_QSPI_SS_LEVEL_HIGH, bit_offset: 13, bit_size: 1, description: SS is high}
  - {name: GPIO_QSPI_SS_EDGE_LOW, bit_offset: 14, bit_size: 1, description: SS fell}
  - {name: GPIO_QSPI_SS_EDGE_HIGH, bit_offset: 15, bit_size: 1, description: SS rose}
  - {name: GPIO_QSPI_SD0_LEVEL_LOW, bit_offset: 16, bit_size: 1, description: SD0 is low}
  - {name: GPIO_QSPI_SD0_LEVEL_HIGH, bit_offset: 17, bit_size: 1, description: SD0 is high}
  - {name: GPIO_QSPI_SD0_EDGE_LOW, bit_offset: 18, bit_size: 1, description: SD0 fell}
  - {name: GPIO_QSPI_SD0_EDGE_HIGH, bit_offset: 19, bit_size: 1, description: SD0 rose}
  - {name: GPIO_QSPI_SD1_LEVEL_LOW, bit_offset: 20, bit_size: 1, description: SD1 is low}
  - {name: GPIO_QSPI_SD1_LEVEL_HIGH, bit_offset: 21, bit_size: 1, description: SD1 is high}
  - {name: GPIO_QSPI_SD1_EDGE_LOW, bit_offset: 22, bit_size: 1, description: SD1 fell}
  - {name: GPIO_QSPI_SD1_EDGE_HIGH, bit_offset: 23, bit_size: 1, description: SD1 rose}
  - {name: GPIO_QSPI_SD2_LEVEL_LOW, bit_offset: 24, bit_size: 1, description: SD2 is low}
  - {name: GPIO_QSPI_SD2_LEVEL_HIGH, bit_offset: 25, bit_size: 1, description: SD2 is high}
  - {name: GPIO_QSPI_SD2_EDGE_LOW, bit_offset: 26, bit_size: 1, description: SD2 fell}
  - {name: GPIO_QSPI_SD2_EDGE_HIGH, bit_offset: 27, bit_size: 1, description: SD2 rose}
  - {name: GPIO_QSPI_SD3_LEVEL_LOW, bit_offset: 28, bit_size: 1, description: SD3 is low}
  - {name: GPIO_QSPI_SD3_LEVEL_HIGH, bit_offset: 29, bit_size: 1, description: SD3 is high}
  - {name: GPIO_QSPI_SD3_EDGE_LOW, bit_offset: 30, bit_size: 1, description: SD3 fell}
  - {name: GPIO_QSPI_SD3_EDGE_HIGH, bit_offset: 31, bit_size: 1, description: SD3 rose}
enum/FUNCSEL:
  bit_size: 5
  variants:
  - {name: XIP, value: 0, description: The flash interface}
  - {name: UART, value: 2, description: This pin's UART signal}
  - {name: I2C, value: 3, description: This pin's I2C signal}
  - {name: SIO, value: 5, description: "Software, through SIO"}
  - {name: UART_AUX, value: 11, description: "A UART's TX or RX, on a pin that otherwise has CTS or RTS"}
  - {name: "NULL", value: 31, description: "No function, as for an analog input"}
enum/OUTOVER:
  bit_size: 2
  variants:
  - {name: NORMAL, value: 0, description: Unchanged}
  - {name: INVERT, value: 1, description: Inverted}
  - {name: LOW, value: 2, description: Always 0}
  - {name: HIGH, value: 3, description: Always 1}
enum/OEOVER:
  bit_size: 2
  variants:
  - {name: NORMAL, value: 0, description: Unchanged}
  - {name: INVERT, value: 1, description: Inverted}
  - {name: DISABLE, value: 2, description: Never driven}
  - {name: ENABLE, value: 3, description: Always driven}
enum/INOVER:
  bit_size: 2
  variants:
  - {name: NORMAL, value: 0, description: Unchanged}
  - {name: INVERT, value: 1, description: Inverted}
  - {name: LOW, value: 2, description: Always 0}
  - {name: HIGH, value: 3, description: Always 1}
enum/IRQOVER:
  bit_size: 2
  variants:
  - {name: NORMAL, value: 0, description: Unchanged}
  - {name: INVERT, value: 1, description: Inverted}
  - {name: LOW, value: 2, description: Always 0}
  - {name: HIGH, value: 3, description: Always 1}
