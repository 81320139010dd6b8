// define.c: enters what a module declares into its scope.
#include "compiler/haskell/names/entity.h"

// A field goes behind its namesakes, so that `by_name` has the variable that a signature or a pragma is about.
void namespace_add(Namespace *namespace, Entity *entity) {
    Entity *first = table_get(&namespace->by_name, entity->name);
    vec_push(&namespace->all, entity);
    if (first && entity->kind == ENTITY_FIELD) {
        Entity *last = first;
        namespace_each (namesake, namespace, entity->name) last = namesake;
        table_put(&namespace->namesakes, last, entity);
        return;
    }
    if (first) table_put(&namespace->namesakes, entity, first);
    table_put(&namespace->by_name, entity->name, entity);
}

bool entity_lacks_selector(const Entity *entity) {
    return entity->kind == ENTITY_FIELD && !module_has(entity->module, EXTENSION_FIELD_SELECTORS);
}

static const Module *true_home(const Entity *entity) {
    return entity->module->implementation ? entity->module->implementation : entity->module;
}

bool entity_is_same(const Entity *one, const Entity *other) {
    return one == other || (one->module != other->module && true_home(one) == true_home(other));
}

static void check_namesakes(const Module *module, const Entity *first, const Entity *second) {
    if (first->kind != ENTITY_FIELD || second->kind != ENTITY_FIELD) {
        if (!entity_lacks_selector(first) && !entity_lacks_selector(second)) declare_refuse_twice(first, second->span);
    } else if (!module_has(module, EXTENSION_DUPLICATE_RECORD_FIELDS)) {
        error_at(second->span,
                 "`%s` is defined twice\nit is also on line %d\n"
                 "two types can have fields of one name with {-# LANGUAGE DuplicateRecordFields #-}",
                 first->name, span_position(first->span).line);
    }
}

Entity *module_define(Module *module, Entity *entity) {
    Namespace *own = &module->own[entity_space(entity)];
    entity->module = module;
    namespace_each (first, own, entity->name) check_namesakes(module, first, entity);
    namespace_add(own, entity);
    return entity;
}

void module_check_fields(const Module *module) {
    if (!module_has(module, EXTENSION_DUPLICATE_RECORD_FIELDS)) return;
    vec_each (value, module->own[SPACE_VALUES].all) {
        const Entity *field = *value;
        const Entity *first = field->kind == ENTITY_FIELD ? module_child(module, field->parent, field->name) : field;
        if (first != field) declare_refuse_twice(first, field->span);
    }
}

Entity *module_child(const Module *module, const Entity *parent, Name name) {
    namespace_each (child, &module->own[SPACE_VALUES], name) {
        if (child->parent == parent) return child;
    }
    return NULL;
}

bool module_exports(const Module *module, const Entity *entity) {
    namespace_each (other, &module->exported[entity_space(entity)], entity->name) {
        if (other == entity) return true;
    }
    return false;
}
