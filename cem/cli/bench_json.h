// bench_json.h: the file that `cem bench --json` writes and `--baseline` reads. docs/benchmarks.md lists its fields.
//
// Version 1 had no `path` and no settings. Its rows can be carried over into a later file, so it is by a row's `path`,
// and not by the file's version, that a reader tells what the row holds.
#pragma once
#include "cli/measure.h"

#include <jansson.h>

json_t *bench_json_row(const Benchmark *benchmark, const Measurement *result);
void bench_json_write(const char *path, json_t *rows);
// Returns the rows, of any version. Whatever else the file holds is a fatal error.
json_t *bench_json_read(const char *path);

// The text in a field, or NULL if the row has none.
const char *bench_json_text(const json_t *row, const char *field);
