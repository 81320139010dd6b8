// parse_control.c: the expressions that start with a keyword, and the statements and guards within them.
#include "compiler/haskell/syntax/parse_declaration.h"

static Term *parse_let_body(Parser *parser, const Token *keyword, Block *block) {
    parser_expect_partner(parser, TOKEN_IN, keyword);
    Term *body = parse_expression(parser);
    return NEW(Term, TERM_LET, .span = parser_span(parser, keyword), .let = {block, body});
}

// statement ::= let block | pattern <- expression | expression
Statement parse_statement(Parser *parser) {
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
static Statements parse_qualifiers(Parser *parser) {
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
    Clause clause = {.span = parser_span(parser, first), .patterns = patterns, .is_written = true};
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
    Terms operands =
        TERMS(term_named(subject), term_failure("patternFailure", "Non-exhaustive patterns in case", span));
    return clause_of(TERMS(term_named(subject)), term_apply(term_standard(NULL, "seq", span), operands, span), span);
}

static void check_arity(const Match *match, const Clause *clause) {
    if (clause->patterns.count != match_arity(match))
        error_at(clause->span, "this alternative has %d patterns, but the first has %d", clause->patterns.count,
                 match_arity(match));
}

// `cases` is an ordinary name to GHC 9.0, and stays one in a declaration that uses it so.
static bool at_cases(const Parser *parser) {
    if (!parser_at_word(parser, "cases") || !parser_has(parser, EXTENSION_LAMBDA_CASE)) return false;
    if (parser_has(parser, EXTENSION_LENIENT) || parser->token[1].kind == TOKEN_ARROW) return false;
    for (const Token *token = parser->token + 1; token->kind != TOKEN_END && token->column > 1; token++)
        if (token->kind == TOKEN_VARIABLE && token->name == parser->token->name)
            return token[-1].kind == TOKEN_BACKSLASH;
    return true;
}

// cases { {atom} right side; ... }
static Term *parse_cases(Parser *parser) {
    const Token *keyword = parser_take(parser);
    Match match = {.what = "a \\cases expression"};
    for (BlockReader block = block_open(parser); block_next(parser, &block);) {
        const Token *first = parser->token;
        Terms patterns = {0};
        while (parser_at_atom(parser)) vec_push(&patterns, parse_atom(parser));
        vec_push(&match.clauses, parse_right_side(parser, first, patterns, TOKEN_ARROW));
        check_arity(&match, &match.clauses.items[match.clauses.count - 1]);
    }
    if (!match.clauses.count) error_at(keyword->span, "this `\\cases` has no alternatives");
    return NEW(Term, TERM_LAMBDA, .match = match);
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
    match.clauses.items[0].is_written = true;
    return match;
}

// \ pattern ... -> expression | \case alternatives | \cases
static Term *parse_lambda(Parser *parser, const Token *backslash) {
    if (parser_peek(parser) == TOKEN_CASE) {
        const Token *keyword = parser_take(parser);
        parser_require(parser, EXTENSION_LAMBDA_CASE, parser_span(parser, backslash), "`\\case`");
        return NEW(Term, TERM_LAMBDA, .match = parse_alternatives(parser, keyword));
    }
    if (at_cases(parser)) return parse_cases(parser);
    Terms patterns = {0};
    do vec_push(&patterns, parser_binding_pattern(parser, parse_atom(parser)));
    while (parser_at_atom(parser));
    Span span = parser_span(parser, backslash);
    parser_expect_partner(parser, TOKEN_ARROW, backslash);
    Term *term = NEW(Term, TERM_LAMBDA, .match = {.what = "a lambda"});
    vec_push(&term->match.clauses, clause_of(patterns, parse_expression(parser), span));
    term->match.clauses.items[0].is_written = true;
    return term;
}

// proc atom -> command
static Term *parse_proc(Parser *parser, const Token *keyword) {
    Terms pattern = TERMS(parse_atom(parser));
    Span span = parser_span(parser, keyword);
    parser_expect_partner(parser, TOKEN_ARROW, keyword);
    Term *term = NEW(Term, TERM_PROC, .match = {.what = "a proc"});
    vec_push(&term->match.clauses, clause_of(pattern, parse_expression(parser), span));
    return term;
}

// if (guarded bodies | { guarded bodies })
static Term *parse_multi_way_if(Parser *parser, const Token *keyword) {
    parser_require(parser, EXTENSION_MULTI_WAY_IF, keyword->span, "`if` with guards");
    Clause clause = {.span = keyword->span, .is_written = true};
    BlockReader block = {.outer = parser->layout};
    if (parser_peek(parser) == TOKEN_OPEN_BRACE)
        block = braces_open(parser);
    else
        parser->layout = (Layout){.column = parser->token->column, .has_no_items = true};
    parse_guarded_bodies(parser, &clause, TOKEN_ARROW);
    if (block.brace) braces_close(parser, &block);
    parser->layout = block.outer;
    Term *term = NEW(Term, TERM_LAMBDA, .match = {.what = "a multi-way if"});
    vec_push(&term->match.clauses, clause);
    return term;
}

// In a `do` block, `then` and `else` may start a line of their own.
static Term *parse_branch(Parser *parser, TokenKind kind, const Token *keyword) {
    bool is_on_new_line = parser->token->kind == kind && parser_peek(parser) == TOKEN_NEXT_ITEM;
    if (is_on_new_line || (parser->token->kind == TOKEN_SEMICOLON && parser->token[1].kind == kind))
        parser_require(parser, EXTENSION_DO_AND_IF_THEN_ELSE, parser_take(parser)->span,
                       "`then` or `else` at the start of a statement");
    parser_expect_partner(parser, kind, keyword);
    return parse_expression(parser);
}

// if expression [;] then expression [;] else expression
static Term *parse_if(Parser *parser, const Token *keyword) {
    bool has_braces = parser_peek(parser) == TOKEN_OPEN_BRACE && parser->token[1].kind == TOKEN_BAR;
    if (parser_peek(parser) == TOKEN_BAR || has_braces) return parse_multi_way_if(parser, keyword);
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

static Term *parse_do(Parser *parser, const Token *keyword);

// rec { statement; ... }
static Statement parse_rec(Parser *parser) {
    const Token *keyword = parser_take(parser);
    parser_descend(parser);
    Terms parts = TERMS(parse_do(parser, keyword));
    parser->depth--;
    return (Statement){STATEMENT_REC, parser_span(parser, keyword), .parts = parts};
}

// [Module.](do | mdo) { statement | rec; ... }
static Term *parse_do(Parser *parser, const Token *keyword) {
    if (keyword->qualifier) parser_require(parser, EXTENSION_QUALIFIED_DO, keyword->span, "a module before `do`");
    Statements statements = {0};
    for (BlockReader block = block_open(parser); block_next(parser, &block);)
        vec_push(&statements, parser_peek(parser) == TOKEN_REC ? parse_rec(parser) : parse_statement(parser));
    if (!statements.count && keyword->kind != TOKEN_REC)
        error_at(keyword->span, "this `%s` block has no statements\n%s", keyword->name,
                 parser_peek(parser) == TOKEN_NEXT_ITEM
                     ? "indent them further than the block around, or use the extension NondecreasingIndentation"
                     : "");
    return NEW(Term, TERM_DO, .statements = statements, .do_module = keyword->qualifier,
               .is_mdo = keyword->kind == TOKEN_MDO);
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
    else if (parser_accept(parser, TOKEN_DO) || parser_accept(parser, TOKEN_MDO))
        term = parse_do(parser, keyword);
    else if (parser_accept(parser, TOKEN_PROC))
        term = parse_proc(parser, keyword);
    else
        parser_fail(parser, "an expression");
    term->span = parser_span(parser, keyword);
    return term;
}
