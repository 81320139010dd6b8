#include "runtime/heap/verify.h"

#ifdef CHECKED
#include "runtime/heap/bitmap.h"
#include "runtime/heap/old.h"
#include "runtime/heap/remembered.h"
#include "runtime/heap/trace.h"
#include "runtime/heap/young.h"
#include "runtime/runtime.h"

#include <string.h>

enum { POISON = 0xDC, IMAGE_START = 0x10000, CELLS_PER_COLLECTION = 256 };

static size_t cells_verified;
static uint64_t last_verified;

static void require(bool holds, const char *invariant, uint64_t first, uint64_t second) {
    if (holds) return;
    runtime_stop(STATUS_MACHINE, "the heap is corrupt in %s: %s (%lx, %lx)", runtime_function_at(0), invariant, first,
                 second);
}

// As often as is affordable: a small heap every other time, a large one more rarely. Never twice in a row, for a major
// collection removes the stack's barriers, and those need testing too.
bool verify_wants_major(uint64_t collection) {
    size_t affordable = (runtime_options->collect_always ? 1 : 256) * CELLS_PER_COLLECTION;
    if (collection - last_verified < 2 + cells_verified / affordable) return false;
    last_verified = collection;
    return true;
}

void verify_start(void) {
    cells_verified = 0;
    bitmap_clear_all(REMEMBERED);
    for (Closure **entry = REMEMBERED_START; entry < remembered_next; entry++) bitmap_set(REMEMBERED, *entry);
}

static bool in_image(uintptr_t address) { return address >= IMAGE_START && address <= INT32_MAX; }

void verify_pointer(const Closure *cell) {
    uintptr_t address = (uintptr_t)cell;
    bool known = in_image(address) || young_contains(address) || old_contains(address);
    require(known && address % CELL_BYTES == 0, "a pointer leads outside the heap", address, 0);
}

static bool holds_pointer(Closure closure) {
    switch (kind_of(closure)) {
    case KIND_THUNK:
    case KIND_FUNCTION: return map_of(closure.word)->path[0];
    case KIND_CONSTRUCTOR: return field_count(closure.word);
    default: return kind_of(closure) != KIND_SCALAR;
    }
}

void verify_closure(Closure closure) {
    uint64_t word = closure.word;
    unsigned kind = kind_of(closure);
    bool known = kind <= KIND_FUNCTION ? in_image(word) && in_image((uintptr_t)map_of(word))
                 : kind == KIND_CONSTRUCTOR
                     ? word <= INT32_MAX
                     : word == WORD_ALIAS || word == WORD_BYTES || word == WORD_ARRAY || word == (uintptr_t)cem_scalar;
    require(known, "a live slot holds no closure", word, closure.payload);
    if (holds_pointer(closure)) verify_pointer(node_of(closure));
    if (kind == KIND_OBJECT)
        require(node_of(closure)->word == WORD_HEADER || node_of(closure)->word == WORD_CACHE,
                "an object has no header", word, closure.payload);
}

// Marking itself may remember a slot, but only after or just before it is reached.
static bool is_remembered(const Closure *slot) {
    if (bitmap_get(REMEMBERED, slot)) return true;
    for (Closure **entry = remembered_next; entry > REMEMBERED_START;)
        if (*--entry == slot) return true;
    return false;
}

void verify_slot(const Closure *slot) {
    cells_verified++;
    verify_closure(*slot);
    if (!is_young((uintptr_t)slot) && is_young(slot->payload) && holds_pointer(*slot))
        require(is_remembered(slot), "an old slot that points at a young node is not remembered", (uintptr_t)slot,
                slot->word);
}

void verify_link(const Closure *link) {
    require(link->word == WORD_LINK, "a path leaves a node that has no link", (uintptr_t)link, link->word);
    require(is_young((uintptr_t)link) || !is_young(link->payload), "a parent is younger than its child",
            (uintptr_t)link, link->payload);
}

void poison(uintptr_t start, size_t bytes) { memset((void *)start, POISON, bytes); }

void poison_unmarked(Closure *first, size_t cells) {
    for (Closure *cell = first; cell < first + cells; cell++)
        if (!bitmap_get(MARKED, cell)) *cell = (Closure){POISON * (~0UL / 255), POISON * (~0UL / 255)};
}
#endif
