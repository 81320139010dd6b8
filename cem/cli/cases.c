#include "cli/cases.h"

#include "cli/files.h"
#include "cli/image.h"
#include "cli/staleness.h"
#include "cli/workspace.h"
#include "platform/words.h"
#include "runtime/platform.h"
#include "support/diagnostic.h"
#include "support/table.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *case_file(const Case *test, const char *extension) {
    char *path = arena_format("%s%s", without_extension(test->path), extension);
    if (file_exists(path)) return path;
    for (char *letter = strrchr(path, '.'); *letter; letter++) *letter = (char)toupper((unsigned char)*letter);
    return file_exists(path) ? path : NULL;
}

static bool is_judged_by_text(const Case *test) { return case_file(test, ".stdout") || case_file(test, ".line"); }

bool case_has_answer(const Case *test) {
    return is_judged_by_text(test) || case_file(test, ".exit") || case_file(test, ".warning");
}

bool case_is_run(const Case *test) {
    return !case_file(test, ".line") && (case_file(test, ".stdout") || case_file(test, ".exit"));
}

static Names read_words(const char *path) {
    char *text = arena_format("%s", source_read_text(path)->text);
    for (char *blank = text; (blank = strpbrk(blank, "\t\n"));) *blank = ' ';
    Names names = {0};
    for (Words words = words_split(text); words.count;) vec_push(&names, words_take(&words));
    return names;
}

// A vector must not be pushed to through two copies, so the case gets its own.
static void detach(Names *names) {
    Names copy = {0};
    names_append(&copy, *names);
    *names = copy;
}

static void apply_flags(Case *test, const char *path) {
    Options *options = &test->options;
    Names flags = read_words(path);
    detach(&options->compile.module_folders);
    detach(&options->compile.disabled_passes);
    detach(&options->given_files);
    detach(&options->arguments);
    options->files = (Names){0};
    int inherited = options->compile.module_folders.count;
    options_parse(options, RUN, flags.count, flags.items);
    if (options->files.count) usage_error("`%s` is no option", options->files.items[0]);

    const char *slash = strrchr(path, '/');
    options->case_folder = arena_format("%.*s", slash ? (int)(slash + 1 - path) : 0, path);
    for (int i = inherited; i < options->compile.module_folders.count; i++) {
        const char **folder = &options->compile.module_folders.items[i];
        const char *beside = arena_format("%s%s", options->case_folder, *folder);
        if (**folder != '/' && file_exists(beside)) *folder = beside;
    }
}

// A mistake in options ends the process, so they are tried in a child first.
static void read_flags(Case *test, const char *path) {
    int log = workspace_scratch_file();
    pid_t child = process_fork_logged(log);
    if (child == 0) {
        apply_flags(test, path);
        _exit(0);
    }
    if (process_wait(child, NULL) == 0)
        apply_flags(test, path);
    else
        test->broken = arena_format("in %s: %s", path, read_text_from_start(log));
    close(log);
}

// Where the status is all that is judged, a guess at it would make the case worthless.
static void read_status(Case *test, const char *path) {
    const char *text = source_read_text(path)->text;
    char *end;
    long status = strtol(text, &end, 10);
    bool is_in_range = status >= 0 && status <= UINT8_MAX;
    test->status = (int)status;
    if (!is_in_range || (end == text && !is_judged_by_text(test)))
        test->broken = arena_format("%s must hold a status from 0 to 255", path);
    else if (end == text)
        warning("%s holds no number, so status 0 is expected", path);
}

static void read_options(Case *test) {
    if (case_file(test, ".flags")) read_flags(test, case_file(test, ".flags"));
    if (case_file(test, ".args") && !test->options.arguments.count)
        test->options.arguments = read_words(case_file(test, ".args"));
    if (case_file(test, ".exit") && !case_file(test, ".line")) read_status(test, case_file(test, ".exit"));
}

// The stem; if an earlier case has that, with its folder in front; failing that, with a number.
static const char *unique_name(Table *taken, const char *path) {
    const char *stem = stem_of(path), *name = intern(stem);
    const char *folder = basename(dirname(arena_format("%s", path)));
    if (table_get(taken, name)) name = intern(arena_format("%s/%s", folder, stem));
    for (int copy = 2; table_get(taken, name); copy++) name = intern(arena_format("%s~%d", stem, copy));
    table_put(taken, name, taken);
    return name;
}

static bool passes_filter(const char *path, const char *filter) {
    return !filter || strstr(path, filter) || fnmatch(arena_format("*%s*", filter), path, 0) == 0;
}

static Cases list_cases(const Options *options, bool any_program) {
    Cases cases = {0};
    vec_each (root, options->files) {
        Names paths = {0};
        list_files(*root, &paths);
        vec_each (path, paths) {
            Case test = {.path = *path, .options = *options};
            bool has_answer = any_program ? case_file(&test, ".stdout") != NULL : case_has_answer(&test);
            bool is_wanted = any_program && strcmp(*path, *root) == 0;
            if (is_wanted || (language_of(*path) != LANGUAGE_UNKNOWN && has_answer)) vec_push(&cases, test);
        }
    }
    return cases;
}

// Names are given before the filter is applied, so that they agree with an image made without it. Cases with only a
// status get theirs last, so that the rest agree with `cem bench` and with any client that passes over those.
Cases cases_find(const Options *options, bool any_program) {
    Cases all = list_cases(options, any_program), cases = {0};
    Table taken = {0};
    vec_each (test, all)
        if (any_program || is_judged_by_text(test)) test->name = unique_name(&taken, test->path);
    vec_each (test, all) {
        if (!test->name) test->name = unique_name(&taken, test->path);
        if (!passes_filter(test->path, options->filter)) continue;
        read_options(test);
        vec_push(&cases, *test);
    }
    return cases;
}

Exchange case_open_streams(const Case *test) {
    const char *path = case_file(test, ".stdin");
    int input = path ? open(path, O_RDONLY | O_CLOEXEC) : workspace_scratch_file();
    if (input < 0) error_fatal("cannot read %s: %s", path, strerror(errno));
    return (Exchange){.streams = {input, workspace_scratch_file(), workspace_scratch_file(), workspace_scratch_file()},
                      .timeout = test->options.timeout,
                      .objection = test->options.serial ? staleness_of : NULL,
                      .test = test};
}

void case_close_streams(const Exchange *exchange) {
    for (int i = 0; i < PASSED_DESCRIPTORS; i++) close(exchange->streams[i]);
}

const char *case_command(const Case *test, const char *verb, const char *program) {
    Buffer command = {0};
    buffer_printf(&command, "%s %s", verb, quote_word(program));
    vec_each (argument, test->options.arguments) buffer_printf(&command, " %s", quote_word(*argument));
    return buffer_text(&command);
}

const char *case_settings(const Case *test) {
    Options options = test->options;
    options.arguments.count = 0;
    return arena_format("memory=0 timeout=0 stats=off profile=off heap-profile=off collect-always=off save=off %s",
                        image_settings(&options));
}
