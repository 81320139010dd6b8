// free_variables.c: what a closure must keep: its free variables, and the constants that its code can reach.
#include "compiler/codegen/passes.h"
#include "compiler/core/inspect.h"
#include "compiler/core/occurrence.h"

#include <stdlib.h>

static VarSet reaching; // The globals that reach a constant.
static VarSet bundles;  // Functions that are never called, and only keep constants alive.

bool is_bundle(const Var *var) { return var_set_has(&bundles, var); }

bool reaches_constant(const Var *global) { return var_set_has(&reaching, global); }

static bool holds_thunk(const Expr *data) {
    if (data->kind != EXPR_CONSTRUCT) return !is_atom(data) && data->kind != EXPR_LAMBDA;
    vec_each (field, data->arguments)
        if (holds_thunk(*field)) return true;
    return false;
}

static void note_use(Var *var, void *reaches) { *(bool *)reaches |= var->global && reaches_constant(var); }

void find_constants(Core *program) {
    var_table_clear(&reaching);
    Groups groups = global_groups(program);
    vec_each (group, groups) {
        bool reaches = false;
        if (group->recursive)
            break_loops(group->bindings); // Lowering wants to know where each cycle of calls can be cut.
        vec_each (binding, group->bindings) {
            reaches |= !binding->var->evaluated || holds_thunk(binding->value);
            for_each_use(binding->value, note_use, &reaches);
        }
        vec_each (binding, group->bindings) var_set_put(&reaching, binding->var, reaches);
    }
}

static const Vars none = {0};

// Returns one of the two if it can, for most expressions use just what some part of them does.
static const Vars *unite(const Vars *a, const Vars *b) {
    if (!a->count || a == b) return b;
    int count = 0;
    for (int i = 0, j = 0; i < a->count || j < b->count; count++) {
        int order = i == a->count ? 1 : j == b->count ? -1 : a->items[i]->id - b->items[j]->id;
        i += order <= 0;
        j += order >= 0;
    }
    if (count == a->count || count == b->count) return count == a->count ? a : b;
    Vars *both = NEW(Vars, NEW_ARRAY(Var *, count), 0, count);
    for (int i = 0, j = 0; both->count < count;) {
        int order = i == a->count ? 1 : j == b->count ? -1 : a->items[i]->id - b->items[j]->id;
        both->items[both->count++] = order <= 0 ? a->items[i] : b->items[j];
        i += order <= 0;
        j += order >= 0;
    }
    return both;
}

static int by_id(const void *a, const void *b) { return (*(Var *const *)a)->id - (*(Var *const *)b)->id; }

static bool contains(const Vars *set, const Var *var) {
    return set->count && bsearch(&var, set->items, (size_t)set->count, sizeof var, by_id);
}

static void remove_binder(Var *var, void *context) {
    const Vars **set = context;
    if (!contains(*set, var)) return;
    Vars *rest = NEW(Vars, NEW_ARRAY(Var *, (*set)->count), 0, (*set)->count);
    vec_each (member, **set)
        if (*member != var) rest->items[rest->count++] = *member;
    *set = rest;
}

static const Vars *with_globals_bundled(const Vars *set) {
    enum { MOST_GLOBALS = 64 };
    int count = 0;
    vec_each (var, *set) count += (*var)->global;
    if (count <= MOST_GLOBALS) return set;
    Vars *members = NEW(Vars, .count = 0), *rest = NEW(Vars, .count = 0);
    vec_each (var, *set) vec_push((*var)->global ? members : rest, *var);
    Var *bundle = core_global("constants");
    bundle->evaluated = true;
    bundle->definition = core_lambda(VARS(core_local("_")), unit_value());
    bundle->definition->free = members;
    var_set_put(&reaching, bundle, true);
    var_set_put(&bundles, bundle, true);
    vec_push(rest, bundle);
    return rest;
}

static void add_child(Expr **child, void *context) {
    const Vars **set = context;
    *set = with_globals_bundled(unite(*set, free_in(*child)));
}

const Vars *free_in(Expr *expr) {
    if (expr->free) return expr->free;
    const Vars *set = &none;
    for_each_child(expr, add_child, &set);
    if (expr->kind == EXPR_VAR && (!expr->var->global || reaches_constant(expr->var)))
        set = NEW(Vars, &expr->var, 1, 0);
    for_each_binder(expr, remove_binder, &set);
    return expr->free = set;
}

bool occurs_free(const Var *var, Expr *expr) { return contains(free_in(expr), var); }
