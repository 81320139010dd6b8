// check_pattern.c: the types of patterns and literals.
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/declared.h"

Type *check_literal(Term *literal, Type *expected) {
    LiteralKind kind = literal->literal->kind;
    if (kind == LITERAL_CHARACTER) return type_standard("Char");
    if (kind == LITERAL_STRING && !literal->literal->is_overloaded) return type_list(type_standard("Char"));
    const char *class = kind == LITERAL_STRING ? "IsString" : kind == LITERAL_INTEGER ? "Num" : "Fractional";
    Cause cause = kind == LITERAL_STRING ? (Cause){CAUSE_OTHER, literal->span, "this string"}
                                         : (Cause){CAUSE_LITERAL, literal->span, "this number"};
    literal->number = checker_want_standard(class, expected, cause);
    return expected;
}

static bool is_existential(const Entity *constructor) {
    return constructor->variant->existentials.count || constructor->variant->context.count;
}

// The constructor's type, with unknowns for its type's parameters and rigid variables for what it hides.
static Type *open_constructor(Term *pattern) {
    Entity *constructor = pattern->head->entity;
    Type *type = declared_type_of(constructor);
    if (type->kind != TYPE_FORALL) return type;
    Types variables = type->forall.variables, values = {0};
    for (int i = 0; i < constructor->parent->declaration->parameters.count; i++) vec_push(&values, checker_unknown());
    checker.level += is_existential(constructor);
    while (values.count < variables.count) {
        Type *hidden = type_rigid(variables.items[values.count]->origin, checker.level);
        hidden->hidden_by = constructor;
        vec_push(&values, hidden);
    }
    vec_each (constraint, type->forall.context)
        vec_push(&pattern->dictionaries, checker_assume(type_substitute(*constraint, variables, values)));
    return type_substitute(type->forall.body, variables, values);
}

static void check_unpack(Term *pattern, Type *expected, const Reason *reason) {
    Type *result = open_constructor(pattern), *field;
    Types fields = {0};
    while (type_is_function(result, &field, &result)) vec_push(&fields, field);
    checker_unify(pattern->span, expected, result, reason);
    for (int i = 0; i < fields.count; i++) check_pattern(pattern->items.items[i], fields.items[i], reason);
}

static void refuse_existential(const Term *pattern) {
    if (pattern->kind == TERM_BANG) refuse_existential(pattern->head);
    if (pattern->kind == TERM_TYPED) refuse_existential(pattern->typed.term);
    if (pattern->kind == TERM_UNPACK && is_existential(pattern->head->entity))
        error_at(pattern->span,
                 "`%s` is existential, so it cannot be matched lazily, as `let`, `where` and `~` do\nuse `case`",
                 pattern->head->name);
    if (pattern->kind == TERM_UNPACK || pattern->kind == TERM_AS || pattern->kind == TERM_VIEW) {
        vec_each (part, pattern->items) refuse_existential(*part);
    }
}

void check_lazy_pattern(Term *pattern, Type *expected) {
    refuse_existential(pattern);
    check_pattern(pattern, expected, NULL);
}

// A variable of a pattern binding has a type already, from its signature or for its recursive uses.
static void check_variable(const Term *variable, Type *expected) {
    Entity *entity = variable->entity;
    if (!entity->definition) {
        entity->type = expected;
        return;
    }
    Surroundings outer = checker_surroundings();
    Evidences context = {0};
    checker.level -= type_plain(declared_type_of(entity))->kind == TYPE_FORALL; // The binding's level will do.
    Type *declared = checker_skolemise(entity->type, &context);
    checker_return_to(outer);
    if (context.count)
        error_at(variable->span, "`%s` is bound by a pattern, so its signature cannot have a context", entity->name);
    checker_unify(variable->span, declared, expected,
                  entity->signature ? &(Reason){REASON_SIGNATURE, .variable = entity} : NULL);
}

static Type *without_quantifiers(const Term *pattern, Type *type) {
    Evidences context = {0};
    type = checker_instantiate(type, (Cause){CAUSE_OTHER, pattern->span, "this pattern"}, &context);
    if (context.count) error_at(pattern->span, "this value is overloaded, so only a variable can match it");
    return type;
}

static void check_literal_pattern(Term *pattern, Type *expected, const Reason *reason) {
    checker_unify(pattern->span, expected, check_literal(pattern, expected), reason);
    if (pattern->number)
        pattern->equality =
            checker_want_standard("Eq", expected, (Cause){CAUSE_OTHER, pattern->span, "a literal in a pattern"});
}

static void check_annotated(const Term *pattern, Type *expected, const Reason *reason) {
    Type *declared = declared_signature(pattern->typed.type, checker.module);
    if (type_plain(declared)->kind != TYPE_FORALL) expected = without_quantifiers(pattern, expected);
    checker_unify(pattern->span, expected, declared, reason);
    check_pattern(pattern->typed.term, declared, BECAUSE("the annotation after `::` says so"));
}

static void check_view(const Term *pattern, Type *expected) {
    Type *result = checker_unknown();
    check_term(pattern->head, type_function(expected, result), BECAUSE("a view is applied to the value being matched"));
    check_pattern(pattern->items.items[0], result, BECAUSE("the pattern must match the result of the view"));
}

void check_pattern(Term *pattern, Type *expected, const Reason *reason) {
    switch (pattern->kind) {
    case TERM_VARIABLE: check_variable(pattern, expected); break;
    case TERM_AS:
        check_variable(pattern->head, expected);
        check_pattern(pattern->items.items[0], expected, reason);
        break;
    case TERM_BANG: check_pattern(pattern->head, expected, reason); break;
    case TERM_LAZY: check_lazy_pattern(pattern->head, expected); break;
    case TERM_VIEW: check_view(pattern, without_quantifiers(pattern, expected)); break;
    case TERM_TYPED: check_annotated(pattern, expected, reason); break;
    case TERM_LITERAL: check_literal_pattern(pattern, without_quantifiers(pattern, expected), reason); break;
    case TERM_UNPACK: check_unpack(pattern, without_quantifiers(pattern, expected), reason); break;
    default: break;
    }
}

bool pattern_can_fail(const Term *pattern) {
    switch (pattern->kind) {
    case TERM_LITERAL: return true;
    case TERM_VIEW:
    case TERM_AS: return pattern_can_fail(pattern->items.items[0]);
    case TERM_BANG: return pattern_can_fail(pattern->head);
    case TERM_TYPED: return pattern_can_fail(pattern->typed.term);
    case TERM_UNPACK:
        vec_each (field, pattern->items) {
            if (pattern_can_fail(*field)) return true;
        }
        return pattern->head->entity->parent->members.count > 1;
    default: return false;
    }
}
