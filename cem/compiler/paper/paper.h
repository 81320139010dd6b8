// paper.h: the compilation scheme of "Cactus Environment Machine" by Stelle and others, Figure 7:
//
//     C[t t'] = PUSH label : C[t] ++ (label : C[t'])
//     C[\x. t] = TAKE : C[t]          or POP : C[t], if t does not use x
//     C[i] = ENTER i
//
// A `let` is an abstraction and an application, as in the paper. instructions.inc has the instructions themselves, and
// those for integers and for `letrec`. There is no optimiser: this is the baseline for the main scheme.
#pragma once
#include "compiler/lambda/lambda.h"

void paper_generate(const LambdaProgram *program, const CompileOptions *options, Buffer *assembly);
