/*
 * The first 256 bytes of an RP2040's flash. The boot ROM copies them to the top of RAM, checks their CRC and jumps
 * there, with the flash's pins connected, the flash in serial mode and the cache empty. This maps the flash into
 * memory, and starts the image. It works at any address, and needs no stack.
 *
 * It reads with command 03h on one line. That is how the ROM has just read these bytes, so any flash that gets here has
 * it. Reading on four lines would take a status bit, which each maker has in another place.
 */

#define SSI 0x18000000
#define CTRLR0 0x00
#define CTRLR1 0x04
#define SSIENR 0x08
#define BAUDR 0x14
#define SPI_CTRLR0 0xF4
#define VTOR 0xE000ED08

/* 31.25 MHz once the core runs at 125. Command 03h is the slowest that a flash has. */
#define CLOCK_DIVIDER 4

#define FRAMES_OF_32_BITS (31 << 16)
#define SEND_THEN_RECEIVE (3 << 8)

#define READ_COMMAND (0x03 << 24)
#define COMMAND_OF_8_BITS (2 << 8)
#define ADDRESS_OF_24_BITS (6 << 2)

    .syntax unified
    .thumb
    .section .svd_before_vectors, "ax"
    .balign 4

    .global svd_second_stage
    .type svd_second_stage, %function
    .thumb_func
svd_second_stage:
    /* The SSI takes settings only while it is off. */
    ldr r0, =SSI
    movs r1, #0
    str r1, [r0, #SSIENR]

    /* One frame for each access. */
    str r1, [r0, #CTRLR1]
    ldr r1, =FRAMES_OF_32_BITS | SEND_THEN_RECEIVE
    str r1, [r0, #CTRLR0]
    ldr r1, =READ_COMMAND | COMMAND_OF_8_BITS | ADDRESS_OF_24_BITS
    movs r2, #SPI_CTRLR0
    str r1, [r0, r2]
    movs r1, #CLOCK_DIVIDER
    str r1, [r0, #BAUDR]
    movs r1, #1
    str r1, [r0, #SSIENR]

    /* The ROM leaves 0 in lr. Code that has written to the flash calls a copy of this, to map it again. */
    mov r0, lr
    cmp r0, #0
    beq .Lstart_image
    bx lr

.Lstart_image:
    ldr r0, =svd_vectors
    ldr r1, =VTOR
    str r0, [r1]
    ldr r1, [r0, #0]
    mov sp, r1
    ldr r1, [r0, #4]
    bx r1
    .ltorg

    /* The build computes it between its two links. */
    .org 252
    .word svd_second_stage_checksum
    .size svd_second_stage, . - svd_second_stage
