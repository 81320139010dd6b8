// check_pattern.c: the types of patterns and literals.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/explain.h"
#include "compiler/haskell/types/synonyms.h"
#include "compiler/haskell/types/validity.h"
#include "compiler/haskell/warnings/warnings.h"

// It is the same word as the Int of that value.
static Type *check_unboxed(Term *literal) {
    if (literal->literal->kind != LITERAL_INTEGER || literal->literal->hashes > 1)
        error_at(literal->span, "cem has no unboxed literals but those of `Int#`");
    literal->number = checker_want_standard("Num", type_standard("Int"), (Cause){CAUSE_LITERAL, .span = literal->span});
    return type_constructor(library_entity("GHC.Exts", SPACE_TYPES, "Int#"));
}

Type *check_literal(Term *literal, Type *expected) {
    LiteralKind kind = literal->literal->kind;
    if (literal->literal->hashes) return check_unboxed(literal);
    if (kind == LITERAL_CHARACTER) return type_standard("Char");
    if (kind == LITERAL_STRING && !literal->literal->is_overloaded) return type_list(type_standard("Char"));
    const char *class = kind == LITERAL_STRING ? "IsString" : kind == LITERAL_INTEGER ? "Num" : "Fractional";
    Cause cause = kind == LITERAL_STRING ? (Cause){CAUSE_OTHER, literal->span, .text = "this string"}
                                         : (Cause){CAUSE_LITERAL, literal->span, .text = "this number"};
    Type *kind_expected = type_kind(expected);
    Type *type = kind_expected && kind_is_star(kind_expected) ? expected : checker_unknown();
    literal->number = checker_want_standard(class, type, cause);
    return type;
}

// Constructors

Types check_open_constructor(Entity *constructor, Types values, Evidences *dictionaries) {
    const ConstructorFacts *facts = declared_constructor(constructor);
    Types variables =
        constructor->synonym ? declared_synonym(constructor)->universals : declared_variables(constructor->parent);
    if (!declared_is_existential(constructor)) return types_substitute(facts->fields, variables, values);
    checker.level++;
    variables.capacity = values.capacity = 0;
    vec_each (variable, facts->existentials) {
        Type *hidden =
            type_rigid((*variable)->origin, type_substitute((*variable)->kind, variables, values), checker.level);
        hidden->hidden_by = constructor;
        vec_push(&variables, *variable);
        vec_push(&values, hidden);
    }
    Rewrites equalities = {0};
    vec_each (pair, facts->equalities)
        vec_push(&equalities, (Rewrite){type_substitute(pair->from, variables, values),
                                        type_substitute(pair->to, variables, values)});
    *dictionaries = checker_assume(types_substitute(facts->context, variables, values), equalities);
    return types_substitute(facts->fields, variables, values);
}

void check_data_context(Entity *constructor, Type *type, Span span) {
    Entity *data = constructor->parent;
    if (!data || !data->declaration->context.count || checker_has(EXTENSION_LENIENT)) return;
    Types context = declared_superclasses(data), in_fields = types_variables(declared_fields(constructor)), values;
    if (declared_data_type(type_result(type), &values) != data) return;
    vec_each (constraint, context) {
        Types variables = type_variables(*constraint);
        if (types_variables(types_join(variables, in_fields)).count < variables.count + in_fields.count)
            checker_want(type_substitute(*constraint, declared_variables(data), values),
                         (Cause){CAUSE_USE, span, .text = constructor->name});
    }
}

// Gives the values of its type's variables.
static Types check_constructor_use(const Term *pattern, Type *expected, const Reason *reason) {
    Entity *constructor = pattern->head->entity;
    Types variables = declared_variables(constructor->parent), values = types_fresh_unknowns(variables, checker.level);
    if (checker_has(EXTENSION_IMPREDICATIVE_TYPES))
        vec_each (value, values) (*value)->may_hold_forall = true;
    checker_unify(pattern->span, expected, type_substitute(declared_self(constructor->parent), variables, values),
                  reason);
    check_data_context(constructor, expected, pattern->span);
    return values;
}

static void check_unpack(Term *pattern, Type *expected, const Reason *reason) {
    Entity *constructor = pattern->head->entity;
    Types values = constructor->synonym ? check_synonym_use(pattern, expected, reason)
                                        : check_constructor_use(pattern, expected, reason);
    Types fields = check_open_constructor(constructor, values, &pattern->dictionaries);
    if (checker.module->warnings) warn_note_opening(checker.module, pattern, checker.scope);
    for (int i = 0; i < fields.count; i++) check_pattern(pattern->items.items[i], fields.items[i], reason);
}

static _Noreturn void refuse_lazy_match(Span span, const Entity *constructor) {
    error_at(span, "`%s` is existential, so it cannot be matched lazily, as `let`, `where` and `~` do\nuse `case`",
             constructor->name);
}

static void refuse_existential(const Term *pattern) {
    if (pattern->kind == TERM_BANG) refuse_existential(pattern->head);
    if (pattern->kind == TERM_TYPED) refuse_existential(pattern->typed.term);
    if (pattern->kind == TERM_UNPACK && declared_is_existential(pattern->head->entity))
        refuse_lazy_match(pattern->span, pattern->head->entity);
    if (pattern->kind == TERM_UNPACK || pattern->kind == TERM_AS || pattern->kind == TERM_VIEW) {
        vec_each (part, pattern->items) refuse_existential(*part);
    }
}

// What its constructors bring into scope ends with the pattern.
void check_binding_pattern(Term *pattern, Type *expected) {
    Place outer = checker_place();
    check_pattern(pattern, expected, NULL);
    checker_return_to(outer);
}

// A variable of a pattern binding has a type already, from its signature or for its recursive uses.
static void check_variable(const Term *variable, Type *expected) {
    Entity *entity = variable->entity;
    validity_check_representation(expected, variable->span);
    if (!entity->definition) return checker_bind_variable(entity, expected);
    Place outer = checker_place();
    Evidences context = {0};
    Type *declared = declared_type_of(entity);
    if (type_plain(expected)->form != TYPE_FORALL) {
        checker.level -= type_plain(declared)->form == TYPE_FORALL; // The binding's level will do.
        declared = checker_skolemise(declared, &context);
    }
    checker_return_to(outer);
    if (context.count)
        error_at(variable->span, "`%s` is bound by a pattern, so its signature cannot have a context", entity->name);
    const Reason *reason = entity->signature ? &(Reason){REASON_SIGNATURE, .variable = entity} : NULL;
    Clash clash = checker_try_unify(variable->span, declared, expected, reason);
    if (clash.kind == CLASH_ESCAPE && type_plain(clash.right)->hidden_by)
        refuse_lazy_match(variable->span, type_plain(clash.right)->hidden_by);
    if (clash.kind) explain_mismatch(variable->span, declared, expected, clash, reason, "");
}

// Polymorphic values

// Makes `(\value -> value) -> pattern` of a pattern, and gives the use of `value`, for the caller to change.
static Term *put_behind_view(Term *pattern, Type *type) {
    Span span = pattern->span;
    Entity *value = entity_new(ENTITY_VARIABLE, (Identifier){NULL, intern(" value"), span}, NULL);
    checker_bind_variable(value, type);
    Term *use = NEW(Term, TERM_VARIABLE, .span = span, .name = value->name, .entity = value);
    Term *view = NEW(Term, TERM_LAMBDA, .span = span, .match.what = "a lambda");
    vec_push(&view->match.clauses, clause_of(TERMS(arena_copy(use, sizeof *use)), use, span));
    *pattern = (Term){TERM_VIEW, .span = span, .head = view, .items = TERMS(arena_copy(pattern, sizeof *pattern))};
    return use;
}

// An overloaded value gets its dictionaries before it is matched. Then `pattern` moves to what is left to check.
static Type *instantiate_subject(Term **pattern, Type *type) {
    if (type_plain(type)->form != TYPE_FORALL) return type;
    Evidences context = {0};
    Type *instance =
        checker_instantiate(type, (Cause){CAUSE_OTHER, (*pattern)->span, .text = "this pattern"}, &context);
    if (!context.count) return instance;
    Term *use = put_behind_view(*pattern, type);
    *use = (Term){TERM_INSTANTIATE, .span = use->span, .head = arena_copy(use, sizeof *use), .dictionaries = context};
    *pattern = (*pattern)->items.items[0];
    return instance;
}

static void check_annotated(Term *pattern, Type *expected, const Reason *reason) {
    TypeExpr *written = pattern->typed.type;
    Type *declared = elaborate_value_type(written);
    if (module_is_checked_in_full(checker.module)) validity_check_inner(declared, written->span);
    bool is_polymorphic = type_plain(declared)->form == TYPE_FORALL;
    if (is_polymorphic && type_plain(expected)->form == TYPE_FORALL && !type_equal(expected, declared)) {
        check_polymorphic(put_behind_view(pattern, expected), declared, reason);
        pattern = pattern->items.items[0];
    } else {
        if (!is_polymorphic) expected = instantiate_subject(&pattern, expected);
        checker_unify(pattern->span, expected, declared, reason);
    }
    check_pattern(pattern->typed.term, declared, BECAUSE("the annotation after `::` says so"));
}

// The other forms

static void check_literal_pattern(Term *pattern, Type *expected, const Reason *reason) {
    Type *type = check_literal(pattern, expected);
    checker_unify(pattern->span, expected, type, reason);
    if (pattern->number && !pattern->literal->hashes)
        pattern->equality =
            checker_want_standard("Eq", type, (Cause){CAUSE_OTHER, pattern->span, .text = "a literal in a pattern"});
}

static void check_view(const Term *pattern, Type *expected) {
    Type *result = checker_hole();
    check_term(pattern->head, type_function(expected, result), BECAUSE("a view is applied to the value being matched"));
    check_pattern(pattern->items.items[0], result, BECAUSE("the pattern must match the result of the view"));
}

void check_pattern(Term *pattern, Type *expected, const Reason *reason) {
    if (checker.module->warnings) warn_note_pattern(checker.module, pattern, expected, checker.scope);
    if (pattern->kind == TERM_VIEW || pattern->kind == TERM_LITERAL || pattern->kind == TERM_UNPACK)
        expected = instantiate_subject(&pattern, expected);
    switch (pattern->kind) {
    case TERM_VARIABLE: check_variable(pattern, expected); break;
    case TERM_AS:
        check_variable(pattern->head, expected);
        check_pattern(pattern->items.items[0], expected, reason);
        break;
    case TERM_BANG: check_pattern(pattern->head, expected, reason); break;
    case TERM_LAZY:
        refuse_existential(pattern->head);
        check_pattern(pattern->head, expected, NULL);
        break;
    case TERM_VIEW: check_view(pattern, expected); break;
    case TERM_TYPED: check_annotated(pattern, expected, reason); break;
    case TERM_LITERAL: check_literal_pattern(pattern, expected, reason); break;
    case TERM_UNPACK: check_unpack(pattern, expected, reason); break;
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
        if (pattern->head->entity->synonym) return synonym_can_fail(pattern->head->entity->synonym);
        return pattern->head->entity->parent->members.count > 1;
    default: return false;
    }
}
