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

Definition *parse_top_declaration(Parser *parser, TopLevel *top, Definition *previous) {
    switch (parser_peek(parser)) {
    case TOKEN_DATA:
    case TOKEN_NEWTYPE:
    case TOKEN_TYPE:
    case TOKEN_CLASS: vec_push(&top->types, parse_type_declaration(parser)); return NULL;
    case TOKEN_DERIVING:
    case TOKEN_INSTANCE: vec_push(&top->instances, parse_instance(parser)); return NULL;
    case TOKEN_FOREIGN: vec_push(&top->foreign_imports, parse_foreign_import(parser)); return NULL;
    case TOKEN_DEFAULT: parse_default(parser, top); return NULL;
    case TOKEN_IMPORT: error_at(parser->token->span, "an import must come before all other declarations");
    case TOKEN_LET: error_at(parser->token->span, "a definition at the top level is written without `let`");
    default: return parse_value_declaration(parser, top->values, previous);
    }
}
