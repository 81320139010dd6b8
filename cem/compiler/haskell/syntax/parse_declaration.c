// parse_declaration.c: declarations of types, classes and instances.
#include "compiler/haskell/syntax/parse_declaration.h"

#include <string.h>

// head ::= [context =>] Name {variable}
static void parse_head(Parser *parser, TypeDeclaration *declaration) {
    if (parser_at_word(parser, "family") || parser_peek(parser) == TOKEN_INSTANCE)
        parser_unsupported(parser->token->span, "a type family", "TypeFamilies");
    TypeExpr *type = parse_applied_type(parser);
    if (parser_accept(parser, TOKEN_IMPLIES)) {
        declaration->context = context_from_type(type);
        type = parse_applied_type(parser);
    }
    TypeExprs arguments = {0};
    const TypeExpr *head = written_spine(type, &arguments);
    if (head->kind != WRITTEN_CONSTRUCTOR || head->qualifier || strchr("([-*", head->name[0]))
        error_at(head->span, "expected the name being declared, which starts with a capital letter");
    declaration->name = (Identifier){NULL, head->name, head->span};
    vec_each (argument, arguments) vec_push(&declaration->parameters, variable_from_type(*argument));
    if (arguments.count > MAX_TUPLE) error_at(type->span, "this has more than the limit of %d parameters", MAX_TUPLE);
}

static bool at_strictness(const Parser *parser) {
    TokenKind kind = parser_peek(parser);
    return kind == TOKEN_BANG || kind == TOKEN_TILDE || parser_at_word(parser, "!");
}

// strictness ::= [! | ~]
static bool parse_strictness(Parser *parser) {
    if (!at_strictness(parser)) return parser->fields_are_strict;
    const Token *mark = parser_take(parser);
    if (mark->kind != TOKEN_TILDE) return true;
    parser_require(parser, EXTENSION_STRICT_DATA, mark->span, "`~` on a field");
    return false;
}

// fields ::= {strictness atomic type}
static Fields parse_fields(Parser *parser) {
    Fields fields = {0};
    while (at_strictness(parser) || parser_at_atomic_type(parser)) {
        bool strict = parse_strictness(parser);
        vec_push(&fields, (Field){.type = parse_atomic_type(parser), .strict = strict});
    }
    return fields;
}

// What looked like several fields turns out to be one applied type.
static Field join_fields(const Parser *parser, Fields fields) {
    if (!fields.count) parser_fail(parser, "a type");
    Field joined = fields.items[0];
    for (int i = 1; i < fields.count; i++) joined.type = written_apply(joined.type, fields.items[i].type);
    return joined;
}

// { label, ... :: strictness type, ... }
static void parse_record_fields(Parser *parser, Variant *variant) {
    variant->is_record = true;
    BlockReader braces = braces_open(parser);
    for (bool more = parser_peek(parser) != TOKEN_CLOSE_BRACE; more; more = parser_accept(parser, TOKEN_COMMA)) {
        Identifiers labels = {0};
        do {
            if (parser_peek(parser) == TOKEN_CONSTRUCTOR) parser_fail(parser, "a field's name, in lower case");
            vec_push(&labels, parse_name(parser));
        } while (parser_accept(parser, TOKEN_COMMA));
        parser_expect(parser, TOKEN_HAS_TYPE);
        bool strict = parse_strictness(parser);
        TypeExpr *type = parse_type(parser);
        vec_each (label, labels) vec_push(&variant->fields, (Field){*label, type, strict});
    }
    braces_close(parser, &braces);
}

static void parse_variant_body(Parser *parser, Variant *variant) {
    if (parser_peek(parser) == TOKEN_OPEN && parser->token[1].kind == TOKEN_OPERATOR) {
        variant->name = parse_name(parser);
        variant->fields = parse_fields(parser);
        return;
    }
    Fields fields = parse_fields(parser);
    if (!variant->context.count && parser_peek(parser) == TOKEN_IMPLIES) {
        parser_require(parser, EXTENSION_EXISTENTIALS, parser_take(parser)->span, "a context on a constructor");
        variant->context = context_from_type(join_fields(parser, fields).type);
        if (!variant->context.count) parser_fail(parser, "a context that is not empty");
        parse_variant_body(parser, variant);
    } else if (parser_at_operator(parser)) {
        vec_push(&variant->fields, join_fields(parser, fields));
        variant->name = parse_operator(parser);
        vec_push(&variant->fields, join_fields(parser, parse_fields(parser)));
        variant->is_infix = true;
    } else {
        if (!fields.count) parser_fail(parser, "a constructor");
        const TypeExpr *head = fields.items[0].type;
        bool is_named = head->kind == WRITTEN_CONSTRUCTOR && !strchr("([", head->name[0]);
        variant->name = (Identifier){is_named ? head->qualifier : NULL, is_named ? head->name : "", head->span};
        variant->fields = vec_from(fields, 1);
    }
}

// variant ::= [forall variables .] [context =>] (Name fields | field operator field | Name record fields)
static Variant *parse_variant(Parser *parser) {
    Variant *variant = NEW(Variant, .is_infix = false);
    if (parser_at_word(parser, "forall")) {
        parser_require(parser, EXTENSION_EXISTENTIALS, parser_take(parser)->span, "`forall` before a constructor");
        variant->existentials = parse_forall(parser);
    }
    parse_variant_body(parser, variant);
    Identifier name = variant->name;
    if (!name.name[0] || name.qualifier || !name_is_constructor(name.name))
        error_at(name.span, "expected a constructor, whose name starts with a capital letter or a colon");
    if (!variant->fields.count && parser_peek(parser) == TOKEN_OPEN_BRACE) parse_record_fields(parser, variant);
    return variant;
}

static void check_newtype(const TypeDeclaration *declaration) {
    const Variant *variant = declaration->variants.count == 1 ? declaration->variants.items[0] : NULL;
    if (!variant || variant->fields.count != 1)
        error_at(variant ? variant->name.span : declaration->name.span,
                 "a newtype has exactly one constructor, with exactly one field\nuse `data` for anything else");
    if (variant->fields.items[0].strict || variant->existentials.count || variant->context.count)
        error_at(variant->name.span, "the constructor of a newtype cannot be strict or existential");
}

// After the head: [= variant {| variant}] [deriving (Class, ...)]
static void parse_data(Parser *parser, TypeDeclaration *declaration) {
    if (parser_peek(parser) == TOKEN_WHERE) parser_unsupported(parser->token->span, "`data ... where`", "GADTs");
    parser->fields_are_strict = declaration->kind == DECLARES_DATA && parser_has(parser, EXTENSION_STRICT_DATA);
    for (bool more = parser_accept(parser, TOKEN_EQUALS); more; more = parser_accept(parser, TOKEN_BAR))
        vec_push(&declaration->variants, parse_variant(parser));
    if (declaration->kind == DECLARES_NEWTYPE) check_newtype(declaration);
    if (!parser_accept(parser, TOKEN_DERIVING)) return;
    if (parser_at_word(parser, "stock") || parser_at_word(parser, "anyclass") || parser->token->kind == TOKEN_NEWTYPE)
        parser_unsupported(parser->token->span, "a deriving strategy", "DerivingStrategies");
    declaration->deriving = context_from_type(parse_atomic_type(parser));
    if (parser_peek(parser) == TOKEN_COMMA)
        error_at(parser->token->span, "to derive several classes, put them in brackets: deriving (Eq, Show)");
}

static uint64_t parse_parameter_set(Parser *parser, TypeVariables parameters) {
    uint64_t set = 0;
    while (parser_peek(parser) == TOKEN_VARIABLE) {
        int index = 0;
        while (index < parameters.count && parameters.items[index]->name != parser->token->name) index++;
        if (index == parameters.count) parser_fail(parser, "a parameter of the class");
        set |= UINT64_C(1) << index;
        parser_take(parser);
    }
    return set;
}

static Block *parse_body(Parser *parser) {
    return parser_accept(parser, TOKEN_WHERE) ? parse_block(parser) : NEW(Block, .current = NULL);
}

// After the head: [| variables -> variables, ...] [where block]
static void parse_class(Parser *parser, TypeDeclaration *declaration) {
    if (declaration->parameters.count != 1)
        parser_require(parser, EXTENSION_MULTI_PARAMETER, declaration->name.span,
                       "a class that has not exactly one parameter");
    for (bool more = parser_accept(parser, TOKEN_BAR); more; more = parser_accept(parser, TOKEN_COMMA)) {
        parser_require(parser, EXTENSION_FUNCTIONAL_DEPENDENCIES, parser->token->span, "a functional dependency");
        uint64_t from = parse_parameter_set(parser, declaration->parameters);
        parser_expect(parser, TOKEN_ARROW);
        vec_push(&declaration->dependencies, (Dependency){from, parse_parameter_set(parser, declaration->parameters)});
    }
    declaration->body = parse_body(parser);
}

// (data | newtype | type | class) head ...
TypeDeclaration *parse_type_declaration(Parser *parser) {
    TokenKind keyword = parser_take(parser)->kind;
    TypeDeclaration *declaration =
        NEW(TypeDeclaration, .kind = keyword == TOKEN_NEWTYPE ? DECLARES_NEWTYPE : DECLARES_DATA);
    parse_head(parser, declaration);
    if (keyword == TOKEN_CLASS) {
        declaration->kind = DECLARES_CLASS;
        parse_class(parser, declaration);
    } else if (keyword == TOKEN_TYPE) {
        declaration->kind = DECLARES_SYNONYM;
        parser_expect(parser, TOKEN_EQUALS);
        declaration->expansion = parse_type(parser);
        if (parser_peek(parser) == TOKEN_BAR || parser_peek(parser) == TOKEN_DERIVING)
            error_at(parser->token->span,
                     "`type` only gives another name to a type\na new type is declared with `data`");
    } else {
        parse_data(parser, declaration);
    }
    return declaration;
}

// [deriving] instance [pragma] [context =>] Class types [where block]
InstanceDeclaration *parse_instance(Parser *parser) {
    const Token *first = parser->token;
    bool is_derived = parser_accept(parser, TOKEN_DERIVING);
    if (is_derived && parser_peek(parser) != TOKEN_INSTANCE)
        error_at(first->span, "`deriving` is part of a data declaration, so it must be indented");
    if (is_derived) parser_require(parser, EXTENSION_STANDALONE_DERIVING, first->span, "`deriving instance`");
    parser_expect(parser, TOKEN_INSTANCE);
    const char *pragma = parser_peek(parser) == TOKEN_PRAGMA ? parser_take(parser)->words.items[0] : "";
    bool incoherent = strcmp(pragma, "INCOHERENT") == 0, both = incoherent || strcmp(pragma, "OVERLAPS") == 0;
    TypeExpr *type = parse_type(parser);
    return NEW(InstanceDeclaration, type->span, type, is_derived ? NULL : parse_body(parser),
               both || strcmp(pragma, "OVERLAPPING") == 0, both || strcmp(pragma, "OVERLAPPABLE") == 0, incoherent);
}
