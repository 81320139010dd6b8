// encoding.h: the encodings that a handle can have.
#pragma once
#include "runtime/library/text.h"

// In the order of TextEncoding in System/IO.hs.
typedef enum {
    ENCODING_UTF8,
    ENCODING_LATIN1,
    ENCODING_CHAR8,
    ENCODING_BINARY,
    ENCODING_UTF16BE,
    ENCODING_UTF16LE,
    ENCODING_UTF32BE,
    ENCODING_UTF32LE,
    // These three begin with a byte-order mark. Once past it, a handle uses one of the others.
    ENCODING_MARKED_UTF8,
    ENCODING_MARKED_UTF16,
    ENCODING_MARKED_UTF32,
} Encoding;

enum { BYTE_ORDER_MARK = 0xFEFF, ENCODING_MOST_BYTES = 4 };

static inline bool encoding_keeps_ascii(Encoding encoding) { return encoding <= ENCODING_BINARY; }
static inline bool encoding_is_marked(Encoding encoding) { return encoding >= ENCODING_MARKED_UTF8; }

// What follows the mark, unless the mark says that its bytes are swapped.
Encoding encoding_after_mark(Encoding marked);
Encoding encoding_swapped(Encoding encoding);

// Returns the number of bytes, or 0 if the encoding has none for it.
size_t encoding_encode(Encoding encoding, uint8_t *bytes, int64_t code);
// The first code point, whose size is left in `size`, or a DecodeFailure.
int64_t encoding_decode(Encoding encoding, const uint8_t *bytes, size_t length, size_t *size);
