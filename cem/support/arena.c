#include "support/arena.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK_BYTES = 1 << 20, ALIGNMENT = 8 };

typedef struct Chunk {
    struct Chunk *previous;
    char bytes[];
} Chunk;

static Chunk *newest;
static char *next;
static size_t room;
static unsigned generation;

static char *new_chunk(size_t size) {
    Chunk *chunk = calloc(1, sizeof(Chunk) + size);
    if (!chunk) {
        fputs("cem: the compiler ran out of memory\n", stderr);
        exit(1);
    }
    chunk->previous = newest;
    newest = chunk;
    return chunk->bytes;
}

void *arena_alloc(size_t size) {
    size = (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    if (size > CHUNK_BYTES / 8) return new_chunk(size);
    if (size >= room) next = new_chunk(room = CHUNK_BYTES);
    next += size;
    room -= size;
    return next - size;
}

void *arena_copy(const void *from, size_t size) {
    void *copy = arena_alloc(size);
    return size ? memcpy(copy, from, size) : copy;
}

char *arena_format(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = arena_alloc(size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

void arena_reset(void) {
    while (newest) {
        Chunk *previous = newest->previous;
        free(newest);
        newest = previous;
    }
    room = 0;
    generation++;
}

unsigned arena_generation(void) { return generation; }

void *vec_grow(void *items, int count, int *capacity, size_t item_size) {
    *capacity = count < 2 ? 2 : 2 * count;
    void *larger = arena_alloc((size_t)*capacity * item_size);
    return count ? memcpy(larger, items, (size_t)count * item_size) : larger;
}
