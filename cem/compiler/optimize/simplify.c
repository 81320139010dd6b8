// simplify.c: the simplifier's walk, and its treatment of bindings.
#include "compiler/core/occurrence.h"
#include "compiler/core/prepare.h"
#include "compiler/optimize/guards.h"
#include "compiler/optimize/simplifier.h"

enum {
    MOST_FLOATS = 8,     // A value under more `let`s than this stays a thunk.
    LARGEST_EXIT = 1000, // A larger join point stays outside a loop, or loops in a row would come to nest ever deeper.
    SMALL_THUNK = 6,     // One this small is copied into each branch that uses it.
};

Simplification simplification;
const Core *simplified_program;
Var *simplified_global;
int current_closure;

static int closure_count;

Expr *fresh_input(Expr *expr) {
    Expr *copy = copy_expression(expr);
    analyse_occurrences(&copy);
    return copy;
}

Var *input_variable(const char *name) {
    Var *var = core_local(name);
    var->usage = (Usage){.count = 2, .under_lambda = true, .examined = true};
    return var;
}

Var *linear_variable(const char *name) {
    Var *var = core_local(name);
    var->usage = (Usage){.count = 1, .in_branches = true};
    return var;
}

static Expr *simplify_closure(Expr *expr) {
    int outer = current_closure;
    current_closure = ++closure_count;
    expr = simplify(expr, NULL);
    current_closure = outer;
    return expr;
}

// If it is a value but for a few `let`s, those move out, and no thunk is needed.
static Expr *float_lets(Expr *expr, int sure_arguments, Floats *floats) {
    Expr *inner = expr;
    for (int i = 0; i < MOST_FLOATS && inner->kind == EXPR_LET && !is_join_let(inner); i++) inner = inner->let.body;
    Expr *value = without_guard(inner, sure_arguments);
    if (builds_unboxed(value)) return unreachable(); // An action has been taken for a plain function.
    if (!is_value(value)) return expr;
    for (; expr != inner; expr = expr->let.body) vec_push(floats, expr);
    return value;
}

Expr *simplify_lazily(Expr *expr, Floats *floats) { return float_lets(simplify_closure(expr), 0, floats); }

static Expr *name_value(Expr *value, Floats *floats) {
    if (is_trivial(value)) return value;
    Var *var = input_variable("shared");
    learn_binding(var, value);
    vec_push(floats, core_let(var, value, NULL));
    return core_var(var);
}

Expr *simplify_trivially(Expr *expr, Floats *floats) { return name_value(simplify_lazily(expr, floats), floats); }

// A constructor that will be taken apart gets names for its fields, so that a case can do without it.
// Nothing floats out of what must stay lazy: it could then be computed early, and out of a cache be kept for good.
static Expr *simplify_value(const Var *var, Expr *value, Floats *floats) {
    if (must_stay_lazy(var)) {
        value = simplify_closure(value);
        return builds_unboxed(value) ? unreachable() : value;
    }
    bool uses_are_known = var->usage.count && !(var->global && simplified_program->build);
    value = float_lets(simplify_closure(value), uses_are_known ? var->usage.fewest_arguments : 0, floats);
    if (value->kind == EXPR_CONSTRUCT && var->usage.examined)
        vec_each (field, value->arguments) *field = name_value(*field, floats);
    return value;
}

static Expr *simplify_join_body(Expr *lambda, const Context *context) {
    return join_lambda(lambda->lambda.parameters, simplify(lambda->lambda.body, context));
}

static bool moves_to_its_use(Var *var, Expr *value) {
    if (must_stay_apart((Binding){var, value})) return false;
    if (var->usage.count != 1 || var->usage.breaks_loop || var->inlining == INLINE_NEVER) return false;
    if (var->join && var->usage.under_lambda) return size_of(value, LARGEST_EXIT) <= LARGEST_EXIT;
    if (var->is_cache && var->usage.calls) return true; // It was hoisted before it showed itself to be a function.
    return !var->usage.under_lambda || (value->kind == EXPR_LAMBDA && var->usage.calls == 1);
}

static Expr *simplify_let(Expr *let, const Context *context) {
    Binding binding = let->let.bindings.items[0];
    Var *var = binding.var;
    Floats floats = {0};
    if (binding.value->kind == EXPR_VAR && known(binding.value->var)->suspended) // No chains of them.
        binding.value = known(binding.value->var)->suspended;
    if (moves_to_its_use(var, binding.value)) known(var)->suspended = binding.value;
    if (!var->usage.count || known(var)->suspended) return simplify(let->let.body, context);

    if (var->join) context = make_copyable(context, &floats);
    Expr *value = var->join ? simplify_join_body(binding.value, context) : simplify_value(var, binding.value, &floats);
    learn_binding(var, value);
    if (is_trivial(value))
        known(var)->replacement = value;
    else
        vec_push(&floats, core_let(var, value, NULL));
    if (var->usage.in_branches && !var->usage.under_lambda && !must_stay_apart((Binding){var, value}) &&
        !is_value(value) && size_of(value, SMALL_THUNK) <= SMALL_THUNK)
        known(var)->value = value;
    return wrap_in_lets(floats, simplify(let->let.body, context));
}

static Expr *simplify_letrec(Expr *let, const Context *context) {
    Floats outside = {0};
    Bindings bindings = {0};
    if (is_join_let(let)) context = make_copyable(context, &outside);
    vec_each (binding, let->let.bindings) {
        binding->var->bound_to = binding->value->kind == EXPR_LAMBDA ? binding->value : NULL;
        binding->var->evaluated = binding->var->bound_to && !binding->var->join;
    }
    vec_each (binding, let->let.bindings) {
        Floats floats = {0};
        Expr *value = binding->var->join ? simplify_join_body(binding->value, context)
                                         : simplify_value(binding->var, binding->value, &floats);
        vec_each (inner, floats)
            vec_each (floated, (*inner)->let.bindings) vec_push(&bindings, *floated);
        learn_binding(binding->var, value);
        vec_push(&bindings, (Binding){binding->var, value});
    }
    return wrap_in_lets(outside, core_letrec(bindings, simplify(let->let.body, context)));
}

static Expr *simplify_lambda(Expr *lambda) {
    Vars parameters = lambda->lambda.parameters;
    Expr *body = simplify_closure(lambda->lambda.body);
    if (body->kind != EXPR_LAMBDA) return lambda_giving(lambda->lambda.result, parameters, body);
    parameters.capacity = 0;
    vec_each (parameter, body->lambda.parameters) vec_push(&parameters, *parameter);
    return lambda_giving(body->lambda.result, parameters, body->lambda.body);
}

static Expr *simplify_variable(Var *var, const Context *context) {
    const Known *facts = known(var);
    if (facts->suspended) return simplify(facts->suspended, context);
    if (facts->replacement) return simplify(facts->replacement, context);
    if (facts->value && !is_value(facts->value)) return simplify(fresh_input(facts->value), context);
    if (context && !context->match) return simplify_call(var, *context);
    return diverges(core_var(var)) ? core_var(var) : rebuild(core_var(var), context);
}

static Expr *simplify_constructor(Expr *construct, const Context *context) {
    if (context && context->match && is_value(construct)) return select_alternative(construct, NULL, context);
    Floats floats = {0};
    Exprs fields = {0};
    vec_each (field, construct->arguments) vec_push(&fields, simplify_lazily(*field, &floats));
    return wrap_in_lets(floats, rebuild(core_construct(construct->constructor, fields), context));
}

Expr *simplify(Expr *expr, const Context *context) {
    if (is_jump(expr)) return simplify_jump(expr, context);
    switch (expr->kind) {
    case EXPR_VAR: return simplify_variable(expr->var, context);
    case EXPR_LAMBDA:
        if (context && !context->match) return apply_lambda(expr, context);
        if (context) return select_alternative(expr, NULL, context);
        return simplify_lambda(expr);
    case EXPR_APPLY: return simplify(expr->function, applied_to(expr->arguments, expr->unfoldings, context));
    case EXPR_CONSTRUCT: return simplify_constructor(expr, context);
    case EXPR_PRIMITIVE: return simplify_primitive(expr, context);
    case EXPR_LET: return expr->let.recursive ? simplify_letrec(expr, context) : simplify_let(expr, context);
    case EXPR_CASE: return simplify_case(expr, context);
    default: return rebuild(arena_copy(expr, sizeof *expr), context);
    }
}

Expr *rebuild(Expr *expr, const Context *context) {
    return !context ? expr : context->match ? rebuild_case(expr, context) : rebuild_application(expr, context);
}

static void simplify_global(Var *global) {
    simplified_global = global;
    Floats floats = {0};
    Expr *value = simplify_value(global, global->definition, &floats);
    vec_each (let, floats)
        vec_each (binding, (*let)->let.bindings) make_global(binding->var, global->name, global, binding->value);
    global->definition = value;
    learn_binding(global, value);
}

void simplify_program(Core *program, Simplification how) {
    simplification = how;
    simplified_program = program;
    forget_everything();
    vec_each (global, program->globals) (*global)->evaluated = lambda_of(*global);
    budget_for_program(program);
    Groups groups = global_groups(program);
    vec_each (group, groups) {
        Bindings ordered = group->recursive ? break_loops(group->bindings) : group->bindings;
        vec_each (binding, ordered) known(binding->var)->in_cycle = true;
        vec_each (binding, ordered) simplify_global(binding->var);
        vec_each (binding, ordered) known(binding->var)->in_cycle = false;
    }
    gather_globals(program);
}
