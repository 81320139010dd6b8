#include "compiler/core/inspect.h"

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

unsigned new_stamp(void) {
    static unsigned last;
    return ++last;
}

Var *copy_variable(const Var *var) {
    Var *copy = core_local(var->name);
    copy->dictionary = var->dictionary;
    copy->inlining = var->inlining;
    copy->one_shot = var->one_shot;
    copy->evaluated = var->evaluated;
    copy->join = var->join;
    return copy;
}

Exprs variables_as_arguments(Vars vars) {
    Exprs arguments = {0};
    vec_each (var, vars) vec_push(&arguments, core_var(*var));
    return arguments;
}

Exprs exprs_slice(Exprs exprs, int from, int to) {
    return (Exprs){from < to ? exprs.items + from : NULL, to - from, 0};
}

Vars vars_slice(Vars vars, int from, int to) { return (Vars){from < to ? vars.items + from : NULL, to - from, 0}; }

Expr *join_lambda(Vars parameters, Expr *body) { return NEW(Expr, EXPR_LAMBDA, .lambda = {parameters, body}); }

Expr *take_apart(Expr *subject, const Constructor *constructor, Vars fields, Expr *body) {
    Alternative *only = NEW(Alternative, .constructor = constructor, .fields = fields, .body = body);
    return core_case(subject, NULL, (Alternatives){only, 1, 1}, NULL);
}

Expr *unit_value(void) { return core_construct(core_unit(), (Exprs){0}); }

static void gather(Var *var, void *context) {
    Core *program = context;
    if (!var->global || var->stamp == program->main->stamp) return;
    var->stamp = program->main->stamp;
    vec_push(&program->globals, var);
}

void gather_globals(Core *program) {
    program->globals = VARS(program->main);
    program->main->stamp = new_stamp();
    for (int i = 0; i < program->globals.count; i++)
        for_each_use(program->globals.items[i]->definition, gather, program);
}
