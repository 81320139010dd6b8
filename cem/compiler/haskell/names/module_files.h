// module_files.h: where modules are on the disk.
#pragma once
#include "compiler/haskell/names/packages.h"

// The path of the module A.B below a folder, or NULL if it is not there.
const char *module_file_find(const char *folder, Name name);

// Says where it was looked for, and which module may have been meant.
_Noreturn void module_file_refuse_missing(Identifier name, const Package *importer);

bool module_file_is_in(const char *library, const char *path);
