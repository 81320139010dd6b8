// remembered.h: the slots outside the young generation that may point into it.
//
// Invariant: every live old or static slot with a young second word is listed. Links need no listing, for a parent is
// never younger than its child. Stale entries and duplicates do no harm.
#pragma once
#include "runtime/heap/memory.h"

#define REMEMBERED_START ((Closure **)TABLE_START(REMEMBERED_TABLE))

// machine.asm adds to the set through these too.
extern Closure **remembered_next, **remembered_limit;
void remembered_make_room(void);
void remembered_grow(void);

static inline void remember_if_needed(Closure *slot) {
    if (is_young((uintptr_t)slot) || !is_young(slot->payload)) return;
    if (unlikely(remembered_next == remembered_limit)) remembered_grow();
    *remembered_next++ = slot;
}

// After marking: drops the dead slots, whose cells may now be reused.
void remembered_keep_marked(void);
