// deriving_context.c: what a derived instance needs, and the smallest context that supplies it.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/deriving.h"
#include "compiler/haskell/types/explain.h"

static Instances being_inferred;

void deriving_reset(void) { being_inferred = (Instances){0}; }

bool deriving_infers_context(const Instance *instance) {
    if (instance->derived_for) return true;
    const TypeExpr *type = instance->declaration->type;
    return !instance->declaration->body && type->kind == WRITTEN_FORALL && type->forall.context.count == 1 &&
           type->forall.context.items[0]->kind == WRITTEN_WILDCARD;
}

// An instance by `anyclass` is checked as an empty one is, so only inference needs to look at the defaults here.
static void want_for_defaults(Instance *instance) {
    vec_each (method, instance->class->members) {
        Place outer = checker_place();
        if (instance_has_default(instance, *method) && (*method)->default_method->signature)
            instance_use_default(instance, *method, &(Evidences){0});
        checker_return_to(outer);
    }
}

static void want_all(Instance *instance, bool is_inferring) {
    Derived *derived = deriving_decide(instance);
    type_place = instance->declaration->span;
    if (derived->model) return deriving_plan_reuse(derived, is_inferring);
    if (derived->strategy == STRATEGY_STOCK) return deriving_plan_stock(derived);
    if (is_inferring) want_for_defaults(instance);
}

void deriving_plan(Instance *instance) { want_all(instance, false); }

// Only a constraint on distinct variables may be inferred. Anything else is more likely a missing instance.
static bool can_be_inferred(const Instance *instance, Type *predicate) {
    if (type_plain(predicate)->form != TYPE_APPLY || type_is_equality(predicate, NULL, NULL) ||
        type_is_standard(predicate, "Coercible"))
        return false;
    Types variables = type_variables(predicate);
    vec_each (variable, variables) {
        if (types_position(instance->facts->variables, *variable) < 0 && !checker_has(EXTENSION_LENIENT)) return false;
    }
    if (!type_head(predicate) || type_is_standard(predicate, "Typeable")) return true;
    Type *subject = type_plain(predicate)->argument;
    variables = type_occurrences(subject);
    for (int i = 0; i < variables.count; i++)
        if (types_position(variables, variables.items[i]) != i) return false;
    return type_size(subject) == variables.count;
}

static _Noreturn void refuse_to_infer(const Instance *instance, const Evidence *wanted) {
    const Type *predicate = type_plain(wanted->predicate);
    const Type *head = predicate->form == TYPE_APPLY ? type_spine(predicate->argument, NULL) : NULL;
    if (!head || (head->form != TYPE_FAMILY && types_position(instance->facts->variables, head) < 0))
        explain_no_instance(wanted);
    const char *needed = type_text(wanted->predicate);
    error_at(wanted->cause.span,
             "%s needs `%s`, and only a constraint on plain variables is inferred\n"
             "write the context out, as in `deriving instance %s => %s`",
             explain_cause(wanted->cause), needed, needed, type_text(instance->facts->head));
}

// The first release let a constraint have a variable that the head lacks. It becomes one of the instance's. Each round
// makes it anew, so the constraint must be recognised whatever stands there, or the context would grow for ever.
static void add_constraint(InstanceFacts *facts, Type *predicate) {
    Types variables = type_variables(predicate), open = {0};
    vec_each (variable, variables) {
        if ((*variable)->form != TYPE_UNKNOWN) continue;
        vec_push(&open, type_rigid(NULL, (*variable)->kind, 1));
        type_solve_unknown(*variable, open.items[open.count - 1]);
    }
    vec_each (known, facts->context) {
        if (type_fit(predicate, *known, open, types_blank(open.count)) == FIT_EXACTLY) return;
    }
    facts->variables = types_join(facts->variables, open);
    checker_assume(TYPES(predicate), (Rewrites){0});
    vec_push(&facts->context, type_settle(predicate));
}

// Adds to the context what the instance needs, given the contexts found so far. Says whether there was anything.
static bool extend_context(Instance *instance) {
    InstanceFacts *facts = instance->facts;
    Checker outer = checker_enter(instance->module);
    checker.level = 1;
    int known = facts->context.count;
    // A use may put any type for a variable, so no instance is chosen that another would then override.
    vec_each (variable, facts->variables) (*variable)->is_fixed = false;
    checker_assume(facts->context, (Rewrites){0});
    want_all(instance, true);
    instance_want_superclasses(instance);
    Evidences stuck = solve_constraints(checker_take_wanted(0));
    vec_each (wanted, stuck) {
        Type *predicate = (*wanted)->predicate;
        if (scope_find_given(checker.scope, predicate)) continue;
        if (type_is_equality(predicate, NULL, NULL)) explain_unsolved(VEC_OF(Evidences, Evidence *, *wanted));
        if (!can_be_inferred(instance, predicate)) refuse_to_infer(instance, *wanted);
        add_constraint(facts, predicate);
    }
    vec_each (variable, facts->variables) (*variable)->is_fixed = true;
    checker = outer;
    return facts->context.count > known;
}

// Contexts start empty and grow until none changes. An instance that is met on the way joins in.
void deriving_infer_context(Instance *instance) {
    instance->facts->context_is_known = true;
    if (!instance->derived_for)
        extensions_require(instance->module->syntax->extensions, EXTENSION_PARTIAL_TYPE_SIGNATURES,
                           instance->declaration->span, "`_` for the context of a derived instance");
    vec_push(&being_inferred, instance);
    if (being_inferred.count > 1) return;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (int i = 0; i < being_inferred.count; i++) has_changed |= extend_context(being_inferred.items[i]);
    }
    deriving_reset();
}
