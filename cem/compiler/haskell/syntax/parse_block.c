// parse_block.c: declarations of values: definitions, signatures, fixities and pragmas.
#include "compiler/haskell/syntax/parse_declaration.h"

#include <stdlib.h>

#include <string.h>

// fixity ::= (infixl | infixr | infix) [digit] operator, ...
static void parse_fixity(Parser *parser, Block *block) {
    TokenKind keyword = parser_take(parser)->kind;
    Fixity fixity = {keyword == TOKEN_INFIXL   ? ASSOCIATES_LEFT
                     : keyword == TOKEN_INFIXR ? ASSOCIATES_RIGHT
                                               : ASSOCIATES_NOT,
                     9};
    if (parser_peek(parser) == TOKEN_LITERAL) {
        const Literal *level = parser->token->literal;
        long value = level->kind == LITERAL_INTEGER ? strtol(level->text, NULL, level->base) : -1;
        if (value < 0 || value > 9) parser_fail(parser, "a precedence from 0 to 9");
        fixity.precedence = (int)value;
        parser_take(parser);
    }
    do vec_push(&block->remarks, (Remark){REMARK_FIXITY, parse_operator(parser), .fixity = fixity});
    while (parser_accept(parser, TOKEN_COMMA));
}

// {-# INLINE [phase] name #-} | {-# NOINLINE [phase] name #-} | {-# FUSED name name #-}
static void parse_pragma(Parser *parser, Block *block) {
    const Token *pragma = parser_take(parser);
    Names words = pragma->words;
    const char *kind = words.items[0];
    Identifier last = {NULL, words.items[words.count - 1], pragma->span};
    if (strcmp(kind, "MINIMAL") == 0 || strcmp(kind, "COMPLETE") == 0)
        vec_push(&block->pragmas, (Pragma){pragma->span, words});
    if (words.count >= 2 && (strstr(kind, "INLINE") || strcmp(kind, "OPAQUE") == 0))
        vec_push(&block->remarks,
                 (Remark){REMARK_INLINING, last, .inlining = *kind == 'I' ? INLINE_ALWAYS : INLINE_NEVER});
    if (words.count < 3 || !parser_has(parser, EXTENSION_LIBRARY)) return;
    Identifier about = {NULL, words.items[1], pragma->span};
    if (strcmp(kind, "FUSED") == 0) vec_push(&block->remarks, (Remark){REMARK_FUSED, about, .fused = last.name});
}

static Identifier defined_name(const Term *term) {
    if (term->qualifier)
        error_at(term->span, "a name that is being declared cannot be qualified: write `%s`", term->name);
    return term_identifier(term);
}

Term *parser_operand_between(Terms items, int from, int to) {
    if (to - from == 1) return items.items[from];
    return NEW(Term, TERM_OPERATORS, .span = span_join(items.items[from]->span, items.items[to - 1]->span),
               .items = vec_slice(items, from, to));
}

// Only constructors can be operators in a pattern, so any other operator is the one being defined.
static Term *infix_function(Terms items, Terms *patterns) {
    for (int i = 0; i < items.count; i += 2) {
        i += items.items[i]->kind == TERM_MINUS;
        if (i + 1 == items.count || items.items[i + 1]->kind != TERM_VARIABLE) continue;
        vec_push(patterns, parser_operand_between(items, 0, i + 1));
        vec_push(patterns, parser_operand_between(items, i + 2, items.count));
        return items.items[i + 1];
    }
    return NULL;
}

// left side ::= variable {pattern} | pattern operator pattern | (left side) pattern {pattern}
// Gives the function that it defines, or NULL if it is a pattern.
static Term *defined_function(Term *left, Terms *patterns) {
    if (left->kind == TERM_VARIABLE) return left;
    if (left->kind == TERM_OPERATORS) return infix_function(left->items, patterns);
    Term *function = left->kind == TERM_APPLY ? defined_function(left->head, patterns) : NULL;
    if (!function || function->kind != TERM_VARIABLE) return NULL;
    vec_each (argument, left->items) vec_push(patterns, *argument);
    return function;
}

void parser_add_clause(Definition *definition, Clause clause) {
    int arity = match_arity(&definition->match);
    if (clause.patterns.count != arity)
        error_at(definition->span,
                 "the clauses of `%s` have different numbers of arguments\n"
                 "this one has %d, and the one on line %d has %d",
                 definition->name, arity, span_position(clause.span).line, clause.patterns.count);
    vec_push(&definition->match.clauses, clause);
}

static _Noreturn void refuse_expression(const Parser *parser, const Term *left) {
    TokenKind next = parser_peek(parser);
    if (next != TOKEN_NEXT_ITEM && next != TOKEN_END && next != TOKEN_BLOCK_END) parser_fail(parser, "`=`");
    const char *message = "expected a definition, found an expression with no `=`";
    if (parser->depth)
        error_at(parser->token->span, "%s\nline %d is in the column of a block of definitions", message,
                 span_position(left->span).line);
    error_at(left->span, "%s\na line that continues a definition must be indented, and actions belong in `main`",
             message);
}

// A local definition may be strict. `!x = e` stays the definition of a variable, which can be polymorphic.
static Term *take_strictness(const Parser *parser, Term *left, bool *is_strict) {
    if (!parser->depth && left->kind == TERM_BANG)
        error_at(left->span, "a definition at the top level cannot be strict\nremove the `!`");
    if (!parser->depth) return left;
    left = parser_binding_pattern(parser, left);
    for (; left->kind == TERM_BANG; left = left->head) {
        if (!parser_has(parser, EXTENSION_STRICT))
            parser_require(parser, EXTENSION_BANG_PATTERNS, left->span, "a bang pattern");
        *is_strict = true;
    }
    return left;
}

// definition ::= (left side | pattern) right side
static Definition *parse_definition(Parser *parser, Block *block, const Token *first, Term *left,
                                    Definition *previous) {
    if (parser_peek(parser) != TOKEN_EQUALS && parser_peek(parser) != TOKEN_BAR) refuse_expression(parser, left);
    bool is_strict = false;
    left = take_strictness(parser, left, &is_strict);
    Terms patterns = {0};
    bool is_n_plus_k = left->kind == TERM_OPERATORS && left->bracketed && !parser_has(parser, EXTENSION_LENIENT);
    Term *function = is_n_plus_k ? NULL : defined_function(left, &patterns);
    Clause clause = parse_right_side(parser, first, patterns, TOKEN_EQUALS);
    Name name = function ? defined_name(function).name : NULL;
    if (name && name_is_implicit(name) && !parser->depth)
        error_at(function->span, "an implicit parameter can be bound only by `let` or `where`");
    if (name && previous && previous->name == name && (patterns.count || match_arity(&previous->match))) {
        parser_add_clause(previous, clause);
        return previous;
    }
    Definition *definition = NEW(Definition, name, name ? NULL : left, name ? function->span : left->span,
                                 .is_strict = is_strict && !patterns.count, .block = block);
    definition->match.what = name ? NULL : "a pattern binding";
    vec_push(&definition->match.clauses, clause);
    vec_push(&block->definitions, definition);
    return definition;
}

// After what may be its first name: a signature, or the type of a pattern that is being defined. Gives that pattern.
static Term *parse_typed(Parser *parser, Block *block, Term *left) {
    Identifiers names = {0};
    if (left->kind == TERM_VARIABLE) {
        vec_push(&names, defined_name(left));
        while (parser_accept(parser, TOKEN_COMMA)) vec_push(&names, defined_name(term_named(parse_name(parser))));
    }
    parser_expect(parser, TOKEN_HAS_TYPE);
    TypeExpr *type = parse_type(parser);
    if (parser_peek(parser) == TOKEN_EQUALS && names.count <= 1) {
        if (!parser_has(parser, EXTENSION_SCOPED_TYPE_VARIABLES)) parser_fail(parser, "the end of the signature");
        return NEW(Term, TERM_TYPED, .span = span_join(left->span, type->span), .typed = {left, type});
    }
    if (!names.count)
        error_at(left->span,
                 "expected a variable before `::`\nits name starts in lower case, and has no arguments here");
    vec_each (name, names) vec_push(&block->remarks, (Remark){REMARK_SIGNATURE, *name, .type = type});
    return NULL;
}

Definition *parse_value_declaration(Parser *parser, Block *block, Definition *previous) {
    const Token *first = parser->token;
    if (first->kind == TOKEN_PRAGMA) {
        parse_pragma(parser, block);
        return previous;
    }
    if (first->kind == TOKEN_INFIX || first->kind == TOKEN_INFIXL || first->kind == TOKEN_INFIXR) {
        parse_fixity(parser, block);
        return NULL;
    }
    if (parser_at_synonym(parser))
        error_at(first->span, "a pattern synonym can be declared only at the top level of a module");
    if (!parser_at_atom(parser) && !parser_at_word(parser, "-")) parser_fail(parser, "a declaration");
    Term *left = parse_operators(parser);
    if (parser_peek(parser) == TOKEN_HAS_TYPE || (parser_peek(parser) == TOKEN_COMMA && left->kind == TERM_VARIABLE))
        left = parse_typed(parser, block, left);
    return left ? parse_definition(parser, block, first, left, previous) : NULL;
}

static void find_implicit_parameters(Block *block) {
    vec_each (definition, block->definitions)
        block->is_implicit |= (*definition)->name && name_is_implicit((*definition)->name);
    vec_each (each, block->definitions) {
        const Definition *definition = *each;
        if (block->is_implicit && (!definition->name || !name_is_implicit(definition->name)))
            error_at(definition->span, "a block that binds an implicit parameter can bind nothing else\n"
                                       "use a second `let`");
        if (block->is_implicit && match_arity(&definition->match))
            error_at(definition->span, "an implicit parameter cannot have arguments\nbind it to a lambda");
    }
}

// block ::= { declaration; ... }
Block *parse_block(Parser *parser) {
    Block *block = NEW(Block, .current = NULL);
    Definition *previous = NULL;
    for (BlockReader reader = block_open(parser); block_next(parser, &reader);)
        previous = parse_value_declaration(parser, block, previous);
    find_implicit_parameters(block);
    return block;
}
