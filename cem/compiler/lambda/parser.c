// parser.c: the grammar of .lam files. Each name gets a binder of its own, which scope.c then replaces.
#include "compiler/lambda/lambda.h"
#include "compiler/lambda/lexer.h"
#include "compiler/lambda/scope.h"
#include "support/diagnostic.h"
#include "support/table.h"

typedef struct {
    const Lexeme *next;
    int depth;
} Parser;

static Term *parse_term(Parser *parser);

static bool accept(Parser *parser, LexemeKind kind) {
    if (parser->next->kind != kind) return false;
    parser->next++;
    return true;
}

static const char *describe(const Lexeme *lexeme) {
    return lexeme->kind == LEXEME_END ? "the end of the file" : arena_format("`%s`", lexeme_text(lexeme));
}

static _Noreturn void refuse(const Parser *parser, const char *expected, const char *hint) {
    error_at(parser->next->span, "expected %s, found %s\n%s", expected, describe(parser->next), hint);
}

static Term *at(const Lexeme *first, Term *term) {
    term->span = first->span;
    return term;
}

static Binder *parse_binder(Parser *parser, const char *expected) {
    if (parser->next->kind != LEXEME_NAME) refuse(parser, expected, "");
    return term_binder(lexeme_text(parser->next++));
}

// abstraction ::= ('\' | 'λ') (name+ '.' | name) term
static Term *parse_abstraction(Parser *parser) {
    const Lexeme *first = parser->next++, *after_names = parser->next;
    while (after_names->kind == LEXEME_NAME) after_names++;
    Binders parameters = {0};
    do {
        vec_push(&parameters, parse_binder(parser, "the name of a parameter"));
    } while (after_names->kind == LEXEME_DOT && !accept(parser, LEXEME_DOT));

    Term *term = parse_term(parser);
    while (parameters.count) term = at(first, term_abstraction(parameters.items[--parameters.count], term));
    return term;
}

// definition ::= name '=' term
static Definition parse_definition(Parser *parser) {
    Binder *binder = parse_binder(parser, "a name to define");
    if (!accept(parser, LEXEME_EQUALS))
        refuse(parser, arena_format("`=` after `%s`", binder->name),
               "a function is defined as `f = \\x. body`, and the definitions end with `in`");
    return (Definition){binder, parse_term(parser)};
}

static void refuse_repeated_name(Table *names, const Lexeme *name) {
    if (table_get(names, lexeme_text(name)))
        error_at(name->span, "`%s` is defined twice in one letrec", lexeme_text(name));
    table_put(names, lexeme_text(name), names);
}

// let ::= ('let' | 'letrec') (definition (';' definition)* ';'?)? 'in' term
static Term *parse_let(Parser *parser) {
    const Lexeme *first = parser->next++;
    Definitions definitions = {0};
    Table names = {0};
    while (parser->next->kind != LEXEME_IN && parser->next->kind != LEXEME_END) {
        if (first->kind == LEXEME_LETREC) refuse_repeated_name(&names, parser->next);
        vec_push(&definitions, parse_definition(parser));
        if (!accept(parser, LEXEME_SEMICOLON)) break;
    }
    if (parser->next->kind == LEXEME_END) error_at(first->span, "this `%s` has no `in`", lexeme_text(first));
    if (!accept(parser, LEXEME_IN))
        refuse(parser, "`;` or `in`",
               parser->next->kind == LEXEME_EQUALS ? "is a `;` missing before this definition?" : "");

    Term *term = parse_term(parser);
    if (first->kind == LEXEME_LETREC && definitions.count) return at(first, term_letrec(definitions, term));
    for (int i = definitions.count - 1; i >= 0; i--)
        term = at(first, term_let(definitions.items[i].binder, definitions.items[i].value, term));
    return term;
}

// brackets ::= '(' term ')'
static Term *parse_brackets(Parser *parser) {
    const Lexeme *open = parser->next++;
    if (parser->next->kind != LEXEME_END) {
        Term *term = parse_term(parser);
        if (accept(parser, LEXEME_CLOSE)) return term;
    }
    LexemeKind found = parser->next->kind;
    if (found == LEXEME_DOT || found == LEXEME_EQUALS) refuse(parser, "`)`", "");
    error_at(open->span, "this `(` is never closed\nexpected `)` before %s on line %d", describe(parser->next),
             span_position(parser->next->span).line);
}

// atom ::= name | brackets | abstraction | let
// Returns NULL if none starts here.
static Term *parse_atom(Parser *parser) {
    const Lexeme *first = parser->next;
    switch (first->kind) {
    case LEXEME_NAME: return at(first, term_variable(term_binder(lexeme_text(parser->next++))));
    case LEXEME_OPEN: return parse_brackets(parser);
    case LEXEME_LAMBDA: return parse_abstraction(parser);
    case LEXEME_LET:
    case LEXEME_LETREC: return parse_let(parser);
    default: return NULL;
    }
}

// application ::= atom+
static Term *parse_application(Parser *parser) {
    const Lexeme *first = parser->next;
    Term *term = parse_atom(parser);
    bool minus = first->kind == LEXEME_OPERATOR && first->op == OPERATOR_SUBTRACT;
    if (!term) refuse(parser, "a term", minus ? "a negative number is written `(0 - 1)`" : "");
    for (Term *argument; (argument = parse_atom(parser));) term = at(first, term_application(term, argument));
    return term;
}

// operation ::= application (operator application)*
// Takes only the operators of `level` or tighter, each to the left.
static Term *parse_operation(Parser *parser, Level level) {
    Term *term = parse_application(parser);
    while (parser->next->kind == LEXEME_OPERATOR && operators[parser->next->op].level >= level) {
        const Lexeme *symbol = parser->next++;
        term = at(symbol, term_operation(symbol->op, term, parse_operation(parser, operators[symbol->op].level + 1)));
    }
    return term;
}

static Term *parse_term(Parser *parser) {
    term_check_depth(parser->depth++, parser->next->span);
    Term *term = parse_operation(parser, LEVEL_COMPARISON);
    parser->depth--;
    return term;
}

// file ::= term
Term *lambda_parse(const Source *source) {
    Parser parser = {.next = lambda_lex(source)};
    Term *term = parse_term(&parser);
    LexemeKind found = parser.next->kind;
    if (found == LEXEME_CLOSE) error_at(parser.next->span, "this `)` closes nothing");
    if (found != LEXEME_END)
        refuse(&parser, "the end of the file",
               found == LEXEME_DOT ? "" : "a file is one term; definitions go in `let a = ...; b = ... in body`");
    scope_resolve(term);
    return term;
}
