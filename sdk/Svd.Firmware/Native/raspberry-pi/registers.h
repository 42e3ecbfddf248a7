/* What start-up uses of the RP2040 and the RP2350. */

#define RP_REGISTER(address) (*(volatile u32 *)(address))
#define RP_SET(address, bits) (RP_REGISTER((address) + 0x2000) = (bits))
#define RP_CLEAR(address, bits) (RP_REGISTER((address) + 0x3000) = (bits))

#ifdef SVD_RP2040
#define RP_CLOCKS 0x40008000u
#define RP_RESETS 0x4000C000u
#define RP_XOSC 0x40024000u
#define RP_PLL_SYS 0x40028000u
#define RP_PLL_USB 0x4002C000u

#define RP_RESET_ALL 0x01FFFFFFu
#define RP_RESET_IO_QSPI (1u << 6)
#define RP_RESET_PADS_QSPI (1u << 9)
#define RP_RESET_PLL_SYS (1u << 12)
#define RP_RESET_PLL_USB (1u << 13)
#define RP_RESET_SYSCFG (1u << 18)

#define RP_CLK_USB (RP_CLOCKS + 0x54)
#define RP_CLK_ADC (RP_CLOCKS + 0x60)
#define RP_CLK_RTC (RP_CLOCKS + 0x6C)
#define RP_RESUS_CTRL (RP_CLOCKS + 0x78)
#define RP_DIVIDE_BY(whole) ((u32)(whole) << 8)

#define RP_WATCHDOG_TICK 0x4005802Cu
#define RP_WATCHDOG_TICK_ENABLE (1u << 9)

#define RP_NVIC_WORDS 1
#else
#define RP_CLOCKS 0x40010000u
#define RP_RESETS 0x40020000u
#define RP_XOSC 0x40048000u
#define RP_PLL_SYS 0x40050000u
#define RP_PLL_USB 0x40058000u

#define RP_RESET_ALL 0x1FFFFFFFu
#define RP_RESET_IO_QSPI (1u << 7)
#define RP_RESET_PADS_QSPI (1u << 10)
#define RP_RESET_PLL_SYS (1u << 14)
#define RP_RESET_PLL_USB (1u << 15)
#define RP_RESET_SYSCFG (1u << 20)

#define RP_CLK_HSTX (RP_CLOCKS + 0x54)
#define RP_CLK_USB (RP_CLOCKS + 0x60)
#define RP_CLK_ADC (RP_CLOCKS + 0x6C)
#define RP_RESUS_CTRL (RP_CLOCKS + 0x84)
#define RP_DIVIDE_BY(whole) ((u32)(whole) << 16)

/* One for each core's SysTick, each TIMER, the watchdog and the RISC-V timer. */
#define RP_TICK(index) (0x40108000u + 12 * (index))
#define RP_TICK_COUNT 6
#define RP_TICK_CYCLES 4
#define RP_TICK_ENABLE 1u
#define RP_TICK_RUNNING 2u

#define RP_NVIC_WORDS 2
#endif

#define RP_NVIC_ICPR 0xE000E280u

#define RP_RESET_DONE (RP_RESETS + 8)

/* A clock's address is that of its CTRL. */
#define RP_CLK_REF (RP_CLOCKS + 0x30)
#define RP_CLK_SYS (RP_CLOCKS + 0x3C)
#define RP_CLK_PERI (RP_CLOCKS + 0x48)
#define RP_CLK_DIV 4
#define RP_CLK_SELECTED 8
#define RP_CLK_ENABLE (1u << 11)
#define RP_CLK_REF_SRC 3u
#define RP_CLK_REF_FROM_XOSC 2u
#define RP_CLK_SYS_FROM_REF 0u
#define RP_CLK_SYS_FROM_AUX 1u

#define RP_XOSC_STATUS (RP_XOSC + 0x04)
#define RP_XOSC_STARTUP (RP_XOSC + 0x0C)
#define RP_XOSC_ENABLE (0xFABu << 12)
#define RP_XOSC_UP_TO_15_MHZ 0xAA0u
#define RP_XOSC_UP_TO_30_MHZ 0xAA1u
#define RP_XOSC_UP_TO_60_MHZ 0xAA2u
#define RP_XOSC_STABLE (1u << 31)

/* A PLL's address is that of its CS. */
#define RP_PLL_PWR 0x4
#define RP_PLL_FBDIV_INT 0x8
#define RP_PLL_PRIM 0xC
#define RP_PLL_LOCK (1u << 31)
#define RP_PLL_PD (1u << 0)
#define RP_PLL_POSTDIVPD (1u << 3)
#define RP_PLL_VCOPD (1u << 5)
#define RP_PLL_POSTDIV(first, second) ((first) << 16 | (second) << 12)
