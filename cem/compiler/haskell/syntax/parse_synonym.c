// parse_synonym.c: pattern synonyms and their signatures.
#include "compiler/haskell/syntax/parse_declaration.h"

// The first of `=`, `|`, `<-` and `::` that stands outside brackets in the rest of the declaration.
static TokenKind first_separator(const Parser *parser) {
    Parser ahead = *parser;
    for (int depth = 0;; ahead.token++) {
        TokenKind kind = parser_peek(&ahead);
        depth +=
            (kind == TOKEN_OPEN || kind == TOKEN_OPEN_BRACKET) - (kind == TOKEN_CLOSE || kind == TOKEN_CLOSE_BRACKET);
        if (kind == TOKEN_END || kind == TOKEN_NEXT_ITEM || kind == TOKEN_BLOCK_END) return TOKEN_END;
        if (!depth && (kind == TOKEN_EQUALS || kind == TOKEN_BAR || kind == TOKEN_FROM || kind == TOKEN_HAS_TYPE))
            return kind;
    }
}

// With no extension `pattern` is a name, and `pattern K x = ...` defines a function. No other form can mean that.
bool parser_at_synonym(const Parser *parser) {
    if (!parser_at_word(parser, "pattern")) return false;
    if (parser_has(parser, EXTENSION_PATTERN_SYNONYMS)) return true;
    TokenKind separator = first_separator(parser), next = parser->token[1].kind;
    if (separator == TOKEN_FROM || (separator == TOKEN_HAS_TYPE && (next == TOKEN_CONSTRUCTOR || next == TOKEN_OPEN)))
        parser_require(parser, EXTENSION_PATTERN_SYNONYMS, parser->token->span, "a pattern synonym");
    return false;
}

static Identifier unqualified(Identifier name) {
    if (name.qualifier) error_at(name.span, "a name that is being declared cannot be qualified: write `%s`", name.name);
    return name;
}

static Identifier synonym_name(Identifier name) {
    if (!name_is_constructor(name.name))
        error_at(name.span, "the name of a pattern synonym starts with a capital letter, or as an operator with `:`");
    if (name.name == intern(":")) error_at(name.span, "`:` is the constructor of lists, and cannot be declared again");
    return unqualified(name);
}

// Signatures

// [forall binders .] [context =>]
// Says whether there was either. An empty context counts, which is why parse_type cannot be left to read these.
static bool parse_quantifier(Parser *parser, TypeExpr *type) {
    const Token *first = parser->token;
    if (parser_accept_word(parser, "forall")) {
        if (!parser_has(parser, EXTENSION_EXPLICIT_FORALL))
            parser_require(parser, EXTENSION_SCOPED_TYPE_VARIABLES, first->span, "`forall`");
        type->forall.has_keyword = true;
        type->forall.variables = parse_forall(parser);
    }
    if (!parser_at_word(parser, "forall")) type->forall.context = parse_context(parser);
    return parser->token != first;
}

// Brackets around a quantified type change nothing. So it takes the place of a quantifier that is still free.
static TypeExpr *take_bracketed(TypeExpr *free, TypeExpr *body) {
    if (body->kind != WRITTEN_FORALL || body->forall.is_visible) return body;
    *free = *body;
    return body->forall.body;
}

// signature ::= pattern Name, ... :: quantifier quantifier type
static void parse_signature(Parser *parser, TopLevel *top) {
    Identifiers names = {0};
    do vec_push(&names, synonym_name(parse_name(parser)));
    while (parser_accept(parser, TOKEN_COMMA));
    parser_expect(parser, TOKEN_HAS_TYPE);
    const Token *first = parser->token;
    TypeExpr *required = NEW(TypeExpr, .kind = WRITTEN_FORALL), *provided = NEW(TypeExpr, .kind = WRITTEN_FORALL);
    bool has_required = parse_quantifier(parser, required), has_context = parser->token[-1].kind == TOKEN_IMPLIES;
    bool has_provided = parse_quantifier(parser, provided);
    TypeExpr *body = parse_type(parser);
    if (!has_required) body = take_bracketed(required, body);
    if (has_required && !has_context && !has_provided && body->kind == WRITTEN_FORALL && !body->forall.has_keyword) {
        required->forall.context = body->forall.context;
        body = body->forall.body;
    }
    provided->forall.body = has_provided ? body : take_bracketed(provided, body);
    required->forall.body = provided;
    required->span = provided->span = parser_span(parser, first);
    vec_each (name, names) vec_push(&top->synonym_signatures, (Remark){REMARK_SIGNATURE, *name, .type = required});
}

// Definitions

static void parse_parameter(Parser *parser, PatternSynonym *synonym) {
    if (parser_peek(parser) != TOKEN_VARIABLE && !(synonym->variant.is_record && parser_peek(parser) == TOKEN_OPEN))
        parser_fail(parser, "a variable, for a pattern synonym can have no other parameter");
    Identifier name = unqualified(parse_name(parser));
    if (name_is_constructor(name.name) || name_is_implicit(name.name))
        error_at(name.span, "expected a variable, for a pattern synonym can have no other parameter");
    vec_push(&synonym->parameters, name);
    vec_push(&synonym->variant.fields, (Field){.label = synonym->variant.is_record ? name : (Identifier){0}});
}

// left side ::= Name {variable} | variable operator variable | Name { variable, ... }
static void parse_left_side(Parser *parser, PatternSynonym *synonym) {
    Variant *variant = &synonym->variant;
    TokenKind second = parser->token[1].kind;
    variant->is_infix =
        parser_peek(parser) == TOKEN_VARIABLE && (second == TOKEN_OPERATOR || second == TOKEN_BACKQUOTE);
    if (variant->is_infix) parse_parameter(parser, synonym);
    variant->name = synonym_name(variant->is_infix ? parse_operator(parser) : parse_name(parser));
    if (variant->is_infix) return parse_parameter(parser, synonym);
    variant->is_record = parser_peek(parser) == TOKEN_OPEN_BRACE;
    if (!variant->is_record) {
        while (parser_at_atom(parser)) parse_parameter(parser, synonym);
        return;
    }
    BlockReader braces = braces_open(parser);
    do parse_parameter(parser, synonym);
    while (parser_accept(parser, TOKEN_COMMA));
    braces_close(parser, &braces);
}

static bool is_named(const Term *term, Name name) {
    return term->kind == TERM_CONSTRUCTOR && term->name == name && !term->qualifier;
}

static Terms builder_patterns(Term *left, Name name) {
    if (is_named(left, name)) return (Terms){0};
    if (left->kind == TERM_APPLY && is_named(left->head, name)) return left->items;
    for (int i = left->kind == TERM_OPERATORS ? left->items.count - 2 : 0; i > 0; i--) {
        if (is_named(left->items.items[i], name))
            return TERMS(parser_operand_between(left->items, 0, i),
                         parser_operand_between(left->items, i + 1, left->items.count));
    }
    error_at(left->span, "expected a clause of `%s`\nthe `where` of a pattern synonym says only how to build it", name);
}

// builder ::= where { (Name {pattern} | pattern operator pattern) right side; ... }
static void parse_builder(Parser *parser, Definition *builder) {
    const Token *keyword = parser_take(parser);
    parser_descend(parser);
    for (BlockReader block = block_open(parser); block_next(parser, &block);) {
        const Token *first = parser->token;
        Terms patterns = builder_patterns(parse_operators(parser), builder->name);
        Clause clause = parse_right_side(parser, first, patterns, TOKEN_EQUALS);
        if (builder->match.clauses.count)
            parser_add_clause(builder, clause);
        else
            vec_push(&builder->match.clauses, clause);
    }
    parser->depth--;
    if (!builder->match.clauses.count)
        error_at(keyword->span, "this `where` is empty\nit must say how to build a `%s`", builder->name);
}

// P x y = pattern, whose right side names/ turns into an expression.
static void add_inverted_clause(const Parser *parser, const PatternSynonym *synonym, Term *pattern) {
    Terms parameters = {0};
    vec_each (name, synonym->parameters) vec_push(&parameters, parser_binding_pattern(parser, term_named(*name)));
    vec_push(&synonym->builder->match.clauses, clause_of(parameters, pattern, pattern->span));
}

static Definition *new_part(PatternSynonym *synonym, Block *block) {
    Identifier name = synonym->variant.name;
    return NEW(Definition, name.name, .span = name.span, .match.what = arena_format("function %s", name.name),
               .synonym = synonym, .block = block);
}

// synonym ::= pattern left side (= pattern | <- pattern [builder])
void parse_pattern_synonym(Parser *parser, TopLevel *top) {
    parser_take(parser);
    if (first_separator(parser) == TOKEN_HAS_TYPE) return parse_signature(parser, top);
    PatternSynonym *synonym = NEW(PatternSynonym, .builder = NULL);
    parse_left_side(parser, synonym);
    synonym->is_inverted = parser_accept(parser, TOKEN_EQUALS);
    if (!synonym->is_inverted && !parser_accept(parser, TOKEN_FROM)) parser_fail(parser, "`=` or `<-`");
    Term *written = parse_expression(parser);
    synonym->pattern = parser_binding_pattern(parser, written);
    synonym->matcher = new_part(synonym, top->values);
    bool has_where = parser_peek(parser) == TOKEN_WHERE;
    if (has_where && synonym->is_inverted)
        error_at(parser->token->span, "a pattern synonym with `=` is built as it is matched, so it has no `where`\n"
                                      "to build it in another way, write `<-` for the `=`");
    if (has_where || synonym->is_inverted) synonym->builder = new_part(synonym, top->values);
    if (has_where) parse_builder(parser, synonym->builder);
    if (synonym->is_inverted) add_inverted_clause(parser, synonym, written);
    vec_push(&top->synonyms, synonym);
}
