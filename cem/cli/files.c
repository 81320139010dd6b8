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

// Another command may be writing in the same folder, and from another container even under the same process id.
static int create_draft(int folder, mode_t mode, const char **name) {
    for (int attempt = 0;; attempt++) {
        *name = arena_format(".cem-%d-%d.draft", getpid(), attempt);
        int draft = openat(folder, *name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (draft >= 0 || errno != EEXIST) return draft;
    }
}

// Signals wait until the draft has been renamed or removed.
bool replace_file_at(int folder, const char *name, Buffer contents, mode_t mode) {
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const char *draft_name;
    int draft = create_draft(folder, mode, &draft_name);
    bool replaced = write_and_close(draft, contents) && renameat(folder, draft_name, folder, name) == 0;
    int failure = errno;
    if (!replaced && draft >= 0) unlinkat(folder, draft_name, 0);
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

static bool is_standard_output(const char *path) { return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0; }

static bool is_among(const struct stat *file, Names paths) {
    struct stat other;
    vec_each (path, paths)
        if (stat(*path, &other) == 0 && other.st_dev == file->st_dev && other.st_ino == file->st_ino) return true;
    return false;
}

// Any program is spared, for it may be a module or a case that the sources lead to.
void check_writable(const char *path, Names sources) {
    struct stat output;
    if (is_standard_output(path)) return;
    if (!*path) usage_error("the name of a file to write is empty");
    if (stat(path, &output) != 0) {
        if (errno == ENOENT && path[strlen(path) - 1] != '/' && access(dirname(arena_format("%s", path)), W_OK) == 0)
            return;
        error_fatal("cannot write %s: %s", path, strerror(errno));
    }
    if (S_ISDIR(output.st_mode)) error_fatal("cannot write %s: %s", path, strerror(EISDIR));
    if (S_ISREG(output.st_mode) && (language_of(path) != LANGUAGE_UNKNOWN || is_among(&output, sources)))
        usage_error("writing %s would overwrite the source", path);
}

void write_file(const char *path, Buffer contents, mode_t mode) {
    struct stat status;
    bool written;
    if (is_standard_output(path))
        written = fflush(stdout) == 0 && write_all(STDOUT_FILENO, contents.bytes, contents.length);
    else if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) // A device or a pipe cannot be replaced.
        written = write_and_close(open(path, O_WRONLY | O_CLOEXEC), contents);
    else
        written = replace_file(path, contents, mode);
    if (!written) error_fatal("cannot write %s: %s", path, strerror(errno));
}

void make_folders(const char *path) {
    for (const char *slash = path; *slash && (slash = strchr(slash + 1, '/'));)
        mkdir(arena_format("%.*s", (int)(slash - path), path), 0777);
    if ((mkdir(path, 0777) != 0 && errno != EEXIST) || access(arena_format("%s/.", path), W_OK) != 0)
        error_fatal("cannot write in %s: %s", path, strerror(errno));
}

bool file_exists(const char *path) { return access(path, F_OK) == 0; }

bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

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
