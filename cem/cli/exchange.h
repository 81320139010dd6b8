// exchange.h: serving one run of a program, or one command of the monitor, until its status arrives.
#pragma once
#include "cli/guest.h"
#include "cli/process.h"

struct Case;

typedef struct {
    int streams[PASSED_DESCRIPTORS]; // Ours, for the program's stdin, stdout, stderr and heap profile.
    double timeout;                  // The guest's own, or 0.
    const char *save_folder;
    // If set, exchange_command asks this first, and gives up with any reason that it returns.
    const char *(*objection)(Guest *guest, const struct Case *test);
    const struct Case *test;

    // Results.
    int status;
    const char *failure; // If the machine failed. The status is then 124 or 125.
    bool is_void;        // The failure is none of the program's doing, so no case can expect it.
    Names samples;       // Of `bench`.
    const char *machine;
} Exchange;

// Follows the boot's one run.
void exchange_follow(Guest *guest, Exchange *exchange);

// Gives the monitor settings and then a command. If the line garbles the answer, both are given again, so the streams
// must be files that can be rewound.
void exchange_command(Guest *guest, const char *settings, const char *command, Exchange *exchange);
// The same for a command that runs no program, and so answers at once.
void exchange_question(Guest *guest, const char *command, Exchange *exchange);
