block/ART:
  description: Caches one megabyte of the Cortex-M4's code
  items:
  - {name: CTR, byte_offset: 0x0, fieldset: CTR, reset_value: 0x4, description: "Enable, and the megabyte to cache"}
fieldset/CTR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: PCACHEADDR, bit_offset: 8, bit_size: 12}
