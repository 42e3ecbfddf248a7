block/IWDG:
  description: Watchdog that runs from the low-speed internal oscillator
  items:
  - {name: KR, byte_offset: 0x0, fieldset: KR, access: Write, reset_value: 0x0, description: "Write 0xCCCC to start, 0xAAAA to feed, 0x5555 to unlock"}
  - {name: PR, byte_offset: 0x4, fieldset: PR, reset_value: 0x0, description: Divider between the LSI clock and the counter}
  - {name: RLR, byte_offset: 0x8, fieldset: RLR, reset_value: 0xFFF, description: Count loaded each time the watchdog is fed}
  - {name: SR, byte_offset: 0xC, fieldset: SR, access: Read, reset_value: 0x0, description: "Settings still being applied, and the early warning flag"}
  - {name: WINR, byte_offset: 0x10, fieldset: WINR, reset_value: 0xFFF, description: Feeding while the count is above this resets the chip}
  - {name: EWCR, byte_offset: 0x14, fieldset: EWCR, reset_value: 0x0, description: "Count, enable and acknowledge of the early warning interrupt"}
fieldset/EWCR:
  fields:
  - {name: EWIT, bit_offset: 0, bit_size: 12}
  - {name: EWIC, bit_offset: 14, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: EWIE, bit_offset: 15, bit_size: 1}
fieldset/KR:
  fields:
  - {name: KEY, bit_offset: 0, bit_size: 16, enum: KEY, access: Write}
fieldset/PR:
  fields:
  - {name: PR, bit_offset: 0, bit_size: 4, enum: Prescaler}
fieldset/RLR:
  fields:
  - {name: RL, bit_offset: 0, bit_size: 12}
fieldset/SR:
  fields:
  - {name: PVU, bit_offset: 0, bit_size: 1, access: Read}
  - {name: RVU, bit_offset: 1, bit_size: 1, access: Read}
  - {name: WVU, bit_offset: 2, bit_size: 1, access: Read}
  - {name: EWU, bit_offset: 3, bit_size: 1, access: Read}
  - {name: ONF, bit_offset: 8, bit_size: 1, access: Read}
  - {name: EWIF, bit_offset: 14, bit_size: 1, access: Read}
fieldset/WINR:
  fields:
  - {name: WIN, bit_offset: 0, bit_size: 12}
enum/KEY:
  bit_size: 16
  variants:
  - {name: Enable, value: 21845}
  - {name: Reset, value: 43690}
  - {name: Start, value: 52428}
enum/Prescaler:
  bit_size: 4
  variants:
  - {name: DivideBy4, value: 0}
  - {name: DivideBy8, value: 1}
  - {name: DivideBy16, value: 2}
  - {name: DivideBy32, value: 3}
  - {name: DivideBy64, value: 4}
  - {name: DivideBy128, value: 5}
  - {name: DivideBy256, value: 6}
  - {name: DivideBy512, value: 7}
  - {name: DivideBy1024, value: 8}
