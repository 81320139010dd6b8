// scope.h: finds the binder of each name in a term that has just been parsed.
// Needs:  every variable holds only its name, and a `let` may still mention itself.
// Leaves: a closed term, changed in place. An unbound name of digits has become an integer, and a `let` that mentions
//         itself a `letrec`.
#pragma once
#include "compiler/lambda/term.h"

void scope_resolve(Term *term);
