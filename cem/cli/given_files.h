// given_files.h: the files of --file on their way in, and those of --save on their way out.
#pragma once
#include "cli/options.h"

typedef struct {
    const char *name; // In the guest.
    const char *path;
} GivenFile;

typedef VEC(GivenFile) GivenFiles;

GivenFiles given_files_list(const Options *options);

// Can a loader hand them to the kernel? If not, they are built into it.
bool given_files_suit_loader(GivenFiles files);

// Writes a file below `folder`, and never outside it: no name and no symbolic link leads out. False, with a message,
// if it cannot be written.
bool save_file(const char *folder, const char *name, Buffer contents);
