// occurrence.c: one walk that takes each `let`'s body before its value. So a dead value is never counted, and the walk
// knows how the value will be used: a λ that is called just once is no reason to fear repeated work.
//
// A use is in tail position, as seen from its binder, if both are in the same *region*: a new one starts at each
// argument, subject and λ. A join point's body continues the region of its binding.
#include "compiler/core/occurrence.h"

#include "compiler/core/inspect.h"

#include <limits.h>

// An alternative of a case that has several, or the body of a join point.
typedef struct Branch {
    struct Branch *outer;
    const Expr *fork;
    Expr **body;
    int depth, region, lambdas;
} Branch;

typedef struct {
    int region;
    int lambdas;   // How many enclosing λs may be called more than once.
    int delays;    // How many thunks and λs enclose it, and calls come before it.
    int arguments; // How many the result will be applied to.
    Branch *branch;
    bool out_of_order; // In a value that has sunk to a branch which the walk has left.
} Position;

// Of a local variable that is bound within the expression being analysed.
typedef struct {
    Position bound;
    int arity;     // Of the λ that it is bound to, or 0.
    int tail_uses; // Those with exactly that many arguments.
    Branch *last_use, *all_uses;
} Binder;

enum { FARTHEST = 32 }; // Branches that are more steps apart than this are taken to have nothing in common.

static VAR_TABLE(Binder) binders;
static int regions;
static bool counting_globals, sinking;

static void bind(Var *var, const Expr *value, Position at) {
    var->usage = (Usage){.in_branches = true, .fewest_arguments = INT_MAX};
    *var_entry(&binders, var) = (Binder){.bound = at, .arity = arity_of(value)};
}

// The innermost branch that holds both. `exclusive` is set if no path passes through both.
static Branch *common_branch(Branch *a, Branch *b, bool *exclusive) {
    *exclusive = false;
    for (int i = 0; a && b && i < FARTHEST; i++) {
        if (a == b) return a;
        *exclusive |= a->fork == b->fork;
        if (a->depth > b->depth)
            a = a->outer;
        else
            b = b->outer;
    }
    return NULL;
}

static void count_use(Usage *usage, int arity, int arguments, Position at) {
    usage->count++;
    usage->calls += arguments >= arity && arguments > 0;
    usage->examined |= arguments > 0;
    if (arguments + at.arguments < usage->fewest_arguments) usage->fewest_arguments = arguments + at.arguments;
}

static void use(Var *var, int arguments, Position at) {
    if (var->global && counting_globals) count_use(&var->usage, arity_of(var->definition), arguments, at);
    Binder *binder = var->global ? NULL : var_find(&binders, var);
    if (!binder) return;
    Usage *usage = &var->usage;
    bool exclusive;
    binder->all_uses = usage->count ? common_branch(binder->all_uses, at.branch, &exclusive) : at.branch;
    if (usage->count && usage->in_branches) {
        common_branch(binder->last_use, at.branch, &exclusive);
        usage->in_branches = exclusive && !at.out_of_order;
    }
    binder->last_use = at.branch;
    count_use(usage, binder->arity, arguments, at);
    usage->under_lambda |= at.lambdas > binder->bound.lambdas;
    usage->delayed |= at.delays > binder->bound.delays;
    binder->tail_uses += at.region == binder->bound.region && arguments == binder->arity;
}

static Position new_region(Position at, int arguments) {
    at.region = ++regions;
    at.arguments = arguments;
    return at;
}

static Position new_branch(Position at, const Expr *fork, Expr **body) {
    at.branch = NEW(Branch, at.branch, fork, body, at.branch ? at.branch->depth + 1 : 0, at.region, at.lambdas);
    return at;
}

static void visit(Expr **place, Position at);

static void visit_body(Expr *lambda, Position at) {
    vec_each (parameter, lambda->lambda.parameters) bind(*parameter, NULL, at);
    visit(&lambda->lambda.body, at);
}

static void visit_lambda(Expr *lambda, Position at) {
    int left = at.arguments - lambda->lambda.parameters.count;
    at.lambdas += left < 0;
    at.delays += left < 0;
    visit_body(lambda, new_region(at, left < 0 ? 0 : left));
}

static void visit_lazily(Expr **place, Position at, int arguments) {
    at.delays += !is_atom(*place) && (*place)->kind != EXPR_CONSTRUCT;
    visit(place, new_region(at, arguments));
}

static void make_join(Binding *binding) {
    binding->var->join = true;
    binding->var->evaluated = binding->var->is_cache = false;
    if (binding->value->kind != EXPR_LAMBDA) binding->value = join_lambda((Vars){0}, binding->value);
}

// Moves a `let` into the innermost branch of its own region that holds all its uses, and returns where it now is.
static Position sink(Expr **place, Branch *target, Position at) {
    while (target && target != at.branch && (target->region != at.region || target->lambdas != at.lambdas))
        target = target->outer;
    if (!sinking || !target || target == at.branch) return at;
    Expr *let = *place;
    *place = let->let.body;
    let->let.body = *target->body;
    *target->body = let;
    at.branch = target;
    at.out_of_order = true;
    return at;
}

static void visit_let(Expr **place, Position at) {
    Expr *let = *place;
    Binding *binding = let->let.bindings.items;
    Var *var = binding->var;
    bind(var, binding->value, at);
    visit(&let->let.body, at);
    const Binder *binder = var_entry(&binders, var);
    if (!var->usage.count) {
        *place = let->let.body;
        return;
    }
    if (binder->tail_uses == var->usage.count && (binding->value->kind == EXPR_LAMBDA || !is_value(binding->value)))
        make_join(binding);
    if (var->join) return visit_body(binding->value, new_branch(at, let, &binding->value->lambda.body));
    bool once = var->usage.in_branches && !var->usage.under_lambda;
    if (!must_stay_apart(*binding)) at = sink(place, binder->all_uses, at);
    visit_lazily(&binding->value, at, once ? var->usage.fewest_arguments : 0);
}

typedef struct {
    Bindings group;
    int calls;
} TailCalls;

static void count_tail_call(Expr **result, void *context) {
    TailCalls *tails = context;
    vec_each (binding, tails->group)
        tails->calls += head_of(*result) == binding->var && arguments_of(*result).count == arity_of(binding->value);
}

// Whether all the uses that a group makes of itself are full tail calls.
static bool is_loop(Bindings group, int inside_uses) {
    enum { LARGEST_LOOP = 16 };
    TailCalls tails = {group, 0};
    vec_each (binding, group)
        if (binding->value->kind != EXPR_LAMBDA || group.count > LARGEST_LOOP) return false;
    vec_each (binding, group) for_each_result(&binding->value->lambda.body, count_tail_call, &tails);
    return tails.calls == inside_uses;
}

static void rename_use(Expr **expr, void *context) {
    Var **names = context;
    if ((*expr)->kind == EXPR_VAR && (*expr)->var == names[0]) (*expr)->var = names[1];
    for_each_child(*expr, rename_use, names);
}

// letrec f = \x -> e   becomes   let f = \y -> join rec loop = \x -> e in loop y,   and f can then be inlined.
static void enclose_loop(Expr *let, Usage outside) {
    Binding *binding = let->let.bindings.items, loop = {copy_variable(binding->var), binding->value};
    Vars parameters = {0};
    vec_each (parameter, loop.value->lambda.parameters) {
        vec_push(&parameters, copy_variable(*parameter));
        parameters.items[parameters.count - 1]->usage = (Usage){.count = 1, .in_branches = true};
    }
    make_join(&loop);
    loop.var->usage = binding->var->usage;
    loop.var->usage.breaks_loop = true;
    rename_use(&loop.value, (Var *[]){binding->var, loop.var});
    Expr *start = core_apply(core_var(loop.var), variables_as_arguments(parameters));
    binding->value = core_lambda(parameters, core_letrec((Bindings){arena_copy(&loop, sizeof loop), 1, 1}, start));
    binding->var->usage = outside;
    let->let.recursive = false;
}

// One strongly connected group. A lone binding that turns out not to use itself becomes a plain `let`.
static void visit_group(Expr **place, Position at) {
    Expr *let = *place;
    Bindings group = let->let.bindings;
    vec_each (binding, group) bind(binding->var, binding->value, at);
    visit(&let->let.body, at);
    int outside_uses = 0, tail_uses = 0, inside_uses = 0;
    vec_each (binding, group) outside_uses += binding->var->usage.count;
    vec_each (binding, group) tail_uses += var_entry(&binders, binding->var)->tail_uses;
    if (!outside_uses) {
        *place = let->let.body;
        return;
    }
    Usage outside = group.items->var->usage;
    if (group.count == 1 && !is_join_let(let)) at = sink(place, var_entry(&binders, group.items->var)->all_uses, at);
    Position repeated = at;
    repeated.lambdas++;
    vec_each (binding, group) {
        if (binding->var->join)
            visit_body(binding->value, repeated);
        else
            visit_lazily(&binding->value, at, 0);
    }
    vec_each (binding, group) inside_uses += binding->var->usage.count;
    inside_uses -= outside_uses;
    let->let.recursive = inside_uses > 0 || group.count > 1; // A cycle may have run through dead code only.
    if (!let->let.recursive) return;
    let->let.bindings = break_loops(group);
    if (is_join_let(let) || !is_loop(group, inside_uses)) return;
    if (tail_uses == outside_uses)
        vec_each (binding, let->let.bindings) make_join(binding);
    else if (group.count == 1 && outside.count == 1 && outside.calls == 1)
        enclose_loop(let, outside);
}

// Returns whether there was anything to split.
static bool split_letrec(Expr **place) {
    Expr *let = *place;
    if (let->let.bindings.count == 1) return false;
    Groups groups = split_bindings(let->let.bindings);
    if (groups.count == 1) return false;
    *place = let->let.body;
    for (int i = groups.count - 1; i >= 0; i--) {
        *place = core_letrec(groups.items[i].bindings, *place);
        (*place)->let.recursive = groups.items[i].recursive;
    }
    return true;
}

static void visit_case(Expr *match, Position at) {
    Expr *subject = match->match.subject;
    visit(&match->match.subject, new_region(at, 0));
    if (subject->kind == EXPR_VAR && var_find(&binders, subject->var)) subject->var->usage.examined = true;
    bind(match->match.binder, NULL, at);
    at.delays += !is_atom(subject) && subject->kind != EXPR_PRIMITIVE;
    bool forks = branch_count(match) > 1;
    vec_each (alternative, match->match.alternatives) {
        vec_each (field, alternative->fields) bind(*field, NULL, at);
        visit(&alternative->body, forks ? new_branch(at, match, &alternative->body) : at);
    }
    if (match->match.otherwise)
        visit(&match->match.otherwise, forks ? new_branch(at, match, &match->match.otherwise) : at);
}

static void visit(Expr **place, Position at) {
    Expr *expr = *place;
    switch (expr->kind) {
    case EXPR_VAR: return use(expr->var, 0, at);
    case EXPR_LAMBDA: return visit_lambda(expr, at);
    case EXPR_APPLY:
        if (head_of(expr))
            use(head_of(expr), expr->arguments.count, at);
        else
            visit(&expr->function, new_region(at, at.arguments + expr->arguments.count));
        break;
    case EXPR_CONSTRUCT:
    case EXPR_PRIMITIVE: break;
    case EXPR_LET:
        if (!expr->let.recursive) return visit_let(place, at);
        return split_letrec(place) ? visit(place, at) : visit_group(place, at);
    case EXPR_CASE: return visit_case(expr, at);
    default: return;
    }
    vec_each (argument, expr->arguments) visit_lazily(argument, at, 0);
}

void analyse_occurrences(Expr **expr) {
    var_table_clear(&binders);
    regions = 0;
    visit(expr, (Position){0});
}

void analyse_program(Core *program, bool sink) {
    vec_each (global, program->globals) (*global)->usage = (Usage){.fewest_arguments = INT_MAX};
    program->main->usage = (Usage){.count = 1};
    counting_globals = true;
    sinking = sink;
    vec_each (global, program->globals) analyse_occurrences(&(*global)->definition);
    counting_globals = sinking = false;
}
