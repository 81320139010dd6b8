#include "compiler/haskell/names/scope.h"

#include "compiler/haskell/names/modules.h"

static Entity *exported_as(const Module *module, Space space, Name name) {
    return table_get(&module->exported[space].by_name, name);
}

static bool is_exported(const Module *module, const Entity *entity) {
    return exported_as(module, entity_space(entity), entity->name) == entity;
}

static Entity *listed_child(const Entity *type, Identifier name) {
    Entity *child = entity_child(type, name.name);
    if (!child)
        error_at(name.span, "`%s` is no constructor, field or method of `%s`\n%s", name.name, type->name,
                 suggest_among(name.name, entity_children(type)));
    return child;
}

// Imports

static _Noreturn void refuse_import(const Module *from, Identifier name, Space space) {
    const Entity *constructor = space == SPACE_TYPES ? exported_as(from, SPACE_VALUES, name.name) : NULL;
    if (constructor)
        error_at(name.span, "`%s` is a constructor, so import it with its type: %s(%s)", name.name,
                 constructor->parent->name, name.name);
    error_at(name.span, "the module %s does not export `%s`\n%s", from->name, name.name,
             suggest_among(name.name, from->exported[space].all));
}

static void list_item(Import *import, const Item *item) {
    if (item->kind == ITEM_MODULE || item->name.qualifier)
        error_at(item->name.span, "an import list takes plain names, with no module or qualifier");
    bool hiding = import->declaration->hiding;
    Space space = item->kind == ITEM_TYPE ? SPACE_TYPES : SPACE_VALUES;
    Entity *constructor = hiding ? exported_as(import->module, SPACE_VALUES, item->name.name) : NULL;
    if (constructor) table_put(&import->listed, constructor, constructor);

    Entity *entity = exported_as(import->module, space, item->name.name);
    if (!entity && hiding) return;
    if (!entity) refuse_import(import->module, item->name, space);
    table_put(&import->listed, entity, entity);
    Entities children = item->all_children ? entity_children(entity) : (Entities){0};
    vec_each (child, children) table_put(&import->listed, *child, *child);
    vec_each (name, item->children) {
        Entity *child = listed_child(entity, *name);
        if (!hiding && !is_exported(import->module, child)) refuse_import(import->module, *name, SPACE_VALUES);
        table_put(&import->listed, child, child);
    }
}

void scope_add_import(Module *module, const ImportDeclaration *declaration, Module *imported) {
    Import import = {.declaration = declaration, .module = imported};
    vec_each (item, declaration->items) list_item(&import, item);
    vec_push(&module->imports, import);
}

bool scope_import_admits(const Import *import, const Entity *entity) {
    const ImportDeclaration *declaration = import->declaration;
    return !declaration->has_list || (table_get(&import->listed, entity) != NULL) != declaration->hiding;
}

// Lookup

static _Noreturn void refuse_ambiguous(Identifier name, const Import *first, const Import *second) {
    const char *text = identifier_text(name), *other = second->module->name;
    if (!first)
        error_at(name.span,
                 "`%s` is ambiguous: it is defined in this module, and imported from %s\n"
                 "rename yours, or leave the other out: import %s hiding (%s)",
                 text, other, other, name_is_operator(name.name) ? arena_format("(%s)", name.name) : name.name);
    error_at(name.span,
             "`%s` is ambiguous: it is imported from both %s and %s\nwrite %s.%s or %s.%s, or use `import qualified`",
             text, first->module->name, other, first->declaration->alias, name.name, second->declaration->alias,
             name.name);
}

Entity *scope_find(const Module *module, Space space, Identifier name) {
    Entity *found = name.qualifier ? NULL : built_in(space, name.name);
    if (found) return found;
    if (!name.qualifier || name.qualifier == module->name) found = table_get(&module->own[space].by_name, name.name);
    const Import *source = NULL;
    vec_each (import, module->imports) {
        if (name.qualifier ? import->declaration->alias != name.qualifier : import->declaration->qualified) continue;
        Entity *entity = exported_as(import->module, space, name.name);
        if (!entity || entity == found || !scope_import_admits(import, entity)) continue;
        if (found) refuse_ambiguous(name, source, import);
        found = entity;
        source = import;
    }
    return found;
}

Entity *scope_require(const Module *module, Space space, Identifier name) {
    Entity *entity = scope_find(module, space, name);
    if (!entity) suggest_for_unknown(module, space, name, (Entities){0});
    return entity;
}

// Exports

bool scope_can_see(const Module *module, const Entity *entity, bool unqualified) {
    if (entity->module == module) return true;
    vec_each (import, module->imports) {
        if (unqualified && import->declaration->qualified) continue;
        if (is_exported(import->module, entity) && scope_import_admits(import, entity)) return true;
    }
    return false;
}

static void export_entity(Module *module, Entity *entity, Span span) {
    const Entity *other = exported_as(module, entity_space(entity), entity->name);
    if (!other) namespace_add(&module->exported[entity_space(entity)], entity);
    if (other && other != entity)
        error_at(span, "this exports a second thing named `%s`: one is from %s and one from %s", entity->name,
                 other->module->name, entity->module->name);
}

static void export_module(Module *module, Identifier name) {
    bool is_known = name.name == module->name;
    for (Space space = 0; space < SPACE_COUNT; space++) {
        if (name.name == module->name)
            vec_each (entity, module->own[space].all) export_entity(module, *entity, name.span);
        vec_each (import, module->imports) {
            if (import->declaration->alias != name.name) continue;
            is_known = true;
            vec_each (entity, import->module->exported[space].all) {
                if (scope_import_admits(import, *entity) &&
                    (!import->declaration->qualified || scope_can_see(module, *entity, true)))
                    export_entity(module, *entity, name.span);
            }
        }
    }
    if (!is_known) error_at(name.span, "the module %s cannot be exported, for it is not imported", name.name);
}

static void export_item(Module *module, const Item *item) {
    Entity *entity = scope_require(module, item->kind == ITEM_TYPE ? SPACE_TYPES : SPACE_VALUES, item->name);
    export_entity(module, entity, item->name.span);
    Entities children = item->all_children ? entity_children(entity) : (Entities){0};
    vec_each (child, children) {
        if (scope_can_see(module, *child, false)) export_entity(module, *child, item->name.span);
    }
    vec_each (name, item->children) {
        Entity *child = listed_child(entity, *name);
        if (!scope_can_see(module, child, false)) suggest_for_unknown(module, SPACE_VALUES, *name, (Entities){0});
        export_entity(module, child, name->span);
    }
}

void scope_export(Module *module) {
    for (Space space = 0; space < SPACE_COUNT && !module->syntax->has_exports; space++)
        module->exported[space] = module->own[space];
    vec_each (item, module->syntax->exports) {
        if (item->kind == ITEM_MODULE)
            export_module(module, item->name);
        else
            export_item(module, item);
    }
}
