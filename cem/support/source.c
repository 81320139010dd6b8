#include "support/source.h"

#include "support/arena.h"
#include "support/buffer.h"
#include "support/diagnostic.h"
#include "support/encoding.h"

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { MILESTONE_BYTES = 256 };

Source *source_new(const char *path, const char *text, size_t length) { return NEW(Source, path, text, length, NULL); }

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
    return source_new(path, buffer_text(&bytes), bytes.length);
}

// In place. Gives the new length.
static size_t unify_line_ends(char *text, size_t length) {
    if (!memchr(text, '\r', length)) return length;
    size_t kept = 0;
    for (size_t at = 0; at < length; at++)
        if (text[at] != '\r' || text[at + 1] != '\n') text[kept++] = text[at] == '\r' ? '\n' : text[at];
    text[kept] = '\0';
    return kept;
}

// Only their line ends stay, just before the rest. Gives where the text now starts.
static char *blank_script_lines(char *text) {
    size_t lines = 0;
    while (text[0] == '#' && text[1] == '!') {
        text = strchrnul(text, '\n');
        if (*text) text++, lines++;
    }
    return memset(text - lines, '\n', lines);
}

Source *source_from_text(const char *path, const char *bytes, size_t length) {
    Buffer text = encoding_to_utf8(bytes, length);
    const char *end = text.bytes + unify_line_ends(text.bytes, text.length), *start = blank_script_lines(text.bytes);
    return source_new(path, start, (size_t)(end - start));
}

Source *source_read_text(const char *path) {
    Source *raw = source_read_bytes(path);
    return source_from_text(path, raw->text, raw->length);
}

static Position advance(Position position, const char *text, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (text[i] == '\n')
            position = (Position){position.line + 1, 1};
        else
            position.column += !encoding_continues_character(text[i]);
    }
    return position;
}

// The position of every so many bytes.
static const Position *find_milestones(const Source *source) {
    size_t last = source->length / MILESTONE_BYTES;
    Position *milestones = NEW_ARRAY(Position, last + 1);
    milestones[0] = (Position){1, 1};
    for (size_t i = 0; i < last; i++)
        milestones[i + 1] = advance(milestones[i], source->text + i * MILESTONE_BYTES, MILESTONE_BYTES);
    return milestones;
}

Position span_position(Span span) {
    Source *source = (Source *)span.source;
    if (!source->milestones) source->milestones = find_milestones(source);
    size_t beyond = span.start % MILESTONE_BYTES;
    return advance(source->milestones[span.start / MILESTONE_BYTES], source->text + span.start - beyond, beyond);
}
