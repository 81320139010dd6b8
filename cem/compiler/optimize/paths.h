// paths.h: the abstract values of path analysis (Bloss, Hudak and Young).
//
// A path lists variables in the order that one run of an expression evaluates them. An expression has a set of paths,
// one for each way through it, and none if it never returns. A path may leave out a variable that is evaluated, but
// never names one that is not. That is what bounds the cost: too many paths are merged into what they have in common.
#pragma once
#include "compiler/core/core.h"

enum { MOST_PATHS = 4 };

typedef struct {
    int count;
    Vars paths[MOST_PATHS];
    bool merged;  // It has been cut down to one path, and stays so.
    bool effects; // If it is an action, the user may see something that it does.
} Paths;

Paths paths_of_nothing(void);
Paths paths_of_variable(Var *var);
// Adds the paths of `other` to `set`. Returns whether that changed it.
bool paths_include(Paths *set, const Paths *other);
// Each path of `first`, followed by each of `second`.
Paths paths_then(const Paths *first, const Paths *second);
// Where a path has `var`, it gets the paths of `value` instead, or with NULL nothing.
Paths paths_replace(const Paths *set, const Var *var, const Paths *value);
bool paths_all_have(const Paths *set, const Var *var);
