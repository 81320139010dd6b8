// environments.c: which node each closure gets. This is what makes the heap a cactus.
//
// A closure needs a path that leads to each of its free variables. If some node's path already does, that node is its
// environment and it costs nothing. All the other closures that are made together share one new node, which holds what
// no slot held before and links to the node whose path covers most of the rest.
#include "compiler/codegen/plan.h"

bool flat_closures;

// A variable that is more links away is copied instead. Otherwise each step of a long `do` block would be further from
// the variables of its first line.
enum { FARTHEST = 16 };

static bool is_on_path(const Node *wanted, const Node *from) {
    if (from && from->depth - wanted->depth > FARTHEST) return false;
    while (from && from->depth > wanted->depth) from = from->parent;
    return from == wanted;
}

static const Home *home_on_path(const Plan *plan, Var *var, const Node *from) {
    const Home *best = NULL;
    if (table_get(&plan->pending, var)) return NULL;
    for (const Home *home = place_of(var)->homes; home; home = home->next)
        if (is_on_path(home->node, from) && (!best || (home->settled && !best->settled))) best = home;
    return best;
}

// The node whose path reaches the most of `needed`, and of those the nearest to the root.
static Node *best_parent(const Plan *plan, Vars needed, int *covered) {
    enum { MOST_CANDIDATES = 8 };
    Node *best = NULL, *tried[MOST_CANDIDATES];
    int tried_count = 0;
    *covered = 0;
    for (int i = needed.count - 1; i >= 0 && !flat_closures; i--) {
        if (table_get(&plan->pending, needed.items[i])) continue;
        for (const Home *home = place_of(needed.items[i])->homes; home && tried_count < MOST_CANDIDATES;
             home = home->next) {
            bool known = *covered == needed.count && !is_on_path(home->node, best);
            for (int j = 0; j < tried_count; j++)
                known |= tried[j] == home->node || (*covered < needed.count && is_on_path(home->node, tried[j]));
            if (known) continue;
            tried[tried_count++] = home->node;
            int count = 0;
            vec_each (var, needed) count += home_on_path(plan, *var, home->node) != NULL;
            if (count < *covered || (best && count == *covered && home->node->depth >= best->depth)) continue;
            best = home->node;
            *covered = count;
        }
    }
    return best;
}

static void add_need(Items *needs, Table *seen, Item *item) {
    if (table_get(seen, item)) return;
    table_put(seen, item, item);
    vec_push(needs, item);
}

// Gives a family its environment, on whose path all that it needs now has a home.
static void house_family(Plan *plan, Family *family, Node *environment) {
    Unit shared = {0};
    Table seen = {0};
    vec_each (var, family->needed) {
        const Home *home = home_on_path(plan, *var, environment);
        Unit *function = place_of(*var)->unit;
        vec_push(&shared.captures, (Capture){*var, {home->node, home->slot, home->settled, NULL}, function});
        vec_each (need, home->slot ? home->slot->needs : function->needs) add_need(&shared.needs, &seen, *need);
    }
    vec_each (unit, family->units)
        vec_each (var, *free_in((*unit)->expr))
            if ((*var)->global) add_need(&shared.needs, &seen, constant_of(*var));
    for (int i = 0; i < family->functions.count; i++) {
        Var *var = family->functions.items[i];
        Unit *unit = family->units.items[i];
        vec_push(&shared.captures, (Capture){var, {.node = environment}, unit});
        const Home *others = table_get(&plan->pending, var) ? NULL : place_of(var)->homes;
        table_put(&plan->pending, var, NULL);
        set_place(var, (Place){.homes = NEW(Home, environment, NULL, false, others), .unit = unit});
    }
    vec_each (unit, family->units) {
        (*unit)->environment = environment;
        (*unit)->captures = shared.captures;
        (*unit)->needs = shared.needs;
    }
}

NewNode *add_node(Plan *plan, Node *parent) {
    NewNode *made = NEW(
        NewNode, .node = NEW(Node, .cells = parent != NULL, .depth = parent ? parent->depth + 1 : 0, .parent = parent));
    vec_push(&plan->nodes, made);
    return made;
}

Slot *add_slot(NewNode *made, Var *var, Expr *value, bool is_value, Operand word) {
    Slot *slot = new_slot(made->node, made->node->cells++, is_value ? SLOT_VALUE : SLOT_LAZY, word);
    slot->unfilled = true;
    vec_push(&made->fillings, (Filling){slot, var, value});
    return slot;
}

static void add_home(Var *var, Slot *slot) {
    Place place = *place_of(var);
    place.homes = NEW(Home, slot->node, slot, false, place.homes);
    set_place(var, place);
}

static void add_variable(NewNode *made, Var *var) {
    const Place *place = place_of(var);
    const Home *home = place->holding == HELD_NOT ? best_home(place) : NULL;
    bool is_value = home ? is_evaluated_at(home) : place->holding == HELD_VALUE || place->unit;
    Operand word = place->unit ? code_word(place->unit) : home ? home->slot->word : place->pair.word;
    add_home(var, add_slot(made, var, NULL, is_value, is_value && word.kind != OPERAND_ITEM ? word : nothing));
}

static void add_thunks(Plan *plan, NewNode *made) {
    vec_each (thunk, plan->thunks) {
        Slot *slot = add_slot(made, NULL, thunk->value, false, nothing);
        slot->fresh = true;
        table_put(&plan->pending, thunk->var, NULL);
        set_place(thunk->var, (Place){.homes = NEW(Home, .node = made->node, .slot = slot)});
    }
}

// What is still pending is a function that waits for this very node, and needs no slot in it.
static Node *new_environment(Plan *plan, Vars needed, bool with_thunks) {
    int covered;
    Node *parent = best_parent(plan, needed, &covered);
    if (covered == 1) // A link takes a cell too, so a lone value might as well be copied.
        vec_each (var, needed)
            if (parent && home_on_path(plan, *var, parent) && (*var)->evaluated) parent = NULL;
    NewNode *made = add_node(plan, parent);
    if (with_thunks) add_thunks(plan, made);
    vec_each (var, needed)
        if (!table_get(&plan->pending, *var) && !home_on_path(plan, *var, made->node)) add_variable(made, *var);
    return made->node;
}

static void add_needed(Vars *needed, Table *seen, Vars vars) {
    vec_each (var, vars) {
        if ((*var)->global || table_get(seen, *var)) continue;
        table_put(seen, *var, *var);
        vec_push(needed, *var);
    }
}

void plan_family(Plan *plan, Family *family) {
    Table seen = {0};
    vec_each (var, family->functions) table_put(&seen, *var, *var);
    vec_each (unit, family->units) add_needed(&family->needed, &seen, *free_in((*unit)->expr));
    int covered;
    Node *environment = best_parent(plan, family->needed, &covered);
    if (covered == family->needed.count && (environment || !family->functions.count))
        house_family(plan, family, environment);
    else
        vec_push(&plan->homeless, family);
}

void plan_environments(Plan *plan) {
    if (flat_closures) {
        if (plan->thunks.count) add_thunks(plan, add_node(plan, NULL));
        vec_each (family, plan->homeless) house_family(plan, *family, new_environment(plan, (*family)->needed, false));
        return;
    }
    if (!plan->homeless.count && !plan->thunks.count) return;
    Vars needed = {0};
    Table seen = {0};
    vec_each (family, plan->homeless) add_needed(&needed, &seen, (*family)->needed);
    Node *environment = new_environment(plan, needed, true);
    vec_each (family, plan->homeless) house_family(plan, *family, environment);
}
