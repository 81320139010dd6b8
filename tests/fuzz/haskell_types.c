// haskell_types.c: Haskell that parses, through names, types and desugaring to checked core.
// It is apart from haskell.c because loading the Prelude takes hundreds of times as long as parsing an input.
#include "cli/installation.h"
#include "compiler/core/check.h"
#include "compiler/core/prepare.h"
#include "compiler/haskell/haskell.h"
#include "tests/fuzz/haskell_source.h"

#include <stdio.h>

static void compile(const Source *file) {
    FILE *saved = fopen(file->path, "wb");
    if (!saved || fwrite(file->text, 1, file->length, saved) != file->length || fclose(saved) != 0) abort();
    Core core = haskell_compile(file->path, &(CompileOptions){.library = installed_path("library")});
    prepare(&core);
    check_core(&core, "prepare");
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    const Source file = {.path = "input.hs", .text = (const char *)bytes, .length = length};
    if (!attempt(parse, &file)) return 0;
    attempt(compile, &file);
    remove(file.path);
    return 0;
}
