block/OB:
  description: "The option bytes in flash, which FLASH.CR.OPTPG lets you program"
  items:
  - {name: RDP, byte_offset: 0x0, fieldset: OPTION, description: "0xA5 leaves the flash readable"}
  - {name: USER, byte_offset: 0x2, fieldset: OPTION, description: Watchdog and low-power reset choices}
  - {name: DATA, byte_offset: 0x4, fieldset: OPTION, array: {len: 2, stride: 2}, description: Two bytes for the program's own use}
  - {name: WRP, byte_offset: 0x8, fieldset: OPTION, array: {len: 4, stride: 2}, description: Page groups open to writing}
fieldset/OPTION:
  bit_size: 16
  fields:
  - {name: VALUE, bit_offset: 0, bit_size: 8}
  - {name: COMPLEMENT, bit_offset: 8, bit_size: 8, access: Read}
