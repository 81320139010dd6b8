// deriving_conditions.c: what a type must be like if the compiler is to write the methods of a class for it.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/deriving.h"

static bool is_forall(Type *type) { return type->form == TYPE_FORALL; }

static const char *oddity_of(Entity *constructor) {
    const ConstructorFacts *facts = declared_constructor(constructor);
    if (facts->equalities.count) return "makes only some of the type's instances";
    if (facts->existentials.count) return "is existential";
    return facts->context.count ? "has a context" : NULL;
}

static const char *field_obstacle(const Derived *derived, Entity *constructor) {
    StockGroup group = derived->stock->group;
    bool knows_unboxed = group == STOCK_COMPARISON || group == STOCK_SHOW || group == STOCK_GENERIC;
    Types fields = declared_fields(constructor);
    vec_each (field, fields) {
        if (type_find(*field, is_forall)) return "has a polymorphic field";
        Type *kind = type_kind(*field);
        if (kind && !kind_is_star(kind) && !(knows_unboxed && deriving_is_unboxed(*field)))
            return arena_format("has a field of the unlifted type %s", type_text(*field));
    }
    return NULL;
}

// Mapping changes the last parameter, so a constructor must ask nothing of it.
static bool constrains_last_parameter(const Derived *derived, Entity *constructor) {
    const ConstructorFacts *facts = declared_constructor(constructor);
    Types parts = types_join(facts->context, (Types){0});
    vec_each (pair, facts->equalities) vec_push(&parts, type_equality(pair->from, pair->to));
    parts = types_substitute(parts, declared_variables(derived->type), derived->values);
    return types_position(types_variables(parts), derived->supplied) >= 0;
}

// A context is inferred only for plain constructors. Given one, the methods just have to have their types.
static const char *constructor_obstacle(const Derived *derived, Entity *constructor) {
    const Instance *instance = derived->instance;
    StockGroup group = derived->stock->group;
    const char *oddity = oddity_of(constructor);
    const char *of_field = group == STOCK_CONTAINER ? NULL : field_obstacle(derived, constructor);
    if (of_field) return of_field;
    if (!oddity || group == STOCK_GENERIC || module_has(instance->module, EXTENSION_LENIENT)) return oddity;
    if (deriving_infers_context(instance))
        return arena_format("%s\nsay what the context is, in a `deriving instance` of its own", oddity);
    if (group == STOCK_CONTAINER && !is_standard(instance->class, "Foldable") &&
        constrains_last_parameter(derived, constructor))
        return "puts a constraint on the last parameter";
    return NULL;
}

static const char *form_obstacle(const Derived *derived) {
    Entities constructors = derived->type->members;
    bool is_enumeration = constructors.count > 0;
    vec_each (constructor, constructors)
        is_enumeration &= !(*constructor)->variant->fields.count && !declared_is_existential(*constructor);
    if (is_enumeration) return NULL;
    if (derived->stock->group == STOCK_ENUM) return "it needs constructors, and none of them may have fields";
    bool is_product = constructors.count == 1 && constructors.items[0]->variant->fields.count &&
                      !declared_constructor(constructors.items[0])->existentials.count;
    return is_product ? NULL : "it needs just one constructor, or none of them may have fields";
}

const char *deriving_stock_obstacle(const Derived *derived) {
    const Instance *instance = derived->instance;
    StockGroup group = derived->stock->group;
    vec_each (constructor, derived->type->members) {
        const char *obstacle = constructor_obstacle(derived, *constructor);
        if (obstacle) return arena_format("its constructor `%s` %s", (*constructor)->name, obstacle);
    }
    if (group == STOCK_ENUM || group == STOCK_RANGE) return form_obstacle(derived);
    if (group == STOCK_GENERIC && derived->type->declaration->context.count) return "its declaration has a context";
    if (!derived->type->members.count && derived->stock->needs == EXTENSION_NONE && deriving_infers_context(instance))
        extensions_require(instance->module->syntax->extensions, EXTENSION_EMPTY_DATA_DERIVING,
                           instance->declaration->span, "deriving for a type with no constructors");
    return NULL;
}
