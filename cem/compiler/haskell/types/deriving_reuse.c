// deriving_reuse.c: an instance that is taken from another type, the model: a newtype's field, or the type after `via`.
//
// Types are erased, so the model's methods serve as they are. That is sound only if each method's type has the same
// values for the one type as for the other, which is what `Coercible` says.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/checker.h"
#include "compiler/haskell/types/deriving.h"
#include "compiler/haskell/types/solver.h"
#include "compiler/haskell/types/validity.h"

static Type *method_type_in(Entity *method, Type *constraint) {
    return type_substitute(declared_type_of(method)->forall.body, declared_variables(method->parent),
                           type_arguments(constraint));
}

// If the method's own context mentions the class's last parameter, the model's method needs other dictionaries than
// this one is given. This then gives a term that supplies them, and otherwise NULL.
static Term *coerce_method(const Derived *derived, Entity *method) {
    Type *ours = type_plain(method_type_in(method, derived->instance->facts->head));
    Type *theirs = type_plain(method_type_in(method, deriving_class_for(derived, derived->model)));
    Cause cause = derived->cause;
    cause.text = arena_format("%s, to reuse the method `%s`,", cause.text, method->name);
    Place outer = checker_place();
    Evidences given = {0}, passed = VEC_OF(Evidences, Evidence *, derived->reused);
    bool is_same = true;
    for (checker.level++; ours->form == TYPE_FORALL && theirs->form == TYPE_FORALL;) {
        Types rigids = types_fresh_rigids(ours->forall.variables, checker.level);
        Types context = types_substitute(ours->forall.context, ours->forall.variables, rigids);
        Evidences own = checker_assume(context, (Rewrites){0});
        theirs = type_plain(checker_instantiate_with(theirs, rigids, cause, &passed));
        ours = type_plain(type_substitute(ours->forall.body, ours->forall.variables, rigids));
        vec_each (parameter, own) {
            vec_push(&given, *parameter);
            is_same &= type_equal((*parameter)->predicate, passed.items[given.count]->predicate);
        }
    }
    Type *coercible = type_constructor_at(standard_type("Coercible"), TYPES(kind_star()));
    checker_want(type_apply_all(coercible, TYPES(theirs, ours)), cause);
    checker_return_to(outer);
    if (is_same) return NULL;
    if (deriving_infers_context(derived->instance))
        deriving_refuse(derived, arena_format("the context of the method `%s` is about the type itself\n"
                                              "ask for it in a `deriving instance` of its own",
                                              method->name));
    return NEW(Term, TERM_ABSTRACT, .span = cause.span, .head = made_variable(method, passed), .dictionaries = given);
}

// The methods of Eq, Ord, Bounded and Ix can always be taken from a field. The first release checked no roles.
static bool needs_role_check(const Derived *derived) {
    const Instance *instance = derived->instance;
    if (!module_is_checked_in_full(instance->module)) return false;
    if (instance->declaration->strategy) return true;
    return !module_has(instance->module, EXTENSION_LENIENT) &&
           !(derived->stock && derived->stock->reuse == REUSE_ALWAYS);
}

void deriving_plan_reuse(Derived *derived, bool is_inferring) {
    Entities methods = derived->instance->class->members;
    if (!methods.count) return; // So the model need not have an instance.
    derived->reused = checker_want(deriving_class_for(derived, derived->model), derived->cause);
    if (is_inferring || !needs_role_check(derived)) return;
    derived->adaptations = NEW_ARRAY(Term *, methods.count);
    vec_each (method, methods) derived->adaptations[(*method)->index] = coerce_method(derived, *method);
}

// Associated types

static Type *last_parameter(Entity *class) {
    Types variables = declared_variables(class);
    return variables.items[variables.count - 1];
}

void deriving_check_associated(const Derived *derived) {
    Entity *class = derived->instance->class;
    if (derived->strategy == STRATEGY_VIA && module_is_checked_in_full(derived->instance->module))
        validity_check_argument(derived->model, derived->cause.span);
    vec_each (each, class->associated) {
        Entity *family = *each;
        if (entity_declares(family, DECLARES_DATA_FAMILY))
            deriving_refuse(
                derived,
                arena_format("the class has the data family `%s`, whose instances cannot be shared", family->name));
        Types kinds = TYPES(declared_facts(family)->result_kind), variables = declared_variables(family);
        vec_each (variable, variables) vec_push(&kinds, (*variable)->kind);
        if (types_position(types_variables(kinds), last_parameter(class)) >= 0)
            deriving_refuse(derived,
                            arena_format("the kind of `%s` depends on the last parameter of the class", family->name));
    }
}

void deriving_equation(const Equation *equation, EquationFacts *facts) {
    const Derived *derived = deriving_decide(equation->instance);
    Types variables = declared_variables(equation->family);
    Types ours = facts->arguments = declared_class_arguments(equation->family, equation->instance);
    for (int i = 0; i < ours.count; i++) {
        const Type *own = variables.items[i];
        if (!ours.items[i])
            ours.items[i] = type_rigid(own->origin, type_substitute(own->kind, vec_slice(variables, 0, i), ours), 1);
    }
    if (derived->generic) {
        facts->result = derived->generic;
        return;
    }
    Types theirs = types_join(ours, (Types){0});
    int position = types_position(variables, last_parameter(equation->instance->class));
    if (position >= 0) theirs.items[position] = derived->model;
    facts->result = type_family(equation->family, theirs);
}
