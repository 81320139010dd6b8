// lift.c: makes closed values static; see passes.h.
//
// A variable's note is the depth of its binder. An expression is closed if all that it uses is bound at least as deep
// as the expression stands.
#include "compiler/codegen/passes.h"
#include "compiler/core/inspect.h"

#include <limits.h>

static const char *owner; // The name of the global being worked on.

static int lift(Expr **place, int depth);

static void bind(Var *var, int depth) { var->note = (void *)(intptr_t)depth; }

static int lift_body(Expr *lambda, int depth) {
    vec_each (parameter, lambda->lambda.parameters) bind(*parameter, depth);
    return lift(&lambda->lambda.body, depth + 1);
}

static int lift_arguments(Expr *expr, int depth) {
    int lowest = INT_MAX;
    vec_each (argument, expr->arguments) lowest = lower_of(lowest, lift(argument, depth));
    return lowest;
}

// Given that it is closed. Its own closed values have been lifted, so they are atoms by now.
static bool can_be_static(const Expr *value) {
    if (value->kind != EXPR_CONSTRUCT) return value->kind != EXPR_VAR && is_value(value);
    vec_each (field, value->arguments)
        if (!is_trivial(*field)) return false;
    return !value->constructor->type->unboxed;
}

static int lift_within(Expr **value, int depth) {
    if ((*value)->kind == EXPR_LAMBDA) return lift_body(*value, depth);
    return (*value)->kind == EXPR_CONSTRUCT ? lift_arguments(*value, depth) : lift(value, depth);
}

// A thunk becomes a function when all the `let`s before its λ have been lifted.
static int lift_named(Var *var, Expr **value, int depth) {
    int lowest = lift_within(value, depth);
    var->evaluated |= !var->join && (*value)->kind == EXPR_LAMBDA;
    return lowest;
}

static int lift_let(Expr **place, int depth) {
    Expr *let = *place;
    int lowest = INT_MAX;
    bool is_static = !is_join_let(let);
    vec_each (binding, let->let.bindings) bind(binding->var, depth);
    vec_each (binding, let->let.bindings) {
        lowest = lower_of(lowest, lift_named(binding->var, &binding->value, depth + 1));
        is_static &= binding->var->evaluated && can_be_static(binding->value);
    }
    if (!is_static || lowest < depth) return lower_of(lowest, lift(&let->let.body, depth + 1));
    vec_each (binding, let->let.bindings)
        make_global(binding->var, arena_format("%s.%s", owner, binding->var->name), binding->value);
    *place = let->let.body;
    return lift(place, depth);
}

static int lift_case(Expr *match, int depth) {
    int lowest = lift(&match->match.subject, depth);
    bind(match->match.binder, depth);
    vec_each (alternative, match->match.alternatives) {
        vec_each (field, alternative->fields) bind(*field, depth);
        lowest = lower_of(lowest, lift(&alternative->body, depth + 1));
    }
    return match->match.otherwise ? lower_of(lowest, lift(&match->match.otherwise, depth + 1)) : lowest;
}

// Returns the depth of the outermost binder that the expression uses.
static int lift(Expr **place, int depth) {
    Expr *expr = *place;
    switch (expr->kind) {
    case EXPR_VAR: return expr->var->global ? INT_MAX : (int)(intptr_t)expr->var->note;
    case EXPR_APPLY: return lower_of(lift(&expr->function, depth), lift_arguments(expr, depth));
    case EXPR_PRIMITIVE: return lift_arguments(expr, depth);
    case EXPR_LET: return lift_let(place, depth);
    case EXPR_CASE: return lift_case(expr, depth);
    case EXPR_LAMBDA:
    case EXPR_CONSTRUCT: {
        int lowest = lift_within(place, depth);
        if (lowest < depth || !can_be_static(expr) || is_trivial(expr)) return lowest;
        *place = core_var(core_global(owner));
        (*place)->var->definition = expr;
        (*place)->var->evaluated = true;
        return INT_MAX;
    }
    default: return INT_MAX;
    }
}

void lift_closed_values(Core *program) {
    vec_each (global, program->globals) {
        owner = (*global)->name;
        lift_named(*global, &(*global)->definition, 0);
    }
    gather_globals(program);
}
