// run.h: running one program, watched by the timer and the serial port, and cleaning up after it.
#pragma once
#include "platform/launch.h"

// How a run's standard streams are connected. A benchmark drops stdout, and gives every run the input of the first.
typedef enum { STREAMS_LIVE, STREAMS_RECORDING, STREAMS_REPLAYING } Streams;

typedef struct {
    int status;
    uint64_t nanoseconds;
    Statistics statistics;
} Outcome;

Outcome run_program(const Program *program, Words arguments, Streams streams);

// For the interrupt handler. It may end the run.
void run_on_interrupt(uintptr_t instruction, bool from_timer);
// Ends the run because of Ctrl-C.
_Noreturn void run_interrupt(void);
