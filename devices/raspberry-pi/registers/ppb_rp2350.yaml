block/PPB:
  items:
  - {name: ITM_STIM, byte_offset: 0x0, array: {len: 32, stride: 4}, fieldset: ITM_STIM, reset_value: 0x0}
  - {name: ITM_TER0, byte_offset: 0xE00, fieldset: ITM_TER0, reset_value: 0x0}
  - {name: ITM_TPR, byte_offset: 0xE40, fieldset: ITM_TPR, reset_value: 0x0}
  - {name: ITM_TCR, byte_offset: 0xE80, fieldset: ITM_TCR, reset_value: 0x0}
  - {name: INT_ATREADY, byte_offset: 0xEF0, fieldset: INT_ATREADY, access: Read, reset_value: 0x0}
  - {name: INT_ATVALID, byte_offset: 0xEF8, fieldset: INT_ATVALID, reset_value: 0x0}
  - {name: ITM_ITCTRL, byte_offset: 0xF00, fieldset: ITM_ITCTRL, reset_value: 0x0}
  - {name: ITM_DEVARCH, byte_offset: 0xFBC, fieldset: CORE_DEVARCH, access: Read, reset_value: 0x47701A01}
  - {name: ITM_DEVTYPE, byte_offset: 0xFCC, fieldset: DEVTYPE, access: Read, reset_value: 0x43}
  - {name: ITM_PIDR4, byte_offset: 0xFD0, fieldset: PIDR4, access: Read, reset_value: 0x4}
  - {name: ITM_PIDR5, byte_offset: 0xFD4, reset_value: 0x0}
  - {name: ITM_PIDR6, byte_offset: 0xFD8, reset_value: 0x0}
  - {name: ITM_PIDR7, byte_offset: 0xFDC, reset_value: 0x0}
  - {name: ITM_PIDR0, byte_offset: 0xFE0, fieldset: PIDR0, access: Read, reset_value: 0x21}
  - {name: ITM_PIDR1, byte_offset: 0xFE4, fieldset: PIDR1, access: Read, reset_value: 0xBD}
  - {name: ITM_PIDR2, byte_offset: 0xFE8, fieldset: PIDR2, access: Read, reset_value: 0xB}
  - {name: ITM_PIDR3, byte_offset: 0xFEC, fieldset: PIDR3, access: Read, reset_value: 0x0}
  - {name: ITM_CIDR0, byte_offset: 0xFF0, fieldset: CIDR0, access: Read, reset_value: 0xD}
  - {name: ITM_CIDR1, byte_offset: 0xFF4, fieldset: CIDR1, access: Read, reset_value: 0x90}
  - {name: ITM_CIDR2, byte_offset: 0xFF8, fieldset: CIDR2, access: Read, reset_value: 0x5}
  - {name: ITM_CIDR3, byte_offset: 0xFFC, fieldset: CIDR3, access: Read, reset_value: 0xB1}
  - {name: DWT_CTRL, byte_offset: 0x1000, fieldset: DWT_CTRL, reset_value: 0x73741824}
  - {name: DWT_CYCCNT, byte_offset: 0x1004, fieldset: DWT_CYCCNT, reset_value: 0x0}
  - {name: DWT_EXCCNT, byte_offset: 0x100C, fieldset: DWT_EXCCNT, reset_value: 0x0}
  - {name: DWT_LSUCNT, byte_offset: 0x1014, fieldset: DWT_LSUCNT, reset_value: 0x0}
  - {name: DWT_FOLDCNT, byte_offset: 0x1018, fieldset: DWT_FOLDCNT, reset_value: 0x0}
  - {name: DWT_COMP, byte_offset: 0x1020, array: {len: 4, stride: 16}, reset_value: 0x0}
  - {name: DWT_FUNCTION0, byte_offset: 0x1028, fieldset: DWT_FUNCTION, reset_value: 0x58000000}
  - {name: DWT_FUNCTION1, byte_offset: 0x1038, fieldset: DWT_FUNCTION, reset_value: 0x89000828}
  - {name: DWT_FUNCTION2, byte_offset: 0x1048, fieldset: DWT_FUNCTION, reset_value: 0x50000000}
  - {name: DWT_FUNCTION3, byte_offset: 0x1058, fieldset: DWT_FUNCTION, reset_value: 0x20000800}
  - {name: DWT_DEVARCH, byte_offset: 0x1FBC, fieldset: CORE_DEVARCH, access: Read, reset_value: 0x47701A02}
  - {name: DWT_DEVTYPE, byte_offset: 0x1FCC, fieldset: DEVTYPE, access: Read, reset_value: 0x0}
  - {name: DWT_PIDR4, byte_offset: 0x1FD0, fieldset: PIDR4, access: Read, reset_value: 0x4}
  - {name: DWT_PIDR5, byte_offset: 0x1FD4, reset_value: 0x0}
  - {name: DWT_PIDR6, byte_offset: 0x1FD8, reset_value: 0x0}
  - {name: DWT_PIDR7, byte_offset: 0x1FDC, reset_value: 0x0}
  - {name: DWT_PIDR0, byte_offset: 0x1FE0, fieldset: PIDR0, access: Read, reset_value: 0x21}
  - {name: DWT_PIDR1, byte_offset: 0x1FE4, fieldset: PIDR1, access: Read, reset_value: 0xBD}
  - {name: DWT_PIDR2, byte_offset: 0x1FE8, fieldset: PIDR2, access: Read, reset_value: 0xB}
  - {name: DWT_PIDR3, byte_offset: 0x1FEC, fieldset: PIDR3, access: Read, reset_value: 0x0}
  - {name: DWT_CIDR0, byte_offset: 0x1FF0, fieldset: CIDR0, access: Read, reset_value: 0xD}
  - {name: DWT_CIDR1, byte_offset: 0x1FF4, fieldset: CIDR1, access: Read, reset_value: 0x90}
  - {name: DWT_CIDR2, byte_offset: 0x1FF8, fieldset: CIDR2, access: Read, reset_value: 0x5}
  - {name: DWT_CIDR3, byte_offset: 0x1FFC, fieldset: CIDR3, access: Read, reset_value: 0xB1}
  - {name: FP_CTRL, byte_offset: 0x2000, fieldset: FP_CTRL, reset_value: 0x60005580}
  - {name: FP_REMAP, byte_offset: 0x2004, fieldset: FP_REMAP, access: Read, reset_value: 0x0}
  - {name: FP_COMP, byte_offset: 0x2008, array: {len: 8, stride: 4}, fieldset: FP_COMP, reset_value: 0x0}
  - {name: FP_DEVARCH, byte_offset: 0x2FBC, fieldset: CORE_DEVARCH, access: Read, reset_value: 0x47701A03}
  - {name: FP_DEVTYPE, byte_offset: 0x2FCC, fieldset: DEVTYPE, access: Read, reset_value: 0x0}
  - {name: FP_PIDR4, byte_offset: 0x2FD0, fieldset: PIDR4, access: Read, reset_value: 0x4}
  - {name: FP_PIDR5, byte_offset: 0x2FD4, reset_value: 0x0}
  - {name: FP_PIDR6, byte_offset: 0x2FD8, reset_value: 0x0}
  - {name: FP_PIDR7, byte_offset: 0x2FDC, reset_value: 0x0}
  - {name: FP_PIDR0, byte_offset: 0x2FE0, fieldset: PIDR0, access: Read, reset_value: 0x21}
  - {name: FP_PIDR1, byte_offset: 0x2FE4, fieldset: PIDR1, access: Read, reset_value: 0xBD}
  - {name: FP_PIDR2, byte_offset: 0x2FE8, fieldset: PIDR2, access: Read, reset_value: 0xB}
  - {name: FP_PIDR3, byte_offset: 0x2FEC, fieldset: PIDR3, access: Read, reset_value: 0x0}
  - {name: FP_CIDR0, byte_offset: 0x2FF0, fieldset: CIDR0, access: Read, reset_value: 0xD}
  - {name: FP_CIDR1, byte_offset: 0x2FF4, fieldset: CIDR1, access: Read, reset_value: 0x90}
  - {name: FP_CIDR2, byte_offset: 0x2FF8, fieldset: CIDR2, access: Read, reset_value: 0x5}
  - {name: FP_CIDR3, byte_offset: 0x2FFC, fieldset: CIDR3, access: Read, reset_value: 0xB1}
  - {name: ICTR, byte_offset: 0xE004, fieldset: ICTR, access: Read, reset_value: 0x1}
  - {name: ACTLR, byte_offset: 0xE008, fieldset: ACTLR, reset_value: 0x0}
  - {name: SYST_CSR, byte_offset: 0xE010, fieldset: SYST_CSR, reset_value: 0x0}
  - {name: SYST_RVR, byte_offset: 0xE014, fieldset: SYST_RVR, reset_value: 0x0}
  - {name: SYST_CVR, byte_offset: 0xE018, fieldset: SYST_CVR, reset_value: 0x0, write_effect: Clear}
  - {name: SYST_CALIB, byte_offset: 0xE01C, fieldset: SYST_CALIB, access: Read, reset_value: 0x0}
  - {name: NVIC_ISER, byte_offset: 0xE100, array: {len: 2, stride: 4}, fieldset: NVIC_ISER, reset_value: 0x0, write_effect: OneToSet}
  - {name: NVIC_ICER, byte_offset: 0xE180, array: {len: 2, stride: 4}, fieldset: NVIC_ICER, reset_value: 0x0, write_effect: OneToClear}
  - {name: NVIC_ISPR, byte_offset: 0xE200, array: {len: 2, stride: 4}, fieldset: NVIC_ISPR, reset_value: 0x0, write_effect: OneToSet}
  - {name: NVIC_ICPR, byte_offset: 0xE280, array: {len: 2, stride: 4}, fieldset: NVIC_ICPR, reset_value: 0x0, write_effect: OneToClear}
  - {name: NVIC_IABR, byte_offset: 0xE300, array: {len: 2, stride: 4}, fieldset: NVIC_IABR, access: Read, reset_value: 0x0}
  - {name: NVIC_ITNS, byte_offset: 0xE380, array: {len: 2, stride: 4}, fieldset: NVIC_ITNS, reset_value: 0x0}
  - {name: NVIC_IPR, byte_offset: 0xE400, array: {len: 16, stride: 4}, fieldset: NVIC_IPR, reset_value: 0x0}
  - {name: CPUID, byte_offset: 0xED00, fieldset: CPUID, access: Read, reset_value: 0x411FD210}
  - {name: ICSR, byte_offset: 0xED04, fieldset: ICSR, reset_value: 0x0}
  - {name: VTOR, byte_offset: 0xED08, fieldset: VTOR, reset_value: 0x0}
  - {name: AIRCR, byte_offset: 0xED0C, fieldset: AIRCR, reset_value: 0x0}
  - {name: SCR, byte_offset: 0xED10, fieldset: SCR, reset_value: 0x0}
  - {name: CCR, byte_offset: 0xED14, fieldset: CCR, reset_value: 0x201}
  - {name: SHPR1, byte_offset: 0xED18, fieldset: SHPR1, reset_value: 0x0}
  - {name: SHPR2, byte_offset: 0xED1C, fieldset: SHPR2, reset_value: 0x0}
  - {name: SHPR3, byte_offset: 0xED20, fieldset: SHPR3, reset_value: 0x0}
  - {name: SHCSR, byte_offset: 0xED24, fieldset: SHCSR, reset_value: 0x0}
  - {name: CFSR, byte_offset: 0xED28, fieldset: CFSR, reset_value: 0x0, write_effect: OneToClear}
  - {name: HFSR, byte_offset: 0xED2C, fieldset: HFSR, reset_value: 0x0, write_effect: OneToClear}
  - {name: DFSR, byte_offset: 0xED30, fieldset: DFSR, reset_value: 0x0, write_effect: OneToClear}
  - {name: MMFAR, byte_offset: 0xED34, fieldset: MMFAR, reset_value: 0x0}
  - {name: BFAR, byte_offset: 0xED38, fieldset: BFAR, reset_value: 0x0}
  - {name: ID_PFR0, byte_offset: 0xED40, fieldset: ID_PFR0, access: Read, reset_value: 0x30}
  - {name: ID_PFR1, byte_offset: 0xED44, fieldset: ID_PFR1, access: Read, reset_value: 0x520}
  - {name: ID_DFR0, byte_offset: 0xED48, fieldset: ID_DFR0, access: Read, reset_value: 0x200000}
  - {name: ID_AFR0, byte_offset: 0xED4C, fieldset: ID_AFR0, access: Read, reset_value: 0x0}
  - {name: ID_MMFR0, byte_offset: 0xED50, fieldset: ID_MMFR0, access: Read, reset_value: 0x101F40}
  - {name: ID_MMFR1, byte_offset: 0xED54, reset_value: 0x0}
  - {name: ID_MMFR2, byte_offset: 0xED58, fieldset: ID_MMFR2, access: Read, reset_value: 0x1000000}
  - {name: ID_MMFR3, byte_offset: 0xED5C, fieldset: ID_MMFR3, access: Read, reset_value: 0x0}
  - {name: ID_ISAR0, byte_offset: 0xED60, fieldset: ID_ISAR0, access: Read, reset_value: 0x8092300}
  - {name: ID_ISAR1, byte_offset: 0xED64, fieldset: ID_ISAR1, access: Read, reset_value: 0x5725000}
  - {name: ID_ISAR2, byte_offset: 0xED68, fieldset: ID_ISAR2, access: Read, reset_value: 0x30173426}
  - {name: ID_ISAR3, byte_offset: 0xED6C, fieldset: ID_ISAR3, access: Read, reset_value: 0x7895729}
  - {name: ID_ISAR4, byte_offset: 0xED70, fieldset: ID_ISAR4, access: Read, reset_value: 0x1310132}
  - {name: ID_ISAR5, byte_offset: 0xED74, reset_value: 0x0}
  - {name: CTR, byte_offset: 0xED7C, fieldset: CTR, access: Read, reset_value: 0x8000C000}
  - {name: CPACR, byte_offset: 0xED88, fieldset: CPACR, reset_value: 0x0}
  - {name: NSACR, byte_offset: 0xED8C, fieldset: NSACR, reset_value: 0x0}
  - {name: MPU_TYPE, byte_offset: 0xED90, fieldset: MPU_TYPE, access: Read, reset_value: 0x800}
  - {name: MPU_CTRL, byte_offset: 0xED94, fieldset: MPU_CTRL, reset_value: 0x0}
  - {name: MPU_RNR, byte_offset: 0xED98, fieldset: MPU_RNR, reset_value: 0x0}
  - {name: MPU_RBAR, byte_offset: 0xED9C, fieldset: MPU_RBAR, reset_value: 0x0}
  - {name: MPU_RLAR, byte_offset: 0xEDA0, fieldset: MPU_RLAR, reset_value: 0x0}
  - {name: MPU_RBAR_A1, byte_offset: 0xEDA4, fieldset: MPU_RBAR, reset_value: 0x0}
  - {name: MPU_RLAR_A1, byte_offset: 0xEDA8, fieldset: MPU_RLAR, reset_value: 0x0}
  - {name: MPU_RBAR_A2, byte_offset: 0xEDAC, fieldset: MPU_RBAR, reset_value: 0x0}
  - {name: MPU_RLAR_A2, byte_offset: 0xEDB0, fieldset: MPU_RLAR, reset_value: 0x0}
  - {name: MPU_RBAR_A3, byte_offset: 0xEDB4, fieldset: MPU_RBAR, reset_value: 0x0}
  - {name: MPU_RLAR_A3, byte_offset: 0xEDB8, fieldset: MPU_RLAR, reset_value: 0x0}
  - {name: MPU_MAIR0, byte_offset: 0xEDC0, fieldset: MPU_MAIR0, reset_value: 0x0}
  - {name: MPU_MAIR1, byte_offset: 0xEDC4, fieldset: MPU_MAIR1, reset_value: 0x0}
  - {name: SAU_CTRL, byte_offset: 0xEDD0, fieldset: SAU_CTRL, reset_value: 0x0}
  - {name: SAU_TYPE, byte_offset: 0xEDD4, fieldset: SAU_TYPE, access: Read, reset_value: 0x8}
  - {name: SAU_RNR, byte_offset: 0xEDD8, fieldset: SAU_RNR, reset_value: 0x0}
  - {name: SAU_RBAR, byte_offset: 0xEDDC, fieldset: SAU_RBAR, reset_value: 0x0}
  - {name: SAU_RLAR, byte_offset: 0xEDE0, fieldset: SAU_RLAR, reset_value: 0x0}
  - {name: SFSR, byte_offset: 0xEDE4, fieldset: SFSR, reset_value: 0x0, write_effect: OneToClear}
  - {name: SFAR, byte_offset: 0xEDE8, fieldset: SFAR, reset_value: 0x0}
  - {name: DHCSR, byte_offset: 0xEDF0, fieldset: DHCSR, reset_value: 0x0}
  - {name: DCRSR, byte_offset: 0xEDF4, fieldset: DCRSR, reset_value: 0x0}
  - {name: DCRDR, byte_offset: 0xEDF8, fieldset: DCRDR, reset_value: 0x0}
  - {name: DEMCR, byte_offset: 0xEDFC, fieldset: DEMCR, reset_value: 0x0}
  - {name: DSCSR, byte_offset: 0xEE08, fieldset: DSCSR, reset_value: 0x0}
  - {name: STIR, byte_offset: 0xEF00, fieldset: STIR, access: Write, reset_value: 0x0}
  - {name: FPCCR, byte_offset: 0xEF34, fieldset: FPCCR, reset_value: 0x20000472}
  - {name: FPCAR, byte_offset: 0xEF38, fieldset: FPCAR, reset_value: 0x0}
  - {name: FPDSCR, byte_offset: 0xEF3C, fieldset: FPDSCR, reset_value: 0x0}
  - {name: MVFR0, byte_offset: 0xEF40, fieldset: MVFR0, access: Read, reset_value: 0x60540601}
  - {name: MVFR1, byte_offset: 0xEF44, fieldset: MVFR1, access: Read, reset_value: 0x85000089}
  - {name: MVFR2, byte_offset: 0xEF48, fieldset: MVFR2, access: Read, reset_value: 0x60}
  - {name: DDEVARCH, byte_offset: 0xEFBC, fieldset: CORE_DEVARCH, access: Read, reset_value: 0x47702A04}
  - {name: DDEVTYPE, byte_offset: 0xEFCC, fieldset: DEVTYPE, access: Read, reset_value: 0x0}
  - {name: DPIDR4, byte_offset: 0xEFD0, fieldset: PIDR4, access: Read, reset_value: 0x4}
  - {name: DPIDR5, byte_offset: 0xEFD4, reset_value: 0x0}
  - {name: DPIDR6, byte_offset: 0xEFD8, reset_value: 0x0}
  - {name: DPIDR7, byte_offset: 0xEFDC, reset_value: 0x0}
  - {name: DPIDR0, byte_offset: 0xEFE0, fieldset: PIDR0, access: Read, reset_value: 0x21}
  - {name: DPIDR1, byte_offset: 0xEFE4, fieldset: PIDR1, access: Read, reset_value: 0xBD}
  - {name: DPIDR2, byte_offset: 0xEFE8, fieldset: PIDR2, access: Read, reset_value: 0xB}
  - {name: DPIDR3, byte_offset: 0xEFEC, fieldset: PIDR3, access: Read, reset_value: 0x0}
  - {name: DCIDR0, byte_offset: 0xEFF0, fieldset: CIDR0, access: Read, reset_value: 0xD}
  - {name: DCIDR1, byte_offset: 0xEFF4, fieldset: CIDR1, access: Read, reset_value: 0x90}
  - {name: DCIDR2, byte_offset: 0xEFF8, fieldset: CIDR2, access: Read, reset_value: 0x5}
  - {name: DCIDR3, byte_offset: 0xEFFC, fieldset: CIDR3, access: Read, reset_value: 0xB1}
  - {name: TRCPRGCTLR, byte_offset: 0x41004, fieldset: TRCPRGCTLR, reset_value: 0x0}
  - {name: TRCSTATR, byte_offset: 0x4100C, fieldset: TRCSTATR, access: Read, reset_value: 0x0}
  - {name: TRCCONFIGR, byte_offset: 0x41010, fieldset: TRCCONFIGR, reset_value: 0x0}
  - {name: TRCEVENTCTL0R, byte_offset: 0x41020, fieldset: TRCEVENTCTL0R, reset_value: 0x0}
  - {name: TRCEVENTCTL1R, byte_offset: 0x41024, fieldset: TRCEVENTCTL1R, reset_value: 0x0}
  - {name: TRCSTALLCTLR, byte_offset: 0x4102C, fieldset: TRCSTALLCTLR, reset_value: 0x0}
  - {name: TRCTSCTLR, byte_offset: 0x41030, fieldset: TRCTSCTLR, reset_value: 0x0}
  - {name: TRCSYNCPR, byte_offset: 0x41034, fieldset: TRCSYNCPR, access: Read, reset_value: 0xA}
  - {name: TRCCCCTLR, byte_offset: 0x41038, fieldset: TRCCCCTLR, reset_value: 0x0}
  - {name: TRCVICTLR, byte_offset: 0x41080, fieldset: TRCVICTLR, reset_value: 0x0}
  - {name: TRCCNTRLDVR0, byte_offset: 0x41140, fieldset: TRCCNTRLDVR0, reset_value: 0x0}
  - {name: TRCIDR8, byte_offset: 0x41180, fieldset: TRCIDR8, access: Read, reset_value: 0x0}
  - {name: TRCIDR9, byte_offset: 0x41184, fieldset: TRCIDR9, access: Read, reset_value: 0x0}
  - {name: TRCIDR10, byte_offset: 0x41188, fieldset: TRCIDR10, access: Read, reset_value: 0x0}
  - {name: TRCIDR11, byte_offset: 0x4118C, fieldset: TRCIDR11, access: Read, reset_value: 0x0}
  - {name: TRCIDR12, byte_offset: 0x41190, fieldset: TRCIDR12, access: Read, reset_value: 0x1}
  - {name: TRCIDR13, byte_offset: 0x41194, fieldset: TRCIDR13, access: Read, reset_value: 0x0}
  - {name: TRCIMSPEC, byte_offset: 0x411C0, fieldset: TRCIMSPEC, access: Read, reset_value: 0x0}
  - {name: TRCIDR0, byte_offset: 0x411E0, fieldset: TRCIDR0, access: Read, reset_value: 0x280006E1}
  - {name: TRCIDR1, byte_offset: 0x411E4, fieldset: TRCIDR1, access: Read, reset_value: 0x4100F421}
  - {name: TRCIDR2, byte_offset: 0x411E8, fieldset: TRCIDR2, access: Read, reset_value: 0x4}
  - {name: TRCIDR3, byte_offset: 0x411EC, fieldset: TRCIDR3, access: Read, reset_value: 0xF090004}
  - {name: TRCIDR4, byte_offset: 0x411F0, fieldset: TRCIDR4, access: Read, reset_value: 0x114000}
  - {name: TRCIDR5, byte_offset: 0x411F4, fieldset: TRCIDR5, access: Read, reset_value: 0x90C70004}
  - {name: TRCIDR6, byte_offset: 0x411F8, reset_value: 0x0}
  - {name: TRCIDR7, byte_offset: 0x411FC, reset_value: 0x0}
  - {name: TRCRSCTLR2, byte_offset: 0x41208, fieldset: TRCRSCTLR, reset_value: 0x0}
  - {name: TRCRSCTLR3, byte_offset: 0x4120C, fieldset: TRCRSCTLR, reset_value: 0x0}
  - {name: TRCSSCSR, byte_offset: 0x412A0, fieldset: TRCSSCSR, reset_value: 0x0}
  - {name: TRCSSPCICR, byte_offset: 0x412C0, fieldset: TRCSSPCICR, reset_value: 0x0}
  - {name: TRCPDCR, byte_offset: 0x41310, fieldset: TRCPDCR, reset_value: 0x0}
  - {name: TRCPDSR, byte_offset: 0x41314, fieldset: TRCPDSR, access: Read, reset_value: 0x3}
  - {name: TRCITATBIDR, byte_offset: 0x41EE4, fieldset: TRCITATBIDR, reset_value: 0x0}
  - {name: TRCITIATBINR, byte_offset: 0x41EF4, fieldset: TRCITIATBINR, reset_value: 0x0}
  - {name: TRCITIATBOUTR, byte_offset: 0x41EFC, fieldset: TRCITIATBOUTR, reset_value: 0x0}
  - {name: TRCCLAIMSET, byte_offset: 0x41FA0, fieldset: TRCCLAIMSET, reset_value: 0xF, write_effect: OneToSet}
  - {name: TRCCLAIMCLR, byte_offset: 0x41FA4, fieldset: TRCCLAIMCLR, reset_value: 0x0, write_effect: OneToClear}
  - {name: TRCAUTHSTATUS, byte_offset: 0x41FB8, fieldset: TRCAUTHSTATUS, access: Read, reset_value: 0x0}
  - {name: TRCDEVARCH, byte_offset: 0x41FBC, fieldset: TRCDEVARCH, access: Read, reset_value: 0x47724A13}
  - {name: TRCDEVID, byte_offset: 0x41FC8, reset_value: 0x0}
  - {name: TRCDEVTYPE, byte_offset: 0x41FCC, fieldset: DEVTYPE, access: Read, reset_value: 0x13}
  - {name: TRCPIDR4, byte_offset: 0x41FD0, fieldset: PIDR4, access: Read, reset_value: 0x4}
  - {name: TRCPIDR5, byte_offset: 0x41FD4, reset_value: 0x0}
  - {name: TRCPIDR6, byte_offset: 0x41FD8, reset_value: 0x0}
  - {name: TRCPIDR7, byte_offset: 0x41FDC, reset_value: 0x0}
  - {name: TRCPIDR0, byte_offset: 0x41FE0, fieldset: PIDR0, access: Read, reset_value: 0x21}
  - {name: TRCPIDR1, byte_offset: 0x41FE4, fieldset: TRCPIDR1, access: Read, reset_value: 0xBD}
  - {name: TRCPIDR2, byte_offset: 0x41FE8, fieldset: TRCPIDR2, access: Read, reset_value: 0x2B}
  - {name: TRCPIDR3, byte_offset: 0x41FEC, fieldset: PIDR3, access: Read, reset_value: 0x0}
  - {name: TRCCIDR0, byte_offset: 0x41FF0, fieldset: CIDR0, access: Read, reset_value: 0xD}
  - {name: TRCCIDR1, byte_offset: 0x41FF4, fieldset: CIDR1, access: Read, reset_value: 0x90}
  - {name: TRCCIDR2, byte_offset: 0x41FF8, fieldset: CIDR2, access: Read, reset_value: 0x5}
  - {name: TRCCIDR3, byte_offset: 0x41FFC, fieldset: CIDR3, access: Read, reset_value: 0xB1}
  - {name: CTICONTROL, byte_offset: 0x42000, fieldset: CTICONTROL, reset_value: 0x0}
  - {name: CTIINTACK, byte_offset: 0x42010, fieldset: CTIINTACK, reset_value: 0x0, write_effect: OneToClear}
  - {name: CTIAPPSET, byte_offset: 0x42014, fieldset: CTIAPPSET, reset_value: 0x0, write_effect: OneToSet}
  - {name: CTIAPPCLEAR, byte_offset: 0x42018, fieldset: CTIAPPCLEAR, reset_value: 0x0, write_effect: OneToClear}
  - {name: CTIAPPPULSE, byte_offset: 0x4201C, fieldset: CTIAPPPULSE, reset_value: 0x0, write_effect: OneToSet}
  - {name: CTIINEN, byte_offset: 0x42020, array: {len: 8, stride: 4}, fieldset: CTIINEN, reset_value: 0x0}
  - {name: CTIOUTEN, byte_offset: 0x420A0, array: {len: 8, stride: 4}, fieldset: CTIOUTEN, reset_value: 0x0}
  - {name: CTITRIGINSTATUS, byte_offset: 0x42130, fieldset: CTITRIGINSTATUS, access: Read, reset_value: 0x0}
  - {name: CTITRIGOUTSTATUS, byte_offset: 0x42134, fieldset: CTITRIGOUTSTATUS, access: Read, reset_value: 0x0}
  - {name: CTICHINSTATUS, byte_offset: 0x42138, fieldset: CTICHINSTATUS, access: Read, reset_value: 0x0}
  - {name: CTIGATE, byte_offset: 0x42140, fieldset: CTIGATE, reset_value: 0xF}
  - {name: ASICCTL, byte_offset: 0x42144, reset_value: 0x0}
  - {name: ITCHOUT, byte_offset: 0x42EE4, fieldset: ITCHOUT, reset_value: 0x0}
  - {name: ITTRIGOUT, byte_offset: 0x42EE8, fieldset: ITTRIGOUT, reset_value: 0x0}
  - {name: ITCHIN, byte_offset: 0x42EF4, fieldset: ITCHIN, access: Read, reset_value: 0x0}
  - {name: ITCTRL, byte_offset: 0x42F00, fieldset: ITCTRL, reset_value: 0x0}
  - {name: DEVARCH, byte_offset: 0x42FBC, fieldset: DEVARCH, access: Read, reset_value: 0x47701A14}
  - {name: DEVID, byte_offset: 0x42FC8, fieldset: DEVID, access: Read, reset_value: 0x40800}
  - {name: DEVTYPE, byte_offset: 0x42FCC, fieldset: DEVTYPE, access: Read, reset_value: 0x14}
  - {name: PIDR4, byte_offset: 0x42FD0, fieldset: PIDR4, access: Read, reset_value: 0x4}
  - {name: PIDR5, byte_offset: 0x42FD4, reset_value: 0x0}
  - {name: PIDR6, byte_offset: 0x42FD8, reset_value: 0x0}
  - {name: PIDR7, byte_offset: 0x42FDC, reset_value: 0x0}
  - {name: PIDR0, byte_offset: 0x42FE0, fieldset: PIDR0, access: Read, reset_value: 0x21}
  - {name: PIDR1, byte_offset: 0x42FE4, fieldset: PIDR1, access: Read, reset_value: 0xBD}
  - {name: PIDR2, byte_offset: 0x42FE8, fieldset: PIDR2, access: Read, reset_value: 0xB}
  - {name: PIDR3, byte_offset: 0x42FEC, fieldset: PIDR3, access: Read, reset_value: 0x0}
  - {name: CIDR0, byte_offset: 0x42FF0, fieldset: CIDR0, access: Read, reset_value: 0xD}
  - {name: CIDR1, byte_offset: 0x42FF4, fieldset: CIDR1, access: Read, reset_value: 0x90}
  - {name: CIDR2, byte_offset: 0x42FF8, fieldset: CIDR2, access: Read, reset_value: 0x5}
  - {name: CIDR3, byte_offset: 0x42FFC, fieldset: CIDR3, access: Read, reset_value: 0xB1}
fieldset/ITM_STIM:
  fields:
  - {name: STIMULUS, bit_offset: 0, bit_size: 32}
fieldset/ITM_TER0:
  fields:
  - {name: STIMENA, bit_offset: 0, bit_size: 32}
fieldset/ITM_TPR:
  fields:
  - {name: PRIVMASK, bit_offset: 0, bit_size: 4}
fieldset/ITM_TCR:
  fields:
  - {name: ITMENA, bit_offset: 0, bit_size: 1}
  - {name: TSENA, bit_offset: 1, bit_size: 1}
  - {name: SYNCENA, bit_offset: 2, bit_size: 1}
  - {name: TXENA, bit_offset: 3, bit_size: 1}
  - {name: SWOENA, bit_offset: 4, bit_size: 1}
  - {name: STALLENA, bit_offset: 5, bit_size: 1}
  - {name: TSPRESCALE, bit_offset: 8, bit_size: 2}
  - {name: GTSFREQ, bit_offset: 10, bit_size: 2}
  - {name: TRACEBUSID, bit_offset: 16, bit_size: 7}
  - {name: BUSY, bit_offset: 23, bit_size: 1, access: Read}
fieldset/INT_ATREADY:
  fields:
  - {name: ATREADY, bit_offset: 0, bit_size: 1}
  - {name: AFVALID, bit_offset: 1, bit_size: 1}
fieldset/INT_ATVALID:
  fields:
  - {name: ATREADY, bit_offset: 0, bit_size: 1}
  - {name: AFREADY, bit_offset: 1, bit_size: 1}
fieldset/ITM_ITCTRL:
  fields:
  - {name: IME, bit_offset: 0, bit_size: 1}
fieldset/CORE_DEVARCH:
  fields:
  - {name: ARCHPART, bit_offset: 0, bit_size: 12}
  - {name: ARCHVER, bit_offset: 12, bit_size: 4}
  - {name: REVISION, bit_offset: 16, bit_size: 4}
  - {name: PRESENT, bit_offset: 20, bit_size: 1}
  - {name: ARCHITECT, bit_offset: 21, bit_size: 11}
fieldset/DEVTYPE:
  fields:
  - {name: MAJOR, bit_offset: 0, bit_size: 4}
  - {name: SUB, bit_offset: 4, bit_size: 4}
fieldset/PIDR4:
  fields:
  - {name: DES_2, bit_offset: 0, bit_size: 4}
  - {name: SIZE, bit_offset: 4, bit_size: 4}
fieldset/PIDR0:
  fields:
  - {name: PART_0, bit_offset: 0, bit_size: 8}
fieldset/PIDR1:
  fields:
  - {name: PART_1, bit_offset: 0, bit_size: 4}
  - {name: DES_0, bit_offset: 4, bit_size: 4}
fieldset/PIDR2:
  fields:
  - {name: DES_1, bit_offset: 0, bit_size: 3}
  - {name: JEDEC, bit_offset: 3, bit_size: 1}
  - {name: REVISION, bit_offset: 4, bit_size: 4}
fieldset/PIDR3:
  fields:
  - {name: CMOD, bit_offset: 0, bit_size: 4}
  - {name: REVAND, bit_offset: 4, bit_size: 4}
fieldset/CIDR0:
  fields:
  - {name: PRMBL_0, bit_offset: 0, bit_size: 8}
fieldset/CIDR1:
  fields:
  - {name: PRMBL_1, bit_offset: 0, bit_size: 4}
  - {name: CLASS, bit_offset: 4, bit_size: 4}
fieldset/CIDR2:
  fields:
  - {name: PRMBL_2, bit_offset: 0, bit_size: 8}
fieldset/CIDR3:
  fields:
  - {name: PRMBL_3, bit_offset: 0, bit_size: 8}
fieldset/DWT_CTRL:
  fields:
  - {name: CYCCNTENA, bit_offset: 0, bit_size: 1}
  - {name: POSTPRESET, bit_offset: 1, bit_size: 4}
  - {name: POSTINIT, bit_offset: 5, bit_size: 4}
  - {name: CYCTAP, bit_offset: 9, bit_size: 1}
  - {name: SYNCTAP, bit_offset: 10, bit_size: 2}
  - {name: PCSAMPLENA, bit_offset: 12, bit_size: 1}
  - {name: EXTTRCENA, bit_offset: 16, bit_size: 1}
  - {name: CPIEVTENA, bit_offset: 17, bit_size: 1}
  - {name: EXCEVTENA, bit_offset: 18, bit_size: 1}
  - {name: SLEEPEVTENA, bit_offset: 19, bit_size: 1}
  - {name: LSUEVTENA, bit_offset: 20, bit_size: 1}
  - {name: FOLDEVTENA, bit_offset: 21, bit_size: 1}
  - {name: CYCEVTENA, bit_offset: 22, bit_size: 1}
  - {name: CYCDISS, bit_offset: 23, bit_size: 1}
  - {name: NOPRFCNT, bit_offset: 24, bit_size: 1, access: Read}
  - {name: NOCYCCNT, bit_offset: 25, bit_size: 1, access: Read}
  - {name: NOEXTTRIG, bit_offset: 26, bit_size: 1, access: Read}
  - {name: NOTRCPKT, bit_offset: 27, bit_size: 1, access: Read}
  - {name: NUMCOMP, bit_offset: 28, bit_size: 4, access: Read}
fieldset/DWT_CYCCNT:
  fields:
  - {name: CYCCNT, bit_offset: 0, bit_size: 32}
fieldset/DWT_EXCCNT:
  fields:
  - {name: EXCCNT, bit_offset: 0, bit_size: 8}
fieldset/DWT_LSUCNT:
  fields:
  - {name: LSUCNT, bit_offset: 0, bit_size: 8}
fieldset/DWT_FOLDCNT:
  fields:
  - {name: FOLDCNT, bit_offset: 0, bit_size: 8}
fieldset/DWT_FUNCTION:
  fields:
  - {name: MATCH, bit_offset: 0, bit_size: 4}
  - {name: ACTION, bit_offset: 4, bit_size: 2}
  - {name: DATAVSIZE, bit_offset: 10, bit_size: 2}
  - {name: MATCHED, bit_offset: 24, bit_size: 1, access: Read, read_effect: Clear}
  - {name: ID, bit_offset: 27, bit_size: 5, access: Read}
fieldset/FP_CTRL:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: KEY, bit_offset: 1, bit_size: 1, access: Write, write_key: 0x1}
  - {name: NUM_CODE_7_4_, bit_offset: 4, bit_size: 4, access: Read}
  - {name: NUM_LIT, bit_offset: 8, bit_size: 4, access: Read}
  - {name: NUM_CODE_14_12_, bit_offset: 12, bit_size: 3, access: Read}
  - {name: REV, bit_offset: 28, bit_size: 4, access: Read}
fieldset/FP_REMAP:
  fields:
  - {name: REMAP, bit_offset: 5, bit_size: 24}
  - {name: RMPSPT, bit_offset: 29, bit_size: 1}
fieldset/FP_COMP:
  fields:
  - {name: BE, bit_offset: 0, bit_size: 1}
fieldset/ICTR:
  fields:
  - {name: INTLINESNUM, bit_offset: 0, bit_size: 4}
fieldset/ACTLR:
  fields:
  - {name: DISMCYCINT, bit_offset: 0, bit_size: 1}
  - {name: DISFOLD, bit_offset: 2, bit_size: 1}
  - {name: DISOOFP, bit_offset: 9, bit_size: 1}
  - {name: FPEXCODIS, bit_offset: 10, bit_size: 1}
  - {name: DISITMATBFLUSH, bit_offset: 12, bit_size: 1}
  - {name: EXTEXCLALL, bit_offset: 29, bit_size: 1}
fieldset/SYST_CSR:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: TICKINT, bit_offset: 1, bit_size: 1}
  - {name: CLKSOURCE, bit_offset: 2, bit_size: 1}
  - {name: COUNTFLAG, bit_offset: 16, bit_size: 1, access: Read, read_effect: Clear}
fieldset/SYST_RVR:
  fields:
  - {name: RELOAD, bit_offset: 0, bit_size: 24}
fieldset/SYST_CVR:
  fields:
  - {name: CURRENT, bit_offset: 0, bit_size: 24}
fieldset/SYST_CALIB:
  fields:
  - {name: TENMS, bit_offset: 0, bit_size: 24}
  - {name: SKEW, bit_offset: 30, bit_size: 1}
  - {name: NOREF, bit_offset: 31, bit_size: 1}
fieldset/NVIC_ISER:
  fields:
  - {name: SETENA, bit_offset: 0, bit_size: 32}
fieldset/NVIC_ICER:
  fields:
  - {name: CLRENA, bit_offset: 0, bit_size: 32}
fieldset/NVIC_ISPR:
  fields:
  - {name: SETPEND, bit_offset: 0, bit_size: 32}
fieldset/NVIC_ICPR:
  fields:
  - {name: CLRPEND, bit_offset: 0, bit_size: 32}
fieldset/NVIC_IABR:
  fields:
  - {name: ACTIVE, bit_offset: 0, bit_size: 32}
fieldset/NVIC_ITNS:
  fields:
  - {name: ITNS, bit_offset: 0, bit_size: 32}
fieldset/NVIC_IPR:
  fields:
  - {name: PRI_N, bit_offset: 4, bit_size: 4, array: {len: 4, stride: 8}}
fieldset/CPUID:
  fields:
  - {name: REVISION, bit_offset: 0, bit_size: 4}
  - {name: PARTNO, bit_offset: 4, bit_size: 12}
  - {name: ARCHITECTURE, bit_offset: 16, bit_size: 4}
  - {name: VARIANT, bit_offset: 20, bit_size: 4}
  - {name: IMPLEMENTER, bit_offset: 24, bit_size: 8}
fieldset/ICSR:
  fields:
  - {name: VECTACTIVE, bit_offset: 0, bit_size: 9, access: Read}
  - {name: RETTOBASE, bit_offset: 11, bit_size: 1, access: Read}
  - {name: VECTPENDING, bit_offset: 12, bit_size: 9, access: Read}
  - {name: ISRPENDING, bit_offset: 22, bit_size: 1, access: Read}
  - {name: ISRPREEMPT, bit_offset: 23, bit_size: 1, access: Read}
  - {name: STTNS, bit_offset: 24, bit_size: 1}
  - {name: PENDSTCLR, bit_offset: 25, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: PENDSTSET, bit_offset: 26, bit_size: 1, write_effect: OneToSet}
  - {name: PENDSVCLR, bit_offset: 27, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: PENDSVSET, bit_offset: 28, bit_size: 1, write_effect: OneToSet}
  - {name: PENDNMICLR, bit_offset: 30, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: PENDNMISET, bit_offset: 31, bit_size: 1, write_effect: OneToSet}
fieldset/VTOR:
  fields:
  - {name: TBLOFF, bit_offset: 7, bit_size: 25}
fieldset/AIRCR:
  fields:
  - {name: VECTCLRACTIVE, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: SYSRESETREQ, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: SYSRESETREQS, bit_offset: 3, bit_size: 1}
  - {name: PRIGROUP, bit_offset: 8, bit_size: 3}
  - {name: BFHFNMINS, bit_offset: 13, bit_size: 1}
  - {name: PRIS, bit_offset: 14, bit_size: 1}
  - {name: ENDIANESS, bit_offset: 15, bit_size: 1, access: Read}
  - {name: VECTKEY, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5FA}
fieldset/SCR:
  fields:
  - {name: SLEEPONEXIT, bit_offset: 1, bit_size: 1}
  - {name: SLEEPDEEP, bit_offset: 2, bit_size: 1}
  - {name: SLEEPDEEPS, bit_offset: 3, bit_size: 1}
  - {name: SEVONPEND, bit_offset: 4, bit_size: 1}
fieldset/CCR:
  fields:
  - {name: RES1_1, bit_offset: 0, bit_size: 1, access: Read}
  - {name: USERSETMPEND, bit_offset: 1, bit_size: 1}
  - {name: UNALIGN_TRP, bit_offset: 3, bit_size: 1}
  - {name: DIV_0_TRP, bit_offset: 4, bit_size: 1}
  - {name: BFHFNMIGN, bit_offset: 8, bit_size: 1}
  - {name: RES1, bit_offset: 9, bit_size: 1, access: Read}
  - {name: STKOFHFNMIGN, bit_offset: 10, bit_size: 1}
  - {name: DC, bit_offset: 16, bit_size: 1, access: Read}
  - {name: IC, bit_offset: 17, bit_size: 1, access: Read}
  - {name: BP, bit_offset: 18, bit_size: 1, access: Read}
fieldset/SHPR1:
  fields:
  - {name: PRI_4_3, bit_offset: 5, bit_size: 3}
  - {name: PRI_5_3, bit_offset: 13, bit_size: 3}
  - {name: PRI_6_3, bit_offset: 21, bit_size: 3}
  - {name: PRI_7_3, bit_offset: 29, bit_size: 3}
fieldset/SHPR2:
  fields:
  - {name: PRI_8, bit_offset: 0, bit_size: 8, access: Read}
  - {name: PRI_9, bit_offset: 8, bit_size: 8, access: Read}
  - {name: PRI_10, bit_offset: 16, bit_size: 8, access: Read}
  - {name: PRI_11_3, bit_offset: 29, bit_size: 3}
fieldset/SHPR3:
  fields:
  - {name: PRI_12_3, bit_offset: 5, bit_size: 3}
  - {name: PRI_13, bit_offset: 8, bit_size: 8, access: Read}
  - {name: PRI_14_3, bit_offset: 21, bit_size: 3}
  - {name: PRI_15_3, bit_offset: 29, bit_size: 3}
fieldset/SHCSR:
  fields:
  - {name: MEMFAULTACT, bit_offset: 0, bit_size: 1}
  - {name: BUSFAULTACT, bit_offset: 1, bit_size: 1}
  - {name: HARDFAULTACT, bit_offset: 2, bit_size: 1}
  - {name: USGFAULTACT, bit_offset: 3, bit_size: 1}
  - {name: SECUREFAULTACT, bit_offset: 4, bit_size: 1}
  - {name: NMIACT, bit_offset: 5, bit_size: 1}
  - {name: SVCALLACT, bit_offset: 7, bit_size: 1}
  - {name: MONITORACT, bit_offset: 8, bit_size: 1}
  - {name: PENDSVACT, bit_offset: 10, bit_size: 1}
  - {name: SYSTICKACT, bit_offset: 11, bit_size: 1}
  - {name: USGFAULTPENDED, bit_offset: 12, bit_size: 1}
  - {name: MEMFAULTPENDED, bit_offset: 13, bit_size: 1}
  - {name: BUSFAULTPENDED, bit_offset: 14, bit_size: 1}
  - {name: SVCALLPENDED, bit_offset: 15, bit_size: 1}
  - {name: MEMFAULTENA, bit_offset: 16, bit_size: 1}
  - {name: BUSFAULTENA, bit_offset: 17, bit_size: 1}
  - {name: USGFAULTENA, bit_offset: 18, bit_size: 1}
  - {name: SECUREFAULTENA, bit_offset: 19, bit_size: 1}
  - {name: SECUREFAULTPENDED, bit_offset: 20, bit_size: 1}
  - {name: HARDFAULTPENDED, bit_offset: 21, bit_size: 1}
fieldset/CFSR:
  fields:
  - {name: MMFSR, bit_offset: 0, bit_size: 8}
  - {name: BFSR_IBUSERR, bit_offset: 8, bit_size: 1}
  - {name: BFSR_PRECISERR, bit_offset: 9, bit_size: 1}
  - {name: BFSR_IMPRECISERR, bit_offset: 10, bit_size: 1}
  - {name: BFSR_UNSTKERR, bit_offset: 11, bit_size: 1}
  - {name: BFSR_STKERR, bit_offset: 12, bit_size: 1}
  - {name: BFSR_LSPERR, bit_offset: 13, bit_size: 1}
  - {name: BFSR_BFARVALID, bit_offset: 15, bit_size: 1}
  - {name: UFSR_UNDEFINSTR, bit_offset: 16, bit_size: 1}
  - {name: UFSR_INVSTATE, bit_offset: 17, bit_size: 1}
  - {name: UFSR_INVPC, bit_offset: 18, bit_size: 1}
  - {name: UFSR_NOCP, bit_offset: 19, bit_size: 1}
  - {name: UFSR_STKOF, bit_offset: 20, bit_size: 1}
  - {name: UFSR_UNALIGNED, bit_offset: 24, bit_size: 1}
  - {name: UFSR_DIVBYZERO, bit_offset: 25, bit_size: 1}
fieldset/HFSR:
  fields:
  - {name: VECTTBL, bit_offset: 1, bit_size: 1}
  - {name: FORCED, bit_offset: 30, bit_size: 1}
  - {name: DEBUGEVT, bit_offset: 31, bit_size: 1}
fieldset/DFSR:
  fields:
  - {name: HALTED, bit_offset: 0, bit_size: 1}
  - {name: BKPT, bit_offset: 1, bit_size: 1}
  - {name: DWTTRAP, bit_offset: 2, bit_size: 1}
  - {name: VCATCH, bit_offset: 3, bit_size: 1}
  - {name: EXTERNAL, bit_offset: 4, bit_size: 1}
fieldset/MMFAR:
  fields:
  - {name: ADDRESS, bit_offset: 0, bit_size: 32}
fieldset/BFAR:
  fields:
  - {name: ADDRESS, bit_offset: 0, bit_size: 32}
fieldset/ID_PFR0:
  fields:
  - {name: STATE0, bit_offset: 0, bit_size: 4}
  - {name: STATE1, bit_offset: 4, bit_size: 4}
fieldset/ID_PFR1:
  fields:
  - {name: SECURITY, bit_offset: 4, bit_size: 4}
  - {name: MPROGMOD, bit_offset: 8, bit_size: 4}
fieldset/ID_DFR0:
  fields:
  - {name: MPROFDBG, bit_offset: 20, bit_size: 4}
fieldset/ID_AFR0:
  fields:
  - {name: IMPDEF0, bit_offset: 0, bit_size: 4}
  - {name: IMPDEF1, bit_offset: 4, bit_size: 4}
  - {name: IMPDEF2, bit_offset: 8, bit_size: 4}
  - {name: IMPDEF3, bit_offset: 12, bit_size: 4}
fieldset/ID_MMFR0:
  fields:
  - {name: PMSA, bit_offset: 4, bit_size: 4}
  - {name: OUTERSHR, bit_offset: 8, bit_size: 4}
  - {name: SHARELVL, bit_offset: 12, bit_size: 4}
  - {name: TCM, bit_offset: 16, bit_size: 4}
  - {name: AUXREG, bit_offset: 20, bit_size: 4}
fieldset/ID_MMFR2:
  fields:
  - {name: WFISTALL, bit_offset: 24, bit_size: 4}
fieldset/ID_MMFR3:
  fields:
  - {name: CMAINTVA, bit_offset: 0, bit_size: 4}
  - {name: CMAINTSW, bit_offset: 4, bit_size: 4}
  - {name: BPMAINT, bit_offset: 8, bit_size: 4}
fieldset/ID_ISAR0:
  fields:
  - {name: BITCOUNT, bit_offset: 4, bit_size: 4}
  - {name: BITFIELD, bit_offset: 8, bit_size: 4}
  - {name: CMPBRANCH, bit_offset: 12, bit_size: 4}
  - {name: COPROC, bit_offset: 16, bit_size: 4}
  - {name: DEBUG, bit_offset: 20, bit_size: 4}
  - {name: DIVIDE, bit_offset: 24, bit_size: 4}
fieldset/ID_ISAR1:
  fields:
  - {name: EXTEND, bit_offset: 12, bit_size: 4}
  - {name: IFTHEN, bit_offset: 16, bit_size: 4}
  - {name: IMMEDIATE, bit_offset: 20, bit_size: 4}
  - {name: INTERWORK, bit_offset: 24, bit_size: 4}
fieldset/ID_ISAR2:
  fields:
  - {name: LOADSTORE, bit_offset: 0, bit_size: 4}
  - {name: MEMHINT, bit_offset: 4, bit_size: 4}
  - {name: MULTIACCESSINT, bit_offset: 8, bit_size: 4}
  - {name: MULT, bit_offset: 12, bit_size: 4}
  - {name: MULTS, bit_offset: 16, bit_size: 4}
  - {name: MULTU, bit_offset: 20, bit_size: 4}
  - {name: REVERSAL, bit_offset: 28, bit_size: 4}
fieldset/ID_ISAR3:
  fields:
  - {name: SATURATE, bit_offset: 0, bit_size: 4}
  - {name: SIMD, bit_offset: 4, bit_size: 4}
  - {name: SVC, bit_offset: 8, bit_size: 4}
  - {name: SYNCHPRIM, bit_offset: 12, bit_size: 4}
  - {name: TABBRANCH, bit_offset: 16, bit_size: 4}
  - {name: T32COPY, bit_offset: 20, bit_size: 4}
  - {name: TRUENOP, bit_offset: 24, bit_size: 4}
fieldset/ID_ISAR4:
  fields:
  - {name: UNPRIV, bit_offset: 0, bit_size: 4}
  - {name: WITHSHIFTS, bit_offset: 4, bit_size: 4}
  - {name: WRITEBACK, bit_offset: 8, bit_size: 4}
  - {name: BARRIER, bit_offset: 16, bit_size: 4}
  - {name: SYNCPRIM_FRAC, bit_offset: 20, bit_size: 4}
  - {name: PSR_M, bit_offset: 24, bit_size: 4}
fieldset/CTR:
  fields:
  - {name: IMINLINE, bit_offset: 0, bit_size: 4}
  - {name: RES1_1, bit_offset: 14, bit_size: 2}
  - {name: DMINLINE, bit_offset: 16, bit_size: 4}
  - {name: ERG, bit_offset: 20, bit_size: 4}
  - {name: CWG, bit_offset: 24, bit_size: 4}
  - {name: RES1, bit_offset: 31, bit_size: 1}
fieldset/CPACR:
  fields:
  - {name: CP0, bit_offset: 0, bit_size: 2}
  - {name: CP1, bit_offset: 2, bit_size: 2}
  - {name: CP2, bit_offset: 4, bit_size: 2}
  - {name: CP3, bit_offset: 6, bit_size: 2}
  - {name: CP4, bit_offset: 8, bit_size: 2}
  - {name: CP5, bit_offset: 10, bit_size: 2}
  - {name: CP6, bit_offset: 12, bit_size: 2}
  - {name: CP7, bit_offset: 14, bit_size: 2}
  - {name: CP10, bit_offset: 20, bit_size: 2}
  - {name: CP11, bit_offset: 22, bit_size: 2}
fieldset/NSACR:
  fields:
  - {name: CP0, bit_offset: 0, bit_size: 1}
  - {name: CP1, bit_offset: 1, bit_size: 1}
  - {name: CP2, bit_offset: 2, bit_size: 1}
  - {name: CP3, bit_offset: 3, bit_size: 1}
  - {name: CP4, bit_offset: 4, bit_size: 1}
  - {name: CP5, bit_offset: 5, bit_size: 1}
  - {name: CP6, bit_offset: 6, bit_size: 1}
  - {name: CP7, bit_offset: 7, bit_size: 1}
  - {name: CP10, bit_offset: 10, bit_size: 1}
  - {name: CP11, bit_offset: 11, bit_size: 1}
fieldset/MPU_TYPE:
  fields:
  - {name: SEPARATE, bit_offset: 0, bit_size: 1}
  - {name: DREGION, bit_offset: 8, bit_size: 8}
fieldset/MPU_CTRL:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: HFNMIENA, bit_offset: 1, bit_size: 1}
  - {name: PRIVDEFENA, bit_offset: 2, bit_size: 1}
fieldset/MPU_RNR:
  fields:
  - {name: REGION, bit_offset: 0, bit_size: 3}
fieldset/MPU_RBAR:
  fields:
  - {name: XN, bit_offset: 0, bit_size: 1}
  - {name: AP, bit_offset: 1, bit_size: 2}
  - {name: SH, bit_offset: 3, bit_size: 2}
  - {name: BASE, bit_offset: 5, bit_size: 27}
fieldset/MPU_RLAR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: ATTRINDX, bit_offset: 1, bit_size: 3}
  - {name: LIMIT, bit_offset: 5, bit_size: 27}
fieldset/MPU_MAIR0:
  fields:
  - {name: ATTR0, bit_offset: 0, bit_size: 8}
  - {name: ATTR1, bit_offset: 8, bit_size: 8}
  - {name: ATTR2, bit_offset: 16, bit_size: 8}
  - {name: ATTR3, bit_offset: 24, bit_size: 8}
fieldset/MPU_MAIR1:
  fields:
  - {name: ATTR4, bit_offset: 0, bit_size: 8}
  - {name: ATTR5, bit_offset: 8, bit_size: 8}
  - {name: ATTR6, bit_offset: 16, bit_size: 8}
  - {name: ATTR7, bit_offset: 24, bit_size: 8}
fieldset/SAU_CTRL:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: ALLNS, bit_offset: 1, bit_size: 1}
fieldset/SAU_TYPE:
  fields:
  - {name: SREGION, bit_offset: 0, bit_size: 8}
fieldset/SAU_RNR:
  fields:
  - {name: REGION, bit_offset: 0, bit_size: 8}
fieldset/SAU_RBAR:
  fields:
  - {name: BADDR, bit_offset: 5, bit_size: 27}
fieldset/SAU_RLAR:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: NSC, bit_offset: 1, bit_size: 1}
  - {name: LADDR, bit_offset: 5, bit_size: 27}
fieldset/SFSR:
  fields:
  - {name: INVEP, bit_offset: 0, bit_size: 1}
  - {name: INVIS, bit_offset: 1, bit_size: 1}
  - {name: INVER, bit_offset: 2, bit_size: 1}
  - {name: AUVIOL, bit_offset: 3, bit_size: 1}
  - {name: INVTRAN, bit_offset: 4, bit_size: 1}
  - {name: LSPERR, bit_offset: 5, bit_size: 1}
  - {name: SFARVALID, bit_offset: 6, bit_size: 1}
  - {name: LSERR, bit_offset: 7, bit_size: 1}
fieldset/SFAR:
  fields:
  - {name: ADDRESS, bit_offset: 0, bit_size: 32}
fieldset/DHCSR:
  fields:
  - {name: C_DEBUGEN, bit_offset: 0, bit_size: 1}
  - {name: C_HALT, bit_offset: 1, bit_size: 1}
  - {name: C_STEP, bit_offset: 2, bit_size: 1}
  - {name: C_MASKINTS, bit_offset: 3, bit_size: 1}
  - {name: C_SNAPSTALL, bit_offset: 5, bit_size: 1}
  - {name: S_REGRDY, bit_offset: 16, bit_size: 1, access: Read}
  - {name: S_HALT, bit_offset: 17, bit_size: 1, access: Read}
  - {name: S_SLEEP, bit_offset: 18, bit_size: 1, access: Read}
  - {name: S_LOCKUP, bit_offset: 19, bit_size: 1, access: Read}
  - {name: S_SDE, bit_offset: 20, bit_size: 1, access: Read}
  - {name: S_RETIRE_ST, bit_offset: 24, bit_size: 1, access: Read, read_effect: Clear}
  - {name: S_RESET_ST, bit_offset: 25, bit_size: 1, access: Read, read_effect: Clear}
  - {name: S_RESTART_ST, bit_offset: 26, bit_size: 1, access: Read, read_effect: Clear}
  - {name: DBGKEY, bit_offset: 16, bit_size: 16, access: Write, write_key: 0xA05F}
fieldset/DCRSR:
  fields:
  - {name: REGSEL, bit_offset: 0, bit_size: 7}
  - {name: REGWNR, bit_offset: 16, bit_size: 1}
fieldset/DCRDR:
  fields:
  - {name: DBGTMP, bit_offset: 0, bit_size: 32}
fieldset/DEMCR:
  fields:
  - {name: VC_CORERESET, bit_offset: 0, bit_size: 1}
  - {name: VC_MMERR, bit_offset: 4, bit_size: 1}
  - {name: VC_NOCPERR, bit_offset: 5, bit_size: 1}
  - {name: VC_CHKERR, bit_offset: 6, bit_size: 1}
  - {name: VC_STATERR, bit_offset: 7, bit_size: 1}
  - {name: VC_BUSERR, bit_offset: 8, bit_size: 1}
  - {name: VC_INTERR, bit_offset: 9, bit_size: 1}
  - {name: VC_HARDERR, bit_offset: 10, bit_size: 1}
  - {name: VC_SFERR, bit_offset: 11, bit_size: 1}
  - {name: MON_EN, bit_offset: 16, bit_size: 1}
  - {name: MON_PEND, bit_offset: 17, bit_size: 1}
  - {name: MON_STEP, bit_offset: 18, bit_size: 1}
  - {name: MON_REQ, bit_offset: 19, bit_size: 1}
  - {name: SDME, bit_offset: 20, bit_size: 1, access: Read}
  - {name: TRCENA, bit_offset: 24, bit_size: 1}
fieldset/DSCSR:
  fields:
  - {name: SBRSELEN, bit_offset: 0, bit_size: 1}
  - {name: SBRSEL, bit_offset: 1, bit_size: 1}
  - {name: CDS, bit_offset: 16, bit_size: 1}
  - {name: CDSKEY, bit_offset: 17, bit_size: 1}
fieldset/STIR:
  fields:
  - {name: INTID, bit_offset: 0, bit_size: 9}
fieldset/FPCCR:
  fields:
  - {name: LSPACT, bit_offset: 0, bit_size: 1}
  - {name: USER, bit_offset: 1, bit_size: 1}
  - {name: S, bit_offset: 2, bit_size: 1}
  - {name: THREAD, bit_offset: 3, bit_size: 1}
  - {name: HFRDY, bit_offset: 4, bit_size: 1}
  - {name: MMRDY, bit_offset: 5, bit_size: 1}
  - {name: BFRDY, bit_offset: 6, bit_size: 1}
  - {name: SFRDY, bit_offset: 7, bit_size: 1}
  - {name: MONRDY, bit_offset: 8, bit_size: 1}
  - {name: SPLIMVIOL, bit_offset: 9, bit_size: 1}
  - {name: UFRDY, bit_offset: 10, bit_size: 1}
  - {name: TS, bit_offset: 26, bit_size: 1}
  - {name: CLRONRETS, bit_offset: 27, bit_size: 1}
  - {name: CLRONRET, bit_offset: 28, bit_size: 1}
  - {name: LSPENS, bit_offset: 29, bit_size: 1}
  - {name: LSPEN, bit_offset: 30, bit_size: 1}
  - {name: ASPEN, bit_offset: 31, bit_size: 1}
fieldset/FPCAR:
  fields:
  - {name: ADDRESS, bit_offset: 3, bit_size: 29}
fieldset/FPDSCR:
  fields:
  - {name: RMODE, bit_offset: 22, bit_size: 2}
  - {name: FZ, bit_offset: 24, bit_size: 1}
  - {name: DN, bit_offset: 25, bit_size: 1}
  - {name: AHP, bit_offset: 26, bit_size: 1}
fieldset/MVFR0:
  fields:
  - {name: SIMDREG, bit_offset: 0, bit_size: 4}
  - {name: FPSP, bit_offset: 4, bit_size: 4}
  - {name: FPDP, bit_offset: 8, bit_size: 4}
  - {name: FPDIVIDE, bit_offset: 16, bit_size: 4}
  - {name: FPSQRT, bit_offset: 20, bit_size: 4}
  - {name: FPROUND, bit_offset: 28, bit_size: 4}
fieldset/MVFR1:
  fields:
  - {name: FPFTZ, bit_offset: 0, bit_size: 4}
  - {name: FPDNAN, bit_offset: 4, bit_size: 4}
  - {name: FPHP, bit_offset: 24, bit_size: 4}
  - {name: FMAC, bit_offset: 28, bit_size: 4}
fieldset/MVFR2:
  fields:
  - {name: FPMISC, bit_offset: 4, bit_size: 4}
fieldset/TRCPRGCTLR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
fieldset/TRCSTATR:
  fields:
  - {name: IDLE, bit_offset: 0, bit_size: 1}
  - {name: PMSTABLE, bit_offset: 1, bit_size: 1}
fieldset/TRCCONFIGR:
  fields:
  - {name: BB, bit_offset: 3, bit_size: 1}
  - {name: CCI, bit_offset: 4, bit_size: 1}
  - {name: COND, bit_offset: 5, bit_size: 6}
  - {name: TS, bit_offset: 11, bit_size: 1}
  - {name: RS, bit_offset: 12, bit_size: 1}
fieldset/TRCEVENTCTL0R:
  fields:
  - {name: SEL0, bit_offset: 0, bit_size: 3}
  - {name: TYPE0, bit_offset: 7, bit_size: 1}
  - {name: SEL1, bit_offset: 8, bit_size: 3}
  - {name: TYPE1, bit_offset: 15, bit_size: 1}
fieldset/TRCEVENTCTL1R:
  fields:
  - {name: INSTEN0, bit_offset: 0, bit_size: 1}
  - {name: INSTEN1, bit_offset: 1, bit_size: 1}
  - {name: ATB, bit_offset: 11, bit_size: 1}
  - {name: LPOVERRIDE, bit_offset: 12, bit_size: 1}
fieldset/TRCSTALLCTLR:
  fields:
  - {name: LEVEL, bit_offset: 2, bit_size: 2}
  - {name: ISTALL, bit_offset: 8, bit_size: 1}
  - {name: INSTPRIORITY, bit_offset: 10, bit_size: 1, access: Read}
fieldset/TRCTSCTLR:
  fields:
  - {name: SEL0, bit_offset: 0, bit_size: 2}
  - {name: TYPE0, bit_offset: 7, bit_size: 1}
fieldset/TRCSYNCPR:
  fields:
  - {name: PERIOD, bit_offset: 0, bit_size: 5}
fieldset/TRCCCCTLR:
  fields:
  - {name: THRESHOLD, bit_offset: 0, bit_size: 12}
fieldset/TRCVICTLR:
  fields:
  - {name: SEL0, bit_offset: 0, bit_size: 2}
  - {name: TYPE0, bit_offset: 7, bit_size: 1}
  - {name: SSSTATUS, bit_offset: 9, bit_size: 1}
  - {name: TRCRESET, bit_offset: 10, bit_size: 1}
  - {name: TRCERR, bit_offset: 11, bit_size: 1}
  - {name: EXLEVEL_S0, bit_offset: 16, bit_size: 1}
  - {name: EXLEVEL_S3, bit_offset: 19, bit_size: 1}
fieldset/TRCCNTRLDVR0:
  fields:
  - {name: VALUE, bit_offset: 0, bit_size: 16}
fieldset/TRCIDR8:
  fields:
  - {name: MAXSPEC, bit_offset: 0, bit_size: 32}
fieldset/TRCIDR9:
  fields:
  - {name: NUMP0KEY, bit_offset: 0, bit_size: 32}
fieldset/TRCIDR10:
  fields:
  - {name: NUMP1KEY, bit_offset: 0, bit_size: 32}
fieldset/TRCIDR11:
  fields:
  - {name: NUMP1SPC, bit_offset: 0, bit_size: 32}
fieldset/TRCIDR12:
  fields:
  - {name: NUMCONDKEY, bit_offset: 0, bit_size: 32}
fieldset/TRCIDR13:
  fields:
  - {name: NUMCONDSPC, bit_offset: 0, bit_size: 32}
fieldset/TRCIMSPEC:
  fields:
  - {name: SUPPORT, bit_offset: 0, bit_size: 4}
fieldset/TRCIDR0:
  fields:
  - {name: RES1, bit_offset: 0, bit_size: 1}
  - {name: INSTP0, bit_offset: 1, bit_size: 2}
  - {name: TRCDATA, bit_offset: 3, bit_size: 2}
  - {name: TRCBB, bit_offset: 5, bit_size: 1}
  - {name: TRCCOND, bit_offset: 6, bit_size: 1}
  - {name: TRCCCI, bit_offset: 7, bit_size: 1}
  - {name: RETSTACK, bit_offset: 9, bit_size: 1}
  - {name: NUMEVENT, bit_offset: 10, bit_size: 2}
  - {name: CONDTYPE, bit_offset: 12, bit_size: 2}
  - {name: QFILT, bit_offset: 14, bit_size: 1}
  - {name: QSUPP, bit_offset: 15, bit_size: 2}
  - {name: TRCEXDATA, bit_offset: 17, bit_size: 1}
  - {name: TSSIZE, bit_offset: 24, bit_size: 5}
  - {name: COMMOPT, bit_offset: 29, bit_size: 1}
fieldset/TRCIDR1:
  fields:
  - {name: REVISION, bit_offset: 0, bit_size: 4}
  - {name: TRCARCHMIN, bit_offset: 4, bit_size: 4}
  - {name: TRCARCHMAJ, bit_offset: 8, bit_size: 4}
  - {name: RES1, bit_offset: 12, bit_size: 4}
  - {name: DESIGNER, bit_offset: 24, bit_size: 8}
fieldset/TRCIDR2:
  fields:
  - {name: IASIZE, bit_offset: 0, bit_size: 5}
  - {name: CIDSIZE, bit_offset: 5, bit_size: 5}
  - {name: VMIDSIZE, bit_offset: 10, bit_size: 5}
  - {name: DASIZE, bit_offset: 15, bit_size: 5}
  - {name: DVSIZE, bit_offset: 20, bit_size: 5}
  - {name: CCSIZE, bit_offset: 25, bit_size: 4}
fieldset/TRCIDR3:
  fields:
  - {name: CCITMIN, bit_offset: 0, bit_size: 12}
  - {name: EXLEVEL_S, bit_offset: 16, bit_size: 4}
  - {name: EXLEVEL_NS, bit_offset: 20, bit_size: 4}
  - {name: TRCERR, bit_offset: 24, bit_size: 1}
  - {name: SYNCPR, bit_offset: 25, bit_size: 1}
  - {name: STALLCTL, bit_offset: 26, bit_size: 1}
  - {name: SYSSTALL, bit_offset: 27, bit_size: 1}
  - {name: NUMPROC, bit_offset: 28, bit_size: 3}
  - {name: NOOVERFLOW, bit_offset: 31, bit_size: 1}
fieldset/TRCIDR4:
  fields:
  - {name: NUMACPAIRS, bit_offset: 0, bit_size: 4}
  - {name: NUMDVC, bit_offset: 4, bit_size: 4}
  - {name: SUPPDAC, bit_offset: 8, bit_size: 1}
  - {name: NUMPC, bit_offset: 12, bit_size: 4}
  - {name: NUMRSPAIR, bit_offset: 16, bit_size: 4}
  - {name: NUMSSCC, bit_offset: 20, bit_size: 4}
  - {name: NUMCIDC, bit_offset: 24, bit_size: 4}
  - {name: NUMVMIDC, bit_offset: 28, bit_size: 4}
fieldset/TRCIDR5:
  fields:
  - {name: NUMEXTIN, bit_offset: 0, bit_size: 9}
  - {name: NUMEXTINSEL, bit_offset: 9, bit_size: 3}
  - {name: TRACEIDSIZE, bit_offset: 16, bit_size: 6}
  - {name: ATBTRIG, bit_offset: 22, bit_size: 1}
  - {name: LPOVERRIDE, bit_offset: 23, bit_size: 1}
  - {name: NUMSEQSTATE, bit_offset: 25, bit_size: 3}
  - {name: NUMCNTR, bit_offset: 28, bit_size: 3}
  - {name: REDFUNCNTR, bit_offset: 31, bit_size: 1}
fieldset/TRCRSCTLR:
  fields:
  - {name: SELECT, bit_offset: 0, bit_size: 8}
  - {name: GROUP, bit_offset: 16, bit_size: 3}
  - {name: INV, bit_offset: 20, bit_size: 1}
  - {name: PAIRINV, bit_offset: 21, bit_size: 1}
fieldset/TRCSSCSR:
  fields:
  - {name: INST, bit_offset: 0, bit_size: 1, access: Read}
  - {name: DA, bit_offset: 1, bit_size: 1, access: Read}
  - {name: DV, bit_offset: 2, bit_size: 1, access: Read}
  - {name: PC, bit_offset: 3, bit_size: 1, access: Read}
  - {name: STATUS, bit_offset: 31, bit_size: 1}
fieldset/TRCSSPCICR:
  fields:
  - {name: PC, bit_offset: 0, bit_size: 4}
fieldset/TRCPDCR:
  fields:
  - {name: PU, bit_offset: 3, bit_size: 1}
fieldset/TRCPDSR:
  fields:
  - {name: POWER, bit_offset: 0, bit_size: 1}
  - {name: STICKYPD, bit_offset: 1, bit_size: 1}
  - {name: OSLK, bit_offset: 5, bit_size: 1}
fieldset/TRCITATBIDR:
  fields:
  - {name: ID, bit_offset: 0, bit_size: 7}
fieldset/TRCITIATBINR:
  fields:
  - {name: ATREADYM, bit_offset: 0, bit_size: 1}
  - {name: AFVALIDM, bit_offset: 1, bit_size: 1}
fieldset/TRCITIATBOUTR:
  fields:
  - {name: ATVALID, bit_offset: 0, bit_size: 1}
  - {name: AFREADY, bit_offset: 1, bit_size: 1}
fieldset/TRCCLAIMSET:
  fields:
  - {name: SET0, bit_offset: 0, bit_size: 1}
  - {name: SET1, bit_offset: 1, bit_size: 1}
  - {name: SET2, bit_offset: 2, bit_size: 1}
  - {name: SET3, bit_offset: 3, bit_size: 1}
fieldset/TRCCLAIMCLR:
  fields:
  - {name: CLR0, bit_offset: 0, bit_size: 1}
  - {name: CLR1, bit_offset: 1, bit_size: 1}
  - {name: CLR2, bit_offset: 2, bit_size: 1}
  - {name: CLR3, bit_offset: 3, bit_size: 1}
fieldset/TRCAUTHSTATUS:
  fields:
  - {name: NSID, bit_offset: 0, bit_size: 2}
  - {name: NSNID, bit_offset: 2, bit_size: 2}
  - {name: SID, bit_offset: 4, bit_size: 2}
  - {name: SNID, bit_offset: 6, bit_size: 2}
fieldset/TRCDEVARCH:
  fields:
  - {name: ARCHID, bit_offset: 0, bit_size: 16}
  - {name: REVISION, bit_offset: 16, bit_size: 4}
  - {name: PRESENT, bit_offset: 20, bit_size: 1}
  - {name: ARCHITECT, bit_offset: 21, bit_size: 11}
fieldset/TRCPIDR1:
  fields:
  - {name: PART_0, bit_offset: 0, bit_size: 4}
  - {name: DES_0, bit_offset: 4, bit_size: 4}
fieldset/TRCPIDR2:
  fields:
  - {name: DES_0, bit_offset: 0, bit_size: 3}
  - {name: JEDEC, bit_offset: 3, bit_size: 1}
  - {name: REVISION, bit_offset: 4, bit_size: 4}
fieldset/CTICONTROL:
  fields:
  - {name: GLBEN, bit_offset: 0, bit_size: 1}
fieldset/CTIINTACK:
  fields:
  - {name: INTACK, bit_offset: 0, bit_size: 8}
fieldset/CTIAPPSET:
  fields:
  - {name: APPSET, bit_offset: 0, bit_size: 4}
fieldset/CTIAPPCLEAR:
  fields:
  - {name: APPCLEAR, bit_offset: 0, bit_size: 4}
fieldset/CTIAPPPULSE:
  fields:
  - {name: APPULSE, bit_offset: 0, bit_size: 4}
fieldset/CTIINEN:
  fields:
  - {name: TRIGINEN, bit_offset: 0, bit_size: 4}
fieldset/CTIOUTEN:
  fields:
  - {name: TRIGOUTEN, bit_offset: 0, bit_size: 4}
fieldset/CTITRIGINSTATUS:
  fields:
  - {name: TRIGINSTATUS, bit_offset: 0, bit_size: 8}
fieldset/CTITRIGOUTSTATUS:
  fields:
  - {name: TRIGOUTSTATUS, bit_offset: 0, bit_size: 8}
fieldset/CTICHINSTATUS:
  fields:
  - {name: CTICHOUTSTATUS, bit_offset: 0, bit_size: 4}
fieldset/CTIGATE:
  fields:
  - {name: CTIGATEEN0, bit_offset: 0, bit_size: 1}
  - {name: CTIGATEEN1, bit_offset: 1, bit_size: 1}
  - {name: CTIGATEEN2, bit_offset: 2, bit_size: 1}
  - {name: CTIGATEEN3, bit_offset: 3, bit_size: 1}
fieldset/ITCHOUT:
  fields:
  - {name: CTCHOUT, bit_offset: 0, bit_size: 4}
fieldset/ITTRIGOUT:
  fields:
  - {name: CTTRIGOUT, bit_offset: 0, bit_size: 8}
fieldset/ITCHIN:
  fields:
  - {name: CTCHIN, bit_offset: 0, bit_size: 4}
fieldset/ITCTRL:
  fields:
  - {name: IME, bit_offset: 0, bit_size: 1}
fieldset/DEVARCH:
  fields:
  - {name: ARCHID, bit_offset: 0, bit_size: 16}
  - {name: REVISION, bit_offset: 16, bit_size: 4}
  - {name: PRESENT, bit_offset: 20, bit_size: 1}
  - {name: ARCHITECT, bit_offset: 21, bit_size: 11}
fieldset/DEVID:
  fields:
  - {name: EXTMUXNUM, bit_offset: 0, bit_size: 5}
  - {name: NUMTRIG, bit_offset: 8, bit_size: 8}
  - {name: NUMCH, bit_offset: 16, bit_size: 4}
