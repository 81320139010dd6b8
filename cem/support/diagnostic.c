#include "support/diagnostic.h"

#include "support/arena.h"
#include "support/buffer.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CONTEXT_BYTES = 100 }; // How much of a long line is shown on each side of the mistake.

jmp_buf *error_recovery;

static _Noreturn void give_up(void) {
    if (error_recovery) longjmp(*error_recovery, 1);
    exit(1);
}

static bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

static void print_excerpt(Span span, int line) {
    const char *text = span.source->text;
    size_t from = span.start, to = span.start;
    while (from > 0 && text[from - 1] != '\n' && (span.start - from < CONTEXT_BYTES || continues_character(text[from])))
        from--;
    while (to < span.source->length && text[to] != '\n' && to - span.start < CONTEXT_BYTES) to++;
    while (continues_character(text[to])) to++;

    Buffer shown = {0}, caret = {0};
    for (size_t i = from; i < to; i++) {
        buffer_put(&shown, iscntrl((unsigned char)text[i]) && text[i] != '\t' ? '?' : text[i]);
        if (continues_character(text[i])) continue;
        if (i < span.start) buffer_put(&caret, text[i] == '\t' ? '\t' : ' ');
        if (i > span.start && i < span.end) buffer_put(&caret, '^');
        if (i == span.start) buffer_put(&caret, '^');
    }
    if (to == span.start) buffer_put(&caret, '^');
    fprintf(stderr, "%5d | %s\n      | %s\n", line, buffer_text(&shown), buffer_text(&caret));
}

void error_at(Span span, const char *format, ...) {
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);

    Position position = span_position(span);
    const char *line = buffer_text(&message);
    int length = (int)strcspn(line, "\n");
    fprintf(stderr, "%s:%d:%d: error: %.*s\n", span.source->path, position.line, position.column, length, line);
    print_excerpt(span, position.line);
    while (line[length]) {
        line += length + 1;
        length = (int)strcspn(line, "\n");
        if (length) fprintf(stderr, "note: %.*s\n", length, line);
    }
    give_up();
}

void error_fatal(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("cem: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    give_up();
}

void bug_at(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "cem: internal error at %s:%d: ", file, line);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    abort();
}

// Insertions, deletions, changes and swaps of neighbours each count one.
static int edit_distance(const char *a, int a_length, const char *b, int b_length) {
    int width = b_length + 1;
    int *cost = NEW_ARRAY(int, (a_length + 1) * width);
    for (int i = 0; i <= a_length; i++)
        for (int j = 0; j <= b_length; j++) {
            int *here = &cost[i * width + j];
            *here = i + j;
            if (!i || !j) continue;
            *here = here[-width - 1] + (a[i - 1] != b[j - 1]);
            if (here[-1] < *here) *here = here[-1] + 1;
            if (here[-width] < *here) *here = here[-width] + 1;
            bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            if (swapped && here[-2 * width - 2] < *here) *here = here[-2 * width - 2] + 1;
        }
    return cost[a_length * width + b_length];
}

const char *nearest_name(const char *name, const char *const *candidates, int count) {
    enum { LONGEST_NAME = 64 };
    int length = (int)strlen(name);
    int bound = length < 3 ? 0 : length < 6 ? 1 : 2;
    const char *best = NULL;
    for (int i = 0; i < count && length <= LONGEST_NAME; i++) {
        int other = (int)strlen(candidates[i]);
        if (abs(other - length) > bound || strcmp(name, candidates[i]) == 0) continue;
        int distance = strcasecmp(name, candidates[i]) == 0 ? 0 : edit_distance(name, length, candidates[i], other);
        if (distance > bound) continue;
        best = candidates[i];
        bound = distance - 1;
    }
    return best;
}
