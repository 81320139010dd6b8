// reduce.h: rewriting types, by the equations of families and by the equalities that are assumed at some place.
#pragma once
#include "compiler/haskell/types/type.h"

// `from` is a variable, or a family that is stuck.
typedef struct {
    Type *from, *to;
} Rewrite;
typedef VEC(Rewrite) Rewrites;

// Where the arguments grow, each step costs more than the last. So one also counts for each STEP_WORK parts that it
// visits.
enum { MAX_REDUCTIONS = 200000, MAX_REDUCTION_DEPTH = 5000, STEP_WORK = 250 };

// Each takes the rewrites that are assumed, which may be NULL.

// Until its outermost form is no family that reduces and no variable that is rewritten. It looks through synonyms.
Type *type_reduce(Type *type, const Rewrites *assumed);
// The same throughout. What does not change is shared, with its synonyms.
Type *type_normalise(Type *type, const Rewrites *assumed);

// Fits a family's arguments to an equation. Variables that they do not settle stay NULL in `values`.
Fit equation_fit(Equation *equation, Types arguments, Types *values);
// Do the two give the same result wherever both apply?
bool equations_are_compatible(Equation *first, Equation *second);

// literal_families.c: arithmetic and text at the type level, which the compiler does itself.

bool family_is_built_in(const Entity *family);
// NULL if it is stuck.
Type *built_in_family_reduce(const Type *application);
// What the arguments must be if the application is to equal `result`, as pairs of an argument and its value.
Rewrites built_in_family_invert(const Type *application, Type *result);
