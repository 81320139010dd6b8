// haskell.c: reads a program strictly, and if that fails, as the first release did.
//
// The first release had a dialect of its own, and let some mistakes pass. What it accepted stays accepted. But no one
// dialect can both mean what GHC means and take all of that, so a program that is refused is read a second time.
#include "compiler/haskell/haskell.h"

#include "compiler/haskell/desugar/desugar.h"
#include "compiler/haskell/names/module_files.h"
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/syntax/preprocess.h"
#include "compiler/haskell/types/check.h"
#include "compiler/haskell/warnings/warnings.h"

#include <string.h>

typedef enum { GOAL_LOAD, GOAL_CHECK, GOAL_RUN } Goal;

typedef struct {
    const char *path;
    const CompileOptions *options;
    Goal goal;
    Extensions extensions;
    Diagnostics reports;
    Module *module;
    Term *main;
} Reading;

static void read_once(void *argument) {
    Reading *reading = argument;
    vec_each (name, reading->options->extensions)
        reading->extensions = extensions_apply(reading->extensions, *name, (Span){0});
    preprocess_configure(reading->options, reading->extensions);
    reading->module = modules_load_program(reading->path, reading->options, reading->extensions);
    if (reading->goal == GOAL_LOAD) return;
    reading->main = check_program(reading->module, reading->goal == GOAL_RUN);
    warn_of_program();
}

static const Diagnostic *first_error(Diagnostics reports) {
    vec_each (report, reports) {
        if (!report->flag) return report;
    }
    return NULL;
}

// The first release had no -X. The library and the limits are the same in both dialects, and a limit is slow to reach.
static bool may_pass_leniently(const Diagnostic *error, const CompileOptions *options) {
    return error && error->span.source && !options->extensions.count && !strstr(error->message, " the limit of ") &&
           !module_file_is_in(options->library, error->span.source->path);
}

static void warn_of_leniency(void *argument) {
    const Diagnostic *error = argument;
    warning_at(error->span, WARN_LENIENT,
               "%s\nthe program is accepted all the same, in the dialect of cem's first release", error->message);
}

static Reading read_program(const char *path, const CompileOptions *options, Goal goal) {
    warnings_start(options->warnings.items, options->warnings.count, !options->gives_default_warnings);
    Reading strict = {path, options, goal, .extensions = extensions_of_program()};
    if (diagnostics_attempt(read_once, &strict, &strict.reports)) return strict;

    const Diagnostic *error = first_error(strict.reports);
    Reading lenient = {path, options, goal, .extensions = extensions_of_first_release()};
    if (!may_pass_leniently(error, options) || !diagnostics_attempt(read_once, &lenient, &lenient.reports)) {
        diagnostics_release(strict.reports);
        error_give_up();
    }
    diagnostics_attempt(warn_of_leniency, (void *)error, &lenient.reports);
    return lenient;
}

Module *haskell_load(const char *path, const CompileOptions *options) {
    return read_program(path, options, GOAL_LOAD).module;
}

void haskell_check(const char *path, const CompileOptions *options) {
    warnings_release(read_program(path, options, GOAL_CHECK).reports);
}

Core haskell_compile(const char *path, const CompileOptions *options) {
    Reading reading = read_program(path, options, GOAL_RUN);
    warnings_release(reading.reports);
    return desugar_program(reading.main);
}
