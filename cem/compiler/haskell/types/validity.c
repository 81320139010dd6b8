// validity.c: what a type or a constraint may be.
#include "compiler/haskell/types/validity.h"

#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/instances.h"

typedef enum {
    RANK_OUTERMOST, // A quantifier is always allowed.
    RANK_INNER,     // It needs RankNTypes.
    RANK_NONE,      // It needs ImpredicativeTypes.
    RANK_KIND,
} Rank;

typedef struct {
    Span span;
    bool in_synonym;
    int steps;
} Validator;

static void check_type(Validator *validator, Type *type, Rank rank);
static void check_constraint(Validator *validator, Type *constraint, ContextUse use);

static void check_forall(Validator *validator, const Type *type, Rank rank) {
    bool was_written = !validator->in_synonym || !checker_has(EXTENSION_LENIENT);
    if (type->forall.is_visible && rank != RANK_KIND)
        error_at(validator->span, "`forall ... ->` can stand only in a kind\nin the type of a value, write a dot");
    if (rank == RANK_NONE && !checker_has(EXTENSION_LENIENT) && !checker_has(EXTENSION_IMPREDICATIVE_TYPES))
        error_at(validator->span, "a polymorphic type cannot be the argument of another type\nwrap it in a newtype");
    if (rank != RANK_OUTERMOST && rank != RANK_KIND && was_written)
        checker_require(EXTENSION_RANK_N_TYPES, validator->span, "a `forall` or a context inside a type");
    vec_each (variable, type->forall.variables) check_type(validator, (*variable)->kind, RANK_KIND);
    vec_each (constraint, type->forall.context) {
        if (rank == RANK_KIND && !type_is_equality(*constraint, NULL, NULL))
            error_at(validator->span, "a kind cannot have a class constraint");
        check_constraint(validator, *constraint, CONTEXT_OF_TYPE);
    }
    check_type(validator, type->forall.body, rank);
}

static void check_synonym(Validator *validator, const Type *type, Rank rank) {
    bool outer = validator->in_synonym;
    if (!checker_has(EXTENSION_LIBERAL_TYPE_SYNONYMS) && !outer)
        for (Type *applied = type->synonym.written; applied->form == TYPE_APPLY; applied = applied->function)
            check_type(validator, applied->argument, RANK_NONE);
    validator->in_synonym = true;
    check_type(validator, type->synonym.expansion, rank);
    validator->in_synonym = outer;
}

static void check_type(Validator *validator, Type *type, Rank rank) {
    type = type_solved(type);
    if (type->is_ground || type_is_variable(type)) return;
    type_count_step(&validator->steps);
    if (type->form == TYPE_SYNONYM) return check_synonym(validator, type, rank);
    if (type->form == TYPE_FORALL) return check_forall(validator, type, rank);
    Type *from, *to;
    if (type_is_function(type, &from, &to)) {
        check_type(validator, from, rank == RANK_OUTERMOST ? RANK_INNER : rank);
        return check_type(validator, to, rank == RANK_OUTERMOST ? RANK_INNER : rank);
    }
    const Entity *head = type_head(type);
    Types arguments = {0};
    const Type *innermost = type_spine(type, &arguments);
    if (entity_declares(head, DECLARES_SYNONYM) || entity_declares(head, DECLARES_FAMILY)) {
        int parameters = head->declaration->parameters.count;
        error_at(validator->span, "the type %s `%s` needs %d argument%s, but has %d here",
                 entity_declares(head, DECLARES_FAMILY) ? "family" : "synonym", head->name, parameters,
                 parameters == 1 ? "" : "s", arguments.count);
    }
    if (innermost->form == TYPE_FAMILY)
        arguments = types_join(vec_from(innermost->arguments,
                                        innermost->arguments.count - innermost->entity->declaration->parameters.count),
                               arguments);
    vec_each (argument, arguments) {
        if (head && name_constraint_tuple_size(head->name) > 0) // It stands in no context, so it needs no extension.
            check_constraint(&(Validator){validator->span, true, validator->steps}, *argument, CONTEXT_OF_TYPE);
        else
            check_type(validator, *argument, RANK_NONE);
    }
}

static void check_quantified_constraint(Validator *validator, const Type *constraint, ContextUse use) {
    checker_require(EXTENSION_QUANTIFIED_CONSTRAINTS, validator->span, "a `forall` or a context inside a constraint");
    vec_each (premise, constraint->forall.context) check_constraint(validator, *premise, CONTEXT_OF_TYPE);
    Type *head = constraint->forall.body;
    if (type_spine(head, NULL)->form == TYPE_FAMILY || type_is_standard(head, "IP") ||
        (type_plain(head)->form != TYPE_FORALL && !type_is_equality(head, NULL, NULL) && type_has_family(head)))
        error_at(validator->span, "a quantified constraint must end in a class or a variable, with no family in it");
    check_constraint(validator, head, use);
}

static void check_constraint(Validator *validator, Type *constraint, ContextUse use) {
    bool outer = validator->in_synonym;
    validator->in_synonym |= type_solved(constraint)->form == TYPE_SYNONYM;
    Types arguments = {0};
    const Type *head = type_spine(constraint, &arguments);
    const Entity *class = head->form == TYPE_CONSTRUCTOR ? head->entity : NULL;
    if (head->form == TYPE_FORALL) {
        check_quantified_constraint(validator, head, use);
    } else if (class && name_constraint_tuple_size(class->name) >= 0) {
        vec_each (part, arguments) check_constraint(validator, *part, use);
    } else {
        if (type_is_variable(head) && !validator->in_synonym)
            checker_require(EXTENSION_CONSTRAINT_KINDS, validator->span, "a constraint that is a variable");
        if (use != CONTEXT_OF_TYPE && type_is_standard(constraint, "IP"))
            error_at(validator->span, "an implicit parameter cannot be in the context of a class or an instance");
        bool is_flexible = !class || validator->in_synonym || type_is_equality(constraint, NULL, NULL) ||
                           is_standard(class, "IP") ||
                           (checker_has(EXTENSION_UNDECIDABLE_INSTANCES) &&
                            (use == CONTEXT_OF_INSTANCE || checker_has(EXTENSION_LENIENT)));
        for (int i = 0; !is_flexible && i < arguments.count; i++)
            if (!type_is_variable(type_spine(arguments.items[i], NULL)) &&
                type_plain(arguments.items[i])->form != TYPE_FORALL)
                checker_require(EXTENSION_FLEXIBLE_CONTEXTS, validator->span,
                                "a constraint on something other than a type variable");
        check_type(validator, type_plain(constraint), RANK_NONE);
    }
    validator->in_synonym = outer;
}

void validity_check_signature(Type *type, Span span) {
    check_type(&(Validator){.span = span}, type, RANK_OUTERMOST);
    validity_check_ambiguity(type, span);
}

void validity_check_argument(Type *type, Span span) { check_type(&(Validator){.span = span}, type, RANK_NONE); }

void validity_check_inner(Type *type, Span span) { check_type(&(Validator){.span = span}, type, RANK_INNER); }

void validity_check_kind(Type *kind, Span span) { check_type(&(Validator){.span = span}, kind, RANK_KIND); }

void validity_check_context(Types context, ContextUse use, Span span) {
    vec_each (constraint, context) check_constraint(&(Validator){.span = span}, *constraint, use);
}

void validity_check_representation(Type *type, Span span) {
    if (type_plain(type)->form != TYPE_RIGID || kind_is_star(type_kind(type)) || module_is_built_in(checker.module))
        return;
    Type *kind = type_plain(type_normalise(type_kind(type), &scope_knowledge(checker.scope)->rewrites));
    if (kind->form != TYPE_APPLY || type_plain(kind->argument)->form != TYPE_RIGID) return;
    error_at(
        span,
        "this has the type %s, of kind %s, so nothing says how it is represented\nonly a result can have such a type",
        type_text(type), type_text(kind));
}

void validity_check_order(Types variables, Span span) {
    for (int i = 0; i < variables.count; i++) {
        Types in_kind = type_variables(variables.items[i]->kind);
        vec_each (other, in_kind) {
            if (types_position(variables, *other) >= i)
                error_at(span,
                         "the kind of `%s` mentions `%s`, which is bound only after it\nbind them in the other order",
                         type_text(variables.items[i]), type_text(*other));
        }
    }
}

bool validity_is_smaller(Type *part, Type *whole) {
    Types ours = type_occurrences(part), theirs = type_occurrences(whole);
    vec_each (variable, ours) {
        int excess = 0;
        vec_each (other, ours) excess += *other == *variable;
        vec_each (other, theirs) excess -= *other == *variable;
        if (excess > 0) return false;
    }
    return type_size(part) < type_size(whole);
}

// Ambiguity

static _Noreturn void refuse_ambiguous(Span span, Type *variable, Type *part) {
    bool is_family = type_is_equality(part, &part, NULL);
    const char *name = variable->origin ? variable->origin->name : type_text(variable);
    error_at(span,
             is_family
                 ? "this type is ambiguous: `%s` occurs only under a family, in `%s`, so no use could choose it\n%s"
                 : "this type is ambiguous: `%s` occurs only in the constraint `%s`, so no use could choose it\n%s",
             name, type_text(part), "to choose it with a type application, turn on AllowAmbiguousTypes");
}

// The first release looked no further than whether a variable occurs, and trusted any class with a dependency.
static void check_ambiguity_leniently(Type *type, Span span) {
    for (; type->form == TYPE_FORALL; type = type->forall.body) {
        Types visible = TYPES(type->forall.body);
        vec_each (constraint, type->forall.context) {
            if (type_head(*constraint) && type_head(*constraint)->declaration->dependencies.count)
                vec_push(&visible, *constraint);
        }
        Types known = types_variables(visible);
        vec_each (constraint, type->forall.context) {
            vec_each (variable, type->forall.variables) {
                if (types_position(type_occurrences(*constraint), *variable) >= 0 &&
                    types_position(known, *variable) < 0)
                    refuse_ambiguous(span, *variable, *constraint);
            }
        }
    }
}

static bool has_context(Type *type) {
    type = type_plain(type);
    return type->form == TYPE_FORALL && (type->forall.context.count || has_context(type->forall.body));
}

// The unknowns keep the names of the variables, for the message.
static Type *instantiate_with_names(Type *type, Span span) {
    for (const Type *outer; (outer = type_plain(type))->form == TYPE_FORALL;) {
        Types values = types_fresh_unknowns(outer->forall.variables, checker.level);
        for (int i = 0; i < values.count; i++) values.items[i]->origin = outer->forall.variables.items[i]->origin;
        type =
            checker_instantiate_with(outer, values, (Cause){CAUSE_OTHER, span, .text = "this type"}, &(Evidences){0});
    }
    return type;
}

void validity_check_ambiguity(Type *type, Span span) {
    if (checker_has(EXTENSION_ALLOW_AMBIGUOUS_TYPES) || type_plain(type)->form != TYPE_FORALL) return;
    if (checker_has(EXTENSION_LENIENT)) return check_ambiguity_leniently(type, span);
    if (!has_context(type) && !type_has_family(type)) return;
    Place outer = checker_place();
    int wanted_before = checker.wanted.count;
    Type *expected = checker_skolemise_unnamed(type, &(Evidences){0});
    if (scope_knowledge(checker.scope)->is_contradictory) return checker_return_to(outer); // It has no uses.
    int level = checker.level;
    checker_unify(span, instantiate_with_names(type, span), expected, BECAUSE("nothing could have this type"));
    checker_return_to(outer);
    Evidences stuck = solve_constraints(checker_take_wanted(wanted_before));
    vec_each (wanted, stuck) {
        Types variables = type_variables((*wanted)->predicate);
        Type *culprit = NULL;
        type_text_reset();
        vec_each (variable, variables) {
            if ((*variable)->form != TYPE_UNKNOWN || (*variable)->level < level) continue;
            if ((*variable)->origin) (*variable)->shown = (*variable)->origin->name;
            if (!culprit || !culprit->origin) culprit = *variable;
        }
        if (culprit) refuse_ambiguous(span, culprit, (*wanted)->predicate);
    }
}
