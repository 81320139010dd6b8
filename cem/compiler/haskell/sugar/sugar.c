// sugar.c: tells the notations apart, and rewrites the small ones: literals, lists, negation and `if`.
#include "compiler/haskell/names/scope.h"
#include "compiler/haskell/sugar/rewrite.h"

#include <string.h>

static bool rebinds(const Resolver *resolver) { return sugar_has(resolver, EXTENSION_REBINDABLE_SYNTAX); }

static Term *rewrite_name(const Resolver *resolver, const Term *term) {
    if (!rebinds(resolver)) return build_library(term->qualifier, term->name, term->span);
    Identifier name = {NULL, term->name, term->span};
    if (!table_get(&resolver->locals, name.name) && !scope_find(resolver->module, SPACE_VALUES, name))
        error_at(term->span, "this stands for a use of `%s`, which is not in scope\nwith RebindableSyntax, define it%s",
                 name.name, term->qualifier ? arena_format(", or import it from %s", term->qualifier) : "");
    return term_named(name);
}

static Term *plain_literal(Literal literal, Span span) {
    return NEW(Term, TERM_LITERAL, .is_plain = true, .span = span, .literal = arena_copy(&literal, sizeof literal));
}

// One of the library's identity functions fixes the type of the literal.
static Term *literal_at(const char *identity, Literal literal, Span span) {
    return term_apply(build_library("Cem.Sugar", identity, span), TERMS(plain_literal(literal, span)), span);
}

static bool is_negative_zero(const Literal *literal) {
    char next = literal->text[strspn(literal->text, "0.")];
    return literal->is_signed && (!next || (next == 'e' && literal->kind == LITERAL_FRACTION));
}

static bool is_rebound_literal(const Resolver *resolver, const Term *term) {
    if (term->kind != TERM_LITERAL || term->literal->hashes || !rebinds(resolver)) return false;
    return term->literal->kind <= LITERAL_FRACTION || term->literal->is_overloaded;
}

static Term *rewrite_literal(const Resolver *resolver, const Term *term) {
    Literal literal = *term->literal;
    Span span = term->span;
    // No Integer or Rational is a negative zero.
    if (!literal.hashes && literal.is_signed && is_negative_zero(&literal)) {
        literal.negative = literal.is_signed = false;
        Term *zero = plain_literal(literal, span);
        zero->is_plain = false;
        return NEW(Term, TERM_NEGATED, .span = span, .head = zero);
    }
    if (!is_rebound_literal(resolver, term)) return NULL;
    literal.is_overloaded = false;
    if (literal.kind == LITERAL_STRING)
        return build_call("Data.String", "fromString", TERMS(plain_literal(literal, span)), span);
    if (literal.kind == LITERAL_INTEGER)
        return build_call("Prelude", "fromInteger", TERMS(literal_at("asInteger", literal, span)), span);
    return build_call("Prelude", "fromRational", TERMS(literal_at("asRational", literal, span)), span);
}

static bool is_overloaded_list(const Resolver *resolver, const Term *term) {
    return sugar_has(resolver, EXTENSION_OVERLOADED_LISTS) &&
           (term->kind == TERM_LIST || (term->kind == TERM_CONSTRUCTOR && strcmp(term->name, "[]") == 0));
}

// [a, b]   becomes   fromListN 2 [a, b]
static Term *rewrite_list(const Term *list) {
    const char *digits = arena_format("%d", list->kind == TERM_LIST ? list->items.count : 0);
    Literal length = {LITERAL_INTEGER, .text = digits, .length = strlen(digits), .base = 10};
    return build_call("GHC.Exts", "fromListN", TERMS(literal_at("asInt", length, list->span), build_plain(list)),
                      list->span);
}

// As in GHC 9.0, RebindableSyntax does not replace `enumFrom` and its like.
static Term *rewrite_range(const Resolver *resolver, const Term *range) {
    Term *list = term_apply(range->head, range->items, range->span);
    if (!sugar_has(resolver, EXTENSION_OVERLOADED_LISTS)) return list;
    return build_call("GHC.Exts", "fromList", TERMS(list), range->span);
}

static Term *method(const Resolver *resolver, const char *class, const char *name, Terms arguments, Span span) {
    return term_apply(rebinds(resolver) ? term_rebindable("Prelude", name, span) : term_standard(class, name, span),
                      arguments, span);
}

Term *sugar_expression(Resolver *resolver, Term *term) {
    if (term->is_plain) return NULL;
    if (is_overloaded_list(resolver, term)) return rewrite_list(term);
    switch (term->kind) {
    case TERM_REBINDABLE: return rewrite_name(resolver, term);
    case TERM_LITERAL: return rewrite_literal(resolver, term);
    case TERM_RANGE: return rewrite_range(resolver, term);
    case TERM_MINUS:
    case TERM_NEGATED: return method(resolver, "Num", "negate", TERMS(term->head), term->span);
    case TERM_IF: return rebinds(resolver) ? build_call(NULL, "ifThenElse", term->items, term->span) : NULL;
    case TERM_DO: return rewrite_do(resolver, term);
    case TERM_COMPREHENSION: return rewrite_comprehension(resolver, term);
    case TERM_PROC: return rewrite_proc(resolver, term);
    case TERM_FEED:
    case TERM_FEED_LOCAL:
    case TERM_FORM:
        error_at(term->span, "expected an expression, found a command\na command can stand only in the body of `proc`");
    default: return NULL;
    }
}

// Patterns

static Term *subject(Span span) { return build_variable(" subject", span); }

static Term *copy_of(const Term *term) { return arena_copy(term, sizeof *term); }

// k   becomes   (\x -> x == k) -> True
static Term *rewrite_literal_pattern(const Resolver *resolver, const Term *literal) {
    Span span = literal->span;
    Term *test = method(resolver, "Eq", "==", TERMS(subject(span), copy_of(literal)), span);
    return build_view(build_lambda(subject(span), test), build_library("Prelude", "True", span));
}

static bool is_n_plus_k(const Term *pattern) {
    if (pattern->kind != TERM_APPLY || pattern->head->kind != TERM_VARIABLE || pattern->head->name != intern("+"))
        return false;
    Terms operands = pattern->items;
    return operands.count == 2 && operands.items[0]->kind == TERM_VARIABLE && operands.items[1]->kind == TERM_LITERAL &&
           operands.items[1]->literal->kind == LITERAL_INTEGER;
}

// n + k   becomes   (\x -> (x >= k, x - k)) -> (True, n)
static Term *rewrite_n_plus_k(const Resolver *resolver, const Term *pattern) {
    Span span = pattern->span;
    resolver_require(resolver, EXTENSION_N_PLUS_K, span, "an n+k pattern");
    Term *n = pattern->items.items[0], *k = pattern->items.items[1];
    Term *fits = method(resolver, "Ord", ">=", TERMS(subject(span), k), span);
    Term *rest = method(resolver, "Num", "-", TERMS(subject(span), copy_of(k)), span);
    if (!rebinds(resolver) && !sugar_has(resolver, EXTENSION_LENIENT))
        rest = term_apply(build_library("Cem.Sugar", "asIntegral", span), TERMS(rest), span);
    return build_view(build_lambda(subject(span), build_pair(fits, rest)),
                      build_pair(build_library("Prelude", "True", span), n));
}

Term *sugar_pattern(Resolver *resolver, Term *pattern) {
    if (pattern->is_plain) return NULL;
    if (is_n_plus_k(pattern)) return rewrite_n_plus_k(resolver, pattern);
    if (is_overloaded_list(resolver, pattern))
        return build_view(term_rebindable("GHC.Exts", "toList", pattern->span), build_plain(pattern));
    if (is_rebound_literal(resolver, pattern->kind == TERM_MINUS ? pattern->head : pattern))
        return rewrite_literal_pattern(resolver, pattern);
    return NULL;
}

// p = e   becomes   (variables, ()) = case e of p -> (variables, ())
// The pair is there so that a strict definition matches `p` and forces no variable.
void sugar_pattern_binding(Resolver *resolver, Definition *definition) {
    Term *pattern = definition->pattern;
    Span span = pattern->span;
    Mentions mentions = mentions_of_pattern(resolver, pattern);
    if (!mentions.has_view && !rebinds(resolver) && !sugar_has(resolver, EXTENSION_OVERLOADED_LISTS)) return;
    Term *value = NEW(Term, TERM_LAMBDA, .span = span, .match = definition->match);
    Term *result = build_pair(build_variables(mentions.defines.names, span), build_variable("()", span));
    definition->pattern = build_pair(build_variables(mentions.defines.names, span), build_variable("()", span));
    definition->match = (Match){.what = value->match.what};
    vec_push(&definition->match.clauses,
             clause_of((Terms){0}, build_case(value, pattern, result, value->match.what), span));
}
