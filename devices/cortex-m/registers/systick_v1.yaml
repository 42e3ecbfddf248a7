block/SYSTICK:
  description: The processor's own 24-bit down counter
  items:
  - {name: CSR, byte_offset: 0x0, fieldset: CSR, reset_value: 0x0, description: "Starts the counter, and tells whether it has wrapped"}
  - {name: RVR, byte_offset: 0x4, fieldset: RVR, description: Where the count starts again after 0}
  - {name: CVR, byte_offset: 0x8, fieldset: CVR, description: The count now}
  - {name: CALIB, byte_offset: 0xC, fieldset: CALIB, access: Read, description: What the vendor says of the reference clock}
fieldset/CSR:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1, description: Runs the counter}
  - {name: TICKINT, bit_offset: 1, bit_size: 1, description: Raises the SysTick exception on reaching 0}
  - {name: CLKSOURCE, bit_offset: 2, bit_size: 1, enum: ClockSource, description: What is counted}
  - {name: COUNTFLAG, bit_offset: 16, bit_size: 1, access: Read, read_effect: Clear, description: The count reached 0 since the last read}
fieldset/RVR:
  fields:
  - {name: RELOAD, bit_offset: 0, bit_size: 24, description: One less than the period in cycles}
fieldset/CVR:
  fields:
  - {name: CURRENT, bit_offset: 0, bit_size: 24, write_effect: Clear, description: Cycles left in this period}
fieldset/CALIB:
  fields:
  - {name: TENMS, bit_offset: 0, bit_size: 24, description: "A reload value for a known period, or 0 for none"}
  - {name: SKEW, bit_offset: 30, bit_size: 1, description: TENMS is only approximate}
  - {name: NOREF, bit_offset: 31, bit_size: 1, description: Only the processor's clock can be counted}
enum/ClockSource:
  bit_size: 1
  variants:
  - {name: Reference, value: 0, description: A clock that the vendor supplies}
  - {name: Processor, value: 1, description: The processor's clock}
