#include "compiler/core/inspect.h"

const char *representation_name(Representation representation) {
    static const char *const names[] = {
        [REP_ANY] = "Any",         [REP_INT] = "Int",         [REP_DOUBLE] = "Double",     [REP_BYTES] = "Bytes",
        [REP_ARRAY] = "Array",     [REP_DATA] = "Data",       [REP_FUNCTION] = "Function", [REP_WORLD] = "World",
        [REP_OUTCOME] = "Outcome", [REP_UNBOXED] = "Unboxed",
    };
    return names[representation];
}

Representation representation_built_by(const Constructor *constructor) { return constructor->type->representation; }

Representation representation_of_field(const Constructor *constructor, int field) {
    return constructor->fields ? constructor->fields[field] : REP_ANY;
}

static Representation of_letter(char letter) {
    switch (letter) {
    case 'i': return REP_INT;
    case 'd': return REP_DOUBLE;
    case 'b':
    case 'u': return REP_DATA;
    default: return REP_ANY;
    }
}

Representation representation_of_operand(const Primitive *prim, int index) {
    if (index == 0 && (prim->id == PRIM_READ_ARRAY || prim->id == PRIM_WRITE_ARRAY)) return REP_ARRAY;
    if (index == 0 && prim->id >= PRIM_INDEX_WORD8 && prim->id <= PRIM_WRITE_DOUBLE) return REP_BYTES;
    return of_letter(prim->signature[index]);
}

Representation representation_computed_by(const Primitive *prim) { return of_letter(primitive_result(prim)); }

Representation representation_given_by(const Expr *expr) {
    if (is_jump(expr)) return REP_ANY;
    switch (expr->kind) {
    case EXPR_VAR: return expr->var->representation;
    case EXPR_INT: return REP_INT;
    case EXPR_DOUBLE: return REP_DOUBLE;
    case EXPR_BYTES: return REP_BYTES;
    case EXPR_LAMBDA: return REP_FUNCTION;
    case EXPR_CONSTRUCT: return representation_built_by(expr->constructor);
    case EXPR_PRIMITIVE:
        return has_effects(expr->primitive) ? REP_OUTCOME : representation_computed_by(expr->primitive);
    case EXPR_APPLY: {
        const Expr *lambda = lambda_of(head_of(expr));
        if (expr->arguments.count < arity_of(lambda)) return REP_FUNCTION;
        return lambda && expr->arguments.count == arity_of(lambda) ? lambda->lambda.result : REP_ANY;
    }
    default: return REP_ANY;
    }
}

Representation representation_examined_by(const Expr *match) {
    if (!match->match.alternatives.count) return REP_ANY;
    const Constructor *first = match->match.alternatives.items->constructor;
    return first ? representation_built_by(first) : REP_INT;
}
