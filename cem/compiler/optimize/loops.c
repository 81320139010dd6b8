#include "compiler/optimize/loops.h"

#include "compiler/core/inspect.h"
#include "compiler/optimize/guards.h"

enum { PATIENCE = 500 }; // Anything with more parts is taken to loop.

typedef struct {
    const Core *program;
    int patience;
    bool producing; // Within the argument of `build`.
    bool found;
} Search;

static VarSet looping;

bool function_loops(const Var *function) { return var_set_has(&looping, function); }

void note_loops(const Var *function, bool loops) { var_set_put(&looping, function, loops); }

// A call of `build`, a fold whose step is a constructor, or a function that is defined as one of those.
static bool is_producer(const Core *program, const Expr *call) {
    const Var *head = head_of(call);
    if (!head) return false;
    if (head->fused) return lambda_of(head->fused) && is_producer(program, lambda_of(head->fused)->lambda.body);
    if (head != program->foldr || call->kind != EXPR_APPLY) return head == program->build;
    const Expr *step = call->arguments.items[0];
    if (step->kind == EXPR_VAR) step = lambda_of(step->var);
    return arity_of(step) && step->lambda.body->kind == EXPR_CONSTRUCT;
}

static bool is_loop(const Core *program, const Var *function, bool producing) {
    if (function == program->foldr) return !producing;
    if (!lambda_of(function)) return false;
    return function->fused || function_loops(function) ||
           (function->usage.breaks_loop && (function->global || !producing));
}

static void search_in(Expr **place, void *context) {
    Search *search = context;
    Expr *expr = *place;
    search->found |= --search->patience < 0;
    if (search->found || diverges(expr) || is_guard(expr)) return;
    const Var *head = head_of(expr);
    if (!head) return for_each_child(expr, search_in, search);
    bool was_producing = search->producing;
    search->found = !is_producer(search->program, expr) && is_loop(search->program, head, was_producing);
    search->producing |= head == search->program->build;
    vec_each (argument, arguments_of(expr)) search_in(argument, search);
    search->producing = was_producing;
}

bool may_loop(const Core *program, Expr *expr) {
    Search search = {program, .patience = PATIENCE};
    search_in(&expr, &search);
    return search.found;
}
