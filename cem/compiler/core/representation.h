// representation.h: the little that core knows of types.
//
// A representation on a binder, a field or a function's result says what its value is *if it is ever evaluated*. A
// front end declares what it knows, and REP_ANY is always true. So a pass that makes a variable need say nothing, and
// one that changes what a variable holds must take back what was said.
//
// Types are erased, and after a match on a GADT's constructor a variable may be an Int in one branch and a pair in the
// next. A global in which that can happen `refines`, as does any that it is inlined into. There one use of a variable
// says nothing of the others, one branch's result nothing of the next one's, and a branch that is never taken may
// misuse anything. In any other global a variable has one type, and passes may reason from that.
//
// One small function should not slow down all that it is inlined into. So the cases that refine types are marked too:
// the branches of any other case still give results of one type.
#pragma once
#include "compiler/core/primitives.h"

#include <stdbool.h>

typedef enum {
    REP_ANY,
    // The first word is always the same, and need not be kept:
    REP_INT, // Or a Char.
    REP_DOUBLE,
    REP_BYTES,
    REP_ARRAY,
    // It varies:
    REP_DATA,     // Made by a constructor.
    REP_FUNCTION, // Or an action.
    REP_WORLD,    // The argument of an action. It holds nothing, and is never examined.
    // These are only returned, and never bound to a variable:
    REP_OUTCOME, // What an action gives when it has had its effects.
    REP_UNBOXED, // Several results.
} Representation;

static inline bool has_known_word(Representation representation) {
    return representation >= REP_INT && representation <= REP_ARRAY;
}

static inline bool is_only_returned(Representation representation) { return representation >= REP_OUTCOME; }

const char *representation_name(Representation representation);

struct Constructor;
struct Expr;

Representation representation_built_by(const struct Constructor *constructor);
Representation representation_of_field(const struct Constructor *constructor, int field);
Representation representation_of_operand(const Primitive *prim, int index);
// For one with effects, of what its outcome holds.
Representation representation_computed_by(const Primitive *prim);
// What an expression gives, as far as its top shows. A `let` or a `case` shows nothing.
Representation representation_given_by(const struct Expr *expr);
// What the alternatives of a case take its subject to be.
Representation representation_examined_by(const struct Expr *match);
