// baseline_match.h: which of a baseline's rows is a program's.
#pragma once
#include "cli/bench_json.h"

typedef struct {
    const json_t *row; // NULL if none is known to be.
    bool is_ambiguous; // One may be, but it may as well be another program's.
} Match;

// `benchmark` is one of `all`, which are those of this command.
Match baseline_match(const json_t *rows, Benchmarks all, const Benchmark *benchmark);
