// batch.h: running cases that share one boot. This happens in a worker process, which leaves a result for each case
// in the workspace as soon as it has one.
#pragma once
#include "cli/cases.h"

typedef VEC(int) Batch; // Indices of cases.

typedef struct {
    double seconds;
    const char *failure; // NULL if the case passed.
    const char *notes;   // Lines on what else was done, or NULL.
} Result;

// May two cases be in one image?
bool batch_can_share(const Case *a, const Case *b);
// `machine` is one that is already booted and holds the programs, or NULL.
void batch_run(Cases cases, Batch batch, Guest *machine);

void result_write(int index, Result result);
// False if there is none yet.
bool result_read(int index, Result *result);
