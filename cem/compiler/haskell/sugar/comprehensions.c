// comprehensions.c: ParallelListComp, TransformListComp and MonadComprehensions.
//
// Where `vs` are the variables that the qualifiers bind and something later uses:
//
//     Q | R                          becomes   (vs, ws) <- zip [vs | Q] [ws | R]
//     Q, then f by e                           vs <- f (\vs -> e) [vs | Q]
//     Q, then group by e using f               (unzip -> vs) <- f (\vs -> e) [vs | Q]
#include "compiler/haskell/sugar/rewrite.h"

static Names bound_and_used(Resolver *resolver, Statements qualifiers, const NameSet *used) {
    return set_filter(used, mentions_of_statements(resolver, qualifiers).defines.names);
}

// [variables | qualifiers]
static Term *collect(Names variables, Statements qualifiers, Span span) {
    Term *term = NEW(Term, TERM_COMPREHENSION, .span = span);
    vec_each (qualifier, qualifiers) vec_push(&term->statements, *qualifier);
    vec_push(&term->statements, build_action(build_variables(variables, span)));
    return term;
}

static Statement zip_branches(Resolver *resolver, Terms branches, const NameSet *used) {
    const Term *branch = branches.items[0];
    Span span = branch->span;
    Names variables = bound_and_used(resolver, branch->statements, used);
    Statement first = build_bind(build_variables(variables, span), collect(variables, branch->statements, span));
    if (branches.count == 1) return first;
    NameSet own = mentions_of_statements(resolver, branch->statements).defines;
    for (int i = 1; i < branches.count; i++) {
        Names shared = bound_and_used(resolver, branches.items[i]->statements, &own);
        if (shared.count)
            error_at(branches.items[i]->span, "two branches of this comprehension bind `%s`", shared.items[0]);
    }
    Statement rest = zip_branches(resolver, vec_from(branches, 1), used);
    Term *zip = sugar_has(resolver, EXTENSION_MONAD_COMPREHENSIONS) ? term_rebindable("Control.Monad.Zip", "mzip", span)
                                                                    : build_library("Prelude", "zip", span);
    return build_bind(build_pair(first.pattern, rest.pattern), term_apply(zip, TERMS(first.term, rest.term), span));
}

// \group -> (fmap (\vs -> v1) group, fmap (\vs -> v2) group, ...)
static Term *unzipper(const Resolver *resolver, Names variables, Span span) {
    Terms columns = {0};
    vec_each (name, variables) {
        Term *fmap = sugar_has(resolver, EXTENSION_MONAD_COMPREHENSIONS) ? term_rebindable("Prelude", "fmap", span)
                                                                         : build_library("Prelude", "fmap", span);
        Term *selector = build_lambda(build_variables(variables, span), build_variable(*name, span));
        vec_push(&columns, term_apply(fmap, TERMS(selector, build_variable(" group", span)), span));
    }
    return build_lambda(build_variable(" group", span), build_tuple(columns, span));
}

static Statement transform(Resolver *resolver, Statements before, const Statement *then, NameSet *used) {
    Span span = then->span;
    if (then->key) set_add_all(used, mentions_of_term(resolver, then->key).uses.names);
    Names variables = bound_and_used(resolver, before, used);
    const char *shape =
        arena_format("as%s%s", then->kind == STATEMENT_GROUP ? "Grouping" : "Transform", then->key ? "By" : "");
    Terms arguments = TERMS(then->term);
    if (then->key) vec_push(&arguments, build_lambda(build_variables(variables, span), then->key));
    vec_push(&arguments, collect(variables, before, span));
    Term *pattern = build_variables(variables, span);
    if (then->kind == STATEMENT_GROUP) pattern = build_view(unzipper(resolver, variables, span), pattern);
    return build_bind(pattern, term_apply(build_library("Cem.Sugar", shape, span), arguments, span));
}

// [e | x <- m, condition]   becomes   do x <- m; guard condition; return e
static Term *in_any_monad(Resolver *resolver, const Term *term) {
    Statements statements = term->statements;
    vec_each (statement, statements) {
        if (statement->kind != STATEMENT_TERM) continue;
        bool is_element = statement == &statements.items[statements.count - 1];
        statement->term =
            build_call("Control.Monad", is_element ? "return" : "guard", TERMS(statement->term), statement->span);
    }
    return do_sequence(&(DoBlock){resolver, NULL, term->span}, statements);
}

// The last special qualifier takes all before it along, into comprehensions that are rewritten in their turn.
Term *rewrite_comprehension(Resolver *resolver, Term *term) {
    Statements statements = term->statements;
    int last = statements.count - 1;
    while (last >= 0 && statements.items[last].kind < STATEMENT_PARALLEL) last--;
    if (last < 0) return sugar_has(resolver, EXTENSION_MONAD_COMPREHENSIONS) ? in_any_monad(resolver, term) : NULL;
    Statement *special = &statements.items[last];
    NameSet used = mentions_of_statements(resolver, vec_from(statements, last + 1)).uses;
    *special = special->kind == STATEMENT_PARALLEL
                   ? zip_branches(resolver, special->parts, &used)
                   : transform(resolver, vec_slice(statements, 0, last), special, &used);
    return NEW(Term, TERM_COMPREHENSION, .span = term->span, .statements = vec_from(statements, last));
}
