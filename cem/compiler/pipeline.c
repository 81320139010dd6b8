#include "compiler/pipeline.h"

#include "compiler/codegen/passes.h"
#include "compiler/core/check.h"
#include "compiler/core/occurrence.h"
#include "compiler/core/prepare.h"
#include "compiler/core/print.h"
#include "compiler/optimize/passes.h"
#include "support/diagnostic.h"

#include <string.h>

static const CompileOptions *options;

bool pass_is_enabled(const CompileOptions *given, const char *name) {
    vec_each (disabled, given->disabled_passes)
        if (strcmp(*disabled, name) == 0) return false;
    return given->optimize;
}

static bool is_enabled(const char *name) { return pass_is_enabled(options, name); }

static void simplify_with(Core *program, bool keep_list_functions, bool keep_loops) {
    simplify_program(
        program, (Simplification){keep_list_functions, keep_loops, is_enabled("inline"), is_enabled("case-of-case")});
}

static void simplify_first(Core *program) {
    simplify_with(program, is_enabled("fuse"), is_enabled("invariants") && !program->untyped);
}

static void simplify_gently(Core *program) { simplify_with(program, is_enabled("fuse"), false); }

static void simplify_fully(Core *program) {
    program->build = program->foldr = NULL;
    simplify_with(program, false, false);
}

static void normalize_program(Core *program) { normalize(program, is_enabled("arity")); }

typedef struct {
    const char *name;
    void (*run)(Core *); // NULL for a part of another pass that has a name of its own.
    bool optional, needs_occurrences;
} Pass;

// clang-format off
static const Pass
    preparing    = {"prepare",          prepare,               false, false},
    specializing = {"specialize",       specialize,            true,  false},
    first        = {"simplify",         simplify_first,        true,  true},
    gently       = {"simplify",         simplify_gently,       true,  true},
    fully        = {"simplify",         simplify_fully,        true,  true},
    inlining     = {"inline",           NULL,                  true,  false},
    case_of_case = {"case-of-case",     NULL,                  true,  false},
    sinking      = {"sink",             NULL,                  true,  false},
    fusion       = {"fuse",             fuse,                  true,  false},
    arity        = {"arity",            raise_arities,         true,  true},
    fixing       = {"static-arguments", fix_static_arguments,  true,  true},
    paths        = {"paths",            find_strictness,       true,  true},
    workers      = {"workers",          split_workers,         true,  true},
    speculation  = {"speculate",        speculate,             true,  false},
    hoisting     = {"hoist",            hoist_constants,       true,  false},
    entries      = {"partial-entries",  NULL,                  true,  false},
    invariants   = {"invariants",       hoist_invariants,      true,  false},
    caching      = {"caches",           make_caches,           false, false},
    packing      = {"pack",             pack_variables,        false, false},
    normalizing  = {"normalize",        normalize_program,     false, true},
    lifting      = {"lift",             lift_closed_values,    false, false},
    unboxing     = {"representations",  infer_representations, false, false},
    constants    = {"constants",        find_constants,        false, false};

static const Pass *const order[] = {
    &preparing, &specializing, &inlining, &case_of_case, &sinking,
    &first, &arity, &first, &invariants, &gently, &invariants,
    &fusion, &fixing, &gently, &fusion, &gently, &fusion,
    &fully, &arity, &fully, &arity, &fully,
    &paths, &fully, &workers, &fully, &fully,
    &paths, &fully, &workers, &fully, &fully,
    &paths, &speculation, &fully, &hoisting,
    &caching, &packing, &normalizing, &lifting, &unboxing, &constants, &entries,
};
// clang-format on

static bool is_last_of_its_name(int index) {
    for (int later = index + 1; later < COUNT_OF(order); later++)
        if (strcmp(order[later]->name, order[index]->name) == 0) return false;
    return true;
}

Names compile_pass_names(void) {
    Names names = {0};
    for (int i = 0; i < COUNT_OF(order); i++)
        if (is_last_of_its_name(i)) vec_push(&names, order[i]->name);
    return names;
}

static void dump(const Core *program, const Pass *pass) {
    fprintf(stderr, "-- after %s\n\n", pass->name);
    if (pass == &paths) print_paths(stderr, program);
    print_program(stderr, program);
}

void run_passes(Core *program, const CompileOptions *given) {
    options = given;
    for (int i = 0; i < COUNT_OF(order); i++) {
        const Pass *pass = order[i];
        vec_each (name, options->disabled_passes)
            if (!pass->optional && strcmp(*name, pass->name) == 0)
                error_fatal("no program can do without the pass %s", *name);
        if (!pass->run || (pass->optional && !is_enabled(pass->name))) continue;
        if (pass->needs_occurrences) analyse_program(program, is_enabled("sink"));
        pass->run(program);
        if (options->dump && strcmp(options->dump, pass->name) == 0) dump(program, pass);
        if (options->check_core) check_core(program, pass->name);
    }
}
