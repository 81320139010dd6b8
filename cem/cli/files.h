// files.h: reading and writing whole files. Failures are fatal unless a function returns bool.
#pragma once
#include "compiler/compile.h"

#include <sys/types.h>

bool write_all(int descriptor, const void *bytes, size_t length);
Buffer read_from_start(int descriptor);
const char *read_text_from_start(int descriptor);
Buffer read_file(const char *path);
bool buffers_equal(Buffer a, Buffer b);

// Refuses at once an output that could not be written later, or that is a program or one of the `sources`.
void check_writable(const char *path, Names sources);
// Replaces the file in one step: whatever happens, it is either as it was or complete.
void write_file(const char *path, Buffer contents, mode_t mode);
// The same for a name in an open folder. A symbolic link there is replaced, not followed. On failure errno says why.
bool replace_file_at(int folder, const char *name, Buffer contents, mode_t mode);

// Makes the folder and its parents.
void make_folders(const char *path);

bool file_exists(const char *path);
bool is_folder(const char *path);
size_t file_size(const char *path);
const char *absolute_path(const char *path);
// Adds `path`, or if it is a folder every file below it, in the order of their names.
void list_files(const char *path, Names *files);
// "a/b.hs" gives "a/b" and "b".
const char *without_extension(const char *path);
const char *stem_of(const char *path);
