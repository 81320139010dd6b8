#include "compiler/core/inspect.h"

#include "support/diagnostic.h"

#include <limits.h>

bool is_value(const Expr *expr) {
    switch (expr->kind) {
    case EXPR_VAR: return expr->var->evaluated;
    case EXPR_INT:
    case EXPR_DOUBLE:
    case EXPR_BYTES:
    case EXPR_LAMBDA: return true;
    case EXPR_CONSTRUCT:
        for (int i = 0; expr->constructor->strict && i < expr->arguments.count; i++)
            if (expr->constructor->strict[i] && !is_value(expr->arguments.items[i])) return false;
        return true;
    default: return false;
    }
}

bool has_trivial_fields(const Expr *construct) {
    vec_each (field, construct->arguments)
        if (!is_trivial(*field)) return false;
    return true;
}

int selected_field(const Expr *expr) {
    if (expr->kind != EXPR_CASE || expr->match.alternatives.count != 1 || expr->match.subject->kind != EXPR_VAR)
        return -1;
    const Alternative *only = expr->match.alternatives.items;
    for (int i = 0; i < only->fields.count && only->constructor->type->constructors.count == 1; i++)
        if (is_variable(only->body, only->fields.items[i])) return i;
    return -1;
}

static VarSet diverging;

bool variable_diverges(const Var *var) { return var_set_has(&diverging, var); }

void note_divergence(const Var *var, bool never_returns) { var_set_put(&diverging, var, never_returns); }

static bool diverges_within(const Expr *expr, int steps) {
    if (!steps) return false;
    if (expr->kind == EXPR_LET && !is_join_let(expr)) return diverges_within(expr->let.body, steps - 1);
    const Var *head = head_of(expr);
    if (head) return variable_diverges(head) && arguments_of(expr).count >= arity_of(lambda_of(head));
    if (expr->kind != EXPR_CASE || unboxed_alternative(expr)) return never_returns(expr);
    vec_each (alternative, expr->match.alternatives)
        if (!diverges_within(alternative->body, steps - 1)) return false;
    return !expr->match.otherwise || diverges_within(expr->match.otherwise, steps - 1);
}

bool diverges(const Expr *expr) {
    enum { DEEPEST = 64 };
    return diverges_within(expr, DEEPEST);
}

typedef struct {
    int size, limit;
} Sizing;

static void add_size(Expr **place, void *context) {
    Expr *expr = *place;
    Sizing *sizing = context;
    if (sizing->size > sizing->limit || is_trivial(expr)) return;
    switch (expr->kind) {
    case EXPR_APPLY:
    case EXPR_CONSTRUCT: sizing->size += 1 + expr->arguments.count; break;
    case EXPR_LAMBDA: sizing->size += 3; break;
    case EXPR_LET: sizing->size += is_join_let(expr) ? -2 : 2 * expr->let.bindings.count; break;
    case EXPR_CASE: sizing->size += expr->match.alternatives.count + (expr->match.subject->kind == EXPR_VAR); break;
    default: sizing->size += expr->primitive->id == PRIM_FOREIGN ? 4 : 1;
    }
    for_each_child(expr, add_size, sizing);
}

int size_of(Expr *expr, int limit) {
    Sizing sizing = {0, limit};
    add_size(&expr, &sizing);
    return sizing.size;
}

void for_each_result(Expr **expr, void (*visit)(Expr **result, void *context), void *context) {
    Expr *whole = *expr;
    if (whole->kind == EXPR_LET) {
        for_each_result(&whole->let.body, visit, context);
        vec_each (binding, whole->let.bindings)
            if (binding->var->join) for_each_result(&binding->value->lambda.body, visit, context);
    } else if (whole->kind == EXPR_CASE) {
        vec_each (alternative, whole->match.alternatives) for_each_result(&alternative->body, visit, context);
        if (whole->match.otherwise) for_each_result(&whole->match.otherwise, visit, context);
    } else {
        visit(expr, context);
    }
}

bool results_agree(const Expr *expr) {
    if (expr->kind == EXPR_LET) {
        vec_each (binding, expr->let.bindings)
            if (binding->var->join && !results_agree(binding->value->lambda.body)) return false;
        return results_agree(expr->let.body);
    }
    if (expr->kind != EXPR_CASE) return true;
    if (expr->match.binder->refines && expr->match.alternatives.count) return false;
    vec_each (alternative, expr->match.alternatives)
        if (!results_agree(alternative->body)) return false;
    return !expr->match.otherwise || results_agree(expr->match.otherwise);
}

void for_each_child(Expr *expr, void (*visit)(Expr **child, void *context), void *context) {
    switch (expr->kind) {
    case EXPR_LAMBDA: visit(&expr->lambda.body, context); break;
    case EXPR_APPLY: visit(&expr->function, context); // fall through
    case EXPR_CONSTRUCT:
    case EXPR_PRIMITIVE:
        vec_each (argument, expr->arguments) visit(argument, context);
        break;
    case EXPR_LET:
        vec_each (binding, expr->let.bindings) visit(&binding->value, context);
        visit(&expr->let.body, context);
        break;
    case EXPR_CASE:
        visit(&expr->match.subject, context);
        vec_each (alternative, expr->match.alternatives) visit(&alternative->body, context);
        if (expr->match.otherwise) visit(&expr->match.otherwise, context);
        break;
    default: break;
    }
}

void for_each_binder(Expr *expr, void (*visit)(Var *var, void *context), void *context) {
    if (expr->kind == EXPR_LAMBDA) {
        vec_each (parameter, expr->lambda.parameters) visit(*parameter, context);
    } else if (expr->kind == EXPR_LET) {
        vec_each (binding, expr->let.bindings) visit(binding->var, context);
    } else if (expr->kind == EXPR_CASE) {
        visit(expr->match.binder, context);
        vec_each (alternative, expr->match.alternatives)
            vec_each (field, alternative->fields) visit(*field, context);
    }
}

typedef struct {
    void (*visit)(Var *, void *);
    void *context;
} UseVisitor;

static void visit_uses(Expr **expr, void *context) {
    UseVisitor *visitor = context;
    if ((*expr)->kind == EXPR_VAR) visitor->visit((*expr)->var, visitor->context);
    for_each_child(*expr, visit_uses, visitor);
}

void for_each_use(Expr *expr, void (*visit)(Var *var, void *context), void *context) {
    visit_uses(&expr, &(UseVisitor){visit, context});
}

typedef struct {
    Depths *depths;
    int depth;
} Level;

static void set_depth(Var *var, void *context) {
    const Level *level = context;
    *var_entry(level->depths, var) = level->depth;
}

void note_depth(Depths *depths, Expr *expr, int depth) { for_each_binder(expr, set_depth, &(Level){depths, depth}); }

int depth_of(const Depths *depths, const Var *var) {
    if (var->global) return INT_MAX;
    const int *depth = var_find(depths, var);
    if (!depth) bug("%s_%d is used before it is bound", var->name, var->id);
    return *depth;
}

Var *copy_variable(const Var *var) {
    Var *copy = core_local(var->name);
    copy->dictionary = var->dictionary;
    copy->inlining = var->inlining;
    copy->representation = var->representation;
    copy->record = var->record;
    copy->proves_no_equality = var->proves_no_equality;
    copy->refines = var->refines;
    copy->stays_lazy = var->stays_lazy;
    copy->one_shot = var->one_shot;
    copy->evaluated = var->evaluated;
    copy->join = var->join;
    copy->is_cache = var->is_cache;
    copy->guards = var->guards;
    return copy;
}

void make_global(Var *var, const char *name, const Var *owner, Expr *definition) {
    var->name = name;
    var->global = true;
    var->definition = definition;
    var->refines = owner->refines;
}

Var *global_for_part(const Var *owner, Expr *part) {
    Var *global = core_local(owner->name);
    make_global(global, owner->name, owner, part);
    return global;
}

Exprs variables_as_arguments(Vars vars) {
    Exprs arguments = {0};
    vec_each (var, vars) vec_push(&arguments, core_var(*var));
    return arguments;
}

bool vars_contain(Vars vars, const Var *var) {
    vec_each (each, vars)
        if (*each == var) return true;
    return false;
}

Expr *lambda_giving(Representation result, Vars parameters, Expr *body) {
    return parameters.count ? NEW(Expr, EXPR_LAMBDA, .lambda = {parameters, body, result}) : body;
}

Expr *join_lambda(Vars parameters, Expr *body) { return NEW(Expr, EXPR_LAMBDA, .lambda = {parameters, body, REP_ANY}); }

Expr *take_apart(Expr *subject, const Constructor *constructor, Vars fields, Expr *body) {
    Alternative *only = NEW(Alternative, .constructor = constructor, .fields = fields, .body = body);
    return core_case(subject, NULL, (Alternatives){only, 1, 1}, NULL);
}

Expr *wrap_in_lets(Exprs lets, Expr *body) {
    for (int i = lets.count - 1; i >= 0; i--) {
        lets.items[i]->let.body = body;
        body = lets.items[i];
    }
    return body;
}

Expr *unreachable(void) { return core_case(core_int(0), NULL, (Alternatives){0}, NULL); }

Expr *unit_value(void) { return core_construct(core_unit(), (Exprs){0}); }

Expr *bool_value(bool value) { return core_construct(core_bool(value), (Exprs){0}); }

static VarSet gathered;

static void gather(Var *var, void *context) {
    Core *program = context;
    if (!var->global || var_set_has(&gathered, var)) return;
    var_set_put(&gathered, var, true);
    vec_push(&program->globals, var);
}

void gather_globals(Core *program) {
    var_table_clear(&gathered);
    program->globals = (Vars){0};
    gather(program->main, program);
    for (int i = 0; i < program->globals.count; i++)
        for_each_use(program->globals.items[i]->definition, gather, program);
}
