// parser.h: what the parts of the recursive-descent parser share.
#pragma once
#include "compiler/haskell/syntax/lexer.h"

// The innermost block.
typedef struct {
    int column;         // Of its items; 0 between braces, where indentation means nothing.
    bool has_no_items;  // The guards of a multi-way `if`: indentation can end them, but separates nothing.
    const Token *first; // Of its latest item.
} Layout;

typedef struct {
    const Token *token;
    Extensions extensions;
    int depth;
    bool fields_are_strict; // Those with no mark, in the declaration being parsed.
    Layout layout;
    const Token *settled;    // A token at the start of a line, whose indentation has had its effect.
    const Token *misaligned; // The latest token that ended a block but does not line up with the next one out,
    Layout left;             // and that block.
} Parser;

static inline bool parser_has(const Parser *parser, Extension extension) {
    return extensions_have(parser->extensions, extension);
}

// layout.c: tokens as the layout rule presents them.

TokenKind parser_peek(const Parser *parser);
const Token *parser_take(Parser *parser);
bool parser_accept(Parser *parser, TokenKind kind);
// Words and operators with a meaning only in some places, such as `qualified` and `-`.
bool parser_at_word(const Parser *parser, const char *word);
bool parser_accept_word(Parser *parser, const char *word);
// From the start of `first` to the end of the last token taken.
Span parser_span(const Parser *parser, const Token *first);

//     for (BlockReader block = block_open(parser); block_next(parser, &block);) parse an item
typedef struct {
    Layout outer;
    const Token *brace;
    bool is_empty;
    int count;
} BlockReader;

BlockReader block_open(Parser *parser);
bool block_next(Parser *parser, BlockReader *block);
// The braces of a record, which switch layout off as those of a block do.
BlockReader braces_open(Parser *parser);
void braces_close(Parser *parser, const BlockReader *braces);

// parse_error.c
_Noreturn void parser_fail(const Parser *parser, const char *expected);
const Token *parser_expect(Parser *parser, TokenKind kind);
// Expects the token that ends what `opening` began.
void parser_expect_partner(Parser *parser, TokenKind kind, const Token *opening);
void parser_require(const Parser *parser, Extension needed, Span span, const char *what);
_Noreturn void parser_unsupported(Span span, const char *what, const char *extension);
// Guards against the depth that would overflow the C stack. Undo the first with `parser->depth--`.
void parser_descend(Parser *parser);
void parser_limit_sequence(const Parser *parser, int length);
void parser_limit_tuple(int size, Span span);

// parse_term.c
Identifier token_identifier(const Token *token);
Identifier parse_name(Parser *parser);
bool parser_at_operator(const Parser *parser);
Identifier parse_operator(Parser *parser);
Name parse_tuple_constructor(Parser *parser);
Term *parse_expression(Parser *parser);
// An expression or a view, as between commas.
Term *parse_element(Parser *parser);
Term *parse_operators(Parser *parser);
Term *parse_atom(Parser *parser);
bool parser_at_atom(const Parser *parser);
// What a pattern means where it binds. With Strict that is `!pattern`, unless `~` undoes it.
Term *parser_binding_pattern(const Parser *parser, Term *pattern);

// parse_list.c
Term *parse_list(Parser *parser);

// parse_record.c
Term *parse_record(Parser *parser, Term *head);
bool parser_at_selection(const Parser *parser);
Term *parse_selection(Parser *parser, Term *record);
Term *parse_projection(Parser *parser, const Token *open);

// parse_control.c
Term *parse_control(Parser *parser);
Statement parse_statement(Parser *parser);
Clause parse_right_side(Parser *parser, const Token *first, Terms patterns, TokenKind separator);
