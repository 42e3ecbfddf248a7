/* How a program ends. */

#define SVD_SYS_EXIT_EXTENDED 0x20
#define SVD_APPLICATION_EXIT 0x20026

/* What a process that aborts exits with. */
#define SVD_FAULT_EXIT_CODE 134

/* On a board, sleeps for good while handlers go on running. With semihosting, ends the emulator. */
static inline __attribute__((always_inline)) void svd_exit(i32 code)
{
    if (SVD_SEMIHOSTING) {
        u32 arguments[] = { SVD_APPLICATION_EXIT, (u32)code };
        svd_semihost(SVD_SYS_EXIT_EXTENDED, arguments);
    }

    for (;;)
        svd_wait_for_interrupt();
}

/* A fault while a fault is printed is not printed. */
SVD_HELPER u8 svd_is_reporting;

/* Prints either. The text is that of an exception. */
SVD_HELPER __attribute__((noinline)) void svd_say(SVD_UNUSED const char *text, SVD_UNUSED void *string)
{
#if SVD_HAS_CONSOLE
    SVD_HIDE_FRAMES();
    if (svd_is_reporting)
        return;

    svd_is_reporting = 1;
    if (string)
        SVD_PRINT_LINE(string);
    if (text)
        SVD_PRINT((u8 *)text);
    svd_is_reporting = 0;
#endif
}

static void svd_say_string(void *text) { svd_say(0, text); }

/* Not through the program's own sink: after such a fault it could hang, and the hook would never run. */
SVD_INLINE void svd_name_fault(i32 kind)
{
#define SVD_NAME_FAULT(named, text) \
    if (kind == named)              \
    svd_console_write((const u8 *)text, sizeof text - 1)

    SVD_NAME_FAULT(SVD_PROCESSOR, "Processor fault.\n");
    SVD_NAME_FAULT(SVD_UNHANDLED_INTERRUPT, "Unhandled interrupt.\n");
    SVD_NAME_FAULT(SVD_STACK_OVERFLOW, "Stack overflow.\n");
    if (SVD_HAS_HEAP)
        SVD_NAME_FAULT(SVD_OUT_OF_MEMORY, "Out of memory.\n");
}

#ifdef SVD_FAULT_HOOK
/* A fault in the hook halts at once. */
u8 svd_is_stopping;
#endif

__attribute__((noinline)) void svd_stop(i32 kind, SVD_UNUSED u32 address)
{
    svd_mask_interrupts();
    if (SVD_PRINTS_TO_HOST && (SVD_HAS_RTT || SVD_PRINTS_BY_SEMIHOSTING))
        svd_name_fault(kind);
#ifdef SVD_FAULT_HOOK
    SVD_HIDE_FRAMES();
    if (!svd_is_stopping) {
        svd_is_stopping = 1;

        /* After a processor fault no interrupt could end a sleep, so the hook waits as a handler does. */
        SVD_COUNT_HANDLER(1);
        SVD_FAULT_HOOK(kind, address);
    }
#endif
    svd_exit(SVD_FAULT_EXIT_CODE);
}

#define SVD_STOPPER(name, kind, text)         \
    __attribute__((noinline)) void name(void) \
    {                                         \
        if (SVD_HAS_CONSOLE)                  \
            svd_say(text, 0);                 \
        svd_stop(kind, SVD_CALLER);           \
    }

__attribute__((noinline)) void svd_failed(void) { svd_stop(SVD_FAIL_FAST, SVD_CALLER); }

__attribute__((noinline)) void svd_stack_overflow(void) { svd_stop(SVD_STACK_OVERFLOW, SVD_CALLER); }
