// inline.c: decides whether a call is replaced by a copy of the function.
//
// A copy is worth its size if something at the call will then simplify: a function argument that is called, a
// constructor that is examined, a result that goes straight to a case.
//
// Two limits make inlining end. A call that only came from copy upon copy is left alone, or Ω would unfold for ever.
// And each copy is paid for from a budget, or a tower of small functions would grow exponentially.
#include "compiler/optimize/loops.h"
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
    MOST_UNFOLDINGS = 24,
};

static int64_t fuel;      // How much may still be copied in this round. It does not grow as the program does.
static int64_t allowance; // How much the whole program may still grow.

// Specialised Haskell is mostly calls of tiny functions, and has to grow. A λ program gains less by it.
void budget_for_program(Core *program) {
    int64_t size = 0;
    vec_each (global, program->globals) size += size_of((*global)->definition, INT_MAX);
    if (!program->first_size) program->first_size = size;
    fuel = program->untyped ? 2000 + program->first_size : 10000 + 20 * program->first_size;
    allowance = (program->untyped ? 2000 + program->first_size * 5 / 4 : 30000 + 6 * program->first_size) - size;
}

static int argument_worth(const Var *parameter, Expr *argument) {
    const Expr *value = value_behind(argument), *lambda = lambda_of(head_of(value));
    if (value->kind == EXPR_INT || value->kind == EXPR_DOUBLE) return LITERAL_ARGUMENT;
    bool is_function =
        value->kind == EXPR_LAMBDA || (lambda && arguments_of(value).count < lambda->lambda.parameters.count);
    if (parameter->usage.examined && is_function) return FUNCTION_ARGUMENT;
    if (parameter->usage.examined && value->kind == EXPR_CONSTRUCT) return CONSTRUCTOR_ARGUMENT;
    return parameter->evaluated && argument->kind == EXPR_VAR && argument->var->global ? CONSTANT_ARGUMENT : 0;
}

static int call_worth(const Var *function, Exprs arguments, const Context *after) {
    Vars parameters = lambda_of(function)->lambda.parameters;
    int worth = 0;
    for (int i = 0; i < parameters.count; i++) worth += argument_worth(parameters.items[i], arguments.items[i]);
    if (function->join) return worth / 2;
    if (arguments.count > parameters.count || (after && after->match && after->match->match.alternatives.count))
        worth += USED_RESULT;
    return worth + ALWAYS_WORTH + (function->global && function->usage.count == 1 ? ONLY_CALL : 0);
}

static bool is_list_function(const Var *function) {
    return function->fused || function == simplified_program->build || function == simplified_program->foldr;
}

static bool should_inline(Var *function, Exprs arguments, const Context *after) {
    if (function->inlining == INLINE_NEVER || (simplification.keep_list_functions && is_list_function(function)))
        return false;
    if (simplification.keep_loops && function_loops(function) && !function->join && !known(function)->in_cycle)
        return false;
    int size = known(function)->size,
        call_size = function->join ? JOIN_WORTH + arguments.count / 2 : 2 + arguments.count;
    bool needed = size <= call_size || function->inlining == INLINE_ALWAYS;
    if (size > LARGEST_INLINED || fuel <= 0 || variable_diverges(function)) return false;
    bool wanted =
        simplification.inline_functions && allowance > 0 && size <= call_size + call_worth(function, arguments, after);
    if (!wanted && !(needed && allowance > -4 * simplified_program->first_size)) return false;
    fuel -= size + 1;
    if (size > call_size) allowance -= size - call_size;
    return true;
}

static void count_unfolding(Expr **place, void *unfoldings) {
    if ((*place)->unfoldings < *(int *)unfoldings) (*place)->unfoldings = *(int *)unfoldings;
    for_each_child(*place, count_unfolding, unfoldings);
}

Expr *inlined_copy(Var *function, const Context *call) {
    if (call->unfoldings >= MOST_UNFOLDINGS || !should_inline(function, call->arguments, call->next)) return NULL;
    Expr *copy = fresh_input(known(function)->value);
    simplified_global->refines |= function->refines;
    count_unfolding(&copy, &(int){call->unfoldings + 1});
    return copy;
}
