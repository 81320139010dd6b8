// elaborate.h: turns a written type into a type, and checks its kind on the way.
#pragma once
#include "compiler/haskell/types/checker.h"

// The type must be resolved. A variable that has no meaning yet is one that a pattern binds, and gets an unknown.
Type *elaborate(TypeExpr *written, Type *kind);
Types elaborate_context(TypeExprs context);
// A type that values can have.
static inline Type *elaborate_value_type(TypeExpr *written) {
    return elaborate(written, kind_of_values(checker.level));
}
// One whose wildcards are not reported, as in a type application.
Type *elaborate_quietly(TypeExpr *written, Type *kind);

typedef enum {
    BIND_RIGID,
    BIND_LOOSELY, // To unknowns that can stand only for variables, while it is not settled which those are.
} BindingMode;

// Gives each variable a meaning at the checker's level, and lists those, less the named wildcards.
Types elaborate_binders(TypeVariables variables, BindingMode mode);

// Settles the unknowns above the checker's level in these types. A representation becomes lifted. Any other becomes a
// new variable if `quantifies`, and otherwise `Type` if it can. Gives the new variables.
Types generalise_kinds(Types types, bool quantifies);
// These variables, each after those of them that its kind mentions.
Types sort_by_kinds(Types variables);

// A whole signature, at this kind or with NULL at that of any values, quantified over the kinds that it leaves open.
Type *elaborate_generalised(TypeExpr *written, Type *kind);
// The same for values, and checks that it is a type that may be written.
Type *elaborate_signature(TypeExpr *written);
