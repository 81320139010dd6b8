// parse_term.c: expressions and patterns, but for those that start with a keyword.
// Operators stay in a flat list, because their fixities may be declared later or in another module.
#include "compiler/haskell/syntax/parse_declaration.h"

Identifier token_identifier(const Token *token) { return (Identifier){token->qualifier, token->name, token->span}; }

static bool at_bracketed_operator(const Parser *parser) {
    return parser_peek(parser) == TOKEN_OPEN && parser->token[1].kind == TOKEN_OPERATOR &&
           parser->token[2].kind == TOKEN_CLOSE;
}

// name ::= variable | Constructor | (operator)
Identifier parse_name(Parser *parser) {
    if (at_bracketed_operator(parser)) {
        parser->token += 3;
        return token_identifier(parser->token - 2);
    }
    TokenKind kind = parser_peek(parser);
    if (kind != TOKEN_VARIABLE && kind != TOKEN_CONSTRUCTOR) parser_fail(parser, "a name");
    return token_identifier(parser_take(parser));
}

bool parser_at_operator(const Parser *parser) {
    return parser_peek(parser) == TOKEN_OPERATOR || parser_peek(parser) == TOKEN_BACKQUOTE;
}

// operator ::= symbol | `name`
Identifier parse_operator(Parser *parser) {
    if (!parser_at_operator(parser)) parser_fail(parser, "an operator");
    const Token *first = parser_take(parser);
    if (first->kind == TOKEN_OPERATOR) return token_identifier(first);
    Identifier name = parse_name(parser);
    parser_expect(parser, TOKEN_BACKQUOTE);
    return name;
}

// At `(`: () | (,...). Otherwise NULL, and nothing is taken.
Name parse_tuple_constructor(Parser *parser) {
    int size = 1;
    while (parser->token[size].kind == TOKEN_COMMA) size++;
    if (parser->token[size].kind != TOKEN_CLOSE) return NULL;
    parser_limit_tuple(size, parser->token->span);
    parser->token += size + 1;
    return name_of_tuple(size);
}

static Term *new_hole(const Parser *parser) { return NEW(Term, TERM_HOLE, .span = parser->token->span); }

// component ::= expression [-> component]
// The expression has been parsed.
static Term *parse_view(Parser *parser, Term *function) {
    if (parser_peek(parser) != TOKEN_ARROW) return function;
    parser_require(parser, EXTENSION_VIEW_PATTERNS, parser_take(parser)->span, "`->` here");
    parser_descend(parser);
    Term *pattern = parse_view(parser, parse_expression(parser));
    parser->depth--;
    return NEW(Term, TERM_VIEW, .span = span_join(function->span, pattern->span), .head = function,
               .items = TERMS(pattern));
}

// field ::= label [= expression]
static FieldBinding parse_field_binding(Parser *parser) {
    Identifier label = parse_name(parser);
    if (parser_accept(parser, TOKEN_EQUALS)) return (FieldBinding){label, parse_view(parser, parse_expression(parser))};
    parser_require(parser, EXTENSION_FIELD_PUNS, label.span, "a field with no `=`");
    return (FieldBinding){label, term_named((Identifier){NULL, label.name, label.span})};
}

// record ::= atom { field, ... [, ..] }
static Term *parse_record(Parser *parser, Term *head) {
    Term *term = NEW(Term, TERM_RECORD, .record = {.head = head});
    BlockReader braces = braces_open(parser);
    for (bool more = parser_peek(parser) != TOKEN_CLOSE_BRACE; more; more = parser_accept(parser, TOKEN_COMMA)) {
        if (parser_peek(parser) == TOKEN_DOTS) {
            parser_require(parser, EXTENSION_RECORD_WILDCARDS, parser_take(parser)->span, "`..` in a record");
            term->record.has_wildcard = true;
            break;
        }
        vec_push(&term->record.fields, parse_field_binding(parser));
    }
    braces_close(parser, &braces);
    term->span = span_join(head->span, parser->token[-1].span);
    return term;
}

// With no extension, one that starts a line is more likely a mistake in layout, which is reported as that.
static bool at_block_argument(const Parser *parser) {
    TokenKind next = parser_peek(parser);
    bool is_allowed = parser_has(parser, EXTENSION_BLOCK_ARGUMENTS);
    if (next != TOKEN_DO && next != TOKEN_BACKSLASH && next != TOKEN_CASE && next != TOKEN_IF)
        return next == TOKEN_LET && is_allowed;
    if (!is_allowed && !parser->token->starts_line)
        error_at(parser->token->span, "an argument that starts with `%s` needs brackets around it, or `$` before it",
                 parser->token->name);
    return is_allowed;
}

// type argument ::= @atomic type
static Term *parse_type_argument(Parser *parser) {
    const Token *at = parser_take(parser);
    parser_require(parser, EXTENSION_TYPE_APPLICATIONS, at->span, "`@` before a type");
    TypeExpr *type = parse_atomic_type(parser);
    return NEW(Term, TERM_TYPE_ARGUMENT, .span = parser_span(parser, at), .typed = {.type = type});
}

static Term *parse_argument(Parser *parser) {
    if (parser_at_type_argument(parser)) return parse_type_argument(parser);
    if (parser_at_atom(parser)) return parse_atom(parser);
    return at_block_argument(parser) ? parse_control(parser) : NULL;
}

// application ::= atom {atom | type argument | an expression that starts with a keyword}
static Term *parse_application(Parser *parser) {
    const Token *first = parser->token;
    Term *head = parse_atom(parser);
    Terms arguments = {0};
    for (Term *argument; (argument = parse_argument(parser));) {
        vec_push(&arguments, argument);
        parser_limit_sequence(parser, arguments.count);
    }
    return term_apply(head, arguments, parser_span(parser, first));
}

// operators ::= [-] operand {operator [-] operand}
// In a section, `items` starts with a hole and an operator, or the last operand is missing.
static Term *parse_operands(Parser *parser, Terms items, bool may_be_section) {
    const Token *first = parser->token;
    parser_descend(parser);
    for (;;) {
        if (parser_at_word(parser, "-")) vec_push(&items, NEW(Term, TERM_MINUS, .span = parser_take(parser)->span));
        Term *operand = parser_at_atom(parser) ? parse_application(parser) : parse_control(parser);
        if (!items.count && !parser_at_operator(parser)) {
            parser->depth--;
            return operand;
        }
        vec_push(&items, operand);
        if (!parser_at_operator(parser)) break;
        vec_push(&items, term_named(parse_operator(parser)));
        parser_limit_sequence(parser, items.count / 2);
        if (may_be_section && parser_peek(parser) == TOKEN_CLOSE) {
            vec_push(&items, new_hole(parser));
            break;
        }
    }
    parser->depth--;
    return NEW(Term, TERM_OPERATORS, .span = parser_span(parser, first), .items = items);
}

Term *parse_operators(Parser *parser) { return parse_operands(parser, (Terms){0}, false); }

static Term *parse_annotation(Parser *parser, Term *term) {
    if (!parser_accept(parser, TOKEN_HAS_TYPE)) return term;
    TypeExpr *type = parse_type(parser);
    return NEW(Term, TERM_TYPED, .span = span_join(term->span, type->span), .typed = {term, type});
}

// expression ::= operators [:: type]
Term *parse_expression(Parser *parser) { return parse_annotation(parser, parse_operators(parser)); }

// After the first component: {, [expression]} )
static Term *parse_tuple(Parser *parser, const Token *open, Term *first) {
    Terms items = TERMS(first);
    while (parser_accept(parser, TOKEN_COMMA)) {
        bool is_missing = parser_peek(parser) == TOKEN_COMMA || parser_peek(parser) == TOKEN_CLOSE;
        vec_push(&items, is_missing ? new_hole(parser) : parse_view(parser, parse_expression(parser)));
    }
    parser_expect_partner(parser, TOKEN_CLOSE, open);
    Span span = parser_span(parser, open);
    parser_limit_tuple(items.count, span);
    Term *tuple = term_apply(term_named((Identifier){NULL, name_of_tuple(items.count), span}), items, span);
    vec_each (item, items) {
        if ((*item)->kind != TERM_HOLE) continue;
        parser_require(parser, EXTENSION_TUPLE_SECTIONS, (*item)->span, "a tuple with a missing component");
        tuple->kind = TERM_SECTION;
    }
    return tuple;
}

// (expression) | (operator operators) | (operators operator) | a tuple, or its constructor
static Term *parse_bracketed(Parser *parser) {
    const Token *open = parser->token;
    Name special = parse_tuple_constructor(parser);
    if (special) return term_named((Identifier){NULL, special, parser_span(parser, open)});
    parser_take(parser);
    if (parser_peek(parser) == TOKEN_COMMA) return parse_tuple(parser, open, new_hole(parser));

    Terms items = {0};
    if (parser_at_operator(parser) && !parser_at_word(parser, "-")) {
        vec_push(&items, new_hole(parser));
        vec_push(&items, term_named(parse_operator(parser)));
    }
    Term *term = parse_view(parser, parse_annotation(parser, parse_operands(parser, items, !items.count)));
    if (!items.count && parser_peek(parser) == TOKEN_COMMA) return parse_tuple(parser, open, term);
    parser_expect_partner(parser, TOKEN_CLOSE, open);
    term->bracketed = true;
    if (term->kind == TERM_OPERATORS || term->kind == TERM_APPLY) term->span = parser_span(parser, open);
    return term;
}

// After the first one or two elements: .. [expression]
static Term *parse_range(Parser *parser, const Token *open, Terms items) {
    static const char *const methods[2][2] = {{"enumFrom", "enumFromTo"}, {"enumFromThen", "enumFromThenTo"}};
    bool has_step = items.count == 2, has_end = parser_peek(parser) != TOKEN_CLOSE_BRACKET;
    if (has_end) vec_push(&items, parse_expression(parser));
    return term_apply(term_standard("Enum", methods[has_step][has_end], open->span), items, open->span);
}

// [expression, ...] | [expression | qualifier, ...] | a range
static Term *parse_list(Parser *parser) {
    const Token *open = parser_take(parser);
    if (parser_accept(parser, TOKEN_CLOSE_BRACKET))
        return term_named((Identifier){NULL, intern("[]"), parser_span(parser, open)});
    Terms items = {0};
    do {
        vec_push(&items, parse_view(parser, parse_expression(parser)));
        parser_limit_sequence(parser, items.count);
    } while (parser_accept(parser, TOKEN_COMMA));

    Term *term;
    if (items.count <= 2 && parser_accept(parser, TOKEN_DOTS)) {
        term = parse_range(parser, open, items);
    } else if (items.count == 1 && parser_accept(parser, TOKEN_BAR)) {
        term = NEW(Term, TERM_COMPREHENSION, .statements = parse_qualifiers(parser));
        vec_push(&term->statements, (Statement){STATEMENT_TERM, items.items[0]->span, .term = items.items[0]});
    } else {
        term = NEW(Term, TERM_LIST, .items = items);
    }
    parser_expect_partner(parser, TOKEN_CLOSE_BRACKET, open);
    term->span = parser_span(parser, open);
    return term;
}

static Term *parse_named(Parser *parser) {
    const Token *first = parser->token;
    Term *name = term_named(parse_name(parser));
    if (parser_peek(parser) != TOKEN_AT || parser_at_type_argument(parser)) return name;
    if (name->kind != TERM_VARIABLE) parser_fail(parser, "a space before `@`, if a type follows");
    parser_take(parser);
    Terms pattern = TERMS(parse_atom(parser));
    return NEW(Term, TERM_AS, .span = parser_span(parser, first), .head = name, .items = pattern);
}

// ~atom | !atom
static Term *parse_marked(Parser *parser) {
    const Token *mark = parser_take(parser);
    Term *pattern = parse_atom(parser);
    return NEW(Term, mark->kind == TOKEN_BANG ? TERM_BANG : TERM_LAZY, .span = parser_span(parser, mark),
               .head = pattern);
}

bool parser_at_atom(const Parser *parser) {
    TokenKind kind = parser_peek(parser);
    return kind == TOKEN_VARIABLE || kind == TOKEN_CONSTRUCTOR || kind == TOKEN_OPEN || kind == TOKEN_OPEN_BRACKET ||
           kind == TOKEN_LITERAL || kind == TOKEN_UNDERSCORE || kind == TOKEN_BANG || kind == TOKEN_TILDE;
}

static Term *parse_plain_atom(Parser *parser) {
    const Token *token = parser->token;
    switch (parser_peek(parser)) {
    case TOKEN_VARIABLE:
    case TOKEN_CONSTRUCTOR: return parse_named(parser);
    case TOKEN_LITERAL: return NEW(Term, TERM_LITERAL, .span = parser_take(parser)->span, .literal = token->literal);
    case TOKEN_UNDERSCORE: return NEW(Term, TERM_WILDCARD, .span = parser_take(parser)->span);
    case TOKEN_BANG:
    case TOKEN_TILDE: return parse_marked(parser);
    case TOKEN_OPEN: return at_bracketed_operator(parser) ? parse_named(parser) : parse_bracketed(parser);
    case TOKEN_OPEN_BRACKET: return parse_list(parser);
    default: parser_fail(parser, "a pattern");
    }
}

// atom ::= name | name@atom | literal | _ | ~atom | !atom | (...) | [...] | record
Term *parse_atom(Parser *parser) {
    int depth = parser->depth;
    bool is_bracket = parser_peek(parser) == TOKEN_OPEN || parser_peek(parser) == TOKEN_OPEN_BRACKET;
    if (!is_bracket) parser_descend(parser); // What is in brackets counts its own level.
    Term *term = parse_plain_atom(parser);
    for (; parser_peek(parser) == TOKEN_OPEN_BRACE; parser_descend(parser)) term = parse_record(parser, term);
    parser->depth = depth;
    return term;
}

Term *parser_binding_pattern(const Parser *parser, Term *pattern) {
    if (!parser_has(parser, EXTENSION_STRICT)) return pattern;
    return pattern->kind == TERM_LAZY ? pattern->head : NEW(Term, TERM_BANG, .span = pattern->span, .head = pattern);
}
