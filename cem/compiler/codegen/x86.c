#include "compiler/codegen/x86.h"

#include "compiler/codegen/maps.h"
#include "compiler/codegen/moves.h"
#include "compiler/codegen/registers.h"
#include "runtime/layout.h"

#include <inttypes.h>
#include <string.h>

enum { KEPT_BY_C = 1 << RBX | 1 << RBP | 1 << R12 | 1 << R13 | 1 << R14 };

static Buffer *tables, detours;
static const Block *following; // The block that will be written next in the same part of the text.
static int label_count;

static const char *name(Location reg) { return register_name(reg, 8); }

static bool is(const Instruction *instruction, const char *mnemonic) {
    return strcmp(instruction->mnemonic, mnemonic) == 0;
}

static bool is_small(Operand operand) { return operand.kind == OPERAND_INTEGER && fits_32_bits(operand.integer); }

static bool is_real(Operand operand) { return operand.kind == OPERAND_ITEM && operand.item->kind == ITEM_REAL; }

// a + b * width + offset, without the brackets.
static const char *address(const Instruction *instruction) {
    Operand base = instruction->in.items[0], index = instruction->in.items[1];
    const char *start = base.kind == OPERAND_SYMBOL ? base.symbol : name(use_register(base));
    if (index.kind == OPERAND_NONE)
        return instruction->offset ? arena_format("%s%+d", start, instruction->offset) : start;
    if (index.kind == OPERAND_INTEGER && index.integer == (int16_t)index.integer)
        return arena_format("%s%+" PRId64, start, index.integer * instruction->width + instruction->offset);
    return arena_format("%s+%s*%d%+d", start, name(use_register(index)), instruction->width, instruction->offset);
}

static void write_load(const Instruction *load) {
    const char *from = address(load);
    Location to = define_after_reading(load->out.items[0], load);
    if (is_sse(to) && load->width == 4)
        put("xorps %s,%s\ncvtss2sd %s,[%s]", name(to), name(to), name(to), from);
    else if (is_sse(to))
        put("movq %s,[%s]", name(to), from);
    else if (load->width < 4)
        put("movzx %s,%s [%s]", register_name(to, 4), load->width == 1 ? "byte" : "word", from);
    else
        put("mov %s,[%s]", register_name(to, load->width), from);
}

static void write_store(const Instruction *store) {
    Operand value = store->in.items[2];
    const char *to = address(store);
    if (store->width == 8 && (is_small(value) || value.kind == OPERAND_SYMBOL))
        put("mov qword [%s],%s", to, use_any(value));
    else if (!is_real(value))
        put("mov [%s],%s", to, register_name(use_register(value), store->width));
    else if (store->width == 8)
        put("movq [%s],%s", to, name(use_register(value)));
    else
        put("xorps xmm15,xmm15\ncvtsd2ss xmm15,%s\nmovss [%s],xmm15", name(use_register(value)), to);
}

static void write_share(const Instruction *share) {
    const char *slot = address(share);
    Location word = define_register(share->out.items[0]), payload = define_after_reading(share->out.items[1], share);
    put("mov %s,[%s]\nlea %s,[%s]\nmov r11d,%d", name(word), slot, name(payload), slot, WORD_ALIAS);
    put("test %s,%d\ncmovnz %s,[%s+8]", register_name(word, 1), KIND_MASK, name(payload), name(payload));
    put("cmovz %s,r11d", register_name(word, 4));
}

static void write_follow(const Instruction *follow) {
    const char *slot = address(follow);
    Location word = define_register(follow->out.items[0]), payload = define_after_reading(follow->out.items[1], follow);
    int label = ++label_count;
    put("mov %s,[%s+8]\n..@w%d:", name(payload), slot, label);
    put("mov %s,[%s]\nmov %s,[%s+8]", name(word), name(payload), name(payload), name(payload));
    put("test %s,%d\njz ..@w%d", register_name(word, 1), VALUE_BIT, label);
}

// Gets the result a register that holds a copy of `first`, as two-address instructions want.
static Location start_with(const Instruction *instruction, Operand first) {
    Item *result = instruction->out.items[0];
    if (take_over(result, first, instruction) != NOWHERE) return result->reg;
    if (first.kind == OPERAND_ITEM && first.item->reg != NOWHERE) use_register(first);
    load_operand(define_register(result), first);
    return result->reg;
}

static bool commutes(const Instruction *binary) {
    return is(binary, "add") || is(binary, "imul") || is(binary, "and") || is(binary, "or") || is(binary, "xor") ||
           is(binary, "addsd") || is(binary, "mulsd");
}

static void write_binary(const Instruction *binary) {
    Operand a = binary->in.items[0], b = binary->in.items[1];
    bool only_b_dies = binary->dying.count == 1 && b.kind == OPERAND_ITEM && binary->dying.items[0] == b.item;
    if (commutes(binary) && (a.kind != OPERAND_ITEM || only_b_dies)) {
        a = b;
        b = binary->in.items[0];
    }
    if (is(binary, "add") && (is_small(b) || (b.kind == OPERAND_ITEM && b.item->reg != NOWHERE))) {
        const char *right = use_any(b), *left = name(use_register(a));
        return put("lea %s,[%s+%s]", name(define_after_reading(binary->out.items[0], binary)), left, right);
    }
    const char *right = use_any(b);
    put("%s %s,%s", binary->mnemonic, name(start_with(binary, a)), right);
}

static void write_shift(const Instruction *shift) {
    Operand count = shift->in.items[1];
    if (count.kind == OPERAND_INTEGER)
        return put("%s %s,%d", shift->mnemonic, name(start_with(shift, shift->in.items[0])), (int)(count.integer & 63));
    reserve_register(RCX);
    load_operand(RCX, count);
    put("%s %s,cl", shift->mnemonic, name(start_with(shift, shift->in.items[0])));
}

static void write_unary(const Instruction *unary) {
    const char *from = name(use_register(unary->in.items[0]));
    const char *to = name(define_after_reading(unary->out.items[0], unary));
    if (to != from && is_sse(unary->out.items[0]->reg)) put("xorps %s,%s", to, to); // Or it waits for the old contents.
    put("%s %s,%s", unary->mnemonic, to, from);
}

static void write_wide(const Instruction *wide) {
    reserve_register(RAX);
    reserve_register(RDX);
    const char *second = name(use_register(wide->in.items[1]));
    load_operand(RAX, wide->in.items[0]);
    if (!is(wide, "mul")) put(is(wide, "idiv") ? "cqo" : "xor edx,edx");
    put("%s %s", wide->mnemonic, second);
    assign_register(wide->out.items[0], RAX);
    assign_register(wide->out.items[1], RDX);
}

static void write_move_instruction(const Instruction *move) {
    Operand from = move->in.items[0];
    if (take_over(move->out.items[0], from, move) != NOWHERE) return;
    if (from.kind == OPERAND_ITEM && from.item->reg != NOWHERE) use_register(from);
    load_operand(define_register(move->out.items[0]), from);
}

static void write_barrier(const Instruction *barrier) {
    const char *payload = name(use_register(barrier->in.items[2])), *slot = address(barrier);
    int label = ++label_count;
    set_frame(frame_in_use(), false);
    put("bt %s,%d\njnc ..@w%d\nlea r11,[%s]\nbt r11,%d\njc ..@w%d", payload, YOUNG_BIT, label, slot, YOUNG_BIT, label);
    put("call cem_remember\n..@w%d:", label);
}

// See INVOKE in machine.inc. Left to guess the size of the push, nasm would need one more pass over the whole program.
static void invoke(const char *target) {
    int label = ++label_count;
    put("push strict dword ..@w%d\njmp %s\n..@w%d:", label, target, label);
}

// cem_force, written out: the slot to update is the last word of the caller's own frame. An alias is treated as a thunk
// whose code is cem_force.
static void write_force(const Instruction *force, int words) {
    set_frame(words, true);
    put("push rcx\nmov qword [rcx],cem_black_hole\nmov rdx,[rcx+8]");
    put("mov r11d,cem_force\ntest al,%d\ncmovnz eax,r11d", KIND_ALIAS);
    invoke("rax");
    put("nop dword [dword rax+%s]", frame_map(force->survivors, words + 1, true));
    int label = ++label_count;
    put("pop rcx\nmov [rcx],rax\nmov [rcx+8],rdx\nbt rcx,%d\njnc ..@o%d\n..@w%d:", YOUNG_BIT, label, label);
    buffer_printf(&detours, "..@o%d:\ncall cem_updated_old\njmp ..@w%d\n", label, label);
}

static void write_call(const Instruction *call) {
    unsigned kept = call->op == OP_CALL_C ? KEPT_BY_C : 0;
    int needed = save_for_call(call->survivors, kept);
    place_operands(call->in, call->from);
    if (call->op == OP_FORCE) {
        write_force(call, needed);
    } else {
        int words = set_frame(needed, false);
        if (call->op == OP_INVOKE)
            invoke(call->mnemonic);
        else
            put("call %s", call->mnemonic);
        if (call->op != OP_CALL_C) put("nop dword [dword rax+%s]", frame_map(call->survivors, words, false));
    }
    forget_registers(kept);
    for (int i = 0; i < call->out.count; i++) assign_register(call->out.items[i], call->to.items[i]);
}

static void go_to(Block *block) {
    if (block == following) return;
    put("jmp ..@b%d", block->id);
    block->jumped_to = true;
}

static const char *opposite(const char *condition) {
    return condition[0] == 'n' ? condition + 1 : arena_format("n%s", condition);
}

static void write_fork(const Instruction *fork, const char *condition) {
    Block *no = fork->targets.items[0], *yes = fork->targets.items[1];
    if (yes == following) {
        yes = no;
        no = fork->targets.items[1];
        condition = opposite(condition);
    }
    put("j%s ..@b%d", condition, yes->id);
    yes->jumped_to = true;
    go_to(no);
}

static void write_comparison(const Instruction *branch) {
    Operand b = branch->in.items[1];
    Location left = use_register(branch->in.items[0]);
    if (is(branch, "test")) return put("test %s,%s", register_name(left, 1), use_any(b));
    if (is(branch, "cmp") && b.kind == OPERAND_INTEGER && !b.integer) return put("test %s,%s", name(left), name(left));
    const char *right = use_any(b);
    if (is(branch, "cmp") || is(branch, "ucomisd"))
        put("%s %s,%s", branch->mnemonic, name(left), right);
    else if (is(branch, "cmpeqsd"))
        put("movaps xmm15,%s\ncmpeqsd xmm15,%s\nmovd r11d,xmm15\ntest r11d,r11d", name(left), right);
    else
        put("mov r11,%s\n%s r11,%s", name(left), branch->mnemonic, right); // Only to see whether it overflows.
}

static void write_table(const Instruction *table) {
    int id = table->targets.items[0]->id;
    put("jmp [..@t%d+%s*8]", id, name(use_register(table->in.items[0])));
    buffer_printf(tables, "..@t%d:\n", id);
    vec_each (target, table->targets) {
        buffer_printf(tables, "dq ..@b%d\n", (*target)->id);
        (*target)->jumped_to = true;
    }
}

static void write_instruction(const Instruction *instruction) {
    switch (instruction->op) {
    case OP_MOVE: return write_move_instruction(instruction);
    case OP_ADDRESS: {
        const char *from = address(instruction);
        return put("lea %s,[%s]", name(define_after_reading(instruction->out.items[0], instruction)), from);
    }
    case OP_LOAD: return write_load(instruction);
    case OP_SHARE: return write_share(instruction);
    case OP_FOLLOW: return write_follow(instruction);
    case OP_BINARY: return write_binary(instruction);
    case OP_SHIFT: return write_shift(instruction);
    case OP_UNARY: return write_unary(instruction);
    case OP_WIDE: return write_wide(instruction);
    case OP_STORE: return write_store(instruction);
    case OP_BARRIER: return write_barrier(instruction);
    case OP_UNBUNDLE: return;
    case OP_CALL:
    case OP_INVOKE:
    case OP_FORCE:
    case OP_CALL_C: return write_call(instruction);
    case OP_JUMP: jump_to(instruction->targets.items[0], instruction->in); return go_to(instruction->targets.items[0]);
    case OP_BRANCH: write_comparison(instruction); return write_fork(instruction, instruction->condition);
    case OP_TABLE: return write_table(instruction);
    case OP_HEAP_CHECK:
        if (instruction->offset) put("add r15,%d", instruction->offset);
        put("cmp r15,[cem_heap_limit]");
        return write_fork(instruction, "a");
    case OP_LEAVE:
        place_operands(instruction->in, instruction->from);
        set_frame(0, true);
        return put("%s", instruction->mnemonic);
    }
}

static void write_block(Block *block) {
    enter_block(block);
    if (block->jumped_to || block->loop) put("..@b%d:", block->id);
    vec_each (instruction, block->instructions) {
        if (instruction->dead) continue;
        write_instruction(instruction);
        if (instruction->op != OP_JUMP)
            vec_each (target, instruction->targets) branch_to(*target);
        finish_instruction(instruction);
    }
}

void write_procedure(Procedure *code, Buffer *text, Buffer *data) {
    tables = data;
    int count = code->blocks.count;
    const Block **followers = NEW_ARRAY(const Block *, count), *next[2] = {NULL, NULL};
    for (int i = count - 1; i >= 0; i--) {
        Block *block = code->blocks.items[i];
        followers[i] = next[block->cold];
        next[block->cold] = block;
    }
    Buffer cold = {0};
    detours = (Buffer){0};
    assembly_out = text;
    start_procedure(code);
    for (int i = 0; i < count; i++) {
        assembly_out = code->blocks.items[i]->cold ? &cold : text;
        following = followers[i];
        write_block(code->blocks.items[i]);
    }
    buffer_append(text, cold.bytes, cold.length);
    buffer_append(text, detours.bytes, detours.length);
}
