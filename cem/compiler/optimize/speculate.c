// speculate.c: cheap eagerness; see passes.h. A few instructions that cannot fail cost less than a thunk does.
#include "compiler/core/inspect.h"
#include "compiler/optimize/passes.h"

enum { MOST_STEPS = 10 };

static bool is_safe_primitive(const Expr *prim) {
    vec_each (operand, prim->arguments)
        if (!is_atom(*operand) || !is_value(*operand)) return false;
    PrimId id = prim->primitive->id;
    if (id == PRIM_AS_SCALAR) return true; // It only follows its test, which moves with it.
    if (id < PRIM_QUOT || id > PRIM_MOD) return prim->primitive->effect == EFFECT_NONE;
    return prim->arguments.items[1]->kind == EXPR_INT && prim->arguments.items[1]->integer > 0;
}

// Whether it surely gives a value within the steps that are left.
static bool is_safe(const Expr *expr, int *steps) {
    if (--*steps < 0) return false;
    if (expr->kind == EXPR_PRIMITIVE) return is_safe_primitive(expr);
    if (expr->kind == EXPR_CONSTRUCT && !has_trivial_fields(expr)) return false;
    if (expr->kind != EXPR_CASE) return expr->kind != EXPR_LAMBDA && is_value(expr);
    ++*steps;
    if (!is_safe(expr->match.subject, steps)) return false;
    vec_each (alternative, expr->match.alternatives)
        if (!is_safe(alternative->body, steps)) return false;
    return expr->match.otherwise ? is_safe(expr->match.otherwise, steps) : expr->match.alternatives.count;
}

static bool is_worth_running(const Expr *expr) { return !is_value(expr) && is_safe(expr, &(int){MOST_STEPS}); }

// A thunk that starts by taking apart a record which is there already need not keep the record, and may be left as
// just one of its fields. Returns the place of the body of the case, now moved round `whole`.
static Expr **open_record(Expr **thunk, Expr **whole) {
    Expr *match = *thunk;
    Alternative *only =
        match->kind == EXPR_CASE && match->match.alternatives.count == 1 ? match->match.alternatives.items : NULL;
    if (!only || !only->constructor || only->constructor->type->constructors.count != 1) return whole;
    if (match->match.subject->kind != EXPR_VAR || !is_value(match->match.subject)) return whole;
    *thunk = only->body;
    only->body = *whole;
    *whole = match;
    return open_record(thunk, &only->body);
}

// Returns where `whole` is now.
static Expr **speculate_operand(Expr **operand, Expr **whole) {
    whole = open_record(operand, whole);
    if ((*operand)->kind == EXPR_CONSTRUCT) {
        vec_each (field, (*operand)->arguments) whole = speculate_operand(field, whole);
    } else if (is_worth_running(*operand)) {
        Var *value = core_local("early");
        *whole = core_force(*operand, value, *whole);
        *operand = core_var(value);
        whole = &(*whole)->match.otherwise;
    }
    return whole;
}

// A constructor in a lazy place stays a value: what its fields need is done by whatever holds it.
static void visit(Expr **place, void *unused);

static void visit_operand(Expr **operand, void *unused) {
    if ((*operand)->kind == EXPR_CONSTRUCT)
        for_each_child(*operand, visit_operand, unused);
    else
        visit(operand, unused);
}

static void visit(Expr **place, void *unused) {
    Expr *expr = *place;
    if (expr->kind == EXPR_LET) {
        vec_each (binding, expr->let.bindings) visit_operand(&binding->value, unused);
        Binding *only = expr->let.bindings.items;
        if (!expr->let.recursive && !only->var->join && !must_stay_lazy(only->var)) {
            speculate_operand(&only->value, place);
            only->var->evaluated |= is_value(only->value); // The simplifier will put the value in its place.
        }
        visit(&expr->let.body, unused);
    } else if (expr->kind == EXPR_APPLY || expr->kind == EXPR_CONSTRUCT || expr->kind == EXPR_PRIMITIVE) {
        for_each_child(expr, visit_operand, unused);
        vec_each (operand, expr->arguments) place = speculate_operand(operand, place);
    } else {
        for_each_child(expr, visit, unused);
    }
}

void speculate(Core *program) {
    vec_each (global, program->globals) visit_operand(&(*global)->definition, NULL);
}
