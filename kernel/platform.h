// platform.h: the kernel's side of runtime/platform.h.
#pragma once
#include "kernel/run.h"

void platform_begin_run(Streams streams);
// Frees the whole arena and gives every variable of the runtime its first value again. A run can end at any
// instruction, so nothing that it left there can be trusted, not even to clean up by.
void platform_end_run(void);
// Has the run asked to touch devices? Then it may have changed ours.
bool platform_gave_hardware(void);
// Frees the input that was recorded.
void platform_forget_input(void);
