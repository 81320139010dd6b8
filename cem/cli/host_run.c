#include "cli/host_run.h"

#include "cli/files.h"
#include "cli/workspace.h"
#include "runtime/runtime.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>

// The copies are dated to the epoch, so any later date shows that the program wrote the file.
static const char *make_private_folder(GivenFiles files) {
    const char *folder = workspace_path(workspace_new_name(""));
    make_folders(folder);
    vec_each (file, files) {
        if (!save_file(folder, file->name, read_file(file->path))) exit(STATUS_ERROR);
        utimensat(AT_FDCWD, arena_format("%s/%s", folder, file->name), (struct timespec[2]){0}, 0);
    }
    return folder;
}

static bool save_written_files(const char *folder, const char *destination) {
    Names paths = {0};
    list_files(folder, &paths);
    bool all = true;
    vec_each (path, paths) {
        struct stat status;
        if (stat(*path, &status) == 0 && status.st_mtime != 0)
            all &= save_file(destination, *path + strlen(folder) + 1, read_file(*path));
    }
    return all;
}

double host_run(Names words, GivenFiles files, bool in_private, Exchange *exchange) {
    Invocation invocation = {.words = words, .folder = in_private ? make_private_folder(files) : NULL};
    memcpy(invocation.descriptors, exchange->streams, sizeof exchange->streams);
    struct rusage usage;
    int status = process_wait(process_start(&invocation), &usage);
    if (WIFSIGNALED(status) && (WTERMSIG(status) == SIGINT || WTERMSIG(status) == SIGPIPE)) process_end_like(status);

    exchange->status = WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_MACHINE;
    if (WIFSIGNALED(status))
        exchange->failure = arena_format("the program was killed: %s", strsignal(WTERMSIG(status)));
    if (in_private && exchange->save_folder && !save_written_files(invocation.folder, exchange->save_folder))
        exchange->status = exchange->status ? exchange->status : STATUS_ERROR;
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}
