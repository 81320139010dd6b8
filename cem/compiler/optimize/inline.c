// inline.c: decides whether a call is replaced by a copy of the function.
//
// A copy is worth its size if something at the call will then simplify: a function argument that is called, a
// constructor that is examined, a result that goes straight to a case. Each copy is paid for from a budget, without
// which Ω would unfold for ever and a tower of small functions would grow exponentially.
#include "compiler/optimize/simplifier.h"

#include <limits.h>

enum {
    ALWAYS_WORTH = 12,
    JOIN_WORTH = 3,
    FUNCTION_ARGUMENT = 90,
    CONSTRUCTOR_ARGUMENT = 25,
    LITERAL_ARGUMENT = 8,
    CONSTANT_ARGUMENT = 20, // The copy may be closed, and so be hoisted.
    USED_RESULT = 14,
    ONLY_CALL = 150,
};

static int budget, reserve; // The reserve is for functions that are tiny, or that ask to be inlined.

void budget_for(const Core *program, Var *global) {
    if (!global->first_size) global->first_size = 1 + size_of(global->definition, INT_MAX);
    budget = program->untyped ? 200 + 4 * global->first_size : 4000 + 60 * global->first_size;
    budget -= size_of(global->definition, budget) / 2;
    reserve = program->untyped ? 0 : budget * 3 / 4;
}

static int argument_worth(const Var *parameter, Expr *argument) {
    const Expr *value = value_behind(argument), *lambda = lambda_of(head_of(value));
    if (value->kind == EXPR_INT || value->kind == EXPR_DOUBLE) return LITERAL_ARGUMENT;
    if (!parameter->usage.examined)
        return parameter->evaluated && argument->kind == EXPR_VAR && argument->var->global ? CONSTANT_ARGUMENT : 0;
    if (value->kind == EXPR_LAMBDA || (lambda && arguments_of(value).count < lambda->lambda.parameters.count))
        return FUNCTION_ARGUMENT;
    return value->kind == EXPR_CONSTRUCT ? CONSTRUCTOR_ARGUMENT : 0;
}

static int call_worth(const Var *function, Exprs arguments, const Context *after) {
    Vars parameters = lambda_of(function)->lambda.parameters;
    int worth = 0;
    for (int i = 0; i < parameters.count; i++) worth += argument_worth(parameters.items[i], arguments.items[i]);
    if (function->join) return worth / 2;
    if (arguments.count > parameters.count || (after && after->match->match.alternatives.count)) worth += USED_RESULT;
    return worth + ALWAYS_WORTH + (function->global && function->usage.count == 1 ? ONLY_CALL : 0);
}

static bool is_list_function(const Var *function) {
    return function->fused || function == simplified_program->build || function == simplified_program->foldr;
}

bool should_inline(Var *function, Exprs arguments, const Context *after) {
    if (function->inlining == INLINE_NEVER || (simplification.keep_list_functions && is_list_function(function)))
        return false;
    int size = known(function)->size,
        call_size = function->join ? JOIN_WORTH + arguments.count / 2 : 2 + arguments.count;
    bool needed = size <= call_size || function->inlining == INLINE_ALWAYS;
    if (size > LARGEST_INLINED || budget <= (needed ? 0 : reserve) || function->diverges) return false;
    if (!needed && (!simplification.inline_functions || size > call_size + call_worth(function, arguments, after)))
        return false;
    budget -= size + 1;
    return true;
}
