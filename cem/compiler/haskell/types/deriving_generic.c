// deriving_generic.c: the type that `Rep` or `Rep1` gives for a derived instance.
//
//     data T a = A | B Int a     Rep (T a) = D1 meta (C1 meta U1 :+: C1 meta (S1 meta (Rec0 Int) :*: S1 meta (Rec0 a)))
//
// Sums and products are balanced trees, whose left half is the smaller. desugar/derive_generic.c must agree.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/deriving.h"

typedef struct {
    Derived *derived;
    Type *kind; // Of the parameter that every representation takes last.
} Builder;

static Entity *named(Space space, const char *name) { return library_entity("Cem.Generics", space, name); }

static Type *promoted(const char *name, Types arguments) {
    return type_apply_all(type_constructor(named(SPACE_VALUES, name)), arguments);
}

static Type *truth(bool value) { return type_constructor(standard_value(value ? "True" : "False")); }

static Type *symbol(const char *text) { return type_literal(TYPE_SYMBOL, text); }

static Type *part(const Builder *builder, const char *name, Types arguments) {
    return type_apply_all(type_constructor_at(named(SPACE_TYPES, name), TYPES(builder->kind)), arguments);
}

static Type *annotated(const Builder *builder, const char *tag, Type *meta, Type *inside) {
    return part(builder, "M1", TYPES(type_constructor(named(SPACE_TYPES, tag)), meta, inside));
}

static Type *balanced(const Builder *builder, const char *none, const char *join, Types parts) {
    if (parts.count < 2) return parts.count ? parts.items[0] : part(builder, none, (Types){0});
    return part(builder, join,
                TYPES(balanced(builder, none, join, vec_slice(parts, 0, parts.count / 2)),
                      balanced(builder, none, join, vec_from(parts, parts.count / 2))));
}

static Type *represent_value(const Builder *builder, Type *type) {
    Derived *derived = builder->derived;
    const Type *parameter = derived->supplied, *plain = type_plain(type);
    if (deriving_is_unboxed(type)) return part(builder, "URec", TYPES(type_standard("Int")));
    if (!parameter || !type_mentions(type, parameter))
        return part(builder, "K1", TYPES(type_constructor(named(SPACE_TYPES, "R")), type));
    if (plain == parameter) return type_constructor(named(SPACE_TYPES, "Par1"));
    if (plain->form != TYPE_APPLY || type_mentions(plain->function, parameter))
        deriving_refuse(derived, arena_format("in %s, the last parameter is not the last argument", type_text(type)));
    if (type_plain(plain->argument) == parameter) return part(builder, "Rec1", TYPES(plain->function));
    vec_push(&derived->composed, plain->function);
    return type_apply_all(type_constructor_at(named(SPACE_TYPES, ":.:"), TYPES(kind_star(), builder->kind)),
                          TYPES(plain->function, represent_value(builder, plain->argument)));
}

static Type *field_meta(const Field *field) {
    Types kinds = TYPES(type_standard("Symbol"));
    Type *label = field->label.name
                      ? type_apply(type_constructor_at(standard_value("Just"), kinds), symbol(field->label.name))
                      : type_constructor_at(standard_value("Nothing"), kinds);
    static const char *const pragmas[] = {[UNPACKING_UNSAID] = "NoSourceUnpackedness",
                                          [UNPACKING_NO] = "SourceNoUnpack",
                                          [UNPACKING_YES] = "SourceUnpack"};
    const char *written = !field->is_marked ? "NoSourceStrictness" : field->strict ? "SourceStrict" : "SourceLazy";
    return promoted("MetaSel",
                    TYPES(label, promoted(pragmas[field->unpacking], (Types){0}), promoted(written, (Types){0}),
                          promoted(field->strict ? "DecidedStrict" : "DecidedLazy", (Types){0})));
}

static Type *fixity_meta(const Entity *constructor) {
    static const char *const sides[] = {[ASSOCIATES_LEFT] = "LeftAssociative",
                                        [ASSOCIATES_RIGHT] = "RightAssociative",
                                        [ASSOCIATES_NOT] = "NotAssociative"};
    if (!deriving_is_infix(constructor)) return promoted("PrefixI", (Types){0});
    return promoted("InfixI", TYPES(promoted(sides[constructor->fixity.associativity], (Types){0}),
                                    type_literal(TYPE_NUMBER, arena_format("%d", constructor->fixity.precedence))));
}

static Type *represent_constructor(const Builder *builder, Entity *constructor) {
    const Derived *derived = builder->derived;
    const Variant *variant = constructor->variant;
    Types fields = types_substitute(declared_fields(constructor), declared_variables(derived->type), derived->values);
    Types parts = {0};
    for (int i = 0; i < fields.count; i++)
        vec_push(&parts, annotated(builder, "S", field_meta(&variant->fields.items[i]),
                                   represent_value(builder, fields.items[i])));
    Type *meta = promoted("MetaCons", TYPES(symbol(constructor->name), fixity_meta(constructor),
                                            truth(variant->is_record && fields.count)));
    return annotated(builder, "C", meta, balanced(builder, "U1", ":*:", parts));
}

void deriving_represent(Derived *derived) {
    const Entity *type = derived->type;
    Builder builder = {derived, derived->supplied ? derived->supplied->kind : kind_star()};
    Types parts = {0};
    vec_each (constructor, type->members) vec_push(&parts, represent_constructor(&builder, *constructor));
    Type *meta = promoted("MetaData", TYPES(symbol(type->name), symbol(type->module->name),
                                            symbol(module_package_name(type->module)), truth(entity_is_newtype(type))));
    derived->generic = annotated(&builder, "D", meta, balanced(&builder, "V1", ":+:", parts));
}
