#include "cli/given_files.h"

#include "cli/files.h"
#include "platform/file_name.h"
#include "support/diagnostic.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

GivenFiles given_files_list(const Options *options) {
    GivenFiles files = {0};
    vec_each (given, options->given_files) {
        const char *beside_case = arena_format("%s%s", options->case_folder ? options->case_folder : "", *given);
        const char *root = **given != '/' && file_exists(beside_case) ? beside_case : *given;
        Names paths = {0};
        list_files(root, &paths);
        vec_each (path, paths) {
            char name[FILE_NAME_BYTES];
            if (!file_name_confine(*path + strlen(root) - strlen(*given), name))
                error_fatal("the name %s is longer than the guest's limit of %d bytes", *path, FILE_NAME_BYTES - 2);
            vec_push(&files, (GivenFile){arena_format("%s", name), *path});
        }
    }
    return files;
}

// The kernel keeps track of only so many modules, and GRUB drops a carriage return from a name.
bool given_files_suit_loader(GivenFiles files) {
    enum { MOST_MODULES = 1000 };
    vec_each (file, files)
        if (strchr(file->name, '\r')) return false;
    return files.count <= MOST_MODULES;
}

// Opens the folder that is to hold `*name`, making it if need be, and leaves only the last part of the name.
static int open_parent(const char *root, char **name) {
    int folder = open(root, O_PATH | O_DIRECTORY | O_CLOEXEC);
    for (char *slash; folder >= 0 && (slash = strchr(*name, '/')); *name = slash + 1) {
        const char *part = arena_format("%.*s", (int)(slash - *name), *name);
        mkdirat(folder, part, 0777);
        int inner = openat(folder, part, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
        close(folder);
        folder = inner;
    }
    return folder;
}

bool save_file(const char *folder, const char *name, Buffer contents) {
    char confined[FILE_NAME_BYTES], *rest = confined;
    errno = ENAMETOOLONG;
    int parent = file_name_confine(name, confined) ? open_parent(folder, &rest) : -1;
    bool saved = parent >= 0 && replace_file_at(parent, rest, contents, 0666);
    if (!saved)
        fprintf(stderr, "cem: cannot save %s in %s: %s\n", name, folder,
                errno == ENOTDIR || errno == ELOOP ? "a file or a symbolic link is in the way" : strerror(errno));
    if (parent >= 0) close(parent);
    return saved;
}
