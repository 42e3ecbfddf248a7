/* What newlib asks of a system. The linker drops what is not used, and the build renames what the project has itself. */

static _Alignas(8) u8 svd_native_heap[SVD_NATIVE_HEAP];
static u32 svd_native_heap_used;

/* For malloc. */
void *_sbrk(i32 more)
{
    u32 used = svd_native_heap_used;
    if (used + (u32)more > sizeof svd_native_heap)
        return (void *)-1;
    svd_native_heap_used = used + (u32)more;
    return svd_native_heap + used;
}

/* The only files are the standard ones. A program whose C# prints nothing has no console until now. */
i32 _write(SVD_UNUSED i32 file, const u8 *text, i32 length)
{
    static u8 is_started = SVD_PRINTS_TO_HOST;
    if (!is_started) {
        svd_start_console();
        is_started = 1;
    }

    svd_console_write(text, length);
    return length;
}

i32 _read(SVD_UNUSED i32 file, SVD_UNUSED u8 *text, SVD_UNUSED i32 length) { return 0; }

i32 _open(SVD_UNUSED const char *path, SVD_UNUSED i32 flags, SVD_UNUSED i32 mode) { return -1; }

i32 _close(SVD_UNUSED i32 file) { return -1; }

i32 _lseek(SVD_UNUSED i32 file, SVD_UNUSED i32 offset, SVD_UNUSED i32 origin) { return -1; }

i32 _fstat(SVD_UNUSED i32 file, SVD_UNUSED void *status) { return -1; }

i32 _stat(SVD_UNUSED const char *path, SVD_UNUSED void *status) { return -1; }

i32 _link(SVD_UNUSED const char *path, SVD_UNUSED const char *other) { return -1; }

i32 _unlink(SVD_UNUSED const char *path) { return -1; }

i32 _gettimeofday(SVD_UNUSED void *time, SVD_UNUSED void *zone) { return -1; }

i32 _times(SVD_UNUSED void *times) { return -1; }

i32 _isatty(SVD_UNUSED i32 file) { return 1; }

i32 _getpid(void) { return 1; }

/* For abort, and so for a failed assert. */
i32 _kill(SVD_UNUSED i32 process, SVD_UNUSED i32 signal) { svd_stop(SVD_FAIL_FAST, SVD_CALLER); }

SVD_NORETURN void _exit(i32 code) { svd_exit(code); }
