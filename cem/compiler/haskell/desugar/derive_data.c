// derive_data.c: Data. The function that `gfoldl` and `gunfold` are given takes a dictionary for each field.
#include "compiler/haskell/desugar/derive.h"
#include "compiler/haskell/names/modules.h"

static Expr *call_helper(const char *name, Exprs arguments) {
    return core_apply(core_var(global_of(library_entity("Cem.Data", SPACE_VALUES, name))), arguments);
}

static Expr *dictionary_for(Evidence *evidence) {
    return translate_dictionaries(VEC_OF(Evidences, Evidence *, evidence)).items[0];
}

static Expr *describe_constructor(const Entity *constructor) {
    Exprs labels = {0};
    vec_each (field, constructor->variant->fields) {
        if (field->label.name) vec_push(&labels, translate_string(field->label.name));
    }
    Expr *is_infix = truth(name_is_operator(constructor->name));
    return construct_pair(translate_string(constructor->name), construct_pair(construct_list(labels), is_infix));
}

static Expr *description(const Derivation *derivation) {
    const Entity *type = derivation->type;
    Derived *derived = derivation->derived;
    if (derived->description) return core_var(derived->description);
    Exprs constructors = {0};
    vec_each (constructor, type->members) vec_push(&constructors, describe_constructor(*constructor));
    derived->description = core_global(arena_format("%s.DataType@%s", derivation->instance->module->name, type->name));
    derived->description->definition =
        call_helper("derivedDataType", EXPRS(translate_string(type->name), construct_list(constructors)));
    return core_var(derived->description);
}

// step dictionary (... (step dictionary (start K) field) ...) field, or with no `fields` the same without them.
static Expr *step_through(Entity *constructor, const ConstructorUse *use, Vars fields, Vars context) {
    Expr *function = construct(constructor, translate_dictionaries(use->dictionaries));
    Expr *whole = core_apply(core_var(context.items[1]), EXPRS(function));
    for (int i = 0; i < use->fields.count; i++) {
        Exprs arguments = EXPRS(dictionary_for(use->fields.items[i]->evidence), whole);
        if (fields.count) vec_push(&arguments, core_var(fields.items[i]));
        whole = core_apply(core_var(context.items[0]), arguments);
    }
    return whole;
}

static Expr *fold_constructor(const Derivation *derivation, Entity *constructor, Vars fields, Vars context) {
    return step_through(constructor, &derivation->derived->matched[constructor->index], fields, context);
}

// Any number that is not that of an earlier constructor means the last.
static Expr *unfold(const Derivation *derivation, Var *which, Vars context) {
    Entities constructors = derivation->type->members;
    if (!constructors.count) return call_helper("noConstructors", EXPRS(description(derivation)));
    Alternatives alternatives = {0};
    Expr *last = NULL;
    vec_each (each, constructors) {
        if (last) vec_push(&alternatives, (Alternative){NULL, (*each)->index, .body = last});
        last = step_through(*each, &derivation->derived->built[(*each)->index], (Vars){0}, context);
    }
    if (!alternatives.count) return last;
    return core_case(call_helper("constrIndex", EXPRS(core_var(which))), NULL, alternatives, last);
}

static Expr *name_constructor(const Derivation *derivation, Entity *constructor, Vars fields, Vars context) {
    (void)fields, (void)context;
    return call_helper("indexConstr", EXPRS(description(derivation), core_int(constructor->index + 1)));
}

static Expr *cast(Evidences evidence) {
    Var *typeable = dictionary_variable(), *value = core_local("value");
    Expr *instance = core_apply(core_var(value), translate_dictionaries(vec_from(evidence, 1)));
    return core_lambda(
        VARS(typeable, value),
        call_helper("derivedCast", EXPRS(core_var(typeable), dictionary_for(evidence.items[0]), instance)));
}

Expr *derive_data(const Derivation *derivation) {
    Var *step = core_local("step"), *start = core_local("start"), *value = core_local("value");
    Evidences for_cast = derivation->derived->for_cast;
    if (derives(derivation, "gfoldl"))
        return core_lambda(VARS(step, start, value),
                           derive_cases(derivation, value, fold_constructor, VARS(step, start)));
    if (derives(derivation, "gunfold"))
        return core_lambda(VARS(step, start, value), unfold(derivation, value, VARS(step, start)));
    if (derives(derivation, "toConstr"))
        return core_lambda(VARS(value), derive_cases(derivation, value, name_constructor, (Vars){0}));
    if (derives(derivation, "dataTypeOf")) return core_lambda(VARS(value), description(derivation));
    return derives(derivation, arena_format("dataCast%d", for_cast.count - 1)) ? cast(for_cast) : NULL;
}
