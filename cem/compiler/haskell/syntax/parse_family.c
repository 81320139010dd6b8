// parse_family.c: declarations of type and data families, and their equations.
#include "compiler/haskell/syntax/parse_declaration.h"

#include <string.h>

// [forall variables .] [context =>] type
Equation *parse_equation_head(Parser *parser, TypeExprs *context) {
    Equation *equation = NEW(Equation, .has_forall = parser_at_word(parser, "forall"));
    if (equation->has_forall) {
        parser_require(parser, EXTENSION_EXPLICIT_FORALL, parser_take(parser)->span, "`forall`");
        equation->variables = parse_forall(parser);
    }
    if (context) *context = parse_context(parser);
    equation->left = parse_operator_type(parser);
    equation->span = equation->left->span;
    return equation;
}

// equation ::= head = type
static Equation *parse_equation(Parser *parser) {
    Equation *equation = parse_equation_head(parser, NULL);
    parser_expect(parser, TOKEN_EQUALS);
    equation->right = parse_kinded_type(parser);
    return equation;
}

// type [instance] equation
Equation *parse_type_instance(Parser *parser) {
    parser_require(parser, EXTENSION_TYPE_FAMILIES, parser_take(parser)->span, "an instance of a type family");
    parser_accept(parser, TOKEN_INSTANCE);
    return parse_equation(parser);
}

// After `=`: variable [| variable -> variable ...]
static void parse_injectivity(Parser *parser, TypeDeclaration *family) {
    family->result = variable_from_type(parse_atomic_type(parser));
    parser_require(parser, EXTENSION_TYPE_FAMILY_DEPENDENCIES, family->result->span, "a name for a family's result");
    family->result_kind = family->result->annotation;
    if (!parser_accept(parser, TOKEN_BAR)) return;
    if (!parser_accept_word(parser, family->result->name))
        parser_fail(parser, arena_format("`%s`, the name of the result", family->result->name));
    parser_expect(parser, TOKEN_ARROW);
    do vec_push(&family->determined, token_identifier(parser_expect(parser, TOKEN_VARIABLE)));
    while (parser_peek(parser) == TOKEN_VARIABLE);
}

// (type | data) family head [:: kind | = injectivity] [where { equation; ... }]
// In a class `family` may be left out, and there is no `where`. A boot file may have `..` for the equations.
TypeDeclaration *parse_family(Parser *parser, bool is_associated) {
    const Token *keyword = parser_take(parser);
    parser_require(parser, EXTENSION_TYPE_FAMILIES, keyword->span, "a type family");
    parser_accept_word(parser, "family");
    TypeDeclaration *family =
        NEW(TypeDeclaration, .kind = keyword->kind == TOKEN_TYPE ? DECLARES_FAMILY : DECLARES_DATA_FAMILY);
    parse_declared_head(parser, family, parse_operator_type(parser));
    if (parser_accept(parser, TOKEN_HAS_TYPE))
        family->result_kind = parse_type(parser);
    else if (family->kind == DECLARES_FAMILY && parser_accept(parser, TOKEN_EQUALS))
        parse_injectivity(parser, family);
    family->is_closed = family->kind == DECLARES_FAMILY && !is_associated && parser_accept(parser, TOKEN_WHERE);
    if (!family->is_closed) return family;
    for (BlockReader block = block_open(parser); block_next(parser, &block);) {
        Span span = parser->token->span;
        if (!parser_accept(parser, TOKEN_DOTS))
            vec_push(&family->equations, parse_equation(parser));
        else if (!strstr(span.source->path, "hs-boot"))
            error_at(span, "only an .hs-boot file can leave out the equations of a closed family");
    }
    return family;
}
