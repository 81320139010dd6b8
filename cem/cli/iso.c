#include "cli/iso.h"

#include "cli/files.h"
#include "cli/installation.h"
#include "cli/process.h"
#include "cli/workspace.h"
#include "support/diagnostic.h"

#include <stdlib.h>

// Only what grub.cfg uses, and the readers of partition tables that grub-mkrescue's own start-up loads.
static const char grub_modules[] =
    "--install-modules=normal multiboot2 all_video serial terminal test true echo configfile "
    "part_acorn part_amiga part_apple part_bsd part_dfly part_dvh part_gpt part_msdos part_plan part_sun part_sunpc";

// grub-mkrescue would leave out a firmware whose part is missing, and say nothing.
static void check_tools(void) {
    static const struct {
        const char *path, *package;
    } parts[] = {{"/usr/lib/grub/i386-pc", "grub-pc-bin"}, {"/usr/lib/grub/x86_64-efi", "grub-efi-amd64-bin"}};
    process_run_tool(NULL, NAMES("grub-mkrescue", "--version"));
    process_run_tool(NULL, NAMES("xorriso", "--version"));
    process_run_tool(NULL, NAMES("mformat", "--version"));
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (!file_exists(parts[i].path))
            error_fatal("%s is missing; it is in the package %s", parts[i].path, parts[i].package);
}

// Between single quotes, GRUB gives meaning only to the next one.
static const char *quoted(const char *text) {
    Buffer word = {0};
    buffer_put(&word, '\'');
    for (; *text; text++) buffer_printf(&word, *text == '\'' ? "'\\%c'" : "%c", *text);
    buffer_put(&word, '\'');
    return buffer_text(&word);
}

static void add_entry(Buffer *configuration, const char *title, const char *setting) {
    buffer_printf(configuration, "\nmenuentry %s {\n    load_kernel %s\n    load_files\n}\n", quoted(title), setting);
}

static Buffer configure(Names programs, GivenFiles modules) {
    Buffer configuration = read_file(installed_path("grub.cfg"));
    buffer_puts(&configuration, "\nfunction load_files {\n    true\n");
    for (int i = 0; i < modules.count; i++)
        buffer_printf(&configuration, "    module2 --nounzip /files/%d %s\n", i, quoted(modules.items[i].name));
    buffer_puts(&configuration, "}\n");
    if (programs.count > 1) buffer_puts(&configuration, "offer_menu\n");
    if (programs.count != 1) add_entry(&configuration, "Serial monitor", "");
    vec_each (program, programs)
        add_entry(&configuration, arena_format("Run %s", *program), quoted(arena_format("run=%s", *program)));
    return configuration;
}

static void place(const char *root, const char *name, Buffer contents) {
    if (!save_file(root, name, contents)) exit(1);
}

const char *iso_make(const char *kernel, Names programs, GivenFiles modules) {
    check_tools();
    const char *tree = workspace_new_name(""), *root = workspace_path(tree), *iso = workspace_new_name(".iso");
    make_folders(root);
    place(root, "boot/cem.elf", read_file(workspace_path(kernel)));
    place(root, "boot/grub/grub.cfg", configure(programs, modules));
    for (int i = 0; i < modules.count; i++) place(root, arena_format("files/%d", i), read_file(modules.items[i].path));
    process_run_tool(workspace_folder(),
                     NAMES("grub-mkrescue", "--fonts=", "--locales=", "--themes=", grub_modules, "-o", iso, tree));
    return iso;
}
