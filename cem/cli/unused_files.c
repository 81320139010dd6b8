#include "cli/unused_files.h"

#include "cli/files.h"
#include "cli/markup.h"
#include "support/diagnostic.h"
#include "support/table.h"

#include <ctype.h>
#include <dirent.h>
#include <stdlib.h>
#include <string.h>

// Those of a case. The first two are all that matter to a program that must be refused.
static const char *const extensions[] = {".line", ".flags", ".stdout", ".stderr",
                                         ".exit", ".stdin", ".args",   ".warning"};
enum { EXTENSIONS_OF_REFUSAL = 2 };

// What other test tools call a case's files.
static const char *const foreign_extensions[] = {".out", ".err", ".expected", ".golden", ".status"};

typedef struct {
    Table programs; // From a path without its extension to the program's path.
    Table settled;  // Files that are used, or have been reported.
} Survey;

static const char *name_of(const char *path) { return strrchr(path, '/') ? strrchr(path, '/') + 1 : path; }

// The same for every way to spell the file's folder.
static const char *key_of(const char *path) {
    const char *folder = arena_format("%.*s.", (int)(name_of(path) - path), path);
    return intern(arena_format("%s/%s", absolute_path(folder), name_of(path)));
}

static const char *lower_case_extension(const char *path) {
    char *extension = arena_format("%s", path + strlen(without_extension(path)));
    for (char *letter = extension; *letter; letter++) *letter = (char)tolower((unsigned char)*letter);
    return extension;
}

static bool is_among(const char *extension, const char *const *list, int count) {
    for (int i = 0; i < count; i++)
        if (strcmp(extension, list[i]) == 0) return true;
    return false;
}

// For NAME.hs these are NAME.ANY, and the slips NAME.hs.ANY and NAME.ANY.txt.
static bool is_neighbour(const char *name, const char *program) {
    const char *stem = stem_of(name);
    bool is_text = strcmp(lower_case_extension(name), ".txt") == 0;
    return strcmp(is_text ? stem_of(stem) : stem, stem_of(program)) == 0 || strcmp(stem, name_of(program)) == 0;
}

static void list_neighbours(const char *program, Names *files) {
    const char *folder = arena_format("%.*s", (int)(name_of(program) - program), program);
    struct dirent **entries = NULL;
    int count = scandir(*folder ? folder : ".", &entries, NULL, alphasort);
    for (int i = 0; i < count; free(entries[i++]))
        if (is_neighbour(entries[i]->d_name, program))
            vec_push(files, arena_format("%s%s", folder, entries[i]->d_name));
    free(entries);
}

static void note_program(Survey *survey, const char *path) {
    Case test = {.path = path};
    table_put(&survey->programs, key_of(without_extension(path)), (void *)path);
    if (!case_has_answer(&test)) return;
    table_put(&survey->settled, key_of(path), survey);
    int count = case_file(&test, ".line") ? EXTENSIONS_OF_REFUSAL : COUNT_OF(extensions);
    for (int i = 0; i < count; i++) {
        const char *file = case_file(&test, extensions[i]);
        if (file) table_put(&survey->settled, key_of(file), survey);
    }
}

// NULL if the file does not look like part of a case.
static const char *why_unused(const Survey *survey, const char *path) {
    const char *extension = lower_case_extension(path), *stem = without_extension(path);
    const char *program = table_get(&survey->programs, key_of(stem));
    if (strcmp(extension, ".txt") == 0 && is_among(lower_case_extension(stem), extensions, COUNT_OF(extensions)))
        return "its name ends in .txt"; // Which Notepad adds, and Windows then hides.
    if (!is_among(extension, extensions, COUNT_OF(extensions))) {
        if (!program || language_of(path) != LANGUAGE_UNKNOWN) return NULL;
        const char *near = nearest_name(extension, extensions, COUNT_OF(extensions));
        if (near) return arena_format("did you mean %s?", near);
        bool is_foreign = is_among(extension, foreign_extensions, COUNT_OF(foreign_extensions));
        return is_foreign ? "a case's answers are in .stdout, .stderr and .exit" : NULL;
    }
    if (!program) return arena_format("found no program with the stem `%s`", name_of(stem));
    Case test = {.path = program};
    const char *preferred = case_file(&test, extension);
    if (!preferred) return "its extension is in mixed case";
    if (!case_has_answer(&test)) return arena_format("%s has no .stdout, .exit or .line", program);
    if (key_of(preferred) != key_of(path)) return arena_format("%s comes first", preferred);
    return arena_format("%s has a .line, so it is not run", program);
}

static void report(Survey *survey, const char *path, const char *reason) {
    if (!reason || table_get(&survey->settled, key_of(path))) return;
    table_put(&survey->settled, key_of(path), survey);
    const char *text = arena_format("%s was not used: %s", path, reason);
    warning("%s", printable(text, strlen(text)));
}

void unused_files_report(const Options *options) {
    Survey survey = {0};
    Names files = {0};
    vec_each (root, options->files) list_files(*root, &files);
    vec_each (file, files)
        if (language_of(*file) != LANGUAGE_UNKNOWN) note_program(&survey, *file);
    // In a folder, a program with no answer is a module. One that is named was meant to run.
    vec_each (root, options->files) {
        if (is_folder(*root) || language_of(*root) == LANGUAGE_UNKNOWN) continue;
        report(&survey, *root, "it has no .stdout, .exit or .line");
        list_neighbours(*root, &files);
    }
    vec_each (file, files) report(&survey, *file, why_unused(&survey, *file));
}
