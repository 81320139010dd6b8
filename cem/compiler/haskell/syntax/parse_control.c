// parse_control.c: the expressions that start with a keyword, and the statements and guards within them.
#include "compiler/haskell/syntax/parse_declaration.h"

static Term *parse_let_body(Parser *parser, const Token *keyword, Block *block) {
    parser_expect_partner(parser, TOKEN_IN, keyword);
    Term *body = parse_expression(parser);
    return NEW(Term, TERM_LET, .span = parser_span(parser, keyword), .let = {block, body});
}

// statement ::= let block | pattern <- expression | expression
static Statement parse_statement(Parser *parser) {
    const Token *first = parser->token;
    Statement statement = {.kind = STATEMENT_TERM};
    if (parser_accept(parser, TOKEN_LET)) {
        parser_descend(parser);
        Block *block = parse_block(parser);
        if (parser_peek(parser) == TOKEN_IN)
            statement.term = parse_let_body(parser, first, block);
        else
            statement = (Statement){STATEMENT_LET, .block = block};
        parser->depth--;
    } else {
        statement.term = parse_expression(parser);
        if (parser_accept(parser, TOKEN_FROM))
            statement = (Statement){STATEMENT_BIND, .pattern = parser_binding_pattern(parser, statement.term),
                                    .term = parse_expression(parser)};
    }
    statement.span = parser_span(parser, first);
    return statement;
}

// qualifiers ::= statement {, statement}
Statements parse_qualifiers(Parser *parser) {
    Statements statements = {0};
    do {
        vec_push(&statements, parse_statement(parser));
        parser_limit_sequence(parser, statements.count);
    } while (parser_accept(parser, TOKEN_COMMA));
    return statements;
}

// guarded bodies ::= {| qualifiers separator expression}
static void parse_guarded_bodies(Parser *parser, Clause *clause, TokenKind separator) {
    while (parser_accept(parser, TOKEN_BAR)) {
        Statements guards = parse_qualifiers(parser);
        parser_expect(parser, separator);
        vec_push(&clause->bodies, (Guarded){guards, parse_expression(parser)});
        parser_limit_sequence(parser, clause->bodies.count);
    }
}

// right side ::= (separator expression | guarded bodies) [where block]
Clause parse_right_side(Parser *parser, const Token *first, Terms patterns, TokenKind separator) {
    vec_each (pattern, patterns) *pattern = parser_binding_pattern(parser, *pattern);
    Clause clause = {.span = parser_span(parser, first), .patterns = patterns};
    parse_guarded_bodies(parser, &clause, separator);
    if (!clause.bodies.count) {
        parser_expect(parser, separator);
        vec_push(&clause.bodies, (Guarded){.body = parse_expression(parser)});
    }
    if (parser_accept(parser, TOKEN_WHERE)) {
        parser_descend(parser);
        clause.where = parse_block(parser);
        parser->depth--;
    }
    return clause;
}

// x -> seq x (a failed match). No name that a user can write starts with a space.
static Clause empty_alternative(Span span) {
    Identifier subject = {NULL, intern(" subject"), span};
    Terms operands = TERMS(term_named(subject),
                           term_failure("patternFailure", "Non-exhaustive patterns in a case expression", span));
    return clause_of(TERMS(term_named(subject)), term_apply(term_standard(NULL, "seq", span), operands, span), span);
}

// alternatives ::= { pattern right side; ... }
static Match parse_alternatives(Parser *parser, const Token *keyword) {
    Match match = {.what = "a case expression"};
    for (BlockReader block = block_open(parser); block_next(parser, &block);) {
        const Token *first = parser->token;
        Terms pattern = TERMS(parse_operators(parser));
        vec_push(&match.clauses, parse_right_side(parser, first, pattern, TOKEN_ARROW));
    }
    if (match.clauses.count) return match;
    if (!parser_has(parser, EXTENSION_EMPTY_CASE))
        error_at(keyword->span, "this `case` has no alternatives\nthey must be indented further than the block around");
    vec_push(&match.clauses, empty_alternative(keyword->span));
    return match;
}

// \ pattern ... -> expression | \case alternatives
static Term *parse_lambda(Parser *parser, const Token *backslash) {
    if (parser_peek(parser) == TOKEN_CASE) {
        const Token *keyword = parser_take(parser);
        parser_require(parser, EXTENSION_LAMBDA_CASE, parser_span(parser, backslash), "`\\case`");
        return NEW(Term, TERM_LAMBDA, .match = parse_alternatives(parser, keyword));
    }
    Terms patterns = {0};
    do vec_push(&patterns, parser_binding_pattern(parser, parse_atom(parser)));
    while (parser_at_atom(parser));
    Span span = parser_span(parser, backslash);
    parser_expect_partner(parser, TOKEN_ARROW, backslash);
    Term *term = NEW(Term, TERM_LAMBDA, .match = {.what = "a lambda"});
    vec_push(&term->match.clauses, clause_of(patterns, parse_expression(parser), span));
    return term;
}

// if guarded bodies
static Term *parse_multi_way_if(Parser *parser, const Token *keyword) {
    parser_require(parser, EXTENSION_MULTI_WAY_IF, keyword->span, "`if` with guards");
    Clause clause = {.span = keyword->span};
    Layout outer = parser->layout;
    parser->layout = (Layout){.column = parser->token->column, .has_no_items = true};
    parse_guarded_bodies(parser, &clause, TOKEN_ARROW);
    parser->layout = outer;
    Term *term = NEW(Term, TERM_LAMBDA, .match = {.what = "a multi-way if"});
    vec_push(&term->match.clauses, clause);
    return term;
}

// In a `do` block, `then` and `else` may start a line of their own.
static Term *parse_branch(Parser *parser, TokenKind kind, const Token *keyword) {
    if (parser->token->kind == kind) parser_accept(parser, TOKEN_NEXT_ITEM);
    if (parser->token->kind == TOKEN_SEMICOLON && parser->token[1].kind == kind) parser_take(parser);
    parser_expect_partner(parser, kind, keyword);
    return parse_expression(parser);
}

// if expression [;] then expression [;] else expression
static Term *parse_if(Parser *parser, const Token *keyword) {
    if (parser_peek(parser) == TOKEN_BAR) return parse_multi_way_if(parser, keyword);
    Term *condition = parse_expression(parser);
    Term *yes = parse_branch(parser, TOKEN_THEN, keyword);
    Term *no = parse_branch(parser, TOKEN_ELSE, keyword);
    return NEW(Term, TERM_IF, .items = TERMS(condition, yes, no));
}

// case expression of alternatives
static Term *parse_case(Parser *parser, const Token *keyword) {
    Term *subject = parse_expression(parser);
    parser_expect_partner(parser, TOKEN_OF, keyword);
    return NEW(Term, TERM_CASE, .subject = subject, .match = parse_alternatives(parser, keyword));
}

// do { statement; ... }
static Term *parse_do(Parser *parser, const Token *keyword) {
    Statements statements = {0};
    for (BlockReader block = block_open(parser); block_next(parser, &block);)
        vec_push(&statements, parse_statement(parser));
    if (!statements.count) error_at(keyword->span, "this `do` block has no statements");
    return NEW(Term, TERM_DO, .statements = statements);
}

Term *parse_control(Parser *parser) {
    const Token *keyword = parser->token;
    Term *term;
    if (parser_accept(parser, TOKEN_BACKSLASH))
        term = parse_lambda(parser, keyword);
    else if (parser_accept(parser, TOKEN_LET))
        term = parse_let_body(parser, keyword, parse_block(parser));
    else if (parser_accept(parser, TOKEN_IF))
        term = parse_if(parser, keyword);
    else if (parser_accept(parser, TOKEN_CASE))
        term = parse_case(parser, keyword);
    else if (parser_accept(parser, TOKEN_DO))
        term = parse_do(parser, keyword);
    else
        parser_fail(parser, "an expression");
    term->span = parser_span(parser, keyword);
    return term;
}
