block/SYSCFG:
  description: "Boot isolation, debug access and chip-wide I/O settings (SBS)"
  items:
  - {name: HDPLCR, byte_offset: 0x10, fieldset: HDPLCR, reset_value: 0xB4, description: Write 0x6A to step to the next hide protection level}
  - {name: HDPLSR, byte_offset: 0x14, fieldset: HDPLSR, access: Read, reset_value: 0x0, description: The hide protection level now in force}
  - {name: NEXTHDPLCR, byte_offset: 0x18, fieldset: NEXTHDPLCR, reset_value: 0x0, description: Offset from the current level used to pick option-byte keys}
  - {name: DBGCR, byte_offset: 0x20, fieldset: DBGCR, reset_value: 0x0, description: "Opens debug access, from a chosen protection level on"}
  - {name: DBGLOCKR, byte_offset: 0x24, fieldset: DBGLOCKR, reset_value: 0xB4, description: Freezes DBGCR until reset}
  - {name: RSSCMDR, byte_offset: 0x34, fieldset: RSSCMDR, reset_value: 0x0, description: Request for the root security services to run after reset}
  - {name: EPOCHSELCR, byte_offset: 0xA0, fieldset: EPOCHSELCR, reset_value: 0x0, description: Picks the epoch counter used in SAES key derivation}
  - {name: SECCFGR, byte_offset: 0xC0, fieldset: SECCFGR, reset_value: 0x0, description: Restricts groups of these registers to secure code}
  - {name: PMCR, byte_offset: 0x100, fieldset: PMCR, reset_value: 0x0, description: "Analog booster, Fast-mode Plus drive and Ethernet PHY interface"}
  - {name: FPUIMR, byte_offset: 0x104, fieldset: FPUIMR, reset_value: 0x1F, description: Chooses the floating-point exceptions that raise an interrupt}
  - {name: MESR, byte_offset: 0x108, fieldset: MESR, reset_value: 0x0, description: "Shows that automatic memory erases have ended; write 1 to clear"}
  - {name: CCCSR, byte_offset: 0x110, fieldset: CCCSR, reset_value: 0x0, description: "Enable, code source and readiness of I/O compensation"}
  - {name: CCVALR, byte_offset: 0x114, fieldset: CCVALR, access: Read, reset_value: 0x88, description: I/O compensation codes measured by the hardware}
  - {name: CCSWCR, byte_offset: 0x118, fieldset: CCSWCR, reset_value: 0x7878, description: I/O compensation codes supplied by software}
  - {name: CFGR2, byte_offset: 0x120, fieldset: CFGR2, reset_value: 0x0, description: "Routes lockup, ECC and voltage faults to timer break inputs"}
  - {name: CNSLCKR, byte_offset: 0x144, fieldset: CNSLCKR, reset_value: 0x0, description: Freezes the non-secure vector table address and MPU}
  - {name: CSLCKR, byte_offset: 0x148, fieldset: CSLCKR, reset_value: 0x0, description: "Freezes the secure vector table address, AIRCR, MPU and SAU"}
  - {name: ECCNMIR, byte_offset: 0x14C, fieldset: ECCNMIR, reset_value: 0x0, description: Stops flash double errors from raising an NMI}
fieldset/CCCSR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, array: {len: 2, stride: 2}}
  - {name: CS, bit_offset: 1, bit_size: 1, array: {len: 2, stride: 2}, enum: CS}
  - {name: RDY, bit_offset: 8, bit_size: 1, array: {len: 2, stride: 1}, access: Read}
fieldset/CCSWCR:
  fields:
  - {name: SW_ANSRC1, bit_offset: 0, bit_size: 4}
  - {name: SW_APSRC1, bit_offset: 4, bit_size: 4}
  - {name: SW_ANSRC2, bit_offset: 8, bit_size: 4}
  - {name: SW_APSRC2, bit_offset: 12, bit_size: 4}
fieldset/CCVALR:
  fields:
  - {name: ANSRC1, bit_offset: 0, bit_size: 4, access: Read}
  - {name: APSRC1, bit_offset: 4, bit_size: 4, access: Read}
  - {name: ANSRC2, bit_offset: 8, bit_size: 4, access: Read}
  - {name: APSRC2, bit_offset: 12, bit_size: 4, access: Read}
fieldset/CFGR2:
  fields:
  - {name: CLL, bit_offset: 0, bit_size: 1}
  - {name: SEL, bit_offset: 1, bit_size: 1}
  - {name: PVDL, bit_offset: 2, bit_size: 1}
  - {name: ECCL, bit_offset: 3, bit_size: 1}
fieldset/CNSLCKR:
  fields:
  - {name: LOCKNSVTOR, bit_offset: 0, bit_size: 1}
  - {name: LOCKNSMPU, bit_offset: 1, bit_size: 1}
fieldset/CSLCKR:
  fields:
  - {name: LOCKSVTAIRCR, bit_offset: 0, bit_size: 1}
  - {name: LOCKSMPU, bit_offset: 1, bit_size: 1}
  - {name: LOCKSAU, bit_offset: 2, bit_size: 1}
fieldset/DBGCR:
  fields:
  - {name: AP_UNLOCK, bit_offset: 0, bit_size: 8}
  - {name: DBG_UNLOCK, bit_offset: 8, bit_size: 8}
  - {name: DBG_AUTH_HDPL, bit_offset: 16, bit_size: 8, enum: DBG_AUTH_HDPL}
  - {name: DBG_AUTH_SEC, bit_offset: 24, bit_size: 8}
fieldset/DBGLOCKR:
  fields:
  - {name: DBGCFG_LOCK, bit_offset: 0, bit_size: 8, enum: DBGCFG_LOCK}
fieldset/ECCNMIR:
  fields:
  - {name: ECCNMI_MASK_EN, bit_offset: 0, bit_size: 1}
fieldset/EPOCHSELCR:
  fields:
  - {name: EPOCH_SEL, bit_offset: 0, bit_size: 2, enum: EPOCH_SEL}
fieldset/FPUIMR:
  fields:
  - {name: FPU_IE, bit_offset: 0, bit_size: 6}
fieldset/HDPLCR:
  fields:
  - {name: INCR_HDPL, bit_offset: 0, bit_size: 8, enum: INCR_HDPL}
fieldset/HDPLSR:
  fields:
  - {name: HDPL, bit_offset: 0, bit_size: 8, enum: HDPL, access: Read}
fieldset/MESR:
  fields:
  - {name: MCLR, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: IPMEE, bit_offset: 16, bit_size: 1, write_effect: OneToClear}
fieldset/NEXTHDPLCR:
  fields:
  - {name: NEXTHDPL, bit_offset: 0, bit_size: 2}
fieldset/PMCR:
  fields:
  - {name: BOOSTEN, bit_offset: 8, bit_size: 1}
  - {name: BOOSTVDDSEL, bit_offset: 9, bit_size: 1}
  - {name: PB6_FMPLUS, bit_offset: 16, bit_size: 1}
  - {name: PB7_FMPLUS, bit_offset: 17, bit_size: 1}
  - {name: PB8_FMPLUS, bit_offset: 18, bit_size: 1}
  - {name: PB9_FMPLUS, bit_offset: 19, bit_size: 1}
  - {name: ETH_SEL_PHY, bit_offset: 21, bit_size: 3, enum: ETH_SEL_PHY}
fieldset/RSSCMDR:
  fields:
  - {name: RSSCMD, bit_offset: 0, bit_size: 16}
fieldset/SECCFGR:
  fields:
  - {name: SBSSEC, bit_offset: 0, bit_size: 1, enum: SEC}
  - {name: CLASSBSEC, bit_offset: 1, bit_size: 1, enum: SEC}
  - {name: FPUSEC, bit_offset: 3, bit_size: 1, enum: SEC}
  - {name: SDCE_SEC_EN, bit_offset: 31, bit_size: 1}
enum/CS:
  bit_size: 1
  variants:
  - {name: Cell, value: 0}
  - {name: Software, value: 1}
enum/DBGCFG_LOCK:
  bit_size: 8
  variants:
  - {name: B_0xB4, value: 180}
enum/DBG_AUTH_HDPL:
  bit_size: 8
  variants:
  - {name: B_0x51, value: 81}
  - {name: B_0x6F, value: 111}
  - {name: B_0x8A, value: 138}
enum/EPOCH_SEL:
  bit_size: 2
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/ETH_SEL_PHY:
  bit_size: 3
  variants:
  - {name: MII_GMII, value: 0}
  - {name: ReservedRGMII, value: 1}
  - {name: RMII, value: 4}
enum/HDPL:
  bit_size: 8
  variants:
  - {name: B_0x51, value: 81}
  - {name: B_0x6F, value: 111}
  - {name: B_0x8A, value: 138}
  - {name: B_0xB4, value: 180}
enum/INCR_HDPL:
  bit_size: 8
  variants:
  - {name: B_0x6A, value: 106}
  - {name: B_0xB4, value: 180}
enum/SEC:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
