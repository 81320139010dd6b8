// main.h: the start and the end of a boot.
#pragma once
#include "platform/settings.h"

extern Settings settings;

// Reports the status on the console and powers off.
_Noreturn void kernel_exit(int status);
