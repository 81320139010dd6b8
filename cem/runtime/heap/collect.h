// collect.h: when to collect, and how large the nursery is.
#pragma once
#include "runtime/runtime.h"

#include <stddef.h>

void heap_start(void);
// Releases all memory, and fills in what the heap knows.
void heap_finish(Statistics *statistics);

// Collects, so that `bytes` can be allocated: in the nursery if they are few enough, otherwise in the old space.
void collect(size_t bytes);

// The primitive `collect`.
void collect_on_request(int64_t major);

// Collects, allocates `bytes` in the nursery, and returns where they end.
uintptr_t collect_and_allocate(size_t bytes);

// Cells for an object of any size. It never collects, but may ask the next heap check to.
Closure *allocate_object(size_t cells);
// Whether allocate_object(cells) had better wait for a collection.
bool should_collect_before(size_t cells);

// Makes the next heap check collect, if that could help.
void collect_if_memory_is_short(void);
