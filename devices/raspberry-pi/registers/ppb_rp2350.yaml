block/PPB:
  description: The core's own registers; each core sees its own
  items:
  - {name: ITM_STIM, byte_offset: 0x0, array: {len: 32, stride: 4}, fieldset: ITM_STIM, reset_value: 0x0, description: Ports through which software sends trace data}
  - {name: ITM_TER0, byte_offset: 0xE00, fieldset: ITM_TER0, reset_value: 0x0, description: Which ITM ports send}
  - {name: ITM_TPR, byte_offset: 0xE40, fieldset: ITM_TPR, reset_value: 0x0, description: Which ITM ports need privilege}
  - {name: ITM_TCR, byte_offset: 0xE80, fieldset: ITM_TCR, reset_value: 0x0, description: Sets up software trace}
  - {name: INT_ATREADY, byte_offset: 0xEF0, fieldset: INT_ATREADY, access: Read, reset_value: 0x0, description: "Trace bus lines, for integration tests"}
  - {name: INT_ATVALID, byte_offset: 0xEF8, fieldset: INT_ATVALID, reset_value: 0x0, description: "Trace bus lines, for integration tests"}
  - {name: ITM_ITCTRL, byte_offset: 0xF00, fieldset: ITM_ITCTRL, reset_value: 0x0, description: Enters the mode for integration tests}
  - {name: ITM_DEVARCH, byte_offset: 0xFBC, fieldset: CORE_DEVARCH, access: Read, reset_value: 0x47701A01, description: Identifies the ITM unit to a debugger}
  - {name: ITM_DEVTYPE, byte_offset: 0xFCC, fieldset: DEVTYPE, access: Read, reset_value: 0x43, description: Identifies the ITM unit to a debugger}
  - {name: ITM_PIDR4, byte_offset: 0xFD0, fieldset: PIDR4, access: Read, reset_value: 0x4, description: Identifies the ITM unit to a debugger}
  - {name: ITM_PIDR5, byte_offset: 0xFD4, reset_value: 0x0, description: Identifies the ITM unit to a debugger}
  - {name: ITM_PIDR6, byte_offset: 0xFD8, reset_value: 0x0, description: Identifies the ITM unit to a debugger}
  - {name: ITM_PIDR7, byte_offset: 0xFDC, reset_value: 0x0, description: Identifies the ITM unit to a debugger}
  - {name: ITM_PIDR0, byte_offset: 0xFE0, fieldset: PIDR0, access: Read, reset_value: 0x21, description: Identifies the ITM unit to a debugger}
  - {name: ITM_PIDR1, byte_offset: 0xFE4, fieldset: PIDR1, access: Read, reset_value: 0xBD, description: Identifies the ITM unit to a debugger}
  - {name: ITM_PIDR2, byte_offset: 0xFE8, fieldset: PIDR2, access: Read, reset_value: 0xB, description: Identifies the ITM unit to a debugger}
  - {name: ITM_PIDR3, byte_offset: 0xFEC, fieldset: PIDR3, access: Read, reset_value: 0x0, description: Identifies the ITM unit to a debugger}
  - {name: ITM_CIDR0, byte_offset: 0xFF0, fieldset: CIDR0, access: Read, reset_value: 0xD, description: Identifies the ITM unit to a debugger}
  - {name: ITM_CIDR1, byte_offset: 0xFF4, fieldset: CIDR1, access: Read, reset_value: 0x90, description: Identifies the ITM unit to a debugger}
  - {name: ITM_CIDR2, byte_offset: 0xFF8, fieldset: CIDR2, access: Read, reset_value: 0x5, description: Identifies the ITM unit to a debugger}
  - {name: ITM_CIDR3, byte_offset: 0xFFC, fieldset: CIDR3, access: Read, reset_value: 0xB1, description: Identifies the ITM unit to a debugger}
  - {name: DWT_CTRL, byte_offset: 0x1000, fieldset: DWT_CTRL, reset_value: 0x73741824, description: Sets up cycle counting and profiling}
  - {name: DWT_CYCCNT, byte_offset: 0x1004, fieldset: DWT_CYCCNT, reset_value: 0x0, description: Counts the core's cycles}
  - {name: DWT_EXCCNT, byte_offset: 0x100C, fieldset: DWT_EXCCNT, reset_value: 0x0, description: Counts cycles of exception overhead}
  - {name: DWT_LSUCNT, byte_offset: 0x1014, fieldset: DWT_LSUCNT, reset_value: 0x0, description: Counts extra cycles of loads and stores}
  - {name: DWT_FOLDCNT, byte_offset: 0x1018, fieldset: DWT_FOLDCNT, reset_value: 0x0, description: Counts instructions that took no cycle}
  - {name: DWT_COMP, byte_offset: 0x1020, array: {len: 4, stride: 16}, reset_value: 0x0, description: What each watchpoint compares with}
  - {name: DWT_FUNCTION0, byte_offset: 0x1028, fieldset: DWT_FUNCTION, reset_value: 0x58000000, description: What watchpoint 0 does}
  - {name: DWT_FUNCTION1, byte_offset: 0x1038, fieldset: DWT_FUNCTION, reset_value: 0x89000828, description: What watchpoint 1 does}
  - {name: DWT_FUNCTION2, byte_offset: 0x1048, fieldset: DWT_FUNCTION, reset_value: 0x50000000, description: What watchpoint 2 does}
  - {name: DWT_FUNCTION3, byte_offset: 0x1058, fieldset: DWT_FUNCTION, reset_value: 0x20000800, description: What watchpoint 3 does}
  - {name: DWT_DEVARCH, byte_offset: 0x1FBC, fieldset: CORE_DEVARCH, access: Read, reset_value: 0x47701A02, description: Identifies the DWT unit to a debugger}
  - {name: DWT_DEVTYPE, byte_offset: 0x1FCC, fieldset: DEVTYPE, access: Read, reset_value: 0x0, description: Identifies the DWT unit to a debugger}
  - {name: DWT_PIDR4, byte_offset: 0x1FD0, fieldset: PIDR4, access: Read, reset_value: 0x4, description: Identifies the DWT unit to a debugger}
  - {name: DWT_PIDR5, byte_offset: 0x1FD4, reset_value: 0x0, description: Identifies the DWT unit to a debugger}
  - {name: DWT_PIDR6, byte_offset: 0x1FD8, reset_value: 0x0, description: Identifies the DWT unit to a debugger}
  - {name: DWT_PIDR7, byte_offset: 0x1FDC, reset_value: 0x0, description: Identifies the DWT unit to a debugger}
  - {name: DWT_PIDR0, byte_offset: 0x1FE0, fieldset: PIDR0, access: Read, reset_value: 0x21, description: Identifies the DWT unit to a debugger}
  - {name: DWT_PIDR1, byte_offset: 0x1FE4, fieldset: PIDR1, access: Read, reset_value: 0xBD, description: Identifies the DWT unit to a debugger}
  - {name: DWT_PIDR2, byte_offset: 0x1FE8, fieldset: PIDR2, access: Read, reset_value: 0xB, description: Identifies the DWT unit to a debugger}
  - {name: DWT_PIDR3, byte_offset: 0x1FEC, fieldset: PIDR3, access: Read, reset_value: 0x0, description: Identifies the DWT unit to a debugger}
  - {name: DWT_CIDR0, byte_offset: 0x1FF0, fieldset: CIDR0, access: Read, reset_value: 0xD, description: Identifies the DWT unit to a debugger}
  - {name: DWT_CIDR1, byte_offset: 0x1FF4, fieldset: CIDR1, access: Read, reset_value: 0x90, description: Identifies the DWT unit to a debugger}
  - {name: DWT_CIDR2, byte_offset: 0x1FF8, fieldset: CIDR2, access: Read, reset_value: 0x5, description: Identifies the DWT unit to a debugger}
  - {name: DWT_CIDR3, byte_offset: 0x1FFC, fieldset: CIDR3, access: Read, reset_value: 0xB1, description: Identifies the DWT unit to a debugger}
  - {name: FP_CTRL, byte_offset: 0x2000, fieldset: FP_CTRL, reset_value: 0x60005580, description: Turns on hardware breakpoints}
  - {name: FP_REMAP, byte_offset: 0x2004, fieldset: FP_REMAP, access: Read, reset_value: 0x0, description: "Whether code can be patched, and where to"}
  - {name: FP_COMP, byte_offset: 0x2008, array: {len: 8, stride: 4}, fieldset: FP_COMP, reset_value: 0x0, description: One hardware breakpoint each; the address goes in the upper bits}
  - {name: FP_DEVARCH, byte_offset: 0x2FBC, fieldset: CORE_DEVARCH, access: Read, reset_value: 0x47701A03, description: Identifies the FP unit to a debugger}
  - {name: FP_DEVTYPE, byte_offset: 0x2FCC, fieldset: DEVTYPE, access: Read, reset_value: 0x0, description: Identifies the FP unit to a debugger}
  - {name: FP_PIDR4, byte_offset: 0x2FD0, fieldset: PIDR4, access: Read, reset_value: 0x4, description: Identifies the FP unit to a debugger}
  - {name: FP_PIDR5, byte_offset: 0x2FD4, reset_value: 0x0, description: Identifies the FP unit to a debugger}
  - {name: FP_PIDR6, byte_offset: 0x2FD8, reset_value: 0x0, description: Identifies the FP unit to a debugger}
  - {name: FP_PIDR7, byte_offset: 0x2FDC, reset_value: 0x0, description: Identifies the FP unit to a debugger}
  - {name: FP_PIDR0, byte_offset: 0x2FE0, fieldset: PIDR0, access: Read, reset_value: 0x21, description: Identifies the FP unit to a debugger}
  - {name: FP_PIDR1, byte_offset: 0x2FE4, fieldset: PIDR1, access: Read, reset_value: 0xBD, description: Identifies the FP unit to a debugger}
  - {name: FP_PIDR2, byte_offset: 0x2FE8, fieldset: PIDR2, access: Read, reset_value: 0xB, description: Identifies the FP unit to a debugger}
  - {name: FP_PIDR3, byte_offset: 0x2FEC, fieldset: PIDR3, access: Read, reset_value: 0x0, description: Identifies the FP unit to a debugger}
  - {name: FP_CIDR0, byte_offset: 0x2FF0, fieldset: CIDR0, access: Read, reset_value: 0xD, description: Identifies the FP unit to a debugger}
  - {name: FP_CIDR1, byte_offset: 0x2FF4, fieldset: CIDR1, access: Read, reset_value: 0x90, description: Identifies the FP unit to a debugger}
  - {name: FP_CIDR2, byte_offset: 0x2FF8, fieldset: CIDR2, access: Read, reset_value: 0x5, description: Identifies the FP unit to a debugger}
  - {name: FP_CIDR3, byte_offset: 0x2FFC, fieldset: CIDR3, access: Read, reset_value: 0xB1, description: Identifies the FP unit to a debugger}
  - {name: ICTR, byte_offset: 0xE004, fieldset: ICTR, access: Read, reset_value: 0x1, description: The size of the interrupt controller}
  - {name: ACTLR, byte_offset: 0xE008, fieldset: ACTLR, reset_value: 0x0, description: Switches off some of the core's optimizations}
  - {name: SYST_CSR, byte_offset: 0xE010, fieldset: SYST_CSR, reset_value: 0x0, description: "Starts SysTick, and tells whether it has wrapped"}
  - {name: SYST_RVR, byte_offset: 0xE014, fieldset: SYST_RVR, reset_value: 0x0, description: Where SysTick starts again after 0}
  - {name: SYST_CVR, byte_offset: 0xE018, fieldset: SYST_CVR, reset_value: 0x0, write_effect: Clear, description: SysTick's count now}
  - {name: SYST_CALIB, byte_offset: 0xE01C, fieldset: SYST_CALIB, access: Read, reset_value: 0x0, description: What the chip says of SysTick's reference}
  - {name: NVIC_ISER, byte_offset: 0xE100, array: {len: 2, stride: 4}, fieldset: NVIC_ISER, reset_value: 0x0, write_effect: OneToSet, description: Enables interrupts; reads which are enabled}
  - {name: NVIC_ICER, byte_offset: 0xE180, array: {len: 2, stride: 4}, fieldset: NVIC_ICER, reset_value: 0x0, write_effect: OneToClear, description: Disables interrupts; reads which are enabled}
  - {name: NVIC_ISPR, byte_offset: 0xE200, array: {len: 2, stride: 4}, fieldset: NVIC_ISPR, reset_value: 0x0, write_effect: OneToSet, description: Makes interrupts pending; reads which are}
  - {name: NVIC_ICPR, byte_offset: 0xE280, array: {len: 2, stride: 4}, fieldset: NVIC_ICPR, reset_value: 0x0, write_effect: OneToClear, description: Withdraws pending interrupts; reads which are pending}
  - {name: NVIC_IABR, byte_offset: 0xE300, array: {len: 2, stride: 4}, fieldset: NVIC_IABR, access: Read, reset_value: 0x0, description: Which handlers have started and not yet returned}
  - {name: NVIC_ITNS, byte_offset: 0xE380, array: {len: 2, stride: 4}, fieldset: NVIC_ITNS, reset_value: 0x0, description: Which interrupts go to Non-secure handlers}
  - {name: NVIC_IPR, byte_offset: 0xE400, array: {len: 16, stride: 4}, fieldset: NVIC_IPR, reset_value: 0x0, description: Priorities; interrupt n is element n % 4 of word n / 4}
  - {name: CPUID, byte_offset: 0xED00, fieldset: CPUID, access: Read, reset_value: 0x411FD210, description: Which processor this is}
  - {name: ICSR, byte_offset: 0xED04, fieldset: ICSR, reset_value: 0x0, description: "Shows the running and the next exception, and raises system ones"}
  - {name: VTOR, byte_offset: 0xED08, fieldset: VTOR, reset_value: 0x0, description: Where the vector table is}
  - {name: AIRCR, byte_offset: 0xED0C, fieldset: AIRCR, reset_value: 0x0, description: Reset and exception settings}
  - {name: SCR, byte_offset: 0xED10, fieldset: SCR, reset_value: 0x0, description: How the core sleeps and wakes}
  - {name: CCR, byte_offset: 0xED14, fieldset: CCR, reset_value: 0x201, description: Traps and stack behaviour}
  - {name: SHPR1, byte_offset: 0xED18, fieldset: SHPR1, reset_value: 0x0, description: The priorities of exceptions 4 to 7}
  - {name: SHPR2, byte_offset: 0xED1C, fieldset: SHPR2, reset_value: 0x0, description: The priority of SVCall}
  - {name: SHPR3, byte_offset: 0xED20, fieldset: SHPR3, reset_value: 0x0, description: The priorities of exceptions 12 to 15}
  - {name: SHCSR, byte_offset: 0xED24, fieldset: SHCSR, reset_value: 0x0, description: The state of the system handlers}
  - {name: CFSR, byte_offset: 0xED28, fieldset: CFSR, reset_value: 0x0, write_effect: OneToClear, description: "Why a memory, bus or usage fault happened"}
  - {name: HFSR, byte_offset: 0xED2C, fieldset: HFSR, reset_value: 0x0, write_effect: OneToClear, description: Why a hard fault happened}
  - {name: DFSR, byte_offset: 0xED30, fieldset: DFSR, reset_value: 0x0, write_effect: OneToClear, description: Why the debugger took over}
  - {name: MMFAR, byte_offset: 0xED34, fieldset: MMFAR, reset_value: 0x0, description: The address behind a memory fault}
  - {name: BFAR, byte_offset: 0xED38, fieldset: BFAR, reset_value: 0x0, description: The address behind a bus fault}
  - {name: ID_PFR0, byte_offset: 0xED40, fieldset: ID_PFR0, access: Read, reset_value: 0x30, description: Which processor features exist}
  - {name: ID_PFR1, byte_offset: 0xED44, fieldset: ID_PFR1, access: Read, reset_value: 0x520, description: Which processor features exist}
  - {name: ID_DFR0, byte_offset: 0xED48, fieldset: ID_DFR0, access: Read, reset_value: 0x200000, description: Which debug features exist}
  - {name: ID_AFR0, byte_offset: 0xED4C, fieldset: ID_AFR0, access: Read, reset_value: 0x0, description: Features of the implementer's own}
  - {name: ID_MMFR0, byte_offset: 0xED50, fieldset: ID_MMFR0, access: Read, reset_value: 0x101F40, description: Which memory features exist}
  - {name: ID_MMFR1, byte_offset: 0xED54, reset_value: 0x0, description: Which memory features exist}
  - {name: ID_MMFR2, byte_offset: 0xED58, fieldset: ID_MMFR2, access: Read, reset_value: 0x1000000, description: Which memory features exist}
  - {name: ID_MMFR3, byte_offset: 0xED5C, fieldset: ID_MMFR3, access: Read, reset_value: 0x0, description: Which memory features exist}
  - {name: ID_ISAR0, byte_offset: 0xED60, fieldset: ID_ISAR0, access: Read, reset_value: 0x8092300, description: Which instructions exist}
  - {name: ID_ISAR1, byte_offset: 0xED64, fieldset: ID_ISAR1, access: Read, reset_value: 0x5725000, description: Which instructions exist}
  - {name: ID_ISAR2, byte_offset: 0xED68, fieldset: ID_ISAR2, access: Read, reset_value: 0x30173426, description: Which instructions exist}
  - {name: ID_ISAR3, byte_offset: 0xED6C, fieldset: ID_ISAR3, access: Read, reset_value: 0x7895729, description: Which instructions exist}
  - {name: ID_ISAR4, byte_offset: 0xED70, fieldset: ID_ISAR4, access: Read, reset_value: 0x1310132, description: Which instructions exist}
  - {name: ID_ISAR5, byte_offset: 0xED74, reset_value: 0x0, description: Which instructions exist}
  - {name: CTR, byte_offset: 0xED7C, fieldset: CTR, access: Read, reset_value: 0x8000C000, description: Cache geometry}
  - {name: CPACR, byte_offset: 0xED88, fieldset: CPACR, reset_value: 0x0, description: Who may use each coprocessor}
  - {name: NSACR, byte_offset: 0xED8C, fieldset: NSACR, reset_value: 0x0, description: Coprocessors that Non-secure code may use}
  - {name: MPU_TYPE, byte_offset: 0xED90, fieldset: MPU_TYPE, access: Read, reset_value: 0x800, description: What the memory protection unit has}
  - {name: MPU_CTRL, byte_offset: 0xED94, fieldset: MPU_CTRL, reset_value: 0x0, description: Turns memory protection on}
  - {name: MPU_RNR, byte_offset: 0xED98, fieldset: MPU_RNR, reset_value: 0x0, description: Chooses the region that the next registers show}
  - {name: MPU_RBAR, byte_offset: 0xED9C, fieldset: MPU_RBAR, reset_value: 0x0, description: Where the chosen region starts}
  - {name: MPU_RLAR, byte_offset: 0xEDA0, fieldset: MPU_RLAR, reset_value: 0x0, description: Where the chosen region ends}
  - {name: MPU_RBAR_A1, byte_offset: 0xEDA4, fieldset: MPU_RBAR, reset_value: 0x0, description: MPU_RBAR of region 1 in the chosen group of four}
  - {name: MPU_RLAR_A1, byte_offset: 0xEDA8, fieldset: MPU_RLAR, reset_value: 0x0, description: MPU_RLAR of region 1 in the chosen group of four}
  - {name: MPU_RBAR_A2, byte_offset: 0xEDAC, fieldset: MPU_RBAR, reset_value: 0x0, description: MPU_RBAR of region 2 in the chosen group of four}
  - {name: MPU_RLAR_A2, byte_offset: 0xEDB0, fieldset: MPU_RLAR, reset_value: 0x0, description: MPU_RLAR of region 2 in the chosen group of four}
  - {name: MPU_RBAR_A3, byte_offset: 0xEDB4, fieldset: MPU_RBAR, reset_value: 0x0, description: MPU_RBAR of region 3 in the chosen group of four}
  - {name: MPU_RLAR_A3, byte_offset: 0xEDB8, fieldset: MPU_RLAR, reset_value: 0x0, description: MPU_RLAR of region 3 in the chosen group of four}
  - {name: MPU_MAIR0, byte_offset: 0xEDC0, fieldset: MPU_MAIR0, reset_value: 0x0, description: Memory types that regions refer to}
  - {name: MPU_MAIR1, byte_offset: 0xEDC4, fieldset: MPU_MAIR1, reset_value: 0x0, description: Memory types that regions refer to}
  - {name: SAU_CTRL, byte_offset: 0xEDD0, fieldset: SAU_CTRL, reset_value: 0x0, description: Turns on the division into Secure and Non-secure memory}
  - {name: SAU_TYPE, byte_offset: 0xEDD4, fieldset: SAU_TYPE, access: Read, reset_value: 0x8, description: What the security attribution unit has}
  - {name: SAU_RNR, byte_offset: 0xEDD8, fieldset: SAU_RNR, reset_value: 0x0, description: Chooses the security region that the next registers show}
  - {name: SAU_RBAR, byte_offset: 0xEDDC, fieldset: SAU_RBAR, reset_value: 0x0, description: Where the chosen security region starts}
  - {name: SAU_RLAR, byte_offset: 0xEDE0, fieldset: SAU_RLAR, reset_value: 0x0, description: Where the chosen security region ends}
  - {name: SFSR, byte_offset: 0xEDE4, fieldset: SFSR, reset_value: 0x0, write_effect: OneToClear, description: Why a security fault happened}
  - {name: SFAR, byte_offset: 0xEDE8, fieldset: SFAR, reset_value: 0x0, description: The address behind a security fault}
  - {name: DHCSR, byte_offset: 0xEDF0, fieldset: DHCSR, reset_value: 0x0, description: Lets a debugger stop and step the core}
  - {name: DCRSR, byte_offset: 0xEDF4, fieldset: DCRSR, reset_value: 0x0, description: Moves a core register to or from DCRDR}
  - {name: DCRDR, byte_offset: 0xEDF8, fieldset: DCRDR, reset_value: 0x0, description: "A core register's value, for the debugger"}
  - {name: DEMCR, byte_offset: 0xEDFC, fieldset: DEMCR, reset_value: 0x0, description: "Exception catching, the debug monitor and tracing"}
  - {name: DSCSR, byte_offset: 0xEE08, fieldset: DSCSR, reset_value: 0x0, description: Which security state the debugger sees}
  - {name: STIR, byte_offset: 0xEF00, fieldset: STIR, access: Write, reset_value: 0x0, description: Makes one interrupt pending by its number}
  - {name: FPCCR, byte_offset: 0xEF34, fieldset: FPCCR, reset_value: 0x20000472, description: How floating-point registers are saved for handlers}
  - {name: FPCAR, byte_offset: 0xEF38, fieldset: FPCAR, reset_value: 0x0, description: Where floating-point registers will be saved}
  - {name: FPDSCR, byte_offset: 0xEF3C, fieldset: FPDSCR, reset_value: 0x0, description: Floating-point modes that handlers start with}
  - {name: MVFR0, byte_offset: 0xEF40, fieldset: MVFR0, access: Read, reset_value: 0x60540601, description: Which floating-point features exist}
  - {name: MVFR1, byte_offset: 0xEF44, fieldset: MVFR1, access: Read, reset_value: 0x85000089, description: Which floating-point features exist}
  - {name: MVFR2, byte_offset: 0xEF48, fieldset: MVFR2, access: Read, reset_value: 0x60, description: Which floating-point features exist}
  - {name: DDEVARCH, byte_offset: 0xEFBC, fieldset: CORE_DEVARCH, access: Read, reset_value: 0x47702A04, description: Identifies the system registers to a debugger}
  - {name: DDEVTYPE, byte_offset: 0xEFCC, fieldset: DEVTYPE, access: Read, reset_value: 0x0, description: Identifies the system registers to a debugger}
  - {name: DPIDR4, byte_offset: 0xEFD0, fieldset: PIDR4, access: Read, reset_value: 0x4, description: Identifies the system registers to a debugger}
  - {name: DPIDR5, byte_offset: 0xEFD4, reset_value: 0x0, description: Identifies the system registers to a debugger}
  - {name: DPIDR6, byte_offset: 0xEFD8, reset_value: 0x0, description: Identifies the system registers to a debugger}
  - {name: DPIDR7, byte_offset: 0xEFDC, reset_value: 0x0, description: Identifies the system registers to a debugger}
  - {name: DPIDR0, byte_offset: 0xEFE0, fieldset: PIDR0, access: Read, reset_value: 0x21, description: Identifies the system registers to a debugger}
  - {name: DPIDR1, byte_offset: 0xEFE4, fieldset: PIDR1, access: Read, reset_value: 0xBD, description: Identifies the system registers to a debugger}
  - {name: DPIDR2, byte_offset: 0xEFE8, fieldset: PIDR2, access: Read, reset_value: 0xB, description: Identifies the system registers to a debugger}
  - {name: DPIDR3, byte_offset: 0xEFEC, fieldset: PIDR3, access: Read, reset_value: 0x0, description: Identifies the system registers to a debugger}
  - {name: DCIDR0, byte_offset: 0xEFF0, fieldset: CIDR0, access: Read, reset_value: 0xD, description: Identifies the system registers to a debugger}
  - {name: DCIDR1, byte_offset: 0xEFF4, fieldset: CIDR1, access: Read, reset_value: 0x90, description: Identifies the system registers to a debugger}
  - {name: DCIDR2, byte_offset: 0xEFF8, fieldset: CIDR2, access: Read, reset_value: 0x5, description: Identifies the system registers to a debugger}
  - {name: DCIDR3, byte_offset: 0xEFFC, fieldset: CIDR3, access: Read, reset_value: 0xB1, description: Identifies the system registers to a debugger}
  - {name: TRCPRGCTLR, byte_offset: 0x41004, fieldset: TRCPRGCTLR, reset_value: 0x0, description: Starts instruction trace}
  - {name: TRCSTATR, byte_offset: 0x4100C, fieldset: TRCSTATR, access: Read, reset_value: 0x0, description: Whether the trace unit is at rest}
  - {name: TRCCONFIGR, byte_offset: 0x41010, fieldset: TRCCONFIGR, reset_value: 0x0, description: What instruction trace includes}
  - {name: TRCEVENTCTL0R, byte_offset: 0x41020, fieldset: TRCEVENTCTL0R, reset_value: 0x0, description: What causes trace events}
  - {name: TRCEVENTCTL1R, byte_offset: 0x41024, fieldset: TRCEVENTCTL1R, reset_value: 0x0, description: What trace events do}
  - {name: TRCSTALLCTLR, byte_offset: 0x4102C, fieldset: TRCSTALLCTLR, reset_value: 0x0, description: Slows the core so that no trace is lost}
  - {name: TRCTSCTLR, byte_offset: 0x41030, fieldset: TRCTSCTLR, reset_value: 0x0, description: What causes a timestamp in the trace}
  - {name: TRCSYNCPR, byte_offset: 0x41034, fieldset: TRCSYNCPR, access: Read, reset_value: 0xA, description: How often the trace resynchronizes}
  - {name: TRCCCCTLR, byte_offset: 0x41038, fieldset: TRCCCCTLR, reset_value: 0x0, description: How often cycle counts are traced}
  - {name: TRCVICTLR, byte_offset: 0x41080, fieldset: TRCVICTLR, reset_value: 0x0, description: Which instructions are traced}
  - {name: TRCCNTRLDVR0, byte_offset: 0x41140, fieldset: TRCCNTRLDVR0, reset_value: 0x0, description: Where the trace counter starts again}
  - {name: TRCIDR8, byte_offset: 0x41180, fieldset: TRCIDR8, access: Read, reset_value: 0x0, description: What the trace unit can do}
  - {name: TRCIDR9, byte_offset: 0x41184, fieldset: TRCIDR9, access: Read, reset_value: 0x0, description: What the trace unit can do}
  - {name: TRCIDR10, byte_offset: 0x41188, fieldset: TRCIDR10, access: Read, reset_value: 0x0, description: What the trace unit can do}
  - {name: TRCIDR11, byte_offset: 0x4118C, fieldset: TRCIDR11, access: Read, reset_value: 0x0, description: What the trace unit can do}
  - {name: TRCIDR12, byte_offset: 0x41190, fieldset: TRCIDR12, access: Read, reset_value: 0x1, description: What the trace unit can do}
  - {name: TRCIDR13, byte_offset: 0x41194, fieldset: TRCIDR13, access: Read, reset_value: 0x0, description: What the trace unit can do}
  - {name: TRCIMSPEC, byte_offset: 0x411C0, fieldset: TRCIMSPEC, access: Read, reset_value: 0x0, description: What the trace unit can do}
  - {name: TRCIDR0, byte_offset: 0x411E0, fieldset: TRCIDR0, access: Read, reset_value: 0x280006E1, description: What the trace unit can do}
  - {name: TRCIDR1, byte_offset: 0x411E4, fieldset: TRCIDR1, access: Read, reset_value: 0x4100F421, description: What the trace unit can do}
  - {name: TRCIDR2, byte_offset: 0x411E8, fieldset: TRCIDR2, access: Read, reset_value: 0x4, description: What the trace unit can do}
  - {name: TRCIDR3, byte_offset: 0x411EC, fieldset: TRCIDR3, access: Read, reset_value: 0xF090004, description: What the trace unit can do}
  - {name: TRCIDR4, byte_offset: 0x411F0, fieldset: TRCIDR4, access: Read, reset_value: 0x114000, description: What the trace unit can do}
  - {name: TRCIDR5, byte_offset: 0x411F4, fieldset: TRCIDR5, access: Read, reset_value: 0x90C70004, description: What the trace unit can do}
  - {name: TRCIDR6, byte_offset: 0x411F8, reset_value: 0x0, description: What the trace unit can do}
  - {name: TRCIDR7, byte_offset: 0x411FC, reset_value: 0x0, description: What the trace unit can do}
  - {name: TRCRSCTLR2, byte_offset: 0x41208, fieldset: TRCRSCTLR, reset_value: 0x0, description: Defines trace resource 2}
  - {name: TRCRSCTLR3, byte_offset: 0x4120C, fieldset: TRCRSCTLR, reset_value: 0x0, description: Defines trace resource 3}
  - {name: TRCSSCSR, byte_offset: 0x412A0, fieldset: TRCSSCSR, reset_value: 0x0, description: The state of the one-time comparator}
  - {name: TRCSSPCICR, byte_offset: 0x412C0, fieldset: TRCSSPCICR, reset_value: 0x0, description: Inputs of the one-time comparator}
  - {name: TRCPDCR, byte_offset: 0x41310, fieldset: TRCPDCR, reset_value: 0x0, description: Keeps the trace unit powered}
  - {name: TRCPDSR, byte_offset: 0x41314, fieldset: TRCPDSR, access: Read, reset_value: 0x3, description: The trace unit's power state}
  - {name: TRCITATBIDR, byte_offset: 0x41EE4, fieldset: TRCITATBIDR, reset_value: 0x0, description: "Trace bus lines, for integration tests"}
  - {name: TRCITIATBINR, byte_offset: 0x41EF4, fieldset: TRCITIATBINR, reset_value: 0x0, description: "Trace bus lines, for integration tests"}
  - {name: TRCITIATBOUTR, byte_offset: 0x41EFC, fieldset: TRCITIATBOUTR, reset_value: 0x0, description: "Trace bus lines, for integration tests"}
  - {name: TRCCLAIMSET, byte_offset: 0x41FA0, fieldset: TRCCLAIMSET, reset_value: 0xF, write_effect: OneToSet, description: Sets flags by which debuggers share the trace unit}
  - {name: TRCCLAIMCLR, byte_offset: 0x41FA4, fieldset: TRCCLAIMCLR, reset_value: 0x0, write_effect: OneToClear, description: Reads and clears those flags}
  - {name: TRCAUTHSTATUS, byte_offset: 0x41FB8, fieldset: TRCAUTHSTATUS, access: Read, reset_value: 0x0, description: Which debugging is permitted}
  - {name: TRCDEVARCH, byte_offset: 0x41FBC, fieldset: TRCDEVARCH, access: Read, reset_value: 0x47724A13, description: Identifies the TRC unit to a debugger}
  - {name: TRCDEVID, byte_offset: 0x41FC8, reset_value: 0x0, description: Identifies the TRC unit to a debugger}
  - {name: TRCDEVTYPE, byte_offset: 0x41FCC, fieldset: DEVTYPE, access: Read, reset_value: 0x13, description: Identifies the TRC unit to a debugger}
  - {name: TRCPIDR4, byte_offset: 0x41FD0, fieldset: PIDR4, access: Read, reset_value: 0x4, description: Identifies the TRC unit to a debugger}
  - {name: TRCPIDR5, byte_offset: 0x41FD4, reset_value: 0x0, description: Identifies the TRC unit to a debugger}
  - {name: TRCPIDR6, byte_offset: 0x41FD8, reset_value: 0x0, description: Identifies the TRC unit to a debugger}
  - {name: TRCPIDR7, byte_offset: 0x41FDC, reset_value: 0x0, description: Identifies the TRC unit to a debugger}
  - {name: TRCPIDR0, byte_offset: 0x41FE0, fieldset: PIDR0, access: Read, reset_value: 0x21, description: Identifies the TRC unit to a debugger}
  - {name: TRCPIDR1, byte_offset: 0x41FE4, fieldset: TRCPIDR1, access: Read, reset_value: 0xBD, description: Identifies the TRC unit to a debugger}
  - {name: TRCPIDR2, byte_offset: 0x41FE8, fieldset: TRCPIDR2, access: Read, reset_value: 0x2B, description: Identifies the TRC unit to a debugger}
  - {name: TRCPIDR3, byte_offset: 0x41FEC, fieldset: PIDR3, access: Read, reset_value: 0x0, description: Identifies the TRC unit to a debugger}
  - {name: TRCCIDR0, byte_offset: 0x41FF0, fieldset: CIDR0, access: Read, reset_value: 0xD, description: Identifies the TRC unit to a debugger}
  - {name: TRCCIDR1, byte_offset: 0x41FF4, fieldset: CIDR1, access: Read, reset_value: 0x90, description: Identifies the TRC unit to a debugger}
  - {name: TRCCIDR2, byte_offset: 0x41FF8, fieldset: CIDR2, access: Read, reset_value: 0x5, description: Identifies the TRC unit to a debugger}
  - {name: TRCCIDR3, byte_offset: 0x41FFC, fieldset: CIDR3, access: Read, reset_value: 0xB1, description: Identifies the TRC unit to a debugger}
  - {name: CTICONTROL, byte_offset: 0x42000, fieldset: CTICONTROL, reset_value: 0x0, description: Turns on cross triggering}
  - {name: CTIINTACK, byte_offset: 0x42010, fieldset: CTIINTACK, reset_value: 0x0, write_effect: OneToClear, description: Ends trigger outputs}
  - {name: CTIAPPSET, byte_offset: 0x42014, fieldset: CTIAPPSET, reset_value: 0x0, write_effect: OneToSet, description: Raises channels from software}
  - {name: CTIAPPCLEAR, byte_offset: 0x42018, fieldset: CTIAPPCLEAR, reset_value: 0x0, write_effect: OneToClear, description: Lowers channels that software raised}
  - {name: CTIAPPPULSE, byte_offset: 0x4201C, fieldset: CTIAPPPULSE, reset_value: 0x0, write_effect: OneToSet, description: Raises channels for a moment}
  - {name: CTIINEN, byte_offset: 0x42020, array: {len: 8, stride: 4}, fieldset: CTIINEN, reset_value: 0x0, description: The channels that each trigger input raises}
  - {name: CTIOUTEN, byte_offset: 0x420A0, array: {len: 8, stride: 4}, fieldset: CTIOUTEN, reset_value: 0x0, description: The channels that raise each trigger output}
  - {name: CTITRIGINSTATUS, byte_offset: 0x42130, fieldset: CTITRIGINSTATUS, access: Read, reset_value: 0x0, description: Trigger inputs that are active}
  - {name: CTITRIGOUTSTATUS, byte_offset: 0x42134, fieldset: CTITRIGOUTSTATUS, access: Read, reset_value: 0x0, description: Trigger outputs that are active}
  - {name: CTICHINSTATUS, byte_offset: 0x42138, fieldset: CTICHINSTATUS, access: Read, reset_value: 0x0, description: Channels that are active}
  - {name: CTIGATE, byte_offset: 0x42140, fieldset: CTIGATE, reset_value: 0xF, description: Which channels leave this core}
  - {name: ASICCTL, byte_offset: 0x42144, reset_value: 0x0, description: Would steer trigger multiplexers}
  - {name: ITCHOUT, byte_offset: 0x42EE4, fieldset: ITCHOUT, reset_value: 0x0, description: "Cross-trigger lines, for integration tests"}
  - {name: ITTRIGOUT, byte_offset: 0x42EE8, fieldset: ITTRIGOUT, reset_value: 0x0, description: "Cross-trigger lines, for integration tests"}
  - {name: ITCHIN, byte_offset: 0x42EF4, fieldset: ITCHIN, access: Read, reset_value: 0x0, description: "Cross-trigger lines, for integration tests"}
  - {name: ITCTRL, byte_offset: 0x42F00, fieldset: ITCTRL, reset_value: 0x0, description: Enters the mode for integration tests}
  - {name: DEVARCH, byte_offset: 0x42FBC, fieldset: DEVARCH, access: Read, reset_value: 0x47701A14, description: Identifies the cross-trigger unit to a debugger}
  - {name: DEVID, byte_offset: 0x42FC8, fieldset: DEVID, access: Read, reset_value: 0x40800, description: What the cross-trigger unit has}
  - {name: DEVTYPE, byte_offset: 0x42FCC, fieldset: DEVTYPE, access: Read, reset_value: 0x14, description: Identifies the cross-trigger unit to a debugger}
  - {name: PIDR4, byte_offset: 0x42FD0, fieldset: PIDR4, access: Read, reset_value: 0x4, description: Identifies the cross-trigger unit to a debugger}
  - {name: PIDR5, byte_offset: 0x42FD4, reset_value: 0x0, description: Identifies the cross-trigger unit to a debugger}
  - {name: PIDR6, byte_offset: 0x42FD8, reset_value: 0x0, description: Identifies the cross-trigger unit to a debugger}
  - {name: PIDR7, byte_offset: 0x42FDC, reset_value: 0x0, description: Identifies the cross-trigger unit to a debugger}
  - {name: PIDR0, byte_offset: 0x42FE0, fieldset: PIDR0, access: Read, reset_value: 0x21, description: Identifies the cross-trigger unit to a debugger}
  - {name: PIDR1, byte_offset: 0x42FE4, fieldset: PIDR1, access: Read, reset_value: 0xBD, description: Identifies the cross-trigger unit to a debugger}
  - {name: PIDR2, byte_offset: 0x42FE8, fieldset: PIDR2, access: Read, reset_value: 0xB, description: Identifies the cross-trigger unit to a debugger}
  - {name: PIDR3, byte_offset: 0x42FEC, fieldset: PIDR3, access: Read, reset_value: 0x0, description: Identifies the cross-trigger unit to a debugger}
  - {name: CIDR0, byte_offset: 0x42FF0, fieldset: CIDR0, access: Read, reset_value: 0xD, description: Identifies the cross-trigger unit to a debugger}
  - {name: CIDR1, byte_offset: 0x42FF4, fieldset: CIDR1, access: Read, reset_value: 0x90, description: Identifies the cross-trigger unit to a debugger}
  - {name: CIDR2, byte_offset: 0x42FF8, fieldset: CIDR2, access: Read, reset_value: 0x5, description: Identifies the cross-trigger unit to a debugger}
  - {name: CIDR3, byte_offset: 0x42FFC, fieldset: CIDR3, access: Read, reset_value: 0xB1, description: Identifies the cross-trigger unit to a debugger}
fieldset/ITM_STIM:
  fields:
  - {name: STIMULUS, bit_offset: 0, bit_size: 32, description: Write data here; reads tell whether there is room}
fieldset/ITM_TER0:
  fields:
  - {name: STIMENA, bit_offset: 0, bit_size: 32, description: One bit for each port}
fieldset/ITM_TPR:
  fields:
  - {name: PRIVMASK, bit_offset: 0, bit_size: 4, description: One bit for each eight ports}
fieldset/ITM_TCR:
  fields:
  - {name: ITMENA, bit_offset: 0, bit_size: 1, description: Runs the unit}
  - {name: TSENA, bit_offset: 1, bit_size: 1, description: Adds local timestamps}
  - {name: SYNCENA, bit_offset: 2, bit_size: 1, description: Adds synchronization packets}
  - {name: TXENA, bit_offset: 3, bit_size: 1, description: Passes on the DWT's packets}
  - {name: SWOENA, bit_offset: 4, bit_size: 1, description: Counts timestamps by the trace port's clock}
  - {name: STALLENA, bit_offset: 5, bit_size: 1, description: Holds the core rather than lose packets}
  - {name: TSPRESCALE, bit_offset: 8, bit_size: 2, description: Divides the timestamp clock}
  - {name: GTSFREQ, bit_offset: 10, bit_size: 2, description: How often a global timestamp goes out}
  - {name: TRACEBUSID, bit_offset: 16, bit_size: 7, description: Names this source in the trace stream}
  - {name: BUSY, bit_offset: 23, bit_size: 1, access: Read, description: Packets are still on their way}
fieldset/INT_ATREADY:
  fields:
  - {name: ATREADY, bit_offset: 0, bit_size: 1, description: The level of ATREADY}
  - {name: AFVALID, bit_offset: 1, bit_size: 1, description: The level of AFVALID}
fieldset/INT_ATVALID:
  fields:
  - {name: ATREADY, bit_offset: 0, bit_size: 1, description: The level of ATREADY}
  - {name: AFREADY, bit_offset: 1, bit_size: 1, description: The level of AFREADY}
fieldset/ITM_ITCTRL:
  fields:
  - {name: IME, bit_offset: 0, bit_size: 1, description: The test registers drive the lines}
fieldset/CORE_DEVARCH:
  fields:
  - {name: ARCHPART, bit_offset: 0, bit_size: 12, description: Which kind of component}
  - {name: ARCHVER, bit_offset: 12, bit_size: 4, description: The version of that kind}
  - {name: REVISION, bit_offset: 16, bit_size: 4, description: The revision}
  - {name: PRESENT, bit_offset: 20, bit_size: 1, description: This register is filled in}
  - {name: ARCHITECT, bit_offset: 21, bit_size: 11, description: Who specified it}
fieldset/DEVTYPE:
  fields:
  - {name: MAJOR, bit_offset: 0, bit_size: 4, description: The broad type}
  - {name: SUB, bit_offset: 4, bit_size: 4, description: The type within MAJOR}
fieldset/PIDR4:
  fields:
  - {name: DES_2, bit_offset: 0, bit_size: 4, description: Piece 2 of the designer's code}
  - {name: SIZE, bit_offset: 4, bit_size: 4, description: It takes 2^n blocks of 4 KB}
fieldset/PIDR0:
  fields:
  - {name: PART_0, bit_offset: 0, bit_size: 8, description: Piece 0 of the part number}
fieldset/PIDR1:
  fields:
  - {name: PART_1, bit_offset: 0, bit_size: 4, description: Piece 1 of the part number}
  - {name: DES_0, bit_offset: 4, bit_size: 4, description: Piece 0 of the designer's code}
fieldset/PIDR2:
  fields:
  - {name: DES_1, bit_offset: 0, bit_size: 3, description: Piece 1 of the designer's code}
  - {name: JEDEC, bit_offset: 3, bit_size: 1, description: The designer's code is JEDEC's}
  - {name: REVISION, bit_offset: 4, bit_size: 4, description: The revision}
fieldset/PIDR3:
  fields:
  - {name: CMOD, bit_offset: 0, bit_size: 4, description: Not 0 if the licensee changed it}
  - {name: REVAND, bit_offset: 4, bit_size: 4, description: Counts late fixes}
fieldset/CIDR0:
  fields:
  - {name: PRMBL_0, bit_offset: 0, bit_size: 8, description: Piece 0 of a fixed signature}
fieldset/CIDR1:
  fields:
  - {name: PRMBL_1, bit_offset: 0, bit_size: 4, description: Piece 1 of a fixed signature}
  - {name: CLASS, bit_offset: 4, bit_size: 4, description: The class of component}
fieldset/CIDR2:
  fields:
  - {name: PRMBL_2, bit_offset: 0, bit_size: 8, description: Piece 2 of a fixed signature}
fieldset/CIDR3:
  fields:
  - {name: PRMBL_3, bit_offset: 0, bit_size: 8, description: Piece 3 of a fixed signature}
fieldset/DWT_CTRL:
  fields:
  - {name: CYCCNTENA, bit_offset: 0, bit_size: 1, description: Runs DWT_CYCCNT}
  - {name: POSTPRESET, bit_offset: 1, bit_size: 4, description: Where the sampling divider starts again}
  - {name: POSTINIT, bit_offset: 5, bit_size: 4, description: Where the sampling divider starts first}
  - {name: CYCTAP, bit_offset: 9, bit_size: 1, description: Which bit of the cycle count steps the divider}
  - {name: SYNCTAP, bit_offset: 10, bit_size: 2, description: Which bit of the cycle count paces synchronization}
  - {name: PCSAMPLENA, bit_offset: 12, bit_size: 1, description: Sends the program counter now and then}
  - {name: EXTTRCENA, bit_offset: 16, bit_size: 1, description: Traces exceptions}
  - {name: CPIEVTENA, bit_offset: 17, bit_size: 1, description: Runs the CPI counter}
  - {name: EXCEVTENA, bit_offset: 18, bit_size: 1, description: Runs the EXC counter}
  - {name: SLEEPEVTENA, bit_offset: 19, bit_size: 1, description: Runs the SLEEP counter}
  - {name: LSUEVTENA, bit_offset: 20, bit_size: 1, description: Runs the LSU counter}
  - {name: FOLDEVTENA, bit_offset: 21, bit_size: 1, description: Runs the FOLD counter}
  - {name: CYCEVTENA, bit_offset: 22, bit_size: 1, description: Sends a packet when the divider wraps}
  - {name: CYCDISS, bit_offset: 23, bit_size: 1, description: Counts no cycles in Secure state}
  - {name: NOPRFCNT, bit_offset: 24, bit_size: 1, access: Read, description: There are no profiling counters}
  - {name: NOCYCCNT, bit_offset: 25, bit_size: 1, access: Read, description: There is no cycle counter}
  - {name: NOEXTTRIG, bit_offset: 26, bit_size: 1, access: Read, description: Unused}
  - {name: NOTRCPKT, bit_offset: 27, bit_size: 1, access: Read, description: There is no tracing}
  - {name: NUMCOMP, bit_offset: 28, bit_size: 4, access: Read, description: How many watchpoints there are}
fieldset/DWT_CYCCNT:
  fields:
  - {name: CYCCNT, bit_offset: 0, bit_size: 32, description: "The count, which wraps"}
fieldset/DWT_EXCCNT:
  fields:
  - {name: EXCCNT, bit_offset: 0, bit_size: 8, description: "The count, which wraps"}
fieldset/DWT_LSUCNT:
  fields:
  - {name: LSUCNT, bit_offset: 0, bit_size: 8, description: "The count, which wraps"}
fieldset/DWT_FOLDCNT:
  fields:
  - {name: FOLDCNT, bit_offset: 0, bit_size: 8, description: "The count, which wraps"}
fieldset/DWT_FUNCTION:
  fields:
  - {name: MATCH, bit_offset: 0, bit_size: 4, description: What is compared}
  - {name: ACTION, bit_offset: 4, bit_size: 2, description: What a hit causes}
  - {name: DATAVSIZE, bit_offset: 10, bit_size: 2, description: The watched item has 2^n bytes}
  - {name: MATCHED, bit_offset: 24, bit_size: 1, access: Read, read_effect: Clear, description: There was a hit since the last read}
  - {name: ID, bit_offset: 27, bit_size: 5, access: Read, description: Which comparisons it can make}
fieldset/FP_CTRL:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1, description: The breakpoints count}
  - {name: KEY, bit_offset: 1, bit_size: 1, access: Write, write_key: 0x1, description: The key that every write carries}
  - {name: NUM_CODE_7_4_, bit_offset: 4, bit_size: 4, access: Read, description: "How many breakpoints there are, low bits"}
  - {name: NUM_LIT, bit_offset: 8, bit_size: 4, access: Read, description: How many data comparators there are}
  - {name: NUM_CODE_14_12_, bit_offset: 12, bit_size: 3, access: Read, description: "How many breakpoints there are, high bits"}
  - {name: REV, bit_offset: 28, bit_size: 4, access: Read, description: The unit's version}
fieldset/FP_REMAP:
  fields:
  - {name: REMAP, bit_offset: 5, bit_size: 24, description: The middle bits of the patch table's address}
  - {name: RMPSPT, bit_offset: 29, bit_size: 1, description: Patching exists}
fieldset/FP_COMP:
  fields:
  - {name: BE, bit_offset: 0, bit_size: 1, description: The breakpoint is set}
fieldset/ICTR:
  fields:
  - {name: INTLINESNUM, bit_offset: 0, bit_size: 4, description: "Groups of 32 interrupts, less one"}
fieldset/ACTLR:
  fields:
  - {name: DISMCYCINT, bit_offset: 0, bit_size: 1, description: Interrupts wait for long instructions to end}
  - {name: DISFOLD, bit_offset: 2, bit_size: 1, description: Issues instructions singly}
  - {name: DISOOFP, bit_offset: 9, bit_size: 1, description: Finishes floating-point instructions in order}
  - {name: FPEXCODIS, bit_offset: 10, bit_size: 1, description: Mutes the floating-point exception signals}
  - {name: DISITMATBFLUSH, bit_offset: 12, bit_size: 1, description: Ignores flush requests to the ITM}
  - {name: EXTEXCLALL, bit_offset: 29, bit_size: 1, description: Shows all exclusive accesses to the bus}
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
fieldset/NVIC_IABR:
  fields:
  - {name: ACTIVE, bit_offset: 0, bit_size: 32, description: One bit for each interrupt}
fieldset/NVIC_ITNS:
  fields:
  - {name: ITNS, bit_offset: 0, bit_size: 32, description: One bit for each interrupt}
fieldset/NVIC_IPR:
  fields:
  - {name: PRI_N, bit_offset: 4, bit_size: 4, array: {len: 4, stride: 8}, description: Lower is more urgent}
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
  - {name: RETTOBASE, bit_offset: 11, bit_size: 1, access: Read, description: No other handler waits beneath this one}
  - {name: VECTPENDING, bit_offset: 12, bit_size: 9, access: Read, description: "The exception that runs next, or 0"}
  - {name: ISRPENDING, bit_offset: 22, bit_size: 1, access: Read, description: Some peripheral interrupt is waiting}
  - {name: ISRPREEMPT, bit_offset: 23, bit_size: 1, access: Read, description: A handler will run when the debugger lets go}
  - {name: STTNS, bit_offset: 24, bit_size: 1, description: Gives a shared SysTick to Non-secure code}
  - {name: PENDSTCLR, bit_offset: 25, bit_size: 1, access: Write, write_effect: OneToClear, description: "1 withdraws SysTick"}
  - {name: PENDSTSET, bit_offset: 26, bit_size: 1, write_effect: OneToSet, description: "1 raises SysTick"}
  - {name: PENDSVCLR, bit_offset: 27, bit_size: 1, access: Write, write_effect: OneToClear, description: "1 withdraws PendSV"}
  - {name: PENDSVSET, bit_offset: 28, bit_size: 1, write_effect: OneToSet, description: "1 raises PendSV"}
  - {name: PENDNMICLR, bit_offset: 30, bit_size: 1, access: Write, write_effect: OneToClear, description: "1 withdraws the NMI"}
  - {name: PENDNMISET, bit_offset: 31, bit_size: 1, write_effect: OneToSet, description: "1 raises the NMI"}
fieldset/VTOR:
  fields:
  - {name: TBLOFF, bit_offset: 7, bit_size: 25, description: The upper bits of its address}
fieldset/AIRCR:
  fields:
  - {name: VECTCLRACTIVE, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToSet, description: Lets a debugger forget all running handlers}
  - {name: SYSRESETREQ, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToSet, description: "1 asks for a reset"}
  - {name: SYSRESETREQS, bit_offset: 3, bit_size: 1, description: Only Secure code may ask for a reset}
  - {name: PRIGROUP, bit_offset: 8, bit_size: 3, description: The highest priority bit that does not count for preemption}
  - {name: BFHFNMINS, bit_offset: 13, bit_size: 1, description: "Gives bus faults, hard faults and the NMI to Non-secure code"}
  - {name: PRIS, bit_offset: 14, bit_size: 1, description: Ranks Non-secure exceptions in the less urgent half}
  - {name: ENDIANESS, bit_offset: 15, bit_size: 1, access: Read, description: Set on a big-endian processor}
  - {name: VECTKEY, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5FA, description: The key that every write carries}
fieldset/SCR:
  fields:
  - {name: SLEEPONEXIT, bit_offset: 1, bit_size: 1, description: Sleeps again when the last handler returns}
  - {name: SLEEPDEEP, bit_offset: 2, bit_size: 1, description: Makes sleep the deep kind}
  - {name: SLEEPDEEPS, bit_offset: 3, bit_size: 1, description: Only Secure code may change SLEEPDEEP}
  - {name: SEVONPEND, bit_offset: 4, bit_size: 1, description: Lets a disabled interrupt end a wait for an event}
fieldset/CCR:
  fields:
  - {name: RES1_1, bit_offset: 0, bit_size: 1, access: Read, description: Always 1}
  - {name: USERSETMPEND, bit_offset: 1, bit_size: 1, description: Lets unprivileged code write STIR}
  - {name: UNALIGN_TRP, bit_offset: 3, bit_size: 1, description: Faults on unaligned accesses}
  - {name: DIV_0_TRP, bit_offset: 4, bit_size: 1, description: Faults on a division by 0}
  - {name: BFHFNMIGN, bit_offset: 8, bit_size: 1, description: Lets the hard fault and NMI handlers survive bus errors}
  - {name: RES1, bit_offset: 9, bit_size: 1, access: Read, description: Always 1}
  - {name: STKOFHFNMIGN, bit_offset: 10, bit_size: 1, description: Lets the hard fault and NMI handlers pass the stack limit}
  - {name: DC, bit_offset: 16, bit_size: 1, access: Read, description: A data cache is on}
  - {name: IC, bit_offset: 17, bit_size: 1, access: Read, description: An instruction cache is on}
  - {name: BP, bit_offset: 18, bit_size: 1, access: Read, description: Branch prediction is on}
fieldset/SHPR1:
  fields:
  - {name: PRI_4_3, bit_offset: 5, bit_size: 3, description: Of exception 4; lower is more urgent}
  - {name: PRI_5_3, bit_offset: 13, bit_size: 3, description: Of exception 5; lower is more urgent}
  - {name: PRI_6_3, bit_offset: 21, bit_size: 3, description: Of exception 6; lower is more urgent}
  - {name: PRI_7_3, bit_offset: 29, bit_size: 3, description: Of exception 7; lower is more urgent}
fieldset/SHPR2:
  fields:
  - {name: PRI_8, bit_offset: 0, bit_size: 8, access: Read, description: Unused}
  - {name: PRI_9, bit_offset: 8, bit_size: 8, access: Read, description: Unused}
  - {name: PRI_10, bit_offset: 16, bit_size: 8, access: Read, description: Unused}
  - {name: PRI_11_3, bit_offset: 29, bit_size: 3, description: Of exception 11; lower is more urgent}
fieldset/SHPR3:
  fields:
  - {name: PRI_12_3, bit_offset: 5, bit_size: 3, description: Of exception 12; lower is more urgent}
  - {name: PRI_13, bit_offset: 8, bit_size: 8, access: Read, description: Unused}
  - {name: PRI_14_3, bit_offset: 21, bit_size: 3, description: Of exception 14; lower is more urgent}
  - {name: PRI_15_3, bit_offset: 29, bit_size: 3, description: Of exception 15; lower is more urgent}
fieldset/SHCSR:
  fields:
  - {name: MEMFAULTACT, bit_offset: 0, bit_size: 1, description: The MEMFAULT handler is active}
  - {name: BUSFAULTACT, bit_offset: 1, bit_size: 1, description: The BUSFAULT handler is active}
  - {name: HARDFAULTACT, bit_offset: 2, bit_size: 1, description: The HARDFAULT handler is active}
  - {name: USGFAULTACT, bit_offset: 3, bit_size: 1, description: The USGFAULT handler is active}
  - {name: SECUREFAULTACT, bit_offset: 4, bit_size: 1, description: The SECUREFAULT handler is active}
  - {name: NMIACT, bit_offset: 5, bit_size: 1, description: The NMI handler is active}
  - {name: SVCALLACT, bit_offset: 7, bit_size: 1, description: The SVCALL handler is active}
  - {name: MONITORACT, bit_offset: 8, bit_size: 1, description: The MONITOR handler is active}
  - {name: PENDSVACT, bit_offset: 10, bit_size: 1, description: The PENDSV handler is active}
  - {name: SYSTICKACT, bit_offset: 11, bit_size: 1, description: The SYSTICK handler is active}
  - {name: USGFAULTPENDED, bit_offset: 12, bit_size: 1, description: USGFAULT waits to run}
  - {name: MEMFAULTPENDED, bit_offset: 13, bit_size: 1, description: MEMFAULT waits to run}
  - {name: BUSFAULTPENDED, bit_offset: 14, bit_size: 1, description: BUSFAULT waits to run}
  - {name: SVCALLPENDED, bit_offset: 15, bit_size: 1, description: SVCALL waits to run}
  - {name: MEMFAULTENA, bit_offset: 16, bit_size: 1, description: Keeps MEMFAULT from becoming a hard fault}
  - {name: BUSFAULTENA, bit_offset: 17, bit_size: 1, description: Keeps BUSFAULT from becoming a hard fault}
  - {name: USGFAULTENA, bit_offset: 18, bit_size: 1, description: Keeps USGFAULT from becoming a hard fault}
  - {name: SECUREFAULTENA, bit_offset: 19, bit_size: 1, description: Keeps SECUREFAULT from becoming a hard fault}
  - {name: SECUREFAULTPENDED, bit_offset: 20, bit_size: 1, description: SECUREFAULT waits to run}
  - {name: HARDFAULTPENDED, bit_offset: 21, bit_size: 1, description: HARDFAULT waits to run}
fieldset/CFSR:
  fields:
  - {name: MMFSR, bit_offset: 0, bit_size: 8, description: The causes of a memory fault}
  - {name: BFSR_IBUSERR, bit_offset: 8, bit_size: 1, description: The bus refused to fetch code}
  - {name: BFSR_PRECISERR, bit_offset: 9, bit_size: 1, description: The bus refused the access of the stacked instruction}
  - {name: BFSR_IMPRECISERR, bit_offset: 10, bit_size: 1, description: The bus refused an earlier store}
  - {name: BFSR_UNSTKERR, bit_offset: 11, bit_size: 1, description: The bus refused the stack on leaving a handler}
  - {name: BFSR_STKERR, bit_offset: 12, bit_size: 1, description: The bus refused the stack on entering a handler}
  - {name: BFSR_LSPERR, bit_offset: 13, bit_size: 1, description: The bus refused a late save of floating-point registers}
  - {name: BFSR_BFARVALID, bit_offset: 15, bit_size: 1, description: BFAR holds the address}
  - {name: UFSR_UNDEFINSTR, bit_offset: 16, bit_size: 1, description: The processor has no such instruction}
  - {name: UFSR_INVSTATE, bit_offset: 17, bit_size: 1, description: A jump left Thumb state}
  - {name: UFSR_INVPC, bit_offset: 18, bit_size: 1, description: A handler returned with a bad value}
  - {name: UFSR_NOCP, bit_offset: 19, bit_size: 1, description: A coprocessor is absent or off}
  - {name: UFSR_STKOF, bit_offset: 20, bit_size: 1, description: The stack passed its limit}
  - {name: UFSR_UNALIGNED, bit_offset: 24, bit_size: 1, description: An access was not aligned}
  - {name: UFSR_DIVBYZERO, bit_offset: 25, bit_size: 1, description: A division by 0 was trapped}
fieldset/HFSR:
  fields:
  - {name: VECTTBL, bit_offset: 1, bit_size: 1, description: The vector table could not be read}
  - {name: FORCED, bit_offset: 30, bit_size: 1, description: Another fault had no handler; see CFSR}
  - {name: DEBUGEVT, bit_offset: 31, bit_size: 1, description: A breakpoint was hit without a debugger}
fieldset/DFSR:
  fields:
  - {name: HALTED, bit_offset: 0, bit_size: 1, description: A halt or a single step}
  - {name: BKPT, bit_offset: 1, bit_size: 1, description: A breakpoint}
  - {name: DWTTRAP, bit_offset: 2, bit_size: 1, description: A watchpoint}
  - {name: VCATCH, bit_offset: 3, bit_size: 1, description: A caught exception}
  - {name: EXTERNAL, bit_offset: 4, bit_size: 1, description: A signal from outside the core}
fieldset/MMFAR:
  fields:
  - {name: ADDRESS, bit_offset: 0, bit_size: 32, description: Valid only while the fault's status says so}
fieldset/BFAR:
  fields:
  - {name: ADDRESS, bit_offset: 0, bit_size: 32, description: Valid only while the fault's status says so}
fieldset/ID_PFR0:
  fields:
  - {name: STATE0, bit_offset: 0, bit_size: 4, description: Arm's feature code for STATE0}
  - {name: STATE1, bit_offset: 4, bit_size: 4, description: Arm's feature code for STATE1}
fieldset/ID_PFR1:
  fields:
  - {name: SECURITY, bit_offset: 4, bit_size: 4, description: Arm's feature code for SECURITY}
  - {name: MPROGMOD, bit_offset: 8, bit_size: 4, description: Arm's feature code for MPROGMOD}
fieldset/ID_DFR0:
  fields:
  - {name: MPROFDBG, bit_offset: 20, bit_size: 4, description: Arm's feature code for MPROFDBG}
fieldset/ID_AFR0:
  fields:
  - {name: IMPDEF0, bit_offset: 0, bit_size: 4, description: Arm's feature code for IMPDEF0}
  - {name: IMPDEF1, bit_offset: 4, bit_size: 4, description: Arm's feature code for IMPDEF1}
  - {name: IMPDEF2, bit_offset: 8, bit_size: 4, description: Arm's feature code for IMPDEF2}
  - {name: IMPDEF3, bit_offset: 12, bit_size: 4, description: Arm's feature code for IMPDEF3}
fieldset/ID_MMFR0:
  fields:
  - {name: PMSA, bit_offset: 4, bit_size: 4, description: Arm's feature code for PMSA}
  - {name: OUTERSHR, bit_offset: 8, bit_size: 4, description: Arm's feature code for OUTERSHR}
  - {name: SHARELVL, bit_offset: 12, bit_size: 4, description: Arm's feature code for SHARELVL}
  - {name: TCM, bit_offset: 16, bit_size: 4, description: Arm's feature code for TCM}
  - {name: AUXREG, bit_offset: 20, bit_size: 4, description: Arm's feature code for AUXREG}
fieldset/ID_MMFR2:
  fields:
  - {name: WFISTALL, bit_offset: 24, bit_size: 4, description: Arm's feature code for WFISTALL}
fieldset/ID_MMFR3:
  fields:
  - {name: CMAINTVA, bit_offset: 0, bit_size: 4, description: Arm's feature code for CMAINTVA}
  - {name: CMAINTSW, bit_offset: 4, bit_size: 4, description: Arm's feature code for CMAINTSW}
  - {name: BPMAINT, bit_offset: 8, bit_size: 4, description: Arm's feature code for BPMAINT}
fieldset/ID_ISAR0:
  fields:
  - {name: BITCOUNT, bit_offset: 4, bit_size: 4, description: Arm's feature code for BITCOUNT}
  - {name: BITFIELD, bit_offset: 8, bit_size: 4, description: Arm's feature code for BITFIELD}
  - {name: CMPBRANCH, bit_offset: 12, bit_size: 4, description: Arm's feature code for CMPBRANCH}
  - {name: COPROC, bit_offset: 16, bit_size: 4, description: Arm's feature code for COPROC}
  - {name: DEBUG, bit_offset: 20, bit_size: 4, description: Arm's feature code for DEBUG}
  - {name: DIVIDE, bit_offset: 24, bit_size: 4, description: Arm's feature code for DIVIDE}
fieldset/ID_ISAR1:
  fields:
  - {name: EXTEND, bit_offset: 12, bit_size: 4, description: Arm's feature code for EXTEND}
  - {name: IFTHEN, bit_offset: 16, bit_size: 4, description: Arm's feature code for IFTHEN}
  - {name: IMMEDIATE, bit_offset: 20, bit_size: 4, description: Arm's feature code for IMMEDIATE}
  - {name: INTERWORK, bit_offset: 24, bit_size: 4, description: Arm's feature code for INTERWORK}
fieldset/ID_ISAR2:
  fields:
  - {name: LOADSTORE, bit_offset: 0, bit_size: 4, description: Arm's feature code for LOADSTORE}
  - {name: MEMHINT, bit_offset: 4, bit_size: 4, description: Arm's feature code for MEMHINT}
  - {name: MULTIACCESSINT, bit_offset: 8, bit_size: 4, description: Arm's feature code for MULTIACCESSINT}
  - {name: MULT, bit_offset: 12, bit_size: 4, description: Arm's feature code for MULT}
  - {name: MULTS, bit_offset: 16, bit_size: 4, description: Arm's feature code for MULTS}
  - {name: MULTU, bit_offset: 20, bit_size: 4, description: Arm's feature code for MULTU}
  - {name: REVERSAL, bit_offset: 28, bit_size: 4, description: Arm's feature code for REVERSAL}
fieldset/ID_ISAR3:
  fields:
  - {name: SATURATE, bit_offset: 0, bit_size: 4, description: Arm's feature code for SATURATE}
  - {name: SIMD, bit_offset: 4, bit_size: 4, description: Arm's feature code for SIMD}
  - {name: SVC, bit_offset: 8, bit_size: 4, description: Arm's feature code for SVC}
  - {name: SYNCHPRIM, bit_offset: 12, bit_size: 4, description: Arm's feature code for SYNCHPRIM}
  - {name: TABBRANCH, bit_offset: 16, bit_size: 4, description: Arm's feature code for TABBRANCH}
  - {name: T32COPY, bit_offset: 20, bit_size: 4, description: Arm's feature code for T32COPY}
  - {name: TRUENOP, bit_offset: 24, bit_size: 4, description: Arm's feature code for TRUENOP}
fieldset/ID_ISAR4:
  fields:
  - {name: UNPRIV, bit_offset: 0, bit_size: 4, description: Arm's feature code for UNPRIV}
  - {name: WITHSHIFTS, bit_offset: 4, bit_size: 4, description: Arm's feature code for WITHSHIFTS}
  - {name: WRITEBACK, bit_offset: 8, bit_size: 4, description: Arm's feature code for WRITEBACK}
  - {name: BARRIER, bit_offset: 16, bit_size: 4, description: Arm's feature code for BARRIER}
  - {name: SYNCPRIM_FRAC, bit_offset: 20, bit_size: 4, description: Arm's feature code for SYNCPRIM_FRAC}
  - {name: PSR_M, bit_offset: 24, bit_size: 4, description: Arm's feature code for PSR_M}
fieldset/CTR:
  fields:
  - {name: IMINLINE, bit_offset: 0, bit_size: 4, description: An instruction line has at least 2^n words}
  - {name: RES1_1, bit_offset: 14, bit_size: 2, description: Always 1}
  - {name: DMINLINE, bit_offset: 16, bit_size: 4, description: A data line has at least 2^n words}
  - {name: ERG, bit_offset: 20, bit_size: 4, description: An exclusive access reserves at most 2^n words}
  - {name: CWG, bit_offset: 24, bit_size: 4, description: A write-back covers at most 2^n words}
  - {name: RES1, bit_offset: 31, bit_size: 1, description: Always 1}
fieldset/CPACR:
  fields:
  - {name: CP0, bit_offset: 0, bit_size: 2, description: "Coprocessor 0: 0 nobody, 1 privileged code, 3 all code"}
  - {name: CP1, bit_offset: 2, bit_size: 2, description: "Coprocessor 1: 0 nobody, 1 privileged code, 3 all code"}
  - {name: CP2, bit_offset: 4, bit_size: 2, description: "Coprocessor 2: 0 nobody, 1 privileged code, 3 all code"}
  - {name: CP3, bit_offset: 6, bit_size: 2, description: "Coprocessor 3: 0 nobody, 1 privileged code, 3 all code"}
  - {name: CP4, bit_offset: 8, bit_size: 2, description: "Coprocessor 4: 0 nobody, 1 privileged code, 3 all code"}
  - {name: CP5, bit_offset: 10, bit_size: 2, description: "Coprocessor 5: 0 nobody, 1 privileged code, 3 all code"}
  - {name: CP6, bit_offset: 12, bit_size: 2, description: "Coprocessor 6: 0 nobody, 1 privileged code, 3 all code"}
  - {name: CP7, bit_offset: 14, bit_size: 2, description: "Coprocessor 7: 0 nobody, 1 privileged code, 3 all code"}
  - {name: CP10, bit_offset: 20, bit_size: 2, description: "The floating-point unit: 0 nobody, 1 privileged code, 3 all code"}
  - {name: CP11, bit_offset: 22, bit_size: 2, description: Has to equal CP10}
fieldset/NSACR:
  fields:
  - {name: CP0, bit_offset: 0, bit_size: 1, description: Coprocessor 0}
  - {name: CP1, bit_offset: 1, bit_size: 1, description: Coprocessor 1}
  - {name: CP2, bit_offset: 2, bit_size: 1, description: Coprocessor 2}
  - {name: CP3, bit_offset: 3, bit_size: 1, description: Coprocessor 3}
  - {name: CP4, bit_offset: 4, bit_size: 1, description: Coprocessor 4}
  - {name: CP5, bit_offset: 5, bit_size: 1, description: Coprocessor 5}
  - {name: CP6, bit_offset: 6, bit_size: 1, description: Coprocessor 6}
  - {name: CP7, bit_offset: 7, bit_size: 1, description: Coprocessor 7}
  - {name: CP10, bit_offset: 10, bit_size: 1, description: The floating-point unit}
  - {name: CP11, bit_offset: 11, bit_size: 1, description: Has to equal CP10}
fieldset/MPU_TYPE:
  fields:
  - {name: SEPARATE, bit_offset: 0, bit_size: 1, description: Code and data have regions of their own}
  - {name: DREGION, bit_offset: 8, bit_size: 8, description: How many regions there are}
fieldset/MPU_CTRL:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1, description: Checks accesses against the regions}
  - {name: HFNMIENA, bit_offset: 1, bit_size: 1, description: Also checks in the hard fault and NMI handlers}
  - {name: PRIVDEFENA, bit_offset: 2, bit_size: 1, description: Lets privileged code reach what no region covers}
fieldset/MPU_RNR:
  fields:
  - {name: REGION, bit_offset: 0, bit_size: 3, description: Its number}
fieldset/MPU_RBAR:
  fields:
  - {name: XN, bit_offset: 0, bit_size: 1, description: No code may run here}
  - {name: AP, bit_offset: 1, bit_size: 2, description: Who may read and write}
  - {name: SH, bit_offset: 3, bit_size: 2, description: With whom the memory is shared}
  - {name: BASE, bit_offset: 5, bit_size: 27, description: The upper bits of the first address}
fieldset/MPU_RLAR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: The region counts}
  - {name: ATTRINDX, bit_offset: 1, bit_size: 3, description: Which attribute of MPU_MAIR0 and MPU_MAIR1 applies}
  - {name: LIMIT, bit_offset: 5, bit_size: 27, description: The upper bits of the last address}
fieldset/MPU_MAIR0:
  fields:
  - {name: ATTR0, bit_offset: 0, bit_size: 8, description: The type for ATTRINDX 0}
  - {name: ATTR1, bit_offset: 8, bit_size: 8, description: The type for ATTRINDX 1}
  - {name: ATTR2, bit_offset: 16, bit_size: 8, description: The type for ATTRINDX 2}
  - {name: ATTR3, bit_offset: 24, bit_size: 8, description: The type for ATTRINDX 3}
fieldset/MPU_MAIR1:
  fields:
  - {name: ATTR4, bit_offset: 0, bit_size: 8, description: The type for ATTRINDX 4}
  - {name: ATTR5, bit_offset: 8, bit_size: 8, description: The type for ATTRINDX 5}
  - {name: ATTR6, bit_offset: 16, bit_size: 8, description: The type for ATTRINDX 6}
  - {name: ATTR7, bit_offset: 24, bit_size: 8, description: The type for ATTRINDX 7}
fieldset/SAU_CTRL:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1, description: The regions count}
  - {name: ALLNS, bit_offset: 1, bit_size: 1, description: "While off, all memory is Non-secure"}
fieldset/SAU_TYPE:
  fields:
  - {name: SREGION, bit_offset: 0, bit_size: 8, description: How many regions there are}
fieldset/SAU_RNR:
  fields:
  - {name: REGION, bit_offset: 0, bit_size: 8, description: Its number}
fieldset/SAU_RBAR:
  fields:
  - {name: BADDR, bit_offset: 5, bit_size: 27, description: The upper bits of the first address}
fieldset/SAU_RLAR:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1, description: The region counts}
  - {name: NSC, bit_offset: 1, bit_size: 1, description: "It is Secure, with entry points for Non-secure code"}
  - {name: LADDR, bit_offset: 5, bit_size: 27, description: The upper bits of the last address}
fieldset/SFSR:
  fields:
  - {name: INVEP, bit_offset: 0, bit_size: 1, description: Secure code was entered at no entry point}
  - {name: INVIS, bit_offset: 1, bit_size: 1, description: A stacked signature was wrong}
  - {name: INVER, bit_offset: 2, bit_size: 1, description: A handler returned with a bad value}
  - {name: AUVIOL, bit_offset: 3, bit_size: 1, description: Non-secure code touched Secure memory}
  - {name: INVTRAN, bit_offset: 4, bit_size: 1, description: A plain branch left Secure code}
  - {name: LSPERR, bit_offset: 5, bit_size: 1, description: A late save of floating-point registers was refused}
  - {name: SFARVALID, bit_offset: 6, bit_size: 1, description: SFAR holds the address}
  - {name: LSERR, bit_offset: 7, bit_size: 1, description: Late saving was in a wrong state}
fieldset/SFAR:
  fields:
  - {name: ADDRESS, bit_offset: 0, bit_size: 32, description: Valid only while the fault's status says so}
fieldset/DHCSR:
  fields:
  - {name: C_DEBUGEN, bit_offset: 0, bit_size: 1, description: Halting is allowed}
  - {name: C_HALT, bit_offset: 1, bit_size: 1, description: Stops the core}
  - {name: C_STEP, bit_offset: 2, bit_size: 1, description: Runs one instruction at a time}
  - {name: C_MASKINTS, bit_offset: 3, bit_size: 1, description: Holds interrupts back while debugging}
  - {name: C_SNAPSTALL, bit_offset: 5, bit_size: 1, description: Abandons a stuck access in order to halt}
  - {name: S_REGRDY, bit_offset: 16, bit_size: 1, access: Read, description: The transfer through DCRDR is over}
  - {name: S_HALT, bit_offset: 17, bit_size: 1, access: Read, description: The core is stopped}
  - {name: S_SLEEP, bit_offset: 18, bit_size: 1, access: Read, description: The core sleeps}
  - {name: S_LOCKUP, bit_offset: 19, bit_size: 1, access: Read, description: The core has locked up}
  - {name: S_SDE, bit_offset: 20, bit_size: 1, access: Read, description: Secure code may be debugged}
  - {name: S_RETIRE_ST, bit_offset: 24, bit_size: 1, access: Read, read_effect: Clear, description: An instruction finished since the last read}
  - {name: S_RESET_ST, bit_offset: 25, bit_size: 1, access: Read, read_effect: Clear, description: There was a reset since the last read}
  - {name: S_RESTART_ST, bit_offset: 26, bit_size: 1, access: Read, read_effect: Clear, description: The core resumed since the last read}
  - {name: DBGKEY, bit_offset: 16, bit_size: 16, access: Write, write_key: 0xA05F, description: The key that every write carries}
fieldset/DCRSR:
  fields:
  - {name: REGSEL, bit_offset: 0, bit_size: 7, description: Which register}
  - {name: REGWNR, bit_offset: 16, bit_size: 1, description: "1 writes it, 0 reads it"}
fieldset/DCRDR:
  fields:
  - {name: DBGTMP, bit_offset: 0, bit_size: 32, description: The value}
fieldset/DEMCR:
  fields:
  - {name: VC_CORERESET, bit_offset: 0, bit_size: 1, description: Halts after a reset}
  - {name: VC_MMERR, bit_offset: 4, bit_size: 1, description: Halts on a memory fault}
  - {name: VC_NOCPERR, bit_offset: 5, bit_size: 1, description: Halts on use of a missing coprocessor}
  - {name: VC_CHKERR, bit_offset: 6, bit_size: 1, description: Halts on a trapped division or alignment}
  - {name: VC_STATERR, bit_offset: 7, bit_size: 1, description: Halts on a bad instruction or state}
  - {name: VC_BUSERR, bit_offset: 8, bit_size: 1, description: Halts on a bus fault}
  - {name: VC_INTERR, bit_offset: 9, bit_size: 1, description: Halts on a fault in entering or leaving a handler}
  - {name: VC_HARDERR, bit_offset: 10, bit_size: 1, description: Halts on a hard fault}
  - {name: VC_SFERR, bit_offset: 11, bit_size: 1, description: Halts on a security fault}
  - {name: MON_EN, bit_offset: 16, bit_size: 1, description: Lets the debug monitor run}
  - {name: MON_PEND, bit_offset: 17, bit_size: 1, description: The debug monitor waits to run}
  - {name: MON_STEP, bit_offset: 18, bit_size: 1, description: Steps under the debug monitor}
  - {name: MON_REQ, bit_offset: 19, bit_size: 1, description: A flag for the monitor's own use}
  - {name: SDME, bit_offset: 20, bit_size: 1, access: Read, description: The monitor is Secure}
  - {name: TRCENA, bit_offset: 24, bit_size: 1, description: Turns on the DWT and the ITM}
fieldset/DSCSR:
  fields:
  - {name: SBRSELEN, bit_offset: 0, bit_size: 1, description: "SBRSEL chooses, and not the core's state"}
  - {name: SBRSEL, bit_offset: 1, bit_size: 1, description: "1 shows the Secure registers"}
  - {name: CDS, bit_offset: 16, bit_size: 1, description: The core is in Secure state}
  - {name: CDSKEY, bit_offset: 17, bit_size: 1, description: "1 keeps this write from changing CDS"}
fieldset/STIR:
  fields:
  - {name: INTID, bit_offset: 0, bit_size: 9, description: The number of the interrupt}
fieldset/FPCCR:
  fields:
  - {name: LSPACT, bit_offset: 0, bit_size: 1, description: "Room is reserved, and the save is still owed"}
  - {name: USER, bit_offset: 1, bit_size: 1, description: Unprivileged code reserved the room}
  - {name: S, bit_offset: 2, bit_size: 1, description: Secure code reserved the room}
  - {name: THREAD, bit_offset: 3, bit_size: 1, description: The room was reserved outside any handler}
  - {name: HFRDY, bit_offset: 4, bit_size: 1, description: The HF handler could have run when the room was reserved}
  - {name: MMRDY, bit_offset: 5, bit_size: 1, description: The MM handler could have run when the room was reserved}
  - {name: BFRDY, bit_offset: 6, bit_size: 1, description: The BF handler could have run when the room was reserved}
  - {name: SFRDY, bit_offset: 7, bit_size: 1, description: The SF handler could have run when the room was reserved}
  - {name: MONRDY, bit_offset: 8, bit_size: 1, description: The MON handler could have run when the room was reserved}
  - {name: SPLIMVIOL, bit_offset: 9, bit_size: 1, description: The room passes the stack limit}
  - {name: UFRDY, bit_offset: 10, bit_size: 1, description: The UF handler could have run when the room was reserved}
  - {name: TS, bit_offset: 26, bit_size: 1, description: Hides the registers from Non-secure handlers}
  - {name: CLRONRETS, bit_offset: 27, bit_size: 1, description: Only Secure code may change CLRONRET}
  - {name: CLRONRET, bit_offset: 28, bit_size: 1, description: Wipes scratch registers when a handler returns}
  - {name: LSPENS, bit_offset: 29, bit_size: 1, description: Only Secure code may change LSPEN}
  - {name: LSPEN, bit_offset: 30, bit_size: 1, description: Saves only once a handler uses floating point}
  - {name: ASPEN, bit_offset: 31, bit_size: 1, description: "Notes each use of floating point, so that it gets saved"}
fieldset/FPCAR:
  fields:
  - {name: ADDRESS, bit_offset: 3, bit_size: 29, description: The upper bits of that place on the stack}
fieldset/FPDSCR:
  fields:
  - {name: RMODE, bit_offset: 22, bit_size: 2, description: The rounding}
  - {name: FZ, bit_offset: 24, bit_size: 1, description: Tiny numbers become 0}
  - {name: DN, bit_offset: 25, bit_size: 1, description: All NaNs become the standard one}
  - {name: AHP, bit_offset: 26, bit_size: 1, description: Half precision has Arm's own format}
fieldset/MVFR0:
  fields:
  - {name: SIMDREG, bit_offset: 0, bit_size: 4, description: Arm's feature code for SIMDREG}
  - {name: FPSP, bit_offset: 4, bit_size: 4, description: Arm's feature code for FPSP}
  - {name: FPDP, bit_offset: 8, bit_size: 4, description: Arm's feature code for FPDP}
  - {name: FPDIVIDE, bit_offset: 16, bit_size: 4, description: Arm's feature code for FPDIVIDE}
  - {name: FPSQRT, bit_offset: 20, bit_size: 4, description: Arm's feature code for FPSQRT}
  - {name: FPROUND, bit_offset: 28, bit_size: 4, description: Arm's feature code for FPROUND}
fieldset/MVFR1:
  fields:
  - {name: FPFTZ, bit_offset: 0, bit_size: 4, description: Arm's feature code for FPFTZ}
  - {name: FPDNAN, bit_offset: 4, bit_size: 4, description: Arm's feature code for FPDNAN}
  - {name: FPHP, bit_offset: 24, bit_size: 4, description: Arm's feature code for FPHP}
  - {name: FMAC, bit_offset: 28, bit_size: 4, description: Arm's feature code for FMAC}
fieldset/MVFR2:
  fields:
  - {name: FPMISC, bit_offset: 4, bit_size: 4, description: Arm's feature code for FPMISC}
fieldset/TRCPRGCTLR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1, description: Runs the trace unit}
fieldset/TRCSTATR:
  fields:
  - {name: IDLE, bit_offset: 0, bit_size: 1, description: It does nothing}
  - {name: PMSTABLE, bit_offset: 1, bit_size: 1, description: Its registers have settled}
fieldset/TRCCONFIGR:
  fields:
  - {name: BB, bit_offset: 3, bit_size: 1, description: The target of every branch}
  - {name: CCI, bit_offset: 4, bit_size: 1, description: Cycle counts}
  - {name: COND, bit_offset: 5, bit_size: 6, description: Conditional instructions}
  - {name: TS, bit_offset: 11, bit_size: 1, description: Timestamps}
  - {name: RS, bit_offset: 12, bit_size: 1, description: Shortens returns with a stack}
fieldset/TRCEVENTCTL0R:
  fields:
  - {name: SEL0, bit_offset: 0, bit_size: 3, description: The resource of event 0}
  - {name: TYPE0, bit_offset: 7, bit_size: 1, description: Event 0 takes a pair of resources}
  - {name: SEL1, bit_offset: 8, bit_size: 3, description: The resource of event 1}
  - {name: TYPE1, bit_offset: 15, bit_size: 1, description: Event 1 takes a pair of resources}
fieldset/TRCEVENTCTL1R:
  fields:
  - {name: INSTEN0, bit_offset: 0, bit_size: 1, description: Puts event 0 into the trace}
  - {name: INSTEN1, bit_offset: 1, bit_size: 1, description: Puts event 1 into the trace}
  - {name: ATB, bit_offset: 11, bit_size: 1, description: Sends a trigger on the trace bus}
  - {name: LPOVERRIDE, bit_offset: 12, bit_size: 1, description: Keeps tracing while the core sleeps}
fieldset/TRCSTALLCTLR:
  fields:
  - {name: LEVEL, bit_offset: 2, bit_size: 2, description: How early it is slowed}
  - {name: ISTALL, bit_offset: 8, bit_size: 1, description: Allows slowing}
  - {name: INSTPRIORITY, bit_offset: 10, bit_size: 1, access: Read, description: Unused}
fieldset/TRCTSCTLR:
  fields:
  - {name: SEL0, bit_offset: 0, bit_size: 2, description: The resource of event 0}
  - {name: TYPE0, bit_offset: 7, bit_size: 1, description: Event 0 takes a pair of resources}
fieldset/TRCSYNCPR:
  fields:
  - {name: PERIOD, bit_offset: 0, bit_size: 5, description: Every 2^n bytes}
fieldset/TRCCCCTLR:
  fields:
  - {name: THRESHOLD, bit_offset: 0, bit_size: 12, description: The fewest cycles between two}
fieldset/TRCVICTLR:
  fields:
  - {name: SEL0, bit_offset: 0, bit_size: 2, description: The resource of event 0}
  - {name: TYPE0, bit_offset: 7, bit_size: 1, description: Event 0 takes a pair of resources}
  - {name: SSSTATUS, bit_offset: 9, bit_size: 1, description: Tracing has been started}
  - {name: TRCRESET, bit_offset: 10, bit_size: 1, description: Resets are always traced}
  - {name: TRCERR, bit_offset: 11, bit_size: 1, description: System errors are always traced}
  - {name: EXLEVEL_S0, bit_offset: 16, bit_size: 1, description: Leaves out Secure level 0}
  - {name: EXLEVEL_S3, bit_offset: 19, bit_size: 1, description: Leaves out Secure level 3}
fieldset/TRCCNTRLDVR0:
  fields:
  - {name: VALUE, bit_offset: 0, bit_size: 16, description: The count}
fieldset/TRCIDR8:
  fields:
  - {name: MAXSPEC, bit_offset: 0, bit_size: 32, description: Arm's feature code for MAXSPEC}
fieldset/TRCIDR9:
  fields:
  - {name: NUMP0KEY, bit_offset: 0, bit_size: 32, description: Arm's feature code for NUMP0KEY}
fieldset/TRCIDR10:
  fields:
  - {name: NUMP1KEY, bit_offset: 0, bit_size: 32, description: Arm's feature code for NUMP1KEY}
fieldset/TRCIDR11:
  fields:
  - {name: NUMP1SPC, bit_offset: 0, bit_size: 32, description: Arm's feature code for NUMP1SPC}
fieldset/TRCIDR12:
  fields:
  - {name: NUMCONDKEY, bit_offset: 0, bit_size: 32, description: Arm's feature code for NUMCONDKEY}
fieldset/TRCIDR13:
  fields:
  - {name: NUMCONDSPC, bit_offset: 0, bit_size: 32, description: Arm's feature code for NUMCONDSPC}
fieldset/TRCIMSPEC:
  fields:
  - {name: SUPPORT, bit_offset: 0, bit_size: 4, description: Arm's feature code for SUPPORT}
fieldset/TRCIDR0:
  fields:
  - {name: RES1, bit_offset: 0, bit_size: 1, description: Arm's feature code for RES1}
  - {name: INSTP0, bit_offset: 1, bit_size: 2, description: Arm's feature code for INSTP0}
  - {name: TRCDATA, bit_offset: 3, bit_size: 2, description: Arm's feature code for TRCDATA}
  - {name: TRCBB, bit_offset: 5, bit_size: 1, description: Arm's feature code for TRCBB}
  - {name: TRCCOND, bit_offset: 6, bit_size: 1, description: Arm's feature code for TRCCOND}
  - {name: TRCCCI, bit_offset: 7, bit_size: 1, description: Arm's feature code for TRCCCI}
  - {name: RETSTACK, bit_offset: 9, bit_size: 1, description: Arm's feature code for RETSTACK}
  - {name: NUMEVENT, bit_offset: 10, bit_size: 2, description: Arm's feature code for NUMEVENT}
  - {name: CONDTYPE, bit_offset: 12, bit_size: 2, description: Arm's feature code for CONDTYPE}
  - {name: QFILT, bit_offset: 14, bit_size: 1, description: Arm's feature code for QFILT}
  - {name: QSUPP, bit_offset: 15, bit_size: 2, description: Arm's feature code for QSUPP}
  - {name: TRCEXDATA, bit_offset: 17, bit_size: 1, description: Arm's feature code for TRCEXDATA}
  - {name: TSSIZE, bit_offset: 24, bit_size: 5, description: Arm's feature code for TSSIZE}
  - {name: COMMOPT, bit_offset: 29, bit_size: 1, description: Arm's feature code for COMMOPT}
fieldset/TRCIDR1:
  fields:
  - {name: REVISION, bit_offset: 0, bit_size: 4, description: Arm's feature code for REVISION}
  - {name: TRCARCHMIN, bit_offset: 4, bit_size: 4, description: Arm's feature code for TRCARCHMIN}
  - {name: TRCARCHMAJ, bit_offset: 8, bit_size: 4, description: Arm's feature code for TRCARCHMAJ}
  - {name: RES1, bit_offset: 12, bit_size: 4, description: Arm's feature code for RES1}
  - {name: DESIGNER, bit_offset: 24, bit_size: 8, description: Arm's feature code for DESIGNER}
fieldset/TRCIDR2:
  fields:
  - {name: IASIZE, bit_offset: 0, bit_size: 5, description: Arm's feature code for IASIZE}
  - {name: CIDSIZE, bit_offset: 5, bit_size: 5, description: Arm's feature code for CIDSIZE}
  - {name: VMIDSIZE, bit_offset: 10, bit_size: 5, description: Arm's feature code for VMIDSIZE}
  - {name: DASIZE, bit_offset: 15, bit_size: 5, description: Arm's feature code for DASIZE}
  - {name: DVSIZE, bit_offset: 20, bit_size: 5, description: Arm's feature code for DVSIZE}
  - {name: CCSIZE, bit_offset: 25, bit_size: 4, description: Arm's feature code for CCSIZE}
fieldset/TRCIDR3:
  fields:
  - {name: CCITMIN, bit_offset: 0, bit_size: 12, description: Arm's feature code for CCITMIN}
  - {name: EXLEVEL_S, bit_offset: 16, bit_size: 4, description: Arm's feature code for EXLEVEL_S}
  - {name: EXLEVEL_NS, bit_offset: 20, bit_size: 4, description: Arm's feature code for EXLEVEL_NS}
  - {name: TRCERR, bit_offset: 24, bit_size: 1, description: Arm's feature code for TRCERR}
  - {name: SYNCPR, bit_offset: 25, bit_size: 1, description: Arm's feature code for SYNCPR}
  - {name: STALLCTL, bit_offset: 26, bit_size: 1, description: Arm's feature code for STALLCTL}
  - {name: SYSSTALL, bit_offset: 27, bit_size: 1, description: Arm's feature code for SYSSTALL}
  - {name: NUMPROC, bit_offset: 28, bit_size: 3, description: Arm's feature code for NUMPROC}
  - {name: NOOVERFLOW, bit_offset: 31, bit_size: 1, description: Arm's feature code for NOOVERFLOW}
fieldset/TRCIDR4:
  fields:
  - {name: NUMACPAIRS, bit_offset: 0, bit_size: 4, description: Arm's feature code for NUMACPAIRS}
  - {name: NUMDVC, bit_offset: 4, bit_size: 4, description: Arm's feature code for NUMDVC}
  - {name: SUPPDAC, bit_offset: 8, bit_size: 1, description: Arm's feature code for SUPPDAC}
  - {name: NUMPC, bit_offset: 12, bit_size: 4, description: Arm's feature code for NUMPC}
  - {name: NUMRSPAIR, bit_offset: 16, bit_size: 4, description: Arm's feature code for NUMRSPAIR}
  - {name: NUMSSCC, bit_offset: 20, bit_size: 4, description: Arm's feature code for NUMSSCC}
  - {name: NUMCIDC, bit_offset: 24, bit_size: 4, description: Arm's feature code for NUMCIDC}
  - {name: NUMVMIDC, bit_offset: 28, bit_size: 4, description: Arm's feature code for NUMVMIDC}
fieldset/TRCIDR5:
  fields:
  - {name: NUMEXTIN, bit_offset: 0, bit_size: 9, description: Arm's feature code for NUMEXTIN}
  - {name: NUMEXTINSEL, bit_offset: 9, bit_size: 3, description: Arm's feature code for NUMEXTINSEL}
  - {name: TRACEIDSIZE, bit_offset: 16, bit_size: 6, description: Arm's feature code for TRACEIDSIZE}
  - {name: ATBTRIG, bit_offset: 22, bit_size: 1, description: Arm's feature code for ATBTRIG}
  - {name: LPOVERRIDE, bit_offset: 23, bit_size: 1, description: Arm's feature code for LPOVERRIDE}
  - {name: NUMSEQSTATE, bit_offset: 25, bit_size: 3, description: Arm's feature code for NUMSEQSTATE}
  - {name: NUMCNTR, bit_offset: 28, bit_size: 3, description: Arm's feature code for NUMCNTR}
  - {name: REDFUNCNTR, bit_offset: 31, bit_size: 1, description: Arm's feature code for REDFUNCNTR}
fieldset/TRCRSCTLR:
  fields:
  - {name: SELECT, bit_offset: 0, bit_size: 8, description: "Members of the group, one bit each"}
  - {name: GROUP, bit_offset: 16, bit_size: 3, description: The kind of resource}
  - {name: INV, bit_offset: 20, bit_size: 1, description: Negates this resource}
  - {name: PAIRINV, bit_offset: 21, bit_size: 1, description: Negates the pair}
fieldset/TRCSSCSR:
  fields:
  - {name: INST, bit_offset: 0, bit_size: 1, access: Read, description: Unused}
  - {name: DA, bit_offset: 1, bit_size: 1, access: Read, description: Unused}
  - {name: DV, bit_offset: 2, bit_size: 1, access: Read, description: Unused}
  - {name: PC, bit_offset: 3, bit_size: 1, access: Read, description: It takes the core's comparators}
  - {name: STATUS, bit_offset: 31, bit_size: 1, description: It has fired}
fieldset/TRCSSPCICR:
  fields:
  - {name: PC, bit_offset: 0, bit_size: 4, description: One bit for each of the core's comparators}
fieldset/TRCPDCR:
  fields:
  - {name: PU, bit_offset: 3, bit_size: 1, description: Asks for power}
fieldset/TRCPDSR:
  fields:
  - {name: POWER, bit_offset: 0, bit_size: 1, description: It has power}
  - {name: STICKYPD, bit_offset: 1, bit_size: 1, description: "It has lost power, and its settings with it"}
  - {name: OSLK, bit_offset: 5, bit_size: 1, description: It is locked}
fieldset/TRCITATBIDR:
  fields:
  - {name: ID, bit_offset: 0, bit_size: 7, description: The level of ID}
fieldset/TRCITIATBINR:
  fields:
  - {name: ATREADYM, bit_offset: 0, bit_size: 1, description: The level of ATREADYM}
  - {name: AFVALIDM, bit_offset: 1, bit_size: 1, description: The level of AFVALIDM}
fieldset/TRCITIATBOUTR:
  fields:
  - {name: ATVALID, bit_offset: 0, bit_size: 1, description: The level of ATVALID}
  - {name: AFREADY, bit_offset: 1, bit_size: 1, description: The level of AFREADY}
fieldset/TRCCLAIMSET:
  fields:
  - {name: SET0, bit_offset: 0, bit_size: 1, description: Flag 0}
  - {name: SET1, bit_offset: 1, bit_size: 1, description: Flag 1}
  - {name: SET2, bit_offset: 2, bit_size: 1, description: Flag 2}
  - {name: SET3, bit_offset: 3, bit_size: 1, description: Flag 3}
fieldset/TRCCLAIMCLR:
  fields:
  - {name: CLR0, bit_offset: 0, bit_size: 1, description: Flag 0}
  - {name: CLR1, bit_offset: 1, bit_size: 1, description: Flag 1}
  - {name: CLR2, bit_offset: 2, bit_size: 1, description: Flag 2}
  - {name: CLR3, bit_offset: 3, bit_size: 1, description: Flag 3}
fieldset/TRCAUTHSTATUS:
  fields:
  - {name: NSID, bit_offset: 0, bit_size: 2, description: Halting Non-secure code}
  - {name: NSNID, bit_offset: 2, bit_size: 2, description: Tracing Non-secure code}
  - {name: SID, bit_offset: 4, bit_size: 2, description: Halting Secure code}
  - {name: SNID, bit_offset: 6, bit_size: 2, description: Tracing Secure code}
fieldset/TRCDEVARCH:
  fields:
  - {name: ARCHID, bit_offset: 0, bit_size: 16, description: Which kind of component}
  - {name: REVISION, bit_offset: 16, bit_size: 4, description: The revision}
  - {name: PRESENT, bit_offset: 20, bit_size: 1, description: This register is filled in}
  - {name: ARCHITECT, bit_offset: 21, bit_size: 11, description: Who specified it}
fieldset/TRCPIDR1:
  fields:
  - {name: PART_0, bit_offset: 0, bit_size: 4, description: Piece 0 of the part number}
  - {name: DES_0, bit_offset: 4, bit_size: 4, description: Piece 0 of the designer's code}
fieldset/TRCPIDR2:
  fields:
  - {name: DES_0, bit_offset: 0, bit_size: 3, description: Piece 0 of the designer's code}
  - {name: JEDEC, bit_offset: 3, bit_size: 1, description: The designer's code is JEDEC's}
  - {name: REVISION, bit_offset: 4, bit_size: 4, description: The revision}
fieldset/CTICONTROL:
  fields:
  - {name: GLBEN, bit_offset: 0, bit_size: 1, description: Triggers and channels are connected}
fieldset/CTIINTACK:
  fields:
  - {name: INTACK, bit_offset: 0, bit_size: 8, description: One bit for each trigger}
fieldset/CTIAPPSET:
  fields:
  - {name: APPSET, bit_offset: 0, bit_size: 4, description: One bit for each channel}
fieldset/CTIAPPCLEAR:
  fields:
  - {name: APPCLEAR, bit_offset: 0, bit_size: 4, description: One bit for each channel}
fieldset/CTIAPPPULSE:
  fields:
  - {name: APPULSE, bit_offset: 0, bit_size: 4, description: One bit for each channel}
fieldset/CTIINEN:
  fields:
  - {name: TRIGINEN, bit_offset: 0, bit_size: 4, description: One bit for each channel}
fieldset/CTIOUTEN:
  fields:
  - {name: TRIGOUTEN, bit_offset: 0, bit_size: 4, description: One bit for each channel}
fieldset/CTITRIGINSTATUS:
  fields:
  - {name: TRIGINSTATUS, bit_offset: 0, bit_size: 8, description: One bit for each trigger}
fieldset/CTITRIGOUTSTATUS:
  fields:
  - {name: TRIGOUTSTATUS, bit_offset: 0, bit_size: 8, description: One bit for each trigger}
fieldset/CTICHINSTATUS:
  fields:
  - {name: CTICHOUTSTATUS, bit_offset: 0, bit_size: 4, description: One bit for each channel}
fieldset/CTIGATE:
  fields:
  - {name: CTIGATEEN0, bit_offset: 0, bit_size: 1, description: Lets channel 0 out}
  - {name: CTIGATEEN1, bit_offset: 1, bit_size: 1, description: Lets channel 1 out}
  - {name: CTIGATEEN2, bit_offset: 2, bit_size: 1, description: Lets channel 2 out}
  - {name: CTIGATEEN3, bit_offset: 3, bit_size: 1, description: Lets channel 3 out}
fieldset/ITCHOUT:
  fields:
  - {name: CTCHOUT, bit_offset: 0, bit_size: 4, description: One bit for each line}
fieldset/ITTRIGOUT:
  fields:
  - {name: CTTRIGOUT, bit_offset: 0, bit_size: 8, description: One bit for each line}
fieldset/ITCHIN:
  fields:
  - {name: CTCHIN, bit_offset: 0, bit_size: 4, description: One bit for each line}
fieldset/ITCTRL:
  fields:
  - {name: IME, bit_offset: 0, bit_size: 1, description: The test registers drive the lines}
fieldset/DEVARCH:
  fields:
  - {name: ARCHID, bit_offset: 0, bit_size: 16, description: Which kind of component}
  - {name: REVISION, bit_offset: 16, bit_size: 4, description: The revision}
  - {name: PRESENT, bit_offset: 20, bit_size: 1, description: This register is filled in}
  - {name: ARCHITECT, bit_offset: 21, bit_size: 11, description: Who specified it}
fieldset/DEVID:
  fields:
  - {name: EXTMUXNUM, bit_offset: 0, bit_size: 5, description: How many multiplexers}
  - {name: NUMTRIG, bit_offset: 8, bit_size: 8, description: How many triggers}
  - {name: NUMCH, bit_offset: 16, bit_size: 4, description: How many channels}
