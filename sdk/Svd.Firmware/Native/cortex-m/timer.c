/*
 * SysTick under the time base. It runs with its longest period, and is cut short only to end a sleep, which loses a few
 * cycles. After SysTick.Start it keeps the program's period, and what is left of a sleep within one is spent awake.
 */

#define SVD_SYST_CSR (*(volatile u32 *)0xE000E010)
#define SVD_SYST_RVR (*(volatile u32 *)0xE000E014)
#define SVD_SYST_CVR (*(volatile u32 *)0xE000E018)
#define SVD_ICSR (*(volatile u32 *)0xE000ED04)

/* Enabled, interrupting, and on the processor's clock. */
#define SVD_SYST_RUNS 7
#define SVD_SYST_COUNTFLAG (1u << 16)
#define SVD_ICSR_PENDSTCLR (1u << 25)
#define SVD_LONGEST_PERIOD (1u << 24)

/* Less is not worth a sleep. */
#define SVD_FEW_CYCLES 256

static struct {
    u32 period;

    /* Of the period, when it was last counted. */
    u32 left;

    /* The program's own period, or 0. */
    u32 tick;
} svd_timer;

static void svd_restart_timer(u32 period)
{
    SVD_SYST_RVR = period - 1;
    u32 left = SVD_SYST_CVR;
    SVD_SYST_CVR = 0;
    SVD_SYST_CSR = SVD_SYST_RUNS;
    SVD_ICSR = SVD_ICSR_PENDSTCLR;

    /* A chip reloads at once. QEMU shows 1 until it gets round to that, which would look like a whole period. */
    while (period >= SVD_FEW_CYCLES && SVD_SYST_CVR <= 1) { }
#ifdef SVD_RP2040
    /* rp2040js flags that reload as a wrap. Reading clears the flag. */
    (void)SVD_SYST_CSR;
#endif
    svd_time.cycles += left <= svd_timer.left ? svd_timer.left - left : svd_timer.left;
    svd_timer.period = svd_timer.left = period;
}

static void svd_count_cycles(void)
{
    /* C that has the handler sets its period through the registers. */
    if (SVD_TICKS_FOR_C && SVD_SYST_RVR + 1 != svd_timer.period)
        svd_timer.tick = svd_timer.period = svd_timer.left = SVD_SYST_RVR + 1;

    u32 left = SVD_SYST_CVR;
    i32 has_wrapped = (SVD_SYST_CSR & SVD_SYST_COUNTFLAG) != 0;
    if (has_wrapped) {
        left = SVD_SYST_CVR;
        svd_time.cycles += svd_timer.left;
        svd_timer.left = svd_timer.period;
    }

    /* At 0 the wrap is flagged already, so that is the next period's start. */
    if (left != 0 && left < svd_timer.left) {
        svd_time.cycles += svd_timer.left - left;
        svd_timer.left = left;
    }

    if (has_wrapped && svd_timer.tick == 0 && svd_timer.period != SVD_LONGEST_PERIOD)
        svd_restart_timer(SVD_LONGEST_PERIOD);
}

SVD_INLINE void svd_sleep_cycles(u32 cycles)
{
    if (cycles < SVD_FEW_CYCLES)
        return;

    if (cycles + SVD_FEW_CYCLES < svd_timer.left) {
        if (svd_timer.tick != 0)
            return;
        svd_restart_timer(cycles);
    }

    svd_wait_for_interrupt();
    svd_count_cycles();
}

static void svd_on_systick(void)
{
    u32 mask = svd_mask_interrupts();
    svd_count_cycles();
    svd_restore_interrupts(mask);
    if (svd_timer.tick == 0)
        return;
#ifdef SVD_TICK_HANDLER
    SVD_TICK_HANDLER();
#else
    svd_note_fired(-1);
#endif
}

static void svd_set_tick(u32 cycles)
{
    u32 mask = svd_mask_interrupts();
    svd_count_cycles();
    svd_timer.tick = cycles;
    svd_restart_timer(cycles != 0 ? cycles : SVD_LONGEST_PERIOD);
    svd_restore_interrupts(mask);
}

static void svd_delay_cycles(u32 cycles)
{
    i64 deadline = svd_now() + (i64)((u64)cycles * SVD_TICKS_PER_SECOND / svd_hertz) + 1;
    while (svd_now() <= deadline)
        svd_sleep_until(deadline);
}

SVD_INLINE void svd_start_time(void) { svd_restart_timer(SVD_LONGEST_PERIOD); }
