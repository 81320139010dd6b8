// explain.h: the type checker's messages. Each says what was expected and what was found, and then the likely remedy.
#pragma once
#include "compiler/haskell/types/checker.h"

// explain_mismatch.c

_Noreturn void explain_mismatch(Span span, Type *expected, Type *found, Clash clash, const Reason *reason,
                                const char *hint);
// A hint for an application whose result does not fit.
const char *explain_result(const Term *function, int arguments, Type *expected, Type *found);
_Noreturn void explain_too_many_arguments(const Term *function, Type *type, Terms arguments, int accepted);
_Noreturn void explain_too_many_patterns(const Match *match, Span span, Type *expected, int accepted,
                                         const Reason *reason);
_Noreturn void explain_no_action(Span span, Type *expected, const Reason *reason);
// Where a rigid variable comes from, and so why it cannot be a particular type.
const char *explain_rigid(Type *variable);

// explain_constraint.c

_Noreturn void explain_no_instance(const Evidence *wanted);
// Each of these two reports the most telling of some constraints.
_Noreturn void explain_hopeless(Evidences wanted);
_Noreturn void explain_unsolved(Evidences wanted);
