// host_run.h: running an executable on Linux as a guest would be run.
#pragma once
#include "cli/exchange.h"
#include "cli/given_files.h"

// Fills in the exchange's status or failure, and returns the processor time used. If `in_private`,
// the program runs in a new folder that holds only `files`; it must then have been linked with the setting `save`.
double host_run(Names words, GivenFiles files, bool in_private, Exchange *exchange);
