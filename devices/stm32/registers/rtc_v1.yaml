block/RTC:
  description: "32-bit time counter with an alarm, in the backup domain"
  items:
  - {name: CRH, byte_offset: 0x0, fieldset: CRH, reset_value: 0x0, description: "Enables the second, alarm and overflow interrupts"}
  - {name: CRL, byte_offset: 0x4, fieldset: CRL, reset_value: 0x20, description: "Event flags, configuration mode and write progress"}
  - {name: PRLH, byte_offset: 0x8, fieldset: PRLH, access: Write, reset_value: 0x0, description: Upper four bits of the clock divisor minus one}
  - {name: PRLL, byte_offset: 0xC, fieldset: PRLL, access: Write, reset_value: 0x8000, description: Lower 16 bits of the clock divisor minus one}
  - {name: DIVH, byte_offset: 0x10, fieldset: DIVH, access: Read, reset_value: 0x0, description: Upper four bits of the running prescaler count}
  - {name: DIVL, byte_offset: 0x14, fieldset: DIVL, access: Read, reset_value: 0x8000, description: Lower 16 bits of the running prescaler count}
  - {name: CNTH, byte_offset: 0x18, fieldset: CNTH, reset_value: 0x0, description: Upper half of the time count}
  - {name: CNTL, byte_offset: 0x1C, fieldset: CNTL, reset_value: 0x0, description: Lower half of the time count}
  - {name: ALRH, byte_offset: 0x20, fieldset: ALRH, access: Write, reset_value: 0xFFFF, description: Upper half of the count that fires the alarm}
  - {name: ALRL, byte_offset: 0x24, fieldset: ALRL, access: Write, reset_value: 0xFFFF, description: Lower half of the count that fires the alarm}
fieldset/ALRH:
  fields:
  - {name: ALRH, bit_offset: 0, bit_size: 16}
fieldset/ALRL:
  fields:
  - {name: ALRL, bit_offset: 0, bit_size: 16}
fieldset/CNTH:
  fields:
  - {name: CNTH, bit_offset: 0, bit_size: 16}
fieldset/CNTL:
  fields:
  - {name: CNTL, bit_offset: 0, bit_size: 16}
fieldset/CRH:
  fields:
  - {name: SECIE, bit_offset: 0, bit_size: 1}
  - {name: ALRIE, bit_offset: 1, bit_size: 1}
  - {name: OWIE, bit_offset: 2, bit_size: 1}
fieldset/CRL:
  fields:
  - {name: SECF, bit_offset: 0, bit_size: 1, write_effect: ZeroToClear}
  - {name: ALRF, bit_offset: 1, bit_size: 1, write_effect: ZeroToClear}
  - {name: OWF, bit_offset: 2, bit_size: 1, write_effect: ZeroToClear}
  - {name: RSF, bit_offset: 3, bit_size: 1, write_effect: ZeroToClear}
  - {name: CNF, bit_offset: 4, bit_size: 1}
  - {name: RTOFF, bit_offset: 5, bit_size: 1, enum: RTOFF, access: Read}
fieldset/DIVH:
  fields:
  - {name: DIVH, bit_offset: 0, bit_size: 4}
fieldset/DIVL:
  fields:
  - {name: DIVL, bit_offset: 0, bit_size: 16}
fieldset/PRLH:
  fields:
  - {name: PRLH, bit_offset: 0, bit_size: 4}
fieldset/PRLL:
  fields:
  - {name: PRLL, bit_offset: 0, bit_size: 16}
enum/RTOFF:
  bit_size: 1
  variants:
  - {name: Ongoing, value: 0}
  - {name: Terminated, value: 1}
