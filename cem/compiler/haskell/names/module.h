// module.h: a loaded module, and what it defines, imports and exports.
#pragma once
#include "compiler/haskell/syntax/syntax.h"

typedef struct Module Module;
typedef struct Instance Instance;
typedef VEC(Module *) Modules;
typedef VEC(Instance *) Instances;

typedef enum { SPACE_VALUES, SPACE_TYPES, SPACE_COUNT } Space;

typedef struct {
    Table by_name;
    Entities all;
} Namespace;

typedef struct {
    const ImportDeclaration *declaration;
    Module *module;
    Table listed; // The entities that its list names.
} Import;

struct Module {
    Name name;
    ModuleSyntax *syntax;
    bool is_library;
    bool is_checked_in_full; // Otherwise only what the program reaches.
    bool is_loaded;
    Module *importer; // The first one.
    VEC(Import) imports;
    Namespace own[SPACE_COUNT], exported[SPACE_COUNT];
    Instances instances;
    Table seen; // For module_sees.
};

static inline bool module_has(const Module *module, Extension extension) {
    return extensions_have(module->syntax->extensions, extension);
}

// Does it come with cem?
bool module_is_built_in(const Module *module);
// Is each definition checked, and not only those that the program reaches?
bool module_is_checked_in_full(const Module *module);
// "main" for the program's own modules.
const char *module_package_name(const Module *module);
// Are the instances of `other` in scope in `module`?
bool module_sees(Module *module, const Module *other);
