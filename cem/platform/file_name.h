// file_name.h: the one name under which a guest keeps a file, and under which `--save` brings it back.
#pragma once
#include <stdbool.h>

enum { FILE_NAME_BYTES = 1024 };

// Spells `path` so that it cannot lead out of a folder: relative, with no `.` and no empty part. A `..` cancels the
// part before it, and becomes `__` where there is none. False if the result does not fit.
bool file_name_confine(const char *path, char name[FILE_NAME_BYTES]);
