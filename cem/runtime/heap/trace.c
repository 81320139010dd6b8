#include "runtime/heap/trace.h"

Region work_table = {TABLE_START(WORK_TABLE), 0};

static const Closure *current(const Closure *cell) { return has_moved(cell) ? node_of(*cell) : cell; }

static const Closure *follow_aliases(const Closure *slot) {
    for (slot = current(slot); slot->word == WORD_ALIAS;) slot = current(node_of(*slot));
    return slot;
}

bool trace_select(const Closure *slot, Closure *field) {
    const Map *map = map_of(slot->word);
    if (!map->selects) return false;
    const Closure *node = node_of(*slot);
    PathStep step = {map->path, 0};
    for (; !step_count(step); step = step_next(step)) node = node_of(*current(node));

    const Closure *subject = follow_aliases(&node[step_slot(step, 0)]);
    if (kind_of(*subject) != KIND_CONSTRUCTOR) return false;
    const Closure *selected = follow_aliases(&node_of(*subject)[map->selects - 1]);
    if (selected == slot) return false; // It needs itself, and is left to become a black hole.
    *field = share(selected);
    return true;
}
