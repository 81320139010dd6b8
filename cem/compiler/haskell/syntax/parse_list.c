// parse_list.c: what stands in square brackets: lists, ranges and comprehensions.
#include "compiler/haskell/syntax/parser.h"

// After the first one or two elements: .. [expression]
static Term *parse_range(Parser *parser, const Token *open, Terms items) {
    static const char *const methods[2][2] = {{"enumFrom", "enumFromTo"}, {"enumFromThen", "enumFromThenTo"}};
    bool has_step = items.count == 2, has_end = parser_peek(parser) != TOKEN_CLOSE_BRACKET;
    if (has_end) vec_push(&items, parse_expression(parser));
    return NEW(Term, TERM_RANGE, .head = term_standard("Enum", methods[has_step][has_end], open->span), .items = items);
}

// then expression [by expression] | then group [by expression] using expression
static Statement parse_transform(Parser *parser) {
    const Token *keyword = parser_take(parser);
    parser_require(parser, EXTENSION_TRANSFORM_LIST_COMP, keyword->span, "`then` in a comprehension");
    Statement statement = {.kind = parser_accept_word(parser, "group") ? STATEMENT_GROUP : STATEMENT_TRANSFORM};
    if (statement.kind == STATEMENT_TRANSFORM) statement.term = parse_expression(parser);
    if (parser_accept(parser, TOKEN_BY)) statement.key = parse_expression(parser);
    if (statement.kind == STATEMENT_GROUP) {
        parser_expect(parser, TOKEN_USING);
        statement.term = parse_expression(parser);
    }
    statement.span = parser_span(parser, keyword);
    return statement;
}

// branch ::= (statement | transform), ...
static Term *parse_branch(Parser *parser) {
    const Token *first = parser->token;
    Statements statements = {0};
    do {
        vec_push(&statements, parser_peek(parser) == TOKEN_THEN ? parse_transform(parser) : parse_statement(parser));
        parser_limit_sequence(parser, statements.count);
    } while (parser_accept(parser, TOKEN_COMMA));
    return NEW(Term, TERM_COMPREHENSION, .span = parser_span(parser, first), .statements = statements);
}

// After the element and a bar: branch {| branch}
static Term *parse_comprehension(Parser *parser, Term *element) {
    const Token *first = parser->token;
    Terms branches = TERMS(parse_branch(parser));
    while (parser_peek(parser) == TOKEN_BAR) {
        parser_require(parser, EXTENSION_PARALLEL_LIST_COMP, parser_take(parser)->span,
                       "a second `|` in a comprehension");
        vec_push(&branches, parse_branch(parser));
        parser_limit_sequence(parser, branches.count);
    }
    Term *term = branches.items[0];
    if (branches.count > 1) {
        term = NEW(Term, TERM_COMPREHENSION, .statements = {0});
        vec_push(&term->statements, (Statement){STATEMENT_PARALLEL, parser_span(parser, first), .parts = branches});
    }
    vec_push(&term->statements, (Statement){STATEMENT_TERM, element->span, .term = element});
    return term;
}

// [expression, ...] | a comprehension | a range
Term *parse_list(Parser *parser) {
    const Token *open = parser_take(parser);
    if (parser_accept(parser, TOKEN_CLOSE_BRACKET))
        return term_named((Identifier){NULL, intern("[]"), parser_span(parser, open)});
    Terms items = {0};
    do {
        vec_push(&items, parse_element(parser));
        parser_limit_sequence(parser, items.count);
    } while (parser_accept(parser, TOKEN_COMMA));

    Term *term;
    if (items.count <= 2 && parser_accept(parser, TOKEN_DOTS))
        term = parse_range(parser, open, items);
    else if (items.count == 1 && parser_accept(parser, TOKEN_BAR))
        term = parse_comprehension(parser, items.items[0]);
    else
        term = NEW(Term, TERM_LIST, .items = items);
    parser_expect_partner(parser, TOKEN_CLOSE_BRACKET, open);
    term->span = parser_span(parser, open);
    return term;
}
