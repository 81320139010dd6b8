// desugar.h: from the checked tree to core.
// Needs:  check_program has run. What it left unchecked is checked here, as it is reached.
// Leaves: a global for each top-level value, instance and method that `main` can reach. Newtypes are gone, patterns
//         are plain `case`, and a class is a constructor of its superclasses and methods.
#pragma once
#include "compiler/haskell/names/entity.h"

Core desugar_program(Term *main);
