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

// Until the enclosing block is over, the run can be ended only while it sleeps.
#define UNSTOPPABLE __attribute__((cleanup(run_release), unused)) int outer_holds = run_hold()
int run_hold(void);
void run_release(const int *outer_holds);

// For the handlers. The first may end the run.
void run_on_interrupt(uintptr_t instruction, bool from_timer);
void run_on_nmi(void);

// These end the run: because of Ctrl-C, and because the serial port dropped some of its input.
_Noreturn void run_interrupt(void);
_Noreturn void run_lost_input(void);
