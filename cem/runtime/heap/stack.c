// stack.c: growing the stack and finding its roots.
//
// A minor collection must not read a deep stack again and again. So it replaces some return addresses with barriers:
// the frames from a barrier down hold nothing young. Returning through a barrier removes it (see machine.asm).
#include "runtime/heap/stack.h"

#include "runtime/heap/collect.h"
#include "runtime/runtime.h"

#define BARRIER_SPACING (2 * KB)

typedef struct {
    uint64_t *frame;
    uintptr_t return_address;
} Barrier;

#define BARRIERS ((Barrier *)TABLE_START(BARRIER_TABLE))

extern const char cem_stack_barrier[];
uint64_t *cem_stack_pointer = (uint64_t *)STACK_TOP;
Barrier *cem_barrier_next = BARRIERS; // The last one before it is the nearest to the top of the stack.
size_t stack_traced_bytes;

static Region barrier_table = {TABLE_START(BARRIER_TABLE), 0};
static size_t committed;

const FrameMap *frame_map(uintptr_t return_address) {
    typedef uint32_t Unaligned __attribute__((aligned(1)));
    return (const FrameMap *)(uintptr_t) * (const Unaligned *)(return_address + FRAME_MAP_OFFSET);
}

uintptr_t stack_return_address(uint64_t *frame) {
    if (*frame == (uintptr_t)cem_stack_barrier) *frame = (--cem_barrier_next)->return_address;
    return *frame;
}

// Returns whether the frame still points into the young generation.
static bool trace_frame(const Tracer *tracer, const FrameMap *map, uint64_t *words) {
    bool young = false;
    if (map->constants && tracer->constants) tracer->constants(map->constants);
    for (const FrameRoot *root = map->roots; root < map->roots + map->root_count; root++) {
        uint64_t *payload = &words[root->index], fixed = root->word;
        if (!tracer->constants && !is_young(*payload)) continue;
        if ((root->word & KIND_MASK) == ROOT_IS_MAP) {
            tracer->environment((const Map *)(fixed - ROOT_IS_MAP), payload);
        } else {
            uint64_t *word = (root->word & KIND_MASK) == ROOT_IN_FRAME ? &words[root->word >> 3] : &fixed;
            Closure closure = {*word, *payload};
            tracer->closure(&closure);
            *word = closure.word;
            *payload = closure.payload;
            if (kind_of(closure) == KIND_SCALAR) continue;
        }
        young |= is_young(*payload);
    }
    return young;
}

static void trace_paper_stack(const Tracer *tracer) {
    stack_traced_bytes = stack_depth();
    for (Closure *item = (Closure *)(cem_stack_pointer + 1); item < (Closure *)STACK_TOP; item++) {
        Closure closure = {item->word ? item->word : WORD_ALIAS, item->payload};
        tracer->closure(&closure);
        *item = (Closure){item->word ? closure.word : 0, closure.payload};
    }
}

void stack_trace_all(const Tracer *tracer) {
    if (runtime_program->paper_stack) return trace_paper_stack(tracer);
    for (uint64_t *frame = cem_stack_pointer; frame < (uint64_t *)STACK_TOP;) {
        const FrameMap *map = frame_map(stack_return_address(frame));
        trace_frame(tracer, map, frame + 1);
        frame += 1 + map->words;
    }
}

// The candidates from cem_barrier_next to `end` were found from the top of the stack down.
static void install_barriers(Barrier *end) {
    for (Barrier *low = cem_barrier_next, *high = end - 1; low < high; low++, high--) {
        Barrier swapped = *low;
        *low = *high;
        *high = swapped;
    }
    for (; cem_barrier_next < end; cem_barrier_next++) *cem_barrier_next->frame = (uintptr_t)cem_stack_barrier;
}

void stack_trace_recent(const Tracer *tracer) {
    if (runtime_program->paper_stack) return trace_paper_stack(tracer);
    Barrier *candidate = cem_barrier_next;
    uint64_t *frame = cem_stack_pointer, *due = frame + BARRIER_SPACING / 8;
    while (frame < (uint64_t *)STACK_TOP && *frame != (uintptr_t)cem_stack_barrier) {
        const FrameMap *map = frame_map(*frame);
        if (trace_frame(tracer, map, frame + 1)) {
            candidate = cem_barrier_next;
        } else if (frame >= due) {
            region_grow(&barrier_table, (uintptr_t)(candidate + 1) - barrier_table.start);
            *candidate++ = (Barrier){frame, *frame};
            due = frame + BARRIER_SPACING / 8;
        }
        frame += 1 + map->words;
    }
    stack_traced_bytes = (size_t)(frame - cem_stack_pointer) * 8;
    install_barriers(candidate);
}

size_t stack_committed(void) { return committed; }

static bool commit_to(size_t size) {
    if (!memory_commit(STACK_TOP - size, size - committed)) return false;
    committed = size;
    return true;
}

static void release_to(size_t size) {
    if (size >= committed) return;
    platform_release(STACK_TOP - committed, committed - size);
    committed = size;
}

void stack_start(void) {
    if (!commit_to(64 * KB)) memory_exhausted("start-up");
}

void stack_trim(void) { release_to(round_up(stack_depth() + memory_total / 16, 64 * KB)); }

// The fault may be in machine.asm, so the newest return address into the program serves as well.
static const char *function_on_stack(uintptr_t instruction) {
    const char *name = runtime_code_name(instruction);
    for (const uint64_t *word = (uint64_t *)(STACK_TOP - committed); !name && word < (uint64_t *)STACK_TOP; word++)
        name = runtime_code_name(*word);
    return name ? name : runtime_function_at(instruction);
}

bool runtime_page_fault(uintptr_t address, uintptr_t instruction) {
    size_t needed = STACK_TOP - address;
    if (!committed || needed <= committed || needed > committed + MB) return false;
    bool roomy = committed >= MB && platform_memory_free() > 8 * LARGE_PAGE;
    if (!commit_to(round_up(needed, roomy ? LARGE_PAGE : 64 * KB))) memory_exhausted(function_on_stack(instruction));
    collect_if_memory_is_short();
    return true;
}
