// parse_type.c: types, contexts and kinds.
#include "compiler/haskell/syntax/parse_declaration.h"

#include <gmp.h>

// kinded type ::= type [:: kind]
TypeExpr *parse_kinded_type(Parser *parser) {
    const Token *first = parser->token;
    TypeExpr *type = parse_type(parser);
    if (!parser_accept(parser, TOKEN_HAS_TYPE)) return type;
    TypeExpr *kind = parse_type(parser);
    parser_require(parser, EXTENSION_KIND_SIGNATURES, parser_span(parser, first), "a kind signature");
    return NEW(TypeExpr, WRITTEN_KINDED, parser_span(parser, first), .kinded = {type, kind});
}

static TypeExprs parse_components(Parser *parser) {
    TypeExprs components = {0};
    do {
        vec_push(&components, parse_kinded_type(parser));
        parser_limit_sequence(parser, components.count);
    } while (parser_accept(parser, TOKEN_COMMA));
    return components;
}

static TypeExpr *named_type(Identifier name, bool is_promoted) {
    bool is_variable = !name_is_constructor(name.name) && !name_is_operator(name.name);
    return NEW(TypeExpr, is_variable ? WRITTEN_VARIABLE : WRITTEN_CONSTRUCTOR, name.span, .qualifier = name.qualifier,
               .name = name.name, .is_promoted = is_promoted);
}

static TypeExpr *special_type(const char *name, Span span, bool is_promoted) {
    return named_type((Identifier){NULL, intern(name), span}, is_promoted);
}

static bool at_star(const Parser *parser) {
    return parser_at_word(parser, "*") && parser_has(parser, EXTENSION_STAR_IS_TYPE);
}

// () | (->) | (,...) | (operator) | (kinded type, ...)
static TypeExpr *parse_bracketed_type(Parser *parser, bool is_promoted) {
    const Token *open = parser->token;
    Name special = parse_tuple_constructor(parser);
    if (special) {
        TypeExpr *constructor = special_type(special, parser_span(parser, open), is_promoted);
        constructor->is_bracket = !is_promoted && !name_tuple_size(special);
        return constructor;
    }
    parser_take(parser);
    TypeExprs components = {0};
    if (parser_accept(parser, TOKEN_ARROW))
        vec_push(&components, written_constructor("->", open->span));
    else if (parser_peek(parser) == TOKEN_OPERATOR && !at_star(parser) && parser->token[1].kind == TOKEN_CLOSE)
        vec_push(&components, named_type(token_identifier(parser_take(parser)), is_promoted));
    else
        components = parse_components(parser);
    parser_expect_partner(parser, TOKEN_CLOSE, open);
    parser_limit_tuple(components.count, parser_span(parser, open));
    if (components.count == 1) return components.items[0];
    TypeExpr *tuple = special_type(name_of_tuple(components.count), parser_span(parser, open), is_promoted);
    tuple->is_bracket = !is_promoted;
    vec_each (component, components) tuple = written_apply(tuple, *component);
    return tuple;
}

// [] | [type] | [type, type, ...], of which the last is promoted even with no tick.
static TypeExpr *parse_list_type(Parser *parser, bool is_promoted) {
    const Token *open = parser_take(parser);
    TypeExprs elements = parser_peek(parser) == TOKEN_CLOSE_BRACKET ? (TypeExprs){0} : parse_components(parser);
    parser_expect_partner(parser, TOKEN_CLOSE_BRACKET, open);
    Span span = parser_span(parser, open);
    if (elements.count > 1) parser_require(parser, EXTENSION_DATA_KINDS, span, "a list of types");
    TypeExpr *list = special_type("[]", span, is_promoted || elements.count > 1);
    if (!list->is_promoted) return elements.count ? written_apply(list, elements.items[0]) : list;
    for (int i = elements.count - 1; i >= 0; i--)
        list = written_apply(written_apply(special_type(":", span, true), elements.items[i]), list);
    return list;
}

// A name cannot hold the byte 0, so that character takes two bytes, which the library decodes like any others.
static const char *without_nul(const Literal *string) {
    Buffer text = {0};
    for (size_t i = 0; i < string->length; i++) {
        if (string->text[i])
            buffer_put(&text, string->text[i]);
        else
            buffer_puts(&text, "\xC0\x80");
    }
    return buffer_text(&text);
}

static TypeExpr *parse_literal_type(Parser *parser) {
    const Literal *literal = parser->token->literal;
    if (literal->kind != LITERAL_STRING && (literal->kind != LITERAL_INTEGER || literal->negative))
        parser_fail(parser, "a type");
    Span span = parser_take(parser)->span;
    parser_require(parser, EXTENSION_DATA_KINDS, span, "a literal in a type");
    if (literal->kind == LITERAL_STRING) return written_symbol(without_nul(literal), span);
    mpz_t number;
    mpz_init_set_str(number, literal->text, literal->base);
    Name digits = intern(mpz_get_str(arena_alloc(mpz_sizeinbase(number, 10) + 2), 10, number));
    mpz_clear(number);
    return NEW(TypeExpr, WRITTEN_NUMBER, span, .name = digits);
}

bool parser_at_type_argument(const Parser *parser) {
    const Token *at = parser->token;
    return parser_peek(parser) == TOKEN_AT && at[-1].span.end != at->span.start && at->span.end == at[1].span.start;
}

static bool at_ticked_operator(const Parser *parser) {
    return parser_peek(parser) == TOKEN_TICK &&
           (parser->token[1].kind == TOKEN_OPERATOR || parser->token[1].kind == TOKEN_BACKQUOTE);
}

bool parser_at_atomic_type(const Parser *parser) {
    switch (parser_peek(parser)) {
    case TOKEN_VARIABLE:
    case TOKEN_CONSTRUCTOR:
    case TOKEN_OPEN:
    case TOKEN_OPEN_BRACKET:
    case TOKEN_LITERAL:
    case TOKEN_UNDERSCORE: return true;
    case TOKEN_TICK: return !at_ticked_operator(parser);
    default: return at_star(parser);
    }
}

// atomic type ::= variable | ['] (Constructor | (...) | [...]) | * | _ | literal
TypeExpr *parse_atomic_type(Parser *parser) {
    if (parser_peek(parser) == TOKEN_BANG)
        error_at(parser->token->span, "`!` can mark only a whole field of a constructor as strict");
    if (!parser_at_atomic_type(parser) || parser_at_word(parser, "forall")) parser_fail(parser, "a type");
    if (at_star(parser)) return written_standard("Type", parser_take(parser)->span);
    bool is_promoted = parser_accept(parser, TOKEN_TICK);
    switch (parser_peek(parser)) {
    case TOKEN_OPEN: return parse_bracketed_type(parser, is_promoted);
    case TOKEN_OPEN_BRACKET: return parse_list_type(parser, is_promoted);
    case TOKEN_LITERAL: return parse_literal_type(parser);
    case TOKEN_UNDERSCORE: return NEW(TypeExpr, WRITTEN_WILDCARD, parser_take(parser)->span, .name = intern("_"));
    case TOKEN_CONSTRUCTOR: return named_type(token_identifier(parser_take(parser)), is_promoted);
    default:
        if (is_promoted || parser->token->qualifier || name_is_implicit(parser->token->name))
            parser_fail(parser, "a type");
        return named_type(token_identifier(parser_take(parser)), false);
    }
}

// applied type ::= atomic type {[@] atomic type}
static TypeExpr *parse_applied_type(Parser *parser) {
    int depth = parser->depth;
    TypeExpr *type = parse_atomic_type(parser);
    for (bool is_kind; (is_kind = parser_at_type_argument(parser)) || parser_at_atomic_type(parser);) {
        if (is_kind)
            parser_require(parser, EXTENSION_TYPE_APPLICATIONS, parser_take(parser)->span, "`@` before a kind");
        parser_descend(parser);
        type = written_apply(type, parse_atomic_type(parser));
        if (is_kind) type->kind = WRITTEN_KIND_APPLY;
    }
    parser->depth = depth;
    return type;
}

static bool at_type_operator(const Parser *parser) {
    if (parser_has(parser, EXTENSION_LINEAR_TYPES) && (parser_at_word(parser, "%") || parser_at_word(parser, "⊸")))
        parser_unsupported(parser->token->span, "a linear arrow", "LinearTypes");
    return at_ticked_operator(parser) || (parser_at_operator(parser) && !parser_at_word(parser, "."));
}

// operator type ::= applied type {['] operator applied type}
TypeExpr *parse_operator_type(Parser *parser) {
    const Token *first = parser->token;
    TypeExpr *operand = parse_applied_type(parser);
    if (!at_type_operator(parser)) return operand;
    TypeExprs items = VEC_OF(TypeExprs, TypeExpr *, operand);
    int depth = parser->depth;
    while (at_type_operator(parser)) {
        bool is_promoted = parser_accept(parser, TOKEN_TICK);
        Identifier name = parse_operator(parser);
        bool is_equality = name.name == intern("~") &&
                           (parser_has(parser, EXTENSION_GADTS) || parser_has(parser, EXTENSION_TYPE_FAMILIES));
        if (!is_equality) parser_require(parser, EXTENSION_TYPE_OPERATORS, name.span, "an operator in a type");
        parser_descend(parser);
        vec_push(&items, named_type(name, is_promoted));
        vec_push(&items, parse_applied_type(parser));
    }
    parser->depth = depth;
    return NEW(TypeExpr, WRITTEN_OPERATORS, parser_span(parser, first), .items = items);
}

// Binders and contexts

TypeVariable *variable_from_type(const TypeExpr *type) {
    TypeExpr *annotation = type->kind == WRITTEN_KINDED ? type->kinded.kind : NULL;
    if (annotation) type = type->kinded.type;
    if (type->kind != WRITTEN_VARIABLE) error_at(type->span, "expected a type variable, which starts in lower case");
    return NEW(TypeVariable, type->name, type->span, .annotation = annotation);
}

// binders ::= {variable | (variable :: kind) | {variable [:: kind]}}
static TypeVariables parse_binders(Parser *parser) {
    TypeVariables variables = {0};
    for (;;) {
        if (parser_peek(parser) == TOKEN_OPEN_BRACE) {
            BlockReader braces = braces_open(parser);
            vec_push(&variables, variable_from_type(parse_kinded_type(parser)));
            variables.items[variables.count - 1]->is_inferred = true;
            braces_close(parser, &braces);
        } else if (parser_at_atomic_type(parser)) {
            vec_push(&variables, variable_from_type(parse_atomic_type(parser)));
        } else {
            return variables;
        }
    }
}

static void expect_dot(Parser *parser) {
    if (!parser_accept_word(parser, ".")) parser_fail(parser, "`.` after the variables of `forall`");
}

TypeVariables parse_forall(Parser *parser) {
    TypeVariables variables = parse_binders(parser);
    expect_dot(parser);
    return variables;
}

// A context looks like a type until `=>` comes.
TypeExprs context_from_type(TypeExpr *type) {
    TypeExprs components = {0}, context = {0};
    const TypeExpr *head = written_spine(type, &components);
    if (head->kind != WRITTEN_CONSTRUCTOR || !head->is_bracket || components.count != name_tuple_size(head->name))
        return VEC_OF(TypeExprs, TypeExpr *, type);
    vec_each (component, components) {
        TypeExprs inner = context_from_type(*component);
        vec_each (constraint, inner) vec_push(&context, *constraint);
    }
    return context;
}

static bool at_context(const Parser *parser) {
    Parser ahead = *parser;
    for (int depth = 0;; ahead.token++) {
        TokenKind kind = parser_peek(&ahead);
        depth +=
            (kind == TOKEN_OPEN || kind == TOKEN_OPEN_BRACKET) - (kind == TOKEN_CLOSE || kind == TOKEN_CLOSE_BRACKET);
        if (kind == TOKEN_END || kind == TOKEN_NEXT_ITEM || kind == TOKEN_BLOCK_END || depth < 0) return false;
        if (depth) continue;
        if (kind == TOKEN_IMPLIES) return true;
        if (kind >= TOKEN_CASE && kind != TOKEN_CLOSE && kind != TOKEN_CLOSE_BRACKET && kind != TOKEN_BACKQUOTE &&
            kind != TOKEN_AT && kind != TOKEN_UNDERSCORE)
            return false;
    }
}

TypeExprs parse_context(Parser *parser) {
    if (!at_context(parser)) return (TypeExprs){0};
    TypeExprs context = context_from_type(parse_operator_type(parser));
    parser_expect(parser, TOKEN_IMPLIES);
    return context;
}

// Whole types

static TypeExpr *parse_quantified_type(Parser *parser, const Token *keyword) {
    if (!parser_has(parser, EXTENSION_EXPLICIT_FORALL))
        parser_require(parser, parser->depth > 1 ? EXTENSION_RANK_N_TYPES : EXTENSION_SCOPED_TYPE_VARIABLES,
                       keyword->span, "`forall`");
    TypeVariables variables = parse_binders(parser);
    bool is_visible = parser_accept(parser, TOKEN_ARROW);
    if (!is_visible) expect_dot(parser);
    TypeExpr *type = parse_type(parser);
    if (type->kind != WRITTEN_FORALL || type->forall.has_keyword)
        type = NEW(TypeExpr, WRITTEN_FORALL, .forall = {.body = type});
    type->span = parser_span(parser, keyword);
    type->forall.variables = variables;
    type->forall.has_keyword = true;
    type->forall.is_visible = is_visible;
    return type;
}

// `?x :: t` is the constraint `IP "x" t`.
static TypeExpr *parse_implicit_parameter(Parser *parser) {
    const Token *name = parser_take(parser);
    parser_expect(parser, TOKEN_HAS_TYPE);
    TypeExpr *class = written_apply(written_standard("IP", name->span), written_symbol(name->name + 1, name->span));
    return written_apply(class, parse_type(parser));
}

static TypeExpr *parse_unquantified_type(Parser *parser) {
    const Token *first = parser->token;
    if (parser_peek(parser) == TOKEN_VARIABLE && name_is_implicit(first->name)) return parse_implicit_parameter(parser);
    TypeExpr *type = parse_operator_type(parser);
    if (parser_accept(parser, TOKEN_ARROW))
        return written_apply(written_apply(written_constructor("->", type->span), type), parse_type(parser));
    if (!parser_accept(parser, TOKEN_IMPLIES)) return type;
    TypeExprs context = context_from_type(type);
    TypeExpr *body = parse_type(parser);
    if (body->kind == WRITTEN_FORALL && !body->forall.has_keyword) { // A a => B b => t
        vec_each (constraint, body->forall.context) vec_push(&context, *constraint);
        body = body->forall.body;
    }
    return NEW(TypeExpr, WRITTEN_FORALL, parser_span(parser, first), .forall = {.context = context, .body = body});
}

// type ::= forall binders (. | ->) type | context => type | ?name :: type | operator type [-> type]
TypeExpr *parse_type(Parser *parser) {
    parser_descend(parser);
    const Token *first = parser->token;
    TypeExpr *type =
        parser_accept_word(parser, "forall") ? parse_quantified_type(parser, first) : parse_unquantified_type(parser);
    parser->depth--;
    return type;
}
