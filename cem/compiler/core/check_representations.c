// check_representations.c: holds each value against what is said of the place that it goes to; see check.h.
//
// Core has no types, so only a plain contradiction is found: an Int given to a Double, or an action's outcome used as a
// value. The second is what would let an effect be dropped, repeated or put off.
#include "compiler/core/check.h"
#include "compiler/core/inspect.h"
#include "support/diagnostic.h"

// Where a value goes.
typedef struct {
    Representation wanted;
    bool needs_value; // An outcome or an unboxed tuple will not do, though `wanted` may be REP_ANY.
    const char *role, *name;
} Destination;

static const char *pass_name;
static const Var *global;

static Destination value_for(Representation wanted, const char *role, const char *name) {
    return (Destination){wanted, true, role, name};
}

static void require_fit(Representation given, Destination to) {
    bool fits =
        given == REP_ANY || (to.wanted == REP_ANY ? !to.needs_value || !is_only_returned(given) : given == to.wanted);
    if (!fits)
        bug("after %s, in %s_%d: %s %s is %s, but gets %s", pass_name, global->name, global->id, to.role, to.name,
            to.wanted == REP_ANY ? "a value" : representation_name(to.wanted), representation_name(given));
}

static void check_binder(Var *var, void *unused) {
    (void)unused;
    require_fit(var->representation, value_for(REP_ANY, "the variable", var->name));
}

static void check(Expr *expr, Destination to);

static void check_binding(const Var *var, Expr *value, Destination to) {
    if (var->join)
        check(value->lambda.body, to);
    else
        check(value, value_for(var->representation, "the variable", var->name));
}

static void check_case(Expr *match, Destination to) {
    const Var *binder = match->match.binder;
    Representation examined = representation_examined_by(match);
    Destination subject = value_for(examined, "the subject of", "a case");
    require_fit(binder->representation, subject);
    if (examined == REP_ANY) subject.wanted = binder->representation;
    check(match->match.subject, subject);
    vec_each (alternative, match->match.alternatives) {
        for (int i = 0; i < alternative->fields.count; i++) {
            const Var *field = alternative->fields.items[i];
            const Expr *source = match->match.subject;
            require_fit(examined == REP_OUTCOME && source->kind == EXPR_PRIMITIVE
                            ? representation_computed_by(source->primitive)
                            : representation_of_field(alternative->constructor, i),
                        value_for(field->representation, "the variable", field->name));
        }
        check(alternative->body, to);
    }
    if (match->match.otherwise) check(match->match.otherwise, to);
}

// normalize.c passes () for a parameter that is not used.
static bool is_placeholder(const Expr *argument, const Var *parameter) {
    return argument->kind == EXPR_CONSTRUCT && argument->constructor == core_unit() && !parameter->usage.count;
}

static void check_call(Expr *call) {
    if (!is_jump(call)) check(call->function, value_for(REP_FUNCTION, "the head of", "a call"));
    const Expr *lambda = head_of(call) ? lambda_of(head_of(call)) : call->function;
    for (int i = 0; i < call->arguments.count; i++) {
        const Var *parameter = i < arity_of(lambda) ? lambda->lambda.parameters.items[i] : NULL;
        if (!parameter)
            check(call->arguments.items[i], value_for(REP_ANY, "an argument of", "a call"));
        else if (!is_placeholder(call->arguments.items[i], parameter))
            check(call->arguments.items[i], value_for(parameter->representation, "the parameter", parameter->name));
    }
}

static void check(Expr *expr, Destination to) {
    if (!head_of(expr) || !diverges(expr)) require_fit(representation_given_by(expr), to); // What fails suits anything.
    for_each_binder(expr, check_binder, NULL);
    switch (expr->kind) {
    case EXPR_LAMBDA:
        return check(expr->lambda.body, (Destination){expr->lambda.result, false, "the result of", "a λ"});
    case EXPR_APPLY: return check_call(expr);
    case EXPR_CONSTRUCT:
        for (int i = 0; i < expr->arguments.count; i++)
            check(expr->arguments.items[i],
                  value_for(representation_of_field(expr->constructor, i), "a field of", expr->constructor->name));
        return;
    case EXPR_PRIMITIVE:
        for (int i = 0; i < expr->arguments.count; i++)
            check(expr->arguments.items[i],
                  value_for(representation_of_operand(expr->primitive, i), "an operand of", expr->primitive->name));
        return;
    case EXPR_LET:
        vec_each (binding, expr->let.bindings) check_binding(binding->var, binding->value, to);
        return check(expr->let.body, to);
    case EXPR_CASE: return check_case(expr, to);
    default: return;
    }
}

// Where types are refined, a contradiction may only show that a branch is never taken, so those globals are left out.
void check_representations(const Core *program, const char *pass) {
    pass_name = pass;
    vec_each (each, program->globals) {
        global = *each;
        if (!global->refines) check_binding(global, global->definition, (Destination){0});
    }
}
