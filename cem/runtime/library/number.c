// number.c: making Integers, and the memory that GMP works in.
#include "runtime/library/number.h"

#include <string.h>

static bool fits_scalar(const mp_limb_t *limbs, mp_size_t size, bool negative) {
    return size == 0 || (size == 1 && limbs[0] <= (mp_limb_t)INT64_MAX + negative);
}

static Closure to_scalar(const mp_limb_t *limbs, mp_size_t size, bool negative) {
    return scalar(size == 0 ? 0 : negative ? -limbs[0] : limbs[0]);
}

Closure number_finish(Closure begun, mp_size_t size, bool negative) {
    mp_limb_t *limbs = number_limbs(begun);
    size = limbs_trim(limbs, size);
    if (fits_scalar(limbs, size, negative)) {
        Closure small = to_scalar(limbs, size, negative);
        heap_shrink_bytes(begun, 0);
        return small;
    }
    limbs[-1] = negative;
    heap_shrink_bytes(begun, (size + 1) * sizeof *limbs);
    return begun;
}

Closure number_copy(const mp_limb_t *limbs, mp_size_t size, bool negative) {
    size = limbs_trim(limbs, size);
    if (fits_scalar(limbs, size, negative)) return to_scalar(limbs, size, negative);
    Closure result = number_begin(size);
    number_limbs(result)[-1] = negative;
    mpn_copyi(number_limbs(result), limbs, size);
    return result;
}

mp_limb_t *number_scratch_copy(Number number) {
    mp_limb_t *copy = limbs_scratch(number.size);
    memcpy(copy, number.limbs, number.size * sizeof *copy);
    copy[number.size] = 0;
    return copy;
}

static void free_scratch(void *piece, size_t size) {
    (void)size;
    heap_scratch_free(piece);
}

// The mpn functions free their temporaries in reverse order and never resize one.
void number_lend_scratch(void) { mp_set_memory_functions(heap_scratch, NULL, free_scratch); }
