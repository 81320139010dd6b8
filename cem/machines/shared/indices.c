// Indices are found by running the machine's own operations on environments that hold only names.
#include "machines/shared/indices.h"

#include "support/diagnostic.h"

typedef struct {
    Table *trimmers;
    Table free;
} Indexer;

static int index_of(const Environment *scope, const Binder *binder) {
    for (int index = 0; scope; scope = scope->parent)
        for (int i = 0; i < scope->count; i++, index++)
            if (scope->slots[i].binder == binder) return index;
    bug("%s is not bound", binder->name);
}

static Term *index_term(Indexer *indexer, const Term *term, Environment *scope);

static Term *index_trimmed(Indexer *indexer, const Term *term, Environment *scope) {
    if (!indexer->trimmers) return index_term(indexer, term, scope);
    Environment *trimmed = environment_trim(&indexer->free, scope, term);
    Trimmer *trimmer = NEW_ARRAY(Trimmer, 1);
    for (int i = 0; i < trimmed->count; i++) vec_push(trimmer, index_of(scope, trimmed->slots[i].binder));
    Term *result = index_term(indexer, term, trimmed);
    table_put(indexer->trimmers, result, trimmer);
    return result;
}

// An alternative is trimmed after its fields are bound.
static Term *index_alternative(Indexer *indexer, const Term *term, int fields, Environment *scope) {
    if (!fields) return index_trimmed(indexer, term, scope);
    scope = environment_extend(scope, term->parameter, NULL);
    return term_abstraction(term->parameter, index_alternative(indexer, term->body, fields - 1, scope));
}

static Term *index_term(Indexer *indexer, const Term *term, Environment *scope) {
    Term *copy = term_copy_top(term);
    if (term->kind == TERM_VARIABLE) copy->index = index_of(scope, term->variable);
    if (term->kind == TERM_ABSTRACTION) scope = environment_extend(scope, term->parameter, NULL);
    if (term_is_let(term))
        vec_each (definition, term->definitions) scope = environment_extend(scope, definition->binder, NULL);

    for (int i = 0; i < term_child_count(term); i++) {
        Term **child = term_child(copy, i);
        if (term->kind == TERM_ALTERNATIVES)
            *child = index_alternative(indexer, *child, term->constructor[i].arity, scope);
        else if (term_is_let(term) || (*child)->kind == TERM_ALTERNATIVES)
            *child = index_trimmed(indexer, *child, scope);
        else
            *child = index_term(indexer, *child, scope);
    }
    return copy;
}

Term *with_trimmers(const Term *term, Table *trimmers) {
    return index_term(&(Indexer){.trimmers = trimmers}, term, NULL);
}

Term *with_indices(const Term *term) { return with_trimmers(term, NULL); }
