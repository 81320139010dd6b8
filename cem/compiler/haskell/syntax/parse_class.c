// parse_class.c: declarations of classes and instances, and `deriving`.
#include "compiler/haskell/syntax/parse_declaration.h"

#include <string.h>

static uint64_t parse_parameter_set(Parser *parser, TypeVariables parameters) {
    uint64_t set = 0;
    while (parser_peek(parser) == TOKEN_VARIABLE) {
        int index = 0;
        while (index < parameters.count && parameters.items[index]->name != parser->token->name) index++;
        if (index == parameters.count) parser_fail(parser, "a parameter of the class");
        set |= UINT64_C(1) << index;
        parser_take(parser);
    }
    return set;
}

// `type F a = r | r -> a` declares a family, and `type F a = t` gives one a default.
static bool at_default_equation(const Parser *parser) {
    if (parser->token[1].kind == TOKEN_INSTANCE) return true;
    Parser ahead = *parser;
    parser_take(&ahead);
    if (parser_accept_word(&ahead, "family")) return false;
    parse_equation_head(&ahead, NULL);
    if (!parser_accept(&ahead, TOKEN_EQUALS)) return false;
    parse_kinded_type(&ahead);
    return parser_peek(&ahead) != TOKEN_BAR;
}

// default name, ... :: type
static void parse_default_signature(Parser *parser, Block *body) {
    parser_require(parser, EXTENSION_DEFAULT_SIGNATURES, parser_take(parser)->span, "`default` in a class");
    Identifiers names = {0};
    do vec_push(&names, parse_name(parser));
    while (parser_accept(parser, TOKEN_COMMA));
    parser_expect(parser, TOKEN_HAS_TYPE);
    TypeExpr *type = parse_type(parser);
    vec_each (name, names) vec_push(&body->remarks, (Remark){REMARK_DEFAULT_SIGNATURE, *name, .type = type});
}

// item ::= associated family | default equation | default signature | declaration of a value
static void parse_class_body(Parser *parser, TypeDeclaration *class) {
    Definition *previous = NULL;
    for (BlockReader block = block_open(parser); block_next(parser, &block);) {
        TokenKind kind = parser_peek(parser);
        Definition *definition = NULL;
        if (kind == TOKEN_TYPE && at_default_equation(parser))
            vec_push(&class->equations, parse_type_instance(parser));
        else if (kind == TOKEN_TYPE || kind == TOKEN_DATA)
            vec_push(&class->associated, parse_family(parser, true));
        else if (kind == TOKEN_DEFAULT)
            parse_default_signature(parser, class->body);
        else
            definition = parse_value_declaration(parser, class->body, previous);
        previous = definition;
    }
}

// class [context =>] head [| variables -> variables, ...] [where { item; ... }]
TypeDeclaration *parse_class(Parser *parser) {
    parser_take(parser);
    TypeDeclaration *class = NEW(TypeDeclaration, DECLARES_CLASS, .context = parse_context(parser));
    parse_declared_head(parser, class, parse_operator_type(parser));
    if (class->parameters.count > 1 ||
        (!class->parameters.count && !parser_has(parser, EXTENSION_NULLARY_TYPE_CLASSES)))
        parser_require(parser, EXTENSION_MULTI_PARAMETER, class->name.span,
                       "a class that has not exactly one parameter");
    for (bool more = parser_accept(parser, TOKEN_BAR); more; more = parser_accept(parser, TOKEN_COMMA)) {
        parser_require(parser, EXTENSION_FUNCTIONAL_DEPENDENCIES, parser->token->span, "a functional dependency");
        uint64_t from = parse_parameter_set(parser, class->parameters);
        parser_expect(parser, TOKEN_ARROW);
        vec_push(&class->dependencies, (Dependency){from, parse_parameter_set(parser, class->parameters)});
    }
    class->body = NEW(Block, .current = NULL);
    if (parser_accept(parser, TOKEN_WHERE)) parse_class_body(parser, class);
    return class;
}

// Instances

// item ::= type instance | data instance | declaration of a value
static void parse_instance_body(Parser *parser, InstanceDeclaration *instance) {
    Definition *previous = NULL;
    for (BlockReader block = block_open(parser); block_next(parser, &block);) {
        TokenKind kind = parser_peek(parser);
        Definition *definition = NULL;
        if (kind == TOKEN_TYPE)
            vec_push(&instance->equations, parse_type_instance(parser));
        else if (kind == TOKEN_DATA || kind == TOKEN_NEWTYPE)
            vec_push(&instance->data_instances, parse_data_instance(parser));
        else
            definition = parse_value_declaration(parser, instance->body, previous);
        previous = definition;
    }
}

// strategy ::= [stock | newtype | anyclass]
static Strategy parse_strategy(Parser *parser) {
    Span span = parser->token->span;
    Strategy strategy = parser_accept_word(parser, "stock")      ? STRATEGY_STOCK
                        : parser_accept(parser, TOKEN_NEWTYPE)   ? STRATEGY_NEWTYPE
                        : parser_accept_word(parser, "anyclass") ? STRATEGY_ANYCLASS
                                                                 : STRATEGY_ANY;
    if (strategy) parser_require(parser, EXTENSION_DERIVING_STRATEGIES, span, "a deriving strategy");
    return strategy;
}

// [via type]
static TypeExpr *parse_via(Parser *parser) {
    if (!parser_at_word(parser, "via")) return NULL;
    parser_require(parser, EXTENSION_DERIVING_VIA, parser_take(parser)->span, "`via`");
    return parse_kinded_type(parser);
}

static void parse_overlap(Parser *parser, InstanceDeclaration *instance) {
    const char *pragma = parser_peek(parser) == TOKEN_PRAGMA                   ? parser_take(parser)->words.items[0]
                         : parser_has(parser, EXTENSION_INCOHERENT_INSTANCES)  ? "INCOHERENT"
                         : parser_has(parser, EXTENSION_OVERLAPPING_INSTANCES) ? "OVERLAPS"
                                                                               : "";
    instance->incoherent = strcmp(pragma, "INCOHERENT") == 0;
    bool both = instance->incoherent || strcmp(pragma, "OVERLAPS") == 0;
    instance->overlapping = both || strcmp(pragma, "OVERLAPPING") == 0;
    instance->overlappable = both || strcmp(pragma, "OVERLAPPABLE") == 0;
}

// instance [pragma] type [where { item; ... }] | deriving (strategy | via type) instance [pragma] type
InstanceDeclaration *parse_instance(Parser *parser) {
    const Token *first = parser->token;
    InstanceDeclaration *instance = NEW(InstanceDeclaration, .body = NULL);
    bool is_derived = parser_accept(parser, TOKEN_DERIVING);
    if (is_derived) {
        instance->via = parse_via(parser);
        instance->strategy = instance->via ? STRATEGY_VIA : parse_strategy(parser);
        if (parser_peek(parser) != TOKEN_INSTANCE)
            error_at(first->span, "`deriving` is part of a data declaration, so it must be indented");
        parser_require(parser, EXTENSION_STANDALONE_DERIVING, first->span, "`deriving instance`");
    }
    parser_expect(parser, TOKEN_INSTANCE);
    parse_overlap(parser, instance);
    instance->type = parse_type(parser);
    instance->span = instance->type->span;
    if (is_derived) return instance;
    instance->body = NEW(Block, .current = NULL);
    if (parser_accept(parser, TOKEN_WHERE)) parse_instance_body(parser, instance);
    return instance;
}

// deriving strategy (Class | (class, ...)) [via type]
// Each class reads the type after `via` anew, for later passes annotate it.
static void parse_deriving_clause(Parser *parser, TypeDeclaration *declaration) {
    Strategy strategy = parse_strategy(parser);
    TypeExprs classes = context_from_type(parse_atomic_type(parser));
    const Parser after_classes = *parser;
    if (!strategy && parse_via(parser)) strategy = STRATEGY_VIA;
    vec_each (class, classes) {
        Parser again = after_classes;
        InstanceDeclaration *instance = NEW(InstanceDeclaration, (*class)->span, *class, .strategy = strategy,
                                            .via = strategy == STRATEGY_VIA ? parse_via(&again) : NULL);
        instance->overlapping = instance->overlappable = parser_has(parser, EXTENSION_OVERLAPPING_INSTANCES);
        vec_push(&declaration->deriving, instance);
    }
    if (parser_peek(parser) == TOKEN_COMMA)
        error_at(parser->token->span, "to derive several classes, put them in brackets: deriving (Eq, Show)");
}

void parse_deriving_clauses(Parser *parser, TypeDeclaration *declaration) {
    for (int count = 0; parser_peek(parser) == TOKEN_DERIVING; count++) {
        Span span = parser_take(parser)->span;
        if (count) parser_require(parser, EXTENSION_DERIVING_STRATEGIES, span, "a second `deriving` clause");
        parse_deriving_clause(parser, declaration);
    }
}
