// hoist.c: moves closed expressions out of functions and loops; see passes.h.
#include "compiler/core/inspect.h"
#include "compiler/optimize/passes.h"

#include <limits.h>

// What an expression depends on: the depth of the outermost binder that it uses, or IMPURE.
enum { IMPURE = -1, CLOSED = INT_MAX };

typedef struct {
    int depth;
    bool repeated; // It lies in a function or a loop, and on a path that does not fail.
    bool pure;     // Its result is an ordinary value. The end of a function might be that of an action.
} Position;

static VEC(Expr **) candidates; // Those that no larger one has been found round.

static Depths depths;
static const Var *owner; // The global being worked on.

// unsafeInterleaveIO makes a closed thunk of a closed action, and each such thunk must run. So what performs an action
// is not moved, and nor is a call of a function whose whole work is to perform one, as unsafePerformIO's is.
static int of_variable(const Var *var) {
    if (!var->global) return depth_of(&depths, var);
    Expr *lambda = lambda_of(var);
    return lambda && performs_action(lambda->lambda.body) ? IMPURE : CLOSED;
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

static int visit(Expr **place, Position at);

static void find_closed_jump(Expr **result, void *context) {
    Var **label = context;
    bool closed = *label && head_of(*result) == *label;
    vec_each (argument, arguments_of(*result))
        closed &= is_trivial(*argument) && ((*argument)->kind != EXPR_VAR || (*argument)->var->global);
    if (closed) *label = NULL;
}

// A jump cannot be hoisted, but a call can. So a closed join point that is given closed arguments becomes a function.
static bool make_function(Expr *let) {
    Binding *join = let->let.bindings.items;
    Var *unfound = join->var;
    for_each_result(&let->let.body, find_closed_jump, &unfound);
    if (unfound || !join->value->lambda.parameters.count || !is_work(&join->value->lambda.body)) return false;
    *join->var = (Var){
        .name = owner->name,
        .id = join->var->id,
    };
    make_global(join->var, owner->name, owner, join->value);
    return true;
}

static int visit_let(Expr **place, Position at) {
    Expr *let = *place;
    Position inner = {at.depth + 1, at.repeated, at.pure};
    int lowest = CLOSED;
    vec_each (binding, let->let.bindings) {
        if (binding->var->join) note_depth(&depths, binding->value, at.depth);
        Position value = {inner.depth, at.repeated || (binding->var->join && let->let.recursive),
                          at.pure || !binding->var->join};
        lowest = lower_of(lowest, visit(binding->var->join ? &binding->value->lambda.body : &binding->value, value));
    }
    if (!is_join_let(let) || let->let.recursive || lowest < at.depth || !at.repeated || !at.pure || !make_function(let))
        return lower_of(lowest, visit(&let->let.body, inner));
    *place = let->let.body;
    return visit(place, at);
}

static int visit_parts(Expr *expr, Position at) {
    Position inner = {at.depth + 1, at.repeated, at.pure},
             operand = {at.depth + 1, at.repeated && !diverges(expr), true};
    int lowest = performs_action(expr) ? IMPURE : CLOSED;
    switch (expr->kind) {
    case EXPR_VAR: return of_variable(expr->var);
    case EXPR_LAMBDA: return visit(&expr->lambda.body, (Position){inner.depth, true, false});
    case EXPR_CASE:
        operand.pure = !unboxed_alternative(expr);
        lowest = lower_of(lowest, visit(&expr->match.subject, operand));
        vec_each (alternative, expr->match.alternatives) lowest = lower_of(lowest, visit(&alternative->body, inner));
        return expr->match.otherwise ? lower_of(lowest, visit(&expr->match.otherwise, inner)) : lowest;
    case EXPR_APPLY: lowest = visit(&expr->function, operand); // fall through
    case EXPR_CONSTRUCT:
    case EXPR_PRIMITIVE:
        vec_each (argument, expr->arguments) lowest = lower_of(lowest, visit(argument, operand));
        return lowest;
    default: return CLOSED;
    }
}

static int visit(Expr **place, Position at) {
    note_depth(&depths, *place, at.depth);
    int before = candidates.count, lowest = (*place)->kind == EXPR_LET ? visit_let(place, at) : visit_parts(*place, at);
    bool is_constructor = (*place)->kind == EXPR_CONSTRUCT; // It stays a value, with its fields hoisted.
    if (lowest >= at.depth && at.repeated && at.pure && !is_constructor && is_work(place)) {
        candidates.count = before;
        vec_push(&candidates, place);
    }
    return lowest;
}

static void make_cache(Expr **place) {
    Var *cache = global_for_part(owner, *place);
    cache->is_cache = true;
    *place = core_var(cache);
}

void hoist_constants(Core *program) {
    var_table_clear(&depths);
    vec_each (global, program->globals) {
        owner = *global;
        vec_forget(&candidates);
        visit(&(*global)->definition, (Position){0, false, true});
        vec_each (candidate, candidates) make_cache(*candidate);
    }
    gather_globals(program);
}
