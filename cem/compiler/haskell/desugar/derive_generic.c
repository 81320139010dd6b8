// derive_generic.c: Generic and Generic1. All the parts of a representation but sums, products, `U1` and `URec` are
// newtypes, so a field goes in as it is. The trees are those of types/deriving_generic.c.
#include "compiler/haskell/desugar/derive.h"
#include "compiler/haskell/names/modules.h"

static Entity *part(const char *name) { return library_entity("Cem.Generics", SPACE_VALUES, name); }

static bool has_unboxed_field(Entity *constructor, int field) {
    return deriving_is_unboxed(declared_fields(constructor).items[field]);
}

static Expr *product_of(Exprs fields) {
    if (fields.count < 2) return fields.count ? fields.items[0] : construct(part("U1"), (Exprs){0});
    int half = fields.count / 2;
    return construct(part(":*:"), EXPRS(product_of(vec_slice(fields, 0, half)), product_of(vec_from(fields, half))));
}

static Expr *inject(Expr *value, int index, int count) {
    if (count == 1) return value;
    int half = count / 2;
    return index < half ? construct(part("L1"), EXPRS(inject(value, index, half)))
                        : construct(part("R1"), EXPRS(inject(value, index - half, count - half)));
}

static Expr *represent(const Derivation *derivation, Entity *constructor, Vars fields, Vars context) {
    (void)context;
    Exprs parts = variables_as_arguments(fields);
    for (int i = 0; i < parts.count; i++)
        if (has_unboxed_field(constructor, i)) parts.items[i] = construct(part("UInt"), EXPRS(parts.items[i]));
    return inject(product_of(parts), constructor->index, derivation->type->members.count);
}

// A variable for the product of these fields. That of one field is the field.
static Var *variable_for(Vars fields) { return fields.count == 1 ? fields.items[0] : core_local("product"); }

static Expr *unpack_product(Var *product, Vars fields, Expr *body) {
    if (fields.count < 2) return fields.count ? body : unpack_only(core_var(product), part("U1"), fields, body);
    Vars first = vec_slice(fields, 0, fields.count / 2), second = vec_from(fields, fields.count / 2);
    Var *left = variable_for(first), *right = variable_for(second);
    return unpack_only(core_var(product), part(":*:"), VARS(left, right),
                       unpack_product(left, first, unpack_product(right, second, body)));
}

static Expr *construct_from(Entity *constructor, Vars parts) {
    Vars fields = {0};
    for (int i = 0; i < parts.count; i++)
        vec_push(&fields, has_unboxed_field(constructor, i) ? core_local("field") : parts.items[i]);
    Expr *whole = construct(constructor, variables_as_arguments(fields));
    for (int i = 0; i < parts.count; i++)
        if (has_unboxed_field(constructor, i))
            whole = unpack_only(core_var(parts.items[i]), part("UInt"), VARS(fields.items[i]), whole);
    return whole;
}

// Gives the value that a sum of these constructors stands for. `sum` gets the variable that must be bound to the sum.
static Expr *rebuild(Entities constructors, Var **sum) {
    if (constructors.count == 1) {
        Vars fields = fresh_variables("field", constructors.items[0]->variant->fields.count);
        *sum = variable_for(fields);
        return unpack_product(*sum, fields, construct_from(constructors.items[0], fields));
    }
    *sum = core_local("sum");
    if (!constructors.count) return core_var(*sum); // It has no values, so this diverges.
    Var *left, *right;
    Expr *first = rebuild(vec_slice(constructors, 0, constructors.count / 2), &left);
    Expr *second = rebuild(vec_from(constructors, constructors.count / 2), &right);
    return core_case(core_var(*sum), NULL,
                     VEC_OF(Alternatives, Alternative, {constructor_of(part("L1")), 0, VARS(left), first},
                            {constructor_of(part("R1")), 0, VARS(right), second}),
                     NULL);
}

Expr *derive_generic(const Derivation *derivation) {
    Var *value = core_local("value");
    Expr *body = derives(derivation, "from") || derives(derivation, "from1")
                     ? derive_cases(derivation, value, represent, (Vars){0})
                     : rebuild(derivation->type->members, &value);
    return core_lambda(VARS(value), body);
}
