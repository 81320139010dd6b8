// applications.c: simplifies calls and jumps.
#include "compiler/optimize/simplifier.h"

// A call that lacks more arguments than this is left so, or the arity of  f x y = f x  would double in each round.
enum { MOST_MISSING = 16 };

const Context *applied_to(Exprs arguments, int unfoldings, const Context *next) {
    if (!arguments.count) return next;
    if (next && !next->match) {
        arguments.capacity = 0;
        vec_each (argument, next->arguments) vec_push(&arguments, *argument);
        next = next->next;
    }
    return NEW(Context, arguments, .next = next, .unfoldings = unfoldings);
}

// What is left of a call when its first arguments have been taken.
static const Context *after_arguments(const Context *call, int count) {
    return applied_to(vec_from(call->arguments, count), call->unfoldings, call->next);
}

static Expr *call_like(const Context *call, Expr *function, Exprs arguments) {
    Expr *result = core_apply(function, arguments);
    result->unfoldings = call->unfoldings;
    return result;
}

// With too few arguments, the parameters that have one now lie outside a λ.
Expr *apply_lambda(Expr *lambda, const Context *call) {
    Vars parameters = lambda->lambda.parameters;
    Exprs arguments = call->arguments;
    int count = lower_of(arguments.count, parameters.count);
    bool partial = count < parameters.count;
    Expr *body = lambda->lambda.body;
    for (int i = count - 1; i >= 0; i--) {
        if (!partial || !parameters.items[i]->evaluated) continue;
        Var *lazy = input_variable(parameters.items[i]->name);
        body = core_force(core_var(lazy), parameters.items[i], body);
        parameters.items[i] = lazy;
    }
    body = lambda_giving(lambda->lambda.result, vec_from(parameters, count), body);
    for (int i = count - 1; i >= 0; i--) {
        Var *parameter = parameters.items[i];
        parameter->usage.under_lambda |= partial;
        body = parameter->evaluated ? core_force(arguments.items[i], parameter, body)
                                    : core_let(parameter, arguments.items[i], body);
    }
    return simplify(body, after_arguments(call, count));
}

static Expr *rebuild_call(Expr *function, const Context *call) {
    Floats floats = {0};
    Exprs arguments = {0};
    vec_each (argument, call->arguments) vec_push(&arguments, simplify_lazily(*argument, &floats));
    Expr *result = call_like(call, function, arguments);
    return wrap_in_lets(floats, diverges(result) ? result : rebuild(result, call->next));
}

// f a   becomes   let x = a in \y -> f x y,   which is a value, and in which f has all its arguments.
static Expr *complete_call(Var *function, const Context *call) {
    Vars parameters = lambda_of(function)->lambda.parameters, missing = {0};
    if (parameters.count - call->arguments.count > MOST_MISSING) return rebuild_call(core_var(function), call);
    Floats floats = {0};
    Exprs arguments = {0};
    vec_each (argument, call->arguments) vec_push(&arguments, simplify_trivially(*argument, &floats));
    for (int i = arguments.count; i < parameters.count; i++) {
        Var *parameter = linear_variable(parameters.items[i]->name);
        parameter->representation = parameters.items[i]->representation;
        parameter->one_shot = parameters.items[i]->one_shot;
        parameter->usage.examined = parameters.items[i]->usage.examined;
        vec_push(&missing, parameter);
        vec_push(&arguments, core_var(parameter));
    }
    return wrap_in_lets(floats,
                        simplify(core_lambda(missing, call_like(call, core_var(function), arguments)), call->next));
}

static Expr *evaluate_argument(Var *function, const Context *call, int index) {
    Var *value = input_variable("value");
    value->representation = lambda_of(function)->lambda.parameters.items[index]->representation;
    Exprs arguments = {0};
    for (int i = 0; i < call->arguments.count; i++)
        vec_push(&arguments, i == index ? core_var(value) : call->arguments.items[i]);
    Expr *rest = call_like(call, core_var(function), arguments);
    return simplify(core_force(call->arguments.items[index], value, rest), call->next);
}

Expr *simplify_call(Var *function, Context call) {
    const Expr *lambda = lambda_of(function);
    int arity = arity_of(lambda);
    if (call.arguments.count < arity) return complete_call(function, &call);
    if (variable_diverges(function)) call.arguments.count = arity;
    // In a branch that is never taken, a case may have "found" that the function is a constructor.
    const Expr *value = known(function)->value;
    Expr *copy = lambda && value && value->kind == EXPR_LAMBDA ? inlined_copy(function, &call) : NULL;
    if (copy) return apply_lambda(copy, &call);
    for (int i = 0; i < arity; i++)
        if (lambda->lambda.parameters.items[i]->evaluated && !is_evaluated_input(call.arguments.items[i]))
            return evaluate_argument(function, &call, i);
    return rebuild_call(core_var(function), &call);
}

// A join point's body has the context already, unless it is still to be simplified here.
Expr *simplify_jump(const Expr *jump, const Context *context) {
    Var *label = head_of(jump);
    Context call = {arguments_of(jump), .unfoldings = jump->unfoldings};
    if (!known(label)->suspended) return simplify_call(label, call);
    call.next = context;
    return apply_lambda(known(label)->suspended, &call);
}

Expr *rebuild_application(Expr *function, const Context *call) {
    if (function->kind == EXPR_CONSTRUCT) return unreachable();
    Expr *first = call->arguments.items[0];
    if (function->kind == EXPR_INT && value_behind(first)->kind == EXPR_LAMBDA) // The Int rule.
        return simplify(first, applied_to(EXPRS(function), call->unfoldings, after_arguments(call, 1)));
    return rebuild_call(function, call);
}
