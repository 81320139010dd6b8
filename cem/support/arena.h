// arena.h: memory that lives as long as one compilation, and growable vectors in it.
#pragma once
#include <stddef.h>

// Zeroed memory. Never fails: the process ends with a message instead.
__attribute__((returns_nonnull)) void *arena_alloc(size_t size);
__attribute__((returns_nonnull)) void *arena_copy(const void *from, size_t size);
__attribute__((returns_nonnull, format(printf, 1, 2))) char *arena_format(const char *format, ...);

// Frees everything at once, interned names included.
void arena_reset(void);
// Counts the resets, so that a cache kept in a static variable can tell that it is stale.
unsigned arena_generation(void);

#define NEW(Type, ...) ((Type *)__builtin_memcpy(arena_alloc(sizeof(Type)), &(Type){__VA_ARGS__}, sizeof(Type)))
#define NEW_ARRAY(Type, count) ((Type *)arena_alloc(sizeof(Type) * (size_t)(count)))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof(array)[0]))

// A vector starts as {0}.
#define VEC(Type)            \
    struct {                 \
        Type *items;         \
        int count, capacity; \
    }

void *vec_grow(void *items, int count, int *capacity, size_t item_size);

#define vec_push(vec, ...)                                                                          \
    do {                                                                                            \
        __typeof__(*(vec)->items) vec_item = __VA_ARGS__;                                           \
        if ((vec)->count >= (vec)->capacity)                                                        \
            (vec)->items = vec_grow((vec)->items, (vec)->count, &(vec)->capacity, sizeof vec_item); \
        (vec)->items[(vec)->count++] = vec_item;                                                    \
    } while (0)

// The items from `from` up to `to`, not copied. Pushing to a slice copies it first.
#define vec_slice(vec, from, to) ((__typeof__(vec)){(from) > 0 ? (vec).items + (from) : (vec).items, (to) - (from), 0})
#define vec_from(vec, from) vec_slice(vec, from, (vec).count)

// Empties a vector without touching its items, which may be from before an arena_reset.
#define vec_forget(vec) (*(vec) = (__typeof__(*(vec))){0})

// Points `item` at each element in turn. The loop must not push to the same vector.
#define vec_each(item, vec) \
    for (__typeof__(&*(vec).items) item = (vec).items; item && item < (vec).items + (vec).count; item++)
