// value.h: writes a machine's result as `--io value` would.
//
// A machine stops at weak head normal form, and how much is evaluated inside that differs from one to the next. So the
// result is taken on to its normal form by a plain lazy evaluator, none of whose steps are counted.
#pragma once
#include "machines/shared/run.h"

typedef struct {
    Outcome outcome; // Of the search for the normal form.
    // The normal form. Without one it is the term as it stands, or NULL if that is cyclic or huge.
    const char *text;
} Value;

// Evaluates cells of `closure` in place, and gives up after about `effort` steps.
Value value_of(Closure closure, long effort);
