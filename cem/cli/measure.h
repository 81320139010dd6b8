// measure.h: timing one program over several runs, for `cem bench`.
#pragma once
#include "cli/benchmark.h"
#include "platform/samples.h"

typedef struct {
    const char *failure; // If not NULL, nothing else is known.
    const char *machine; // "emulated", "KVM", "virtual", "hardware" or "Linux".
    int warmups, runs;
    const uint64_t *samples; // The nanoseconds of each run, in their order. Under --count these are instructions.
    Summary nanoseconds;
    uint64_t gc_nanoseconds; // The median.
    uint64_t allocated_bytes, max_live_bytes, collections;
    uint64_t ghc_nanoseconds; // The minimum, or 0 if it was not measured.
} Measurement;

// `machine` is one that is already booted and holds the program, or NULL. It is a failure if a run does not end with
// status 0, or if the benchmark's answer applies and the program gives another.
Measurement measure(const Benchmark *benchmark, Guest *machine);

static inline double seconds(uint64_t nanoseconds) { return (double)nanoseconds / 1e9; }
