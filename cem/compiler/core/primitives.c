// primitives.c: the table of primitives, and the functions that the library imports from the compiler.
//
// An IO action is a function of one dummy argument that performs its effects and returns its result, still lazy, in
// an unboxed tuple. Effects stay in order because `case` does.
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
    return var;
}

static Expr *perform(Expr *action) { return core_apply(action, EXPRS(unit_value())); }

static Expr *with_result(Expr *performed, Var *result, Expr *body) {
    return take_apart(performed, core_unboxed_tuple(1), VARS(result), body);
}

Expr *core_primitive_function(const Primitive *primitive) {
    Vars parameters = {0};
    Exprs arguments = {0};
    for (int i = 0; i < primitive->arity; i++) {
        vec_push(&parameters, core_local("operand"));
        vec_push(&arguments, core_var(parameters.items[i]));
    }
    if (primitive->effect >= EFFECT_MEMORY) vec_push(&parameters, world());
    return core_lambda(parameters, core_primitive(primitive, arguments));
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
        Expr *action = core_lambda(VARS(world()), perform(first));
        Expr *handler = core_lambda(VARS(result), perform(core_apply(second, EXPRS(core_var(result)))));
        return core_lambda(VARS(a, b, world()), core_primitive(&table[PRIM_CATCH], EXPRS(action, handler)));
    }
    if (strcmp(name, "seq") == 0) return core_lambda(VARS(a, b), core_force(first, NULL, second));
    if (strcmp(name, "return") == 0)
        return core_lambda(VARS(a, world()), core_construct(core_unboxed_tuple(1), EXPRS(first)));
    if (strcmp(name, "bind") == 0) {
        Expr *rest = perform(core_apply(second, EXPRS(core_var(result))));
        return core_lambda(VARS(a, b, world()), with_result(perform(first), result, rest));
    }
    if (strcmp(name, "run") == 0) return core_lambda(VARS(a), with_result(perform(first), result, core_var(result)));
    for (int i = 0; i < COUNT_OF(table); i++)
        if (strcmp(name, table[i].name) == 0) return core_primitive_function(&table[i]);
    return NULL;
}
