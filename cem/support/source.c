#include "support/source.h"

#include "support/arena.h"
#include "support/buffer.h"
#include "support/diagnostic.h"

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

enum { MAX_SOURCE_BYTES = 64 << 20 };

Source *source_read_bytes(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) error_fatal("cannot read %s: %s", path, strerror(errno));
    Buffer bytes = {0};
    char piece[1 << 16];
    for (size_t got; bytes.length <= MAX_SOURCE_BYTES && (got = fread(piece, 1, sizeof piece, file));)
        buffer_append(&bytes, piece, got);
    int failure = ferror(file) ? errno : 0;
    fclose(file);
    if (failure) error_fatal("cannot read %s: %s", path, strerror(failure));
    if (bytes.length > MAX_SOURCE_BYTES)
        error_fatal("%s is larger than the limit of %d MB", path, MAX_SOURCE_BYTES >> 20);
    return NEW(Source, path, buffer_text(&bytes), bytes.length);
}

static Buffer decode_utf16(const unsigned char *bytes, size_t length, bool big_endian) {
    Buffer text = {0};
    int32_t high = 0;
    for (size_t i = 0; i + 1 < length; i += 2) {
        int32_t unit = bytes[i + !big_endian] << 8 | bytes[i + big_endian];
        if ((unit & 0xFC00) == 0xD800) {
            high = unit;
            continue;
        }
        if (high && (unit & 0xFC00) == 0xDC00) unit = 0x10000 + ((high & 0x3FF) << 10) + (unit & 0x3FF);
        high = 0;
        utf8proc_uint8_t encoded[4];
        buffer_append(&text, encoded, (size_t)utf8proc_encode_char(unit, encoded));
    }
    return text;
}

Source *source_from_text(const char *path, const char *bytes, size_t length) {
    if (length >= 2) { // UTF-16 shows in its byte-order mark, or in the zero byte beside a first ASCII character.
        bool big_endian = memcmp(bytes, "\xFE\xFF", 2) == 0 || (!bytes[0] && bytes[1]);
        bool little_endian = memcmp(bytes, "\xFF\xFE", 2) == 0 || (bytes[0] && !bytes[1]);
        if (big_endian || little_endian) {
            Buffer decoded = decode_utf16((const unsigned char *)bytes, length, big_endian);
            bytes = buffer_text(&decoded);
            length = decoded.length;
        }
    }
    size_t at = length >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    if (length - at >= 2 && memcmp(bytes + at, "#!", 2) == 0)
        while (at < length && bytes[at] != '\n' && bytes[at] != '\r') at++;

    char *text = arena_alloc(length + 1);
    size_t kept = 0;
    for (; at < length; at++) {
        if (bytes[at] == '\r' && at + 1 < length && bytes[at + 1] == '\n') continue;
        text[kept++] = bytes[at] == '\r' ? '\n' : bytes[at];
    }
    return NEW(Source, path, text, kept);
}

Source *source_read_text(const char *path) {
    Source *raw = source_read_bytes(path);
    return source_from_text(path, raw->text, raw->length);
}

Position span_position(Span span) {
    const char *line = span.source->text, *at = line + span.start;
    Position position = {1, 1};
    for (const char *end; (end = memchr(line, '\n', (size_t)(at - line))); line = end + 1) position.line++;
    for (; line < at; line++) position.column += (*line & 0xC0) != 0x80;
    return position;
}
