// launch.h: one run of a program under some settings, the same on every platform.
#pragma once
#include "platform/settings.h"
#include "runtime/runtime.h"

enum { SAMPLE_MICROSECONDS = 1000 };

// Returns the program's status. The platform has its timers going, and calls what follows from their handlers.
int launch(const Program *program, const Settings *settings, int argument_count, const char *const *arguments,
           Statistics *statistics);
int launch_with_words(const Program *program, const Settings *settings, Words words, Statistics *statistics);

// Is there a run that can be stopped?
bool launch_is_running(void);
// Ends the run with `cem: CAUSE in FUNCTION`.
_Noreturn void launch_stop(int status, const char *cause, uintptr_t instruction);
_Noreturn void launch_time_out(uintptr_t instruction);
// Counts one sample for the profile, which is printed when the run ends.
void launch_sample(uintptr_t instruction);
