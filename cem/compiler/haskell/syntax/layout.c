// layout.c: the layout rule, and the parser's errors.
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

// Errors

static int line_of(const Token *token) { return span_position(token->span).line; }

static const char *describe_found(const Parser *parser) {
    enum { LONGEST_QUOTE = 40 };
    Span span = parser->token->span;
    TokenKind kind = parser_peek(parser);
    if (kind == TOKEN_END) return "the end of the file";
    if (kind == TOKEN_NEXT_ITEM) return "the start of the next statement or declaration";
    if (kind == TOKEN_BLOCK_END) return "a line that is indented less than its block";
    if (kind == TOKEN_PRAGMA) return "a pragma";
    if (span.end - span.start > LONGEST_QUOTE) return kind == TOKEN_LITERAL ? "a literal" : "a name";
    bool is_keyword = kind >= TOKEN_CASE && kind <= TOKEN_WHERE;
    return arena_format("%s`%.*s`", is_keyword ? "the keyword " : "", (int)(span.end - span.start),
                        span.source->text + span.start);
}

static bool has_text(const Token *token, const char *text) {
    return token->kind == TOKEN_OPERATOR && strcmp(token->name, text) == 0;
}

// The usual causes of a token that makes no sense. `expected` is what was wanted in its place, or "".
static const char *likely_cause(const Parser *parser, const char *expected) {
    const Token *line_start = parser->token, *item = parser->left.first;
    while (!line_start->starts_line) line_start--;
    TokenKind kind = parser_peek(parser);
    if (line_start == parser->misaligned && item)
        return arena_format("this line starts in column %d, but the block before it is in column %d (see line %d)",
                            line_start->column, parser->left.column, line_of(item));
    if (has_text(line_start, "//") || has_text(line_start, "#") || has_text(parser->token, "/*"))
        return "a comment starts with `--`, or stands between `{-` and `-}`";
    if (line_start < parser->token && line_start->kind == TOKEN_VARIABLE && has_text(line_start + 1, ":"))
        return "a type signature is written with `::`";
    if (kind == TOKEN_BAR && *expected && parser->token[-1].kind == TOKEN_EQUALS)
        return "no `=` comes before the first guard";
    if (strcmp(expected, "`->`") == 0 && kind == TOKEN_EQUALS)
        return "`case` and lambdas use `->` where a definition has `=`";
    if (kind == TOKEN_ELSE && *expected && parser->token > line_start && parser->token[-1].kind == TOKEN_BAR)
        return "the last guard is written `otherwise`";
    if (kind == TOKEN_HAS_TYPE && strcmp(expected, "`}`") == 0) return "fields are separated by commas";
    if (kind == TOKEN_NEXT_ITEM && strcmp(expected, "an expression") == 0)
        return "to continue the line before, indent this one further";
    if (kind != TOKEN_EQUALS && kind != TOKEN_FROM && kind != TOKEN_ARROW && kind != TOKEN_BAR) return "";
    if (item && item < line_start && line_start->column > parser->left.column)
        return arena_format("this line is indented further than line %d, so it continues that line", line_of(item));
    if (kind == TOKEN_EQUALS) return "to compare, write `==`; to define a name in a `do` block, start with `let`";
    return kind == TOKEN_FROM ? "`<-` belongs in a `do` block or a list comprehension" : "";
}

static _Noreturn void fail_with_note(const Parser *parser, const char *expected, const char *note) {
    const char *found = describe_found(parser);
    if (expected)
        error_at(parser->token->span, "expected %s, found %s\n%s\n%s", expected, found, note,
                 likely_cause(parser, expected));
    error_at(parser->token->span, "%s cannot stand here\n%s", found, likely_cause(parser, ""));
}

void parser_fail(const Parser *parser, const char *expected) { fail_with_note(parser, expected, ""); }

const Token *parser_expect(Parser *parser, TokenKind kind) {
    if (parser_peek(parser) == kind) return parser_take(parser);
    if (kind == TOKEN_CONSTRUCTOR) parser_fail(parser, "a name that starts with a capital letter");
    parser_fail(parser, kind == TOKEN_VARIABLE ? "a variable" : arena_format("`%s`", lex_spelling(kind)));
}

void parser_expect_partner(Parser *parser, TokenKind kind, const Token *opening) {
    if (parser_accept(parser, kind)) return;
    const char *missing = arena_format("`%s`", lex_spelling(kind));
    fail_with_note(parser, missing,
                   arena_format("the `%s` on line %d needs its %s", opening->name, line_of(opening), missing));
}

void parser_require(const Parser *parser, Extensions needed, Span span, const char *what) {
    extensions_require(parser->extensions, needed, span, what);
}

void parser_unsupported(Span span, const char *what, const char *extension) {
    error_at(span, "%s belongs to the extension %s, which is not supported", what, extension);
}

void parser_descend(Parser *parser) {
    if (++parser->depth > MAX_NESTING)
        error_at(parser->token->span, "this is nested more deeply than the limit of %d levels", MAX_NESTING);
}

void parser_limit_sequence(const Parser *parser, int length) {
    if (length > MAX_SEQUENCE)
        error_at(parser->token->span, "this sequence is longer than the limit of %d items", MAX_SEQUENCE);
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
    // As in GHC, the statements of a `do` may stay in the column of the block around it.
    bool may_be_level = parser->layout.column && first[-1].kind == TOKEN_DO;
    BlockReader block = {.outer = parser->layout, .is_empty = first->column + may_be_level <= parser->layout.column};
    if (block.is_empty) return block;
    parser->layout = (Layout){.column = first->column};
    parser->settled = first;
    return block;
}

static bool can_start_item(const Parser *parser) {
    static const TokenKind never[] = {TOKEN_END,       TOKEN_BLOCK_END, TOKEN_CLOSE, TOKEN_CLOSE_BRACKET,
                                      TOKEN_COMMA,     TOKEN_THEN,      TOKEN_ELSE,  TOKEN_CLOSE_BRACE,
                                      TOKEN_OF,        TOKEN_IN,        TOKEN_WHERE, TOKEN_BAR,
                                      TOKEN_BACKQUOTE, TOKEN_HAS_TYPE};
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
