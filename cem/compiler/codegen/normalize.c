// normalize.c: puts core in the form that passes.h describes.
#include "compiler/codegen/passes.h"
#include "compiler/core/inspect.h"
#include "support/table.h"

// A nest of constructors with more fields than this is cut by a thunk, for it must fit one heap check.
enum { MOST_NESTED_FIELDS = 512 };
// Of a known function. Those that registers cannot take must fit cem_arguments.
enum { MOST_PARAMETERS = 128 };

static bool saturating; // Turn partial applications of known functions into λs.
static Table wrappers;  // From a global that needs one, to a global that takes plain arguments.

// Where a result goes: to this join point, or with NULL to the caller.
typedef struct {
    Var *join;
    const Constructor *tuple; // If the join point takes the fields of an unboxed tuple.
} Destination;

static const Destination caller = {0};

static Expr *normal(Expr *expr, Destination to);

bool takes_plain_arguments(const Expr *lambda) {
    if (lambda->lambda.parameters.count > MAX_ARGUMENTS) return false;
    vec_each (parameter, lambda->lambda.parameters)
        if ((*parameter)->evaluated) return false;
    return true;
}

void limit_parameters(Expr *value, int limit) {
    if (value->kind != EXPR_LAMBDA || value->lambda.parameters.count <= limit) return;
    Vars all = value->lambda.parameters;
    value->lambda.parameters = vec_slice(all, 0, limit);
    value->lambda.body = lambda_giving(value->lambda.result, vec_from(all, limit), value->lambda.body);
    value->lambda.result = REP_FUNCTION;
}

static Vars fresh_variables(int count) {
    Vars vars = {0};
    while (vars.count < count) {
        vec_push(&vars, core_local("x"));
        vars.items[vars.count - 1]->usage.count = 1;
    }
    return vars;
}

static Expr *eta_expand(Var *function, Exprs given) {
    Vars missing = fresh_variables(lambda_of(function)->lambda.parameters.count - given.count);
    given.capacity = 0;
    vec_each (var, missing) vec_push(&given, core_var(*var));
    return core_lambda(missing, core_apply(core_var(function), given));
}

// A variable that is used other than by a full call.
static Expr *escaping(Expr *use) {
    Var *var = use->var;
    if (var->join || !lambda_of(var) || takes_plain_arguments(lambda_of(var))) return use;
    if (!var->global) return normal(eta_expand(var, (Exprs){0}), caller);
    Var *wrapper = table_get(&wrappers, var);
    if (!wrapper) {
        table_put(&wrappers, var, wrapper = global_for_part(var, NULL));
        wrapper->evaluated = true;
        wrapper->definition = normal(eta_expand(var, (Exprs){0}), caller);
    }
    return core_var(wrapper);
}

static bool is_plain_atom(const Expr *expr) {
    const Expr *lambda = expr->kind == EXPR_VAR ? lambda_of(expr->var) : NULL;
    return is_atom(expr) && (!lambda || takes_plain_arguments(lambda));
}

// Names `*operand`, which lies within `whole`, and returns what then stands for the whole.
static Expr *name_first(Expr **operand, bool evaluate, Expr *whole) {
    Var *name = core_local("x");
    Expr *value = *operand;
    *operand = core_var(name);
    return evaluate ? core_force(value, name, whole) : core_let(name, value, whole);
}

// These three take one step towards the normal form, or return NULL if the operands are as they should be.

static Expr *prepare_primitive(Expr *expr) {
    for (int i = 0; i < expr->arguments.count; i++) {
        Expr **operand = &expr->arguments.items[i];
        if (is_plain_atom(*operand) && (expr->primitive->signature[i] == 'l' || is_value(*operand))) continue;
        return name_first(operand, expr->primitive->signature[i] != 'l' && !is_value(*operand), expr);
    }
    return NULL;
}

static Expr *prepare_constructor(Expr *expr) {
    for (int i = 0; i < expr->arguments.count; i++)
        if (is_strict_field(expr->constructor, i) && !is_value(expr->arguments.items[i]))
            return name_first(&expr->arguments.items[i], true, expr);
    return NULL;
}

static Expr *split_call(Expr *call, int count) {
    Exprs all = call->arguments;
    Var *function = core_local("f");
    return core_force(core_apply(call->function, vec_slice(all, 0, count)), function,
                      core_apply(core_var(function), vec_from(all, count)));
}

static Expr *prepare_call(Expr *call) {
    Var *head = head_of(call);
    if (!head) return name_first(&call->function, !is_value(call->function), call);
    const Expr *lambda = lambda_of(head);
    int given = call->arguments.count, arity = lambda ? lambda->lambda.parameters.count : MAX_ARGUMENTS;
    if (given > arity) return split_call(call, arity);
    if (!lambda || (given < arity && !saturating && takes_plain_arguments(lambda))) return NULL;
    for (int i = 0; i < given; i++) {
        Expr **argument = &call->arguments.items[i];
        const Var *parameter = lambda->lambda.parameters.items[i];
        if (given < arity && !is_atom(*argument)) return name_first(argument, false, call);
        if (given < arity) continue;
        if (parameter->evaluated && !is_value(*argument)) return name_first(argument, true, call);
        if (!parameter->usage.count) *argument = unit_value();
    }
    return given < arity ? eta_expand(head, call->arguments) : NULL;
}

static Expr *prepare_operands(Expr *expr) {
    return expr->kind == EXPR_PRIMITIVE   ? prepare_primitive(expr)
           : expr->kind == EXPR_CONSTRUCT ? prepare_constructor(expr)
           : expr->kind == EXPR_APPLY     ? prepare_call(expr)
                                          : NULL;
}

static void normal_arguments(Expr *expr, int *fields_left) {
    for (int i = 0; i < expr->arguments.count; i++) {
        Expr **argument = &expr->arguments.items[i];
        if ((*argument)->kind == EXPR_CONSTRUCT && is_value(*argument)) {
            *fields_left -= (*argument)->arguments.count;
            bool must_be_value = expr->kind != EXPR_CONSTRUCT || is_strict_field(expr->constructor, i);
            if (*fields_left >= 0 || must_be_value || !(*argument)->arguments.count) {
                normal_arguments(*argument, fields_left);
                continue;
            }
            *argument = core_force(core_int(0), NULL, *argument);
        }
        *argument = normal(*argument, caller);
    }
}

static Expr *normal_operation(Expr *expr) {
    int fields_left = MOST_NESTED_FIELDS;
    normal_arguments(expr, &fields_left);
    return expr;
}

static Expr *normal_function(Expr *lambda) {
    lambda->lambda.body = normal(lambda->lambda.body, caller);
    return lambda;
}

// A λ with no name. All its callers are unknown.
static Expr *normal_lambda(Expr *lambda) {
    limit_parameters(lambda, MAX_ARGUMENTS);
    vec_each (parameter, lambda->lambda.parameters) {
        if (!(*parameter)->evaluated) continue;
        Var *value = *parameter;
        *parameter = fresh_variables(1).items[0];
        lambda->lambda.body = core_force(core_var(*parameter), value, lambda->lambda.body);
    }
    return normal_function(lambda);
}

static bool is_stored_as_value(const Expr *value) { return value->kind != EXPR_VAR && is_value(value); }

// A partial application turns out to be a λ only now.
static Expr *normal_value(Var *var, Expr *value) {
    value = value->kind == EXPR_LAMBDA ? normal_function(value) : normal(value, caller);
    var->evaluated = is_stored_as_value(value);
    return value;
}

static Expr *normal_let(Expr *let, Destination to) {
    vec_each (binding, let->let.bindings) binding->var->evaluated = false;
    vec_each (binding, let->let.bindings) {
        if (!binding->var->join) limit_parameters(binding->value, MOST_PARAMETERS);
        binding->var->bound_to = binding->value->kind == EXPR_LAMBDA ? binding->value : NULL;
        binding->var->evaluated = !binding->var->join && is_stored_as_value(binding->value);
    }
    vec_each (binding, let->let.bindings) {
        if (binding->var->join)
            binding->value->lambda.body = normal(binding->value->lambda.body, to);
        else
            binding->value = normal_value(binding->var, binding->value);
    }
    let->let.body = normal(let->let.body, to);
    return let;
}

static bool is_comparison(const Expr *expr) {
    return expr->kind == EXPR_PRIMITIVE && primitive_result(expr->primitive) == 'b' &&
           expr->primitive->id != PRIM_FOREIGN;
}

static Expr *normal_alternatives(Expr *match, Destination to) {
    vec_each (alternative, match->match.alternatives) alternative->body = normal(alternative->body, to);
    if (match->match.otherwise) match->match.otherwise = normal(match->match.otherwise, to);
    return match;
}

// The alternatives become a join point, to which each branch of the subject goes.
static Expr *normal_nested_case(Expr *match, Destination to) {
    Expr *subject = match->match.subject, *rest;
    Alternative *unboxed = unboxed_alternative(match);
    Destination inner = {core_local("then"), unboxed ? unboxed->constructor : NULL};
    if (unboxed) {
        rest = join_lambda(unboxed->fields, normal(unboxed->body, to));
    } else {
        Var *value = core_local("x");
        value->evaluated = true;
        match->match.subject = core_var(value);
        rest = join_lambda(VARS(value), normal_alternatives(match, to));
    }
    vec_each (parameter, rest->lambda.parameters) (*parameter)->usage.count = 1;
    inner.join->join = true;
    inner.join->bound_to = rest;
    return core_let(inner.join, rest, normal(subject, inner));
}

// Where types are refined, a branch that is never taken may examine a value as what it is not. Lowering can make code
// of most such things, but not if the two sides disagree on where the value is: in registers, flags or a variable.
static bool is_impossible(const Expr *match) {
    const Expr *subject = match->match.subject;
    const Alternative *unboxed = unboxed_alternative(match), *first = match->match.alternatives.items;
    if (subject->kind == EXPR_APPLY || subject->kind == EXPR_LET || subject->kind == EXPR_CASE) return false;
    if (builds_unboxed(subject)) return !unboxed || unboxed->constructor != subject->constructor;
    if (subject->kind == EXPR_PRIMITIVE && has_effects(subject->primitive)) return !performs_action(match);
    if (is_comparison(subject) && match->match.alternatives.count)
        return !first->constructor || first->constructor->type != core_bool(true)->type;
    return unboxed;
}

static Expr *normal_case(Expr *match, Destination to) {
    Expr *subject = match->match.subject, *prepared = prepare_operands(subject);
    if (prepared) match->match.subject = subject = prepared;
    // What only one path leads out of needs no join point: it moves outside.
    Expr **inner = subject->kind == EXPR_LET && !is_join_let(subject) ? &subject->let.body
                   : subject->kind == EXPR_CASE && !subject->match.alternatives.count && subject->match.otherwise
                       ? &subject->match.otherwise
                       : NULL;
    if (inner) {
        match->match.subject = *inner;
        *inner = match;
        return normal(subject, to);
    }
    if (never_returns(subject)) return normal_operation(subject);
    if (is_impossible(match)) // A variable may still be one that fails.
        return subject->kind == EXPR_VAR ? normal(core_force(subject, NULL, unreachable()), to) : unreachable();
    if (is_comparison(subject) && !match->match.alternatives.count) return normal_nested_case(match, to);
    if (subject->kind == EXPR_APPLY || subject->kind == EXPR_PRIMITIVE)
        normal_operation(subject);
    else if (!is_plain_atom(subject))
        return normal_nested_case(match, to);
    return normal_alternatives(match, to);
}

static Expr *send(Expr *expr, const Constructor *tuple, Var *join) {
    if (expr->kind == EXPR_CONSTRUCT && (tuple || builds_unboxed(expr)))
        return expr->constructor == tuple ? core_apply(core_var(join), expr->arguments) : unreachable();
    if (!tuple && is_value(expr)) return core_apply(core_var(join), EXPRS(expr));
    Vars results = fresh_variables(tuple ? tuple->arity : 1);
    for (int i = 0; tuple && join && i < results.count; i++)
        results.items[i]->evaluated = join->bound_to->lambda.parameters.items[i]->evaluated;
    Exprs arguments = variables_as_arguments(results);
    Expr *rest = join    ? core_apply(core_var(join), arguments)
                 : tuple ? core_construct(tuple, arguments)
                         : arguments.items[0];
    return tuple ? take_apart(expr, tuple, results, rest) : core_force(expr, results.items[0], rest);
}

static Expr *normal(Expr *expr, Destination to) {
    if (expr->kind == EXPR_LET) return normal_let(expr, to);
    if (expr->kind == EXPR_CASE) return normal_case(expr, to);
    Expr *prepared = prepare_operands(expr);
    if (prepared) return normal(prepared, to);
    if (is_comparison(expr)) return normal(core_if(expr, bool_value(true), bool_value(false)), to);
    if (never_returns(expr)) return normal_operation(expr);
    bool has_effect = expr->kind == EXPR_PRIMITIVE && has_effects(expr->primitive);
    if (has_effect && to.join && to.tuple != core_outcome()) return unreachable();
    if (!is_jump(expr) && (to.join || expr->kind == EXPR_PRIMITIVE))
        return normal(send(expr, has_effect ? core_outcome() : to.tuple, to.join), caller);
    if (expr->kind == EXPR_VAR) return escaping(expr);
    if (expr->kind == EXPR_LAMBDA) return normal_lambda(expr);
    return is_atom(expr) ? expr : normal_operation(expr);
}

// Static data needs no heap check, so it may nest without limit.
static void normal_data(Expr *data) {
    vec_each (field, data->arguments) {
        if ((*field)->kind == EXPR_CONSTRUCT && is_value(*field))
            normal_data(*field);
        else
            *field = normal(*field, caller);
    }
}

void normalize(Core *program, bool saturate) {
    saturating = saturate;
    wrappers = (Table){0};
    vec_each (global, program->globals) {
        limit_parameters((*global)->definition, MOST_PARAMETERS);
        (*global)->evaluated = false;
    }
    for (int i = program->globals.count - 1; i >= 0; i--)
        program->globals.items[i]->evaluated = is_stored_as_value(program->globals.items[i]->definition);
    vec_each (global, program->globals) {
        Expr **definition = &(*global)->definition;
        if ((*global)->evaluated && (*definition)->kind == EXPR_CONSTRUCT)
            normal_data(*definition);
        else
            *definition = normal_value(*global, *definition);
    }
    Var *start = core_global(program->main->name); // The run starts from a constant, whatever main is.
    start->definition = normal_value(start, core_var(program->main));
    program->main = start;
    gather_globals(program);
}
