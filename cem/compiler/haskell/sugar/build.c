// build.c: small terms for the rewrites to put together.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/sugar/rewrite.h"

Term *build_variable(const char *name, Span span) { return term_named((Identifier){NULL, intern(name), span}); }

Term *build_wildcard(Span span) { return NEW(Term, TERM_WILDCARD, .span = span); }

Term *build_library(const char *module, const char *name, Span span) {
    Term *term = build_variable(name, span);
    term->entity = library_entity(module, SPACE_VALUES, name);
    return term;
}

Term *build_call(const char *module, const char *name, Terms arguments, Span span) {
    return term_apply(term_rebindable(module, name, span), arguments, span);
}

Term *build_plain(const Term *term) {
    Term *copy = arena_copy(term, sizeof *term);
    copy->is_plain = true;
    return copy;
}

Term *build_tuple(Terms items, Span span) {
    if (items.count == 1) return items.items[0];
    if (items.count > MAX_TUPLE) {
        int half = items.count / 2;
        return build_pair(build_tuple(vec_slice(items, 0, half), span), build_tuple(vec_from(items, half), span));
    }
    return term_apply(build_variable(items.count ? name_of_tuple(items.count) : "()", span), items, span);
}

Term *build_pair(Term *first, Term *second) { return build_tuple(TERMS(first, second), first->span); }

Term *build_variables(Names names, Span span) {
    Terms variables = {0};
    vec_each (name, names) vec_push(&variables, build_variable(*name, span));
    return build_tuple(variables, span);
}

Term *build_lazy(Term *pattern) { return NEW(Term, TERM_LAZY, .span = pattern->span, .head = pattern); }

Term *build_view(Term *function, Term *pattern) {
    return NEW(Term, TERM_VIEW, .span = function->span, .head = function, .items = TERMS(pattern));
}

Term *build_lambda(Term *pattern, Term *body) {
    Term *term = NEW(Term, TERM_LAMBDA, .span = body->span, .match = {.what = "a lambda"});
    vec_push(&term->match.clauses, clause_of(TERMS(pattern), body, pattern->span));
    return term;
}

Term *build_case(Term *subject, Term *pattern, Term *body, const char *what) {
    Term *term = build_lambda(pattern, body);
    term->kind = TERM_CASE;
    term->span = pattern->span;
    term->subject = subject;
    term->match.what = what;
    return term;
}

Statement build_bind(Term *pattern, Term *action) {
    return (Statement){STATEMENT_BIND, action->span, .pattern = pattern, .term = action};
}

Statement build_action(Term *action) { return (Statement){STATEMENT_TERM, action->span, .term = action}; }
