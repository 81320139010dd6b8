// random.h: the generators' source of choices, which is the same on every machine.
#pragma once
#include "support/arena.h"

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

// From 0 up to but not including `limit`, by the SplitMix64 algorithm.
static inline int random_below(Random *random, int limit) {
    uint64_t bits = random->state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return (int)((bits ^ bits >> 31) % (uint64_t)limit);
}

#define random_item(random, array) ((array)[random_below(random, COUNT_OF(array))])
