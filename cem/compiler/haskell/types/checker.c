// checker.c: the checker's state, and the steps that every rule is made of.
#include "compiler/haskell/types/checker.h"

#include "compiler/haskell/types/explain.h"

Checker checker;

Surroundings checker_surroundings(void) { return (Surroundings){checker.level, checker.givens}; }

void checker_return_to(Surroundings surroundings) {
    checker.level = surroundings.level;
    checker.givens = surroundings.givens;
}

Type *checker_unknown(void) { return type_unknown(checker.level); }

Type *checker_hole(void) {
    Type *hole = checker_unknown();
    hole->may_hold_forall = true;
    return hole;
}

Evidence *checker_want(Type *predicate, Cause cause) {
    Evidence *wanted = evidence_wanted(predicate, cause, checker.givens);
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

static bool has_unknown(Type *type) {
    Types variables = type_variables(type);
    vec_each (variable, variables) {
        if ((*variable)->kind == TYPE_UNKNOWN) return true;
    }
    return false;
}

Evidences checker_solve_wanted(int count) {
    Evidences stuck = solve_constraints(checker_take_wanted(count));
    // With FlexibleContexts, an inferred type may pass a constraint such as `Num [a]` on to its users.
    bool is_flexible = module_has(checker.module, EXTENSION_FLEXIBLE_CONTEXTS);
    Evidences hopeless = {0};
    vec_each (wanted, stuck) {
        if ((*wanted)->is_hopeless && !(is_flexible && has_unknown((*wanted)->predicate))) vec_push(&hopeless, *wanted);
    }
    if (hopeless.count) explain_hopeless(hopeless);
    return stuck;
}

Evidence *checker_assume(Type *predicate) {
    Evidence *parameter = evidence_parameter(predicate, checker.level);
    checker.givens = givens_add(checker.givens, parameter);
    return parameter;
}

Type *checker_instantiate(Type *type, Cause cause, Evidences *dictionaries) {
    type_place = cause.span;
    for (const Type *outer; (outer = type_plain(type))->kind == TYPE_FORALL;) {
        Types variables = outer->forall.variables, values = {0};
        for (int i = 0; i < variables.count; i++) vec_push(&values, checker_unknown());
        vec_each (constraint, outer->forall.context)
            vec_push(dictionaries, checker_want(type_substitute(*constraint, variables, values), cause));
        type = type_substitute(outer->forall.body, variables, values);
    }
    return type;
}

Type *checker_skolemise(Type *type, Evidences *parameters) {
    checker.level += type_plain(type)->kind == TYPE_FORALL;
    for (const Type *outer; (outer = type_plain(type))->kind == TYPE_FORALL;) {
        Types variables = outer->forall.variables, values = {0};
        vec_each (variable, variables) {
            TypeVariable *origin = (*variable)->origin;
            vec_push(&values, type_rigid(origin, checker.level));
            if (origin) origin->type = values.items[values.count - 1]; // For scoped type variables.
        }
        vec_each (constraint, outer->forall.context)
            vec_push(parameters, checker_assume(type_substitute(*constraint, variables, values)));
        type = type_substitute(outer->forall.body, variables, values);
    }
    return type;
}

bool checker_as_function(Type *type, Type **from, Type **to) {
    if (type_is_function(type, from, to)) return true;
    *from = checker_hole();
    *to = checker_hole();
    return type_unifies(type, type_function(*from, *to));
}

void checker_unify(Span span, Type *expected, Type *found, const Reason *reason) {
    type_place = span;
    Clash clash = type_unify(expected, found);
    if (clash.kind) explain_mismatch(span, expected, found, clash, reason, "");
}
