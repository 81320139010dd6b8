#include "compiler/haskell/types/declared.h"

#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/kinds.h"

typedef struct TypeFacts {
    Types parameters;
    enum { FACTS_UNKNOWN, FACTS_UNDER_WAY, FACTS_KNOWN } state; // Of the two below.
    Type *expansion;
    Types superclasses;
} TypeFacts;

Types declared_variables(TypeVariables variables) {
    Types types = {0};
    vec_each (variable, variables) vec_push(&types, (*variable)->type = type_rigid(*variable, 0));
    return types;
}

static TypeFacts *facts_of(Entity *type) {
    if (!type->facts) type->facts = NEW(TypeFacts, .parameters = declared_variables(type->declaration->parameters));
    return type->facts;
}

Types declared_parameters(Entity *type) { return facts_of(type)->parameters; }

static Type *applied_to_parameters(Entity *type) {
    return type_apply_all(type_constructor(type), declared_parameters(type));
}

Types declared_context(TypeExprs context) {
    Types types = {0};
    vec_each (constraint, context) vec_push(&types, declared_type(*constraint));
    return types;
}

// All methods at once, because checking a default method gives the class's variables another meaning.
static void work_out_class(Entity *class) {
    class->facts->superclasses = declared_context(class->declaration->context);
    vec_each (superclass, class->facts->superclasses) declared_superclasses(type_head(*superclass));
    vec_each (method, class->members)
        (*method)->type = type_forall(class->facts->parameters, TYPES(applied_to_parameters(class)),
                                      declared_type((*method)->signature));
}

static const TypeFacts *all_facts_of(Entity *type) {
    TypeFacts *facts = facts_of(type);
    if (facts->state == FACTS_KNOWN) return facts;
    if (facts->state == FACTS_UNDER_WAY && entity_is_class(type))
        error_at(type->span, "the class `%s` is its own superclass", type->name);
    if (facts->state == FACTS_UNDER_WAY)
        error_at(type->span,
                 "the type synonym `%s` is defined in terms of itself\nonly `data` and `newtype` can be recursive",
                 type->name);
    facts->state = FACTS_UNDER_WAY;
    resolve_type_declaration(type);
    if (entity_is_class(type)) work_out_class(type);
    if (type->declaration->expansion) facts->expansion = declared_type(type->declaration->expansion);
    facts->state = FACTS_KNOWN;
    return facts;
}

Types declared_superclasses(Entity *class) { return all_facts_of(class)->superclasses; }

static Type *apply_constructor(Entity *entity, Types arguments) {
    if (entity->declaration->kind != DECLARES_SYNONYM) return type_apply_all(type_constructor(entity), arguments);
    const TypeFacts *facts = all_facts_of(entity);
    Types own = vec_slice(arguments, 0, facts->parameters.count), rest = vec_from(arguments, own.count);
    Type *expansion = type_substitute(facts->expansion, facts->parameters, own);
    return type_apply_all(type_synonym(type_apply_all(type_constructor(entity), own), expansion), rest);
}

Type *declared_type(TypeExpr *written) {
    TypeExprs parts = {0};
    TypeExpr *head = written_spine(written, &parts);
    while (head->kind == WRITTEN_KINDED) head = head->kinded.type;
    Types arguments = declared_context(parts);
    type_place = written->span;
    switch (head->kind) {
    case WRITTEN_CONSTRUCTOR: return apply_constructor(head->entity, arguments);
    case WRITTEN_VARIABLE:
        // Only a variable that a pattern's signature brings into scope has no type yet.
        if (!head->variable->type) head->variable->type = type_unknown(checker.level);
        return type_apply_all(head->variable->type, arguments);
    case WRITTEN_FORALL: {
        Types variables = declared_variables(head->forall.variables);
        Types context = declared_context(head->forall.context);
        return type_forall(variables, context, declared_type(head->forall.body));
    }
    default: return type_apply_all(declared_type(head), arguments);
    }
}

// A variable that only the context mentions could never be chosen, unless a functional dependency does it.
static void refuse_ambiguity(Type *type, Span span) {
    if (type->kind != TYPE_FORALL) return;
    Type *visible = type->forall.body;
    vec_each (constraint, type->forall.context) {
        if (type_head(*constraint)->declaration->dependencies.count) visible = type_apply(visible, *constraint);
    }
    vec_each (constraint, type->forall.context) {
        vec_each (variable, type->forall.variables) {
            if (!type_mentions(*constraint, *variable) || type_mentions(visible, *variable)) continue;
            error_at(span, "this type is ambiguous: `%s` occurs only in the constraint `%s`, so no use could choose it",
                     type_text(*variable), type_text(*constraint));
        }
    }
}

Type *declared_signature(TypeExpr *written, const Module *module) {
    if (module_is_checked_in_full(module)) kinds_check_type(written);
    Type *type = declared_type(written);
    if (module_is_checked_in_full(module)) refuse_ambiguity(type, written->span);
    return type;
}

static Type *constructor_type(Entity *constructor) {
    const Variant *variant = constructor->variant;
    Types parameters = all_facts_of(constructor->parent)->parameters;
    Types variables = types_join(parameters, declared_variables(variant->existentials));
    Type *type = applied_to_parameters(constructor->parent);
    for (int i = variant->fields.count - 1; i >= 0; i--)
        type = type_function(declared_type(variant->fields.items[i].type), type);
    return type_forall(variables, declared_context(variant->context), type);
}

Types declared_fields(Entity *constructor) {
    Type *type = declared_type_of(constructor);
    if (type->kind == TYPE_FORALL) type = type->forall.body;
    Types fields = types_blank(constructor->variant->fields.count);
    for (int i = 0; i < fields.count; i++) type_is_function(type, &fields.items[i], &type);
    return fields;
}

Type *declared_representation(Entity *newtype, Types arguments) {
    Type *field = declared_fields(newtype->members.items[0]).items[0];
    return type_substitute(field, declared_parameters(newtype), arguments);
}

static bool is_hidden(Entity *constructor, Type *field) {
    vec_each (existential, constructor->variant->existentials) {
        if (type_mentions(field, (*existential)->type)) return true;
    }
    return false;
}

// NULL if the field's type is existential, for then it has no selector.
static Type *selector_type(const Entity *field) {
    Type *type = NULL;
    vec_each (constructor, field->parent->members) {
        int position = entity_field_position(*constructor, field->name);
        if (position < 0) continue;
        Type *here = declared_fields(*constructor).items[position];
        if (is_hidden(*constructor, here)) return NULL;
        if (type && !type_unifies(type, here))
            error_at(field->parent->span, "the field `%s` has the type %s in one constructor, and %s in `%s`",
                     field->name, type_text(type), type_text(here), (*constructor)->name);
        type = here;
    }
    return type_forall(declared_parameters(field->parent), (Types){0},
                       type_function(applied_to_parameters(field->parent), type));
}

Type *declared_type_of(Entity *value) {
    if (value->type) return value->type;
    switch (value->kind) {
    case ENTITY_CONSTRUCTOR: return value->type = constructor_type(value);
    case ENTITY_FIELD: return value->type = selector_type(value);
    case ENTITY_METHOD: all_facts_of(value->parent); return value->type;
    default: resolve_signature_of(value); return value->type = declared_signature(value->signature, value->module);
    }
}

void declared_check(Entity *type) {
    all_facts_of(type);
    kinds_check_declaration(type);
    vec_each (field, type->fields) declared_type_of(*field);
    vec_each (member, type->members) {
        Type *member_type = declared_type_of(*member);
        if (!entity_is_class(type)) continue;
        refuse_ambiguity(member_type, (*member)->span);
        refuse_ambiguity(member_type->forall.body, (*member)->span);
    }
}
