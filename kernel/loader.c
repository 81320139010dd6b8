#include "kernel/loader.h"

#include <string.h>

enum { MULTIBOOT_MAGIC = 0x2BADB002, MULTIBOOT2_MAGIC = 0x36D76289, PVH_MAGIC = 0x336EC578 };
enum { FRAMEBUFFER_RGB = 1, FRAMEBUFFER_TEXT = 2 };

typedef struct __attribute__((packed)) {
    uint64_t start, size;
    uint32_t kind;
} MapEntry;

typedef struct __attribute__((packed)) {
    uint64_t address;
    uint32_t pitch, width, height;
    uint8_t depth, kind;
} FramebufferEntry;

LoaderReport loader;

static void *at(uintptr_t address) { return (void *)address; }

static void occupy(uintptr_t start, uintptr_t end) { loader.occupied[loader.occupied_count++] = (Range){start, end}; }

static char *occupy_text(char *text) {
    occupy((uintptr_t)text, (uintptr_t)text + strlen(text) + 1);
    return text;
}

static void add_memory(const MapEntry *entry) {
    if (loader.memory_count < MAX_MEMORY_RANGES)
        loader.memory[loader.memory_count++] = (MemoryRange){entry->start, entry->size, entry->kind};
}

static void add_module(uintptr_t start, uintptr_t end, char *words) {
    loader.too_many_modules = loader.module_count == MAX_MODULES;
    if (loader.too_many_modules) return;
    occupy(start, end);
    loader.modules[loader.module_count++] = (Module){{start, end}, words ? occupy_text(words) : NULL};
}

static void set_framebuffer(const FramebufferEntry *entry) {
    bool usable = entry->kind == FRAMEBUFFER_RGB || entry->kind == FRAMEBUFFER_TEXT;
    loader.framebuffer = (Framebuffer){.address = usable ? entry->address : 0,
                                       .width = entry->width,
                                       .height = entry->height,
                                       .pitch = entry->pitch,
                                       .bytes_per_pixel = (entry->depth + 7) / 8,
                                       .is_text = entry->kind == FRAMEBUFFER_TEXT};
}

// Multiboot 1: one structure, with a flag for each part that is present.

enum { HAS_COMMAND_LINE = 1 << 2, HAS_MODULES = 1 << 3, HAS_MEMORY_MAP = 1 << 6 };
enum { HAS_LOADER_NAME = 1 << 9, HAS_FRAMEBUFFER = 1 << 12 };

typedef struct {
    uint32_t flags, lower_memory, upper_memory, boot_device, command_line, module_count, modules, symbols[4];
    uint32_t map_bytes, map, drives[2], bios_table, loader_name, unused[5];
    FramebufferEntry framebuffer;
} Information;

typedef struct {
    uint32_t start, end, words, unused;
} ModuleEntry;

static void read_version_1(const Information *information) {
    if (information->flags & HAS_COMMAND_LINE) loader.command_line = occupy_text(at(information->command_line));
    loader.is_qemu = information->flags & HAS_LOADER_NAME && strcmp(at(information->loader_name), "qemu") == 0;
    const ModuleEntry *modules = at(information->modules);
    for (uint32_t i = 0; information->flags & HAS_MODULES && i < information->module_count; i++)
        add_module(modules[i].start, modules[i].end, at(modules[i].words));
    // Each entry of the map follows a word that holds its size.
    for (uint32_t offset = 0; information->flags & HAS_MEMORY_MAP && offset < information->map_bytes;) {
        const uint32_t *size = at(information->map + offset);
        add_memory((const MapEntry *)(size + 1));
        offset += sizeof *size + *size;
    }
    static const FramebufferEntry vga_text = {0xB8000, 160, 80, 25, 16, FRAMEBUFFER_TEXT};
    set_framebuffer(information->flags & HAS_FRAMEBUFFER ? &information->framebuffer : &vga_text);
}

// Multiboot 2: a list of tags.

enum { TAG_END, TAG_COMMAND_LINE, TAG_MODULE = 3, TAG_MEMORY_MAP = 6, TAG_FRAMEBUFFER = 8 };
enum { TAG_OLD_ACPI = 14, TAG_NEW_ACPI };

typedef struct {
    uint32_t kind, size;
    uint32_t body[];
} Tag;

static void read_tag(Tag *tag) {
    switch (tag->kind) {
    case TAG_COMMAND_LINE: loader.command_line = (char *)tag->body; break;
    case TAG_MODULE: add_module(tag->body[0], tag->body[1], (char *)&tag->body[2]); break;
    case TAG_MEMORY_MAP: // The size of an entry, a version, the entries.
        for (char *entry = (char *)&tag->body[2]; entry < (char *)tag + tag->size; entry += tag->body[0])
            add_memory((const MapEntry *)entry);
        break;
    case TAG_FRAMEBUFFER: set_framebuffer((const FramebufferEntry *)tag->body); break;
    case TAG_OLD_ACPI: loader.acpi_pointer = loader.acpi_pointer ? loader.acpi_pointer : (uintptr_t)tag->body; break;
    case TAG_NEW_ACPI: loader.acpi_pointer = (uintptr_t)tag->body; break;
    default: break;
    }
}

static void read_version_2(uint32_t *information) {
    occupy((uintptr_t)information, (uintptr_t)information + information[0]);
    for (Tag *tag = (Tag *)&information[2]; tag->kind != TAG_END; tag = at((uintptr_t)tag + ((tag->size + 7) & ~7U)))
        read_tag(tag);
}

// PVH: one structure, in which the address of a missing part is 0. It tells of no screen.

typedef struct {
    uint32_t magic, version, flags, module_count;
    uint64_t modules, command_line, acpi_pointer;
    uint64_t map; // This and what follows are there from version 1 on.
    uint32_t map_count;
} StartInformation;

typedef struct {
    uint64_t start, size, words, unused;
} StartModule;

typedef struct {
    MapEntry entry;
    uint32_t unused;
} StartMapEntry;

static void read_pvh(const StartInformation *information) {
    if (information->magic != PVH_MAGIC) return;
    if (information->command_line) loader.command_line = occupy_text(at(information->command_line));
    loader.acpi_pointer = information->acpi_pointer;
    const StartModule *modules = at(information->modules);
    for (uint32_t i = 0; i < information->module_count; i++)
        add_module(modules[i].start, modules[i].start + modules[i].size, at(modules[i].words));
    if (information->version < 1) return;
    const StartMapEntry *map = at(information->map);
    for (uint32_t i = 0; i < information->map_count; i++) add_memory(&map[i].entry);
}

void loader_read(uint32_t magic, uint32_t information) {
    static char empty[1];
    loader.command_line = empty;
    occupy((uintptr_t)image_start, (uintptr_t)image_end);
    if (magic == MULTIBOOT_MAGIC) read_version_1(at(information));
    if (magic == MULTIBOOT2_MAGIC) read_version_2(at(information));
    if (magic == PVH_MAGIC) read_pvh(at(information));
}
