// static_arguments.c: see passes.h.
//
//     f = \g xs -> ... f g ys ...     becomes     f = \g xs' -> letrec loop = \xs -> ... loop ys ... in loop xs'
#include "compiler/core/inspect.h"
#include "compiler/core/occurrence.h"
#include "compiler/optimize/passes.h"

enum { LARGEST_FUNCTION = 100 }; // A larger one would not be inlined, and would only have gained a closure.

typedef struct {
    const Var *function;
    Vars parameters;
    bool *varies;
    Var *loop;
} Recursion;

static void find_varying(Expr **place, void *context) {
    Recursion *recursion = context;
    Expr *expr = *place;
    if (head_of(expr) != recursion->function) return for_each_child(expr, find_varying, recursion);
    Exprs arguments = arguments_of(expr);
    for (int i = 0; i < recursion->parameters.count; i++)
        recursion->varies[i] |= arguments.count < recursion->parameters.count ||
                                !is_variable(arguments.items[i], recursion->parameters.items[i]);
    vec_each (argument, arguments) find_varying(argument, recursion);
}

static Expr *call_loop(const Recursion *recursion, Exprs all) {
    Exprs kept = {0};
    for (int i = 0; i < all.count; i++)
        if (i >= recursion->parameters.count || recursion->varies[i]) vec_push(&kept, all.items[i]);
    return core_apply(core_var(recursion->loop), kept);
}

static void redirect(Expr **place, void *context) {
    const Recursion *recursion = context;
    for_each_child(*place, redirect, context);
    if ((*place)->kind == EXPR_APPLY && head_of(*place) == recursion->function)
        *place = call_loop(recursion, (*place)->arguments);
}

static void fix_in(Var *function) {
    Expr *lambda = lambda_of(function);
    if (!lambda || function->fused || size_of(lambda, LARGEST_FUNCTION) > LARGEST_FUNCTION) return;
    Vars parameters = lambda->lambda.parameters, outer = {0}, inner = {0};
    Recursion recursion = {function, parameters, NEW_ARRAY(bool, parameters.count), core_local("loop")};
    find_varying(&lambda->lambda.body, &recursion);
    bool fixes_function = false;
    for (int i = 0; i < parameters.count; i++) {
        recursion.varies[i] |= !parameters.items[i]->usage.calls;
        fixes_function |= !recursion.varies[i];
        vec_push(&outer, recursion.varies[i] ? copy_variable(parameters.items[i]) : parameters.items[i]);
        if (recursion.varies[i]) vec_push(&inner, parameters.items[i]);
    }
    if (!fixes_function || !inner.count) return;
    redirect(&lambda->lambda.body, &recursion);
    Bindings loop = {NEW(Binding, recursion.loop, core_lambda(inner, lambda->lambda.body)), 1, 1};
    function->definition = core_lambda(outer, core_letrec(loop, call_loop(&recursion, variables_as_arguments(outer))));
}

void fix_static_arguments(Core *program) {
    Groups groups = global_groups(program);
    vec_each (group, groups)
        if (group->recursive && group->bindings.count == 1 && !program->untyped) fix_in(group->bindings.items->var);
}
