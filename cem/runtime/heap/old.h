// old.h: the old space, whose cells never move. It is swept lazily, as it is allocated from.
//
// Marks are by cell and not by node, so the dead slots of a live node are free for reuse like any other cell.
#pragma once
#include "runtime/heap/memory.h"

// The run of free cells that allocation is working through.
extern Closure *old_next, *old_limit;
extern size_t old_allocated_cells; // Since the last major collection.

Closure *old_allocate_slowly(size_t cells);

static inline Closure *old_allocate(size_t cells) {
    old_allocated_cells += cells;
    if (unlikely((size_t)(old_limit - old_next) < cells)) return old_allocate_slowly(cells);
    old_next += cells;
    return old_next - cells;
}

// After marking: makes the unmarked cells free, and returns the bytes that are not.
size_t old_start_sweep(void);

// What can surely be allocated without asking for more memory.
size_t old_free_bytes(void);
bool old_contains(uintptr_t address);

void old_release_empty_blocks(size_t bytes_to_keep);
