// cgroup.c: /proc/self/cgroup names our group by its path in a hierarchy, and /proc/self/mountinfo says which part of
// that hierarchy is mounted where. In a container the part is often our own group, and on a host it is the whole.
//
// This runs before there is a heap, so it does without malloc and stdio.
#include "linux/cgroup.h"

#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    const char *file_system, *controller, *limit_file;
} Version;

// Version 2 has one hierarchy, whose list of controllers is given as empty.
static const Version versions[] = {{"cgroup2", "", "/memory.max"}, {"cgroup", "memory", "/memory.limit_in_bytes"}};

typedef struct {
    int file;
    size_t next, end;
    char bytes[1024], line[PATH_MAX];
} Reader;

static bool join(char path[PATH_MAX], const char *first, const char *second) {
    if (strlen(first) + strlen(second) >= PATH_MAX) return false;
    memcpy(stpcpy(path, first), second, strlen(second) + 1);
    return true;
}

// A file that cannot be opened reads as empty.
static void reader_open(Reader *reader, const char *folder, const char *name) {
    reader->file = join(reader->line, folder, name) ? open(reader->line, O_RDONLY) : -1;
    reader->next = reader->end = 0;
}

// NULL at the end. A line that is too long, as those of overlay mounts can be, is cut short.
static char *reader_line(Reader *reader) {
    for (size_t length = 0;;) {
        if (reader->next == reader->end) {
            ssize_t got = read(reader->file, reader->bytes, sizeof reader->bytes);
            reader->line[length] = '\0';
            if (got <= 0) return length ? reader->line : NULL;
            reader->next = 0;
            reader->end = got;
        }
        char byte = reader->bytes[reader->next++];
        reader->line[length] = byte == '\n' ? '\0' : byte;
        if (byte == '\n') return reader->line;
        if (length < sizeof reader->line - 1) length++;
    }
}

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

// Where there is no limit, version 2 says `max`, and version 1 gives a huge number.
static size_t read_limit(const char *folder, const Version *version) {
    Reader reader;
    reader_open(&reader, folder, version->limit_file);
    const char *text = reader_line(&reader);
    close(reader.file);
    return text && *text >= '0' && *text <= '9' ? (size_t)atol(text) : SIZE_MAX;
}

static bool is_listed(const char *word, char *list) {
    while (list)
        if (strcmp(strsep(&list, ","), word) == 0) return true;
    return false;
}

// line = NUMBER ":" CONTROLLERS ":" PATH
static bool find_group(const char *root, const Version *version, char group[PATH_MAX]) {
    Reader reader;
    reader_open(&reader, root, "/proc/self/cgroup");
    bool found = false;
    for (char *line; !found && (line = reader_line(&reader));) {
        strsep(&line, ":");
        found = is_listed(version->controller, strsep(&line, ":")) && line && join(group, line, "");
    }
    close(reader.file);
    return found;
}

// The next field of mountinfo, where a space in a path is written in octal, as \040.
static char *take_field(char **line) {
    char *field = *line ? strsep(line, " ") : NULL, *to = field;
    if (!field) return NULL;
    for (const char *at = field; *at; at++) {
        bool is_escape = *at == '\\' && strspn(at + 1, "01234567") >= 3;
        *to++ = is_escape ? (char)((at[1] - '0') << 6 | (at[2] - '0') << 3 | (at[3] - '0')) : *at;
        if (is_escape) at += 3;
    }
    *to = '\0';
    return field;
}

// What remains of the group's path below the mounted part, or NULL if the group is outside that part.
static const char *path_below(const char *part, const char *group) {
    size_t length = strcmp(part, "/") == 0 ? 0 : strlen(part);
    if (strncmp(group, part, length) != 0 || (group[length] && group[length] != '/')) return NULL;
    return strncmp(group + length, "/../", 4) == 0 ? NULL : group + length;
}

// line = ID PARENT DEVICE PART MOUNT-POINT OPTIONS TAG... "-" FILE-SYSTEM SOURCE CONTROLLERS
static size_t limit_in_mount(const char *root, const Version *version, const char *group, char *line) {
    enum { PART = 3, MOUNT_POINT, LEADING_FIELDS };
    enum { FILE_SYSTEM = 1, CONTROLLERS = 3, TRAILING_FIELDS };
    char *leading[LEADING_FIELDS], *trailing[TRAILING_FIELDS], *rest = strstr(line, " - ");
    if (!rest) return SIZE_MAX;
    *rest++ = '\0';
    for (int i = 0; i < LEADING_FIELDS; i++) leading[i] = take_field(&line);
    for (int i = 0; i < TRAILING_FIELDS; i++) trailing[i] = take_field(&rest);
    if (!leading[MOUNT_POINT] || !trailing[CONTROLLERS] || strcmp(trailing[FILE_SYSTEM], version->file_system) != 0 ||
        (*version->controller && !is_listed(version->controller, trailing[CONTROLLERS])))
        return SIZE_MAX;

    char top[PATH_MAX], folder[PATH_MAX];
    const char *below = path_below(leading[PART], group);
    if (!below || !join(top, root, leading[MOUNT_POINT]) || !join(folder, top, below)) return SIZE_MAX;
    size_t limit = read_limit(folder, version);
    for (char *slash; (slash = strrchr(folder + strlen(top), '/'));) {
        *slash = '\0';
        limit = smaller(limit, read_limit(folder, version));
    }
    return limit;
}

static size_t limit_under(const char *root, const Version *version) {
    char group[PATH_MAX];
    if (!find_group(root, version, group)) return SIZE_MAX;
    Reader mounts;
    reader_open(&mounts, root, "/proc/self/mountinfo");
    size_t limit = SIZE_MAX;
    for (char *line; (line = reader_line(&mounts));) limit = smaller(limit, limit_in_mount(root, version, group, line));
    close(mounts.file);
    return limit;
}

// The usual place of a container's own limit is tried too, for it may have no /proc.
size_t cgroup_memory_limit(const char *root) {
    char usual[PATH_MAX];
    size_t limit = join(usual, root, "/sys/fs/cgroup") ? read_limit(usual, &versions[0]) : SIZE_MAX;
    for (size_t i = 0; i < sizeof versions / sizeof *versions; i++)
        limit = smaller(limit, limit_under(root, &versions[i]));
    return limit;
}
