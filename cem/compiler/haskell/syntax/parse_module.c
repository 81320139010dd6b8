// parse_module.c: a module's header and imports.
#include "compiler/haskell/syntax/parse_declaration.h"
#include "compiler/haskell/syntax/preprocess.h"

#include <string.h>

static Identifier parse_module_name(Parser *parser) {
    Identifier name = token_identifier(parser_expect(parser, TOKEN_CONSTRUCTOR));
    return (Identifier){NULL, intern(identifier_text(name)), name.span};
}

static bool at_pragma(const Parser *parser, const char *word) {
    return parser_peek(parser) == TOKEN_PRAGMA && strcmp(parser->token->words.items[0], word) == 0;
}

static void parse_newer(Parser *parser, ModuleSyntax *module) {
    while (at_pragma(parser, "NEWER")) {
        Names names = vec_from(parser->token->words, 1);
        parser_take(parser);
        if (parser_has(parser, EXTENSION_LIBRARY))
            vec_each (name, names) vec_push(&module->newer, *name);
    }
}

// name ::= variable | Name | type Name | type (operator) | pattern Name
static Item parse_item_name(Parser *parser) {
    const Token *first = parser->token;
    if (parser_accept(parser, TOKEN_TYPE)) {
        parser_require(parser, EXTENSION_EXPLICIT_NAMESPACES, first->span, "`type` in a list of names");
        return (Item){ITEM_TYPE, parse_name(parser), .has_keyword = true};
    }
    if (parser_at_word(parser, "pattern") && (first[1].kind == TOKEN_CONSTRUCTOR || first[1].kind == TOKEN_OPEN)) {
        parser_require(parser, EXTENSION_PATTERN_SYNONYMS, parser_take(parser)->span, "`pattern` in a list of names");
        Identifier name = parse_name(parser);
        if (!name_is_constructor(name.name)) error_at(name.span, "expected a constructor after `pattern`");
        return (Item){ITEM_VALUE, name, .has_keyword = true};
    }
    Identifier name = parse_name(parser);
    return (Item){name_is_constructor(name.name) ? ITEM_TYPE : ITEM_VALUE, .name = name};
}

// children ::= (child, ...)      child ::= name | ..
static void parse_children(Parser *parser, Item *item) {
    const Token *open = parser_take(parser);
    bool is_lenient = parser_has(parser, EXTENSION_LENIENT);
    item->has_list = true;
    item->all_children = is_lenient && parser_accept(parser, TOKEN_DOTS); // It took T(.. A).
    for (bool more = parser_peek(parser) != TOKEN_CLOSE; more; more = parser_accept(parser, TOKEN_COMMA))
        if (!is_lenient && parser_accept(parser, TOKEN_DOTS))
            item->all_children = true;
        else
            vec_push(&item->children, parse_item_name(parser));
    parser_expect_partner(parser, TOKEN_CLOSE, open);
    if (item->all_children && item->children.count && !is_lenient)
        parser_require(parser, EXTENSION_PATTERN_SYNONYMS, parser_span(parser, open), "a name beside `..`");
}

// item ::= name [children] | module Name
static Item parse_item(Parser *parser) {
    if (parser_accept(parser, TOKEN_MODULE)) return (Item){ITEM_MODULE, .name = parse_module_name(parser)};
    Item item = parse_item_name(parser);
    if (item.kind == ITEM_TYPE && parser_peek(parser) == TOKEN_OPEN) parse_children(parser, &item);
    return item;
}

// items ::= (item, ... [,])
static Items parse_items(Parser *parser) {
    const Token *open = parser_expect(parser, TOKEN_OPEN);
    Items items = {0};
    do {
        const Token *next = parser->token;
        if (parser_peek(parser) != TOKEN_COMMA && parser_peek(parser) != TOKEN_CLOSE)
            vec_push(&items, parse_item(parser));
        else if (next->kind == TOKEN_COMMA && !(next == open + 1 && next[1].kind == TOKEN_CLOSE) &&
                 !parser_has(parser, EXTENSION_LENIENT))
            error_at(next->span, "expected a name before this comma");
    } while (parser_accept(parser, TOKEN_COMMA));
    parser_expect_partner(parser, TOKEN_CLOSE, open);
    return items;
}

static void check_import_item(const Parser *parser, const Item *item) {
    if (item->kind == ITEM_MODULE || item->name.qualifier)
        error_at(item->name.span, "an import list takes plain names, with no module or qualifier");
    if (parser_has(parser, EXTENSION_LENIENT)) return;
    if (item->all_children && item->children.count)
        error_at(item->name.span, "only an export can have names beside `..`");
    vec_each (child, item->children) check_import_item(parser, child);
}

static bool parse_safe(Parser *parser) {
    if (!parser_at_word(parser, "safe") || parser_has(parser, EXTENSION_LENIENT)) return false;
    Span span = parser_take(parser)->span;
    if (!parser_has(parser, EXTENSION_TRUSTWORTHY) && !parser_has(parser, EXTENSION_UNSAFE))
        parser_require(parser, EXTENSION_SAFE, span, "a safe import");
    return true;
}

static Name parse_package_name(Parser *parser) {
    if (parser_peek(parser) != TOKEN_LITERAL || parser->token->literal->kind != LITERAL_STRING) return NULL;
    const Token *token = parser_take(parser);
    parser_require(parser, EXTENSION_PACKAGE_IMPORTS, token->span, "a package's name in an import");
    return intern_bytes(token->literal->text, token->literal->length);
}

// import [{-# SOURCE #-}] [safe] [qualified] ["package"] Name [qualified] [as Name] [[hiding] items]
static ImportDeclaration parse_import(Parser *parser) {
    ImportDeclaration import = {.is_source = at_pragma(parser, "SOURCE") && parser_take(parser)};
    import.is_safe = parse_safe(parser);
    import.qualified = parser_accept_word(parser, "qualified");
    import.package = parse_package_name(parser);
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
    vec_each (item, import.items) check_import_item(parser, item);
    return import;
}

// header ::= module Name [items] where
static void parse_header(Parser *parser, ModuleSyntax *module) {
    module->name = parse_module_name(parser);
    parse_newer(parser, module);
    if (at_pragma(parser, "DEPRECATED") || at_pragma(parser, "WARNING")) parser_take(parser);
    module->has_exports = parser_peek(parser) == TOKEN_OPEN;
    if (module->has_exports) module->exports = parse_items(parser);
    parse_newer(parser, module);
    parser_expect(parser, TOKEN_WHERE);
}

// module ::= [header] { import; ...; declaration; ... }
// A NEWER pragma may stand before the header, on either side of its list, or in the place of an import or declaration.
static ModuleSyntax *parse_module(Parser *parser) {
    ModuleSyntax *module =
        NEW(ModuleSyntax, .extensions = parser->extensions, .top.values = NEW(Block, .current = NULL));
    module->name = (Identifier){NULL, intern("Main"), {.source = parser->token->span.source}};
    parse_newer(parser, module);
    if (parser_accept(parser, TOKEN_MODULE)) parse_header(parser, module);
    Definition *previous = NULL;
    bool has_declarations = false;
    for (BlockReader block = block_open(parser); block_next(parser, &block);) {
        if (at_pragma(parser, "NEWER")) {
            parse_newer(parser, module);
        } else if (!has_declarations && parser_accept(parser, TOKEN_IMPORT)) {
            vec_push(&module->imports, parse_import(parser));
        } else {
            previous = parse_top_declaration(parser, &module->top, previous);
            has_declarations = true;
        }
    }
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
    lexer = (Lexer){source, NULL, extensions, is_preprocessed, .tokens = room};
    return lex_module(&lexer) ? &lexer : lex(preprocess_cpp(source), extensions, true);
}

ModuleSyntax *syntax_parse_module(const Source *source, Extensions extensions) {
    const char *ending = strrchr(source->path, '.');
    if (ending && strncasecmp(ending, ".lhs", strlen(".lhs")) == 0) source = preprocess_literate(source);
    const Lexer *lexer = lex(source, extensions, false);
    ModuleSyntax *module = parse_module(&(Parser){.token = lexer->tokens.items, .extensions = lexer->extensions});
    module->options = lexer->options;
    return module;
}
