// layout.c: the layout rule, and tokens as it presents them.
//
// A token that starts a line is compared with the innermost block: in its column it starts the next item, and left of
// it the block ends. The Report's parse-error(t) rule needs no backtracking here, because a block also ends wherever
// its item is complete and no separator follows.
#include "compiler/haskell/syntax/parser.h"

#include <string.h>

TokenKind parser_peek(const Parser *parser) {
    const Token *token = parser->token;
    if (!token->starts_line || token == parser->settled || token->kind == TOKEN_END) return token->kind;
    if (token->column < parser->layout.column) return TOKEN_BLOCK_END;
    return token->column == parser->layout.column && !parser->layout.has_no_items ? TOKEN_NEXT_ITEM : token->kind;
}

const Token *parser_take(Parser *parser) {
    if (parser_peek(parser) == TOKEN_NEXT_ITEM) return parser->settled = parser->token;
    return parser->token->kind == TOKEN_END ? parser->token : parser->token++;
}

bool parser_accept(Parser *parser, TokenKind kind) { return parser_peek(parser) == kind && parser_take(parser); }

bool parser_at_word(const Parser *parser, const char *word) {
    TokenKind kind = parser_peek(parser);
    return (kind == TOKEN_VARIABLE || kind == TOKEN_OPERATOR) && !parser->token->qualifier &&
           strcmp(parser->token->name, word) == 0;
}

bool parser_accept_word(Parser *parser, const char *word) {
    return parser_at_word(parser, word) && parser_take(parser);
}

Span parser_span(const Parser *parser, const Token *first) {
    return parser->token > first ? span_join(first->span, parser->token[-1].span) : first->span;
}

// Blocks

BlockReader braces_open(Parser *parser) {
    BlockReader braces = {.outer = parser->layout, .brace = parser->token++};
    parser->layout = (Layout){0};
    return braces;
}

void braces_close(Parser *parser, const BlockReader *braces) {
    parser_expect_partner(parser, TOKEN_CLOSE_BRACE, braces->brace);
    parser->layout = braces->outer;
}

BlockReader block_open(Parser *parser) {
    const Token *first = parser->token;
    if (first->kind == TOKEN_OPEN_BRACE) return braces_open(parser);
    bool may_be_level = parser->layout.column && (first[-1].kind == TOKEN_DO || first[-1].kind == TOKEN_MDO) &&
                        parser_has(parser, EXTENSION_NONDECREASING_INDENTATION);
    BlockReader block = {.outer = parser->layout, .is_empty = first->column + may_be_level <= parser->layout.column};
    if (block.is_empty) return block;
    parser->layout = (Layout){.column = first->column};
    parser->settled = first;
    return block;
}

static bool can_start_item(const Parser *parser) {
    static const TokenKind never[] = {TOKEN_END,       TOKEN_BLOCK_END, TOKEN_CLOSE,       TOKEN_CLOSE_BRACKET,
                                      TOKEN_COMMA,     TOKEN_THEN,      TOKEN_ELSE,        TOKEN_CLOSE_BRACE,
                                      TOKEN_OF,        TOKEN_IN,        TOKEN_WHERE,       TOKEN_BAR,
                                      TOKEN_BACKQUOTE, TOKEN_HAS_TYPE,  TOKEN_CLOSE_BANANA};
    TokenKind kind = parser_peek(parser);
    for (int i = 0; i < COUNT_OF(never); i++)
        if (kind == never[i]) return false;
    return kind != TOKEN_OPERATOR || parser_at_word(parser, "-");
}

static void close_implicit_block(Parser *parser, const BlockReader *block) {
    bool is_outdented = parser_peek(parser) == TOKEN_BLOCK_END;
    bool is_first_to_close = !parser->left.first || parser->left.first < parser->layout.first;
    if (is_outdented && parser->token->column > block->outer.column) {
        parser->misaligned = parser->token;
        parser->left = parser->layout;
    } else if (is_first_to_close) {
        parser->left = parser->layout;
    }
    parser->layout = block->outer;
}

bool block_next(Parser *parser, BlockReader *block) {
    if (block->is_empty) return false;
    bool is_separated = block->count == 0;
    while (parser_accept(parser, TOKEN_SEMICOLON) || parser_accept(parser, TOKEN_NEXT_ITEM)) is_separated = true;
    if (is_separated && can_start_item(parser)) {
        parser->layout.first = parser->token;
        parser_limit_sequence(parser, ++block->count);
        return true;
    }
    if (block->brace)
        braces_close(parser, block);
    else
        close_implicit_block(parser, block);
    return false;
}
