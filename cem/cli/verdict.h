// verdict.h: judging a case. Each function returns what is wrong, for a person to read, or NULL if nothing is.
#pragma once
#include "cli/cases.h"

// For a case with a .line file. `status` is the compiler's, as waitpid gives it.
const char *verdict_on_refusal(const Case *test, int status, const char *messages);
const char *verdict_on_run(const Case *test, const Exchange *exchange);
