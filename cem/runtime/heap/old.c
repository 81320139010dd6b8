#include "runtime/heap/old.h"

#include "runtime/heap/bitmap.h"
#include "runtime/heap/verify.h"
#include "runtime/runtime.h"

#include <string.h>

#define BLOCK_BYTES (64 * KB)
#define BLOCK_CELLS (BLOCK_BYTES / CELL_BYTES)
#define LARGE_PAGE_BLOCKS (LARGE_PAGE / BLOCK_BYTES)

enum {
    LISTED_SIZES = 8,   // Holes of this many cells and more share the last free list.
    HOLE_CELLS = 256,   // Anything larger gets fresh blocks, rather than a search through all the holes.
    WORTH_SWEEPING = 64 // A block with fewer usable cells counts as full.
};

typedef enum { ABSENT, EMPTY, UNSWEPT, IN_USE } BlockState;

typedef struct {
    uint16_t state;
    uint16_t usable_cells; // While UNSWEPT.
} Block;

typedef struct Hole {
    size_t cells;
    struct Hole *next;
} Hole;

Closure *old_next, *old_limit;
size_t old_allocated_cells;

static Region block_table = {TABLE_START(BLOCK_TABLE), 0};
static Block *const blocks = (Block *)TABLE_START(BLOCK_TABLE);
static size_t block_count, empty_count, unswept_cells;
static size_t first_vacant; // No block before it is EMPTY or ABSENT.
static size_t next_unswept;
static Closure *sweep_at, *sweep_end; // Within the block being swept.
static Hole *free_lists[LISTED_SIZES + 1];

static Closure *block_start(size_t index) { return (Closure *)(OLD_START + index * BLOCK_BYTES); }

static void list_hole(Closure *start, Closure *end) {
    size_t cells = (size_t)(end - start);
    if (cells < 2) return;
    Hole *hole = (Hole *)start, **list = &free_lists[smaller(cells, LISTED_SIZES)];
    *hole = (Hole){cells, *list};
    *list = hole;
}

static bool take_listed_hole(size_t cells) {
    for (size_t size = smaller(cells, LISTED_SIZES); size <= LISTED_SIZES; size++) {
        Hole *hole = free_lists[size];
        if (!hole || hole->cells < cells) continue;
        free_lists[size] = hole->next;
        old_next = (Closure *)hole;
        old_limit = old_next + hole->cells;
        return true;
    }
    return false;
}

// The first cell from `at` on whose mark is `wanted`, or the end of the block.
static Closure *find_mark(Closure *at, bool wanted) {
    while (at < sweep_end) {
        size_t offset = (uintptr_t)at / CELL_BYTES % CELLS_PER_WORD;
        uint64_t word = *bitmap_word(MARKED, at), bits = (wanted ? word : ~word) >> offset;
        if (bits) return at + __builtin_ctzl(bits);
        at += CELLS_PER_WORD - offset;
    }
    return sweep_end;
}

static bool start_next_block(void) {
    while (next_unswept < block_count && blocks[next_unswept].state != UNSWEPT) next_unswept++;
    if (next_unswept == block_count) return false;
    blocks[next_unswept].state = IN_USE;
    unswept_cells -= blocks[next_unswept].usable_cells;
    sweep_at = block_start(next_unswept);
    sweep_end = sweep_at + BLOCK_CELLS;
    return true;
}

static bool sweep_for_hole(size_t cells) {
    while (sweep_at < sweep_end || (unswept_cells && start_next_block())) {
        Closure *start = find_mark(sweep_at, false);
        sweep_at = find_mark(start, true);
        if ((size_t)(sweep_at - start) >= cells) {
            old_next = start;
            old_limit = sweep_at;
            return true;
        }
        list_hole(start, sweep_at);
    }
    return false;
}

static void extend_table(size_t count) {
    if (count <= block_count) return;
    region_grow(&block_table, count * sizeof(Block));
    bitmap_cover(OLD_AREA, OLD_START, (uintptr_t)block_start(count));
    memset(&blocks[block_count], 0, (count - block_count) * sizeof(Block));
    block_count = count;
}

// How many blocks from `first` on, but before `end`, are in this state.
static size_t run_length(size_t first, size_t end, BlockState state) {
    size_t index = first;
    while (index < end && blocks[index].state == state) index++;
    return index - first;
}

static void set_states(size_t first, size_t count, BlockState state) {
    for (size_t index = first; index < first + count; index++) {
        empty_count += (state == EMPTY) - (blocks[index].state == EMPTY);
        blocks[index].state = state;
    }
}

// A heap that is already large grows by whole large pages, which the platform can map as such.
static void commit_ahead(size_t first) {
    if (first % LARGE_PAGE_BLOCKS || first < LARGE_PAGE_BLOCKS || platform_memory_free() < 16 * MB) return;
    extend_table(first + LARGE_PAGE_BLOCKS);
    if (run_length(first, first + LARGE_PAGE_BLOCKS, ABSENT) == LARGE_PAGE_BLOCKS &&
        platform_commit((uintptr_t)block_start(first), LARGE_PAGE_BLOCKS * BLOCK_BYTES))
        set_states(first, LARGE_PAGE_BLOCKS, EMPTY);
}

static Closure *take_blocks(size_t count) {
    if (count > memory_total / BLOCK_BYTES) memory_exhausted(runtime_function_at(0));
    while (first_vacant < block_count && blocks[first_vacant].state > EMPTY) first_vacant++;
    size_t first = first_vacant;
    for (size_t index = first; index < block_count && index < first + count; index++)
        if (blocks[index].state > EMPTY) first = index + 1;
    commit_ahead(first);
    extend_table(first + count);

    for (size_t index = first, end = first + count; index < end;) {
        size_t absent = run_length(index, end, ABSENT);
        if (absent && !memory_commit((uintptr_t)block_start(index), absent * BLOCK_BYTES))
            memory_exhausted(runtime_function_at(0));
        set_states(index, larger(absent, 1), IN_USE);
        index += larger(absent, 1);
    }
    return block_start(first);
}

Closure *old_allocate_slowly(size_t cells) {
    list_hole(old_next, old_limit);
    if (!take_listed_hole(cells) && (cells > HOLE_CELLS || !sweep_for_hole(cells))) {
        size_t count = (cells + BLOCK_CELLS - 1) / BLOCK_CELLS;
        old_next = take_blocks(count);
        old_limit = old_next + count * BLOCK_CELLS;
    }
    old_next += cells;
    return old_next - cells;
}

static unsigned count_bits(uint64_t word) {
    return word == 0 ? 0 : word == ~0UL ? CELLS_PER_WORD : (unsigned)__builtin_popcountl(word);
}

static void forget_free_space(void) {
    old_next = old_limit = sweep_at = sweep_end = NULL;
    old_allocated_cells = unswept_cells = first_vacant = next_unswept = 0;
    memset(free_lists, 0, sizeof free_lists);
}

size_t old_start_sweep(void) {
    forget_free_space();
    size_t live_cells = 0;
    for (size_t index = 0; index < block_count; index++) {
        if (blocks[index].state <= EMPTY) continue;
        const uint64_t *marks = bitmap_word(MARKED, block_start(index));
        unsigned live = 0, usable = 0; // Usable cells are those that start a run of four free ones.
        for (size_t i = 0; i < BLOCK_CELLS / CELLS_PER_WORD; i++) {
            uint64_t pairs = ~marks[i] & ~marks[i] >> 1;
            live += count_bits(marks[i]);
            usable += marks[i] ? count_bits(pairs & pairs >> 2) : CELLS_PER_WORD;
        }
        poison_unmarked(block_start(index), BLOCK_CELLS);
        set_states(index, 1, !live ? EMPTY : usable >= WORTH_SWEEPING ? UNSWEPT : IN_USE);
        blocks[index].usable_cells = usable;
        if (blocks[index].state == UNSWEPT) unswept_cells += usable;
        live_cells += live;
    }
    return live_cells * CELL_BYTES;
}

size_t old_free_bytes(void) { return empty_count * BLOCK_BYTES + unswept_cells * CELL_BYTES; }

bool old_contains(uintptr_t address) {
    size_t index = (address - OLD_START) / BLOCK_BYTES;
    return index < block_count && blocks[index].state > EMPTY;
}

void old_release_empty_blocks(size_t bytes_to_keep) {
    size_t keep = bytes_to_keep / BLOCK_BYTES;
    for (size_t end = block_count; end > 0 && empty_count > keep;) {
        size_t first = end;
        while (first > 0 && blocks[first - 1].state == EMPTY && end - first < empty_count - keep) first--;
        if (first < end) platform_release((uintptr_t)block_start(first), (end - first) * BLOCK_BYTES);
        set_states(first, end - first, ABSENT);
        end = first < end ? first : end - 1;
    }
}
