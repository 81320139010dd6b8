#include "support/arena.h"

#include <sanitizer/asan_interface.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

// Page faults cost more than compiling does, so chunks are large pages where the system has them.
enum { LARGE_PAGE = 2 << 20, ALIGNMENT = 8 };

// To AddressSanitizer a chunk is one object, so it is told of each allocation, and a gap is left after each.
#if __has_feature(address_sanitizer) || defined(__SANITIZE_ADDRESS__)
enum { GAP = 16 };
#else
enum { GAP = 0 };
#endif

typedef struct Chunk {
    struct Chunk *previous;
    size_t size;
    char bytes[];
} Chunk;

static Chunk *newest;
static char *next;
static size_t room;
static unsigned generation;

static Chunk *new_chunk(size_t bytes) {
    size_t size = (sizeof(Chunk) + bytes + LARGE_PAGE - 1) / LARGE_PAGE * LARGE_PAGE;
    char *area = mmap(NULL, size + LARGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (area == MAP_FAILED) {
        fputs("cem: the compiler ran out of memory\n", stderr);
        exit(1);
    }
    size_t before = -(uintptr_t)area % LARGE_PAGE;
    if (before) munmap(area, before);
    munmap(area + before + size, LARGE_PAGE - before);
    Chunk *chunk = (Chunk *)(area + before);
    madvise(chunk, size, MADV_HUGEPAGE);
    *chunk = (Chunk){newest, size};
    ASAN_POISON_MEMORY_REGION(chunk->bytes, size - sizeof(Chunk));
    return newest = chunk;
}

static void *take(size_t size) {
    if (size >= room) {
        if (size > LARGE_PAGE / 2) return new_chunk(size)->bytes;
        next = new_chunk(size)->bytes;
        room = newest->size - sizeof(Chunk);
    }
    next += size;
    room -= size;
    return next - size;
}

void *arena_alloc(size_t size) {
    void *bytes = take((size + GAP + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1));
    ASAN_UNPOISON_MEMORY_REGION(bytes, size);
    return bytes;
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
        ASAN_UNPOISON_MEMORY_REGION(newest, newest->size);
        munmap(newest, newest->size);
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
