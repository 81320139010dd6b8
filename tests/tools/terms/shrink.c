#include "shrink.h"

#include "compiler/lambda/free.h"

typedef struct {
    Term *whole;
    Fails fails;
    const void *context;
} Shrinker;

static int size_of(const Term *term) {
    int size = 1;
    for (int i = 0; i < term_child_count(term); i++) size += size_of(*term_child(term, i));
    return size;
}

// Keeps the replacement if it is smaller and the whole still fails.
static bool try_replacing(Shrinker *shrinker, Term **place, Term *replacement) {
    Term *original = *place;
    if (size_of(replacement) >= size_of(original)) return false;
    *place = replacement;
    bool closed = free_variables(&(Table){0}, shrinker->whole).count == 0;
    if (closed && shrinker->fails(shrinker->whole, shrinker->context)) return true;
    *place = original;
    return false;
}

static Term *without_definition(const Term *let, int index) {
    Term *copy = term_copy_top(let);
    copy->definitions.items[index] = copy->definitions.items[--copy->definitions.count];
    return copy;
}

static bool simplify(Shrinker *shrinker, Term **place) {
    const Term *term = *place;
    for (int i = 0; i < term_child_count(term); i++) {
        Term *child = *term_child(term, i);
        if (try_replacing(shrinker, place, child)) return true;
        for (int j = 0; j < term_child_count(child); j++)
            if (try_replacing(shrinker, place, *term_child(child, j))) return true;
    }
    for (int i = 0; term_is_let(term) && term->definitions.count > 1 && i < term->definitions.count; i++)
        if (try_replacing(shrinker, place, without_definition(term, i))) return true;
    Binder *x = term_binder("x");
    return try_replacing(shrinker, place, term_abstraction(x, term_variable(x))) ||
           try_replacing(shrinker, place, term_integer(1));
}

static bool shrink_at(Shrinker *shrinker, Term **place) {
    bool changed = false;
    while (simplify(shrinker, place)) changed = true;
    for (int i = 0; i < term_child_count(*place); i++) changed |= shrink_at(shrinker, term_child(*place, i));
    return changed;
}

Term *shrink(Term *term, Fails fails, const void *context) {
    Shrinker shrinker = {term, fails, context};
    while (shrink_at(&shrinker, &shrinker.whole)) continue;
    return shrinker.whole;
}
