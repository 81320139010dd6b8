#include "kernel/files.h"

#include "kernel/console.h"
#include "kernel/loader.h"
#include "kernel/region.h"
#include "platform/file_name.h"

#include <string.h>

enum { MAX_OPEN_FILES = 1024, MAX_FILES = REGION_COUNT - REGION_FIRST_FILE };

// A given file is read where the loader put it, and copied to its region when it is first opened for writing.
typedef struct {
    char name[FILE_NAME_BYTES];
    Region given, own;
    bool written;
} File;

typedef struct {
    File *file; // NULL if this stream is not open.
    OpenMode mode;
    size_t position;
} OpenFile;

// Written by cli/image.c.
extern const struct {
    const char *name;
    Range bytes;
} image_files[];

static Region table = REGION_IN_SLOT(REGION_FILE_TABLE);
static size_t given_count;
static OpenFile open_files[MAX_OPEN_FILES];

static File *first_file(void) { return (File *)table.bytes; }
static size_t file_count(void) { return table.length / sizeof(File); }
static const Region *contents_of(const File *file) { return file->written ? &file->own : &file->given; }

static File *find(const char *name) {
    for (File *file = first_file(); file < first_file() + file_count(); file++)
        if (strcmp(file->name, name) == 0) return file;
    return NULL;
}

static bool is_inside(const char *name, const char *folder) {
    size_t length = strlen(folder);
    return strncmp(name, folder, length) == 0 && name[length] == '/';
}

// Names must form a tree, so that they can be saved as one. 0 if there may be a file of this name.
static int64_t check_new_name(const char *name) {
    for (const File *file = first_file(); file < first_file() + file_count(); file++) {
        if (is_inside(file->name, name)) return ERROR_IS_FOLDER;
        if (is_inside(name, file->name)) return ERROR_NO_SUCH_FILE;
    }
    return *name ? 0 : ERROR_IS_FOLDER;
}

static File *add(const char *name) {
    size_t index = file_count();
    if (index == MAX_FILES || !region_resize(&table, table.length + sizeof(File))) return NULL;
    File *file = first_file() + index;
    memcpy(file->name, name, strlen(name) + 1);
    file->own = (Region)REGION_IN_SLOT(REGION_FIRST_FILE + index);
    return file;
}

static bool give(const char *path, Range bytes) {
    char name[FILE_NAME_BYTES];
    if (!file_name_confine(path, name)) return false;
    File *file = find(name);
    if (!file) file = add(name);
    if (file) file->given = (Region){(char *)bytes.start, bytes.end - bytes.start};
    return file;
}

// QEMU starts a module's words with its path on the host, and GRUB does not. The last word is its name either way.
static const char *name_of(const Module *module) {
    Words words = module->words ? words_split(module->words) : (Words){0};
    while (words.count > 1) words_take(&words);
    return words.count ? words.first : "module";
}

bool files_start(void) {
    bool all = !loader.too_many_modules;
    for (size_t i = 0; image_files[i].name; i++) all &= give(image_files[i].name, image_files[i].bytes);
    for (int i = 0; i < loader.module_count; i++) all &= give(name_of(&loader.modules[i]), loader.modules[i].bytes);
    given_count = file_count();
    return all;
}

void files_reset(void) {
    memset(open_files, 0, sizeof open_files);
    for (File *file = first_file(); file < first_file() + file_count(); file++) {
        file->written = false;
        file->own.length = 0;
    }
    region_resize(&table, given_count * sizeof(File));
    paging_unback(REGIONS_START + REGION_FIRST_FILE * REGION_BYTES, MAX_FILES * REGION_BYTES);
}

void files_send_written(void) {
    for (const File *file = first_file(); file < first_file() + file_count(); file++) {
        if (!file->written) continue;
        console_send("file", file->name, strlen(file->name));
        console_send("data", file->own.bytes, file->own.length);
    }
}

static bool prepare_to_write(File *file, bool keep_contents) {
    if (!keep_contents) {
        region_resize(&file->own, 0);
    } else if (!file->written && file->given.length) {
        if (!region_resize(&file->own, file->given.length)) return false;
        memcpy(file->own.bytes, file->given.bytes, file->given.length);
    }
    return file->written = true;
}

int64_t files_open(const char *path, OpenMode mode) {
    char name[FILE_NAME_BYTES];
    size_t slot = 0;
    while (slot < MAX_OPEN_FILES && open_files[slot].file) slot++;
    if (slot == MAX_OPEN_FILES || !file_name_confine(path, name)) return ERROR_OTHER;
    File *file = find(name);
    if (!file) {
        int64_t refusal = *path ? check_new_name(name) : ERROR_NO_SUCH_FILE;
        if (refusal || mode == OPEN_READ) return refusal ? refusal : ERROR_NOT_GIVEN;
        file = add(name);
    }
    if (!file || (mode != OPEN_READ && !prepare_to_write(file, mode != OPEN_WRITE))) return ERROR_FULL;
    open_files[slot] = (OpenFile){file, mode, 0};
    return FIRST_FILE_STREAM + (int64_t)slot;
}

static OpenFile *opened(int64_t stream) {
    uint64_t slot = stream - FIRST_FILE_STREAM;
    return slot < MAX_OPEN_FILES && open_files[slot].file ? &open_files[slot] : NULL;
}

int64_t files_close(int64_t stream) {
    OpenFile *open = opened(stream);
    if (open) open->file = NULL;
    return open ? 0 : ERROR_OTHER;
}

int64_t files_read(int64_t stream, void *bytes, size_t capacity) {
    OpenFile *open = opened(stream);
    if (!open) return ERROR_OTHER;
    size_t count = region_read(contents_of(open->file), open->position, bytes, capacity);
    open->position += count;
    return (int64_t)count;
}

int64_t files_write(int64_t stream, const void *bytes, size_t length) {
    OpenFile *open = opened(stream);
    if (!open || open->mode == OPEN_READ) return ERROR_OTHER;
    if (open->mode == OPEN_APPEND) open->position = open->file->own.length;
    if (!region_write(&open->file->own, open->position, bytes, length)) return ERROR_FULL;
    open->position += length;
    return (int64_t)length;
}

int64_t files_seek(int64_t stream, int64_t offset, SeekOrigin origin) {
    OpenFile *open = opened(stream);
    if (!open) return stream < FIRST_FILE_STREAM ? ERROR_NOT_SEEKABLE : ERROR_OTHER;
    size_t from = origin == FROM_START ? 0 : origin == FROM_HERE ? open->position : contents_of(open->file)->length;
    if (from + offset > INT64_MAX) return ERROR_OTHER;
    return (int64_t)(open->position = from + offset);
}

int64_t files_resize(int64_t stream, int64_t size) {
    OpenFile *open = opened(stream);
    if (!open || open->mode == OPEN_READ || size < 0) return ERROR_OTHER;
    return region_resize(&open->file->own, size) ? 0 : ERROR_FULL;
}
