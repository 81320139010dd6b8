#include "cli/qemu.h"

#include "cli/files.h"
#include "cli/image.h"
#include "cli/iso.h"
#include "cli/markup.h"
#include "cli/process.h"
#include "cli/workspace.h"
#include "runtime/runtime.h"
#include "support/diagnostic.h"

#include <arpa/inet.h>
#include <cpuid.h>
#include <elf.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BOOT_SECONDS = 90, KVM_BOOT_SECONDS = 20, USUAL_GDB_PORT = 1234 };
enum { MAX_MODULE_LIST_BYTES = 100000 }; // Linux limits one argument to 128 KB.
// Besides the image's file, and what lies below that.
enum { KERNEL_BYTES = 2 << 20, BIOS_BYTES = 12 << 20, UEFI_BYTES = 128 << 20 };

static const char uefi_firmware[] = "/usr/share/ovmf/OVMF.fd";

#define give_up(status, format, ...) (fprintf(stderr, "cem: " format "\n", __VA_ARGS__), exit(status))

// NULL if there are none, or they cannot be modules.
static const char *module_list(GivenFiles files) {
    Buffer list = {0};
    if (!given_files_suit_loader(files)) return NULL;
    vec_each (file, files)
        buffer_printf(&list, "%s%s %s", list.length ? "," : "", workspace_link(file->path), quote_word(file->name));
    return list.length < MAX_MODULE_LIST_BYTES ? list.bytes : NULL;
}

// Where linker.ld put the image, which its first segment tells.
static uint64_t load_address(const char *kernel) {
    struct {
        Elf64_Ehdr file;
        Elf64_Phdr first_segment;
    } headers;
    int file = open(kernel, O_RDONLY | O_CLOEXEC);
    if (file < 0 || read(file, &headers, sizeof headers) != sizeof headers)
        error_fatal("cannot read %s: %s", kernel, strerror(errno));
    close(file);
    return headers.first_segment.p_paddr;
}

// QEMU would load them beyond the end of RAM and say nothing.
static void check_fit(const Bootable *bootable, GivenFiles modules, const Options *options) {
    const char *kernel = workspace_path(bootable->kernel);
    uint64_t needed = load_address(kernel) + file_size(kernel) + KERNEL_BYTES;
    if (options->target == TARGET_ISO) needed += options->firmware == FIRMWARE_UEFI ? UEFI_BYTES : BIOS_BYTES;
    vec_each (file, modules) needed += file_size(file->path) + 4096;
    if (needed > bootable->memory)
        give_up(STATUS_HEAP, "booting this image and its files needs at least --memory %luM", (needed >> 20) + 1);
}

Bootable qemu_prepare(Names objects, const char *settings, uint64_t memory, const Options *options) {
    GivenFiles files = given_files_list(options), none = {0};
    Bootable bootable = {.modules = module_list(files), .memory = memory};
    GivenFiles modules = bootable.modules ? files : none;
    settings = arena_format("console=framed late-hello %s", settings);
    bootable.image = bootable.kernel = image_link(objects, settings, bootable.modules ? none : files, options);
    check_fit(&bootable, modules, options);
    if (options->target == TARGET_ISO) bootable.image = iso_make(bootable.kernel, (Names){0}, modules);
    return bootable;
}

// QEMU is handed a socket that already listens, so that no other program can take the port in between.
static int listen_for_gdb(const Bootable *bootable) {
    struct sockaddr_in address = {AF_INET, htons(USUAL_GDB_PORT), {htonl(INADDR_LOOPBACK)}, {0}};
    int listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
    bool bound = bind(listener, (struct sockaddr *)&address, sizeof address) == 0;
    address.sin_port = 0;
    bound = bound || bind(listener, (struct sockaddr *)&address, sizeof address) == 0;
    if (!bound || listen(listener, 1) != 0 ||
        getsockname(listener, (struct sockaddr *)&address, &(socklen_t){sizeof address}) != 0)
        give_up(STATUS_MACHINE, "cannot listen for a debugger: %s", strerror(errno));
    fprintf(stderr,
            "cem: waiting for a debugger. In another terminal:\n"
            "  gdb %s -ex 'target remote 127.0.0.1:%d' -ex 'hbreak runtime_run' -ex continue\n",
            shell_quoted(workspace_path(bootable->kernel)), ntohs(address.sin_port));
    return listener;
}

// Some virtual machines have a /dev/kvm with no processor support behind it, which runs only guests adapted to it.
static bool kvm_is_offered(void) {
    enum { INTEL_VMX = 1 << 5, AMD_SVM = 1 << 2 };
    unsigned basic = 0, extended = 0, unused;
    __get_cpuid(1, &unused, &unused, &basic, &unused);
    __get_cpuid(0x80000001, &unused, &unused, &extended, &unused);
    return (basic & INTEL_VMX || extended & AMD_SVM) && access("/dev/kvm", R_OK | W_OK) == 0;
}

static Names processor_options(const Options *options, bool kvm) {
    // Each instruction takes one nanosecond of the guest's time, so its clock counts them.
    if (options->count) return NAMES("-accel", "tcg", "-icount", "shift=0,sleep=off");
    return kvm ? NAMES("-accel", "kvm", "-cpu", "max") : NAMES("-accel", "tcg");
}

static Names medium_options(const Bootable *bootable, const Options *options) {
    if (options->target == TARGET_METAL)
        return NAMES("-kernel", bootable->image, bootable->modules ? "-initrd" : NULL, bootable->modules);
    if (options->firmware == FIRMWARE_BIOS) return NAMES("-cdrom", bootable->image, "-boot", "d");
    if (!file_exists(uefi_firmware)) give_up(STATUS_MACHINE, "%s is missing; it is in the package ovmf", uefi_firmware);
    return NAMES("-cdrom", bootable->image, "-bios", uefi_firmware);
}

static Guest *start_qemu(const Bootable *bootable, const Options *options, bool kvm) {
    Names words = NAMES("qemu-system-x86_64", "-nodefaults", "-no-user-config", "-no-reboot", "-display", "none", "-M",
                        "pc,smm=off", "-m", arena_format("%luM", (bootable->memory + (1 << 20) - 1) >> 20), "-chardev",
                        "stdio,id=line,signal=off", "-serial", "chardev:line");
    names_append(&words, processor_options(options, kvm));
    names_append(&words, medium_options(bootable, options));
    int listener = options->gdb ? listen_for_gdb(bootable) : 0;
    if (listener)
        names_append(
            &words, NAMES("-S", "-chardev", "socket,id=gdb,fd=3,server=on,wait=off,nodelay=on", "-gdb", "chardev:gdb"));

    int to[2], from[2], log = workspace_scratch_file();
    if (pipe2(to, O_CLOEXEC) != 0 || pipe2(from, O_CLOEXEC) != 0)
        error_fatal("cannot make a pipe: %s", strerror(errno));
    pid_t qemu = process_start(&(Invocation){words, workspace_folder(), {to[0], from[1], log, listener}});
    close(to[0]);
    close(from[1]);
    return NEW(Guest, .from = from[0], .to = to[1], .qemu = qemu, .log = log);
}

// The kernel's own words, as a message that give_up can take.
static const char *without_prefix(Buffer complaint) {
    if (!complaint.length) return "the kernel ended before it had started";
    if (complaint.bytes[complaint.length - 1] == '\n') complaint.bytes[--complaint.length] = '\0';
    const char *prefix = "cem: ";
    return complaint.bytes + (strncmp(complaint.bytes, prefix, strlen(prefix)) == 0 ? strlen(prefix) : 0);
}

// Returns what went wrong, or NULL. Before the greeting, noise is the firmware's, and frames tell why there will be
// none.
static const char *await_greeting(Guest *guest, double seconds) {
    double deadline = seconds_now() + seconds;
    for (Buffer complaint = {0};;) {
        Frame frame;
        GuestEvent event = guest_receive(guest, &frame, deadline, -1);
        if (event == GUEST_FRAME && frame_is(&frame, "hello")) return NULL;
        if (event == GUEST_FRAME && frame_is(&frame, "err")) buffer_puts(&complaint, frame.payload);
        if (event == GUEST_FRAME && frame_is(&frame, "exit")) return without_prefix(complaint);
        if (event == GUEST_GONE) return guest_autopsy(guest);
        if (seconds_now() >= deadline) return arena_format("the machine did not boot in %.0f s", seconds);
    }
}

// The greeting comes when the kernel has set the machine up, and nothing is exchanged before it. So a boot that fails
// under KVM can be made again without it.
Guest *qemu_boot(const Bootable *bootable, const Options *options) {
    static bool kvm_failed;
    if (!options->no_kvm && !options->count && !options->gdb && !kvm_failed && kvm_is_offered()) {
        Guest *guest = start_qemu(bootable, options, true);
        if (!await_greeting(guest, KVM_BOOT_SECONDS)) return guest;
        guest_close(guest);
        kvm_failed = true;
    }
    Guest *guest = start_qemu(bootable, options, false);
    const char *failure = await_greeting(guest, options->gdb ? INFINITY : BOOT_SECONDS);
    if (failure) give_up(STATUS_MACHINE, "%s", failure);
    return guest;
}
