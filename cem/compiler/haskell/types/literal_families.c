// literal_families.c: the families of Cem.TypeLits, which compute with type-level numbers and strings.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/types/reduce.h"

#include <gmp.h>
#include <string.h>

enum { MAX_NUMBER_BITS = 1 << 20 };

typedef enum {
    ADD,
    SUBTRACT,
    MULTIPLY,
    POWER,
    DIVIDE,
    MODULO,
    LOGARITHM,
    AT_MOST,
    COMPARE,
    COMPARE_TEXT,
    APPEND,
    NONE
} Operation;

static Operation operation_of(const Entity *family) {
    static const char *const names[] = {"+",    "-",   "*",      "^",         "Div",         "Mod",
                                        "Log2", "<=?", "CmpNat", "CmpSymbol", "AppendSymbol"};
    Operation operation = module_is_internal(family->module) ? ADD : NONE;
    while (operation < NONE && strcmp(family->name, names[operation]) != 0) operation++;
    return operation;
}

bool family_is_built_in(const Entity *family) { return operation_of(family) != NONE; }

static Type *promoted(const char *constructor) { return type_constructor(standard_value(constructor)); }

static Type *ordering(int difference) { return promoted(difference < 0 ? "LT" : difference > 0 ? "GT" : "EQ"); }

// False where the operation has no result among the natural numbers.
static bool calculate(Operation operation, mpz_t result, const mpz_t left, const mpz_t right) {
    if ((operation == DIVIDE || operation == MODULO || operation == LOGARITHM) && !mpz_sgn(right)) return false;
    size_t bits = mpz_sizeinbase(left, 2);
    bool is_huge =
        operation == POWER ? bits > 1 && mpz_cmp_ui(right, MAX_NUMBER_BITS / bits) > 0 : bits > MAX_NUMBER_BITS;
    if (is_huge) error_at(type_place, "a number in a type here passes the limit of %d bits", MAX_NUMBER_BITS);
    switch (operation) {
    case ADD: mpz_add(result, left, right); break;
    case SUBTRACT: mpz_sub(result, left, right); break;
    case MULTIPLY: mpz_mul(result, left, right); break;
    case POWER: mpz_pow_ui(result, left, bits > 1 ? mpz_get_ui(right) : mpz_sgn(right)); break;
    case DIVIDE: mpz_fdiv_q(result, left, right); break;
    case MODULO: mpz_fdiv_r(result, left, right); break;
    default: mpz_set_ui(result, bits - 1);
    }
    return mpz_sgn(result) >= 0;
}

static Type *on_numbers(Operation operation, const Type *left, const Type *right) {
    mpz_t first, second, result;
    mpz_init_set_str(first, left->text, 10);
    mpz_init_set_str(second, right->text, 10);
    mpz_init(result);
    Type *answer = NULL;
    if (operation == AT_MOST)
        answer = promoted(mpz_cmp(first, second) <= 0 ? "True" : "False");
    else if (operation == COMPARE)
        answer = ordering(mpz_cmp(first, second));
    else if (calculate(operation, result, first, second))
        answer = type_literal(TYPE_NUMBER, mpz_get_str(arena_alloc(mpz_sizeinbase(result, 10) + 2), 10, result));
    mpz_clears(first, second, result, NULL);
    return answer;
}

static bool is_literal(const Type *type) { return type->form == TYPE_NUMBER || type->form == TYPE_SYMBOL; }

static bool is(const Type *type, const char *text) { return is_literal(type) && strcmp(type->text, text) == 0; }

// The laws that hold whatever the other operand is.
static Type *by_identity(Operation operation, Type *left, Type *right) {
    switch (operation) {
    case ADD: return is(left, "0") ? right : is(right, "0") ? left : NULL;
    case SUBTRACT: return is(right, "0") ? left : NULL;
    case MULTIPLY: return is(left, "1") || is(right, "0") ? right : is(right, "1") || is(left, "0") ? left : NULL;
    case POWER: return is(right, "0") ? type_literal(TYPE_NUMBER, "1") : is(right, "1") || is(left, "1") ? left : NULL;
    case DIVIDE: return is(right, "1") ? left : NULL;
    case MODULO: return is(right, "1") ? type_literal(TYPE_NUMBER, "0") : NULL;
    case AT_MOST: return is(left, "0") || type_equal(left, right) ? promoted("True") : NULL;
    case COMPARE:
    case COMPARE_TEXT: return type_equal(left, right) ? ordering(0) : NULL;
    case APPEND: return is(left, "") ? right : is(right, "") ? left : NULL;
    default: return NULL;
    }
}

Type *built_in_family_reduce(const Type *application) {
    Operation operation = operation_of(application->entity);
    Types operands = application->arguments;
    Type *left = type_plain(operands.items[0]), *right = type_plain(operands.items[operands.count - 1]);
    if (!is_literal(left) || !is_literal(right)) return by_identity(operation, left, right);
    if (operation == APPEND) return type_literal(TYPE_SYMBOL, arena_format("%s%s", left->text, right->text));
    return operation == COMPARE_TEXT ? ordering(strcmp(left->text, right->text)) : on_numbers(operation, left, right);
}

// The operand that, beside `known`, makes the result. NULL if there is none, or more than one.
static Type *other_operand(Operation operation, const Type *known, bool known_is_left, Type *result) {
    if (operation == ADD) return on_numbers(SUBTRACT, result, known);
    if (operation == SUBTRACT) return known_is_left ? NULL : on_numbers(ADD, result, known);
    if (operation == MULTIPLY) {
        const Type *remainder = on_numbers(MODULO, result, known);
        return remainder && is(remainder, "0") ? on_numbers(DIVIDE, result, known) : NULL;
    }
    if (operation == POWER && known_is_left && !is(known, "0") && !is(known, "1")) {
        Type *exponent = type_literal(TYPE_NUMBER, "0"), *one = type_literal(TYPE_NUMBER, "1");
        for (; result && !is(result, "1") && !is(result, "0"); exponent = on_numbers(ADD, exponent, one))
            result = other_operand(MULTIPLY, known, true, result);
        return result && is(result, "1") ? exponent : NULL;
    }
    size_t part = strlen(known->text), whole = strlen(result->text);
    if (operation != APPEND || part > whole ||
        strncmp(result->text + (known_is_left ? 0 : whole - part), known->text, part) != 0)
        return NULL;
    return type_literal(TYPE_SYMBOL,
                        arena_format("%.*s", (int)(whole - part), result->text + (known_is_left ? part : 0)));
}

Rewrites built_in_family_invert(const Type *application, Type *result) {
    Operation operation = operation_of(application->entity);
    Rewrites found = {0};
    if (application->arguments.count != 2) return found;
    Type *left = type_plain(application->arguments.items[0]), *right = type_plain(application->arguments.items[1]);
    result = type_plain(result);
    if ((operation == COMPARE || operation == COMPARE_TEXT) && type_is_standard(result, "EQ"))
        vec_push(&found, (Rewrite){left, right});
    if ((operation == ADD && is(result, "0")) || (operation == MULTIPLY && is(result, "1")) ||
        (operation == APPEND && is(result, "")))
        return VEC_OF(Rewrites, Rewrite, {left, result}, {right, result});
    if (result->form == TYPE_FAMILY && result->entity == application->entity &&
        (operation == ADD || operation == APPEND)) {
        if (type_equal(left, result->arguments.items[0]))
            vec_push(&found, (Rewrite){right, result->arguments.items[1]});
        if (type_equal(right, result->arguments.items[1]))
            vec_push(&found, (Rewrite){left, result->arguments.items[0]});
    }
    if (!is_literal(result) || is_literal(left) == is_literal(right)) return found;
    Type *value = other_operand(operation, is_literal(left) ? left : right, is_literal(left), result);
    if (value) vec_push(&found, (Rewrite){is_literal(left) ? right : left, value});
    return found;
}
