// guards.h: lets a function take more arguments without changing what `seq` sees.
//
// If  f = \a -> case a of K -> \s -> e  took `s` at once, `f undefined` would become a value. So f is split:
//
//     worker = \a s -> case a of K -> e
//     check  = \a -> case a of K -> ()
//     f      = \a -> case check a of _ -> \s -> worker a s
//
// The last `case` is a *guard*. Where its λ is applied the worker does the same work, so the simplifier drops it.
#pragma once
#include "compiler/core/core.h"

static inline bool is_guard(const Expr *expr) { return expr->kind == EXPR_CASE && expr->match.binder->guards; }

// Makes `function` the wrapper of `expanded`, which is a copy of its λ with more parameters. Adds the worker and the
// check to `added`.
void split_with_guard(Binding *function, Expr *expanded, Bindings *added);

// What the expression comes to if it is sure to be given this many arguments.
Expr *without_guard(Expr *expr, int arguments);
