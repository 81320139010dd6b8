#include "compiler/optimize/guards.h"

#include "compiler/core/inspect.h"

static void forget_lambda(Expr **result, void *unused) {
    (void)unused;
    if ((*result)->kind == EXPR_LAMBDA) *result = unit_value();
}

void split_with_guard(Binding *function, Expr *expanded, Bindings *added) {
    Var *worker = copy_variable(function->var), *check = copy_variable(function->var), *checked = core_local("_");
    function->value->lambda.result = REP_ANY;
    check->inlining = INLINE_NEVER;
    for_each_result(&function->value->lambda.body, forget_lambda, NULL);
    vec_push(added, (Binding){worker, expanded});
    vec_push(added, (Binding){check, function->value});

    Vars all = {0};
    vec_each (parameter, expanded->lambda.parameters) vec_push(&all, copy_variable(*parameter));
    Vars first = vec_slice(all, 0, arity_of(function->value));
    Expr *rest = core_lambda(vec_from(all, first.count), core_apply(core_var(worker), variables_as_arguments(all)));
    checked->guards = true;
    function->value =
        core_lambda(first, core_force(core_apply(core_var(check), variables_as_arguments(first)), checked, rest));
    function->var->inlining = INLINE_ALWAYS;
}

Expr *without_guard(Expr *expr, int arguments) {
    if (!is_guard(expr)) return expr;
    int needed = arity_of(expr->match.otherwise);
    return needed && arguments >= needed ? expr->match.otherwise : expr;
}
