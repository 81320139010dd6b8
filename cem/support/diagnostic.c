#include "support/diagnostic.h"

#include "support/buffer.h"
#include "support/encoding.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { CONTEXT_BYTES = 100 }; // How much of a long line is shown on each side of the mistake.
enum { LONGEST_CHARACTER = 4 };

jmp_buf *error_recovery;
static Diagnostics *holder; // Of the innermost attempt that holds its reports back.

void error_give_up(void) {
    if (error_recovery) longjmp(*error_recovery, 1);
    exit(1);
}

// The span's first line, or as much of a long one as lies near its start.
static Span excerpt_around(Span span) {
    const char *text = span.source->text;
    uint32_t from = span.start, to = span.start;
    while (from > 0 && text[from - 1] != '\n' && span.start - from < CONTEXT_BYTES) from--;
    while (to < span.source->length && text[to] != '\n' && to - span.start < CONTEXT_BYTES) to++;
    while (from < span.start && encoding_continues_character(text[from])) from++;
    for (uint32_t last = to + LONGEST_CHARACTER - 1; to < last && encoding_continues_character(text[to]);) to++;
    return (Span){span.source, from, to};
}

// Shows a character so that it cannot upset a terminal, and gives its length in bytes and its width in columns.
static int show_character(Buffer *shown, const char *text, uint32_t room, int *width) {
    int32_t code;
    int length = (int)utf8proc_iterate((const utf8proc_uint8_t *)text, room, &code);
    utf8proc_category_t category = length > 0 ? utf8proc_category(code) : UTF8PROC_CATEGORY_CC;
    bool is_visible = code == '\t' || (category != UTF8PROC_CATEGORY_CC && category != UTF8PROC_CATEGORY_CF);
    buffer_append(shown, is_visible ? text : "?", is_visible ? (size_t)length : 1);
    *width = is_visible && code != '\t' ? utf8proc_charwidth(code) : 1;
    return length > 0 ? length : 1;
}

static void print_excerpt(Span span, int line) {
    Span excerpt = excerpt_around(span);
    const char *text = span.source->text;
    Buffer shown = {0}, caret = {0};
    for (uint32_t at = excerpt.start; at < excerpt.end;) {
        int width, length = show_character(&shown, text + at, excerpt.end - at, &width);
        char mark = at >= span.start ? '^' : text[at] == '\t' ? '\t' : ' ';
        while ((at <= span.start || at < span.end) && width--) buffer_put(&caret, mark);
        at += (uint32_t)length;
    }
    if (!strchr(buffer_text(&caret), '^')) buffer_put(&caret, '^');
    fprintf(stderr, "%5d | %s\n      | %s\n", line, buffer_text(&shown), buffer_text(&caret));
}

static void print_diagnostic(const Diagnostic *diagnostic) {
    const Span span = diagnostic->span;
    const char *line = diagnostic->message, *flag = diagnostic->flag;
    if (!span.source) {
        fprintf(stderr, "cem: %s\n", line);
        return;
    }
    Position position = span_position(span);
    int length = (int)strcspn(line, "\n");
    fprintf(stderr, "%s:%d:%d: %s: %.*s%s\n", span.source->path, position.line, position.column,
            flag && !diagnostic->is_fatal ? "warning" : "error", length, line,
            flag ? arena_format(" [-W%s]", flag) : "");
    print_excerpt(span, position.line);
    while (line[length]) {
        line += length + 1;
        length = (int)strcspn(line, "\n");
        if (length) fprintf(stderr, "note: %.*s\n", length, line);
    }
    if (diagnostic->is_fatal) fputs("note: -Werror makes this warning an error\n", stderr);
}

void diagnostic_report(Diagnostic diagnostic) {
    if (holder)
        vec_push(holder, diagnostic);
    else
        print_diagnostic(&diagnostic);
}

static void report_formatted(Span span, const char *format, va_list arguments) {
    Buffer message = {0};
    buffer_vprintf(&message, format, arguments);
    diagnostic_report((Diagnostic){span, .message = buffer_text(&message)});
}

void error_at(Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_formatted(span, format, arguments);
    va_end(arguments);
    error_give_up();
}

void error_fatal(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_formatted((Span){0}, format, arguments);
    va_end(arguments);
    error_give_up();
}

bool diagnostics_attempt(void (*work)(void *), void *argument, Diagnostics *held) {
    jmp_buf recovery, *outer_recovery = error_recovery;
    Diagnostics *outer_holder = holder;
    volatile bool has_ended = false;
    error_recovery = &recovery;
    if (held) holder = held;
    if (!setjmp(recovery)) {
        work(argument);
        has_ended = true;
    }
    error_recovery = outer_recovery;
    holder = outer_holder;
    return has_ended;
}

void diagnostics_release(Diagnostics held) {
    for (int i = 1; i < held.count; i++)
        for (Diagnostic *later = &held.items[i]; later > held.items; later--) {
            Diagnostic earlier = later[-1];
            if (earlier.span.source != later->span.source || earlier.span.start <= later->span.start) break;
            later[-1] = *later;
            *later = earlier;
        }
    vec_each (diagnostic, held) diagnostic_report(*diagnostic);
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
