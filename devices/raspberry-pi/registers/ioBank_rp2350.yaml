atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/IO_BANK:
  description: Gives each GPIO pin its function and its interrupts
  items:
  - {name: GPIO, byte_offset: 0x0, array: {len: 48, stride: 8}, block: GPIO, description: The function and state of each pin}
  - {name: IRQSUMMARY_PROC, byte_offset: 0x200, array: {len: 2, stride: 16}, block: SUMMARIES, description: Which pins interrupt each core}
  - {name: IRQSUMMARY_DORMANT_WAKE, byte_offset: 0x220, block: SUMMARIES, description: Which pins would end the dormant state}
  - {name: INTR, byte_offset: 0x230, array: {len: 6, stride: 4}, fieldset: INTR, reset_value: 0x0, atomic_aliases: none, description: Events of the pins; pin n is element n % 8 of word n / 8}
  - {name: PROC, byte_offset: 0x248, array: {len: 2, stride: 72}, block: INTERRUPTS, description: Pin interrupts of each core}
  - {name: DORMANT_WAKE, byte_offset: 0x2D8, block: INTERRUPTS, description: Pin events that end the dormant state}
block/GPIO:
  description: The function and state of one pin
  items:
  - {name: STATUS, byte_offset: 0x0, fieldset: STATUS, access: Read, reset_value: 0x0, description: The pin's signals along their way}
  - {name: CTRL, byte_offset: 0x4, fieldset: CTRL, reset_value: 0x1F, description: "Chooses the function, and can invert or fix each signal"}
block/SUMMARIES:
  description: Which pins have events for one destination
  items:
  - {name: SECURE, byte_offset: 0x0, array: {len: 2, stride: 4}, fieldset: IRQSUMMARY, access: Read, reset_value: 0x0, description: Among the Secure pins}
  - {name: NONSECURE, byte_offset: 0x8, array: {len: 2, stride: 4}, fieldset: IRQSUMMARY, access: Read, reset_value: 0x0, description: Among the Non-secure pins}
block/INTERRUPTS:
  description: Which pin events reach one destination
  items:
  - {name: INTE, byte_offset: 0x0, array: {len: 6, stride: 4}, fieldset: EVENTS, reset_value: 0x0, description: Enabled events; pin n is element n % 8 of word n / 8}
  - {name: INTF, byte_offset: 0x18, array: {len: 6, stride: 4}, fieldset: EVENTS, reset_value: 0x0, description: Events raised by software; pin n is element n % 8 of word n / 8}
  - {name: INTS, byte_offset: 0x30, array: {len: 6, stride: 4}, fieldset: EVENTS, access: Read, reset_value: 0x0, description: Events that are active and enabled; pin n is element n % 8 of word n / 8}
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
  - {name: GPIO, bit_offset: 0, bit_size: 1, array: {len: 32, stride: 1}, description: The pin has an active event; pin n is element n % 32 of word n / 32}
fieldset/INTR:
  fields:
  - {name: LEVEL_LOW, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 4}, access: Read, description: The pin is low}
  - {name: LEVEL_HIGH, bit_offset: 1, bit_size: 1, array: {len: 8, stride: 4}, access: Read, description: The pin is high}
  - {name: EDGE_LOW, bit_offset: 2, bit_size: 1, array: {len: 8, stride: 4}, write_effect: OneToClear, description: The pin fell}
  - {name: EDGE_HIGH, bit_offset: 3, bit_size: 1, array: {len: 8, stride: 4}, write_effect: OneToClear, description: The pin rose}
fieldset/EVENTS:
  fields:
  - {name: LEVEL_LOW, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 4}, description: The pin is low}
  - {name: LEVEL_HIGH, bit_offset: 1, bit_size: 1, array: {len: 8, stride: 4}, description: The pin is high}
  - {name: EDGE_LOW, bit_offset: 2, bit_size: 1, array: {len: 8, stride: 4}, description: The pin fell}
  - {name: EDGE_HIGH, bit_offset: 3, bit_size: 1, array: {len: 8, stride: 4}, description: The pin rose}
enum/FUNCSEL:
  bit_size: 5
  variants:
  - {name: HSTX, value: 0, description: "HSTX on pins 12 to 19, and the test port on pins 0 to 3"}
  - {name: SPI, value: 1, description: This pin's SPI signal}
  - {name: UART, value: 2, description: This pin's UART signal}
  - {name: I2C, value: 3, description: This pin's I2C signal}
  - {name: PWM, value: 4, description: This pin's PWM signal}
  - {name: SIO, value: 5, description: "Software, through SIO"}
  - {name: PIO0, value: 6, description: The state machines of PIO0}
  - {name: PIO1, value: 7, description: The state machines of PIO1}
  - {name: PIO2, value: 8, description: The state machines of PIO2}
  - {name: GPCK, value: 9, description: "A clock input or output, or another special signal of the pin"}
  - {name: USB, value: 10, description: USB power switching and sensing}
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
