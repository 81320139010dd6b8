// representations.h: what core is told of checked types; see core/representation.h.
#pragma once
#include "compiler/core/core.h"
#include "compiler/haskell/types/type.h"

// Each of these does nothing for a type that is NULL, or that is not plainly some type constructor's.

void represent_variable(Var *var, Type *type);
// The parameters and the result of a λ. Its dictionaries are no arguments of the type.
void represent_function(Expr *lambda, Type *type);
// The variables that are matched against these patterns, which are the first to be tried on them.
void represent_subjects(Var *const *subjects, Terms patterns);
// Its fields, and whether matching it refines a type.
void represent_constructor(Constructor *built, Entity *constructor);

// Whether a dictionary for this constraint may prove that two types are the same.
bool may_prove_equality(Type *constraint);
// If a definition uses the library's unchecked coercion, any of its cases may be the test that justifies that.
void distrust_coercions(Expr *value);
