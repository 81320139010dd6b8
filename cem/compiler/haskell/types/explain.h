// explain.h: the type checker's messages. Each says what was expected and what was found, and then the likely remedy.
#pragma once
#include "compiler/haskell/types/checker.h"

// explain_mismatch.c

_Noreturn void explain_mismatch(Span span, Type *expected, Type *found, Clash clash, const Reason *reason,
                                const char *hint);
// What families and the equalities of a scope make of a type, if anything.
const char *explain_reduction(Type *type, Scope *scope);
// A hint for an application whose result does not fit.
const char *explain_result(const Term *function, int arguments, Type *expected, Type *found);
_Noreturn void explain_too_many_arguments(const Term *function, Type *type, Terms arguments, int accepted);
_Noreturn void explain_too_many_patterns(const Match *match, Span span, Type *expected, int accepted,
                                         const Reason *reason);
_Noreturn void explain_no_action(Span span, Type *expected, const Reason *reason);
// Where a rigid variable comes from, and so why it cannot be a particular type.
const char *explain_rigid(Type *variable);

// explain_constraint.c

const char *explain_cause(Cause cause);
_Noreturn void explain_no_instance(const Evidence *wanted);
// Each of these two reports the most telling of some constraints.
_Noreturn void explain_hopeless(Evidences wanted);
_Noreturn void explain_unsolved(Evidences wanted);

// explain_type.c

_Noreturn void explain_kind(TypeExpr *written, Type *expected, Type *found, Clash clash);
_Noreturn void explain_too_many_types(const TypeExpr *whole, const TypeExpr *head);
_Noreturn void explain_type_argument(const Term *function, Type *type, const Term *argument);
// Says whether that was an error, and not just a warning.
bool explain_hole(const Hole *hole);

// explain_equality.c

_Noreturn void explain_false_equality(const Evidence *wanted, Clash clash);
_Noreturn void explain_stuck_equality(const Evidence *wanted);
_Noreturn void explain_coercion(const Evidence *wanted);
// Reports the `TypeError` in a type, if it has one.
void explain_custom_error(Type *type, const Evidence *wanted);
