// measure.h: timing one program over several runs, for `cem bench`.
#pragma once
#include "cli/cases.h"
#include "platform/samples.h"

typedef struct {
    const char *failure; // If not NULL, nothing else is known.
    const char *machine; // "emulated", "KVM", "virtual", "hardware" or "Linux".
    int runs;
    Summary nanoseconds;     // Under --count these are instructions.
    uint64_t gc_nanoseconds; // The median.
    uint64_t allocated_bytes, max_live_bytes, collections;
    uint64_t ghc_nanoseconds; // The minimum, or 0 if it was not measured.
} Measurement;

// `machine` is one that is already booted and holds the program, or NULL.
Measurement measure(const Case *program, Guest *machine);
