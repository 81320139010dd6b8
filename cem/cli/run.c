// run.c: `cem run`.
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/image.h"
#include "cli/process.h"
#include "cli/workspace.h"

int run_command(const Options *options) {
    if (options->files.count > 1) usage_error("`cem run` takes one program; its arguments go after `--`");
    if (options->target != TARGET_LINUX) usage_error("only --target linux runs so far");
    const char *file = options->files.items[0];
    Buffer assembly = image_compile(file, stem_of(file), options);
    const char *object = workspace_new_name(".o");
    image_assemble(assembly, object);
    const char *image = image_link(NAMES(object), image_settings(options), (Names){0}, options);
    process_end_like(process_wait(process_start(&(Invocation){.words = NAMES(workspace_path(image))}), NULL));
}
