// check.h: validates core between passes. A broken rule is a bug of the pass that is named.
#pragma once
#include "compiler/core/core.h"

// Scopes, join points and arities, and then check_representations.
void check_core(const Core *program, const char *pass);
// That no value contradicts a representation, and that each action's outcome is waited for or returned.
void check_representations(const Core *program, const char *pass);
