// dispatch.h: goes to the block for an integer, by comparisons, a binary search or a table of jumps.
#pragma once
#include "compiler/codegen/ir.h"

enum { SHORTEST_TABLE = 5 };

typedef struct {
    int64_t key;
    Block *block;
} Arm;

// Ends the block. Without `otherwise`, the key is that of one of the arms.
void dispatch(Operand key, Arm *arms, int count, Block *otherwise);
