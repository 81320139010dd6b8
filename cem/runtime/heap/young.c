// young.c: the minor collection.
//
// A node is copied whole when it is first reached, and each cell left behind says where it went. Its slots are traced
// one by one, as maps ask for them; a slot that no map names is copied as it is and never read again. Tracing a slot
// twice does nothing, because it no longer points into from-space.
#include "runtime/heap/young.h"

#include "runtime/heap/bitmap.h"
#include "runtime/heap/old.h"
#include "runtime/heap/remembered.h"
#include "runtime/heap/stack.h"
#include "runtime/heap/trace.h"
#include "runtime/heap/verify.h"

#include <string.h>

#define INLINE static inline __attribute__((always_inline))

uintptr_t cem_heap_next, cem_heap_limit;
Region nursery = {NURSERY_START, 0};

// One lies on each side of the nursery, so that from-space is always a single range of addresses.
static Region survivors[2] = {{YOUNG_START, 0}, {NURSERY_START + RANGE_BYTES, 0}};
static int side;
static size_t survivor_bytes;

// Kept in registers by the inner loop.
typedef struct {
    uintptr_t from_start;
    Closure *next, *limit; // In to-space.
    Closure **work, **work_limit;
} Copier;

static Copier saved;

INLINE bool in_from_space(const Copier *copier, uintptr_t address) {
    return address - copier->from_start < 2 * RANGE_BYTES;
}

INLINE void push_slot(Copier *copier, Closure *slot) {
    if (!in_from_space(copier, slot->payload)) return;
    if (unlikely(copier->work == copier->work_limit)) {
        region_grow(&work_table, work_table.size + PAGE_BYTES);
        copier->work_limit = (Closure **)region_end(&work_table);
    }
    *copier->work++ = slot;
}

INLINE Closure *new_home(Copier *copier, const Closure *node, size_t cells) {
    if ((uintptr_t)node - NURSERY_START >= RANGE_BYTES) return old_allocate(cells);
    Closure *home = copier->next;
    copier->next += cells;
    if (unlikely(copier->next > copier->limit)) {
        region_grow(&survivors[side], (uintptr_t)copier->next - survivors[side].start);
        copier->limit = (Closure *)region_end(&survivors[side]);
    }
    return home;
}

INLINE Closure *move_node(Copier *copier, Closure *node, size_t cells) {
    if (has_moved(node)) return node_of(*node);
    Closure *home = new_home(copier, node, cells);
    size_t i = 0;
    do {
        home[i] = node[i];
        node[i] = (Closure){WORD_MOVED, (uintptr_t)&home[i]};
    } while (++i < cells);
    return home;
}

INLINE void trace_path(Copier *copier, const Map *map, uint64_t *pointer) {
    bool seen_before = false;
    for (PathStep step = {map->path, 0}; step_cells(step); step = step_next(step)) {
        Closure *node = (Closure *)*pointer;
        if (in_from_space(copier, *pointer)) {
            seen_before = has_moved(node);
            node = move_node(copier, node, step_cells(step));
            *pointer = (uintptr_t)node;
        } else if (!seen_before) {
            return; // Old, and so are all its ancestors. A link that another closure has passed proves no such thing.
        }
        for (size_t i = step_count(step); i-- > 0;) push_slot(copier, &node[step_slot(step, i)]);
        pointer = &node->payload;
    }
}

INLINE void trace_constructor(Copier *copier, Closure *slot) {
    Closure *node = node_of(*slot);
    size_t fields = field_count(slot->word);
    if (!fields) {
        slot->payload = 0; // Whatever was in the register.
        return;
    }
    Closure *home = move_node(copier, node, fields);
    slot->payload = (uintptr_t)home;
    if (node->word == WORD_MOVED_WHOLE) return;
    node->word = WORD_MOVED_WHOLE;
    while (fields-- > 0) push_slot(copier, &home[fields]);
}

// Nothing points into the middle of an object, so only its header is forwarded.
INLINE void trace_object(Copier *copier, Closure *slot) {
    Closure *object = node_of(*slot);
    if (!has_moved(object)) {
        size_t cells = object_cells(slot->word, object->payload);
        Closure *home = new_home(copier, object, cells);
        if (cells > 16) memcpy(home, object, cells * CELL_BYTES);
        for (size_t i = 0; cells <= 16 && i < cells; i++) home[i] = object[i];
        *object = (Closure){WORD_MOVED, (uintptr_t)home};
        for (size_t i = 1; slot->word == WORD_ARRAY && i < cells; i++) push_slot(copier, &home[i]);
    }
    slot->payload = object->payload;
}

// The field may be a thunk in a node that has been copied for its other slots only.
INLINE bool select_field(Copier *copier, const Closure *slot, Closure *field) {
    if (likely(!map_of(slot->word)->selects) || !trace_select(slot, field)) return false;
    if (field->word == WORD_ALIAS && !in_from_space(copier, field->payload)) push_slot(copier, node_of(*field));
    return true;
}

// An alias to a value becomes that value. A thunk that is reached before its node moves alone, and leaves an alias
// for the node to bring along, so it is still evaluated only once. Returns whether `slot` needs tracing again.
INLINE bool trace_alias(Copier *copier, Closure *slot) {
    Closure *target = node_of(*slot), field;
    bool moved = has_moved(target);
    if (moved) target = node_of(*target);
    if (kind_of(*target) != KIND_THUNK) {
        *slot = *target;
        return true;
    }
    // A from-space cell must not come to point at a survivor, for it may yet be promoted without being traced.
    if (!moved && select_field(copier, target, &field) &&
        (in_from_space(copier, field.payload) || !is_young(field.payload))) {
        *target = field;
        return true;
    }
    if (!moved) {
        Closure *home = new_home(copier, target, 1);
        *home = *target;
        *target = alias_to(home);
        target = home;
    }
    slot->payload = (uintptr_t)target;
    push_slot(copier, target);
    return false;
}

INLINE void trace_slot(Copier *copier, Closure *slot) {
    while (in_from_space(copier, slot->payload)) {
        unsigned kind = kind_of(*slot);
        if (kind == KIND_CONSTRUCTOR) {
            trace_constructor(copier, slot);
        } else if (kind <= KIND_FUNCTION) {
            const Map *map = map_of(slot->word);
            Closure field;
            if (select_field(copier, slot, &field)) {
                *slot = field;
                continue;
            }
            if (!map->path[0]) slot->payload = 0;
            trace_path(copier, map, &slot->payload);
        } else if (kind == KIND_ALIAS) {
            if (trace_alias(copier, slot)) continue;
        } else if (kind == KIND_OBJECT) {
            trace_object(copier, slot);
        }
        return;
    }
}

static void drain_work(void) {
    Copier copier = saved;
    while (copier.work > WORK_START) {
        Closure *slot = *--copier.work;
        if (!in_from_space(&copier, slot->payload)) continue;
        trace_slot(&copier, slot);
        if (!in_from_space(&copier, slot->payload)) remember_if_needed(slot);
    }
    saved = copier;
}

static void trace_root(Closure *root) {
    trace_slot(&saved, root);
    drain_work();
}

static void trace_root_environment(const Map *map, uint64_t *node) {
    trace_path(&saved, map, node);
    drain_work();
}

// Tracing lists a slot again if it still points at a survivor.
static void trace_remembered(void) {
    size_t count = (size_t)(remembered_next - REMEMBERED_START);
    for (size_t i = 0; i < count; i++) {
        if (i + 8 < count) __builtin_prefetch(REMEMBERED_START[i + 8]);
        push_slot(&saved, REMEMBERED_START[i]);
        drain_work();
    }
    memmove(REMEMBERED_START, REMEMBERED_START + count, (size_t)(remembered_next - REMEMBERED_START - count) * 8);
    remembered_next -= count;
}

MinorResult young_collect(void) {
    Region *from = &survivors[side], *to = &survivors[side ^= 1];
    size_t old_cells = old_allocated_cells;
    saved = (Copier){smaller(from->start, NURSERY_START), (Closure *)to->start, (Closure *)region_end(to), WORK_START,
                     (Closure **)region_end(&work_table)};

    Tracer tracer = {trace_root, trace_root_environment, NULL};
    trace_remembered();
    stack_trace_recent(&tracer);
    roots_trace(&tracer);

    poison(from->start, survivor_bytes);
    survivor_bytes = (uintptr_t)saved.next - to->start;
    poison(nursery.start, cem_heap_next - nursery.start);
    region_shrink(from, memory_total / 32);
    cem_heap_next = nursery.start;
    return (MinorResult){survivor_bytes, (old_allocated_cells - old_cells) * CELL_BYTES};
}

bool young_contains(uintptr_t address) {
    return address - survivors[side].start < survivor_bytes || address - nursery.start < cem_heap_next - nursery.start;
}

Region young_prepare_marking(void) {
    uintptr_t start = survivors[side].start;
    bitmap_cover(SURVIVOR_AREA_A + side, start, start + survivor_bytes);
    return (Region){start, survivor_bytes};
}
