// recursive_do.c: `rec` and `mdo`.
//
//     rec statements   becomes   (x, y) <- mfix (\ ~(x, y) -> do statements; return (x, y))
#include "compiler/haskell/sugar/rewrite.h"
#include "compiler/haskell/warnings/warnings.h"

static void refuse_rebinding(NameSet *defined, const Mentions *mentions, Span span) {
    Names twice = set_filter(defined, mentions->defines.names);
    if (twice.count)
        error_at(span,
                 "`%s` is bound twice in this recursive block\n"
                 "each variable of `mdo` or `rec` is in scope in all of it, so none can hide another",
                 twice.items[0]);
    set_add_all(defined, mentions->defines.names);
}

Knot recursive_knot(Resolver *resolver, Statements inside, const NameSet *used_after) {
    NameSet defined = {0};
    vec_each (statement, inside) {
        Mentions mentions = mentions_of_statement(resolver, *statement);
        refuse_rebinding(&defined, &mentions, statement->span);
        if (resolver->module->warnings) warn_note_recursive(resolver->module, statement);
    }
    // Read as plain statements, those that look ahead have these variables free.
    Mentions plain = mentions_of_statements(resolver, inside);
    return (Knot){set_filter(&plain.uses, defined.names), set_filter(used_after, defined.names)};
}

Statements recursive_segments(Resolver *resolver, Statements statements) {
    int count = statements.count - 1;
    Mentions *mentions = NEW_ARRAY(Mentions, statements.count);
    NameSet defined = {0};
    Table definers = {0};
    for (int i = 0; i < count; i++) {
        mentions[i] = mentions_of_statement(resolver, statements.items[i]);
        refuse_rebinding(&defined, &mentions[i], statements.items[i].span);
        if (resolver->module->warnings) warn_note_recursive(resolver->module, &statements.items[i]);
        vec_each (name, mentions[i].defines.names) table_put(&definers, *name, &mentions[i]);
    }
    Statements segments = {0};
    for (int start = 0, end; start < statements.count; start = end) {
        int reach = -1; // The last statement whose variables the segment needs.
        for (end = start; end == start || end <= reach; end++)
            vec_each (name, mentions[end].uses.names) {
                const Mentions *definer = table_get(&definers, *name);
                if (definer && definer - mentions > reach) reach = (int)(definer - mentions);
            }
        Statement segment = statements.items[start];
        if (reach >= start) {
            Span span = span_join(segment.span, statements.items[reach].span);
            Term *inside = NEW(Term, TERM_DO, .span = span, .statements = vec_slice(statements, start, end));
            segment = (Statement){STATEMENT_REC, span, .parts = TERMS(inside)};
        }
        vec_push(&segments, segment);
    }
    return segments;
}

static Statement untie(const DoBlock *block, const Statement *rec, const NameSet *used_after) {
    Span span = rec->span;
    Statements inside = rec->parts.items[0]->statements, body = {0};
    Knot knot = recursive_knot(block->resolver, inside, used_after);
    NameSet carried = {0};
    set_add_all(&carried, knot.fed_back);
    set_add_all(&carried, knot.results);
    vec_each (statement, inside) vec_push(&body, *statement);
    vec_push(&body,
             build_action(do_call(block, "Prelude", "return", TERMS(build_variables(carried.names, span)), span)));
    Term *step = build_lambda(build_lazy(build_variables(carried.names, span)),
                              do_sequence(block, recursive_untie(block, body)));
    return build_bind(build_variables(carried.names, span),
                      do_call(block, "Control.Monad.Fix", "mfix", TERMS(step), span));
}

Statements recursive_untie(const DoBlock *block, Statements statements) {
    NameSet used_after = {0};
    for (int i = statements.count - 1; i >= 0; i--) {
        Statement *statement = &statements.items[i];
        Mentions mentions = mentions_of_statement(block->resolver, *statement);
        if (statement->kind == STATEMENT_REC) *statement = untie(block, statement, &used_after);
        set_add_all(&used_after, mentions.uses.names);
    }
    return statements;
}
