block/IWDG:
  description: Watchdog that runs from the low-speed internal oscillator
  items:
  - {name: KR, byte_offset: 0x0, fieldset: KR, access: Write, reset_value: 0x0, description: "Write 0xCCCC to start, 0xAAAA to feed, 0x5555 to unlock"}
  - {name: PR, byte_offset: 0x4, fieldset: PR, reset_value: 0x0, description: Divider between the LSI clock and the counter}
  - {name: RLR, byte_offset: 0x8, fieldset: RLR, reset_value: 0xFFF, description: Count loaded each time the watchdog is fed}
  - {name: SR, byte_offset: 0xC, fieldset: SR, access: Read, reset_value: 0x0, description: Shows which settings are still being applied}
fieldset/KR:
  fields:
  - {name: KEY, bit_offset: 0, bit_size: 16, enum: KEY}
fieldset/PR:
  fields:
  - {name: PR, bit_offset: 0, bit_size: 3, enum: Prescaler}
fieldset/RLR:
  fields:
  - {name: RL, bit_offset: 0, bit_size: 12}
fieldset/SR:
  fields:
  - {name: PVU, bit_offset: 0, bit_size: 1}
  - {name: RVU, bit_offset: 1, bit_size: 1}
enum/KEY:
  bit_size: 16
  variants:
  - {name: Enable, value: 21845}
  - {name: Reset, value: 43690}
  - {name: Start, value: 52428}
enum/Prescaler:
  bit_size: 3
  variants:
  - {name: DivideBy4, value: 0}
  - {name: DivideBy8, value: 1}
  - {name: DivideBy16, value: 2}
  - {name: DivideBy32, value: 3}
  - {name: DivideBy64, value: 4}
  - {name: DivideBy128, value: 5}
  - {name: DivideBy256, value: 6}
  - {name: DivideBy256bis, value: 7}
