#include "runtime/output.h"

#include "runtime/platform.h"

#include <string.h>

enum { BUFFER_BYTES = 8192, PATIENCE_NANOSECONDS = 20 * 1000 * 1000 };

static char buffer[BUFFER_BYTES];
static size_t used;
static uint64_t last_flushed;

void output_flush(void) {
    size_t length = used;
    used = 0; // First, for the write may end the run, which flushes.
    if (length) platform_write(STREAM_OUT, buffer, length);
}

void output_flush_if_stale(uint64_t now) {
    if (!used || now - last_flushed < PATIENCE_NANOSECONDS) return;
    last_flushed = now;
    output_flush();
}

void output_byte(int64_t byte) {
    buffer[used] = (char)byte;
    __atomic_signal_fence(__ATOMIC_RELEASE); // A handler that ends the run flushes all that has been counted.
    if (++used == BUFFER_BYTES) output_flush();
}

void output_write(const void *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) output_byte(((const char *)bytes)[i]);
}

// Formatted text is gathered here, so that a line is one write.
typedef struct {
    int64_t stream;
    size_t length;
    char bytes[256];
} Line;

static void line_flush(Line *line) {
    if (line->stream == STREAM_OUT)
        output_write(line->bytes, line->length);
    else if (line->length)
        platform_write(line->stream, line->bytes, line->length);
    line->length = 0;
}

static void line_put(Line *line, char byte) {
    line->bytes[line->length++] = byte;
    if (line->length == sizeof line->bytes) line_flush(line);
}

static void line_number(Line *line, uint64_t number, unsigned base, int width) {
    if (number >= base || width > 1) line_number(line, number / base, base, width - 1);
    line_put(line, "0123456789abcdef"[number % base]);
}

void output_vformat(int64_t stream, const char *format, va_list arguments) {
    Line line = {.stream = stream};
    for (; *format; format++) {
        if (*format != '%' || *++format == '%') {
            line_put(&line, *format);
            continue;
        }
        int width = 0;
        while (*format >= '0' && *format <= '9') width = 10 * width + *format++ - '0';
        if (*format == 's') {
            for (const char *text = va_arg(arguments, const char *); *text; text++) line_put(&line, *text);
            continue;
        }
        bool is_long = *format == 'l';
        format += is_long;
        int64_t number = is_long ? va_arg(arguments, int64_t) : va_arg(arguments, int);
        bool negative = *format == 'd' && number < 0;
        if (negative) line_put(&line, '-');
        line_number(&line, negative ? -(uint64_t)number : (uint64_t)number, *format == 'x' ? 16 : 10, width);
    }
    line_flush(&line);
}

void output_format(int64_t stream, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    output_vformat(stream, format, arguments);
    va_end(arguments);
}
