// trace.h: reading closures and their maps, as both collections do.
#pragma once
#include "runtime/heap/memory.h"

// A moved cell says whether its node has been traced as a constructor, that is, in all its slots.
#define WORD_MOVED_WHOLE (WORD_MOVED + 8)

static inline bool has_moved(const Closure *cell) { return (cell->word | 8) == WORD_MOVED_WHOLE; }

static inline const Map *map_of(uint64_t code) {
    typedef uint32_t Unaligned __attribute__((aligned(1)));
    return (const Map *)(uintptr_t)((const Unaligned *)code)[-1];
}

static inline size_t field_count(uint64_t word) { return word >> FIELDS_SHIFT & MAX_FIELDS; }

static inline size_t object_cells(uint64_t word, size_t length) {
    return 1 + (word == WORD_ARRAY ? length : (length + CELL_BYTES - 1) / CELL_BYTES);
}

// One node of a Map's path.
typedef struct {
    const uint16_t *at;
    unsigned skipped;
} PathStep;

static inline size_t step_cells(PathStep step) { return step.at[0]; }
static inline size_t step_count(PathStep step) { return step.at[1] < MAP_SKIP ? step.at[1] : 0; }
static inline size_t step_slot(PathStep step, size_t i) { return step.at[2 + i]; }

static inline PathStep step_next(PathStep step) {
    if (step.at[1] > MAP_SKIP + step.skipped + 1) return (PathStep){step.at, step.skipped + 1};
    return (PathStep){step.at + 2 + step_count(step), 0};
}

// If `slot` holds a thunk that only selects a field of a constructor which is already there, gives that field. Keeping
// the thunk would keep all the other fields too: this is why `span` and `lines` do not leak.
bool trace_select(const Closure *slot, Closure *field);

// What a collection does with each root.
typedef struct {
    void (*closure)(Closure *root);
    void (*environment)(const Map *map, uint64_t *node);
    void (*constants)(uint32_t list);
} Tracer;

void roots_trace(const Tracer *tracer);

// The slots that have been reached and not yet traced.
extern Region work_table;
#define WORK_START ((Closure **)TABLE_START(WORK_TABLE))
