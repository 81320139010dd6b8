// parse_type.c: types, contexts and kinds.
#include "compiler/haskell/syntax/parse_declaration.h"

// component ::= type [:: kind]
static TypeExpr *parse_component(Parser *parser) {
    const Token *first = parser->token;
    TypeExpr *type = parse_type(parser);
    if (!parser_accept(parser, TOKEN_HAS_TYPE)) return type;
    TypeExpr *kind = parse_type(parser);
    parser_require(parser, EXTENSION_KIND_SIGNATURES, parser_span(parser, first), "a kind signature");
    return NEW(TypeExpr, WRITTEN_KINDED, parser_span(parser, first), .kinded = {type, kind});
}

// () | (->) | (,...) | (component) | (component, ...)
static TypeExpr *parse_bracketed_type(Parser *parser) {
    const Token *open = parser->token;
    Name special = parse_tuple_constructor(parser);
    if (special) return written_constructor(special, parser_span(parser, open));
    parser_take(parser);
    TypeExprs components = {0};
    if (parser_accept(parser, TOKEN_ARROW))
        vec_push(&components, written_constructor("->", open->span));
    else
        do vec_push(&components, parse_component(parser));
        while (parser_accept(parser, TOKEN_COMMA));
    parser_expect_partner(parser, TOKEN_CLOSE, open);
    parser_limit_tuple(components.count, parser_span(parser, open));
    if (components.count == 1) return components.items[0];
    TypeExpr *tuple = written_constructor(name_of_tuple(components.count), parser_span(parser, open));
    vec_each (component, components) tuple = written_apply(tuple, *component);
    return tuple;
}

// [] | [type]
static TypeExpr *parse_list_type(Parser *parser) {
    const Token *open = parser_take(parser);
    TypeExpr *element = parser_peek(parser) == TOKEN_CLOSE_BRACKET ? NULL : parse_type(parser);
    parser_expect_partner(parser, TOKEN_CLOSE_BRACKET, open);
    TypeExpr *list = written_constructor("[]", parser_span(parser, open));
    return element ? written_apply(list, element) : list;
}

bool parser_at_type_argument(const Parser *parser) {
    const Token *at = parser->token;
    return parser_peek(parser) == TOKEN_AT && at[-1].span.end != at->span.start && at->span.end == at[1].span.start;
}

bool parser_at_atomic_type(const Parser *parser) {
    TokenKind kind = parser_peek(parser);
    return kind == TOKEN_VARIABLE || kind == TOKEN_CONSTRUCTOR || kind == TOKEN_OPEN || kind == TOKEN_OPEN_BRACKET;
}

// atomic type ::= variable | Constructor | * | (...) | [...]
TypeExpr *parse_atomic_type(Parser *parser) {
    const Token *token = parser->token;
    if (parser_accept_word(parser, "*")) return written_constructor("*", token->span);
    if (!parser_at_atomic_type(parser)) parser_fail(parser, "a type");
    if (token->kind == TOKEN_OPEN) return parse_bracketed_type(parser);
    if (token->kind == TOKEN_OPEN_BRACKET) return parse_list_type(parser);
    if (token->kind == TOKEN_VARIABLE && token->qualifier) parser_fail(parser, "a type");
    parser_take(parser);
    return NEW(TypeExpr, token->kind == TOKEN_VARIABLE ? WRITTEN_VARIABLE : WRITTEN_CONSTRUCTOR, token->span,
               .qualifier = token->qualifier, .name = token->name);
}

// applied type ::= atomic type {atomic type}
TypeExpr *parse_applied_type(Parser *parser) {
    int depth = parser->depth;
    TypeExpr *type = parse_atomic_type(parser);
    while (parser_at_atomic_type(parser)) {
        parser_descend(parser);
        type = written_apply(type, parse_atomic_type(parser));
    }
    parser->depth = depth;
    return type;
}

TypeVariable *variable_from_type(const TypeExpr *type) {
    TypeExpr *annotation = type->kind == WRITTEN_KINDED ? type->kinded.kind : NULL;
    if (annotation) type = type->kinded.type;
    if (type->kind != WRITTEN_VARIABLE) error_at(type->span, "expected a type variable, which starts in lower case");
    return NEW(TypeVariable, type->name, type->span, .annotation = annotation);
}

// After `forall`: {variable | (variable :: kind)} .
TypeVariables parse_forall(Parser *parser) {
    TypeVariables variables = {0};
    while (parser_at_atomic_type(parser)) vec_push(&variables, variable_from_type(parse_atomic_type(parser)));
    if (!parser_accept_word(parser, ".")) parser_fail(parser, "`.` after the variables of `forall`");
    return variables;
}

// A context looks like a type until `=>` comes.
TypeExprs context_from_type(TypeExpr *type) {
    TypeExprs components = {0}, context = {0};
    const TypeExpr *head = written_spine(type, &components);
    if (head->kind != WRITTEN_CONSTRUCTOR || head->name[0] != '(') return VEC_OF(TypeExprs, TypeExpr *, type);
    vec_each (component, components) {
        TypeExprs inner = context_from_type(*component);
        vec_each (constraint, inner) vec_push(&context, *constraint);
    }
    return context;
}

static TypeExpr *parse_quantified_type(Parser *parser, const Token *keyword) {
    if (!parser_has(parser, EXTENSION_EXPLICIT_FORALL))
        parser_require(parser, parser->depth > 1 ? EXTENSION_RANK_N_TYPES : EXTENSION_SCOPED_TYPE_VARIABLES,
                       keyword->span, "`forall`");
    TypeVariables variables = parse_forall(parser);
    TypeExpr *type = parse_type(parser);
    if (type->kind != WRITTEN_FORALL || type->forall.has_keyword)
        type = NEW(TypeExpr, WRITTEN_FORALL, .forall = {.body = type});
    type->span = parser_span(parser, keyword);
    type->forall.variables = variables;
    type->forall.has_keyword = true;
    return type;
}

static TypeExpr *parse_unquantified_type(Parser *parser) {
    const Token *first = parser->token;
    TypeExpr *type = parse_applied_type(parser);
    if (parser_at_word(parser, "~")) parser_unsupported(parser->token->span, "an equality of types", "TypeFamilies");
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

// type ::= forall variables . type | context => type | applied type [-> type]
TypeExpr *parse_type(Parser *parser) {
    parser_descend(parser);
    const Token *first = parser->token;
    TypeExpr *type =
        parser_accept_word(parser, "forall") ? parse_quantified_type(parser, first) : parse_unquantified_type(parser);
    parser->depth--;
    return type;
}
