#include "support/encoding.h"

#include "support/arena.h"
#include "support/diagnostic.h"

#include <string.h>
#include <utf8proc.h>

enum { BYTE_ORDER_MARK = 0xFEFF, HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATE_BITS = 10 };

typedef struct {
    size_t width; // Of a unit, in bytes.
    bool big_endian;
} Encoding;

static uint32_t unit_at(const char *bytes, Encoding encoding) {
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.width; i++)
        unit = unit << 8 | (unsigned char)bytes[encoding.big_endian ? i : encoding.width - 1 - i];
    return unit;
}

// With no byte-order mark, the sign is that many units are ASCII. Read so, text with no zero byte has none that are.
static bool is_in(Encoding encoding, const char *bytes, size_t length) {
    enum { SAMPLE_UNITS = 256 };
    size_t units = length / encoding.width < SAMPLE_UNITS ? length / encoding.width : SAMPLE_UNITS, ascii = 0;
    if (units && unit_at(bytes, encoding) == BYTE_ORDER_MARK) return true;
    for (size_t i = 0; i < units; i++) {
        uint32_t unit = unit_at(bytes + i * encoding.width, encoding);
        ascii += unit && unit < 0x80;
    }
    return ascii > units / 4;
}

static bool is_surrogate(uint32_t unit, uint32_t half) { return unit >> SURROGATE_BITS == half >> SURROGATE_BITS; }

static void decode(Encoding encoding, const char *bytes, size_t length, Buffer *text) {
    for (size_t at = 0; at + encoding.width <= length; at += encoding.width) {
        uint32_t code = unit_at(bytes + at, encoding);
        uint32_t next = at + 2 * encoding.width <= length ? unit_at(bytes + at + encoding.width, encoding) : 0;
        if (is_surrogate(code, HIGH_SURROGATE) && is_surrogate(next, LOW_SURROGATE)) {
            code = 0x10000 + ((code - HIGH_SURROGATE) << SURROGATE_BITS) + (next - LOW_SURROGATE);
            at += encoding.width;
        }
        utf8proc_uint8_t encoded[4];
        size_t size = (size_t)utf8proc_encode_char((int32_t)code, encoded);
        buffer_append(text, size ? encoded : (const utf8proc_uint8_t *)"\xFF", size ? size : 1);
    }
}

Buffer encoding_to_utf8(const char *bytes, size_t length) {
    static const Encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    static const char mark[] = "\uFEFF";
    const Encoding *encoding = wide;
    while (encoding < wide + COUNT_OF(wide) && !is_in(*encoding, bytes, length)) encoding++;
    Buffer text = {0};
    if (encoding < wide + COUNT_OF(wide))
        decode(*encoding, bytes, length, &text);
    else
        buffer_append(&text, bytes, length);
    size_t skipped = strncmp(buffer_text(&text), mark, strlen(mark)) == 0 ? strlen(mark) : 0;
    return (Buffer){text.bytes + skipped, text.length - skipped, text.capacity - skipped};
}

static char plain_form(int32_t code) {
    switch (code) {
    case u'´':
    case u'′':
    case u'‘' ... u'‛': return '\'';
    case u'«':
    case u'»':
    case u'″':
    case u'“' ... u'‟': return '"';
    case u'‐' ... u'―':
    case u'−': return '-';
    default: return 0;
    }
}

const char *encoding_typographic(const char *text) {
    int32_t code;
    int length = (int)utf8proc_iterate((const utf8proc_uint8_t *)text, -1, &code);
    char plain = length > 0 ? plain_form(code) : 0;
    if (!plain) return NULL;
    return arena_format("found the typographic %s %.*s where code needs %s", plain == '-' ? "dash" : "quote", length,
                        text, plain == '-' ? "a plain -, or -- for a comment" : arena_format("a plain %c", plain));
}

void encoding_refuse_character(const Source *source, uint32_t at, const char *hint) {
    const char *text = source->text + at;
    int32_t code;
    int length = (int)utf8proc_iterate((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)(source->length - at), &code);
    if (length < 0)
        error_at((Span){source, at, at + 1}, "the byte 0x%02X is not UTF-8\nsave the file as UTF-8",
                 (unsigned char)*text);
    Span span = {source, at, at + (uint32_t)length};
    if (encoding_typographic(text)) error_at(span, "%s", encoding_typographic(text));
    utf8proc_category_t category = utf8proc_category(code);
    if (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_CF) // Spaces, controls and formatting.
        error_at(span, "unexpected invisible character U+%04X\ndelete it, or type the line again", code);
    error_at(span, "unexpected character `%.*s`\n%s", length, text, hint);
}
