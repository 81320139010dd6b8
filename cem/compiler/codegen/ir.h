// ir.h: the machine-level form of one piece of code: blocks of instructions over single-assignment virtual registers.
//
// Liveness here decides what the collector keeps. So besides registers, an instruction can use *slots* of nodes and
// static *constants*, and those are live or dead in just the same way.
#pragma once
#include "support/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct Item Item;
typedef struct Block Block;
typedef VEC(Item *) Items;

// An environment node or a constructor's fields, as the compiler knows it.
typedef struct Node {
    int cells, depth;
    struct Node *parent; // If there is one, cell 0 is the link to it.
    Item *pointer;       // While lowering: the register that holds its address, or else...
    struct Node *child;  // ...the node whose link does.
} Node;

typedef enum { OPERAND_NONE, OPERAND_ITEM, OPERAND_INTEGER, OPERAND_SYMBOL } OperandKind;

typedef struct {
    OperandKind kind;
    union {
        Item *item;
        int64_t integer;
        const char *symbol; // Interned. An address below 2 GB.
    };
    const Items *needs; // The slots and constants that a use of this operand keeps alive.
} Operand;
typedef VEC(Operand) Operands;

typedef enum {
    ITEM_WORD,    // A register that the collector ignores.
    ITEM_REAL,    // The same, in SSE.
    ITEM_PAYLOAD, // A register with the second word of a closure.
    ITEM_NODE,    // A register that points at a node. The live slots on its path are traced.
    ITEM_SLOT,
    ITEM_CONSTANT,
} ItemKind;

// Registers, then spill slots, then the words of cem_arguments.
typedef enum {
    // clang-format off
    NOWHERE = -1, RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15,
    XMM0, XMM15 = XMM0 + 15, FIRST_SPILL, FIRST_OVERFLOW = 1 << 24
    // clang-format on
} Location;
typedef VEC(Location) Locations;

struct Item {
    ItemKind kind;
    int id;
    Item *single;      // ITEM_REAL: the same number in single precision, if a register has that.
    Operand word;      // ITEM_PAYLOAD: the closure's first word.
    Node *node;        // ITEM_NODE and ITEM_SLOT.
    bool creates_node; // ITEM_NODE: it is the first pointer to the node, and not one read from a link.
    int index;         // ITEM_SLOT.
    const char *label; // ITEM_CONSTANT.
    int live_index;    // For liveness.c.
    Location reg, spill, hint;
    Item *flows_to; // A block parameter that it is passed to.
};

static inline bool is_register(const Item *item) { return item->kind <= ITEM_NODE; }

// clang-format off
typedef enum {
    // Dropped if their results are not used.
    OP_MOVE,    // out = a
    OP_ADDRESS, // out = a + offset
    OP_LOAD,    // out = [a + b * width + offset]; b may be absent
    OP_SHARE,   // (out, out) = the slot at a + offset, or an alias to it if it holds a thunk
    OP_FOLLOW,  // (out, out) = the value at the end of the aliases that start in the slot at a + offset
    OP_BINARY,  // out = a `mnemonic` b
    OP_SHIFT,
    OP_UNARY,   // out = `mnemonic` a
    OP_WIDE,    // (out, out) = rax and rdx after `mnemonic` b, with a in rax
    // Always kept.
    OP_STORE,   // [a + b * width + offset] = c
    OP_BARRIER, // remembers the slot at a + b * 8 + offset if its new second word, c, calls for that
    OP_UNBUNDLE, // no code: the constants in `out` are live from here, and until here the bundle a is
    OP_CALL,    // calls `mnemonic` with `in` at `from`, leaving `out` at `to`. The collector may run.
    OP_INVOKE,  // the same by a push and a jump
    OP_FORCE,   // the same, to evaluate the slot at rcx, whose first word is in rax
    OP_CALL_C,  // the same for C that does not collect
    // Each block ends with one of these.
    OP_JUMP,       // to target 0, with `in` as its parameters
    OP_BRANCH,     // `mnemonic` a, b; to target 1 on `condition`, and otherwise to target 0
    OP_TABLE,      // to target a
    OP_HEAP_CHECK, // takes `offset` bytes; to target 1 if they were not there
    OP_LEAVE,      // `mnemonic`, a `ret` or a `jmp`, with `in` at `from` and the frame gone
} Op;
// clang-format on

typedef struct {
    Op op;
    const char *mnemonic, *condition;
    Operands in;
    Items out; // NULL for a result that is not wanted.
    int offset, width;
    Locations from, to;
    VEC(Block *) targets;
    // From liveness.c.
    bool dead;
    Items dying;     // The registers that are last used here.
    Items survivors; // OP_CALL: all that is live after it, apart from its results.
} Instruction;

typedef struct {
    Location reg, spill;
} Residence;

struct Block {
    int id;
    bool cold;    // Rarely run, and so kept out of the way.
    bool reached; // Some block goes here.
    bool loop, loop_calls;
    Items parameters;
    VEC(Instruction) instructions;
    // From liveness.c.
    Items live; // On entry; its live parameters are included.
    // Where each of those is on entry, and how far rsp is below the return address. The first way in decides.
    Residence *residences;
    int frame_words;
    bool jumped_to;
};

// A block comes after all its predecessors, loops aside. Only a jump may go to a block that has several.
typedef struct {
    VEC(Block *) blocks;
    Locations parameters; // Of the first block.
    Block *current;       // NULL after a block has ended.
} Procedure;

extern Procedure *procedure; // The one being built.

static inline Operand integer(int64_t value) { return (Operand){OPERAND_INTEGER, .integer = value}; }
static inline Operand in_item(Item *item) { return (Operand){OPERAND_ITEM, .item = item}; }
static inline bool fits_32_bits(int64_t value) { return value == (int32_t)value; }
Operand symbol(const char *name);
extern const Operand nothing;
// The heap pointer, as the base of an address.
Operand heap_pointer(void);

Item *new_item(ItemKind kind);
Block *new_block(bool cold);
void start_block(Block *block);

#define OPERANDS(...)                                                                   \
    ((Operands){arena_copy((Operand[]){__VA_ARGS__}, sizeof((Operand[]){__VA_ARGS__})), \
                COUNT_OF(((Operand[]){__VA_ARGS__})), 0})

#define LOCATIONS(...)                                                                     \
    ((Locations){arena_copy((Location[]){__VA_ARGS__}, sizeof((Location[]){__VA_ARGS__})), \
                 COUNT_OF(((Location[]){__VA_ARGS__})), 0})

// Appends an instruction. The pointer is good until the next one.
Instruction *emit(Op op, const char *mnemonic, Operands in);
// The same, with a result in a new register.
Operand emit_value(Op op, const char *mnemonic, ItemKind kind, Operands in);
void emit_load_into(Item *result, Operand base, int offset);
Operand emit_load(ItemKind kind, Operand base, int offset);
Operand emit_address(Operand base, int offset);
void emit_store(Operand base, int offset, Operand value);
void emit_jump(Block *target, Operands arguments);
void emit_branch(const char *mnemonic, Operand a, Operand b, const char *condition, Block *yes, Block *no);
void add_target(Instruction *instruction, Block *target);

// Fills in what is marked above as coming from liveness.c.
void analyse_liveness(Procedure *code);
