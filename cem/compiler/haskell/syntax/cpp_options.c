// cpp_options.c: the macros and the folders that cpp is given.
#include "compiler/haskell/names/packages.h"
#include "compiler/haskell/syntax/lexer.h"
#include "compiler/haskell/syntax/preprocess.h"

#include <stdio.h>
#include <stdlib.h>

// The macro MIN_VERSION_name(a,b,c) is true of a.b.c up to this version.
static void add_version(Names *words, const Package *package) {
    char *name = arena_format("%s", package->name), *rest = arena_format("%s.0.0", package->version);
    for (char *dash; (dash = strchr(name, '-'));) *dash = '_';
    long parts[3];
    for (int i = 0; i < COUNT_OF(parts); i++, rest++) parts[i] = strtol(rest, &rest, 10);
    vec_push(words, arena_format("-DVERSION_%s=\"%s\"", name, package->version));
    vec_push(words, arena_format("-DMIN_VERSION_%s(a,b,c)=((a)<%ld||(a)==%ld&&((b)<%ld||(b)==%ld&&(c)<=%ld))", name,
                                 parts[0], parts[0], parts[1], parts[1], parts[2]));
}

// Programs test these to learn which dialect and library they have, and ours are those of GHC 9.0.2.
static void add_standard_macros(Names *words, const char *path, const Package *package) {
    static const char *const macros[] = {
        "__CEM__=1",
        "__GLASGOW_HASKELL__=900",
        "__GLASGOW_HASKELL_FULL_VERSION__=\"9.0.2\"",
        "__GLASGOW_HASKELL_PATCHLEVEL1__=2",
        "MIN_VERSION_GLASGOW_HASKELL(a,b,c,d)=((a)*100+(b)<900||(a)*100+(b)==900&&((c)<2||(c)==2&&(d)<=0))",
        "x86_64_HOST_ARCH=1",
    };
    for (int i = 0; i < COUNT_OF(macros); i++) vec_push(words, arena_format("-D%s", macros[i]));
    vec_each (dependency, package->dependencies) add_version(words, *dependency);
    const char *slash = strrchr(path, '/'); // An image does not depend on where it was built.
    vec_push(words, arena_format("-D__FILE__=\"%s\"", slash ? slash + 1 : path));
}

// cpp runs in the source's folder, so a folder that is found from ours needs its whole path. Any other is looked for
// beside the source.
static void add_folder(Names *words, const char *folder) {
    char *whole = realpath(folder, NULL);
    if (*folder) vec_push(words, arena_format("-I%s", whole ? whole : folder));
    free(whole);
}

static void add_own_options(Names *words, const Source *source) {
    Names options = lex_header_options(source);
    vec_each (option, options) {
        const char *word = strncmp(*option, "-optP-", strlen("-optP-")) == 0 ? *option + strlen("-optP") : *option;
        if (word[0] != '-' || !word[1] || !strchr("DUI", word[1]) || !word[2]) continue;
        if (word[1] == 'I')
            add_folder(words, word + 2);
        else
            vec_push(words, word);
    }
}

Names preprocess_cpp_arguments(const Source *source, const CompileOptions *options, bool is_lenient) {
    Names words =
        VEC_OF(Names, const char *, "cpp", "-undef", "-traditional", "-nostdinc", "-w", "-xassembler-with-cpp");
    const Package *package = package_of_file(source->path);
    add_standard_macros(&words, source->path, package);
    if (package == package_main()) {
        vec_each (define, options->defines) vec_push(&words, arena_format("-D%s", *define));
        vec_each (folder, options->include_folders) add_folder(&words, *folder);
    }
    if (!is_lenient) add_own_options(&words, source);
    vec_push(&words, "-I.");
    add_folder(&words, ".");
    add_folder(&words, arena_format("%s/base/include", options->library));
    vec_push(&words, "-");
    vec_push(&words, NULL);
    return words;
}
