#include "machines/shared/heap.h"

#include "support/diagnostic.h"

Cell *cell_new(Heap *heap, const Binder *binder, Closure closure) {
    Cell *cell = NEW(Cell, .closure = closure);
    cell->address = (Binder){.name = binder->name, .copy = ++heap->allocated, .referent = cell};
    return cell;
}

Term *cell_address(Cell *cell) { return term_variable(&cell->address); }

Cell *cell_of(const Term *variable, const Environment *environment) {
    if (variable->variable->referent) return variable->variable->referent;
    for (; environment; environment = environment->parent)
        for (int i = 0; i < environment->count; i++)
            if (environment->slots[i].binder == variable->variable) return environment->slots[i].cell;
    bug("%s is not bound", variable->variable->name);
}

Environment *environment_new(Environment *parent, int count) {
    Environment *environment = arena_alloc(sizeof(Environment) + count * sizeof(Slot));
    environment->parent = parent;
    environment->count = count;
    return environment;
}

Environment *environment_extend(Environment *parent, const Binder *binder, Cell *cell) {
    Environment *environment = environment_new(parent, 1);
    environment->slots[0] = (Slot){binder, cell};
    return environment;
}

Slot environment_at(const Environment *environment, int index) {
    for (; index >= environment->count; environment = environment->parent) index -= environment->count;
    return environment->slots[index];
}

Environment *environment_trim(Table *free, const Environment *environment, const Term *term) {
    Environment *trimmed = environment_new(NULL, free_variables(free, term).count);
    for (int kept = 0; kept < trimmed->count; environment = environment->parent)
        for (int i = 0; i < environment->count; i++)
            if (is_free_in(free, environment->slots[i].binder, term)) trimmed->slots[kept++] = environment->slots[i];
    return trimmed;
}

Environment *cactus_extend(Heap *heap, Environment *link, const Binder *binder, Closure closure) {
    Cell *cell = cell_new(heap, binder, closure);
    cell->link = link;
    return environment_extend(link, binder, cell);
}

Environment *cactus_define(Heap *heap, Environment *link, Definitions definitions) {
    Environment *last = link;
    vec_each (definition, definitions)
        last = cactus_extend(heap, last, definition->binder, (Closure){definition->value, NULL});
    for (Environment *at = last; at != link; at = at->parent) at->slots[0].cell->closure.environment = last;
    return last;
}
