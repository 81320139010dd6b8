#include "cli/files.h"

#include "cli/options.h"
#include "support/diagnostic.h"

#include <errno.h>
#include <fcntl.h>
#include <fts.h>
#include <libgen.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool write_all(int descriptor, const void *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        ssize_t written = write(descriptor, (const char *)bytes + done, length - done);
        if (written >= 0)
            done += written;
        else if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

static bool read_all(int descriptor, Buffer *contents) {
    char piece[1 << 16];
    ssize_t got;
    while ((got = read(descriptor, piece, sizeof piece)) > 0) buffer_append(contents, piece, got);
    return got == 0;
}

Buffer read_from_start(int descriptor) {
    Buffer contents = {0};
    lseek(descriptor, 0, SEEK_SET);
    if (!read_all(descriptor, &contents)) error_fatal("cannot read a temporary file: %s", strerror(errno));
    return contents;
}

const char *read_text_from_start(int descriptor) {
    Buffer contents = read_from_start(descriptor);
    return buffer_text(&contents);
}

bool buffers_equal(Buffer a, Buffer b) {
    return a.length == b.length && memcmp(buffer_text(&a), buffer_text(&b), a.length) == 0;
}

Buffer read_file(const char *path) {
    Buffer contents = {0};
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0 || !read_all(descriptor, &contents)) error_fatal("cannot read %s: %s", path, strerror(errno));
    close(descriptor);
    return contents;
}

static bool write_and_close(int descriptor, Buffer contents) {
    if (descriptor < 0) return false;
    bool written = write_all(descriptor, contents.bytes, contents.length);
    return close(descriptor) == 0 && written;
}

// Signals wait until the draft has been renamed or removed.
bool replace_file_at(int folder, const char *name, Buffer contents, mode_t mode) {
    const char *draft = arena_format(".cem-%d.draft", getpid());
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    bool replaced = write_and_close(openat(folder, draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode), contents) &&
                    renameat(folder, draft, folder, name) == 0;
    int failure = errno;
    if (!replaced) unlinkat(folder, draft, 0);
    sigprocmask(SIG_SETMASK, &before, NULL);
    errno = failure;
    return replaced;
}

static bool replace_file(const char *path, Buffer contents, mode_t mode) {
    char resolved[PATH_MAX];
    if (realpath(path, resolved)) path = resolved;
    int folder = open(dirname(arena_format("%s", path)), O_PATH | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0) return false;
    bool replaced = replace_file_at(folder, basename(arena_format("%s", path)), contents, mode);
    close(folder);
    return replaced;
}

void check_writable(const char *path, Names sources) {
    struct stat output, source;
    bool exists = stat(path, &output) == 0;
    vec_each (name, sources)
        if (exists && stat(*name, &source) == 0 && source.st_dev == output.st_dev && source.st_ino == output.st_ino)
            usage_error("writing %s would overwrite the source", path);
    if (exists && S_ISDIR(output.st_mode)) error_fatal("cannot write %s: %s", path, strerror(EISDIR));
    if (!exists && strcmp(path, "-") != 0 && access(dirname(arena_format("%s", path)), W_OK) != 0)
        error_fatal("cannot write %s: %s", path, strerror(errno));
}

void write_file(const char *path, Buffer contents, mode_t mode) {
    struct stat status;
    bool written;
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0)
        written = fflush(stdout) == 0 && write_all(STDOUT_FILENO, contents.bytes, contents.length);
    else if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) // A device or a pipe cannot be replaced.
        written = write_and_close(open(path, O_WRONLY | O_CLOEXEC), contents);
    else
        written = replace_file(path, contents, mode);
    if (!written) error_fatal("cannot write %s: %s", path, strerror(errno));
}

bool file_exists(const char *path) { return access(path, F_OK) == 0; }

size_t file_size(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) error_fatal("cannot read %s: %s", path, strerror(errno));
    return status.st_size;
}

const char *absolute_path(const char *path) {
    char resolved[PATH_MAX];
    if (!realpath(path, resolved)) error_fatal("cannot read %s: %s", path, strerror(errno));
    return arena_format("%s", resolved);
}

static int compare_entries(const FTSENT **a, const FTSENT **b) { return strcmp((*a)->fts_name, (*b)->fts_name); }

void list_files(const char *path, Names *files) {
    FTS *walk = fts_open((char *[]){(char *)path, NULL}, FTS_LOGICAL | FTS_NOCHDIR, compare_entries);
    if (!walk) error_fatal("cannot read %s: %s", path, strerror(errno));
    for (const FTSENT *entry; (entry = fts_read(walk));) {
        int kind = entry->fts_info;
        if (kind == FTS_F) vec_push(files, arena_format("%s", entry->fts_path));
        if (kind == FTS_NS || kind == FTS_DNR || kind == FTS_ERR)
            error_fatal("cannot read %s: %s", entry->fts_path, strerror(entry->fts_errno));
        if (entry->fts_level == FTS_ROOTLEVEL && (kind == FTS_DEFAULT || kind == FTS_SLNONE))
            error_fatal("%s is neither a file nor a folder", path);
    }
    fts_close(walk);
}

const char *without_extension(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? arena_format("%.*s", (int)(dot - path), path) : path;
}

const char *stem_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return without_extension(slash ? slash + 1 : path);
}
