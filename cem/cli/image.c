#include "cli/image.h"

#include "cli/files.h"
#include "cli/installation.h"
#include "cli/process.h"
#include "cli/workspace.h"
#include "compiler/codegen/program_record.h"
#include "support/diagnostic.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void image_check_source(const char *path, const Options *options) {
    Language language = language_of(path);
    if (language == LANGUAGE_UNKNOWN)
        usage_error("cannot tell the language of %s: its name must end in .hs, .lhs, .lam, .blc or .blc8", path);
    if (language == LANGUAGE_HASKELL && options->compile.paper_scheme)
        usage_error("--scheme paper is only for λ programs, and %s is Haskell", path);
}

Buffer image_compile(const char *path, const char *name, const Options *options) {
    image_check_source(path, options);
    CompileOptions compile = options->compile;
    compile.name = name;
    Buffer assembly = {0};
    compile_to_assembly(path, &compile, &assembly);
    return assembly;
}

// nasm records its source's name, so that name is always the same, in a folder of its own.
void image_assemble(Buffer assembly, const char *object) {
    const char *folder = workspace_path(workspace_new_name(""));
    if (mkdir(folder, 0700) != 0) error_fatal("cannot make %s: %s", folder, strerror(errno));
    write_file(arena_format("%s/program.asm", folder), assembly, 0600);
    process_run_tool(folder, NAMES("nasm", "-f", "elf64", "-O1", "-o", workspace_path(object), "program.asm"));
    unlink(arena_format("%s/program.asm", folder));
}

const char *image_object(const char *path, const char *name, const Options *options) {
    Buffer assembly = image_compile(path, name, options);
    const char *object = workspace_new_name(".o");
    image_assemble(assembly, object);
    return object;
}

const char *quote_word(const char *text) {
    if (!*text) return "''";
    Buffer word = {0};
    for (const unsigned char *at = (const unsigned char *)text; *at; at++)
        buffer_printf(&word, isalnum(*at) || strchr("-_./=+", *at) ? "%c" : "\\x%02x", *at);
    return buffer_text(&word);
}

const char *image_settings(const Options *options) {
    Buffer settings = {0};
    if (options->memory) buffer_printf(&settings, " memory=%lu", options->memory);
    if (options->timeout > 0) buffer_printf(&settings, " timeout=%.3f", fmax(options->timeout, 0.001));
    if (options->stats) buffer_puts(&settings, " stats");
    if (options->profile) buffer_puts(&settings, " profile");
    if (options->heap_profile) buffer_puts(&settings, " heap-profile");
    if (options->collect_always) buffer_puts(&settings, " collect-always");
    if (options->save) buffer_puts(&settings, " save");
    if (options->arguments.count) buffer_puts(&settings, " --");
    vec_each (argument, options->arguments) buffer_printf(&settings, " %s", quote_word(*argument));
    return buffer_text(&settings);
}

static void emit_text(Buffer *assembly, const char *text) { assembly_bytes(assembly, text, strlen(text) + 1); }

// `image_files` is a list of (name, start, end) that ends with a name of 0.
static const char *assemble_extras(const char *settings, GivenFiles files) {
    Buffer assembly = {0};
    buffer_puts(&assembly, "global image_settings_text, image_files\nsection .data\nimage_settings_text:\n");
    emit_text(&assembly, settings);
    buffer_puts(&assembly, "section .rodata align=8\nimage_files:\n");
    for (int i = 0; i < files.count; i++) buffer_printf(&assembly, "dq .name%d, .start%d, .end%d\n", i, i, i);
    buffer_puts(&assembly, "dq 0\n");
    for (int i = 0; i < files.count; i++) {
        buffer_printf(&assembly, ".name%d:\n", i);
        emit_text(&assembly, files.items[i].name);
        buffer_printf(&assembly, ".start%d: incbin '../%s'\n.end%d:\n", i, workspace_link(files.items[i].path), i);
    }
    const char *object = workspace_new_name(".o");
    image_assemble(assembly, object);
    return object;
}

const char *image_link(Names objects, const char *settings, GivenFiles files, const Options *options) {
    bool on_linux = options->target == TARGET_LINUX;
    const char *image = workspace_new_name(".elf");
    Names words = NAMES("ld", "-static", "--gc-sections", "--discard-locals", "-z", "max-page-size=4096", "-z",
                        "noexecstack", "-T", installed_path("linker.ld"), "-o", image);
    if (!options->debug && !options->checked) vec_push(&words, "--strip-debug");
    if (on_linux) vec_push(&words, installed_path("crt1.o"));
    names_append(&words, objects);
    vec_push(&words, assemble_extras(settings, files));
    // The platform comes before the C library, some of which it replaces.
    Names archives = NAMES(on_linux ? "linux.a" : "kernel.a", options->checked ? "runtime-checked.a" : "runtime.a",
                           "libgmp.a", "libutf8proc.a", "libc.a", "libgcc.a");
    names_append(&words, NAMES("--undefined=malloc", "--start-group"));
    vec_each (archive, archives) vec_push(&words, installed_path(*archive));
    vec_push(&words, "--end-group");
    process_run_tool(workspace_folder(), words);
    return image;
}
