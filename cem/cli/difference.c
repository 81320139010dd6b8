#include "cli/difference.h"

#include "cli/files.h"
#include "cli/markup.h"
#include "cli/process.h"
#include "cli/workspace.h"
#include "support/encoding.h"

#include <string.h>
#include <unistd.h>
#include <utf8proc.h>

enum { SHOWN_LINES = 40, SHOWN_COLUMNS = 300, COMPARED_BYTES = 1 << 20 };

// Spaces of every width, controls, formatting such as the byte-order mark, and marks that merge with the letter before.
static bool is_invisible(int32_t character) {
    utf8proc_category_t category = utf8proc_category(character);
    return (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_CO) || category == UTF8PROC_CATEGORY_CN ||
           category == UTF8PROC_CATEGORY_MN || utf8proc_get_property(character)->ignorable;
}

// No two lines are spelled alike, which is why a backslash is doubled.
static const char *spelled_out(const char *line, size_t length) {
    size_t trailing = length;
    while (trailing && line[trailing - 1] == ' ') trailing--;
    Buffer text = {0};
    for (size_t at = 0; at < length;) {
        int32_t character;
        ssize_t size = utf8proc_iterate((const uint8_t *)line + at, (ssize_t)(length - at), &character);
        if (character == '\t' || character == '\r' || character == '\\')
            buffer_printf(&text, "\\%c", character == '\t' ? 't' : character == '\r' ? 'r' : '\\');
        else if (character == ' ' ? at < trailing : size > 0 && !is_invisible(character))
            buffer_append(&text, line + at, size);
        else if (size > 1)
            buffer_printf(&text, "\\u{%04x}", character);
        else
            buffer_printf(&text, "\\x%02x", (unsigned char)line[at]);
        at += size > 0 ? size : 1;
    }
    return buffer_text(&text);
}

// The first column is diff's own, and so is a line that starts with a backslash.
static const char *line_of_diff(const char *line, size_t length) {
    return length ? arena_format("%c%s", *line, spelled_out(line + 1, length - 1)) : "";
}

static void show_lines(Buffer *report, Buffer text, const char *(*spell)(const char *, size_t)) {
    size_t at = 0;
    for (int lines = 0; at < text.length && lines < SHOWN_LINES; lines++) {
        const char *newline = memchr(text.bytes + at, '\n', text.length - at);
        size_t length = newline ? (size_t)(newline - text.bytes) - at : text.length - at;
        bool is_long = length > SHOWN_COLUMNS;
        buffer_printf(report, "%s%s\n", spell(text.bytes + at, is_long ? SHOWN_COLUMNS : length), is_long ? "..." : "");
        at += length + 1;
    }
    if (at < text.length) buffer_puts(report, "...\n");
}

void difference_show_text(Buffer *report, Buffer text) { show_lines(report, text, printable); }

static const char *name_character(Buffer text, size_t at) {
    if (at == text.length) return "the end";
    int32_t character;
    ssize_t size = utf8proc_iterate((const uint8_t *)text.bytes + at, (ssize_t)(text.length - at), &character);
    switch (character) {
    case '\n': return "a newline";
    case '\r': return "a carriage return";
    case '\t': return "a tab";
    case ' ': return "a space";
    case u'\u00A0': return "a no-break space";
    case u'\uFEFF': return "a byte-order mark";
    default: break;
    }
    if (size < 0) return arena_format("the byte 0x%02X", (unsigned char)text.bytes[at]);
    if (is_invisible(character)) return arena_format("U+%04X", character);
    return arena_format(size == 1 ? "`%.*s`" : "`%.*s` (U+%04X)", (int)size, text.bytes + at, character);
}

// This tells apart letters that look alike, and reaches beyond the columns that the diff shows.
static void show_first_difference(Buffer *report, Buffer expected, Buffer actual, size_t at) {
    while (at && at < expected.length && encoding_continues_character(expected.bytes[at]) &&
           expected.bytes[at - 1] & 0x80)
        at--;
    Position place = span_position((Span){source_new("", buffer_text(&expected), expected.length), at, at});
    buffer_printf(report, "line %d, column %d: expected %s, found %s\n", place.line, place.column,
                  name_character(expected, at), name_character(actual, at));
}

static bool are_same_text(Buffer a, Buffer b) {
    const Source *first = source_from_text("", buffer_text(&a), a.length);
    const Source *second = source_from_text("", buffer_text(&b), b.length);
    return first->length == second->length && memcmp(first->text, second->text, first->length) == 0;
}

static void show_diff(Buffer *report, Buffer expected, Buffer actual) {
    const char *files[] = {workspace_path(workspace_new_name("")), workspace_path(workspace_new_name(""))};
    write_file(files[0], expected, 0600);
    write_file(files[1], actual, 0600);
    int output = workspace_scratch_file();
    Names words = NAMES("diff", "-au", "--label=expected", "--label=actual", files[0], files[1]);
    process_wait(process_start(&(Invocation){words, NULL, {0, output, output}}), NULL);
    show_lines(report, read_from_start(output), line_of_diff);
    close(output);
    for (int i = 0; i < COUNT_OF(files); i++) unlink(files[i]);
}

void difference_show(Buffer *report, const char *stream, Buffer expected, Buffer actual) {
    size_t same = 0;
    while (same < expected.length && same < actual.length && expected.bytes[same] == actual.bytes[same]) same++;
    buffer_printf(report, "%s differs from byte %zu on (%zu bytes, expected %zu)\n", stream, same + 1, actual.length,
                  expected.length);
    // A runaway program's output is cut short, for diff's sake.
    if (actual.length > expected.length + COMPARED_BYTES) actual.length = expected.length + COMPARED_BYTES;
    show_first_difference(report, expected, actual, same);
    if (are_same_text(expected, actual))
        buffer_printf(report, "only line ends or the encoding differ; was the .%s file saved on Windows?\n", stream);
    show_diff(report, expected, actual);
}
