// types.h: the types of a random program. Each is a text in prefix form, with a letter for each constructor:
//
//     i Int     I Integer    b Bool    c Char    d Double
//     L list    M Maybe      T Tree    P pair    E Either    F function
//     W Wrap, a newtype of its argument          V a function from its argument to Int that looks at all of it
//
// Each program declares these in its own way:
//
//     A, N newtypes, of no argument and of one   G, H GADTs    D a data family
//     O an open family      C a closed family    S an associated family
//
// A byte from FIRST_RIGID on is a type variable of the program, bound by a signature or by a match. A pattern may also
// have these variables:
//
//     x, y, z any type      p, q any type that can be shown and ordered      n Int or Integer
#pragma once
#include "../random.h"

#include <stdbool.h>

enum { FIRST_RIGID = 128 };

// What each letter stands for in one use of a pattern.
typedef const char *Substitution['z' + 1];

typedef struct {
    const char *left, *right;
} Equation;

// What the program has declared so far.
typedef struct {
    uint64_t seed;             // The end of each name.
    const char *letters;       // The declared types that `any_type` may use.
    VEC(const char *) indices; // The types at which every family has an instance.
    VEC(Equation) families, newtypes;
} Declared;

// With no name, it says that the variable that `type` starts with equals the rest of `type`.
typedef struct Scope {
    const char *name, *type;
    const struct Scope *outer;
} Scope;

bool is_rigid(char letter);
bool has_rigid(const char *type);
const char *rigid_type(int number);
// Takes one type off the front of a text.
const char *take_type(const char **text);
const char *as_haskell(const Declared *declared, const char *type);

bool is_pattern_variable(char letter);
bool may_stand_for(char variable, const char *type);
bool matches(const char *pattern, const char *type, Substitution known);
const char *with_types(const char *pattern, Substitution known);

// Applies the equalities in scope and the families' equations.
const char *resolve(const Declared *declared, const Scope *scope, const char *type);
// Adds to the scope what follows from the equality of two types. Returns false, and adds nothing, if they differ or if
// that rests on a family.
bool assume_equal(const Declared *declared, const Scope **scope, const char *one, const char *other);

const char *any_index(const Declared *declared, Random *random);
const char *any_type(const Declared *declared, Random *random, int depth);
// A small type that has `part` in it.
const char *any_type_around(const Declared *declared, Random *random, const char *part);
// A type that `coerce` can turn into this one.
const char *any_coercible(const Declared *declared, Random *random, const char *type);
