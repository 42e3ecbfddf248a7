atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/EPPB:
  description: Raspberry Pi's additions to each core's own registers
  items:
  - {name: NMI_MASK, byte_offset: 0x0, array: {len: 2, stride: 4}, reset_value: 0x0, description: Interrupts that raise this core's NMI; interrupt n is bit n % 32 of word n / 32}
  - {name: SLEEPCTRL, byte_offset: 0x8, fieldset: SLEEPCTRL, reset_value: 0x2, description: How this core sleeps}
fieldset/SLEEPCTRL:
  fields:
  - {name: LIGHT_SLEEP, bit_offset: 0, bit_size: 1, description: "Keeps the clocks requested in ordinary sleep, to wake sooner"}
  - {name: WICENREQ, bit_offset: 1, bit_size: 1, description: Hands waking from deep sleep to the wake-up controller}
  - {name: WICENACK, bit_offset: 2, bit_size: 1, access: Read, description: Follows WICENREQ once it holds}
