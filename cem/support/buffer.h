// buffer.h: text or bytes that grow at the end, in the arena.
#pragma once
#include <stdarg.h>
#include <stddef.h>

// A buffer starts as {0}.
typedef struct {
    char *bytes;
    size_t length, capacity;
} Buffer;

void buffer_append(Buffer *buffer, const void *bytes, size_t length);
void buffer_put(Buffer *buffer, char byte);
void buffer_puts(Buffer *buffer, const char *text);
__attribute__((format(printf, 2, 3))) void buffer_printf(Buffer *buffer, const char *format, ...);
void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments);

// The contents, followed by a zero byte.
const char *buffer_text(const Buffer *buffer);
