// module.h: a loaded module, and what it defines, imports and exports.
#pragma once
#include "compiler/haskell/names/packages.h"
#include "support/warning.h"

typedef struct Module Module;
typedef struct Instance Instance;
typedef VEC(Module *) Modules;
typedef VEC(Instance *) Instances;

typedef enum { SPACE_VALUES, SPACE_TYPES, SPACE_COUNT } Space;

static inline Space item_space(const Item *item) { return item->kind == ITEM_TYPE ? SPACE_TYPES : SPACE_VALUES; }

// A name may have several entities here, if all but one are fields or give way.
typedef struct {
    Table by_name;   // The first of them,
    Table namesakes; // and for each the next.
    Entities all;
} Namespace;

#define namespace_each(entity, namespace, name)                              \
    for (Entity * (entity) = table_get(&(namespace)->by_name, name); entity; \
         (entity) = table_get(&(namespace)->namesakes, entity))

typedef struct {
    const ImportDeclaration *declaration;
    Module *module;
    Table listed; // For each entity that its list names, the Item that does.
    Table used;   // In a module that is checked in full: the entities that were found through it, and their Items.
} Import;

// A pattern synonym, or a field of one, that is exported as a child of a type.
typedef struct {
    Entity *type, *member;
} Bundle;

struct Module {
    Name name;
    ModuleSyntax *syntax;
    Package *package;
    bool is_root; // It is the file that the compiler was given.
    bool is_seen_everywhere;
    bool is_unsafe; // Safe Haskell may not import it.
    bool is_started, is_loaded;
    Module *importer; // The first one.
    VEC(Import) imports;
    Namespace own[SPACE_COUNT], exported[SPACE_COUNT];
    Table giving_way; // Among its exports; see scope.h.
    VEC(Bundle) bundles;
    Module *boot, *implementation; // From a module to that of its .hs-boot file, and back.
    Instances instances;
    Table seen; // For module_sees.
    WarningSet warnings;
    struct Notes *notes; // For warnings/.
};

static inline bool module_has(const Module *module, Extension extension) {
    return extensions_have(module->syntax->extensions, extension);
}

// Does it come with cem?
bool module_is_built_in(const Module *module);
// Is each definition checked, and not only those that the program reaches?
bool module_is_checked_in_full(const Module *module);
// May a type variable be defaulted though one of its classes is from here?
bool module_is_standard(const Module *module);
// Is it one of the library's Cem.* modules?
bool module_is_internal(const Module *module);
// "main" for the program's own modules.
const char *module_package_name(const Module *module);
// Are the instances of `other` in scope in `module`?
bool module_sees(Module *module, const Module *other);
// Lets every module see the instances of this one and of its imports, for the compiler uses it with no import.
void module_show_everywhere(Module *module);

// define.c

// Adds an entity to the module's own, and gives it back. A name that is defined twice is an error.
Entity *module_define(Module *module, Entity *entity);
// Refuses two fields of one name in one constructor. module_define cannot, for a field has no parent until later.
void module_check_fields(const Module *module);
// The constructor, field or method of `parent` that the module defines under this name, or NULL. Use this and not
// `own` to find a field, for several types may have fields of one name.
Entity *module_child(const Module *module, const Entity *parent, Name name);
bool module_exports(const Module *module, const Entity *entity);
// Is it a field that was declared under NoFieldSelectors?
bool entity_lacks_selector(const Entity *entity);
// For two of one name: are they one, or a variable and what stands for it in a boot file?
bool entity_is_same(const Entity *one, const Entity *other);
