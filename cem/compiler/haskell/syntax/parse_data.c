// parse_data.c: declarations of data types and their constructors.
#include "compiler/haskell/syntax/parse_declaration.h"

#include <string.h>

// head ::= Name {variable} | variable operator variable | (head) {variable}
static TypeExpr *split_head(const Parser *parser, TypeExpr *type, TypeExprs *arguments) {
    if (type->kind == WRITTEN_APPLY) {
        TypeExpr *head = split_head(parser, type->function, arguments);
        vec_push(arguments, type->argument);
        return head;
    }
    if (type->kind != WRITTEN_OPERATORS || type->items.count != 3) return type;
    vec_push(arguments, type->items.items[0]);
    vec_push(arguments, type->items.items[2]);
    return type->items.items[1];
}

void parse_declared_head(const Parser *parser, TypeDeclaration *declaration, TypeExpr *type) {
    TypeExprs arguments = {0};
    const TypeExpr *head = split_head(parser, type, &arguments);
    if (head->kind != WRITTEN_CONSTRUCTOR || head->qualifier || head->is_standard || head->is_promoted ||
        strchr("([", head->name[0]) || strcmp(head->name, "->") == 0 || strcmp(head->name, ":") == 0)
        error_at(head->span, "expected the name being declared, which starts with a capital letter");
    if (name_is_operator(head->name)) parser_require(parser, EXTENSION_TYPE_OPERATORS, head->span, "a type operator");
    declaration->name = (Identifier){NULL, head->name, head->span};
    vec_each (argument, arguments) vec_push(&declaration->parameters, variable_from_type(*argument));
    if (arguments.count > MAX_TUPLE) error_at(type->span, "this has more than the limit of %d parameters", MAX_TUPLE);
}

// Fields

static bool at_strictness(const Parser *parser) {
    TokenKind kind = parser_peek(parser);
    return kind == TOKEN_BANG || kind == TOKEN_TILDE || parser_at_word(parser, "!");
}

// strictness ::= [! | ~]
static bool parse_strictness(Parser *parser) {
    if (!at_strictness(parser)) return parser->fields_are_strict;
    const Token *mark = parser_take(parser);
    if (mark->kind == TOKEN_OPERATOR && !parser_has(parser, EXTENSION_LENIENT))
        error_at(mark->span, "`!` marks a strict field only with a space before it and none after, as in `K !Int`");
    if (mark->kind != TOKEN_TILDE) return true;
    parser_require(parser, EXTENSION_STRICT_DATA, mark->span, "`~` on a field");
    return false;
}

static Field start_field(Parser *parser) {
    Field field = {.is_marked = at_strictness(parser), .unpacking = parser->token->unpacking};
    field.strict = parse_strictness(parser);
    return field;
}

// field ::= strictness atomic type | type, where `parse` reads the second.
static Field parse_field(Parser *parser, TypeExpr *(*parse)(Parser *)) {
    Field field = start_field(parser);
    bool is_marked = field.is_marked && !parser_has(parser, EXTENSION_LENIENT);
    field.type = is_marked ? parse_atomic_type(parser) : parse(parser);
    if (is_marked && parser_at_atomic_type(parser))
        error_at(parser->token->span, "a strict field of several words needs brackets, as in `!(Maybe Int)`");
    return field;
}

// fields ::= {strictness atomic type}
static Fields parse_fields(Parser *parser) {
    Fields fields = {0};
    while (at_strictness(parser) || parser_at_atomic_type(parser)) {
        Field field = start_field(parser);
        field.type = parse_atomic_type(parser);
        vec_push(&fields, field);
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
    parser_require(parser, EXTENSION_TRADITIONAL_RECORD_SYNTAX, parser->token->span, "a record");
    variant->is_record = true;
    BlockReader braces = braces_open(parser);
    for (bool more = parser_peek(parser) != TOKEN_CLOSE_BRACE; more; more = parser_accept(parser, TOKEN_COMMA)) {
        Identifiers labels = {0};
        do {
            if (parser_peek(parser) == TOKEN_CONSTRUCTOR) parser_fail(parser, "a field's name, in lower case");
            vec_push(&labels, parse_name(parser));
        } while (parser_accept(parser, TOKEN_COMMA));
        parser_expect(parser, TOKEN_HAS_TYPE);
        Field field = parse_field(parser, parse_type);
        vec_each (label, labels) {
            field.label = *label;
            vec_push(&variant->fields, field);
        }
    }
    braces_close(parser, &braces);
}

// Constructors

static void check_constructor_name(Identifier name) {
    if (!name.name[0] || name.qualifier || !name_is_constructor(name.name) || strcmp(name.name, ":") == 0)
        error_at(name.span, "expected a constructor, whose name starts with a capital letter or a colon");
}

static void parse_variant_body(Parser *parser, Variant *variant) {
    if (parser_peek(parser) == TOKEN_OPEN && parser->token[1].kind == TOKEN_OPERATOR &&
        parser->token[2].kind == TOKEN_CLOSE) {
        variant->name = parse_name(parser);
        variant->fields = parse_fields(parser);
        return;
    }
    Fields fields = parse_fields(parser);
    if (parser_at_operator(parser)) {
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
    const Token *first = parser->token;
    if (parser_accept_word(parser, "forall")) variant->existentials = parse_forall(parser);
    variant->context = parse_context(parser);
    if (parser->token != first && !parser_has(parser, EXTENSION_GADTS))
        parser_require(parser, EXTENSION_EXISTENTIALS, first->span,
                       variant->existentials.count ? "`forall` before a constructor" : "a context on a constructor");
    parse_variant_body(parser, variant);
    check_constructor_name(variant->name);
    if (!variant->fields.count && parser_peek(parser) == TOKEN_OPEN_BRACE) parse_record_fields(parser, variant);
    return variant;
}

// K :: a -> (b -> T)
static Variant *take_bracketed_fields(Variant *variant) {
    for (;;) {
        TypeExprs sides = {0};
        const TypeExpr *head = written_spine(variant->result, &sides);
        if (head->kind != WRITTEN_CONSTRUCTOR || head->name != intern("->") || sides.count != 2) return variant;
        vec_push(&variant->fields, (Field){.type = sides.items[0]});
        variant->result = sides.items[1];
    }
}

// After the name and `::`: [forall variables .] [context =>] ({field ->} | record fields ->) type
static Variant *parse_variant_signature(Parser *parser, Identifier name) {
    Variant *variant = NEW(Variant, name, .has_forall = parser_at_word(parser, "forall"));
    check_constructor_name(name);
    if (variant->has_forall) {
        parser_require(parser, EXTENSION_EXPLICIT_FORALL, parser_take(parser)->span, "`forall`");
        variant->existentials = parse_forall(parser);
    }
    variant->context = parse_context(parser);
    if (parser_peek(parser) == TOKEN_OPEN_BRACE) {
        parse_record_fields(parser, variant);
        parser_expect(parser, TOKEN_ARROW);
    }
    for (;;) {
        if (parser_at_word(parser, "forall"))
            error_at(parser->token->span, "a constructor can have only one `forall`, at the start of its type");
        Field field = parse_field(parser, parse_operator_type);
        variant->result = field.type;
        if (variant->is_record) return variant;
        if (!parser_accept(parser, TOKEN_ARROW)) return take_bracketed_fields(variant);
        vec_push(&variant->fields, field);
        parser_limit_sequence(parser, variant->fields.count);
    }
}

// where { Name, ... :: signature; ... }
// Each name reads the signature anew, for later passes annotate it.
static void parse_variant_signatures(Parser *parser, TypeDeclaration *declaration) {
    const Token *keyword = parser_take(parser);
    if (!parser_has(parser, EXTENSION_GADT_SYNTAX))
        parser_require(parser, EXTENSION_GADTS, keyword->span, "`data ... where`");
    for (BlockReader block = block_open(parser); block_next(parser, &block);) {
        if (parser_peek(parser) == TOKEN_DERIVING) {
            parse_deriving_clauses(parser, declaration);
            continue;
        }
        Identifiers names = {0};
        do vec_push(&names, parse_name(parser));
        while (parser_accept(parser, TOKEN_COMMA));
        if (parser_peek(parser) != TOKEN_HAS_TYPE)
            error_at(parser->token->span,
                     "after `where`, a constructor is declared with its type, as in `%s :: Int -> %s`",
                     names.items[0].name, declaration->name.name);
        parser_take(parser);
        const Parser start = *parser;
        vec_each (name, names) {
            *parser = start;
            vec_push(&declaration->variants, parse_variant_signature(parser, *name));
        }
    }
}

static void check_newtype(const TypeDeclaration *declaration) {
    const Variant *variant = declaration->variants.count == 1 ? declaration->variants.items[0] : NULL;
    if (!variant || variant->fields.count != 1)
        error_at(variant ? variant->name.span : declaration->name.span,
                 "a newtype has exactly one constructor, with exactly one field\nuse `data` for anything else");
    if (variant->fields.items[0].strict || (variant->existentials.count && !variant->result) || variant->context.count)
        error_at(variant->name.span, "the constructor of a newtype cannot be strict or existential");
}

// After the head: [:: kind] [= variant {| variant} | where signatures] {deriving clause}
static TypeDeclaration *parse_data_body(Parser *parser, TypeDeclaration *declaration) {
    if (declaration->context.count)
        parser_require(parser, EXTENSION_DATATYPE_CONTEXTS, declaration->context.items[0]->span,
                       "a context on a data type");
    if (parser_peek(parser) == TOKEN_HAS_TYPE) {
        parser_require(parser, EXTENSION_KIND_SIGNATURES, parser_take(parser)->span, "a kind signature");
        declaration->result_kind = parse_type(parser);
    }
    parser->fields_are_strict = declaration->kind == DECLARES_DATA && parser_has(parser, EXTENSION_STRICT_DATA);
    if (parser_peek(parser) == TOKEN_WHERE)
        parse_variant_signatures(parser, declaration);
    else
        for (bool more = parser_accept(parser, TOKEN_EQUALS); more; more = parser_accept(parser, TOKEN_BAR))
            vec_push(&declaration->variants, parse_variant(parser));
    if (declaration->kind == DECLARES_NEWTYPE) check_newtype(declaration);
    if (!declaration->variants.count)
        parser_require(parser, EXTENSION_EMPTY_DATA_DECLS, declaration->name.span, "a type with no constructors");
    parse_deriving_clauses(parser, declaration);
    return declaration;
}

static TypeDeclaration *start_data(Parser *parser) {
    return NEW(TypeDeclaration, .kind = parser_take(parser)->kind == TOKEN_NEWTYPE ? DECLARES_NEWTYPE : DECLARES_DATA);
}

// (data | newtype) [context =>] head body
TypeDeclaration *parse_data(Parser *parser) {
    TypeDeclaration *declaration = start_data(parser);
    declaration->context = parse_context(parser);
    parse_declared_head(parser, declaration, parse_operator_type(parser));
    return parse_data_body(parser, declaration);
}

// (data | newtype) [instance] [forall variables .] [context =>] type body
TypeDeclaration *parse_data_instance(Parser *parser) {
    parser_require(parser, EXTENSION_TYPE_FAMILIES, parser->token->span, "a data instance");
    TypeDeclaration *declaration = start_data(parser);
    parser_accept(parser, TOKEN_INSTANCE);
    declaration->head = parse_equation_head(parser, &declaration->context);
    declaration->name.span = declaration->head->span;
    return parse_data_body(parser, declaration);
}
