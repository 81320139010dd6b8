#include "cli/origin.h"

#include "cli/files.h"
#include "cli/given_files.h"
#include "cli/image.h"
#include "cli/process.h"
#include "compiler/source_files.h"
#include "platform/file_name.h"

#include <string.h>

// A digest is FNV-1a, of 64 bits. It has to notice an edit, not to withstand a forger.
#define EMPTY_DIGEST 0xCBF29CE484222325UL
#define DIGEST_PRIME 0x100000001B3UL

static uint64_t digest_bytes(uint64_t digest, const void *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) digest = (digest ^ ((const unsigned char *)bytes)[i]) * DIGEST_PRIME;
    return digest;
}

// The length goes in too, or text could move from the end of one piece to the start of the next unnoticed.
static uint64_t digest_piece(uint64_t digest, const char *bytes, size_t length) {
    return digest_bytes(digest_bytes(digest, &length, sizeof length), bytes, length);
}

// `-i` and `-I` show in the sources that they lead to.
static void add_options(Buffer *origin, const char *path, const CompileOptions *options) {
    CompileOptions relevant = *options;
    if (language_of(path) == LANGUAGE_HASKELL)
        relevant.io = IO_VALUE;
    else
        relevant.extensions = relevant.defines = (Names){0};
    Names words = options_that_change_code(&relevant, ' ');
    buffer_puts(origin, "options");
    vec_each (word, words) buffer_printf(origin, " %s", *word);
    buffer_put(origin, '\n');
}

// The library's modules share a line: they are many, and the serial line is slow.
static void add_sources(Buffer *origin, SourceFiles files) {
    uint64_t library = EMPTY_DIGEST;
    vec_each (file, files) {
        uint64_t digest = digest_piece(EMPTY_DIGEST, file->source->text, file->source->length);
        if (!file->module)
            buffer_printf(origin, "source %016lx\n", digest);
        else if (!file->is_library)
            buffer_printf(origin, "module %s %016lx\n", file->module, digest);
        else
            library = digest_bytes(library, &digest, sizeof digest);
    }
    if (library != EMPTY_DIGEST) buffer_printf(origin, "library %016lx\n", library);
}

const char *origin_of_given_file(const char *given, const Options *options) {
    Options alone = {.given_files = NAMES(given), .case_folder = options->case_folder};
    GivenFiles files = given_files_list(&alone);
    uint64_t digest = EMPTY_DIGEST;
    vec_each (file, files) {
        Buffer contents = read_file(file->path);
        digest = digest_piece(digest_piece(digest, file->name, strlen(file->name)), contents.bytes, contents.length);
    }
    char name[FILE_NAME_BYTES];
    bool has_name = file_name_confine(given, name) && *name;
    return arena_format("file %s %016lx", quote_word(has_name ? name : "."), digest);
}

const char *origin_of(const char *path, const Options *options) {
    Buffer origin = {0};
    image_check_source(path, options);
    add_options(&origin, path, &options->compile);
    buffer_printf(&origin, "runtime %s\n", options->checked ? "checked" : "plain");
    add_sources(&origin, source_files_of(path, &options->compile));
    vec_each (given, options->given_files) buffer_printf(&origin, "%s\n", origin_of_given_file(*given, options));
    return buffer_text(&origin);
}
