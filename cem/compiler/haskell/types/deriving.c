// deriving.c: chooses the strategy of a derived instance.
#include "compiler/haskell/types/deriving.h"

#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/scope.h"

static const StockClass stock_classes[] = {
    {"Eq", STOCK_COMPARISON, REUSE_ALWAYS, EXTENSION_NONE},
    {"Ord", STOCK_COMPARISON, REUSE_ALWAYS, EXTENSION_NONE},
    {"Enum", STOCK_ENUM, REUSE_WITH_EXTENSION, EXTENSION_NONE},
    {"Bounded", STOCK_RANGE, REUSE_ALWAYS, EXTENSION_NONE},
    {"Ix", STOCK_RANGE, REUSE_ALWAYS, EXTENSION_NONE},
    {"Show", STOCK_SHOW, REUSE_NEVER, EXTENSION_NONE},
    {"Read", STOCK_READ, REUSE_NEVER, EXTENSION_NONE},
    {"Functor", STOCK_CONTAINER, REUSE_WITH_EXTENSION, EXTENSION_DERIVE_FUNCTOR},
    {"Foldable", STOCK_CONTAINER, REUSE_WITH_EXTENSION, EXTENSION_DERIVE_FOLDABLE},
    {"Traversable", STOCK_CONTAINER, REUSE_NEVER, EXTENSION_DERIVE_TRAVERSABLE},
    {"Data", STOCK_DATA, REUSE_NEVER, EXTENSION_DERIVE_DATA_TYPEABLE},
    {"Generic", STOCK_GENERIC, REUSE_NEVER, EXTENSION_DERIVE_GENERIC},
    {"Generic1", STOCK_GENERIC, REUSE_NEVER, EXTENSION_DERIVE_GENERIC},
};

const StockClass *deriving_stock_class(const Entity *class) {
    for (int i = 0; i < COUNT_OF(stock_classes); i++)
        if (is_standard(class, stock_classes[i].name)) return &stock_classes[i];
    return NULL;
}

bool deriving_is_stock(const Entity *class) {
    return deriving_stock_class(class) && deriving_stock_class(class)->needs == EXTENSION_NONE;
}

void deriving_refuse(const Derived *derived, const char *why) {
    const Instance *instance = derived->instance;
    const Entity *type = derived->type ? derived->type : instance->derived_for;
    error_at(instance->declaration->span, "`%s` cannot be derived for `%s`: %s", instance->class->name,
             type ? type->name : type_text(derived->subject), why);
}

Type *deriving_class_for(const Derived *derived, Type *type) {
    return type_apply(type_plain(derived->instance->facts->head)->function, type);
}

bool deriving_is_unboxed(Type *field) {
    const Entity *head = type_head(field);
    return head && head->name == intern("Int#") && module_is_built_in(head->module);
}

// In the style of a GADT nothing stands between the fields, so a fixity declaration says it.
bool deriving_is_infix(const Entity *constructor) {
    const Variant *variant = constructor->variant;
    return variant->is_infix || (variant->result && !variant->is_record && variant->fields.count == 2 &&
                                 constructor->has_fixity && name_is_operator(constructor->name));
}

static bool has(const Derived *derived, Extension extension) {
    return module_has(derived->instance->module, extension);
}

static void require(const Derived *derived, Extension extension, const char *what) {
    const Instance *instance = derived->instance;
    extensions_require(instance->module->syntax->extensions, extension, instance->declaration->span,
                       arena_format("deriving `%s`%s", instance->class->name, what));
}

// A `deriving instance` needs to see how its type is made.
static void check_visible(const Instance *instance, const Entity *type) {
    if (instance->derived_for || module_is_built_in(instance->module)) return;
    bool is_abstract = module_is_built_in(type->module) && !type->members.count;
    vec_each (constructor, type->members)
        is_abstract |= !(built_in(SPACE_TYPES, type->name) || scope_can_see(instance->module, *constructor, false));
    if (is_abstract)
        error_at(instance->declaration->span,
                 "nothing can be derived for `%s`, whose constructors are not all in scope", type->name);
}

static void find_data_type(Derived *derived) {
    Type *whole = derived->subject, *kind;
    while (whole && type_kind(whole) && type_is_function(type_kind(whole), &kind, NULL))
        whole = type_apply(whole, derived->supplied = type_rigid(NULL, kind, 1));
    derived->whole = whole;
    derived->type = whole && !type_is_function(whole, NULL, NULL) ? declared_data_type(whole, &derived->values) : NULL;
    if (!derived->type)
        error_at(type_place, "an instance can be derived only for a type that is declared with `data` or `newtype`");
    check_visible(derived->instance, derived->type);
}

// A newtype that names no strategy takes the instance of its field where that is sure to mean the same as one that is
// written for it, or where GeneralizedNewtypeDeriving asks for it and DeriveAnyClass does not compete.
static Strategy choose_for_data(Derived *derived) {
    const StockClass *stock = derived->stock;
    Reuse reuse = stock ? stock->reuse : REUSE_WITH_EXTENSION;
    if (!entity_is_newtype(derived->type) || reuse == REUSE_NEVER) return STRATEGY_STOCK;
    if (reuse == REUSE_ALWAYS) return STRATEGY_NEWTYPE;
    if (!stock || stock->group != STOCK_CONTAINER) {
        require(derived, EXTENSION_NEWTYPE_DERIVING, " for a newtype");
        return STRATEGY_NEWTYPE;
    }
    bool can_reuse = has(derived, EXTENSION_NEWTYPE_DERIVING) && declared_unwrap(derived->subject, &(Entity *){NULL});
    bool prefers_stock =
        has(derived, EXTENSION_DERIVE_ANY_CLASS) && has(derived, stock->needs) && !deriving_stock_obstacle(derived);
    return can_reuse && !prefers_stock ? STRATEGY_NEWTYPE : STRATEGY_STOCK;
}

static void decide_stock(Derived *derived) {
    if (!derived->stock)
        deriving_refuse(derived,
                        "write an instance\nthe classes that can be derived are Eq, Ord, Enum, Bounded, Ix, Show, "
                        "Read, Functor, Foldable, Traversable, Data, Generic and Generic1\n"
                        "one whose methods all have defaults can be, with {-# LANGUAGE DeriveAnyClass #-}");
    if (derived->stock->needs != EXTENSION_NONE) require(derived, derived->stock->needs, "");
    const char *obstacle = deriving_stock_obstacle(derived);
    if (obstacle) deriving_refuse(derived, obstacle);
    if (derived->stock->group == STOCK_GENERIC) deriving_represent(derived);
}

static void decide_newtype(Derived *derived) {
    if (!entity_is_newtype(derived->type)) deriving_refuse(derived, "the strategy `newtype` is only for a newtype");
    if (derived->instance->declaration->strategy) require(derived, EXTENSION_NEWTYPE_DERIVING, " for a newtype");
    derived->model = declared_unwrap(derived->subject, &(Entity *){NULL});
    if (!derived->model) deriving_refuse(derived, "its field is not a type applied to its last parameter");
}

static void decide(Derived *derived) {
    Instance *instance = derived->instance;
    derived->strategy = instance->declaration->strategy;
    derived->stock = deriving_stock_class(instance->class);
    if (!derived->strategy && !derived->stock && has(derived, EXTENSION_DERIVE_ANY_CLASS))
        derived->strategy = STRATEGY_ANYCLASS;
    if (derived->strategy == STRATEGY_ANYCLASS)
        return require(derived, EXTENSION_DERIVE_ANY_CLASS, " with the strategy `anyclass`");
    if (derived->strategy == STRATEGY_VIA) {
        if (!derived->subject) error_at(type_place, "`via` needs a class with a parameter");
        derived->model = instance->facts->via;
    } else {
        find_data_type(derived);
    }
    if (!derived->strategy) derived->strategy = choose_for_data(derived);
    if (derived->strategy == STRATEGY_STOCK) return decide_stock(derived);
    if (derived->strategy == STRATEGY_NEWTYPE) decide_newtype(derived);
    deriving_check_associated(derived);
}

Derived *deriving_decide(Instance *instance) {
    InstanceFacts *facts = instance_facts(instance);
    if (!facts->derived) facts->derived = NEW(Derived, .instance = instance);
    Derived *derived = facts->derived;
    if (derived->progress == PROGRESS_UNDER_WAY)
        error_at(instance->declaration->span, "deriving this instance needs the instance itself");
    if (!progress_start(&derived->progress)) return derived;
    Span place = type_place, span = type_place = instance->declaration->span;
    const Type *head = type_plain(facts->head);
    derived->subject = head->form == TYPE_APPLY ? head->argument : NULL;
    const char *target = facts->key ? arena_format(" for `%s`", facts->key->name) : "";
    derived->cause = (Cause){CAUSE_OTHER, span, .text = arena_format("deriving `%s`%s", instance->class->name, target)};
    decide(derived);
    type_place = place;
    progress_finish(&derived->progress);
    return derived;
}
