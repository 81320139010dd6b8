// lower.h: what the parts of lowering, from core to ir.h, share.
//
//     control.c     the walk, and cases          places.c        where each variable is: registers, slots, or both
//     calls.c       entries, calls and returns   allocate.c      making closures and constructors
//     joins.c       join points and jumps        environments.c  which node each closure gets
//     arithmetic.c  primitives on scalars        statics.c       globals and their data
//     effects.c     primitives on objects, and C
#pragma once
#include "compiler/codegen/ir.h"
#include "compiler/codegen/passes.h"
#include "compiler/core/inspect.h"
#include "runtime/layout.h"
#include "support/buffer.h"

typedef struct {
    Operand word, payload;
} Pair;

typedef enum { SLOT_LAZY, SLOT_VALUE } SlotState;

typedef struct {
    Node *node;
    int index;
    Items needs; // Just this slot's item.
    SlotState state;
    Operand word;  // The first word, if the slot holds a value and that is known.
    bool unfilled; // It has been planned, and nothing is in it yet.
    bool fresh;    // It has been given a thunk in the allocation that is going on.
} Slot;

// A variable is in a slot of a node. Or it is a function and the node is its environment.
typedef struct Home {
    Node *node;
    Slot *slot;
    bool settled; // It has been evaluated, though the slot may hold an alias to the value.
    const struct Home *next;
} Home;

static inline bool is_evaluated_at(const Home *home) {
    return !home->slot || home->settled || home->slot->state == SLOT_VALUE;
}

typedef enum {
    HELD_NOT,    // Only in its homes.
    HELD_OWNED,  // Perhaps a bare thunk: it may move, or run without an update, but not be copied.
    HELD_SHARED, // A value or an alias.
    HELD_VALUE,
} Holding;

typedef struct {
    Var *var;
    Home home;
    struct Unit *function; // If it is a known one.
} Capture;

// A thunk's or a function's code.
typedef struct Unit {
    const char *label, *entry; // Its first word, and where a known call goes.
    Var *owner;                // The global that it is part of.
    Expr *expr;                // A λ for a function.
    bool is_function, is_static, is_partial_entry;
    bool uses_ret; // It is entered by `call` and left by `ret`; see suits_ret.
    Node *environment;
    VEC(Capture) captures;
    Items needs; // The slots and constants that it may use.
} Unit;

// A join point.
typedef struct {
    Block *block;
    Vars parameters; // Its own, and then the owned variables that it uses: each path hands those over.
    int own_count;
    Pair *pairs;
    int calls_at_start; // calls_on_path when its body began, or -1 before that.
    int calls_on_the_way;
} Label;

// Where a variable is while its unit is lowered. It is never changed, only replaced.
typedef struct {
    Holding holding;
    Pair pair;
    const Home *homes;
    Unit *unit; // For a known function.
    Label *label;
} Place;

// places.c. What is learnt on one path is forgotten on leaving it.
int path_mark(void);
void path_return_to(int mark);
void path_set(void *field, void *value);
void places_start(const Unit *unit);

const Place *place_of(Var *var);
void set_place(Var *var, Place place);
void hold(Var *var, Holding holding, Pair pair);
Holding holding_on_arrival(const Var *var);

Slot *new_slot(Node *node, int index, SlotState state, Operand word);
Operand node_pointer(Node *node, const Items *needs);
// Gives a node that has just come into being its pointer.
Item *first_pointer(Node *node);

Operand known_word(Representation representation);
bool is_scalar_word(Operand word);
// New registers for a value of a variable. Its first word has none if it is known.
Pair new_pair(const Var *var, bool is_value);
void add_registers(Items *items, Pair pair);

// Evaluates an atom, if it is not known to be a value.
Pair lower_value(Expr *atom);
// An atom as it is to be stored or passed. If it is owned, the caller must see that this is its last use.
Pair reference_to(Expr *atom);
// The slot of a variable that is only there.
const Home *best_home(const Place *place);
// Makes an owned variable safe to copy.
void make_shared(Var *var);
// Before this point each bundle that the expression uses stands in for its constants; see free_in.
void open_bundles(Expr *expr);

// environments.c
extern bool flat_closures;

// allocate.c
void check_heap(int bytes);
void allow_collection(void);
// Binds the `let`s from `first` up to `rest`, and makes the arguments, all with one heap check.
typedef struct {
    Expr *first, *rest;
    Exprs arguments;
    Expr *continuation; // The case that takes the result of the call, if there is one.
} Allocation;
Pair *allocate(Allocation allocation);

// control.c. It ends the block, and every block that it starts.
void lower(Expr *expr);

// joins.c. Here and below, the `let`s from `first` on are still to be made.
void lower_join(Expr *let);
void lower_jump(Expr *first, Expr *jump);

// calls.c
extern int calls_on_path; // Not counting those on cold paths.
bool suits_ret(Var *function);
void lower_unit(const Unit *unit);
// The call that is the subject of `match`. It binds `results`: the value, or the fields of an unboxed tuple.
void lower_call(Expr *first, Expr *match, Vars results);
void lower_tail_call(Expr *first, Expr *expr);
void call_returning(Op op, const char *target, Operands arguments, Locations places, Vars results);
// Leaves out a first word that the parameter knows. With NULL, it knows none.
void add_argument(Operands *arguments, const Var *parameter, Pair pair);
Locations result_locations(int count);
void return_pairs(const Pair *pairs, int count);
void return_variable(Expr *atom);
void leave(const char *mnemonic, Operands operands, Locations places);

// arithmetic.c
Pair scalar(Operand payload);
Operand word_of(Expr *atom);
Operand real_of(Expr *atom);
Operand binary(const char *mnemonic, Operand a, Operand b);
Operand shift(const char *mnemonic, Operand a, Operand count);
Operand tag_in(Operand word, const DataType *type);
Pair lower_arithmetic(const Expr *prim);
// Ends the block. If the answer is known, only one of the two is reached.
void lower_comparison(const Expr *prim, Block *yes, Block *no);

// effects.c. The result of a primitive is left in `result`, which is NULL if it does not return.
bool is_arithmetic(const Primitive *prim);
void lower_effect(const Expr *prim, Var *result);

// statics.c
void statics_start(Buffer *data);
Unit *new_unit(Expr *expr, bool is_function);
Unit *next_unit(void);
Operand constructor_word(const Constructor *constructor);
Operand code_word(const Unit *unit);
// A literal, a constructor with no fields, or a global: a value, or else an alias to its slot.
Pair static_reference(Expr *expr);
Unit *global_function(Var *global);
// The constant that keeps a global's constants alive, or NULL if it reaches none.
Item *constant_of(Var *global);
Operand real_constant(double value);
typedef struct ProgramRecord ProgramRecord;
void statics_finish(Var *main, ProgramRecord *record, Buffer *assembly);
// Declares a symbol of the runtime.
const char *external(const char *name);
