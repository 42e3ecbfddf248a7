/*
 * Brings an RP2040 or RP2350 to a known state, and its clocks up. A debugger or Processor.Reset restarts only the core,
 * so this may find DMA running and any clock on a PLL. It runs before static data exists.
 */
#include "registers.h"

#define RP_CRYSTAL_MHZ (SVD_CRYSTAL_FREQUENCY / 1000000)

/* The Pico needs far less, but some boards need all of it. The unit is 256 cycles. */
#define RP_CRYSTAL_START_MS 64
#define RP_CRYSTAL_DELAY ((RP_CRYSTAL_MHZ * 1000 * RP_CRYSTAL_START_MS + 255) / 256)

/* An RP2040 has one range. Anything faster is an oscillator that drives XIN. */
#if defined SVD_RP2040 || RP_CRYSTAL_MHZ <= 15
#define RP_CRYSTAL_RANGE RP_XOSC_UP_TO_15_MHZ
#elif RP_CRYSTAL_MHZ <= 30
#define RP_CRYSTAL_RANGE RP_XOSC_UP_TO_30_MHZ
#else
#define RP_CRYSTAL_RANGE RP_XOSC_UP_TO_60_MHZ
#endif

/* Those of the peripherals. The source 0 of each is clk_sys, or else the USB PLL. */
static const struct {
    u32 address;
    u32 divider;
} svd_rp_clocks[] = {
    { RP_CLK_PERI, RP_DIVIDE_BY(1) },
    { RP_CLK_USB, RP_DIVIDE_BY(1) },
    { RP_CLK_ADC, RP_DIVIDE_BY(1) },
#ifdef SVD_RP2040
    { RP_CLK_RTC, RP_DIVIDE_BY(1024) },
#else
    { RP_CLK_HSTX, RP_DIVIDE_BY(1) },
#endif
};

#define RP_CLOCK_COUNT (sizeof svd_rp_clocks / sizeof *svd_rp_clocks)

SVD_INLINE void svd_rp_await(u32 address, u32 bits)
{
    while ((RP_REGISTER(address) & bits) != bits) { }
}

/* All but what this code runs from, and SYSCFG, which a debugger may depend on. */
SVD_INLINE void svd_rp_reset_peripherals(void)
{
    u32 spared = RP_RESET_IO_QSPI | RP_RESET_PADS_QSPI | RP_RESET_PLL_SYS | RP_RESET_PLL_USB | RP_RESET_SYSCFG;
    RP_SET(RP_RESETS, RP_RESET_ALL & ~spared);
}

/* The muxes of clk_sys and clk_ref do not glitch, but switch only between sources that both run. */
SVD_INLINE void svd_rp_run_from_crystal(void)
{
    /* It would take a slow clk_sys for a dead one. */
    RP_REGISTER(RP_RESUS_CTRL) = 0;

    RP_REGISTER(RP_XOSC_STARTUP) = RP_CRYSTAL_DELAY;
    RP_REGISTER(RP_XOSC) = RP_XOSC_ENABLE | RP_CRYSTAL_RANGE;
    svd_rp_await(RP_XOSC_STATUS, RP_XOSC_STABLE);

    RP_CLEAR(RP_CLK_SYS, RP_CLK_SYS_FROM_AUX);
    svd_rp_await(RP_CLK_SYS + RP_CLK_SELECTED, 1u << RP_CLK_SYS_FROM_REF);
    RP_REGISTER(RP_CLK_SYS + RP_CLK_DIV) = RP_DIVIDE_BY(1);

    /* A divider goes up before the switch and down after it, so that clk_ref is never too fast. */
    u32 divider = RP_DIVIDE_BY(SVD_REFERENCE_DIVIDER);
    if (RP_REGISTER(RP_CLK_REF + RP_CLK_DIV) < divider)
        RP_REGISTER(RP_CLK_REF + RP_CLK_DIV) = divider;
    RP_REGISTER(RP_CLK_REF) = (RP_REGISTER(RP_CLK_REF) & ~RP_CLK_REF_SRC) | RP_CLK_REF_FROM_XOSC;
    svd_rp_await(RP_CLK_REF + RP_CLK_SELECTED, 1u << RP_CLK_REF_FROM_XOSC);
    RP_REGISTER(RP_CLK_REF + RP_CLK_DIV) = divider;
}

/* Their muxes do glitch. Each takes three of its cycles to stop, which for clk_rtc is 64 microseconds. */
SVD_INLINE void svd_rp_stop_peripheral_clocks(void)
{
    for (u32 index = 0; index < RP_CLOCK_COUNT; index++)
        RP_CLEAR(svd_rp_clocks[index].address, RP_CLK_ENABLE);
    for (u32 cycle = 0; cycle < 64 * RP_CRYSTAL_MHZ; cycle++)
        __asm__ volatile("nop");
}

static void svd_rp_start_pll(u32 pll, u32 reset, u32 refdiv, u32 fbdiv, u32 postdiv1, u32 postdiv2)
{
    RP_SET(RP_RESETS, reset);
    RP_CLEAR(RP_RESETS, reset);
    svd_rp_await(RP_RESET_DONE, reset);

    RP_REGISTER(pll) = refdiv;
    RP_REGISTER(pll + RP_PLL_FBDIV_INT) = fbdiv;
    RP_CLEAR(pll + RP_PLL_PWR, RP_PLL_PD | RP_PLL_VCOPD);
    svd_rp_await(pll, RP_PLL_LOCK);

    RP_REGISTER(pll + RP_PLL_PRIM) = RP_PLL_POSTDIV(postdiv1, postdiv2);
    RP_CLEAR(pll + RP_PLL_PWR, RP_PLL_POSTDIVPD);
}

SVD_INLINE void svd_rp_run_from_plls(void)
{
    /* The auxiliary mux goes to the system PLL while nothing looks through it. */
    RP_REGISTER(RP_CLK_SYS) = RP_CLK_SYS_FROM_REF;
    svd_rp_start_pll(RP_PLL_SYS, RP_RESET_PLL_SYS, SVD_SYSTEM_PLL);
    svd_rp_start_pll(RP_PLL_USB, RP_RESET_PLL_USB, SVD_USB_PLL);
    RP_REGISTER(RP_CLK_SYS) = RP_CLK_SYS_FROM_AUX;
    svd_rp_await(RP_CLK_SYS + RP_CLK_SELECTED, 1u << RP_CLK_SYS_FROM_AUX);

    /* Without its clock, a peripheral would never report that it is out of reset. */
    for (u32 index = 0; index < RP_CLOCK_COUNT; index++) {
        u32 clock = svd_rp_clocks[index].address;
        RP_REGISTER(clock) = 0;
        RP_REGISTER(clock + RP_CLK_DIV) = svd_rp_clocks[index].divider;
        RP_REGISTER(clock) = RP_CLK_ENABLE;
    }
}

/* The microsecond of TIMER and the watchdog, from clk_ref. */
SVD_INLINE void svd_rp_start_ticks(void)
{
    u32 cycles = RP_CRYSTAL_MHZ / SVD_REFERENCE_DIVIDER;
#ifdef SVD_RP2040
    RP_REGISTER(RP_WATCHDOG_TICK) = RP_WATCHDOG_TICK_ENABLE | cycles;
#else
    for (u32 index = 0; index < RP_TICK_COUNT; index++) {
        u32 tick = RP_TICK(index);
        RP_REGISTER(tick) = 0;
        while (RP_REGISTER(tick) & RP_TICK_RUNNING) { }
        RP_REGISTER(tick + RP_TICK_CYCLES) = cycles;
        RP_REGISTER(tick) = RP_TICK_ENABLE;
    }
#endif
}

/* What a peripheral asked for before its reset. */
SVD_INLINE void svd_rp_forget_interrupts(void)
{
    for (u32 word = 0; word < RP_NVIC_WORDS; word++)
        RP_REGISTER(RP_NVIC_ICPR + 4 * word) = ~0u;
}

static __attribute__((noinline)) void svd_start_chip(void)
{
    svd_rp_reset_peripherals();
    svd_rp_run_from_crystal();
    svd_rp_stop_peripheral_clocks();
    svd_rp_run_from_plls();
    svd_rp_start_ticks();
    svd_rp_forget_interrupts();
}
