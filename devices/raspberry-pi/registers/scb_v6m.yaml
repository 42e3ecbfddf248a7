block/SCB:
  description: "Exceptions, sleep and reset on Armv6-M"
  items:
  - {name: CPUID, byte_offset: 0x0, fieldset: CPUID, access: Read, description: Which processor this is}
  - {name: ICSR, byte_offset: 0x4, fieldset: ICSR, reset_value: 0x0, description: "Shows the running and the next exception, and raises system ones"}
  - {name: VTOR, byte_offset: 0x8, reset_value: 0x0, description: Where the vector table is}
  - {name: AIRCR, byte_offset: 0xC, fieldset: AIRCR, reset_value: 0x0, description: Asks for a reset}
  - {name: SCR, byte_offset: 0x10, fieldset: SCR, reset_value: 0x0, description: How the processor sleeps and wakes}
  - {name: CCR, byte_offset: 0x14, fieldset: CCR, access: Read, description: Traps and alignment that cannot be changed}
  - {name: SHPR2, byte_offset: 0x1C, fieldset: SHPR2, reset_value: 0x0, description: The priority of SVCall}
  - {name: SHPR3, byte_offset: 0x20, fieldset: SHPR3, reset_value: 0x0, description: The priorities of PendSV and SysTick}
  - {name: SHCSR, byte_offset: 0x24, fieldset: SHCSR, reset_value: 0x0, description: Whether SVCall waits}
fieldset/CPUID:
  fields:
  - {name: REVISION, bit_offset: 0, bit_size: 4, description: The p of rNpM}
  - {name: PARTNO, bit_offset: 4, bit_size: 12, description: 0xC60 for a Cortex-M0+}
  - {name: ARCHITECTURE, bit_offset: 16, bit_size: 4, description: 0xC on these processors}
  - {name: VARIANT, bit_offset: 20, bit_size: 4, description: The r of rNpM}
  - {name: IMPLEMENTER, bit_offset: 24, bit_size: 8, description: 0x41 for Arm}
fieldset/ICSR:
  fields:
  - {name: VECTACTIVE, bit_offset: 0, bit_size: 9, access: Read, description: "The exception that runs now, or 0"}
  - {name: VECTPENDING, bit_offset: 12, bit_size: 9, access: Read, description: "The exception that runs next, or 0"}
  - {name: ISRPENDING, bit_offset: 22, bit_size: 1, access: Read, description: Some peripheral interrupt is waiting}
  - {name: PENDSTCLR, bit_offset: 25, bit_size: 1, access: Write, write_effect: OneToClear, description: 1 withdraws SysTick}
  - {name: PENDSTSET, bit_offset: 26, bit_size: 1, write_effect: OneToSet, description: 1 raises SysTick}
  - {name: PENDSVCLR, bit_offset: 27, bit_size: 1, access: Write, write_effect: OneToClear, description: 1 withdraws PendSV}
  - {name: PENDSVSET, bit_offset: 28, bit_size: 1, write_effect: OneToSet, description: 1 raises PendSV}
  - {name: NMIPENDSET, bit_offset: 31, bit_size: 1, write_effect: OneToSet, description: 1 raises the NMI}
fieldset/AIRCR:
  fields:
  - {name: SYSRESETREQ, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToSet, description: 1 asks for a reset}
  - {name: ENDIANNESS, bit_offset: 15, bit_size: 1, access: Read, description: Set on a big-endian processor}
  - {name: VECTKEY, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5FA, description: The key that every write carries}
fieldset/SCR:
  fields:
  - {name: SLEEPONEXIT, bit_offset: 1, bit_size: 1, description: Sleeps again when the last handler returns}
  - {name: SLEEPDEEP, bit_offset: 2, bit_size: 1, description: Makes sleep the chip's deep mode}
  - {name: SEVONPEND, bit_offset: 4, bit_size: 1, description: Lets a disabled interrupt end a wait for an event}
fieldset/CCR:
  fields:
  - {name: UNALIGN_TRP, bit_offset: 3, bit_size: 1, description: Unaligned accesses fault}
  - {name: STKALIGN, bit_offset: 9, bit_size: 1, description: A handler's stack is aligned to 8 bytes}
fieldset/SHPR2:
  fields:
  - {name: PRI_11, bit_offset: 30, bit_size: 2, description: Of SVCall; lower is more urgent}
fieldset/SHPR3:
  fields:
  - {name: PRI_14, bit_offset: 22, bit_size: 2, description: Of PendSV; lower is more urgent}
  - {name: PRI_15, bit_offset: 30, bit_size: 2, description: Of SysTick; lower is more urgent}
fieldset/SHCSR:
  fields:
  - {name: SVCALLPENDED, bit_offset: 15, bit_size: 1, description: SVCall waits to run}
