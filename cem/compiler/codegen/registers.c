#include "compiler/codegen/registers.h"

#include "compiler/codegen/moves.h"
#include "support/diagnostic.h"

#include <inttypes.h>
#include <string.h>

// rax and rdx come late, for calls and division claim them.
static const Location general_order[] = {RCX, R10, R14, R13, R12, RBP, RBX, R9, R8, RAX, RSI, RDI, RDX};

Buffer *assembly_out;

static Item *holder[FIRST_SPILL];
static unsigned last_used[FIRST_SPILL], now;
static unsigned locked; // A mask of the registers that the current instruction depends on.
static Items spilled;   // By spill slot.
static int frame_words;

void put(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(assembly_out, format, arguments);
    va_end(arguments);
    buffer_put(assembly_out, '\n');
}

const char *register_name(Location reg, int bytes) {
    static const char *const names[][4] = {
        {"al", "ax", "eax", "rax"},      {"cl", "cx", "ecx", "rcx"},      {"dl", "dx", "edx", "rdx"},
        {"bl", "bx", "ebx", "rbx"},      {"spl", "sp", "esp", "rsp"},     {"bpl", "bp", "ebp", "rbp"},
        {"sil", "si", "esi", "rsi"},     {"dil", "di", "edi", "rdi"},     {"r8b", "r8w", "r8d", "r8"},
        {"r9b", "r9w", "r9d", "r9"},     {"r10b", "r10w", "r10d", "r10"}, {"r11b", "r11w", "r11d", "r11"},
        {"r12b", "r12w", "r12d", "r12"}, {"r13b", "r13w", "r13d", "r13"}, {"r14b", "r14w", "r14d", "r14"},
        {"r15b", "r15w", "r15d", "r15"}};
    static const char *const sse[] = {"xmm0", "xmm1", "xmm2",  "xmm3",  "xmm4",  "xmm5",  "xmm6",  "xmm7",
                                      "xmm8", "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14", "xmm15"};
    return is_sse(reg) ? sse[reg - XMM0] : names[reg][__builtin_ctz((unsigned)bytes)];
}

const char *location_text(Location location) {
    if (location == NOWHERE) bug("a register is used where it holds nothing");
    if (location < FIRST_SPILL) return register_name(location, 8);
    if (location >= FIRST_OVERFLOW) return arena_format("[cem_arguments+%d]", 8 * (location - FIRST_OVERFLOW));
    return arena_format("[rsp%+d]", 8 * (frame_words - 1 - (location - FIRST_SPILL)));
}

static Location location_of(const Item *item) { return item->reg != NOWHERE ? item->reg : item->spill; }

static void claim_spill(Item *item, Location spill) {
    while (spilled.count <= spill - FIRST_SPILL) vec_push(&spilled, NULL);
    spilled.items[spill - FIRST_SPILL] = item;
    item->spill = spill;
}

static Location free_spill(void) {
    int slot = 0;
    while (slot < spilled.count && spilled.items[slot]) slot++;
    return FIRST_SPILL + slot;
}

static void save(Item *item) {
    if (item->spill != NOWHERE) return;
    claim_spill(item, free_spill());
    write_move(item->spill, item->reg);
}

static void drop_register(Item *item) {
    if (item->reg != NOWHERE) holder[item->reg] = NULL;
    item->reg = NOWHERE;
}

static void release(Item *item) {
    drop_register(item);
    if (item->spill != NOWHERE) spilled.items[item->spill - FIRST_SPILL] = NULL;
    item->spill = NOWHERE;
}

static Location lock(Location reg) {
    locked |= 1U << reg;
    last_used[reg] = ++now;
    return reg;
}

void assign_register(Item *item, Location reg) {
    holder[reg] = item;
    item->reg = lock(reg);
}

static bool is_free(Location reg) { return !holder[reg] && !(locked >> reg & 1); }

static int candidate_count(bool real) { return real ? XMM15 - XMM0 : COUNT_OF(general_order); }

static Location candidate(bool real, int i) { return real ? (Location)(XMM0 + i) : general_order[i]; }

static Location free_register(bool real) {
    for (int i = 0; i < candidate_count(real); i++)
        if (is_free(candidate(real, i))) return candidate(real, i);
    return NOWHERE;
}

// If none is free, the victim is the one that has been idle longest, with a bias for one that is saved already.
static Location find_register(bool real) {
    enum { SAVED_BIAS = 16 };
    Location best = free_register(real);
    if (best != NOWHERE) return best;
    unsigned longest = 0;
    for (int i = 0; i < candidate_count(real); i++) {
        Location reg = candidate(real, i);
        if (locked >> reg & 1) continue;
        unsigned idle = now - last_used[reg] + 1 + (holder[reg]->spill != NOWHERE) * SAVED_BIAS;
        if (idle <= longest) continue;
        best = reg;
        longest = idle;
    }
    save(holder[best]);
    drop_register(holder[best]);
    return best;
}

// Where it will be wanted, if that suits its class.
static Location wanted_register(const Item *item) {
    Location hint = item->flows_to && item->flows_to->hint != NOWHERE ? item->flows_to->hint : item->hint;
    return (item->kind == ITEM_REAL ? is_sse(hint) : is_general(hint)) ? hint : NOWHERE;
}

Location define_register(Item *item) {
    Location wanted = wanted_register(item);
    assign_register(item, wanted != NOWHERE && is_free(wanted) ? wanted : find_register(item->kind == ITEM_REAL));
    return item->reg;
}

static bool dies_in(const Item *item, const Instruction *instruction) {
    vec_each (dying, instruction->dying)
        if (*dying == item) return true;
    return false;
}

Location take_over(Item *item, Operand operand, const Instruction *instruction) {
    if (operand.kind != OPERAND_ITEM || !dies_in(operand.item, instruction)) return NOWHERE;
    Location reg = operand.item->reg;
    if (reg == NOWHERE || is_sse(reg) != (item->kind == ITEM_REAL)) return NOWHERE;
    drop_register(operand.item);
    assign_register(item, reg);
    return reg;
}

Location define_after_reading(Item *item, const Instruction *instruction) {
    Location wanted = wanted_register(item);
    if (wanted != NOWHERE && is_free(wanted)) return define_register(item);
    vec_each (operand, instruction->in)
        if (operand->kind == OPERAND_ITEM && operand->item->reg == wanted &&
            take_over(item, *operand, instruction) != NOWHERE)
            return item->reg;
    vec_each (operand, instruction->in)
        if (take_over(item, *operand, instruction) != NOWHERE) return item->reg;
    return define_register(item);
}

void load_operand(Location to, Operand operand) {
    if (operand.kind == OPERAND_ITEM)
        write_move(to, location_of(operand.item));
    else
        write_constant(to, operand);
}

Location use_register(Operand operand) {
    if (operand.kind != OPERAND_ITEM) {
        Location temporary = lock(find_register(false));
        write_constant(temporary, operand);
        return temporary;
    }
    Item *item = operand.item;
    if (item->reg == NOWHERE) write_move(define_register(item), item->spill);
    return lock(item->reg);
}

const char *use_any(Operand operand) {
    if (operand.kind == OPERAND_SYMBOL) return operand.symbol;
    if (operand.kind == OPERAND_INTEGER && fits_32_bits(operand.integer))
        return arena_format("%" PRId64, operand.integer);
    if (operand.kind == OPERAND_ITEM && operand.item->reg == NOWHERE) return location_text(operand.item->spill);
    return location_text(use_register(operand));
}

void reserve_register(Location reg) {
    Item *item = holder[lock(reg)];
    if (!item) return;
    Location other = free_register(false);
    if (other == NOWHERE)
        save(item);
    else
        write_move(other, reg);
    drop_register(item);
    if (other != NOWHERE) assign_register(item, other);
}

void finish_instruction(const Instruction *instruction) {
    vec_each (item, instruction->dying) release(*item);
    locked = 0;
}

static Move move_of(Location to, Operand operand) {
    if (operand.kind != OPERAND_ITEM) return (Move){to, NOWHERE, operand};
    if (location_of(operand.item) == NOWHERE) bug("a register is passed on where it holds nothing");
    return (Move){to, operand.item->spill == to ? to : location_of(operand.item), nothing};
}

void place_operands(Operands operands, Locations places) {
    Moves moves = {0};
    for (int i = 0; i < places.count; i++) vec_push(&moves, move_of(places.items[i], operands.items[i]));
    write_moves(moves);
}

int save_for_call(Items survivors, unsigned kept) {
    int words = 0;
    vec_each (each, survivors) {
        Item *item = *each;
        if (!is_register(item) || (item->reg != NOWHERE && kept >> item->reg & 1)) continue;
        save(item);
    }
    vec_each (item, survivors)
        if ((*item)->spill - FIRST_SPILL >= words) words = (*item)->spill - FIRST_SPILL + 1;
    return words;
}

void forget_registers(unsigned kept) {
    for (Location reg = RAX; reg < FIRST_SPILL; reg++)
        if (holder[reg] && !(kept >> reg & 1)) drop_register(holder[reg]);
}

int frame_in_use(void) {
    int words = spilled.count;
    while (words && !spilled.items[words - 1]) words--;
    return words;
}

int set_frame(int words, bool exactly) {
    enum { TOLERATED_WASTE = 1 };
    if (frame_words == words || (!exactly && frame_words > words && frame_words <= words + TOLERATED_WASTE))
        return frame_words;
    put(words > frame_words ? "sub rsp,%d" : "add rsp,%d",
        8 * (words > frame_words ? words - frame_words : frame_words - words));
    return frame_words = words;
}

static void release_all(void) {
    forget_registers(0);
    vec_each (item, spilled)
        if (*item) release(*item);
    locked = 0;
}

void enter_block(const Block *block) {
    release_all();
    frame_words = block->frame_words;
    for (int i = 0; i < block->live.count; i++) {
        Residence residence = block->residences[i];
        if (residence.reg != NOWHERE) assign_register(block->live.items[i], residence.reg);
        if (residence.spill != NOWHERE) claim_spill(block->live.items[i], residence.spill);
    }
    locked = 0;
}

void branch_to(Block *block) {
    block->frame_words = frame_words;
    block->residences = NEW_ARRAY(Residence, block->live.count);
    for (int i = 0; i < block->live.count; i++)
        block->residences[i] = (Residence){block->live.items[i]->reg, block->live.items[i]->spill};
}

static int index_in(Items items, const Item *item) {
    for (int i = 0; i < items.count; i++)
        if (items.items[i] == item) return i;
    return -1;
}

void start_procedure(const Procedure *code) {
    Block *entry = code->blocks.items[0];
    memset(holder, 0, sizeof holder);
    spilled = (Items){0};
    frame_words = locked = 0;
    for (int i = 0; i < entry->parameters.count; i++) {
        Item *parameter = entry->parameters.items[i];
        Location from = code->parameters.items[i];
        if (index_in(entry->live, parameter) < 0) continue;
        if (from < FIRST_SPILL)
            assign_register(parameter, from);
        else
            claim_spill(parameter, free_spill());
        write_move(location_of(parameter), from);
    }
    branch_to(entry);
}

// A loop that calls out would save and reload its invariants on every round, so it leaves them saved. One that does
// not wants them in registers.
static void settle_invariants(const Block *loop) {
    vec_each (each, loop->live) {
        Item *item = *each;
        if (!is_register(item) || index_in(loop->parameters, item) >= 0) continue;
        if (loop->loop_calls) {
            save(item);
            drop_register(item);
        } else if (item->reg == NOWHERE && free_register(item->kind == ITEM_REAL) != NOWHERE) {
            use_register(in_item(item));
        }
    }
    if (loop->loop_calls) set_frame(frame_in_use(), false);
}

static bool is_taken(const Block *block, Location location) {
    for (int i = 0; i < block->live.count; i++)
        if (block->residences[i].reg == location || block->residences[i].spill == location) return true;
    return false;
}

static bool suits(const Block *block, const Item *parameter, Location reg) {
    return reg != NOWHERE && is_sse(reg) == (parameter->kind == ITEM_REAL) && !is_taken(block, reg);
}

// The register that it is wanted in, or else any that the block leaves free, or else a spill slot.
static Residence free_residence(const Block *block, const Item *parameter, Operand argument) {
    bool real = parameter->kind == ITEM_REAL;
    for (int i = -1; i < candidate_count(real); i++) {
        Location reg = i < 0 ? wanted_register(parameter) : candidate(real, i);
        if (suits(block, parameter, reg)) return (Residence){reg, NOWHERE};
    }
    Location spill =
        argument.kind == OPERAND_ITEM && argument.item->spill != NOWHERE ? argument.item->spill : FIRST_SPILL;
    while (is_taken(block, spill)) spill++;
    return (Residence){NOWHERE, spill};
}

// First, each parameter that can stays in the register of its argument.
static void choose_residences(Block *block, Operands arguments) {
    if (block->loop) settle_invariants(block);
    branch_to(block);
    for (int round = 0; round < 2; round++)
        for (int i = 0; i < arguments.count; i++) {
            Item *parameter = block->parameters.items[i];
            Operand argument = arguments.items[i];
            int at = index_in(block->live, parameter);
            if (at < 0 || block->residences[at].reg != NOWHERE) continue;
            if (round)
                block->residences[at] = free_residence(block, parameter, argument);
            else if (argument.kind == OPERAND_ITEM && suits(block, parameter, argument.item->reg))
                block->residences[at].reg = argument.item->reg;
            if (block->residences[at].reg != NOWHERE) parameter->hint = block->residences[at].reg;
        }
}

void jump_to(Block *block, Operands arguments) {
    if (!block->residences) choose_residences(block, arguments);
    Moves moves = {0};
    for (int i = 0; i < block->live.count; i++) {
        if (!is_register(block->live.items[i])) continue;
        int parameter = index_in(block->parameters, block->live.items[i]);
        Operand source = parameter >= 0 ? arguments.items[parameter] : in_item(block->live.items[i]);
        Residence residence = block->residences[i];
        if (residence.reg != NOWHERE) vec_push(&moves, move_of(residence.reg, source));
        if (residence.spill != NOWHERE) vec_push(&moves, move_of(residence.spill, source));
    }
    write_moves(moves);
    set_frame(block->frame_words, true);
}
