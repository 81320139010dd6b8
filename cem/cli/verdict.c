#include "cli/verdict.h"

#include "cli/difference.h"
#include "cli/files.h"
#include "cli/markup.h"
#include "runtime/platform.h"
#include "runtime/runtime.h"
#include "support/source.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>

// The streams that a case may have a file for.
static const struct {
    int stream;
    const char *name, *extension;
} outputs[] = {{STREAM_OUT, "stdout", ".stdout"}, {STREAM_ERROR, "stderr", ".stderr"}};

// The line of the first FILE:LINE:COLUMN that has this text after it, or 0.
static long line_before(const char *messages, const char *text) {
    const char *at = strstr(messages, text);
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
    long line = line_before(messages, ": error: ");
    for (const char *at = lines; (at = strpbrk(at, "0123456789"));)
        if (strtol(at, (char **)&at, 10) == line && WIFEXITED(status) && WEXITSTATUS(status) == STATUS_ERROR)
            return NULL;
    return arena_format("the program must be refused at line %.*s, but:\n%s", shown, lines, messages);
}

// Each as "NAME LINE". An excerpt of the source starts with a space or a digit, and has a bar after the line's number.
static Names warnings_among(const char *messages) {
    Names found = {0};
    for (char *rest = arena_format("%s", messages), *text; (text = strsep(&rest, "\n"));) {
        const char *flag = strrchr(text, '[');
        long line = text[strspn(text, " 0123456789")] == '|' ? 0 : line_before(text, ": warning: ");
        if (line && flag && strncmp(flag, "[-W", strlen("[-W")) == 0) {
            flag += strlen("[-W");
            vec_push(&found, arena_format("%.*s %ld", (int)strcspn(flag, "]"), flag, line));
        }
    }
    return found;
}

// Removes the first that is equal to `text`, if there is one.
static bool take_name(Names *names, const char *text) {
    vec_each (name, *names) {
        if (strcmp(*name, text) != 0) continue;
        *name = "";
        return true;
    }
    return false;
}

const char *verdict_on_warnings(const Case *test, const char *messages) {
    static const char spaces[] = " \t\n";
    const char *path = case_file(test, ".warning");
    Names given = warnings_among(messages);
    Buffer report = {0};
    char *rest, *name = strtok_r(arena_format("%s", source_read_text(path)->text), spaces, &rest);
    for (; name; name = strtok_r(NULL, spaces, &rest)) {
        if (strcmp(name, "none") == 0) continue;
        const char *line = strtok_r(NULL, spaces, &rest);
        if (!line || line[strspn(line, "0123456789")])
            return arena_format("%s must hold `none`, or the name and the line of each warning\n", path);
        if (!take_name(&given, arena_format("%s %s", name, line)))
            buffer_printf(&report, "missing warning: %s %s\n", name, line);
    }
    vec_each (other, given)
        if (**other) buffer_printf(&report, "unexpected warning: %s\n", *other);
    return report.length ? arena_format("%s%s", buffer_text(&report), messages) : NULL;
}

const char *verdict_on_compile_error(const char *messages) {
    return arena_format("the program does not compile: %s", messages);
}

// The line of --stats is ours, and its times are never the same twice.
static Buffer output_of(const Case *test, const Exchange *exchange, int stream) {
    static const char statistics[] = "{\"allocated_bytes\"";
    Buffer output = read_from_start(exchange->streams[stream]);
    if (stream != STREAM_ERROR || !test->options.stats || !output.length) return output;
    char *last = memrchr(output.bytes, '{', output.length);
    if (last && strncmp(last, statistics, strlen(statistics)) == 0) {
        output.length = last - output.bytes;
        *last = '\0';
    }
    return output;
}

// A case may expect to bring the machine down.
static const char *wrong_ending(const Case *test, const Exchange *exchange) {
    if (exchange->failure && (exchange->is_void || exchange->status != test->status || test->status != STATUS_MACHINE))
        return arena_format("%s\n", exchange->failure);
    if (exchange->status == test->status) return NULL;
    return arena_format("status %d%s, expected %d\n", exchange->status,
                        exchange->status == STATUS_TIMEOUT ? " (timeout)" : "", test->status);
}

const char *verdict_on_run(const Case *test, const Exchange *exchange) {
    if (exchange->is_void) return exchange->failure;
    Buffer report = {0};
    const char *ending = wrong_ending(test, exchange);
    if (ending) buffer_puts(&report, ending);
    for (int i = 0; i < COUNT_OF(outputs); i++) {
        const char *path = case_file(test, outputs[i].extension);
        if (!path) continue;
        Buffer expected = read_file(path), actual = output_of(test, exchange, outputs[i].stream);
        if (!buffers_equal(actual, expected)) difference_show(&report, outputs[i].name, expected, actual);
    }
    if (!report.length) return NULL;
    if (case_file(test, ".stderr")) return buffer_text(&report);

    Buffer messages = read_from_start(exchange->streams[STREAM_ERROR]);
    if (messages.length) buffer_puts(&report, "stderr:\n");
    difference_show_text(&report, messages);
    return buffer_text(&report);
}

const char *verdict_accept_output(const Case *test, const Exchange *exchange) {
    if (wrong_ending(test, exchange)) return "";
    Buffer changed = {0};
    for (int i = 0; i < COUNT_OF(outputs); i++) {
        const char *path = case_file(test, outputs[i].extension);
        struct stat file;
        if (!path || stat(path, &file) != 0) continue;
        Buffer actual = output_of(test, exchange, outputs[i].stream);
        if (buffers_equal(actual, read_file(path))) continue;
        write_file(path, actual, file.st_mode & ACCESSPERMS);
        buffer_printf(&changed, "updated %s\n", printable(path, strlen(path)));
    }
    return buffer_text(&changed);
}
