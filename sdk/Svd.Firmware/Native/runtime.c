/* The translated program includes this, so the C compiler drops what it does not reach. */

#include "console.c"
#include "stop.c"
#include "unwinding.c"
#include "waits.c"
#include "time.c"

#if SVD_HAS_HEAP
#include "heap.c"
#else
SVD_INLINE void svd_start_heap(void) { }
#endif

#ifdef __riscv
#include "riscv/interrupts.c"
#else
#include "cortex-m/interrupts.c"
#endif

#if defined SVD_RP2040 || defined SVD_RP2350
#include "raspberry-pi/chip.c"
#else
SVD_INLINE void svd_start_chip(void) { }
#endif

#if SVD_LINKS_NEWLIB
#include "newlib.c"
#endif

#include "start.c"
