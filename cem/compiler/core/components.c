// components.c: Tarjan's algorithm.
#include "compiler/core/components.h"

#include <limits.h>

typedef struct {
    const Vertices *edges;
    int *order; // 0 before a vertex is visited, and INT_MAX once it has its component.
    int visited;
    Vertices open;
    Components result;
} Search;

// Returns the earliest open vertex that can be reached from this one.
static int visit(Search *search, int vertex) {
    if (search->order[vertex]) return search->order[vertex];
    int lowest = search->order[vertex] = ++search->visited, first = search->open.count;
    bool uses_itself = false;
    vec_push(&search->open, vertex);
    vec_each (next, search->edges[vertex]) {
        int reached = visit(search, *next);
        if (reached < lowest) lowest = reached;
        uses_itself |= *next == vertex;
    }
    if (lowest < search->order[vertex]) return lowest;

    Component component = {.cyclic = uses_itself || search->open.count > first + 1};
    while (search->open.count > first) {
        int member = search->open.items[--search->open.count];
        search->order[member] = INT_MAX;
        vec_push(&component.members, member);
    }
    vec_push(&search->result, component);
    return INT_MAX;
}

Components strong_components(const Vertices *edges, int count) {
    Search search = {.edges = edges, .order = NEW_ARRAY(int, count)};
    for (int vertex = 0; vertex < count; vertex++) visit(&search, vertex);
    return search.result;
}
