// constructors.c: building and taking apart data.
#include "compiler/haskell/desugar/representations.h"
#include "compiler/haskell/desugar/translate.h"
#include "compiler/haskell/names/modules.h"
#include "runtime/layout.h"

#include <string.h>

Vars fresh_variables(const char *name, int count) {
    Vars variables = {NEW_ARRAY(Var *, count), count, count};
    for (int i = 0; i < count; i++) variables.items[i] = core_local(name);
    return variables;
}

Expr *select_field(Expr *subject, const Constructor *constructor, int index) {
    Vars fields = fresh_variables("field", constructor->arity);
    return take_apart(subject, constructor, fields, core_var(fields.items[index]));
}

static void add_constructor(DataType *type, Entity *constructor) {
    const Variant *variant = constructor->variant;
    int dictionaries = variant->context.count, arity = dictionaries + variant->fields.count;
    bool *strict = NULL;
    for (int i = 0; i < variant->fields.count; i++) {
        if (!variant->fields.items[i].strict) continue;
        if (!strict) strict = NEW_ARRAY(bool, arity);
        strict[dictionaries + i] = true;
    }
    represent_constructor(core_add_constructor(type, variant->name.name, arity, strict), constructor);
}

const Constructor *constructor_of(Entity *constructor) {
    if (constructor->synonym) return synonym_answer(constructor);
    Entity *type = constructor->parent;
    if (is_standard(type, "Bool")) return core_bool(constructor->index);
    if (type->name[0] == '(' && type->name[1] == ')') return core_unit();
    if (!type->data_type) {
        type->data_type = core_data_type(type->name);
        vec_each (sibling, type->members) add_constructor(type->data_type, *sibling);
    }
    return type->data_type->constructors.items[constructor->index];
}

const Constructor *holder_of_size(int size) {
    static const Constructor *holders[MAX_FIELDS + 1];
    static unsigned generation;
    if (generation != arena_generation()) memset(holders, 0, sizeof holders);
    generation = arena_generation();
    if (!holders[size]) holders[size] = core_add_constructor(core_data_type("(variables)"), "(variables)", size, NULL);
    return holders[size];
}

static Expr *construct_saturated(const Constructor *constructor, Exprs arguments) {
    if (!constructor->strict) return core_construct(constructor, arguments);
    Exprs fields = {arena_copy(arguments.items, sizeof(Expr *) * arguments.count), arguments.count, 0};
    Expr *built = core_construct(constructor, fields);
    for (int i = arguments.count - 1; i >= 0; i--) {
        if (!constructor->strict[i]) continue;
        Var *value = core_local("field");
        fields.items[i] = core_var(value);
        built = core_force(arguments.items[i], value, built);
    }
    return built;
}

Expr *construct(Entity *constructor, Exprs arguments) {
    if (constructor->synonym) return synonym_build(constructor, arguments);
    if (entity_is_newtype(constructor->parent)) {
        if (arguments.count) return core_apply(arguments.items[0], vec_from(arguments, 1));
        Var *value = core_local("value");
        return core_lambda(VARS(value), core_var(value));
    }
    const Constructor *built = constructor_of(constructor);
    if (arguments.count == built->arity) return construct_saturated(built, arguments);
    Vars fields = fresh_variables("field", built->arity);
    return core_apply(core_lambda(fields, construct_saturated(built, variables_as_arguments(fields))), arguments);
}

Expr *construct_list(Exprs elements) {
    Expr *list = construct(built_in_constructor("[]"), (Exprs){0});
    Entity *cons = built_in_constructor(":");
    for (int i = elements.count - 1; i >= 0; i--) list = construct(cons, EXPRS(elements.items[i], list));
    return list;
}

Expr *construct_pair(Expr *first, Expr *second) { return construct(built_in_constructor("(,)"), EXPRS(first, second)); }

Expr *unpack_only(Expr *subject, Entity *constructor, Vars fields, Expr *body) {
    if (entity_is_newtype(constructor->parent)) return core_let(fields.items[0], subject, body);
    return take_apart(subject, constructor_of(constructor), fields, body);
}

Expr *selector_failure(const Entity *field) {
    return call_standard("recordSelectorFailure",
                         EXPRS(translate_string(arena_format("No match in record selector %s", field->name))));
}

Expr *translate_selector(Entity *field) {
    if (field->parent->kind == ENTITY_CONSTRUCTOR) return translate_synonym_selector(field);
    Var *record = core_local("record");
    if (entity_is_newtype(field->parent)) return core_lambda(VARS(record), core_var(record));
    Alternatives alternatives = {0};
    vec_each (each, field->parent->members) {
        int position = entity_field_position(*each, field->name);
        if (position < 0) continue;
        const Constructor *constructor = constructor_of(*each);
        Vars fields = fresh_variables("field", constructor->arity);
        Expr *selected = core_var(fields.items[(*each)->variant->context.count + position]);
        vec_push(&alternatives, (Alternative){constructor, 0, fields, selected});
    }
    Expr *otherwise = alternatives.count < field->parent->members.count ? selector_failure(field) : NULL;
    return core_lambda(VARS(record), core_case(core_var(record), NULL, alternatives, otherwise));
}
