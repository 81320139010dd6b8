// pack.c: keeps the number of live variables small; see passes.h.
//
//     e     becomes     case Pack x1 ... x64 of pack -> e,     with     case pack of Pack y1 ... y64 -> y7     for x7
#include "compiler/codegen/passes.h"
#include "compiler/core/inspect.h"

enum { MOST_LOOSE = 160, PACK_FIELDS = 64 };

typedef VEC(int) Numbers;

// What is known of a local variable. Expressions are numbered in the order of the walk.
typedef struct {
    Numbers uses; // Those that the walk has yet to reach.
    Var *pack;    // In the part being walked, it is a field of this.
    int field;
} Facts;

// The variables in scope that are not packed, newest first. Some may be dead.
typedef struct Loose {
    Var *var;
    struct Loose *next;
    int count;
} Loose;

static VAR_TABLE(Facts) all_facts;
static const Constructor *pack_constructor;
static Numbers ends; // For each expression, the number of the first one after all its parts.
static int next_number;

static Facts *facts(const Var *var) { return var_entry(&all_facts, var); }

// It also cuts the longest λs, so that packing can come between their parameters.
static void number_parts(Expr **place, void *is_join) {
    Expr *expr = *place;
    if (!is_join && arity_of(expr) > MOST_LOOSE) limit_parameters(expr, PACK_FIELDS);
    int number = ends.count;
    vec_push(&ends, 0);
    if (expr->kind == EXPR_VAR && !expr->var->global) vec_push(&facts(expr->var)->uses, number);
    for_each_child(expr, number_parts, is_join_let(expr) ? expr : NULL);
    ends.items[number] = ends.count;
}

static bool is_used_in_next_expression(const Var *var) {
    Numbers uses = facts(var)->uses;
    return uses.count && uses.items[0] < ends.items[next_number];
}

static void add_loose(Var *var, void *context) {
    Loose **list = context;
    if (is_used_in_next_expression(var)) *list = NEW(Loose, var, *list, *list ? (*list)->count + 1 : 1);
}

static Expr *selection(const Var *var) {
    Vars fields = {0};
    while (fields.count < PACK_FIELDS) vec_push(&fields, core_local(var->name));
    return take_apart(core_var(facts(var)->pack), pack_constructor, fields, core_var(fields.items[facts(var)->field]));
}

static void visit(Expr **place, void *loose);

// The part of an expression in which new variables are in scope. If those make too many, the dead ones are dropped,
// and then if need be the oldest are packed.
static void visit_scope(Expr **place, Loose *loose) {
    if (!loose || loose->count < MOST_LOOSE || is_atom(*place)) return visit(place, loose);
    Vars live = {0};
    for (; loose; loose = loose->next)
        if (is_used_in_next_expression(loose->var)) vec_push(&live, loose->var);
    int kept = live.count < MOST_LOOSE - PACK_FIELDS / 2 ? live.count : live.count - PACK_FIELDS;
    for (int i = kept - 1; i >= 0; i--) add_loose(live.items[i], &loose);
    if (kept == live.count) return visit(place, loose);

    Vars packed = vec_from(live, kept);
    Var *pack = core_local("pack");
    for (int i = 0; i < PACK_FIELDS; i++) {
        facts(packed.items[i])->pack = pack;
        facts(packed.items[i])->field = i;
    }
    visit_scope(place, loose);
    vec_each (var, packed) facts(*var)->pack = NULL;
    // After a `let`, the code generator would still follow each field by itself.
    *place = core_force(core_construct(pack_constructor, variables_as_arguments(packed)), pack, *place);
}

// A function or a join point is never packed, for its calls must stay known.
static void visit_let(Expr *let, Loose *loose) {
    vec_each (binding, let->let.bindings) visit(&binding->value, loose);
    vec_each (binding, let->let.bindings)
        if (binding->value->kind != EXPR_LAMBDA) add_loose(binding->var, &loose);
    visit_scope(&let->let.body, loose);
}

static void visit_case(Expr *match, Loose *loose) {
    visit(&match->match.subject, loose);
    vec_each (alternative, match->match.alternatives) {
        Loose *inside = loose;
        add_loose(match->match.binder, &inside);
        vec_each (field, alternative->fields) add_loose(*field, &inside);
        visit_scope(&alternative->body, inside);
    }
    if (!match->match.otherwise) return;
    add_loose(match->match.binder, &loose);
    visit_scope(&match->match.otherwise, loose);
}

static void visit(Expr **place, void *context) {
    Loose *loose = context;
    Expr *expr = *place;
    next_number++;
    switch (expr->kind) {
    case EXPR_VAR:
        if (expr->var->global) return;
        facts(expr->var)->uses = vec_from(facts(expr->var)->uses, 1);
        if (facts(expr->var)->pack) *place = selection(expr->var);
        return;
    case EXPR_LAMBDA: for_each_binder(expr, add_loose, &loose); return visit_scope(&expr->lambda.body, loose);
    case EXPR_LET: return visit_let(expr, loose);
    case EXPR_CASE: return visit_case(expr, loose);
    default: return for_each_child(expr, visit, loose);
    }
}

void pack_variables(Core *program) {
    pack_constructor = core_add_constructor(core_data_type("Pack"), "Pack", PACK_FIELDS, NULL);
    vec_forget(&ends);
    vec_each (global, program->globals) {
        var_table_clear(&all_facts);
        ends.count = next_number = 0;
        number_parts(&(*global)->definition, NULL);
        visit(&(*global)->definition, NULL);
    }
}
