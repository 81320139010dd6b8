// qemu.h: booting programs in QEMU.
#pragma once
#include "cli/guest.h"
#include "cli/options.h"

#define DEFAULT_GUEST_MEMORY (1UL << 30)

typedef struct {
    const char *image;   // In the workspace: a multiboot kernel, or for --target iso a disc.
    const char *modules; // As -initrd takes them, or NULL.
    const char *kernel;  // The one with the symbols.
    uint64_t memory;
} Bootable;

// Links the programs for --target metal or iso, with the framed console and the files of --file.
Bootable qemu_prepare(Names objects, const char *settings, uint64_t memory, const Options *options);

// Returns once the kernel has said hello. If it does not, the process ends with a message and status 125.
Guest *qemu_boot(const Bootable *bootable, const Options *options);
