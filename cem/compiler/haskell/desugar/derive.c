// derive.c: what the writers of derived methods share. Each writes core directly, and its size is linear in the type's.
#include "compiler/haskell/desugar/derive.h"

#include <string.h>

static const struct {
    const char *class;
    Expr *(*derive)(const Derivation *);
} writers[] = {
    {"Eq", derive_equality},        {"Ord", derive_order},
    {"Bounded", derive_bounds},     {"Enum", derive_enumeration},
    {"Ix", derive_index},           {"Show", derive_show},
    {"Read", derive_read},          {"Functor", derive_traversal},
    {"Foldable", derive_traversal}, {"Traversable", derive_traversal},
    {"Data", derive_data},          {"Generic", derive_generic},
    {"Generic1", derive_generic},
};

Expr *derive_method(Instance *instance, Entity *method) {
    Derived *derived = instance->facts->derived;
    if (derived->adaptations && derived->adaptations[method->index])
        return translate_term(derived->adaptations[method->index]);
    if (derived->model) return method_of(method, derived->reused);
    if (derived->strategy != STRATEGY_STOCK) return NULL;
    Derivation derivation = {instance, derived->type, derived, method->name};
    for (int i = 0; i < COUNT_OF(writers); i++)
        if (strcmp(writers[i].class, instance->class->name) == 0) return writers[i].derive(&derivation);
    bug("%s cannot be derived", instance->class->name);
}

bool derives(const Derivation *derivation, const char *method) { return strcmp(derivation->method, method) == 0; }

bool is_enumeration(const Entity *type) {
    vec_each (constructor, type->members) {
        if ((*constructor)->variant->fields.count) return false;
    }
    return type->members.count > 0;
}

Expr *tag_of(Entity *type, Var *value) {
    const DataType *data = constructor_of(type->members.items[0])->type;
    return core_primitive(primitive_for_type(PRIM_TAG_OF, data), EXPRS(core_var(value)));
}

Vars with_dictionaries(Evidences dictionaries, Vars fields) {
    Vars all = dictionary_parameters(dictionaries);
    vec_each (field, fields) vec_push(&all, *field);
    return all;
}

Expr *construct_for(Entity *constructor, const ConstructorUse *use, Exprs fields) {
    Exprs all = translate_dictionaries(use->dictionaries);
    vec_each (field, fields) vec_push(&all, *field);
    return construct(constructor, all);
}

Expr *derive_cases(const Derivation *derivation, Var *subject, ConstructorCase body, Vars context) {
    Entities constructors = derivation->type->members;
    if (!constructors.count) return core_var(subject); // It has no values, so this diverges.
    Alternatives alternatives = {0};
    vec_each (constructor, constructors) {
        Vars fields = fresh_variables("field", (*constructor)->variant->fields.count);
        Expr *result = body(derivation, *constructor, fields, context);
        fields = with_dictionaries(derivation->derived->matched[(*constructor)->index].dictionaries, fields);
        if (constructors.count == 1) return unpack_only(core_var(subject), *constructor, fields, result);
        vec_push(&alternatives, (Alternative){constructor_of(*constructor), 0, fields, result});
    }
    return core_case(core_var(subject), NULL, alternatives, NULL);
}
