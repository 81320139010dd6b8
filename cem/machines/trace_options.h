// trace_options.h: the command line of `cem trace`.
#pragma once
#include "machines/machine.h"

typedef struct {
    const char *file, *svg, *html;
    const Machine *machine; // NULL for all of them.
    bool summary;
    Settings settings;
} TraceOptions;

// A mistake, or --help, ends the process.
TraceOptions trace_options_parse(int count, char **words);
