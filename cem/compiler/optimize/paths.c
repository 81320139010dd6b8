#include "compiler/optimize/paths.h"

#include <string.h>

enum { LONGEST_PATH = 48 };

Paths paths_of_nothing(void) { return (Paths){.count = 1}; }

Paths paths_of_variable(Var *var) { return (Paths){.count = 1, .paths = {VARS(var)}}; }

static int position_in(Vars path, const Var *var) {
    for (int i = 0; i < path.count; i++)
        if (path.items[i] == var) return i;
    return -1;
}

static Vars common_part(Vars path, Vars other) {
    Vars common = {0};
    vec_each (var, path)
        if (position_in(other, *var) >= 0) vec_push(&common, *var);
    return common;
}

static bool add_path(Paths *set, Vars path) {
    for (int i = 0; i < set->count; i++)
        if (set->paths[i].count == path.count &&
            (!path.count || !memcmp(set->paths[i].items, path.items, (size_t)path.count * sizeof(Var *))))
            return false;
    if (set->count < (set->merged ? 1 : MOST_PATHS)) {
        set->paths[set->count++] = path;
        return true;
    }
    int before = set->merged ? set->paths[0].count : -1;
    for (; set->count > 1; set->count--) path = common_part(set->paths[set->count - 1], path);
    set->paths[0] = common_part(set->paths[0], path);
    set->merged = true;
    return set->paths[0].count != before;
}

bool paths_include(Paths *set, const Paths *other) {
    bool changed = other->effects && !set->effects;
    set->effects |= other->effects;
    for (int i = 0; i < other->count; i++) changed |= add_path(set, other->paths[i]);
    return changed;
}

// A variable is evaluated only once, so only its first place counts.
static Vars append(Vars path, Vars more, int from, int to) {
    if (!path.count && !from && to == more.count) return more;
    path.capacity = 0;
    for (int i = from; i < to && path.count < LONGEST_PATH; i++)
        if (position_in(path, more.items[i]) < 0) vec_push(&path, more.items[i]);
    return path;
}

Paths paths_then(const Paths *first, const Paths *second) {
    Paths result = {.effects = second->effects};
    for (int i = 0; i < first->count; i++)
        for (int j = 0; j < second->count; j++)
            add_path(&result, append(first->paths[i], second->paths[j], 0, second->paths[j].count));
    return result;
}

Paths paths_replace(const Paths *set, const Var *var, const Paths *value) {
    Paths result = {.effects = set->effects};
    for (int i = 0; i < set->count; i++) {
        Vars path = set->paths[i];
        int at = position_in(path, var);
        if (at < 0) add_path(&result, path);
        for (int j = 0; at >= 0 && j < (value ? value->count : 1); j++) {
            Vars start = {path.items, at, 0};
            if (value) start = append(start, value->paths[j], 0, value->paths[j].count);
            add_path(&result, append(start, path, at + 1, path.count));
        }
    }
    return result;
}

bool paths_all_have(const Paths *set, const Var *var) {
    for (int i = 0; i < set->count; i++)
        if (position_in(set->paths[i], var) < 0) return false;
    return true;
}
