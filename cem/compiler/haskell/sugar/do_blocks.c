// do_blocks.c: the steps that a `do` block goes through, and the last of them, for RebindableSyntax and QualifiedDo.
#include "compiler/haskell/sugar/rewrite.h"

#include <string.h>

Term *do_call(const DoBlock *block, const char *module, const char *name, Terms arguments, Span span) {
    if (!block->module) return build_call(module, name, arguments, span);
    return term_apply(term_named((Identifier){block->module, intern(name), span}), arguments, span);
}

static bool any_can_fail(const DoBlock *block, Terms patterns) {
    vec_each (pattern, patterns)
        if (do_pattern_can_fail(block, *pattern)) return true;
    return false;
}

bool do_pattern_can_fail(const DoBlock *block, Term *pattern) {
    if (pattern->kind == TERM_OPERATORS) resolve_operators(block->resolver, pattern);
    if (pattern->kind == TERM_RECORD) resolve_record_pattern(block->resolver, pattern);
    switch (pattern->kind) {
    case TERM_VARIABLE:
    case TERM_WILDCARD:
    case TERM_LAZY: return false;
    case TERM_BANG: return do_pattern_can_fail(block, pattern->head);
    case TERM_TYPED: return do_pattern_can_fail(block, pattern->typed.term);
    case TERM_AS:
    case TERM_VIEW: return any_can_fail(block, pattern->items);
    case TERM_CONSTRUCTOR:
        resolve_name(block->resolver, pattern);
        return !pattern->entity->parent || pattern->entity->parent->members.count != 1;
    case TERM_APPLY:
        return pattern->head->kind != TERM_CONSTRUCTOR || do_pattern_can_fail(block, pattern->head) ||
               any_can_fail(block, pattern->items);
    default: return true;
    }
}

Term *do_continuation(const DoBlock *block, Term *pattern, Term *rest) {
    Term *continuation = build_lambda(pattern, rest);
    if (!do_pattern_can_fail(block, pattern)) return continuation;
    Span span = pattern->span;
    const char *text = arena_format("Pattern match failure in do expression at %s", span_text(span));
    bool is_overloaded = sugar_has(block->resolver, EXTENSION_OVERLOADED_STRINGS) &&
                         (block->module || sugar_has(block->resolver, EXTENSION_REBINDABLE_SYNTAX));
    Literal *message =
        NEW(Literal, LITERAL_STRING, .text = text, .length = strlen(text), .is_overloaded = is_overloaded);
    Term *failure =
        do_call(block, "Prelude", "fail", TERMS(NEW(Term, TERM_LITERAL, .span = span, .literal = message)), span);
    vec_push(&continuation->match.clauses, clause_of(TERMS(build_wildcard(span)), failure, span));
    return continuation;
}

static bool is_standard_monad(const DoBlock *block) {
    return !block->module && !sugar_has(block->resolver, EXTENSION_REBINDABLE_SYNTAX);
}

Term *do_sequence(const DoBlock *block, Statements statements) {
    if (is_standard_monad(block))
        return NEW(Term, TERM_DO, .is_plain = true, .span = block->span, .statements = statements);
    Term *rest = statements.items[statements.count - 1].term;
    for (int i = statements.count - 2; i >= 0; i--) {
        const Statement *statement = &statements.items[i];
        Span span = statement->span;
        if (statement->kind == STATEMENT_LET)
            rest = NEW(Term, TERM_LET, .span = span, .let = {statement->block, rest});
        else if (statement->kind == STATEMENT_TERM)
            rest = do_call(block, "Prelude", ">>", TERMS(statement->term, rest), span);
        else
            rest = do_call(block, "Prelude",
                           ">>=", TERMS(statement->term, do_continuation(block, statement->pattern, rest)), span);
    }
    return rest;
}

void do_limit_length(int count, Span span) {
    enum { MAX_DEPENDENT_STATEMENTS = 1000 };
    if (count > MAX_DEPENDENT_STATEMENTS)
        error_at(span, "this block is longer than the limit of %d statements, for `proc` and ApplicativeDo",
                 MAX_DEPENDENT_STATEMENTS);
}

void do_check_ending(Statements statements) {
    const Statement *last = &statements.items[statements.count - 1];
    if (last->kind == STATEMENT_TERM) return;
    error_at(last->span,
             "a `do` block must end with an expression, not with `%s`\n"
             "add a last line such as `return ()`, or check the indentation of the next one",
             last->kind == STATEMENT_LET   ? "let"
             : last->kind == STATEMENT_REC ? "rec"
                                           : "<-");
}

Term *rewrite_do(Resolver *resolver, Term *term) {
    DoBlock block = {resolver, term->do_module, term->span};
    Statements statements = term->statements;
    do_check_ending(statements);
    bool is_recursive = term->is_mdo;
    vec_each (statement, statements) is_recursive |= statement->kind == STATEMENT_REC;
    if (term->is_mdo) statements = recursive_segments(resolver, statements);
    if (is_recursive) statements = recursive_untie(&block, statements);
    if (sugar_has(resolver, EXTENSION_APPLICATIVE_DO) && !term->is_mdo)
        return rewrite_applicative_do(&block, statements);
    return is_recursive || !is_standard_monad(&block) ? do_sequence(&block, statements) : NULL;
}
