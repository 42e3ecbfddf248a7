atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/OTP:
  items:
  - {name: SW_LOCK, byte_offset: 0x0, array: {len: 64, stride: 4}, fieldset: SW_LOCK, write_effect: OneToSet}
  - {name: SBPI_INSTR, byte_offset: 0x100, fieldset: SBPI_INSTR, reset_value: 0x0}
  - {name: SBPI_WDATA, byte_offset: 0x104, array: {len: 4, stride: 4}, reset_value: 0x0}
  - {name: SBPI_RDATA, byte_offset: 0x114, array: {len: 4, stride: 4}, access: Read, reset_value: 0x0, read_effect: Clear}
  - {name: SBPI_STATUS, byte_offset: 0x124, fieldset: SBPI_STATUS, reset_value: 0x0}
  - {name: USR, byte_offset: 0x128, fieldset: USR, reset_value: 0x1}
  - {name: DBG, byte_offset: 0x12C, fieldset: DBG, reset_value: 0x0}
  - {name: BIST, byte_offset: 0x134, fieldset: BIST, reset_value: 0xFFF0000}
  - {name: CRT_KEY_W, byte_offset: 0x138, array: {len: 4, stride: 4}, access: Write, reset_value: 0x0}
  - {name: CRITICAL, byte_offset: 0x148, fieldset: CRITICAL, access: Read, reset_value: 0x0}
  - {name: KEY_VALID, byte_offset: 0x14C, fieldset: KEY_VALID, access: Read, reset_value: 0x0}
  - {name: DEBUGEN, byte_offset: 0x150, fieldset: DEBUGEN, reset_value: 0x0}
  - {name: DEBUGEN_LOCK, byte_offset: 0x154, fieldset: DEBUGEN, reset_value: 0x0, write_effect: OneToSet}
  - {name: ARCHSEL, byte_offset: 0x158, fieldset: ARCHSEL, reset_value: 0x0}
  - {name: ARCHSEL_STATUS, byte_offset: 0x15C, fieldset: ARCHSEL, access: Read, reset_value: 0x0}
  - {name: BOOTDIS, byte_offset: 0x160, fieldset: BOOTDIS, reset_value: 0x0}
  - {name: INTR, byte_offset: 0x164, fieldset: INTR, reset_value: 0x0}
  - {name: INTE, byte_offset: 0x168, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTF, byte_offset: 0x16C, fieldset: EVENTS, reset_value: 0x0}
  - {name: INTS, byte_offset: 0x170, fieldset: EVENTS, access: Read, reset_value: 0x0}
fieldset/SW_LOCK:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 2, enum: PageLock}
  - {name: NSEC, bit_offset: 2, bit_size: 2, enum: PageLock}
fieldset/SBPI_INSTR:
  fields:
  - {name: SHORT_WDATA, bit_offset: 0, bit_size: 8}
  - {name: CMD, bit_offset: 8, bit_size: 8}
  - {name: TARGET, bit_offset: 16, bit_size: 8}
  - {name: PAYLOAD_SIZE_M1, bit_offset: 24, bit_size: 4}
  - {name: HAS_PAYLOAD, bit_offset: 28, bit_size: 1}
  - {name: IS_WR, bit_offset: 29, bit_size: 1}
  - {name: EXEC, bit_offset: 30, bit_size: 1, access: Write, write_effect: OneToSet}
fieldset/SBPI_STATUS:
  fields:
  - {name: RDATA_VLD, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: INSTR_DONE, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
  - {name: INSTR_MISS, bit_offset: 8, bit_size: 1, write_effect: OneToClear}
  - {name: FLAG, bit_offset: 12, bit_size: 1, access: Read}
  - {name: MISO, bit_offset: 16, bit_size: 8, access: Read}
fieldset/USR:
  fields:
  - {name: DCTRL, bit_offset: 0, bit_size: 1}
  - {name: PD, bit_offset: 4, bit_size: 1}
fieldset/DBG:
  fields:
  - {name: PSM_DONE, bit_offset: 0, bit_size: 1, access: Read}
  - {name: BOOT_DONE, bit_offset: 1, bit_size: 1, access: Read}
  - {name: ROSC_UP_SEEN, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: ROSC_UP, bit_offset: 3, bit_size: 1, access: Read}
  - {name: PSM_STATE, bit_offset: 4, bit_size: 4, access: Read}
  - {name: CUSTOMER_RMA_FLAG, bit_offset: 12, bit_size: 1, access: Read}
fieldset/BIST:
  fields:
  - {name: CNT, bit_offset: 0, bit_size: 13, access: Read}
  - {name: CNT_MAX, bit_offset: 16, bit_size: 12}
  - {name: CNT_ENA, bit_offset: 28, bit_size: 1}
  - {name: CNT_CLR, bit_offset: 29, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: CNT_FAIL, bit_offset: 30, bit_size: 1, access: Read}
fieldset/CRITICAL:
  fields:
  - {name: SECURE_BOOT_ENABLE, bit_offset: 0, bit_size: 1}
  - {name: SECURE_DEBUG_DISABLE, bit_offset: 1, bit_size: 1}
  - {name: DEBUG_DISABLE, bit_offset: 2, bit_size: 1}
  - {name: DEFAULT_ARCHSEL, bit_offset: 3, bit_size: 1}
  - {name: GLITCH_DETECTOR_ENABLE, bit_offset: 4, bit_size: 1}
  - {name: GLITCH_DETECTOR_SENS, bit_offset: 5, bit_size: 2}
  - {name: ARM_DISABLE, bit_offset: 16, bit_size: 1}
  - {name: RISCV_DISABLE, bit_offset: 17, bit_size: 1}
fieldset/KEY_VALID:
  fields:
  - {name: KEY_VALID, bit_offset: 0, bit_size: 8}
fieldset/DEBUGEN:
  fields:
  - {name: PROC0, bit_offset: 0, bit_size: 1}
  - {name: PROC0_SECURE, bit_offset: 1, bit_size: 1}
  - {name: PROC1, bit_offset: 2, bit_size: 1}
  - {name: PROC1_SECURE, bit_offset: 3, bit_size: 1}
  - {name: MISC, bit_offset: 8, bit_size: 1}
fieldset/ARCHSEL:
  fields:
  - {name: CORE0, bit_offset: 0, bit_size: 1, enum: Architecture}
  - {name: CORE1, bit_offset: 1, bit_size: 1, enum: Architecture}
fieldset/BOOTDIS:
  fields:
  - {name: NOW, bit_offset: 0, bit_size: 1, write_effect: OneToClear}
  - {name: NEXT, bit_offset: 1, bit_size: 1, write_effect: OneToSet}
fieldset/INTR:
  fields:
  - {name: SBPI_FLAG_N, bit_offset: 0, bit_size: 1, access: Read}
  - {name: SBPI_WR_FAIL, bit_offset: 1, bit_size: 1, write_effect: OneToClear}
  - {name: APB_DCTRL_FAIL, bit_offset: 2, bit_size: 1, write_effect: OneToClear}
  - {name: APB_RD_SEC_FAIL, bit_offset: 3, bit_size: 1, write_effect: OneToClear}
  - {name: APB_RD_NSEC_FAIL, bit_offset: 4, bit_size: 1, write_effect: OneToClear}
fieldset/EVENTS:
  fields:
  - {name: SBPI_FLAG_N, bit_offset: 0, bit_size: 1}
  - {name: SBPI_WR_FAIL, bit_offset: 1, bit_size: 1}
  - {name: APB_DCTRL_FAIL, bit_offset: 2, bit_size: 1}
  - {name: APB_RD_SEC_FAIL, bit_offset: 3, bit_size: 1}
  - {name: APB_RD_NSEC_FAIL, bit_offset: 4, bit_size: 1}
enum/PageLock:
  bit_size: 2
  variants:
  - {name: READ_WRITE, value: 0}
  - {name: READ_ONLY, value: 1}
  - {name: INACCESSIBLE, value: 3}
enum/Architecture:
  bit_size: 1
  variants:
  - {name: ARM, value: 0}
  - {name: RISCV, value: 1}
