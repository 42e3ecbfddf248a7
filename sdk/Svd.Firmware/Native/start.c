/* From reset to Main. */

/* From the linker script. Zeroed memory follows the data. */
extern u32 svd_data_image[], svd_data_start[], svd_data_end[], svd_zeroed_end[];
extern void (*const svd_constructors_start[])(void), (*const svd_constructors_end[])(void);

SVD_HELPER __attribute__((noinline)) void svd_run_constructors(void)
{
    for (u32 at = (u32)svd_constructors_start; at < (u32)svd_constructors_end; at += 4)
        (*(void (**)(void))at)();
}

/* Static fields do not work before this has run. */
SVD_NORETURN void svd_start(void)
{
    svd_start_chip();

    u32 word = (u32)svd_data_start;
    for (u32 source = (u32)svd_data_image; word < (u32)svd_data_end; word += 4, source += 4)
        *(volatile u32 *)word = *(u32 *)source;
    for (; word < (u32)svd_zeroed_end; word += 4)
        *(volatile u32 *)word = 0;
    SVD_COMPILER_BARRIER();

    svd_set_array_lengths();
    if (SVD_PRINTS_TO_HOST)
        svd_start_console();
    svd_start_heap();
    svd_start_time();
    svd_start_interrupts();
    if (SVD_LINKS_C)
        svd_run_constructors();
    svd_exit(svd_main());
}
