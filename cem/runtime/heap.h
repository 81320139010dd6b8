// heap.h: the heap, as the runtime's drivers and primitives see it.
#pragma once
#include "runtime/layout.h"

#include <stdbool.h>
#include <stddef.h>

// Defined in machine.asm. Their addresses are first words.
extern const char cem_scalar[], cem_black_hole[];

static inline Closure scalar(int64_t value) { return (Closure){(uintptr_t)cem_scalar, (uint64_t)value}; }
static inline Closure alias_to(const Closure *slot) { return (Closure){WORD_ALIAS, (uintptr_t)slot}; }
static inline unsigned kind_of(Closure closure) { return closure.word & KIND_MASK; }
static inline Closure *node_of(Closure closure) { return (Closure *)closure.payload; }

// What to pass on for a slot: its contents, or an alias to it if those are a thunk.
static inline Closure share(const Closure *slot) { return kind_of(*slot) == KIND_THUNK ? alias_to(slot) : *slot; }

// Byte objects. Their contents are aligned to 16 bytes.
static inline size_t bytes_length(Closure bytes) { return node_of(bytes)->payload; }
static inline void *bytes_data(Closure bytes) { return node_of(bytes) + 1; }

// A new byte object with any contents. It never collects, so a primitive's arguments stay where they are.
Closure heap_new_bytes(size_t length);
// Shortens the byte object that was made last.
void heap_shrink_bytes(Closure bytes, size_t length);

// Working memory outside the heap, aligned to 16 bytes. Freeing a piece frees all later ones too.
void *heap_scratch(size_t size);
void heap_scratch_free(void *piece);

// For drivers, between calls of Program.enter. A collection moves nodes, so all that a driver keeps across `enter` or
// heap_new_node is on this stack of roots. A root is a value or an alias, never a bare thunk.
void roots_push(Closure closure);
Closure roots_pop(void);
size_t roots_count(void);

// Cells to be filled at once. It may collect.
Closure *heap_new_node(size_t cells);
