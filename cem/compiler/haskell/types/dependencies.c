// dependencies.c: functional dependencies. They prove nothing, but they solve unknowns.
#include "compiler/haskell/types/instances.h"
#include "compiler/haskell/types/solver.h"

#include <limits.h>

Types dependency_side(Type *predicate, uint64_t set) {
    Types arguments = {0}, side = {0};
    type_spine(predicate, &arguments);
    for (int i = 0; i < arguments.count; i++)
        if (set >> i & 1) vec_push(&side, arguments.items[i]);
    return side;
}

static bool agree(Type *first, Type *second, uint64_t set) {
    return types_fit(dependency_side(first, set), dependency_side(second, set), (Types){0}, (Types){0}) == FIT_EXACTLY;
}

// A clash with a given is left alone, for another given may fit.
static void make_agree(const Evidence *wanted, Types determined, uint64_t set, Type *other, bool must) {
    Types ours = dependency_side(wanted->predicate, set);
    for (int i = 0; i < ours.count && i < determined.count; i++) {
        Clash clash = type_unify(wanted->place, determined.items[i], ours.items[i], &(Rewrites){0});
        if (!clash.kind) continue;
        if (!must || instance_choose(wanted).instance) return;
        type_text_reserve(wanted->predicate);
        error_at(wanted->cause.span,
                 "expected %s, found %s, in the constraint `%s`\n"
                 "a functional dependency of the class settles that type, through `%s`",
                 type_text(clash.left), type_text(clash.right), type_text(wanted->predicate), type_text(other));
    }
}

static void improve_by(Evidence *wanted, Type *other, bool must) {
    const Entity *class = type_head(wanted->predicate);
    if (!entity_is_class(class) || !class->declaration->dependencies.count || type_head(other) != class) return;
    vec_each (dependency, class->declaration->dependencies) {
        if (agree(wanted->predicate, other, dependency->from))
            make_agree(wanted, dependency_side(other, dependency->to), dependency->to, other, must);
    }
}

void improve_by_constraint(Evidence *wanted, Type *other) { improve_by(wanted, other, false); }

// What the instance says of the dependent side, if its determining side fits the predicate's.
static bool determined_by(const InstanceFacts *facts, Type *predicate, Dependency dependency, Types *determined) {
    Types values = types_blank(facts->variables.count);
    if (types_fit(dependency_side(facts->head, dependency.from), dependency_side(predicate, dependency.from),
                  facts->variables, values) != FIT_EXACTLY)
        return false;
    types_fill_with_unknowns(facts->variables, values, INT_MAX);
    *determined = types_substitute(dependency_side(facts->head, dependency.to), facts->variables, values);
    return true;
}

void improve_by_instances(Evidence *wanted) {
    const Entity *class = type_head(wanted->predicate);
    vec_each (dependency, class->declaration->dependencies) {
        vec_each (instance, class->instances) {
            Types determined;
            if (!instance_is_visible(*instance, wanted->place.module) ||
                !determined_by(instance_facts(*instance), wanted->predicate, *dependency, &determined))
                continue;
            // Where instances overlap, only the one that is chosen in the end has a say.
            const InstanceDeclaration *declaration = (*instance)->declaration;
            make_agree(wanted, determined, dependency->to, (*instance)->facts->head,
                       !declaration->overlappable && !declaration->overlapping);
        }
    }
}

// Two wanted constraints that agree on one side of a dependency must agree on the other. So must their superclasses.
void improve_pairwise(Evidences stuck) {
    Evidences distinct = {0};
    vec_each (each, stuck) {
        const Entity *class = type_head((*each)->predicate);
        if (!entity_is_class(class) || !instance_has_dependencies(class)) continue;
        Scope *alone = scope_new(NULL, 0, VEC_OF(Evidences, Evidence *, evidence_parameter((*each)->predicate, 0)));
        const Knowledge *implied = scope_knowledge(alone);
        vec_each (rewrite, implied->rewrites) {
            const Rewrites *givens = &scope_knowledge((*each)->place.scope)->rewrites;
            if (rewrite->from->form != TYPE_FAMILY || type_reduce(rewrite->from, givens)->form != TYPE_FAMILY)
                type_unify((*each)->place, rewrite->from, rewrite->to, &(Rewrites){0});
        }
        vec_each (given, implied->givens) {
            if (!entity_is_class(type_head(given->predicate))) continue;
            Evidence *wanted = evidence_wanted(given->predicate, (*each)->cause, (*each)->place);
            if (given != implied->givens.items) {
                improve_by_instances(wanted);
                vec_each (outer, scope_knowledge(wanted->place.scope)->givens)
                    improve_by(wanted, outer->predicate, false);
            }
            bool is_new = true;
            vec_each (other, distinct) {
                bool is_together = (*other)->place.scope == wanted->place.scope;
                if (is_together || !type_is_standard(wanted->predicate, "IP"))
                    improve_by(wanted, (*other)->predicate, is_together);
                is_new &= !is_together || !type_equal(wanted->predicate, (*other)->predicate);
            }
            if (is_new) vec_push(&distinct, wanted);
        }
    }
}
