block/SYSCFG:
  description: Chip-wide routing and I/O settings
  items:
  - {name: PMCR, byte_offset: 0x4, fieldset: PMCR, reset_value: 0x0, description: "Fast-mode Plus drive, analog switches and Ethernet PHY interface"}
  - {name: EXTICR, byte_offset: 0x8, array: {len: 4, stride: 4}, fieldset: EXTICR, reset_value: 0x0, description: Picks the GPIO port for each of four EXTI lines}
  - {name: CFGR, byte_offset: 0x18, fieldset: CFGR, reset_value: 0x0, description: "Routes faults to the timers' break inputs, until reset"}
  - {name: CCCSR, byte_offset: 0x20, fieldset: CCCSR, reset_value: 0x0, description: "Enable, code source and readiness of I/O compensation"}
  - {name: CCVR, byte_offset: 0x24, fieldset: CCVR, access: Read, reset_value: 0x0, description: I/O compensation codes measured by the hardware}
  - {name: CCCR, byte_offset: 0x28, fieldset: CCCR, reset_value: 0x0, description: I/O compensation codes supplied by software}
  - {name: PWRCR, byte_offset: 0x2C, fieldset: PWRCR, reset_value: 0x0, description: "Turns on overdrive, for the highest core voltage"}
  - {name: PKGR, byte_offset: 0x124, fieldset: PKGR, access: Read, reset_value: 0x0, description: Tells which package the chip is in}
  - {name: UR0, byte_offset: 0x300, fieldset: UR0, access: Read, reset_value: 0x0, description: Option bytes for bank swapping and readout protection}
  - {name: UR1, byte_offset: 0x304, fieldset: UR1, description: Which cores start after reset}
  - {name: UR2, byte_offset: 0x308, fieldset: UR2, reset_value: 0x0, description: Brownout level and the first boot address}
  - {name: UR3, byte_offset: 0x30C, fieldset: UR3, reset_value: 0x0, description: CPU1's second boot address and CPU2's first}
  - {name: UR4, byte_offset: 0x310, fieldset: UR4, access: Read, reset_value: 0x0, description: Whether mass erase spares bank 1's protected area}
  - {name: UR5, byte_offset: 0x314, fieldset: UR5, access: Read, reset_value: 0x0, description: Bank 1's write protection and secure area erase option}
  - {name: UR6, byte_offset: 0x318, fieldset: UR6, access: Read, reset_value: 0x0, description: Bounds of bank 1's protected area}
  - {name: UR7, byte_offset: 0x31C, fieldset: UR7, access: Read, reset_value: 0x0, description: Bounds of bank 1's secure area}
  - {name: UR8, byte_offset: 0x320, fieldset: UR8, access: Read, reset_value: 0x0, description: Whether mass erase spares bank 2's protected and secure areas}
  - {name: UR9, byte_offset: 0x324, fieldset: UR9, access: Read, reset_value: 0x0, description: Bank 2's write protection and the start of its protected area}
  - {name: UR10, byte_offset: 0x328, fieldset: UR10, access: Read, reset_value: 0x0, description: End of bank 2's protected area and start of its secure area}
  - {name: UR11, byte_offset: 0x32C, fieldset: UR11, access: Read, reset_value: 0x0, description: "End of bank 2's secure area, and how IWDG1 starts"}
  - {name: UR12, byte_offset: 0x330, fieldset: UR12, access: Read, reset_value: 0x0, description: Shows whether the security option is on}
  - {name: UR13, byte_offset: 0x334, fieldset: UR13, access: Read, reset_value: 0x0, description: "Secure DTCM size, and reset on domain 1 Standby"}
  - {name: UR14, byte_offset: 0x338, fieldset: UR14, reset_value: 0x0, description: Whether stopping domain 1 causes a reset}
  - {name: UR15, byte_offset: 0x33C, fieldset: UR15, access: Read, reset_value: 0x0, description: Whether the independent watchdog pauses in Standby}
  - {name: UR16, byte_offset: 0x340, fieldset: UR16, access: Read, reset_value: 0x0, description: "Whether the independent watchdog pauses in Stop, and key presence"}
  - {name: UR17, byte_offset: 0x344, fieldset: UR17, access: Read, reset_value: 0x0, description: Shows whether I/Os are tuned for speed at low voltage}
fieldset/CCCR:
  fields:
  - {name: NCC, bit_offset: 0, bit_size: 4}
  - {name: PCC, bit_offset: 4, bit_size: 4}
fieldset/CCCSR:
  fields:
  - {name: EN, bit_offset: 0, bit_size: 1}
  - {name: CS, bit_offset: 1, bit_size: 1}
  - {name: RDY, bit_offset: 8, bit_size: 1, access: Read}
  - {name: HSLV, bit_offset: 16, bit_size: 1}
fieldset/CCVR:
  fields:
  - {name: NCV, bit_offset: 0, bit_size: 4}
  - {name: PCV, bit_offset: 4, bit_size: 4}
fieldset/CFGR:
  fields:
  - {name: CM4L, bit_offset: 0, bit_size: 1, write_effect: OneToSet}
  - {name: PVDL, bit_offset: 2, bit_size: 1, write_effect: OneToSet}
  - {name: FLASHL, bit_offset: 3, bit_size: 1, write_effect: OneToSet}
  - {name: CM7L, bit_offset: 6, bit_size: 1, write_effect: OneToSet}
  - {name: BKRAML, bit_offset: 7, bit_size: 1, write_effect: OneToSet}
  - {name: SRAM4L, bit_offset: 9, bit_size: 1, write_effect: OneToSet}
  - {name: SRAM3L, bit_offset: 10, bit_size: 1, write_effect: OneToSet}
  - {name: SRAM2L, bit_offset: 11, bit_size: 1, write_effect: OneToSet}
  - {name: SRAM1L, bit_offset: 12, bit_size: 1, write_effect: OneToSet}
  - {name: DTCML, bit_offset: 13, bit_size: 1, write_effect: OneToSet}
  - {name: ITCML, bit_offset: 14, bit_size: 1, write_effect: OneToSet}
  - {name: AXISRAML, bit_offset: 15, bit_size: 1, write_effect: OneToSet}
fieldset/EXTICR:
  fields:
  - {name: EXTI, bit_offset: 0, bit_size: 4, array: {len: 4, stride: 4}}
fieldset/PKGR:
  fields:
  - {name: PKG, bit_offset: 0, bit_size: 4}
fieldset/PMCR:
  fields:
  - {name: I2C1FMP, bit_offset: 0, bit_size: 1}
  - {name: I2C2FMP, bit_offset: 1, bit_size: 1}
  - {name: I2C3FMP, bit_offset: 2, bit_size: 1}
  - {name: I2C4FMP, bit_offset: 3, bit_size: 1}
  - {name: PB6FMP, bit_offset: 4, bit_size: 1}
  - {name: PB7FMP, bit_offset: 5, bit_size: 1}
  - {name: PB8FMP, bit_offset: 6, bit_size: 1}
  - {name: PB9FMP, bit_offset: 7, bit_size: 1}
  - {name: BOOSTE, bit_offset: 8, bit_size: 1}
  - {name: BOOSTVDDSEL, bit_offset: 9, bit_size: 1}
  - {name: ETH_SEL_PHY, bit_offset: 21, bit_size: 3, enum: ETH_SEL_PHY}
  - {name: PA0SO, bit_offset: 24, bit_size: 1}
  - {name: PA1SO, bit_offset: 25, bit_size: 1}
  - {name: PC2SO, bit_offset: 26, bit_size: 1}
  - {name: PC3SO, bit_offset: 27, bit_size: 1}
fieldset/PWRCR:
  fields:
  - {name: ODEN, bit_offset: 0, bit_size: 4}
fieldset/UR0:
  fields:
  - {name: BKS, bit_offset: 0, bit_size: 1}
  - {name: RDP, bit_offset: 16, bit_size: 8}
fieldset/UR10:
  fields:
  - {name: PA_END_2, bit_offset: 0, bit_size: 12}
  - {name: SA_BEG_2, bit_offset: 16, bit_size: 12}
fieldset/UR11:
  fields:
  - {name: SA_END_2, bit_offset: 0, bit_size: 12}
  - {name: IWDG1M, bit_offset: 16, bit_size: 1}
fieldset/UR12:
  fields:
  - {name: IWDG2M, bit_offset: 0, bit_size: 1}
  - {name: SECURE, bit_offset: 16, bit_size: 1}
fieldset/UR13:
  fields:
  - {name: SDRS, bit_offset: 0, bit_size: 2}
  - {name: D1SBRST, bit_offset: 16, bit_size: 1}
fieldset/UR14:
  fields:
  - {name: D1STPRST, bit_offset: 0, bit_size: 1}
  - {name: D2SBRST, bit_offset: 16, bit_size: 1}
fieldset/UR15:
  fields:
  - {name: D2STPRST, bit_offset: 0, bit_size: 1}
  - {name: FZIWDGSTB, bit_offset: 16, bit_size: 1}
fieldset/UR16:
  fields:
  - {name: FZIWDGSTP, bit_offset: 0, bit_size: 1}
  - {name: PKP, bit_offset: 16, bit_size: 1}
fieldset/UR17:
  fields:
  - {name: IO_HSLV, bit_offset: 0, bit_size: 1}
fieldset/UR1:
  fields:
  - {name: BCM4, bit_offset: 0, bit_size: 1}
  - {name: BCM7, bit_offset: 16, bit_size: 1}
fieldset/UR2:
  fields:
  - {name: BORH, bit_offset: 0, bit_size: 2}
  - {name: BOOT_ADD0, bit_offset: 16, bit_size: 16}
fieldset/UR3:
  fields:
  - {name: BCM7_ADD1, bit_offset: 0, bit_size: 16}
  - {name: BOOT_ADD1, bit_offset: 16, bit_size: 16, obsolete: On the STM32H755 these bits are BCM4_ADD0. The Cortex-M7's second boot address is BCM7_ADD1.}
  - {name: BCM4_ADD0, bit_offset: 16, bit_size: 16}
fieldset/UR4:
  fields:
  - {name: BCM4_ADD1, bit_offset: 0, bit_size: 16}
  - {name: MEPAD_1, bit_offset: 16, bit_size: 1}
fieldset/UR5:
  fields:
  - {name: MESAD_1, bit_offset: 0, bit_size: 1}
  - {name: WRPN_1, bit_offset: 16, bit_size: 8}
fieldset/UR6:
  fields:
  - {name: PA_BEG_1, bit_offset: 0, bit_size: 12}
  - {name: PA_END_1, bit_offset: 16, bit_size: 12}
fieldset/UR7:
  fields:
  - {name: SA_BEG_1, bit_offset: 0, bit_size: 12}
  - {name: SA_END_1, bit_offset: 16, bit_size: 12}
fieldset/UR8:
  fields:
  - {name: MEPAD_2, bit_offset: 0, bit_size: 1}
  - {name: MESAD_2, bit_offset: 16, bit_size: 1}
fieldset/UR9:
  fields:
  - {name: WRPN_2, bit_offset: 0, bit_size: 8}
  - {name: PA_BEG_2, bit_offset: 16, bit_size: 12}
enum/ETH_SEL_PHY:
  bit_size: 3
  variants:
  - {name: MII_GMII, value: 0}
  - {name: RMII, value: 4}
