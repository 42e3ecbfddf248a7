block/WWDG:
  description: Watchdog that must be fed neither too early nor too late
  items:
  - {name: CR, byte_offset: 0x0, fieldset: CR, reset_value: 0x7F, description: "Starts the watchdog and holds its count; write to feed"}
  - {name: CFR, byte_offset: 0x4, fieldset: CFR, reset_value: 0x7F, description: "Feeding window, clock divider and early warning enable"}
  - {name: SR, byte_offset: 0x8, fieldset: SR, reset_value: 0x0, description: "Early warning flag; write 0 to clear"}
fieldset/CFR:
  fields:
  - {name: W, bit_offset: 0, bit_size: 7}
  - {name: EWI, bit_offset: 9, bit_size: 1, write_effect: OneToSet}
  - {name: WDGTB, bit_offset: 11, bit_size: 3, enum: WDGTB}
fieldset/CR:
  fields:
  - {name: T, bit_offset: 0, bit_size: 7}
  - {name: WDGA, bit_offset: 7, bit_size: 1, write_effect: OneToSet}
fieldset/SR:
  fields:
  - {name: EWIF, bit_offset: 0, bit_size: 1, write_effect: ZeroToClear}
enum/WDGTB:
  bit_size: 3
  variants:
  - {name: Div1, value: 0}
  - {name: Div2, value: 1}
  - {name: Div4, value: 2}
  - {name: Div8, value: 3}
  - {name: Div16, value: 4}
  - {name: Div32, value: 5}
  - {name: Div64, value: 6}
  - {name: Div128, value: 7}
