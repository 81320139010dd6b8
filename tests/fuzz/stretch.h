// stretch.h: lets a short input fill the buffers of the serial line, which hold tens of kilobytes.
#pragma once
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum { STRETCH_MARK = 0xFE, STRETCH_BYTES = 4100, MOST_STRETCHED_BYTES = 80000 };

// Copies the input with a long run of letters for each mark in it, and returns the new length.
static inline size_t stretch(const uint8_t *input, size_t length, char stretched[MOST_STRETCHED_BYTES]) {
    size_t used = 0;
    for (size_t i = 0; i < length && used + STRETCH_BYTES <= MOST_STRETCHED_BYTES; i++) {
        size_t count = input[i] == STRETCH_MARK ? STRETCH_BYTES : 1;
        memset(stretched + used, input[i] == STRETCH_MARK ? 'x' : input[i], count);
        used += count;
    }
    return used;
}
