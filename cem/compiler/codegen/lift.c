// lift.c: makes closed values static; see passes.h.
#include "compiler/codegen/passes.h"
#include "compiler/core/inspect.h"

#include <limits.h>

static Depths depths;
static const Var *owner; // The global being worked on.

// Each of these returns the depth of the outermost binder that the expression uses.
static int lift(Expr **place, int depth);

typedef struct {
    int depth, lowest;
} Parts;

static void lift_part(Expr **part, void *context) {
    Parts *parts = context;
    parts->lowest = lower_of(parts->lowest, lift(part, parts->depth));
}

static int lift_parts(Expr *expr, int depth) {
    Parts parts = {depth + 1, INT_MAX};
    note_depth(&depths, expr, depth);
    for_each_child(expr, lift_part, &parts);
    return parts.lowest;
}

// Given that it is closed. Its own closed values have been lifted, so they are atoms by now.
static bool can_be_static(const Expr *value) {
    if (value->kind != EXPR_CONSTRUCT) return value->kind != EXPR_VAR && is_value(value);
    return has_trivial_fields(value) && !is_unboxed(value->constructor);
}

static bool is_built(const Expr *expr) { return expr->kind == EXPR_LAMBDA || expr->kind == EXPR_CONSTRUCT; }

// A thunk becomes a function when all the `let`s before its λ have been lifted.
static int lift_named(Var *var, Expr **value, int depth) {
    int lowest = is_built(*value) ? lift_parts(*value, depth) : lift(value, depth);
    var->evaluated |= !var->join && (*value)->kind == EXPR_LAMBDA;
    return lowest;
}

static int lift_let(Expr **place, int depth) {
    Expr *let = *place;
    int lowest = INT_MAX;
    bool is_static = !is_join_let(let);
    note_depth(&depths, let, depth);
    vec_each (binding, let->let.bindings) {
        lowest = lower_of(lowest, lift_named(binding->var, &binding->value, depth + 1));
        is_static &= binding->var->evaluated && can_be_static(binding->value);
    }
    if (!is_static || lowest < depth) return lower_of(lowest, lift(&let->let.body, depth + 1));
    vec_each (binding, let->let.bindings)
        make_global(binding->var, arena_format("%s.%s", owner->name, binding->var->name), owner, binding->value);
    *place = let->let.body;
    return lift(place, depth);
}

static int lift(Expr **place, int depth) {
    Expr *expr = *place;
    if (expr->kind == EXPR_VAR) return depth_of(&depths, expr->var);
    if (expr->kind == EXPR_LET) return lift_let(place, depth);
    int lowest = lift_parts(expr, depth);
    if (lowest < depth || is_trivial(expr) || !can_be_static(expr)) return lowest;
    Var *global = global_for_part(owner, expr);
    global->evaluated = true;
    *place = core_var(global);
    return INT_MAX;
}

void lift_closed_values(Core *program) {
    vec_each (global, program->globals) {
        owner = *global;
        lift_named(*global, &(*global)->definition, 0);
    }
    gather_globals(program);
}
