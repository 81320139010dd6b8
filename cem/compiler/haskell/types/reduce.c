#include "compiler/haskell/types/reduce.h"

#include "compiler/haskell/types/declared.h"

#include <limits.h>

typedef struct {
    const Rewrites *assumed; // NULL if there are none.
    const Type *outermost;
    int reductions, depth, steps;
    uint64_t steps_before;
} Reducer;

Fit equation_fit(Equation *equation, Types arguments, Types *values) {
    const EquationFacts *facts = declared_equation(equation);
    *values = types_blank(facts->variables.count);
    return types_fit(facts->arguments, arguments, facts->variables, *values);
}

bool equations_are_compatible(Equation *first, Equation *second) {
    const EquationFacts *ours = declared_equation(first), *theirs = declared_equation(second);
    Types fresh = types_fresh_rigids(theirs->variables, 0); // Two in one instance share their variables.
    Overlap overlap = {0};
    if (!types_overlap(ours->arguments, types_substitute(theirs->arguments, theirs->variables, fresh), &overlap))
        return true;
    return !overlap.is_infinite &&
           type_equal(overlap_apply(&overlap, ours->result),
                      overlap_apply(&overlap, type_substitute(theirs->result, theirs->variables, fresh)));
}

// In a closed family an equation applies only once none before it ever could, unless that would give the same result.
static bool is_first_that_can_apply(Equations equations, int index, Types arguments) {
    for (int i = 0; i < index; i++) {
        const EquationFacts *earlier = declared_equation(equations.items[i]);
        if (types_overlap(earlier->arguments, arguments, &(Overlap){0}) &&
            !equations_are_compatible(equations.items[i], equations.items[index]))
            return false;
    }
    return true;
}

static Type *apply_equation(const Type *application) {
    Entity *family = application->entity;
    if (family_is_built_in(family)) return built_in_family_reduce(application);
    if (!declared_is_known(family)) return NULL;
    for (int i = 0; i < family->equations.count; i++) {
        Equation *equation = family->equations.items[i];
        Types values;
        if (declared_equation_is_under_way(equation)) {
            if (family->declaration->is_closed) return NULL;
            continue;
        }
        if (equation_fit(equation, application->arguments, &values) != FIT_EXACTLY) continue;
        if (family->declaration->is_closed && !is_first_that_can_apply(family->equations, i, application->arguments))
            continue;
        const EquationFacts *facts = equation->facts;
        for (int j = 0; j < values.count; j++)
            if (!values.items[j]) values.items[j] = type_unknown(kind_star(), INT_MAX);
        return type_substitute(facts->result, facts->variables, values);
    }
    return NULL;
}

static Type *rewritten(const Reducer *reducer, Type *type) {
    for (int i = 0; reducer->assumed && i < reducer->assumed->count; i++) {
        Rewrite rewrite = reducer->assumed->items[i];
        if (type->form == TYPE_FAMILY ? type_equal(rewrite.from, type) : rewrite.from == type) return rewrite.to;
    }
    return NULL;
}

static Type *normalise(Reducer *reducer, Type *type);

static bool normalise_all(Reducer *reducer, Types *types) {
    Types before = *types;
    for (int i = 0; i < before.count; i++) {
        Type *normal = normalise(reducer, before.items[i]);
        if (normal == before.items[i]) continue;
        if (types->items == before.items) *types = types_join(before, (Types){0});
        types->items[i] = normal;
    }
    return types->items != before.items;
}

static _Noreturn void refuse_endless(const Reducer *reducer) {
    error_at(type_place,
             "reducing the family `%s` passed the limit of %d steps, or of %d within one another\n"
             "its equations may never come to an end",
             reducer->outermost->entity->name, MAX_REDUCTIONS, MAX_REDUCTION_DEPTH);
}

// The equations are tried on the arguments as they are before any is reduced, so a family such as `If` need not finish
// the branch that it drops. Gives NULL if it is stuck, and then `*application` has its arguments in normal form.
static Type *step(Reducer *reducer, Type **application) {
    if (!reducer->outermost) reducer->outermost = *application;
    if (++reducer->reductions > MAX_REDUCTIONS || ++reducer->depth > MAX_REDUCTION_DEPTH) refuse_endless(reducer);
    if ((type_steps_in_all - reducer->steps_before) / STEP_WORK > MAX_REDUCTIONS) refuse_endless(reducer);
    reducer->steps = 0;
    Type *next = apply_equation(*application);
    for (int i = 0; !next && i < (*application)->arguments.count; i++) {
        Types arguments = (*application)->arguments;
        Type *normal = normalise(reducer, arguments.items[i]);
        if (normal == arguments.items[i]) continue;
        *application = type_family((*application)->entity, types_join(arguments, (Types){0}));
        (*application)->arguments.items[i] = normal;
        next = apply_equation(*application);
    }
    reducer->depth--;
    return next ? next : rewritten(reducer, *application);
}

// What holds with no assumptions holds for good, so it is kept. An argument that an equation copies is then reduced
// once.
static Type *reduce(Reducer *reducer, Type *type) {
    Type *first = type = type_plain(type);
    for (Type *next;; type = type_plain(next)) {
        if (type->form == TYPE_FAMILY)
            next = type->reduct ? type->reduct : step(reducer, &type);
        else
            next = type_is_variable(type) ? rewritten(reducer, type) : NULL;
        if (!next) break;
        if (type_is_variable(type)) type_count_step(&reducer->steps);
    }
    if (first->form == TYPE_FAMILY && type != first && !reducer->assumed) first->reduct = type;
    return type;
}

static Type *normalise_parts(Reducer *reducer, Type *type) {
    if (type->form == TYPE_APPLY) {
        Type *function = normalise(reducer, type->function), *argument = normalise(reducer, type->argument);
        return function == type->function && argument == type->argument ? type : type_apply(function, argument);
    }
    if (type->form == TYPE_CONSTRUCTOR) {
        Types kinds = type->arguments;
        return normalise_all(reducer, &kinds) ? type_constructor_at(type->entity, kinds) : type;
    }
    if (type->form != TYPE_FORALL) return type;
    Types parts = types_join(type->forall.context, TYPES(type->forall.body));
    if (!normalise_all(reducer, &parts)) return type;
    Type *normal =
        type_forall(type->forall.variables, vec_slice(parts, 0, parts.count - 1), parts.items[parts.count - 1]);
    normal->forall.is_visible = type->forall.is_visible;
    return normal;
}

static Type *normalise(Reducer *reducer, Type *type) {
    if (type_solved(type)->is_ground) return type;
    type_count_step(&reducer->steps);
    Type *plain = type_plain(type), *reduced = reduce(reducer, plain);
    reducer->depth += reduced != plain;
    Type *normal = reduced->is_ground ? reduced : normalise_parts(reducer, reduced);
    reducer->depth -= reduced != plain;
    if (normal == plain) return type;
    if (plain->form == TYPE_FAMILY && !reducer->assumed) plain->reduct = normal;
    return normal;
}

static Reducer reducer_for(const Rewrites *assumed) {
    return (Reducer){.assumed = assumed && assumed->count ? assumed : NULL, .steps_before = type_steps_in_all};
}

Type *type_reduce(Type *type, const Rewrites *assumed) {
    Reducer reducer = reducer_for(assumed);
    return reduce(&reducer, type);
}

Type *type_normalise(Type *type, const Rewrites *assumed) {
    Reducer reducer = reducer_for(assumed);
    return normalise(&reducer, type);
}
