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

static Binders without(Binders set, const Binder *bound) {
    if (!contains(set, bound)) return set;
    Binders rest = {NEW_ARRAY(Binder *, set.count), 0, set.count};
    vec_each (binder, set)
        if (*binder != bound) rest.items[rest.count++] = *binder;
    return rest;
}

Binders free_variables(Table *cache, const Term *term) {
    const Binders *known = table_get(cache, term);
    if (known) return *known;
    Binders set = {0};
    if (term->kind == TERM_VARIABLE) vec_push(&set, term->variable);
    for (int i = 0; i < term_child_count(term); i++) set = join(set, free_variables(cache, *term_child(term, i)));
    if (term->kind == TERM_ABSTRACTION) set = without(set, term->parameter);
    if (term_is_let(term))
        vec_each (definition, term->definitions) set = without(set, definition->binder);
    table_put(cache, term, arena_copy(&set, sizeof set));
    return set;
}

bool is_free_in(Table *cache, const Binder *binder, const Term *term) {
    return contains(free_variables(cache, term), binder);
}
