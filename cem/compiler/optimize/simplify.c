#include "compiler/core/occurrence.h"
#include "compiler/core/prepare.h"
#include "compiler/optimize/simplifier.h"

enum {
    LONGEST_CALL = 32,
    MOST_FLOATS = 8, // A value under more `let`s than this stays a thunk.
    SMALL_THUNK = 6, // One this small is copied into each branch that uses it.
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

// A long list of arguments is left apart, or a term that piles them up would copy them all at each step.
static const Context *applied_to(Exprs arguments, const Context *next) {
    if (!arguments.count) return next;
    if (!next || next->match || next->arguments.count > LONGEST_CALL) return NEW(Context, arguments, NULL, next, false);
    Exprs all = {0};
    vec_each (argument, arguments) vec_push(&all, *argument);
    vec_each (argument, next->arguments) vec_push(&all, *argument);
    return NEW(Context, all, NULL, next->next, false);
}

// With too few arguments, the parameters that have one now lie outside a λ.
static Expr *apply_lambda(Expr *lambda, Exprs arguments, const Context *after) {
    Vars parameters = lambda->lambda.parameters;
    int count = arguments.count < parameters.count ? arguments.count : parameters.count;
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
    return simplify(body, applied_to(exprs_slice(arguments, count, arguments.count), after));
}

static Expr *simplify_lambda(Expr *lambda) {
    Vars parameters = lambda->lambda.parameters;
    Expr *body = simplify_closure(lambda->lambda.body);
    if (body->kind != EXPR_LAMBDA) return core_lambda(parameters, body);
    parameters.capacity = 0;
    vec_each (parameter, body->lambda.parameters) vec_push(&parameters, *parameter);
    return core_lambda(parameters, body->lambda.body);
}

// f a   becomes   let x = a in \y -> f x y,   which is a value, and in which f has all its arguments.
static Expr *complete_call(Var *function, Exprs given, const Context *after) {
    Vars parameters = lambda_of(function)->lambda.parameters, missing = {0};
    Floats floats = {0};
    Exprs arguments = {0};
    vec_each (argument, given) vec_push(&arguments, simplify_trivially(*argument, &floats));
    for (int i = given.count; i < parameters.count; i++) {
        vec_push(&missing, linear_variable(parameters.items[i]->name));
        missing.items[missing.count - 1]->one_shot = parameters.items[i]->one_shot;
        missing.items[missing.count - 1]->usage.examined = parameters.items[i]->usage.examined;
        vec_push(&arguments, core_var(missing.items[missing.count - 1]));
    }
    return wrap(floats, simplify(core_lambda(missing, core_apply(core_var(function), arguments)), after));
}

bool is_evaluated_input(Expr *argument) {
    while (argument->kind == EXPR_VAR && known(argument->var)->replacement)
        argument = known(argument->var)->replacement;
    return is_value(argument) && (argument->kind != EXPR_VAR || !known(argument->var)->suspended);
}

static Expr *simplify_call(Var *function, Exprs arguments, const Context *after) {
    const Expr *lambda = lambda_of(function);
    int arity = lambda ? lambda->lambda.parameters.count : 0;
    if (arguments.count < arity) return complete_call(function, arguments, after);
    if (function->diverges) arguments.count = arity;
    if (known(function)->value && lambda && should_inline(function, arguments, after)) {
        return apply_lambda(fresh_input(known(function)->value), arguments, after);
    }
    for (int i = 0; i < arity; i++) {
        if (!lambda->lambda.parameters.items[i]->evaluated || is_evaluated_input(arguments.items[i])) continue;
        Var *value = input_variable("value");
        Expr *argument = arguments.items[i];
        arguments.items = arena_copy(arguments.items, (size_t)arguments.count * sizeof(Expr *));
        arguments.items[i] = core_var(value);
        return simplify(core_force(argument, value, core_apply(core_var(function), arguments)), after);
    }
    Floats floats = {0};
    Exprs simplified = {0};
    vec_each (argument, arguments) vec_push(&simplified, simplify_lazily(*argument, &floats));
    Expr *call = core_apply(core_var(function), simplified);
    return wrap(floats, diverges(call) ? call : rebuild(call, after));
}

// A join point's body has the context already, unless it is still to be simplified here.
static Expr *simplify_jump(Var *label, Exprs arguments, const Context *context) {
    if (known(label)->suspended) return apply_lambda(known(label)->suspended, arguments, context);
    return simplify_call(label, arguments, NULL);
}

static Expr *simplify_variable(Var *var, const Context *context) {
    const Known *facts = known(var);
    if (var->join) return simplify_jump(var, (Exprs){0}, context);
    if (facts->suspended) return simplify(facts->suspended, context);
    if (facts->replacement) return simplify(facts->replacement, context);
    if (facts->value && !is_value(facts->value)) return simplify(fresh_input(facts->value), context);
    if (context && !context->match) return simplify_call(var, context->arguments, context->next);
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
    switch (expr->kind) {
    case EXPR_VAR: return simplify_variable(expr->var, context);
    case EXPR_LAMBDA:
        if (context && !context->match) return apply_lambda(expr, context->arguments, context->next);
        if (context) return select_alternative(expr, NULL, context);
        return simplify_lambda(expr);
    case EXPR_APPLY:
        if (head_of(expr) && head_of(expr)->join) return simplify_jump(head_of(expr), expr->arguments, context);
        return simplify(expr->function, applied_to(expr->arguments, context));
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
    if (expr->kind == EXPR_INT && value_behind(context->arguments.items[0])->kind == EXPR_LAMBDA) // The Int rule.
        return simplify(context->arguments.items[0],
                        applied_to(EXPRS(expr), applied_to(exprs_slice(context->arguments, 1, context->arguments.count),
                                                           context->next)));
    Floats floats = {0};
    Exprs arguments = {0};
    vec_each (argument, context->arguments) vec_push(&arguments, simplify_lazily(*argument, &floats));
    return wrap(floats, rebuild(core_apply(expr, arguments), context->next));
}

static void make_global(Var *var, Expr *value, const Var *owner) {
    var->name = owner->name;
    var->global = true;
    var->definition = value;
}

static void simplify_global(Var *global) {
    budget_for_global(global);
    Floats floats = {0};
    Expr *value = simplify_value(global, global->definition, &floats);
    vec_each (let, floats)
        vec_each (binding, (*let)->let.bindings) make_global(binding->var, binding->value, global);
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
