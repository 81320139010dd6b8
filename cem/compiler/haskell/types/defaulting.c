// defaulting.c: chooses a type for an ambiguous number, as section 4.3.4 of the Report says.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/types/explain.h"
#include "compiler/haskell/types/instances.h"

// An unknown, and the classes that it is wanted to be in.
typedef struct {
    Type *unknown;
    Entities classes;
    bool is_numeric, is_barred;
} Ambiguity;
typedef VEC(Ambiguity *) Ambiguities;

static bool is_numeric(Entity *class) {
    Types superclasses = declared_superclasses(class);
    vec_each (superclass, superclasses) {
        if (is_numeric(type_head(*superclass))) return true;
    }
    return is_standard(class, "Num");
}

static void note_constraint(Type *predicate, Table *by_unknown, Ambiguities *all) {
    Types arguments = {0}, variables = type_variables(predicate);
    Entity *class = type_spine(predicate, &arguments)->entity;
    vec_each (variable, variables) {
        if ((*variable)->kind != TYPE_UNKNOWN) continue;
        Ambiguity *ambiguity = table_get(by_unknown, *variable);
        if (!ambiguity) {
            ambiguity = NEW(Ambiguity, .unknown = *variable);
            table_put(by_unknown, *variable, ambiguity);
            vec_push(all, ambiguity);
        }
        ambiguity->is_barred |=
            arguments.count != 1 || type_plain(arguments.items[0]) != *variable || !module_is_built_in(class->module);
        ambiguity->is_numeric |= !ambiguity->is_barred && is_numeric(class);
        vec_push(&ambiguity->classes, class);
    }
}

static bool is_in_all(Type *type, Entities classes) {
    vec_each (class, classes) {
        if (!is_standard(*class, "Typeable") && !instance_choose(type_apply(type_constructor(*class), type)).instance)
            return false;
    }
    return true;
}

static bool apply_default(const Ambiguity *ambiguity, Types defaults) {
    if (ambiguity->is_barred || !ambiguity->is_numeric) return false;
    vec_each (type, defaults) {
        if (is_in_all(*type, ambiguity->classes)) return type_unifies(ambiguity->unknown, *type);
    }
    return false;
}

static Types defaults_of(Module *module) {
    if (!module->syntax->top.has_defaults) return TYPES(type_standard("Integer"), type_standard("Double"));
    Types defaults = {0};
    vec_each (written, module->syntax->top.defaults) {
        resolve_closed_type(module, *written);
        Type *type = declared_signature(*written, module);
        if (!is_in_all(type, VEC_OF(Entities, Entity *, standard_type("Num"))))
            error_at((*written)->span, "a default type must be in the class `Num`, and %s is not", type_text(type));
        vec_push(&defaults, type);
    }
    return defaults;
}

void solve_by_defaulting(Evidences wanted, Module *module) {
    wanted = solve_constraints(wanted);
    if (!wanted.count && !module->syntax->top.has_defaults) return;
    Types defaults = defaults_of(module);
    while (wanted.count) {
        Table by_unknown = {0};
        Ambiguities ambiguities = {0};
        vec_each (each, wanted) note_constraint((*each)->predicate, &by_unknown, &ambiguities);
        bool has_defaulted = false;
        vec_each (ambiguity, ambiguities) has_defaulted |= apply_default(*ambiguity, defaults);
        if (!has_defaulted) explain_unsolved(wanted);
        wanted = solve_constraints(wanted);
    }
}
