#include "kernel/paging.h"

#include "kernel/cpu.h"
#include "kernel/loader.h"
#include "kernel/memory_types.h"
#include "kernel/stacks.h"

#include <string.h>

typedef uint64_t Entry;

enum { PAGE_PRESENT = 1 << 0, PAGE_WRITABLE = 1 << 1, PAGE_LARGE = 1 << 7 };
#define PAGE_NO_EXECUTE (1UL << 63)
#define PAGE_ADDRESS 0x000FFFFFFFFFF000UL
#define PAGE_DATA (PAGE_PRESENT | PAGE_WRITABLE | no_execute)

#define UPPER_HALF (-(1UL << HALF_BITS))
#define LEAF_HIGHEST 0x80000000
#define LEAF_WIDTHS 0x80000008
#define MSR_EFER 0xC0000080
enum { EFER_NO_EXECUTE = 1 << 11, HALF_BITS = 47, LEAST_PHYSICAL_BITS = 36 };

// An entry at level 0 maps a page, and one at each level above it 512 times as much.
enum { LEVEL_SMALL, LEVEL_LARGE, LEVEL_TOP = 3, TABLE_ENTRIES = 512 };
enum { SPARE_PAGES = 8 }; // Enough for the tables at both ends of any range.

static Entry *top_table;
static Entry no_execute;       // 0 where the processor would refuse the bit.
static uintptr_t physical_end; // An entry with an address from here on would fault.

static size_t span_of(int level) { return PAGE_BYTES << 9 * level; }
static Entry *entry_in(Entry *table, int level, uintptr_t address) {
    return &table[address / span_of(level) % TABLE_ENTRIES];
}
static Entry *table_of(Entry entry) { return (Entry *)(entry & PAGE_ADDRESS); }
static Entry *new_table(void) { return memset((void *)ram_take_page(), 0, PAGE_BYTES); }

// Makes the tables that lead there.
static Entry *entry_for(uintptr_t address, int level) {
    Entry *table = top_table;
    for (int above = LEVEL_TOP; above > level; above--) {
        Entry *entry = entry_in(table, above, address);
        if (!*entry) *entry = (uintptr_t)new_table() | PAGE_PRESENT | PAGE_WRITABLE;
        table = table_of(*entry);
    }
    return entry_in(table, level, address);
}

// Maps the large page's worth of physical memory at `first` through a table of small pages.
static void map_through_table(Entry *large, uintptr_t first) {
    Entry *table = new_table();
    for (int i = 0; i < TABLE_ENTRIES; i++) table[i] = (first + i * PAGE_BYTES) | PAGE_DATA;
    *large = (uintptr_t)table | PAGE_PRESENT | PAGE_WRITABLE;
}

// Makes each physical address appear `offset` higher. The firmware's memory type registers keep devices uncached, so
// they need no flags of their own.
static bool map_at_offset(uintptr_t start, size_t size, uintptr_t offset) {
    if (start >= physical_end || size > physical_end - start) return false;
    for (uintptr_t page = round_down(start, LARGE_PAGE_BYTES); page < start + size; page += LARGE_PAGE_BYTES) {
        if (ram_free_bytes() < LEVEL_TOP * PAGE_BYTES) return false;
        Entry *entry = entry_for(offset + page, LEVEL_LARGE);
        if (*entry) continue;
        if (memory_type_is_uniform(page))
            *entry = page | PAGE_DATA | PAGE_LARGE;
        else
            map_through_table(entry, page);
    }
    return true;
}

static bool is_below_arena(uintptr_t start, size_t size) { return start < ARENA_START && size <= ARENA_START - start; }

bool paging_map_physical(uintptr_t start, size_t size) {
    return is_below_arena(start, size) && map_at_offset(start, size, 0);
}

void *paging_map_device(uintptr_t start, size_t size) {
    uintptr_t offset = is_below_arena(start, size) ? 0 : UPPER_HALF;
    return start >= PAGE_BYTES && map_at_offset(start, size, offset) ? (void *)(offset + start) : NULL;
}

// Registers may lie right beside the pixels, and writes to those must not be gathered. So a large page is kept only
// where the pixels fill it.
void *paging_map_framebuffer(uintptr_t start, size_t size) {
    void *pixels = paging_map_device(start, size);
    if (!pixels || ram_free_bytes() < 2 * PAGE_BYTES) return pixels;
    for (uintptr_t page = round_down((uintptr_t)pixels, PAGE_BYTES), end = (uintptr_t)pixels + size; page < end;) {
        Entry *large = entry_for(page, LEVEL_LARGE);
        bool filled = page % LARGE_PAGE_BYTES == 0 && end - page >= LARGE_PAGE_BYTES;
        if (*large & PAGE_LARGE && !filled) map_through_table(large, *large & PAGE_ADDRESS);
        int level = *large & PAGE_LARGE ? LEVEL_LARGE : LEVEL_SMALL;
        *entry_for(page, level) |= PAGE_COMBINE_WRITES;
        page += span_of(level);
    }
    load_page_tables(top_table);
    __asm__ volatile("wbinvd" : : : "memory"); // Pixels that are in RAM may have been cached until now.
    return pixels;
}

static Entry low_page_entry(uintptr_t page) {
    if (page == 0 || stacks_is_guard(page)) return 0;
    if (page < (uintptr_t)image_start || page >= (uintptr_t)rodata_end) return page | PAGE_DATA;
    return page | PAGE_PRESENT | (page < (uintptr_t)text_end ? 0 : no_execute);
}

static void map_in_small_pages(uintptr_t start, uintptr_t end) {
    for (start = round_down(start, LARGE_PAGE_BYTES); start < end; start += LARGE_PAGE_BYTES) {
        Entry *table = entry_for(start, LEVEL_SMALL);
        for (int i = 0; i < TABLE_ENTRIES; i++) table[i] = low_page_entry(start + i * PAGE_BYTES);
    }
}

bool paging_can_forbid_execution(void) { return read_msr(MSR_EFER) & EFER_NO_EXECUTE; }

// As many as the processor has, and the upper half can show.
static int physical_bits(void) {
    int bits = cpuid(LEAF_HIGHEST, 0).eax >= LEAF_WIDTHS ? (uint8_t)cpuid(LEAF_WIDTHS, 0).eax : LEAST_PHYSICAL_BITS;
    return bits < HALF_BITS ? bits : HALF_BITS;
}

void paging_start(void) {
    no_execute = paging_can_forbid_execution() ? PAGE_NO_EXECUTE : 0;
    physical_end = 1UL << physical_bits();
    memory_types_start();
    top_table = new_table();
    map_in_small_pages(0, PAGE_BYTES);
    map_in_small_pages((uintptr_t)image_start, (uintptr_t)image_end);
    for (const MemoryRange *range = loader.memory; range < loader.memory + loader.memory_count; range++) {
        Range usable = ram_usable_part(range);
        paging_map_physical(usable.start, usable.end - usable.start);
    }
    for (const Range *range = loader.occupied; range < loader.occupied + loader.occupied_count; range++)
        paging_map_physical(range->start, range->end - range->start);
    load_page_tables(top_table);
}

size_t paging_free_bytes(void) {
    size_t pages = ram_free_bytes() / PAGE_BYTES, for_tables = pages / (TABLE_ENTRIES - 2) + SPARE_PAGES;
    return pages > for_tables ? (pages - for_tables) * PAGE_BYTES : 0;
}

static bool back_with_large_page(uintptr_t address) {
    Entry *entry = entry_for(address, LEVEL_LARGE);
    uintptr_t page = ram_take_large_page();
    if (page) *entry = page | PAGE_DATA | PAGE_LARGE;
    return page;
}

bool paging_back(uintptr_t start, size_t size) {
    if (size > paging_free_bytes()) return false;
    for (uintptr_t end = start + size, stop; start < end; start = stop) {
        stop = round_up(start + 1, LARGE_PAGE_BYTES);
        if (stop > end) stop = end;
        if (stop - start == LARGE_PAGE_BYTES && back_with_large_page(start)) continue;
        Entry *entry = entry_for(start, LEVEL_SMALL);
        for (; start < stop; start += PAGE_BYTES) *entry++ = ram_take_page() | PAGE_DATA;
    }
    return true;
}

// Turns a large page into small ones. The one at `leaving` is about to be freed, so it becomes their table.
static void split(Entry *large, uintptr_t leaving) {
    uintptr_t first = *large & PAGE_ADDRESS;
    Entry *table = (Entry *)(first + leaving % LARGE_PAGE_BYTES);
    for (int i = 0; i < TABLE_ENTRIES; i++) table[i] = (first + i * PAGE_BYTES) | PAGE_DATA;
    *entry_in(table, LEVEL_SMALL, leaving) = 0;
    *large = (uintptr_t)table | PAGE_PRESENT | PAGE_WRITABLE;
}

static bool is_empty(const Entry *table) {
    for (int i = 0; i < TABLE_ENTRIES; i++)
        if (table[i]) return false;
    return true;
}

static void unback_below(Entry *table, int level, uintptr_t start, uintptr_t end) {
    for (uintptr_t stop; start < end; start = stop) {
        stop = round_up(start + 1, span_of(level));
        if (stop > end) stop = end;
        Entry *entry = entry_in(table, level, start);
        if (!*entry) continue;
        bool whole = stop - start == span_of(level);
        if (*entry & PAGE_LARGE && !whole) split(entry, start);
        if (level > LEVEL_SMALL && !(*entry & PAGE_LARGE)) {
            unback_below(table_of(*entry), level - 1, start, stop);
            if (!whole && !is_empty(table_of(*entry))) continue;
        }
        ram_give_back(*entry & PAGE_ADDRESS, *entry & PAGE_LARGE ? LARGE_PAGE_BYTES : PAGE_BYTES);
        *entry = 0;
    }
}

void paging_unback(uintptr_t start, size_t size) {
    unback_below(top_table, LEVEL_TOP, start, start + size);
    load_page_tables(top_table);
}
