// generalise.c: quantifies inferred types over the unknowns that nothing outside their definitions can see.
#include "compiler/haskell/types/checker.h"

typedef struct {
    Types variables;
    Table is_quantified;
} Quantifier;

static void quantify_unknowns(Quantifier *quantifier, Type *type) {
    Types variables = type_variables(type);
    vec_each (each, variables) {
        Type *unknown = *each;
        if (unknown->kind != TYPE_UNKNOWN || unknown->solution || unknown->level <= checker.level) continue;
        unknown->solution = type_rigid(NULL, 0);
        vec_push(&quantifier->variables, unknown->solution);
        table_put(&quantifier->is_quantified, unknown->solution, unknown);
    }
}

// It belongs in the context if it mentions a quantified variable, and no rigid one from within the definitions.
static bool belongs_in_context(const Quantifier *quantifier, Type *predicate) {
    bool mentions_quantified = false;
    Types variables = type_variables(predicate);
    vec_each (variable, variables) {
        if ((*variable)->kind == TYPE_RIGID && (*variable)->level > checker.level) return false;
        mentions_quantified |= table_get(&quantifier->is_quantified, *variable) != NULL;
    }
    return mentions_quantified;
}

// Splits off the constraints for the context, whose own unknowns are quantified in turn. The rest stay wanted.
static Evidences take_context(Quantifier *quantifier, Evidences wanted) {
    Evidences taken = {0};
    for (int known = 0; known != quantifier->variables.count;) {
        known = quantifier->variables.count;
        Evidences left = {0};
        vec_each (each, wanted) {
            bool belongs = belongs_in_context(quantifier, (*each)->predicate);
            if (belongs) quantify_unknowns(quantifier, (*each)->predicate);
            vec_push(belongs ? &taken : &left, *each);
        }
        wanted = left;
    }
    vec_each (each, wanted) vec_push(&checker.wanted, *each);
    return taken;
}

static bool is_implied_by_another(const Evidence *parameter, Evidences parameters) {
    vec_each (other, parameters) {
        if (*other != parameter && givens_find(givens_add(NULL, *other), parameter->predicate)) return true;
    }
    return false;
}

// Makes the fewest parameters that prove all the constraints, and proves them.
static Evidences abstract_over(Evidences constraints) {
    Evidences distinct = {0}, parameters = {0};
    const Given *seen = NULL, *givens = NULL;
    vec_each (constraint, constraints) {
        if (givens_find(seen, (*constraint)->predicate)) continue;
        vec_push(&distinct, evidence_parameter((*constraint)->predicate, checker.level + 1));
        seen = givens_add(seen, distinct.items[distinct.count - 1]);
    }
    vec_each (parameter, distinct) {
        if (is_implied_by_another(*parameter, distinct)) continue;
        vec_push(&parameters, *parameter);
        givens = givens_add(givens, *parameter);
    }
    vec_each (constraint, constraints) {
        (*constraint)->kind = EVIDENCE_SAME;
        (*constraint)->source = givens_find(givens, (*constraint)->predicate);
    }
    return parameters;
}

static bool looks_like_value(const Definition *definition) {
    if (definition->pattern) return true;
    return !match_arity(&definition->match) && module_has(checker.module, EXTENSION_MONOMORPHISM_RESTRICTION);
}

// The monomorphism restriction: a definition that looks like a value is computed once, so it takes no dictionaries.
static void apply_restriction(Definitions group, Evidences wanted) {
    bool is_restricted = false;
    vec_each (definition, group) is_restricted |= looks_like_value(*definition);
    for (int i = 0; is_restricted && i < wanted.count; i++) {
        Types variables = type_variables(wanted.items[i]->predicate);
        vec_each (variable, variables) {
            if ((*variable)->kind == TYPE_UNKNOWN && (*variable)->level > checker.level)
                (*variable)->level = checker.level;
        }
    }
}

void generalise_group(Definitions group, Evidences wanted) {
    type_place = group.items[0]->span;
    apply_restriction(group, wanted);
    Quantifier quantifier = {0};
    Entities inferred = {0};
    vec_each (definition, group) {
        vec_each (variable, (*definition)->defines) {
            if ((*variable)->is_being_inferred) vec_push(&inferred, *variable);
        }
    }
    vec_each (variable, inferred) quantify_unknowns(&quantifier, (*variable)->type);

    Evidences parameters = abstract_over(take_context(&quantifier, wanted));
    Types context = {0};
    vec_each (parameter, parameters) vec_push(&context, (*parameter)->predicate);
    vec_each (definition, group) (*definition)->parameters = parameters;
    vec_each (variable, inferred) {
        (*variable)->type = type_forall(quantifier.variables, context, (*variable)->type);
        (*variable)->is_being_inferred = false;
    }
}
