block/TAMP:
  description: Detects tampering and holds the backup words that it erases
  items:
  - {name: CR1, byte_offset: 0x0, fieldset: CR1, reset_value: 0x0, description: Enables each external and internal tamper source}
  - {name: CR2, byte_offset: 0x4, fieldset: CR2, reset_value: 0x0, description: "Trigger level and effect of external tampers, and backup erase"}
  - {name: CR3, byte_offset: 0x8, fieldset: CR3, reset_value: 0x0, description: Makes internal tampers block secrets instead of erasing them}
  - {name: FLTCR, byte_offset: 0xC, fieldset: FLTCR, reset_value: 0x0, description: "Sampling rate, filter and precharge for level-detected tampers"}
  - {name: ATCR1, byte_offset: 0x10, fieldset: ATCR1, reset_value: 0x70000, description: "Chooses the active tamper inputs, their clock and their outputs"}
  - {name: ATSEEDR, byte_offset: 0x14, access: Write, reset_value: 0x0, description: Takes four words that seed the active tamper pattern}
  - {name: ATOR, byte_offset: 0x18, fieldset: ATOR, access: Read, reset_value: 0x0, description: Current active tamper pattern and seeding state}
  - {name: ATCR2, byte_offset: 0x1C, fieldset: ATCR2, reset_value: 0x0, description: Pairs each active tamper input with an output}
  - {name: SECCFGR, byte_offset: 0x20, fieldset: SECCFGR, reset_value: 0x0, description: "Secure zones of the backup words, and the boot key lock"}
  - {name: PRIVCFGR, byte_offset: 0x24, fieldset: PRIVCFGR, reset_value: 0x0, description: Restricts tamper settings and backup zones to privileged code}
  - {name: IER, byte_offset: 0x2C, fieldset: IER, reset_value: 0x0, description: Chooses the tamper sources that raise an interrupt}
  - {name: SR, byte_offset: 0x30, fieldset: SR, reset_value: 0x0, description: Shows which tamper sources have fired}
  - {name: MISR, byte_offset: 0x34, fieldset: MISR, access: Read, reset_value: 0x0, description: Non-secure flags whose interrupts are enabled}
  - {name: SMISR, byte_offset: 0x38, fieldset: SMISR, access: Read, reset_value: 0x0, description: Secure flags whose interrupts are enabled}
  - {name: SCR, byte_offset: 0x3C, fieldset: SCR, access: Write, reset_value: 0x0, description: Write 1 to clear a flag in SR}
  - {name: COUNT1R, byte_offset: 0x40, reset_value: 0x0, description: "Count that never wraps; any write adds one"}
  - {name: OR, byte_offset: 0x50, fieldset: OR, reset_value: 0x0, description: Moves tamper inputs and outputs to other pins}
  - {name: RPCFGR, byte_offset: 0x54, fieldset: RPCFGR, reset_value: 0x0, description: Adds the backup SRAM to what a tamper erases}
  - {name: BKPR, byte_offset: 0x100, array: {len: 32, stride: 4}, reset_value: 0x0, description: User words that survive resets while the backup domain has power}
fieldset/ATCR1:
  fields:
  - {name: TAMPAM, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}}
  - {name: ATOSEL, bit_offset: 8, bit_size: 2, array: {len: 4, stride: 2}}
  - {name: ATCKSEL, bit_offset: 16, bit_size: 4}
  - {name: ATPER, bit_offset: 24, bit_size: 3}
  - {name: ATOSHARE, bit_offset: 30, bit_size: 1}
  - {name: FLTEN, bit_offset: 31, bit_size: 1}
fieldset/ATCR2:
  fields:
  - {name: ATOSEL, bit_offset: 8, bit_size: 3, array: {len: 8, stride: 3}}
fieldset/ATOR:
  fields:
  - {name: PRNG, bit_offset: 0, bit_size: 8, access: Read}
  - {name: SEEDF, bit_offset: 14, bit_size: 1, access: Read}
  - {name: INITS, bit_offset: 15, bit_size: 1, access: Read}
fieldset/CR1:
  fields:
  - {name: TAMPE, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}}
  - {name: ITAMP1E, bit_offset: 16, bit_size: 1}
  - {name: ITAMP2E, bit_offset: 17, bit_size: 1}
  - {name: ITAMP3E, bit_offset: 18, bit_size: 1}
  - {name: ITAMP4E, bit_offset: 19, bit_size: 1}
  - {name: ITAMP5E, bit_offset: 20, bit_size: 1}
  - {name: ITAMP6E, bit_offset: 21, bit_size: 1}
  - {name: ITAMP7E, bit_offset: 22, bit_size: 1}
  - {name: ITAMP8E, bit_offset: 23, bit_size: 1}
  - {name: ITAMP9E, bit_offset: 24, bit_size: 1}
  - {name: ITAMP11E, bit_offset: 26, bit_size: 1}
  - {name: ITAMP12E, bit_offset: 27, bit_size: 1}
  - {name: ITAMP13E, bit_offset: 28, bit_size: 1}
  - {name: ITAMP15E, bit_offset: 30, bit_size: 1}
fieldset/CR2:
  fields:
  - {name: TAMPPOM, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}}
  - {name: TAMPMSK, bit_offset: 16, bit_size: 1, array: {len: 3, stride: 1}}
  - {name: BKBLOCK, bit_offset: 22, bit_size: 1}
  - {name: BKERASE, bit_offset: 23, bit_size: 1, access: Write}
  - {name: TAMPTRG, bit_offset: 24, bit_size: 1, array: {len: 8, stride: 1}}
fieldset/CR3:
  fields:
  - {name: ITAMP1POM, bit_offset: 0, bit_size: 1}
  - {name: ITAMP2POM, bit_offset: 1, bit_size: 1}
  - {name: ITAMP3POM, bit_offset: 2, bit_size: 1}
  - {name: ITAMP4POM, bit_offset: 3, bit_size: 1}
  - {name: ITAMP5POM, bit_offset: 4, bit_size: 1}
  - {name: ITAMP6POM, bit_offset: 5, bit_size: 1}
  - {name: ITAMP7POM, bit_offset: 6, bit_size: 1}
  - {name: ITAMP8POM, bit_offset: 7, bit_size: 1}
  - {name: ITAMP9POM, bit_offset: 8, bit_size: 1}
  - {name: ITAMP11POM, bit_offset: 10, bit_size: 1}
  - {name: ITAMP12POM, bit_offset: 11, bit_size: 1}
  - {name: ITAMP13POM, bit_offset: 12, bit_size: 1}
  - {name: ITAMP15POM, bit_offset: 14, bit_size: 1}
fieldset/FLTCR:
  fields:
  - {name: TAMPFREQ, bit_offset: 0, bit_size: 3}
  - {name: TAMPFLT, bit_offset: 3, bit_size: 2}
  - {name: TAMPPRCH, bit_offset: 5, bit_size: 2}
  - {name: TAMPPUDIS, bit_offset: 7, bit_size: 1}
fieldset/IER:
  fields:
  - {name: TAMPIE, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}}
  - {name: ITAMP1IE, bit_offset: 16, bit_size: 1}
  - {name: ITAMP2IE, bit_offset: 17, bit_size: 1}
  - {name: ITAMP3IE, bit_offset: 18, bit_size: 1}
  - {name: ITAMP4IE, bit_offset: 19, bit_size: 1}
  - {name: ITAMP5IE, bit_offset: 20, bit_size: 1}
  - {name: ITAMP6IE, bit_offset: 21, bit_size: 1}
  - {name: ITAMP7IE, bit_offset: 22, bit_size: 1}
  - {name: ITAMP8IE, bit_offset: 23, bit_size: 1}
  - {name: ITAMP9IE, bit_offset: 24, bit_size: 1}
  - {name: ITAMP11IE, bit_offset: 26, bit_size: 1}
  - {name: ITAMP12IE, bit_offset: 27, bit_size: 1}
  - {name: ITAMP13IE, bit_offset: 28, bit_size: 1}
  - {name: ITAMP15IE, bit_offset: 30, bit_size: 1}
fieldset/MISR:
  fields:
  - {name: TAMPMF, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, access: Read}
  - {name: ITAMP1MF, bit_offset: 16, bit_size: 1, access: Read}
  - {name: ITAMP2MF, bit_offset: 17, bit_size: 1, access: Read}
  - {name: ITAMP3MF, bit_offset: 18, bit_size: 1, access: Read}
  - {name: ITAMP4MF, bit_offset: 19, bit_size: 1, access: Read}
  - {name: ITAMP5MF, bit_offset: 20, bit_size: 1, access: Read}
  - {name: ITAMP6MF, bit_offset: 21, bit_size: 1, access: Read}
  - {name: ITAMP7MF, bit_offset: 22, bit_size: 1, access: Read}
  - {name: ITAMP8MF, bit_offset: 23, bit_size: 1, access: Read}
  - {name: ITAMP9MF, bit_offset: 24, bit_size: 1, access: Read}
  - {name: ITAMP11MF, bit_offset: 26, bit_size: 1, access: Read}
  - {name: ITAMP12MF, bit_offset: 27, bit_size: 1, access: Read}
  - {name: ITAMP13MF, bit_offset: 28, bit_size: 1, access: Read}
  - {name: ITAMP15MF, bit_offset: 30, bit_size: 1, access: Read}
fieldset/OR:
  fields:
  - {name: OUT3_RMP, bit_offset: 1, bit_size: 2}
  - {name: OUT5_RMP, bit_offset: 3, bit_size: 1}
  - {name: IN2_RMP, bit_offset: 8, bit_size: 1}
  - {name: IN3_RMP, bit_offset: 9, bit_size: 1}
  - {name: IN4_RMP, bit_offset: 10, bit_size: 1}
fieldset/PRIVCFGR:
  fields:
  - {name: CNT1PRIV, bit_offset: 15, bit_size: 1}
  - {name: BKPRWPRIV, bit_offset: 29, bit_size: 1}
  - {name: BKPWPRIV, bit_offset: 30, bit_size: 1}
  - {name: TAMPPRIV, bit_offset: 31, bit_size: 1}
fieldset/RPCFGR:
  fields:
  - {name: RPCFG0, bit_offset: 0, bit_size: 1}
fieldset/SCR:
  fields:
  - {name: CTAMPF, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, access: Write, write_effect: OneToClear}
  - {name: CITAMP1F, bit_offset: 16, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP2F, bit_offset: 17, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP3F, bit_offset: 18, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP4F, bit_offset: 19, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP5F, bit_offset: 20, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP6F, bit_offset: 21, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP7F, bit_offset: 22, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP8F, bit_offset: 23, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP9F, bit_offset: 24, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP11F, bit_offset: 26, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP12F, bit_offset: 27, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP13F, bit_offset: 28, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CITAMP15F, bit_offset: 30, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/SECCFGR:
  fields:
  - {name: BKPRWSEC, bit_offset: 0, bit_size: 8}
  - {name: CNT1SEC, bit_offset: 15, bit_size: 1}
  - {name: BKPWSEC, bit_offset: 16, bit_size: 8}
  - {name: BHKLOCK, bit_offset: 30, bit_size: 1, write_effect: OneToSet}
  - {name: TAMPSEC, bit_offset: 31, bit_size: 1}
fieldset/SMISR:
  fields:
  - {name: TAMPMF, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, access: Read}
  - {name: ITAMP1MF, bit_offset: 16, bit_size: 1, access: Read}
  - {name: ITAMP2MF, bit_offset: 17, bit_size: 1, access: Read}
  - {name: ITAMP3MF, bit_offset: 18, bit_size: 1, access: Read}
  - {name: ITAMP4MF, bit_offset: 19, bit_size: 1, access: Read}
  - {name: ITAMP5MF, bit_offset: 20, bit_size: 1, access: Read}
  - {name: ITAMP6MF, bit_offset: 21, bit_size: 1, access: Read}
  - {name: ITAMP7MF, bit_offset: 22, bit_size: 1, access: Read}
  - {name: ITAMP8MF, bit_offset: 23, bit_size: 1, access: Read}
  - {name: ITAMP9MF, bit_offset: 24, bit_size: 1, access: Read}
  - {name: ITAMP11MF, bit_offset: 26, bit_size: 1, access: Read}
  - {name: ITAMP12MF, bit_offset: 27, bit_size: 1, access: Read}
  - {name: ITAMP13MF, bit_offset: 28, bit_size: 1, access: Read}
  - {name: ITAMP15MF, bit_offset: 30, bit_size: 1, access: Read}
fieldset/SR:
  fields:
  - {name: TAMPF, bit_offset: 0, bit_size: 1, array: {len: 8, stride: 1}, access: Read}
  - {name: ITAMP1F, bit_offset: 16, bit_size: 1, access: Read}
  - {name: ITAMP2F, bit_offset: 17, bit_size: 1, access: Read}
  - {name: ITAMP3F, bit_offset: 18, bit_size: 1, access: Read}
  - {name: ITAMP4F, bit_offset: 19, bit_size: 1, access: Read}
  - {name: ITAMP5F, bit_offset: 20, bit_size: 1, access: Read}
  - {name: ITAMP6F, bit_offset: 21, bit_size: 1, access: Read}
  - {name: ITAMP7F, bit_offset: 22, bit_size: 1, access: Read}
  - {name: ITAMP8F, bit_offset: 23, bit_size: 1, access: Read}
  - {name: ITAMP9F, bit_offset: 24, bit_size: 1, access: Read}
  - {name: ITAMP11F, bit_offset: 26, bit_size: 1, access: Read}
  - {name: ITAMP12F, bit_offset: 27, bit_size: 1, access: Read}
  - {name: ITAMP13F, bit_offset: 28, bit_size: 1, access: Read}
  - {name: ITAMP15F, bit_offset: 30, bit_size: 1}
