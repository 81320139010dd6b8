// substitute.h: substitution and renaming. The terms that are passed in never change.
#pragma once
#include "machines/shared/run.h"

// term[atom/binder]. No binder in a term is an address or a fresh variable, so nothing can be captured.
Term *substitute(const Term *term, const Binder *binder, const Term *atom);

// Puts a cell for each definition of `let` in the heap, and substitutes their addresses in these and in the body,
// which is returned.
Term *substitute_definitions(Heap *heap, const Term *let);

// A variable like `binder` that occurs nowhere yet.
Binder *fresh_binder(Run *run, const Binder *binder);
