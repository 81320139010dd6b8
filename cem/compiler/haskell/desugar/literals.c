// literals.c: a number whose type is known becomes a scalar, and any other goes through fromInteger or fromRational.
#include "compiler/haskell/desugar/translate.h"
#include "compiler/haskell/names/modules.h"

#include <gmp.h>
#include <stdlib.h>
#include <string.h>

static Expr *translate_bytes(const char *text, size_t length) {
    return length ? call_standard("unpackString", EXPRS(core_bytes(text, length))) : construct_list((Exprs){0});
}

Expr *translate_string(const char *text) { return translate_bytes(text, strlen(text)); }

static const char *decimal_text(const mpz_t number) {
    return mpz_get_str(arena_alloc(mpz_sizeinbase(number, 10) + 2), 10, number);
}

static Expr *integer_constant(const mpz_t number) {
    if (mpz_fits_slong_p(number)) return core_int(mpz_get_si(number));
    const char *digits = decimal_text(number) + (mpz_sgn(number) < 0);
    // It is a constant of its own, so that a loop does not convert the digits on every turn.
    Var *constant = core_global("literal");
    constant->inlining = INLINE_NEVER;
    constant->definition = call_standard("integerFromDecimal", EXPRS(core_bytes(digits, strlen(digits))));
    Expr *magnitude = core_var(constant);
    if (mpz_sgn(number) > 0) return magnitude;
    Instance *instance = instance_of_library("Num", "Integer");
    return core_apply(core_var(global_of_method(instance, standard_method("Num", "negate")->index)), EXPRS(magnitude));
}

// An integer literal as an Int, which wraps, and in decimal with no sign.
typedef struct {
    int64_t wrapped;
    const char *decimal;
} Whole;

static Whole read_whole(const Literal *literal) {
    mpz_t number;
    mpz_init_set_str(number, literal->text, literal->base);
    uint64_t low_bits = mpz_getlimbn(number, 0);
    Whole whole = {(int64_t)(literal->negative ? -low_bits : low_bits), decimal_text(number)};
    mpz_clear(number);
    return whole;
}

static Expr *integer_from_text(const char *decimal) {
    mpz_t number;
    mpz_init_set_str(number, decimal, 10);
    Expr *constant = integer_constant(number);
    mpz_clear(number);
    return constant;
}

static Expr *rational_constant(const Term *term) {
    const char *text = term->literal->text, *letter = strchrnul(text, 'e'), *point = strchr(text, '.');
    long exponent = *letter ? strtol(letter + 1, NULL, 10) : 0;
    if (exponent > MAX_EXPONENT || exponent < -MAX_EXPONENT)
        error_at(term->span, "this exponent is beyond the limit of %d", MAX_EXPONENT);
    Buffer digits = {0};
    for (const char *at = text; at < letter; at++)
        if (at != point) buffer_put(&digits, *at);
    if (point) exponent -= letter - point - 1;

    mpq_t ratio;
    mpq_init(ratio);
    mpz_set_str(mpq_numref(ratio), buffer_text(&digits), 10);
    mpz_ui_pow_ui(mpq_denref(ratio), 10, (unsigned long)labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(ratio), mpq_numref(ratio), mpq_denref(ratio));
        mpz_set_ui(mpq_denref(ratio), 1);
    }
    mpq_canonicalize(ratio);
    if (term->literal->negative) mpq_neg(ratio, ratio);
    Exprs parts = EXPRS(integer_constant(mpq_numref(ratio)), integer_constant(mpq_denref(ratio)));
    mpq_clear(ratio);
    return construct(standard_value(":%"), parts);
}

static bool has_type(const Term *literal, const char *name) {
    const Entity *type = evidence_type(literal->number);
    return type && is_standard(type, name);
}

static Expr *translate_number(const Term *term) {
    const Literal *literal = term->literal;
    Whole whole = literal->kind == LITERAL_INTEGER ? read_whole(literal) : (Whole){0, literal->text};
    double sign = literal->negative ? -1 : 1;
    if (has_type(term, "Double")) return core_double(sign * strtod(whole.decimal, NULL));
    if (has_type(term, "Float")) return core_double(sign * strtof(whole.decimal, NULL));
    if (literal->kind == LITERAL_FRACTION)
        return call_method("Fractional", "fromRational", term->number, EXPRS(rational_constant(term)));
    if (has_type(term, "Int")) return core_int(whole.wrapped);
    Expr *number = integer_from_text(literal->is_signed ? arena_format("-%s", whole.decimal) : whole.decimal);
    if (!has_type(term, "Integer")) number = call_method("Num", "fromInteger", term->number, EXPRS(number));
    return literal->negative && !literal->is_signed ? call_method("Num", "negate", term->number, EXPRS(number))
                                                    : number;
}

Expr *translate_literal(const Term *term) {
    const Literal *literal = term->literal;
    if (literal->kind == LITERAL_CHARACTER) return core_int(literal->character);
    if (literal->kind != LITERAL_STRING) return translate_number(term);
    Expr *string = translate_bytes(literal->text, literal->length);
    return term->number ? call_method("IsString", "fromString", term->number, EXPRS(string)) : string;
}

bool literal_is_scalar(const Term *pattern, int64_t *value) {
    const Literal *literal = pattern->literal;
    if (literal->kind != LITERAL_CHARACTER && (literal->kind != LITERAL_INTEGER || !has_type(pattern, "Int")))
        return false;
    *value = literal->kind == LITERAL_CHARACTER ? literal->character : read_whole(literal).wrapped;
    return true;
}

Expr *literal_test(const Term *pattern, Expr *subject) {
    Exprs operands = EXPRS(subject, translate_literal(pattern));
    return pattern->equality ? call_method("Eq", "==", pattern->equality, operands)
                             : call_standard("equalStrings", operands);
}
