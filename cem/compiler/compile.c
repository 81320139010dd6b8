// compile.c: the compiler as a list of steps.
#include "compiler/compile.h"

#include "compiler/codegen/codegen.h"
#include "compiler/haskell/haskell.h"
#include "compiler/lambda/lambda.h"
#include "compiler/paper/paper.h"
#include "compiler/pipeline.h"
#include "runtime/layout.h"
#include "support/diagnostic.h"
#include "support/large_stack.h"

#include <string.h>

Language language_of(const char *path) {
    static const struct {
        const char *extension;
        Language language;
    } known[] = {{".hs", LANGUAGE_HASKELL},
                 {".lhs", LANGUAGE_HASKELL},
                 {".lam", LANGUAGE_LAMBDA},
                 {".blc", LANGUAGE_BLC},
                 {".blc8", LANGUAGE_BLC8}};
    const char *extension = strrchr(path, '.');
    for (int i = 0; extension && i < COUNT_OF(known); i++)
        if (strcasecmp(extension, known[i].extension) == 0) return known[i].language;
    return LANGUAGE_UNKNOWN;
}

typedef struct {
    const char *path;
    const CompileOptions *options;
    Buffer *assembly;
} Job;

static bool is_haskell(const char *path) {
    Language language = language_of(path);
    if (language == LANGUAGE_UNKNOWN) error_fatal("%s: the name must end in .hs, .lhs, .lam, .blc or .blc8", path);
    return language == LANGUAGE_HASKELL;
}

static void check(void *argument) {
    const Job *job = argument;
    if (is_haskell(job->path))
        haskell_check(job->path, job->options);
    else
        lambda_read(job->path, job->options->io);
}

static void compile(void *argument) {
    const Job *job = argument;
    const CompileOptions *options = job->options;
    ProgramRecord record = {.name = options->name, .driver = DRIVER_ACTION};
    Core program;
    if (is_haskell(job->path)) {
        program = haskell_compile(job->path, options);
    } else {
        LambdaProgram source = lambda_read(job->path, options->io);
        if (options->paper_scheme) return paper_generate(&source, options, job->assembly);
        program = lambda_to_core(&source, options->io);
        record.driver = driver_for(options->io);
        record.input = source.input;
        record.input_length = source.input_length;
    }
    run_passes(&program, options);
    generate_code(&program, &record, (CodeChoices){options->flat_closures, pass_is_enabled(options, "partial-entries")},
                  job->assembly);
}

void compile_check(const char *path, const CompileOptions *options) {
    run_on_large_stack(check, &(Job){path, options, NULL});
}

void compile_to_assembly(const char *path, const CompileOptions *options, Buffer *assembly) {
    run_on_large_stack(compile, &(Job){path, options, assembly});
    program_record_write_origin(options->origin ? options->origin : "", assembly);
}
