block/SCB:
  description: "Exceptions, faults, sleep and reset, as Armv7-M and Armv8-M Mainline share them"
  items:
  - {name: CPUID, byte_offset: 0x0, fieldset: CPUID, access: Read, description: Which processor this is}
  - {name: ICSR, byte_offset: 0x4, fieldset: ICSR, reset_value: 0x0, description: "Shows the running and the next exception, and raises system ones"}
  - {name: VTOR, byte_offset: 0x8, description: Where the vector table is}
  - {name: AIRCR, byte_offset: 0xC, fieldset: AIRCR, reset_value: 0xFA050000, description: Priority grouping and reset}
  - {name: SCR, byte_offset: 0x10, fieldset: SCR, reset_value: 0x0, description: How the processor sleeps and wakes}
  - {name: CCR, byte_offset: 0x14, fieldset: CCR, description: Turns on traps and caches}
  - {name: SHPR, byte_offset: 0x18, bit_size: 8, array: {len: 12, stride: 1}, reset_value: 0x0, description: "The priorities of exceptions 4 to 15, in the top bits"}
  - {name: SHCSR, byte_offset: 0x24, fieldset: SHCSR, reset_value: 0x0, description: "Gives faults their own handlers, and shows which system handlers run"}
  - {name: CFSR, byte_offset: 0x28, fieldset: CFSR, reset_value: 0x0, write_effect: OneToClear, description: "Why a memory, bus or usage fault happened"}
  - {name: HFSR, byte_offset: 0x2C, fieldset: HFSR, reset_value: 0x0, write_effect: OneToClear, description: Why a hard fault happened}
  - {name: MMFAR, byte_offset: 0x34, description: "The address behind a memory fault, while CFSR.MMARVALID is set"}
  - {name: BFAR, byte_offset: 0x38, description: "The address behind a bus fault, while CFSR.BFARVALID is set"}
  - {name: CPACR, byte_offset: 0x88, fieldset: CPACR, reset_value: 0x0, description: Lets code use the floating-point unit}
fieldset/CPUID:
  fields:
  - {name: REVISION, bit_offset: 0, bit_size: 4, description: The p of rNpM}
  - {name: ARCHITECTURE, bit_offset: 16, bit_size: 4, description: 0xF on these processors}
  - {name: PARTNO, bit_offset: 4, bit_size: 12, description: Such as 0xC24 for a Cortex-M4}
  - {name: VARIANT, bit_offset: 20, bit_size: 4, description: The r of rNpM}
  - {name: IMPLEMENTER, bit_offset: 24, bit_size: 8, description: 0x41 for Arm}
fieldset/ICSR:
  fields:
  - {name: VECTACTIVE, bit_offset: 0, bit_size: 9, access: Read, description: "The exception that runs now, or 0"}
  - {name: RETTOBASE, bit_offset: 11, bit_size: 1, access: Read, description: No other handler waits beneath this one}
  - {name: VECTPENDING, bit_offset: 12, bit_size: 9, access: Read, description: "The exception that runs next, or 0"}
  - {name: ISRPENDING, bit_offset: 22, bit_size: 1, access: Read, description: Some peripheral interrupt is waiting}
  - {name: PENDSTCLR, bit_offset: 25, bit_size: 1, access: Write, write_effect: OneToClear, description: 1 withdraws SysTick}
  - {name: PENDSTSET, bit_offset: 26, bit_size: 1, write_effect: OneToSet, description: 1 raises SysTick}
  - {name: PENDSVCLR, bit_offset: 27, bit_size: 1, access: Write, write_effect: OneToClear, description: 1 withdraws PendSV}
  - {name: PENDSVSET, bit_offset: 28, bit_size: 1, write_effect: OneToSet, description: 1 raises PendSV}
  - {name: NMIPENDSET, bit_offset: 31, bit_size: 1, write_effect: OneToSet, description: 1 raises the NMI}
fieldset/AIRCR:
  fields:
  - {name: SYSRESETREQ, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToSet, description: 1 resets the chip}
  - {name: PRIGROUP, bit_offset: 8, bit_size: 3, description: The highest priority bit that does not count for preemption}
  - {name: ENDIANNESS, bit_offset: 15, bit_size: 1, access: Read, description: Set on a big-endian processor}
  - {name: VECTKEY, bit_offset: 16, bit_size: 16, write_key: 0x5FA, description: "Reads as 0xFA05; every write carries 0x5FA"}
fieldset/SCR:
  fields:
  - {name: SLEEPONEXIT, bit_offset: 1, bit_size: 1, description: Sleeps again when the last handler returns}
  - {name: SLEEPDEEP, bit_offset: 2, bit_size: 1, description: Makes sleep the chip's deep mode}
  - {name: SEVONPEND, bit_offset: 4, bit_size: 1, description: Lets a disabled interrupt end a wait for an event}
fieldset/CCR:
  fields:
  - {name: USERSETMPEND, bit_offset: 1, bit_size: 1, description: Lets unprivileged code write NVIC.STIR}
  - {name: UNALIGN_TRP, bit_offset: 3, bit_size: 1, description: Faults on unaligned accesses}
  - {name: DIV_0_TRP, bit_offset: 4, bit_size: 1, description: Faults on a division by 0}
  - {name: BFHFNMIGN, bit_offset: 8, bit_size: 1, description: Lets the hard fault and NMI handlers survive bus errors}
  - {name: STKALIGN, bit_offset: 9, bit_size: 1, description: Aligns a handler's stack to 8 bytes}
  - {name: DC, bit_offset: 16, bit_size: 1, description: "Turns on the data cache, where there is one"}
  - {name: IC, bit_offset: 17, bit_size: 1, description: "Turns on the instruction cache, where there is one"}
fieldset/SHCSR:
  fields:
  - {name: MEMFAULTACT, bit_offset: 0, bit_size: 1, description: The memory fault handler is active}
  - {name: BUSFAULTACT, bit_offset: 1, bit_size: 1, description: The bus fault handler is active}
  - {name: USGFAULTACT, bit_offset: 3, bit_size: 1, description: The usage fault handler is active}
  - {name: SVCALLACT, bit_offset: 7, bit_size: 1, description: The SVCall handler is active}
  - {name: PENDSVACT, bit_offset: 10, bit_size: 1, description: The PendSV handler is active}
  - {name: SYSTICKACT, bit_offset: 11, bit_size: 1, description: The SysTick handler is active}
  - {name: MEMFAULTENA, bit_offset: 16, bit_size: 1, description: Keeps memory faults from becoming hard faults}
  - {name: BUSFAULTENA, bit_offset: 17, bit_size: 1, description: Keeps bus faults from becoming hard faults}
  - {name: USGFAULTENA, bit_offset: 18, bit_size: 1, description: Keeps usage faults from becoming hard faults}
fieldset/CFSR:
  fields:
  - {name: IACCVIOL, bit_offset: 0, bit_size: 1, description: Code ran from where it may not}
  - {name: DACCVIOL, bit_offset: 1, bit_size: 1, description: A load or store went where it may not}
  - {name: MUNSTKERR, bit_offset: 3, bit_size: 1, description: Leaving a handler broke a protection rule}
  - {name: MSTKERR, bit_offset: 4, bit_size: 1, description: Entering a handler broke a protection rule}
  - {name: MMARVALID, bit_offset: 7, bit_size: 1, description: MMFAR holds the address}
  - {name: IBUSERR, bit_offset: 8, bit_size: 1, description: The bus refused to fetch code}
  - {name: PRECISERR, bit_offset: 9, bit_size: 1, description: The bus refused the access of the stacked instruction}
  - {name: IMPRECISERR, bit_offset: 10, bit_size: 1, description: The bus refused an earlier store}
  - {name: UNSTKERR, bit_offset: 11, bit_size: 1, description: The bus refused the stack on leaving a handler}
  - {name: STKERR, bit_offset: 12, bit_size: 1, description: The bus refused the stack on entering a handler}
  - {name: BFARVALID, bit_offset: 15, bit_size: 1, description: BFAR holds the address}
  - {name: UNDEFINSTR, bit_offset: 16, bit_size: 1, description: The processor has no such instruction}
  - {name: INVSTATE, bit_offset: 17, bit_size: 1, description: A jump left Thumb state}
  - {name: INVPC, bit_offset: 18, bit_size: 1, description: A handler returned with a bad value}
  - {name: NOCP, bit_offset: 19, bit_size: 1, description: The floating-point unit is absent or off}
  - {name: UNALIGNED, bit_offset: 24, bit_size: 1, description: An access was not aligned}
  - {name: DIVBYZERO, bit_offset: 25, bit_size: 1, description: A division by 0 was trapped}
fieldset/HFSR:
  fields:
  - {name: VECTTBL, bit_offset: 1, bit_size: 1, description: The vector table could not be read}
  - {name: FORCED, bit_offset: 30, bit_size: 1, description: Another fault had no handler; see CFSR}
  - {name: DEBUGEVT, bit_offset: 31, bit_size: 1, description: A breakpoint was hit without a debugger}
fieldset/CPACR:
  fields:
  - {name: CP10, bit_offset: 20, bit_size: 2, enum: CoprocessorAccess, description: Who may use the floating-point unit}
  - {name: CP11, bit_offset: 22, bit_size: 2, enum: CoprocessorAccess, description: Has to equal CP10}
enum/CoprocessorAccess:
  bit_size: 2
  variants:
  - {name: Denied, value: 0, description: Nobody}
  - {name: Privileged, value: 1, description: Only privileged code}
  - {name: Full, value: 3, description: All code}
