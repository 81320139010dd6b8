// bridges.c: instances that join a class and a type which the library keeps apart.
//
// `instance Data (Map k a)` belongs beside `Map`, but then every program with a map would load Data.Data. So it stands
// in a module of its own, a bridge, which is loaded once both sides are.
#include "compiler/haskell/names/modules.h"

#include <string.h>

static const struct {
    const char *class_module, *type_package, *bridge;
} bridges[] = {
    {"Cem.Generics.Library", "containers", "Cem.Container.Generic"},
    {"Cem.Data", "containers", "Cem.Container.Data"},
    {"Cem.Data", "array", "Cem.Array.Data"},
    {"Cem.Data", "text", "Cem.Text.Data"},
    {"Cem.Data", "bytestring", "Cem.Packed.Data"},
};

void modules_load_bridges(void) {
    for (int i = 0; i < COUNT_OF(bridges); i++) {
        bool has_class = false, has_type = false;
        Modules loaded = modules_in_order();
        vec_each (module, loaded) {
            if (!module_is_built_in(*module)) continue;
            has_class |= strcmp((*module)->name, bridges[i].class_module) == 0;
            has_type |= strcmp(module_package_name(*module), bridges[i].type_package) == 0;
        }
        Module *bridge = has_class && has_type ? modules_load_library(bridges[i].bridge) : NULL;
        if (bridge) module_show_everywhere(bridge);
    }
}
