// staleness.h: is the program on a machine that was booted earlier still the one that its files and options describe?
#pragma once
#include "cli/cases.h"

// Returns why a run of it there would prove nothing, or NULL. An image that cannot tell is trusted, with a warning.
const char *staleness_of(Guest *machine, const Case *test);
