// validity_declaration.c: what the declaration of a type or a class may be.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/validity.h"

// Data types

static void check_result_kind(const Entity *type, Type *kind) {
    kind = type_reduce(kind, NULL);
    bool is_family = entity_declares(type, DECLARES_DATA_FAMILY);
    bool may_be_unlifted = is_family || checker_has(EXTENSION_LIBRARY) ||
                           (entity_is_newtype(type) && checker_has(EXTENSION_UNLIFTED_NEWTYPES));
    if (kind_is_star(kind) || (may_be_unlifted && type_is_standard(kind, "TYPE")) ||
        (is_family && type_is_variable(kind)))
        return;
    error_at(type->span, "the kind of `%s` must end in `Type`, but it ends in %s", type->name, type_text(kind));
}

static void check_constructor(Entity *constructor) {
    const ConstructorFacts *facts = declared_constructor(constructor);
    const Variant *variant = constructor->variant;
    Span span = constructor->span;
    if (declared_is_existential(constructor) && entity_is_newtype(constructor->parent))
        error_at(span,
                 "the constructor of a newtype cannot be existential, nor choose its type's arguments\nuse `data`");
    if (declared_is_existential(constructor) && variant->result && !checker_has(EXTENSION_EXISTENTIALS))
        checker_require(EXTENSION_GADTS, span, "a constructor that hides a type, or chooses its type's arguments,");
    validity_check_context(facts->context, CONTEXT_OF_TYPE, span);
    for (int i = 0; i < facts->fields.count; i++)
        validity_check_inner(facts->fields.items[i], variant->fields.items[i].type->span);
    vec_each (equality, facts->equalities) {
        if (type_plain(equality->to)->form == TYPE_FORALL)
            error_at(span, "a constructor cannot choose a polymorphic type as an argument of its type");
        validity_check_argument(equality->to, span);
    }
    if (!checker_has(EXTENSION_LENIENT)) validity_check_ambiguity(constructor->type, span);
}

static void check_data(Entity *type) {
    check_result_kind(type, declared_facts(type)->result_kind);
    Place outer = checker_place();
    checker.level = 1;
    validity_check_context(elaborate_context(type->declaration->context), CONTEXT_OF_TYPE, type->span);
    checker_return_to(outer);
    vec_each (constructor, type->members) check_constructor(*constructor);
    vec_each (field, type->fields) declared_type_of(*field);
}

// Classes

// A variable or a family among the superclasses might turn out to be the class itself.
static void check_superclass(const Entity *class, Type *superclass, Table *seen) {
    Entity *head = type_head(superclass);
    if (head == class)
        error_at(class->span, "the class `%s` is its own superclass\nif that is meant, turn on UndecidableSuperClasses",
                 class->name);
    if (!head)
        return checker_require(EXTENSION_UNDECIDABLE_SUPERCLASSES, class->span,
                               "a superclass that is a variable or a family");
    bool is_tuple = name_constraint_tuple_size(head->name) >= 0;
    if (!entity_is_class(head) || (!is_tuple && table_get(seen, head))) return;
    table_put(seen, head, head);
    Types next = is_tuple ? type_arguments(superclass) : declared_superclasses(head);
    vec_each (each, next) check_superclass(class, *each, seen);
}

static void check_method(Entity *method) {
    Type *type = declared_type_of(method), *own = type->forall.body;
    Span span = method->signature->span;
    Place outer = checker_place();
    checker.level = 1;
    checker_assume(type->forall.context, (Rewrites){0});
    validity_check_signature(own, span);
    checker_return_to(outer);
    validity_check_ambiguity(type, method->span);
    for (int i = 0; own->form == TYPE_FORALL && i < own->forall.context.count; i++) {
        Types variables = type_variables(own->forall.context.items[i]);
        bool is_of_class = variables.count > 0;
        vec_each (variable, variables) is_of_class &= types_position(type->forall.variables, *variable) >= 0;
        if (is_of_class)
            checker_require(EXTENSION_CONSTRAINED_CLASS_METHODS, span,
                            "a method that constrains only the variables of its class");
    }
}

static Type *without_quantifiers(Type *type, Types *variables) {
    for (type = type_plain(type); type->form == TYPE_FORALL; type = type_plain(type->forall.body))
        *variables = types_join(*variables, type->forall.variables);
    return type;
}

static void check_default_signature(Entity *method) {
    Types ours = {0}, theirs = {0};
    Type *type = without_quantifiers(method->type->forall.body, &ours);
    Type *fallback = without_quantifiers(declared_type_of(method->default_method)->forall.body, &theirs);
    if (type_fit(type, fallback, ours, types_blank(ours.count)) != FIT_EXACTLY ||
        type_fit(fallback, type, theirs, types_blank(theirs.count)) != FIT_EXACTLY)
        error_at(method->default_method->signature->span,
                 "the default signature of `%s` has the type %s, but the method has %s\nthey may differ only in their "
                 "contexts",
                 method->name, type_text(fallback), type_text(type));
}

static void check_class(Entity *class) {
    Types superclasses = declared_superclasses(class);
    validity_check_context(superclasses, CONTEXT_OF_CLASS, class->span);
    Table seen = {0};
    for (int i = 0; i < superclasses.count && !checker_has(EXTENSION_UNDECIDABLE_SUPERCLASSES); i++) {
        Type *superclass = without_quantifiers(superclasses.items[i], &(Types){0});
        check_superclass(class, superclass, &seen);
    }
    vec_each (family, class->associated) {
        Types shared = types_variables(types_join(declared_variables(class), declared_variables(*family)));
        if (declared_variables(class).count &&
            shared.count == declared_variables(class).count + declared_variables(*family).count)
            error_at((*family)->span, "`%s` mentions no variable of the class `%s`, so no instance could tell it apart",
                     (*family)->name, class->name);
        validity_check_declaration(*family);
    }
    vec_each (equation, class->declaration->equations) validity_check_equation(*equation);
    vec_each (method, class->members) {
        check_method(*method);
        if ((*method)->default_method && (*method)->default_method->signature) check_default_signature(*method);
    }
}

static void check_synonym(Entity *synonym) {
    Type *expansion = declared_expansion(synonym), *kind = type_result(declared_facts(synonym)->result_kind);
    if (kind_is_constraint(kind))
        checker_require(EXTENSION_CONSTRAINT_KINDS, synonym->span, "a synonym for a constraint");
    if (kind_is_constraint(synonym->facts->result_kind) && type_plain(expansion)->form == TYPE_FORALL)
        validity_check_context(TYPES(expansion), CONTEXT_OF_TYPE, synonym->span);
    else if (!checker_has(EXTENSION_LIBERAL_TYPE_SYNONYMS))
        validity_check_inner(expansion, synonym->declaration->expansion->span);
}

void validity_check_declaration(Entity *type) {
    const TypeFacts *facts = declared_facts(type);
    type_place = type->span;
    if (type->declaration->head)
        validity_check_data_instance(type);
    else
        validity_check_kind(facts->scheme.kind, type->span);
    switch (type->declaration->kind) {
    case DECLARES_DATA:
    case DECLARES_NEWTYPE: check_data(type); break;
    case DECLARES_SYNONYM: check_synonym(type); break;
    case DECLARES_CLASS: check_class(type); break;
    case DECLARES_DATA_FAMILY: check_result_kind(type, facts->result_kind); break;
    case DECLARES_FAMILY:
        declared_injectivity(type);
        vec_each (equation, type->declaration->equations) validity_check_equation(*equation);
    }
    declared_check_roles(type);
}
