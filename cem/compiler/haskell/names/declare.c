// declare.c: makes an entity for each value at the top level of a module.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/names/synonyms.h"

Entity *entity_new(EntityKind kind, Identifier name, Module *module) {
    Entity *entity = NEW(Entity, kind, name.name, name.span, module, .index = 0);
    entity->fixity = (Fixity){ASSOCIATES_LEFT, 9};
    return entity;
}

static void add_children(const Entity *type, Entities *children) {
    vec_each (member, type->members) vec_push(children, *member);
    vec_each (field, type->fields) vec_push(children, *field);
    vec_each (family, type->associated) vec_push(children, *family);
    vec_each (instance, type->data_instances) add_children(*instance, children);
}

Entities entity_children(const Entity *type) {
    Entities children = {0};
    add_children(type, &children);
    return children;
}

Entity *entity_child(const Entity *type, Name name) {
    Entity *child = module_child(type->module, type, name);
    vec_each (family, type->associated) child = !child && (*family)->name == name ? *family : child;
    vec_each (instance, type->data_instances) child = child ? child : entity_child(*instance, name);
    return child;
}

int entity_field_position(const Entity *constructor, Name label) {
    Fields fields = constructor->variant->fields;
    for (int i = 0; i < fields.count; i++)
        if (fields.items[i].label.name == label) return i;
    return -1;
}

void declare_refuse_twice(const Entity *first, Span again) {
    Span earlier = first->span.start < again.start ? first->span : again;
    bool is_function = first->kind == ENTITY_VARIABLE && first->definition && first->definition->name &&
                       match_arity(&first->definition->match);
    error_at(first->span.start < again.start ? again : first->span, "`%s` is defined twice\nit is also on line %d\n%s",
             first->name, span_position(earlier).line,
             is_function ? "the clauses of one function must stand together" : "");
}

Entity *declare_method_body(Definition *definition, Module *module, TypeVariables outer_variables) {
    if (!definition->name) error_at(definition->span, "expected the definition of a method, found a pattern binding");
    Entity *body = entity_new(ENTITY_VARIABLE, (Identifier){NULL, definition->name, definition->span}, module);
    body->definition = definition;
    body->outer_variables = outer_variables;
    vec_push(&definition->defines, body);
    return body;
}

static Entity *named_in_pragma(const Entity *subject, Name name, Span span) {
    Entity *named = subject->module ? table_get(&subject->module->own[SPACE_VALUES].by_name, name) : NULL;
    if (!named) error_at(span, "this pragma needs `%s` and `%s` at the top level of its module", subject->name, name);
    return named;
}

static bool has_wildcard(const TypeExpr *type, bool counts_named) {
    if (type->kind == WRITTEN_WILDCARD) return true;
    if (type->kind == WRITTEN_VARIABLE) return counts_named && type->name[0] == '_';
    for (int i = 0; type->kind == WRITTEN_FORALL && i < type->forall.variables.count; i++)
        counts_named &= type->forall.variables.items[i]->name[0] != '_';
    TypeExprs parts = written_parts(type);
    vec_each (part, parts) {
        if (has_wildcard(*part, counts_named)) return true;
    }
    return false;
}

static void declare_signature(const Remark *remark, Entity *entity, const Module *module) {
    Identifier about = remark->about;
    if (!entity || (entity->kind != ENTITY_VARIABLE && entity->kind != ENTITY_METHOD))
        error_at(about.span, "`%s` has a type signature, but no definition beside it", about.name);
    const TypeExpr *other = entity->signature ? entity->signature : entity->partial_signature;
    if (other)
        error_at(about.span, "`%s` has two type signatures\nthe other is on line %d", about.name,
                 span_position(other->span).line);
    bool can_be_partial =
        entity->kind == ENTITY_VARIABLE && !module_is_built_in(module) && !entity->outer_variables.count;
    if (can_be_partial && has_wildcard(remark->type, module_has(module, EXTENSION_NAMED_WILDCARDS)))
        entity->partial_signature = remark->type;
    else
        entity->signature = remark->type;
}

void declare_remark(const Remark *remark, Entity *entity, const Module *module) {
    Identifier about = remark->about;
    if (!entity && remark->kind == REMARK_FUSED)
        error_at(about.span, "`%s` has a pragma, but no definition beside it", about.name);
    switch (remark->kind) {
    case REMARK_SIGNATURE: declare_signature(remark, entity, module); break;
    case REMARK_DEFAULT_SIGNATURE:
        if (!entity || !entity->default_method)
            error_at(about.span, "`%s` has a default signature, but no default definition beside it", about.name);
        if (entity->default_method->signature) error_at(about.span, "`%s` has two default signatures", about.name);
        entity->default_method->signature = remark->type;
        break;
    case REMARK_FIXITY:
        if (!entity) error_at(about.span, "`%s` has a fixity declaration, but no definition beside it", about.name);
        if (entity->has_fixity) error_at(about.span, "`%s` has two fixity declarations", about.name);
        entity->fixity = remark->fixity;
        entity->has_fixity = true;
        break;
    case REMARK_INLINING:
        if (entity) entity->inlining = remark->inlining;
        break;
    case REMARK_FUSED: entity->fused = named_in_pragma(entity, remark->fused, about.span); break;
    }
}

// A pattern binding may need the fixities of constructors, so those come before the module's values.
static bool comes_early(const Remark *remark) {
    return remark->kind == REMARK_FIXITY && name_is_constructor(remark->about.name);
}

static void declare_remarks(Module *module, bool early) {
    const Namespace *own = &module->own[SPACE_VALUES];
    vec_each (remark, module->syntax->top.values->remarks) {
        if (comes_early(remark) != early) continue;
        Entity *entity = table_get(&own->by_name, remark->about.name);
        if (remark->kind == REMARK_SIGNATURE) resolve_check_signature_subject(remark, entity, own->all);
        bool is_about_type =
            remark->kind == REMARK_FIXITY && table_get(&module->own[SPACE_TYPES].by_name, remark->about.name);
        if (entity || !is_about_type) declare_remark(remark, entity, module);
    }
}

static void declare_values(Module *module) {
    vec_each (import, module->syntax->top.foreign_imports) {
        Entity *entity = module_define(module, entity_new(ENTITY_FOREIGN, (*import)->name, module));
        entity->foreign = *import;
        entity->signature = (*import)->type;
    }
    synonyms_declare(module);
    declare_remarks(module, true);
    Resolver resolver = {.module = module};
    vec_each (definition, module->syntax->top.values->definitions) {
        (*definition)->block->current = *definition; // Its pattern may use a synonym.
        resolve_defined_variables(&resolver, *definition);
        (*definition)->block->current = NULL;
        vec_each (variable, (*definition)->defines) module_define(module, *variable);
    }
    declare_remarks(module, false);
}

// Constructors of data instances are values too, and the head of an instance may need the fixities of types.
void declare_module(Module *module) {
    declare_types(module);
    declare_instances(module);
    declare_values(module);
}
