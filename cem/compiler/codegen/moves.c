#include "compiler/codegen/moves.h"

#include "compiler/codegen/registers.h"

#include <inttypes.h>

void write_move(Location to, Location from) {
    if (to == from) return;
    if (to >= FIRST_SPILL && from >= FIRST_SPILL) {
        write_move(XMM15, from);
        from = XMM15;
    }
    const char *mnemonic = is_sse(to) && is_sse(from) ? "movaps" : is_sse(to) || is_sse(from) ? "movq" : "mov";
    put("%s %s,%s", mnemonic, location_text(to), location_text(from));
}

// It leaves the flags alone.
void write_constant(Location to, Operand constant) {
    bool is_symbol = constant.kind == OPERAND_SYMBOL;
    if (constant.kind == OPERAND_NONE) return;
    if (is_sse(to) && !is_symbol && !constant.integer) return put("xorps %s,%s", location_text(to), location_text(to));
    if (is_sse(to) || (to >= FIRST_SPILL && !is_symbol && !fits_32_bits(constant.integer))) {
        write_constant(R11, constant);
        return write_move(to, R11);
    }
    bool narrow = is_general(to) && (is_symbol || constant.integer == (uint32_t)constant.integer);
    const char *size = is_general(to) ? "" : "qword ", *place = narrow ? register_name(to, 4) : location_text(to);
    if (is_symbol)
        put("mov %s%s,%s", size, place, constant.symbol);
    else
        put("mov %s%s,%" PRId64, size, place, constant.integer);
}

static bool is_read(const Moves *moves, Location location) {
    vec_each (move, *moves)
        if (move->from == location && move->to != location) return true;
    return false;
}

void write_moves(Moves moves) {
    for (bool waiting = true; waiting;) {
        Move *blocked = NULL;
        bool progress = false;
        vec_each (move, moves) {
            if (move->from == NOWHERE || move->from == move->to) continue;
            if (is_read(&moves, move->to)) {
                blocked = move;
                continue;
            }
            write_move(move->to, move->from);
            move->from = move->to;
            progress = true;
        }
        waiting = blocked;
        if (progress || !blocked) continue;
        Location saved = blocked->from; // Only cycles are left.
        write_move(R11, saved);
        vec_each (move, moves)
            if (move->from == saved && move->to != saved) move->from = R11;
    }
    vec_each (move, moves)
        if (move->from == NOWHERE) write_constant(move->to, move->constant);
}
