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
// The cache objects that have been reached and not traced. Until then, the length in each header links to the next.
static Closure *waiting_caches;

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
    if (unlikely(object->word == WORD_CACHE)) {
        object->payload = (uintptr_t)waiting_caches;
        waiting_caches = object;
        return 1;
    }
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

// Caches come last, so each is charged only with what nothing else needs. Together they may hold a few megabytes more
// than all the rest. The one that goes past that is emptied, and so are all after it.

typedef struct {
    size_t cells;
    bool exceeded;
} Allowance;

// Leaves `refused` in the slot if it holds too much, and `empty` if an earlier one did.
static void trace_cache(Closure *slot, Allowance *allowance, Closure refused, Closure empty) {
    size_t before = marked_cells;
    if (allowance->exceeded) *slot = empty;
    reach(slot);
    finish_work();
    if (allowance->exceeded) return;
    allowance->exceeded = marked_cells - before > allowance->cells;
    allowance->cells -= marked_cells - before;
    if (allowance->exceeded) *slot = refused;
}

// Returns whether they held too much.
static bool trace_caches(void) {
    Allowance allowance = {smaller(memory_total / 16 / CELL_BYTES, CACHE_BYTES / CELL_BYTES + marked_cells), false};
    for (bool again = true; again;) {
        again = false;
        while (waiting_caches) {
            Closure *object = waiting_caches, *slot = object + 1;
            waiting_caches = node_of(*object);
            object->payload = 1;
            trace_cache(slot, &allowance, scalar(CACHE_REFUSED), is_leaf(slot) ? *slot : scalar(CACHE_EMPTY));
        }
        for (const uint32_t *entry = runtime_program->caches; *entry; entry++) {
            Closure *slot = (Closure *)(uintptr_t)*entry;
            if (!bitmap_get(MARKED, slot + 1) || bitmap_get(MARKED, slot)) continue;
            trace_cache(slot, &allowance, slot[1], slot[1]);
            again = true;
        }
    }
    return allowance.exceeded;
}

// Returns whether some of what it has marked is garbage by now.
static bool mark_from_roots(void) {
    bitmap_clear_all(MARKED);
    verify_start();
    census_clear();
    work = WORK_START;
    last_constants = marked_cells = 0;

    Tracer tracer = {trace_root, trace_root_environment, reach_constants};
    stack_trace_all(&tracer);
    roots_trace(&tracer);
    finish_work();
    return trace_caches();
}

size_t mark_live_cells(void) {
    Region survivors = young_prepare_marking();
    region_grow(&work_table, WORK_BYTES);
    if (mark_from_roots()) mark_from_roots();

    size_t cells = 0;
    for (uintptr_t at = survivors.start; at < region_end(&survivors); at += BYTES_PER_WORD)
        cells += (size_t)__builtin_popcountl(*bitmap_word(MARKED, (void *)at));
    return cells * CELL_BYTES;
}
