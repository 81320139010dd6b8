// encoding.h: the ways in which text is saved, and the characters that get into it by mistake.
#pragma once
#include "support/buffer.h"
#include "support/source.h"

#include <stdbool.h>

// A copy of UTF-8, UTF-16 or UTF-32 text as UTF-8, with no byte-order mark. What is damaged stays so, as bytes that are
// no UTF-8, so that a lexer can point at it.
Buffer encoding_to_utf8(const char *bytes, size_t length);

static inline bool encoding_continues_character(char byte) { return (byte & 0xC0) == 0x80; }

// If the text starts with a quote or a dash that a word processor has made pretty, a message that says so. Else NULL.
const char *encoding_typographic(const char *text);

// Refuses the character that starts at `at`, and says what it is if that cannot be seen. `hint` is for any other.
_Noreturn void encoding_refuse_character(const Source *source, uint32_t at, const char *hint);
