// parse_record.c: records in braces, and fields after a dot.
#include "compiler/haskell/syntax/parser.h"

// field ::= label [= expression]
static FieldBinding parse_field_binding(Parser *parser) {
    Identifier label = parse_name(parser);
    if (parser_peek(parser) == TOKEN_FIELD)
        parser_unsupported(parser->token->span, "an update of a field within a field", "OverloadedRecordUpdate");
    if (parser_accept(parser, TOKEN_EQUALS)) return (FieldBinding){label, parse_element(parser)};
    parser_require(parser, EXTENSION_FIELD_PUNS, label.span, "a field with no `=`");
    return (FieldBinding){label, term_named((Identifier){NULL, label.name, label.span})};
}

// record ::= atom { field, ... [, ..] }
Term *parse_record(Parser *parser, Term *head) {
    parser_require(parser, EXTENSION_TRADITIONAL_RECORD_SYNTAX, parser->token->span, "a record in braces");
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

bool parser_at_selection(const Parser *parser) {
    return parser_peek(parser) == TOKEN_FIELD && tokens_touch(parser->token - 1);
}

// record.field   is   getField @"field" record
Term *parse_selection(Parser *parser, Term *record) {
    const Token *field = parser_take(parser);
    Term *selector = term_at_symbol(term_rebindable("GHC.Records", "getField", field->span), field->name, field->span);
    vec_push(&selector->items, record);
    selector->span = span_join(record->span, field->span);
    return selector;
}

// After `(`: .field.field )   is   \record -> record.field.field
Term *parse_projection(Parser *parser, const Token *open) {
    Identifier record = {NULL, intern(" record"), open->span};
    Term *body = parse_selection(parser, term_named(record));
    int depth = parser->depth;
    for (; parser_at_selection(parser); parser_descend(parser)) body = parse_selection(parser, body);
    parser->depth = depth;
    parser_expect_partner(parser, TOKEN_CLOSE, open);
    Term *term = NEW(Term, TERM_LAMBDA, .span = parser_span(parser, open), .match = {.what = "a selector"});
    vec_push(&term->match.clauses, clause_of(TERMS(term_named(record)), body, term->span));
    return term;
}
