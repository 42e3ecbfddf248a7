block/PPB:
  items:
  - {name: SYST_CSR, byte_offset: 0xE010, fieldset: SYST_CSR, reset_value: 0x0}
  - {name: SYST_RVR, byte_offset: 0xE014, fieldset: SYST_RVR, reset_value: 0x0}
  - {name: SYST_CVR, byte_offset: 0xE018, fieldset: SYST_CVR, reset_value: 0x0, write_effect: Clear}
  - {name: SYST_CALIB, byte_offset: 0xE01C, fieldset: SYST_CALIB, access: Read, reset_value: 0x0}
  - {name: NVIC_ISER, byte_offset: 0xE100, fieldset: NVIC_ISER, reset_value: 0x0, write_effect: OneToSet}
  - {name: NVIC_ICER, byte_offset: 0xE180, fieldset: NVIC_ICER, reset_value: 0x0, write_effect: OneToClear}
  - {name: NVIC_ISPR, byte_offset: 0xE200, fieldset: NVIC_ISPR, reset_value: 0x0, write_effect: OneToSet}
  - {name: NVIC_ICPR, byte_offset: 0xE280, fieldset: NVIC_ICPR, reset_value: 0x0, write_effect: OneToClear}
  - {name: NVIC_IPR, byte_offset: 0xE400, array: {len: 8, stride: 4}, fieldset: NVIC_IPR, reset_value: 0x0}
  - {name: CPUID, byte_offset: 0xED00, fieldset: CPUID, access: Read, reset_value: 0x410CC601}
  - {name: ICSR, byte_offset: 0xED04, fieldset: ICSR, reset_value: 0x0}
  - {name: VTOR, byte_offset: 0xED08, fieldset: VTOR, reset_value: 0x0}
  - {name: AIRCR, byte_offset: 0xED0C, fieldset: AIRCR, reset_value: 0x0}
  - {name: SCR, byte_offset: 0xED10, fieldset: SCR, reset_value: 0x0}
  - {name: CCR, byte_offset: 0xED14, fieldset: CCR, access: Read, reset_value: 0x0}
  - {name: SHPR2, byte_offset: 0xED1C, fieldset: SHPR2, reset_value: 0x0}
  - {name: SHPR3, byte_offset: 0xED20, fieldset: SHPR3, reset_value: 0x0}
  - {name: SHCSR, byte_offset: 0xED24, fieldset: SHCSR, reset_value: 0x0}
  - {name: MPU_TYPE, byte_offset: 0xED90, fieldset: MPU_TYPE, access: Read, reset_value: 0x800}
  - {name: MPU_CTRL, byte_offset: 0xED94, fieldset: MPU_CTRL, reset_value: 0x0}
  - {name: MPU_RNR, byte_offset: 0xED98, fieldset: MPU_RNR, reset_value: 0x0}
  - {name: MPU_RBAR, byte_offset: 0xED9C, fieldset: MPU_RBAR, reset_value: 0x0}
  - {name: MPU_RASR, byte_offset: 0xEDA0, fieldset: MPU_RASR, reset_value: 0x0}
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
fieldset/NVIC_IPR:
  fields:
  - {name: IP, bit_offset: 6, bit_size: 2, array: {len: 4, stride: 8}}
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
  - {name: VECTPENDING, bit_offset: 12, bit_size: 9, access: Read}
  - {name: ISRPENDING, bit_offset: 22, bit_size: 1, access: Read}
  - {name: ISRPREEMPT, bit_offset: 23, bit_size: 1, access: Read}
  - {name: PENDSTCLR, bit_offset: 25, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: PENDSTSET, bit_offset: 26, bit_size: 1, write_effect: OneToSet}
  - {name: PENDSVCLR, bit_offset: 27, bit_size: 1, access: Write, write_effect: OneToClear}
  - {name: PENDSVSET, bit_offset: 28, bit_size: 1, write_effect: OneToSet}
  - {name: NMIPENDSET, bit_offset: 31, bit_size: 1, write_effect: OneToSet}
fieldset/VTOR:
  fields:
  - {name: TBLOFF, bit_offset: 8, bit_size: 24}
fieldset/AIRCR:
  fields:
  - {name: VECTCLRACTIVE, bit_offset: 1, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: SYSRESETREQ, bit_offset: 2, bit_size: 1, access: Write, write_effect: OneToSet}
  - {name: ENDIANESS, bit_offset: 15, bit_size: 1, access: Read}
  - {name: VECTKEY, bit_offset: 16, bit_size: 16, access: Write, write_key: 0x5FA}
fieldset/SCR:
  fields:
  - {name: SLEEPONEXIT, bit_offset: 1, bit_size: 1}
  - {name: SLEEPDEEP, bit_offset: 2, bit_size: 1}
  - {name: SEVONPEND, bit_offset: 4, bit_size: 1}
fieldset/CCR:
  fields:
  - {name: UNALIGN_TRP, bit_offset: 3, bit_size: 1}
  - {name: STKALIGN, bit_offset: 9, bit_size: 1}
fieldset/SHPR2:
  fields:
  - {name: PRI_11, bit_offset: 30, bit_size: 2}
fieldset/SHPR3:
  fields:
  - {name: PRI_14, bit_offset: 22, bit_size: 2}
  - {name: PRI_15, bit_offset: 30, bit_size: 2}
fieldset/SHCSR:
  fields:
  - {name: SVCALLPENDED, bit_offset: 15, bit_size: 1}
fieldset/MPU_TYPE:
  fields:
  - {name: SEPARATE, bit_offset: 0, bit_size: 1}
  - {name: DREGION, bit_offset: 8, bit_size: 8}
  - {name: IREGION, bit_offset: 16, bit_size: 8}
fieldset/MPU_CTRL:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: HFNMIENA, bit_offset: 1, bit_size: 1}
  - {name: PRIVDEFENA, bit_offset: 2, bit_size: 1}
fieldset/MPU_RNR:
  fields:
  - {name: REGION, bit_offset: 0, bit_size: 4}
fieldset/MPU_RBAR:
  fields:
  - {name: REGION, bit_offset: 0, bit_size: 4}
  - {name: VALID, bit_offset: 4, bit_size: 1}
  - {name: ADDR, bit_offset: 8, bit_size: 24}
fieldset/MPU_RASR:
  fields:
  - {name: ENABLE, bit_offset: 0, bit_size: 1}
  - {name: SIZE, bit_offset: 1, bit_size: 5}
  - {name: SRD, bit_offset: 8, bit_size: 8}
  - {name: ATTRS, bit_offset: 16, bit_size: 16}
