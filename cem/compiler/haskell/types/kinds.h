// kinds.h: checks that each type constructor gets the arguments that it needs.
// The kind of a declaration is inferred when it is first mentioned, together with those that it is recursive with.
#pragma once
#include "compiler/haskell/names/entity.h"

void kinds_reset(void);
void kinds_check_declaration(Entity *type);
// The type must be one that values can have. A resolved instance head passes too, for a class counts as such a type.
void kinds_check_type(TypeExpr *type);
// How many arguments the last parameter of a class takes: 0 for Eq, 1 for Functor.
int kinds_last_parameter_arity(Entity *class);
