#include "compiler/core/occurrence.h"
#include "compiler/core/prepare.h"
#include "compiler/optimize/simplifier.h"

enum {
    MOST_MISSING = 16, // A call that lacks more arguments is left so, or  f x y = f x  would double in each round.
    MOST_FLOATS = 8,   // A value under more `let`s than this stays a thunk.
    SMALL_THUNK = 6,   // One this small is copied into each branch that uses it.
};

Simplification simplification;
const Core *simplified_program;
int current_closure;

typedef struct {
    Known *known;
    Known before;
} Change;

static unsigned stamp;
static VEC(Change) trail;
static int closure_count;

Known *known(Var *var) {
    if (var->stamp != stamp) var->note = NEW(Known, .size = 0);
    var->stamp = stamp;
    return var->note;
}

Known *known_for_now(Var *var) {
    vec_push(&trail, (Change){known(var), *known(var)});
    return known(var);
}

int knowledge_mark(void) { return trail.count; }

void forget_since(int mark) {
    for (; trail.count > mark; trail.count--) *trail.items[trail.count - 1].known = trail.items[trail.count - 1].before;
}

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

Expr *value_behind(Expr *atom) {
    while (atom->kind == EXPR_VAR) {
        const Known *facts = known(atom->var);
        Expr *next = facts->suspended ? facts->suspended : facts->replacement ? facts->replacement : facts->value;
        if (!next) break;
        atom = next;
    }
    return atom;
}

Expr *wrap(Floats floats, Expr *body) {
    for (int i = floats.count - 1; i >= 0; i--) {
        floats.items[i]->let.body = body;
        body = floats.items[i];
    }
    return body;
}

static Expr *simplify_closure(Expr *expr) {
    int outer = current_closure;
    current_closure = ++closure_count;
    expr = simplify(expr, NULL);
    current_closure = outer;
    return expr;
}

// If it is a value but for a few `let`s, those move out, and no thunk is needed.
Expr *simplify_lazily(Expr *expr, Floats *floats) {
    expr = simplify_closure(expr);
    Expr *inner = expr;
    for (int i = 0; i < MOST_FLOATS && inner->kind == EXPR_LET && !is_join_let(inner); i++) inner = inner->let.body;
    if (!is_value(inner)) return expr;
    for (; expr != inner; expr = expr->let.body) vec_push(floats, expr);
    return inner;
}

static bool has_trivial_fields(const Expr *construct) {
    vec_each (field, construct->arguments)
        if (!is_trivial(*field)) return false;
    return true;
}

void learn_binding(Var *var, Expr *value) {
    bool is_function = value->kind == EXPR_LAMBDA;
    var->bound_to = is_function ? value : NULL;
    var->evaluated = !var->join && is_value(value);
    var->diverges = !simplified_program->untyped && !var->join && diverges(is_function ? value->lambda.body : value);
    if (value->kind == EXPR_CONSTRUCT && var->evaluated && has_trivial_fields(value)) known(var)->value = value;
    if (var->usage.breaks_loop) return;
    if (is_trivial(value) && var->inlining != INLINE_NEVER) known(var)->replacement = value;
    if (!is_function) return;
    known(var)->value = value;
    known(var)->size = size_of(value->lambda.body, LARGEST_INLINED);
}

static Expr *name_value(Expr *value, Floats *floats) {
    if (is_trivial(value)) return value;
    Var *var = input_variable("shared");
    learn_binding(var, value);
    vec_push(floats, core_let(var, value, NULL));
    return core_var(var);
}

Expr *simplify_trivially(Expr *expr, Floats *floats) { return name_value(simplify_lazily(expr, floats), floats); }

// A constructor that will be taken apart gets names for its fields, so that a case can do without it.
static Expr *simplify_value(const Var *var, Expr *value, Floats *floats) {
    value = simplify_lazily(value, floats);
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
    return var->join || !var->usage.under_lambda || (value->kind == EXPR_LAMBDA && var->usage.calls == 1);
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
    return wrap(floats, simplify(let->let.body, context));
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
    return wrap(outside, core_letrec(bindings, simplify(let->let.body, context)));
}

static const Context *applied_to(Exprs arguments, int unfoldings, const Context *next) {
    if (!arguments.count) return next;
    if (next && !next->match) {
        arguments.capacity = 0;
        vec_each (argument, next->arguments) vec_push(&arguments, *argument);
        next = next->next;
    }
    return NEW(Context, arguments, .next = next, .unfoldings = unfoldings);
}

// What is left of a call when its first arguments have been taken.
static const Context *after_arguments(const Context *call, int count) {
    return applied_to(exprs_slice(call->arguments, count, call->arguments.count), call->unfoldings, call->next);
}

static Expr *call_like(const Context *call, Expr *function, Exprs arguments) {
    Expr *result = core_apply(function, arguments);
    result->unfoldings = call->unfoldings;
    return result;
}

// With too few arguments, the parameters that have one now lie outside a λ.
static Expr *apply_lambda(Expr *lambda, const Context *call) {
    Vars parameters = lambda->lambda.parameters;
    Exprs arguments = call->arguments;
    int count = lower_of(arguments.count, parameters.count);
    bool partial = count < parameters.count;
    Expr *body = lambda->lambda.body;
    for (int i = count - 1; i >= 0; i--) {
        if (!partial || !parameters.items[i]->evaluated) continue;
        Var *lazy = input_variable(parameters.items[i]->name);
        body = core_force(core_var(lazy), parameters.items[i], body);
        parameters.items[i] = lazy;
    }
    body = core_lambda(vars_slice(parameters, count, parameters.count), body);
    for (int i = count - 1; i >= 0; i--) {
        Var *parameter = parameters.items[i];
        parameter->usage.under_lambda |= partial;
        body = parameter->evaluated ? core_force(arguments.items[i], parameter, body)
                                    : core_let(parameter, arguments.items[i], body);
    }
    return simplify(body, after_arguments(call, count));
}

static Expr *simplify_lambda(Expr *lambda) {
    Vars parameters = lambda->lambda.parameters;
    Expr *body = simplify_closure(lambda->lambda.body);
    if (body->kind != EXPR_LAMBDA) return core_lambda(parameters, body);
    parameters.capacity = 0;
    vec_each (parameter, body->lambda.parameters) vec_push(&parameters, *parameter);
    return core_lambda(parameters, body->lambda.body);
}

static Expr *rebuild_call(Expr *function, const Context *call) {
    Floats floats = {0};
    Exprs arguments = {0};
    vec_each (argument, call->arguments) vec_push(&arguments, simplify_lazily(*argument, &floats));
    Expr *result = call_like(call, function, arguments);
    return wrap(floats, diverges(result) ? result : rebuild(result, call->next));
}

// f a   becomes   let x = a in \y -> f x y,   which is a value, and in which f has all its arguments.
static Expr *complete_call(Var *function, const Context *call) {
    Vars parameters = lambda_of(function)->lambda.parameters, missing = {0};
    if (parameters.count - call->arguments.count > MOST_MISSING) return rebuild_call(core_var(function), call);
    Floats floats = {0};
    Exprs arguments = {0};
    vec_each (argument, call->arguments) vec_push(&arguments, simplify_trivially(*argument, &floats));
    for (int i = arguments.count; i < parameters.count; i++) {
        Var *parameter = linear_variable(parameters.items[i]->name);
        parameter->one_shot = parameters.items[i]->one_shot;
        parameter->usage.examined = parameters.items[i]->usage.examined;
        vec_push(&missing, parameter);
        vec_push(&arguments, core_var(parameter));
    }
    return wrap(floats, simplify(core_lambda(missing, call_like(call, core_var(function), arguments)), call->next));
}

bool is_evaluated_input(Expr *argument) {
    while (argument->kind == EXPR_VAR && known(argument->var)->replacement)
        argument = known(argument->var)->replacement;
    return is_value(argument) && (argument->kind != EXPR_VAR || !known(argument->var)->suspended);
}

static Expr *evaluate_argument(Var *function, const Context *call, int index) {
    Var *value = input_variable("value");
    Exprs arguments = {0};
    for (int i = 0; i < call->arguments.count; i++)
        vec_push(&arguments, i == index ? core_var(value) : call->arguments.items[i]);
    Expr *rest = call_like(call, core_var(function), arguments);
    return simplify(core_force(call->arguments.items[index], value, rest), call->next);
}

static Expr *simplify_call(Var *function, Context call) {
    const Expr *lambda = lambda_of(function);
    int arity = arity_of(lambda);
    if (call.arguments.count < arity) return complete_call(function, &call);
    if (function->diverges) call.arguments.count = arity;
    Expr *copy = known(function)->value && lambda ? inlined_copy(function, &call) : NULL;
    if (copy) return apply_lambda(copy, &call);
    for (int i = 0; i < arity; i++)
        if (lambda->lambda.parameters.items[i]->evaluated && !is_evaluated_input(call.arguments.items[i]))
            return evaluate_argument(function, &call, i);
    return rebuild_call(core_var(function), &call);
}

// A join point's body has the context already, unless it is still to be simplified here.
static Expr *simplify_jump(const Expr *jump, const Context *context) {
    Var *label = head_of(jump);
    Context call = {arguments_of(jump), .unfoldings = jump->unfoldings};
    if (!known(label)->suspended) return simplify_call(label, call);
    call.next = context;
    return apply_lambda(known(label)->suspended, &call);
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
    return wrap(floats, rebuild(core_construct(construct->constructor, fields), context));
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
    if (!context) return expr;
    if (context->match) return rebuild_case(expr, context);
    Expr *first = context->arguments.items[0];
    if (expr->kind == EXPR_INT && value_behind(first)->kind == EXPR_LAMBDA) // The Int rule.
        return simplify(first, applied_to(EXPRS(expr), context->unfoldings, after_arguments(context, 1)));
    return rebuild_call(expr, context);
}

static void simplify_global(Var *global) {
    Floats floats = {0};
    Expr *value = simplify_value(global, global->definition, &floats);
    vec_each (let, floats)
        vec_each (binding, (*let)->let.bindings) make_global(binding->var, global->name, binding->value);
    global->definition = value;
    learn_binding(global, value);
}

void simplify_program(Core *program, Simplification how) {
    simplification = how;
    simplified_program = program;
    stamp = new_stamp();
    trail.items = NULL;
    trail.count = trail.capacity = 0;
    vec_each (global, program->globals) (*global)->evaluated = lambda_of(*global);
    budget_for_program(program);
    Groups groups = global_groups(program);
    vec_each (group, groups) {
        Bindings ordered = group->recursive ? break_loops(group->bindings) : group->bindings;
        vec_each (binding, ordered) simplify_global(binding->var);
    }
    gather_globals(program);
}
