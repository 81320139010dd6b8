// free.h: the free variables of terms.
#pragma once
#include "compiler/lambda/term.h"
#include "support/table.h"

// In no useful order. `cache` starts as {0} and remembers every subterm, so none of them may change afterwards.
Binders free_variables(Table *cache, const Term *term);
bool is_free_in(Table *cache, const Binder *binder, const Term *term);
