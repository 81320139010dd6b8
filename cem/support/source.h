// source.h: source files, and places in them.
#pragma once
#include <stddef.h>
#include <stdint.h>

enum { MAX_SOURCE_BYTES = 64 << 20 };

// Both count from 1. A column counts characters.
typedef struct {
    int line, column;
} Position;

typedef struct {
    const char *path;
    const char *text; // Followed by a zero byte.
    size_t length;
    const Position *milestones; // For span_position, which makes them when it is first asked.
} Source;

// The bytes from `start` up to `end`.
typedef struct {
    const Source *source;
    uint32_t start, end;
} Span;

Source *source_new(const char *path, const char *text, size_t length);

// Reads a file's bytes as they are. A file that cannot be read is a fatal error.
Source *source_read_bytes(const char *path);

// Reads text as people save it, and leaves UTF-8 with \n line ends, no byte-order mark, and any first lines that
// start with #! blanked. Bytes that are no UTF-8 stay, for they are harmless in a comment.
Source *source_read_text(const char *path);
Source *source_from_text(const char *path, const char *bytes, size_t length);

// Takes constant time, for a compiler names the place of everything that can fail.
Position span_position(Span span);
