// places.c: where each variable is on the path being lowered, and how to get at it.
#include "compiler/codegen/lower.h"
#include "support/diagnostic.h"

typedef struct {
    void **field;
    void *old;
} Change;

static VEC(Change) trail;
static VAR_TABLE(const Place *) current_places;

int path_mark(void) { return trail.count; }

void path_return_to(int mark) {
    while (trail.count > mark) {
        Change change = trail.items[--trail.count];
        *change.field = change.old;
    }
}

void path_set(void *field, void *value) {
    vec_push(&trail, (Change){field, *(void **)field});
    *(void **)field = value;
}

void set_place(Var *var, Place place) { path_set(var_entry(&current_places, var), arena_copy(&place, sizeof place)); }

static Place place_of_global(Var *global) {
    Pair pair = static_reference(core_var(global));
    return (Place){global->evaluated ? HELD_VALUE : HELD_SHARED, pair, .unit = global_function(global)};
}

static bool has_place(const Var *var) { return *var_entry(&current_places, var); }

const Place *place_of(Var *var) {
    if (!has_place(var)) {
        if (!var->global) bug("%s_%d has no place", var->name, var->id);
        set_place(var, place_of_global(var));
    }
    return *var_entry(&current_places, var);
}

void hold(Var *var, Holding holding, Pair pair) { set_place(var, (Place){.holding = holding, .pair = pair}); }

void open_bundles(Expr *expr) {
    vec_each (var, *free_in(expr)) {
        if (!is_bundle(*var) || has_place(*var)) continue;
        set_place(*var, (Place){0});
        Items constants = {0};
        vec_each (member, *free_in((*var)->definition)) vec_push(&constants, constant_of(*member));
        emit(OP_UNBUNDLE, NULL, OPERANDS(static_reference(core_var(*var)).word))->out = constants;
    }
}

Holding holding_on_arrival(const Var *var) { return var->evaluated ? HELD_VALUE : HELD_OWNED; }

Item *first_pointer(Node *node) {
    Item *pointer = new_item(ITEM_NODE);
    pointer->node = node;
    pointer->creates_node = true;
    path_set(&node->pointer, pointer);
    return pointer;
}

void places_start(const Unit *unit) {
    var_table_clear(&current_places);
    vec_forget(&trail);
    if (!unit->environment) return;
    int shallowest = unit->environment->depth;
    vec_each (capture, unit->captures) {
        set_place(capture->var, (Place){.homes = &capture->home, .unit = capture->function});
        if (capture->home.node->depth < shallowest) shallowest = capture->home.node->depth;
    }
    for (Node *node = unit->environment; node->depth > shallowest; node = node->parent)
        path_set(&node->parent->child, node);
    first_pointer(unit->environment);
}

Slot *new_slot(Node *node, int index, SlotState state, Operand word) {
    Item *item = new_item(ITEM_SLOT);
    item->node = node;
    item->index = index;
    word.needs = NULL;
    return NEW(Slot, node, index, {arena_copy(&item, sizeof item), 1, 1}, state, word, false, false);
}

Operand node_pointer(Node *node, const Items *needs) {
    if (!node->pointer) {
        Item *pointer = new_item(ITEM_NODE);
        pointer->node = node;
        emit_load_into(pointer, node_pointer(node->child, NULL), 8);
        path_set(&node->pointer, pointer);
    }
    return (Operand){OPERAND_ITEM, .item = node->pointer, .needs = needs};
}

Operand known_word(Representation representation) {
    return !has_known_word(representation) ? nothing
           : representation == REP_BYTES   ? integer(WORD_BYTES)
           : representation == REP_ARRAY   ? integer(WORD_ARRAY)
                                           : symbol("cem_scalar");
}

bool is_scalar_word(Operand word) { return word.kind == OPERAND_SYMBOL && word.symbol == known_word(REP_INT).symbol; }

static Pair pair_with_word(Operand word, Representation representation) {
    Item *payload = new_item(!is_scalar_word(word)          ? ITEM_PAYLOAD
                             : representation == REP_DOUBLE ? ITEM_REAL
                                                            : ITEM_WORD);
    payload->word = word.kind == OPERAND_NONE ? in_item(new_item(ITEM_WORD)) : word;
    return (Pair){payload->word, in_item(payload)};
}

Pair new_pair(const Var *var, bool is_value) {
    return pair_with_word(is_value ? known_word(var->representation) : nothing, var->representation);
}

void add_registers(Items *items, Pair pair) {
    if (pair.word.kind == OPERAND_ITEM) vec_push(items, pair.word.item);
    vec_push(items, pair.payload.item);
}

static int rank(const Home *home) { return !home->slot ? 3 : home->slot->state == SLOT_VALUE ? 2 : home->settled; }

const Home *best_home(const Place *place) {
    const Home *best = place->homes;
    for (const Home *home = best; home; home = home->next)
        if (rank(home) > rank(best)) best = home;
    return best;
}

// The value of a variable whose home is known to hold one.
static Pair load_value(const Var *var, const Place *place, const Home *home) {
    if (!home->slot) return (Pair){code_word(place->unit), node_pointer(home->node, &place->unit->needs)};
    Operand base = node_pointer(home->node, &home->slot->needs), word = home->slot->word;
    int offset = home->slot->index * CELL_BYTES;
    Pair pair = pair_with_word(word.kind != OPERAND_NONE ? word : known_word(var->representation), var->representation);
    if (pair.word.kind == OPERAND_ITEM) emit_load_into(pair.word.item, base, offset);
    emit_load_into(pair.payload.item, base, offset + 8);
    return pair;
}

// Both paths of an evaluation meet in a block whose parameters are the value.
typedef struct {
    Block *slow, *done;
    Pair value;
} Diamond;

static Diamond open_diamond(Pair value, Operand word, int mask) {
    Diamond diamond = {new_block(true), new_block(false), value};
    Block *fast = new_block(false);
    add_registers(&diamond.done->parameters, value);
    emit_branch("test", word, integer(mask), "z", diamond.slow, fast);
    start_block(fast);
    return diamond;
}

static void arrive(const Diamond *diamond, Pair pair) {
    emit_jump(diamond->done,
              diamond->value.word.kind == OPERAND_ITEM ? OPERANDS(pair.word, pair.payload) : OPERANDS(pair.payload));
}

static Pair close_with_call(const Diamond *diamond, Op op, const char *routine, Operands arguments, Locations places) {
    Instruction *call = emit(op, routine, arguments);
    Pair result = {in_item(new_item(ITEM_WORD)), in_item(new_item(ITEM_WORD))};
    add_registers(&call->out, result);
    call->from = places;
    call->to = result_locations(2);
    arrive(diamond, result);
    start_block(diamond->done);
    return diamond->value;
}

static Pair evaluate_slot(const Var *var, Operand base, int offset, bool settled) {
    Operand word = emit_load(ITEM_WORD, base, offset);
    Diamond diamond = open_diamond(new_pair(var, true), word, VALUE_BIT);
    arrive(&diamond, (Pair){word, emit_load(diamond.value.payload.item->kind == ITEM_REAL ? ITEM_REAL : ITEM_WORD, base,
                                            offset + 8)});
    start_block(diamond.slow);
    if (!settled && (var->global || diamond.done->cold))
        return close_with_call(&diamond, OP_INVOKE, external("cem_force"), OPERANDS(emit_address(base, offset)),
                               LOCATIONS(RDX));
    if (!settled)
        return close_with_call(&diamond, OP_FORCE, external("cem_force"), OPERANDS(word, emit_address(base, offset)),
                               LOCATIONS(RAX, RCX));

    Pair value = {in_item(new_item(ITEM_WORD)), in_item(new_item(ITEM_WORD))};
    Instruction *follow = emit(OP_FOLLOW, NULL, OPERANDS(base, nothing));
    follow->offset = offset;
    add_registers(&follow->out, value);
    arrive(&diamond, value);
    start_block(diamond.done);
    return diamond.value;
}

// An alias to what has been evaluated since is common, and needs no call. Otherwise, returns the code to call.
static Operand follow_if_evaluated(const Diamond *diamond, Pair reference) {
    Block *alias = new_block(true), *owned = new_block(true), *ready = new_block(true), *waiting = new_block(true),
          *call = new_block(true);
    emit_branch("test", reference.word, integer(KIND_ALIAS), "z", owned, alias);
    start_block(alias);
    Operand word = emit_load(ITEM_WORD, reference.payload, 0);
    emit_branch("test", word, integer(VALUE_BIT), "z", waiting, ready);
    start_block(ready);
    arrive(diamond, (Pair){word, emit_load(ITEM_WORD, reference.payload, 8)});
    Item *code = new_item(ITEM_WORD);
    vec_push(&call->parameters, code);
    start_block(waiting);
    emit_jump(call, OPERANDS(symbol(external("cem_force"))));
    start_block(owned);
    emit_jump(call, OPERANDS(reference.word));
    start_block(call);
    return in_item(code);
}

static Pair evaluate_reference(const Var *var, Pair reference) {
    if (reference.word.kind == OPERAND_SYMBOL) { // A thunk that has stayed in registers since it was made.
        Diamond direct = {.done = new_block(false), .value = new_pair(var, true)};
        add_registers(&direct.done->parameters, direct.value);
        return close_with_call(&direct, OP_INVOKE, reference.word.symbol, OPERANDS(reference.payload, reference.word),
                               LOCATIONS(RDX));
    }
    Diamond diamond = open_diamond(new_pair(var, true), reference.word, VALUE_BIT);
    arrive(&diamond, reference);
    start_block(diamond.slow);
    if (diamond.done->cold)
        return close_with_call(&diamond, OP_INVOKE, external("cem_evaluate"),
                               OPERANDS(reference.word, reference.payload), result_locations(2));
    Operand code = follow_if_evaluated(&diamond, reference);
    return close_with_call(&diamond, OP_INVOKE, "rax", OPERANDS(code, reference.payload), result_locations(2));
}

static Pair evaluate(const Var *var, const Place *place) {
    if (var->global) return evaluate_slot(var, place->pair.payload, 0, false);
    if (place->holding == HELD_NOT) {
        const Home *home = best_home(place);
        if (rank(home) >= 2) return load_value(var, place, home);
        return evaluate_slot(var, node_pointer(home->node, &home->slot->needs), home->slot->index * CELL_BYTES,
                             home->settled);
    }
    return evaluate_reference(var, place->pair);
}

Pair lower_value(Expr *atom) {
    if (atom->kind != EXPR_VAR) return static_reference(atom);
    Place place = *place_of(atom->var);
    if (place.holding == HELD_VALUE) return place.pair;
    place.pair = evaluate(atom->var, &place);
    if (place.holding == HELD_NOT && rank(best_home(&place)) == 0) {
        const Home *forced = best_home(&place);
        place.homes = NEW(Home, forced->node, forced->slot, true, place.homes);
    }
    place.holding = HELD_VALUE;
    set_place(atom->var, place);
    return place.pair;
}

Pair reference_to(Expr *atom) {
    if (atom->kind != EXPR_VAR) return static_reference(atom);
    const Place *place = place_of(atom->var);
    Operand base = place->pair.payload;
    int offset = 0;
    if (place->holding == HELD_NOT) {
        const Home *home = best_home(place);
        if (rank(home) > 0) return lower_value(atom);
        base = node_pointer(home->node, &home->slot->needs);
        offset = home->slot->index * CELL_BYTES;
        if (home->slot->fresh) return (Pair){integer(WORD_ALIAS), emit_address(base, offset)};
    } else if (!atom->var->global || place->holding == HELD_VALUE) {
        return place->pair;
    }
    Pair pair = new_pair(atom->var, false);
    Instruction *share = emit(OP_SHARE, NULL, OPERANDS(base, nothing));
    share->offset = offset;
    add_registers(&share->out, pair);
    return pair;
}

// A bare thunk gets a node of its own, where it can be updated.
void make_shared(Var *var) {
    const Place *place = place_of(var);
    if (place->holding != HELD_OWNED) return;
    Diamond diamond = open_diamond(new_pair(var, false), place->pair.word, KIND_MASK);
    arrive(&diamond, place->pair);
    start_block(diamond.slow);
    check_heap(CELL_BYTES);
    emit_store(heap_pointer(), -CELL_BYTES, place->pair.word);
    emit_store(heap_pointer(), -CELL_BYTES + 8, place->pair.payload);
    arrive(&diamond, (Pair){integer(WORD_ALIAS), emit_address(heap_pointer(), -CELL_BYTES)});
    start_block(diamond.done);
    hold(var, HELD_SHARED, diamond.value);
}
