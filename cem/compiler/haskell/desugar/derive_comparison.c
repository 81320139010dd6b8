// derive_comparison.c: Eq and Ord. Values with the same constructor compare by fields, and all others by tags.
#include "compiler/haskell/desugar/derive.h"
#include "compiler/haskell/names/modules.h"

// Beyond this many constructors `<` goes through `compare`, to halve the code.
enum { MOST_FOR_DIRECT_LESS = 6 };

static Expr *negation(Expr *condition) { return core_if(condition, truth(false), truth(true)); }

static Expr *compare_tags(const Derivation *derivation, Var *left, Var *right) {
    Exprs tags = EXPRS(tag_of(derivation->type, left), tag_of(derivation->type, right));
    if (derives(derivation, "compare")) return call_standard("compareTags", tags);
    return core_primitive(primitive(derives(derivation, "<") ? PRIM_LESS : PRIM_EQUAL), tags);
}

// What one pair of fields decides, or else `later`.
static Expr *compare_field(const Derivation *derivation, Evidence *evidence, Exprs pair, Expr *later) {
    const char *class = derivation->instance->class->name;
    if (!later) return call_method(class, derivation->method, evidence, pair);
    if (derives(derivation, "==")) return core_if(call_method(class, "==", evidence, pair), later, truth(false));
    Alternatives alternatives = {0};
    vec_each (ordering, standard_type("Ordering")->members) {
        Expr *decided =
            derives(derivation, "<") ? truth(is_standard(*ordering, "LT")) : construct(*ordering, (Exprs){0});
        vec_push(&alternatives,
                 (Alternative){constructor_of(*ordering), .body = is_standard(*ordering, "EQ") ? later : decided});
    }
    return core_case(call_method(class, "compare", evidence, pair), NULL, alternatives, NULL);
}

static Alternative compare_constructor(const Derivation *derivation, Entity *constructor, Var *left, Var *right) {
    const ConstructorUse *use = &derivation->derived->matched[constructor->index];
    Shapes shapes = use->fields;
    Vars ours = fresh_variables("left", shapes.count), theirs = fresh_variables("right", shapes.count);
    Expr *same = NULL, *different = NULL;
    for (int i = shapes.count - 1; i >= 0; i--)
        same = compare_field(derivation, shapes.items[i]->evidence,
                             variables_as_arguments(VARS(ours.items[i], theirs.items[i])), same);
    if (derivation->type->members.count > 1)
        different = derives(derivation, "==") ? truth(false) : compare_tags(derivation, left, right);
    ours = with_dictionaries(use->dictionaries, ours);
    theirs = with_dictionaries(use->second, theirs);
    Alternatives only = VEC_OF(Alternatives, Alternative, {constructor_of(constructor), 0, theirs, same});
    return (Alternative){constructor_of(constructor), 0, ours, core_case(core_var(right), NULL, only, different)};
}

static Expr *compare_values(const Derivation *derivation) {
    Var *left = core_local("left"), *right = core_local("right");
    Entities constructors = derivation->type->members;
    if (!constructors.count)
        return core_lambda(VARS(left, right), derives(derivation, "compare")
                                                  ? construct(standard_value("EQ"), (Exprs){0})
                                                  : truth(derives(derivation, "==")));
    Alternatives alternatives = {0};
    vec_each (constructor, constructors) {
        if ((*constructor)->variant->fields.count)
            vec_push(&alternatives, compare_constructor(derivation, *constructor, left, right));
    }
    Expr *by_tags = alternatives.count < constructors.count ? compare_tags(derivation, left, right) : NULL;
    return core_lambda(VARS(left, right),
                       alternatives.count ? core_case(core_var(left), NULL, alternatives, by_tags) : by_tags);
}

// \left right -> [not] (method left right), with the operands perhaps swapped.
static Expr *in_terms_of(const Derivation *derivation, const char *method, bool swapped, bool negated) {
    Instance *instance = derivation->instance;
    Var *left = core_local("left"), *right = core_local("right");
    Var *other = global_of_method(instance, standard_method(instance->class->name, method)->index);
    Expr *function =
        core_apply(core_var(other), variables_as_arguments(dictionary_parameters(instance->facts->parameters)));
    Expr *call = core_apply(function, variables_as_arguments(swapped ? VARS(right, left) : VARS(left, right)));
    return core_lambda(VARS(left, right), negated ? negation(call) : call);
}

Expr *derive_equality(const Derivation *derivation) {
    if (derives(derivation, "/=")) return in_terms_of(derivation, "==", false, true);
    return derives(derivation, "==") ? compare_values(derivation) : NULL;
}

Expr *derive_order(const Derivation *derivation) {
    if (derives(derivation, "compare")) return compare_values(derivation);
    if (derivation->type->members.count > MOST_FOR_DIRECT_LESS && !is_enumeration(derivation->type)) return NULL;
    if (derives(derivation, "<")) return compare_values(derivation);
    if (derives(derivation, ">")) return in_terms_of(derivation, "<", true, false);
    if (derives(derivation, "<=")) return in_terms_of(derivation, "<", true, true);
    return derives(derivation, ">=") ? in_terms_of(derivation, "<", false, true) : NULL;
}
