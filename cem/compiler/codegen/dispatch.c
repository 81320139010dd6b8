#include "compiler/codegen/dispatch.h"

#include "compiler/codegen/lower.h"

#include <stdlib.h>

static int by_key(const void *a, const void *b) {
    int64_t left = ((const Arm *)a)->key, right = ((const Arm *)b)->key;
    return (left > right) - (left < right);
}

// A block from which only a jump leads to `target`, as a branch to a shared block needs.
static void jump_from(Block *block, Block *target) {
    start_block(block);
    emit_jump(target, (Operands){0});
}

static void dispatch_by_table(Operand key, const Arm *arms, int count, Block *otherwise) {
    int64_t size = arms[count - 1].key - arms[0].key + 1;
    Operand index = binary("sub", key, integer(arms[0].key));
    Block *outside = new_block(false), *inside = new_block(false), *gap = new_block(false);
    if (otherwise) {
        emit_branch("cmp", index, integer(size), "b", inside, outside);
        jump_from(outside, otherwise);
        start_block(inside);
    }
    Instruction *table = emit(OP_TABLE, NULL, OPERANDS(index));
    for (int64_t i = 0, next = 0; i < size; i++)
        add_target(table, arms[next].key - arms[0].key == i ? arms[next++].block : otherwise ? gap : arms[0].block);
    if (gap->reached) jump_from(gap, otherwise);
}

// The arms are sorted.
static void search(Operand key, const Arm *arms, int count, Block *otherwise) {
    if (!count || (count == 1 && !otherwise)) return emit_jump(count ? arms->block : otherwise, (Operands){0});
    if (count >= SHORTEST_TABLE && (uint64_t)arms[count - 1].key - (uint64_t)arms[0].key < 4U * (unsigned)count)
        return dispatch_by_table(key, arms, count, otherwise);
    Block *rest = new_block(false), *lower_half = new_block(false);
    int split = count >= SHORTEST_TABLE ? count / 2 : 1;
    if (split == 1) {
        emit_branch("cmp", key, integer(arms->key), "e", arms->block, rest);
    } else {
        emit_branch("cmp", key, integer(arms[split].key), "l", lower_half, rest);
        start_block(lower_half);
        search(key, arms, split, otherwise);
    }
    start_block(rest);
    search(key, arms + split, count - split, otherwise);
}

void dispatch(Operand key, Arm *arms, int count, Block *otherwise) {
    qsort(arms, (size_t)count, sizeof *arms, by_key);
    search(key, arms, count, otherwise);
}
