// instance_uses.c: what an instance uses, though no name in it is looked up.
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/warnings/notes.h"

#include <string.h>

static const Entity *derived_type(const Instance *instance) {
    if (instance->derived_for) return instance->derived_for;
    TypeExprs arguments = {0};
    written_spine(instance->declaration->type->forall.body, &arguments);
    const TypeExpr *head = arguments.count ? written_spine(arguments.items[arguments.count - 1], NULL) : NULL;
    return head && head->kind == WRITTEN_CONSTRUCTOR ? head->entity : NULL;
}

// A derived instance uses every constructor, and some use the names of the fields.
static void note_derived(const Module *module, const Instance *instance) {
    const Entity *type = derived_type(instance);
    if (!entity_is_data(type) || !type->module || instance->declaration->strategy == STRATEGY_ANYCLASS) return;
    vec_each (constructor, type->members) scope_note_use(module, *constructor, NULL);
    if (!strstr(" Show Read Generic Generic1 ", arena_format(" %s ", instance->class->name))) return;
    vec_each (field, type->fields) scope_note_use(module, *field, NULL);
}

// To define a method needs its import. It is no use of the method, if the class is the module's own.
static void note_written(const Module *module, const Instance *instance) {
    const InstanceDeclaration *declaration = instance->declaration;
    if (instance->class->module == module) return;
    vec_each (definition, declaration->body->definitions)
        scope_note_use(module, entity_child(instance->class, (*definition)->name), NULL);
    vec_each (equation, declaration->equations) scope_note_use(module, (*equation)->family, NULL);
    vec_each (data, declaration->data_instances) scope_note_use(module, (*data)->head->family, NULL);
}

void warn_note_instance_uses(const Module *module) {
    vec_each (instance, module->instances)
        ((*instance)->declaration->body ? note_written : note_derived)(module, *instance);
}
