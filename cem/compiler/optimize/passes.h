// passes.h: the optimiser. Each pass takes a whole program and leaves one that means the same. pipeline.c orders them.
// Unless it says otherwise, a pass needs occurrences analysed, and leaves redexes for the simplifier to clear.
#pragma once
#include "compiler/core/core.h"

#include <stdio.h>

// Makes a copy of each overloaded function for each list of constant dictionaries that it is given, and selects the
// methods of those dictionaries. Needs only unique binders.
void specialize(Core *program);

typedef struct {
    bool keep_list_functions; // Leave `build`, `foldr` and what has a fused form for the fusion pass to find.
    bool keep_loops;          // Leave the calls of functions that loop for hoisting to find.
    bool inline_functions;    // Copy functions to their calls. What is used once moves there regardless.
    bool case_of_case;
} Simplification;

// β-reduction, inlining, case of a known constructor, case of case, constant folding and common primitives.
// It ends on every term; inline.c says why.
void simplify_program(Core *program, Simplification how);

// Where a list's producer meets its consumer, joins the two so that no list is made.
void fuse(Core *program);

// Gives a function the parameters of the λs that it returns, where that repeats no work that matters.
void raise_arities(Core *program);

// Makes a recursive function that passes a function on unchanged into a wrapper round a local loop, which inlining can
// then make anew for each such argument.
void fix_static_arguments(Core *program);

// Path analysis. Marks the parameters that every path evaluates, and turns such `let`s into `case`s.
void find_strictness(Core *program);
void print_paths(FILE *out, const Core *program);

// Splits a function into a worker that takes and returns the fields of records in registers, and a wrapper to inline.
void split_workers(Core *program);

// Computes cheap, total expressions at once instead of making thunks of them.
void speculate(Core *program);

// Moves work out of a function whose parameters it does not use, so that calls share it. A number keeps nothing alive,
// and is bound by a plain `let`. Any other result could keep a whole stream, so its variable is marked as a cache.
// It runs early, while a loop is still a call. Needs the simplifier to have run last.
void hoist_invariants(Core *program);

// The same, late, for the closed expressions that inlining has brought into functions.
void hoist_constants(Core *program);

// Gives each cache a cell or a static slot, which the collector empties if it holds much. The work is then done again,
// as it would have been without hoisting. Needs only unique binders. No simplifier may follow.
void make_caches(Core *program);
