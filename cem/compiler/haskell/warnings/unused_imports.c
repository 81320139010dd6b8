// unused_imports.c: imports, and items of their lists, that could be left out. names/ credits each use to one import.
#include "compiler/haskell/warnings/notes.h"

static bool is_used(const Import *import, const Item *item) { return table_get(&import->used, item); }

// A type is needed for as long as one of the children in its brackets is.
static void add_unused(const Import *import, const Item *item, Names *unused) {
    bool has_used_child = false;
    vec_each (child, item->children) has_used_child |= is_used(import, child);
    if (!is_used(import, item) && !has_used_child) {
        vec_push(unused, item->name.name);
        return;
    }
    vec_each (child, item->children) {
        if (!is_used(import, child)) vec_push(unused, arena_format("%s(%s)", item->name.name, child->name.name));
    }
}

static void warn_of_items(const Import *import) {
    const ImportDeclaration *declaration = import->declaration;
    Names unused = {0};
    Span span = declaration->module.span;
    vec_each (item, declaration->items) {
        add_unused(import, item, &unused);
        if (unused.count == 1 && unused.items[0] == item->name.name) span = item->name.span;
    }
    if (unused.count)
        warning_at(unused.count == 1 ? span : declaration->module.span, WARN_UNUSED_IMPORTS,
                   "the import of %s from %s is not needed", warn_list(unused, "and"), declaration->module.name);
}

// `import M ()` is for instances, and `import Prelude hiding (x)` is there to take something away.
static bool is_wanted_unused(const Module *module, const ImportDeclaration *declaration) {
    if (declaration->module.span.start == module->syntax->name.span.start) return true; // It is implicit.
    if (declaration->hiding) return declaration->items.count && declaration->module.name == intern("Prelude");
    return declaration->has_list && !declaration->items.count;
}

void warn_of_unused_imports(const Module *module) {
    vec_each (import, module->imports) {
        const ImportDeclaration *declaration = import->declaration;
        Identifier name = declaration->module;
        if (is_wanted_unused(module, declaration)) continue;
        if (!import->used.count)
            warning_at(name.span, WARN_UNUSED_IMPORTS,
                       "the import of %s is not needed\nif it is there for its instances, write `import %s ()`",
                       name.name, name.name);
        else if (!declaration->hiding)
            warn_of_items(import);
    }
}
