#include "runtime/heap/census.h"

#include "runtime/heap/memory.h"
#include "runtime/output.h"
#include "runtime/runtime.h"

enum { TABLE_SIZE = 1024, CENSUSES_PER_DOUBLING = 40 };

typedef struct {
    const char *name;
    size_t cells;
} Entry;

bool census_running;
static Entry table[TABLE_SIZE];
static size_t entry_count, other_cells;
static uint64_t started, taken; // `taken` counts from `started`.

void census_reset(uint64_t now) { started = now; }

// Censuses thin out as the run goes on, so that a long run is not all profiling.
bool census_start(uint64_t now) {
    if (!runtime_options->heap_profile || now - started < taken + taken / CENSUSES_PER_DOUBLING) return false;
    taken = now - started;
    return census_running = true;
}

void census_clear(void) {
    for (Entry *entry = table; census_running && entry < table + TABLE_SIZE; entry++) *entry = (Entry){0};
    entry_count = other_cells = 0;
}

static const char *owner_name(uint64_t word) {
    if (word == CENSUS_STACK) return "(stack)";
    if (word == WORD_ARRAY) return "(array)";
    if (word == WORD_BYTES) return "(bytes and big integers)";
    if ((word & KIND_MASK) == KIND_CONSTRUCTOR)
        return (const char *)(uintptr_t)runtime_program->constructor_names[word >> IDENTITY_SHIFT];
    if (word == (uintptr_t)cem_black_hole) return "(being evaluated)";
    const char *name = runtime_code_name(word);
    return name ? name : "(partial application)";
}

void census_count(uint64_t word, size_t cells) {
    if (!cells) return;
    const char *name = owner_name(word);
    size_t at = (uintptr_t)name * 31 % TABLE_SIZE;
    while (table[at].name && table[at].name != name) at = (at + 1) % TABLE_SIZE;
    if (!table[at].name && entry_count >= TABLE_SIZE / 2) {
        other_cells += cells;
        return;
    }
    entry_count += !table[at].name;
    table[at] = (Entry){name, table[at].cells + cells};
}

void census_finish(size_t stack_bytes) {
    census_count(CENSUS_STACK, stack_bytes / CELL_BYTES);
    output_format(STREAM_PROFILE, "census %lu\n", taken);
    for (const Entry *entry = table; entry < table + TABLE_SIZE; entry++)
        if (entry->name) output_format(STREAM_PROFILE, "%lu %s\n", entry->cells * CELL_BYTES, entry->name);
    if (other_cells) output_format(STREAM_PROFILE, "%lu (unnamed)\n", other_cells * CELL_BYTES);
    census_running = false;
}
