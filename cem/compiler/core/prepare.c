#include "compiler/core/prepare.h"

#include "compiler/core/inspect.h"
#include "support/diagnostic.h"

// The atom that stands for a variable in the copy, or NULL if it is not in scope.
static VAR_TABLE(Expr *) renamed;

typedef struct {
    Expr **entry;
    Expr *before;
} Shadowed;
static VEC(Shadowed) scope;

static void rename_to(Var *var, Expr *atom) {
    Expr **entry = var_entry(&renamed, var);
    vec_push(&scope, (Shadowed){entry, *entry});
    *entry = atom;
}

static void leave_scope(int depth) {
    while (scope.count > depth) {
        Shadowed *old = &scope.items[--scope.count];
        *old->entry = old->before;
    }
}

static Var *bind(Var *var) {
    Var *fresh = copy_variable(var);
    rename_to(var, core_var(fresh));
    return fresh;
}

static void bind_all(Vars vars, Vars *fresh) {
    vec_each (var, vars) vec_push(fresh, bind(*var));
}

// What a global that only names another comes down to. A ring of such names is left to be a black hole.
static Var *resolve_global(Var *var) {
    enum { LONGEST_CHAIN = 64 };
    Var *end = var;
    for (int i = 0; i < LONGEST_CHAIN; i++) {
        if (!end->definition) bug("the global %s has no definition", end->name);
        if (end->definition->kind != EXPR_VAR || end->fused) return end;
        end = end->definition->var;
    }
    return var;
}

static Expr *copy(Expr *expr);

static Exprs copy_all(Exprs from, Exprs to) {
    vec_each (expr, from) vec_push(&to, copy(*expr));
    return to;
}

static Expr *copy_lambda(Expr *expr, bool merge) {
    Vars parameters = {0};
    Representation result;
    do {
        result = expr->lambda.result;
        bind_all(expr->lambda.parameters, &parameters);
        expr = expr->lambda.body;
    } while (merge && expr->kind == EXPR_LAMBDA);
    Expr *lambda = join_lambda(parameters, copy(expr));
    lambda->lambda.result = result;
    return lambda;
}

// A join point's λ must keep its number of parameters.
static Expr *copy_value(Expr *value, bool keep_arity) {
    if (!keep_arity || value->kind != EXPR_LAMBDA) return copy(value);
    int depth = scope.count;
    Expr *lambda = copy_lambda(value, false);
    leave_scope(depth);
    return lambda;
}

static Expr *copy_let(Expr *expr) {
    Bindings bindings = {0};
    if (expr->let.recursive) {
        vec_each (binding, expr->let.bindings) vec_push(&bindings, (Binding){bind(binding->var), NULL});
        for (int i = 0; i < bindings.count; i++)
            bindings.items[i].value = copy_value(expr->let.bindings.items[i].value, is_join_let(expr));
        return core_letrec(bindings, copy(expr->let.body));
    }
    Binding only = expr->let.bindings.items[0];
    Expr *value = copy_value(only.value, only.var->join);
    if (is_atom(value)) {
        rename_to(only.var, value);
        return copy(expr->let.body);
    }
    Var *var = bind(only.var);
    return core_let(var, value, copy(expr->let.body));
}

static Expr *copy_case(Expr *expr) {
    Expr *subject = copy(expr->match.subject);
    Var *binder = bind(expr->match.binder);
    Alternatives alternatives = {0};
    vec_each (old, expr->match.alternatives) {
        int depth = scope.count;
        Alternative fresh = {old->constructor, old->literal, {0}, NULL};
        bind_all(old->fields, &fresh.fields);
        for (int i = 0; i < fresh.fields.count; i++)
            fresh.fields.items[i]->evaluated |= is_strict_field(old->constructor, i);
        fresh.body = copy(old->body);
        vec_push(&alternatives, fresh);
        leave_scope(depth);
    }
    return core_case(subject, binder, alternatives, expr->match.otherwise ? copy(expr->match.otherwise) : NULL);
}

static Expr *copy_call(const Expr *expr) {
    Expr *function = copy(expr->function);
    Exprs arguments = copy_all(expr->arguments, arguments_of(function));
    Expr *call = core_apply(function->kind == EXPR_APPLY ? function->function : function, arguments);
    call->unfoldings = expr->unfoldings;
    return call;
}

static Expr *copy_use(const Expr *use) {
    if (use->var->global) return core_var(resolve_global(use->var));
    Expr **atom = var_find(&renamed, use->var);
    return arena_copy(atom && *atom ? *atom : use, sizeof *use);
}

static Expr *copy_in_scope(Expr *expr) {
    switch (expr->kind) {
    case EXPR_VAR: return copy_use(expr);
    case EXPR_LAMBDA: return copy_lambda(expr, true);
    case EXPR_APPLY: return copy_call(expr);
    case EXPR_CONSTRUCT: return core_construct(expr->constructor, copy_all(expr->arguments, (Exprs){0}));
    case EXPR_PRIMITIVE: return core_primitive(expr->primitive, copy_all(expr->arguments, (Exprs){0}));
    case EXPR_LET: return copy_let(expr);
    case EXPR_CASE: return copy_case(expr);
    default: return arena_copy(expr, sizeof *expr);
    }
}

static Expr *copy(Expr *expr) {
    int depth = scope.count;
    Expr *result = copy_in_scope(expr);
    leave_scope(depth);
    return result;
}

static void start_copying(void) {
    var_table_clear(&renamed);
    vec_forget(&scope);
}

Expr *copy_expression(Expr *expr) {
    start_copying();
    return copy_value(expr, true);
}

static void float_top_lets(Var *global) {
    Expr *expr = global->definition;
    for (; expr->kind == EXPR_LET; expr = expr->let.body)
        vec_each (binding, expr->let.bindings) {
            make_global(binding->var, binding->var->name, global, binding->value);
            float_top_lets(binding->var);
        }
    global->definition = expr;
}

static bool may_prove_equality(Vars binders) {
    vec_each (binder, binders)
        if ((*binder)->dictionary && !(*binder)->proves_no_equality) return true;
    return false;
}

static bool may_refine(const Alternative *alternative) {
    const Constructor *constructor = alternative->constructor;
    return constructor && !constructor->type->dictionary &&
           (constructor->refines || may_prove_equality(alternative->fields));
}

// It also marks each case that refines types.
static void find_refinement(Expr **place, void *found) {
    Expr *expr = *place;
    if (expr->kind == EXPR_LAMBDA) *(bool *)found |= may_prove_equality(expr->lambda.parameters);
    if (expr->kind == EXPR_CASE) {
        vec_each (alternative, expr->match.alternatives) expr->match.binder->refines |= may_refine(alternative);
        *(bool *)found |= expr->match.binder->refines;
    }
    for_each_child(expr, find_refinement, found);
}

// What the dictionaries that a global takes first may prove, they prove for all of it, so they refine nothing.
static bool refines_types(Expr *definition) {
    Vars parameters = arity_of(definition) ? definition->lambda.parameters : (Vars){0};
    while (parameters.count && parameters.items[0]->dictionary) parameters = vec_from(parameters, 1);
    Expr *rest = core_lambda(parameters, arity_of(definition) ? definition->lambda.body : definition);
    bool found = false;
    find_refinement(&rest, &found);
    return found;
}

typedef struct {
    Vars found;
    VarSet seen;
} Reached;

static void reach(Var *var, void *context) {
    Reached *reached = context;
    if (!var || !var->global || var_set_has(&reached->seen, var)) return;
    var_set_put(&reached->seen, var, true);
    vec_push(&reached->found, var);
}

void prepare(Core *program) {
    Reached reached = {0};
    reach(program->main, &reached);
    reach(program->build, &reached);
    reach(program->foldr, &reached);
    for (int i = 0; i < reached.found.count; i++) {
        Var *global = reached.found.items[i];
        start_copying();
        global->definition = copy(global->definition);
        global->refines |= program->untyped || refines_types(global->definition);
        for_each_use(global->definition, reach, &reached);
        reach(global->fused, &reached);
    }
    vec_each (global, reached.found) float_top_lets(*global);
    gather_globals(program);
}
