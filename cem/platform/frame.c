#include "platform/frame.h"

#include "platform/words.h"

#include <stdint.h>
#include <string.h>

enum { CHECKSUM_DIGITS = 8 };

static const char digits[] = "0123456789abcdef";

static void spell_checksum(const char *text, const char *end, char spelling[CHECKSUM_DIGITS]) {
    uint32_t crc = UINT32_MAX;
    for (; text < end; text++) {
        crc ^= (unsigned char)*text;
        for (int bit = 0; bit < 8; bit++) crc = crc >> 1 ^ (0xEDB88320 & -(crc & 1));
    }
    crc = ~crc;
    for (int i = CHECKSUM_DIGITS; i-- > 0; crc >>= 4) spelling[i] = digits[crc & 15];
}

static char *escape(char *to, unsigned char byte) {
    if (byte == '\n') return stpcpy(to, "\\n");
    if (byte == '\\') return stpcpy(to, "\\\\");
    if (byte >= ' ' && byte != 0x7F && byte != '@' && byte != ':') {
        *to++ = (char)byte;
        return to;
    }
    return stpcpy(to, (char[]){'\\', 'x', digits[byte >> 4], digits[byte & 15], '\0'});
}

size_t frame_encode(char line[FRAME_LINE_BYTES], const char *kind, const void *payload, size_t length) {
    char *body = stpcpy(line, "@00000000:");
    char *end = stpcpy(stpcpy(body, kind), ":");
    for (size_t i = 0; i < length; i++) end = escape(end, ((const unsigned char *)payload)[i]);
    spell_checksum(body, end, line + 1);
    *end++ = '\n';
    return end - line;
}

static size_t unescape(char *text, const char *end) {
    char *to = text;
    for (const char *from = text; from < end;) {
        if (escaped_byte(from) >= 0) {
            *to++ = (char)escaped_byte(from);
            from += 4;
        } else if (from[0] == '\\' && from + 1 < end) {
            *to++ = from[1] == 'n' ? '\n' : from[1];
            from += 2;
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
    return to - text;
}

bool frame_decode(char *line, size_t length, bool needs_checksum, Frame *frame) {
    char *end = line + length, *start = memrchr(line, '@', length);
    char *before_kind = start ? memchr(start, ':', end - start) : NULL;
    char *before_payload = before_kind ? memchr(before_kind + 1, ':', end - before_kind - 1) : NULL;
    if (!before_payload) return false;

    char expected[CHECKSUM_DIGITS];
    spell_checksum(before_kind + 1, end, expected);
    size_t given = before_kind - start - 1;
    if ((given || needs_checksum) && (given != CHECKSUM_DIGITS || memcmp(start + 1, expected, given) != 0))
        return false;

    *before_payload = '\0';
    *frame = (Frame){before_kind + 1, before_payload + 1, unescape(before_payload + 1, end)};
    return true;
}

bool frame_is(const Frame *frame, const char *kind) { return strcmp(frame->kind, kind) == 0; }
