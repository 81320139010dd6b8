// lambda_term.h: what the λ targets do with a term that has been accepted.
#pragma once
#include "compiler/core/check.h"
#include "compiler/core/prepare.h"
#include "compiler/paper/paper.h"
#include "tests/fuzz/attempt.h"

static inline void translate_both_ways(LambdaProgram program) {
    Core core = lambda_to_core(&program, IO_VALUE);
    prepare(&core);
    check_core(&core, "prepare");
    paper_generate(&program, &(CompileOptions){.name = "input", .io = IO_VALUE}, &(Buffer){0});
}
