#include "compiler/source_files.h"

#include "compiler/haskell/haskell.h"
#include "compiler/haskell/names/modules.h"
#include "support/large_stack.h"

typedef struct {
    const char *path;
    const CompileOptions *options;
    SourceFiles files;
} Search;

static void find_modules(void *argument) {
    Search *search = argument;
    const Module *main = haskell_load(search->path, search->options);
    Modules modules = modules_in_order();
    vec_each (each, modules) {
        const Module *module = *each;
        const char *name = module->implementation ? arena_format("%s-boot", module->name) : module->name;
        vec_push(&search->files, (SourceFile){module == main ? NULL : name, module_is_built_in(module),
                                              module->syntax->name.span.source});
    }
}

SourceFiles source_files_of(const char *path, const CompileOptions *options) {
    Search search = {path, options, {0}};
    Language language = language_of(path);
    if (language == LANGUAGE_HASKELL)
        run_on_large_stack(find_modules, &search);
    else
        vec_push(&search.files,
                 (SourceFile){.source = language == LANGUAGE_BLC8 ? source_read_bytes(path) : source_read_text(path)});
    return search.files;
}
