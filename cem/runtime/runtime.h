// runtime.h: what a platform calls to run a program.
#pragma once
#include "runtime/layout.h"

#include <stdbool.h>

enum { STATUS_ERROR = 1, STATUS_STACK = 2, STATUS_TIMEOUT = 124, STATUS_MACHINE = 125, STATUS_HEAP = 251 };

// The programs of this image, gathered by the linker.
extern const Program programs_start[], programs_end[];

typedef struct {
    int argument_count;
    const char *const *arguments;
    bool track_peak;     // Spend some time on measuring max_live_bytes closely.
    bool heap_profile;   // Write censuses of the heap to STREAM_PROFILE.
    bool collect_always; // Checked runtime only: collect at every allocation.
} RunOptions;

enum { STREAM_PROFILE = 3 };

typedef struct {
    uint64_t allocated_bytes, max_live_bytes, collections, mutator_nanoseconds, gc_nanoseconds;
} Statistics;

// Runs a program from fresh constants, and returns its status. It cleans nothing up. Before another run, the platform
// must take back the arena and give the runtime's variables their first values.
// The caller's stack serves the collector and every C function, GMP's among them: it needs 512 KB.
int runtime_run(const Program *program, const RunOptions *options, Statistics *statistics);

// One line of JSON on stderr.
void runtime_print_statistics(const Statistics *run);

// To be called, on a stack of its own, for a page fault during a run. If the machine's stack had to grow, it returns
// true or, with memory exhausted, ends the run. Any other fault gives false.
bool runtime_page_fault(uintptr_t address, uintptr_t instruction);

// Ends the run from anywhere, a handler included: flushes stdout, prints `cem: MESSAGE` if there is a format, and makes
// runtime_run return `status`. The format knows %s, %d, %ld, %lu and %lx.
__attribute__((noreturn, format(printf, 2, 3))) void runtime_stop(int status, const char *format, ...);

// The source name of the function that the running program is in, given the address of the current instruction.
// Within the runtime or a C library, that is the function which called it.
const char *runtime_function_at(uintptr_t instruction);

// The source name of the program's code at this address, or NULL if that is none of the program's.
const char *runtime_code_name(uintptr_t address);

// The run in progress.
extern const Program *runtime_program;
extern const RunOptions *runtime_options;
// May runtime_stop be called? Not before the run has somewhere to return to, nor once its status is settled.
extern volatile bool runtime_can_stop;
