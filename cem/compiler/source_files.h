// source_files.h: the texts that go into a program.
#pragma once
#include "compiler/compile.h"
#include "support/source.h"

typedef struct {
    const char *module; // NULL for the main file.
    bool is_library;
    const Source *source; // As the parser sees it: with plain line ends, and with all that it includes.
} SourceFile;

typedef VEC(SourceFile) SourceFiles;

// The program's own file and each module that it leads to. This is much quicker than compiling, for no type is checked.
SourceFiles source_files_of(const char *path, const CompileOptions *options);
