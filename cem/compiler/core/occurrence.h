// occurrence.h: finds how each local variable is used.
// Needs:  unique binders.
// Leaves: Var.usage set; unused bindings dropped; each letrec split into strongly connected parts, with enough
//         members marked as loop breakers; bindings that are only called last made join points.
#pragma once
#include "compiler/core/core.h"

// Changes the expression in place. What it says of the free variables is left as it was.
void analyse_occurrences(Expr **expr);
// The same for every global, and it counts the uses of globals too. With `sink`, each `let` moves into the innermost
// branch that holds all its uses.
void analyse_program(Core *program, bool sink);

// Marks members of one recursive group as loop breakers until the others could all be inlined, and orders the group so
// that each of those others comes before its users.
Bindings break_loops(Bindings group);

// Splits bindings that all see each other, dependencies first.
typedef struct {
    Bindings bindings;
    bool recursive;
} Group;
typedef VEC(Group) Groups;
Groups split_bindings(Bindings bindings);
// The same for a program's globals.
Groups global_groups(const Core *program);
