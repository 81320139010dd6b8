// fold.c: simplifies primitives. It computes what is constant, and reuses what this path has computed already.
#include "compiler/optimize/simplifier.h"

#include <math.h>
#include <string.h>

static Expr *fold_division(PrimId id, int64_t a, int64_t b) {
    if (b == 0 || b == -1) return NULL;
    bool rounded_up = a % b != 0 && (a < 0) != (b < 0);
    switch (id) {
    case PRIM_QUOT: return core_int(a / b);
    case PRIM_REM: return core_int(a % b);
    case PRIM_DIV: return core_int(a / b - rounded_up);
    case PRIM_MOD: return core_int(a % b + (rounded_up ? b : 0));
    default: return NULL;
    }
}

static Expr *fold_integers(const Primitive *prim, int64_t a, int64_t b) {
    uint64_t left = (uint64_t)a, right = (uint64_t)b;
    int64_t ignored;
    switch (prim->id) {
    case PRIM_ADD: return core_int((int64_t)(left + right));
    case PRIM_SUBTRACT: return core_int((int64_t)(left - right));
    case PRIM_MULTIPLY: return core_int((int64_t)(left * right));
    case PRIM_AND: return core_int(a & b);
    case PRIM_OR: return core_int(a | b);
    case PRIM_XOR: return core_int(a ^ b);
    case PRIM_SHIFT_LEFT: return core_int((int64_t)(left << (b & 63)));
    case PRIM_SHIFT_RIGHT: return core_int(a >> (b & 63));
    case PRIM_WORD_SHIFT: return core_int((int64_t)(left >> (b & 63)));
    case PRIM_EQUAL: return bool_value(a == b);
    case PRIM_LESS: return bool_value(a < b);
    case PRIM_LESS_EQUAL: return bool_value(a <= b);
    case PRIM_WORD_LESS: return bool_value(left < right);
    case PRIM_ADD_OVERFLOWS: return bool_value(__builtin_add_overflow(a, b, &ignored));
    case PRIM_SUB_OVERFLOWS: return bool_value(__builtin_sub_overflow(a, b, &ignored));
    case PRIM_MUL_OVERFLOWS: return bool_value(__builtin_mul_overflow(a, b, &ignored));
    case PRIM_TO_DOUBLE: return core_double((double)a);
    case PRIM_FROM_TAG:
        return a >= 0 && a < prim->type->constructors.count
                   ? core_construct(prim->type->constructors.items[a], (Exprs){0})
                   : NULL;
    default: return fold_division(prim->id, a, b);
    }
}

static Expr *fold_reals(PrimId id, double a, double b) {
    switch (id) {
    case PRIM_FADD: return core_double(a + b);
    case PRIM_FSUBTRACT: return core_double(a - b);
    case PRIM_FMULTIPLY: return core_double(a * b);
    case PRIM_FDIVIDE: return core_double(a / b);
    case PRIM_SADD: return core_double((float)(a + b));
    case PRIM_SSUBTRACT: return core_double((float)(a - b));
    case PRIM_SMULTIPLY: return core_double((float)(a * b));
    case PRIM_SDIVIDE: return core_double((float)(a / b));
    case PRIM_FSQRT: return a >= 0 ? core_double(sqrt(a)) : NULL;
    case PRIM_FNARROW: return core_double((float)a);
    case PRIM_FEQUAL: return bool_value(a == b);
    case PRIM_FLESS: return bool_value(a < b);
    case PRIM_FLESS_EQUAL: return bool_value(a <= b);
    default: return NULL;
    }
}

static bool is_integer(const Expr *expr, int64_t value) { return expr->kind == EXPR_INT && expr->integer == value; }

static bool is_scalar(const Expr *atom) {
    return atom->kind == EXPR_INT || (atom->kind == EXPR_VAR && known(atom->var)->is_scalar);
}

static Expr *fold_identity(PrimId id, Expr *a, Expr *b) {
    const Expr *value = value_behind(a);
    switch (id) {
    case PRIM_ADD: return is_integer(a, 0) ? b : is_integer(b, 0) ? a : NULL;
    case PRIM_SUBTRACT: return is_integer(b, 0) ? a : NULL;
    case PRIM_MULTIPLY: return is_integer(a, 1) ? b : is_integer(b, 1) ? a : NULL;
    case PRIM_IS_SCALAR: return is_scalar(a) ? bool_value(true) : value->kind == EXPR_LAMBDA ? bool_value(false) : NULL;
    case PRIM_AS_SCALAR:
    case PRIM_KNOWN_SCALAR: return is_scalar(a) ? a : NULL;
    case PRIM_TAG_OF: return value->kind == EXPR_CONSTRUCT ? core_int(value->constructor->tag) : NULL;
    case PRIM_LENGTH: return a->kind == EXPR_BYTES ? core_int((int64_t)a->bytes.length) : NULL;
    default: return NULL;
    }
}

static Expr *fold(const Expr *prim) {
    if (!prim->arguments.count || prim->arguments.count > 2 || prim->primitive->id == PRIM_FOREIGN) return NULL;
    Expr *a = prim->arguments.items[0], *b = prim->arguments.items[prim->arguments.count - 1], *folded = NULL;
    if (a->kind == EXPR_INT && b->kind == EXPR_INT) folded = fold_integers(prim->primitive, a->integer, b->integer);
    if (a->kind == EXPR_DOUBLE && b->kind == EXPR_DOUBLE) folded = fold_reals(prim->primitive->id, a->real, b->real);
    return folded ? folded : fold_identity(prim->primitive->id, a, b);
}

static bool same_atom(const Expr *a, const Expr *b) {
    if (a->kind != b->kind) return false;
    return a->kind == EXPR_VAR ? a->var == b->var
                               : (a->kind == EXPR_INT || a->kind == EXPR_DOUBLE) && a->integer == b->integer;
}

static Var *first_variable(const Expr *prim) {
    vec_each (operand, prim->arguments)
        if ((*operand)->kind == EXPR_VAR) return (*operand)->var;
    return NULL;
}

// Not from another closure, unless the answer is known: keeping a result costs more than computing it again.
static Expr *computed_before(const Expr *prim) {
    enum { MOST_TO_SEARCH = 24 };
    Var *key = first_variable(prim);
    const Computed *before = key ? known(key)->computed : NULL;
    for (int searched = 0; before && searched < MOST_TO_SEARCH; before = before->next, searched++) {
        bool same = before->operation->primitive == prim->primitive;
        for (int i = 0; same && i < prim->arguments.count; i++)
            same = same_atom(before->operation->arguments.items[i], prim->arguments.items[i]);
        if (same && (before->closure == current_closure || known(before->result)->replacement))
            return core_var(before->result);
    }
    return NULL;
}

void learn_primitive(Var *result, const Expr *prim) {
    if (prim->primitive->effect > EFFECT_PARTIAL) return;
    known(result)->is_scalar = primitive_result(prim->primitive) == 'i';
    Var *key = first_variable(prim);
    if (!key) return;
    Known *facts = known_for_now(key);
    facts->computed = NEW(Computed, prim, result, current_closure, facts->computed);
}

Expr *simplify_primitive(Expr *prim, const Context *context) {
    for (int i = 0; i < prim->arguments.count; i++) {
        Expr *operand = prim->arguments.items[i];
        if (prim->primitive->signature[i] == 'l' || is_evaluated_input(operand)) continue;
        Var *value = input_variable("value");
        value->representation = representation_of_operand(prim->primitive, i);
        prim->arguments.items[i] = core_var(value);
        return simplify(core_force(operand, value, prim), context);
    }
    Floats floats = {0};
    Exprs operands = {0};
    vec_each (operand, prim->arguments) vec_push(&operands, simplify_lazily(*operand, &floats));
    prim = core_primitive(prim->primitive, operands);
    if (never_returns(prim)) return wrap_in_lets(floats, prim);
    Expr *simpler = prim->primitive->effect > EFFECT_PARTIAL ? NULL : fold(prim);
    if (!simpler && prim->primitive->effect <= EFFECT_PARTIAL) simpler = computed_before(prim);
    return wrap_in_lets(floats, simpler ? simplify(simpler, context) : rebuild(prim, context));
}
