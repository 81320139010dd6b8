// primitives.c: the table of primitives, and the functions that the library imports from the compiler.
#include "compiler/core/inspect.h"

#include <string.h>

#define AS_ENTRY(id, name, signature, effect) {PRIM_##id, name, signature, EFFECT_##effect, sizeof signature - 2, NULL},
static const Primitive table[] = {PRIMITIVES(AS_ENTRY)};

const Primitive *primitive(PrimId id) { return &table[id]; }

const Primitive *primitive_for_type(PrimId id, const DataType *type) {
    Primitive *prim = arena_copy(&table[id], sizeof *prim);
    prim->type = type;
    return prim;
}

const Primitive *primitive_foreign(const char *symbol, const char *signature, Effect effect) {
    return NEW(Primitive, PRIM_FOREIGN, symbol, signature, effect, (int)strlen(signature) - 1, NULL);
}

static Var *world(void) {
    Var *var = core_local("world");
    var->one_shot = true;
    var->representation = REP_WORLD;
    return var;
}

// A function of these parameters that gives an action.
static Expr *action_of(Vars parameters, Expr *outcome) {
    vec_push(&parameters, world());
    return lambda_giving(REP_OUTCOME, parameters, outcome);
}

static Expr *perform(Expr *action) { return core_apply(action, EXPRS(core_construct(core_world(), (Exprs){0}))); }

static Expr *with_result(Expr *performed, Var *result, Expr *body) {
    return take_apart(performed, core_outcome(), VARS(result), body);
}

Expr *core_primitive_function(const Primitive *primitive) {
    Vars parameters = {0};
    Exprs arguments = {0};
    for (int i = 0; i < primitive->arity; i++) {
        vec_push(&parameters, core_local("operand"));
        parameters.items[i]->representation = representation_of_operand(primitive, i);
        vec_push(&arguments, core_var(parameters.items[i]));
    }
    Expr *body = core_primitive(primitive, arguments);
    return has_effects(primitive) ? action_of(parameters, body)
                                  : lambda_giving(representation_computed_by(primitive), parameters, body);
}

Expr *core_builtin(const char *name) {
    Var *a = core_local("a"), *b = core_local("b"), *result = core_local("result");
    Expr *first = core_var(a), *second = core_var(b);
    if (strcmp(name, "coerce") == 0) return core_lambda(VARS(a), first);
    if (strcmp(name, "oneShot") == 0) {
        b->one_shot = true;
        return core_lambda(VARS(a, b), core_apply(first, EXPRS(second)));
    }
    if (strcmp(name, "catch") == 0) {
        Expr *action = action_of((Vars){0}, perform(first));
        Expr *handler = core_lambda(VARS(result), perform(core_apply(second, EXPRS(core_var(result)))));
        return action_of(VARS(a, b), core_primitive(&table[PRIM_CATCH], EXPRS(action, handler)));
    }
    if (strcmp(name, "seq") == 0) return core_lambda(VARS(a, b), core_force(first, NULL, second));
    if (strcmp(name, "return") == 0) return action_of(VARS(a), core_construct(core_outcome(), EXPRS(first)));
    if (strcmp(name, "bind") == 0) {
        Expr *rest = perform(core_apply(second, EXPRS(core_var(result))));
        return action_of(VARS(a, b), with_result(perform(first), result, rest));
    }
    if (strcmp(name, "run") == 0) return core_lambda(VARS(a), with_result(perform(first), result, core_var(result)));
    for (int i = 0; i < COUNT_OF(table); i++)
        if (strcmp(name, table[i].name) == 0) return core_primitive_function(&table[i]);
    return NULL;
}
