// files.h: files in RAM. There are no folders, only names with slashes in them. Every run starts with the files that
// were given: what it writes lasts until files_reset.
#pragma once
#include "runtime/platform.h"

enum { FIRST_FILE_STREAM = 4 };

// Takes in the image's own files and the loader's modules. False if they do not all fit.
bool files_start(void);
void files_reset(void);
// Sends each file that was written as frames.
void files_send_written(void);

// As in platform.h.
int64_t files_open(const char *path, OpenMode mode);
int64_t files_close(int64_t stream);
int64_t files_read(int64_t stream, void *bytes, size_t capacity);
int64_t files_write(int64_t stream, const void *bytes, size_t length);
int64_t files_seek(int64_t stream, int64_t offset, SeekOrigin origin);
int64_t files_resize(int64_t stream, int64_t size);
