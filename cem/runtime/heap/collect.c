#include "runtime/heap/collect.h"

#include "runtime/heap/bitmap.h"
#include "runtime/heap/census.h"
#include "runtime/heap/mark.h"
#include "runtime/heap/old.h"
#include "runtime/heap/remembered.h"
#include "runtime/heap/stack.h"
#include "runtime/heap/verify.h"
#include "runtime/heap/young.h"
#include "runtime/output.h"

#define SMALLEST_NURSERY (2UL * MAX_NURSERY_CELLS * CELL_BYTES)
#define FIRST_NURSERY MB        // A small program never needs more.
#define USUAL_NURSERY (4 * MB)  // It stays in the processor's last cache.
#define ROOMY_NURSERY (16 * MB) // Beyond it every allocation misses the cache, which only much copying outweighs.
#define LARGEST_NURSERY (64 * MB)
#define SMALLEST_BUDGET (256 * KB)

static Statistics totals;
static size_t nursery_bytes, peak; // The most that a major collection has found live.
static size_t old_budget;          // How much may be allocated in the old space before the next major collection.

static size_t available_memory(void) { return platform_memory_free() + old_free_bytes(); }

// The most that the next minor collection could ask for: room for all survivors, old and new, and their lists.
static size_t minor_reserve(void) { return 3 * nursery_bytes; }

static bool major_is_due(size_t extra) {
    return old_allocated_cells * CELL_BYTES + extra > old_budget || available_memory() < minor_reserve() + extra;
}

static void resize_nursery(size_t bytes) {
    nursery_bytes = larger(SMALLEST_NURSERY, smaller(bytes, smaller(LARGEST_NURSERY, memory_total / 32)));
    region_grow(&nursery, nursery_bytes);
    if (nursery.size > memory_total / 32) region_shrink(&nursery, nursery_bytes);
    cem_heap_limit = nursery.start + nursery_bytes;
}

// A small nursery stays in the cache, and a large one gives its nodes more time to die.
static size_t next_nursery_size(MinorResult minor) {
    size_t work = minor.survivor_bytes + minor.promoted_bytes + stack_traced_bytes;
    if (runtime_options->heap_profile) return FIRST_NURSERY;
    if (totals.allocated_bytes < 12 * nursery_bytes) return nursery_bytes; // New memory costs too, on first touch.
    size_t much = nursery_bytes / (nursery_bytes < ROOMY_NURSERY ? 32 : 8);
    size_t little = nursery_bytes / (nursery_bytes <= ROOMY_NURSERY ? 256 : 64);
    if ((work > much || nursery_bytes < USUAL_NURSERY) && available_memory() > 4 * minor_reserve())
        return 2 * nursery_bytes;
    if (work < little) return larger(nursery_bytes / 2, smaller(nursery_bytes, USUAL_NURSERY));
    return nursery_bytes;
}

static void collect_major(size_t extra) {
    size_t live = mark_live_cells() + stack_depth();
    remembered_keep_marked();
    live += old_start_sweep();
    bool new_peak = live > peak + peak / 8;
    peak = larger(peak, live);

    // Marking costs as much as is live, so the heap may grow in proportion before it is done again.
    // Only marking can tell what is live, so while that is rising and the user has asked for it, it is done more often.
    old_budget = SMALLEST_BUDGET + extra + (new_peak && runtime_options->track_peak ? live / 6 : 2 * live);
    old_release_empty_blocks(old_budget + 4 * nursery_bytes);
    stack_trim();
    size_t margin = extra + memory_total / 32; // With less than this to spare, a program would do little but collect.
    while (available_memory() < minor_reserve() + margin && nursery_bytes > SMALLEST_NURSERY)
        resize_nursery(nursery_bytes / 2);
    if (available_memory() < minor_reserve() + margin) memory_exhausted(runtime_function_at(0));
}

static void collect_for(size_t bytes, bool major) {
    uint64_t start = platform_nanoseconds();
    size_t extra = bytes > SMALLEST_NURSERY / 2 ? bytes : 0;
    size_t used = cem_heap_next - nursery.start;
    totals.allocated_bytes += used;
    totals.collections++;

    MinorResult minor = young_collect();
    totals.max_live_bytes = larger(totals.max_live_bytes, minor.survivor_bytes + stack_depth());
    bool census_due = census_start(start - totals.gc_nanoseconds);
    if (major || major_is_due(extra) || census_due || verify_wants_major(totals.collections)) collect_major(extra);
    if (census_due) census_finish(stack_depth());
    resize_nursery(used >= nursery_bytes / 2 ? next_nursery_size(minor) : nursery_bytes);

    uint64_t end = platform_nanoseconds();
    totals.gc_nanoseconds += end - start;
    output_flush_if_stale(end);
}

void collect(size_t bytes) { collect_for(bytes, false); }

void collect_on_request(int64_t major) { collect_for(0, major); }

uintptr_t collect_and_allocate(size_t bytes) {
    collect(bytes);
    cem_heap_next += bytes;
    if (runtime_options->collect_always) cem_heap_limit = cem_heap_next;
    return cem_heap_next;
}

static bool suits_nursery(size_t cells) { return cells <= nursery_bytes / 4 / CELL_BYTES; }

static bool fits_nursery(size_t cells) {
    return suits_nursery(cells) && cem_heap_next + cells * CELL_BYTES <= cem_heap_limit;
}

Closure *allocate_object(size_t cells) {
    if (likely(fits_nursery(cells))) {
        cem_heap_next += cells * CELL_BYTES;
        return (Closure *)cem_heap_next - cells;
    }
    Closure *object = old_allocate(cells);
    totals.allocated_bytes += cells * CELL_BYTES;
    if (suits_nursery(cells) || major_is_due(0)) cem_heap_limit = 0;
    return object;
}

bool should_collect_before(size_t cells) {
    return suits_nursery(cells) ? !fits_nursery(cells) : major_is_due(cells * CELL_BYTES);
}

void collect_if_memory_is_short(void) {
    if (available_memory() < minor_reserve()) cem_heap_limit = 0;
}

void heap_start(void) {
    memory_total = platform_memory_free();
    old_budget = SMALLEST_BUDGET;
    cem_heap_next = nursery.start;
    stack_start();
    resize_nursery(FIRST_NURSERY);
    bitmap_cover(STATIC_AREA, (uintptr_t)runtime_program->statics, (uintptr_t)runtime_program->statics_end);
    census_reset(platform_nanoseconds());
    if (runtime_options->collect_always) cem_heap_limit = 0;
}

void heap_finish(Statistics *statistics) {
    if (cem_heap_next) totals.allocated_bytes += cem_heap_next - nursery.start;
    totals.max_live_bytes = larger(totals.max_live_bytes, peak);
    *statistics = totals;
}
