// unify.c: making two types equal, and matching one against another.
#include "compiler/haskell/types/type.h"

#include <limits.h>

static const Clash no_clash = {CLASH_NONE, NULL, NULL};

// Checks that `unknown` may stand for a type with this part, and lowers the part's unknowns to its level.
static Clash admit(Type *unknown, Type *part, int *steps) {
    part = type_plain(part);
    if (part->is_ground) return no_clash;
    type_count_step(steps);
    switch (part->kind) {
    case TYPE_UNKNOWN:
        if (part == unknown) return (Clash){CLASH_INFINITE, unknown, part};
        if (part->level > unknown->level) part->level = unknown->level;
        part->may_hold_forall &= unknown->may_hold_forall;
        return no_clash;
    case TYPE_RIGID: return part->level > unknown->level ? (Clash){CLASH_ESCAPE, unknown, part} : no_clash;
    case TYPE_FORALL:
        return unknown->may_hold_forall ? admit(unknown, part->forall.body, steps)
                                        : (Clash){CLASH_FORALL, unknown, part};
    default: {
        Clash clash = admit(unknown, part->function, steps);
        return clash.kind ? clash : admit(unknown, part->argument, steps);
    }
    }
}

static Clash solve_unknown(Type *unknown, Type *solution, int *steps) {
    Clash clash = admit(unknown, solution, steps);
    if (clash.kind == CLASH_INFINITE) clash.right = solution;
    if (clash.kind) return clash;
    // A synonym may ignore an argument, and so mention the very unknown that it solves.
    solution = type_solved(solution);
    bool hides_it = solution->kind == TYPE_SYNONYM && type_mentions(solution->synonym.written, unknown);
    unknown->solution = hides_it ? type_plain(solution) : solution;
    return no_clash;
}

static Clash unify(Type *left, Type *right, int *steps);

static Clash unify_foralls(Type *left, Type *right, int *steps) {
    Types ours = left->forall.variables, theirs = right->forall.variables, common = {0};
    if (ours.count != theirs.count || left->forall.context.count != right->forall.context.count)
        return (Clash){CLASH_DIFFERENT, left, right};
    vec_each (variable, ours) vec_push(&common, type_rigid((*variable)->origin, INT_MAX));
    return unify(type_substitute(type_apply_all(left->forall.body, left->forall.context), ours, common),
                 type_substitute(type_apply_all(right->forall.body, right->forall.context), theirs, common), steps);
}

static Clash unify(Type *left, Type *right, int *steps) {
    Type *first = type_plain(left), *second = type_plain(right);
    if (first == second) return no_clash;
    type_count_step(steps);
    if (second->kind == TYPE_UNKNOWN) return solve_unknown(second, left, steps);
    if (first->kind == TYPE_UNKNOWN) return solve_unknown(first, right, steps);
    if (first->kind != second->kind) return (Clash){CLASH_DIFFERENT, left, right};
    if (first->kind == TYPE_FORALL) return unify_foralls(first, second, steps);
    if (first->kind == TYPE_CONSTRUCTOR && first->entity == second->entity) return no_clash;
    if (first->kind != TYPE_APPLY) return (Clash){CLASH_DIFFERENT, left, right};
    const Entity *head = type_head(first), *other = type_head(second);
    if (head && other && head != other) return (Clash){CLASH_DIFFERENT, left, right};
    Clash clash = unify(first->function, second->function, steps);
    return clash.kind ? clash : unify(first->argument, second->argument, steps);
}

Clash type_unify(Type *left, Type *right) { return unify(left, right, &(int){0}); }

static Fit fit(Type *pattern, Type *target, Types variables, Types values, int *steps) {
    pattern = type_plain(pattern);
    int position = pattern->kind == TYPE_RIGID && values.count ? types_position(variables, pattern) : -1;
    if (position >= 0 && values.items[position])
        return fit(values.items[position], target, (Types){0}, (Types){0}, steps);
    if (position >= 0) {
        values.items[position] = target;
        return FIT_EXACTLY;
    }
    target = type_plain(target);
    if (pattern == target && (!variables.count || pattern->is_ground)) return FIT_EXACTLY;
    type_count_step(steps);
    if (pattern->kind == TYPE_UNKNOWN || target->kind == TYPE_UNKNOWN) return FIT_PERHAPS;
    if (pattern->kind != target->kind) return FIT_NEVER;
    if (pattern->kind == TYPE_CONSTRUCTOR) return pattern->entity == target->entity ? FIT_EXACTLY : FIT_NEVER;
    if (pattern->kind != TYPE_APPLY) return pattern == target ? FIT_EXACTLY : FIT_NEVER;
    Fit function = fit(pattern->function, target->function, variables, values, steps);
    Fit argument = function ? fit(pattern->argument, target->argument, variables, values, steps) : FIT_NEVER;
    return argument < function ? argument : function;
}

Fit type_fit(Type *pattern, Type *target, Types variables, Types values) {
    return fit(pattern, target, variables, values, &(int){0});
}
