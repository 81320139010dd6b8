// prepare.h: the first pass.
// Needs:  core from a front end.
// Leaves: a tree in which every binder is unique; no variable bound to another; nested λs and applications merged; the
//         `let`s at the top of a constant made global; program->globals filled in; the cases and globals that refine
//         types marked.
#pragma once
#include "compiler/core/core.h"

void prepare(Core *program);

// A copy with fresh binders.
Expr *copy_expression(Expr *expr);
