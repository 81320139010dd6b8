#include "cli/report.h"

#include "cli/markup.h"

#include <string.h>
#include <unistd.h>

static bool progress_is_shown;

void report_clear_progress(void) {
    if (progress_is_shown) fputs("\r\033[K", stderr);
    progress_is_shown = false;
}

void report_progress(int finished, int failed, int total) {
    if (!isatty(STDERR_FILENO)) return;
    fprintf(stderr, "\r%d of %d cases, %d failed\033[K", finished, total, failed);
    progress_is_shown = true;
}

// A `#` in a description would start a directive, such as SKIP.
static void print_description(const char *path) {
    for (const char *at = printable(path, strlen(path)); *at; at++) {
        if (*at == '#' || *at == '\\') putchar('\\');
        putchar(*at == '\n' ? ' ' : *at);
    }
}

void report_tap(int index, const Case *test, Result result) {
    report_clear_progress();
    printf("%s %d - ", result.failure ? "not ok" : "ok", index + 1);
    print_description(test->path);
    putchar('\n');
    for (const char *line = result.failure ? printable(result.failure, strlen(result.failure)) : ""; *line;) {
        int length = (int)strcspn(line, "\n");
        printf("# %.*s\n", length, line);
        line += length + (line[length] == '\n');
    }
    fflush(stdout);
}

static void add_testcase(Buffer *xml, const Case *test, Result result) {
    const char *slash = strrchr(test->path, '/');
    const char *folder = slash ? arena_format("%.*s", (int)(slash - test->path), test->path) : ".";
    buffer_printf(xml, "    <testcase classname=\"%s\" name=\"%s\" file=\"%s\" time=\"%.3f\"", xml_attribute(folder),
                  xml_attribute(slash ? slash + 1 : test->path), xml_attribute(test->path), result.seconds);
    if (!result.failure) {
        buffer_puts(xml, "/>\n");
        return;
    }
    const char *headline = arena_format("%.*s", (int)strcspn(result.failure, "\n"), result.failure);
    buffer_printf(xml, ">\n      <failure message=\"%s\">%s</failure>\n    </testcase>\n", xml_attribute(headline),
                  xml_escaped(result.failure));
}

Buffer report_junit(Cases cases, const Result *results) {
    int failures = 0;
    double seconds = 0;
    for (int i = 0; i < cases.count; i++) {
        failures += results[i].failure != NULL;
        seconds += results[i].seconds;
    }
    const char *totals =
        arena_format("tests=\"%d\" failures=\"%d\" errors=\"0\" time=\"%.3f\"", cases.count, failures, seconds);
    Buffer xml = {0};
    buffer_printf(&xml, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites %s>\n  <testsuite name=\"cem\" %s>\n",
                  totals, totals);
    for (int i = 0; i < cases.count; i++) add_testcase(&xml, &cases.items[i], results[i]);
    buffer_puts(&xml, "  </testsuite>\n</testsuites>\n");
    return xml;
}
