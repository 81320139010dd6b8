// unify.c: making two types equal.
//
// A pair is left for later if it has a stuck family or an untouchable unknown on one side, or if it differs only in a
// way that the givens may yet explain. Anything else that differs is a clash at once, where the message can say most.
#include "compiler/haskell/types/evidence.h"

#include <limits.h>

unsigned type_solutions;

static const Clash no_clash = {CLASH_NONE, NULL, NULL};

typedef struct {
    const Knowledge *known;
    Rewrites *deferred;
    Types bound; // By the foralls that `admit` is within.
    int steps;
} Unifier;

static Clash unify(Unifier *unifier, Type *left, Type *right);

static Clash defer(Unifier *unifier, Type *left, Type *right) {
    vec_push(unifier->deferred, (Rewrite){left, right});
    return no_clash;
}

// Solving an unknown

static Clash admit(Unifier *unifier, Type *unknown, Type *part);

static Clash admit_all(Unifier *unifier, Type *unknown, Types parts) {
    Clash clash = no_clash;
    for (int i = 0; !clash.kind && i < parts.count; i++) clash = admit(unifier, unknown, parts.items[i]);
    return clash;
}

static Clash admit_forall(Unifier *unifier, Type *unknown, Type *part) {
    if (!unknown->may_hold_forall && !part->forall.is_visible) return (Clash){CLASH_FORALL, unknown, part};
    Types outer = unifier->bound;
    unifier->bound = types_join(outer, part->forall.variables);
    Clash clash = admit_all(unifier, unknown, types_join(part->forall.context, TYPES(part->forall.body)));
    unifier->bound = outer;
    return clash;
}

// Checks that `unknown` may stand for a type with this part, and lowers the part's unknowns to its level.
static Clash admit(Unifier *unifier, Type *unknown, Type *part) {
    part = type_plain(part);
    if (part->is_ground) return no_clash;
    type_count_step(&unifier->steps);
    switch (part->form) {
    case TYPE_UNKNOWN:
        if (part == unknown) return (Clash){CLASH_INFINITE, unknown, part};
        part->may_hold_forall &= unknown->may_hold_forall;
        if (part->level <= unknown->level) return no_clash;
        part->level = unknown->level;
        return admit(unifier, unknown, part->kind);
    case TYPE_RIGID:
        return part->level > unknown->level && types_position(unifier->bound, part) < 0
                   ? (Clash){CLASH_ESCAPE, unknown, part}
                   : no_clash;
    case TYPE_FORALL: return admit_forall(unifier, unknown, part);
    case TYPE_APPLY: {
        Clash clash = admit(unifier, unknown, part->function);
        return clash.kind ? clash : admit(unifier, unknown, part->argument);
    }
    default: return admit_all(unifier, unknown, part->arguments);
    }
}

void type_solve_unknown(Type *unknown, Type *solution) {
    // A synonym may ignore an argument, and so mention the very unknown that it solves.
    solution = type_solved(solution);
    bool hides_it = solution->form == TYPE_SYNONYM && type_mentions(solution->synonym.written, unknown);
    unknown->solution = hides_it ? type_plain(solution) : solution;
    type_solutions += unknown->level != INT_MAX;
}

// A family may drop an argument that the unknown cannot have. It gives way to a new unknown, which is to equal it
// later.
static Type *without_families(Unifier *unifier, Type *unknown, Type *type) {
    Type *plain = type_plain(type);
    if (plain->form == TYPE_APPLY)
        return type_apply(without_families(unifier, unknown, plain->function),
                          without_families(unifier, unknown, plain->argument));
    if (plain->form != TYPE_FAMILY || !admit(unifier, unknown, plain).kind) return type;
    Type *kind = type_kind(plain), *result = type_unknown(kind ? kind : kind_star(), unknown->level);
    defer(unifier, result, plain);
    return result;
}

static Clash solve_unknown(Unifier *unifier, Type *unknown, Type *solution) {
    Clash clash = admit(unifier, unknown, solution);
    if (clash.kind == CLASH_INFINITE || clash.kind == CLASH_ESCAPE) {
        Type *normal = type_normalise(solution, &unifier->known->rewrites);
        if (normal != solution && !type_equal(normal, solution)) return unify(unifier, unknown, normal);
        if (type_plain(solution)->form == TYPE_FAMILY || (clash.kind == CLASH_ESCAPE && unifier->known->may_learn))
            return defer(unifier, unknown, solution);
        if (type_has_family(solution))
            clash = admit(unifier, unknown, solution = without_families(unifier, unknown, solution));
    }
    if (clash.kind == CLASH_INFINITE) clash.right = solution;
    if (clash.kind) return clash;
    Type *kind = type_kind(solution);
    if (kind && kind != unknown->kind && unify(unifier, unknown->kind, kind).kind)
        return (Clash){CLASH_KIND, unknown, solution};
    if (unknown->solution) return unify(unifier, unknown, solution); // Its own kind has settled it.
    type_solve_unknown(unknown, solution);
    return no_clash;
}

// No equality is ever given about a representation, so those are always touchable.
static bool can_become(const Unifier *unifier, const Type *unknown, const Type *other) {
    if (unknown->form != TYPE_UNKNOWN || (unknown->only_variable && !type_is_variable(other))) return false;
    return unknown->level >= unifier->known->sealed_level || kind_is_representation(unknown->kind);
}

// Of two unknowns, one that a user has named is kept, and otherwise the one from further out.
static bool should_become(const Unifier *unifier, const Type *unknown, const Type *other) {
    if (!can_become(unifier, unknown, other)) return false;
    if (!can_become(unifier, other, unknown)) return true;
    return unknown->only_variable != other->only_variable ? other->only_variable : unknown->level >= other->level;
}

// Taking types apart

static Clash unify_all(Unifier *unifier, Types left, Types right) {
    Clash clash = no_clash;
    for (int i = 0; !clash.kind && i < left.count && i < right.count; i++)
        clash = unify(unifier, left.items[i], right.items[i]);
    return clash;
}

static Types parts_of_forall(const Type *type, Types variables) {
    Types parts = {0};
    vec_each (variable, type->forall.variables) vec_push(&parts, (*variable)->kind);
    parts = types_join(parts, types_join(type->forall.context, TYPES(type->forall.body)));
    return types_substitute(parts, type->forall.variables, variables);
}

// `forall a b. t` and `forall a. forall b. t` are one type.
static Type *flattened(Type *type) {
    Type *body = type_plain(type->forall.body);
    if (type->forall.context.count || type->forall.is_visible || body->form != TYPE_FORALL || body->forall.is_visible)
        return type;
    return flattened(type_forall(types_join(type->forall.variables, body->forall.variables), body->forall.context,
                                 body->forall.body));
}

static Clash unify_foralls(Unifier *unifier, Type *left, Type *right) {
    left = flattened(left);
    right = flattened(right);
    if (left->forall.variables.count != right->forall.variables.count ||
        left->forall.context.count != right->forall.context.count ||
        left->forall.is_visible != right->forall.is_visible)
        return (Clash){CLASH_DIFFERENT, left, right};
    Types common = types_fresh_rigids(left->forall.variables, INT_MAX);
    return unify_all(unifier, parts_of_forall(left, common), parts_of_forall(right, common));
}

// Neither side reduces, and neither is an unknown that can be solved.
static Clash unify_settled(Unifier *unifier, Type *left, Type *right) {
    Type *first = type_plain(left), *second = type_plain(right);
    if (first->form == TYPE_FAMILY || second->form == TYPE_FAMILY)
        return type_equal(first, second) ? no_clash : defer(unifier, left, right);
    if ((first->form == TYPE_UNKNOWN && !first->only_variable) ||
        (second->form == TYPE_UNKNOWN && !second->only_variable))
        return defer(unifier, left, right);
    Clash different = {CLASH_DIFFERENT, left, right};
    if (type_is_variable(first) || type_is_variable(second))
        return unifier->known->may_learn ? defer(unifier, left, right) : different;
    if (first->form != second->form) return different;
    switch (first->form) {
    case TYPE_FORALL: return unify_foralls(unifier, first, second);
    case TYPE_CONSTRUCTOR:
        if (first->entity != second->entity) return different;
        return unify_all(unifier, first->arguments, second->arguments).kind ? (Clash){CLASH_KIND, left, right}
                                                                            : no_clash;
    case TYPE_APPLY: {
        const Entity *head = type_head(first), *other = type_head(second);
        if (head && other && head != other) return different;
        Clash clash = unify(unifier, first->function, second->function);
        return clash.kind ? clash : unify(unifier, first->argument, second->argument);
    }
    default: return first->text == second->text ? no_clash : different;
    }
}

// An unknown is solved before any given is applied, for it may be seen where the givens do not hold.
static Clash unify(Unifier *unifier, Type *left, Type *right) {
    Type *first = type_plain(left), *second = type_plain(right);
    if (first == second) return no_clash;
    type_count_step(&unifier->steps);
    if (first->form == TYPE_FAMILY) left = first = type_reduce(first, NULL);
    if (second->form == TYPE_FAMILY) right = second = type_reduce(second, NULL);
    if (first == second) return no_clash;
    if (should_become(unifier, second, first)) return solve_unknown(unifier, second, left);
    if (can_become(unifier, first, second)) return solve_unknown(unifier, first, right);
    if (!unifier->known->rewrites.count) return unify_settled(unifier, left, right);

    Type *new_first = type_reduce(first, &unifier->known->rewrites),
         *new_second = type_reduce(second, &unifier->known->rewrites);
    if (new_first == first && new_second == second) return unify_settled(unifier, left, right);
    if (new_first->form == TYPE_FAMILY || new_second->form == TYPE_FAMILY) {
        if (should_become(unifier, new_second, new_first)) return solve_unknown(unifier, new_second, new_first);
        if (can_become(unifier, new_first, new_second)) return solve_unknown(unifier, new_first, new_second);
        return unify_settled(unifier, new_first, new_second);
    }
    return unify(unifier, new_first == first ? left : new_first, new_second == second ? right : new_second);
}

Clash type_unify(Place place, Type *left, Type *right, Rewrites *deferred) {
    return unify(&(Unifier){scope_knowledge(place.scope), deferred, .steps = 0}, left, right);
}
