// output.h: the buffer in front of stdout, and messages on stderr.
#pragma once
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

// The buffer is flushed when it is full, when the run ends in any way, and by the collector once its contents have
// waited a moment, so a slow stream still flows. Whoever reads stdin or writes stderr flushes it first.
void output_byte(int64_t byte);
void output_write(const void *bytes, size_t length);
void output_flush(void);
void output_flush_if_stale(uint64_t now);

// Formatted text on any stream; stdout's goes through the buffer. The format knows %s, %d, %ld, %lu and %lx, and a
// width that pads with zeros.
__attribute__((format(printf, 2, 3))) void output_format(int64_t stream, const char *format, ...);
void output_vformat(int64_t stream, const char *format, va_list arguments);
