// parse_error.c: what the parser expects, its limits, and what it says when they are not met.
#include "compiler/haskell/syntax/parser.h"
#include "support/encoding.h"

#include <string.h>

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

// The usual causes of a token that makes no sense. Each of these gives NULL if it knows of none.
// `expected` is what was wanted in its place, or "".

static const char *cause_in_line(const Parser *parser, const Token *line_start) {
    for (const Token *token = line_start; token <= parser->token; token++)
        if (token->kind == TOKEN_OPERATOR && encoding_typographic(token->name))
            return encoding_typographic(token->name);
    if (line_start == parser->misaligned && parser->left.first)
        return arena_format("this line starts in column %d, but the block before it is in column %d (see line %d)",
                            line_start->column, parser->left.column, line_of(parser->left.first));
    if (has_text(line_start, "//") || has_text(line_start, "#") || has_text(parser->token, "/*"))
        return "a comment starts with `--`, or stands between `{-` and `-}`";
    if (line_start < parser->token && line_start->kind == TOKEN_VARIABLE && has_text(line_start + 1, ":"))
        return "a type signature is written with `::`";
    return NULL;
}

static const char *cause_in_token(const Parser *parser, const char *expected) {
    TokenKind kind = parser_peek(parser);
    if (kind == TOKEN_BAR && *expected && parser->token[-1].kind == TOKEN_EQUALS)
        return "no `=` comes before the first guard";
    if (kind == TOKEN_EQUALS && strcmp(expected, "`->`") == 0)
        return "`case` and lambdas use `->` where a definition has `=`";
    if (kind == TOKEN_ELSE && *expected && !parser->token->starts_line && parser->token[-1].kind == TOKEN_BAR)
        return "the last guard is written `otherwise`";
    if (kind == TOKEN_HAS_TYPE && strcmp(expected, "`}`") == 0) return "fields are separated by commas";
    if (kind == TOKEN_NEXT_ITEM && strcmp(expected, "an expression") == 0)
        return "to continue the line before, indent this one further";
    return NULL;
}

// The token belongs at the start of a definition, a statement or an alternative.
static const char *cause_of_separator(const Parser *parser, const Token *line_start) {
    TokenKind kind = parser_peek(parser);
    const Token *item = parser->left.first;
    if (kind != TOKEN_EQUALS && kind != TOKEN_FROM && kind != TOKEN_ARROW && kind != TOKEN_BAR) return NULL;
    if (item && item < line_start && line_start->column > parser->left.column)
        return arena_format("this line is indented further than line %d, so it continues that line", line_of(item));
    if (kind == TOKEN_EQUALS) return "to compare, write `==`; to define a name in a `do` block, start with `let`";
    return kind == TOKEN_FROM ? "`<-` belongs in a `do` block or a list comprehension" : NULL;
}

static bool is_word(const Token *token, const char *word) {
    return token->kind == TOKEN_VARIABLE && !token->qualifier && strcmp(token->name, word) == 0;
}

// The extension that would give a meaning to what starts at this token, which is not the last.
static const char *extension_for(const Token *token) {
    const Token *next = token + 1;
    bool marks_name = tokens_touch(token) && next->kind == TOKEN_VARIABLE;
    bool opens_block = next->starts_line || next->kind == TOKEN_OPEN_BRACE;
    if (is_word(token, "mdo") || (is_word(token, "rec") && (token->starts_line || opens_block))) return "RecursiveDo";
    if (is_word(token, "proc")) return "Arrows";
    if (has_text(token, "#") && marks_name && !token->starts_line) return "OverloadedLabels";
    if (has_text(token, "?") && marks_name) return "ImplicitParams";
    if (token->kind == TOKEN_OPEN && tokens_touch(token) && has_text(next, "#"))
        return "UnboxedTuples, which is not supported";
    if ((token->kind == TOKEN_OPEN_BRACKET && next->kind == TOKEN_BAR && tokens_touch(token)) ||
        (has_text(token, "$") && next->kind == TOKEN_OPEN && tokens_touch(token) && token->starts_line))
        return "TemplateHaskell, which is not supported";
    bool is_operand = token->kind == TOKEN_VARIABLE || token->kind == TOKEN_CONSTRUCTOR || token->kind == TOKEN_LITERAL;
    return is_operand && tokens_touch(token) && has_text(next, "#") ? "MagicHash" : NULL;
}

// A keyword that is off is read as a variable, and the mistake shows only later in its line, or in the next.
static const char *cause_in_extension(const Parser *parser, const Token *line_start) {
    const Token *item = parser->left.first && parser->left.first < line_start ? parser->left.first : line_start;
    for (const Token *token = parser->token; token >= item; token--) {
        const char *extension = token->kind == TOKEN_END ? NULL : extension_for(token);
        if (!extension) continue;
        Span span = token->span;
        return arena_format("`%.*s` on line %d may be meant as syntax of the extension %s",
                            (int)(span.end - span.start), span.source->text + span.start, line_of(token), extension);
    }
    return NULL;
}

static const char *likely_cause(const Parser *parser, const char *expected) {
    const Token *line_start = parser->token;
    while (!line_start->starts_line) line_start--;
    const char *cause = cause_in_extension(parser, line_start);
    if (!cause) cause = cause_in_line(parser, line_start);
    if (!cause) cause = cause_in_token(parser, expected);
    if (!cause) cause = cause_of_separator(parser, line_start);
    return cause ? cause : "";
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

void parser_require(const Parser *parser, Extension needed, Span span, const char *what) {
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

void parser_limit_tuple(int size, Span span) {
    if (size > MAX_TUPLE) error_at(span, "this tuple is larger than the limit of %d components", MAX_TUPLE);
}
