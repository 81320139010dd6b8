#include "runtime/heap/mark.h"

#include "runtime/heap/bitmap.h"
#include "runtime/heap/census.h"
#include "runtime/heap/remembered.h"
#include "runtime/heap/stack.h"
#include "runtime/heap/trace.h"
#include "runtime/heap/verify.h"
#include "runtime/heap/young.h"
#include "runtime/runtime.h"

#define INLINE static inline __attribute__((always_inline))
#define WORK_BYTES (64 * KB)
#define CACHE_BYTES (4 * MB)

// The work list has a fixed size. What does not fit is flagged PENDING, and found again in a later round.
static Closure **work;
static bool overflowed;
static uint32_t last_constants;
static size_t marked_cells;

// Static data that can reach no constant is read-only, and has no marks.
INLINE bool has_marks(const Closure *cell) {
    return (uintptr_t)cell >= ARENA_START || (cell >= runtime_program->statics && cell < runtime_program->statics_end);
}

INLINE bool is_leaf(const Closure *slot) {
    unsigned kind = kind_of(*slot);
    return kind == KIND_SCALAR || (kind == KIND_CONSTRUCTOR && !field_count(slot->word));
}

// Returns how many cells were newly marked.
INLINE size_t reach(Closure *slot) {
    if (!bitmap_set(MARKED, slot)) return 0;
    verify_slot(slot);
    if (is_leaf(slot)) return 1;
    __builtin_prefetch(node_of(*slot));
    if (likely(work < WORK_START + WORK_BYTES / sizeof *work))
        *work++ = slot;
    else
        overflowed |= bitmap_set(PENDING, slot);
    return 1;
}

static void reach_constants(uint32_t list) {
    if (!list || list == last_constants) return;
    last_constants = list;
    for (const uint32_t *entry = (const uint32_t *)(uintptr_t)list; *entry; entry++)
        reach((Closure *)(uintptr_t)*entry);
}

INLINE size_t reach_path(const Map *map, Closure *node) {
    if (map->constants) reach_constants(map->constants);
    size_t cells = 0;
    for (PathStep step = {map->path, 0}; step_cells(step) && has_marks(node);) {
        verify_pointer(node);
        for (size_t i = step_count(step); i-- > 0;) cells += reach(&node[step_slot(step, i)]);
        step = step_next(step);
        if (!step_cells(step)) break;
        verify_link(node);
        cells += bitmap_set(MARKED, node);
        node = node_of(*node);
    }
    return cells;
}

// In reverse, so that a list's head is traced before its tail and the work list stays short.
INLINE size_t reach_all(Closure *slots, size_t count) {
    size_t cells = 0;
    while (count-- > 0) cells += reach(&slots[count]);
    return cells;
}

static size_t reach_object(Closure closure) {
    Closure *object = node_of(closure);
    if (!has_marks(object) || !bitmap_set(MARKED, object)) return 0;
    size_t cells = object_cells(closure.word, object->payload);
    if (closure.word == WORD_ARRAY) return 1 + reach_all(object + 1, cells - 1);
    bitmap_set_run(MARKED, object, cells);
    return cells;
}

// Replaces aliases and selections by what they stand for, where that is known. Returns whether it did.
static bool shorten(Closure *slot) {
    bool changed = false;
    for (Closure field;; changed = true) {
        if (kind_of(*slot) == KIND_THUNK && trace_select(slot, &field))
            *slot = field;
        else if (slot->word != WORD_ALIAS)
            return changed;
        else if (kind_of(*node_of(*slot)) != KIND_THUNK)
            *slot = *node_of(*slot);
        else if (trace_select(node_of(*slot), node_of(*slot)))
            remember_if_needed(node_of(*slot));
        else
            return changed;
    }
}

INLINE void trace_slot(Closure *slot, bool in_heap) {
    if (!(slot->word & VALUE_BIT) && shorten(slot) && in_heap) remember_if_needed(slot);
    Closure closure = *slot;
    unsigned kind = kind_of(closure);
    size_t cells = 0;
    if (kind == KIND_CONSTRUCTOR)
        cells = has_marks(node_of(closure)) ? reach_all(node_of(closure), field_count(closure.word)) : 0;
    else if (kind <= KIND_FUNCTION)
        cells = reach_path(map_of(closure.word), node_of(closure));
    else if (kind == KIND_ALIAS)
        cells = reach(node_of(closure));
    else if (kind == KIND_OBJECT)
        cells = reach_object(closure);
    marked_cells += cells;
    if (unlikely(census_running)) census_count(kind == KIND_ALIAS ? node_of(closure)->word : closure.word, cells);
}

static void drain_work(void) {
    while (work > WORK_START) trace_slot(*--work, true);
}

static void trace_pending(Closure *slot) {
    *work++ = slot;
    drain_work();
}

static void trace_root(Closure *root) {
    verify_closure(*root);
    trace_slot(root, false);
    drain_work();
}

static void trace_root_environment(const Map *map, uint64_t *node) {
    size_t cells = reach_path(map, (Closure *)*node);
    if (unlikely(census_running)) census_count(CENSUS_STACK, cells);
    drain_work();
}

static void finish_work(void) {
    drain_work();
    while (overflowed) {
        overflowed = false;
        bitmap_drain(PENDING, trace_pending);
    }
}

// Caches come last, so each is charged only with what nothing else needs. One that would take them over their
// allowance is reset, and the next major collection frees what it held.
static void trace_caches(void) {
    size_t allowance = smaller(memory_total / 16, CACHE_BYTES) / CELL_BYTES;
    for (bool again = true; again;) {
        again = false;
        for (const uint32_t *entry = runtime_program->caches; *entry; entry++) {
            Closure *slot = (Closure *)(uintptr_t)*entry;
            size_t before = marked_cells;
            if (!bitmap_get(MARKED, slot + 1) || !reach(slot)) continue;
            finish_work();
            if (marked_cells - before > allowance)
                slot[0] = slot[1];
            else
                allowance -= marked_cells - before;
            again = true;
        }
    }
}

size_t mark_live_cells(void) {
    Region survivors = young_prepare_marking();
    region_grow(&work_table, WORK_BYTES);
    bitmap_clear_all(MARKED);
    verify_start();
    work = WORK_START;
    last_constants = 0;

    Tracer tracer = {trace_root, trace_root_environment, reach_constants};
    stack_trace_all(&tracer);
    roots_trace(&tracer);
    finish_work();
    trace_caches();

    size_t cells = 0;
    for (uintptr_t at = survivors.start; at < region_end(&survivors); at += BYTES_PER_WORD)
        cells += (size_t)__builtin_popcountl(*bitmap_word(MARKED, (void *)at));
    return cells * CELL_BYTES;
}
