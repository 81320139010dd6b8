// instances.c: finds the instance for a constraint.
#include "compiler/haskell/types/instances.h"

#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/declared.h"

static Entity *key_of(Type *predicate) {
    predicate = type_plain(predicate);
    return predicate->kind == TYPE_APPLY ? type_head(predicate->argument) : NULL;
}

static bool is_about_rigid(Type *predicate) {
    predicate = type_plain(predicate);
    return predicate->kind == TYPE_APPLY && type_spine(predicate->argument, NULL)->kind == TYPE_RIGID;
}

InstanceFacts *instance_facts(Instance *instance) {
    if (instance->facts) return instance->facts;
    resolve_instance_head(instance);
    const TypeExpr *written = instance->declaration->type;
    InstanceFacts *facts = NEW(InstanceFacts, .variables = declared_variables(written->forall.variables));
    vec_each (variable, facts->variables) (*variable)->level = 1; // They also stand for any type in the methods.
    if (instance->derived_for)
        facts->variables = types_join(facts->variables, declared_parameters(instance->derived_for));

    facts->context = declared_context(written->forall.context);
    facts->context_is_known = !instance->derived_for;
    facts->head = declared_type(written->forall.body);
    if (instance->derived_for) facts->head = type_apply(facts->head, deriving_subject(instance));
    facts->key = key_of(facts->head);
    if (!instance->declaration->body) facts->derived_type = facts->key;
    return instance->facts = facts;
}

Types instance_context(Instance *instance) {
    if (!instance_facts(instance)->context_is_known) deriving_infer_context(instance);
    return instance->facts->context;
}

static Instances *bucket(Table *by_key, const void *key) {
    if (!table_get(by_key, key)) table_put(by_key, key, NEW(Instances, 0));
    return table_get(by_key, key);
}

// Instances with no key are filed under the class.
Instances instance_candidates(Type *predicate) {
    Entity *class = type_head(predicate), *key = key_of(predicate);
    if (!class->instances_by_key) {
        class->instances_by_key = NEW(Table, 0);
        vec_each (instance, class->instances) {
            const Entity *own = instance_facts(*instance)->key;
            vec_push(bucket(class->instances_by_key, own ? own : class), *instance);
        }
    }
    const Instances *keyless = bucket(class->instances_by_key, class);
    if (!key) return is_about_rigid(predicate) ? *keyless : class->instances;
    Instances candidates = *bucket(class->instances_by_key, key);
    candidates.capacity = 0; // So that adding to it makes a copy.
    vec_each (instance, *keyless) vec_push(&candidates, *instance);
    return candidates;
}

static Fit fit_instance(const Instance *instance, Type *predicate, Types *values) {
    Types variables = instance->facts->variables;
    *values = types_blank(variables.count);
    return type_fit(instance->facts->head, predicate, variables, *values);
}

bool instance_is_as_general(const Instance *general, const Instance *specific) {
    return fit_instance(general, specific->facts->head, &(Types){0}) == FIT_EXACTLY;
}

static bool overrides(const Instance *specific, const Instance *general) {
    return (specific->declaration->overlapping || general->declaration->overlappable) &&
           instance_is_as_general(general, specific) && !instance_is_as_general(specific, general);
}

static bool is_overridden(const Instance *instance, Instances fitting) {
    vec_each (other, fitting) {
        if (overrides(*other, instance)) return true;
    }
    return false;
}

// The rules of GHC's overlap pragmas.
static Choice choose_among(Instances fitting, Instance *undecided, Type *predicate) {
    Instance *best = NULL;
    vec_each (each, fitting) {
        if (fitting.count > 1 && is_overridden(*each, fitting)) continue;
        if (best && (*each)->declaration->incoherent) continue;
        if (best && !best->declaration->incoherent)
            return (Choice){.rival = *each, .is_overlap = true, .overlapped = best};
        best = *each;
    }
    if (!best || (undecided && !undecided->declaration->incoherent && !best->declaration->incoherent))
        return (Choice){.rival = undecided};
    Choice choice = {.instance = best};
    fit_instance(best, predicate, &choice.values);
    return choice;
}

Choice instance_choose(Type *predicate) {
    Instances candidates = instance_candidates(predicate), fitting = {0};
    Instance *undecided = NULL;
    vec_each (instance, candidates) {
        Fit fit = fit_instance(*instance, predicate, &(Types){0});
        if (fit == FIT_EXACTLY) vec_push(&fitting, *instance);
        if (fit != FIT_PERHAPS) continue;
        undecided = *instance;
        if (!undecided->declaration->incoherent && !fitting.count) break; // Nothing can be chosen yet.
    }
    return choose_among(fitting, undecided, predicate);
}
