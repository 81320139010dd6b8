// arity.c: η-expansion; see passes.h. It is what turns IO, ST and State code into loops.
//
// A function gets another parameter for one of three reasons: all its callers give it one; only cheap work stands
// before the λ that it returns; or that λ is one-shot, as every IO action is taken to be. The third looks at just one
// branch, which is not enough where types are refined: the next one may give an Int.
#include "compiler/core/inspect.h"
#include "compiler/core/occurrence.h"
#include "compiler/core/prepare.h"
#include "compiler/optimize/guards.h"
#include "compiler/optimize/passes.h"

enum { ANY_ARITY = 1000, MOST_ADDED = 4, MOST_ROUNDS = 6, PATIENCE = 3000 };

// The arity that a variable has, or is assumed to have while its group is being solved.
static VAR_TABLE(int) arities;
static bool untyped, hidden_calls; // Until fusion is over, the fused forms hold calls that have not been counted.
static int patience;               // One question looks at no more nodes than this.

// What may be done about a λ that is only reached through a case, which could fail.
typedef enum {
    STOP,  // Nothing.
    GUARD, // Take its parameters, and keep a guard.
    PASS,  // Just take them: as in GHC, `seq` may find that an IO or ST action is a value when it should have failed.
} CasePolicy;

static CasePolicy policy;
static bool needs_guard; // The last answer of possible_arity holds only with one.

static void assume(Var *var, int arity) { *var_entry(&arities, var) = arity; }

static int assumed_arity(const Var *var) {
    const int *assumed = var_find(&arities, var);
    return assumed ? *assumed : arity_of(lambda_of(var));
}

static bool is_cheap(Expr *expr);

static bool all_cheap(Exprs exprs) {
    vec_each (expr, exprs)
        if (!is_cheap(*expr)) return false;
    return true;
}

static void require_cheap(Expr **child, void *cheap) { *(bool *)cheap = *(bool *)cheap && is_cheap(*child); }

// Whether doing it twice would hardly matter.
static bool is_cheap(Expr *expr) {
    if (is_atom(expr) || expr->kind == EXPR_LAMBDA) return true;
    if (--patience < 0) return false;
    if (is_guard(expr)) return is_cheap(expr->match.otherwise);
    if (expr->kind == EXPR_APPLY)
        return head_of(expr) &&
               (diverges(expr) || (expr->arguments.count < assumed_arity(head_of(expr)) && all_cheap(expr->arguments)));
    bool cheap = expr->kind != EXPR_PRIMITIVE || (!has_effects(expr->primitive) && expr->primitive->id != PRIM_FOREIGN);
    for_each_child(expr, require_cheap, &cheap);
    return cheap;
}

static int cheap_arity(Expr *expr);

static int cheap_arity_of_let(Expr *let) {
    int arity = ANY_ARITY;
    vec_each (binding, let->let.bindings) {
        if (binding->var->join)
            arity = let->let.recursive ? 0 : cheap_arity(binding->value->lambda.body);
        else if (!binding->var->is_cache && !is_cheap(binding->value))
            return 0;
    }
    return arity ? lower_of(arity, cheap_arity(let->let.body)) : 0;
}

static int cheap_arity_of_call(Expr *call) {
    const Var *head = head_of(call);
    int given = arguments_of(call).count, real = arity_of(lambda_of(head));
    if (!all_cheap(arguments_of(call))) return 0;
    if (head->join) return ANY_ARITY;
    // A λ program has no `seq`, and no case is passed in it.
    int arity = untyped || (policy != STOP && given >= real) ? assumed_arity(head) : real;
    needs_guard |= arity > real;
    return arity > given ? arity - given : 0;
}

// One guard serves only for what comes before the first λ.
static int cheap_arity_of_lambda(Expr *lambda) {
    CasePolicy outer = policy;
    if (policy == GUARD) policy = STOP;
    int arity = arity_of(lambda) + cheap_arity(lambda->lambda.body) % ANY_ARITY;
    policy = outer;
    return arity;
}

// How many arguments it can take before it does any real work.
static int cheap_arity(Expr *expr) {
    if (--patience < 0) return 0;
    if (head_of(expr) && diverges(expr)) {
        needs_guard = true;
        return policy == STOP ? 0 : ANY_ARITY;
    }
    if (head_of(expr)) return cheap_arity_of_call(expr);
    if (expr->kind == EXPR_LAMBDA) return cheap_arity_of_lambda(expr);
    if (expr->kind == EXPR_LET) return cheap_arity_of_let(expr);
    if (expr->kind != EXPR_CASE || policy == STOP || !(is_guard(expr) || is_cheap(expr->match.subject))) return 0;
    needs_guard = true;
    int arity = expr->match.otherwise ? cheap_arity(expr->match.otherwise) : ANY_ARITY;
    vec_each (alternative, expr->match.alternatives)
        arity = arity ? lower_of(arity, cheap_arity(alternative->body)) : 0;
    return arity;
}

static void find_one_shot(Expr **result, void *found) {
    const Var *head = head_of(*result);
    const Expr *lambda = (*result)->kind == EXPR_LAMBDA ? *result : head && !head->join ? lambda_of(head) : NULL;
    int given = arguments_of(*result).count;
    *(bool *)found |= lambda && given < arity_of(lambda) && lambda->lambda.parameters.items[given]->one_shot;
}

static bool returns_one_shot(Expr **body) {
    bool found = false;
    for_each_result(body, find_one_shot, &found);
    return found;
}

static Expr **body_of(Expr **value) { return (*value)->kind == EXPR_LAMBDA ? &(*value)->lambda.body : value; }

// Given that one of its results is a function, whether its type is a function's wherever it is used.
static bool always_gives_function(const Var *var, const Expr *value) {
    if (arity_of(value)) return value->lambda.result == REP_FUNCTION || results_agree(value->lambda.body);
    return (var && var->representation == REP_FUNCTION) || results_agree(value);
}

// The arity that a value can have. `var` is NULL for an argument.
static int possible_arity(const Var *var, Expr **value) {
    int manifest = arity_of(*value);
    needs_guard = false;
    if (is_atom(*value) || (var && var->inlining == INLINE_NEVER && !manifest)) return manifest;
    Expr **body = body_of(value);
    if (var && manifest && is_guard(*body) && var->inlining == INLINE_ALWAYS) return manifest; // It is a wrapper.
    bool one_shot = returns_one_shot(body) && always_gives_function(var, *value);
    patience = PATIENCE;
    policy = one_shot ? PASS : var && manifest && !untyped && !var->fused ? GUARD : STOP;
    int added = cheap_arity(*body);
    needs_guard &= policy == GUARD;
    if (added >= ANY_ARITY / 2 && !one_shot) return ANY_ARITY; // It never returns.
    if (added >= ANY_ARITY / 2) added = 0;
    if (!added && one_shot && (manifest || (var && var->global))) added = 1;
    bool unshared = var && (var->global ? manifest && !hidden_calls
                                        : manifest || (var->usage.in_branches && !var->usage.under_lambda));
    if (unshared && var->usage.count && var->usage.fewest_arguments - manifest >= added) {
        added = var->usage.fewest_arguments - manifest;
        needs_guard = false;
    }
    return manifest + lower_of(added, MOST_ADDED);
}

static void expand(Expr **value, int arity) {
    int manifest = arity_of(*value);
    if (arity <= manifest || arity == ANY_ARITY) return;
    Expr **body = body_of(value);
    Vars parameters = manifest ? (*value)->lambda.parameters : (Vars){0};
    parameters.capacity = 0;
    while (parameters.count < arity) vec_push(&parameters, core_local("extra"));
    parameters.items[manifest]->one_shot = returns_one_shot(body);
    *value = core_lambda(parameters, core_apply(*body, variables_as_arguments(vec_slice(parameters, manifest, arity))));
}

// Starts from the hope that each member can take any number of arguments, and lowers that until it is borne out.
static void solve_group(Bindings group) {
    vec_each (binding, group) assume(binding->var, ANY_ARITY);
    for (int round = 0, changed = true; changed; round++) {
        changed = false;
        vec_each (binding, group) {
            int arity = round < MOST_ROUNDS ? possible_arity(binding->var, &binding->value) : arity_of(binding->value);
            if (arity >= assumed_arity(binding->var)) continue;
            assume(binding->var, arity);
            changed = true;
        }
    }
}

static void visit(Expr **place, void *unused);

static void define(Binding binding) {
    if (binding.var->global)
        binding.var->definition = binding.value;
    else
        binding.var->bound_to = binding.value->kind == EXPR_LAMBDA ? binding.value : NULL;
}

// Returns the bindings that it has added.
static Bindings visit_group(Bindings group, bool recursive) {
    vec_each (binding, group) define(*binding);
    if (recursive)
        solve_group(group);
    else
        assume(group.items->var, possible_arity(group.items->var, &group.items->value));
    bool *guarded = NEW_ARRAY(bool, group.count);
    for (int i = 0; i < group.count; i++) {
        Binding *binding = &group.items[i];
        int arity = assumed_arity(binding->var);
        if (arity == ANY_ARITY || arity <= arity_of(binding->value)) continue;
        possible_arity(binding->var, &binding->value);
        guarded[i] = needs_guard;
    }
    Bindings added = {0};
    for (int i = 0; i < group.count; i++) {
        Binding *binding = &group.items[i];
        visit(body_of(&binding->value), NULL);
        Expr *expanded = guarded[i] ? copy_expression(binding->value) : binding->value;
        expand(&expanded, assumed_arity(binding->var));
        assume(binding->var, arity_of(expanded));
        if (guarded[i])
            split_with_guard(binding, expanded, &added);
        else
            binding->value = expanded;
        define(*binding);
    }
    return added;
}

static void visit_let(Expr **place) {
    Expr *let = *place;
    Bindings added = visit_group(let->let.bindings, let->let.recursive);
    vec_each (binding, added) {
        if (let->let.recursive)
            vec_push(&let->let.bindings, *binding);
        else
            *place = core_let(binding->var, binding->value, *place);
    }
}

static void visit(Expr **place, void *unused) {
    Expr *expr = *place;
    if (is_join_let(expr)) {
        vec_each (binding, expr->let.bindings) visit(&binding->value->lambda.body, unused);
    } else if (expr->kind == EXPR_LET) {
        visit_let(place);
    } else {
        for_each_child(expr, visit, unused);
    }
    if (expr->kind == EXPR_LET) visit(&expr->let.body, unused);
    if (expr->kind == EXPR_LAMBDA) expand(place, possible_arity(NULL, place));
    if (expr->kind == EXPR_APPLY || expr->kind == EXPR_CONSTRUCT)
        vec_each (argument, expr->arguments)
            if ((*argument)->kind == EXPR_CASE) expand(argument, possible_arity(NULL, argument));
}

void raise_arities(Core *program) {
    var_table_clear(&arities);
    untyped = program->untyped;
    hidden_calls = program->build;
    Groups groups = global_groups(program);
    vec_each (group, groups) {
        Bindings added = visit_group(group->bindings, group->recursive);
        vec_each (binding, added) make_global(binding->var, binding->var->name, binding->var, binding->value);
    }
    gather_globals(program);
}
