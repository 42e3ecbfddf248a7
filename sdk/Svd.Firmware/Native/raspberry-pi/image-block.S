/* An RP2350's boot ROM starts the vector table at the start of flash only if it finds this in the first 4 KB. */

#define BLOCK_START 0xFFFFDED3
#define BLOCK_END 0xAB123579
#define ITEM_IMAGE_TYPE 0x42
#define ITEM_LAST 0xFF

#define EXECUTABLE 1
#define SECURE (2 << 4)
#define FOR_ARM (0 << 8)
#define FOR_RP2350 (1 << 12)

    .section .svd_after_vectors, "a"
    .balign 4

    .global svd_image_block
    .type svd_image_block, %object
svd_image_block:
    .word BLOCK_START

    /* The item is one word long. */
    .byte ITEM_IMAGE_TYPE, 1
    .hword EXECUTABLE | SECURE | FOR_ARM | FOR_RP2350

    /* The words of all items before it. */
    .byte ITEM_LAST
    .hword 1
    .byte 0

    /* Blocks form a ring, and the next is this one. */
    .word 0
    .word BLOCK_END
    .size svd_image_block, . - svd_image_block
