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

// Gives each closed expression within a function a static slot, so that calls share its value. That could keep a whole
// stream alive, so the slot is only a cache, which the collector empties if it holds much. No simplifier may follow.
void hoist_constants(Core *program);

// Moves a call out of a function whose parameters it does not use, if its result is a number. The function kept all
// that the call needs anyway, and a number keeps nothing, so this cannot leak.
void hoist_invariants(Core *program);
