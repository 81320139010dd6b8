// occurrence.c: one walk that takes each `let`'s body before its value, so that a dead value is never counted.
//
// A use is in tail position, as seen from its binder, if both are in the same *region*: a new one starts at each
// argument, subject and λ. A join point's body continues the region of its binding. That is only known once the
// binding's uses have been seen, and for a recursive one not until its own body has, so those are looked at twice.
#include "compiler/core/occurrence.h"

#include "compiler/core/inspect.h"

typedef struct Branch {
    struct Branch *outer;
    const Expr *match;
    int depth;
} Branch;

typedef struct {
    int region;
    int lambdas; // How many enclosing λs may be called more than once.
    Branch *branch;
} Position;

// A local variable's note.
typedef struct {
    Position bound;
    int arity;     // Of the λ that it is bound to, or 0.
    int tail_uses; // Those with exactly that many arguments.
    Branch *last_use;
} Binder;

static unsigned stamp;
static int regions;

static void bind(Var *var, const Expr *value, Position at) {
    var->usage = (Usage){.in_branches = true};
    var->stamp = stamp;
    var->note = NEW(Binder, at, value && value->kind == EXPR_LAMBDA ? value->lambda.parameters.count : 0, 0, NULL);
}

// Whether no path passes through both. It may say no when they are far apart.
static bool exclusive(const Branch *a, const Branch *b) {
    enum { FARTHEST = 32 };
    for (int i = 0; a && b && a != b && i < FARTHEST; i++) {
        if (a->match == b->match) return true;
        if (a->depth > b->depth)
            a = a->outer;
        else
            b = b->outer;
    }
    return false;
}

static void use(Var *var, int arguments, bool examined, Position at) {
    if (var->global || var->stamp != stamp) return;
    Binder *binder = var->note;
    Usage *usage = &var->usage;
    if (usage->count++ && usage->in_branches) usage->in_branches = exclusive(binder->last_use, at.branch);
    binder->last_use = at.branch;
    usage->calls += arguments >= binder->arity && (arguments > 0 || var->join);
    usage->under_lambda |= at.lambdas > binder->bound.lambdas;
    usage->examined |= examined || arguments > 0;
    binder->tail_uses += at.region == binder->bound.region && arguments == binder->arity;
}

static Position new_region(Position at) {
    at.region = ++regions;
    return at;
}

static void visit(Expr **place, Position at);

static void visit_body(Expr *lambda, Position at) {
    vec_each (parameter, lambda->lambda.parameters) bind(*parameter, NULL, at);
    visit(&lambda->lambda.body, at);
}

static bool all_uses_are_tails(const Var *var) { return ((Binder *)var->note)->tail_uses == var->usage.count; }

static void visit_let(Expr **place, Position at) {
    Expr *let = *place;
    Binding *binding = let->let.bindings.items;
    Var *var = binding->var;
    bind(var, binding->value, at);
    visit(&let->let.body, at);
    if (!var->usage.count) {
        *place = let->let.body;
        return;
    }
    if (!var->join && all_uses_are_tails(var) && (binding->value->kind == EXPR_LAMBDA || !is_value(binding->value))) {
        var->join = true;
        var->evaluated = false;
        var->usage.calls = var->usage.count;
        if (binding->value->kind != EXPR_LAMBDA) binding->value = join_lambda((Vars){0}, binding->value);
    }
    if (var->join)
        visit_body(binding->value, at);
    else
        visit(&binding->value, new_region(at));
}

typedef struct {
    const Bindings *group;
    int calls;
} TailCalls;

// Counts the full calls of the group's members that are in tail position, through join points too.
static void count_tail_calls(const Expr *expr, TailCalls *tails) {
    if (expr->kind == EXPR_LET) {
        vec_each (binding, expr->let.bindings)
            if (binding->var->join) count_tail_calls(binding->value->lambda.body, tails);
        count_tail_calls(expr->let.body, tails);
    } else if (expr->kind == EXPR_CASE) {
        vec_each (alternative, expr->match.alternatives) count_tail_calls(alternative->body, tails);
        if (expr->match.otherwise) count_tail_calls(expr->match.otherwise, tails);
    } else if (expr->kind == EXPR_APPLY) {
        vec_each (binding, *tails->group)
            tails->calls +=
                head_of(expr) == binding->var && expr->arguments.count == binding->value->lambda.parameters.count;
    }
}

// Whether the group is a loop. If it is, tail calls to outer names within it are found by the next analysis.
static bool is_loop(const Expr *let) {
    enum { LARGEST_LOOP = 16 };
    TailCalls tails = {&let->let.bindings, 0};
    int other_uses = 0;
    vec_each (binding, let->let.bindings) {
        if (binding->value->kind != EXPR_LAMBDA || let->let.bindings.count > LARGEST_LOOP) return false;
        other_uses += binding->var->usage.count - ((Binder *)binding->var->note)->tail_uses;
    }
    vec_each (binding, let->let.bindings) count_tail_calls(binding->value->lambda.body, &tails);
    return tails.calls == other_uses;
}

static int total_uses(Bindings bindings) {
    int count = 0;
    vec_each (binding, bindings) count += binding->var->usage.count;
    return count;
}

// One strongly connected group. A lone binding that turns out not to use itself becomes a plain `let`.
static void visit_group(Expr **place, Position at) {
    Expr *let = *place;
    vec_each (binding, let->let.bindings) bind(binding->var, binding->value, at);
    visit(&let->let.body, at);
    int outside_uses = total_uses(let->let.bindings);
    if (!outside_uses) {
        *place = let->let.body;
        return;
    }
    Position repeated = {at.region, at.lambdas + 1, at.branch};
    vec_each (binding, let->let.bindings) {
        if (binding->var->join)
            visit_body(binding->value, repeated);
        else
            visit(&binding->value, new_region(at));
    }
    if (!is_join_let(let) && is_loop(let))
        vec_each (binding, let->let.bindings) {
            binding->var->join = true;
            binding->var->evaluated = false;
        }
    let->let.recursive = let->let.bindings.count > 1 || total_uses(let->let.bindings) > outside_uses;
    if (let->let.recursive) let->let.bindings = break_loops(let->let.bindings);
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
    Expr **subject = &match->match.subject;
    if ((*subject)->kind == EXPR_VAR)
        use((*subject)->var, 0, true, new_region(at));
    else
        visit(subject, new_region(at));
    bind(match->match.binder, NULL, at);
    bool forks = match->match.alternatives.count + !!match->match.otherwise > 1;
    Branch branch = {at.branch, match, at.branch ? at.branch->depth + 1 : 0};
    vec_each (alternative, match->match.alternatives) {
        if (forks) at.branch = arena_copy(&branch, sizeof branch);
        vec_each (field, alternative->fields) bind(*field, NULL, at);
        visit(&alternative->body, at);
    }
    if (forks) at.branch = arena_copy(&branch, sizeof branch);
    if (match->match.otherwise) visit(&match->match.otherwise, at);
}

static void visit_apply(Expr *call, Position at) {
    Expr *function = call->function;
    if (function->kind == EXPR_VAR)
        use(function->var, call->arguments.count, true, at);
    else if (function->kind == EXPR_LAMBDA && function->lambda.parameters.count <= call->arguments.count)
        visit_body(function, new_region(at)); // It is called once, here.
    else
        visit(&call->function, new_region(at));
}

static bool is_one_shot(const Expr *lambda) { return lambda->lambda.parameters.items[0]->one_shot; }

static void visit(Expr **place, Position at) {
    Expr *expr = *place;
    switch (expr->kind) {
    case EXPR_VAR: use(expr->var, 0, false, at); break;
    case EXPR_LAMBDA:
        at.lambdas += !is_one_shot(expr);
        visit_body(expr, new_region(at));
        break;
    case EXPR_APPLY: visit_apply(expr, at); // fall through
    case EXPR_CONSTRUCT:
    case EXPR_PRIMITIVE:
        vec_each (argument, expr->arguments) visit(argument, new_region(at));
        break;
    case EXPR_LET:
        if (!expr->let.recursive)
            visit_let(place, at);
        else if (split_letrec(place))
            visit(place, at);
        else
            visit_group(place, at);
        break;
    case EXPR_CASE: visit_case(expr, at); break;
    default: break;
    }
}

void analyse_occurrences(Expr **expr) {
    stamp = new_stamp();
    regions = 0;
    visit(expr, (Position){0});
}
