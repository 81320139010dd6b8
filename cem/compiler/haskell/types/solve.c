// solve.c: proves constraints from what is given and from instances, in rounds, until a round solves no unknown.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/instances.h"
#include "compiler/haskell/types/solver.h"

enum { MAX_INSTANCE_DEPTH = 200, MAX_INSTANCE_STEPS = 100000 };

static void solve_one(Solver *solver, Evidence *wanted);

Evidence *solver_part_at(Solver *solver, Evidence *whole, Type *predicate, Place place) {
    Evidence *part = evidence_wanted(predicate, whole->cause, place);
    if (part->cause.kind == CAUSE_SUPERCLASS && whole->kind == EVIDENCE_INSTANCE) part->cause.kind = CAUSE_OTHER;
    part->parent = whole;
    part->depth = whole->depth + 1;
    if (part->depth > MAX_INSTANCE_DEPTH || ++solver->steps > MAX_INSTANCE_STEPS) {
        while (whole->parent) whole = whole->parent;
        error_at(whole->cause.span,
                 "the search for an instance `%s` passed the limit of %d instances deep or %d in all\n"
                 "either an instance leads back to itself, or the type is too large",
                 type_text(whole->predicate), MAX_INSTANCE_DEPTH, MAX_INSTANCE_STEPS);
    }
    solve_one(solver, part);
    return part;
}

Evidence *solver_part(Solver *solver, Evidence *whole, Type *predicate) {
    return solver_part_at(solver, whole, predicate, whole->place);
}

static void solve_parts(Solver *solver, Evidence *whole, Types predicates) {
    vec_each (predicate, predicates) vec_push(&whole->arguments, solver_part(solver, whole, *predicate));
}

Attempt solver_make(Evidence *wanted, Term *method) {
    wanted->kind = EVIDENCE_MADE;
    wanted->class = type_head(wanted->predicate);
    wanted->term = method;
    return ATTEMPT_SOLVED;
}

// Givens

// An instance must not take its superclass out of a dictionary that may in turn be made from this very instance. One
// whose constraint is smaller than the instance's head cannot be.
static bool may_be_circular(const Evidence *wanted, const Evidence *given) {
    if (wanted->cause.kind != CAUSE_SUPERCLASS || given->kind != EVIDENCE_SUPERCLASS) return false;
    while (given->kind == EVIDENCE_SUPERCLASS && given->class->name[0] != '(') given = given->source;
    return type_size(given->predicate) >= type_size(wanted->cause.instance_head) && instance_choose(wanted).instance;
}

static Attempt use_given(Evidence *wanted, Evidence *given) {
    wanted->kind = EVIDENCE_SAME;
    wanted->source = given;
    return ATTEMPT_SOLVED;
}

// While a given may still turn out to fit, no instance is chosen.
static Attempt solve_by_given(Evidence *wanted, const Knowledge *known) {
    Attempt attempt = ATTEMPT_DOES_NOT_APPLY;
    const Entity *class = type_head(wanted->predicate);
    for (int i = known->givens.count - 1; i >= 0; i--) {
        Given given = known->givens.items[i];
        if (type_head(given.predicate) != class) continue;
        improve_by_constraint(wanted, given.predicate);
        Fit fit = type_fit(given.predicate, wanted->predicate, (Types){0}, (Types){0});
        if (fit == FIT_EXACTLY && !may_be_circular(wanted, given.evidence)) return use_given(wanted, given.evidence);
        if (fit == FIT_PERHAPS && !module_has(wanted->place.module, EXTENSION_INCOHERENT_INSTANCES))
            attempt = ATTEMPT_STUCK;
    }
    return attempt;
}

// Only the innermost of its name counts.
static Attempt solve_implicit_parameter(Solver *solver, Evidence *wanted, const Knowledge *known) {
    if (solve_call(solver, wanted)) return ATTEMPT_SOLVED;
    Types ours = type_arguments(wanted->predicate);
    for (int i = known->givens.count - 1; i >= 0; i--) {
        Given given = known->givens.items[i];
        if (!type_is_standard(given.predicate, "IP")) continue;
        Types theirs = type_arguments(given.predicate);
        if (!type_equal(ours.items[0], theirs.items[0])) continue;
        if (given.evidence->place.level < solver->inference_level && !is_call_stack(wanted->predicate)) break;
        solver_part(solver, wanted, type_equality(theirs.items[1], ours.items[1]));
        return use_given(wanted, given.evidence);
    }
    return ATTEMPT_STUCK;
}

// It serves as an instance of its own. An equality is also tried the other way round.
Attempt solve_by_quantified_given(Solver *solver, Evidence *wanted) {
    const Knowledge *known = scope_knowledge(wanted->place.scope);
    Attempt attempt = ATTEMPT_DOES_NOT_APPLY;
    for (int i = known->givens.count - 1; i >= 0; i--) {
        Type *head = type_plain(known->givens.items[i].predicate);
        Types variables = {0}, context = {0};
        for (; head->form == TYPE_FORALL; head = type_plain(head->forall.body)) {
            variables = types_join(variables, head->forall.variables);
            context = types_join(context, head->forall.context);
        }
        if (head == type_plain(known->givens.items[i].predicate)) continue;
        Types values = types_blank(variables.count);
        Type *left, *right, *our_left, *our_right;
        Fit fit;
        if (type_is_equality(head, &left, &right) && type_is_equality(wanted->predicate, &our_left, &our_right)) {
            fit = types_fit(TYPES(left, right), TYPES(our_left, our_right), variables, values);
            if (fit != FIT_EXACTLY)
                fit = types_fit(TYPES(right, left), TYPES(our_left, our_right), variables,
                                values = types_blank(variables.count));
        } else {
            fit = type_fit(head, wanted->predicate, variables, values);
        }
        if (fit == FIT_PERHAPS) attempt = ATTEMPT_STUCK;
        if (fit != FIT_EXACTLY) continue;
        types_fill_with_unknowns(variables, values, wanted->place.level);
        wanted->kind = EVIDENCE_APPLY;
        wanted->source = known->givens.items[i].evidence;
        solve_parts(solver, wanted, types_substitute(context, variables, values));
        return ATTEMPT_SOLVED;
    }
    return attempt;
}

static void solve_quantified(Solver *solver, Evidence *wanted, const Type *predicate) {
    Place inner = {wanted->place.module, wanted->place.level + 1, NULL};
    Types variables = predicate->forall.variables, rigids = types_fresh_rigids(variables, inner.level);
    vec_each (premise, predicate->forall.context)
        vec_push(&wanted->arguments, evidence_parameter(type_substitute(*premise, variables, rigids), inner.level));
    inner.scope = scope_new(wanted->place.scope, inner.level, wanted->arguments);
    wanted->kind = EVIDENCE_ABSTRACT;
    wanted->source = solver_part_at(solver, wanted, type_substitute(predicate->forall.body, variables, rigids), inner);
}

// Instances

// With UndecidableInstances a constraint can lead back to itself, as `Show (Fix f)` does.
static bool solve_by_cycle(Evidence *wanted, const Module *home) {
    if (module_is_built_in(home)) return false;
    for (Evidence *whole = wanted->parent; whole; whole = whole->parent) {
        if (whole->kind != EVIDENCE_INSTANCE || !type_equal(whole->predicate, wanted->predicate)) continue;
        wanted->kind = EVIDENCE_CYCLE;
        wanted->source = whole;
        return whole->is_cyclic = true;
    }
    return false;
}

static Attempt solve_by_instance(Solver *solver, Evidence *wanted) {
    Choice choice = instance_choose(wanted);
    wanted->is_hopeless = !choice.rival || choice.is_overlap;
    if (!choice.instance) return ATTEMPT_STUCK;
    if (solve_by_cycle(wanted, choice.instance->module)) return ATTEMPT_SOLVED;
    wanted->kind = EVIDENCE_INSTANCE;
    wanted->instance = choice.instance;
    // A variable that only the context has is left to a functional dependency or an equality.
    Types variables = choice.instance->facts->variables;
    types_fill_with_unknowns(variables, choice.values, wanted->place.level);
    solve_parts(solver, wanted, types_substitute(instance_context(choice.instance), variables, choice.values));
    return ATTEMPT_SOLVED;
}

static Attempt solve_class(Solver *solver, Evidence *wanted, const Knowledge *known) {
    Entity *class = type_head(wanted->predicate);
    if (class && name_constraint_tuple_size(class->name) >= 0) {
        solver_make(wanted, NULL);
        solve_parts(solver, wanted, type_arguments(wanted->predicate));
        return ATTEMPT_SOLVED;
    }
    if (class && is_standard(class, "IP")) return solve_implicit_parameter(solver, wanted, known);
    if (class && is_standard(class, "Coercible")) return solve_coercible(solver, wanted);
    Attempt attempt = solve_by_given(wanted, known);
    if (!attempt && known->givens.count) attempt = solve_by_quantified_given(solver, wanted);
    if (attempt == ATTEMPT_SOLVED || !entity_is_class(class)) return attempt;
    improve_by_instances(wanted);
    if (!attempt && class_is_built_in(class)) attempt = solve_built_in(solver, wanted);
    return attempt ? attempt : solve_by_instance(solver, wanted);
}

static void solve_one(Solver *solver, Evidence *wanted) {
    type_place = wanted->cause.span;
    wanted->is_hopeless = false;
    Type *left, *right;
    if (type_is_equality(wanted->predicate, &left, &right)) return solve_equality(solver, wanted, left, right);
    const Knowledge *known = scope_knowledge(wanted->place.scope);
    wanted->predicate = type_normalise(wanted->predicate, &known->rewrites);
    if (type_is_equality(wanted->predicate, &left, &right)) return solve_equality(solver, wanted, left, right);
    if (type_plain(wanted->predicate)->form == TYPE_FORALL)
        return solve_quantified(solver, wanted, type_plain(wanted->predicate));
    if (solve_class(solver, wanted, known) == ATTEMPT_SOLVED) return;
    wanted->is_hopeless &= known->is_final;
    vec_push(&solver->stuck, wanted);
}

Evidences solve_for_inference(Evidences wanted, int level) {
    for (unsigned before = type_solutions + 1; wanted.count && before != type_solutions;) {
        before = type_solutions;
        Solver solver = {.inference_level = level};
        vec_each (each, wanted) {
            solver.steps = 0;
            solve_one(&solver, *each);
        }
        wanted = solver.stuck;
        if (before != type_solutions) continue;
        improve_pairwise(wanted);
        improve_equalities(wanted);
    }
    return wanted;
}

Evidences solve_constraints(Evidences wanted) { return solve_for_inference(wanted, 0); }
