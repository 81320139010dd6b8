// coercible.c: solves `Coercible a b`, which says that two types have the same values at run time.
//
// Newtypes whose constructors are in scope are unwrapped. What is left must have the same constructor, and arguments
// that are related as the roles of its parameters ask.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/solver.h"

#include <limits.h>

enum { MAX_UNWRAPPINGS = 200 };

static Type *coercible(Type *from, Type *to) {
    Type *kind = type_kind(from);
    return type_apply_all(type_constructor_at(standard_type("Coercible"), TYPES(kind ? kind : kind_star())),
                          TYPES(from, to));
}

typedef struct {
    Place place;
    Rewrites givens; // What is given, as steps from a type to another with the same values.
} Coercer;

static Type *step(const Coercer *coercer, Type *type) {
    vec_each (given, coercer->givens) {
        if (type_equal(given->from, type)) return given->to;
    }
    Entity *newtype = NULL;
    Type *inside = declared_unwrap(type, &newtype);
    if (inside && scope_can_see(coercer->place.module, newtype->members.items[0], false)) {
        scope_note_use(coercer->place.module, newtype->members.items[0], NULL);
        return type_normalise(inside, &scope_knowledge(coercer->place.scope)->rewrites);
    }
    Type *function = type->form == TYPE_APPLY && !type_head(type) ? step(coercer, type_plain(type->function)) : NULL;
    return function ? type_apply(function, type->argument) : NULL;
}

// A newtype that only ever leads to itself stays as it is.
static Type *unwrapped(const Coercer *coercer, Type *type) {
    Type *inner = type_plain(type);
    for (int i = 0; i < MAX_UNWRAPPINGS; i++) {
        Type *next = step(coercer, inner);
        if (!next) return inner;
        inner = type_plain(next);
    }
    return type_plain(type);
}

// The pairs of arguments that must have the same values, and those that must be equal. False if the two differ
// outright.
static bool decompose(Type *from, Type *to, Rewrites *coerced, Rewrites *equal) {
    Entity *head = type_head(from);
    Types ours = type_arguments(from), theirs = type_arguments(to);
    if (!head || head != type_head(to) || ours.count != theirs.count) return false;
    for (int i = 0; i < ours.count; i++) {
        Role role = declared_role(head, i);
        if (role != ROLE_PHANTOM)
            vec_push(role == ROLE_NOMINAL ? equal : coerced, (Rewrite){ours.items[i], theirs.items[i]});
    }
    return true;
}

static void assume(Coercer *coercer, Type *from, Type *to, int depth) {
    from = unwrapped(coercer, from);
    to = unwrapped(coercer, to);
    Rewrites parts = {0};
    if (type_equal(from, to) || depth > MAX_UNWRAPPINGS / 10) return;
    if (!entity_is_newtype(type_head(from)) && decompose(from, to, &parts, &(Rewrites){0})) {
        vec_each (part, parts) assume(coercer, part->from, part->to, depth + 1);
        return;
    }
    bool is_backwards = type_is_variable(to) || (type_head(from) && !type_head(to));
    vec_push(&coercer->givens, is_backwards ? (Rewrite){to, from} : (Rewrite){from, to});
}

static bool is_under_way(const Evidence *wanted) {
    for (const Evidence *whole = wanted->parent; whole; whole = whole->parent)
        if (type_equal(whole->predicate, wanted->predicate)) return true;
    return false;
}

static Attempt solve_foralls(Solver *solver, Evidence *wanted, const Type *from, const Type *to) {
    Types ours = from->forall.variables, theirs = to->forall.variables;
    if (ours.count != theirs.count || from->forall.context.count != to->forall.context.count) return ATTEMPT_STUCK;
    Types common = types_fresh_rigids(ours, INT_MAX);
    Types first = types_substitute(types_join(from->forall.context, TYPES(from->forall.body)), ours, common);
    Types second = types_substitute(types_join(to->forall.context, TYPES(to->forall.body)), theirs, common);
    solver_make(wanted, NULL);
    for (int i = 0; i < first.count; i++) solver_part(solver, wanted, coercible(first.items[i], second.items[i]));
    return ATTEMPT_SOLVED;
}

Attempt solve_coercible(Solver *solver, Evidence *wanted) {
    Coercer coercer = {.place = wanted->place};
    vec_each (given, scope_knowledge(wanted->place.scope)->givens) {
        Types sides = type_is_standard(given->predicate, "Coercible") ? type_arguments(given->predicate) : (Types){0};
        if (sides.count) assume(&coercer, sides.items[1], sides.items[2], 0);
    }
    Types sides = type_arguments(wanted->predicate);
    if (type_equal(sides.items[1], sides.items[2]) || is_under_way(wanted)) return solver_make(wanted, NULL);
    Type *from = unwrapped(&coercer, sides.items[1]), *to = unwrapped(&coercer, sides.items[2]);
    if (type_equal(from, to)) return solver_make(wanted, NULL);
    if (from->form == TYPE_FORALL && to->form == TYPE_FORALL) return solve_foralls(solver, wanted, from, to);

    Rewrites coerced = {0}, equal = {0};
    if (!decompose(from, to, &coerced, &equal)) {
        wanted->predicate = coercible(from, to);
        if (solve_by_quantified_given(solver, wanted) == ATTEMPT_SOLVED) return ATTEMPT_SOLVED;
        wanted->is_hopeless = type_head(from) && type_head(to) && !type_has_unknown(wanted->predicate);
        // The argument of a variable could have any role.
        if (from->form != TYPE_APPLY || to->form != TYPE_APPLY || type_spine(from, NULL)->form != TYPE_RIGID ||
            type_spine(to, NULL)->form != TYPE_RIGID)
            return ATTEMPT_STUCK;
        vec_push(&coerced, (Rewrite){from->function, to->function});
        vec_push(&equal, (Rewrite){from->argument, to->argument});
    }
    solver_make(wanted, NULL);
    vec_each (pair, equal) solver_part(solver, wanted, type_equality(pair->from, pair->to));
    vec_each (pair, coerced) solver_part(solver, wanted, coercible(pair->from, pair->to));
    return ATTEMPT_SOLVED;
}
