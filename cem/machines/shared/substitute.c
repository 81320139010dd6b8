#include "machines/shared/substitute.h"

Term *substitute(const Term *term, const Binder *binder, const Term *atom) {
    if (term->kind == TERM_VARIABLE && term->variable == binder) return (Term *)atom;
    Term *result = (Term *)term; // Shared until something in it changes.
    for (int i = 0; i < term_child_count(term); i++) {
        Term *child = substitute(*term_child(term, i), binder, atom);
        if (child == *term_child(term, i)) continue;
        if (result == term) result = term_copy_top(term);
        *term_child(result, i) = child;
    }
    return result;
}

Term *substitute_definitions(Heap *heap, const Term *let) {
    Cells cells = {0};
    Definitions definitions = let->definitions;
    vec_each (definition, definitions) {
        vec_push(&cells, cell_new(heap, definition->binder, (Closure){0}));
        let = substitute(let, definition->binder, cell_address(cells.items[cells.count - 1]));
    }
    for (int i = 0; i < cells.count; i++) cells.items[i]->closure.term = let->definitions.items[i].value;
    return let->body;
}

Binder *fresh_binder(Run *run, const Binder *binder) {
    return NEW(Binder, .name = binder->name, .copy = ++run->copies, .implicit = binder->implicit);
}
