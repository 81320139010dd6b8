#include "compiler/haskell/haskell.h"

#include "compiler/haskell/desugar/desugar.h"
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/check.h"

void haskell_check(const char *path, const CompileOptions *options) {
    check_program(modules_load_program(path, options, extensions_of_program()), false);
}

Core haskell_compile(const char *path, const CompileOptions *options) {
    return desugar_program(check_program(modules_load_program(path, options, extensions_of_program()), true));
}
