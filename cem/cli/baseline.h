// baseline.h: earlier results, and what they say of new ones.
#pragma once
#include "cli/bench_json.h"

typedef struct {
    const char *path;
    json_t *rows;
    Benchmarks benchmarks; // Those of this command.
} Baseline;

typedef struct {
    const char *text; // For the end of the table's line.
    bool fails;
} Comparison;

Baseline baseline_read(const char *path, Benchmarks benchmarks);

// `row` is the benchmark's new result.
Comparison baseline_compare(const Baseline *baseline, const Benchmark *benchmark, const json_t *row);

// Lists the rows that came and went. Returns false, and says why, if the baseline has nothing to compare with.
bool baseline_summarise(const Baseline *baseline, FILE *stream);

// Adds to `rows` the earlier ones that belong to none of this command's benchmarks.
void baseline_carry_over(const Baseline *baseline, json_t *rows);
