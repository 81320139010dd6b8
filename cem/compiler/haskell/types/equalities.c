// equalities.c: solves the equalities that unification left over, and learns what it can from those that stay stuck.
//
// What is learnt is only used to solve unknowns. It is needed for any solution, so it rules none out; and it proves
// nothing, so a clash in it can be left for the equality itself to report.
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/explain.h"
#include "compiler/haskell/types/solver.h"

#include <limits.h>

enum { MAX_REFINEMENTS = 1000 }; // How often an equality may be replaced by another that waits in turn.

static void improve(const Evidence *wanted, Type *left, Type *right) {
    type_unify(wanted->place, left, right, &(Rewrites){0});
}

static void improve_injective(const Evidence *wanted, const Type *application, Types others) {
    const bool *determined = declared_injectivity(application->entity);
    for (int i = 0; determined && i < application->arguments.count; i++)
        if (determined[i]) improve(wanted, application->arguments.items[i], others.items[i]);
}

// The equation's own variables are chosen to make its result the one that is wanted. A family in that could be
// anything.
static bool result_fits(const EquationFacts *facts, Type *result, Types values) {
    if (type_plain(result)->form == TYPE_FAMILY || type_plain(result)->form == TYPE_UNKNOWN) return false;
    Fit fit = type_fit(facts->result, result, facts->variables, values);
    return fit == FIT_EXACTLY ||
           (fit != FIT_NEVER && type_head(facts->result) && type_head(facts->result) == type_head(result));
}

static void improve_by_equations(Evidence *wanted, const Type *application, Type *result) {
    Equations equations = application->entity->equations;
    const EquationFacts *chosen = NULL;
    Types values = {0};
    for (int i = 0; i < equations.count; i++) {
        const EquationFacts *facts = declared_equation(equations.items[i]);
        Types found = types_blank(facts->variables.count);
        if (!result_fits(facts, result, found)) continue;
        if (chosen && application->entity->declaration->is_closed) break;
        if (chosen) return;
        chosen = facts;
        values = found;
    }
    if (!chosen) return;
    Types fresh = types_fresh_unknowns(chosen->variables, INT_MAX);
    for (int i = 0; i < values.count; i++)
        if (values.items[i]) improve(wanted, fresh.items[i], values.items[i]);
    improve_injective(wanted, application, types_substitute(chosen->arguments, chosen->variables, fresh));
}

static void improve_family(Evidence *wanted, Type *application, Type *result) {
    application = type_plain(application);
    if (application->form != TYPE_FAMILY) return;
    if (family_is_built_in(application->entity)) {
        Rewrites operands = built_in_family_invert(application, result);
        vec_each (operand, operands) improve(wanted, operand->from, operand->to);
    }
    if (!declared_injectivity(application->entity)) return;
    const Type *other = type_plain(result);
    if (other->form == TYPE_FAMILY && other->entity == application->entity)
        return improve_injective(wanted, application, other->arguments);
    Rewrites givens = scope_knowledge(wanted->place.scope)->rewrites;
    vec_each (given, givens) {
        if (given->from->form == TYPE_FAMILY && given->from->entity == application->entity &&
            type_equal(type_normalise(given->to, &givens), result))
            improve_injective(wanted, application, given->from->arguments);
    }
    improve_by_equations(wanted, application, result);
}

// A given that is false, or that leads round in a circle, makes no rewrite. It still proves itself, and a false one
// proves whatever a context asks for.
static bool is_given_outright(const Evidence *wanted, Type *left, Type *right) {
    if (!wanted->cause.mismatch && scope_knowledge(wanted->place.scope)->is_contradictory) return true;
    for (const Scope *scope = wanted->place.scope; scope; scope = scope->outer) {
        vec_each (given, scope->givens) {
            Type *first, *second;
            if (!type_is_equality((*given)->predicate, &first, &second)) continue;
            if ((type_equal(first, left) && type_equal(second, right)) ||
                (type_equal(first, right) && type_equal(second, left)))
                return true;
        }
    }
    return false;
}

void solve_equality(Solver *solver, Evidence *wanted, Type *left, Type *right) {
    if (is_given_outright(wanted, left, right)) {
        solver_make(wanted, NULL);
        return;
    }
    Rewrites deferred = {0};
    Clash clash = type_unify(wanted->place, left, right, &deferred);
    if (clash.kind) explain_false_equality(wanted, clash);
    bool is_unchanged =
        deferred.count == 1 && ((type_equal(deferred.items[0].from, left) && type_equal(deferred.items[0].to, right)) ||
                                (type_equal(deferred.items[0].from, right) && type_equal(deferred.items[0].to, left)));
    if (is_unchanged) {
        if (solve_by_quantified_given(solver, wanted) == ATTEMPT_SOLVED) return;
        improve_family(wanted, left, right);
        improve_family(wanted, right, left);
        vec_push(&solver->stuck, wanted);
        return;
    }
    solver_make(wanted, NULL);
    vec_each (pair, deferred) {
        Evidence *part = evidence_wanted(type_equality(pair->from, pair->to), wanted->cause, wanted->place);
        part->parent = wanted;
        part->index = wanted->index + 1;
        if (part->index > MAX_REFINEMENTS)
            error_at(wanted->cause.span,
                     "solving an equality here passed the limit of %d steps\na type may be infinite", MAX_REFINEMENTS);
        vec_push(&solver->stuck, part);
        type_solutions++; // So that there is another round, in which it is looked at.
    }
}

typedef struct {
    Evidence *wanted;
    Type *application, *result;
} Fact;

void improve_equalities(Evidences stuck) {
    VEC(Fact) facts = {0};
    vec_each (wanted, stuck) {
        Type *left, *right;
        if (!type_is_equality((*wanted)->predicate, &left, &right)) continue;
        if (type_plain(left)->form == TYPE_FAMILY) vec_push(&facts, (Fact){*wanted, type_plain(left), right});
        if (type_plain(right)->form == TYPE_FAMILY) vec_push(&facts, (Fact){*wanted, type_plain(right), left});
    }
    for (int i = 0; i < facts.count; i++)
        for (int j = 0; j < i; j++) {
            Fact ours = facts.items[i], theirs = facts.items[j];
            if (ours.application->entity != theirs.application->entity ||
                ours.wanted->place.scope != theirs.wanted->place.scope)
                continue;
            if (type_equal(ours.application, theirs.application))
                improve(ours.wanted, ours.result, theirs.result);
            else if (type_equal(ours.result, theirs.result))
                improve_injective(ours.wanted, ours.application, theirs.application->arguments);
        }
}
