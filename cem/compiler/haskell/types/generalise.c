// generalise.c: quantifies inferred types over the unknowns that nothing outside their definitions can see, and over
// the constraints on those.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/solver.h"
#include "compiler/haskell/types/validity.h"

typedef struct {
    Types variables;
    Table is_quantified;
} Quantifier;

static void quantify_unknowns(Quantifier *quantifier, Types types) {
    if (!checker_has(EXTENSION_POLY_KINDS) && !checker_has(EXTENSION_LENIENT)) {
        Types kinds = types_kind_variables(types);
        vec_each (kind, kinds) {
            if ((*kind)->form == TYPE_UNKNOWN && (*kind)->level > checker.level && !(*kind)->only_variable &&
                kind_is_star((*kind)->kind))
                type_solve_unknown(*kind, kind_star());
        }
    }
    Types made = generalise_kinds(types, true);
    vec_each (variable, made) {
        vec_push(&quantifier->variables, *variable);
        table_put(&quantifier->is_quantified, *variable, *variable);
    }
}

// Which constraints

static bool is_about_variables(Type *predicate) {
    Types arguments = {0};
    type_spine(predicate, &arguments);
    vec_each (argument, arguments) {
        if (!type_is_variable(type_spine(*argument, NULL))) return false;
    }
    return true;
}

// With FlexibleContexts a type may pass on a constraint such as `Num [a]`, in the hope that a user has the instance.
// Where the class and the type are both the library's it is far more likely a mistake, and is best reported here. So
// that takes a pragma which asks for the extension by name.
static bool may_be_written(const Evidence *wanted) {
    Type *left, *right;
    if (type_is_equality(wanted->predicate, &left, &right))
        return type_plain(left)->form == TYPE_FAMILY || type_plain(right)->form == TYPE_FAMILY;
    const Entity *class = type_head(wanted->predicate);
    if (checker_has(EXTENSION_LENIENT) && wanted->is_hopeless) return false;
    if (!class || is_about_variables(wanted->predicate) || is_standard(class, "IP")) return true;
    if (!checker_has(EXTENSION_FLEXIBLE_CONTEXTS)) return checker_has(EXTENSION_LENIENT);
    const Entity *subject = type_head(type_plain(wanted->predicate)->argument);
    return !wanted->is_hopeless || !module_is_built_in(class->module) || !subject ||
           !module_is_built_in(subject->module) ||
           extensions_chose(checker.module->syntax->extensions, EXTENSION_FLEXIBLE_CONTEXTS);
}

// It cannot leave the scope of an equality, nor of a variable that it mentions. A call stack is never inferred.
static bool can_float(const Evidence *wanted) {
    if (is_call_stack(wanted->predicate) || scope_knowledge(wanted->place.scope)->sealed_level > checker.level)
        return false;
    Types variables = type_variables(wanted->predicate);
    vec_each (variable, variables) {
        if ((*variable)->form == TYPE_RIGID && (*variable)->level > checker.level) return false;
    }
    return may_be_written(wanted);
}

static bool belongs_in_context(const Quantifier *quantifier, Type *predicate) {
    Types variables = type_variables(predicate);
    vec_each (variable, variables) {
        if (table_get(&quantifier->is_quantified, *variable)) return true;
    }
    return type_is_standard(predicate, "IP");
}

// The unknowns of a constraint that is taken are quantified in turn, which may bring in further constraints.
static Types choose_context(Quantifier *quantifier, Evidences candidates) {
    Types taken = {0};
    for (int known = -1; known != taken.count;) {
        known = taken.count;
        Evidences left = {0};
        vec_each (each, candidates) {
            if (!belongs_in_context(quantifier, (*each)->predicate)) {
                vec_push(&left, *each);
                continue;
            }
            quantify_unknowns(quantifier, TYPES((*each)->predicate));
            vec_push(&taken, (*each)->predicate);
        }
        candidates = left;
    }
    return taken;
}

static bool follows_from(Type *predicate, Evidence *given) {
    Scope *scope = scope_new(NULL, 0, VEC_OF(Evidences, Evidence *, given));
    Type *left, *right;
    if (!type_is_equality(predicate, &left, &right)) return scope_find_given(scope, predicate);
    const Rewrites *rewrites = &scope_knowledge(scope)->rewrites;
    return type_equal(type_normalise(left, rewrites), type_normalise(right, rewrites));
}

// The fewest parameters that prove all the constraints.
static Evidences abstract_over(Types constraints) {
    Evidences distinct = {0}, parameters = {0};
    vec_each (constraint, constraints) {
        bool is_new = true;
        vec_each (earlier, distinct) is_new &= !type_equal((*earlier)->predicate, *constraint);
        if (is_new) vec_push(&distinct, evidence_parameter(*constraint, checker.level + 1));
    }
    for (int i = 0; i < distinct.count; i++) {
        bool is_implied = false;
        vec_each (other, parameters) is_implied = is_implied || follows_from(distinct.items[i]->predicate, *other);
        for (int j = i + 1; j < distinct.count && !is_implied; j++)
            is_implied = follows_from(distinct.items[i]->predicate, distinct.items[j]);
        if (!is_implied) vec_push(&parameters, distinct.items[i]);
    }
    return parameters;
}

// The parameters were not known when the scopes within the definitions were opened, so they are given inside each.
static void give_to_all(Evidences parameters, Evidences wanted) {
    Table widened = {0};
    vec_each (each, wanted) {
        Place *place = &(*each)->place;
        const void *key = place->scope ? (void *)place->scope : (void *)&checker;
        if (!table_get(&widened, key)) table_put(&widened, key, scope_new(place->scope, checker.level + 1, parameters));
        place->scope = table_get(&widened, key);
    }
}

// The group

// The monomorphism restriction: a definition that looks like a value is computed once, so it takes no dictionaries.
static bool is_restricted(Definitions group, const PartialContext *partial) {
    bool looks_like_value = false;
    vec_each (definition, group) {
        if ((*definition)->pattern && checker_has(EXTENSION_LENIENT)) return true;
        if ((*definition)->pattern && (group.count > 1 || (*definition)->is_strict)) return true;
        looks_like_value |= !match_arity(&(*definition)->match);
    }
    return looks_like_value && !partial->is_written && checker_has(EXTENSION_MONOMORPHISM_RESTRICTION);
}

void generalise_group(Definitions group, Evidences wanted, const PartialContext *partial) {
    type_place = group.items[0]->span;
    Entities inferred = {0};
    Types types = partial->constraints;
    types.capacity = 0;
    vec_each (definition, group) {
        vec_each (variable, (*definition)->defines) {
            if ((*variable)->is_being_inferred) vec_push(&inferred, *variable);
            if ((*variable)->is_being_inferred) vec_push(&types, (*variable)->type);
        }
    }
    Evidences candidates = {0};
    bool takes_dictionaries = !is_restricted(group, partial);
    vec_each (each, wanted) {
        if (!takes_dictionaries) checker_keep_outside((*each)->predicate);
        if (takes_dictionaries && (!partial->is_written || partial->is_open) && can_float(*each))
            vec_push(&candidates, *each);
    }
    Quantifier quantifier = {0};
    quantify_unknowns(&quantifier, types);
    Evidences parameters = abstract_over(types_join(partial->constraints, choose_context(&quantifier, candidates)));
    give_to_all(parameters, wanted);
    wanted = parameters.count ? solve_constraints(wanted) : wanted;
    vec_each (each, wanted) vec_push(&checker.wanted, *each);

    Types context = {0};
    vec_each (parameter, parameters) vec_push(&context, (*parameter)->predicate);
    vec_each (definition, group) (*definition)->parameters = parameters;
    vec_each (variable, inferred) {
        (*variable)->type = type_forall(quantifier.variables, context, (*variable)->type);
        (*variable)->is_being_inferred = false;
    }
    if (inferred.count == 1 && !checker_has(EXTENSION_LENIENT))
        validity_check_ambiguity(inferred.items[0]->type, inferred.items[0]->span);
}
