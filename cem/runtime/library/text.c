// text.c: UTF-8, and the byte objects in which strings pass between Haskell and C.
#include "runtime/library/text.h"

#include <string.h>

// By the size of a sequence: the least code point that needs it, and the bits that mark its first byte.
static const int32_t least_code[] = {0, 0, 0x80, 0x800, 0x10000, 0x110000};
static const uint8_t lead_mark[] = {0, 0x00, 0xC0, 0xE0, 0xF0};

size_t utf8_encode(uint8_t *bytes, int64_t code) {
    size_t size = 1;
    while (size < UTF8_MOST_BYTES && code >= least_code[size + 1]) size++;
    for (size_t i = size - 1; i > 0; i--, code >>= 6) bytes[i] = 0x80 | (code & 0x3F);
    bytes[0] = lead_mark[size] | code;
    return size;
}

int64_t utf8_decode(const uint8_t *bytes, size_t length, size_t *size) {
    if (length == 0) return DECODE_INCOMPLETE;
    if (bytes[0] >= 0x80 && bytes[0] < 0xC0) return DECODE_INVALID;
    *size = bytes[0] < 0x80 ? 1 : bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    int64_t code = bytes[0] - lead_mark[*size];
    for (size_t i = 1; i < *size; i++) {
        if (i == length) return DECODE_INCOMPLETE;
        if ((bytes[i] & 0xC0) != 0x80) return DECODE_INVALID;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    return code < least_code[*size] || code >= least_code[*size + 1] || is_surrogate(code) ? DECODE_INVALID : code;
}

Closure text_from_c(const char *text) {
    const uint8_t *bytes = (const uint8_t *)text;
    size_t length = strlen(text), used = 0;
    Closure result = heap_new_bytes(length * UTF8_MOST_BYTES);
    for (size_t at = 0, size = 0; at < length; at += size) {
        int64_t code = utf8_decode(bytes + at, length - at, &size);
        if (code < 0) {
            code = ESCAPED_BYTE + bytes[at];
            size = 1;
        }
        used += utf8_encode((uint8_t *)bytes_data(result) + used, code);
    }
    heap_shrink_bytes(result, used);
    return result;
}

// Returns where the next character goes. An escaped byte becomes that byte again.
int64_t text_append(Closure bytes, int64_t at, int64_t code) {
    uint8_t *place = (uint8_t *)bytes_data(bytes) + at;
    if (!is_escaped_byte(code)) return at + utf8_encode(place, code);
    *place = code - ESCAPED_BYTE;
    return at + 1;
}

Closure text_copy(const void *bytes, size_t length) {
    Closure copy = heap_new_bytes(length);
    memcpy(bytes_data(copy), bytes, length);
    return copy;
}

Closure text_prefix(Closure bytes, int64_t length) { return text_copy(bytes_data(bytes), length); }

// The other four fill all the registers for integers, so the count comes in one for floating point.
void text_move(Closure to, int64_t at, Closure from, int64_t start, double count) {
    memcpy((uint8_t *)bytes_data(to) + at, (const uint8_t *)bytes_data(from) + start, (size_t)count);
}

// How many bytes at the start are whole sequences of UTF-8.
int64_t text_valid_length(Closure text) {
    const uint8_t *bytes = bytes_data(text);
    size_t at = 0, size = 0;
    while (utf8_decode(bytes + at, bytes_length(text) - at, &size) >= 0) at += size;
    return at;
}
