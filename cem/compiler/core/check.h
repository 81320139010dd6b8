// check.h: validates core between passes. A broken rule is a bug of the pass that is named.
#pragma once
#include "compiler/core/core.h"

void check_core(const Core *program, const char *pass);
