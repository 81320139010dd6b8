// verdict.h: judging a case. Each function returns what is wrong, for a person to read, or NULL if nothing is.
#pragma once
#include "cli/cases.h"

// For a case with a .line file. `status` is the compiler's, as waitpid gives it.
const char *verdict_on_refusal(const Case *test, int status, const char *messages);
// For any other that the compiler refuses. The first line, which is all that some reports show, holds the error.
const char *verdict_on_compile_error(const char *messages);
// For a case with a .warning file, given what the compiler said.
const char *verdict_on_warnings(const Case *test, const char *messages);
const char *verdict_on_run(const Case *test, const Exchange *exchange);

// For --update: if the run ended as it should, its output replaces that in the case's files. Returns a line for each
// file that changed.
const char *verdict_accept_output(const Case *test, const Exchange *exchange);
