// streams.c: streams as file descriptors.
#include "linux/linux.h"
#include "platform/file_name.h"
#include "runtime/platform.h"
#include "runtime/runtime.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int64_t result_of(int64_t result) {
    if (result >= 0) return result;
    switch (errno) {
    case ENOENT:
    case ENOTDIR: return linux_settings.save ? ERROR_NOT_GIVEN : ERROR_NO_SUCH_FILE;
    case EACCES:
    case EPERM:
    case EROFS: return ERROR_PERMISSION;
    case EISDIR: return ERROR_IS_FOLDER;
    case ENOSPC:
    case EDQUOT: return ERROR_FULL;
    case ESPIPE: return ERROR_NOT_SEEKABLE;
    default: return ERROR_OTHER;
    }
}

static void make_parents(char *name) {
    for (char *slash = name; (slash = strchr(slash, '/')); *slash++ = '/') {
        *slash = '\0';
        mkdir(name, 0777);
    }
}

static int64_t open_file(const char *path, OpenMode mode) {
    static const int flags[] = {[OPEN_READ] = O_RDONLY,
                                [OPEN_WRITE] = O_WRONLY | O_CREAT | O_TRUNC,
                                [OPEN_APPEND] = O_WRONLY | O_CREAT | O_APPEND,
                                [OPEN_READ_WRITE] = O_RDWR | O_CREAT};
    int opened = open(path, flags[mode] | O_NOCTTY, 0666);
    if (opened < 0) return result_of(opened);
    struct stat status;
    bool is_folder = fstat(opened, &status) == 0 && S_ISDIR(status.st_mode);
    int64_t stream = is_folder ? ERROR_IS_FOLDER : result_of(fcntl(opened, F_DUPFD, STREAM_PROFILE + 1));
    close(opened);
    return stream;
}

// With `save`, the process stands in a private folder and names files just as the kernel does.
int64_t platform_open(const char *path, OpenMode mode) {
    if (!linux_settings.save) return open_file(path, mode);
    char name[FILE_NAME_BYTES];
    if (!file_name_confine(path, name)) return ERROR_OTHER;
    if (mode != OPEN_READ) make_parents(name);
    return open_file(name, mode);
}

int64_t platform_close(int64_t stream) { return result_of(close(stream)); }

// Whoever started us may have left the descriptor non-blocking.
static bool should_retry(int64_t stream, short event) {
    if (errno != EAGAIN) return errno == EINTR;
    poll(&(struct pollfd){.fd = stream, .events = event}, 1, -1);
    return true;
}

int64_t platform_read(int64_t stream, void *bytes, size_t capacity) {
    for (;;) {
        ssize_t got = read(stream, bytes, capacity);
        if (got >= 0 || !should_retry(stream, POLLIN)) return result_of(got);
    }
}

int64_t platform_write(int64_t stream, const void *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        ssize_t written = write(stream, (const char *)bytes + done, length - done);
        if (written > 0) done += written;
        if (written >= 0 || should_retry(stream, POLLOUT)) continue;
        // The runtime's buffer has nobody to tell, and output must not vanish in silence.
        if (stream == STREAM_OUT) runtime_stop(STATUS_ERROR, "cannot write the program's output: %s", strerror(errno));
        return result_of(written);
    }
    return length;
}

int64_t platform_seek(int64_t stream, int64_t offset, SeekOrigin origin) {
    static const int origins[] = {[FROM_START] = SEEK_SET, [FROM_HERE] = SEEK_CUR, [FROM_END] = SEEK_END};
    return result_of(lseek(stream, offset, origins[origin]));
}

int64_t platform_resize(int64_t stream, int64_t size) { return result_of(ftruncate(stream, size)); }

bool platform_is_terminal(int64_t stream) { return isatty(stream); }
