#include "cli/workspace.h"

#include "cli/files.h"
#include "cli/process.h"
#include "support/diagnostic.h"

#include <errno.h>
#include <ftw.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static char folder[PATH_MAX];

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    remove(path);
    return 0;
}

// Passes signals on to the worker. Its own children die with it, and are waited for too, so that none is left to write
// into the folder or to be seen after the command has ended.
static _Noreturn void supervise(pid_t worker, const sigset_t *signals) {
    int status;
    while (waitpid(worker, &status, WNOHANG) != worker) {
        int signal = sigwaitinfo(signals, NULL);
        if (signal > 0 && signal != SIGCHLD) kill(worker, signal);
    }
    while (wait(NULL) > 0) continue;
    nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    process_end_like(status);
}

static void make_folder(void) {
    const char *parent = getenv("TMPDIR");
    if (!parent || !*parent) parent = "/tmp";
    char *made = mkdtemp(arena_format("%s/cem-XXXXXX", parent));
    if (!made || !realpath(made, folder)) error_fatal("cannot make a folder in %s: %s", parent, strerror(errno));
    setenv("TMPDIR", folder, 1);
}

const char *workspace_folder(void) {
    static const int watched[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGCHLD};
    if (*folder) return folder;
    sigset_t signals, before;
    sigemptyset(&signals);
    for (int i = 0; i < COUNT_OF(watched); i++) sigaddset(&signals, watched[i]);
    signal(SIGCHLD, SIG_DFL);
    sigprocmask(SIG_BLOCK, &signals, &before);
    make_folder();
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    pid_t worker = process_fork();
    if (worker) supervise(worker, &signals);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return folder;
}

const char *workspace_path(const char *name) { return arena_format("%s/%s", workspace_folder(), name); }

const char *workspace_new_name(const char *suffix) {
    static int names;
    workspace_folder();
    return arena_format("%d-%d%s", getpid(), names++, suffix);
}

int workspace_scratch_file(void) {
    int descriptor = memfd_create("cem", MFD_CLOEXEC);
    if (descriptor < 0) error_fatal("cannot make a temporary file: %s", strerror(errno));
    return descriptor;
}

const char *workspace_link(const char *path) {
    const char *name = workspace_new_name("");
    if (symlink(absolute_path(path), workspace_path(name)) != 0)
        error_fatal("cannot write in %s: %s", folder, strerror(errno));
    return name;
}
