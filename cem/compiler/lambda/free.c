// A set is a vector sorted by address. Where an operation changes nothing, the set is shared.
#include "compiler/lambda/free.h"

#include <stdlib.h>

static int by_address(const void *a, const void *b) {
    uintptr_t left = *(const uintptr_t *)a, right = *(const uintptr_t *)b;
    return (left > right) - (left < right);
}

static bool contains(Binders set, const Binder *binder) {
    return set.count && bsearch(&binder, set.items, set.count, sizeof binder, by_address);
}

static Binders join(Binders a, Binders b) {
    if (a.count < b.count) return join(b, a);
    int size = a.count;
    vec_each (binder, b) size += !contains(a, *binder);
    if (size == a.count) return a;
    Binders both = {NEW_ARRAY(Binder *, size), size, size};
    for (int i = 0, j = 0, to = 0; to < size; to++) {
        int order = i == a.count ? 1 : j == b.count ? -1 : by_address(&a.items[i], &b.items[j]);
        both.items[to] = order <= 0 ? a.items[i] : b.items[j];
        i += order <= 0;
        j += order >= 0;
    }
    return both;
}

// By halves, for a letrec may have thousands.
static Binders free_in_children(Table *cache, const Term *term, int from, int to) {
    if (to - from <= 1) return to > from ? free_variables(cache, *term_child(term, from)) : (Binders){0};
    int middle = (from + to) / 2;
    return join(free_in_children(cache, term, from, middle), free_in_children(cache, term, middle, to));
}

static Binders bound_by(const Term *term) {
    Binders bound = {0};
    if (term->kind == TERM_ABSTRACTION) vec_push(&bound, term->parameter);
    if (term_is_let(term))
        vec_each (definition, term->definitions) vec_push(&bound, definition->binder);
    if (bound.count > 1) qsort(bound.items, bound.count, sizeof *bound.items, by_address);
    return bound;
}

static Binders without(Binders set, Binders bound) {
    int size = set.count;
    vec_each (binder, bound) size -= contains(set, *binder);
    if (size == set.count) return set;
    Binders rest = {NEW_ARRAY(Binder *, size), 0, size};
    vec_each (binder, set)
        if (!contains(bound, *binder)) rest.items[rest.count++] = *binder;
    return rest;
}

Binders free_variables(Table *cache, const Term *term) {
    const Binders *known = table_get(cache, term);
    if (known) return *known;
    Binders set = without(free_in_children(cache, term, 0, term_child_count(term)), bound_by(term));
    if (term->kind == TERM_VARIABLE) vec_push(&set, term->variable);
    table_put(cache, term, arena_copy(&set, sizeof set));
    return set;
}

bool is_free_in(Table *cache, const Binder *binder, const Term *term) {
    return contains(free_variables(cache, term), binder);
}
