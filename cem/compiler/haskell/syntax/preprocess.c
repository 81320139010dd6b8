#include "compiler/haskell/syntax/preprocess.h"

#include "support/arena.h"
#include "support/buffer.h"
#include "support/diagnostic.h"

#include <errno.h>
#include <libgen.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static struct {
    const CompileOptions *options;
    bool is_lenient;
} reading;

void preprocess_configure(const CompileOptions *options, Extensions extensions) {
    reading.options = options;
    reading.is_lenient = extensions_have(extensions, EXTENSION_LENIENT);
}

typedef struct {
    const char *text;
    size_t length; // Without the newline.
} Line;

// Moves to the next line, or from {0} to the first.
static bool next_line(const Source *source, Line *line) {
    const char *end = source->text + source->length;
    line->text = line->text ? line->text + line->length + 1 : source->text;
    if (line->text >= end) return false;
    const char *newline = memchr(line->text, '\n', (size_t)(end - line->text));
    line->length = (size_t)((newline ? newline : end) - line->text);
    return true;
}

static Span line_span(const Source *source, Line line) {
    uint32_t start = (uint32_t)(line.text - source->text);
    return (Span){source, start, start + (uint32_t)line.length};
}

static bool is_blank(Line line) { return strspn(line.text, " \t\f") >= line.length; }

static bool is_command(Line line, const char *command) {
    return strncmp(line.text + strspn(line.text, " \t"), command, strlen(command)) == 0;
}

// These stay for cpp. Any other line that starts with # is prose, such as a heading.
static bool is_directive(Line line) {
    static const char *const directives[] = {"#if", "#el", "#endif", "#define", "#undef", "#include", "#error"};
    for (int i = 0; i < COUNT_OF(directives); i++)
        if (line.text[0] == '#' && is_command(line, directives[i])) return true;
    return false;
}

// A line of code that has lost its `>` would otherwise vanish without a word.
static void refuse_prose_beside(const Source *source, Line line, Line neighbour) {
    if (reading.is_lenient || !line.text || !neighbour.text || neighbour.text[0] != '>') return;
    if (is_blank(line) || line.text[0] == '>' || line.text[0] == '#' || line.text[0] == '\\') return;
    error_at(line_span(source, line), "this prose is next to a line of code\n"
                                      "leave a blank line between them, or if it is code, start it with `>`");
}

const Source *preprocess_literate(const Source *source) {
    Buffer code = {0};
    Line opening = {0}, previous = {0};
    bool has_code = false;
    for (Line line = {0}; next_line(source, &line); buffer_put(&code, '\n')) {
        if (!opening.text) {
            refuse_prose_beside(source, line, previous);
            refuse_prose_beside(source, previous, line);
        }
        previous = line;
        if (is_command(line, opening.text ? "\\end{code}" : "\\begin{code}")) {
            opening = opening.text ? (Line){0} : line;
            has_code = true;
        } else if (opening.text || is_directive(line)) {
            buffer_append(&code, line.text, line.length);
        } else if (line.text[0] == '>') {
            buffer_put(&code, ' ');
            buffer_append(&code, line.text + 1, line.length - 1);
            has_code = true;
        }
    }
    if (opening.text) error_at(line_span(source, opening), "this code never ends: expected \\end{code}");
    if (!has_code)
        error_at((Span){.source = source},
                 "this literate file has no code\nstart each line of code with `>`, or name the file .hs");
    return source_new(source->path, buffer_text(&code), code.length);
}

// A file in memory, so that nothing is left behind and no pipe can fill up.
static int memory_file(const char *bytes, size_t length) {
    int file = memfd_create("cpp", MFD_CLOEXEC);
    if (file < 0 || pwrite(file, bytes, length, 0) != (ssize_t)length)
        error_fatal("cannot run cpp: %s", strerror(errno));
    return file;
}

static Source take_contents(int file) {
    size_t length = (size_t)lseek(file, 0, SEEK_END);
    char *text = arena_alloc(length + 1);
    if (pread(file, text, length, 0) != (ssize_t)length) error_fatal("cannot read from cpp: %s", strerror(errno));
    close(file);
    return (Source){.text = text, .length = length};
}

static _Noreturn void report_cpp_failure(const Source *source, const char *messages) {
    const char *place = strstr(messages, "<stdin>:"), *reason = strstr(messages, "error: ");
    long number = place ? strtol(place + strlen("<stdin>:"), NULL, 10) : 1;
    Span span = {.source = source};
    for (Line line = {0}; number-- > 0 && next_line(source, &line);) span = line_span(source, line);
    reason = reason ? reason + strlen("error: ") : messages;
    error_at(span, "cpp failed: %.*s", (int)strcspn(reason, "\n"), reason);
}

// Macros and #include can double a source again and again.
static void limit_growth(pid_t cpp) {
    const rlim_t output = MAX_SOURCE_BYTES, memory = 16 * output, seconds = 10;
    prlimit(cpp, RLIMIT_FSIZE, &(struct rlimit){output, output}, NULL);
    prlimit(cpp, RLIMIT_AS, &(struct rlimit){memory, memory}, NULL);
    prlimit(cpp, RLIMIT_CPU, &(struct rlimit){seconds, seconds + 1}, NULL);
    prlimit(cpp, RLIMIT_CORE, &(struct rlimit){0, 0}, NULL);
}

static Source run_cpp(const Source *source) {
    int files[] = {memory_file(source->text, source->length), memory_file("", 0), memory_file("", 0)};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < COUNT_OF(files); i++) posix_spawn_file_actions_adddup2(&actions, files[i], i);
    // `#include "name"` looks first in the folder of the file that has it, and for stdin that is the working one.
    posix_spawn_file_actions_addchdir_np(&actions, dirname(arena_format("%s", source->path)));
    char **arguments = (char **)preprocess_cpp_arguments(source, reading.options, reading.is_lenient).items;
    pid_t child;
    int status = 0, failure = posix_spawnp(&child, "cpp", &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (!failure) limit_growth(child);
    while (!failure && waitpid(child, &status, 0) < 0 && errno == EINTR) continue;

    close(files[STDIN_FILENO]);
    Source output = take_contents(files[STDOUT_FILENO]), messages = take_contents(files[STDERR_FILENO]);
    if (failure)
        error_fatal("%s needs cpp, which cannot be run: %s (it is in the package cpp)", source->path,
                    strerror(failure));
    if (status != 0) report_cpp_failure(source, messages.text);
    return output;
}

// cpp marks each jump with `# LINE "FILE"`. Lines from an #include push ours down, until blank ones make up for it.
const Source *preprocess_cpp(const Source *source) {
    Source output = run_cpp(source);
    Buffer text = {0};
    long written = 0, number = 1;
    bool is_ours = true;
    for (Line line = {0}; next_line(&output, &line);) {
        if (line.text[0] == '#' && line.text[1] == ' ' && line.text[2] >= '0' && line.text[2] <= '9') {
            char *file;
            number = strtol(line.text + 2, &file, 10);
            is_ours = strncmp(file, " \"<stdin>\"", strlen(" \"<stdin>\"")) == 0 && number <= (long)source->length;
            continue;
        }
        if (!is_blank(line)) {
            for (written++; is_ours && written < number; written++) buffer_put(&text, '\n');
            buffer_append(&text, line.text, line.length);
            buffer_put(&text, '\n');
        }
        number++;
    }
    return source_new(source->path, buffer_text(&text), text.length);
}
