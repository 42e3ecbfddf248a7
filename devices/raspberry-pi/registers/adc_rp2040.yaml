atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/ADC:
  description: A 12-bit converter for the analog pins and the temperature sensor
  items:
  - {name: CS, byte_offset: 0x0, fieldset: CS, reset_value: 0x0, description: Starts conversions and chooses the input}
  - {name: RESULT, byte_offset: 0x4, fieldset: RESULT, access: Read, reset_value: 0x0, description: The latest sample}
  - {name: FCS, byte_offset: 0x8, fieldset: FCS, reset_value: 0x0, description: Sets up the queue of samples}
  - {name: FIFO, byte_offset: 0xC, fieldset: FIFO, access: Read, read_effect: Modify, description: Reading takes the oldest sample}
  - {name: DIV, byte_offset: 0x10, fieldset: DIV, reset_value: 0x0, description: "With START_MANY, a conversion starts every 1 + INT + FRAC / 256 cycles"}
  - {name: INTR, byte_offset: 0x14, fieldset: EVENTS, access: Read, reset_value: 0x0, description: "Interrupt sources, whether enabled or not"}
  - {name: INTE, byte_offset: 0x18, fieldset: EVENTS, reset_value: 0x0, description: Which sources raise the interrupt}
  - {name: INTF, byte_offset: 0x1C, fieldset: EVENTS, reset_value: 0x0, description: "Raises sources from software, until cleared here"}
  - {name: INTS, byte_offset: 0x20, fieldset: EVENTS, access: Read, reset_value: 0x0, description: The sources that raise the interrupt now}
fieldset/CS:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Powers the converter}
  - {name: TS_EN, bit_offset: 1, bit_size: 1, description: Powers the temperature sensor}
  - {name: START_ONCE, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 converts once"}
  - {name: START_MANY, bit_offset: 3, bit_size: 1, description: Converts again and again}
  - {name: READY, bit_offset: 8, bit_size: 1, access: Read, description: No conversion is under way}
  - {name: ERR, bit_offset: 9, bit_size: 1, access: Read, description: The last result is unreliable}
  - {name: ERR_STICKY, bit_offset: 10, bit_size: 1, write_effect: OneToClear, description: Some result was unreliable}
  - {name: AINSEL, bit_offset: 12, bit_size: 3, description: The input; the one after the last pin is the temperature}
  - {name: RROBIN, bit_offset: 16, bit_size: 5, description: "Inputs to take in turn, one bit each"}
fieldset/RESULT:
  fields:
  - {name: RESULT, bit_offset: 0, bit_size: 12, description: The latest sample}
fieldset/FCS:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Queues each sample}
  - {name: SHIFT, bit_offset: 1, bit_size: 1, description: Queues only the top 8 bits}
  - {name: ERR, bit_offset: 2, bit_size: 1, description: Marks unreliable samples}
  - {name: DREQ_EN, bit_offset: 3, bit_size: 1, description: Asks for DMA}
  - {name: EMPTY, bit_offset: 8, bit_size: 1, access: Read, description: There is nothing to read}
  - {name: FULL, bit_offset: 9, bit_size: 1, access: Read, description: There is no more room}
  - {name: UNDER, bit_offset: 10, bit_size: 1, write_effect: OneToClear, description: A read found nothing}
  - {name: OVER, bit_offset: 11, bit_size: 1, write_effect: OneToClear, description: A sample was lost}
  - {name: LEVEL, bit_offset: 16, bit_size: 4, access: Read, description: Samples that wait}
  - {name: THRESH, bit_offset: 24, bit_size: 4, description: This many samples interrupt or ask for DMA}
fieldset/FIFO:
  fields:
  - {name: VAL, bit_offset: 0, bit_size: 12, description: The sample}
  - {name: ERR, bit_offset: 15, bit_size: 1, description: It is unreliable}
fieldset/DIV:
  fields:
  - {name: FRAC, bit_offset: 0, bit_size: 8, description: In 256ths}
  - {name: INT, bit_offset: 8, bit_size: 16, description: The whole part}
fieldset/EVENTS:
  fields:
  - {name: FIFO, bit_offset: 0, bit_size: 1, description: The queue has reached FCS.THRESH}
