// build.c: `cem build` and `cem check`.
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/image.h"
#include "cli/process.h"
#include "cli/workspace.h"

#include <string.h>

static void check_output(const Options *options) {
    if (!options->output) usage_error("`cem build` needs -o OUT");
    if (!file_exists(options->output)) return;
    vec_each (file, options->files)
        if (file_exists(*file) && strcmp(absolute_path(*file), absolute_path(options->output)) == 0)
            usage_error("-o %s would overwrite the source", options->output);
}

static void check_programs(const Options *options) {
    Names files = options->files;
    if (files.count > 1 && options->assembly_only) usage_error("-S takes one program");
    if (files.count > 1 && options->target == TARGET_LINUX) usage_error("a Linux executable holds one program");
    for (int i = 0; i < files.count; i++)
        for (int j = 0; j < i; j++)
            if (strcmp(stem_of(files.items[i]), stem_of(files.items[j])) == 0)
                usage_error("%s and %s would have the same name in the image", files.items[j], files.items[i]);
}

int build_command(const Options *options) {
    check_output(options);
    check_programs(options);
    Names objects = {0};
    vec_each (file, options->files) {
        Buffer assembly = image_compile(*file, stem_of(*file), options);
        if (options->assembly_only) {
            write_file(options->output, assembly, 0666);
            return 0;
        }
        vec_push(&objects, workspace_new_name(".o"));
        image_assemble(assembly, objects.items[objects.count - 1]);
    }
    const char *image = image_link(objects, image_settings(options), (Names){0}, options);
    write_file(options->output, read_file(workspace_path(image)), options->target == TARGET_LINUX ? 0777 : 0666);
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
