/* Reset and fault entry. Outside the conditions, it keeps to what a Cortex-M0 has. */
#include "../faults.h"

#define VTOR 0xE000ED08
#define CPACR 0xE000ED88
#define CPACR_FULL_FPU_ACCESS (0xF << 20)
#define FPCCR 0xE000EF34
#define FPCCR_LSPACT 1
#define PWR_CSR1 0x04
#define PWR_CSR1_ACTVOSRDY (1 << 13)
#define PWR_CR3 0x0C
#define PWR_CR3_SUPPLY 0x3F
#define PWR_CR3_SMPSEXTHP (1 << 3)
#define PWR_CR3_SMPSEXTRDY (1 << 16)
#define STACKED_PC 24
#define HAS_STACK_LIMIT (__ARM_ARCH >= 8 && __ARM_ARCH_ISA_THUMB == 2)

    .syntax unified
    .thumb
    .text

    .macro function name
    .global \name
    .type \name, %function
    .thumb_func
\name:
    .endm

function svd_reset
#if defined SVD_RP2350 && HAS_STACK_LIMIT
    /* A debugger may have stopped the boot ROM, whose stack limit lies above all of RAM. */
    movs r0, #0
    msr msplim, r0
#endif
#ifdef SVD_PWR
    /* An STM32H7 must not write to RAM until its supply is set up. Only the first write after power-on counts. */
    ldr r0, =SVD_PWR
    ldr r1, [r0, #PWR_CR3]
    bic r1, r1, #PWR_CR3_SUPPLY
    orr r1, r1, #SVD_SUPPLY
    str r1, [r0, #PWR_CR3]
1:  ldr r1, [r0, #PWR_CSR1]
    tst r1, #PWR_CSR1_ACTVOSRDY
    beq 1b
#if SVD_SUPPLY & PWR_CR3_SMPSEXTHP
2:  ldr r1, [r0, #PWR_CR3]
    tst r1, #PWR_CR3_SMPSEXTRDY
    beq 2b
#endif
#endif
    /* A debugger or a boot loader may have jumped here with a stack of its own. */
    ldr r0, =svd_stack_top
    mov sp, r0
#if HAS_STACK_LIMIT
    ldr r0, =svd_stack_bottom
    msr msplim, r0
#endif
#if SVD_HAS_VTOR
    ldr r0, =VTOR
    ldr r1, =svd_vectors
    str r1, [r0]
#endif
#ifdef __ARM_FP
    ldr r0, =CPACR
    ldr r1, =CPACR_FULL_FPU_ACCESS
#ifdef SVD_RP2350
    /* The boot ROM's functions need the coprocessor that it has enabled. */
    ldr r2, [r0]
    orrs r1, r2
#endif
    str r1, [r0]
    dsb
    isb
#endif
    bl svd_start
    .ltorg
    .size svd_reset, . - svd_reset

function svd_unhandled_interrupt
    movs r0, #SVD_UNHANDLED_INTERRUPT
    b .Lfault
    .size svd_unhandled_interrupt, . - svd_unhandled_interrupt

function svd_processor_fault
    movs r0, #SVD_PROCESSOR
.Lfault:
    cpsid i
    ldr r1, =svd_stack_bottom + SVD_STACK_MARGIN
    cmp sp, r1
    blo .Loverflow

    /* Bit 2 of the exception's return value tells which stack has the frame. */
    mov r1, lr
    lsls r1, r1, #29
    mrs r1, msp
    bpl 1f
    mrs r1, psp
1:  ldr r1, [r1, #STACKED_PC]
    bl svd_stop

.Loverflow:
    /* The frame may be missing, so there is no address. The hook gets the whole stack. */
    ldr r0, =svd_stack_top
    mov sp, r0
#ifdef __ARM_FP
    /* Or the hook's first floating-point instruction would save registers into that frame. */
    ldr r0, =FPCCR
    ldr r1, [r0]
    bic r1, r1, #FPCCR_LSPACT
    str r1, [r0]
#endif
    movs r0, #SVD_STACK_OVERFLOW
    movs r1, #0
    bl svd_stop
    .ltorg
    .size svd_processor_fault, . - svd_processor_fault

    /* For exceptions: see unwinding.h. */
    .section .text.svd_mark, "ax"
function svd_mark
    mov r1, sp
    mov r2, r8
    mov r3, r9
    stmia r0!, {r1-r7}
    mov r1, r10
    mov r2, r11
    mov r3, lr
    stmia r0!, {r1-r3}
#ifdef __ARM_FP
    vstmia r0, {s16-s31}
#endif
    movs r0, #0
    bx lr
    .size svd_mark, . - svd_mark

    .section .text.svd_land, "ax"
function svd_land
    mov r12, r1
    ldmia r0!, {r1-r7}
    mov sp, r1
    mov r8, r2
    mov r9, r3
    ldmia r0!, {r1-r3}
    mov r10, r1
    mov r11, r2
    mov lr, r3
#ifdef __ARM_FP
    vldmia r0, {s16-s31}
#endif
    mov r0, r12
    bx lr
    .size svd_land, . - svd_land
