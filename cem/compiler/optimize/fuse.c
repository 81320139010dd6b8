// fuse.c: short-cut fusion; see passes.h.   foldr k z (build g)   is   g k z.
//
// A list function has two forms in the library: a plain one, and one written with `build` and `foldr`. The second is
// used only where it meets another, so a lone `map` stays a call.
#include "compiler/core/inspect.h"
#include "compiler/core/prepare.h"
#include "compiler/optimize/passes.h"

static const Core *fusing;

static bool is_call_to(const Expr *expr, const Var *function, int count) {
    return expr->kind == EXPR_APPLY && head_of(expr) == function && expr->arguments.count >= count;
}

// The λ of the fused form of a call's function, if the call gives it all its arguments. Copying one that refines types
// would bring that into its callers.
static Expr *fused_form(const Expr *call) {
    const Var *head = call->kind == EXPR_APPLY ? head_of(call) : NULL;
    Expr *lambda = head && head->fused && !head->fused->refines ? lambda_of(head->fused) : NULL;
    return lambda && lambda->lambda.parameters.count <= call->arguments.count ? lambda : NULL;
}

// The one part of an expression that gives its result, or NULL.
static Expr **only_result(Expr *expr) {
    if (expr->kind == EXPR_LET && !is_join_let(expr)) return &expr->let.body;
    if (expr->kind == EXPR_CASE && !expr->match.alternatives.count && expr->match.otherwise)
        return &expr->match.otherwise;
    if (expr->kind == EXPR_CASE && expr->match.alternatives.count == 1 && !expr->match.otherwise)
        return &expr->match.alternatives.items->body;
    bool is_redex = expr->kind == EXPR_APPLY && expr->function->kind == EXPR_LAMBDA;
    return is_redex && expr->function->lambda.parameters.count == expr->arguments.count ? &expr->function->lambda.body
                                                                                        : NULL;
}

static bool is_nil(const Expr *expr) { return expr->kind == EXPR_CONSTRUCT && !expr->arguments.count; }

static bool is_singleton(const Expr *expr) {
    return expr->kind == EXPR_CONSTRUCT && expr->arguments.count == 2 && is_nil(expr->arguments.items[1]);
}

// Counts the places that would use the consumer's step, or gives a large number if one of them is no producer.
static int producers(Expr *expr) {
    enum { NOT_A_PRODUCER = 1000 };
    if (only_result(expr)) return producers(*only_result(expr));
    if (is_call_to(expr, fusing->build, 1) || is_singleton(expr)) return 1;
    if (fused_form(expr)) return producers(fused_form(expr)->lambda.body);
    if (is_nil(expr) || diverges(expr)) return 0;
    if (expr->kind != EXPR_CASE) return NOT_A_PRODUCER;
    int count = expr->match.otherwise ? producers(expr->match.otherwise) : 0;
    vec_each (alternative, expr->match.alternatives) count += count < NOT_A_PRODUCER ? producers(alternative->body) : 0;
    return count;
}

// With more than one, the step would have to be shared, and so called and not inlined.
static bool is_producer(Expr *expr) { return producers(expr) <= 1; }

static void unfold(Expr *call);

// What folding the list of a producer comes to.
static Expr *feed(Expr *producer, Var *step, Var *end) {
    if (fused_form(producer)) unfold(producer);
    if (only_result(producer)) {
        *only_result(producer) = feed(*only_result(producer), step, end);
    } else if (producer->kind == EXPR_CASE) {
        vec_each (alternative, producer->match.alternatives) alternative->body = feed(alternative->body, step, end);
        if (producer->match.otherwise) producer->match.otherwise = feed(producer->match.otherwise, step, end);
    } else if (is_call_to(producer, fusing->build, 1)) {
        return core_apply(producer->arguments.items[0], EXPRS(core_var(step), core_var(end)));
    } else if (producer->kind == EXPR_CONSTRUCT) {
        return is_nil(producer) ? core_var(end)
                                : core_apply(core_var(step), EXPRS(producer->arguments.items[0], core_var(end)));
    }
    return producer;
}

static Expr *fuse_fold(Expr *fold) {
    Exprs arguments = fold->arguments;
    Var *step = core_local("step"), *end = core_local("end");
    Expr *fed = core_apply(feed(arguments.items[2], step, end), vec_from(arguments, 3));
    return core_let(step, arguments.items[0], core_let(end, arguments.items[1], fed));
}

typedef struct {
    const Var *list;
    Expr **fold;
} Search;

static void find_fold(Expr **place, void *context) {
    Search *search = context;
    if (is_call_to(*place, fusing->foldr, 3) && is_variable((*place)->arguments.items[2], search->list))
        search->fold = place;
    for_each_child(*place, find_fold, search);
}

// Where a fused form folds its parameter at `index`, or NULL. That is the parameter's only use.
static Expr **fold_of_parameter(Expr *lambda, int index) {
    Search search = {lambda->lambda.parameters.items[index], NULL};
    find_fold(&lambda->lambda.body, &search);
    return search.fold;
}

static bool consumes_producer(Expr *call, Expr *lambda, int index) {
    return fold_of_parameter(lambda, index) && is_producer(call->arguments.items[index]);
}

// Replaces the call's function by its fused form, into which each producer among the arguments is fed.
static void unfold(Expr *call) {
    call->function = copy_expression(fused_form(call));
    for (int i = 0; i < call->function->lambda.parameters.count; i++) {
        if (!consumes_producer(call, call->function, i)) continue;
        Expr **fold = fold_of_parameter(call->function, i);
        (*fold)->arguments.items[2] = call->arguments.items[i];
        call->arguments.items[i] = unit_value();
        *fold = fuse_fold(*fold);
    }
}

static void visit(Expr **place, void *unused) {
    Expr *expr = *place, *lambda = fused_form(expr);
    for_each_child(expr, visit, unused);
    if (is_call_to(expr, fusing->foldr, 3) && is_producer(expr->arguments.items[2])) *place = fuse_fold(expr);
    for (int i = 0; lambda && i < lambda->lambda.parameters.count; i++)
        if (consumes_producer(expr, lambda, i)) return unfold(expr);
}

void fuse(Core *program) {
    fusing = program;
    if (!program->build) return;
    vec_each (global, program->globals) visit(&(*global)->definition, NULL);
    gather_globals(program);
}
