// float_digits.c: the fewest decimal digits that tell a binary floating-point number from its neighbours.
//
// The number and its distances to the midpoints with those neighbours are exact fractions over one denominator. Digits
// are taken off the front until what is left of the number is within one of the distances. The midpoints themselves
// are never accepted, which is why 1e23 is shown as 9.999999999999999e22, as GHC shows it.
#include "runtime/library/number.h"

enum {
    MOST_LIMBS = 20, // For 2^1076, with room to multiply by ten a few times.
    MOST_DIGITS = 20,
    EXPONENT_BIAS = 1000,
};

// All have `size` limbs.
typedef struct {
    mp_limb_t rest[MOST_LIMBS], above[MOST_LIMBS], below[MOST_LIMBS], denominator[MOST_LIMBS];
    mp_size_t size;
} Fractions;

static void set_shifted(mp_limb_t *zeroed, mp_limb_t value, int64_t shift) {
    mp_limb_t *limb = zeroed + shift / GMP_LIMB_BITS;
    limb[1] = mpn_mul_1(limb, &value, 1, 1UL << shift % GMP_LIMB_BITS);
}

static void times_power_of_ten(mp_limb_t *limbs, mp_size_t size, int64_t power) {
    while (power > 0) {
        mp_limb_t factor = 1;
        for (; power > 0 && factor <= UINT64_MAX / 10; power--) factor *= 10;
        mpn_mul_1(limbs, limbs, size, factor);
    }
}

static void scale_up(Fractions *f, int64_t power) {
    times_power_of_ten(f->rest, f->size, power);
    times_power_of_ten(f->above, f->size, power);
    times_power_of_ten(f->below, f->size, power);
}

static bool sum_exceeds_one(const Fractions *f, const mp_limb_t *a, const mp_limb_t *b) {
    mp_limb_t sum[MOST_LIMBS];
    mpn_add_n(sum, a, b, f->size);
    return mpn_cmp(sum, f->denominator, f->size) > 0;
}

// Divides by the least power of ten that brings the upper midpoint down to 1 or less, and returns that power.
static int64_t normalize(Fractions *f, int64_t highest_bit) {
    // 1233 / 4096 is close to the logarithm of two. The estimate is never too high.
    int64_t power = highest_bit * 1233 >> 12;
    if (power < 0)
        scale_up(f, -power);
    else
        times_power_of_ten(f->denominator, f->size, power);
    for (; sum_exceeds_one(f, f->rest, f->above); power++) times_power_of_ten(f->denominator, f->size, 1);
    return power;
}

static size_t take_digits(Fractions *f, unsigned char *digits) {
    for (size_t count = 1;; count++) {
        scale_up(f, 1);
        int digit = 0;
        for (; mpn_cmp(f->rest, f->denominator, f->size) >= 0; digit++) {
            mpn_sub_n(f->rest, f->rest, f->denominator, f->size);
        }
        bool may_round_down = mpn_cmp(f->rest, f->below, f->size) < 0;
        bool round_up = sum_exceeds_one(f, f->rest, f->above);
        if (round_up && may_round_down) {
            mpn_lshift(f->rest, f->rest, f->size, 1);
            round_up = mpn_cmp(f->rest, f->denominator, f->size) >= 0;
        }
        digits[count - 1] = '0' + digit + round_up;
        if (round_up || may_round_down) return count;
    }
}

// For a positive Double or Float as decodeFloat gives it, and the lowest power that its type can really hold. The
// result is the biased decimal exponent in two bytes, high one first, and then the digits.
Closure float_shortest_digits(int64_t mantissa, int64_t power, int64_t lowest_power) {
    // At a power of two the neighbour below is half as far as the one above.
    bool lopsided = power > lowest_power && (mantissa & (mantissa - 1)) == 0;
    if (power < lowest_power) {
        mantissa >>= lowest_power - power;
        power = lowest_power;
    }
    int64_t up = power > 0 ? power : 0, down = power < 0 ? -power : 0;
    Fractions f = {.size = (up + down + 72) / GMP_LIMB_BITS + 1};
    set_shifted(f.rest, 4 * mantissa, up);
    set_shifted(f.above, 2, up);
    set_shifted(f.below, lopsided ? 1 : 2, up);
    set_shifted(f.denominator, 4, down);
    int64_t exponent = normalize(&f, power + 63 - __builtin_clzl(mantissa)) + EXPONENT_BIAS;

    Closure result = heap_new_bytes(2 + MOST_DIGITS);
    unsigned char *bytes = bytes_data(result);
    bytes[0] = exponent >> 8;
    bytes[1] = exponent & 0xFF;
    heap_shrink_bytes(result, 2 + take_digits(&f, bytes + 2));
    return result;
}
