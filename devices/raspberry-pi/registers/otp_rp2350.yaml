atomic_aliases: {toggle: 0x1000, set: 0x2000, clear: 0x3000}
block/OTP:
  description: Locks and programs the one-time memory
  items:
  - {name: SW_LOCK, byte_offset: 0x0, array: {len: 64, stride: 4}, fieldset: SW_LOCK, write_effect: OneToSet, description: "Locks each page further, until the next reset"}
  - {name: SBPI_INSTR, byte_offset: 0x100, fieldset: SBPI_INSTR, reset_value: 0x0, description: Sends a command to the programming logic}
  - {name: SBPI_WDATA, byte_offset: 0x104, array: {len: 4, stride: 4}, reset_value: 0x0, description: A command's data}
  - {name: SBPI_RDATA, byte_offset: 0x114, array: {len: 4, stride: 4}, access: Read, reset_value: 0x0, read_effect: Clear, description: A command's answer; reading zeroes it}
  - {name: SBPI_STATUS, byte_offset: 0x124, fieldset: SBPI_STATUS, reset_value: 0x0, atomic_aliases: none, description: How the command went}
  - {name: USR, byte_offset: 0x128, fieldset: USR, reset_value: 0x1, description: Chooses between reading and programming}
  - {name: DBG, byte_offset: 0x12C, fieldset: DBG, reset_value: 0x0, atomic_aliases: none, description: How the memory's start-up went}
  - {name: BIST, byte_offset: 0x134, fieldset: BIST, reset_value: 0xFFF0000, description: Counts weak rows in the self-test}
  - {name: CRT_KEY_W, byte_offset: 0x138, array: {len: 4, stride: 4}, access: Write, reset_value: 0x0, description: The 128-bit key that opens keyed pages}
  - {name: CRITICAL, byte_offset: 0x148, fieldset: CRITICAL, access: Read, reset_value: 0x0, description: The critical flags as they were read at start-up}
  - {name: KEY_VALID, byte_offset: 0x14C, fieldset: KEY_VALID, access: Read, reset_value: 0x0, description: "Page keys that were set at start-up, one bit each"}
  - {name: DEBUGEN, byte_offset: 0x150, fieldset: DEBUGEN, reset_value: 0x0, description: Allows debugging that the critical flags forbid}
  - {name: DEBUGEN_LOCK, byte_offset: 0x154, fieldset: DEBUGEN, reset_value: 0x0, write_effect: OneToSet, description: Freezes bits of DEBUGEN}
  - {name: ARCHSEL, byte_offset: 0x158, fieldset: ARCHSEL, reset_value: 0x0, description: What each core will be after its next reset}
  - {name: ARCHSEL_STATUS, byte_offset: 0x15C, fieldset: ARCHSEL, access: Read, reset_value: 0x0, description: What each core is now}
  - {name: BOOTDIS, byte_offset: 0x160, fieldset: BOOTDIS, reset_value: 0x0, description: Makes the boot ROM pass over start addresses in scratch registers}
  - {name: INTR, byte_offset: 0x164, fieldset: INTR, reset_value: 0x0, atomic_aliases: none, description: "Interrupt sources, whether enabled or not"}
  - {name: INTE, byte_offset: 0x168, fieldset: EVENTS, reset_value: 0x0, description: Which sources raise the interrupt}
  - {name: INTF, byte_offset: 0x16C, fieldset: EVENTS, reset_value: 0x0, description: "Raises sources from software, until cleared here"}
  - {name: INTS, byte_offset: 0x170, fieldset: EVENTS, access: Read, reset_value: 0x0, description: The sources that raise the interrupt now}
fieldset/SW_LOCK:
  fields:
  - {name: SEC, bit_offset: 0, bit_size: 2, enum: PageLock, description: For Secure code}
  - {name: NSEC, bit_offset: 2, bit_size: 2, enum: PageLock, description: For Non-secure code}
fieldset/SBPI_INSTR:
  fields:
  - {name: SHORT_WDATA, bit_offset: 0, bit_size: 8, description: "The data, if it is one byte"}
  - {name: CMD, bit_offset: 8, bit_size: 8, description: The command}
  - {name: TARGET, bit_offset: 16, bit_size: 8, description: Which part of the logic gets it}
  - {name: PAYLOAD_SIZE_M1, bit_offset: 24, bit_size: 4, description: "Bytes of data, less one"}
  - {name: HAS_PAYLOAD, bit_offset: 28, bit_size: 1, description: The command has data}
  - {name: IS_WR, bit_offset: 29, bit_size: 1, description: The data goes out}
  - {name: EXEC, bit_offset: 30, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 sends it"}
fieldset/SBPI_STATUS:
  fields:
  - {name: RDATA_VLD, bit_offset: 0, bit_size: 1, write_effect: OneToClear, description: An answer came}
  - {name: INSTR_DONE, bit_offset: 4, bit_size: 1, write_effect: OneToClear, description: It is over}
  - {name: INSTR_MISS, bit_offset: 8, bit_size: 1, write_effect: OneToClear, description: "It came too early, and was lost"}
  - {name: FLAG, bit_offset: 12, bit_size: 1, access: Read, description: The logic's flag line}
  - {name: MISO, bit_offset: 16, bit_size: 8, access: Read, description: The logic's output byte}
fieldset/USR:
  fields:
  - {name: DCTRL, bit_offset: 0, bit_size: 1, description: "1 allows reading, 0 programming"}
  - {name: PD, bit_offset: 4, bit_size: 1, description: "Saves current, and makes reading impossible"}
fieldset/DBG:
  fields:
  - {name: PSM_DONE, bit_offset: 0, bit_size: 1, access: Read, description: Its sequence has ended}
  - {name: BOOT_DONE, bit_offset: 1, bit_size: 1, access: Read, description: Its boot step has ended}
  - {name: ROSC_UP_SEEN, bit_offset: 2, bit_size: 1, write_effect: OneToClear, description: Its oscillator has run}
  - {name: ROSC_UP, bit_offset: 3, bit_size: 1, access: Read, description: Its oscillator runs}
  - {name: PSM_STATE, bit_offset: 4, bit_size: 4, access: Read, description: The step it is at}
  - {name: CUSTOMER_RMA_FLAG, bit_offset: 12, bit_size: 1, access: Read, description: The chip is marked for return}
fieldset/BIST:
  fields:
  - {name: CNT, bit_offset: 0, bit_size: 13, access: Read, description: Weak rows found}
  - {name: CNT_MAX, bit_offset: 16, bit_size: 12, description: How many are tolerated}
  - {name: CNT_ENA, bit_offset: 28, bit_size: 1, description: Counts}
  - {name: CNT_CLR, bit_offset: 29, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 zeroes the count"}
  - {name: CNT_FAIL, bit_offset: 30, bit_size: 1, access: Read, description: There are too many}
fieldset/CRITICAL:
  fields:
  - {name: SECURE_BOOT_ENABLE, bit_offset: 0, bit_size: 1, description: Only signed images start}
  - {name: SECURE_DEBUG_DISABLE, bit_offset: 1, bit_size: 1, description: Secure code cannot be debugged}
  - {name: DEBUG_DISABLE, bit_offset: 2, bit_size: 1, description: Nothing can be debugged}
  - {name: DEFAULT_ARCHSEL, bit_offset: 3, bit_size: 1, description: The cores start as RISC-V}
  - {name: GLITCH_DETECTOR_ENABLE, bit_offset: 4, bit_size: 1, description: The glitch detectors are on}
  - {name: GLITCH_DETECTOR_SENS, bit_offset: 5, bit_size: 2, description: How keen they are}
  - {name: ARM_DISABLE, bit_offset: 16, bit_size: 1, description: The Arm cores are off for good}
  - {name: RISCV_DISABLE, bit_offset: 17, bit_size: 1, description: The RISC-V cores are off for good}
fieldset/KEY_VALID:
  fields:
  - {name: KEY_VALID, bit_offset: 0, bit_size: 8, description: "Page keys that were set at start-up, one bit each"}
fieldset/DEBUGEN:
  fields:
  - {name: PROC0, bit_offset: 0, bit_size: 1, description: Debugging of core 0}
  - {name: PROC0_SECURE, bit_offset: 1, bit_size: 1, description: Debugging of Secure code on core 0}
  - {name: PROC1, bit_offset: 2, bit_size: 1, description: Debugging of core 1}
  - {name: PROC1_SECURE, bit_offset: 3, bit_size: 1, description: Debugging of Secure code on core 1}
  - {name: MISC, bit_offset: 8, bit_size: 1, description: Cross triggers and RISC-V debugging}
fieldset/ARCHSEL:
  fields:
  - {name: CORE0, bit_offset: 0, bit_size: 1, enum: Architecture, description: Core 0}
  - {name: CORE1, bit_offset: 1, bit_size: 1, enum: Architecture, description: Core 1}
fieldset/BOOTDIS:
  fields:
  - {name: NOW, bit_offset: 0, bit_size: 1, write_effect: OneToClear, description: Holds for this start}
  - {name: NEXT, bit_offset: 1, bit_size: 1, write_effect: OneToSet, description: Holds for the next start; software cannot take it back}
fieldset/INTR:
  fields:
  - {name: SBPI_FLAG_N, bit_offset: 0, bit_size: 1, access: Read, description: The programming logic lowered its flag}
  - {name: SBPI_WR_FAIL, bit_offset: 1, bit_size: 1, write_effect: OneToClear, description: Programming was refused}
  - {name: APB_DCTRL_FAIL, bit_offset: 2, bit_size: 1, write_effect: OneToClear, description: A read came while USR.DCTRL was 0}
  - {name: APB_RD_SEC_FAIL, bit_offset: 3, bit_size: 1, write_effect: OneToClear, description: A Secure read was refused}
  - {name: APB_RD_NSEC_FAIL, bit_offset: 4, bit_size: 1, write_effect: OneToClear, description: A Non-secure read was refused}
fieldset/EVENTS:
  fields:
  - {name: SBPI_FLAG_N, bit_offset: 0, bit_size: 1, description: The programming logic lowered its flag}
  - {name: SBPI_WR_FAIL, bit_offset: 1, bit_size: 1, description: Programming was refused}
  - {name: APB_DCTRL_FAIL, bit_offset: 2, bit_size: 1, description: A read came while USR.DCTRL was 0}
  - {name: APB_RD_SEC_FAIL, bit_offset: 3, bit_size: 1, description: A Secure read was refused}
  - {name: APB_RD_NSEC_FAIL, bit_offset: 4, bit_size: 1, description: A Non-secure read was refused}
enum/PageLock:
  bit_size: 2
  variants:
  - {name: READ_WRITE, value: 0, description: Open}
  - {name: READ_ONLY, value: 1, description: Cannot be programmed}
  - {name: INACCESSIBLE, value: 3, description: Neither read nor programmed}
enum/Architecture:
  bit_size: 1
  variants:
  - {name: ARM, value: 0, description: A Cortex-M33}
  - {name: RISCV, value: 1, description: A Hazard3}
