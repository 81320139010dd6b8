// frame.h: one message on the serial line, in either direction. docs/serial-protocol.md describes the conversation.
//
//     @CHECKSUM:KIND:PAYLOAD newline
//
// In the payload `@`, `:`, `\` and control characters are escaped, so nothing that a program prints can start or end a
// frame. The checksum is the CRC-32 of KIND:PAYLOAD as sent, in eight hexadecimal digits; a script may leave it empty.
#pragma once
#include <stdbool.h>
#include <stddef.h>

enum { FRAME_PAYLOAD_BYTES = 4096, FRAME_LINE_BYTES = 4 * FRAME_PAYLOAD_BYTES + 32 };
enum { CONTROL_C = 3, STATUS_INTERRUPTED = 130 };

typedef struct {
    const char *kind;
    char *payload; // Followed by a zero byte.
    size_t length;
} Frame;

// Returns the length of the line, newline included. The payload has at most FRAME_PAYLOAD_BYTES.
size_t frame_encode(char line[FRAME_LINE_BYTES], const char *kind, const void *payload, size_t length);

// Decodes a zero-terminated line in place, skipping any noise before the frame. False, with the line unchanged, if
// there is no frame or its checksum is wrong.
bool frame_decode(char *line, size_t length, bool needs_checksum, Frame *frame);

bool frame_is(const Frame *frame, const char *kind);
