// platform.h: the kernel's side of runtime/platform.h.
#pragma once
#include "kernel/run.h"

void platform_begin_run(Streams streams);
// Frees the whole arena, whatever state the run left it in.
void platform_end_run(void);
// Frees the input that was recorded.
void platform_forget_input(void);
