#include "machines/shared/census.h"

#include "machines/machine.h"

#include <stdlib.h>

// Reused, since a census is taken at nearly every step.
static Cells found;
static unsigned found_generation;
static long work;

static void begin(Run *run) {
    if (found_generation != arena_generation()) found = (Cells){0};
    found_generation = arena_generation();
    found.count = 0;
    work = 0;
    run->census_count++;
}

static void reach_cell(Run *run, Cell *cell) {
    work++;
    if (!cell || !cell->address.copy || cell->last_census == run->census_count) return;
    cell->last_census = run->census_count;
    vec_push(&found, cell);
}

static void reach_addresses(Run *run, const Term *term) {
    work++;
    if (term->kind == TERM_VARIABLE) reach_cell(run, term->variable->referent);
    if (run->machine->notation != NOTATION_SUBSTITUTED) return;
    for (int i = 0; i < term_child_count(term); i++) reach_addresses(run, *term_child(term, i));
}

static void reach_closure(Run *run, Closure closure) {
    if (closure.term) reach_addresses(run, closure.term);
    for (Environment *at = closure.environment; at && at->last_census != run->census_count; at = at->parent) {
        at->last_census = run->census_count;
        for (int i = 0; i < at->count; i++) reach_cell(run, at->slots[i].cell);
    }
}

// The cells that are in use but taken out of the heap are found too.
static void reach_all(Run *run) {
    begin(run);
    reach_closure(run, run->control);
    for (const Frame *frame = run->stack; frame; frame = frame->below) {
        reach_cell(run, frame->cell);
        reach_closure(run, frame->closure);
    }
    for (int i = 0; i < found.count; i++) {
        reach_closure(run, found.items[i]->closure);
        reach_closure(run, (Closure){NULL, found.items[i]->link});
    }
}

static Cells first_found(int limit) {
    int count = found.count < limit ? found.count : limit;
    return (Cells){arena_copy(found.items, count * sizeof(Cell *)), count, count};
}

static int by_number(const void *a, const void *b) {
    return (*(Cell *const *)a)->address.copy - (*(Cell *const *)b)->address.copy;
}

Census census_take(Run *run, int limit) {
    reach_all(run);
    Census census = {first_found(limit), found.count, work};
    qsort(census.nearest.items, census.nearest.count, sizeof(Cell *), by_number);
    return census;
}

Cells census_named_by(Run *run, Closure closure) {
    begin(run);
    reach_closure(run, closure);
    return first_found(found.count);
}
