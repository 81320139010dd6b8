// roots.c: the two stacks that C code keeps outside the heap: roots, and scratch memory.
#include "runtime/heap/trace.h"

static Region root_table = {TABLE_START(ROOT_TABLE), 0}, scratch = {TABLE_START(SCRATCH_TABLE), 0};
static Closure *const roots = (Closure *)TABLE_START(ROOT_TABLE);
static size_t root_count, scratch_used;
static size_t settled; // The roots before this one point at nothing young.

void roots_push(Closure closure) {
    region_grow(&root_table, (root_count + 1) * sizeof closure);
    roots[root_count++] = closure;
}

Closure roots_pop(void) {
    settled = smaller(settled, --root_count);
    return roots[root_count];
}

size_t roots_count(void) { return root_count; }

void roots_trace(const Tracer *tracer) {
    if (tracer->constants) settled = 0;
    for (size_t i = settled; i < root_count; i++) {
        tracer->closure(&roots[i]);
        if (i == settled && !is_young(roots[i].payload)) settled++;
    }
}

void *heap_scratch(size_t size) {
    size_t start = scratch_used;
    scratch_used += round_up(size, CELL_BYTES);
    region_grow(&scratch, scratch_used);
    return (void *)(scratch.start + start);
}

void heap_scratch_free(void *piece) { scratch_used = smaller(scratch_used, (uintptr_t)piece - scratch.start); }
