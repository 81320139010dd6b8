// encoding.c: code points to and from bytes, in each encoding that has no mark.
#include "runtime/library/encoding.h"

enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATE_BITS = 10, SURROGATE_MASK = 0x3FF };
enum { FIRST_PAIRED = 0x10000, LAST_CODE = 0x10FFFF };

Encoding encoding_after_mark(Encoding marked) {
    if (marked == ENCODING_MARKED_UTF8) return ENCODING_UTF8;
    return marked == ENCODING_MARKED_UTF16 ? ENCODING_UTF16BE : ENCODING_UTF32BE;
}

Encoding encoding_swapped(Encoding encoding) {
    return encoding == ENCODING_UTF16BE ? ENCODING_UTF16LE : encoding == ENCODING_UTF32BE ? ENCODING_UTF32LE : encoding;
}

static size_t unit_size(Encoding encoding) {
    return encoding_keeps_ascii(encoding) ? 1 : encoding <= ENCODING_UTF16LE ? 2 : 4;
}

// How far the byte at `index` of a unit is shifted.
static int byte_shift(Encoding encoding, size_t index) {
    bool big_endian = encoding == ENCODING_UTF16BE || encoding == ENCODING_UTF32BE;
    return 8 * (big_endian ? unit_size(encoding) - 1 - index : index);
}

static size_t put_unit(Encoding encoding, uint8_t *bytes, int64_t unit) {
    for (size_t i = 0; i < unit_size(encoding); i++) bytes[i] = unit >> byte_shift(encoding, i);
    return unit_size(encoding);
}

static int64_t get_unit(Encoding encoding, const uint8_t *bytes) {
    int64_t unit = 0;
    for (size_t i = 0; i < unit_size(encoding); i++) unit |= (int64_t)bytes[i] << byte_shift(encoding, i);
    return unit;
}

size_t encoding_encode(Encoding encoding, uint8_t *bytes, int64_t code) {
    bool truncates = encoding == ENCODING_CHAR8 || encoding == ENCODING_BINARY;
    if (truncates || (encoding_keeps_ascii(encoding) && is_escaped_byte(code))) return put_unit(encoding, bytes, code);
    if (is_surrogate(code) || (encoding == ENCODING_LATIN1 && code > UINT8_MAX)) return 0;
    if (encoding == ENCODING_UTF8) return utf8_encode(bytes, code);
    if (unit_size(encoding) != 2 || code < FIRST_PAIRED) return put_unit(encoding, bytes, code);
    size_t size = put_unit(encoding, bytes, HIGH_SURROGATE + ((code - FIRST_PAIRED) >> SURROGATE_BITS));
    return size + put_unit(encoding, bytes + size, LOW_SURROGATE + (code & SURROGATE_MASK));
}

int64_t encoding_decode(Encoding encoding, const uint8_t *bytes, size_t length, size_t *size) {
    if (encoding == ENCODING_UTF8) return utf8_decode(bytes, length, size);
    *size = unit_size(encoding);
    if (length < *size) return DECODE_INCOMPLETE;
    int64_t code = get_unit(encoding, bytes);
    if (*size == 2 && (code & ~SURROGATE_MASK) == HIGH_SURROGATE) {
        *size = 4;
        if (length < *size) return DECODE_INCOMPLETE;
        int64_t low = get_unit(encoding, bytes + 2);
        if ((low & ~SURROGATE_MASK) != LOW_SURROGATE) return DECODE_INVALID;
        return FIRST_PAIRED + ((code & SURROGATE_MASK) << SURROGATE_BITS | (low & SURROGATE_MASK));
    }
    return is_surrogate(code) || code > LAST_CODE ? DECODE_INVALID : code;
}
