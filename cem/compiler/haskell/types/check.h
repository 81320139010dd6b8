// check.h: the type checker, as the rest of the front end sees it.
// Leaves: each use of an overloaded name with its dictionaries, and each definition with its dictionary parameters.
#pragma once
#include "compiler/haskell/names/entity.h"

// Checks each loaded module, in full or as little as it must be. Gives `main` at the type IO t, or if the program's
// module need not have one and `needs_main` is false, NULL.
Term *check_program(Module *program, bool needs_main);

// Checks a top-level variable or a default method, unless that has been done.
void check_on_demand(Entity *variable);
void check_default_method(Entity *method);
