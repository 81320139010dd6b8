// packages.h: the packages that modules belong to. A module is identified by its package and its name.
#pragma once
#include "compiler/compile.h"
#include "compiler/haskell/syntax/syntax.h"

typedef struct Package Package;
typedef VEC(Package *) Packages;

struct Package {
    Name name;
    const char *version;
    Names folders;         // Where its modules are.
    Packages dependencies; // Its modules may import from these, and from no other package.
    Extensions extensions; // What is on in its modules before their pragmas.
    bool is_built_in;      // It comes with cem.
    bool is_lazy;          // A definition is checked only if the program reaches it.
    bool is_standard;      // Its classes do not stand in the way of defaulting.
    Table modules;         // Those that are loaded, by name.
};

// Starts a compilation, with nothing loaded. The program's own package depends on every built-in one.
void packages_reset(const char *library, Extensions of_program);

Package *package_main(void);
Package *package_base(void);
// The package that a module of `importer` means by this name, or NULL if it depends on none such.
Package *package_named(Package *importer, Name name);
// The package that a file belongs to: a built-in one if it lies in the library, or else the program's own.
Package *package_of_file(const char *path);
