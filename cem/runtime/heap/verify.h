// verify.h: the checked runtime's tests of the heap's invariants. They ride along with marking, which visits exactly
// the cells that code can still use. In the ordinary runtime they are nothing.
#pragma once
#include "runtime/heap/memory.h"

#ifdef CHECKED
bool verify_wants_major(uint64_t collection);
void verify_start(void);
void verify_pointer(const Closure *cell);
void verify_closure(Closure closure);
void verify_slot(const Closure *slot);
void verify_link(const Closure *link);
// Fills vacated space with a pattern that is no closure and no address.
void poison(uintptr_t start, size_t bytes);
void poison_unmarked(Closure *first, size_t cells);
#else
#define verify_wants_major(collection) false
#define verify_start() ((void)0)
#define verify_pointer(cell) ((void)0)
#define verify_closure(closure) ((void)0)
#define verify_slot(slot) ((void)0)
#define verify_link(link) ((void)0)
#define poison(start, bytes) ((void)0)
#define poison_unmarked(first, cells) ((void)0)
#endif
