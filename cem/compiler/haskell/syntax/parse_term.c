// parse_term.c: expressions and patterns, but for those that start with a keyword.
// Operators stay in a flat list, because their fixities may be declared later or in another module.
#include "compiler/haskell/syntax/parse_declaration.h"

// `★` is `*` as a kind, but as a name it is itself.
Identifier token_identifier(const Token *token) {
    bool is_star = token->kind == TOKEN_OPERATOR && strcmp(token->name, "*") == 0 &&
                   token->span.source->text[token->span.end - 1] != '*';
    return (Identifier){token->qualifier, is_star ? intern("★") : token->name, token->span};
}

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

Term *parse_element(Parser *parser) { return parse_view(parser, parse_expression(parser)); }

// With no extension, one that starts a line is more likely a mistake in layout, which is reported as that.
static bool at_block_argument(const Parser *parser) {
    TokenKind next = parser_peek(parser);
    bool is_allowed = parser_has(parser, EXTENSION_BLOCK_ARGUMENTS);
    if (next != TOKEN_DO && next != TOKEN_BACKSLASH && next != TOKEN_CASE && next != TOKEN_IF && next != TOKEN_MDO &&
        next != TOKEN_PROC)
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

// application ::= (atom | block) {atom | type argument | block}
// A block is an expression that starts with a keyword.
static Term *parse_application(Parser *parser) {
    const Token *first = parser->token;
    bool is_block = !parser_at_atom(parser);
    Term *head = is_block ? parse_control(parser) : parse_atom(parser);
    if (is_block && (!parser_has(parser, EXTENSION_BLOCK_ARGUMENTS) || parser_has(parser, EXTENSION_LENIENT)))
        return head;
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
        Term *operand = parse_application(parser);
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

// After its left side: (-< | -<< | >- | >>-) expression
static Term *parse_feed(Parser *parser, Term *left) {
    TokenKind kind = parser_take(parser)->kind;
    parser_descend(parser);
    Term *right = parse_expression(parser);
    parser->depth--;
    bool is_reversed = kind == TOKEN_FEED_RIGHT || kind == TOKEN_FEED_RIGHT_LOCAL;
    return NEW(Term, kind == TOKEN_FEED || kind == TOKEN_FEED_RIGHT ? TERM_FEED : TERM_FEED_LOCAL,
               .span = span_join(left->span, right->span), .head = is_reversed ? right : left,
               .items = TERMS(is_reversed ? left : right));
}

static Term *parse_ending(Parser *parser, Term *term) {
    TokenKind next = parser_peek(parser);
    if (next >= TOKEN_FEED && next <= TOKEN_FEED_RIGHT_LOCAL) return parse_feed(parser, term);
    if (!parser_accept(parser, TOKEN_HAS_TYPE)) return term;
    TypeExpr *type = parse_type(parser);
    return NEW(Term, TERM_TYPED, .span = span_join(term->span, type->span), .typed = {term, type});
}

// expression ::= operators [:: type | -< expression]
Term *parse_expression(Parser *parser) { return parse_ending(parser, parse_operators(parser)); }

// After the first component: {, [expression]} )
static Term *parse_tuple(Parser *parser, const Token *open, Term *first) {
    Terms items = TERMS(first);
    while (parser_accept(parser, TOKEN_COMMA)) {
        bool is_missing = parser_peek(parser) == TOKEN_COMMA || parser_peek(parser) == TOKEN_CLOSE;
        vec_push(&items, is_missing ? new_hole(parser) : parse_element(parser));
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
    if (parser_peek(parser) == TOKEN_FIELD) return parse_projection(parser, open);

    Terms items = {0};
    bool is_negation = parser_at_word(parser, "-") && !parser_has(parser, EXTENSION_LEXICAL_NEGATION);
    if (parser_at_operator(parser) && !is_negation) {
        vec_push(&items, new_hole(parser));
        vec_push(&items, term_named(parse_operator(parser)));
    }
    Term *term = parse_view(parser, parse_ending(parser, parse_operands(parser, items, !items.count)));
    if (!items.count && parser_peek(parser) == TOKEN_COMMA) return parse_tuple(parser, open, term);
    if (parser_peek(parser) == TOKEN_SEMICOLON && parser_has(parser, EXTENSION_OR_PATTERNS))
        parser_unsupported(parser->token->span, "a choice of patterns", "OrPatterns");
    parser_expect_partner(parser, TOKEN_CLOSE, open);
    term->bracketed = true;
    if (term->kind == TERM_OPERATORS || term->kind == TERM_APPLY) term->span = parser_span(parser, open);
    return term;
}

// (| atom {atom} |)
static Term *parse_form(Parser *parser) {
    const Token *open = parser_take(parser);
    Term *form = NEW(Term, TERM_FORM, .head = parse_atom(parser));
    for (Term *command; (command = parse_argument(parser));) vec_push(&form->items, command);
    parser_expect_partner(parser, TOKEN_CLOSE_BANANA, open);
    form->span = parser_span(parser, open);
    return form;
}

// #label   is   fromLabel @"label"
static Term *parse_label(Parser *parser) {
    const Token *label = parser_take(parser);
    return term_at_symbol(term_rebindable("GHC.OverloadedLabels", "fromLabel", label->span), label->name, label->span);
}

static Term *parse_named(Parser *parser) {
    const Token *first = parser->token;
    Term *name = term_named(parse_name(parser));
    if (parser_peek(parser) != TOKEN_AT || parser_at_type_argument(parser)) return name;
    if (name->kind != TERM_VARIABLE) parser_fail(parser, "a space before `@`, if a type follows");
    if (!(tokens_touch(parser->token - 1) && tokens_touch(parser->token)) && !parser_has(parser, EXTENSION_LENIENT))
        error_at(parser->token->span, "`@` in a pattern can have no space around it\nwrite `%s@pattern`", name->name);
    parser_take(parser);
    Terms pattern = TERMS(parse_atom(parser));
    return NEW(Term, TERM_AS, .span = parser_span(parser, first), .head = name, .items = pattern);
}

// ~atom | !atom | -atom
static Term *parse_marked(Parser *parser, TermKind kind) {
    const Token *mark = parser_take(parser);
    Term *pattern = parse_atom(parser);
    return NEW(Term, kind, .span = parser_span(parser, mark), .head = pattern);
}

bool parser_at_atom(const Parser *parser) {
    TokenKind kind = parser_peek(parser);
    return kind == TOKEN_VARIABLE || kind == TOKEN_CONSTRUCTOR || kind == TOKEN_OPEN || kind == TOKEN_OPEN_BRACKET ||
           kind == TOKEN_LITERAL || kind == TOKEN_UNDERSCORE || kind == TOKEN_BANG || kind == TOKEN_TILDE ||
           kind == TOKEN_NEGATION || kind == TOKEN_LABEL || kind == TOKEN_OPEN_BANANA || kind == TOKEN_STATIC;
}

static Term *parse_plain_atom(Parser *parser) {
    const Token *token = parser->token;
    switch (parser_peek(parser)) {
    case TOKEN_VARIABLE:
    case TOKEN_CONSTRUCTOR: return parse_named(parser);
    case TOKEN_LITERAL: return NEW(Term, TERM_LITERAL, .span = parser_take(parser)->span, .literal = token->literal);
    case TOKEN_UNDERSCORE: return NEW(Term, TERM_WILDCARD, .span = parser_take(parser)->span);
    case TOKEN_BANG: return parse_marked(parser, TERM_BANG);
    case TOKEN_TILDE: return parse_marked(parser, TERM_LAZY);
    case TOKEN_NEGATION: return parse_marked(parser, TERM_NEGATED);
    case TOKEN_LABEL: return parse_label(parser);
    case TOKEN_OPEN_BANANA: return parse_form(parser);
    case TOKEN_STATIC: parser_unsupported(token->span, "`static`", "StaticPointers");
    case TOKEN_OPEN: return at_bracketed_operator(parser) ? parse_named(parser) : parse_bracketed(parser);
    case TOKEN_OPEN_BRACKET: return parse_list(parser);
    default: parser_fail(parser, "a pattern");
    }
}

// atom ::= name | name@atom | literal | _ | ~atom | !atom | (...) | [...] | record | atom.field | #label
Term *parse_atom(Parser *parser) {
    int depth = parser->depth;
    bool is_bracket = parser_peek(parser) == TOKEN_OPEN || parser_peek(parser) == TOKEN_OPEN_BRACKET;
    if (!is_bracket) parser_descend(parser); // What is in brackets counts its own level.
    Term *term = parse_plain_atom(parser);
    for (; parser_peek(parser) == TOKEN_OPEN_BRACE || parser_at_selection(parser); parser_descend(parser))
        term = parser_at_selection(parser) ? parse_selection(parser, term) : parse_record(parser, term);
    parser->depth = depth;
    return term;
}

Term *parser_binding_pattern(const Parser *parser, Term *pattern) {
    if (!parser_has(parser, EXTENSION_STRICT)) return pattern;
    return pattern->kind == TERM_LAZY ? pattern->head
                                      : NEW(Term, TERM_BANG, .is_plain = true, .span = pattern->span, .head = pattern);
}
