// grub-mkrescue would take the same steps, but it names each disc after the time of day.
#include "cli/iso.h"

#include "cli/files.h"
#include "cli/installation.h"
#include "cli/markup.h"
#include "cli/process.h"
#include "cli/workspace.h"
#include "support/diagnostic.h"

#include <stdlib.h>
#include <string.h>

// The tools run in `folder`, where `tree` is what the disc will hold.
typedef struct {
    const char *folder, *tree;
    uint64_t hash; // Of the files placed so far.
} Disc;

#define START_OF_2000 "946684800"
#define BIOS_PARTS "/usr/lib/grub/i386-pc"
#define UEFI_PARTS "/usr/lib/grub/x86_64-efi"

static void require(const char *parts, const char *package) {
    if (!file_exists(parts)) error_fatal("%s is missing; it is in the package %s", parts, package);
}

static void add_entry(Buffer *configuration, const char *title, const char *setting) {
    buffer_printf(configuration, "\nmenuentry %s {\n    load_kernel %s\n    load_files\n}\n", shell_quoted(title),
                  setting);
}

static Buffer configure(Names programs, GivenFiles modules) {
    Buffer configuration = read_file(installed_path("grub.cfg"));
    buffer_puts(&configuration, "\nfunction load_files {\n    true\n");
    for (int i = 0; i < modules.count; i++)
        buffer_printf(&configuration, "    module2 --nounzip /files/%d %s\n", i, shell_quoted(modules.items[i].name));
    buffer_puts(&configuration, "}\n");
    if (programs.count > 1) buffer_puts(&configuration, "offer_menu\n");
    if (programs.count != 1) add_entry(&configuration, "Serial monitor", "");
    for (int i = 0; i < programs.count; i++) {
        const char *name = programs.items[i];
        const char *choice = strchr(name, '\r') ? arena_format("#%d", i + 1) : name; // GRUB would drop that character.
        add_entry(&configuration, arena_format("Run %s", name), shell_quoted(arena_format("run=%s", choice)));
    }
    return configuration;
}

// The hash is FNV-1a.
static void place(Disc *disc, const char *name, Buffer contents) {
    if (!save_file(disc->tree, name, contents)) exit(1);
    for (size_t i = 0; i < contents.length; i++)
        disc->hash = (disc->hash ^ (unsigned char)contents.bytes[i]) * 0x100000001B3;
}

// The modules that grub.cfg needs are built in, so the disc holds no others.
static void make_grub(const Disc *disc, Names options) {
    Names words = NAMES("grub-mkimage", "--prefix=/boot/grub", "iso9660", "normal", "multiboot2", "all_video", "serial",
                        "terminal", "test", "true", "echo", "cpuid");
    names_append(&words, options);
    process_run_tool(disc->folder, words);
}

static void add_bios_loader(const Disc *disc) {
    require(BIOS_PARTS, "grub-pc-bin");
    make_grub(disc, NAMES("--format=i386-pc-eltorito", "--output=tree/boot/grub/bios.img", "biosdisk"));
}

// UEFI starts GRUB from a FAT file system within the disc. GRUB then finds the disc by a file that no other one has.
static void add_uefi_loader(Disc *disc) {
    require(UEFI_PARTS, "grub-efi-amd64-bin");
    const char *mark = arena_format("boot/%016lx.id", disc->hash), *fat = "tree/boot/grub/uefi.img";
    place(disc, mark, (Buffer){0});
    Buffer search = {0};
    buffer_printf(&search, "search.file /%s root\nset prefix=($root)/boot/grub\n", mark);
    write_file(arena_format("%s/search.cfg", disc->folder), search, 0600);
    make_grub(disc, NAMES("--format=x86_64-efi", "--output=bootx64.efi", "--config=search.cfg", "search_fs_file"));
    process_run_tool(disc->folder, NAMES("mformat", "-i", fat, "-C", "-f", "1440", "-N", "0", "::"));
    process_run_tool(disc->folder, NAMES("mmd", "-i", fat, "::/efi", "::/efi/boot"));
    process_run_tool(disc->folder, NAMES("mcopy", "-i", fat, "bootx64.efi", "::/efi/boot"));
}

// Each firmware gets an El Torito entry for a CD, and a boot sector or a partition for a stick.
static void write_disc(const Disc *disc, const char *iso) {
    Names words = NAMES("xorriso", "-no_rc", "-as", "mkisofs", "-r", "-V", "CEM", "-o", arena_format("../%s", iso));
    names_append(&words, NAMES("-b", "boot/grub/bios.img", "-no-emul-boot", "-boot-load-size", "4", "-boot-info-table",
                               "--grub2-boot-info", "--grub2-mbr", arena_format("%s/boot_hybrid.img", BIOS_PARTS)));
    names_append(&words, NAMES("--efi-boot", "boot/grub/uefi.img", "-efi-boot-part", "--efi-boot-image",
                               "--protective-msdos-label"));
    names_append(&words, NAMES("--gpt_disk_guid", arena_format("%016lx%016lx", disc->hash, ~disc->hash),
                               "--set_all_file_dates", arena_format("@%s", START_OF_2000)));
    vec_push(&words, "/proc/self/cwd/tree"); // xorriso would make a relative path absolute, and misread any `=` in it.
    process_run_tool(disc->folder, words);
}

// mtools and xorriso take the time from the environment, if it is there.
static void stop_the_clock(void) {
    setenv("SOURCE_DATE_EPOCH", START_OF_2000, 1);
    setenv("TZ", "UTC0", 1);
}

const char *iso_make(const char *kernel, Names programs, GivenFiles modules) {
    const char *folder = workspace_path(workspace_new_name("")), *iso = workspace_new_name(".iso");
    Disc disc = {folder, arena_format("%s/tree", folder), 0xCBF29CE484222325};
    make_folders(disc.tree);
    place(&disc, "boot/cem.elf", read_file(workspace_path(kernel)));
    place(&disc, "boot/grub/grub.cfg", configure(programs, modules));
    for (int i = 0; i < modules.count; i++) place(&disc, arena_format("files/%d", i), read_file(modules.items[i].path));
    stop_the_clock();
    add_bios_loader(&disc);
    add_uefi_loader(&disc);
    write_disc(&disc, iso);
    return iso;
}
