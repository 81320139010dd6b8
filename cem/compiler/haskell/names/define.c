// define.c: enters what a module declares into its scope.
#include "compiler/haskell/names/entity.h"

void namespace_add(Namespace *namespace, Entity *entity) {
    table_put(&namespace->by_name, entity->name, entity);
    vec_push(&namespace->all, entity);
}

Entity *module_define(Module *module, Entity *entity) {
    Namespace *own = &module->own[entity_space(entity)];
    const Entity *first = table_get(&own->by_name, entity->name);
    if (first) declare_refuse_twice(first, entity->span);
    entity->module = module;
    namespace_add(own, entity);
    return entity;
}

Entity *module_child(const Module *module, const Entity *parent, Name name) {
    Entity *child = table_get(&module->own[SPACE_VALUES].by_name, name);
    return child && child->parent == parent ? child : NULL;
}
