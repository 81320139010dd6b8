// invariants.c: λ-hoisting of numbers; see passes.h.
//
//     map (\x -> x / sum xs) xs     becomes     let total = sum xs in map (\x -> x / total) xs
#include "compiler/core/inspect.h"
#include "compiler/optimize/passes.h"

// A place just outside a function that may be called many times.
typedef struct Site {
    struct Site *outer;
    int depth;
    Bindings hoisted;
} Site;

// A local variable's note.
typedef struct {
    int depth;
    bool is_number; // Some primitive uses it as one.
} Binder;

typedef struct {
    int depth;   // Of the expression that is asked about.
    int deepest; // Of the variables that it takes from outside.
} Dependence;

static void bind_all(Vars vars, int depth) {
    vec_each (var, vars) (*var)->note = NEW(Binder, depth, false);
}

static void note_dependence(Var *var, void *context) {
    Dependence *dependence = context;
    int depth = var->global ? 0 : ((Binder *)var->note)->depth;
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
    bind_all(VARS(invariant), site->depth - 1);
    vec_push(&site->hoisted, (Binding){invariant, *subject});
    *subject = core_var(invariant);
}

static void visit(Expr **place, int depth, Site *site);

static void visit_case(Expr *match, int depth, Site *site) {
    visit(&match->match.subject, depth, site);
    bind_all(VARS(match->match.binder), depth);
    vec_each (alternative, match->match.alternatives) {
        bind_all(alternative->fields, depth);
        visit(&alternative->body, depth + 1, site);
    }
    if (match->match.otherwise) visit(&match->match.otherwise, depth + 1, site);
    if (((Binder *)match->match.binder->note)->is_number) hoist(&match->match.subject, depth, site);
}

static void note_numbers(const Expr *prim) {
    for (int i = 0; i < prim->arguments.count; i++) {
        const Expr *operand = prim->arguments.items[i];
        char letter = prim->primitive->signature[i];
        if (operand->kind == EXPR_VAR && !operand->var->global &&
            (letter == 'i' || letter == 'd' || prim->primitive->id == PRIM_IS_SCALAR))
            ((Binder *)operand->var->note)->is_number = true;
    }
}

// A λ that is a result is no site: work put before it would stop its function from taking more arguments.
static void visit(Expr **place, int depth, Site *site) {
    Expr *expr = *place;
    Site here = {site, depth, {0}};
    if (expr->kind == EXPR_CASE) return visit_case(expr, depth, site);
    if (expr->kind == EXPR_LAMBDA) {
        bind_all(expr->lambda.parameters, depth);
        visit(&expr->lambda.body, depth + 1, site);
    } else if (expr->kind == EXPR_LET) {
        vec_each (binding, expr->let.bindings) bind_all(VARS(binding->var), depth);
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
    for (int i = here.hoisted.count - 1; i >= 0; i--)
        *place = core_let(here.hoisted.items[i].var, here.hoisted.items[i].value, *place);
}

void hoist_invariants(Core *program) {
    vec_each (global, program->globals) visit(&(*global)->definition, 1, NULL);
}
