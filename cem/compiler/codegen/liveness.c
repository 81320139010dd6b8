// liveness.c: what is still needed at each point, found backwards. Instructions whose results are not needed count
// for nothing, so lowering may load and compute freely.
#include "compiler/codegen/ir.h"

static Items live;

static bool is_live(const Item *item) { return item && item->live_index >= 0; }

// Returns whether it was dead until now.
static bool make_live(Item *item) {
    if (is_live(item)) return false;
    item->live_index = live.count;
    vec_push(&live, item);
    return true;
}

static void kill(Item *item) {
    if (!is_live(item)) return;
    Item *last = live.items[--live.count];
    live.items[last->live_index = item->live_index] = last;
    item->live_index = -1;
}

static Items snapshot(void) {
    return (Items){arena_copy(live.items, (size_t)live.count * sizeof(Item *)), live.count, 0};
}

// A node's slots come into being with the first pointer to it.
static void define(Item *item) {
    if (!item) return;
    kill(item);
    for (int i = live.count - 1; item->creates_node && i >= 0; i--)
        if (live.items[i]->kind == ITEM_SLOT && live.items[i]->node == item->node) kill(live.items[i]);
}

// The collector cannot read a second word without the first, so they stay together.
static void use(Operand operand, Instruction *user) {
    if (operand.needs)
        vec_each (need, *operand.needs) make_live(*need);
    if (operand.kind != OPERAND_ITEM) return;
    if (make_live(operand.item)) vec_push(&user->dying, operand.item);
    if (operand.item->kind == ITEM_PAYLOAD) use(operand.item->word, user);
}

static bool is_live_on_entry(const Block *block, const Item *item) {
    vec_each (each, block->live)
        if (*each == item) return true;
    return false;
}

static void visit_jump(Instruction *jump) {
    const Block *target = jump->targets.items[0];
    vec_each (parameter, target->parameters) kill(*parameter);
    for (int i = 0; i < jump->in.count; i++) {
        Operand argument = jump->in.items[i];
        if (!is_live_on_entry(target, target->parameters.items[i])) continue;
        use(argument, jump);
        if (argument.kind == OPERAND_ITEM) {
            argument.item->flows_to = target->parameters.items[i];
            argument.item->hint = argument.item->flows_to->hint;
        }
    }
}

static void visit(Instruction *instruction) {
    instruction->dying.count = 0;
    instruction->dead = instruction->op < OP_STORE;
    vec_each (result, instruction->out) instruction->dead &= !is_live(*result);
    vec_each (result, instruction->out) {
        if (*result && !is_live(*result) && !instruction->dead) vec_push(&instruction->dying, *result);
        define(*result);
    }
    if (instruction->dead) return;
    if (instruction->op == OP_JUMP) return visit_jump(instruction);
    if (instruction->op >= OP_CALL && instruction->op <= OP_CALL_C) instruction->survivors = snapshot();
    for (int i = 0; i < instruction->in.count; i++) {
        Operand operand = instruction->in.items[i];
        if (operand.kind == OPERAND_ITEM && !is_live(operand.item)) {
            const Item *result =
                instruction->out.count == 1 && i == 0 && instruction->op < OP_STORE ? instruction->out.items[0] : NULL;
            operand.item->hint = i < instruction->from.count ? instruction->from.items[i]
                                 : result                    ? result->hint
                                                             : NOWHERE;
            if (result && instruction->op >= OP_BINARY) operand.item->flows_to = result->flows_to;
        }
        use(operand, instruction);
    }
}

// Returns whether more is live on entry than before.
static bool visit_block(Block *block) {
    const Instruction *last = &block->instructions.items[block->instructions.count - 1];
    vec_each (target, last->targets)
        vec_each (item, (*target)->live) make_live(*item);
    for (int i = block->instructions.count - 1; i >= 0; i--) visit(&block->instructions.items[i]);
    bool grew = live.count != block->live.count;
    if (grew) block->live = snapshot();
    while (live.count) kill(live.items[0]);
    return grew;
}

void analyse_liveness(Procedure *code) {
    live = (Items){0};
    for (bool again = true; again;) {
        again = false;
        for (int i = code->blocks.count - 1; i >= 0; i--)
            again |= visit_block(code->blocks.items[i]) && code->blocks.items[i]->loop;
    }
}
