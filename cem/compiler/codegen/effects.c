// effects.c: lowers the primitives that touch objects, and calls into C and the runtime.
#include "compiler/codegen/lower.h"
#include "support/diagnostic.h"

bool is_arithmetic(const Primitive *prim) { return prim->id <= PRIM_LENGTH; }

static Pair shared(Expr *atom) {
    if (atom->kind == EXPR_VAR) make_shared(atom->var);
    return reference_to(atom);
}

// Makes lazy operands safe to copy. That may collect, so it comes before any operand is read.
static void share_operands(const Expr *prim) {
    for (int i = 0; i < prim->arguments.count; i++)
        if (prim->primitive->signature[i] == 'l' && prim->arguments.items[i]->kind == EXPR_VAR)
            make_shared(prim->arguments.items[i]->var);
}

static Pair unit_pair(void) { return (Pair){integer(WORD_UNIT), nothing}; }

static Pair c_scalar(Instruction *call, char letter) {
    Item *result = new_item(letter == 'd' ? ITEM_REAL : ITEM_WORD);
    vec_push(&call->out, result);
    call->to = LOCATIONS(letter == 'd' ? XMM0 : RAX);
    if (letter != 'b') return scalar(in_item(result));
    Operand bit = binary("and", in_item(result), integer(1));
    return (Pair){binary("add", shift("shl", bit, integer(IDENTITY_SHIFT)), integer(WORD_FALSE)), nothing};
}

// A function that gives a closure may have filled the nursery, and leaves it to the heap check to collect.
static void call_c(const Expr *prim, const char *function, Op op, Var *result) {
    static const Location general[] = {RDI, RSI, RDX, RCX, R8, R9};
    Operands arguments = OPERANDS(symbol(external(function)));
    Locations places = LOCATIONS(RAX);
    int words = 0, reals = 0;
    for (int i = 0; i < prim->arguments.count; i++) {
        Expr *atom = prim->arguments.items[i];
        char letter = prim->primitive->signature[i];
        if (letter == 'i' || letter == 'd') {
            vec_push(&arguments, letter == 'i' ? word_of(atom) : real_of(atom));
        } else {
            Pair closure = shared(atom);
            vec_push(&arguments, closure.word);
            vec_push(&arguments, closure.payload);
        }
        if (words + (arguments.count - places.count) * (letter != 'd') > COUNT_OF(general))
            bug("%s has too many arguments", function);
        while (places.count < arguments.count)
            vec_push(&places, letter == 'd' ? (Location)(XMM0 + reals++) : general[words++]);
    }
    char letter = primitive_result(prim->primitive);
    if (letter == 'v') {
        result->evaluated = true;
        call_returning(op, external("cem_call_c"), arguments, places, VARS(result));
        if (op == OP_CALL_C) check_heap(0);
        calls_on_path -= op == OP_CALL_C;
        return;
    }
    Instruction *call = emit(op, external("cem_call_c"), arguments);
    call->from = places;
    if (letter == '!')
        leave("ud2", (Operands){0}, (Locations){0});
    else
        hold(result, HELD_VALUE, letter == 'u' ? unit_pair() : c_scalar(call, letter));
}

// An element is two words, and an address can only scale by eight.
static Operands element(const Expr *prim) {
    Operand index = word_of(prim->arguments.items[1]);
    index =
        index.kind == OPERAND_INTEGER ? integer((int64_t)(2 * (uint64_t)index.integer)) : binary("add", index, index);
    return OPERANDS(lower_value(prim->arguments.items[0]).payload, index);
}

static void access(Op op, Operands place, int width, int offset, Operand value) {
    if (value.kind == OPERAND_NONE) return;
    Instruction *instruction = emit(op, NULL, op == OP_LOAD ? place : OPERANDS(place.items[0], place.items[1], value));
    instruction->width = width;
    instruction->offset = CELL_BYTES + offset;
    if (op == OP_LOAD) vec_push(&instruction->out, value.item);
}

static void read_element(const Expr *prim, Var *result) {
    Operands place = element(prim);
    Pair pair = new_pair(result, false);
    access(OP_LOAD, place, 8, 0, pair.word);
    access(OP_LOAD, place, 8, 8, pair.payload);
    hold(result, HELD_SHARED, pair);
}

static Pair write_element(const Expr *prim) {
    Operands place = element(prim);
    Pair pair = shared(prim->arguments.items[2]);
    access(OP_STORE, place, 8, 0, pair.word);
    access(OP_STORE, place, 8, 8, pair.payload);
    if (pair.payload.kind == OPERAND_ITEM && !is_scalar_word(pair.word)) access(OP_BARRIER, place, 8, 0, pair.payload);
    return unit_pair();
}

static Pair new_reference(const Expr *prim, int header) {
    check_heap(2 * CELL_BYTES);
    Pair contents = shared(prim->arguments.items[0]);
    Operand words[] = {integer(header), integer(1), contents.word, contents.payload};
    for (int i = 0; i < COUNT_OF(words); i++) emit_store(heap_pointer(), 8 * i - 2 * CELL_BYTES, words[i]);
    Operand object = emit_address(heap_pointer(), -2 * CELL_BYTES);
    object.item->kind = ITEM_PAYLOAD;
    object.item->word = integer(WORD_ARRAY);
    return (Pair){object.item->word, object};
}

static int width_of(PrimId id) {
    static const int widths[] = {1, 2, 4, 8, 4, 8};
    return id == PRIM_INDEX_WORD8 ? 1 : widths[id - (id >= PRIM_WRITE_WORD8 ? PRIM_WRITE_WORD8 : PRIM_READ_WORD8)];
}

static Pair access_bytes(const Expr *prim) {
    Operands place = OPERANDS(lower_value(prim->arguments.items[0]).payload, word_of(prim->arguments.items[1]));
    bool real = prim->primitive->signature[2] == 'd';
    if (prim->arguments.count == 2) {
        Operand result = in_item(new_item(real ? ITEM_REAL : ITEM_WORD));
        access(OP_LOAD, place, width_of(prim->primitive->id), 0, result);
        return scalar(result);
    }
    Expr *value = prim->arguments.items[2];
    access(OP_STORE, place, width_of(prim->primitive->id), 0, real ? real_of(value) : word_of(value));
    return unit_pair();
}

void lower_effect(const Expr *prim, Var *result) {
    share_operands(prim);
    Expr **operands = prim->arguments.items;
    switch (prim->primitive->id) {
    case PRIM_FOREIGN: return call_c(prim, prim->primitive->name, OP_CALL_C, result);
    case PRIM_NEW_ARRAY: return call_c(prim, "cem_new_array", OP_CALL, result);
    case PRIM_NEW_BYTES: return call_c(prim, "cem_new_bytes", OP_CALL, result);
    case PRIM_COLLECT: return call_c(prim, "collect_on_request", OP_CALL, result);
    case PRIM_READ_ARRAY: return read_element(prim, result);
    case PRIM_WRITE_ARRAY: return hold(result, HELD_VALUE, write_element(prim));
    case PRIM_NEW_REFERENCE: return hold(result, HELD_VALUE, new_reference(prim, WORD_HEADER));
    case PRIM_NEW_CACHE: return hold(result, HELD_VALUE, new_reference(prim, WORD_CACHE));
    case PRIM_FREEZE: return hold(result, HELD_VALUE, lower_value(operands[0]));
    case PRIM_RAISE: {
        Pair exception = shared(operands[0]);
        return leave(arena_format("jmp %s", external("cem_raise")), OPERANDS(exception.word, exception.payload),
                     LOCATIONS(RDI, RSI));
    }
    case PRIM_CATCH: {
        Pair action = lower_value(operands[0]), handler = lower_value(operands[1]);
        return call_returning(OP_INVOKE, external("cem_catch"),
                              OPERANDS(action.word, action.payload, handler.word, handler.payload),
                              LOCATIONS(RDI, RSI, R8, R9), VARS(result));
    }
    default: return hold(result, HELD_VALUE, access_bytes(prim));
    }
}
