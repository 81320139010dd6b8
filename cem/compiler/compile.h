// compile.h: from a source file to nasm source. A mistake in the program is reported through diagnostic.h.
#pragma once
#include "support/arena.h"
#include "support/buffer.h"

#include <stdbool.h>

typedef enum { LANGUAGE_UNKNOWN, LANGUAGE_HASKELL, LANGUAGE_LAMBDA, LANGUAGE_BLC, LANGUAGE_BLC8 } Language;
typedef enum { IO_VALUE, IO_BITS, IO_BYTES } IoMode;
typedef VEC(const char *) Names;

// An option that changes the code must also be spelled by options_that_change_code in cli/options.c, or a stale image
// would pass for a fresh one.
typedef struct {
    const char *name;    // What the image calls the program.
    const char *origin;  // What the image says that it was made from, or NULL.
    const char *library; // The folder of the Haskell library.
    Names module_folders;
    Names extensions;      // -XName, without the -X, in order. They are for the program's own modules, as are
    Names defines;         // -DNAME[=VALUE], without the -D,
    Names include_folders; // and -IDIR.
    Names warnings;        // -Wall, -w and the like, whole and in order.
    bool gives_default_warnings;
    IoMode io;
    bool optimize, paper_scheme, flat_closures;
    bool check_core;       // Validate core after each pass.
    Names disabled_passes; // --disable PASS
    const char *dump;      // --dump PASS: print core on stderr after this pass.
} CompileOptions;

// By the extension, in either case.
Language language_of(const char *path);

// The names that --disable and --dump take.
Names compile_pass_names(void);

// The compiler recurses on the nesting of a program, so both run on a large stack of their own.
void compile_check(const char *path, const CompileOptions *options);
void compile_to_assembly(const char *path, const CompileOptions *options, Buffer *assembly);
