// match.c: comparing types without solving any unknown: a pattern against a target, and two types that might overlap.
#include "compiler/haskell/types/type.h"

#include <limits.h>

typedef struct {
    Types variables, values;
    int *steps;
} Matcher;

static Fit fit(const Matcher *matcher, Type *pattern, Type *target);

static Fit worse(Fit first, Fit second) { return first < second ? first : second; }

static Fit fit_all(const Matcher *matcher, Types patterns, Types targets) {
    Fit whole = patterns.count == targets.count ? FIT_EXACTLY : FIT_NEVER;
    for (int i = 0; whole && i < patterns.count; i++)
        whole = worse(whole, fit(matcher, patterns.items[i], targets.items[i]));
    return whole;
}

// The kinds must fit too, and may fill in other variables. A representation that is still unknown is no reason to wait.
static Fit fit_variable(const Matcher *matcher, int position, Type *target) {
    Type **value = &matcher->values.items[position], *kind = matcher->variables.items[position]->kind;
    if (*value) return fit(&(Matcher){.steps = matcher->steps}, *value, target);
    *value = target;
    Type *target_kind = type_kind(target);
    if (!target_kind || (kind == target_kind && kind->is_ground)) return FIT_EXACTLY;
    return fit(matcher, kind, target_kind) == FIT_NEVER && type_plain(target_kind)->is_ground ? FIT_NEVER : FIT_EXACTLY;
}

static Fit fit_foralls(const Matcher *matcher, Type *pattern, Type *target) {
    Types ours = pattern->forall.variables, theirs = target->forall.variables;
    if (ours.count != theirs.count) return FIT_NEVER;
    Types common = types_fresh_rigids(theirs, INT_MAX);
    return fit_all(matcher,
                   types_substitute(types_join(pattern->forall.context, TYPES(pattern->forall.body)), ours, common),
                   types_substitute(types_join(target->forall.context, TYPES(target->forall.body)), theirs, common));
}

static Fit fit_family(const Matcher *matcher, Type *pattern, Type *target) {
    if (pattern->form == target->form && pattern->entity == target->entity &&
        fit_all(matcher, pattern->arguments, target->arguments) == FIT_EXACTLY)
        return FIT_EXACTLY;
    bool may_move = (pattern->form == TYPE_FAMILY && type_has_unknown(pattern)) ||
                    (target->form == TYPE_FAMILY && type_has_unknown(target));
    return may_move ? FIT_PERHAPS : FIT_STUCK;
}

static Fit fit(const Matcher *matcher, Type *pattern, Type *target) {
    pattern = type_plain(pattern);
    int position = pattern->form == TYPE_RIGID ? types_position(matcher->variables, pattern) : -1;
    if (position >= 0) return fit_variable(matcher, position, target);
    target = type_plain(target);
    if (pattern == target && (!matcher->variables.count || pattern->is_ground)) return FIT_EXACTLY;
    type_count_step(matcher->steps);
    if (pattern->form == TYPE_UNKNOWN || target->form == TYPE_UNKNOWN) return FIT_PERHAPS;
    if (pattern->form == TYPE_FAMILY || target->form == TYPE_FAMILY) return fit_family(matcher, pattern, target);
    if (pattern->form != target->form) return FIT_NEVER;
    switch (pattern->form) {
    case TYPE_CONSTRUCTOR:
        return pattern->entity == target->entity ? fit_all(matcher, pattern->arguments, target->arguments) : FIT_NEVER;
    case TYPE_APPLY: {
        Fit function = fit(matcher, pattern->function, target->function);
        return function ? worse(function, fit(matcher, pattern->argument, target->argument)) : FIT_NEVER;
    }
    case TYPE_FORALL: return fit_foralls(matcher, pattern, target);
    case TYPE_RIGID: return pattern == target ? FIT_EXACTLY : FIT_NEVER;
    default: return pattern->text == target->text ? FIT_EXACTLY : FIT_NEVER;
    }
}

Fit type_fit(Type *pattern, Type *target, Types variables, Types values) {
    return fit(&(Matcher){variables, values, &(int){0}}, pattern, target);
}

Fit types_fit(Types patterns, Types targets, Types variables, Types values) {
    return fit_all(&(Matcher){variables, values, &(int){0}}, patterns, targets);
}

// Overlap

static bool is_flexible(const Overlap *overlap, const Type *type) {
    return type->form == TYPE_FAMILY ||
           (type_is_variable(type) && !(overlap->keeps_hidden && (type->hidden_by || type->is_fixed)));
}

static Type *chosen(const Overlap *overlap, Type *type) {
    type = type_plain(type);
    for (int i = 0; is_flexible(overlap, type) && i < overlap->variables.count; i++) {
        Type *variable = overlap->variables.items[i];
        if (variable == type || (type->form == TYPE_FAMILY && type_equal(variable, type)))
            return chosen(overlap, overlap->values.items[i]);
    }
    return type;
}

static bool occurs(const Overlap *overlap, Type *variable, Type *type, int *steps) {
    type = chosen(overlap, type);
    if (type->is_ground) return false;
    type_count_step(steps);
    if (type->form == TYPE_APPLY)
        return occurs(overlap, variable, type->function, steps) || occurs(overlap, variable, type->argument, steps);
    for (int i = 0; type->form == TYPE_CONSTRUCTOR && i < type->arguments.count; i++)
        if (occurs(overlap, variable, type->arguments.items[i], steps)) return true;
    return type_equal(variable, type);
}

static bool overlaps(Overlap *overlap, Type *left, Type *right, int *steps);

static bool all_overlap(Overlap *overlap, Types left, Types right, int *steps) {
    for (int i = 0; i < left.count && i < right.count; i++)
        if (!overlaps(overlap, left.items[i], right.items[i], steps)) return false;
    return true;
}

static bool choose(Overlap *overlap, Type *variable, Type *value, int *steps) {
    if (type_equal(variable, value)) return true;
    if (occurs(overlap, variable, value, steps)) return overlap->is_infinite = true;
    vec_push(&overlap->variables, variable);
    vec_push(&overlap->values, value);
    Type *ours = type_kind(variable), *theirs = type_kind(value);
    return !ours || !theirs || overlaps(overlap, ours, theirs, steps);
}

static bool overlaps(Overlap *overlap, Type *left, Type *right, int *steps) {
    left = chosen(overlap, left);
    right = chosen(overlap, right);
    if (left == right) return true;
    type_count_step(steps);
    if (is_flexible(overlap, left)) return choose(overlap, left, right, steps);
    if (is_flexible(overlap, right)) return choose(overlap, right, left, steps);
    if (left->form == TYPE_APPLY && right->form == TYPE_APPLY)
        return overlaps(overlap, left->function, right->function, steps) &&
               overlaps(overlap, left->argument, right->argument, steps);
    if (left->form == TYPE_CONSTRUCTOR && right->form == TYPE_CONSTRUCTOR)
        return left->entity == right->entity && all_overlap(overlap, left->arguments, right->arguments, steps);
    return type_equal(left, right);
}

bool types_overlap(Types left, Types right, Overlap *overlap) { return all_overlap(overlap, left, right, &(int){0}); }

// No value leads back to its own variable, so this many rounds leave none.
Type *overlap_apply(const Overlap *overlap, Type *type) {
    for (int i = 0; i < overlap->variables.count; i++)
        type = type_substitute(type, overlap->variables, overlap->values);
    return type;
}
