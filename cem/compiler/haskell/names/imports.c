// imports.c: works out which entities the list of an import names.
#include "compiler/haskell/names/scope.h"

bool scope_import_admits(const Import *import, const Entity *entity) {
    const ImportDeclaration *declaration = import->declaration;
    return !declaration->has_list || (table_get(&import->listed, entity) != NULL) != declaration->hiding;
}

Entities scope_exported_children(const Module *module, const Entity *parent) {
    Entities all = entity_children(parent), exported = {0};
    vec_each (child, all) {
        if (module_exports(module, *child)) vec_push(&exported, *child);
    }
    vec_each (bundle, module->bundles) {
        if (bundle->type == parent) vec_push(&exported, bundle->member);
    }
    return exported;
}

// `type` before an operator may also mean a promoted constructor.
bool scope_item_names(const Item *item, const Entity *child) {
    return item->name.name == child->name &&
           (!item->has_keyword || entity_space(child) == item_space(item) || child->kind == ENTITY_CONSTRUCTOR);
}

void scope_refuse_child(const Entity *parent, Identifier name) {
    error_at(name.span, "`%s` is no constructor, field or method of `%s`\n%s", name.name, parent->name,
             suggest_among(name.name, entity_children(parent)));
}

static _Noreturn void refuse_import(const Module *from, Identifier name, Space space) {
    const Entity *value = table_get(&from->exported[SPACE_VALUES].by_name, name.name);
    if (space == SPACE_TYPES && value && value->kind == ENTITY_CONSTRUCTOR && value->parent)
        error_at(name.span, "`%s` is a constructor, so import it with its type: %s(%s)", name.name, value->parent->name,
                 name.name);
    if (space == SPACE_TYPES && value && value->kind == ENTITY_CONSTRUCTOR)
        error_at(name.span, "`%s` is a pattern synonym, so import it as `pattern %s`", name.name, name.name);
    if (space == SPACE_VALUES && name_is_operator(name.name) &&
        table_get(&from->exported[SPACE_TYPES].by_name, name.name))
        error_at(name.span, "`%s` is an operator on types, so import it as `type (%s)`", name.name, name.name);
    error_at(name.span, "the module %s does not export `%s`\n%s", from->name, name.name,
             from->implementation ? "a SOURCE import has only what the .hs-boot file declares"
                                  : suggest_among(name.name, from->exported[space].all));
}

// An entity that is listed twice belongs to the item that names it.
static void list(Import *import, const Entity *entity, const Item *item) {
    if (item->name.name == entity->name || !table_get(&import->listed, entity))
        table_put(&import->listed, entity, (void *)item);
}

static void list_children(Import *import, const Entity *parent, const Item *item) {
    if (!item->all_children && !item->children.count) return;
    Entities children = scope_exported_children(import->module, parent);
    if (item->all_children)
        vec_each (child, children) list(import, *child, item);
    vec_each (named, item->children) {
        bool is_found = false;
        vec_each (child, children) {
            if (!scope_item_names(named, *child)) continue;
            list(import, *child, named);
            is_found = true;
        }
        if (is_found || import->declaration->hiding) continue;
        if (!entity_child(parent, named->name.name)) scope_refuse_child(parent, named->name);
        refuse_import(import->module, named->name, SPACE_VALUES);
    }
}

// A bare `hiding (T)` hides a constructor T as well as a type. In the first release so did `T()` and `T(..)`.
static void hide_item(const Module *module, Import *import, const Item *item) {
    const Namespace *exported = import->module->exported;
    if (item->kind == ITEM_TYPE && ((!item->has_keyword && !item->has_list) || module_has(module, EXTENSION_LENIENT)))
        namespace_each (constructor, &exported[SPACE_VALUES], item->name.name) list(import, constructor, item);
    namespace_each (entity, &exported[item_space(item)], item->name.name) {
        list(import, entity, item);
        list_children(import, entity, item);
    }
}

static void import_item(Import *import, const Item *item) {
    const Module *from = import->module;
    const Namespace *exported = &from->exported[item_space(item)];
    if (!table_get(&exported->by_name, item->name.name)) refuse_import(from, item->name, item_space(item));
    bool all_give_way = true;
    namespace_each (entity, exported, item->name.name) all_give_way &= table_get(&from->giving_way, entity) != NULL;
    const Entity *field = NULL;
    namespace_each (entity, exported, item->name.name) {
        if (!all_give_way && table_get(&from->giving_way, entity)) continue;
        if (field && entity->kind == ENTITY_FIELD)
            error_at(item->name.span, "`%s` is ambiguous: it is a field of both `%s` and `%s`\nimport it as %s(%s)",
                     entity->name, field->parent->name, entity->parent->name, field->parent->name, entity->name);
        if (entity->kind == ENTITY_FIELD && !entity_lacks_selector(entity)) field = entity;
        list(import, entity, item);
        list_children(import, entity, item);
    }
}

void scope_add_import(Module *module, const ImportDeclaration *declaration, Module *imported) {
    if (module_is_internal(imported) && !module_is_built_in(module))
        warning_at(declaration->module.span, WARN_INTERNAL_IMPORTS,
                   "%s is internal to the library\nit may change in any release, and its types do not ensure safety",
                   imported->name);
    Import import = {.declaration = declaration, .module = imported};
    vec_each (item, declaration->items) {
        if (declaration->hiding)
            hide_item(module, &import, item);
        else
            import_item(&import, item);
    }
    vec_push(&module->imports, import);
}
