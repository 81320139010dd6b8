#include "compiler/haskell/names/packages.h"

#include "compiler/haskell/names/module_files.h"

enum { MOST_DEPENDENCIES = 6 };

// Each has a folder of its name in the library, and comes after those that it depends on. The versions are those that
// come with GHC 9.0.2. The dependencies are our own: deepseq holds the NFData instances of the other packages, so that
// a program that has no use for them does not load them.
static const struct {
    const char *name, *version, *dependencies[MOST_DEPENDENCIES];
} built_in_packages[] = {
    {"base", "4.15.1.0", {NULL}},
    {"bytestring", "0.10.12.1", {"base"}},
    {"array", "0.5.4.0", {"base", "bytestring"}},
    {"containers", "0.6.4.1", {"base", "array"}},
    {"transformers", "0.5.6.2", {"base"}},
    {"mtl", "2.2.2", {"base", "transformers"}},
    {"text", "1.2.5.0", {"base", "bytestring"}},
    {"deepseq", "1.4.5.0", {"base", "array", "bytestring", "containers"}},
    {"parsec", "3.1.14.0", {"base", "bytestring", "mtl", "text"}},
    {"pretty", "1.1.3.6", {"base"}},
};

static Package *own;

Package *package_main(void) { return own; }

Package *package_base(void) { return own->dependencies.items[0]; }

Package *package_named(Package *importer, Name name) {
    if (name == intern("this") || name == importer->name) return importer;
    if (name == intern("ghc-prim")) name = intern("base"); // Our base has its modules.
    vec_each (package, importer->dependencies) {
        if ((*package)->name == name) return *package;
    }
    return NULL;
}

void packages_reset(const char *library, Extensions of_program) {
    own = NEW(Package, intern("main"), "0", .extensions = of_program);
    Extensions of_library = extensions_of_library();
    for (int i = 0; i < COUNT_OF(built_in_packages); i++) {
        Package *package = NEW(Package, intern(built_in_packages[i].name), built_in_packages[i].version,
                               .extensions = of_library, .is_built_in = true, .is_lazy = true, .is_standard = true);
        vec_push(&package->folders, arena_format("%s/%s", library, package->name));
        for (int j = 0; j < MOST_DEPENDENCIES && built_in_packages[i].dependencies[j]; j++)
            vec_push(&package->dependencies, package_named(own, intern(built_in_packages[i].dependencies[j])));
        vec_push(&own->dependencies, package);
    }
}

Package *package_of_file(const char *path) {
    vec_each (package, own->dependencies) {
        if (module_file_is_in((*package)->folders.items[0], path)) return *package;
    }
    return own;
}
