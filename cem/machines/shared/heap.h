// heap.h: closures, environments and heap cells, in a shape that fits every machine's.
//
//     closure          environment            cell
//     (term, •)------> | x | •-|------------> a₁: closure
//                      | y | •-|--> ...
//                      | parent|--> ...
//
// In a cactus every environment has one slot and owns its cell. A machine that substitutes has no environments: it
// puts a cell's address, which is a variable, into the term.
#pragma once
#include "compiler/lambda/free.h"

typedef struct Cell Cell;
typedef struct Environment Environment;
typedef VEC(Cell *) Cells;

typedef struct {
    const Term *term;
    Environment *environment;
} Closure;

typedef struct {
    const Binder *binder;
    Cell *cell;
} Slot;

struct Environment {
    Environment *parent;
    long last_census;
    int count;
    Slot slots[];
};

struct Cell {
    Binder address;    // Its source name, with its number as the copy. An unboxed integer has the number 0.
    Closure closure;   // Has no term while a machine has taken it out of the heap.
    Environment *link; // In a cactus, the environment that this cell extends.
    bool busy;         // It is being evaluated.
    bool indirection;
    long last_census;
};

typedef struct {
    int allocated;
} Heap;

Cell *cell_new(Heap *heap, const Binder *binder, Closure closure);
Term *cell_address(Cell *cell);
// The cell that a variable stands for: it is an address, or else `environment` binds it.
Cell *cell_of(const Term *variable, const Environment *environment);

Environment *environment_new(Environment *parent, int count);
Environment *environment_extend(Environment *parent, const Binder *binder, Cell *cell);
// The slot with this de Bruijn index, counted from 0.
Slot environment_at(const Environment *environment, int index);
// One flat environment that has only the free variables of `term`.
Environment *environment_trim(Table *free, const Environment *environment, const Term *term);

// f ↦ closure · link, for a fresh f.
Environment *cactus_extend(Heap *heap, Environment *link, const Binder *binder, Closure closure);
// A cell for each definition, whose closures all have the environment that is returned.
Environment *cactus_define(Heap *heap, Environment *link, Definitions definitions);
