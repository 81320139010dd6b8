// invariants.c: λ-hoisting; see passes.h.
//
//     filter (\x -> member x (fromList ys)) xs     becomes     let set = fromList ys in filter (\x -> member x set) xs
#include "compiler/core/inspect.h"
#include "compiler/optimize/loops.h"
#include "compiler/optimize/passes.h"

#include <limits.h>

// A place just outside a function that may be called many times. The outermost is the top level, at depth 0.
typedef struct Site {
    struct Site *outer;
    int depth;
    Exprs hoisted; // `let`s with no body yet.
} Site;

typedef struct {
    int depth;
    Site *site; // The nearest. NULL where nothing repeats.
} Position;

static const Core *program;
static const Var *owner; // The global being worked on.
static Site top_level;
static Depths depths;
static VarSet numbers;             // The variables that some primitive uses as a number.
static VarSet inside;              // Those that the expression being searched binds itself.
static VAR_TABLE(Var *) originals; // From the binder of a case to the variable that it evaluates.
static int64_t patience;           // Nested candidates are each searched in full, so that has a bound.

static Var *original(Var *var) {
    Var **subject = var_find(&originals, var);
    return subject ? *subject : var;
}

typedef struct {
    int limit;   // The search ends at a variable from this depth on.
    int deepest; // Of the variables that it takes from outside.
} Dependence;

static void add_to_set(Var *var, void *set) { var_set_put(set, var, true); }

static void find_dependence(Expr **place, void *context) {
    Dependence *dependence = context;
    Expr *expr = *place;
    if (--patience < 0) dependence->deepest = INT_MAX;
    if (dependence->deepest >= dependence->limit) return;
    if (expr->kind == EXPR_VAR && !expr->var->global && !var_set_has(&inside, expr->var)) {
        const Var *var = original(expr->var);
        if (!var->global && depth_of(&depths, var) > dependence->deepest) dependence->deepest = depth_of(&depths, var);
    }
    for_each_binder(expr, add_to_set, &inside);
    for_each_child(expr, find_dependence, dependence);
}

// The outermost site that has all its variables in scope, or NULL.
static Site *destination(Expr *expr, Site *site) {
    var_table_clear(&inside);
    Dependence dependence = {site->depth ? site->depth : 1, 0};
    find_dependence(&expr, &dependence);
    if (dependence.deepest >= dependence.limit) return NULL;
    if (!dependence.deepest && !program->untyped) return &top_level;
    while (site->outer && dependence.deepest < site->outer->depth) site = site->outer;
    return site;
}

// A function would gain nothing, and would stop being known to its callers.
static bool is_worth_sharing(Expr *expr, bool is_number) {
    if (is_number && expr->kind == EXPR_APPLY) return true;
    if (program->untyped || is_value(expr) || expr->kind == EXPR_CONSTRUCT || diverges(expr)) return false;
    const Var *head = head_of(expr);
    if (head && arguments_of(expr).count < arity_of(lambda_of(head->fused ? head->fused : head))) return false;
    return !is_atom(expr) && may_loop(program, expr);
}

// Outside the function, a variable that it had evaluated goes by its first name again.
static void restore_names(Expr **place, void *unused) {
    if ((*place)->kind == EXPR_VAR) (*place)->var = original((*place)->var);
    for_each_child(*place, restore_names, unused);
}

static void visit(Expr **place, Position at);

// Returns whether it has moved the value, which `var` then names.
static bool hoist(Var *var, Expr *value, bool is_number, Position at) {
    Site *site = at.site && is_worth_sharing(value, is_number) ? destination(value, at.site) : NULL;
    if (!site) return false;
    restore_names(&value, NULL);
    visit(&value, (Position){at.depth, site->outer});
    var->is_cache = !is_number;
    // Failing counts as using it, so it could come to run before the test for a divisor of 0 that it has left behind.
    var->stays_lazy = is_number && !program->untyped;
    Expr *let = core_let(var, value, NULL);
    note_depth(&depths, let, site->depth - 1);
    if (site == &top_level)
        make_global(var, owner->name, owner, value);
    else
        vec_push(&site->hoisted, let);
    return true;
}

// An expression whose result is an ordinary value. The end of a function might be that of an action, and so is none.
static void visit_operand(Expr **place, bool is_number, Position at) {
    Var *var = core_local("invariant");
    if (hoist(var, *place, is_number, at))
        *place = core_var(var);
    else
        visit(place, at);
}

static bool repeats(const Expr *lambda) {
    vec_each (parameter, lambda->lambda.parameters)
        if (!(*parameter)->one_shot) return true;
    return false;
}

static void visit_case(Expr *match, Position at) {
    Expr **subject = &match->match.subject;
    Position inner = {at.depth + 1, at.site};
    if ((*subject)->kind == EXPR_VAR) {
        Var *first = original((*subject)->var);
        *var_entry(&originals, match->match.binder) = first;
    }
    vec_each (alternative, match->match.alternatives) visit(&alternative->body, inner);
    if (match->match.otherwise) visit(&match->match.otherwise, inner);
    if (unboxed_alternative(match))
        visit(subject, inner);
    else
        visit_operand(subject, var_set_has(&numbers, match->match.binder), inner);
}

static void visit_let(Expr **place, Position at, Site *here) {
    Expr *let = *place;
    Position inner = {at.depth + 1, at.site};
    Binding *first = let->let.bindings.items;
    if (!let->let.recursive && !first->var->join && hoist(first->var, first->value, false, inner)) {
        *place = let->let.body;
        return visit(place, at);
    }
    vec_each (binding, let->let.bindings) {
        bool is_site = binding->var->join ? let->let.recursive : arity_of(binding->value) && repeats(binding->value);
        visit(&binding->value, is_site ? (Position){inner.depth, here} : inner);
    }
    visit(&let->let.body, inner);
}

// A λ program has tested each operand. In Haskell one use speaks for the variable, unless types are refined.
static void note_numbers(const Expr *prim) {
    if (owner->refines && !program->untyped) return;
    for (int i = 0; i < prim->arguments.count; i++) {
        const Expr *operand = prim->arguments.items[i];
        char letter = prim->primitive->signature[i];
        if (operand->kind == EXPR_VAR && (letter == 'i' || letter == 'd' || prim->primitive->id == PRIM_IS_SCALAR))
            var_set_put(&numbers, operand->var, true);
    }
}

static void visit_arguments(Expr *expr, Position at, Site *here) {
    if (expr->kind == EXPR_PRIMITIVE) note_numbers(expr);
    if (expr->kind == EXPR_APPLY) visit(&expr->function, at);
    vec_each (argument, expr->arguments) {
        if ((*argument)->kind == EXPR_LAMBDA && repeats(*argument))
            visit(argument, (Position){at.depth, here});
        else if (!is_atom(*argument))
            visit_operand(argument, false, at);
    }
}

// A λ that is a result has no site of its own: work put before it would stop its function from taking more arguments.
static void visit(Expr **place, Position at) {
    Expr *expr = *place;
    if (is_atom(expr) || diverges(expr)) return;
    Site here = {at.site, at.depth, {0}};
    note_depth(&depths, expr, at.depth);
    if (expr->kind == EXPR_LAMBDA) {
        bool first_to_repeat = !at.site && !program->untyped && repeats(expr);
        visit(&expr->lambda.body, (Position){at.depth + 1, first_to_repeat ? &top_level : at.site});
    } else if (expr->kind == EXPR_CASE) {
        visit_case(expr, at);
    } else if (expr->kind == EXPR_LET) {
        visit_let(place, at, &here);
    } else {
        visit_arguments(expr, at, &here);
    }
    *place = wrap_in_lets(here.hoisted, *place);
}

void hoist_invariants(Core *whole) {
    enum { SEARCHES_OF_EACH_PART = 50 };
    var_table_clear(&depths);
    var_table_clear(&numbers);
    program = whole;
    var_table_clear(&originals);
    vec_each (global, program->globals) {
        owner = *global;
        patience = (int64_t)SEARCHES_OF_EACH_PART * size_of((*global)->definition, INT_MAX);
        visit(&(*global)->definition, (Position){1, NULL});
    }
    gather_globals(whole);
}
