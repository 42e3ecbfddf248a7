/*
 * The heap: a conservative collector that marks and sweeps, and moves nothing.
 *
 * The heap is a row of 8-byte blocks. Each block has a bit in two maps, and one with either bit is the head of a chunk,
 * which reaches to the next head. A chunk is an object, or free if its first word is 0.
 *
 *     settled  reached
 *        1        0     white: not found yet. Between collections every chunk is white
 *        0        1     gray: found, and still to be looked into
 *        1        1     black: found and looked into
 *
 * Any word on the stack, in static data or in an object with references keeps alive the object that it points into.
 * The maps hold the work that is left, so marking needs no stack.
 *
 * Nothing moves, so what lives long must not be strewn over the heap. An object gets the lowest chunk that fits, and a
 * collection comes as soon as an eighth of the heap more has been allocated than the last one left.
 *
 * Interrupts stay enabled. A handler cannot allocate, but it can move a reference to where the collector has looked
 * already. So its stores go through svd_note_reference, and the collector looks again if it has missed one.
 */

#define SVD_BLOCK 8
#define SVD_CURSORS 5
#define SVD_NO_BLOCK (~0u)

/* From the linker script. The heap starts at the top of the stack, and its maps follow its blocks. */
extern u8 svd_stack_top[], svd_heap_blocks_end[], svd_heap_end[];
extern u32 svd_data_start[], svd_ram_end[];

struct svd_marks {
    u32 settled;
    u32 reached;
};

#define SVD_MARKS(block) (((volatile struct svd_marks *)svd_heap_blocks_end)[(block) / 32])
#define SVD_BIT(block) (1u << ((block) % 32))
#define SVD_BLOCKS (((u32)svd_heap_blocks_end - (u32)svd_stack_top) / SVD_BLOCK)

/* Blocks by their numbers, because an address here would keep an object alive. */
static struct {
    /* For objects of one block, of up to 2, 4 and 8, and for larger ones: the head at which the search goes on. */
    u32 cursors[SVD_CURSORS];

    /* What may be allocated before the next collection. */
    i32 allowance;
    u32 lowest_gray;
    volatile u32 is_marking, missed;
} svd_heap;

SVD_INLINE u32 *svd_block_at(u32 block) { return (u32 *)((u32)svd_stack_top + block * SVD_BLOCK); }

SVD_INLINE u32 svd_heads(u32 block)
{
    u32 settled = SVD_MARKS(block).settled;
    return settled | SVD_MARKS(block).reached;
}

/* It may give any block past the limit in its place. The block after the last one counts as a head. */
static u32 svd_head_within(u32 block, u32 limit)
{
    u32 heads;
    for (block++; (heads = svd_heads(block) >> (block % 32)) == 0;) {
        block = (block | 31) + 1;
        if (block > limit)
            return block;
    }
    for (; (heads & 1) == 0; heads >>= 1)
        block++;
    return block;
}

SVD_INLINE u32 svd_next_head(u32 block) { return svd_head_within(block, SVD_NO_BLOCK); }

/* The head of the chunk that holds an address, if that is white. */
static u32 svd_white_at(u32 address)
{
    u32 block = (address - (u32)svd_stack_top) / SVD_BLOCK;
    if (block >= SVD_BLOCKS)
        return SVD_NO_BLOCK;

    u32 heads;
    while ((heads = svd_heads(block) << (31 - block % 32)) == 0)
        block = (block & ~31u) - 1;
    for (; (i32)heads >= 0; heads <<= 1)
        block--;
    return SVD_MARKS(block).reached & SVD_BIT(block) ? SVD_NO_BLOCK : block;
}

/* Makes gray what these words point to. A handler never sees a head without either bit. */
static void svd_mark_from(const volatile u32 *word, const void *end)
{
    for (; (u32)word < (u32)end; word++) {
        u32 block = svd_white_at(*word);
        if (block == SVD_NO_BLOCK)
            continue;

        SVD_MARKS(block).reached |= SVD_BIT(block);
        SVD_MARKS(block).settled &= ~SVD_BIT(block);
        if (block < svd_heap.lowest_gray)
            svd_heap.lowest_gray = block;
    }
}

SVD_INLINE void svd_blacken_all(void)
{
    for (u32 block; (block = svd_heap.lowest_gray) < SVD_BLOCKS;) {
        u32 gray = (SVD_MARKS(block).reached & ~SVD_MARKS(block).settled) >> (block % 32);
        svd_heap.lowest_gray = gray == 0 ? (block | 31) + 1 : block + 1;
        if (gray & 1) {
            SVD_MARKS(block).settled |= SVD_BIT(block);
            if (*svd_block_at(block) > SVD_LAST_PLAIN_TYPE)
                svd_mark_from(svd_block_at(block) + 1, svd_block_at(svd_next_head(block)));
        }
    }
}

/* Frees what is white, joins it to free memory before it, and makes the rest white. */
SVD_INLINE void svd_sweep(void)
{
    i32 follows_free = 0;
    svd_heap.allowance = SVD_BLOCKS / 8;
    for (u32 block = 0, next; block < SVD_BLOCKS; block = next) {
        next = svd_next_head(block);
        i32 is_free = *svd_block_at(block) == 0 || !(SVD_MARKS(block).reached & SVD_BIT(block));
        SVD_MARKS(block).reached &= ~SVD_BIT(block);
#ifdef SVD_COLLECTS_ALWAYS
        if (is_free && *svd_block_at(block) != 0)
            __builtin_memset(svd_block_at(block), 0xA5, (next - block) * SVD_BLOCK);
#endif
        if (is_free)
            *svd_block_at(block) = 0;
        else
            svd_heap.allowance += (i32)(next - block);
        if (is_free && follows_free)
            SVD_MARKS(block).settled &= ~SVD_BIT(block);
        follows_free = is_free;
    }
}

static __attribute__((noinline)) void svd_collect(void)
{
    /* Puts the callers' registers on the stack. */
    __builtin_unwind_init();
    svd_heap.missed = 0;
    svd_heap.is_marking = 1;

    /* Each further round finds at least the object that was missed, so there is a last one. */
    volatile u32 missed = 0;
    do {
        svd_heap.missed = 0;
        for (u32 block = 0; block < SVD_BLOCKS; block += 32)
            SVD_MARKS(block).settled &= ~SVD_MARKS(block).reached;
        svd_heap.lowest_gray = 0;
        svd_mark_from((u32 *)svd_stack_pointer(), svd_stack_top);
        svd_mark_from(svd_data_start, svd_ram_end);
        svd_blacken_all();
        missed = svd_heap.missed;
    } while (missed != 0);

    svd_heap.is_marking = 0;
    svd_sweep();
    __builtin_memset(svd_heap.cursors, 0, sizeof svd_heap.cursors);
    svd_collections++;
}

static void svd_note_reference(u32 address)
{
    if (svd_heap.is_marking && svd_white_at(address) != SVD_NO_BLOCK)
        svd_heap.missed = address;
}

static void svd_note_store(void *values, i32 bytes)
{
    for (i32 word = 0; svd_heap.is_marking && word < bytes / 4; word++)
        svd_note_reference(svd_load32((u32 *)values + word));
}

/* Cuts them off the start of a free chunk. */
static u32 svd_take_blocks(u32 blocks)
{
    u32 *cursor = svd_heap.cursors;
    for (u32 rest = blocks - 1; rest != 0 && cursor < svd_heap.cursors + SVD_CURSORS - 1; rest /= 2)
        cursor++;

    for (u32 block; (block = *cursor) < SVD_BLOCKS; *cursor = svd_next_head(block)) {
        u32 end = block + blocks;
        u32 head = *svd_block_at(block) == 0 ? svd_head_within(block, end) : 0;
        if (head > end) {
            *svd_block_at(end) = 0;
            SVD_MARKS(end).settled |= SVD_BIT(end);
        }

        if (head >= end)
            return block;
    }

    return SVD_NO_BLOCK;
}

static __attribute__((noinline)) void *svd_new(u32 type, u32 bytes)
{
    /* The build rules this out, unless C is in between. */
    if (svd_in_handler())
        svd_stop(SVD_FAIL_FAST, SVD_CALLER);
#if SVD_LINKS_C
    /* An RTOS's task has a stack of its own, and can be interrupted by another. */
    extern u8 svd_stack_bottom[];
    if (svd_stack_pointer() - (u32)svd_stack_bottom > (u32)svd_stack_top - (u32)svd_stack_bottom)
        svd_stop(SVD_FAIL_FAST, SVD_CALLER);
#endif
#ifdef SVD_COLLECTS_ALWAYS
    svd_collect();
#endif

    u32 blocks = bytes / SVD_BLOCK + (bytes % SVD_BLOCK != 0);
    u32 block = svd_heap.allowance < 0 ? SVD_NO_BLOCK : svd_take_blocks(blocks);
    if (block == SVD_NO_BLOCK) {
        svd_collect();
        block = svd_take_blocks(blocks);
    }

    if (block == SVD_NO_BLOCK)
        svd_stop(SVD_OUT_OF_MEMORY, SVD_CALLER);

    u32 *object = svd_block_at(block);
    svd_heap.allowance -= (i32)blocks;
    svd_allocated += blocks * SVD_BLOCK;
    __builtin_memset(object, 0, blocks * SVD_BLOCK);
    *object = type;
    return object;
}

/* With a spare byte, so that an address just past the end still points into it. */
static void *svd_new_array(u32 type, u32 items_offset, u32 item_bytes, i32 length)
{
    if (length < 0)
        svd_overflow();

    u32 bytes;
    if (__builtin_mul_overflow((u32)length, item_bytes, &bytes) || (i32)bytes < 0)
        bytes = __INT_MAX__;
    i32 *array = svd_new(type, items_offset + bytes + 1);
    array[1] = length;
    return array;
}

static void *svd_new_grid(u32 type, u32 items_offset, u32 item_bytes, i32 rank, const i32 *lengths)
{
    i32 length = 1;
    for (i32 dimension = 0; dimension < rank; dimension++) {
        if (lengths[dimension] < 0)
            svd_overflow();
        if (__builtin_mul_overflow(length, lengths[dimension], &length))
            length = __INT_MAX__;
    }

    i32 *array = svd_new_array(type, items_offset, item_bytes, length);
    __builtin_memcpy(array + 2, lengths, 4 * (u32)rank);
    return array;
}

static void *svd_new_copy(void *object, u32 bytes)
{
    return __builtin_memcpy(svd_new(svd_type_of(object), bytes), object, bytes);
}

static i32 svd_used_bytes(void)
{
    u32 used = 0;
    for (u32 block = 0, next; block < SVD_BLOCKS; block = next) {
        next = svd_next_head(block);
        used += *svd_block_at(block) == 0 ? 0 : next - block;
    }

    return (i32)(used * SVD_BLOCK);
}

SVD_INLINE void svd_start_heap(void)
{
    __builtin_memset((void *)(u32)svd_heap_blocks_end, 0, (u32)svd_heap_end - (u32)svd_heap_blocks_end);
    *svd_block_at(0) = 0;
    SVD_MARKS(0).settled = 1;
    svd_heap.allowance = SVD_BLOCKS / 8;
    SVD_MARKS(SVD_BLOCKS).settled |= SVD_BIT(SVD_BLOCKS);
}
