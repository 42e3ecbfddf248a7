atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/EPPB:
  items:
  - {name: NMI_MASK, byte_offset: 0x0, array: {len: 2, stride: 4}, reset_value: 0x0}
  - {name: SLEEPCTRL, byte_offset: 0x8, fieldset: SLEEPCTRL, reset_value: 0x2}
fieldset/SLEEPCTRL:
  fields:
  - {name: LIGHT_SLEEP, bit_offset: 0, bit_size: 1}
  - {name: WICENREQ, bit_offset: 1, bit_size: 1}
  - {name: WICENACK, bit_offset: 2, bit_size: 1, access: Read}
