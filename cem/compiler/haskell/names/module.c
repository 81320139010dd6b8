#include "compiler/haskell/names/module.h"

#include <string.h>

bool module_is_built_in(const Module *module) { return module->is_library; }

bool module_is_checked_in_full(const Module *module) { return module->is_checked_in_full; }

const char *module_package_name(const Module *module) { return module->is_library ? "base" : "main"; }

static void note_seen(Table *seen, const Module *module) {
    if (table_get(seen, module)) return;
    table_put(seen, module, (void *)module);
    vec_each (import, module->imports) note_seen(seen, import->module);
}

// The library's internal modules make one whole, of which every module may use any part.
bool module_sees(Module *module, const Module *other) {
    if (other->is_library && strncmp(other->name, "Cem.", strlen("Cem.")) == 0) return true;
    note_seen(&module->seen, module);
    return table_get(&module->seen, other);
}
