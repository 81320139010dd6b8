// parse_top_level.c: tells the declarations of a module apart, and reads the small ones.
#include "compiler/haskell/syntax/parse_declaration.h"

// foreign import (prim | ccall [unsafe] | later) "symbol" name :: type
static ForeignImport *parse_foreign_import(Parser *parser) {
    const Token *keyword = parser_take(parser);
    if (!parser_has(parser, EXTENSION_LIBRARY))
        error_at(keyword->span, "the foreign function interface is not supported");
    parser_expect(parser, TOKEN_IMPORT);
    ForeignImport *import = NEW(ForeignImport, .convention = FOREIGN_PRIMITIVE);
    if (parser_accept_word(parser, "ccall"))
        import->convention = parser_accept_word(parser, "unsafe") ? FOREIGN_C_UNSAFE : FOREIGN_C;
    else if (parser_accept_word(parser, "later"))
        import->convention = FOREIGN_LATER;
    else if (!parser_accept_word(parser, "prim"))
        parser_fail(parser, "`prim`, `ccall` or `later`");
    if (parser_peek(parser) != TOKEN_LITERAL || parser->token->literal->kind != LITERAL_STRING)
        parser_fail(parser, "a string");
    import->symbol = intern(parser_take(parser)->literal->text);
    import->name = parse_name(parser);
    parser_expect(parser, TOKEN_HAS_TYPE);
    import->type = parse_type(parser);
    return import;
}

// default (type, ...)
static void parse_default(Parser *parser, TopLevel *top) {
    const Token *keyword = parser_take(parser), *open = parser_expect(parser, TOKEN_OPEN);
    if (top->has_defaults) error_at(keyword->span, "a module can have only one `default` declaration");
    top->has_defaults = true;
    for (bool more = parser_peek(parser) != TOKEN_CLOSE; more; more = parser_accept(parser, TOKEN_COMMA))
        vec_push(&top->defaults, parse_type(parser));
    parser_expect_partner(parser, TOKEN_CLOSE, open);
}

static bool next_is(const Parser *parser, const char *word) {
    const Token *next = parser->token + 1;
    return next->kind == TOKEN_VARIABLE && !next->qualifier && next->name == intern(word);
}

// `family` and `role` are keywords only here, and could be the left operand of an operator being declared.
static bool next_is_keyword(const Parser *parser, const char *word) {
    return next_is(parser, word) && parser->token[2].kind != TOKEN_OPERATOR && parser->token[2].kind != TOKEN_BACKQUOTE;
}

static void parse_top_data(Parser *parser, TopLevel *top) {
    if (parser->token[1].kind == TOKEN_INSTANCE)
        vec_push(&top->data_instances, parse_data_instance(parser));
    else
        vec_push(&top->types, next_is_keyword(parser, "family") ? parse_family(parser, false) : parse_data(parser));
}

// type role Name {nominal | representational | phantom | _}
static RoleAnnotation parse_roles(Parser *parser) {
    parser_take(parser);
    parser_require(parser, EXTENSION_ROLE_ANNOTATIONS, parser_take(parser)->span, "`type role`");
    RoleAnnotation annotation = {.about = parse_name(parser)};
    while (parser_peek(parser) == TOKEN_VARIABLE || parser_peek(parser) == TOKEN_UNDERSCORE) {
        if (parser_peek(parser) == TOKEN_VARIABLE && !parser_at_word(parser, "nominal") &&
            !parser_at_word(parser, "representational") && !parser_at_word(parser, "phantom"))
            parser_fail(parser, "`nominal`, `representational`, `phantom` or `_`");
        vec_push(&annotation.roles, token_identifier(parser_take(parser)));
    }
    return annotation;
}

// type head = type | type Name :: kind
static void parse_synonym(Parser *parser, TopLevel *top) {
    parser_take(parser);
    TypeDeclaration *declaration = NEW(TypeDeclaration, .kind = DECLARES_SYNONYM);
    parse_declared_head(parser, declaration, parse_operator_type(parser));
    if (!declaration->parameters.count && parser_peek(parser) == TOKEN_HAS_TYPE) {
        parser_require(parser, EXTENSION_STANDALONE_KIND_SIGNATURES, parser_take(parser)->span, "`::` after `type`");
        vec_push(&top->kind_signatures, (KindSignature){declaration->name, parse_type(parser)});
        return;
    }
    parser_expect(parser, TOKEN_EQUALS);
    declaration->expansion = parse_kinded_type(parser);
    if (parser_peek(parser) == TOKEN_BAR || parser_peek(parser) == TOKEN_DERIVING)
        error_at(parser->token->span, "`type` only gives another name to a type\na new type is declared with `data`");
    vec_push(&top->types, declaration);
}

static void parse_top_type(Parser *parser, TopLevel *top) {
    if (parser->token[1].kind == TOKEN_DATA) parser_unsupported(parser->token->span, "`type data`", "TypeData");
    if (parser->token[1].kind == TOKEN_INSTANCE)
        vec_push(&top->equations, parse_type_instance(parser));
    else if (next_is_keyword(parser, "family"))
        vec_push(&top->types, parse_family(parser, false));
    else if (next_is_keyword(parser, "role"))
        vec_push(&top->roles, parse_roles(parser));
    else
        parse_synonym(parser, top);
}

Definition *parse_top_declaration(Parser *parser, TopLevel *top, Definition *previous) {
    switch (parser_peek(parser)) {
    case TOKEN_DATA:
    case TOKEN_NEWTYPE: parse_top_data(parser, top); return NULL;
    case TOKEN_TYPE: parse_top_type(parser, top); return NULL;
    case TOKEN_CLASS: vec_push(&top->types, parse_class(parser)); return NULL;
    case TOKEN_DERIVING:
    case TOKEN_INSTANCE: vec_push(&top->instances, parse_instance(parser)); return NULL;
    case TOKEN_FOREIGN: vec_push(&top->foreign_imports, parse_foreign_import(parser)); return NULL;
    case TOKEN_DEFAULT: parse_default(parser, top); return NULL;
    case TOKEN_IMPORT: error_at(parser->token->span, "an import must come before all other declarations");
    case TOKEN_LET: error_at(parser->token->span, "a definition at the top level is written without `let`");
    default:
        if (!parser_at_synonym(parser)) return parse_value_declaration(parser, top->values, previous);
        parse_pattern_synonym(parser, top);
        return NULL;
    }
}
