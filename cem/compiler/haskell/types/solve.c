// solve.c: proves class constraints from the dictionaries in scope and from instances.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/instances.h"

#include <limits.h>

enum { MAX_INSTANCE_DEPTH = 200, MAX_INSTANCE_STEPS = 100000, MAX_SUPERCLASSES = 1000 };

Evidence *evidence_wanted(Type *predicate, Cause cause, const Given *givens) {
    return NEW(Evidence, EVIDENCE_WANTED, predicate, cause, givens, .depth = 0);
}

Evidence *evidence_parameter(Type *predicate, int level) {
    return NEW(Evidence, EVIDENCE_PARAMETER, predicate, .level = level);
}

Evidence *evidence_settled(Evidence *evidence) {
    while (evidence->kind == EVIDENCE_SAME) evidence = evidence->source;
    return evidence;
}

Evidence *givens_find(const Given *givens, Type *predicate) {
    for (; givens; givens = givens->next)
        if (type_equal(givens->evidence->predicate, predicate)) return givens->evidence;
    return NULL;
}

static const Given *add_with_superclasses(const Given *givens, Evidence *evidence, const Entity *first, int *count) {
    if ((*count)++ > MAX_SUPERCLASSES)
        error_at(first->span, "`%s` has more than the limit of %d superclasses, with theirs counted too", first->name,
                 MAX_SUPERCLASSES);
    Types arguments = {0};
    Entity *class = type_spine(evidence->predicate, &arguments)->entity;
    Types superclasses = declared_superclasses(class);
    for (int i = 0; i < superclasses.count; i++) {
        Type *predicate = type_substitute(superclasses.items[i], declared_parameters(class), arguments);
        if (givens_find(givens, predicate)) continue;
        Evidence *superclass = NEW(Evidence, EVIDENCE_SUPERCLASS, predicate, .source = evidence, .index = i);
        givens = add_with_superclasses(givens, superclass, first, count);
    }
    return NEW(Given, evidence, givens);
}

const Given *givens_add(const Given *givens, Evidence *evidence) {
    return add_with_superclasses(givens, evidence, type_head(evidence->predicate), &(int){0});
}

typedef struct {
    Evidences stuck;
    bool has_improved;
    int steps; // Spent on the present constraint.
} Solver;

static void solve_one(Solver *solver, Evidence *wanted);

static void solve_part(Solver *solver, Evidence *whole, Type *predicate) {
    Evidence *part = evidence_wanted(predicate, whole->cause, whole->givens);
    part->parent = whole;
    part->depth = whole->depth + 1;
    if (part->depth > MAX_INSTANCE_DEPTH || ++solver->steps > MAX_INSTANCE_STEPS) {
        while (whole->parent) whole = whole->parent;
        error_at(whole->cause.span,
                 "the search for an instance `%s` passed the limit of %d instances deep or %d in all\n"
                 "either an instance leads back to itself, or the type is too large",
                 type_text(whole->predicate), MAX_INSTANCE_DEPTH, MAX_INSTANCE_STEPS);
    }
    vec_push(&whole->arguments, part);
    solve_one(solver, part);
}

static Fit solve_by_given(Solver *solver, Evidence *wanted) {
    Fit best = FIT_NEVER;
    for (const Given *given = wanted->givens; given; given = given->next) {
        Type *predicate = given->evidence->predicate;
        Fit fit = type_fit(predicate, wanted->predicate, (Types){0}, (Types){0});
        if (fit != FIT_EXACTLY && improve_by_constraint(wanted, predicate)) {
            solver->has_improved = true;
            fit = type_fit(predicate, wanted->predicate, (Types){0}, (Types){0});
        }
        if (fit > best) best = fit;
        if (fit != FIT_EXACTLY) continue;
        wanted->kind = EVIDENCE_SAME;
        wanted->source = given->evidence;
        break;
    }
    return best;
}

// With UndecidableInstances a constraint can lead back to itself, as `Show (Fix f)` does.
static bool solve_by_cycle(Evidence *wanted, const Module *home) {
    if (module_is_built_in(home) || !module_has(home, EXTENSION_UNDECIDABLE_INSTANCES)) return false;
    for (Evidence *whole = wanted->parent; whole; whole = whole->parent) {
        if (!type_equal(whole->predicate, wanted->predicate)) continue;
        wanted->kind = EVIDENCE_CYCLE;
        wanted->source = whole;
        return whole->is_cyclic = true;
    }
    return false;
}

static bool solve_typeable(Solver *solver, Evidence *wanted) {
    Type *predicate = type_plain(wanted->predicate);
    Types arguments = {0};
    const Type *head = type_spine(predicate->argument, &arguments);
    wanted->is_hopeless = head->kind != TYPE_UNKNOWN;
    if (head->kind != TYPE_CONSTRUCTOR) return false;
    wanted->kind = EVIDENCE_TYPEABLE;
    wanted->type = head->entity;
    vec_each (argument, arguments) solve_part(solver, wanted, type_apply(predicate->function, *argument));
    return true;
}

// The instance of IsString for lists says that their elements are characters, which no context of ours can.
static bool improve_string(const Evidence *wanted) {
    if (!is_standard(type_head(wanted->predicate), "IsString")) return false;
    Type *string = type_plain(type_plain(wanted->predicate)->argument);
    return type_head(string) == built_in_type("[]") && type_plain(string->argument)->kind == TYPE_UNKNOWN &&
           type_unifies(string->argument, type_standard("Char"));
}

static bool solve_by_instance(Solver *solver, Evidence *wanted) {
    if (is_standard(type_head(wanted->predicate), "Typeable")) return solve_typeable(solver, wanted);
    solver->has_improved |= improve_string(wanted) || improve_by_instances(wanted);
    Choice choice = instance_choose(wanted->predicate);
    wanted->is_hopeless = !choice.rival || choice.is_overlap;
    if (!choice.instance) return false;
    if (solve_by_cycle(wanted, choice.instance->module)) return true;

    wanted->kind = EVIDENCE_INSTANCE;
    wanted->instance = choice.instance;
    // A variable that only the context has is left to a functional dependency.
    vec_each (value, choice.values) *value = *value ? *value : type_unknown(INT_MAX);
    Types context = instance_context(choice.instance);
    vec_each (constraint, context)
        solve_part(solver, wanted, type_substitute(*constraint, choice.instance->facts->variables, choice.values));
    return true;
}

static void solve_one(Solver *solver, Evidence *wanted) {
    type_place = wanted->cause.span;
    wanted->is_hopeless = false;
    Fit given = solve_by_given(solver, wanted);
    // While a given dictionary may still turn out to fit, no instance is chosen.
    if (given == FIT_PERHAPS) solver->has_improved |= improve_by_instances(wanted);
    if (given == FIT_PERHAPS || (given == FIT_NEVER && !solve_by_instance(solver, wanted)))
        vec_push(&solver->stuck, wanted);
}

// Two wanted constraints that agree on one side of a dependency must agree on the other.
static bool improve_pairwise(Evidences stuck) {
    bool has_improved = false;
    Evidences distinct = {0};
    vec_each (wanted, stuck) {
        if (!type_head((*wanted)->predicate)->declaration->dependencies.count) continue;
        bool is_new = true;
        vec_each (other, distinct) {
            has_improved |= improve_by_constraint(*wanted, (*other)->predicate);
            is_new &= !type_equal((*wanted)->predicate, (*other)->predicate);
        }
        if (is_new) vec_push(&distinct, *wanted);
    }
    return has_improved;
}

Evidences solve_constraints(Evidences wanted) {
    for (;;) {
        Solver solver = {0};
        vec_each (each, wanted) {
            solver.steps = 0;
            solve_one(&solver, *each);
        }
        wanted = solver.stuck;
        if (!improve_pairwise(wanted) && !solver.has_improved) return wanted;
    }
}
