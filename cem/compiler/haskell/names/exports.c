// exports.c: works out what a module exports.
#include "compiler/haskell/names/scope.h"

// Its name is in one of the module's NEWER pragmas, or that of its type or class is.
static bool is_marked_newer(const Module *module, const Entity *entity) {
    vec_each (name, module->syntax->newer) {
        if (*name == entity->name || (entity->parent && *name == entity->parent->name)) return true;
    }
    return false;
}

static bool allows_duplicates(const Module *module) { return module_has(module, EXTENSION_DUPLICATE_RECORD_FIELDS); }

static bool may_export_both(const Module *module, const Entity *one, const Entity *other) {
    if (one->kind != ENTITY_FIELD || other->kind != ENTITY_FIELD)
        return entity_lacks_selector(one) || entity_lacks_selector(other);
    return allows_duplicates(module) || allows_duplicates(one->module) || allows_duplicates(other->module);
}

static void export_entity(Module *module, Entity *entity, Span span, bool gives_way) {
    Namespace *exported = &module->exported[entity_space(entity)];
    gives_way |= is_marked_newer(module, entity);
    bool is_there = false;
    namespace_each (other, exported, entity->name) {
        if (entity_is_same(other, entity))
            is_there = true;
        else if (!gives_way && !table_get(&module->giving_way, other) && !may_export_both(module, other, entity))
            error_at(span, "this exports a second thing named `%s`: one is from %s and one from %s", entity->name,
                     other->module->name, entity->module->name);
    }
    if (!is_there) namespace_add(exported, entity);
    if (is_there ? !gives_way && table_get(&module->giving_way, entity) : gives_way)
        table_put(&module->giving_way, entity, gives_way ? entity : NULL);
}

// Exports what an item reaches without naming it.
static void pass_on(Module *module, Entity *entity, Span span, Name qualifier) {
    scope_note_use(module, entity, qualifier);
    export_entity(module, entity, span, scope_gives_way(module, entity));
}

static void export_named(Module *module, Entity *entity, Identifier name) {
    scope_note_use(module, entity, name.qualifier);
    export_entity(module, entity, name.span, module_is_built_in(module) && scope_gives_way(module, entity));
}

static void export_own(Module *module, Span span) {
    for (Space space = 0; space < SPACE_COUNT; space++)
        vec_each (entity, module->own[space].all) export_entity(module, *entity, span, false);
}

// `module M` is all that is in scope both as `x` and as `M.x`.
static void export_module(Module *module, Identifier name) {
    bool is_known = name.name == module->name;
    if (is_known) export_own(module, name.span);
    vec_each (import, module->imports) {
        if (import->declaration->alias != name.name) continue;
        is_known = true;
        for (Space space = 0; space < SPACE_COUNT; space++)
            vec_each (entity, import->module->exported[space].all) {
                if (scope_import_admits(import, *entity) &&
                    (!import->declaration->qualified || scope_can_see(module, *entity, true)))
                    pass_on(module, *entity, name.span, name.name);
            }
    }
    if (!is_known) error_at(name.span, "the module %s cannot be exported, for it is not imported", name.name);
}

static Entities children_in_scope(const Module *module, const Entity *parent) {
    Entities all = entity_children(parent), seen = {0};
    vec_each (import, module->imports) {
        vec_each (bundle, import->module->bundles) {
            if (bundle->type == parent) vec_push(&all, bundle->member);
        }
    }
    vec_each (child, all) {
        if (scope_can_see(module, *child, false)) vec_push(&seen, *child);
    }
    return seen;
}

static void add_bundle(Module *module, Bundle bundle) {
    vec_each (earlier, module->bundles) {
        if (earlier->type == bundle.type && earlier->member == bundle.member) return;
    }
    vec_push(&module->bundles, bundle);
}

// A pattern synonym, or a field of one.
static bool can_be_bundled(const Entity *value) {
    if (value->kind == ENTITY_FIELD) return !value->parent || value->parent->kind == ENTITY_CONSTRUCTOR;
    return value->kind == ENTITY_CONSTRUCTOR && !value->parent;
}

static void export_child(Module *module, Entity *parent, Entities children, const Item *item) {
    vec_each (child, children) {
        if (scope_item_names(item, *child)) return export_named(module, *child, item->name);
    }
    Entities values = scope_find_all(module, SPACE_VALUES, item->name);
    vec_each (value, values) {
        if (!can_be_bundled(*value)) continue;
        if (entity_is_class(parent) || parent->declaration->kind == DECLARES_SYNONYM)
            error_at(item->name.span, "a pattern synonym can be bundled only with a data type, and `%s` is none",
                     parent->name);
        add_bundle(module, (Bundle){parent, *value});
        return export_named(module, *value, item->name);
    }
    if (!entity_child(parent, item->name.name)) scope_refuse_child(parent, item->name);
    suggest_for_unknown(module, SPACE_VALUES, item->name, (Entities){0});
}

static void export_item(Module *module, const Item *item) {
    Entities found = scope_find_all(module, item_space(item), item->name);
    if (!found.count) suggest_for_unknown(module, item_space(item), item->name, (Entities){0});
    if (found.count > 1) scope_refuse_ambiguous(module, item->name, found);
    Entity *entity = found.items[0];
    export_named(module, entity, item->name);
    if (!item->all_children && !item->children.count) return;
    Entities children = children_in_scope(module, entity);
    if (item->all_children)
        vec_each (child, children) pass_on(module, *child, item->name.span, NULL);
    vec_each (child, item->children) export_child(module, entity, children, child);
}

// With no list, a module exports what it defines, and the family of each of its data instances.
static void export_everything(Module *module) {
    if (!module->syntax->newer.count && !module_has(module, EXTENSION_TYPE_FAMILIES)) {
        for (Space space = 0; space < SPACE_COUNT; space++) module->exported[space] = module->own[space];
        return;
    }
    export_own(module, module->syntax->name.span);
    vec_each (value, module->own[SPACE_VALUES].all) {
        Entity *family = (*value)->kind == ENTITY_CONSTRUCTOR && (*value)->parent ? (*value)->parent->parent : NULL;
        if (family && !table_get(&module->exported[SPACE_TYPES].by_name, family->name))
            pass_on(module, family, (*value)->span, NULL);
    }
}

void scope_export(Module *module) {
    if (!module->syntax->has_exports) return export_everything(module);
    vec_each (item, module->syntax->exports) {
        if (item->kind == ITEM_MODULE)
            export_module(module, item->name);
        else
            export_item(module, item);
    }
    vec_each (import, module->imports) {
        vec_each (bundle, import->module->bundles) {
            if (module_exports(module, bundle->member)) add_bundle(module, *bundle);
        }
    }
}
