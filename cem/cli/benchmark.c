#include "cli/benchmark.h"

#include "cli/files.h"
#include "cli/markup.h"

#include <dirent.h>
#include <libgen.h>
#include <string.h>

static const char *folder_of(const char *path) { return dirname(arena_format("%s", path)); }
static const char *file_name_of(const char *path) { return basename(arena_format("%s", path)); }

static const char *resolved_with_slash(const char *folder) {
    const char *resolved = absolute_path(folder);
    return resolved[1] ? arena_format("%s/", resolved) : resolved;
}

// Only the folder is resolved: a link to a program is a case of its own, with its own files beside it. An absolute
// path that leads out of the working folder is not expected to move with it, so it stays absolute.
const char *benchmark_path(const char *path) {
    if (!file_exists(path)) return printable(path, strlen(path));
    const char *whole = is_folder(path)
                            ? resolved_with_slash(path)
                            : arena_format("%s%s", resolved_with_slash(folder_of(path)), file_name_of(path));
    const char *home = resolved_with_slash(".");
    size_t shared = 0;
    for (size_t i = 0; home[i] && home[i] == whole[i]; i++)
        if (home[i] == '/') shared = i + 1;
    if (*path == '/' && home[shared]) return printable(whole, strlen(whole));

    Buffer relative = {0};
    for (const char *at = home + shared; *at; at++)
        if (*at == '/') buffer_puts(&relative, "../");
    buffer_puts(&relative, whole + shared);
    return relative.length ? printable(relative.bytes, relative.length) : "./";
}

static bool has_twin(const char *path) {
    DIR *folder = opendir(folder_of(path));
    if (!folder) return false;
    const char *stem = stem_of(path), *own = file_name_of(path);
    bool found = false;
    for (const struct dirent *entry; !found && (entry = readdir(folder));)
        found = language_of(entry->d_name) != LANGUAGE_UNKNOWN && strcmp(entry->d_name, own) != 0 &&
                strcmp(stem_of(entry->d_name), stem) == 0;
    closedir(folder);
    return found;
}

// A case's answer is to the arguments that it has when the command line gives none. Those are found by reading the
// case again as if it gave none.
static bool has_own_arguments(const Case *program, Options options) {
    if (!options.arguments.count) return true;
    options.arguments = (Names){0};
    options.files = NAMES(program->path);
    Names own = cases_find(&options, true).items[0].options.arguments, actual = program->options.arguments;
    if (own.count != actual.count) return false;
    for (int i = 0; i < own.count; i++)
        if (strcmp(own.items[i], actual.items[i]) != 0) return false;
    return true;
}

static bool is_named(const Case *program, const Options *options) {
    vec_each (file, options->files)
        if (strcmp(*file, program->path) == 0) return true;
    return false;
}

Benchmarks benchmarks_find(const Options *options) {
    Benchmarks benchmarks = {0};
    Cases programs = cases_find(options, true);
    vec_each (program, programs) {
        const char *output = case_file(program, ".stdout");
        if (!output && !is_named(program, options)) continue;
        Benchmark benchmark = {*program, .path = benchmark_path(program->path), .has_twin = has_twin(program->path)};
        benchmark.name = benchmark.has_twin ? benchmark.path : without_extension(benchmark.path);
        benchmark.answer = output ? output : case_file(program, ".exit");
        benchmark.answer_applies = benchmark.answer && has_own_arguments(program, *options);
        vec_push(&benchmarks, benchmark);
    }
    return benchmarks;
}
