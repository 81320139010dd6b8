#include "compiler/pipeline.h"

#include "compiler/codegen/passes.h"
#include "compiler/core/check.h"
#include "compiler/core/occurrence.h"
#include "compiler/core/prepare.h"
#include "compiler/core/print.h"

#include <string.h>

static void find_occurrences(Core *program) {
    vec_each (global, program->globals) analyse_occurrences(&(*global)->definition);
}

static void normalize_plainly(Core *program) { normalize(program, false); }

static const struct {
    const char *name;
    void (*run)(Core *);
} passes[] = {
    {"prepare", prepare},         {"occurrences", find_occurrences},          {"normalize", normalize_plainly},
    {"lift", lift_closed_values}, {"representations", infer_representations}, {"constants", find_constants},
};

Names compile_pass_names(void) {
    Names names = {0};
    for (int i = 0; i < COUNT_OF(passes); i++) vec_push(&names, passes[i].name);
    return names;
}

void run_passes(Core *program, const CompileOptions *options) {
    for (int i = 0; i < COUNT_OF(passes); i++) {
        passes[i].run(program);
        if (options->dump && strcmp(options->dump, passes[i].name) == 0) print_program(stderr, program);
        if (options->check_core) check_core(program, passes[i].name);
    }
}
