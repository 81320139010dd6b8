// options.h: the command line.
#pragma once
#include "compiler/compile.h"
#include "platform/words.h"

#include <stdint.h>
#include <stdio.h>

// Bits, so that an option can say which commands take it.
typedef enum { RUN = 1, BUILD = 2, CHECK = 4, TEST = 8, BENCH = 16 } Command;
typedef enum { TARGET_METAL, TARGET_ISO, TARGET_LINUX } Target;
typedef enum { FIRMWARE_BIOS, FIRMWARE_UEFI } Firmware;

// What was not given is 0 or NULL, unless options_default says otherwise.
typedef struct {
    Command command;
    Names files;
    Names arguments; // After `--`.
    CompileOptions compile;

    Target target;
    const char *output;
    bool assembly_only, debug, checked, collect_always;

    uint64_t memory;
    double timeout;
    Names given_files;
    const char *case_folder; // With its slash. The paths in a case's flags are looked for there first.
    const char *save, *heap_profile;
    bool stats, profile, gdb, no_kvm;
    Firmware firmware;

    int jobs, baud;
    const char *filter, *junit, *serial;
    bool update, list;

    int warmups, repeats;
    bool count, against_ghc;
    const char *json, *baseline;
    double threshold;
} Options;

Options options_default(void);
// Adds the words to `options`. A mistake ends the process with STATUS_USAGE.
void options_parse(Options *options, Command command, int count, const char *const *words);
// In one order, and but for -O without those that only ask for a default, so that two command lines that mean the same
// give the same words. `joint` goes between a long option and its value. Folders are left to the caller.
Names options_that_change_code(const CompileOptions *compile, char joint);
// A file that cannot be written should show now, and not after a long run.
void options_check_outputs(const Options *options);
void options_print_help(Command command, FILE *stream);

// "; did you mean `NAME`?" if `word` is near one of the candidates, or else nothing.
const char *suggestion(const char *word, Names candidates);
// For what is probably a mistake, though the command can go on.
__attribute__((format(printf, 1, 2))) void warning(const char *format, ...);
__attribute__((noreturn, format(printf, 1, 2))) void usage_error(const char *format, ...);
