block/PPB:
  description: The core's own registers; each core sees its own
  items:
  - {name: SYST_CSR, byte_offset: 0xE010, fieldset: SYST_CSR, reset_value: 0x0, description: "Starts SysTick, and tells whether it has wrapped"}
  - {name: SYST_RVR, byte_offset: 0xE014, fieldset: SYST_RVR, reset_value: 0x0, description: Where SysTick starts again after 0}
  - {name: SYST_CVR, byte_offset: 0xE018, fieldset: SYST_CVR, reset_value: 0x0, write_effect: Clear, description: SysTick's count now}
  - {name: SYST_CALIB, byte_offset: 0xE01C, fieldset: SYST_CALIB, access: Read, reset_value: 0x0, description: What the chip says of SysTick's reference}
  - {name: NVIC_ISER, byte_offset: 0xE100, fieldset: NVIC_ISER, reset_value: 0x0, write_effect: OneToSet, description: Enables interrupts; reads which are enabled}
  - {name: NVIC_ICER, byte_offset: 0xE180, fieldset: NVIC_ICER, reset_value: 0x0, write_effect: OneToClear, description: Disables interrupts; reads which are enabled}
  - {name: NVIC_ISPR, byte_offset: 0xE200, fieldset: NVIC_ISPR, reset_value: 0x0, write_effect: OneToSet, description: Makes interrupts pending; reads which are}
  - {name: NVIC_ICPR, byte_offset: 0xE280, fieldset: NVIC_ICPR, reset_value: 0x0, write_effect: OneToClear, description: Withdraws pending interrupts; reads which are pending}
  - {name: NVIC_IPR, byte_offset: 0xE400, array: {len: 8, stride: 4}, fieldset: NVIC_IPR, reset_value: 0x0, description: Priorities; interrupt n is element n % 4 of word n / 4}
  - {name: CPUID, byte_offset: 0xED00, fieldset: CPUID, access: Read, reset_value: 0x410CC601, description: Which processor this is}
  - {name: ICSR, byte_offset: 0xED04, fieldset: ICSR, reset_value: 0x0, description: "Shows the running and the next exception, and raises system ones"}
  - {name: VTOR, byte_offset: 0xED08, fieldset: VTOR, reset_value: 0x0, description: Where the vector table is}
  - {name: AIRCR, byte_offset: 0xED0C, fieldset: AIRCR, reset_value: 0x0, description: Reset and exception settings}
  - {name: SCR, byte_offset: 0xED10, fieldset: SCR, reset_value: 0x0, description: How the core sleeps and wakes}
  - {name: CCR, byte_offset: 0xED14, fieldset: CCR, access: Read, reset_value: 0x0, description: Traps and stack behaviour}
  - {name: SHPR2, byte_offset: 0xED1C, fieldset: SHPR2, reset_value: 0x0, description: The priority of SVCall}
  - {name: SHPR3, byte_offset: 0xED20, fieldset: SHPR3, reset_value: 0x0, description: The priorities of exceptions 12 to 15}
  - {name: SHCSR, byte_offset: 0xED24, fieldset: SHCSR, reset_value: 0x0, description: The state of the system handlers}
  - {name: MPU_TYPE, byte_offset: 0xED90, fieldset: MPU_TYPE, access: Read, reset_value: 0x800, description: What the memory protection unit has}
  - {name: MPU_CTRL, byte_offset: 0xED94, fieldset: MPU_CTRL, reset_value: 0x0, description: Turns memory protection on}
  - {name: MPU_RNR, byte_offset: 0xED98, fieldset: MPU_RNR, reset_value: 0x0, description: Chooses the region that the next registers show}
  - {name: MPU_RBAR, byte_offset: 0xED9C, fieldset: MPU_RBAR, reset_value: 0x0, description: Where the chosen region starts}
  - {name: MPU_RASR, byte_offset: 0xEDA0, fieldset: MPU_RASR, reset_value: 0x0, description: Size and rules of the chosen region}
fieldset/SYST_CSR:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1, description: Runs the counter}
  - {name: TICKINT, bit_offset: 1, bit_size: 1, description: Raises the SysTick exception on reaching 0}
  - {name: CLKSOURCE, bit_offset: 2, bit_size: 1, description: "1 counts the core's clock, 0 the tick generator"}
  - {name: COUNTFLAG, bit_offset: 16, bit_size: 1, access: Read, read_effect: Clear, description: The count reached 0 since the last read}
fieldset/SYST_RVR:
  fields:
  - {name: RELOAD, bit_offset: 0, bit_size: 24, description: One less than the period in cycles}
fieldset/SYST_CVR:
  fields:
  - {name: CURRENT, bit_offset: 0, bit_size: 24, description: Cycles left in this period}
fieldset/SYST_CALIB:
  fields:
  - {name: TENMS, bit_offset: 0, bit_size: 24, description: "A reload value for a known period, or 0 for none"}
  - {name: SKEW, bit_offset: 30, bit_size: 1, description: TENMS is only approximate}
  - {name: NOREF, bit_offset: 31, bit_size: 1, description: Only the core's clock can be counted}
fieldset/NVIC_ISER:
  fields:
  - {name: SETENA, bit_offset: 0, bit_size: 32, description: One bit for each interrupt}
fieldset/NVIC_ICER:
  fields:
  - {name: CLRENA, bit_offset: 0, bit_size: 32, description: One bit for each interrupt}
fieldset/NVIC_ISPR:
  fields:
  - {name: SETPEND, bit_offset: 0, bit_size: 32, description: One bit for each interrupt}
fieldset/NVIC_ICPR:
  fields:
  - {name: CLRPEND, bit_offset: 0, bit_size: 32, description: One bit for each interrupt}
fieldset/NVIC_IPR:
  fields:
  - {name: IP, bit_offset: 6, bit_size: 2, array: {len: 4, stride: 8}, description: Lower is more urgent}
fieldset/CPUID:
  fields:
  - {name: REVISION, bit_offset: 0, bit_size: 4, description: The p of rNpM}
  - {name: PARTNO, bit_offset: 4, bit_size: 12, description: Which Cortex-M}
  - {name: ARCHITECTURE, bit_offset: 16, bit_size: 4, description: "0xC without the main extension, else 0xF"}
  - {name: VARIANT, bit_offset: 20, bit_size: 4, description: The r of rNpM}
  - {name: IMPLEMENTER, bit_offset: 24, bit_size: 8, description: "0x41 for Arm"}
fieldset/ICSR:
  fields:
  - {name: VECTACTIVE, bit_offset: 0, bit_size: 9, access: Read, description: "The exception that runs now, or 0"}
  - {name: VECTPENDING, bit_offset: 12, bit_size: 9, access: Read, description: "The exception that runs next, or 0"}
  - {name: ISRPENDING, bit_offset: 22, bit_size: 1, access: Read, description: Some peripheral interrupt is waiting}
  - {name: ISRPREEMPT, bit_offset: 23, bit_size: 1, access: Read, description: A handler will run when the debugger lets go}
  - {name: PENDSTCLR, bit_offset: 25, bit_size: 1, access: Write, write_effect: OneToClear, description: "1 withdraws SysTick"}
  - {name: PENDSTSET, bit_offset: 26, bit_size: 1, write_effect: OneToSet, description: "1 raises SysTick"}
  - {name: PENDSVCLR, bit_offset: 27, bit_size: 1, access: Write, write_effect: OneToClear, description: "1 withdraws PendSV"}
  - {name: PENDSVSET, bit_offset: 28, bit_size: 1, write_effect: OneToSet, description: "1 raises PendSV"}
  - {name: NMIPENDSET, bit_offset: 31, bit_size: 1, write_effect: OneToSet, description: "1 raises the NMI"}
fieldset/VTOR:
  fields:
  - {name: TBLOFF, bit_offset: 8, bit_size: 24, description: The upper bits of its address}
fieldset/AIRCR:
  fields:
  - {name: VECTCLRACTIVE, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToSet, description: Lets a debugger forget all running handlers}
  - {name: SYSRESETREQ, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 asks for a reset"}
  - {name: ENDIANESS, bit_offset: 15, bit_size: 1, access: Read, description: Set on a big-endian processor}
  - {name: VECTKEY, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5FA, description: The key that every write carries}
fieldset/SCR:
  fields:
  - {name: SLEEPONEXIT, bit_offset: 1, bit_size: 1, description: Sleeps again when the last handler returns}
  - {name: SLEEPDEEP, bit_offset: 2, bit_size: 1, description: Makes sleep the deep kind}
  - {name: SEVONPEND, bit_offset: 4, bit_size: 1, description: Lets a disabled interrupt end a wait for an event}
fieldset/CCR:
  fields:
  - {name: UNALIGN_TRP, bit_offset: 3, bit_size: 1, description: Faults on unaligned accesses}
  - {name: STKALIGN, bit_offset: 9, bit_size: 1, description: A handler's stack is aligned to 8 bytes}
fieldset/SHPR2:
  fields:
  - {name: PRI_11, bit_offset: 30, bit_size: 2, description: Of exception 11; lower is more urgent}
fieldset/SHPR3:
  fields:
  - {name: PRI_14, bit_offset: 22, bit_size: 2, description: Of exception 14; lower is more urgent}
  - {name: PRI_15, bit_offset: 30, bit_size: 2, description: Of exception 15; lower is more urgent}
fieldset/SHCSR:
  fields:
  - {name: SVCALLPENDED, bit_offset: 15, bit_size: 1, description: SVCALL waits to run}
fieldset/MPU_TYPE:
  fields:
  - {name: SEPARATE, bit_offset: 0, bit_size: 1, description: Code and data have regions of their own}
  - {name: DREGION, bit_offset: 8, bit_size: 8, description: How many regions there are}
  - {name: IREGION, bit_offset: 16, bit_size: 8, description: Always 0}
fieldset/MPU_CTRL:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1, description: Checks accesses against the regions}
  - {name: HFNMIENA, bit_offset: 1, bit_size: 1, description: Also checks in the hard fault and NMI handlers}
  - {name: PRIVDEFENA, bit_offset: 2, bit_size: 1, description: Lets privileged code reach what no region covers}
fieldset/MPU_RNR:
  fields:
  - {name: REGION, bit_offset: 0, bit_size: 4, description: Its number}
fieldset/MPU_RBAR:
  fields:
  - {name: REGION, bit_offset: 0, bit_size: 4, description: "With VALID, the region to choose"}
  - {name: VALID, bit_offset: 4, bit_size: 1, description: Chooses REGION in the same write}
  - {name: ADDR, bit_offset: 8, bit_size: 24, description: The upper bits of the first address}
fieldset/MPU_RASR:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1, description: The region counts}
  - {name: SIZE, bit_offset: 1, bit_size: 5, description: It has 2^(n + 1) bytes}
  - {name: SRD, bit_offset: 8, bit_size: 8, description: Each bit leaves out one eighth of it}
  - {name: ATTRS, bit_offset: 16, bit_size: 16, description: Permissions and memory type}
