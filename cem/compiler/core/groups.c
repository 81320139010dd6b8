// groups.c: dependency analysis of recursive bindings; see occurrence.h.
#include "compiler/core/components.h"
#include "compiler/core/inspect.h"
#include "compiler/core/occurrence.h"
#include "support/table.h"

typedef struct {
    Table positions; // From a variable to its index + 1.
    Vertices *edges;
} Graph;

static void add_edge(Var *var, void *context) {
    Graph *graph = context;
    intptr_t position = (intptr_t)table_get(&graph->positions, var);
    if (position) vec_push(graph->edges, (int)position - 1);
}

// Edges to loop breakers are left out if `ignore_breakers`.
static Groups split(Bindings bindings, bool ignore_breakers) {
    Graph graph = {0};
    for (intptr_t i = 0; i < bindings.count; i++)
        if (!ignore_breakers || !bindings.items[i].var->usage.breaks_loop)
            table_put(&graph.positions, bindings.items[i].var, (void *)(i + 1));
    Vertices *edges = NEW_ARRAY(Vertices, bindings.count);
    for (int i = 0; i < bindings.count && graph.positions.count; i++) {
        graph.edges = &edges[i];
        for_each_use(bindings.items[i].value, add_edge, &graph);
    }
    Groups groups = {0};
    Components components = strong_components(edges, bindings.count);
    vec_each (component, components) {
        Group group = {.recursive = component->cyclic};
        // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): where there are members, there are bindings.
        vec_each (member, component->members) vec_push(&group.bindings, bindings.items[*member]);
        vec_push(&groups, group);
    }
    return groups;
}

Groups split_bindings(Bindings bindings) { return split(bindings, false); }

Groups global_groups(const Core *program) {
    Bindings bindings = {0};
    vec_each (global, program->globals) vec_push(&bindings, (Binding){*global, (*global)->definition});
    return split_bindings(bindings);
}

// How much would be lost by never inlining this binding.
static int worth(Binding binding) {
    if (binding.var->inlining == INLINE_NEVER) return 0;
    if (binding.var->dictionary || binding.value->kind == EXPR_CONSTRUCT) return 5;
    if (binding.var->inlining == INLINE_ALWAYS || is_atom(binding.value)) return 4;
    enum { SMALL = 20 };
    return size_of(binding.value, SMALL) <= SMALL ? 3 : !binding.var->global && binding.var->usage.count == 1 ? 2 : 1;
}

// After a few rounds, all the least worthy members are taken at once, which bounds the cost on a large group.
static void break_cycle(Bindings cycle, int round, Bindings *ordered) {
    enum { CAREFUL_ROUNDS = 3 };
    Binding *least = cycle.items;
    vec_each (binding, cycle)
        if (worth(*binding) <= worth(*least)) least = binding;
    least->var->usage.breaks_loop = true;
    vec_each (binding, cycle)
        if (round >= CAREFUL_ROUNDS && worth(*binding) == worth(*least)) binding->var->usage.breaks_loop = true;

    Groups groups = split(cycle, true);
    vec_each (group, groups) {
        if (group->recursive)
            break_cycle(group->bindings, round + 1, ordered);
        else
            vec_push(ordered, group->bindings.items[0]);
    }
}

Bindings break_loops(Bindings group) {
    vec_each (binding, group) binding->var->usage.breaks_loop = group.count == 1;
    if (group.count == 1) return group;
    Bindings ordered = {0};
    break_cycle(group, 0, &ordered);
    return ordered;
}
