// caches.c: turns hoisted variables into caches that the collector may empty; see passes.h.
//
//     let v = e in ... v ...     becomes     case newCache of cell -> let make = \_ -> e in ... look ...
//
// where `look` gives what the cell holds, or else calls `make` and stores the result. layout.h has the cell's states.
#include "compiler/core/inspect.h"
#include "compiler/optimize/passes.h"
#include "runtime/layout.h"

static const Constructor *present;
static VAR_TABLE(Var *) cells; // Of the local caches.

static Expr *perform(PrimId id, Exprs operands, Var *result, Expr *body) {
    return take_apart(core_primitive(primitive(id), operands), core_outcome(), VARS(result), body);
}

static Expr *look_in(Var *cell, Var *make) {
    Var *state = core_local("state"), *old = core_local("old"), *kept = core_local("kept"), *made = core_local("made");
    kept->evaluated = true;
    Exprs written = EXPRS(core_var(cell), core_int(0), core_construct(present, EXPRS(core_var(made))));
    Expr *number = core_primitive(primitive(PRIM_AS_SCALAR), EXPRS(core_var(old)));
    Expr *is_empty = core_primitive(primitive(PRIM_EQUAL), EXPRS(number, core_int(CACHE_EMPTY)));
    Expr *store =
        core_if(is_empty, perform(PRIM_WRITE_ARRAY, written, core_local("_"), core_var(made)), core_var(made));
    Expr *miss = core_force(core_apply(core_var(make), EXPRS(unit_value())), made, store);
    Expr *hit = take_apart(core_var(old), present, VARS(kept), core_var(kept));
    Expr *choice = core_if(core_primitive(primitive(PRIM_IS_SCALAR), EXPRS(core_var(old))), miss, hit);
    return perform(PRIM_READ_ARRAY, EXPRS(core_var(cell), core_int(0)), state,
                   core_force(core_var(state), old, choice));
}

// A static slot is only ever evaluated, never pointed at, so the collector is free to reset it.
static Expr *look_in_static(Var *slot) {
    Var *value = core_local("cached");
    return core_force(core_var(slot), value, core_var(value));
}

static void visit(Expr **place, void *unused) {
    Expr *expr = *place;
    if (expr->kind == EXPR_VAR && expr->var->is_cache)
        *place = expr->var->global ? look_in_static(expr->var) : look_in(*var_entry(&cells, expr->var), expr->var);
    if (expr->kind == EXPR_LET)
        vec_each (binding, expr->let.bindings) {
            if (binding->value->kind == EXPR_LAMBDA) binding->var->is_cache = false;
            if (!binding->var->is_cache) continue;
            Var *cell = *var_entry(&cells, binding->var) = core_local("cell");
            cell->evaluated = true;
            binding->var->representation = REP_FUNCTION;
            binding->var->record = NULL;
            binding->value = core_lambda(VARS(core_local("_")), binding->value);
            *place = perform(PRIM_NEW_CACHE, EXPRS(core_int(CACHE_EMPTY)), cell, *place);
        }
    for_each_child(expr, visit, unused);
}

void make_caches(Core *program) {
    static const bool strict = true;
    present = core_add_constructor(core_data_type("Cache"), "Cached", 1, &strict);
    vec_each (global, program->globals) (*global)->is_cache &= (*global)->definition->kind != EXPR_LAMBDA;
    vec_each (each, program->globals) {
        Var *global = *each;
        visit(&global->definition, NULL);
        if (global->is_cache) global->definition = core_force(core_int(0), NULL, global->definition); // Never a value.
    }
}
