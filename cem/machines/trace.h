// trace.h: the command `cem trace`.
#pragma once

// Takes the words after `trace`, and returns the status of the process.
int trace_command(int argc, char **argv);
