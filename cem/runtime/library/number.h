// number.h: how an Integer is held, for the files that compute with them.
//
// One that fits an Int is always a scalar. Any other is a byte object:
//
//     | 0, or 1 if negative | lowest limb | ... | highest limb, never 0 |
#pragma once
#include "runtime/heap.h"

#include <gmp.h>

// Either kind of Integer, as a sign and a magnitude. Zero has no limbs.
typedef struct {
    const mp_limb_t *limbs;
    mp_size_t size;
    bool negative;
} Number;

// A scalar's one limb is put in `spare`.
static inline Number number_view(Closure integer, mp_limb_t *spare) {
    if (kind_of(integer) == KIND_SCALAR) {
        bool negative = (int64_t)integer.payload < 0;
        *spare = negative ? -integer.payload : integer.payload;
        return (Number){spare, *spare != 0, negative};
    }
    const mp_limb_t *words = bytes_data(integer);
    return (Number){words + 1, bytes_length(integer) / sizeof *words - 1, words[0]};
}

// Valid to the end of the enclosing block.
#define NUMBER(integer) number_view(integer, &(mp_limb_t){0})

// A result is begun with room for the most limbs that it could need, and finished before another is begun.
static inline Closure number_begin(mp_size_t size) { return heap_new_bytes((size + 1) * sizeof(mp_limb_t)); }
static inline mp_limb_t *number_limbs(Closure begun) { return (mp_limb_t *)bytes_data(begun) + 1; }
Closure number_finish(Closure begun, mp_size_t size, bool negative);
Closure number_copy(const mp_limb_t *limbs, mp_size_t size, bool negative);

// The size without the zeros at the top.
static inline mp_size_t limbs_trim(const mp_limb_t *limbs, mp_size_t size) {
    while (size > 0 && limbs[size - 1] == 0) size--;
    return size;
}

static inline mp_limb_t *limbs_scratch(mp_size_t size) { return heap_scratch((size + 1) * sizeof(mp_limb_t)); }

// A copy in scratch memory with one more limb, which is 0, for the GMP functions that destroy their input.
mp_limb_t *number_scratch_copy(Number number);

// To be called before a GMP function that may need more working memory than it takes from the stack.
void number_lend_scratch(void);

Closure number_shift_left(Number number, uint64_t count);

static inline int64_t number_bit_length(Number number) {
    return number.size == 0 ? 0 : number.size * GMP_LIMB_BITS - __builtin_clzl(number.limbs[number.size - 1]);
}
