// integer_conversion.c: Integers of any size to and from decimal text, and to Double.
#include "runtime/library/number.h"

#include <float.h>
#include <math.h>

// A limb holds any 19 digits, and needs at most 20.
enum { DIGITS_THAT_FIT = 19, MOST_DIGITS = 20 };

Closure integer_from_decimal(Closure text) {
    size_t length = bytes_length(text);
    const char *characters = bytes_data(text);
    unsigned char *digits = heap_scratch(length);
    for (size_t i = 0; i < length; i++) digits[i] = characters[i] - '0';
    Closure result = number_begin(length / DIGITS_THAT_FIT + 2);
    number_lend_scratch();
    mp_size_t size = mpn_set_str(number_limbs(result), digits, length, 10);
    heap_scratch_free(digits);
    return number_finish(result, size, false);
}

// For any number but 0.
Closure integer_to_decimal(Closure integer) {
    Number a = NUMBER(integer);
    mp_limb_t *limbs = number_scratch_copy(a);
    unsigned char *digits = heap_scratch(a.size * MOST_DIGITS + 1);
    number_lend_scratch();
    size_t count = mpn_get_str(digits, 10, limbs, a.size);
    for (; *digits == 0; digits++) count--;
    Closure text = heap_new_bytes(a.negative + count);
    char *next = bytes_data(text);
    if (a.negative) *next++ = '-';
    for (size_t i = 0; i < count; i++) next[i] = '0' + digits[i];
    heap_scratch_free(limbs);
    return text;
}

// Any power beyond this gives 0 or infinity.
enum { FARTHEST_POWER = 1 << 20 };

static int64_t clamp(int64_t value, int64_t limit) { return value > limit ? limit : value < -limit ? -limit : value; }

// integer * 2^power. As in GHC 9.0, a scalar is rounded, while a big number loses its lower bits.
double integer_scale_to_double(Closure integer, int64_t power) {
    if (kind_of(integer) == KIND_SCALAR) return scalbn((int64_t)integer.payload, clamp(power, FARTHEST_POWER));
    Number a = NUMBER(integer);
    uint64_t dropped = number_bit_length(a) - DBL_MANT_DIG;
    mp_size_t low = dropped / GMP_LIMB_BITS;
    unsigned __int128 window = a.limbs[low] | (unsigned __int128)(low + 1 < a.size ? a.limbs[low + 1] : 0) << 64;
    int64_t mantissa = window >> dropped % GMP_LIMB_BITS;
    return scalbn(a.negative ? -mantissa : mantissa,
                  clamp(clamp(power, INT64_MAX / 2) + (int64_t)dropped, FARTHEST_POWER));
}
