// strictness.c: finds the paths of every expression, and evaluates early what is on all of them; see passes.h.
//
// A function's signature is the paths of its body, over its parameters and free variables. A recursive group starts
// with none and gains paths until no more turn up. Failing counts as not returning, so an argument may be evaluated
// before an error that would have come first; Haskell allows that, and a λ program does not.
#include "compiler/core/inspect.h"
#include "compiler/core/occurrence.h"
#include "compiler/optimize/passes.h"
#include "compiler/optimize/paths.h"

static VAR_TABLE(Paths *) signatures; // Of the functions that have been met.
static VarSet demanded;               // The let-bound thunks that every path of their scope evaluates.
static bool untyped;

static Paths *signature_of(const Var *function) {
    Paths **signature = var_find(&signatures, function);
    return signature ? *signature : NULL;
}

static Paths analyse(Expr *expr);

static Paths without_all(Paths paths, Vars vars) {
    vec_each (var, vars) paths = paths_replace(&paths, *var, NULL);
    return paths;
}

static Paths analyse_function(Expr *lambda) {
    Paths entry = paths_of_nothing(), body = analyse(lambda->lambda.body);
    vec_each (parameter, lambda->lambda.parameters)
        if ((*parameter)->evaluated) vec_push(&entry.paths[0], *parameter);
    return paths_then(&entry, &body);
}

// The signatures stay from one visit to the next, so a nested loop is not solved from scratch each time.
static void solve_functions(Bindings group, bool recursive) {
    vec_each (binding, group) {
        Var *var = binding->var;
        var->bound_to = binding->value->kind == EXPR_LAMBDA ? binding->value : NULL;
        if (var->bound_to && !(recursive && signature_of(var))) *var_entry(&signatures, var) = NEW(Paths, .count = 0);
    }
    for (bool changed = true; changed; changed &= recursive) {
        changed = false;
        vec_each (binding, group) {
            if (!binding->var->bound_to) continue;
            Paths paths = analyse_function(binding->value);
            changed |= paths_include(signature_of(binding->var), &paths);
        }
    }
    vec_each (binding, group)
        if (!binding->var->bound_to) analyse(binding->value);
}

static Paths analyse_let(Expr *let) {
    Binding *first = let->let.bindings.items;
    if (let->let.recursive || first->value->kind == EXPR_LAMBDA) {
        solve_functions(let->let.bindings, let->let.recursive);
        Paths body = analyse(let->let.body);
        vec_each (binding, let->let.bindings) body = paths_replace(&body, binding->var, NULL);
        return body;
    }
    Paths value = analyse(first->value), body = analyse(let->let.body);
    var_set_put(&demanded, first->var,
                body.count && paths_all_have(&body, first->var) && !is_value(first->value) &&
                    !must_stay_lazy(first->var));
    return paths_replace(&body, first->var, &value);
}

static Paths analyse_call(Expr *call) {
    Var *head = head_of(call);
    Exprs arguments = arguments_of(call);
    Paths *given = NEW_ARRAY(Paths, arguments.count);
    for (int i = 0; i < arguments.count; i++) given[i] = analyse(arguments.items[i]);
    if (diverges(call)) return (Paths){0};
    const Expr *lambda = lambda_of(head);
    const Paths *signature = lambda ? signature_of(head) : NULL;
    if (!signature) {
        Paths paths = !head ? analyse(call->function) : head->global ? paths_of_nothing() : paths_of_variable(head);
        paths.effects = arguments.count > 0;
        return paths;
    }
    Vars parameters = lambda->lambda.parameters;
    if (arguments.count < parameters.count) return paths_of_nothing();

    // In a recursive call the arguments name the parameters too, so each path is put together afresh.
    Paths result = {.effects = signature->effects || arguments.count > parameters.count};
    for (int i = 0; i < signature->count; i++) {
        Paths path = paths_of_nothing();
        vec_each (var, signature->paths[i]) {
            int index = 0;
            while (index < parameters.count && parameters.items[index] != *var) index++;
            Paths step = index < parameters.count ? given[index] : paths_of_variable(*var);
            path = paths_then(&path, &step);
        }
        path.effects = false;
        paths_include(&result, &path);
    }
    return result;
}

static Paths analyse_primitive(Expr *prim) {
    Paths paths = paths_of_nothing();
    for (int i = 0; i < prim->arguments.count; i++) {
        Paths operand = analyse(prim->arguments.items[i]);
        if (prim->primitive->signature[i] != 'l') paths = paths_then(&paths, &operand);
    }
    if (never_returns(prim) && !untyped) return (Paths){0};
    paths.effects = prim->primitive->effect == EFFECT_WORLD;
    return paths;
}

// Nothing may be evaluated before an effect that the user can see, for the evaluation might fail.
static Paths analyse_case(Expr *match) {
    Paths subject = analyse(match->match.subject), branches = {0};
    vec_each (alternative, match->match.alternatives) {
        Paths branch = without_all(analyse(alternative->body), alternative->fields);
        paths_include(&branches, &branch);
    }
    if (match->match.otherwise) {
        Paths branch = analyse(match->match.otherwise);
        paths_include(&branches, &branch);
    }
    if (performs_action(match) && subject.effects) return subject;
    branches = paths_replace(&branches, match->match.binder, NULL);
    return paths_then(&subject, &branches);
}

static Paths analyse(Expr *expr) {
    switch (expr->kind) {
    case EXPR_VAR:
    case EXPR_APPLY: return analyse_call(expr);
    case EXPR_LAMBDA: analyse(expr->lambda.body); return paths_of_nothing();
    case EXPR_CONSTRUCT:
        vec_each (field, expr->arguments) analyse(*field);
        return paths_of_nothing();
    case EXPR_PRIMITIVE: return analyse_primitive(expr);
    case EXPR_LET: return analyse_let(expr);
    case EXPR_CASE: return analyse_case(expr);
    default: return paths_of_nothing();
    }
}

// A function that is only passed around gains nothing: its unknown callers cannot evaluate for it.
static void mark_parameters(const Var *function, Expr *value) {
    if (value->kind != EXPR_LAMBDA || !signature_of(function)->count || (!function->usage.calls && !function->join))
        return;
    vec_each (parameter, value->lambda.parameters)
        (*parameter)->evaluated |= paths_all_have(signature_of(function), *parameter);
}

// The arguments are evaluated in the order that the function would have taken them.
static void evaluate_arguments(Expr **place) {
    Expr *call = *place;
    const Var *head = head_of(call);
    const Expr *lambda = lambda_of(head);
    const Paths *signature = lambda ? signature_of(head) : NULL;
    if (!signature || !signature->count || call->arguments.count < lambda->lambda.parameters.count) return;
    vec_each (var, signature->paths[0])
        for (int i = 0; i < lambda->lambda.parameters.count; i++) {
            Expr **argument = &call->arguments.items[i];
            if (lambda->lambda.parameters.items[i] != *var || !(*var)->evaluated || is_value(*argument)) continue;
            Var *value = core_local("value");
            *place = core_force(*argument, value, call);
            place = &(*place)->match.otherwise;
            *argument = core_var(value);
        }
}

static void rewrite(Expr **place, void *unused) {
    Expr *expr = *place;
    if (expr->kind == EXPR_LET)
        vec_each (binding, expr->let.bindings) mark_parameters(binding->var, binding->value);
    for_each_child(expr, rewrite, unused);
    if (expr->kind == EXPR_APPLY) evaluate_arguments(place);
    if (expr->kind == EXPR_LET && var_set_has(&demanded, expr->let.bindings.items->var))
        *place = core_force(expr->let.bindings.items->value, expr->let.bindings.items->var, expr->let.body);
}

void find_strictness(Core *program) {
    var_table_clear(&signatures);
    var_table_clear(&demanded);
    untyped = program->untyped;
    Groups groups = global_groups(program);
    vec_each (group, groups) solve_functions(group->bindings, group->recursive);
    vec_each (global, program->globals) mark_parameters(*global, (*global)->definition);
    vec_each (global, program->globals) rewrite(&(*global)->definition, NULL);
}

void print_paths(FILE *out, const Core *program) {
    vec_each (global, program->globals) {
        const Paths *signature = signature_of(*global);
        if (!signature) continue;
        fprintf(out, "paths of %s:", (*global)->name);
        for (int i = 0; i < signature->count; i++) {
            fputs(" <", out);
            vec_each (var, signature->paths[i])
                fprintf(out, var == signature->paths[i].items ? "%s" : " %s", (*var)->name);
            fputc('>', out);
        }
        fputs(signature->merged ? " (merged)\n" : "\n", out);
    }
}
