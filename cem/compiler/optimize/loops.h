// loops.h: tells work that may take any length of time from work that is soon done.
#pragma once
#include "compiler/core/core.h"

// Whether it may run a loop. Merely producing a list does not count, for that costs no more than consuming it will, and
// fusion may do away with it. Nor does what happens on the way to an error.
bool may_loop(const Core *program, Expr *expr);

// The same for a call of a function. The simplifier notes that for each one, and may_loop relies on it.
bool function_loops(const Var *function);
void note_loops(const Var *function, bool loops);
