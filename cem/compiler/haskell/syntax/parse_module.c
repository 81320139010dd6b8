// parse_module.c: a module's header and imports.
#include "compiler/haskell/syntax/parse_declaration.h"
#include "compiler/haskell/syntax/preprocess.h"

#include <string.h>

static Identifier parse_module_name(Parser *parser) {
    Identifier name = token_identifier(parser_expect(parser, TOKEN_CONSTRUCTOR));
    return (Identifier){NULL, intern(identifier_text(name)), name.span};
}

// item ::= variable | Name [(..) | (name, ...)] | module Name
static Item parse_item(Parser *parser) {
    if (parser_accept(parser, TOKEN_MODULE)) return (Item){ITEM_MODULE, .name = parse_module_name(parser)};
    Item item = {.name = parse_name(parser)};
    item.kind = name_is_constructor(item.name.name) ? ITEM_TYPE : ITEM_VALUE;
    const Token *open = parser->token;
    if (item.kind == ITEM_VALUE || !parser_accept(parser, TOKEN_OPEN)) return item;
    item.all_children = parser_accept(parser, TOKEN_DOTS);
    for (bool more = parser_peek(parser) != TOKEN_CLOSE; more; more = parser_accept(parser, TOKEN_COMMA))
        vec_push(&item.children, parse_name(parser));
    parser_expect_partner(parser, TOKEN_CLOSE, open);
    return item;
}

// items ::= (item, ...), with spare commas allowed
static Items parse_items(Parser *parser) {
    const Token *open = parser_expect(parser, TOKEN_OPEN);
    Items items = {0};
    do {
        if (parser_peek(parser) != TOKEN_COMMA && parser_peek(parser) != TOKEN_CLOSE)
            vec_push(&items, parse_item(parser));
    } while (parser_accept(parser, TOKEN_COMMA));
    parser_expect_partner(parser, TOKEN_CLOSE, open);
    return items;
}

// import [qualified] Name [qualified] [as Name] [[hiding] items]
static ImportDeclaration parse_import(Parser *parser) {
    ImportDeclaration import = {.qualified = parser_accept_word(parser, "qualified")};
    import.module = parse_module_name(parser);
    if (!import.qualified && parser_at_word(parser, "qualified")) {
        parser_require(parser, EXTENSION_QUALIFIED_AFTER, parser_take(parser)->span,
                       "`qualified` after the module's name");
        import.qualified = true;
    }
    import.alias = parser_accept_word(parser, "as") ? parse_module_name(parser).name : import.module.name;
    import.hiding = parser_accept_word(parser, "hiding");
    import.has_list = import.hiding || parser_peek(parser) == TOKEN_OPEN;
    if (import.has_list) import.items = parse_items(parser);
    return import;
}

// module ::= [module Name [items] where] { import; ...; declaration; ... }
static ModuleSyntax *parse_module(Parser *parser) {
    ModuleSyntax *module =
        NEW(ModuleSyntax, .extensions = parser->extensions, .top.values = NEW(Block, .current = NULL));
    module->name = (Identifier){NULL, intern("Main"), {.source = parser->token->span.source}};
    if (parser_accept(parser, TOKEN_MODULE)) {
        module->name = parse_module_name(parser);
        module->has_exports = parser_peek(parser) == TOKEN_OPEN;
        if (module->has_exports) module->exports = parse_items(parser);
        parser_expect(parser, TOKEN_WHERE);
    }
    Definition *previous = NULL;
    for (BlockReader block = block_open(parser); block_next(parser, &block);)
        if (block.count == module->imports.count + 1 && parser_accept(parser, TOKEN_IMPORT))
            vec_push(&module->imports, parse_import(parser));
        else
            previous = parse_top_declaration(parser, &module->top, previous);
    if (parser_peek(parser) != TOKEN_END) parser_fail(parser, NULL);
    return module;
}

// Every module's tokens go in the same memory, for touching fresh pages is much of the cost of loading the library.
static const Lexer *lex(const Source *source, Extensions extensions, bool is_preprocessed) {
    static Lexer lexer;
    static unsigned generation;
    Tokens room =
        generation == arena_generation() ? (Tokens){lexer.tokens.items, 0, lexer.tokens.capacity} : (Tokens){0};
    generation = arena_generation();
    lexer = (Lexer){source, NULL, extensions, is_preprocessed, room};
    return lex_module(&lexer) ? &lexer : lex(preprocess_cpp(source), extensions, true);
}

ModuleSyntax *syntax_parse_module(const Source *source, Extensions extensions) {
    const char *ending = strrchr(source->path, '.');
    if (ending && strcasecmp(ending, ".lhs") == 0) source = preprocess_literate(source);
    const Lexer *lexer = lex(source, extensions, false);
    return parse_module(&(Parser){.token = lexer->tokens.items, .extensions = lexer->extensions});
}
