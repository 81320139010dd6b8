// moves.h: copying between locations, several at once. It uses r11 and xmm15, which hold nothing else.
#pragma once
#include "compiler/codegen/ir.h"

// From a location, or with NOWHERE a constant.
typedef struct {
    Location to, from;
    Operand constant;
} Move;
typedef VEC(Move) Moves;

static inline bool is_general(Location location) { return location >= RAX && location <= R15; }
static inline bool is_sse(Location location) { return location >= XMM0 && location <= XMM15; }

void write_move(Location to, Location from);
void write_constant(Location to, Operand constant);
// Every source is read before any destination is written.
void write_moves(Moves moves);
