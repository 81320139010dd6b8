// invariants.c: λ-hoisting of numbers; see passes.h.
//
//     map (\x -> x / sum xs) xs     becomes     let total = sum xs in map (\x -> x / total) xs
#include "compiler/core/inspect.h"
#include "compiler/optimize/passes.h"

// A place just outside a function that may be called many times.
typedef struct Site {
    struct Site *outer;
    int depth;
    Exprs hoisted; // `let`s with no body yet.
} Site;

static unsigned number; // The stamp of a variable that some primitive uses as a number.

typedef struct {
    int depth;   // Of the expression that is asked about.
    int deepest; // Of the variables that it takes from outside.
} Dependence;

static void note_dependence(Var *var, void *context) {
    Dependence *dependence = context;
    int depth = depth_of(var);
    if (depth < dependence->depth && depth > dependence->deepest) dependence->deepest = depth;
}

// Only a call can be long enough to be worth a thunk.
static void hoist(Expr **subject, int depth, Site *site) {
    if (!site || (*subject)->kind != EXPR_APPLY) return;
    Dependence dependence = {depth, 0};
    for_each_use(*subject, note_dependence, &dependence);
    if (dependence.deepest >= site->depth) return;
    while (site->outer && dependence.deepest < site->outer->depth) site = site->outer;
    Var *invariant = core_local("invariant");
    Expr *let = core_let(invariant, *subject, NULL);
    note_depth(let, site->depth - 1);
    vec_push(&site->hoisted, let);
    *subject = core_var(invariant);
}

static void visit(Expr **place, int depth, Site *site);

static void visit_case(Expr *match, int depth, Site *site) {
    visit(&match->match.subject, depth, site);
    vec_each (alternative, match->match.alternatives) visit(&alternative->body, depth + 1, site);
    if (match->match.otherwise) visit(&match->match.otherwise, depth + 1, site);
    if (match->match.binder->stamp == number) hoist(&match->match.subject, depth, site);
}

static void note_numbers(const Expr *prim) {
    for (int i = 0; i < prim->arguments.count; i++) {
        const Expr *operand = prim->arguments.items[i];
        char letter = prim->primitive->signature[i];
        if (operand->kind == EXPR_VAR && (letter == 'i' || letter == 'd' || prim->primitive->id == PRIM_IS_SCALAR))
            operand->var->stamp = number;
    }
}

// A λ that is a result is no site: work put before it would stop its function from taking more arguments.
static void visit(Expr **place, int depth, Site *site) {
    Expr *expr = *place;
    Site here = {site, depth, {0}};
    note_depth(expr, depth);
    if (expr->kind == EXPR_CASE) return visit_case(expr, depth, site);
    if (expr->kind == EXPR_LAMBDA) {
        visit(&expr->lambda.body, depth + 1, site);
    } else if (expr->kind == EXPR_LET) {
        vec_each (binding, expr->let.bindings) {
            bool repeats = binding->value->kind == EXPR_LAMBDA && (expr->let.recursive || !binding->var->join);
            visit(&binding->value, depth + 1, repeats ? &here : site);
        }
        visit(&expr->let.body, depth + 1, site);
    } else if (!is_atom(expr)) {
        if (expr->kind == EXPR_PRIMITIVE) note_numbers(expr);
        if (expr->kind == EXPR_APPLY) visit(&expr->function, depth, site);
        vec_each (argument, expr->arguments) visit(argument, depth, (*argument)->kind == EXPR_LAMBDA ? &here : site);
    }
    *place = wrap_in_lets(here.hoisted, *place);
}

void hoist_invariants(Core *program) {
    number = new_stamp();
    vec_each (global, program->globals) visit(&(*global)->definition, 1, NULL);
}
