#include "compiler/haskell/names/modules.h"

#include "compiler/haskell/names/boot.h"
#include "compiler/haskell/names/module_files.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/warnings/warnings.h"

#include <libgen.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    const char *library;
    Modules in_order;
    Modules boots;
    Table standard[SPACE_COUNT];
} Loader;

static Loader loader;

Modules modules_in_order(void) { return loader.in_order; }

static void link_module(Module *module);

static Module *read_module(const char *path, Package *package) {
    ModuleSyntax *syntax = syntax_parse_module(source_read_text(path), package->extensions);
    Module *module = NEW(Module, syntax->name.name, syntax, .package = package);
    warn_prepare(module);
    return module;
}

static Module *read_imported(const char *path, Package *package, Name name) {
    Module *module = read_module(path, package);
    if (module->name != name)
        error_at(module->syntax->name.span,
                 "this file is imported as %s, but it holds the module %s\n"
                 "start it with `module %s where`",
                 name, module->name, name);
    return module;
}

// The module is parsed, but its imports are not yet followed.
static Module *find_in_package(Package *package, Name name) {
    Module *module = table_get(&package->modules, name);
    for (int i = 0; !module && i < package->folders.count; i++) {
        const char *path = module_file_find(package->folders.items[i], name);
        if (path) table_put(&package->modules, name, module = read_imported(path, package, name));
    }
    return module;
}

static Module *find_in_dependencies(const Package *package, Name name) {
    vec_each (dependency, package->dependencies) {
        Module *module = find_in_package(*dependency, name);
        if (module) return module;
    }
    return NULL;
}

Module *modules_load_library(const char *name) {
    Module *module = find_in_dependencies(package_main(), intern(name));
    if (module) link_module(module);
    return module;
}

// Loads a module that the compiler itself relies on.
static Module *require_library(const char *name) {
    Module *module = modules_load_library(name);
    if (!module) error_fatal("the Haskell library is missing from %s, or has no module %s", loader.library, name);
    module_show_everywhere(module);
    return module;
}

static const char *import_chain(const Module *from, const Module *to) {
    return from == to || !to->importer ? to->name
                                       : arena_format("%s imports %s", import_chain(from, to->importer), to->name);
}

static Module *find_in_named_package(const Module *importer, const ImportDeclaration *declaration) {
    Identifier name = declaration->module;
    Package *package = package_named(importer->package, declaration->package);
    if (!package) error_at(name.span, "there is no package \"%s\" to import %s from", declaration->package, name.name);
    Module *module = find_in_package(package, name.name);
    if (module) return module;
    module = find_in_dependencies(importer->package, name.name);
    error_at(name.span, "the package \"%s\" has no module %s\n%s", declaration->package, name.name,
             module ? arena_format("it is in \"%s\"", module->package->name) : "");
}

static Module *find_imported(const Module *importer, const ImportDeclaration *declaration) {
    if (declaration->package) return find_in_named_package(importer, declaration);
    Name name = declaration->module.name;
    Module *module = find_in_package(name == intern("Prelude") ? package_base() : importer->package, name);
    if (!module) module = find_in_dependencies(importer->package, name);
    if (!module) module_file_refuse_missing(declaration->module, importer->package);
    return module;
}

static Module *boot_of(Module *real, Span span) {
    if (real->boot) return real->boot;
    const char *path = arena_format("%s-boot", real->syntax->name.span.source->path);
    if (access(path, F_OK) != 0) error_at(span, "a SOURCE import of %s needs the file %s", real->name, path);
    real->boot = read_imported(path, real->package, real->name);
    real->boot->implementation = real;
    boot_prepare(real->boot);
    vec_push(&loader.boots, real->boot);
    return real->boot;
}

static void add_import(Module *module, const ImportDeclaration *declaration) {
    Identifier name = declaration->module;
    // This is how the modules that the Prelude is made of do without it.
    if (module_is_built_in(module) && name.name == intern("Prelude") && declaration->has_list && !declaration->hiding &&
        !declaration->items.count)
        return;
    Module *imported = find_imported(module, declaration);
    if (declaration->is_source && imported == module) error_at(name.span, "a module cannot import itself");
    if (declaration->is_source) imported = boot_of(imported, name.span);
    if (!imported->is_started) imported->importer = module;
    link_module(imported);
    if (!imported->is_loaded)
        error_at(name.span,
                 "the imports form a cycle: %s imports %s\n"
                 "move what they share to a module of its own, or break the cycle with an .hs-boot file",
                 import_chain(imported, module), name.name);
    scope_add_import(module, declaration, imported);
}

// Loads what the module imports, and makes its scope.
static void link_module(Module *module) {
    if (module->is_started) return;
    module->is_started = true;
    Name prelude = intern("Prelude");
    bool is_implied =
        !(module_is_built_in(module) && module->name == prelude) && module_has(module, EXTENSION_IMPLICIT_PRELUDE);
    vec_each (import, module->syntax->imports) is_implied &= import->module.name != prelude;
    if (is_implied)
        add_import(module, NEW(ImportDeclaration, {NULL, prelude, module->syntax->name.span}, .alias = prelude));
    vec_each (import, module->syntax->imports) add_import(module, import);
    if (module_has(module, EXTENSION_OVERLOADED_STRINGS)) require_library("Data.String");
    safety_check(module);
    declare_module(module);
    module_check_fields(module);
    scope_export(module);
    module->is_loaded = true;
    if (!module->implementation) vec_push(&loader.in_order, module);
}

// A module that is only imported through its boot file is a part of the program too, and may lead to more of them.
static void finish_boots(void) {
    for (int i = 0; i < loader.boots.count; i++) link_module(loader.boots.items[i]->implementation);
    vec_each (boot, loader.boots) {
        boot_connect(*boot);
        vec_push(&loader.in_order, *boot);
    }
}

static void load_prelude(void) {
    require_library("Prelude");
    require_library("Cem.Deriving");
}

// The file's folder, and if it is the module A.B in some ROOT/A/B.hs, also ROOT.
static void add_own_folders(const char *path, Name name) {
    const char *folder = dirname(arena_format("%s", path)), *root = folder;
    vec_push(&package_main()->folders, folder);
    for (const char *dot = name; (dot = strchr(dot + 1, '.'));) root = arena_format("%s/..", root);
    if (root != folder && module_file_find(root, name)) vec_push(&package_main()->folders, root);
}

Module *modules_load_program(const char *path, const CompileOptions *options, Extensions extensions) {
    loader = (Loader){.library = options->library};
    packages_reset(options->library, extensions);
    built_in_reset();
    Module *module = read_module(path, package_of_file(path));
    add_own_folders(path, module->name);
    vec_each (folder, options->module_folders) vec_push(&package_main()->folders, *folder);

    module->is_root = true;
    if (!module_is_built_in(module)) load_prelude(); // A module of the library may itself be a part of the Prelude.
    table_put(&module->package->modules, module->name, module);
    link_module(module);
    load_prelude();
    finish_boots();
    modules_load_bridges();
    return module;
}

// What the compiler needs from the library

static bool is_internal(const Module *module) {
    if (!module || module->package != package_base()) return false;
    return module_is_internal(module) || strcmp(module->name, "Data.String") == 0;
}

bool is_standard(const Entity *entity, const char *name) {
    return is_internal(entity->module) && strcmp(entity->name, name) == 0;
}

static Entity *standard_entity(Space space, const char *text) {
    Name name = intern(text);
    Entity *entity = table_get(&loader.standard[space], name);
    if (entity) return entity;
    vec_each (module, loader.in_order) {
        entity = is_internal(*module) ? table_get(&(*module)->own[space].by_name, name) : NULL;
        if (!entity || (entity->kind == ENTITY_FOREIGN && entity->foreign->convention == FOREIGN_LATER)) continue;
        table_put(&loader.standard[space], name, entity);
        return entity;
    }
    error_fatal("the Haskell library in %s is damaged: no Cem module defines `%s`", loader.library, name);
}

Entity *standard_value(const char *name) { return standard_entity(SPACE_VALUES, name); }

Entity *standard_type(const char *name) { return standard_entity(SPACE_TYPES, name); }

Entity *standard_method(const char *class, const char *name) {
    Entity *method = entity_child(standard_type(class), intern(name));
    if (!method) error_fatal("the Haskell library in %s is damaged: %s has no `%s`", loader.library, class, name);
    return method;
}

Entity *library_entity(const char *module, Space space, const char *name) {
    Entity *entity = table_get(&require_library(module)->exported[space].by_name, intern(name));
    if (!entity) error_fatal("the Haskell library in %s is damaged: %s has no `%s`", loader.library, module, name);
    return entity;
}
