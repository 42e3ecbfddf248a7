block/FLASH:
  description: "Programs, erases and protects the on-chip flash"
  items:
  - {name: ACR, byte_offset: 0x0, fieldset: ACR, reset_value: 0x13, description: "Wait states, programming delay and prefetch"}
  - {name: NSKEYR, byte_offset: 0x4, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock NSCR}
  - {name: SECKEYR, byte_offset: 0x8, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock SECCR}
  - {name: OPTKEYR, byte_offset: 0xC, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock option changes}
  - {name: NSOBKKEYR, byte_offset: 0x10, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock NSOBKCFGR}
  - {name: SECOBKKEYR, byte_offset: 0x14, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock SECOBKCFGR}
  - {name: OPSR, byte_offset: 0x18, fieldset: OPSR, access: Read, reset_value: 0x0, description: Kind and address of the operation that a reset interrupted}
  - {name: OPTCR, byte_offset: 0x1C, fieldset: OPTCR, reset_value: 0x1, description: "Locks and commits option changes, and shows the bank swap"}
  - {name: NSSR, byte_offset: 0x20, fieldset: NSSR, access: Read, reset_value: 0x0, description: "Busy, completion and error flags of non-secure operations"}
  - {name: SECSR, byte_offset: 0x24, fieldset: SECSR, access: Read, reset_value: 0x0, description: "Busy, completion and error flags of secure operations"}
  - {name: NSCR, byte_offset: 0x28, fieldset: NSCR, reset_value: 0x1, description: "Picks, starts and locks non-secure program and erase operations"}
  - {name: SECCR, byte_offset: 0x2C, fieldset: SECCR, reset_value: 0x1, description: "Picks, starts and locks secure program and erase operations"}
  - {name: NSCCR, byte_offset: 0x30, fieldset: NSCCR, access: Write, reset_value: 0x0, description: Write 1 to clear the matching NSSR flag}
  - {name: SECCCR, byte_offset: 0x34, fieldset: SECCCR, access: Write, reset_value: 0x0, description: Write 1 to clear the matching SECSR flag}
  - {name: PRIVCFGR, byte_offset: 0x3C, fieldset: PRIVCFGR, reset_value: 0x0, description: Reserves the flash registers for privileged code}
  - {name: NSOBKCFGR, byte_offset: 0x40, fieldset: NSOBKCFGR, reset_value: 0x1FF0000, description: Swaps and erases key storage sectors from non-secure code}
  - {name: SECOBKCFGR, byte_offset: 0x44, fieldset: SECOBKCFGR, reset_value: 0x1FF0000, description: Swaps and erases key storage sectors from secure code}
  - {name: HDPEXTR, byte_offset: 0x48, fieldset: HDPEXTR, reset_value: 0x0, description: Sectors added to each bank's hidden area}
  - {name: OPTSR_CUR, byte_offset: 0x50, fieldset: OPTSR, access: Read, reset_value: 0x0, description: "Product state, reset and watchdog options in force"}
  - {name: OPTSR_PRG, byte_offset: 0x54, fieldset: OPTSR, reset_value: 0x0, description: "Product state, reset and watchdog options to commit"}
  - {name: NSEPOCHR_CUR, byte_offset: 0x60, fieldset: NSEPOCHR, access: Read, reset_value: 0x0, description: Non-secure anti-rollback counter in force}
  - {name: NSEPOCHR_PRG, byte_offset: 0x64, description: The value to program into NSEPOCHR_CUR}
  - {name: SECEPOCHR_CUR, byte_offset: 0x68, fieldset: SECEPOCHR, access: Read, reset_value: 0x0, description: Secure anti-rollback counter in force}
  - {name: SECEPOCHR_PRG, byte_offset: 0x6C, description: The value to program into SECEPOCHR_CUR}
  - {name: OPTSR2_CUR, byte_offset: 0x70, fieldset: OPTSR2, access: Read, reset_value: 0x0, description: SRAM and TrustZone options in force}
  - {name: OPTSR2_PRG, byte_offset: 0x74, fieldset: OPTSR2, reset_value: 0x0, description: SRAM and TrustZone options to commit}
  - {name: NSBOOTR_CUR, byte_offset: 0x80, fieldset: NSBOOTR, access: Read, reset_value: 0x0, description: "Non-secure boot address and its lock, in force"}
  - {name: NSBOOTR_PRG, byte_offset: 0x84, fieldset: NSBOOTR, reset_value: 0x0, description: "Non-secure boot address and its lock, to commit"}
  - {name: SECBOOTR_CUR, byte_offset: 0x88, fieldset: SECBOOTR, access: Read, reset_value: 0x0, description: "Secure boot address and its lock, in force"}
  - {name: BOOTR_PRG, byte_offset: 0x8C, fieldset: BOOTR, reset_value: 0x0, description: "Secure boot address and its lock, to commit"}
  - {name: OTPBLR_CUR, byte_offset: 0x90, fieldset: OTPBLR, access: Read, reset_value: 0x0, description: One-time programmable blocks that are locked}
  - {name: OTPBLR_PRG, byte_offset: 0x94, fieldset: OTPBLR, reset_value: 0x0, description: One-time programmable blocks to lock for good}
  - {name: SECBB1R1, byte_offset: 0xA0, fieldset: SECBB, reset_value: 0x0, description: Marks sectors 0 to 31 of bank 1 as secure}
  - {name: SECBB1R2, byte_offset: 0xA4, fieldset: SECBB, reset_value: 0x0, description: Marks sectors 32 to 63 of bank 1 as secure}
  - {name: SECBB1R3, byte_offset: 0xA8, fieldset: SECBB, reset_value: 0x0, description: Marks sectors 64 to 95 of bank 1 as secure}
  - {name: SECBB1R4, byte_offset: 0xAC, fieldset: SECBB, reset_value: 0x0, description: Marks sectors 96 to 127 of bank 1 as secure}
  - {name: PRIVBB1R1, byte_offset: 0xC0, fieldset: PRIVBB, reset_value: 0x0, description: Marks sectors 0 to 31 of bank 1 as privileged}
  - {name: PRIVBB1R2, byte_offset: 0xC4, fieldset: PRIVBB, reset_value: 0x0, description: Marks sectors 32 to 63 of bank 1 as privileged}
  - {name: PRIVBB1R3, byte_offset: 0xC8, fieldset: PRIVBB, reset_value: 0x0, description: Marks sectors 64 to 95 of bank 1 as privileged}
  - {name: PRIVBB1R4, byte_offset: 0xCC, fieldset: PRIVBB, reset_value: 0x0, description: Marks sectors 96 to 127 of bank 1 as privileged}
  - {name: SECWM1R_CUR, byte_offset: 0xE0, fieldset: SECWM, access: Read, reset_value: 0x0, description: "Secure sector range of bank 1, in force"}
  - {name: SECWM1R_PRG, byte_offset: 0xE4, fieldset: SECWM, reset_value: 0x0, description: "Secure sector range of bank 1, to commit"}
  - {name: WRP1R_CUR, byte_offset: 0xE8, fieldset: WRP, access: Read, reset_value: 0x0, description: "Write protection of bank 1, in force"}
  - {name: WRP1R_PRG, byte_offset: 0xEC, fieldset: WRP, reset_value: 0x0, description: "Write protection of bank 1, to commit"}
  - {name: EDATA1R_CUR, byte_offset: 0xF0, fieldset: EDATA1R, access: Read, reset_value: 0x0, description: "High-endurance data area of bank 1, in force"}
  - {name: EDATA1R_PRG, byte_offset: 0xF4, fieldset: EDATA1R, reset_value: 0x0, description: "High-endurance data area of bank 1, to commit"}
  - {name: HDP1R_CUR, byte_offset: 0xF8, fieldset: HDP1R, access: Read, reset_value: 0x0, description: "Hidden sector range of bank 1, in force"}
  - {name: HDP1R_PRG, byte_offset: 0xFC, fieldset: HDP1R, reset_value: 0x0, description: "Hidden sector range of bank 1, to commit"}
  - {name: ECCCORR, byte_offset: 0x100, fieldset: ECCCORR, reset_value: 0x0, description: Flag and location of a corrected single-bit error}
  - {name: ECCDETR, byte_offset: 0x104, fieldset: ECCDETR, reset_value: 0x0, description: Flag and location of an uncorrectable double-bit error}
  - {name: ECCDR, byte_offset: 0x108, fieldset: ECCDR, access: Read, reset_value: 0x0, description: The data word that had a double-bit error}
  - {name: SECBB2R1, byte_offset: 0x1A0, fieldset: SECBB, reset_value: 0x0, description: Marks sectors 0 to 31 of bank 2 as secure}
  - {name: SECBB2R2, byte_offset: 0x1A4, fieldset: SECBB, reset_value: 0x0, description: Marks sectors 32 to 63 of bank 2 as secure}
  - {name: SECBB2R3, byte_offset: 0x1A8, fieldset: SECBB, reset_value: 0x0, description: Marks sectors 64 to 95 of bank 2 as secure}
  - {name: SECBB2R4, byte_offset: 0x1AC, fieldset: SECBB, reset_value: 0x0, description: Marks sectors 96 to 127 of bank 2 as secure}
  - {name: PRIVBB2R1, byte_offset: 0x1C0, fieldset: PRIVBB, reset_value: 0x0, description: Marks sectors 0 to 31 of bank 2 as privileged}
  - {name: PRIVBB2R2, byte_offset: 0x1C4, fieldset: PRIVBB, reset_value: 0x0, description: Marks sectors 32 to 63 of bank 2 as privileged}
  - {name: PRIVBB2R3, byte_offset: 0x1C8, fieldset: PRIVBB, reset_value: 0x0, description: Marks sectors 64 to 95 of bank 2 as privileged}
  - {name: PRIVBB2R4, byte_offset: 0x1CC, fieldset: PRIVBB, reset_value: 0x0, description: Marks sectors 96 to 127 of bank 2 as privileged}
  - {name: SECWM2R_CUR, byte_offset: 0x1E0, fieldset: SECWM, access: Read, reset_value: 0x0, description: "Secure sector range of bank 2, in force"}
  - {name: SECWM2R_PRG, byte_offset: 0x1E4, fieldset: SECWM, reset_value: 0x0, description: "Secure sector range of bank 2, to commit"}
  - {name: WRP2R_CUR, byte_offset: 0x1E8, fieldset: WRP, access: Read, reset_value: 0x0, description: "Write protection of bank 2, in force"}
  - {name: WRP2R_PRG, byte_offset: 0x1EC, fieldset: WRP, reset_value: 0x0, description: "Write protection of bank 2, to commit"}
  - {name: EDATA2R_CUR, byte_offset: 0x1F0, fieldset: EDATA2R, access: Read, reset_value: 0x0, description: "High-endurance data area of bank 2, in force"}
  - {name: EDATA2R_PRG, byte_offset: 0x1F4, fieldset: EDATA2R, reset_value: 0x0, description: "High-endurance data area of bank 2, to commit"}
  - {name: HDP2R_CUR, byte_offset: 0x1F8, fieldset: HDP2R, access: Read, reset_value: 0x0, description: "Hidden sector range of bank 2, in force"}
  - {name: HDP2R_PRG, byte_offset: 0x1FC, fieldset: HDP2R, reset_value: 0x0, description: "Hidden sector range of bank 2, to commit"}
fieldset/ACR:
  fields:
  - {name: LATENCY, bit_offset: 0, bit_size: 4}
  - {name: WRHIGHFREQ, bit_offset: 4, bit_size: 2}
  - {name: PRFTEN, bit_offset: 8, bit_size: 1}
fieldset/BOOTR:
  fields:
  - {name: SECBOOT_LOCK, bit_offset: 0, bit_size: 8, enum: BOOTR_SECBOOT_LOCK}
  - {name: SECBOOTADD, bit_offset: 8, bit_size: 24}
fieldset/ECCCORR:
  fields:
  - {name: ADDR_ECC, bit_offset: 0, bit_size: 16, access: Read}
  - {name: OBK_ECC, bit_offset: 20, bit_size: 1, access: Read}
  - {name: EDATA_ECC, bit_offset: 21, bit_size: 1, access: Read}
  - {name: BK_ECC, bit_offset: 22, bit_size: 1, access: Read}
  - {name: SYSF_ECC, bit_offset: 23, bit_size: 1, access: Read}
  - {name: OTP_ECC, bit_offset: 24, bit_size: 1, access: Read}
  - {name: ECCCIE, bit_offset: 25, bit_size: 1}
  - {name: ECCC, bit_offset: 30, bit_size: 1, write_effect: OneToClear}
fieldset/ECCDETR:
  fields:
  - {name: ADDR_ECC, bit_offset: 0, bit_size: 16, access: Read}
  - {name: OBK_ECC, bit_offset: 20, bit_size: 1, access: Read}
  - {name: EDATA_ECC, bit_offset: 21, bit_size: 1, access: Read}
  - {name: BK_ECC, bit_offset: 22, bit_size: 1, access: Read}
  - {name: SYSF_ECC, bit_offset: 23, bit_size: 1, access: Read}
  - {name: OTP_ECC, bit_offset: 24, bit_size: 1, access: Read}
  - {name: ECCD, bit_offset: 31, bit_size: 1, write_effect: OneToClear}
fieldset/ECCDR:
  fields:
  - {name: DATA_ECC, bit_offset: 0, bit_size: 16, access: Read}
fieldset/EDATA1R:
  fields:
  - {name: EDATA1_STRT, bit_offset: 0, bit_size: 3}
  - {name: EDATA1_EN, bit_offset: 15, bit_size: 1}
fieldset/EDATA2R:
  fields:
  - {name: EDATA2_STRT, bit_offset: 0, bit_size: 3}
  - {name: EDATA2_EN, bit_offset: 15, bit_size: 1}
fieldset/HDP1R:
  fields:
  - {name: HDP1_STRT, bit_offset: 0, bit_size: 7}
  - {name: HDP1_END, bit_offset: 16, bit_size: 7}
fieldset/HDP2R:
  fields:
  - {name: HDP2_STRT, bit_offset: 0, bit_size: 7}
  - {name: HDP2_END, bit_offset: 16, bit_size: 7}
fieldset/HDPEXTR:
  fields:
  - {name: HDP1_EXT, bit_offset: 0, bit_size: 7}
  - {name: HDP2_EXT, bit_offset: 16, bit_size: 7}
fieldset/NSBOOTR:
  fields:
  - {name: NSBOOT_LOCK, bit_offset: 0, bit_size: 8, enum: NSBOOTR_NSBOOT_LOCK}
  - {name: NSBOOTADD, bit_offset: 8, bit_size: 24}
fieldset/NSCCR:
  fields:
  - {name: CLR_EOP, bit_offset: 16, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_WRPERR, bit_offset: 17, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_PGSERR, bit_offset: 18, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_STRBERR, bit_offset: 19, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_INCERR, bit_offset: 20, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_OBKERR, bit_offset: 21, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_OBKWERR, bit_offset: 22, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_OPTCHANGEERR, bit_offset: 23, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/NSCR:
  fields:
  - {name: LOCK, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: PG, bit_offset: 1, bit_size: 1}
  - {name: SER, bit_offset: 2, bit_size: 1}
  - {name: BER, bit_offset: 3, bit_size: 1}
  - {name: FW, bit_offset: 4, bit_size: 1}
  - {name: STRT, bit_offset: 5, bit_size: 1, write_effect: OneToSet}
  - {name: SNB, bit_offset: 6, bit_size: 7}
  - {name: MER, bit_offset: 15, bit_size: 1}
  - {name: EOPIE, bit_offset: 16, bit_size: 1}
  - {name: WRPERRIE, bit_offset: 17, bit_size: 1}
  - {name: PGSERRIE, bit_offset: 18, bit_size: 1}
  - {name: STRBERRIE, bit_offset: 19, bit_size: 1}
  - {name: INCERRIE, bit_offset: 20, bit_size: 1}
  - {name: OBKERRIE, bit_offset: 21, bit_size: 1}
  - {name: OBKWERRIE, bit_offset: 22, bit_size: 1}
  - {name: OPTCHANGEERRIE, bit_offset: 23, bit_size: 1}
  - {name: BKSEL, bit_offset: 31, bit_size: 1, enum: NSCR_BKSEL}
fieldset/NSEPOCHR:
  fields:
  - {name: NS_EPOCH, bit_offset: 0, bit_size: 24, access: Read}
fieldset/NSOBKCFGR:
  fields:
  - {name: LOCK, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: SWAP_SECT_REQ, bit_offset: 1, bit_size: 1}
  - {name: ALT_SECT, bit_offset: 2, bit_size: 1}
  - {name: ALT_SECT_ERASE, bit_offset: 3, bit_size: 1}
  - {name: SWAP_OFFSET, bit_offset: 16, bit_size: 9}
fieldset/NSSR:
  fields:
  - {name: BSY, bit_offset: 0, bit_size: 1, access: Read}
  - {name: WBNE, bit_offset: 1, bit_size: 1, access: Read}
  - {name: DBNE, bit_offset: 3, bit_size: 1, access: Read}
  - {name: EOP, bit_offset: 16, bit_size: 1, access: Read}
  - {name: WRPERR, bit_offset: 17, bit_size: 1, access: Read}
  - {name: PGSERR, bit_offset: 18, bit_size: 1, access: Read}
  - {name: STRBERR, bit_offset: 19, bit_size: 1, access: Read}
  - {name: INCERR, bit_offset: 20, bit_size: 1, access: Read}
  - {name: OBKERR, bit_offset: 21, bit_size: 1, access: Read}
  - {name: OBKWERR, bit_offset: 22, bit_size: 1, access: Read}
  - {name: OPTCHANGEERR, bit_offset: 23, bit_size: 1, access: Read}
fieldset/OPSR:
  fields:
  - {name: ADDR_OP, bit_offset: 0, bit_size: 20, access: Read}
  - {name: DATA_OP, bit_offset: 21, bit_size: 1, access: Read}
  - {name: BK_OP, bit_offset: 22, bit_size: 1, access: Read}
  - {name: SYSF_OP, bit_offset: 23, bit_size: 1, access: Read}
  - {name: OTP_OP, bit_offset: 24, bit_size: 1, access: Read}
  - {name: CODE_OP, bit_offset: 29, bit_size: 3, enum: CODE_OP, access: Read}
fieldset/OPTCR:
  fields:
  - {name: OPTLOCK, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: OPTSTRT, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
  - {name: SWAP_BANK, bit_offset: 31, bit_size: 1, enum: OPTCR_SWAP_BANK, access: Read}
fieldset/OPTSR:
  fields:
  - {name: BOR_LEV, bit_offset: 0, bit_size: 2, enum: OPTSR_BOR_LEV}
  - {name: BORH_EN, bit_offset: 2, bit_size: 1}
  - {name: IWDG_SW, bit_offset: 3, bit_size: 1, enum: OPTSR_IWDG_SW}
  - {name: WWDG_SW, bit_offset: 4, bit_size: 1, enum: OPTSR_WWDG_SW}
  - {name: NRST_STOP, bit_offset: 6, bit_size: 1, enum: OPTSR_NRST_STOP}
  - {name: NRST_STDBY, bit_offset: 7, bit_size: 1, enum: OPTSR_NRST_STDBY}
  - {name: PRODUCT_STATE, bit_offset: 8, bit_size: 8}
  - {name: IO_VDD_HSLV, bit_offset: 16, bit_size: 1, enum: OPTSR_IO_VDD_HSLV}
  - {name: IO_VDDIO2_HSLV, bit_offset: 17, bit_size: 1, enum: OPTSR_IO_VDDIO_HSLV}
  - {name: IWDG_STOP, bit_offset: 20, bit_size: 1, enum: OPTSR_IWDG_STOP}
  - {name: IWDG_STDBY, bit_offset: 21, bit_size: 1, enum: OPTSR_IWDG_STDBY}
  - {name: BOOT_UBE, bit_offset: 22, bit_size: 8, enum: OPTSR_BOOT_UBE}
  - {name: SWAP_BANK, bit_offset: 31, bit_size: 1, enum: OPTSR_SWAP_BANK}
fieldset/OPTSR2:
  fields:
  - {name: SRAM13_RST, bit_offset: 2, bit_size: 1}
  - {name: SRAM2_RST, bit_offset: 3, bit_size: 1}
  - {name: BKPRAM_ECC, bit_offset: 4, bit_size: 1, enum: OPTSR_BKPRAM_ECC}
  - {name: SRAM3_ECC, bit_offset: 5, bit_size: 1, enum: OPTSR_SRAM_ECC}
  - {name: SRAM2_ECC, bit_offset: 6, bit_size: 1, enum: OPTSR_SRAM_ECC}
  - {name: USBPD_DIS, bit_offset: 8, bit_size: 1}
  - {name: TZEN, bit_offset: 24, bit_size: 8, enum: OPTSR_TZEN}
fieldset/OTPBLR:
  fields:
  - {name: LOCKBL, bit_offset: 0, bit_size: 32}
fieldset/PRIVBB:
  fields:
  - {name: PRIVBB, bit_offset: 0, bit_size: 32, enum: PRIVBBR_PRIVBB}
fieldset/PRIVCFGR:
  fields:
  - {name: SPRIV, bit_offset: 0, bit_size: 1, enum: SPRIV}
  - {name: NSPRIV, bit_offset: 1, bit_size: 1, enum: NSPRIV}
fieldset/SECBB:
  fields:
  - {name: SECBB, bit_offset: 0, bit_size: 32, enum: SECBBR_SECBB}
fieldset/SECBOOTR:
  fields:
  - {name: SECBOOT_LOCK, bit_offset: 0, bit_size: 8, enum: SECBOOTR_SECBOOT_LOCK, access: Read}
  - {name: SECBOOTADD, bit_offset: 8, bit_size: 24, access: Read}
fieldset/SECCCR:
  fields:
  - {name: CLR_EOP, bit_offset: 16, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_WRPERR, bit_offset: 17, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_PGSERR, bit_offset: 18, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_STRBERR, bit_offset: 19, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_INCERR, bit_offset: 20, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_OBKERR, bit_offset: 21, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: CLR_OBKWERR, bit_offset: 22, bit_size: 1, access: Write, write_effect: OneToClear}
fieldset/SECCR:
  fields:
  - {name: LOCK, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: PG, bit_offset: 1, bit_size: 1}
  - {name: SER, bit_offset: 2, bit_size: 1}
  - {name: BER, bit_offset: 3, bit_size: 1}
  - {name: FW, bit_offset: 4, bit_size: 1}
  - {name: STRT, bit_offset: 5, bit_size: 1, write_effect: OneToSet}
  - {name: SNB, bit_offset: 6, bit_size: 7}
  - {name: MER, bit_offset: 15, bit_size: 1}
  - {name: EOPIE, bit_offset: 16, bit_size: 1}
  - {name: WRPERRIE, bit_offset: 17, bit_size: 1}
  - {name: PGSERRIE, bit_offset: 18, bit_size: 1}
  - {name: STRBERRIE, bit_offset: 19, bit_size: 1}
  - {name: INCERRIE, bit_offset: 20, bit_size: 1}
  - {name: OBKERRIE, bit_offset: 21, bit_size: 1}
  - {name: OBKWERRIE, bit_offset: 22, bit_size: 1}
  - {name: INV, bit_offset: 29, bit_size: 1}
  - {name: BKSEL, bit_offset: 31, bit_size: 1, enum: SECCR_BKSEL}
fieldset/SECEPOCHR:
  fields:
  - {name: SEC_EPOCH, bit_offset: 0, bit_size: 24, access: Read}
fieldset/SECOBKCFGR:
  fields:
  - {name: LOCK, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: SWAP_SECT_REQ, bit_offset: 1, bit_size: 1}
  - {name: ALT_SECT, bit_offset: 2, bit_size: 1}
  - {name: ALT_SECT_ERASE, bit_offset: 3, bit_size: 1}
  - {name: SWAP_OFFSET, bit_offset: 16, bit_size: 9}
fieldset/SECSR:
  fields:
  - {name: BSY, bit_offset: 0, bit_size: 1, access: Read}
  - {name: WBNE, bit_offset: 1, bit_size: 1, access: Read}
  - {name: DBNE, bit_offset: 3, bit_size: 1, access: Read}
  - {name: EOP, bit_offset: 16, bit_size: 1, access: Read}
  - {name: WRPERR, bit_offset: 17, bit_size: 1, access: Read}
  - {name: PGSERR, bit_offset: 18, bit_size: 1, access: Read}
  - {name: STRBERR, bit_offset: 19, bit_size: 1, access: Read}
  - {name: INCERR, bit_offset: 20, bit_size: 1, access: Read}
  - {name: OBKERR, bit_offset: 21, bit_size: 1, access: Read}
  - {name: OBKWERR, bit_offset: 22, bit_size: 1, access: Read}
fieldset/SECWM:
  fields:
  - {name: SECWMSTRT, bit_offset: 0, bit_size: 7}
  - {name: SECWMEND, bit_offset: 16, bit_size: 7}
fieldset/WRP:
  fields:
  - {name: WRPSG, bit_offset: 0, bit_size: 32}
enum/BOOTR_SECBOOT_LOCK:
  bit_size: 8
  variants:
  - {name: B_0xB4, value: 180}
  - {name: B_0xC3, value: 195}
enum/CODE_OP:
  bit_size: 3
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
  - {name: B_0x2, value: 2}
  - {name: B_0x3, value: 3}
  - {name: B_0x4, value: 4}
  - {name: B_0x5, value: 5}
  - {name: B_0x6, value: 6}
  - {name: B_0x7, value: 7}
enum/NSBOOTR_NSBOOT_LOCK:
  bit_size: 8
  variants:
  - {name: B_0xB4, value: 180}
  - {name: B_0xC3, value: 195}
enum/NSCR_BKSEL:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/NSPRIV:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTCR_SWAP_BANK:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_BKPRAM_ECC:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_BOOT_UBE:
  bit_size: 8
  variants:
  - {name: B_0xB4, value: 180}
  - {name: B_0xC3, value: 195}
enum/OPTSR_BOR_LEV:
  bit_size: 2
  variants:
  - {name: B_0x1, value: 1}
  - {name: B_0x2, value: 2}
enum/OPTSR_IO_VDDIO_HSLV:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_IO_VDD_HSLV:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_IWDG_STDBY:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_IWDG_STOP:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_IWDG_SW:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_NRST_STDBY:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_NRST_STOP:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_SRAM_ECC:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_SWAP_BANK:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/OPTSR_TZEN:
  bit_size: 8
  variants:
  - {name: B_0xB4, value: 180}
  - {name: B_0xC3, value: 195}
enum/OPTSR_WWDG_SW:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/PRIVBBR_PRIVBB:
  bit_size: 32
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/SECBBR_SECBB:
  bit_size: 32
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/SECBOOTR_SECBOOT_LOCK:
  bit_size: 8
  variants:
  - {name: B_0xB4, value: 180}
  - {name: B_0xC3, value: 195}
enum/SECCR_BKSEL:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
enum/SPRIV:
  bit_size: 1
  variants:
  - {name: B_0x0, value: 0}
  - {name: B_0x1, value: 1}
