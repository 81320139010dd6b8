// bench.h: timing a program over several runs.
#pragma once
#include "kernel/run.h"

// Reports the timed runs on the console. Returns the outcome of the last, or of the first that fails.
Outcome bench_program(const Program *program, Words arguments);
