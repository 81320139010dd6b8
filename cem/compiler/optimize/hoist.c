// hoist.c: moves closed expressions out of functions and loops; see passes.h.
//
// A variable's note is the depth of its binder.
#include "compiler/core/inspect.h"
#include "compiler/optimize/passes.h"

#include <limits.h>

// What an expression depends on: the depth of the outermost binder that it uses, or IMPURE.
enum { IMPURE = -1, CLOSED = INT_MAX, TINY_FUNCTION = 8 };

typedef struct {
    int depth;
    bool repeated; // It lies in a function or a loop, and on a path that does not fail.
    bool pure;     // Its result is an ordinary value. The end of a function might be that of an action.
} Position;

static VEC(Expr **) candidates; // Those that no larger one has been found round.

static int lower_of(int a, int b) { return a < b ? a : b; }

static void bind_all(Vars vars, int depth) {
    vec_each (var, vars) (*var)->note = (void *)(intptr_t)depth;
}

// unsafeInterleaveIO makes a closed thunk of a closed action, and each such thunk must run.
static bool runs_action(const Expr *expr) {
    return expr->kind == EXPR_CASE && unboxed_alternative(expr) && unboxed_alternative(expr)->fields.count == 1;
}

static int of_variable(const Var *var) {
    if (!var->global) return (int)(intptr_t)var->note;
    Expr *lambda = lambda_of(var);
    return lambda && runs_action(lambda->lambda.body) && size_of(lambda, TINY_FUNCTION) <= TINY_FUNCTION ? IMPURE
                                                                                                         : CLOSED;
}

static int visit(Expr **place, Position at);

static int visit_parts(Expr *expr, Position at) {
    Position inner = {at.depth + 1, at.repeated, at.pure},
             operand = {at.depth + 1, at.repeated && !diverges(expr), true};
    int lowest = runs_action(expr) ? IMPURE : CLOSED;
    switch (expr->kind) {
    case EXPR_VAR: return of_variable(expr->var);
    case EXPR_LAMBDA:
        bind_all(expr->lambda.parameters, at.depth);
        return visit(&expr->lambda.body, (Position){inner.depth, true, false});
    case EXPR_LET:
        vec_each (binding, expr->let.bindings) bind_all(VARS(binding->var), at.depth);
        vec_each (binding, expr->let.bindings) {
            if (binding->var->join) bind_all(binding->value->lambda.parameters, at.depth);
            Position body = {inner.depth, at.repeated || expr->let.recursive, at.pure};
            lowest = lower_of(lowest, binding->var->join ? visit(&binding->value->lambda.body, body)
                                                         : visit(&binding->value, operand));
        }
        return lower_of(lowest, visit(&expr->let.body, inner));
    case EXPR_CASE:
        operand.pure = !unboxed_alternative(expr);
        lowest = lower_of(lowest, visit(&expr->match.subject, operand));
        bind_all(VARS(expr->match.binder), at.depth);
        vec_each (alternative, expr->match.alternatives) {
            bind_all(alternative->fields, at.depth);
            lowest = lower_of(lowest, visit(&alternative->body, inner));
        }
        return expr->match.otherwise ? lower_of(lowest, visit(&expr->match.otherwise, inner)) : lowest;
    case EXPR_APPLY: lowest = visit(&expr->function, operand); // fall through
    case EXPR_CONSTRUCT:
    case EXPR_PRIMITIVE:
        vec_each (argument, expr->arguments) lowest = lower_of(lowest, visit(argument, operand));
        return lowest;
    default: return CLOSED;
    }
}

static void find_call(Expr **place, void *found) {
    Expr *expr = *place;
    *(bool *)found |= expr->kind == EXPR_APPLY || (expr->kind == EXPR_PRIMITIVE && expr->primitive->id == PRIM_FOREIGN);
    if (!*(bool *)found && expr->kind != EXPR_LAMBDA) for_each_child(expr, find_call, found);
}

static bool is_work(Expr **place) {
    bool calls = false;
    if ((*place)->kind != EXPR_LAMBDA && !diverges(*place)) find_call(place, &calls);
    return calls;
}

static int visit(Expr **place, Position at) {
    int before = candidates.count, lowest = visit_parts(*place, at);
    bool is_constructor = (*place)->kind == EXPR_CONSTRUCT; // It stays a value, with its fields hoisted.
    if (lowest >= at.depth && at.repeated && at.pure && !is_constructor && is_work(place)) {
        candidates.count = before;
        vec_push(&candidates, place);
    }
    return lowest;
}

// The slot is only ever evaluated, never pointed at, so the collector is free to empty it.
static void make_cache(Expr **place, const Var *owner) {
    Var *cache = core_global(owner->name), *value = core_local("cached");
    cache->is_cache = true;
    cache->definition = core_force(core_int(0), NULL, *place); // A thunk, whatever it holds.
    *place = core_force(core_var(cache), value, core_var(value));
}

void hoist_constants(Core *program) {
    vec_each (global, program->globals) {
        candidates.items = NULL;
        candidates.count = candidates.capacity = 0;
        visit(&(*global)->definition, (Position){0, false, true});
        vec_each (candidate, candidates) make_cache(*candidate, *global);
    }
    gather_globals(program);
}
