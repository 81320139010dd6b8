// arithmetic.c: lowers the primitives that only compute.
#include "compiler/codegen/lower.h"
#include "support/diagnostic.h"

#include <string.h>

Pair scalar(Operand payload) { return (Pair){known_word(REP_INT), payload}; }

static Operand as_kind(Operand operand, ItemKind kind) {
    bool suits = operand.kind == OPERAND_ITEM ? operand.item->kind == kind : kind == ITEM_WORD;
    return suits ? operand : emit_value(OP_MOVE, NULL, kind, OPERANDS(operand));
}

Operand word_of(Expr *atom) { return as_kind(lower_value(atom).payload, ITEM_WORD); }

Operand real_of(Expr *atom) {
    if (atom->kind == EXPR_DOUBLE) return emit_load(ITEM_REAL, real_constant(atom->real), 0);
    return as_kind(lower_value(atom).payload, ITEM_REAL);
}

Operand binary(const char *mnemonic, Operand a, Operand b) {
    if (strcmp(mnemonic, "sub") == 0 && b.kind == OPERAND_INTEGER)
        return b.integer ? binary("add", a, integer((int64_t)(0 - (uint64_t)b.integer))) : a;
    return emit_value(OP_BINARY, mnemonic, ITEM_WORD, OPERANDS(a, b));
}

Operand shift(const char *mnemonic, Operand a, Operand count) {
    return emit_value(OP_SHIFT, mnemonic, ITEM_WORD, OPERANDS(a, count));
}

static Operand sign_of(Operand a) { return shift("sar", a, integer(63)); }

// What the instruction leaves in rax and rdx.
static Pair wide(const char *mnemonic, Operand a, Operand b) {
    Pair results = {in_item(new_item(ITEM_WORD)), in_item(new_item(ITEM_WORD))};
    add_registers(&emit(OP_WIDE, mnemonic, OPERANDS(a, b))->out, results);
    return results;
}

// a / d for 0 <= a <= 2^63 and d >= 2, by multiplying with a reciprocal that is rounded up (Granlund and Montgomery).
static Operand divide_magnitude(Operand a, int64_t d) {
    int bits = 64 - __builtin_clzll((uint64_t)d - 1);
    if (!(d & (d - 1))) return shift("shr", a, integer(bits));
    uint64_t reciprocal = (uint64_t)(((unsigned __int128)1 << (63 + bits)) / (uint64_t)d) + 1;
    return shift("shr", wide("mul", integer((int64_t)reciprocal), a).payload, integer(bits - 1));
}

static Operand divide_by_constant(Operand a, int64_t d, bool floors, bool remainder) {
    if (floors && !(d & (d - 1)))
        return remainder ? binary("and", a, integer(d - 1)) : shift("sar", a, integer(__builtin_ctzll((uint64_t)d)));
    Operand sign = sign_of(a), flipped = binary("xor", a, sign);
    Operand quotient = binary("xor", divide_magnitude(floors ? flipped : binary("sub", flipped, sign), d), sign);
    if (!floors) quotient = binary("sub", quotient, sign);
    return remainder ? binary("sub", a, binary("imul", quotient, integer(d))) : quotient;
}

static Operand divide(Operand a, Operand b, bool floors, bool remainder) {
    if (b.kind == OPERAND_INTEGER && b.integer >= 2) return divide_by_constant(a, b.integer, floors, remainder);
    Pair results = wide("idiv", a, b);
    Operand quotient = results.word, rest = results.payload;
    if (!floors) return remainder ? rest : quotient;
    // All ones if there is a remainder and its sign is not the divisor's.
    Operand adjust =
        sign_of(binary("and", binary("or", binary("sub", integer(0), rest), rest), binary("xor", rest, b)));
    return remainder ? binary("add", rest, binary("and", adjust, b)) : binary("add", quotient, adjust);
}

static int64_t first_identity(const DataType *type) {
    return constructor_word(type->constructors.items[0]).integer >> IDENTITY_SHIFT;
}

Operand tag_in(Operand word, const DataType *type) {
    return binary("sub", shift("shr", word, integer(IDENTITY_SHIFT)), integer(first_identity(type)));
}

static Operand unary(const char *mnemonic, ItemKind kind, Operand a) {
    return emit_value(OP_UNARY, mnemonic, kind, OPERANDS(a));
}

static Operand real_binary(const char *mnemonic, Operand a, Operand b) {
    return emit_value(OP_BINARY, mnemonic, ITEM_REAL, OPERANDS(a, b));
}

// A Float is held as a Double. Within a chain of arithmetic the wide forms are never used, and so never made.
static Operand narrow(Operand wide) {
    return wide.item->single ? in_item(wide.item->single) : unary("cvtsd2ss", ITEM_REAL, wide);
}

static Operand widen(Operand single) {
    Operand wide = unary("cvtss2sd", ITEM_REAL, single);
    wide.item->single = single.item;
    return wide;
}

static Operand single_binary(const char *mnemonic, Operand a, Operand b) {
    Operand left = narrow(a);
    return widen(real_binary(mnemonic, left, narrow(b)));
}

static Operand operand(const Expr *prim, int index) {
    if (index >= prim->arguments.count) return nothing;
    Expr *atom = prim->arguments.items[index];
    char letter = prim->primitive->signature[index];
    return letter == 'i' ? word_of(atom) : letter == 'd' ? real_of(atom) : lower_value(atom).payload;
}

static Operand compute(const Expr *prim, Operand a, Operand b) {
    switch (prim->primitive->id) {
    case PRIM_ADD: return binary("add", a, b);
    case PRIM_SUBTRACT: return binary("sub", a, b);
    case PRIM_MULTIPLY: return binary("imul", a, b);
    case PRIM_QUOT: return divide(a, b, false, false);
    case PRIM_REM: return divide(a, b, false, true);
    case PRIM_DIV: return divide(a, b, true, false);
    case PRIM_MOD: return divide(a, b, true, true);
    case PRIM_WORD_QUOT: return wide("div", a, b).word;
    case PRIM_WORD_REM: return wide("div", a, b).payload;
    case PRIM_AND: return binary("and", a, b);
    case PRIM_OR: return binary("or", a, b);
    case PRIM_XOR: return binary("xor", a, b);
    case PRIM_SHIFT_LEFT: return shift("shl", a, b);
    case PRIM_SHIFT_RIGHT: return shift("sar", a, b);
    case PRIM_WORD_SHIFT: return shift("shr", a, b);
    case PRIM_HIGHEST_BIT: return unary("bsr", ITEM_WORD, a);
    case PRIM_LOWEST_BIT: return unary("bsf", ITEM_WORD, a);
    case PRIM_FADD: return real_binary("addsd", a, b);
    case PRIM_FSUBTRACT: return real_binary("subsd", a, b);
    case PRIM_FMULTIPLY: return real_binary("mulsd", a, b);
    case PRIM_FDIVIDE: return real_binary("divsd", a, b);
    case PRIM_FSQRT: return unary("sqrtsd", ITEM_REAL, a);
    case PRIM_FNARROW: return widen(narrow(a));
    case PRIM_SADD: return single_binary("addss", a, b);
    case PRIM_SSUBTRACT: return single_binary("subss", a, b);
    case PRIM_SMULTIPLY: return single_binary("mulss", a, b);
    case PRIM_SDIVIDE: return single_binary("divss", a, b);
    case PRIM_TO_DOUBLE: return unary("cvtsi2sd", ITEM_REAL, a);
    case PRIM_TRUNCATE: return unary("cvttsd2si", ITEM_WORD, a);
    case PRIM_FROM_BITS: return as_kind(a, ITEM_REAL);
    case PRIM_TO_BITS:
    case PRIM_KNOWN_SCALAR:
    case PRIM_AS_SCALAR: return as_kind(a, ITEM_WORD);
    case PRIM_TAG_OF: return tag_in(lower_value(prim->arguments.items[0]).word, prim->primitive->type);
    case PRIM_LENGTH: return emit_load(ITEM_WORD, a, 8);
    default: bug("%s is no arithmetic", prim->primitive->name);
    }
}

Pair lower_arithmetic(const Expr *prim) {
    if (prim->primitive->id == PRIM_OPAQUE) return lower_value(prim->arguments.items[0]);
    Operand a = operand(prim, 0), b = operand(prim, 1);
    if (prim->primitive->id != PRIM_FROM_TAG) return scalar(compute(prim, a, b));
    Operand first = constructor_word(prim->primitive->type->constructors.items[0]);
    return (Pair){binary("add", shift("shl", a, integer(IDENTITY_SHIFT)), first), nothing};
}

static void compare(Operand a, Operand b, const char *condition, const char *mirrored, Block *yes, Block *no) {
    if (a.kind == OPERAND_ITEM)
        emit_branch("cmp", a, b, condition, yes, no);
    else
        emit_branch("cmp", b, a, mirrored, yes, no);
}

static void test_for_scalar(Operand word, Block *yes, Block *no) {
    if (word.kind == OPERAND_ITEM)
        emit_branch("cmp", word, known_word(REP_INT), "e", yes, no);
    else
        emit_jump(is_scalar_word(word) ? yes : no, (Operands){0});
}

void lower_comparison(const Expr *prim, Block *yes, Block *no) {
    Operand a = operand(prim, 0), b = operand(prim, 1);
    switch (prim->primitive->id) {
    case PRIM_IS_SCALAR: return test_for_scalar(lower_value(prim->arguments.items[0]).word, yes, no);
    case PRIM_SAME_OBJECT:
    case PRIM_EQUAL: return compare(a, b, "e", "e", yes, no);
    case PRIM_LESS: return compare(a, b, "l", "g", yes, no);
    case PRIM_LESS_EQUAL: return compare(a, b, "le", "ge", yes, no);
    case PRIM_WORD_LESS: return compare(a, b, "b", "a", yes, no);
    case PRIM_ADD_OVERFLOWS: return emit_branch("add", a, b, "o", yes, no);
    case PRIM_SUB_OVERFLOWS: return emit_branch("sub", a, b, "o", yes, no);
    case PRIM_MUL_OVERFLOWS: return emit_branch("imul", a, b, "o", yes, no);
    case PRIM_FEQUAL: return emit_branch("cmpeqsd", a, b, "nz", yes, no);
    case PRIM_FLESS: return emit_branch("ucomisd", b, a, "a", yes, no); // "Above" is false for a NaN.
    case PRIM_FLESS_EQUAL: return emit_branch("ucomisd", b, a, "ae", yes, no);
    default: bug("%s is no comparison", prim->primitive->name);
    }
}
