// checker.c: the checker's state, and the steps that every rule is made of.
#include "compiler/haskell/types/checker.h"

#include "compiler/haskell/types/explain.h"

#include <limits.h>

Checker checker;

Checker checker_enter(Module *module) {
    static int sessions;
    Checker outer = checker;
    checker = (Checker){module, .session = ++sessions, .oldest_open = INT_MAX};
    return outer;
}

void checker_leave(Checker outer) {
    checker_finish_since(0, 0);
    sharing_drop_parameters(&checker.sharing);
    checker = outer;
}

Place checker_place(void) { return (Place){checker.module, checker.level, checker.scope}; }

void checker_return_to(Place place) {
    checker.level = place.level;
    checker.scope = place.scope;
}

Type *checker_unknown(void) { return type_unknown(kind_star(), checker.level); }

Type *checker_hole(void) {
    Type *hole = type_unknown(kind_of_values(checker.level), checker.level);
    hole->may_hold_forall = true;
    return hole;
}

void checker_keep_outside(Type *type) {
    Types variables = type_variables(type);
    vec_each (variable, variables) {
        if ((*variable)->form == TYPE_UNKNOWN && (*variable)->level > checker.level) (*variable)->level = checker.level;
    }
}

void checker_bind_variable(Entity *variable, Type *type) {
    variable->type = type;
    variable->serial = ++checker.variables_seen;
}

// Constraints

Evidence *checker_want(Type *predicate, Cause cause) {
    Evidence *wanted = evidence_wanted(predicate, cause, checker_place());
    vec_push(&checker.wanted, wanted);
    return wanted;
}

Evidence *checker_want_standard(const char *class, Type *type, Cause cause) {
    return checker_want(type_apply(type_standard(class), type), cause);
}

Evidences checker_take_wanted(int count) {
    Evidences taken = {0};
    for (int i = count; i < checker.wanted.count; i++) vec_push(&taken, checker.wanted.items[i]);
    checker.wanted.count = count;
    return taken;
}

void checker_solve_since(int count) {
    Evidences stuck = solve_constraints(checker_take_wanted(count));
    vec_each (wanted, stuck) vec_push(&checker.wanted, *wanted);
}

// A hole leaves types open, so what is unsolved beside one is no news.
void checker_finish_since(int count, int first_hole) {
    Evidences unsolved = solve_by_defaulting(checker_take_wanted(count), checker.module);
    int holes = checker.holes.count;
    checker.holes.count = first_hole;
    bool has_failed = false;
    for (int i = first_hole; i < holes; i++) has_failed |= explain_hole(&checker.holes.items[i]);
    if (has_failed) error_give_up();
    if (unsolved.count) explain_unsolved(unsolved);
}

Evidences checker_assume(Types predicates, Rewrites equalities) {
    Evidences givens = {0};
    vec_each (predicate, predicates) vec_push(&givens, evidence_parameter(*predicate, checker.level));
    vec_each (pair, equalities)
        vec_push(&givens, evidence_parameter(type_equality(pair->from, pair->to), checker.level));
    checker.scope = scope_new(checker.scope, checker.level, givens);
    return vec_slice(givens, 0, predicates.count);
}

// Quantifiers

Type *checker_instantiate_with(const Type *forall, Types values, Cause cause, Evidences *dictionaries) {
    vec_each (constraint, forall->forall.context)
        vec_push(dictionaries, checker_want(type_substitute(*constraint, forall->forall.variables, values), cause));
    return type_substitute(forall->forall.body, forall->forall.variables, values);
}

Type *checker_instantiate(Type *type, Cause cause, Evidences *dictionaries) {
    type_place = cause.span;
    for (const Type *outer; (outer = type_plain(type))->form == TYPE_FORALL;) {
        Types values = types_fresh_unknowns(outer->forall.variables, checker.level);
        if (checker_has(EXTENSION_IMPREDICATIVE_TYPES))
            vec_each (value, values) (*value)->may_hold_forall = true;
        type = checker_instantiate_with(outer, values, cause, dictionaries);
    }
    return type;
}

static Type *skolemise(Type *type, Evidences *parameters, bool names_them) {
    checker.level += type_plain(type)->form == TYPE_FORALL;
    for (const Type *outer; (outer = type_plain(type))->form == TYPE_FORALL;) {
        Types variables = outer->forall.variables, values = types_fresh_rigids(variables, checker.level);
        vec_each (value, values) {
            if (names_them && (*value)->origin) (*value)->origin->type = *value;
        }
        Evidences own = checker_assume(types_substitute(outer->forall.context, variables, values), (Rewrites){0});
        vec_each (parameter, own) vec_push(parameters, *parameter);
        type = type_substitute(outer->forall.body, variables, values);
    }
    return type;
}

Type *checker_skolemise(Type *type, Evidences *parameters) { return skolemise(type, parameters, true); }

Type *checker_skolemise_unnamed(Type *type, Evidences *parameters) { return skolemise(type, parameters, false); }

// Equalities

Clash checker_try_unify(Span span, Type *expected, Type *found, const Reason *reason) {
    type_place = span;
    Rewrites deferred = {0};
    Clash clash = type_unify(checker_place(), expected, found, &deferred);
    if (clash.kind || !deferred.count) return clash;
    Cause cause = {CAUSE_OTHER, span, "this",
                   .mismatch = NEW(Mismatch, expected, found, reason ? arena_copy(reason, sizeof *reason) : NULL)};
    vec_each (pair, deferred) checker_want(type_equality(pair->from, pair->to), cause);
    return clash;
}

void checker_unify(Span span, Type *expected, Type *found, const Reason *reason) {
    Clash clash = checker_try_unify(span, expected, found, reason);
    if (clash.kind) explain_mismatch(span, expected, found, clash, reason, "");
}

bool checker_as_function(Span span, Type *type, Type **from, Type **to) {
    if (type_is_function(type, from, to)) return true;
    *from = checker_hole();
    *to = checker_hole();
    return !checker_try_unify(span, type, type_function(*from, *to), NULL).kind;
}
