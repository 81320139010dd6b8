// defaulting.c: chooses for an unknown that nothing else settles: a number's type as section 4.3.4 of the Report says,
// `Type` for a kind, and no calls for a call stack.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/elaborate.h"
#include "compiler/haskell/types/solver.h"

// An unknown, and the constraints that are on it alone.
typedef struct {
    Type *unknown;
    Evidences constraints;
    bool is_eligible, is_barred;
} Ambiguity;
typedef VEC(Ambiguity *) Ambiguities;

static bool is_under(Entity *class, const char *name, int depth) {
    Types superclasses = depth < MAX_TUPLE ? declared_superclasses(class) : (Types){0};
    vec_each (superclass, superclasses) {
        if (entity_is_class(type_head(*superclass)) && is_under(type_head(*superclass), name, depth + 1)) return true;
    }
    return is_standard(class, name);
}

static bool makes_eligible(Entity *class, const Module *module) {
    static const char *const interactive[] = {"Show", "Eq", "Ord", "Foldable", "Traversable"};
    for (int i = 0; module_has(module, EXTENSION_EXTENDED_DEFAULT_RULES) && i < COUNT_OF(interactive); i++)
        if (is_standard(class, interactive[i])) return true;
    return is_under(class, "Num", 0) ||
           (module_has(module, EXTENSION_OVERLOADED_STRINGS) && is_standard(class, "IsString"));
}

static void note_constraint(Evidence *wanted, const Module *module, Table *by_unknown, Ambiguities *all) {
    Types arguments = {0}, variables = type_occurrences(wanted->predicate);
    type_spine(wanted->predicate, &arguments);
    Entity *class = type_head(wanted->predicate);
    vec_each (variable, variables) {
        if ((*variable)->form != TYPE_UNKNOWN) continue;
        Ambiguity *ambiguity = table_get(by_unknown, *variable);
        if (!ambiguity) {
            ambiguity = NEW(Ambiguity, .unknown = *variable);
            table_put(by_unknown, *variable, ambiguity);
            vec_push(all, ambiguity);
        }
        bool is_alone = entity_is_class(class) && arguments.count == 1 && type_plain(arguments.items[0]) == *variable;
        if (!module_has(module, EXTENSION_EXTENDED_DEFAULT_RULES))
            ambiguity->is_barred |= !is_alone || !module_is_standard(class->module);
        ambiguity->is_eligible |= is_alone && makes_eligible(class, module);
        if (is_alone) vec_push(&ambiguity->constraints, wanted);
    }
}

static bool holds(Type *predicate, Place place) {
    Evidence *trial = evidence_wanted(predicate, (Cause){CAUSE_OTHER, type_place, .text = "a default"}, place);
    return !solve_constraints(VEC_OF(Evidences, Evidence *, trial)).count;
}

static void apply_default(const Ambiguity *ambiguity, Types defaults) {
    if (ambiguity->is_barred || !ambiguity->is_eligible || ambiguity->unknown->solution) return;
    vec_each (type, defaults) {
        bool suits = type_fit(type_kind(*type), ambiguity->unknown->kind, (Types){0}, (Types){0}) >= FIT_PERHAPS;
        vec_each (wanted, ambiguity->constraints)
            suits = suits && holds(type_apply(type_plain((*wanted)->predicate)->function, *type), (*wanted)->place);
        if (suits && !type_unify((Place){0}, ambiguity->unknown, *type, &(Rewrites){0}).kind) return;
    }
}

static Types defaults_of(Module *module) {
    Types defaults = {0};
    vec_each (written, module->syntax->top.defaults) {
        resolve_closed_type(module, *written);
        vec_push(&defaults, elaborate_generalised(*written, type_unknown(kind_star(), checker.level + 1)));
    }
    if (module->syntax->top.has_defaults) return defaults;
    if (module_has(module, EXTENSION_EXTENDED_DEFAULT_RULES))
        defaults = TYPES(type_constructor(built_in_type("()")), type_constructor(built_in_type("[]")));
    defaults = types_join(defaults, TYPES(type_standard("Integer"), type_standard("Double")));
    return module_has(module, EXTENSION_OVERLOADED_STRINGS) && module_has(module, EXTENSION_EXTENDED_DEFAULT_RULES)
               ? types_join(defaults, TYPES(type_list(type_standard("Char"))))
               : defaults;
}

void check_default_declaration(Module *module) {
    Types defaults = module->syntax->top.has_defaults ? defaults_of(module) : (Types){0};
    for (int i = 0; i < defaults.count && !module_has(module, EXTENSION_EXTENDED_DEFAULT_RULES); i++) {
        Type *type = defaults.items[i];
        bool is_string = module_has(module, EXTENSION_OVERLOADED_STRINGS) &&
                         holds(type_apply(type_standard("IsString"), type), checker_place());
        if (!is_string && !holds(type_apply(type_standard("Num"), type), checker_place()))
            error_at(module->syntax->top.defaults.items[i]->span,
                     "a default type must be in the class `Num`, and %s is not", type_text(type));
    }
}

static Types predicates_of(Evidences wanted) {
    Types predicates = {0};
    vec_each (each, wanted) vec_push(&predicates, (*each)->predicate);
    return predicates;
}

static void default_kinds(Evidences wanted, bool (*is_of_kind)(Type *), Type *value) {
    Types variables = types_kind_variables(predicates_of(wanted));
    vec_each (variable, variables) {
        if ((*variable)->form == TYPE_UNKNOWN && is_of_kind((*variable)->kind)) type_solve_unknown(*variable, value);
    }
}

static void default_numbers(Evidences wanted, Module *module) {
    Table by_unknown = {0};
    Ambiguities ambiguities = {0};
    vec_each (each, wanted) note_constraint(*each, module, &by_unknown, &ambiguities);
    Types defaults = ambiguities.count ? defaults_of(module) : (Types){0};
    vec_each (ambiguity, ambiguities) apply_default(*ambiguity, defaults);
}

Evidences solve_by_defaulting(Evidences wanted, Module *module) {
    for (unsigned before = type_solutions + 1;
         (wanted = solve_constraints(wanted)).count && before != type_solutions;) {
        before = type_solutions;
        default_kinds(wanted, kind_is_representation, kind_lifted());
        if (before == type_solutions) default_numbers(wanted, module);
        if (before == type_solutions) default_kinds(wanted, kind_is_star, kind_star());
        if (before == type_solutions) break;
    }
    Evidences left = {0};
    vec_each (each, wanted) {
        if (is_call_stack((*each)->predicate))
            solve_by_empty_stack(*each);
        else
            vec_push(&left, *each);
    }
    return left;
}
