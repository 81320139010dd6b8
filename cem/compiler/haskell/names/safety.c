// safety.c: the rule of Safe Haskell for imports.
#include "compiler/haskell/names/scope.h"

#include <string.h>

static bool is_unsafe_in_library(const Module *module) {
    static const char *const others[] = {"Data.Array.Base", "Data.Coerce",    "Debug.Trace", "GHC.Base", "GHC.Conc",
                                         "GHC.Exts",        "GHC.ForeignPtr", "GHC.IO",      "GHC.Ptr",  "GHC.ST"};
    for (int i = 0; i < COUNT_OF(others); i++)
        if (strcmp(module->name, others[i]) == 0) return true;
    return module_is_internal(module) || strstr(module->name, "Unsafe");
}

void safety_check(Module *module) {
    if (module_is_built_in(module)) {
        module->is_unsafe = is_unsafe_in_library(module);
        return;
    }
    if (module_has(module, EXTENSION_LENIENT)) return;
    module->is_unsafe = module_has(module, EXTENSION_UNSAFE);
    vec_each (import, module->imports) {
        if (!import->module->is_unsafe) continue;
        if (import->declaration->is_safe || module_has(module, EXTENSION_SAFE))
            error_at(import->declaration->module.span,
                     "%s cannot be imported safely\n"
                     "only a module that is Safe or Trustworthy, or that imports nothing unsafe, can be",
                     import->module->name);
        module->is_unsafe |= !module_has(module, EXTENSION_TRUSTWORTHY);
    }
}
