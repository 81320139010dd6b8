// loader.h: what the boot loader tells us, in one form for both versions of multiboot and for PVH.
#pragma once
#include "runtime/platform.h"

enum { MAX_MEMORY_RANGES = 512, MAX_MODULES = 1024, MEMORY_USABLE = 1 };

typedef struct {
    uintptr_t start, end;
} Range;

typedef struct {
    Range bytes;
    char *words; // NULL if it came with none.
} Module;

typedef struct {
    uintptr_t address; // 0 if there is no screen that we can write on.
    uint32_t width, height, pitch, bytes_per_pixel;
    bool is_text; // Then width and height count characters.
} Framebuffer;

typedef struct {
    char *command_line;
    bool is_qemu; // Its multiboot `-kernel`, with no loader in between.
    MemoryRange memory[MAX_MEMORY_RANGES];
    int memory_count;
    Module modules[MAX_MODULES];
    int module_count;
    bool too_many_modules;
    // What the memory map calls usable though it is not: the image, the modules, and all that this points to.
    Range occupied[2 * MAX_MODULES + 4];
    int occupied_count;
    uintptr_t acpi_pointer; // 0 if it has to be searched for.
    Framebuffer framebuffer;
} LoaderReport;

extern LoaderReport loader;

// From linker.ld.
extern char image_start[], text_end[], rodata_end[], image_end[];

void loader_read(uint32_t magic, uint32_t information);
