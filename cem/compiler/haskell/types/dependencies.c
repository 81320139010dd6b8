// dependencies.c: functional dependencies. They prove nothing, but they solve unknowns.
#include "compiler/haskell/types/instances.h"

#include <limits.h>

// The arguments of a constraint that are in the set, bundled as one type so that they can be compared at once.
static Type *side(Type *predicate, uint64_t set) {
    Types arguments = {0};
    Type *bundle = type_spine(predicate, &arguments);
    for (int i = 0; i < arguments.count; i++)
        if (set >> i & 1) bundle = type_apply(bundle, arguments.items[i]);
    return bundle;
}

static void require_agreement(const Evidence *wanted, Type *determined, uint64_t set, Type *other) {
    Clash clash = type_unify(determined, side(wanted->predicate, set));
    if (!clash.kind) return;
    type_text_reserve(wanted->predicate);
    error_at(wanted->cause.span,
             "expected %s, found %s, in the constraint `%s`\n"
             "a functional dependency of the class settles that type, through `%s`",
             type_text(clash.left), type_text(clash.right), type_text(wanted->predicate), type_text(other));
}

bool improve_by_constraint(Evidence *wanted, Type *other) {
    const Entity *class = type_head(wanted->predicate);
    if (!class->declaration->dependencies.count || type_head(other) != class) return false;
    bool has_improved = false;
    vec_each (dependency, class->declaration->dependencies) {
        if (!type_equal(side(wanted->predicate, dependency->from), side(other, dependency->from))) continue;
        if (type_equal(side(wanted->predicate, dependency->to), side(other, dependency->to))) continue;
        require_agreement(wanted, side(other, dependency->to), dependency->to, other);
        has_improved = true;
    }
    return has_improved;
}

// What the instance says of the dependent side, if its determining side fits the predicate's. Otherwise NULL.
static Type *determined_by(const InstanceFacts *facts, Type *predicate, Dependency dependency) {
    Types values = types_blank(facts->variables.count);
    Type *ours = side(facts->head, dependency.from);
    if (type_fit(ours, side(predicate, dependency.from), facts->variables, values) != FIT_EXACTLY) return NULL;
    vec_each (value, values) *value = *value ? *value : type_unknown(INT_MAX);
    return type_substitute(side(facts->head, dependency.to), facts->variables, values);
}

bool improve_by_instances(Evidence *wanted) {
    const Entity *class = type_head(wanted->predicate);
    if (wanted->is_improved) return false;
    vec_each (dependency, class->declaration->dependencies) {
        vec_each (instance, class->instances) {
            Type *determined = determined_by(instance_facts(*instance), wanted->predicate, *dependency);
            if (!determined) continue;
            require_agreement(wanted, determined, dependency->to, (*instance)->facts->head);
            wanted->is_improved = true;
            break;
        }
    }
    return wanted->is_improved;
}

static void check_coverage(const Instance *instance, Dependency dependency) {
    Type *head = instance->facts->head, *known = side(head, dependency.from);
    Types determined = type_variables(side(head, dependency.to));
    vec_each (variable, determined) {
        if (type_mentions(known, *variable)) continue;
        Span span = instance->declaration->span;
        const char *what = arena_format("an instance whose head does not determine `%s`", type_text(*variable));
        if (!instance->derived_for)
            extensions_require(instance->module->syntax->extensions, EXTENSION_UNDECIDABLE_INSTANCES, span, what);
    }
}

void check_dependencies(Instance *instance) {
    Type *head = instance_facts(instance)->head;
    vec_each (dependency, instance->class->declaration->dependencies) {
        check_coverage(instance, *dependency);
        vec_each (other, instance->class->instances) {
            Type *determined = *other == instance ? NULL : determined_by(instance_facts(*other), head, *dependency);
            if (determined && !type_unifies(determined, side(head, dependency->to)))
                error_at(
                    instance->declaration->span,
                    "the instances `%s` and `%s` conflict\na functional dependency of `%s` allows only one of the two",
                    type_text(head), type_text((*other)->facts->head), instance->class->name);
        }
    }
}
