// syntax.c: small constructors and queries for the syntax tree.
#include "compiler/haskell/syntax/syntax.h"

#include "compiler/haskell/syntax/characters.h"

#include <string.h>

Span span_join(Span first, Span last) {
    return (Span){first.source, first.start < last.start ? first.start : last.start,
                  first.end > last.end ? first.end : last.end};
}

const char *span_text(Span span) {
    Position position = span_position(span);
    const char *slash = strrchr(span.source->path, '/'); // An image does not depend on where it was built.
    return arena_format("%s:%d:%d", slash ? slash + 1 : span.source->path, position.line, position.column);
}

Name name_of_tuple(int size) {
    char text[MAX_TUPLE + 2] = "(";
    memset(text + 1, ',', (size_t)size - 1);
    text[size] = ')';
    return intern(text);
}

int name_tuple_size(Name name) { return name[0] == '(' && name[1] == ',' ? (int)strlen(name) - 1 : 0; }

bool name_is_implicit(Name name) { return name[0] == '?' && character_at(name + 1).class == CHARACTER_SMALL; }

bool name_is_operator(Name name) { return character_at(name).class == CHARACTER_SYMBOL && !name_is_implicit(name); }

bool name_is_constructor(Name name) { return strchr(":([", name[0]) || character_at(name).class == CHARACTER_LARGE; }

const char *identifier_text(Identifier identifier) {
    return identifier.qualifier ? arena_format("%s.%s", identifier.qualifier, identifier.name) : identifier.name;
}

Term *term_named(Identifier identifier) {
    return NEW(Term, name_is_constructor(identifier.name) ? TERM_CONSTRUCTOR : TERM_VARIABLE, .span = identifier.span,
               .qualifier = identifier.qualifier, .name = identifier.name);
}

Term *term_standard(const char *class, const char *name, Span span) {
    return NEW(Term, TERM_STANDARD, .span = span, .qualifier = class, .name = name);
}

Term *term_apply(Term *head, Terms arguments, Span span) {
    return arguments.count ? NEW(Term, TERM_APPLY, .span = span, .head = head, .items = arguments) : head;
}

Term *term_failure(const char *function, const char *what, Span span) {
    const char *text = arena_format("%s: %s", span_text(span), what);
    Literal *message = NEW(Literal, LITERAL_STRING, .text = text, .length = strlen(text));
    return term_apply(term_standard(NULL, function, span),
                      TERMS(NEW(Term, TERM_LITERAL, .span = span, .literal = message)), span);
}

Identifier term_identifier(const Term *term) { return (Identifier){term->qualifier, term->name, term->span}; }

Clause clause_of(Terms patterns, Term *body, Span span) {
    Clause clause = {.span = span, .patterns = patterns};
    vec_push(&clause.bodies, (Guarded){.body = body});
    return clause;
}

int match_arity(const Match *match) { return match->clauses.items[0].patterns.count; }

Term *term_at_symbol(Term *function, const char *text, Span span) {
    Term *argument = NEW(Term, TERM_TYPE_ARGUMENT, .span = span, .typed = {.type = written_symbol(text, span)});
    return term_apply(function, TERMS(argument), span);
}

TypeExpr *written_symbol(const char *text, Span span) {
    return NEW(TypeExpr, WRITTEN_SYMBOL, span, .name = intern(text));
}

TypeExpr *written_constructor(const char *name, Span span) {
    return NEW(TypeExpr, WRITTEN_CONSTRUCTOR, span, .name = intern(name));
}

TypeExpr *written_apply(TypeExpr *function, TypeExpr *argument) {
    return NEW(TypeExpr, WRITTEN_APPLY, span_join(function->span, argument->span), .function = function,
               .argument = argument);
}

TypeExpr *written_standard(const char *name, Span span) {
    return NEW(TypeExpr, WRITTEN_CONSTRUCTOR, span, .name = intern(name), .is_standard = true);
}

TypeExpr *written_spine(TypeExpr *type, TypeExprs *arguments) {
    if (type->kind != WRITTEN_APPLY && type->kind != WRITTEN_KIND_APPLY) return type;
    TypeExpr *head = written_spine(type->function, arguments);
    if (arguments && type->kind == WRITTEN_APPLY) vec_push(arguments, type->argument);
    return head;
}

TypeExprs written_parts(const TypeExpr *type) {
    TypeExprs parts = {0};
    switch (type->kind) {
    case WRITTEN_APPLY:
    case WRITTEN_KIND_APPLY: return VEC_OF(TypeExprs, TypeExpr *, type->function, type->argument);
    case WRITTEN_KINDED: return VEC_OF(TypeExprs, TypeExpr *, type->kinded.kind, type->kinded.type);
    case WRITTEN_OPERATORS: return type->items;
    case WRITTEN_FORALL:
        vec_each (variable, type->forall.variables) {
            if ((*variable)->annotation) vec_push(&parts, (*variable)->annotation);
        }
        vec_each (constraint, type->forall.context) vec_push(&parts, *constraint);
        vec_push(&parts, type->forall.body);
        return parts;
    default: return parts;
    }
}
