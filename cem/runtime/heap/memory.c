#include "runtime/heap/memory.h"

#include "runtime/heap/old.h"
#include "runtime/heap/stack.h"
#include "runtime/runtime.h"

size_t memory_total;

bool memory_commit(uintptr_t start, size_t size) {
    if (platform_commit(start, size)) return true;
    old_release_empty_blocks(0);
    return platform_commit(start, size);
}

void region_grow(Region *region, size_t size) {
    if (size <= region->size) return;
    if (size > memory_total) memory_exhausted(runtime_function_at(0));
    size_t generous = round_up(size + smaller(region->size / 4, MB), 4 * PAGE_BYTES);
    if (size > MB && platform_memory_free() > size + 32 * LARGE_PAGE) generous = round_up(size, LARGE_PAGE);
    if (!memory_commit(region_end(region), generous - region->size)) memory_exhausted(runtime_function_at(0));
    region->size = generous;
}

void region_shrink(Region *region, size_t size) {
    size = round_up(size, 4 * PAGE_BYTES);
    if (size >= region->size) return;
    platform_release(region->start + size, region->size - size);
    region->size = size;
}

void memory_exhausted(const char *function) {
    size_t stack = stack_committed(), heap = memory_total - platform_memory_free() - stack;
    bool blame_stack = stack > heap / 2; // A deep stack keeps some heap alive with each frame.
    runtime_stop(blame_stack ? STATUS_STACK : STATUS_HEAP,
                 "%s exhausted in %s, with %lu KB of heap and %lu KB of stack in use; "
                 "if the program is meant to need more, give it more with --memory",
                 blame_stack ? "stack" : "heap", function, heap / KB, stack / KB);
}
