#include "compiler/codegen/ir.h"

#include "support/table.h"

Procedure *procedure;
const Operand nothing = {0};

Operand symbol(const char *name) { return (Operand){OPERAND_SYMBOL, .symbol = intern(name)}; }

Operand heap_pointer(void) { return symbol("r15"); }

Item *new_item(ItemKind kind) {
    static int count;
    return NEW(Item, kind, ++count, .live_index = -1, .reg = NOWHERE, .spill = NOWHERE, .hint = NOWHERE);
}

Block *new_block(bool cold) {
    static int count;
    return NEW(Block, .id = ++count, .cold = cold || (procedure->current && procedure->current->cold));
}

void start_block(Block *block) {
    vec_push(&procedure->blocks, block);
    procedure->current = block;
}

Instruction *emit(Op op, const char *mnemonic, Operands in) {
    Block *block = procedure->current;
    vec_push(&block->instructions, (Instruction){op, mnemonic, .in = in, .width = 8});
    if (op >= OP_JUMP) procedure->current = NULL;
    return &block->instructions.items[block->instructions.count - 1];
}

Operand emit_value(Op op, const char *mnemonic, ItemKind kind, Operands in) {
    Item *result = new_item(kind);
    Instruction *instruction = emit(op, mnemonic, in);
    vec_push(&instruction->out, result);
    return in_item(result);
}

void emit_load_into(Item *result, Operand base, int offset) {
    Instruction *load = emit(OP_LOAD, NULL, OPERANDS(base, nothing));
    load->offset = offset;
    vec_push(&load->out, result);
}

Operand emit_load(ItemKind kind, Operand base, int offset) {
    Item *result = new_item(kind);
    emit_load_into(result, base, offset);
    return in_item(result);
}

Operand emit_address(Operand base, int offset) {
    Item *result = new_item(ITEM_WORD);
    Instruction *address = emit(OP_ADDRESS, NULL, OPERANDS(base, nothing));
    address->offset = offset;
    vec_push(&address->out, result);
    return in_item(result);
}

void emit_store(Operand base, int offset, Operand value) {
    if (value.kind != OPERAND_NONE) emit(OP_STORE, NULL, OPERANDS(base, nothing, value))->offset = offset;
}

void add_target(Instruction *instruction, Block *target) {
    vec_push(&instruction->targets, target);
    target->reached = true;
}

void emit_jump(Block *target, Operands arguments) { add_target(emit(OP_JUMP, NULL, arguments), target); }

void emit_branch(const char *mnemonic, Operand a, Operand b, const char *condition, Block *yes, Block *no) {
    Instruction *branch = emit(OP_BRANCH, mnemonic, OPERANDS(a, b));
    branch->condition = condition;
    add_target(branch, no);
    add_target(branch, yes);
}
