atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/VREG_AND_CHIP_RESET:
  description: "The core's supply, its monitor, and why the chip was reset"
  items:
  - {name: VREG, byte_offset: 0x0, fieldset: VREG, reset_value: 0xB1, description: The regulator}
  - {name: BOD, byte_offset: 0x4, fieldset: BOD, reset_value: 0x91, description: Resets the chip when the core's supply sags}
  - {name: CHIP_RESET, byte_offset: 0x8, fieldset: CHIP_RESET, reset_value: 0x0, atomic_aliases: none, description: What caused the last reset}
fieldset/VREG:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Runs it}
  - {name: HIZ, bit_offset: 1, bit_size: 1, description: Lets its output float}
  - {name: VSEL, bit_offset: 4, bit_size: 4, description: "0.55 V plus 50 mV for each step, but at least 0.8 V"}
  - {name: ROK, bit_offset: 12, bit_size: 1, access: Read, description: The voltage is reached}
fieldset/BOD:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Watches the supply}
  - {name: VSEL, bit_offset: 4, bit_size: 4, description: "The limit: 473 mV plus 43 mV for each step"}
fieldset/CHIP_RESET:
  fields:
  - {name: HAD_POR, bit_offset: 8, bit_size: 1, access: Read, description: "Power came on, or sagged"}
  - {name: HAD_RUN, bit_offset: 16, bit_size: 1, access: Read, description: The RUN pin}
  - {name: HAD_PSM_RESTART, bit_offset: 20, bit_size: 1, access: Read, description: A debugger}
  - {name: PSM_RESTART_FLAG, bit_offset: 24, bit_size: 1, write_effect: OneToClear, description: "A debugger's rescue, at which the boot ROM halts"}
