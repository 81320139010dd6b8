// integer.c: arithmetic on Integers of any size. Cem/Integer.hs calls it when its own fast paths do not apply, and
// never with a divisor of 0. Zero has no limbs, and must be kept from GMP's functions, nearly all of which need one.
#include "runtime/library/number.h"

static int compare_magnitudes(Number a, Number b) {
    if (a.size != b.size) return a.size < b.size ? -1 : 1;
    return a.size == 0 ? 0 : mpn_cmp(a.limbs, b.limbs, a.size);
}

static void order_by_size(Number *larger, Number *smaller) {
    if (larger->size >= smaller->size) return;
    Number held = *larger;
    *larger = *smaller;
    *smaller = held;
}

int64_t integer_compare(Closure left, Closure right) {
    Number a = NUMBER(left), b = NUMBER(right);
    if (a.negative != b.negative) return a.negative ? -1 : 1;
    return a.negative ? compare_magnitudes(b, a) : compare_magnitudes(a, b);
}

Closure integer_from_word(int64_t bits) { return number_copy(&(mp_limb_t){bits}, 1, false); }

int64_t integer_lowest_word(Closure integer) {
    Number a = NUMBER(integer);
    return a.negative ? -a.limbs[0] : a.limbs[0];
}

// Sums

static Closure add_ordered(Number larger, Number smaller) {
    if (smaller.size == 0) return number_copy(larger.limbs, larger.size, larger.negative);
    Closure sum = number_begin(larger.size + 1);
    mp_limb_t *limbs = number_limbs(sum);
    limbs[larger.size] = larger.negative == smaller.negative
                             ? mpn_add(limbs, larger.limbs, larger.size, smaller.limbs, smaller.size)
                             : mpn_sub(limbs, larger.limbs, larger.size, smaller.limbs, smaller.size);
    return number_finish(sum, larger.size + 1, larger.negative);
}

static Closure add(Number a, Number b) { return compare_magnitudes(a, b) < 0 ? add_ordered(b, a) : add_ordered(a, b); }

Closure integer_add(Closure left, Closure right) { return add(NUMBER(left), NUMBER(right)); }

Closure integer_subtract(Closure left, Closure right) {
    Number b = NUMBER(right);
    b.negative = !b.negative;
    return add(NUMBER(left), b);
}

// Products

Closure integer_multiply(Closure left, Closure right) {
    Number a = NUMBER(left), b = NUMBER(right);
    order_by_size(&a, &b);
    if (b.size == 0) return scalar(0);
    Closure product = number_begin(a.size + b.size);
    mp_limb_t *limbs = number_limbs(product);
    if (b.size == 1) {
        limbs[a.size] = mpn_mul_1(limbs, a.limbs, a.size, b.limbs[0]);
    } else {
        number_lend_scratch();
        if (a.limbs == b.limbs)
            mpn_sqr(limbs, a.limbs, a.size);
        else
            mpn_mul(limbs, a.limbs, a.size, b.limbs, b.size);
    }
    return number_finish(product, a.size + b.size, a.negative != b.negative);
}

// Division

static mp_size_t quotient_size(Number n, Number d) { return n.size >= d.size ? n.size - d.size + 1 : 0; }

// Of the magnitudes. The remainder has as many limbs as the divisor.
static void divide(mp_limb_t *quotient, mp_limb_t *remainder, Number n, Number d) {
    if (n.size < d.size) {
        for (mp_size_t i = 0; i < d.size; i++) remainder[i] = i < n.size ? n.limbs[i] : 0;
    } else if (d.size == 1) {
        remainder[0] = mpn_divrem_1(quotient, 0, n.limbs, n.size, d.limbs[0]);
    } else {
        number_lend_scratch();
        mpn_tdiv_qr(quotient, remainder, 0, n.limbs, n.size, d.limbs, d.size);
    }
}

static Closure quotient_of(Number n, Number d, bool round_down) {
    mp_size_t size = quotient_size(n, d);
    bool negative = n.negative != d.negative;
    Closure quotient = number_begin(size + 1);
    mp_limb_t *limbs = number_limbs(quotient), *remainder = limbs_scratch(d.size);
    divide(limbs, remainder, n, d);
    limbs[size] = 0;
    if (round_down && negative && limbs_trim(remainder, d.size) > 0) mpn_add_1(limbs, limbs, size + 1, 1);
    heap_scratch_free(remainder);
    return number_finish(quotient, size + 1, negative);
}

static Closure remainder_of(Number n, Number d, bool round_down) {
    bool complement = round_down && n.negative != d.negative, negative = round_down ? d.negative : n.negative;
    if (d.size == 1) {
        mp_limb_t limb = mpn_mod_1(n.limbs, n.size, d.limbs[0]);
        return number_copy(&(mp_limb_t){complement && limb ? d.limbs[0] - limb : limb}, 1, negative);
    }
    Closure remainder = number_begin(d.size);
    mp_limb_t *limbs = number_limbs(remainder), *quotient = limbs_scratch(quotient_size(n, d));
    divide(quotient, limbs, n, d);
    heap_scratch_free(quotient);
    if (complement && limbs_trim(limbs, d.size) > 0) mpn_sub_n(limbs, d.limbs, limbs, d.size);
    return number_finish(remainder, d.size, negative);
}

Closure integer_quot(Closure n, Closure d) { return quotient_of(NUMBER(n), NUMBER(d), false); }
Closure integer_div(Closure n, Closure d) { return quotient_of(NUMBER(n), NUMBER(d), true); }
Closure integer_rem(Closure n, Closure d) { return remainder_of(NUMBER(n), NUMBER(d), false); }
Closure integer_mod(Closure n, Closure d) { return remainder_of(NUMBER(n), NUMBER(d), true); }

// Greatest common divisors

// A scratch copy without the factors of two, whose count is returned in `twos`.
static mp_limb_t *odd_part(Number *number, mp_bitcnt_t *twos) {
    *twos = mpn_scan1(number->limbs, 0);
    mp_size_t skipped = *twos / GMP_LIMB_BITS, size = number->size - skipped;
    mp_limb_t *limbs = number_scratch_copy((Number){number->limbs + skipped, size, false});
    if (*twos % GMP_LIMB_BITS) mpn_rshift(limbs, limbs, size, *twos % GMP_LIMB_BITS);
    *number = (Number){limbs, limbs_trim(limbs, size), false};
    return limbs;
}

Closure integer_gcd(Closure left, Closure right) {
    Number a = NUMBER(left), b = NUMBER(right);
    order_by_size(&a, &b);
    if (b.size == 0) return number_copy(a.limbs, a.size, false);
    if (b.size == 1) return integer_from_word(mpn_gcd_1(a.limbs, a.size, b.limbs[0]));

    // mpn_gcd wants odd operands, and destroys them.
    mp_bitcnt_t a_twos, b_twos;
    mp_limb_t *scratch = odd_part(&a, &a_twos);
    odd_part(&b, &b_twos);
    order_by_size(&a, &b);
    mp_limb_t *divisor = limbs_scratch(b.size);
    number_lend_scratch();
    mp_size_t size = mpn_gcd(divisor, (mp_limb_t *)a.limbs, a.size, (mp_limb_t *)b.limbs, b.size);
    Closure result = number_shift_left((Number){divisor, size, false}, a_twos < b_twos ? a_twos : b_twos);
    heap_scratch_free(scratch);
    return result;
}
