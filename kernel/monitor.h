// monitor.h: the command loop on the serial line. docs/booting.md lists the commands.
#pragma once
#include <stdbool.h>

_Noreturn void monitor_run(void);
// Does the line start with the name of a command?
bool monitor_knows(const char *line);
