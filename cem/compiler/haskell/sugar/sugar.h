// sugar.h: the notations of extensions, rewritten as plain Haskell so that later passes need not know of them.
// Needs:  a term whose parts are unresolved. names/ calls on this pass as it reaches each term.
// Leaves: an unresolved term, in which each of the user's terms stands once. Its parts may be sugar again.
// The variables that a rewrite invents have names that start with a space, so they capture none of the user's.
#pragma once
#include "compiler/haskell/names/resolve.h"

// Each gives what the term stands for, or NULL if it is plain.
Term *sugar_expression(Resolver *resolver, Term *term);
Term *sugar_pattern(Resolver *resolver, Term *pattern);

// Moves a pattern with a view in it to the right side of its definition, where the names of the block are known.
void sugar_pattern_binding(Resolver *resolver, Definition *definition);
