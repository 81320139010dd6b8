// samples.h: what repeated measurements come to.
#pragma once
#include <stdint.h>

typedef struct {
    uint64_t minimum, median, maximum;
} Summary;

// Sorts the samples, of which there is at least one.
static inline Summary summarise(uint64_t *samples, int count) {
    for (int i = 1; i < count; i++)
        for (int j = i; j > 0 && samples[j - 1] > samples[j]; j--) {
            uint64_t larger = samples[j - 1];
            samples[j - 1] = samples[j];
            samples[j] = larger;
        }
    return (Summary){samples[0], (samples[(count - 1) / 2] + samples[count / 2]) / 2, samples[count - 1]};
}
