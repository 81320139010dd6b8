#include "compiler/core/check.h"

#include "compiler/core/inspect.h"
#include "support/diagnostic.h"

// What is known of a local variable, from the moment that its binder is met.
typedef struct {
    bool in_scope;
    int region, arity; // Of a join point. Regions are as in occurrence.c.
} Binder;

static const char *pass_name;
static const Var *global;
static VAR_TABLE(Binder) binders;
static int regions;

static void require(bool holds, const char *rule, const char *subject, int id) {
    if (!holds) bug("after %s, in %s_%d: %s: %s_%d", pass_name, global->name, global->id, rule, subject, id);
}

static void require_of(bool holds, const char *rule, const Var *var) { require(holds, rule, var->name, var->id); }

static void bind(Var *var, int region, int arity) {
    require_of(!var->global && !var_find(&binders, var), "a variable is bound twice", var);
    *var_entry(&binders, var) = (Binder){true, region, arity};
}

static void bind_all(Vars vars) {
    vec_each (var, vars) bind(*var, 0, 0);
}

static void unbind(Var *var) { var_entry(&binders, var)->in_scope = false; }

static void unbind_all(Vars vars) {
    vec_each (var, vars) unbind(*var);
}

static void check_use(const Var *var, int arguments, int region) {
    if (var->global) return require_of(var->definition && !var->join, "a global is not defined", var);
    const Binder *binder = var_entry(&binders, var);
    require_of(binder->in_scope, "a variable is out of scope", var);
    require_of(!var->join || (binder->region == region && binder->arity == arguments), "a jump is no full tail call",
               var);
}

static void check(Expr *expr, int region);

static void check_lambda(Expr *lambda, int region) {
    bind_all(lambda->lambda.parameters);
    check(lambda->lambda.body, region);
    unbind_all(lambda->lambda.parameters);
}

// What a variable, an argument or a field stands for.
static void check_storable(Expr *expr) {
    require(!builds_unboxed(expr), "an outcome or an unboxed tuple is stored", "", 0);
    check(expr, ++regions);
}

static void check_values(Expr *let, int region) {
    vec_each (binding, let->let.bindings) {
        require_of(binding->var->join == is_join_let(let), "a group mixes join points and others", binding->var);
        require_of(!binding->var->join || binding->value->kind == EXPR_LAMBDA, "a join point is no λ", binding->var);
        if (binding->var->join)
            check_lambda(binding->value, region);
        else
            check_storable(binding->value);
    }
}

static void check_let(Expr *let, int region) {
    require(let->let.recursive || let->let.bindings.count == 1, "a plain let has several bindings", "", 0);
    if (!let->let.recursive) check_values(let, region);
    vec_each (binding, let->let.bindings) bind(binding->var, region, arity_of(binding->value));
    if (let->let.recursive) check_values(let, region);
    check(let->let.body, region);
    vec_each (binding, let->let.bindings) unbind(binding->var);
}

static void check_case(Expr *match, int region) {
    check(match->match.subject, ++regions);
    bind(match->match.binder, 0, 0);
    vec_each (alternative, match->match.alternatives) {
        const Constructor *constructor = alternative->constructor,
                          *first = match->match.alternatives.items->constructor;
        require_of(alternative->fields.count == (constructor ? constructor->arity : 0),
                   "a pattern has the wrong number of fields", match->match.binder);
        require_of(constructor && first ? constructor->type == first->type : constructor == first, "a case mixes types",
                   match->match.binder);
        bind_all(alternative->fields);
        check(alternative->body, region);
        unbind_all(alternative->fields);
    }
    if (match->match.otherwise) check(match->match.otherwise, region);
    unbind(match->match.binder);
}

static void check(Expr *expr, int region) {
    switch (expr->kind) {
    case EXPR_VAR: return check_use(expr->var, 0, region);
    case EXPR_LAMBDA:
        require(expr->lambda.parameters.count, "a λ has no parameters", "", 0);
        return check_lambda(expr, ++regions);
    case EXPR_LET: return check_let(expr, region);
    case EXPR_CASE: return check_case(expr, region);
    case EXPR_APPLY:
        if (head_of(expr))
            check_use(head_of(expr), expr->arguments.count, region);
        else
            check(expr->function, ++regions);
        break;
    case EXPR_CONSTRUCT:
        require(expr->arguments.count == expr->constructor->arity, "a constructor is not saturated",
                expr->constructor->name, 0);
        break;
    case EXPR_PRIMITIVE:
        require(expr->arguments.count == expr->primitive->arity, "a primitive is not saturated", expr->primitive->name,
                0);
        break;
    default: return;
    }
    vec_each (argument, expr->arguments) check_storable(*argument);
}

void check_core(const Core *program, const char *pass) {
    pass_name = pass;
    var_table_clear(&binders);
    vec_each (each, program->globals) {
        global = *each;
        check(global->definition, ++regions);
    }
    check_representations(program, pass);
}
