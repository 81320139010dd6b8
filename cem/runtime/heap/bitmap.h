// bitmap.h: a few bits about each cell, kept beside the heap and found by the cell's address alone.
#pragma once
#include "runtime/heap/memory.h"

typedef enum {
    MARKED,  // The last major collection reached this cell.
    PENDING, // Clear between uses: marking's overflow, and finding duplicates in the remembered set.
#ifdef CHECKED
    REMEMBERED,
#endif
    PLANE_COUNT
} Plane;

#define CELLS_PER_WORD 64UL
#define BYTES_PER_WORD (CELLS_PER_WORD * CELL_BYTES)

static inline uint64_t *bitmap_word(Plane plane, const void *cell) {
    return (uint64_t *)(BITMAPS_START + plane * RANGE_BYTES) + (uintptr_t)cell / BYTES_PER_WORD;
}

static inline uint64_t bitmap_bit(const void *cell) { return 1UL << (uintptr_t)cell / CELL_BYTES % CELLS_PER_WORD; }

static inline bool bitmap_get(Plane plane, const void *cell) { return *bitmap_word(plane, cell) & bitmap_bit(cell); }

static inline void bitmap_clear(Plane plane, const void *cell) { *bitmap_word(plane, cell) &= ~bitmap_bit(cell); }

// Returns whether the bit was clear before.
static inline bool bitmap_set(Plane plane, const void *cell) {
    uint64_t *word = bitmap_word(plane, cell), before = *word;
    *word = before | bitmap_bit(cell);
    return *word != before;
}

void bitmap_set_run(Plane plane, const Closure *first, size_t cells);

// The parts of memory that have bits.
typedef enum { STATIC_AREA, OLD_AREA, SURVIVOR_AREA_A, SURVIVOR_AREA_B, AREA_COUNT } Area;

// Gives bits to the cells from `start` to `end`. An area's start stays the same throughout a run.
void bitmap_cover(Area area, uintptr_t start, uintptr_t end);
void bitmap_clear_all(Plane plane);
// Clears each set bit and calls `visit` on its cell.
void bitmap_drain(Plane plane, void (*visit)(Closure *));
