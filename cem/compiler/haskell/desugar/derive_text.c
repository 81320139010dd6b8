// derive_text.c: Show and Read, both from one description of how a constructor is written.
#include "compiler/haskell/desugar/derive.h"

enum { APPLICATION = 10, ATOM = 11 };

// texts[0] field texts[1] field ... texts[fields]
typedef struct {
    Names texts;
    int precedence;       // In a context that binds more tightly, it is shown in brackets.
    int field_precedence; // The context of its fields.
} Notation;

static const char *prefix_form(Name name) { return name_is_operator(name) ? arena_format("(%s)", name) : name; }

static Notation notation_of(const Entity *constructor) {
    Fields fields = constructor->variant->fields;
    const char *name = prefix_form(constructor->name);
    if (!fields.count) return (Notation){VEC_OF(Names, const char *, name), ATOM, ATOM};
    if (deriving_is_infix(constructor)) {
        const char *middle = arena_format(name_is_operator(constructor->name) ? " %s " : " `%s` ", constructor->name);
        int precedence = constructor->fixity.precedence;
        return (Notation){VEC_OF(Names, const char *, "", middle, ""), precedence, precedence + 1};
    }
    bool is_record = constructor->variant->is_record;
    Notation notation = {.precedence = APPLICATION, .field_precedence = is_record ? 0 : ATOM};
    for (int i = 0; i < fields.count; i++) {
        const char *before = i ? (is_record ? ", " : " ") : arena_format(is_record ? "%s {" : "%s ", name);
        vec_push(&notation.texts,
                 is_record ? arena_format("%s%s = ", before, prefix_form(fields.items[i].label.name)) : before);
    }
    vec_push(&notation.texts, is_record ? "}" : "");
    return notation;
}

static Expr *show_text(const char *text, Expr *rest) {
    return *text ? call_standard("showString", EXPRS(translate_string(text), rest)) : rest;
}

static Expr *show_constructor(const Derivation *derivation, Entity *constructor, Vars fields, Vars context) {
    Notation notation = notation_of(constructor);
    Var *outer = context.items[0], *rest = fields.count ? core_local("rest") : context.items[1];
    Expr *text = show_text(notation.texts.items[fields.count], core_var(rest));
    if (!fields.count) return text;
    for (int i = fields.count - 1; i >= 0; i--) {
        Evidence *evidence = derivation->derived->matched[constructor->index].fields.items[i]->evidence;
        bool is_unboxed = deriving_is_unboxed(declared_fields(constructor).items[i]);
        if (is_unboxed) text = show_text("#", text);
        text =
            call_method("Show", "showsPrec", evidence,
                        EXPRS(core_int(is_unboxed ? 0 : notation.field_precedence), core_var(fields.items[i]), text));
        text = show_text(notation.texts.items[i], text);
    }
    Expr *needs_brackets = core_primitive(primitive(PRIM_LESS), EXPRS(core_int(notation.precedence), core_var(outer)));
    return call_standard("showParen", EXPRS(needs_brackets, core_lambda(VARS(rest), text), core_var(context.items[1])));
}

Expr *derive_show(const Derivation *derivation) {
    if (!derives(derivation, "showsPrec")) return NULL;
    Var *outer = core_local("precedence"), *value = core_local("value"), *rest = core_local("rest");
    return core_lambda(VARS(outer, value, rest), derive_cases(derivation, value, show_constructor, VARS(outer, rest)));
}

static Expr *read_text(Expr *parser, const char *text) {
    return *text ? call_standard("readThenText", EXPRS(parser, translate_string(text))) : parser;
}

static Expr *read_constructor(const Derivation *derivation, Entity *constructor) {
    Notation notation = notation_of(constructor);
    const ConstructorUse *use = &derivation->derived->built[constructor->index];
    Shapes fields = use->fields;
    int precedence = constructor->variant->is_record ? ATOM : notation.precedence; // A record is read without brackets.
    Expr *parser = call_standard("readStart", EXPRS(core_int(precedence), construct_for(constructor, use, (Exprs){0})));
    for (int i = 0; i < fields.count; i++) {
        Expr *field =
            call_method("Read", "readsPrec", fields.items[i]->evidence, EXPRS(core_int(notation.field_precedence)));
        parser = call_standard("readThenField", EXPRS(read_text(parser, notation.texts.items[i]), field));
    }
    return read_text(parser, notation.texts.items[fields.count]);
}

Expr *derive_read(const Derivation *derivation) {
    if (!derives(derivation, "readsPrec")) return NULL;
    Exprs parsers = {0};
    vec_each (constructor, derivation->type->members) vec_push(&parsers, read_constructor(derivation, *constructor));
    Var *outer = core_local("precedence");
    return core_lambda(VARS(outer), call_standard("readOneOf", EXPRS(construct_list(parsers), core_var(outer))));
}
