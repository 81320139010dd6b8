// objects.c: allocating arrays and byte objects.
#include "runtime/heap/collect.h"
#include "runtime/heap/remembered.h"
#include "runtime/heap/trace.h"
#include "runtime/heap/young.h"

#include <string.h>

static Closure new_object(uint64_t word, size_t length) {
    if (length > memory_total) memory_exhausted(runtime_function_at(0));
    Closure *object = allocate_object(object_cells(word, length));
    *object = (Closure){WORD_HEADER, length};
    return (Closure){word, (uintptr_t)object};
}

Closure heap_new_bytes(size_t length) { return new_object(WORD_BYTES, length); }

void heap_shrink_bytes(Closure bytes, size_t length) {
    Closure *object = node_of(bytes);
    if ((uintptr_t)(object + object_cells(WORD_BYTES, object->payload)) == cem_heap_next)
        cem_heap_next = (uintptr_t)(object + object_cells(WORD_BYTES, length));
    object->payload = length;
}

Closure *heap_new_node(size_t cells) {
    if (cem_heap_next + cells * CELL_BYTES > cem_heap_limit)
        return (Closure *)collect_and_allocate(cells * CELL_BYTES) - cells;
    return allocate_object(cells);
}

static void make_room(uint64_t word, size_t length) {
    size_t cells = object_cells(word, smaller(length, memory_total));
    if (should_collect_before(cells)) collect(cells * CELL_BYTES);
}

// The primitives newBytes and newArray. Their callers are ready for a collection.

Closure cem_new_bytes(size_t length) {
    make_room(WORD_BYTES, length);
    Closure bytes = heap_new_bytes(length);
    memset(bytes_data(bytes), 0, length);
    return bytes;
}

Closure cem_new_array(size_t length, Closure element) {
    roots_push(element);
    make_room(WORD_ARRAY, length);
    element = roots_pop();
    Closure array = new_object(WORD_ARRAY, length);
    for (Closure *slot = node_of(array) + 1, *end = slot + length; slot < end; slot++) {
        *slot = element;
        remember_if_needed(slot);
    }
    return array;
}
