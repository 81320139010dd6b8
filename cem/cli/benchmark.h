// benchmark.h: the programs that `cem bench` is to measure, and what their results are called.
#pragma once
#include "cli/cases.h"

typedef struct {
    Case program;
    // Both are printable, and neither depends on what else is measured or on how the path was spelt.
    const char *path; // From the working folder. A baseline is searched by it.
    const char *name; // The same without its extension, unless it has a twin.
    bool has_twin;    // Another program in its folder has the same stem, as sum.hs and sum.lam have.

    const char *answer;  // Its .stdout, or else its .exit, or NULL.
    bool answer_applies; // There is one, and the program gets the arguments that it was written for.
} Benchmark;

typedef VEC(Benchmark) Benchmarks;

// The files that are named, and the programs below the named folders that have a .stdout.
Benchmarks benchmarks_find(const Options *options);

// One spelling for each file or folder, which holds wherever the working folder is moved with its contents.
const char *benchmark_path(const char *path);
