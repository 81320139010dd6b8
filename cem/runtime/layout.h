// layout.h: the contract between generated code and the runtime. The compiler, the runtime's C and (through its
// #defines) the runtime's assembly all read this one file.
//
// The heap is made of cells of two words. A node is a run of cells with no header: whoever points at it knows its
// size. A cell that holds a closure is a slot.
//
//     closure                node                          its parent
//     +------+-----+         +------+--------+             +------+-----+
//     | code | env |-------->| LINK | parent |------------>| code | env |  slot 0
//     +------+-----+         +------+--------+             +------+-----+
//                            | code | env    |  slot 1     | code | env |  slot 1
//                            +------+--------+             +------+-----+
#pragma once
#include <stdint.h>

#define CELL_BYTES 16

// The low three bits of a closure's first word give its kind, and the lowest says whether it is a value.
// A first word always fits in 31 bits.
#define KIND_MASK 7
#define VALUE_BIT 1
#define KIND_THUNK 0       // code address; environment. It must not be copied, for it is updated in place.
#define KIND_FUNCTION 1    // code address; environment
#define KIND_ALIAS 2       // WORD_ALIAS; the address of the slot that it stands for
#define KIND_CONSTRUCTOR 3 // identity and number of fields; the node of fields
#define KIND_OTHER 4       // one of the words below that is no closure
#define KIND_SCALAR 5      // the address cem_scalar; an Int, Char or Double
#define KIND_OBJECT 7      // WORD_BYTES or WORD_ARRAY; the address of the object's header

#define WORD_ALIAS 2
#define WORD_LINK 4    // Cell 0 of a node that has a parent; the parent.
#define WORD_HEADER 12 // Cell 0 of an object; its length in bytes or elements. The contents follow.
#define WORD_MOVED 20  // Seen only by the collector; the cell's new address.
#define WORD_CACHE 36  // The header of an array whose one element is a cache; see below.
#define WORD_BYTES 7
#define WORD_ARRAY 15

// A constructor's first word is: identity (20 bits), fields (8 bits), kind. The constructors of one type have
// consecutive identities.
#define FIELDS_SHIFT 3
#define MAX_FIELDS 255
#define IDENTITY_SHIFT 11
#define WORD_FALSE 3
#define WORD_TRUE 2051
#define WORD_UNIT 4099

// A cache holds a constructor round its value, or else one of these scalars. The collector may drop the value.
#define CACHE_EMPTY 0
#define CACHE_REFUSED 1 // It has held too much, and stays empty.

// An address is in the young generation exactly if it has this bit.
#define YOUNG_BIT 44
// The most that code may ask for in one heap check.
#define MAX_NURSERY_CELLS 8192

typedef struct {
    uint64_t word;
    uint64_t payload;
} Closure;

// What a piece of code may still use. The four bytes before the code of a thunk or function hold the address of its
// map, and the collector traces nothing that the map leaves out.
//
// `path` describes the environment, from the node that the closure points at towards the root. Each step is
//     cells, count, index of each of the `count` live slots
// and the path ends with a single 0. Every node but the last is left through its link. A count of MAP_SKIP + n stands
// for n nodes in a row of which only the link is needed. With an empty path the second word is no pointer.
typedef struct {
    uint32_t constants; // 0, or the address of a 0-terminated list of the addresses of static slots, 32 bits each.
    uint32_t selects;   // 0, or 1 + n if this thunk only selects field n of the one live slot.
    uint16_t path[];
} Map;

#define MAP_SKIP 0x8000

// What a stack frame still needs. Each call is followed by a seven-byte no-op whose last four bytes hold the address
// of the caller's FrameMap. Words are numbered from the one above the return address. If the first root is
// (WORD_ALIAS, 0), the frame holds an update marker: that word is a slot under evaluation.
typedef struct {
    uint32_t word;  // A first word, or a map's address with ROOT_IS_MAP, or an index << 3 with ROOT_IN_FRAME.
    uint32_t index; // Where the second word is.
} FrameRoot;

#define ROOT_IS_MAP 4
#define ROOT_IN_FRAME 6

typedef struct {
    uint32_t constants; // As in a Map.
    uint16_t words;     // The frame's size, without the return address.
    uint16_t root_count;
    FrameRoot roots[];
} FrameMap;

#define FRAME_MAP_OFFSET 3

// How a program's result is used.
#define DRIVER_ACTION 0 // Haskell: it is an action, to be applied to ().
#define DRIVER_VALUE 1
#define DRIVER_BITS 2
#define DRIVER_BYTES 3

// Where the code from `start` on came from. A program's list is sorted by address and ends with a name of 0.
typedef struct {
    uint32_t start;
    uint32_t name; // The address of a zero-terminated text.
} CodeName;

// Each compiled program puts one of these in the section `.programs`. All its other symbols are local, so an image
// can hold many.
typedef struct Program {
    const char *name;
    // Applies `function` to `count` (0 or 1) arguments on the machine's stack, and returns the value.
    Closure (*enter)(Closure function, Closure argument, uint64_t count);
    void (*driver)(const struct Program *); // Uses `main` as `io` says.
    uint64_t io;                            // A DRIVER_ constant.
    uint64_t paper_stack;                   // Is the stack the paper's: closures, and (0, slot) as update markers?
    uint64_t neutral;                       // λ: the first word of a stuck application. Its node is (head, argument).
    Closure *main;                          // One of the static slots.
    Closure *statics, *statics_end;         // Every static cell that the collector may have to trace.
    const Closure *initial_statics;         // What the first `updatable_count` of them hold when a run starts.
    uint64_t updatable_count;
    const char *input; // λ: input that comes before stdin.
    uint64_t input_length;
    const CodeName *code_names;
    const uint32_t *constructor_names; // By identity.
    // A 0-terminated list of the static slots that are caches. The cell after each holds its thunk for ever,
    // and it is that cell which lists of constants name.
    const uint32_t *caches;
    const char *origin; // What it was made from, for the monitor's command of that name. It may be empty.
} Program;
