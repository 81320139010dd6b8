// declare.c: makes an entity for everything that the top level of a module declares.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"
#include "runtime/layout.h"

Entity *entity_new(EntityKind kind, Identifier name, Module *module) {
    Entity *entity = NEW(Entity, kind, name.name, name.span, module, .index = 0);
    if (kind != ENTITY_TYPE) entity->fixity = (Fixity){ASSOCIATES_LEFT, 9};
    return entity;
}

Entities entity_children(const Entity *type) {
    Entities children = {0};
    vec_each (member, type->members) vec_push(&children, *member);
    vec_each (field, type->fields) vec_push(&children, *field);
    return children;
}

Entity *entity_child(const Entity *type, Name name) { return module_child(type->module, type, name); }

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

static Entity *add_child(Entity *parent, Entities *siblings, EntityKind kind, Identifier name) {
    Entity *child = module_define(parent->module, entity_new(kind, name, parent->module));
    child->parent = parent;
    child->index = siblings->count;
    vec_push(siblings, child);
    return child;
}

static void declare_constructor(Entity *type, Variant *variant) {
    if (variant->fields.count + variant->context.count > MAX_FIELDS)
        error_at(variant->name.span, "`%s` has more than the limit of %d fields", variant->name.name, MAX_FIELDS);
    Entity *constructor = add_child(type, &type->members, ENTITY_CONSTRUCTOR, variant->name);
    constructor->variant = variant;
    for (int i = 0; i < variant->fields.count && variant->is_record; i++) {
        Identifier label = variant->fields.items[i].label;
        bool is_shared = entity_child(type, label.name) && entity_field_position(constructor, label.name) == i;
        if (!is_shared) add_child(type, &type->fields, ENTITY_FIELD, label);
    }
}

Entity *declare_method_body(Definition *definition, Module *module, TypeVariables outer_variables) {
    if (!definition->name) error_at(definition->span, "expected the definition of a method, found a pattern binding");
    Entity *body = entity_new(ENTITY_VARIABLE, (Identifier){NULL, definition->name, definition->span}, module);
    body->definition = definition;
    body->outer_variables = outer_variables;
    vec_push(&definition->defines, body);
    return body;
}

static void declare_methods(Entity *class) {
    const Block *body = class->declaration->body;
    vec_each (remark, body->remarks) {
        if (remark->kind == REMARK_SIGNATURE) add_child(class, &class->members, ENTITY_METHOD, remark->about);
    }
    if (class->members.count + class->declaration->context.count > MAX_FIELDS)
        error_at(class->span, "`%s` has more than the limit of %d methods", class->name, MAX_FIELDS);
    vec_each (remark, body->remarks) declare_remark(remark, entity_child(class, remark->about.name));
    vec_each (definition, body->definitions) {
        Entity *default_method = declare_method_body(*definition, class->module, class->declaration->parameters);
        Entity *method = entity_child(class, default_method->name);
        if (!method)
            error_at(default_method->span, "`%s` has no signature in the class `%s`, so it is not a method",
                     default_method->name, class->name);
        if (method->default_method) declare_refuse_twice(method->default_method, default_method->span);
        method->default_method = default_method;
        default_method->inlining = method->inlining;
    }
}

Entity *declare_type(Module *module, TypeDeclaration *declaration) {
    Entity *type = module_define(module, entity_new(ENTITY_TYPE, declaration->name, module));
    type->declaration = declaration;
    vec_each (variant, declaration->variants) declare_constructor(type, *variant);
    if (declaration->body) declare_methods(type);
    return type;
}

static Entity *named_in_pragma(const Entity *subject, Name name, Span span) {
    Entity *named = subject->module ? table_get(&subject->module->own[SPACE_VALUES].by_name, name) : NULL;
    if (!named) error_at(span, "this pragma needs `%s` and `%s` at the top level of its module", subject->name, name);
    return named;
}

void declare_remark(const Remark *remark, Entity *entity) {
    Identifier about = remark->about;
    if (!entity && (remark->kind == REMARK_FUSED || remark->kind == REMARK_VIEW))
        error_at(about.span, "`%s` has a pragma, but no definition beside it", about.name);
    switch (remark->kind) {
    case REMARK_SIGNATURE:
        if (!entity || (entity->kind != ENTITY_VARIABLE && entity->kind != ENTITY_METHOD))
            error_at(about.span, "`%s` has a type signature, but no definition beside it", about.name);
        if (entity->signature)
            error_at(about.span, "`%s` has two type signatures\nthe other is on line %d", about.name,
                     span_position(entity->signature->span).line);
        entity->signature = remark->type;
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
    case REMARK_VIEW:
        entity->view = named_in_pragma(entity, remark->view, about.span);
        entity->builder = named_in_pragma(entity, remark->builder, about.span);
        break;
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
        declare_remark(remark, entity);
    }
}

static void declare_values(Module *module) {
    vec_each (import, module->syntax->top.foreign_imports) {
        Entity *entity = module_define(module, entity_new(ENTITY_FOREIGN, (*import)->name, module));
        entity->foreign = *import;
        entity->signature = (*import)->type;
    }
    declare_remarks(module, true);
    Resolver resolver = {.module = module};
    vec_each (definition, module->syntax->top.values->definitions) {
        resolve_defined_variables(&resolver, *definition);
        vec_each (variable, (*definition)->defines) module_define(module, *variable);
    }
    declare_remarks(module, false);
}

static void declare_instance(Module *module, InstanceDeclaration *declaration, Entity *derived_for) {
    TypeExpr *type = declaration->type;
    Entity *class = resolve_class_name(module, type->kind == WRITTEN_FORALL ? type->forall.body : type);
    if (derived_for && class->name == intern("Typeable")) return; // Every type has it.
    Instance *instance = NEW(Instance, class, module, declaration, derived_for, .methods = NULL);
    vec_push(&class->instances, instance);
    vec_push(&module->instances, instance);
}

void declare_module(Module *module) {
    vec_each (declaration, module->syntax->top.types) declare_type(module, *declaration);
    declare_values(module);
    vec_each (type, module->own[SPACE_TYPES].all) {
        vec_each (class, (*type)->declaration->deriving)
            declare_instance(module, NEW(InstanceDeclaration, (*class)->span, *class, .body = NULL), *type);
    }
    vec_each (declaration, module->syntax->top.instances) declare_instance(module, *declaration, NULL);
}
