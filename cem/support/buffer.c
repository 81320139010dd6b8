#include "support/buffer.h"

#include "support/arena.h"

#include <stdio.h>
#include <string.h>

// Makes room for `extra` bytes and a terminator.
static void reserve(Buffer *buffer, size_t extra) {
    if (buffer->length + extra < buffer->capacity) return;
    buffer->capacity = 2 * (buffer->length + extra) + 32;
    char *larger = arena_alloc(buffer->capacity);
    buffer->bytes = buffer->length ? memcpy(larger, buffer->bytes, buffer->length) : larger;
}

void buffer_append(Buffer *buffer, const void *bytes, size_t length) {
    reserve(buffer, length);
    if (length) memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
    buffer->bytes[buffer->length] = '\0';
}

void buffer_put(Buffer *buffer, char byte) { buffer_append(buffer, &byte, 1); }

void buffer_puts(Buffer *buffer, const char *text) { buffer_append(buffer, text, strlen(text)); }

void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    reserve(buffer, 0);
    size_t room = buffer->capacity - buffer->length;
    size_t length = (size_t)vsnprintf(buffer->bytes + buffer->length, room, format, arguments);
    if (length >= room) {
        reserve(buffer, length);
        vsnprintf(buffer->bytes + buffer->length, length + 1, format, again);
    }
    va_end(again);
    buffer->length += length;
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

const char *buffer_text(const Buffer *buffer) { return buffer->bytes ? buffer->bytes : ""; }
