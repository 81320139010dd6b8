#include "compiler/compile.h"

#include "support/diagnostic.h"

#include <string.h>

Language language_of(const char *path) {
    static const struct {
        const char *extension;
        Language language;
    } known[] = {{".hs", LANGUAGE_HASKELL},
                 {".lhs", LANGUAGE_HASKELL},
                 {".lam", LANGUAGE_LAMBDA},
                 {".blc", LANGUAGE_BLC},
                 {".blc8", LANGUAGE_BLC8}};
    const char *extension = strrchr(path, '.');
    for (int i = 0; extension && i < COUNT_OF(known); i++)
        if (strcasecmp(extension, known[i].extension) == 0) return known[i].language;
    return LANGUAGE_UNKNOWN;
}

Names compile_pass_names(void) { return (Names){0}; }

void compile_check(const char *path, const CompileOptions *options) {
    (void)options;
    error_fatal("%s: there is no front end yet", path);
}

void compile_to_assembly(const char *path, const CompileOptions *options, Buffer *assembly) {
    (void)assembly;
    compile_check(path, options);
}
