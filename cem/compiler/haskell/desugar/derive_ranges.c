// derive_ranges.c: Bounded, Enum and Ix.
#include "compiler/haskell/desugar/derive.h"
#include "compiler/haskell/names/modules.h"

#include <ctype.h>

Expr *derive_bounds(const Derivation *derivation) {
    Entities constructors = derivation->type->members;
    Entity *constructor = constructors.items[derives(derivation, "minBound") ? 0 : constructors.count - 1];
    const ConstructorUse *use = &derivation->derived->built[constructor->index];
    Exprs bounds = {0};
    vec_each (field, use->fields)
        vec_push(&bounds, call_method("Bounded", derivation->method, (*field)->evidence, (Exprs){0}));
    return construct_for(constructor, use, bounds);
}

// For an enumeration, Cem.Deriving has each method as a function of the type's name, last tag, and two conversions.
Expr *derive_enumeration(const Derivation *derivation) {
    Entity *type = derivation->type;
    const char *helper = arena_format("derived%c%s", toupper(derivation->method[0]), derivation->method + 1);
    if (!table_get(&modules_load_library("Cem.Deriving")->own[SPACE_VALUES].by_name, intern(helper))) return NULL;
    Var *value = core_local("value"), *tag = core_local("tag");
    const Primitive *from_tag = primitive_for_type(PRIM_FROM_TAG, constructor_of(type->members.items[0])->type);
    return call_standard(helper, EXPRS(translate_string(type->name), core_int(type->members.count - 1),
                                       core_lambda(VARS(value), tag_of(type, value)),
                                       core_lambda(VARS(tag), core_primitive(from_tag, EXPRS(core_var(tag))))));
}

// The fields of the lower bound, the upper bound and the index, for a type with one constructor.
typedef struct {
    const ConstructorUse *use;
    Vars low, high, index;
} Product;

static Expr *on_field(const Product *product, int field, const char *method, bool with_index) {
    Exprs arguments = EXPRS(construct_pair(core_var(product->low.items[field]), core_var(product->high.items[field])));
    if (with_index) vec_push(&arguments, core_var(product->index.items[field]));
    return call_method("Ix", method, product->use->fields.items[field]->evidence, arguments);
}

static Expr *product_range(const Product *product, Entity *constructor, int field, Expr *tail) {
    if (field == product->use->fields.count)
        return construct(built_in_constructor(":"),
                         EXPRS(construct_for(constructor, product->use, variables_as_arguments(product->index)), tail));
    Var *later = core_local("later");
    Expr *step = core_lambda(VARS(product->index.items[field], later),
                             product_range(product, constructor, field + 1, core_var(later)));
    return call_standard("listFoldr", EXPRS(step, tail, on_field(product, field, "range", false)));
}

static Expr *product_index(const Product *product) {
    Expr *index = on_field(product, 0, "unsafeIndex", true);
    for (int i = 1; i < product->use->fields.count; i++) {
        index = core_primitive(primitive(PRIM_MULTIPLY), EXPRS(index, on_field(product, i, "unsafeRangeSize", false)));
        index = core_primitive(primitive(PRIM_ADD), EXPRS(index, on_field(product, i, "unsafeIndex", true)));
    }
    return index;
}

static Expr *product_in_range(const Product *product, int field) {
    Expr *here = on_field(product, field, "inRange", true);
    if (field == product->use->fields.count - 1) return here;
    return core_if(here, product_in_range(product, field + 1), truth(false));
}

// The instance has dictionaries of its own, so it passes by those that the value holds.
static Expr *unpack_fields(Var *value, Entity *constructor, Vars fields, Expr *body) {
    Vars all = fresh_variables("dictionary", constructor->variant->context.count);
    vec_each (field, fields) vec_push(&all, *field);
    return unpack_only(core_var(value), constructor, all, body);
}

Expr *derive_index(const Derivation *derivation) {
    if (is_enumeration(derivation->type)) return derive_enumeration(derivation);
    bool is_range = derives(derivation, "range");
    if (!is_range && !derives(derivation, "unsafeIndex") && !derives(derivation, "inRange")) return NULL;
    Entity *constructor = derivation->type->members.items[0];
    int count = constructor->variant->fields.count;
    Product product = {&derivation->derived->built[0], fresh_variables("low", count), fresh_variables("high", count),
                       fresh_variables("index", count)};
    Var *bounds = core_local("bounds"), *low = core_local("low"), *high = core_local("high"),
        *index = core_local("index");

    Expr *body = is_range                         ? product_range(&product, constructor, 0, construct_list((Exprs){0}))
                 : derives(derivation, "inRange") ? product_in_range(&product, 0)
                                                  : product_index(&product);
    if (!is_range) body = unpack_fields(index, constructor, product.index, body);
    body = unpack_fields(high, constructor, product.high, body);
    body = unpack_fields(low, constructor, product.low, body);
    body = unpack_only(core_var(bounds), built_in_constructor("(,)"), VARS(low, high), body);
    return core_lambda(is_range ? VARS(bounds) : VARS(bounds, index), body);
}
