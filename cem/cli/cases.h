// cases.h: programs with their input and right answers in files beside them. docs/commands.md has the format.
#pragma once
#include "cli/exchange.h"
#include "cli/options.h"

typedef struct Case {
    const char *path;
    const char *name;   // In an image: the file's stem, made unique.
    Options options;    // The command line's, then the case's own flags and arguments.
    int status;         // That it must end with.
    const char *broken; // Why those could not be read, or NULL.
} Case;

typedef VEC(Case) Cases;

// Every case at or below the command's paths. With `any_program`, a file that is named needs no answer beside it.
Cases cases_find(const Options *options, bool any_program);

// Is there a file beside the program that makes it a case?
bool case_has_answer(const Case *test);
// Or is it enough to compile it?
bool case_is_run(const Case *test);
// The file beside the program with this extension, in either case, or NULL if there is none.
const char *case_file(const Case *test, const char *extension);

// The case's input, and new files to take its output. With --serial, a command that is given these streams fails if
// the machine's copy of the program is stale; the case must last as long as they do.
Exchange case_open_streams(const Case *test);
void case_close_streams(const Exchange *exchange);
// A command of the monitor, with the case's arguments.
const char *case_command(const Case *test, const char *verb, const char *program);
// Every setting that an earlier case on the same machine may have changed.
const char *case_settings(const Case *test);
