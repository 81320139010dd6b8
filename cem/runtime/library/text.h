// text.h: UTF-8, as the library's strings and handles need it.
#pragma once
#include "runtime/heap.h"

enum { UTF8_MOST_BYTES = 4 };
typedef enum { DECODE_INVALID = -1, DECODE_INCOMPLETE = -2 } DecodeFailure;

// A byte of an argument that is not UTF-8 becomes this plus the byte, a surrogate, and is written as that byte again.
enum { ESCAPED_BYTE = 0xDC00 };

static inline bool is_surrogate(int64_t code) { return code >= 0xD800 && code <= 0xDFFF; }
static inline bool is_escaped_byte(int64_t code) { return code >= ESCAPED_BYTE + 0x80 && code <= ESCAPED_BYTE + 0xFF; }

// Returns the number of bytes. A surrogate is encoded like any other code point.
size_t utf8_encode(uint8_t *bytes, int64_t code);

// The first code point, whose size is left in `size`, or a DecodeFailure. A surrogate is invalid.
int64_t utf8_decode(const uint8_t *bytes, size_t length, size_t *size);

Closure text_copy(const void *bytes, size_t length);

// What Cem.Text can unpack, from any bytes at all.
Closure text_from_c(const char *text);
