// haskell_source.h: what the Haskell targets share. Most changes to bytes do not parse, so half of the mutations move
// whole words and lines.
#pragma once
#include "compiler/haskell/names/packages.h"
#include "compiler/haskell/syntax/preprocess.h"
#include "compiler/haskell/syntax/syntax.h"
#include "tests/fuzz/attempt.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// An input must not get cpp to read the host's files, so cpp is not to be found.
static inline void parse(const Source *file) {
    setenv("PATH", "/nonexistent", true);
    static const CompileOptions options = {.library = "library"};
    packages_reset(options.library, extensions_of_program());
    preprocess_configure(&options, extensions_of_program());
    syntax_parse_module(source_from_text(file->path, file->text, file->length), extensions_of_program());
}

typedef struct {
    size_t start, length;
} Piece;

static bool joins_word(int left, int right) { return isalnum(left) && isalnum(right); }

static bool joins_line(int left, int right) { return left != '\n' && right; }

static Piece piece_around(const uint8_t *bytes, size_t length, size_t at, bool (*joins)(int, int)) {
    size_t start = at, end = at + 1;
    while (start > 0 && joins(bytes[start - 1], bytes[start])) start--;
    while (end < length && joins(bytes[end - 1], bytes[end])) end++;
    return (Piece){start, end - start};
}

// Weak, since the seeds are also replayed without libFuzzer.
__attribute__((weak)) size_t LLVMFuzzerMutate(uint8_t *bytes, size_t length, size_t room);

// Puts a copy of one word or line of the input in the place of another.
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t room, unsigned seed) {
    if (!length || rand_r(&seed) % 2) return LLVMFuzzerMutate(bytes, length, room);
    bool (*joins)(int, int) = rand_r(&seed) % 4 ? joins_word : joins_line;
    Piece old = piece_around(bytes, length, rand_r(&seed) % length, joins);
    Piece new = piece_around(bytes, length, rand_r(&seed) % length, joins);
    if (length - old.length + new.length > room) return LLVMFuzzerMutate(bytes, length, room);
    const uint8_t *copy = arena_copy(bytes + new.start, new.length);
    memmove(bytes + old.start + new.length, bytes + old.start + old.length, length - old.start - old.length);
    memcpy(bytes + old.start, copy, new.length);
    return length - old.length + new.length;
}
