// young.h: the nursery and the survivors, and the minor collection that copies them.
//
// A node is copied from the nursery to a survivor space, and from there to the old space. Without that wait, the
// newest cell of every lazy list would be promoted, and then drag all later cells in after it.
#pragma once
#include "runtime/heap/memory.h"

// Generated code allocates from `next` upwards. While it runs, `next` is in r15.
extern uintptr_t cem_heap_next, cem_heap_limit;
extern Region nursery;

typedef struct {
    size_t survivor_bytes, promoted_bytes;
} MinorResult;

// Empties the nursery.
MinorResult young_collect(void);

bool young_contains(uintptr_t address);
// Gives the survivors mark bits, for a major collection to pass through them. Returns their extent.
Region young_prepare_marking(void);
