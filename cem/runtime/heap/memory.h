// memory.h: where everything lives, and how it gets and gives back real memory.
//
// Address space is plentiful and RAM is not. So each part of the heap has a range that it can never outgrow, and only
// the front of that range is backed by memory. Whatever one part gives back, any other can use.
//
//     | ...stack | old space | bitmaps | tables ... | survivors A | nursery | survivors B |
//                ^ STACK_TOP                        ^ YOUNG_START: addresses from here on have YOUNG_BIT
#pragma once
#include "runtime/heap.h"
#include "runtime/platform.h"

#define KB 1024UL
#define MB (1024 * KB)
#define LARGE_PAGE (2 * MB) // The platform can map a whole one at once.
#define RANGE_BYTES (1UL << 38)

#define STACK_TOP (ARENA_START + RANGE_BYTES)
#define OLD_START STACK_TOP
#define BITMAPS_START (OLD_START + RANGE_BYTES)
#define TABLES_START (BITMAPS_START + 4 * RANGE_BYTES)
#define YOUNG_START (1UL << YOUNG_BIT)
#define NURSERY_START (YOUNG_START + RANGE_BYTES)

typedef enum { BLOCK_TABLE, WORK_TABLE, REMEMBERED_TABLE, BARRIER_TABLE, ROOT_TABLE, SCRATCH_TABLE } TableId;
#define TABLE_START(id) (TABLES_START + (id)*RANGE_BYTES)

#define likely(condition) __builtin_expect(!!(condition), 1)
#define unlikely(condition) __builtin_expect(!!(condition), 0)

static inline bool is_young(uintptr_t address) { return address - YOUNG_START < 4 * RANGE_BYTES; }
static inline size_t round_up(size_t size, size_t unit) { return (size + unit - 1) / unit * unit; }
static inline size_t smaller(size_t a, size_t b) { return a < b ? a : b; }
static inline size_t larger(size_t a, size_t b) { return a > b ? a : b; }

// Commits pages, taking empty blocks from the old space if it must.
bool memory_commit(uintptr_t start, size_t size);

// A range whose first `size` bytes are committed.
typedef struct {
    uintptr_t start;
    size_t size;
} Region;

// Ends the run if there is no memory for it.
void region_grow(Region *region, size_t size);
void region_shrink(Region *region, size_t size);
static inline uintptr_t region_end(const Region *region) { return region->start + region->size; }

// Ends the run, blaming the heap or the stack.
_Noreturn void memory_exhausted(const char *function);

// All the memory that this run can have.
extern size_t memory_total;
