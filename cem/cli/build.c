// build.c: `cem build` and `cem check`.
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/image.h"
#include "cli/iso.h"
#include "cli/origin.h"
#include "cli/process.h"
#include "cli/workspace.h"

#include <string.h>

static void check_programs(const Options *options) {
    Names files = options->files;
    if (files.count > 1 && options->assembly_only) usage_error("-S takes one program");
    if (files.count > 1 && options->target == TARGET_LINUX) usage_error("a Linux executable holds one program");
    if (options->given_files.count && options->target == TARGET_LINUX)
        usage_error("a Linux executable reads the real file system, so it takes no --file");
    for (int i = 0; i < files.count; i++)
        for (int j = 0; j < i; j++)
            if (strcmp(stem_of(files.items[i]), stem_of(files.items[j])) == 0)
                usage_error("%s and %s would have the same name in the image", files.items[j], files.items[i]);
}

// The origin is taken first, so that an edit during the build makes the image look stale, and never fresh.
const char *build_object(const char *path, const char *name, const Options *given) {
    Options options = *given;
    if (options.target != TARGET_LINUX) options.compile.origin = origin_of(path, &options);
    return image_object(path, name, &options);
}

void build_write_image(Names objects, Names programs, const char *settings, GivenFiles files, const Options *options) {
    GivenFiles none = {0};
    bool as_modules = options->target == TARGET_ISO && given_files_suit_loader(files);
    const char *image = image_link(objects, settings, as_modules ? none : files, options);
    if (options->target == TARGET_ISO) image = iso_make(image, programs, as_modules ? files : none);
    write_file(options->output, read_file(workspace_path(image)), options->target == TARGET_LINUX ? 0777 : 0666);
}

int build_command(const Options *options) {
    if (!options->output) usage_error("`cem build` needs -o OUT");
    check_programs(options);
    if (options->assembly_only) {
        const char *file = options->files.items[0];
        write_file(options->output, image_compile(file, stem_of(file), options), 0666);
        return 0;
    }
    GivenFiles files = given_files_list(options);
    Names objects = {0}, programs = {0};
    vec_each (file, options->files) {
        vec_push(&programs, stem_of(*file));
        vec_push(&objects, build_object(*file, stem_of(*file), options));
    }
    build_write_image(objects, programs, image_settings(options), files, options);
    return 0;
}

// Each file is checked in a process of its own, so that a mistake in one does not hide those in the next.
int check_command(const Options *options) {
    vec_each (file, options->files) image_check_source(*file, options);
    int status = 0;
    vec_each (file, options->files) {
        pid_t child = options->files.count > 1 ? process_fork() : 0;
        if (child == 0) {
            compile_check(*file, &options->compile);
            return 0;
        }
        if (process_wait(child, NULL) != 0) status = 1;
    }
    return status;
}
