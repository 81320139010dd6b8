// integer_bits.c: Integers of any size as strings of bits, in two's complement.
#include "runtime/library/number.h"

typedef void LimbLogic(mp_limb_t *result, const mp_limb_t *a, const mp_limb_t *b, mp_size_t size);

static void twos_complement(mp_limb_t *limbs, mp_size_t size, Number number) {
    for (mp_size_t i = 0; i < size; i++) limbs[i] = i < number.size ? number.limbs[i] : 0;
    if (number.negative) mpn_neg(limbs, limbs, size);
}

static Closure combine(LimbLogic *logic, Number a, Number b) {
    // One more limb than either has holds the sign.
    mp_size_t size = (a.size > b.size ? a.size : b.size) + 1;
    Closure result = number_begin(size);
    mp_limb_t *limbs = number_limbs(result), *other = limbs_scratch(size);
    twos_complement(limbs, size, a);
    twos_complement(other, size, b);
    logic(limbs, limbs, other, size);
    heap_scratch_free(other);
    bool negative = limbs[size - 1] != 0;
    if (negative) mpn_neg(limbs, limbs, size);
    return number_finish(result, size, negative);
}

Closure integer_and(Closure left, Closure right) { return combine(mpn_and_n, NUMBER(left), NUMBER(right)); }
Closure integer_or(Closure left, Closure right) { return combine(mpn_ior_n, NUMBER(left), NUMBER(right)); }
Closure integer_xor(Closure left, Closure right) { return combine(mpn_xor_n, NUMBER(left), NUMBER(right)); }

Closure number_shift_left(Number number, uint64_t count) {
    if (number.size == 0) return scalar(0);
    mp_size_t zeros = count / GMP_LIMB_BITS, top = zeros + number.size;
    Closure result = number_begin(top + 1);
    mp_limb_t *limbs = number_limbs(result);
    for (mp_size_t i = 0; i < zeros; i++) limbs[i] = 0;
    limbs[top] = mpn_mul_1(limbs + zeros, number.limbs, number.size, 1UL << count % GMP_LIMB_BITS);
    return number_finish(result, top + 1, number.negative);
}

Closure integer_shift_left(Closure integer, int64_t count) { return number_shift_left(NUMBER(integer), count); }

// It rounds down, so a negative number that loses a set bit grows in magnitude.
Closure integer_shift_right(Closure integer, int64_t count) {
    Number a = NUMBER(integer);
    mp_size_t dropped = count / GMP_LIMB_BITS, size = a.size - dropped;
    if (size <= 0) return scalar(a.negative ? -1 : 0);
    Closure result = number_begin(size + 1);
    mp_limb_t *limbs = number_limbs(result);
    if (count % GMP_LIMB_BITS)
        mpn_rshift(limbs, a.limbs + dropped, size, count % GMP_LIMB_BITS);
    else
        mpn_copyi(limbs, a.limbs + dropped, size);
    limbs[size] = mpn_add_1(limbs, limbs, size, a.negative && mpn_scan1(a.limbs, 0) < (mp_bitcnt_t)count);
    return number_finish(result, size + 1, a.negative);
}

int64_t integer_bit_length(Closure integer) { return number_bit_length(NUMBER(integer)); }

int64_t integer_pop_count(Closure integer) {
    Number a = NUMBER(integer);
    int64_t count = a.size == 0 ? 0 : mpn_popcount(a.limbs, a.size);
    return a.negative ? -count : count;
}
