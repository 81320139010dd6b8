// haskell.h: the Haskell front end, from source files to core.
//
//     syntax/   text to a syntax tree: literate source, CPP, tokens, layout, grammar
//     names/    modules and their scopes; every name is tied to what it means, and operators get their precedence
//     types/    kinds, types and classes are checked, and the tree is annotated with dictionaries
//     desugar/  the annotated tree becomes core
//
// The library is large and a program uses little of it, so beyond parsing its definitions are handled only on demand.
#pragma once
#include "compiler/compile.h"
#include "compiler/core/core.h"

// Only loads the file's module, which is the result, and those that it leads to. It gives no warnings.
struct Module *haskell_load(const char *path, const CompileOptions *options);

// Checks all of the file and of the user's modules that it imports. The file may be a module of the library.
void haskell_check(const char *path, const CompileOptions *options);

// The same, and gives the program whose `main` the file defines.
Core haskell_compile(const char *path, const CompileOptions *options);
