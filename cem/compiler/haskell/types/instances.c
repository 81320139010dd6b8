// instances.c: finds the instance for a constraint.
#include "compiler/haskell/types/instances.h"

#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/elaborate.h"

static Entity *key_of(Type *predicate) {
    predicate = type_plain(predicate);
    return predicate->form == TYPE_APPLY ? type_head(predicate->argument) : NULL;
}

static bool is_about_rigid(Type *predicate) {
    predicate = type_plain(predicate);
    return predicate->form == TYPE_APPLY && type_spine(predicate->argument, NULL)->form == TYPE_RIGID;
}

// Its variables are at level 1, for they also stand for any type in the methods.
static void elaborate_head(Instance *instance, InstanceFacts *facts) {
    const TypeExpr *written = instance->declaration->type;
    Checker outer = checker_enter(instance->module);
    checker.level = 1;
    Types variables = elaborate_binders(written->forall.variables, BIND_RIGID);
    if (!deriving_infers_context(instance)) facts->context = elaborate_context(written->forall.context);
    if (instance->derived_for) {
        deriving_elaborate_head(instance);
    } else {
        facts->head = elaborate(written->forall.body, kind_constraint());
        Type *head = type_plain(facts->head);
        if (instance->declaration->via && head->form == TYPE_APPLY)
            facts->via = elaborate(instance->declaration->via, type_kind(head->argument));
    }
    checker.level = 0;
    checker_solve_since(0);
    Types parts = types_join(types_join(variables, facts->context),
                             facts->via ? TYPES(facts->head, facts->via) : TYPES(facts->head));
    Types kinds = generalise_kinds(parts, module_has(instance->module, EXTENSION_POLY_KINDS));
    checker_leave(outer);
    facts->variables = sort_by_kinds(types_join(kinds, variables));
    facts->context = types_substitute(facts->context, (Types){0}, (Types){0});
    facts->head = type_settle(facts->head);
    vec_each (variable, facts->variables) (*variable)->is_fixed = true;
}

InstanceFacts *instance_facts(Instance *instance) {
    if (!instance->facts) instance->facts = NEW(InstanceFacts, .context_is_known = !deriving_infers_context(instance));
    InstanceFacts *facts = instance->facts;
    if (facts->progress == PROGRESS_UNDER_WAY)
        error_at(instance->declaration->span, "the head of this instance depends on the instance itself");
    if (!progress_start(&facts->progress)) return facts;
    Span place = type_place;
    resolve_instance_head(instance);
    elaborate_head(instance, facts);
    facts->key = key_of(facts->head);
    type_place = place;
    progress_finish(&facts->progress);
    return facts;
}

Types instance_context(Instance *instance) {
    if (!instance_facts(instance)->context_is_known) deriving_infer_context(instance);
    return instance->facts->context;
}

// The index

typedef struct InstanceIndex {
    Table by_key; // Instances with no key are filed under the class.
    int count;    // Modules that are loaded late bring more.
} InstanceIndex;

// The written head mostly shows the key, so that only the instances that are candidates need to be elaborated.
static const Entity *written_key(Instance *instance) {
    const Entity *derived = instance->derived_for;
    if (derived) return derived->declaration->head ? derived->parent : derived;
    resolve_instance_head(instance);
    TypeExprs arguments = {0};
    written_spine(instance->declaration->type->forall.body, &arguments);
    const TypeExpr *head = arguments.count ? written_spine(arguments.items[arguments.count - 1], NULL) : NULL;
    if (head && head->kind == WRITTEN_VARIABLE) return NULL;
    bool is_plain = head && head->kind == WRITTEN_CONSTRUCTOR && entity_is_data(head->entity) &&
                    (!head->is_bracket || module_is_built_in(instance->module));
    return is_plain ? head->entity : instance_facts(instance)->key;
}

static Instances *bucket(Table *by_key, const void *key) {
    if (!table_get(by_key, key)) table_put(by_key, key, NEW(Instances, 0));
    return table_get(by_key, key);
}

Instances instance_candidates(Type *predicate) {
    Entity *class = type_head(predicate), *key = key_of(predicate);
    if (!key && !is_about_rigid(predicate)) return class->instances;
    if (!class->index_of_instances) class->index_of_instances = NEW(InstanceIndex, .count = 0);
    InstanceIndex *index = class->index_of_instances;
    while (index->count < class->instances.count) {
        Instance *instance = class->instances.items[index->count++];
        const Entity *own = written_key(instance);
        vec_push(bucket(&index->by_key, own ? own : class), instance);
    }
    const Instances *keyless = bucket(&index->by_key, class);
    if (!key) return *keyless;
    Instances candidates = *bucket(&index->by_key, key);
    candidates.capacity = 0; // So that adding to it makes a copy.
    vec_each (instance, *keyless) vec_push(&candidates, *instance);
    return candidates;
}

// In the first release a program's modules saw every instance that was loaded.
bool instance_is_visible(const Instance *instance, Module *module) {
    return module_has(module, EXTENSION_LENIENT) || module_sees(module, instance->module);
}

static bool is_in_prelude(const Entity *type) {
    return !type || built_in(SPACE_TYPES, type->name) == type || module_exports(modules_load_library("Prelude"), type);
}

bool instance_gives_way(const Instance *library, const Instance *own) {
    return module_is_built_in(library->module) && module_has(own->module, EXTENSION_LENIENT) &&
           !(is_in_prelude(library->class) && is_in_prelude(library->facts->key));
}

bool instance_has_dependencies(const Entity *class) {
    TypeFacts *facts = declared_facts((Entity *)class);
    if (facts->knows_dependencies) return facts->has_dependencies;
    facts->knows_dependencies = true;
    facts->has_dependencies = class->declaration->dependencies.count;
    Types superclasses = declared_superclasses((Entity *)class);
    vec_each (superclass, superclasses) {
        const Entity *head = type_head(*superclass);
        facts->has_dependencies |=
            type_is_equality(*superclass, NULL, NULL) || (entity_is_class(head) && instance_has_dependencies(head));
    }
    return facts->has_dependencies;
}

// Choosing

static Fit fit_instance(Instance *instance, Type *predicate, Types *values) {
    Types variables = instance_facts(instance)->variables;
    *values = types_blank(variables.count);
    return type_fit(instance->facts->head, predicate, variables, *values);
}

bool instance_is_as_general(Instance *general, Instance *specific) {
    return fit_instance(general, instance_facts(specific)->head, &(Types){0}) == FIT_EXACTLY;
}

static bool overrides(Instance *specific, Instance *general) {
    if (instance_gives_way(general, specific)) return true;
    return (specific->declaration->overlapping || general->declaration->overlappable) &&
           instance_is_as_general(general, specific) && !instance_is_as_general(specific, general);
}

static bool is_overridden(Instance *instance, Instances fitting) {
    vec_each (other, fitting) {
        if (*other != instance && overrides(*other, instance)) return true;
    }
    return false;
}

// One that would fit too if the constraint's rigid variables were known.
static Instance *later_rival(const Evidence *wanted, Instances candidates, Instances fitting) {
    Module *module = wanted->place.module;
    if (!key_of(wanted->predicate)) candidates = type_head(wanted->predicate)->instances;
    if (candidates.count == fitting.count || module_is_built_in(module) || module_has(module, EXTENSION_LENIENT))
        return NULL;
    vec_each (each, candidates) {
        if ((*each)->declaration->incoherent || !instance_is_visible(*each, module)) continue;
        if (fit_instance(*each, wanted->predicate, &(Types){0}) == FIT_EXACTLY) continue;
        Types variables = (*each)->facts->variables;
        Type *head = type_substitute((*each)->facts->head, variables, types_fresh_rigids(variables, 0));
        if (types_overlap(TYPES(head), TYPES(wanted->predicate), &(Overlap){.keeps_hidden = true})) return *each;
    }
    return NULL;
}

// The rules of GHC's overlap pragmas.
static Choice choose_among(Instances fitting) {
    Instance *best = NULL;
    vec_each (each, fitting) {
        if (fitting.count > 1 && is_overridden(*each, fitting)) continue;
        if (best && (*each)->declaration->incoherent) continue;
        if (best && !best->declaration->incoherent)
            return (Choice){.rival = *each, .is_overlap = true, .overlapped = best};
        best = *each;
    }
    return (Choice){.instance = best};
}

Choice instance_choose(const Evidence *wanted) {
    Instances candidates = instance_candidates(wanted->predicate), fitting = {0};
    Instance *undecided = NULL;
    bool has_incoherent = module_has(wanted->place.module, EXTENSION_INCOHERENT_INSTANCES);
    vec_each (instance, candidates) {
        if (!instance_is_visible(*instance, wanted->place.module)) continue;
        Fit fit = fit_instance(*instance, wanted->predicate, &(Types){0});
        if (fit == FIT_EXACTLY) vec_push(&fitting, *instance);
        if (fit != FIT_PERHAPS || (undecided && (*instance)->declaration->incoherent)) continue;
        undecided = *instance;
        has_incoherent |= !module_is_built_in(undecided->class->module);
        if (!has_incoherent && !fitting.count) break; // Nothing can be chosen yet.
    }
    Choice choice = choose_among(fitting);
    Instance *best = choice.instance;
    if (!best) return choice.is_overlap ? choice : (Choice){.rival = undecided};
    if (!best->declaration->incoherent) {
        if (!undecided || undecided->declaration->incoherent)
            undecided = type_plain(wanted->predicate)->is_ground ? NULL : later_rival(wanted, candidates, fitting);
        if (undecided) return (Choice){.rival = undecided, .overlapped = best};
    }
    fit_instance(best, wanted->predicate, &choice.values);
    return choice;
}

Instance *instance_of_library(const char *class, const char *type) {
    Type *predicate = type_apply(type_standard(class), type_standard(type));
    return instance_choose(evidence_wanted(predicate, (Cause){0}, (Place){.module = standard_type(type)->module}))
        .instance;
}
