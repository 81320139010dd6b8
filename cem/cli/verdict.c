#include "cli/verdict.h"

#include "cli/files.h"
#include "cli/markup.h"
#include "cli/workspace.h"
#include "runtime/platform.h"
#include "runtime/runtime.h"
#include "support/source.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SHOWN_LINES = 40, SHOWN_COLUMNS = 300, COMPARED_BYTES = 1 << 20 };

static void show(Buffer *report, Buffer text) {
    size_t at = 0;
    for (int lines = 0; at < text.length && lines < SHOWN_LINES; lines++) {
        const char *newline = memchr(text.bytes + at, '\n', text.length - at);
        size_t length = newline ? (size_t)(newline - text.bytes) - at : text.length - at;
        bool is_long = length > SHOWN_COLUMNS;
        buffer_printf(report, "%s%s\n", printable(text.bytes + at, is_long ? SHOWN_COLUMNS : length),
                      is_long ? "..." : "");
        at += length + 1;
    }
    if (at < text.length) buffer_puts(report, "...\n");
}

// The line of the first FILE:LINE:COLUMN: error, or 0.
static long first_error_line(const char *messages) {
    const char *at = strstr(messages, ": error: ");
    for (int numbers = 0; at && numbers < 2; numbers++) {
        while (at > messages && isdigit((unsigned char)at[-1])) at--;
        at = at > messages && at[-1] == ':' ? at - 1 : NULL;
    }
    return at ? strtol(at + 1, NULL, 10) : 0;
}

const char *verdict_on_refusal(const Case *test, int status, const char *messages) {
    const char *lines = source_read_text(case_file(test, ".line"))->text;
    int shown = (int)strcspn(lines, "\n");
    if (status == 0) return arena_format("the program was accepted, but must be refused at line %.*s\n", shown, lines);
    long line = first_error_line(messages);
    for (const char *at = lines; (at = strpbrk(at, "0123456789"));)
        if (strtol(at, (char **)&at, 10) == line && WIFEXITED(status) && WEXITSTATUS(status) == STATUS_ERROR)
            return NULL;
    return arena_format("the program must be refused at line %.*s, but:\n%s", shown, lines, messages);
}

// A runaway program's output is cut short first, for diff's sake.
static void show_difference(Buffer *report, const char *expected_path, Buffer expected, Buffer actual) {
    size_t same = 0;
    while (same < expected.length && same < actual.length && expected.bytes[same] == actual.bytes[same]) same++;
    buffer_printf(report, "stdout differs from byte %zu on (%zu bytes, expected %zu)\n", same + 1, actual.length,
                  expected.length);
    if (actual.length > expected.length + COMPARED_BYTES) actual.length = expected.length + COMPARED_BYTES;
    int input = workspace_scratch_file(), output = workspace_scratch_file();
    write_all(input, actual.bytes, actual.length);
    lseek(input, 0, SEEK_SET);
    Names words = NAMES("diff", "-au", "--label=expected", "--label=actual", absolute_path(expected_path), "-");
    process_wait(process_start(&(Invocation){words, NULL, {input, output, output}}), NULL);
    show(report, read_from_start(output));
    close(input);
    close(output);
}

const char *verdict_on_run(const Case *test, const Exchange *exchange) {
    const char *expected_path = case_file(test, ".stdout"), *status_path = case_file(test, ".exit");
    Buffer expected = read_file(expected_path), actual = read_from_start(exchange->streams[STREAM_OUT]);
    long status = status_path ? strtol(source_read_text(status_path)->text, NULL, 10) : 0;

    Buffer report = {0};
    if (exchange->failure && (exchange->status != status || status != STATUS_MACHINE))
        buffer_printf(&report, "%s\n", exchange->failure);
    else if (exchange->status != status)
        buffer_printf(&report, "status %d%s, expected %ld\n", exchange->status,
                      exchange->status == STATUS_TIMEOUT ? " (timeout)" : "", status);
    if (!buffers_equal(actual, expected)) show_difference(&report, expected_path, expected, actual);
    if (!report.length) return NULL;

    Buffer messages = read_from_start(exchange->streams[STREAM_ERROR]);
    if (messages.length) buffer_puts(&report, "stderr:\n");
    show(&report, messages);
    return buffer_text(&report);
}
