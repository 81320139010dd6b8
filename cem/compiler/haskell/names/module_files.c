#include "compiler/haskell/names/module_files.h"

#include <dirent.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char *path_of_module(Name name) {
    char *path = arena_format("%s", name);
    for (char *dot; (dot = strchr(path, '.'));) *dot = '/';
    return path;
}

const char *module_file_find(const char *folder, Name name) {
    static const char *const endings[] = {"hs", "lhs", "HS", "LHS"};
    const char *prefix = strcmp(folder, ".") == 0 ? "" : arena_format("%s/", folder);
    for (int i = 0; i < COUNT_OF(endings); i++) {
        const char *path = arena_format("%s%s.%s", prefix, path_of_module(name), endings[i]);
        struct stat status;
        if (stat(path, &status) == 0 && !S_ISDIR(status.st_mode)) return path;
    }
    return NULL;
}

static void list_modules(const char *folder, const char *prefix, int depth, Names *names) {
    struct dirent **entries = NULL;
    int count = depth ? scandir(folder, &entries, NULL, alphasort) : 0; // In order, so that a hint is always the same.
    for (int i = 0; i < count; free(entries[i++])) {
        const char *file = entries[i]->d_name, *ending = strchr(file, '.');
        if (!name_is_constructor(file)) continue;
        if (!ending)
            list_modules(arena_format("%s/%s", folder, file), arena_format("%s%s.", prefix, file), depth - 1, names);
        else if (strcmp(ending, ".hs") == 0 || strcmp(ending, ".lhs") == 0)
            vec_push(names, arena_format("%s%.*s", prefix, (int)(ending - file), file));
    }
    free(entries);
}

void module_file_refuse_missing(Identifier name, const Package *importer) {
    enum { FOLDER_DEPTH = 5 };
    Names known = {0};
    vec_each (package, importer->dependencies) {
        vec_each (folder, (*package)->folders) list_modules(*folder, "", FOLDER_DEPTH, &known);
    }
    const char *hint = NULL;
    vec_each (module, known) { // Haskell 98 had `List` and `Char`.
        const char *dot = strchr(*module, '.');
        if (dot && strcmp(dot + 1, name.name) == 0 && strncmp(*module, "Cem.", 4) != 0) hint = *module;
    }
    vec_each (folder, importer->folders) list_modules(*folder, "", FOLDER_DEPTH, &known);
    if (!hint) hint = nearest_name(name.name, known.items, known.count);
    if (importer->is_built_in)
        error_at(name.span, "cannot find the module %s in the package %s or in one that it depends on", name.name,
                 importer->name);
    error_at(name.span,
             "cannot find the module %s\n%s\n"
             "it is not in the library, and there is no %s.hs beside the main file or in a folder given with -i",
             name.name, hint ? arena_format("did you mean %s?", hint) : "", path_of_module(name.name));
}

bool module_file_is_in(const char *library, const char *path) {
    char file[PATH_MAX], folder[PATH_MAX];
    if (!realpath(path, file) || !realpath(library, folder)) return false;
    return strncmp(file, folder, strlen(folder)) == 0 && file[strlen(folder)] == '/';
}
