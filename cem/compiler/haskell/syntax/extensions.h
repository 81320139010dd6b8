// extensions.h: the languages and the extensions that a module can ask for.
#pragma once
#include "compiler/haskell/syntax/extension_table.h"
#include "support/source.h"

#include <stdbool.h>
#include <stdint.h>

#define AS_EXTENSION(id, name, homes) EXTENSION_##id,
typedef enum {
    EXTENSIONS(AS_EXTENSION)
    // These two have no name.
    EXTENSION_LIBRARY, // The forms that only the built-in library may use.
    EXTENSION_LENIENT, // Some mistakes pass, as they did in the first release. haskell.c says when.
    EXTENSION_COUNT,
    EXTENSION_NONE = EXTENSION_COUNT
} Extension;
#undef AS_EXTENSION

enum { EXTENSION_WORDS = (EXTENSION_COUNT + 63) / 64 };

typedef struct {
    uint64_t on[EXTENSION_WORDS];
    uint64_t chosen[EXTENSION_WORDS]; // Asked for by name, so that naming a language leaves them as they are.
} Extensions;

// What is on before a file's pragmas are read.
Extensions extensions_of_program(void);
Extensions extensions_of_library(void);
Extensions extensions_of_first_release(void);

static inline bool extensions_have(Extensions set, Extension extension) {
    return set.on[extension / 64] >> extension % 64 & 1;
}

static inline bool extensions_chose(Extensions set, Extension extension) {
    return set.chosen[extension / 64] >> extension % 64 & 1;
}

// The set after a pragma has given this name of an extension or a language. An unknown name is an error.
Extensions extensions_apply(Extensions set, const char *name, Span span);
// The same for `-fglasgow-exts`.
Extensions extensions_apply_glasgow(Extensions set);
bool extensions_know(const char *name);

// Refuses `what`, a phrase such as "a bang pattern", unless the extension that it needs is in the set.
void extensions_require(Extensions set, Extension needed, Span span, const char *what);
