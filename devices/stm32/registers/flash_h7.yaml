block/BANK:
  description: Operations and protection of one flash bank
  items:
  - {name: KEYR, byte_offset: 0x0, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock CR}
  - {name: CR, byte_offset: 0x8, fieldset: CR, reset_value: 0x31, description: "Picks and starts program or erase operations, and locks them"}
  - {name: SR, byte_offset: 0xC, fieldset: SR, access: Read, reset_value: 0x0, description: "Busy, completion and error flags"}
  - {name: CCR, byte_offset: 0x10, fieldset: CCR, access: Write, reset_value: 0x0, description: Write 1 to clear the matching SR flag}
  - {name: PRAR_CUR, byte_offset: 0x24, fieldset: PRAR_CUR, access: Read, reset_value: 0x0, description: Execute-only area in force}
  - {name: PRAR_PRG, byte_offset: 0x28, fieldset: PRAR_PRG, reset_value: 0x0, description: Execute-only area to commit}
  - {name: SCAR_CUR, byte_offset: 0x2C, fieldset: SCAR_CUR, access: Read, reset_value: 0x0, description: Secure-only area in force}
  - {name: SCAR_PRG, byte_offset: 0x30, fieldset: SCAR_PRG, reset_value: 0x0, description: Secure-only area to commit}
  - {name: WPSN_CURR, byte_offset: 0x34, fieldset: WPSN_CURR, access: Read, reset_value: 0x0, description: "Sector write protection in force; 0 means protected"}
  - {name: WPSN_PRGR, byte_offset: 0x38, fieldset: WPSN_PRGR, reset_value: 0x0, description: "Sector write protection to commit; 0 means protected"}
  - {name: CRCCR, byte_offset: 0x4C, fieldset: CRCCR, reset_value: 0x1C0000, description: Picks what to checksum and starts the run}
  - {name: CRCSADDR, byte_offset: 0x50, fieldset: CRCSADDR, reset_value: 0x0, description: First address to checksum}
  - {name: CRCEADDR, byte_offset: 0x54, fieldset: CRCEADDR, reset_value: 0x0, description: Last address to checksum}
  - {name: FAR, byte_offset: 0x5C, fieldset: FAR, access: Read, reset_value: 0x0, description: Index of the flash word that had an ECC error}
block/FLASH:
  description: "Programs, erases and protects the on-chip flash"
  items:
  - {name: ACR, byte_offset: 0x0, fieldset: ACR, reset_value: 0x37, description: Wait states and programming delay}
  - {name: BANK, byte_offset: 0x4, array: {len: 2, stride: 256}, block: BANK, description: "Operations and protection, one set per flash bank"}
  - {name: OPTKEYR, byte_offset: 0x8, access: Write, reset_value: 0x0, description: Write the two keys in order to unlock option changes}
  - {name: OPTCR, byte_offset: 0x18, fieldset: OPTCR, reset_value: 0x1, description: "Locks and commits option changes, and erases both banks"}
  - {name: OPTSR_CUR, byte_offset: 0x1C, fieldset: OPTSR_CUR, access: Read, reset_value: 0x0, description: "Option bytes in force, with busy and error flags"}
  - {name: OPTSR_PRG, byte_offset: 0x20, fieldset: OPTSR_PRG, reset_value: 0x0, description: Option bytes to commit}
  - {name: OPTCCR, byte_offset: 0x24, fieldset: OPTCCR, access: Write, reset_value: 0x0, description: Write 1 to clear the option change error}
  - {name: BOOT_CURR, byte_offset: 0x40, fieldset: BOOT_CURR, access: Read, reset_value: 0x0, description: Cortex-M7 boot addresses in force}
  - {name: BOOT_PRGR, byte_offset: 0x44, fieldset: BOOT_PRGR, reset_value: 0x0, description: Cortex-M7 boot addresses to commit}
  - {name: BOOT4_CUR, byte_offset: 0x48, fieldset: BOOT4_CUR, access: Read, description: Cortex-M4 boot addresses in force}
  - {name: BOOT4_PRG, byte_offset: 0x4C, fieldset: BOOT4_PRG, description: Cortex-M4 boot addresses to commit}
  - {name: CRCDATAR, byte_offset: 0x5C, fieldset: CRCDATAR, reset_value: 0x0, description: Result of the latest checksum run}
  - {name: CRCDATAR2, byte_offset: 0x15C, fieldset: CRCDATAR, reset_value: 0x0, description: The checksum of bank 2}
fieldset/ACR:
  fields:
  - {name: LATENCY, bit_offset: 0, bit_size: 4}
  - {name: WRHIGHFREQ, bit_offset: 4, bit_size: 2}
fieldset/BOOT4_CUR:
  fields:
  - {name: BOOT_ADD0, bit_offset: 0, bit_size: 16}
  - {name: BOOT_ADD1, bit_offset: 16, bit_size: 16}
fieldset/BOOT4_PRG:
  fields:
  - {name: BOOT_ADD0, bit_offset: 0, bit_size: 16}
  - {name: BOOT_ADD1, bit_offset: 16, bit_size: 16}
fieldset/BOOT_CURR:
  fields:
  - {name: BOOT_ADD0, bit_offset: 0, bit_size: 16}
  - {name: BOOT_ADD1, bit_offset: 16, bit_size: 16}
fieldset/BOOT_PRGR:
  fields:
  - {name: BOOT_ADD0, bit_offset: 0, bit_size: 16}
  - {name: BOOT_ADD1, bit_offset: 16, bit_size: 16}
fieldset/CCR:
  fields:
  - {name: CLR_EOP, bit_offset: 16, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_WRPERR, bit_offset: 17, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_PGSERR, bit_offset: 18, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_STRBERR, bit_offset: 19, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_INCERR, bit_offset: 21, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_OPERR, bit_offset: 22, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_RDPERR, bit_offset: 23, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_RDSERR, bit_offset: 24, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_SNECCERR, bit_offset: 25, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_DBECCERR, bit_offset: 26, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_CRCEND, bit_offset: 27, bit_size: 1, write_effect: OneToClear}
  - {name: CLR_CRCRDERR, bit_offset: 28, bit_size: 1, write_effect: OneToClear}
fieldset/CR:
  fields:
  - {name: LOCK, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: PG, bit_offset: 1, bit_size: 1}
  - {name: SER, bit_offset: 2, bit_size: 1}
  - {name: BER, bit_offset: 3, bit_size: 1}
  - {name: PSIZE, bit_offset: 4, bit_size: 2}
  - {name: FW, bit_offset: 6, bit_size: 1}
  - {name: START, bit_offset: 7, bit_size: 1}
  - {name: SNB, bit_offset: 8, bit_size: 3}
  - {name: CRC_EN, bit_offset: 15, bit_size: 1}
  - {name: EOPIE, bit_offset: 16, bit_size: 1}
  - {name: WRPERRIE, bit_offset: 17, bit_size: 1}
  - {name: PGSERRIE, bit_offset: 18, bit_size: 1}
  - {name: STRBERRIE, bit_offset: 19, bit_size: 1}
  - {name: INCERRIE, bit_offset: 21, bit_size: 1}
  - {name: OPERRIE, bit_offset: 22, bit_size: 1}
  - {name: RDPERRIE, bit_offset: 23, bit_size: 1}
  - {name: RDSERRIE, bit_offset: 24, bit_size: 1}
  - {name: SNECCERRIE, bit_offset: 25, bit_size: 1}
  - {name: DBECCERRIE, bit_offset: 26, bit_size: 1}
  - {name: CRCENDIE, bit_offset: 27, bit_size: 1}
  - {name: CRCRDERRIE, bit_offset: 28, bit_size: 1}
fieldset/CRCCR:
  fields:
  - {name: CRC_SECT, bit_offset: 0, bit_size: 3}
  - {name: ALL_BANK, bit_offset: 22, bit_size: 1}
  - {name: CRC_BY_SECT, bit_offset: 8, bit_size: 1}
  - {name: ADD_SECT, bit_offset: 9, bit_size: 1}
  - {name: CLEAN_SECT, bit_offset: 10, bit_size: 1}
  - {name: START_CRC, bit_offset: 16, bit_size: 1}
  - {name: CLEAN_CRC, bit_offset: 17, bit_size: 1}
  - {name: CRC_BURST, bit_offset: 20, bit_size: 2}
fieldset/CRCDATAR:
  fields:
  - {name: CRC_DATA, bit_offset: 0, bit_size: 32}
fieldset/CRCEADDR:
  fields:
  - {name: CRC_END_ADDR, bit_offset: 0, bit_size: 32}
fieldset/CRCSADDR:
  fields:
  - {name: CRC_START_ADDR, bit_offset: 0, bit_size: 32}
fieldset/FAR:
  fields:
  - {name: FAIL_ECC_ADDR, bit_offset: 0, bit_size: 15}
fieldset/OPTCCR:
  fields:
  - {name: CLR_OPTCHANGEERR, bit_offset: 30, bit_size: 1, write_effect: OneToClear}
fieldset/OPTCR:
  fields:
  - {name: OPTLOCK, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: OPTSTART, bit_offset: 1, bit_size: 1}
  - {name: MER, bit_offset: 4, bit_size: 1}
  - {name: OPTCHANGEERRIE, bit_offset: 30, bit_size: 1}
  - {name: SWAP_BANK, bit_offset: 31, bit_size: 1, access: Read}
fieldset/OPTSR_CUR:
  fields:
  - {name: OPT_BUSY, bit_offset: 0, bit_size: 1}
  - {name: BOR_LEV, bit_offset: 2, bit_size: 2}
  - {name: IWDG1_HW, bit_offset: 4, bit_size: 1, obsolete: A 1 here leaves the watchdog to software. Use IWDG1_SW.}
  - {name: IWDG1_SW, bit_offset: 4, bit_size: 1}
  - {name: IWDG2_SW, bit_offset: 5, bit_size: 1}
  - {name: nRST_STOP_D1, bit_offset: 6, bit_size: 1}
  - {name: nRST_STBY_D1, bit_offset: 7, bit_size: 1}
  - {name: RDP, bit_offset: 8, bit_size: 8}
  - {name: FZ_IWDG_STOP, bit_offset: 17, bit_size: 1}
  - {name: FZ_IWDG_SDBY, bit_offset: 18, bit_size: 1}
  - {name: ST_RAM_SIZE, bit_offset: 19, bit_size: 2}
  - {name: SECURITY, bit_offset: 21, bit_size: 1}
  - {name: BOOT_CM4, bit_offset: 22, bit_size: 1}
  - {name: BOOT_CM7, bit_offset: 23, bit_size: 1}
  - {name: NRST_STOP_D2, bit_offset: 24, bit_size: 1}
  - {name: NRST_STBY_D2, bit_offset: 25, bit_size: 1}
  - {name: RSS1, bit_offset: 26, bit_size: 1}
  - {name: PERSO_OK, bit_offset: 28, bit_size: 1}
  - {name: IO_HSLV, bit_offset: 29, bit_size: 1}
  - {name: OPTCHANGEERR, bit_offset: 30, bit_size: 1}
  - {name: SWAP_BANK_OPT, bit_offset: 31, bit_size: 1}
fieldset/OPTSR_PRG:
  fields:
  - {name: BOR_LEV, bit_offset: 2, bit_size: 2}
  - {name: IWDG1_HW, bit_offset: 4, bit_size: 1, obsolete: A 1 here leaves the watchdog to software. Use IWDG1_SW.}
  - {name: IWDG1_SW, bit_offset: 4, bit_size: 1}
  - {name: IWDG2_SW, bit_offset: 5, bit_size: 1}
  - {name: nRST_STOP_D1, bit_offset: 6, bit_size: 1}
  - {name: nRST_STBY_D1, bit_offset: 7, bit_size: 1}
  - {name: RDP, bit_offset: 8, bit_size: 8}
  - {name: FZ_IWDG_STOP, bit_offset: 17, bit_size: 1}
  - {name: FZ_IWDG_SDBY, bit_offset: 18, bit_size: 1}
  - {name: ST_RAM_SIZE, bit_offset: 19, bit_size: 2}
  - {name: SECURITY, bit_offset: 21, bit_size: 1}
  - {name: BOOT_CM4, bit_offset: 22, bit_size: 1}
  - {name: BOOT_CM7, bit_offset: 23, bit_size: 1}
  - {name: NRST_STOP_D2, bit_offset: 24, bit_size: 1}
  - {name: NRST_STBY_D2, bit_offset: 25, bit_size: 1}
  - {name: RSS1, bit_offset: 26, bit_size: 1}
  - {name: RSS2, bit_offset: 27, bit_size: 1}
  - {name: IO_HSLV, bit_offset: 29, bit_size: 1}
  - {name: SWAP_BANK_OPT, bit_offset: 31, bit_size: 1}
fieldset/PRAR_CUR:
  fields:
  - {name: PROT_AREA_START, bit_offset: 0, bit_size: 12}
  - {name: PROT_AREA_END, bit_offset: 16, bit_size: 12}
  - {name: DMEP, bit_offset: 31, bit_size: 1}
fieldset/PRAR_PRG:
  fields:
  - {name: PROT_AREA_START, bit_offset: 0, bit_size: 12}
  - {name: PROT_AREA_END, bit_offset: 16, bit_size: 12}
  - {name: DMEP, bit_offset: 31, bit_size: 1}
fieldset/SCAR_CUR:
  fields:
  - {name: SEC_AREA_START, bit_offset: 0, bit_size: 12}
  - {name: SEC_AREA_END, bit_offset: 16, bit_size: 12}
  - {name: DMES, bit_offset: 31, bit_size: 1}
fieldset/SCAR_PRG:
  fields:
  - {name: SEC_AREA_START, bit_offset: 0, bit_size: 12}
  - {name: SEC_AREA_END, bit_offset: 16, bit_size: 12}
  - {name: DMES, bit_offset: 31, bit_size: 1}
fieldset/SR:
  fields:
  - {name: BSY, bit_offset: 0, bit_size: 1}
  - {name: WBNE, bit_offset: 1, bit_size: 1}
  - {name: QW, bit_offset: 2, bit_size: 1}
  - {name: CRC_BUSY, bit_offset: 3, bit_size: 1}
  - {name: EOP, bit_offset: 16, bit_size: 1}
  - {name: WRPERR, bit_offset: 17, bit_size: 1}
  - {name: PGSERR, bit_offset: 18, bit_size: 1}
  - {name: STRBERR, bit_offset: 19, bit_size: 1}
  - {name: INCERR, bit_offset: 21, bit_size: 1}
  - {name: OPERR, bit_offset: 22, bit_size: 1}
  - {name: RDPERR, bit_offset: 23, bit_size: 1}
  - {name: RDSERR, bit_offset: 24, bit_size: 1}
  - {name: SNECCERR1, bit_offset: 25, bit_size: 1}
  - {name: DBECCERR, bit_offset: 26, bit_size: 1}
  - {name: CRCEND, bit_offset: 27, bit_size: 1}
  - {name: CRCRDERR, bit_offset: 28, bit_size: 1}
fieldset/WPSN_CURR:
  fields:
  - {name: WRPSn, bit_offset: 0, bit_size: 8}
fieldset/WPSN_PRGR:
  fields:
  - {name: WRPSn, bit_offset: 0, bit_size: 8}
