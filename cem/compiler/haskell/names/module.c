#include "compiler/haskell/names/module.h"

#include <string.h>

bool module_is_built_in(const Module *module) { return module->package->is_built_in; }

bool module_is_checked_in_full(const Module *module) { return module->is_root || !module->package->is_lazy; }

bool module_is_standard(const Module *module) { return module->package->is_standard; }

bool module_is_internal(const Module *module) {
    return module_is_built_in(module) && strncmp(module->name, "Cem.", strlen("Cem.")) == 0;
}

const char *module_package_name(const Module *module) { return module->package->name; }

void module_show_everywhere(Module *module) {
    if (module->is_seen_everywhere) return;
    module->is_seen_everywhere = true;
    vec_each (import, module->imports) module_show_everywhere(import->module);
}

static void note_seen(Table *seen, const Module *module) {
    if (table_get(seen, module)) return;
    table_put(seen, module, (void *)module);
    vec_each (import, module->imports) note_seen(seen, import->module);
}

bool module_sees(Module *module, const Module *other) {
    if (other == module || other->is_seen_everywhere) return true;
    // In the first release's dialect a program has one set of instances.
    if (!module_is_built_in(module) && module_has(module, EXTENSION_LENIENT)) return true;
    note_seen(&module->seen, module);
    return table_get(&module->seen, other);
}
